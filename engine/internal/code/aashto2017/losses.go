package aashto2017

import (
	"github.com/spanwise/spanwise/engine/internal/member/pretensioned"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	approximateLossClause sheet.Clause = "AASHTO LRFD 5.9.3.3"
	lossBeforeDeckClause  sheet.Clause = "AASHTO LRFD 5.9.3.4.2"
	lossAfterDeckClause   sheet.Clause = "AASHTO LRFD 5.9.3.4.3"
	creepClause           sheet.Clause = "AASHTO LRFD 5.4.2.3"
)

// Ageing is one concrete as it creeps and shrinks.
type Ageing struct {
	Strength, Thickness, Humidity sheet.Value // at first loading; volume over surface; relative
}

func (a Ageing) factors(time sheet.Value) []sheet.Value {
	strength := a.Strength.As("f'_ci")
	return []sheet.Value{
		sheet.Calc("Factor for size", "k_s = max(1.45 - 0.13*v[in], 1)", unit.Number, creepClause, a.Thickness.As("v")),
		sheet.Calc("Factor for strength", "k_f = 5/(1 + f'_ci[ksi])", unit.Number, creepClause, strength),
		sheet.Calc("Factor for time", "k_td = t[d]/(12*(100 - 4*f'_ci[ksi])/(f'_ci[ksi] + 20) + t[d])", unit.Number, creepClause, time.As("t"), strength),
		a.Humidity.As("H"),
	}
}

// Creep is the coefficient for a load applied at an age and held for a time.
func (a Ageing) Creep(age, time sheet.Value) sheet.Value {
	return sheet.Calc("Creep coefficient", "ψ = 1.9*k_s*(1.56 - 0.8*H)*k_f*k_td*t_i[d]^(-0.118)", unit.Number, creepClause, append(a.factors(time), age.As("t_i"))...)
}

// Shrinkage is the strain after a time of drying.
func (a Ageing) Shrinkage(time sheet.Value) sheet.Value {
	return sheet.Calc("Shrinkage strain", "ε_sh = 0.00048*k_s*(2 - 1.4*H)*k_f*k_td", unit.Strain, creepClause, a.factors(time)...)
}

// LongTermLoss is by the approximate or the refined method.
func (Pretensioned) LongTermLoss(steps *sheet.Group, g *pretensioned.Girder, p *pretensioned.Prestress) sheet.Value {
	var creep, shrinkage, relaxation, gain sheet.Value
	total, clause := "Δf_pLT = Δf_pCR + Δf_pSR + Δf_pR", approximateLossClause
	if g.Input.Losses.Method == "refined" {
		creep, shrinkage, relaxation, gain = refinedLosses(steps, g, p)
		total, clause = total+" - Δf_pSS", "AASHTO LRFD 5.9.3.4"
	} else {
		var humidityFactor, strengthFactor sheet.Value
		relaxed := "Δf_pR = 10[ksi]"
		if g.Strand.LowRelaxation {
			relaxed = "Δf_pR = 2.4[ksi]"
		}
		g.Evaluate([]pretensioned.Formula{
			{To: &humidityFactor, Title: "Factor for humidity", Text: "γ_h = 1.7 - H", Clause: clause},
			{To: &strengthFactor, Title: "Factor for strength", Text: "γ_st = 5/(1 + f'_ci[ksi])", Clause: clause},
			{To: &creep, Title: "Loss by creep", Text: "Δf_pCR = 10*f_pbt*A_ps/A*γ_h*γ_st", Kind: unit.Stress, Clause: clause},
			{To: &shrinkage, Title: "Loss by shrinkage", Text: "Δf_pSR = 12[ksi]*γ_h*γ_st", Kind: unit.Stress, Clause: clause},
			{To: &relaxation, Title: "Loss by relaxation", Text: relaxed, Kind: unit.Stress, Clause: clause},
		}, p.BeforeTransfer, p.Area)
	}
	steps.Add("loss.creep", creep)
	steps.Add("loss.shrinkage", shrinkage)
	steps.Add("loss.relaxation", relaxation)
	if gain.IsSet() {
		steps.Add("loss.deck_gain", gain)
	}
	return sheet.Calc("Long-term loss", total, unit.Stress, clause, creep, shrinkage, relaxation, gain)
}

