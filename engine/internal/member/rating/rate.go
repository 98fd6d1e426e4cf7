package rating

import (
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

// girder is one kind of girder, ready to be rated.
type girder struct {
	name   string
	shares bridge.Capacity
	places []place
}

func prepare(lines []bridge.GirderLine, f *Factors) []girder {
	all := make([]girder, len(lines))
	for i, line := range lines {
		all[i] = girder{name: line.Part, shares: line.Capacity}
		for _, s := range line.Capacity.Sections {
			all[i].places = append(all[i].places, newPlace(s, f))
		}
	}
	return all
}

// lane is a load on the span. It remembers its effects, which the girders share.
type lane struct {
	*Load
	span  *beam.Beam
	known map[effectAt]sheet.Value
}

type effectAt struct {
	effect beam.Effect
	x      float64
}

func (l *lane) extreme(effect beam.Effect, x float64) traffic.Extreme {
	e, _, _ := traffic.Extremes(l.span, l.Model, effect, min(max(x, 0), l.span.Length())) // Rate has tried the model
	return e
}

// effect is the greatest from one lane, with the dynamic allowance.
func (l *lane) effect(effect beam.Effect, x float64) sheet.Value {
	v, ok := l.known[effectAt{effect, x}]
	if ok {
		return v
	}
	const note = "The vehicle stands at its worst place on the influence line."
	e, title, kind := l.extreme(effect, x), "Moment from one lane", unit.Moment
	if effect == beam.Shear {
		title, kind = "Shear from one lane", unit.Force
	}
	if l.Allowance.IsSet() {
		axles := sheet.Found("Effect of the axles of "+l.Title, "Q_T", e.AxlePart, kind, girders.Place(x)).Because(note)
		if v = calc.Of(kind, title,
			"Q = (1 + IM)*Q_T",
			l.Allowance.As("IM"), axles); e.LanePart != 0 {
			uniform := sheet.Found("Effect of the lane load", "Q_L", e.LanePart, kind, girders.Place(x)).
				Because("It lies wherever it adds.")
			v = calc.Of(kind, title,
				"Q = (1 + IM)*Q_T + Q_L",
				l.Allowance.As("IM"), axles, uniform)
		}
	} else {
		v = sheet.Found(title+" of "+l.Model.Name(), "Q", e.Value, kind, girders.Place(x)).
			Because(note + " The dynamic allowance and the lane load are included.")
	}
	l.known[effectAt{effect, x}] = v
	return v
}

// result is the rating of one load.
type result struct {
	*lane
	byLimit   [limitCount]factor
	governing factor
	along     []factor // the least at each section of the governing girder's left half
}

// rate finds the least factor for each limit state. With profile it also finds the least at every section.
func (l *lane) rate(all []girder, profile bool) result {
	r := result{lane: l}
	for i := range all {
		before := r.governing
		if along := r.rateGirder(&all[i], profile); r.governing.orInfinite() < before.orInfinite() {
			r.along = along
		}
	}
	return r
}

func (r *result) rateGirder(g *girder, profile bool) (along []factor) {
	momentFactor, shearFactor := g.shares.MomentFactor.As("g"), g.shares.ShearFactor.As("g")
	if r.OneLane {
		momentFactor, shearFactor = g.shares.OneLaneMomentFactor.As("g"), g.shares.OneLaneShearFactor.As("g")
	}
	for i := range g.places {
		p := &g.places[i]
		var here factor
		note := func(limit limit, v sheet.Value) {
			f := factor{v, limit, p.X, g.name}
			if r.byLimit[limit] = least(r.byLimit[limit], f); limit != service || !r.Advisory {
				here = least(here, f)
			}
		}
		shared := func(share sheet.Value) sheet.Value {
			return calc.Moment("Live moment in the girder",
				"M_LL = g*M",
				share.As("g"), r.effect(beam.Moment, p.X).As("M"))
		}
		moment := shared(momentFactor)
		if inService := moment; moment.V > 1e-9 {
			if r.OneLane { // its load factor allows for other traffic, and that in service does not
				inService = shared(g.shares.MomentFactor)
			}
			note(flexure, p.flexure(r.Load, moment))
			note(service, p.service(r.Load, inService))
		}
		if p.Shear != nil {
			ceiling := r.byLimit[shear].orInfinite()
			if profile {
				ceiling = max(ceiling, here.orInfinite())
			}
			if force := calc.Force("Live shear in the girder",
				"V_LL = g*V",
				shearFactor, r.effect(beam.Shear, p.X).As("V")); force.V > 1e-9 {
				note(shear, p.shear(r.Load, moment, force, ceiling))
			}
		}
		if here.IsSet() {
			along = append(along, here)
		}
		r.governing = least(r.governing, here)
	}
	// Beside a support, where shear is not rated, the factor in flexure grows without bound.
	for len(along) > 1 && along[0].limit != shear && along[0].V > 4*r.governing.V+1 {
		along = along[1:]
	}
	return along
}
