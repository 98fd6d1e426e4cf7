package aashto2017

import (
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/member/assess"
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// Assessment predicts the tests of a pretensioned girder. Methods that later editions
// dropped or changed are those of 2012, and their clauses say so.
type Assessment struct{ Pretensioned }

const (
	crackingShearClause sheet.Clause = "AASHTO LRFD 2012, 5.8.3.4.3"
	nominalShearClause  sheet.Clause = "AASHTO LRFD 2012, 5.8.3.3"
	strutAndTieClause   sheet.Clause = "AASHTO LRFD 2012, 5.6.3"
	twoWayShearClause   sheet.Clause = "AASHTO LRFD 2012, 5.13.3.6.3"
)

// Rupture is that of 5.4.2.6.
func (Assessment) Rupture(c girders.Concrete) sheet.Value { return Rupture(c.Strength, c.UnitWeight) }

// DeflectionClause is that of the effective moment of inertia.
func (Assessment) DeflectionClause() sheet.Clause { return "AASHTO LRFD 2012, 5.7.3.6.2" }

// NominalShear takes the resistance factor out of the general procedure.
func (Assessment) NominalShear(w girders.Web) sheet.Value {
	return calc.Force("Shear strength by the general procedure",
		"V_n = V_r/φ_v",
		Shear(w).Resistance, shearFactor(w)).Under(ShearClause)
}

// aggregateFactors are on √f′c in shear, and in the modulus of rupture for V_ci.
func aggregateFactors(aggregate string, c girders.Concrete) (root, rupture sheet.Value) {
	note := "The aggregate is " + aggregate + "."
	if aggregate == "" {
		if aggregate, note = "normal", "From its unit weight, the concrete is of normal weight."; lightweight(c) {
			aggregate = "all-lightweight"
			note = "The concrete is light and its aggregate is not given, so it is taken as all-lightweight."
		}
	}
	factors := [2]float64{1, 0.2}
	switch aggregate {
	case "sand-lightweight":
		factors = [2]float64{0.85, 0.2}
	case "all-lightweight":
		factors = [2]float64{0.75, 0.17}
	}
	return sheet.Found("Factor for lightweight concrete", "λ", factors[0], unit.Number).
			Under("AASHTO LRFD 2012, 5.8.2.2").Because(note),
		sheet.Found("Factor in the modulus of rupture", "k_r", factors[1], unit.Number).
			Under("AASHTO LRFD 2012, 5.4.2.6" + sheet.Unconfirmed).Because(note)
}

// ShearByCracking is the simplified procedure, which the 2017 edition no longer has.
func (Assessment) ShearByCracking(w girders.Web, s assess.WebStresses) (r assess.CrackingShear) {
	lambda, factor := aggregateFactors(s.Aggregate, w.Concrete)
	fc, fpc := w.Concrete.Strength.As("f'_c"), s.Centroid.As("f_pc")
	root := calc.Stress("Root of the strength",
		"f_t[ksi] = λ*sqrt(f'_c[ksi])",
		lambda, fc).Under(crackingShearClause)
	rupture := calc.Stress("Modulus of rupture for shear",
		"f_r[ksi] = k_r*sqrt(f'_c[ksi])",
		factor, fc).Under(factor.Step().Clause)
	cracking := calc.Moment("Applied moment that cracks the section",
		"M_cre = S_c*(f_r + f_0)",
		s.Modulus.As("S_c"), rupture, s.Soffit.As("f_0")).Under(crackingShearClause)
	in := []sheet.Value{
		root, fc, fpc, cracking, s.DeadShear.As("V_d"), s.Arm.As("x"), w.Width.As("b_v"), w.Depth.As("d_v"),
		w.VerticalPrestress.As("V_p"),
	}
	r.Flexural = calc.Force("Shear at flexure-shear cracking",
		"V_ci = max(0.02*f_t*b_v*d_v + V_d + M_cre/x, 0.06*f_t*b_v*d_v)",
		in...).Under(crackingShearClause)
	r.Web = calc.Force("Shear at web-shear cracking",
		"V_cw = (0.06*f_t + 0.3*f_pc)*b_v*d_v + V_p",
		in...).Under(crackingShearClause)
	const slopeTitle = "Cotangent of the cracks' angle"
	slope := calc.Number(slopeTitle,
		"c_θ = min(1 + 3*f_pc[ksi]/f_t[ksi], 1.8)",
		fpc, root).Under(crackingShearClause).Because("The web cracks first.")
	if r.Flexural.V < r.Web.V {
		slope = sheet.Found(slopeTitle, "c_θ", 1, unit.Number, r.Flexural, r.Web).Under(crackingShearClause).
			Because("A flexural crack turns first.")
	}
	r.Steel = calc.Force("Shear in the stirrups",
		"V_s = A_v*f_y*d_v*c_θ/s",
		w.Stirrups.Area.As("A_v"), w.Stirrups.Yield.As("f_y"), w.Stirrups.Spacing.As("s"), w.Depth.As("d_v"), slope).
		Under(nominalShearClause)
	r.Nominal = calc.Force("Shear strength by Vci and Vcw (2012 edition)",
		"V_n = min(min(V_ci, V_cw) + V_s, 0.25*f'_c*b_v*d_v + V_p)",
		append(in[:len(in):len(in)], r.Flexural, r.Web, r.Steel)...).Under(nominalShearClause).
		Because("The vertical part of the prestress is already in Vcw.")
	return r
}

// StrutStress falls as the tie strains the concrete across the strut.
func (Assessment) StrutStress(strength, strain, angle sheet.Value) sheet.Value {
	across := calc.Number("Strain across the strut",
		"ε_1 = ε_s + (ε_s + 0.002)*cot(α)^2",
		strain.As("ε_s"), angle.As("α")).Under(strutAndTieClause)
	return calc.Stress("Strength of the strut's concrete",
		"f_cu = min(f'_c/(0.8 + 170*ε_1), 0.85*f'_c)",
		strength.As("f'_c"), across).Under(strutAndTieClause)
}

// NodeStress is lower where a tie is anchored.
func (Assessment) NodeStress(strength sheet.Value, anchorsTie bool) sheet.Value {
	formula := "f_ce = 0.85*f'_c"
	if anchorsTie {
		formula = "f_ce = 0.75*f'_c"
	}
	return calc.Stress("Strength of the node's concrete", formula, strength.As("f'_c")).Under(strutAndTieClause)
}

// Punching is two-way action on a perimeter at half the depth from the load.
func (Assessment) Punching(c girders.Concrete, length, width, depth sheet.Value) (plain, reduced sheet.Value) {
	in := []sheet.Value{length.As("l"), width.As("w"), depth.As("d_v")}
	perimeter := calc.Size("Critical perimeter",
		"b_o = 2*(l + w + 2*d_v)",
		in...).Under(twoWayShearClause)
	ratio := calc.Number("Long side over short side",
		"β_c = max(l/w, w/l)",
		in...).Under(twoWayShearClause)
	plain = calc.Force("Punching strength (2012 edition)",
		"V_n[kip] = min(0.063 + 0.126/β_c, 0.126)*sqrt(f'_c[ksi])*b_o[in]*d_v[in]",
		ratio, c.Strength.As("f'_c"), perimeter, in[2]).Under(twoWayShearClause)
	reduced = calc.Force("Punching strength with the density factor",
		"V_nλ = λ*V_n",
		DensityFactor(c.UnitWeight), plain).Under("AASHTO LRFD 5.12.8.6.3" + sheet.Unconfirmed)
	return plain, reduced
}
