package eurocode

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/member/stayed"
	"github.com/spanwise/spanwise/engine/internal/member/steelfloor"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	columnStiffness    sheet.Clause = "EN 1992-1-1 5.8.7.2" + sheet.Unconfirmed
	columnImperfection sheet.Clause = "EN 1992-1-1 5.2 and 6.1(4)" + sheet.Unconfirmed
	columnBars         sheet.Clause = "EN 1992-1-1 9.5.2" + sheet.Unconfirmed
)

// SteelBridge is the Eurocode's rules for the preliminary design of arches and cable-stayed bridges.
type SteelBridge struct {
	Steel
	annex *Annex
}

// NewSteelBridge takes a design's national parameters and its structural steel.
func NewSteelBridge(d *design.Design, steel design.StructuralSteel) SteelBridge {
	return SteelBridge{NewSteel(steel), NewAnnex(d)}
}

// Traffic is Load Model 1.
func (c SteelBridge) Traffic(roadway sheet.Value, share steelfloor.Share, span float64) steelfloor.Traffic {
	placed := c.annex.PlaceLM1(roadway, share, span)
	return steelfloor.Traffic{
		Axle: placed.Axle, Uniform: placed.Uniform,
		Gap: sheet.Given("Between the axles of a tandem", "d", TandemGap, unit.Length).Under(ClauseLM1),
	}
}

// Ultimate is expression 6.10, with all permanent load as one source.
func (c SteelBridge) Ultimate(dead, traffic sheet.Value, sense float64) sheet.Value {
	factor := c.annex.GammaG
	if dead.V*sense < 0 {
		factor = c.annex.GammaGInf
	}
	return calc.Of(dead.Step().Kind, "Ultimate combination",
		"E_d = γ_G*E_G + γ_Q*E_Q",
		factor.As("γ_G"), dead.As("E_G"), c.annex.GammaQ, traffic.As("E_Q")).Under(ClauseUltimate)
}

// LoadFactors are γG,sup and γQ.
func (c SteelBridge) LoadFactors() (dead, traffic float64) { return c.annex.GammaG.V, c.annex.GammaQ.V }

// Piles rounds the load up to whole piles.
func (SteelBridge) Piles(load, resistance sheet.Value) sheet.Value {
	return PileCount(load, resistance)
}

// Column uses the rectangular block.
func (c SteelBridge) Column(fck, fyk sheet.Value) stayed.Column {
	concrete := c.annex.Concrete(fck)
	column := stayed.Column{
		Clause: ClauseBending, Strength: concrete.Fcd, BarStrength: c.annex.BarStrength(fyk), BarModulus: BarModulus(),
		Squashing: calc.Strain("Strain limit in pure compression",
			"ε_c3 = 0.00175 + 0.00055*max(f_ck[MPa] - 50, 0)/40",
			concrete.Fck).Under(clauseTable31),
		Characteristic: concrete.Fck, Modulus: concrete.Ecm, AmpleBars: 0.01,
	}
	column.BlockDepth, column.BlockStrength, column.Crushing = concrete.StressBlock()
	return column
}

// ColumnStiffness is the nominal stiffness with no creep, since dead load leaves a pylon all but straight.
func (SteelBridge) ColumnStiffness(c stayed.Column, area, bars, compression sheet.Value) sheet.Value {
	const title = "Share of the pylon's gross stiffness"
	factor := parameter("Partial factor on the modulus", "γ_cE", 1.2, columnStiffness)
	if bars.V >= c.AmpleBars*area.V {
		return calc.Number(title,
			"K = 0.3/γ_cE",
			factor).Under(columnStiffness).Because("The bars are at least 1 % of the section.")
	}
	return calc.Number(title,
		"K = min(sqrt(f_ck[MPa]/20)*min(0.3*N_Ed/(A_c*f_cd), 0.2)/γ_cE + E_s*A_s/(E_cm*A_c), 0.3/γ_cE)",
		c.Characteristic, compression, area, c.Strength, factor, c.BarModulus, bars, c.Modulus).Under(columnStiffness).
		Because("The bars are less than 1 % of the section, and are spread as its concrete is.")
}

// ColumnMoment leans the leg by 1 in 200 over its whole height, and keeps the least eccentricity.
func (SteelBridge) ColumnMoment(moment, compression, height, depth sheet.Value) sheet.Value {
	return calc.Moment("First-order moment with imperfections",
		"M_0Ed = max(M + max(N_Ed, 0[kN])*H/200, N_Ed*max(h/30, 20[mm]))",
		moment.As("M"), compression.As("N_Ed"), height.As("H"), depth.As("h")).Under(columnImperfection)
}

// ColumnBars gives the recommended limits, away from laps.
func (SteelBridge) ColumnBars(c stayed.Column, area, compression sheet.Value) (least, most sheet.Value) {
	area = area.As("A_c")
	least = calc.Area("Least area of bars",
		"A_s.min = max(0.1*N_Ed/f_yd, 0.002*A_c)",
		compression.As("N_Ed"), c.BarStrength, area).Under(columnBars)
	most = calc.Area("Greatest area of bars",
		"A_s.max = 0.04*A_c",
		area).Under(columnBars)
	return least, most
}
