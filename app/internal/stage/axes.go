package stage

import (
	"math"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/engine/unit"
)

// Axes draws a plot's grid, its zero line and its ticks, with the name of the position along it.
// A plot that shows only a shape has no numbers up its side.
func (p Plot) Axes(position string, numbered bool) markup.HTML {
	left, right, bottom := p.X(0), p.X(p.Length), p.Height-PlotBottom
	var grid, edges Path
	edges.Segment(crisp(left), PlotTop, crisp(left), bottom)
	edges.Segment(left, crisp(bottom), right, crisp(bottom))
	edges.Segment(left, crisp(p.Y(0)), right, crisp(p.Y(0)))
	// Text that is only translated need not be laid out again.
	var along, across markup.Builder
	for n, step := 0.0, p.Round(75); n*step <= p.Length*(1+1e-9); n++ {
		x := crisp(p.X(n * step))
		grid.Segment(x, PlotTop, x, bottom+4)
		along.F(`<text transform="translate(%d)">%s</text>`, int(x), p.Units.Figure(n*step, unit.Length))
	}
	for n := math.Ceil(p.Low/p.Step - 1e-6); n*p.Step < p.High+1e-6*p.Step; n++ {
		y := crisp(p.Y(n * p.Step))
		if grid.Segment(left-4, y, right, y); numbered {
			across.F(`<text transform="translate(0 %d)">%s</text>`, int(y), p.Units.Figure(n*p.Step, p.Kind))
		}
	}
	return markup.F(`<path class="rules" d="%s"/><path class="zero" d="%s"/>`+
		`<g class="ticks" transform="translate(0 %.0f)">%s</g>`+
		`<g class="ticks across" transform="translate(%.0f 4)">%s</g>`+
		`<text class="axis" x="18" y="%.0f">%s (%s)</text>`,
		grid.D(), edges.D(), bottom+16, along.HTML(), left-7,
		across.HTML(), p.Height-3, position, unit.Length.In(p.Units))
}

// crisp is the middle of a pixel, where a thin line is sharp.
func crisp(pixel float64) float64 { return math.Floor(pixel) + 0.5 }
