package csa2014

import (
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/mechanics/rc"
	"github.com/spanwise/spanwise/engine/internal/member/deck"
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	clauseSlabMoment sheet.Clause = "CSA S6-14 5.7.1.2" + sheet.Unconfirmed
	clauseSlabWheel  sheet.Clause = "CSA S6-14 3.8.3, 3.8.4.5.3"
	clauseSlabCracks sheet.Clause = "CSA S6-14 8.12.3" + sheet.Unconfirmed
	clauseSlabSteel  sheet.Clause = "CSA S6-14 8.12.6" + sheet.Unconfirmed
)

// Deck holds the rules for a slab designed for flexure, not by the empirical method.
type Deck struct{}

// Modulus is that of 8.4.1.7.
func (Deck) Modulus(fc, unitWeight sheet.Value) sheet.Value {
	return concreteModulus(fc, unitWeight)
}

func slabCracking(m rc.Materials) sheet.Value {
	return crackingStrength(girders.Concrete{Strength: m.Fc, UnitWeight: m.UnitWeight})
}

// TensileStrength is the cracking strength.
func (Deck) TensileStrength(m rc.Materials) sheet.Value { return slabCracking(m) }

// Loading has the simplified elastic formula between the girders, and wheels for the overhang, shear and deflection.
func (Deck) Loading(l *deck.Layout) deck.Loading {
	wheel, pair := sheet.Given("Heaviest wheel of the truck", "P_w", 87.5, unit.Force), 62.5
	for _, lane := range l.Design.Lanes() {
		if lane.Model == "cl625-ont" || lane.Model == "cl625-ont-truck" {
			pair = 70
		}
	}
	lanes := 1
	for _, width := range [...]float64{6, 10} {
		if l.Roadway.V > width {
			lanes++
		}
	}
	single := deck.Wheels{
		Name: "heaviest axle", Load: calc.Force("Wheel with its dynamic allowance",
			"P = 1.4*P_w",
			wheel).Under(clauseSlabWheel),
		WheelGauge: 1.8, VehicleSpacing: 3, Clearance: 0.6, EdgeClearance: 0.3,
		Abreast: deck.Abreast(lanes, 1, 0.9, 0.8),
	}
	tandem := single
	tandem.Name, tandem.Length = "pair of axles", sheet.Given("Between the axles", "l_a", 1.2, unit.Length)
	tandem.Load = calc.Force("Two wheels with their dynamic allowance",
		"P = 2*1.3*P_w",
		sheet.Given("Wheel of axles 2 and 3", "P_w", pair, unit.Force)).Under(clauseSlabWheel)
	return deck.Loading{
		Wheels: []deck.Wheels{single, tandem}, StripWidth: l.EquivalentStrips(""), Section: l.MidFlange(""),
		Formula: func(span sheet.Value) sheet.Value {
			return calc.MomentPerWidth("Live moment",
				"M_LL = k_c*(S_e[m] + 0.6)*P/10",
				l.Continuity(), span, single.Load).Under(clauseSlabMoment)
		},
		Tyre: deck.NewTyre(single.Load, 0.6, 0.25, "CSA S6-14 3.8.3"+sheet.Unconfirmed),
		Factors: deck.Factors{
			Components: 1.2, MinComponents: 0.9, Surfacing: 1.5, MinSurfacing: 0.65, Live: 1.7, ServiceLive: 0.9,
			Clause: "CSA S6-14 3.5.1" + sheet.Unconfirmed,
		},
	}
}

// Detailing follows section 8.
func (Deck) Detailing(l *deck.Layout) deck.Detailing {
	const cover = "CSA S6-14 8.11.2.2" + sheet.Unconfirmed
	return deck.Detailing{
		Span:        slabSpan(l),
		Thickness:   deck.Limit("Least thickness", "h_min", 175, "CSA S6-14 8.18.2"+sheet.Unconfirmed),
		TopCover:    deck.Limit("Least top cover", "c_min", 60, cover),
		BottomCover: deck.Limit("Least bottom cover", "c_min", 40, cover),
		Spacing: calc.Size("Widest spacing",
			"s_max = min(1.5*h, 450[mm])",
			l.Thickness).Under("CSA S6-14 8.14.2" + sheet.Unconfirmed),
		SecondarySpacing: deck.Limit("Widest spacing along the bridge", "s_max", 300, clauseSlabSteel),
		Distribution: func(span sheet.Value) sheet.Value {
			return calc.Percent("Share of the bottom steel",
				"p = min(1.2/sqrt(S_e[m]), 0.67)",
				span).Under("CSA S6-14 8.18.7" + sheet.Unconfirmed)
		},
		Temperature: sheet.Given("Least shrinkage and temperature steel", "A_t", 500e-6, unit.AreaPerWidth).
			Under(clauseSlabSteel),
		Deflection: calc.Size("Greatest deflection",
			"δ_max = S/1000",
			l.Spacing).Under(customaryLimit),
	}
}

// slabSpan stops short of each web by the depth of the flange there, as Eren reads the code's figure.
func slabSpan(l *deck.Layout) sheet.Value {
	if l.FlangeRoot.V == 0 {
		return l.SpanBetweenFlanges(clauseSlabMoment)
	}
	return calc.Length("Effective span",
		"S_e = max(S - b_w - 2*t_f, h)",
		l.Spacing, l.Web, l.FlangeRoot, l.Thickness).Under(clauseSlabMoment).
		Because("It stops short of each web by the depth of the flange there, as Eren (2020) reads the code's figure.")
}

