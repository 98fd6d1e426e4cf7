package aashto2017

import (
	"github.com/spanwise/spanwise/engine/internal/mechanics/material"
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/internal/member/pretensioned"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	strandLimitClause   sheet.Clause = "AASHTO LRFD 5.9.2.2"
	transferLimitClause sheet.Clause = "AASHTO LRFD 5.9.2.3.1"
	serviceLimitClause  sheet.Clause = "AASHTO LRFD 5.9.2.3.2"
	strandFlexureClause sheet.Clause = "AASHTO LRFD 5.6.3.2"
	strandBondClause    sheet.Clause = "AASHTO LRFD 5.9.4.3"
	girderJointClause   sheet.Clause = "AASHTO LRFD 5.7.4"
	splittingClause     sheet.Clause = "AASHTO LRFD 5.9.4.4.1"

	debondingClause       = "AASHTO LRFD 5.9.4.3.3" + sheet.Unconfirmed
	confinementClause     = "AASHTO LRFD 5.9.4.4.2" + sheet.Unconfirmed
	girderSkinClause      = "AASHTO LRFD 5.10.6" + sheet.Unconfirmed
	girderCrackingClause  = "AASHTO LRFD 5.6.3.3" + sheet.Unconfirmed
	concreteFatigueClause = "AASHTO LRFD 5.5.3.1" + sheet.Unconfirmed
)

// Pretensioned is the specification's rules for a pretensioned girder.
type Pretensioned struct{}

// Modulus is that of 5.4.2.4.
func (Pretensioned) Modulus(strength, unitWeight sheet.Value) sheet.Value {
	return ConcreteModulus(strength, unitWeight)
}

