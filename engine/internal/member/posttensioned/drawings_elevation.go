package posttensioned

import (
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/unit"
)

func (g *girder) tendonLine() (line []figure.Point) {
	const steps = 12
	for i := range g.profile {
		p := &g.profile[i]
		for k := min(i, 1); k <= steps; k++ {
			x := p.from + (p.to-p.from)*float64(k)/steps
			line = append(line, figure.Point{X: x, Y: p.at(x)})
		}
	}
	return line
}

// supportHeight is that of the symbol of a support, as a share of the girder's depth.
const supportHeight = 0.1

// sideView draws the concrete and its supports, with heights stretched so that it is about four times as long as deep.
func (g *girder) sideView() *figure.Drawing {
	depth, length := g.dims.depth.V, g.length()
	d := &figure.Drawing{Stretch: max(length/depth/4, 1)}
	d.Rect(figure.Concrete, 0, 0, length, depth)
	d.Line(figure.Hidden, 0, depth-g.dims.slab.V, length, depth-g.dims.slab.V)
	if g.dims.isBox() {
		d.Line(figure.Hidden, 0, g.dims.bottomSlab.V, length, g.dims.bottomSlab.V)
	}
	foot := -supportHeight * depth
	for i, x := range g.supports {
		if half := -0.6 * foot * d.Stretch; g.isHeld(i) {
			d.Polygon(figure.Steel, figure.Point{X: x}, figure.Point{X: x - half, Y: foot},
				figure.Point{X: x + half, Y: foot})
		}
	}
	return d
}

// drawProfile is the elevation that the user edits.
func (g *girder) drawProfile(units unit.System) *figure.Drawing {
	d, depth := g.sideView(), g.dims.depth.V
	for _, outline := range g.zones(nil) {
		d.Polygon(figure.Feasible, outline...)
	}
	d.Polyline(figure.CentreLine, g.trace(func(at *station) float64 { return at.gross.centroid.V })...)
	d.Polyline(figure.Strand, g.tendonLine()...)

	lowest, highest := g.roundRoom()
	highs, lows := g.points.yaml(units)
	height := func(path, list, start string) *figure.Binding {
		step := heightStep
		if units == unit.US {
			step = unit.Inch / 4
		}
		return &figure.Binding{Path: path, Scale: 1, Min: lowest, Max: highest, Step: step, List: list, Start: start}
	}
	for i, x := range g.supports {
		y := g.points.high[i]
		d.Label(figure.Above, x, depth, units.Figure(y, unit.Size))
		d.Handles = append(d.Handles,
			figure.Handle{
				At: figure.Point{X: x, Y: y}, Label: "Tendon at support " + strconv.Itoa(i+1),
				Y: height(design.ItemPath(highPath, i), highPath, highs),
			})
		if i == g.spanCount() {
			break
		}
		path, low, place := design.ItemPath(lowPath, i), g.points.low[i], design.FieldAt(lowPath+"[0].at")
		d.Label(figure.Below, g.lowX(i), 0, units.Figure(low.Height, unit.Size))
		d.Handles = append(d.Handles, figure.Handle{
			At: figure.Point{X: g.lowX(i), Y: low.Height}, Label: "Low point of span " + strconv.Itoa(i+1),
			Y: height(path+".height", lowPath, lows),
			X: &figure.Binding{
				Path: path + ".at", Scale: 1 / g.span(i), Offset: -x / g.span(i), Min: place.Min, Max: place.Max,
				Step: 0.005, List: lowPath, Start: lows,
			},
		})
	}
	x, marker := g.magnelStation().x, -2.4*supportHeight*depth
	d.Line(figure.Hidden, x, marker, x, depth)
	d.Label(figure.Below, x, 1.25*marker, "Magnel section")
	d.Handles = append(d.Handles,
		figure.Handle{At: figure.Point{X: x, Y: marker}, Label: "Section of the Magnel diagram",
			X: &figure.Binding{
				Path: rootPath + ".magnel_at", Scale: 1, Max: g.length(), Step: unit.Length.In(units).Size / 2,
			}})
	return d
}

// yaml writes the two lists of a profile.
func (p points) yaml(units unit.System) (highs, lows string) {
	var high, low []string
	for _, y := range p.high {
		high = append(high, units.Text(y, unit.Size))
	}
	for _, l := range p.low {
		low = append(low, "{at: "+units.Text(l.At, unit.Percent)+", height: "+units.Text(l.Height, unit.Size)+"}")
	}
	return "[" + strings.Join(high, ", ") + "]", "[" + strings.Join(low, ", ") + "]"
}

// drawElevation is the elevation with its dimensions.
func (g *girder) drawElevation(units unit.System) *figure.Drawing {
	d, depth, length := g.sideView(), g.dims.depth.V, g.length()
	d.Polyline(figure.Strand, g.tendonLine()...)
	foot := -supportHeight * depth
	along := func(tier int, from, to float64) {
		d.Dimension(figure.Below, tier, from, foot, to, foot, units.Format(to-from, unit.Length))
	}
	mark := func(x, y float64) {
		d.Line(figure.Hidden, x, y, x, depth)
		d.Label(figure.Above, x, depth, units.Figure(y, unit.Size))
	}
	for i, x := range g.supports {
		mark(x, g.points.high[i])
		if i < g.spanCount() {
			mark(g.lowX(i), g.points.low[i].Height)
			along(1, x, g.lowX(i))
			along(1, g.lowX(i), g.supports[i+1])
			along(2, x, g.supports[i+1])
		}
	}
	if g.spanCount() > 1 {
		along(3, 0, length)
	}
	for i := range g.profile {
		d.Circle(figure.Strand, g.profile[i].to, g.profile[i].at(g.profile[i].to), 0)
	}
	return d
}