// Flexure factors the materials.
func (Deck) Flexure(s rc.Slab) (sheet.Value, sheet.Case) {
	alpha, beta := blockFactors(s.Fc)
	bending := s.Bend(rc.Block{
		Concrete: calc.Stress("Factored stress in the block",
			"f_cd = 0.75*α_1*f'_c",
			alpha.As("α_1"), s.Fc).Under(blockClause),
		Steel: calc.Stress("Factored yield strength",
			"f_yd = 0.9*f_y",
			s.Fy).Under("CSA S6-14 8.4.6" + sheet.Unconfirmed),
		Depth: beta, Strain: sheet.Given("Crushing strain", "ε_cu", crushingStrain, unit.Strain), Clause: blockClause,
	})
	return calc.MomentPerWidth("Factored resistance",
			"M_r = M_n",
			bending.Moment).Under(blockClause),
		rc.AxisLimit(bending.Axis, s.Depth, 0.5, "CSA S6-14 8.8.4.5"+sheet.Unconfirmed)
}

// Minimum keeps the slab from failing as it cracks.
func (Deck) Minimum(s rc.Slab, factored, resistance sheet.Value) sheet.Case {
	least := calc.MomentPerWidth("Least resistance",
		"M_min = min(1.2*M_cr, 4/3*M_u)",
		s.CrackingMoment(slabCracking(s.Materials)), factored).Under("CSA S6-14 8.8.4.3" + sheet.Unconfirmed)
	return sheet.Case{Demand: least, Capacity: resistance}
}

// Cracking limits the crack width, for bars without a coating.
func (Deck) Cracking(s rc.Slab, _, service sheet.Value, salted bool) (sheet.Case, sheet.Value) {
	ratio := calc.Number("Ratio of the bars to the concrete around them",
		"ρ_c = A_s/min(2.5*(h - d), (h - x)/3)",
		s.Area, s.Thickness, s.Depth, s.Axis()).Under(clauseSlabCracks)
	apart := calc.Size("Mean spacing of the cracks",
		"s_rm = 50[mm] + 0.25*0.5*d_b/ρ_c",
		s.Diameter, ratio).Under(clauseSlabCracks)
	strain := calc.Strain("Mean strain of the bars",
		"ε_sm = f_s/E_s*(1 - (f_w/max(f_s, f_w))^2)",
		s.Stress(service), s.Es, s.Stress(s.CrackingMoment(slabCracking(s.Materials))).As("f_w")).
		Under(clauseSlabCracks)
	limit := 0.35
	if salted {
		limit = 0.25
	}
	return sheet.Case{
		Demand: calc.Size("Crack width",
			"w = 1.7*s_rm*ε_sm",
			apart, strain).Under(clauseSlabCracks),
		Capacity: deck.Limit("Greatest crack width", "w_max", limit, clauseSlabCracks),
	}, sheet.Value{}
}

// OneWayShear is by the simplified method, for a slab without stirrups.
func (Deck) OneWayShear(s rc.Slab) (sheet.Value, bool) {
	const clause = "CSA S6-14 8.9.3" + sheet.Unconfirmed
	depth := calc.Size("Shear depth",
		"d_v = max(0.9*d, 0.72*h)",
		s.Depth, s.Thickness).Under(clause)
	return calc.LineLoad("Shear resistance of the strip",
		"V_r = 2.5*230/(1000 + d_v[mm])*0.75*min(f_cr, 3.2[MPa])*d_v",
		depth, slabCracking(s.Materials).As("f_cr")).Under(clause), false
}

// Punching is two-way shear around the tyre.
func (Deck) Punching(across, along rc.Slab, tyre deck.Tyre) sheet.Value {
	depth := rc.MeanDepth(across, along)
	return calc.Force("Punching resistance",
		"V_r = 0.75*min(f_cr, 3.2[MPa])*b_o*d",
		slabCracking(across.Materials).As("f_cr"), rc.Perimeter(tyre.Across, tyre.Along, depth), depth).
		Under("CSA S6-14 8.9.4" + sheet.Unconfirmed)
}

// Remark states where the sheet departs from the code's own method.
func (Deck) Remark(l *deck.Layout, part *sheet.Part) {
	part.Assume("The overhang, shear and deflection use wheels on the equivalent strips of AASHTO LRFD, in place of " +
		"this code's charts for cantilevers.")
	part.Assume("The effective span, the covers and the deflection limit are those of Eren (2020). " +
		"Confirm them against the code.")
	part.Omit("The doubled cantilever moment near an unstiffened end of the deck, and fatigue of the bars.")
	if units, between := l.Design.Units,
		l.Spacing.V-l.Flange.V; l.Design.Deck.Reinforcement.Span == nil && slabSpan(l).V < between-girders.Slack {
		part.Warn("The effective span is shorter than the " + units.Format(between, unit.Length) +
			" between the flanges, which would give a greater live moment. " +
			"Confirm it against the code's figure, or give it.")
	}
	if l.Spacing.V > 4 {
		part.Warn("The formula for the live moment is meant for girders up to about " +
			l.Design.Units.Format(4, unit.Length) + " apart.")
	}
}
