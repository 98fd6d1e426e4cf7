package concept

import (
	"math"
	"strconv"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
	"github.com/spanwise/spanwise/engine/internal/mechanics/numeric"
	"github.com/spanwise/spanwise/engine/unit"
)

func pt(x, y float64) figure.Point { return figure.Point{X: x, Y: y} }

// band is the outline of a member of some depth about its axis.
func band(axis []figure.Point, depth float64) []figure.Point {
	outline := make([]figure.Point, 2*len(axis))
	for i, p := range axis {
		before, after := axis[max(i-1, 0)], axis[min(i+1, len(axis)-1)]
		sin, cos := math.Sincos(math.Atan2(after.Y-before.Y, after.X-before.X))
		outline[i], outline[len(outline)-1-i] = pt(p.X-sin*depth/2, p.Y+cos*depth/2), pt(p.X+sin*depth/2, p.Y-cos*depth/2)
	}
	return outline
}

// elevation draws the frame, with its rib or pylons of this depth and material, and dimensions its panels and spans.
func (s *Structure) elevation(units unit.System, depth float64, material figure.Style) (d *figure.Drawing, ground float64) {
	d, size, half := &figure.Drawing{}, s.Length()/70, s.floor.in.Girder.Depth/2
	ground = -half - size
	for _, foot := range s.Feet() {
		ground = min(ground, foot.Y-size)
	}
	for i, x := range s.Nodes {
		if i == 0 || i == len(s.Nodes)-1 {
			d.Rect(figure.Concrete, x-size, ground, x+size, -half)
		}
	}
	for _, foot := range s.Feet() {
		d.Rect(figure.Concrete, foot.X-1.5*size, ground, foot.X+1.5*size, min(foot.Y, -half))
	}
	for _, m := range s.Members[1:] {
		if !m.Bends() {
			d.Polyline(figure.Outline, s.Outline(m, nil, 0)...)
		}
	}
	d.Rect(figure.Steel, 0, -half, s.Length(), half)
	for _, m := range s.Members[1:] {
		if m.Bends() {
			d.Polygon(material, band(s.Outline(m, nil, 0), depth)...)
		}
	}
	for _, foot := range s.Feet() {
		if !foot.Fixed {
			d.Circle(figure.Void, foot.X, foot.Y, depth/2)
		}
	}
	tier := dimensionRuns(d, units, s.Panels, ground)
	for i, to := range s.Nodes[1:] {
		d.Dimension(figure.Below, tier, s.Nodes[i], ground, to, ground, units.Format(to-s.Nodes[i], unit.Length))
	}
	if len(s.Nodes) > 2 {
		d.Dimension(figure.Below, tier+1, 0, ground, s.Length(), ground, units.Format(s.Length(), unit.Length))
	}
	return d, ground
}

// dimensionRuns dimensions each run of equal panels once, and returns the next free tier.
func dimensionRuns(d *figure.Drawing, units unit.System, xs []float64, y float64) int {
	for from := 0; from < len(xs)-1; {
		panel, to := xs[from+1]-xs[from], from+1
		for to < len(xs)-1 && math.Abs(xs[to+1]-xs[to]-panel) < 1e-6 {
			to++
		}
		text := units.Format(panel, unit.Length)
		if to > from+1 {
			text = strconv.Itoa(to-from) + " × " + text
		}
		d.Dimension(figure.Below, 1, xs[from], y, xs[to], y, text)
		from = to
	}
	return 2
}

func arrangement(caption string, draw func(unit.System) *figure.Drawing) figure.Figure {
	return figure.Figure{ID: "elevation", Title: "General arrangement", Caption: "Preliminary. " + caption, ForIssue: true, Draw: draw}
}

