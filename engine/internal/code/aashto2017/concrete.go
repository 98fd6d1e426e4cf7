package aashto2017

import (
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
)

// CrushingStrain is the usable strain of unconfined concrete (5.6.2.1).
const CrushingStrain = 0.003

// ConcreteModulus is Ec for a strength and a unit weight, with K1 = 1.
func ConcreteModulus(strength, unitWeight sheet.Value) sheet.Value {
	return calc.Stress("Modulus of the concrete",
		"E_c[ksi] = 120000*w_c[kcf]^2*f'_c[ksi]^0.33",
		unitWeight.As("w_c"), strength.As("f'_c")).Under("AASHTO LRFD 5.4.2.4")
}

// DensityFactor is λ, which is below 1 for lightweight concrete.
func DensityFactor(unitWeight sheet.Value) sheet.Value {
	return calc.Number("Density factor",
		"λ = min(max(7.5*w_c[kcf], 0.75), 1)",
		unitWeight.As("w_c")).Under("AASHTO LRFD 5.4.2.8")
}

// Rupture is the modulus of rupture.
func Rupture(strength, unitWeight sheet.Value) sheet.Value {
	return calc.Stress("Modulus of rupture",
		"f_r[ksi] = 0.24*λ*sqrt(f'_c[ksi])",
		DensityFactor(unitWeight), strength.As("f'_c")).Under("AASHTO LRFD 5.4.2.6")
}

// Alpha1 is the intensity of the stress block over the strength.
func Alpha1(strength sheet.Value) sheet.Value {
	return calc.Number("Intensity factor of the stress block",
		"α_1 = min(max(0.85 - 0.02*(f'_c[ksi] - 10), 0.75), 0.85)",
		strength.As("f'_c")).Under("AASHTO LRFD 5.6.2.2")
}

// Beta1 is the depth of the stress block over that of the neutral axis.
func Beta1(strength sheet.Value) sheet.Value {
	return calc.Number("Depth factor of the stress block",
		"β_1 = min(max(0.85 - 0.05*(f'_c[ksi] - 4), 0.65), 0.85)",
		strength.As("f'_c")).Under("AASHTO LRFD 5.6.2.2")
}

// NetTensileStrain is the strain at the deepest steel when the concrete crushes, without prestrain.
func NetTensileStrain(neutralAxis, deepest sheet.Value) sheet.Value {
	return calc.Number("Net tensile strain",
		"ε_t = 0.003*(d_t - c)/c",
		deepest.As("d_t"), neutralAxis.As("c")).Under("AASHTO LRFD 5.6.2.1")
}

// FlexureFactor is φ for a net tensile strain.
func FlexureFactor(strain sheet.Value, prestressed bool) sheet.Value {
	formula := "φ = min(max(0.75 + 0.15*(ε_t - 0.002)/0.003, 0.75), 0.9)"
	if prestressed {
		formula = "φ = min(max(0.75 + 0.25*(ε_t - 0.002)/0.003, 0.75), 1)"
	}
	return calc.Number("Resistance factor for flexure", formula, strain.As("ε_t")).Under("AASHTO LRFD 5.5.4.2")
}