// Criteria gives the combinations and the limits.
func (Pretensioned) Criteria(part *sheet.Part, g *pretensioned.Girder) (c pretensioned.Criteria, err error) {
	c.Ultimate, c.Min = StrengthI(g.Layout.Design.Girders.Loading.Modifier)
	c.CompressionLive.Axles = girders.Factor("traffic, Service I", "γ_LL", 1, combinationClause)
	c.TensionLive.Axles = girders.Factor("traffic, Service III", "γ_LL", 0.8, combinationClause)
	if g.Input.Losses.Method == "refined" && g.Input.Method.Sections == "transformed" {
		c.TensionLive.Axles = girders.Factor("traffic, Service III", "γ_LL", 1, combinationClause+sheet.Unconfirmed).Because("The refined losses are used together with elastic gains.")
	}
	strand, tension := "f_lim = 0.7*f_pu", "f_lim[ksi] = min(0.19*λ*sqrt(f'_c[ksi]), 0.6)"
	if g.Strand.LowRelaxation {
		strand = "f_lim = 0.75*f_pu"
	}
	if g.Input.Method.Exposure == "severe" {
		tension = "f_lim[ksi] = min(0.0948*λ*sqrt(f'_c[ksi]), 0.3)"
	}
	g.Evaluate([]pretensioned.Formula{
		{To: &c.StrandAtTransfer, Title: "Limit on strand stress before transfer", Text: strand, Kind: unit.Stress, Clause: strandLimitClause},
		{To: &c.StrandInService, Title: "Limit on strand stress after losses", Text: "f_lim = 0.8*f_py", Kind: unit.Stress, Clause: strandLimitClause},
		{To: &c.TransferLength, Title: "Transfer length", Text: "l_t = 60*d_b", Kind: unit.Size, Clause: strandBondClause},
		{To: &c.TransferCompression, Title: "Limit on compression at transfer", Text: "f_lim = -0.65*f'_ci", Kind: unit.Stress, Clause: transferLimitClause},
		{To: &c.TransferTension, Title: "Limit on tension at transfer", Text: "f_lim[ksi] = min(0.0948*λ*sqrt(f'_ci[ksi]), 0.2)", Kind: unit.Stress, Clause: transferLimitClause},
		{To: &c.BondedTension, Title: "Limit on tension where bars carry it", Text: "f_lim[ksi] = 0.24*λ*sqrt(f'_ci[ksi])", Kind: unit.Stress, Clause: transferLimitClause},
		{To: &c.BarStress, Title: "Stress in the top bars", Text: "f_s = min(0.5*f_y, 30[ksi])", Kind: unit.Stress, Clause: transferLimitClause + sheet.Unconfirmed},
		{To: &c.Tension, Title: "Limit on tension in service", Text: tension, Kind: unit.Stress, Clause: serviceLimitClause},
		{To: &c.Compression, Title: "Limit on compression in service", Text: "f_lim = -0.6*f'_c", Kind: unit.Stress, Clause: serviceLimitClause},
		{To: &c.PermanentCompression, Title: "Limit on permanent compression", Text: "f_lim = -0.45*f'_c", Kind: unit.Stress, Clause: serviceLimitClause},
		{To: &c.DeckCompression, Title: "Limit on compression in the deck", Text: "f_lim = -0.6*f'_d", Kind: unit.Stress, Clause: serviceLimitClause},
		{To: &c.StrandTypeFactor, Title: "Factor for the type of strand", Text: "k = 2*(1.04 - f_py/f_pu)", Clause: "AASHTO LRFD 5.6.3.1.1"},
		{To: &c.MaxNeutralAxis, Title: "Neutral axis of a compression-controlled section", Text: "ξ_lim = 0.003/(0.003 + 0.002)", Clause: "AASHTO LRFD 5.6.2.1"},
		{To: &c.FatigueCompression, Title: "Limit on compression for fatigue", Text: "f_lim = -0.4*f'_c", Kind: unit.Stress, Clause: concreteFatigueClause},
		{To: &c.StrandRange, Title: "Limit on stress range in straight strands", Text: "Δf_lim = 18[ksi]", Kind: unit.Stress, Clause: "AASHTO LRFD 5.5.3.3"},
		{To: &c.BentStrandRange, Title: "Limit on stress range at a hold-down", Text: "Δf_lim = 10[ksi]", Kind: unit.Stress, Clause: "AASHTO LRFD 5.5.3.3"},
		{To: &c.DeflectionRatio, Title: "Span over live deflection", Text: "r = 800", Clause: "AASHTO LRFD 2.5.2.6.2"},
		{To: &c.MinDepth, Title: "Least depth with the deck", Text: "h_min = 0.045*L", Kind: unit.Size, Clause: "AASHTO LRFD 2.5.2.6.3"},
		{To: &c.SplittingReach, Title: "Length of the end zone", Text: "l = h/4", Kind: unit.Size, Clause: splittingClause},
		{To: &c.ConfinementReach, Title: "Length to be confined", Text: "l = 1.5*h", Kind: unit.Size, Clause: confinementClause},
		{To: &c.ConfinementSpacing, Title: "Greatest spacing of the ties", Text: "s_max = 6[in]", Kind: unit.Size, Clause: confinementClause},
		{To: &c.Debonded, Title: "Most strands debonded", Text: "r_max = 0.25", Kind: unit.Percent, Clause: debondingClause},
		{To: &c.DebondedInRow, Title: "Most of a row debonded", Text: "r_max = 0.4", Kind: unit.Percent, Clause: debondingClause},
		{To: &c.DebondedTogether, Title: "Most debonding to end at one place", Text: "r_max = 0.4", Kind: unit.Percent, Clause: debondingClause},
		{To: &c.Skin, Title: "Temperature steel on each face", Kind: unit.AreaPerWidth, Clause: girderSkinClause,
			Text: "a_s[in2/ft] = min(max(1.3*b_w[in]*h[in]/(2*(b_w[in] + h[in])*f_y[ksi]), 0.11), 0.6)"},
		{To: &c.SkinSpacing, Title: "Greatest spacing of temperature bars", Text: "s_max = min(3*b_w, 18[in])", Kind: unit.Size, Clause: girderSkinClause},
		{To: &c.SkinPrestress, Title: "Prestress that replaces temperature bars", Text: "f_min = 0.15[ksi]", Kind: unit.Stress, Clause: girderSkinClause},
	}, DensityFactor(g.Concrete.UnitWeight))
	c.Flexure, c.FatigueFactor, c.StrandRangeWaived = strandFlexureClause, FatigueI(), true
	c.StrandLaw = material.Strand(g.Strand.Modulus.V, g.Strand.Yield.V, g.Strand.Strength.V)
	remarkOnPretensioning(part, g)

	fatigue, err := FatigueTruck(g.Traffic)
	if err != nil {
		return c, err
	}
	if c.Fatigue, err = g.Layout.TrafficOf(fatigue); err != nil {
		return c, err
	}
	deflection, err := DeflectionLoad(g.Traffic)
	if err != nil {
		return c, err
	}
	c.Deflection, err = g.Layout.TrafficOf(deflection)
	return c, err
}

