package posttensioned

import (
	"math"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
)

// inEndZone is true in the outer quarters of a span. The quarter points themselves have the span's links.
func (g *girder) inEndZone(at *station) bool {
	return math.Abs((at.x-g.supports[at.span])/g.span(at.span)-0.5) > 0.25+1e-9
}

// designShear is the greatest shear on the concrete and links, and whether the least traffic effect gives it.
// The tendon helps least after its losses, and hinders most before them.
func (g *girder) designShear(at *station) (shear sheet.Value, least bool) {
	var worst struct {
		size  float64
		sense face
		when  stage
	}
	for _, sense := range faces {
		for when := range stages {
			prestress := at.prestress[when].force.V*math.Sin(math.Atan(at.slope.V)) +
				g.restraints[when][at.span].shear.V
			if size := math.Abs(at.shear.combined[sense].Ultimate.V +
				g.code.PrestressFactor.V*prestress); size > worst.size {
				worst.size, worst.sense, worst.when = size, sense, when
			}
		}
	}
	shear = calc.Force("Design shear",
		"V_Ed = abs(V_d + γ_P*(P*sin(atan(α_p)) + V_2))",
		at.shear.combined[worst.sense].Ultimate.As("V_d"), g.code.PrestressFactor.As("γ_P"),
		at.prestress[worst.when].force.As("P"), at.slope, g.restraints[worst.when][at.span].shear).
		Under(g.code.Clauses.Ultimate)
	least = worst.sense == top
	return shear, least
}

// web describes a station in shear. Its tension chord is at the face that the design moments stretch most.
func (g *girder) web(at *station) Web {
	code, st := &g.code, &g.steel
	compression := func(when stage) sheet.Value {
		return calc.Stress("Mean compression",
			"σ_cp = γ_P*P/A",
			code.PrestressFactor.As("γ_P"), at.prestress[when].force.As("P"), at.gross.area).Under(code.Clauses.Shear)
	}
	chord := bottom
	if -at.resistance[top].demand.V > at.resistance[bottom].demand.V {
		chord = top
	}
	b := &at.resistance[chord]
	w := Web{
		Width: at.gross.web, Ducts: st.ductsWidth, Depth: st.barDepth, Steel: st.barArea[chord], Links: st.linkArea,
		Spacing:     st.linkSpacing,
		Compression: compression(final), Early: compression(initial),
	}
	if g.inEndZone(at) {
		w.Spacing = st.endSpacing
	}
	if b.tendonDepth.V > g.dims.depth.V/2 {
		w.Steel = calc.Area("Bonded steel in the tension half",
			"A_sl = A_s + A_p",
			st.barArea[chord], st.area)
		w.Depth = calc.Size("Depth of the tension steel",
			"d = (A_s*d_s + A_p*d_p)/A_sl",
			st.barArea[chord], st.barDepth, st.area, b.tendonDepth, w.Steel)
	}
	stress := g.faceStress(at, chord, at.moment.combined[chord].Ultimate.V, state{final, code.PrestressFactor})
	if stress > code.Fctd.V && b.resultant.IsSet() {
		w.Lever = calc.Size("Lever arm in bending",
			"z_M = d - a",
			w.Depth.As("d"), b.resultant)
	}
	return w
}

func (g *girder) checkShear(part *sheet.Part) {
	clauses := &g.code.Clauses
	least := sheet.Check{ID: "links.area", Title: "Least area of links", Clause: clauses.Links, Placed: true}
	widest := sheet.Check{ID: "links.spacing", Title: "Spacing of the links", Clause: clauses.Links, Placed: true}
	perLength := func(spacing sheet.Value) sheet.Value {
		return calc.AreaPerWidth("Area of links per length",
			"a_sw = A_sw/s",
			g.steel.linkArea, spacing)
	}
	inSpan, atEnd := perLength(g.steel.linkSpacing), perLength(g.steel.endSpacing)
	check := g.along("shear", "Shear resistance", clauses.Shear, func(at *station) sheet.Case {
		web, provided := g.web(at), inSpan
		if g.inEndZone(at) {
			provided = atEnd
		}
		demand, isLeast := g.designShear(at)
		web.Shear = demand
		resistance := g.rules.Shear(web)
		at.addedMoment = resistance.AddedMoment
		least.Cases = append(least.Cases, sheet.Case{X: at.x, Demand: resistance.MinLinks, Capacity: provided})
		widest.Cases = append(widest.Cases, sheet.Case{X: at.x, Demand: web.Spacing, Capacity: resistance.MaxSpacing})
		return sheet.Case{Demand: demand, Capacity: resistance.Shear, Loading: g.loading(beam.Shear, at, isLeast)}
	})
	part.Add(check)
	part.Add(least)
	part.Add(widest)
	worst, group := check.Worst(), part.Group("Ultimate shear")
	group.Add("shear.demand", g.placed("Design shear", worst.Demand, worst.X))
	group.Add("shear.resistance", g.placed("Shear resistance", worst.Capacity, worst.X))
}

// checkLegs spaces the legs of a link evenly across the widest web.
func (g *girder) checkLegs(part *sheet.Part) {
	st := &g.steel
	part.Require("links.legs", "Spacing of the links' legs across the web", g.code.Clauses.Links,
		calc.Size("Spacing of the legs",
			"s_t = (b_w - 2*c - φ_link)/(n_leg - 1)",
			g.dims.pierWeb, st.covers.Link.As("c"), st.link, st.legs), g.rules.MaxLegSpacing(st.barDepth))
}

// checkChords adds the tension from shear to the design moment, up to the nearest peak of that moment.
func (g *girder) checkChords(part *sheet.Part) {
	// A sagging peak serves its span, and a hogging peak its half of the span.
	region := func(at *station, f face) int {
		if f == top && at.x-g.supports[at.span] > g.span(at.span)/2 {
			return 2*at.span + 1
		}
		return 2 * at.span
	}
	peaks := make([][2]sheet.Value, 2*g.spanCount())
	for _, at := range g.stations {
		for _, f := range faces {
			if peak, demand := &peaks[region(at, f)][f],
				at.resistance[f].demand; !peak.IsSet() || f.sense()*(demand.V-peak.V) > 0 {
				*peak = demand
			}
		}
	}
	part.Add(g.along("flexure.with_shear", "Bending with the tension from shear", g.code.Clauses.Shear,
		func(at *station) sheet.Case {
			worst, most := bottom, math.Inf(-1)
			for _, f := range faces {
				b := &at.resistance[f]
				if ratio := min(f.sense()*b.demand.V+at.addedMoment.V,
					f.sense()*peaks[region(at, f)][f].V) / max(f.sense()*b.moment.V, 1e-9); ratio > most {
					worst, most = f, ratio
				}
			}
			b := &at.resistance[worst]
			return sheet.Case{
				Demand: calc.Moment("Size of the "+[...]string{"sagging", "hogging"}[worst]+" moment, with shear",
					[...]string{"M = min(M_Ed + ΔM, M_peak)", "M = min(ΔM - M_Ed, -M_peak)"}[worst],
					b.demand, at.addedMoment.As("ΔM"), peaks[region(at, worst)][worst].As("M_peak")).
					Under(g.code.Clauses.Shear),
				Capacity: calc.Moment("Size of the resistance",
					[...]string{"M = M_Rd", "M = -M_Rd"}[worst],
					b.moment),
			}
		}))
}