// Elevation is the general arrangement of the arch.
func (a *Arch) Elevation() figure.Figure {
	return arrangement("A "+a.in.Type+" arch whose axis is a "+a.in.Shape+". Heights are between axes; the foundations are not to scale.", func(units unit.System) *figure.Drawing {
		d, _ := a.elevation(units, a.in.Rib.Depth, figure.Steel)
		foot, edge := -a.in.DeckLevel, a.span*(1+1.5/70)
		d.Dimension(figure.Right, 1, edge, foot, a.span/2, foot+a.rise, units.Format(a.rise, unit.Length))
		if foot < 0 {
			d.Dimension(figure.Left, 1, a.span-edge, foot, a.span-edge, 0, units.Format(-foot, unit.Length))
		}
		return d
	})
}

// Elevation is the general arrangement of the cable-stayed bridge.
func (s *Stayed) Elevation() figure.Figure {
	caption := "A " + s.in.Type + " of " + strconv.Itoa(len(s.stays)) + " stays in each of two planes, numbered from the left. Heights are from the girder's axis; the foundations are not to scale."
	return arrangement(caption, func(units unit.System) *figure.Drawing {
		d, _ := s.elevation(units, s.in.Pylon.Depth, figure.Concrete)
		edge := s.Length() / 70
		d.Dimension(figure.Right, 1, s.Length()+edge, 0, s.Nodes[len(s.Nodes)-2], s.height, units.Format(s.height, unit.Length))
		if below := s.in.Pylon.BelowDeck; below > 0 {
			d.Dimension(figure.Left, 1, s.Nodes[1], -below, -edge, 0, units.Format(below, unit.Length))
		}
		return d
	})
}

func (s *Structure) buckledShape(mode *frame.Response, factor float64) figure.Figure {
	return figure.Figure{
		ID: "buckling", Title: "Buckled shape", Caption: "The first mode in the plane, at " + unit.Digits(factor, 3) + " times the design loads. Its size has no meaning.",
		Draw: func(unit.System) *figure.Drawing {
			d, scale := &figure.Drawing{}, s.Length()/30/s.LargestMovement(mode)
			for _, m := range s.Members {
				d.Polyline(figure.Hidden, s.Outline(m, nil, 0)...)
			}
			for _, m := range s.Members {
				if m.Bends() {
					d.Polygon(figure.Steel, band(s.Outline(m, mode, scale), s.Length()/250)...)
				} else {
					d.Polyline(figure.Outline, s.Outline(m, mode, scale)...)
				}
			}
			return d
		},
	}
}

func stayForces(stays []tieForce) figure.Figure {
	return figure.Figure{ID: "cables", Title: "Forces in the stays", Caption: "A stay whose least force is not above zero goes slack.", Plot: func(unit.System) *figure.Chart {
		chart := &figure.Chart{X: figure.Axis{Title: "Anchorage on the deck", Kind: unit.Length}, Y: figure.Axis{Title: "Tension", Kind: unit.Force}}
		var least, dead, most []figure.Point
		for _, t := range stays {
			x := t.Breaks[0]
			least, dead, most = append(least, pt(x, t.least.V)), append(dead, pt(x, t.dead)), append(most, pt(x, t.most.V))
		}
		chart.Add("Least design", figure.Dots, least...)
		chart.Add("Dead load", figure.Dots, dead...)
		chart.Add("Greatest design", figure.Dots, most...)
		return chart
	}}
}

func plates(units unit.System, s design.ISection) string {
	size := func(v float64) string { return units.Figure(v, unit.Size) }
	return "flanges " + size(s.Width) + " × " + size(s.Flange) + ", web " + size(s.Depth-2*s.Flange) + " × " + units.Format(s.Web, unit.Size)
}