func refinedLosses(steps *sheet.Group, g *pretensioned.Girder, p *pretensioned.Prestress) (creep, shrinkage, relaxation, gain sheet.Value) {
	ages := g.Input.Losses
	transfer := sheet.Given("Age at transfer", "t_i", ages.TransferAge, unit.Time)
	cast := sheet.Given("Age when the deck is cast", "t_d", ages.DeckAge, unit.Time)
	final := sheet.Given("Final age", "t_f", ages.FinalAge, unit.Time)
	between := func(from, to sheet.Value) sheet.Value {
		return sheet.Calc("Time that passes", "t = t_2 - t_1", unit.Time, "", from.As("t_1"), to.As("t_2"))
	}
	early, late, life := between(transfer, cast), between(cast, final), between(transfer, final)
	girder := Ageing{g.AtTransfer.Strength, sheet.Calc("Volume over surface", "v = A/u", unit.Size, "", g.Section.Area, g.Perimeter), g.Humidity()}
	deck := Ageing{
		sheet.Calc("Strength of the deck at first loading", "f'_di = 0.8*f'_d", unit.Stress, creepClause, g.Deck.Strength),
		sheet.Calc("Volume over surface of the deck", "v = t_s/2", unit.Size, "", g.Layout.Slab), girder.Humidity,
	}
	limit := sheet.Given("Factor for the type of strand", "K_L", 7, unit.Number)
	if g.Strand.LowRelaxation {
		limit.V = 30
	}
	var first, step sheet.Value // step is only passed on to later formulas
	const before, after = lossBeforeDeckClause, lossAfterDeckClause
	g.Evaluate([]pretensioned.Formula{
		{To: &step, Title: "Section coefficient before the deck", Text: "K_id = 1/(1 + E_p/E_ci*A_ps/A*(1 + A*e^2/I)*(1 + 0.7*ψ_fi))", Clause: before},
		{To: &step, Title: "Shrinkage before the deck", Text: "Δf_SR = ε_di*E_p*K_id", Kind: unit.Stress, Clause: before},
		{To: &step, Title: "Creep before the deck", Text: "Δf_CR = E_p/E_ci*f_cgp*ψ_di*K_id", Kind: unit.Stress, Clause: before},
		{To: &step, Title: "Relaxation before the deck", Text: "Δf_R1 = f_pt/K_L*max(f_pt/f_py - 0.55, 0)", Kind: unit.Stress, Clause: before},
		{To: &first, Title: "Long-term loss until the deck is cast", Text: "Δf_id = Δf_SR + Δf_CR + Δf_R1", Kind: unit.Stress, Clause: before},
		{To: &step, Title: "Eccentricity in the composite section", Text: "e_pc = y_c - y_p", Kind: unit.Size},
		{To: &step, Title: "Section coefficient after the deck", Text: "K_df = 1/(1 + E_p/E_ci*A_ps/A_c*(1 + A_c*e_pc^2/I_c)*(1 + 0.7*ψ_fi))", Clause: after},
		{To: &step, Title: "Shrinkage after the deck", Text: "Δf_SD = (ε_fi - ε_di)*E_p*K_df", Kind: unit.Stress, Clause: after},
		{To: &step, Title: "Compression lost at the strands", Text: "Δf_cd = Δf_id*A_ps*(1/A + e^2/I) + f_cds", Kind: unit.Stress, Clause: after},
		{To: &step, Title: "Creep after the deck", Text: "Δf_CD = (E_p/E_ci*f_cgp*(ψ_fi - ψ_di) - E_p/E_c*Δf_cd*ψ_fd)*K_df", Kind: unit.Stress, Clause: after},
		{To: &step, Title: "Tension at the strands as the deck shrinks", Kind: unit.Stress, Clause: after,
			Text: "Δf_cdf = ε_d*b*t_s*E_d/(1 + 0.7*ψ_d)*(e_pc*(h_c - t_s/2 - y_c)/I_c - 1/A_c)"},
		{To: &gain, Title: "Gain as the deck shrinks", Text: "Δf_pSS = E_p/E_c*Δf_cdf*K_df*(1 + 0.7*ψ_fd)", Kind: unit.Stress, Clause: after},
		{To: &creep, Title: "Loss by creep", Text: "Δf_pCR = Δf_CR + Δf_CD", Kind: unit.Stress},
		{To: &shrinkage, Title: "Loss by shrinkage", Text: "Δf_pSR = Δf_SR + Δf_SD", Kind: unit.Stress},
		{To: &relaxation, Title: "Loss by relaxation", Text: "Δf_pR = 2*Δf_R1", Kind: unit.Stress, Clause: after},
	}, p.Area, p.Eccentricity, p.Height, p.AfterTransfer, p.Compression, p.DeadLoadRelief, p.Composite.Area, p.Composite.Centroid, p.Composite.Inertia, p.SlabWidth, limit,
		girder.Creep(transfer, life).As("ψ_fi"), girder.Creep(transfer, early).As("ψ_di"), girder.Creep(cast, late).As("ψ_fd"),
		girder.Shrinkage(life).As("ε_fi"), girder.Shrinkage(early).As("ε_di"),
		deck.Creep(sheet.Given("Age of the deck at first loading", "t_i", 1, unit.Time), late).As("ψ_d"), deck.Shrinkage(late).As("ε_d"))
	steps.Add("loss.before_deck", first)
	return creep, shrinkage, relaxation, gain
}
