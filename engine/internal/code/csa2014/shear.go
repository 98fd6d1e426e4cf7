package csa2014

import (
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/internal/member/pretensioned"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	webShearClause = "CSA S6-14 8.9.3" + sheet.Unconfirmed
	stirrupClause  = "CSA S6-14 8.9.1.3" + sheet.Unconfirmed
	spacingClause  = "CSA S6-14 8.14.6" + sheet.Unconfirmed
	jointClause    = "CSA S6-14 8.9.5" + sheet.Unconfirmed
)

// ShearDepth is dv.
func (Pretensioned) ShearDepth(steel, _, height sheet.Value) sheet.Value {
	return sheet.Calc("Depth for shear", "d_v = max(0.9*d, 0.72*h)", unit.Size, webShearClause, steel.As("d"), height.As("h"))
}

// Shear is the general method. A negative strain is taken as zero, as the code allows.
func (Pretensioned) Shear(w girders.Web) (r girders.ShearResistance) {
	concrete, bars, strands := materialFactors()
	fc, bv, dv, vf := w.Concrete.Strength.As("f'_c"), w.Width.As("b_v"), w.Depth.As("d_v"), w.Shear.As("V_f")
	av, fy, s := w.Stirrups.Area.As("A_v"), w.Stirrups.Yield.As("f_y"), w.Stirrups.Spacing.As("s")
	cracking := crackingStrength(w.Concrete)
	vp := sheet.Calc("Factored vertical part of the prestress", "V_p = φ_p*V_0", unit.Force, webShearClause, strands, w.VerticalPrestress.As("V_0"))
	r.MinArea = sheet.Calc("Least stirrups", "a_v.min = 0.15*f_cr*b_v/f_y", unit.AreaPerWidth, stirrupClause, cracking, bv, fy)
	cracks := sheet.Given("Crack spacing parameter", "s_ze", 0.3, unit.Size).Because("The stirrups are at least the minimum.")
	if av.V/s.V < r.MinArea.V*(1-1e-9) {
		cracks = sheet.Calc("Crack spacing parameter", "s_ze = 35*d_v/(15 + 2*min(max(70 - f'_c[MPa], 0), 10))", unit.Size, webShearClause, dv, fc).
			Because("The stirrups are below the minimum. The aggregate is taken as 20 mm, falling to nothing from 60 to 70 MPa, where cracks pass through it.")
	}
	r.Strain = sheet.Calc("Strain at mid-depth", "ε_x = min(max((max(M_f/d_v, V_f - V_p) + V_f - V_p - 0.7*f_pu*A_ps)/(2*EA), 0), 0.003)", unit.Number, webShearClause,
		w.Moment.As("M_f"), dv, vf, vp, w.StrandStrength.As("f_pu"), w.StrandArea.As("A_ps"), w.Stiffness.As("EA"))
	r.Angle = sheet.Calc("Angle of the struts", "θ[deg] = min((29 + 7000*ε_x)*(0.88 + s_ze[mm]/2500), 75)", unit.Angle, webShearClause, r.Strain, cracks)
	r.Beta = sheet.Calc("Factor for cracked concrete", "β = 0.4/(1 + 1500*ε_x)*1300/(1000 + s_ze[mm])", unit.Number, webShearClause, r.Strain, cracks)
	r.Concrete = sheet.Calc("Shear in the concrete", "V_c = 2.5*β*φ_c*min(f_cr, 3.2[MPa])*b_v*d_v", unit.Force, webShearClause, r.Beta, concrete, cracking, bv, dv)
	r.Steel = sheet.Calc("Shear in the stirrups", "V_s = φ_s*A_v*f_y*d_v*cot(θ)/s", unit.Force, webShearClause, bars, av, fy, dv, r.Angle, s)
	r.Crushing = sheet.Calc("Shear that crushes the web", "V_max = 0.25*φ_c*f'_c*b_v*d_v + V_p", unit.Force, webShearClause, concrete, fc, bv, dv, vp)
	r.Resistance = sheet.Calc("Shear resistance", "V_r = min(V_c + V_s + V_p, V_max)", unit.Force, webShearClause, r.Concrete, r.Steel, vp, r.Crushing)
	r.RequiredArea = sheet.Calc("Stirrups needed", "a_v = max((V_f - V_c - V_p)/(φ_s*f_y*d_v*cot(θ)), a_v.min)", unit.AreaPerWidth, webShearClause, vf, r.Concrete, vp, bars, fy, dv, r.Angle, r.MinArea)

	high := sheet.Calc("Shear above which the spacing is halved", "V_h = 0.1*φ_c*f'_c*b_v*d_v + V_p", unit.Force, spacingClause, concrete, fc, bv, dv, vp)
	spacing, than := "s_max = min(0.75*d_v, 600[mm])", "no more than"
	if vf.V > high.V {
		spacing, than = "s_max = min(0.33*d_v, 300[mm])", "more than"
	}
	r.MaxSpacing = sheet.Calc("Greatest stirrup spacing", spacing, unit.Size, spacingClause, dv).Because("The shear is " + than + " 0.1 φc f′c bv dv + Vp.")
	r.EndTie = sheet.Calc("Tie force from shear", "T_v = max(V_f - 0.5*min(V_s, V_f) - V_p, 0)*cot(θ)", unit.Force, webShearClause, vf, r.Steel, vp, r.Angle)
	r.Tie = sheet.Calc("Longitudinal tie force", "T = M_f/d_v + T_v", unit.Force, webShearClause, w.Moment.As("M_f"), dv, r.EndTie)
	return r
}

// Interface is cohesion and friction over the top flange.
func (Pretensioned) Interface(g *pretensioned.Girder, w girders.Web) (j pretensioned.InterfaceShear) {
	cohesion, friction := 0.25, 0.6
	if g.Input.Details.Top == "roughened" {
		cohesion, friction = 0.5, 1
	}
	density := min(crackingCoefficient(g.Concrete), crackingCoefficient(g.Deck)) / 0.4
	concrete, _, _ := materialFactors()
	j.Demand = sheet.Calc("Shear flow at the joint", "q_f = V_f/d_v", unit.LineLoad, jointClause, w.Shear.As("V_f"), w.Depth.As("d_v"))
	j.Resistance = sheet.Calc("Resistance of the joint", "q_r = min(φ_c*(c*b_top + λ*μ*A_v*f_y/s), 0.25*φ_c*f'_c*b_top, 6.5[MPa]*b_top)", unit.LineLoad, jointClause,
		concrete, sheet.Given("Cohesion", "c", cohesion*unit.MPa, unit.Stress), sheet.Given("Friction factor", "μ", friction, unit.Number),
		sheet.Given("Factor for the density of the concrete", "λ", density, unit.Number),
		g.TopWidth, w.Stirrups.Area, w.Stirrups.Yield, w.Stirrups.Spacing, g.Weaker().Strength.As("f'_c"))
	return j
}
