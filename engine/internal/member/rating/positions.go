package rating

import (
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/traffic"
)

// position is a vehicle standing still, with the moment and the shear of one lane that then act together.
type position struct {
	traffic.Extreme
	moment, shear sheet.Value
	effect        beam.Effect // that is greatest here, unless between
	between       bool        // the position gives neither the greatest moment nor the greatest shear
}

// positions are those in which M + λV at a section is greatest for some λ ≥ 0: the corners of the convex hull of
// all pairs (M, V). A force that grows about linearly with both is greatest in one of them.
func (l *lane) positions(x float64) []*position {
	if known, ok := l.stands[x]; ok {
		return known
	}
	bent, sheared := l.stand(l.extreme(beam.Moment, x), x), l.stand(l.extreme(beam.Shear, x), x)
	bent.effect, sheared.effect = beam.Moment, beam.Shear
	all := []*position{sheared}
	if bent.moment.V > sheared.moment.V*(1+1e-9) {
		all = append(append(all, l.corners(x, bent, sheared)...), bent)
	}
	l.stands[x] = all
	return all
}

// corners are those of the hull between a position with more moment and one with more shear.
func (l *lane) corners(x float64, bent, sheared *position) []*position {
	span, gain := l.span.Length(), sheared.shear.V-bent.shear.V
	if gain <= 1e-9*sheared.shear.V || x <= girders.Slack {
		return nil
	}
	arm := (bent.moment.V - sheared.moment.V) / gain
	// The line has two pieces of some length, and Rate has tried the model.
	line, _ := beam.NewLine([]beam.Piece{
		{To: x, C: [4]float64{0, (span - x - arm) / span}},
		{From: x, To: span, C: [4]float64{(x + arm) * (span - x) / span, -(x + arm) / span}},
	})
	worst, _, _ := traffic.LineExtremes(
		line,
		l.Model.Watched(l.meter),
		traffic.Context{Effect: beam.Shear, LoadedLength: span},
	)
	p := l.stand(worst, x)
	if p.moment.V+arm*p.shear.V <= (bent.moment.V+arm*bent.shear.V)*(1+1e-7) ||
		p.moment.V <= sheared.moment.V || p.shear.V <= bent.shear.V {
		return nil
	}
	p.between = true
	return append(append(l.corners(x, p, sheared), p), l.corners(x, bent, p)...)
}

// stand finds the forces at x by statics. An axle on the section counts as just beyond it, where it adds shear.
func (l *lane) stand(e traffic.Extreme, x float64) *position {
	span := l.span.Length()
	// forces are those of a load at a, which lies before the section or beyond it.
	forces := func(load, a float64, before bool) (moment, shear float64) {
		if before {
			return load * a * (span - x) / span, -load * a / span
		}
		return load * x * (span - a) / span, load * (span - a) / span
	}
	var axleMoment, axleShear float64
	for _, axle := range e.Axles {
		if !axle.LeftOut && !axle.OffBeam {
			moment, shear := forces(axle.Load, axle.X, axle.X < x-girders.Slack)
			axleMoment, axleShear = axleMoment+moment, axleShear+shear
		}
	}
	var laneMoment, laneShear float64
	for _, s := range e.Lane {
		cut := min(max(x, s.From), s.To)
		for _, part := range [...]beam.Stretch{{From: s.From, To: cut}, {From: cut, To: s.To}} {
			middle := (part.From + part.To) / 2
			moment, shear := forces(e.LaneIntensity*(part.To-part.From), middle, middle < x)
			laneMoment, laneShear = laneMoment+moment, laneShear+shear
		}
	}
	const note = "The vehicle stands where moment and shear together pull the longitudinal steel most."
	return &position{
		Extreme: e,
		moment:  l.withAllowance(beam.Moment, x, axleMoment, laneMoment, note),
		shear:   l.withAllowance(beam.Shear, x, axleShear, laneShear, note),
	}
}
