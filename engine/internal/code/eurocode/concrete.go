package eurocode

import (
	"math"

	"github.com/spanwise/spanwise/engine/internal/mechanics/material"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	clauseTable31  sheet.Clause = "EN 1992-1-1 Table 3.1"
	clauseAge      sheet.Clause = "EN 1992-1-1 3.1.2"
	clauseStrength sheet.Clause = "EN 1992-1-1 3.1.6"
	clauseBlock    sheet.Clause = "EN 1992-1-1 3.1.7"

	// ClauseBending is the resistance to bending, with or without axial force.
	ClauseBending sheet.Clause = "EN 1992-1-1 6.1"
	// ClauseStress limits stresses in service, and ClauseTransfer at transfer.
	ClauseStress   sheet.Clause = "EN 1992-1-1 7.2"
	ClauseTransfer sheet.Clause = "EN 1992-1-1 5.10.2.2"
	// ClauseUncracked lets a section be taken as uncracked up to its tensile strength.
	ClauseUncracked sheet.Clause = "EN 1992-1-1 7.1" + sheet.Unconfirmed

	highStrength = 50 * unit.MPa * (1 + 1e-9)
)

// Concrete is normal-weight concrete at 28 days.
type Concrete struct {
	Fck, Fcm, Fctm, Ecm sheet.Value
	Fcd, Fctd           sheet.Value
}

// Concrete derives the properties of Table 3.1 from the cylinder strength.
func (a *Annex) Concrete(fck sheet.Value) Concrete {
	c := Concrete{Fck: fck.As("f_ck")}
	c.Fcm = sheet.Calc("Mean strength", "f_cm = f_ck + 8[MPa]", unit.Stress, clauseTable31, c.Fck)
	if fck.V <= highStrength {
		c.Fctm = sheet.Calc("Mean tensile strength", "f_ctm[MPa] = 0.3*f_ck[MPa]^(2/3)", unit.Stress, clauseTable31, c.Fck)
	} else {
		c.Fctm = sheet.Calc("Mean tensile strength", "f_ctm[MPa] = 2.12*ln(1 + f_cm[MPa]/10)", unit.Stress, clauseTable31, c.Fcm)
	}
	c.Ecm = sheet.Calc("Modulus of concrete", "E_cm[MPa] = 22000*(f_cm[MPa]/10)^0.3", unit.Stress, clauseTable31, c.Fcm)
	c.Fcd = sheet.Calc("Design compressive strength", "f_cd = α_cc*f_ck/γ_c", unit.Stress, clauseStrength, a.AlphaCC, c.Fck, a.GammaC)
	c.Fctd = sheet.Calc("Design tensile strength", "f_ctd = 0.7*f_ctm/γ_c", unit.Stress, clauseStrength, c.Fctm, a.GammaC)
	return c
}

// StressBlock gives the depth factor λ, the strength factor η and the ultimate strain of the rectangular block.
func (c Concrete) StressBlock() (depth, strength, strain sheet.Value) {
	depth = sheet.Calc("Depth factor of the stress block", "λ = 0.8 - max(f_ck[MPa] - 50, 0)/400", unit.Number, clauseBlock, c.Fck)
	strength = sheet.Calc("Strength factor of the stress block", "η = 1 - max(f_ck[MPa] - 50, 0)/200", unit.Number, clauseBlock, c.Fck)
	if c.Fck.V <= highStrength {
		return depth, strength, sheet.Given("Ultimate strain of concrete", "ε_cu3", 0.0035, unit.Strain).Under(clauseTable31)
	}
	return depth, strength, sheet.Calc("Ultimate strain of concrete", "ε_cu3 = 0.0026 + 0.035*(max(90 - f_ck[MPa], 0)/100)^4", unit.Strain, clauseTable31, c.Fck)
}

// ConcreteAtTransfer is the concrete when it is prestressed.
type ConcreteAtTransfer struct{ Fck, Fcm, Fctm, Ecm sheet.Value }

// cement holds the coefficients of a cement class.
type cement struct{ hardening, creep, drying1, drying2 float64 }

func (a *Annex) cement() cement {
	switch a.Basis.Cement {
	case "S":
		return cement{0.38, -1, 3, 0.13}
	case "R":
		return cement{0.2, 1, 6, 0.11}
	}
	return cement{0.25, 0, 4, 0.12}
}

