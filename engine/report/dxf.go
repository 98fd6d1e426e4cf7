package report

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/unit"
)

// Layers beside those of the pens.
const (
	dimensionLayer = "DIMENSIONS"
	textLayer      = "TEXT"
)

// dxf writes the group codes of AutoCAD release 12, which every CAD program reads.
type dxf struct {
	writer
	*layout
	metre float64 // in the file's unit
}

// DXF gives a drawing at true scale, in millimetres or inches, with a layer for each material.
// Dimensions are lines and text. Stress fields are left out.
func DXF(d *figure.Drawing, units unit.System) string {
	w := dxf{layout: fit(d, 1, 1600, 1100, nil), metre: units.Of(1, unit.Size)}
	w.header(units)
	w.tables(d)
	w.groups("0", "SECTION", "2", "ENTITIES")
	for _, s := range d.Shapes {
		if drawable(s) {
			w.shape(s)
		}
	}
	for _, r := range w.rules {
		w.polyline(dimensionLayer, false, w.Point(r[0]), w.Point(r[1]))
	}
	for _, t := range w.texts {
		w.text(t)
	}
	w.groups("0", "ENDSEC", "0", "EOF")
	return w.String()
}

// groups writes codes and values in turn, one to a line.
func (w *dxf) groups(lines ...string) {
	for _, line := range lines {
		w.add(line, "\r\n")
	}
}

func (w *dxf) length(metres float64) string {
	return strconv.FormatFloat(math.Round(metres*w.metre*1e6)/1e6+0, 'f', -1, 64)
}

// vertex writes an entity's nth point.
func (w *dxf) vertex(n int, p point) {
	w.groups(strconv.Itoa(10+n), w.length(p.X), strconv.Itoa(20+n), w.length(p.Y), strconv.Itoa(30+n), "0")
}

func (w *dxf) header(units unit.System) {
	const inches, millimetres = "1", "4"
	code := millimetres
	if units == unit.US {
		code = inches
	}
	w.groups("0", "SECTION", "2", "HEADER", "9", "$ACADVER", "1", "AC1009", "9", "$INSUNITS", "70", code, "9",
		"$EXTMIN")
	w.vertex(0, w.Point(pt(w.extent.x0, w.extent.y1)))
	w.groups("9", "$EXTMAX")
	w.vertex(0, w.Point(pt(w.extent.x1, w.extent.y0)))
	w.groups("9", "$LTSCALE", "40", w.length(1/w.ScaleX), "0", "ENDSEC")
}

func (w *dxf) tables(d *figure.Drawing) {
	w.groups("0", "SECTION", "2", "TABLES", "0", "TABLE", "2", "LTYPE", "70", "3")
	w.groups(strings.Fields(`0 LTYPE 2 CONTINUOUS 70 0 3 Solid 72 65 73 0 40 0
		0 LTYPE 2 DASHED 70 0 3 Dashed 72 65 73 2 40 7 49 4 49 -3
		0 LTYPE 2 CENTER 70 0 3 Chain 72 65 73 4 40 20 49 12 49 -3 49 2 49 -3 0 ENDTAB`)...)
	layers := []pen{{layer: dimensionLayer, index: 8}, {layer: textLayer, index: 7}}
	listed := map[string]bool{}
	for _, s := range d.Shapes {
		if p := penOf(s.Style); !listed[p.layer] {
			layers, listed[p.layer] = append(layers, p), true
		}
	}
	w.groups("0", "TABLE", "2", "LAYER", "70", strconv.Itoa(len(layers)))
	for _, p := range layers {
		lineType := "CONTINUOUS"
		if p.dashes == chainDashes {
			lineType = "CENTER"
		} else if p.dashes != "" {
			lineType = "DASHED"
		}
		w.groups("0", "LAYER", "2", p.layer, "70", "0", "62", strconv.Itoa(p.index), "6", lineType)
	}
	w.groups("0", "ENDTAB", "0", "ENDSEC")
}

func (w *dxf) shape(s figure.Shape) {
	layer := penOf(s.Style).layer
	switch s.Form {
	case figure.Polygon, figure.Polyline:
		w.polyline(layer, s.Form == figure.Polygon, s.Points...)
	case figure.Circle:
		radius := s.Radius
		if radius <= 0 {
			radius = leastRadius / w.ScaleX
		}
		w.groups("0", "CIRCLE", "8", layer)
		w.vertex(0, s.Points[0])
		w.groups("40", w.length(radius))
	case figure.Arrow:
		head, _ := arrowHead(w.Pixel(s.Points[0]), w.Pixel(s.Points[1]))
		w.polyline(layer, false, s.Points[:2]...)
		w.polyline(layer, true, w.Point(head[0]), w.Point(head[1]), w.Point(head[2]))
	}
}

func (w *dxf) polyline(layer string, closed bool, points ...point) {
	if len(points) == 2 {
		w.groups("0", "LINE", "8", layer)
		w.vertex(0, points[0])
		w.vertex(1, points[1])
		return
	}
	flags := "0"
	if closed {
		flags = "1"
	}
	w.groups("0", "POLYLINE", "8", layer, "66", "1", "70", flags)
	w.vertex(0, point{})
	for _, p := range points {
		w.groups("0", "VERTEX", "8", layer)
		w.vertex(0, p)
	}
	w.groups("0", "SEQEND", "8", layer)
}

func (w *dxf) text(t text) {
	const capitalHeight = 0.7 * fontSize
	layer, angle := textLayer, "0"
	if t.dimension {
		layer = dimensionLayer
	}
	if t.upright {
		angle = "90"
	}
	for i, line := range t.lines {
		at := w.Point(t.lineAt(i, 0))
		w.groups("0", "TEXT", "8", layer)
		w.vertex(0, at)
		w.groups("40", w.length(capitalHeight/w.ScaleX), "1", dxfText(line), "50", angle, "72", "1")
		w.vertex(1, at)
		w.groups("73", "2")
	}
}

// dxfText spells out whatever is not ASCII, and the characters that start a control code.
func dxfText(line string) string {
	var out strings.Builder
	for _, r := range utf16.Encode([]rune(printable(line))) {
		if r > '~' || r == '\\' || r == '^' || r == '%' && strings.Contains(line, "%%") {
			fmt.Fprintf(&out, `\U+%04X`, r)
		} else {
			out.WriteByte(byte(r))
		}
	}
	return out.String()
}