func remarkOnPretensioning(part *sheet.Part, g *pretensioned.Girder) {
	part.Assume("The specification sets no greatest amount of steel and lowers φ instead. The check of greatest steel refuses only a compression-controlled section.")
	part.Assume("The stress range in the strands is that of the uncracked section. The specification waives it for a girder that meets Service III.")
	part.Omit("Strength II and the other strength combinations, and the reduction φw of the compression limit for slender flanges.")
	if g.Concrete.Strength.V > 10*unit.Ksi*(1+1e-9) {
		part.Omit("The principal tension in the web, which AASHTO LRFD 5.9.2.3.3 limits where f′c is above 10 ksi.")
	}
	if own := g.Layout.Design.Girders.Concrete; own.Ec == nil || own.Eci == nil {
		part.Assume("The concrete's modulus is found from its unit weight as given, so it errs high where that weight includes the steel.")
	}
	if g.Input.Losses.LongTerm != nil {
		return
	}
	part.Assume("Long-term losses are by the " + g.Input.Losses.Method + " method.")
	if g.Input.Losses.Method == "approximate" && (lightweight(g.Concrete) || g.Webs > 1) {
		part.Warn("The approximate long-term loss is meant for I-girders of normal-weight concrete. Choose the refined method for this girder.")
	}
}

func lightweight(c girders.Concrete) bool {
	return c.UnitWeight.V < 0.135*unit.Kip/(unit.Foot*unit.Foot*unit.Foot)
}

// EffectiveWidth is the tributary width.
func (Pretensioned) EffectiveWidth(_ *pretensioned.Girder, line girders.Line) sheet.Value {
	return sheet.Calc("Effective width of the slab", "b = b_t", unit.Length, "AASHTO LRFD 4.6.2.6.1", line.Tributary)
}

// Distribute uses the formulas for a concrete deck on precast girders.
func (Pretensioned) Distribute(part *sheet.Part, g *pretensioned.Girder, line girders.Line) girders.Distribution {
	ratio := sheet.Calc("Modulus of the girder over that of the deck", "n = E_c/E_d", unit.Number, "", g.Concrete.Modulus, g.Deck.Modulus)
	offset := sheet.Calc("Between the centroids of girder and slab", "e_g = h_c - t_s/2 - y_b", unit.Size, "", g.Overall, g.Layout.Slab, g.Section.Centroid)
	return Distribute(part, g.Layout, line, LongitudinalStiffness(ratio, g.Section.Inertia, g.Section.Area, offset))
}

// Development is the length of 5.9.4.3.2, and of 5.9.4.3.3 for a debonded strand.
func (Pretensioned) Development(g *pretensioned.Girder, p *pretensioned.Prestress, stress sheet.Value, debonded bool) sheet.Value {
	title, kappa, why := "Development length", 1.6, "The girder is more than 24 in deep."
	if debonded {
		title = "Development length of a debonded strand"
		kappa = 2
		why = "The strand is debonded, and tension is allowed in service."
	} else if g.Height.V <= 24*unit.Inch+girders.Slack {
		kappa, why = 1, "The girder is no more than 24 in deep."
	}
	return sheet.Calc(title, "l_d[in] = κ*(f_ps[ksi] - 2/3*f_pe[ksi])*d_b[in]", unit.Size, strandBondClause,
		sheet.Given("Factor on the development length", "κ", kappa, unit.Number).Because(why), stress, p.Effective, g.Strand.Diameter)
}

// Block is that of 5.6.2.2.
func (Pretensioned) Block(strength sheet.Value) pretensioned.Block {
	return pretensioned.Block{
		Intensity: sheet.Calc("Stress in the block", "f_cb = α_1*f'_c", unit.Stress, "AASHTO LRFD 5.6.2.2", Alpha1(strength), strength.As("f'_c")),
		Depth:     Beta1(strength), Strain: CrushingStrain,
	}
}