func (f floor) crossSection() figure.Figure {
	draw := func(units unit.System) *figure.Drawing {
		d, girder, cross := &figure.Drawing{}, f.in.Girder, f.in.CrossBeam
		half, edge, kerb, top := f.width.V/2, f.deck.Width/2, f.deck.Roadway/2, f.deck.Thickness
		d.Rect(figure.Outline, -half, -cross.Depth, half, 0)
		d.Rect(figure.Steel, -half, -cross.Depth, half, cross.Flange-cross.Depth)
		d.Rect(figure.Steel, -half, -cross.Flange, half, 0)
		for _, x := range [...]float64{-half, half} {
			d.Rect(figure.Steel, x-girder.Width/2, -girder.Flange, x+girder.Width/2, 0)
			d.Rect(figure.Steel, x-girder.Web/2, -girder.Depth, x+girder.Web/2, 0)
			d.Rect(figure.Steel, x-girder.Width/2, -girder.Depth, x+girder.Width/2, girder.Flange-girder.Depth)
		}
		d.Rect(figure.CastInPlace, -edge, 0, edge, top)
		road, bottom := top+f.deck.Surfacing.Thickness, -max(girder.Depth, cross.Depth)
		if road > top {
			d.Rect(figure.Asphalt, -kerb, top, kerb, road)
		}
		outside := max(edge, half+girder.Width/2)
		d.Dimension(figure.Above, 1, -kerb, road, kerb, road, "Roadway "+f.roadway.Format(units))
		d.Dimension(figure.Above, 2, -edge, road, edge, road, f.deckWidth.Format(units))
		d.Dimension(figure.Below, 1, -half, bottom, half, bottom, f.width.Format(units))
		d.Dimension(figure.Right, 1, outside, -girder.Depth, outside, 0, units.Format(girder.Depth, unit.Size))
		d.Dimension(figure.Left, 1, -outside, 0, -outside, top, units.Format(top, unit.Size))
		d.Label(figure.Centre, 0, -cross.Depth/2, "Cross beams at "+f.spacing.Format(units)+": "+plates(units, cross))
		d.Dimension(figure.Below, 2, -half, bottom, half, bottom, "Main girders: "+plates(units, girder))
		return d
	}
	return figure.Figure{ID: "section", Title: "Cross-section of the deck", Caption: "Barriers, stiffeners and joints are not drawn.", ForIssue: true, Draw: draw}
}

func box(units unit.System, material figure.Style, width, depth, wall float64) *figure.Drawing {
	d := &figure.Drawing{}
	d.Rect(material, 0, 0, width, depth)
	d.Rect(figure.Void, wall, wall, width-wall, depth-wall)
	d.Dimension(figure.Below, 1, 0, 0, width, 0, units.Format(width, unit.Size))
	d.Dimension(figure.Right, 1, width, 0, width, depth, units.Format(depth, unit.Size))
	d.Dimension(figure.Left, 1, 0, depth-wall, 0, depth, units.Format(wall, unit.Size))
	return d
}

func (a *Arch) ribSection() figure.Figure {
	return figure.Figure{ID: "rib", Title: "Section of a rib", Caption: "Stiffeners are not drawn.", ForIssue: true, Draw: func(units unit.System) *figure.Drawing {
		return box(units, figure.Steel, a.in.Rib.Width, a.in.Rib.Depth, a.in.Rib.Thickness)
	}}
}

func (s *Stayed) legSection() figure.Figure {
	in := s.in.Pylon
	draw := func(units unit.System) *figure.Drawing {
		d, count := box(units, figure.Concrete, in.Depth, in.Width, in.Wall), numeric.Or(in.Bars, 0)
		long, short := in.Depth-in.Wall, in.Width-in.Wall
		for i := range count {
			along := 2 * (long + short) * float64(i) / float64(count)
			side := func(start, length float64) float64 { return min(max(along-start, 0), length) }
			d.Circle(figure.Bar, in.Wall/2+side(0, long)-side(long+short, long), in.Wall/2+side(long, short)-side(2*long+short, short), in.Bar.Diameter()/2)
		}
		if count > 0 {
			d.Label(figure.Centre, in.Depth/2, in.Width/2, strconv.Itoa(count)+" × "+in.Bar.String())
		}
		return d
	}
	return figure.Figure{ID: "pylon", Title: "Section of a pylon leg", ForIssue: true, Draw: draw,
		Caption: "The bridge runs from left to right. The bars are drawn where the calculation takes them; built, they lie at both faces of each wall."}
}
