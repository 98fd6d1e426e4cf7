// Package stage draws a bridge, a truck and diagrams as SVG in pixels, on one shared x axis.
package stage

import (
	"math"
	"strconv"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/unit"
)

// Margins in pixels. The left one holds the labels of a y axis.
const (
	Left       = 52
	Right      = 24
	PlotTop    = 18
	PlotBottom = 22
)

// Scale maps the length of a bridge to the width of a block.
type Scale struct {
	Width, Length float64
	Units         unit.System
	Inset         [2]float64 // pixels left empty beside the left and the right margin
}

// PerMetre is the number of pixels in a metre.
func (s Scale) PerMetre() float64 { return max(s.Width-Left-Right-s.Inset[0]-s.Inset[1], 1) / s.Length }

// X is the pixel of a position.
func (s Scale) X(x float64) float64 { return Left + s.Inset[0] + x*s.PerMetre() }

// At is the position of a pixel, which may be off the bridge.
func (s Scale) At(pixel float64) float64 { return (pixel - s.X(0)) / s.PerMetre() }

// Step is a round length, in the units shown, of about two pixels.
func (s Scale) Step() float64 { return s.Round(1.5) }

// Round is the least round length, in the units shown, that takes so many pixels.
func (s Scale) Round(pixels float64) float64 {
	size := unit.Length.In(s.Units).Size
	return NiceStep(pixels/s.PerMetre()/size) * size
}

// Snap is the position of a pixel on the bridge: the nearest mark within a few pixels, or else a round number.
func (s Scale) Snap(pixel float64, marks ...float64) float64 {
	x := s.At(pixel)
	snapped, reach := math.Round(x/s.Step())*s.Step(), 6/s.PerMetre()
	for _, mark := range marks {
		if distance := math.Abs(mark - x); distance < reach {
			snapped, reach = mark, distance
		}
	}
	return min(max(snapped, 0), s.Length)
}

// NiceStep is the least 1, 2 or 5 times a power of ten that is not below least.
func NiceStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, factor := range [...]float64{1, 2, 5} {
		if factor*power >= least*(1-1e-9) {
			return factor * power
		}
	}
	return 10 * power
}

// Plot adds a y axis to a scale. Low, High and Step are in base units, and round in the units shown.
type Plot struct {
	Scale
	Height          float64
	Kind            unit.Kind
	Low, High, Step float64
	Inverted        bool // positive values are drawn downward
}

// Plot makes a plot whose axis holds zero and all values from low to high.
func (s Scale) Plot(height float64, kind unit.Kind, low, high float64) Plot {
	size := kind.In(s.Units).Size
	if low, high = min(low, 0), max(high, 0); high-low < 1e-12*size {
		low, high = -size, size
	}
	step := NiceStep((high-low)/size/max(2, (height-PlotTop-PlotBottom)/19)) * size
	return Plot{
		Scale: s, Height: height, Kind: kind, Low: math.Floor(low/step+1e-6) * step,
		High: math.Ceil(high/step-1e-6) * step, Step: step,
	}
}

// LabelRoom is the height in pixels that the label of a peak takes.
const LabelRoom = 19

// LabelledPlot is a Plot with room under its lowest peak for a label. Its bottom need not be round.
func (s Scale) LabelledPlot(height float64, kind unit.Kind, low, high float64, inverted bool) Plot {
	p := s.Plot(height, kind, low, high)
	share, noise := LabelRoom/(height-PlotTop-PlotBottom-LabelRoom), 1e-6*p.Step
	if p.Inverted = inverted; inverted && high > noise {
		p.High = max(p.High, high+share*(high-p.Low))
	} else if !inverted && low < -noise {
		p.Low = min(p.Low, low-share*(p.High-low))
	}
	return p
}

// Y is the pixel of a value.
func (p Plot) Y(v float64) float64 {
	fromTop := (p.High - v) / (p.High - p.Low)
	if p.Inverted {
		fromTop = 1 - fromTop
	}
	return PlotTop + fromTop*(p.Height-PlotTop-PlotBottom)
}

// ValueAt is the value of a pixel.
func (p Plot) ValueAt(pixel float64) float64 {
	return p.Low + (pixel-p.Y(p.Low))/(p.Y(p.High)-p.Y(p.Low))*(p.High-p.Low)
}

// Line is the "d" of a path through the points.
func (p Plot) Line(points []figure.Point) markup.HTML {
	var path Path
	for _, point := range points {
		path.To(p.X(point.X), p.Y(point.Y))
	}
	return path.D()
}

// Area is the "d" of the region between the points and zero.
func (p Plot) Area(points []figure.Point) markup.HTML {
	if len(points) == 0 {
		return ""
	}
	return p.Line(points) + markup.F("V%.1fH%.1fZ", p.Y(0), p.X(points[0].X))
}

// Path builds the "d" of a polyline quickly enough for every frame.
type Path struct{ d []byte }

// To adds a point in pixels.
func (p *Path) To(x, y float64) {
	command := byte('L')
	if p.d == nil {
		command = 'M'
	}
	p.add(command, x, y)
}

// Segment adds a line that stands apart from the rest.
func (p *Path) Segment(fromX, fromY, toX, toY float64) {
	p.add('M', fromX, fromY)
	p.add('L', toX, toY)
}

func (p *Path) add(command byte, x, y float64) {
	p.d = appendTenths(append(appendTenths(append(p.d, command), x), ' '), y)
}

// D is the path so far.
func (p *Path) D() markup.HTML { return markup.HTML(p.d) }

func appendTenths(out []byte, v float64) []byte {
	tenths := int64(math.Round(math.Abs(v) * 10))
	if v < 0 {
		out = append(out, '-')
	}
	return append(strconv.AppendInt(out, tenths/10, 10), '.', byte('0'+tenths%10))
}

// Label is text centred on a pixel, moved in where it would leave the block.
func (s Scale) Label(class string, x, y float64, text string) markup.HTML {
	half := TextWidth(text) / 2
	return markup.F(`<text class="%s" x="%.1f" y="%.1f">%s</text>`, class, min(max(x, half), s.Width-half), y, text)
}

// TextWidth estimates the pixels that a label takes.
func TextWidth(text string) float64 { return 7.3*float64(len([]rune(text))) + 4 }

// Arrow is an upright arrow from one pixel height to another.
func Arrow(class string, x, from, to float64) markup.HTML {
	head := math.Copysign(min(6, math.Abs(to-from)), to-from)
	return markup.F(`<path class="arrow %s" d="M%.1f %.1fV%.1fm-3.5 0h7l-3.5 %.1fz"/>`, class, x, from, to-head, head)
}
