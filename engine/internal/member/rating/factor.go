package rating

import (
	"math"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/mechanics/numeric"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// limit is a limit state.
type limit uint8

const (
	flexure limit = iota
	shear
	service
	limitCount
)

var limitNames = [limitCount]string{"flexure", "shear", "service"}

// factor is a rating factor with its place. The zero factor is no rating.
type factor struct {
	sheet.Value
	limit limit
	x     float64
	line  string
}

func (f factor) orInfinite() float64 {
	if !f.IsSet() {
		return math.Inf(1)
	}
	return f.V
}

func least(a, b factor) factor {
	if b.orInfinite() < a.orInfinite() {
		return b
	}
	return a
}

func (f factor) effect() beam.Effect {
	if f.limit == shear {
		return beam.Shear
	}
	return beam.Moment
}

// place is a section with what it has to spare for traffic, whichever the vehicle.
type place struct {
	bridge.RatedSection
	factors               *Factors
	deadMoment, deadShear sheet.Value // factored
	spareMoment           sheet.Value
}

func newPlace(s bridge.RatedSection, f *Factors) place {
	p := place{RatedSection: s, factors: f}
	dc, dw := f.Components.As("γ_DC"), f.Surfacing.As("γ_DW")
	p.deadMoment = calc.Moment("Factored dead moment",
		"M_D = γ_DC*M_DC + γ_DW*M_DW",
		dc, dw, s.ComponentsMoment.As("M_DC"), s.SurfacingMoment.As("M_DW")).Under(f.Clause)
	if s.Shear != nil {
		p.deadShear = calc.Force("Factored dead shear",
			"V_D = γ_DC*V_DC + γ_DW*V_DW",
			dc, dw, s.ComponentsShear.As("V_DC"), s.SurfacingShear.As("V_DW")).Under(f.Clause)
	}
	if s.Flexure.IsSet() {
		p.spareMoment = calc.Moment("Moment left for traffic",
			"ΔM = φ_cs*M_r - M_D",
			f.Flexure.As("φ_cs"), f.Usable(s.Flexure, s.MinFlexure).As("M_r"), p.deadMoment).Under(f.Clause)
	}
	return p
}

func (p *place) flexure(load *Load, moment sheet.Value) sheet.Value {
	if !p.Flexure.IsSet() {
		return sheet.Value{}
	}
	return calc.Number("Rating factor in flexure",
		"RF = max(ΔM, 0)/(γ_LL*M_LL)",
		p.spareMoment, load.Strength.As("γ_LL"), moment).Under(p.factors.Clause)
}

func (p *place) service(load *Load, moment sheet.Value) sheet.Value {
	var optional string
	if load.Advisory {
		optional = ", not governing"
	}
	switch {
	case load.Tension.IsSet() && p.TensionLimit.IsSet():
		return calc.Number("Rating factor for tension at the soffit"+optional,
			"RF = max(f_R - f_D, 0)/(γ_LL*M_LL/S_b)",
			p.TensionLimit.As("f_R"), p.PermanentStress.As("f_D"), load.Tension.As("γ_LL"), moment,
			p.Modulus.As("S_b")).Under(p.factors.Clause)
	case load.Steel.IsSet() && p.SteelMoment != nil:
		return calc.Number("Rating factor for stress in the steel"+optional,
			"RF = max(M_s - M_DC - M_DW, 0)/(γ_LL*M_LL)",
			p.SteelMoment(p.factors.SteelStress).As("M_s"), p.ComponentsMoment.As("M_DC"), p.SurfacingMoment.As("M_DW"),
			load.Steel.As("γ_LL"), moment).Under(p.factors.Clause)
	}
	return sheet.Value{}
}

// shear searches, since the resistance falls as the load rises. It gives nothing if the factor is above ceiling.
func (p *place) shear(load *Load, moment, force sheet.Value, ceiling float64) sheet.Value {
	gamma := load.Strength.As("γ_LL")
	rated := func(scale float64) sheet.Value {
		k := sheet.Found("Multiple of the vehicle", "k", scale, unit.Number).
			Because("The resistance depends on the forces. This multiple is searched for, until it equals the rating " +
				"factor that it leads to.")
		mu := calc.Moment("Moment with the vehicle multiplied",
			"M_u = M_D + k*γ_LL*M_LL",
			p.deadMoment, k, gamma, moment)
		vu := calc.Force("Shear with the vehicle multiplied",
			"V_u = V_D + k*γ_LL*V_LL",
			p.deadShear, k, gamma, force)
		return calc.Number("Rating factor in shear",
			"RF = max(φ_cs*V_r - V_D, 0)/(γ_LL*V_LL)",
			p.factors.Shear.As("φ_cs"), p.Shear(mu, vu).As("V_r"), p.deadShear, gamma, force).Under(p.factors.Clause)
	}
	if math.IsInf(ceiling, 1) {
		ceiling = 2*rated(0).V + 1
	}
	last := rated(ceiling)
	if last.V >= ceiling {
		return sheet.Value{}
	}
	// The secant method takes about half the trials of the bracketed search, which remains for a kink.
	before, missed, scale := ceiling, last.V-ceiling, last.V
	for range 7 {
		v := rated(scale)
		miss := v.V - scale
		if math.Abs(miss) < 1e-11 {
			return v
		}
		before, missed, scale = scale, miss, min(max(scale-miss*(scale-before)/(miss-missed), 0), ceiling)
	}
	scale, _ = numeric.Root(0, ceiling, func(scale float64) float64 {
		return rated(scale).V - scale
	}) // never negative at 0
	return rated(scale)
}
