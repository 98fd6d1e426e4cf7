package report

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/unit"
)

const hostile = `<script>alert("x")</script> & =1`

// sample is a block of 2 m by 0.5 m with one of each form.
func sample() *figure.Drawing {
	d := &figure.Drawing{}
	d.Rect(figure.Concrete, 0, 0, 2, 0.5)
	d.Shade(-0.5, pt(0, 0), pt(1, 0), pt(1, 0.5))
	d.Circle(figure.Strand, 0.1, 0.05, 0.0076)
	d.Line(figure.CentreLine, 1, -0.1, 1, 0.6)
	d.Arrow(figure.Load, 1.5, 0.8, 1.5, 0.5, "100 kN")
	d.Dimension(figure.Below, 1, 0, 0, 2, 0, "2 m")
	d.Dimension(figure.Left, 1, 0, 0, 0, 0.5, "500 mm")
	d.Label(figure.Right, 2, 0.25, "4 × Ø15")
	d.Handles = []figure.Handle{{At: pt(2, 0.5), Label: hostile, Y: &figure.Binding{Path: "depth", Scale: 1, Max: 2}}}
	return d
}

// xmlText requires well-formed XML and gives its character data.
func xmlText(t *testing.T, svg string) string {
	t.Helper()
	var all strings.Builder
	for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return all.String()
		} else if err != nil {
			t.Fatal(err)
		}
		if data, ok := token.(xml.CharData); ok {
			all.WriteString(string(data) + " ")
		}
	}
}

func TestDrawingIsToScaleAndKeepsTextAsText(t *testing.T) {
	d := sample()
	d.Label(figure.Above, 0.5, 0.5, hostile+"\x00")
	d.Line(figure.Bar, 0, 0, math.NaN(), 1)
	svg, transform := DrawingSVG(d, Frame{Width: 600, Title: hostile, Standalone: true, Handles: "h"})
	if text := xmlText(t, svg); !strings.Contains(text, hostile) || strings.Contains(svg, "<script") ||
		strings.Contains(svg, "NaN") {
		t.Errorf("text was lost or became markup: %s", svg)
	}
	if !strings.Contains(svg, `data-drag="h0"`) {
		t.Error("the handle is missing")
	}
	corner := transform.Pixel(pt(2, 0.5))
	if back := transform.Point(corner); transform.ScaleX != transform.ScaleY ||
		math.Hypot(back.X-2, back.Y-0.5) > 1e-12 {
		t.Errorf("transform %+v takes the corner back to %v", transform, back)
	}
	if !strings.Contains(svg, px(corner.X)+" "+px(corner.Y)) {
		t.Errorf("the corner is not drawn at %v", corner)
	}
}

func TestLabelsStayApartAndInsideTheFrame(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		d := sample()
		for range 5 {
			d.Label(figure.Side(random.IntN(5)), 2*random.Float64(), 0.5*random.Float64(), "12 strands at 50 mm")
		}
		width := 340 + 600*random.Float64()
		l := fit(d, 1, width, 420, nil)
		if l.extent.width() > width {
			t.Fatalf("%g px are used of %g", l.extent.width(), width)
		}
		for i, a := range l.texts {
			for _, b := range l.texts[:i] {
				if width > 500 && a.box().overlap(b.box()) > 0.01 {
					t.Fatalf("at %g px, %q covers %q", width, a.lines, b.lines)
				}
			}
		}
	}
}

func TestARowOfLongLabelsStaysLevelWithItsPoints(t *testing.T) {
	d := &figure.Drawing{}
	d.Rect(figure.Concrete, 0, 0, 6, 9)
	for row := range 10 {
		d.Label(figure.Left, 0, float64(row), "Flexure, approximate method")
	}
	l := fit(d, 1, 520, 240, nil)
	for row, label := range l.texts {
		if want := l.Pixel(pt(0, float64(row))).Y; label.centre.Y != want {
			t.Errorf("label %d stands at %g, and its point at %g", row, label.centre.Y, want)
		}
	}
}

func TestChartHasRoundTicksInTheUnitsShown(t *testing.T) {
	c := &figure.Chart{X: figure.Axis{Title: "x", Kind: unit.Length}, Y: figure.Axis{Title: "Shear", Kind: unit.Force}}
	c.Add(hostile, figure.Solid, pt(0, 444.8), pt(30.48, -444.8)) // 100 kip and 100 ft
	text := xmlText(t, ChartSVG(c, unit.US, Frame{}))
	for _, want := range []string{"−100 −50 0 50 100 0 10 20", "90 100 x (ft)", "Shear (kip)", hostile} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from %q", want, text)
		}
	}
	for _, points := range [][]point{nil, {pt(1, 1)}, {pt(0, 0), pt(1, 0)}, {pt(0, math.Inf(1))}} {
		for mark := range figure.Bars + 1 {
			c := &figure.Chart{Series: []figure.Series{{Mark: mark, Points: points}}}
			if svg := ChartSVG(c, unit.SI, Frame{}); strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") {
				t.Errorf("mark %d of %v: %s", mark, points, svg)
			}
		}
	}
}

func TestAChartsHandleStandsOnItsValue(t *testing.T) {
	c := &figure.Chart{X: figure.Axis{Kind: unit.Length}, Y: figure.Axis{Kind: unit.Force}}
	c.Add("", figure.Solid, pt(2, 100), pt(9, 700))
	c.Handles = []figure.Handle{{At: pt(9, 700), Y: &figure.Binding{Scale: 1}}}
	svg, transform := PlotSVG(c, unit.US, Frame{Handles: "fit"})
	at := transform.Pixel(pt(9, 700))
	if !strings.Contains(svg, "L"+px(at.X)+" "+px(at.Y)+`"`) ||
		!strings.Contains(svg, `cx="`+px(at.X)+`" cy="`+px(at.Y)) || !strings.Contains(svg, `data-drag="fit0"`) {
		t.Errorf("the line does not end in a handle at %v: %s", at, svg)
	}
}
