package pretensioned

import (
	"cmp"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/internal/mechanics/section"
	"github.com/spanwise/spanwise/engine/unit"
)

// stressField shades the girder's elevation, with full colour at the limits.
func (b *member) stressField(id, title string, at func(*station) fibres, compression, tension float64) figure.Figure {
	const layers = 28
	draw := func(units unit.System) *figure.Drawing {
		span, h := b.Layout.Span.V, b.model.Height.V
		d := &figure.Drawing{Stretch: stretch(span, h, 8)}
		least, greatest := b.stations[0], b.stations[0]
		for i, s := range b.stations[1:] {
			before := b.stations[i]
			top, bottom := (at(s).top.V+at(before).top.V)/2, (at(s).bottom.V+at(before).bottom.V)/2
			for j := range layers {
				low, high := h*float64(j)/layers, h*float64(j+1)/layers
				stress := bottom + (top-bottom)*(low+high)/(2*h)
				level := min(stress/max(tension, unit.MPa), 1)
				if stress < 0 {
					level = max(-stress/cmp.Or(compression, -b.Concrete.Strength.V), -1)
				}
				for _, x := range [...][2]float64{{before.x, s.x}, {span - s.x, span - before.x}} {
					d.Shade(level, figure.Point{X: x[0], Y: low}, figure.Point{X: x[1], Y: low},
						figure.Point{X: x[1], Y: high}, figure.Point{X: x[0], Y: high})
				}
			}
			if at(s).lesser().V < at(least).lesser().V {
				least = s
			}
			if at(s).greater().V > at(greatest).greater().V {
				greatest = s
			}
		}
		d.Rect(figure.Outline, 0, 0, span, h)
		var path []figure.Point
		for _, s := range b.stations {
			path = append(path, figure.Point{X: s.x, Y: s.strandHeight.V})
		}
		d.Polyline(figure.Strand, b.mirrored(path)...)
		mark := func(x, stress float64, atTop bool) {
			side, y := figure.Below, 0.0
			if atTop {
				side, y = figure.Above, h
			}
			d.Circle(figure.Outline, x, y, 0.002*span)
			d.Label(side, x, y, units.Format(stress, unit.Stress))
		}
		low, high := at(least), at(greatest)
		mark(least.x, low.lesser().V, low.top.V < low.bottom.V)
		mark(span-greatest.x, high.greater().V, high.top.V > high.bottom.V)
		return d
	}
	return figure.Figure{ID: id, Title: title, Draw: draw,
		Caption: "Compression and tension each reach full colour at their limit. " +
			"The line is the centroid of the prestress, and the two extreme stresses are marked."}
}

// drawFailure sets the section, its strain and its forces side by side.
func (b *member) drawFailure(units unit.System) *figure.Drawing {
	d, s, top := &figure.Drawing{}, b.midspan(), b.Overall.V
	d.Polygon(figure.Concrete, b.shape.Outline...)
	half := min(b.width.V/2, max(b.halfWidth(), 0.4*top)) // the slab is cut short to leave room
	d.Rect(figure.CastInPlace, -half, top-b.Layout.Slab.V, half, top)
	if b.Layout.Haunch.V > 0 {
		d.Polygon(figure.CastInPlace, b.haunch.Outline...)
	}
	for _, l := range b.levelsAt(s.z) {
		xs, _ := b.across(l.y, l.count)
		for _, x := range xs {
			d.Circle(figure.Strand, x, l.y, b.Strand.Diameter.V/2)
		}
	}
	f := b.bendBy(s.place, false)
	r := b.reinforced(f, s.z)
	state, err := r.Ultimate(section.Sagging, 0)
	if err != nil {
		return d
	}
	steel, axis := top-f.depth.V, state.NeutralAxis()
	strainAt, stressAt := max(half, b.halfWidth())+0.5*top, max(half, b.halfWidth())+1.7*top
	scale := 0.55 * top / (state.Strain(0) - state.Strain(top))
	crushing, added := state.Strain(top), state.Strain(steel)
	zero := figure.Point{X: strainAt, Y: max(axis, 0)}
	d.Polygon(figure.Compression, zero, figure.Point{X: strainAt, Y: top},
		figure.Point{X: strainAt + scale*crushing, Y: top})
	d.Polygon(figure.Tension, zero, figure.Point{X: strainAt, Y: steel},
		figure.Point{X: strainAt + scale*added, Y: steel})
	d.Line(figure.Outline, strainAt, 0, strainAt, top)
	d.Label(figure.Above, strainAt, top, "strain −"+unit.Digits(-crushing, 3))
	d.Label(figure.Below, strainAt+0.25*top, 0,
		unit.Digits(b.Effective.V/b.Strand.Modulus.V, 3)+" + "+unit.Digits(added, 3))
	d.Line(figure.CentreLine, strainAt, zero.Y, strainAt+0.2*top, zero.Y)
	d.Label(figure.Right, strainAt+0.2*top, zero.Y,
		"c = "+f.axis.Format(units))

	for i, region := range r.Regions {
		p, edge := region.Shape.Properties(), (state.Origin-region.Law.Kinks()[0])/state.Curvature
		stress := region.Law.Stress(crushing)
		if low := max(axis, p.Bottom); b.block.Curve != nil && p.Area > 0 && low < p.Top {
			curve := []figure.Point{{X: stressAt, Y: p.Top}, {X: stressAt, Y: low}}
			for step := range 13 {
				y := low + (p.Top-low)*float64(step)/12
				curve = append(curve,
					figure.Point{X: stressAt + 0.2*top*region.Law.Stress(state.Strain(y))/b.block.Intensity.V, Y: y})
			}
			d.Polygon(figure.Compression, curve...)
		} else if p.Area > 0 && edge < p.Top {
			d.Rect(figure.Compression, stressAt+0.2*top*stress/b.block.Intensity.V, max(edge, p.Bottom), stressAt,
				p.Top)
		}
		if i == 0 {
			d.Label(figure.Above, stressAt-0.1*top, top, "stress "+units.Format(stress, unit.Stress))
		}
	}
	d.Line(figure.Outline, stressAt, 0, stressAt, top)
	d.Arrow(figure.Load, stressAt+0.3*top, state.ConcreteAt, stressAt, state.ConcreteAt, "")
	d.Label(figure.Right, stressAt+0.3*top, state.ConcreteAt,
		"C = "+units.Format(-state.Concrete, unit.Force))
	d.Arrow(figure.Reaction, stressAt, steel, stressAt+0.3*top, steel, "")
	d.Label(figure.Right, stressAt+0.3*top, steel,
		"T = "+f.force.Format(units))
	d.Label(figure.Below, stressAt, 0, units.Format(f.force.V/f.area.V, unit.Stress))
	d.Label(figure.Right, stressAt+0.05*top, top/2,
		"M = "+units.Format(state.Moment, unit.Moment))
	return d
}
