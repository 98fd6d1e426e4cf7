package material

import (
	"math"

	"github.com/spanwise/spanwise/engine/unit"
)

const (
	// SteelDensity is that of bars, strands and plates alike.
	SteelDensity = 7850 * unit.Kilogram
	// BarModulus is the modulus of reinforcing bars.
	BarModulus = 200000 * unit.MPa
)

// Bilinear is steel that is elastic up to its yield stress, alike in tension and compression.
type Bilinear struct {
	Modulus, Yield float64
	Hardening      float64 // the slope after yield; 0 is perfectly plastic
}

// Stress follows the two lines.
func (b Bilinear) Stress(strain float64) float64 {
	size := math.Abs(strain)
	return math.Copysign(min(b.Modulus*size, b.Yield+b.Hardening*(size-b.Yield/b.Modulus)), strain)
}

// Power is the rounded curve of prestressing steel (Mattock 1979; Devalapura and Tadros 1992):
//
//	f = E·ε·[Q + (1 − Q)/(1 + (E·ε/knee)^R)^(1/R)] ≤ fpu
type Power struct {
	Modulus, Strength float64
	Knee              float64 // the stress near which the two straight branches meet
	Hardening         float64 // Q: the final slope over the first
	Sharpness         float64 // R
}

// Stress follows the curve up to the tensile strength.
func (p Power) Stress(strain float64) float64 {
	elastic := p.Modulus * math.Abs(strain)
	rounding := math.Pow(1+math.Pow(elastic/p.Knee, p.Sharpness), 1/p.Sharpness)
	return math.Copysign(min(elastic*(p.Hardening+(1-p.Hardening)/rounding), p.Strength), strain)
}

// StrandRupture is the least elongation at rupture that ASTM A416 asks of strand.
const StrandRupture = 0.035

// Strand is the power curve that passes through the yield stress at 1 % strain,
// which is how ASTM A416 defines it. Yield is 0.90 of the strength for
// low-relaxation strand and 0.85 for stress-relieved strand.
func Strand(modulus, yield, strength float64) Power {
	p := Power{Modulus: modulus, Strength: strength, Knee: 1.043 * yield, Hardening: 0.031}
	blunt, sharp := 1.0, 40.0
	for range 40 {
		if p.Sharpness = (blunt + sharp) / 2; p.Stress(0.01) < yield {
			blunt = p.Sharpness
		} else {
			sharp = p.Sharpness
		}
	}
	return p
}

// Factored is a law with every stress multiplied by a resistance factor.
type Factored struct {
	Law    Law
	Factor float64
}

// Stress is the factored stress.
func (f Factored) Stress(strain float64) float64 { return f.Factor * f.Law.Stress(strain) }

// Capped is steel that slips at a tensile stress, such as strand short of its development length.
type Capped struct {
	Law  Law
	Most float64
}

// Stress is the law's, up to the cap.
func (c Capped) Stress(strain float64) float64 { return min(c.Law.Stress(strain), c.Most) }