// FlexureFactor falls from 1 as the section becomes compression-controlled.
func (Pretensioned) FlexureFactor(neutralAxis, deepest sheet.Value) sheet.Value {
	return FlexureFactor(NetTensileStrain(neutralAxis, deepest), true)
}

// MinResistance is the lesser of the factored cracking moment and 1.33 times the demand.
func (Pretensioned) MinResistance(g *pretensioned.Girder, c pretensioned.Cracking) sheet.Value {
	cracking := sheet.Calc("Factored cracking moment", "M_cr = (1.6*f_r + 1.1*f_cpe)*S_bc - M_nc*(S_bc/S_b - 1)", unit.Moment, girderCrackingClause,
		Rupture(g.Concrete.Strength, g.Concrete.UnitWeight), c.Precompression, c.Composite, c.NoncompositeMoment, c.Modulus)
	return sheet.Calc("Least flexural resistance", "M_min = min(M_cr, 1.33*M_u)", unit.Moment, girderCrackingClause, cracking, c.Factored)
}

// ShearDepth is dv.
func (Pretensioned) ShearDepth(steel, block, height sheet.Value) sheet.Value {
	return ShearDepth(steel, block, height)
}

// Shear is the general procedure.
func (Pretensioned) Shear(w girders.Web) girders.ShearResistance { return Shear(w) }

// Interface is cohesion and friction over the top flange. The weight of the deck is not counted as clamping.
func (Pretensioned) Interface(g *pretensioned.Girder, w girders.Web) (j pretensioned.InterfaceShear) {
	rough := g.Input.Details.Top == "roughened"
	surface := [...]float64{0.075, 0.6, 0.2, 0.8}
	if rough {
		surface = [...]float64{0.28, 1, 0.3, 1.8}
		if lightweight(g.Concrete) || lightweight(g.Deck) {
			surface[3] = 1.3
		}
	}
	j.Demand = sheet.Calc("Shear flow at the joint", "q_u = V_u/d_v", unit.LineLoad, girderJointClause, w.Shear.As("V_u"), w.Depth.As("d_v"))
	in := []sheet.Value{
		sheet.Given("Cohesion", "c", surface[0]*unit.Ksi, unit.Stress), sheet.Given("Friction factor", "μ", surface[1], unit.Number),
		sheet.Given("Limit as a part of the strength", "K_1", surface[2], unit.Number), sheet.Given("Limit on the shear stress", "K_2", surface[3]*unit.Ksi, unit.Stress),
		sheet.Calc("Yield stress that counts at the joint", "f_yj = min(f_y, 60[ksi])", unit.Stress, girderJointClause, g.BarYield),
		shearFactor(w), g.TopWidth, w.Stirrups.Area, w.Stirrups.Spacing, g.Weaker().Strength.As("f'_c"), j.Demand, g.Height,
	}
	j.Resistance = sheet.Calc("Resistance of the joint", "q_r = φ_v*min(c*b_top + μ*A_v*f_yj/s, K_1*f'_c*b_top, K_2*b_top)", unit.LineLoad, girderJointClause, in...)
	j.MaxSpacing = sheet.Calc("Greatest spacing across the joint", "s_max = min(h, 48[in])", unit.Size, girderJointClause, in...)
	if !rough || j.Demand.V >= 0.21*unit.Ksi*g.TopWidth.V { // below that stress a roughened joint needs no minimum
		j.Min = sheet.Calc("Least steel across the joint", "a_min = min(0.05[ksi]*b_top, max(1.33*q_u/φ_v - c*b_top, 0)/μ)/f_yj", unit.AreaPerWidth, girderJointClause, in...)
	}
	return j
}

// Splitting takes 4 % of the prestress at 20 ksi.
func (Pretensioned) Splitting(_ *pretensioned.Girder, strandArea, stress sheet.Value) sheet.Value {
	return sheet.Calc("Splitting steel needed", "A_s = 0.04*A_ps*f_pbt/20[ksi]", unit.Area, splittingClause, strandArea, stress)
}