func (a *Annex) cementFactor(symbol string, v float64, clause sheet.Clause) sheet.Value {
	return parameter("Coefficient for cement class "+a.Basis.Cement, symbol, v, clause)
}

// AtAge gives the concrete at an age of at least 3 days, cured at 20 °C. No gain after 28 days is counted.
func (a *Annex) AtAge(c Concrete, age sheet.Value) ConcreteAtTransfer {
	gain := sheet.Calc("Share of the 28-day strength", "β_cc = exp(s*(1 - sqrt(28/min(t[d], 28))))", unit.Number, clauseAge,
		a.cementFactor("s", a.cement().hardening, clauseAge), age.As("t"))
	fcm := sheet.Calc("Mean strength at transfer", "f_cm.t = β_cc*f_cm", unit.Stress, clauseAge, gain, c.Fcm)
	return c.atTransfer(sheet.Calc("Strength at transfer", "f_ck.t = f_cm.t - 8[MPa]", unit.Stress, clauseAge, fcm), fcm)
}

// AtStrength gives the concrete when tests show that it has reached a strength.
func (c Concrete) AtStrength(fck sheet.Value) ConcreteAtTransfer {
	fck = fck.As("f_ck.t")
	return c.atTransfer(fck, sheet.Calc("Mean strength at transfer", "f_cm.t = f_ck.t + 8[MPa]", unit.Stress, clauseAge, fck))
}

func (c Concrete) atTransfer(fck, fcm sheet.Value) ConcreteAtTransfer {
	return ConcreteAtTransfer{
		Fck: fck, Fcm: fcm,
		Fctm: sheet.Calc("Tensile strength at transfer", "f_ctm.t = f_ctm*f_cm.t/f_cm", unit.Stress, clauseAge, c.Fctm, fcm, c.Fcm),
		Ecm:  sheet.Calc("Modulus at transfer", "E_cm.t = E_cm*(f_cm.t/f_cm)^0.3", unit.Stress, "EN 1992-1-1 3.1.3", c.Ecm, fcm, c.Fcm),
	}
}

// CompressionLimit is the greatest compression at transfer, as a negative stress.
func (y ConcreteAtTransfer) CompressionLimit() sheet.Value {
	return sheet.Calc("Compression limit at transfer", "σ_lim = -0.6*f_ck.t", unit.Stress, ClauseTransfer, y.Fck)
}

// CompressionLimits are the greatest compressions in service, as negative stresses.
func (a *Annex) CompressionLimits(c Concrete) (characteristic, quasiPermanent sheet.Value) {
	k1 := parameter("Share of the strength, characteristic", "k_1", a.Basis.CharacteristicStress, ClauseStress)
	k2 := parameter("Share of the strength, quasi-permanent", "k_2", a.Basis.QuasiPermanentStress, ClauseStress)
	return sheet.Calc("Compression limit, characteristic", "σ_lim = -k_1*f_ck", unit.Stress, ClauseStress, k1, c.Fck),
		sheet.Calc("Compression limit, quasi-permanent", "σ_lim = -k_2*f_ck", unit.Stress, ClauseStress, k2, c.Fck)
}

// ConcreteRange warns of a concrete that these provisions do not cover.
func ConcreteRange(part *sheet.Part, units unit.System, fck, unitWeight float64) {
	if low, high := 30*unit.MPa, 70*unit.MPa; math.Abs(fck-(low+high)/2) > (high-low)/2*(1+1e-9) {
		part.Warn("EN 1992-2 recommends strengths from " + units.Format(low, unit.Stress) + " to " + units.Format(high, unit.Stress) +
			" for bridges; " + units.Format(fck, unit.Stress) + " is outside them.")
	}
	if unitWeight < 22 {
		part.Warn("A unit weight of " + units.Format(unitWeight, unit.UnitWeight) +
			" suggests lightweight concrete, whose lower modulus and tensile strength (EN 1992-1-1 section 11) are not applied.")
	}
}

// BarStrength is the design yield strength of reinforcement.
func (a *Annex) BarStrength(fyk sheet.Value) sheet.Value {
	return sheet.Calc("Design yield strength", "f_yd = f_yk/γ_s", unit.Stress, "EN 1992-1-1 3.2.7", fyk.As("f_yk"), a.GammaS)
}

// BarModulus is the modulus of reinforcement.
func BarModulus() sheet.Value {
	return sheet.Given("Modulus of reinforcement", "E_s", material.BarModulus, unit.Stress).Under("EN 1992-1-1 3.2.7")
}
