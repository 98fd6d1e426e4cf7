package material

import "math"

// Block is the rectangular stress block written as a law. It stands for the
// concrete only when the extreme fibre is at the crushing strain.
type Block struct {
	Intensity float64 // such as α1·f′c
	Depth     float64 // as a fraction of the depth of the neutral axis: β1 or λ
	Ultimate  float64 // crushing strain
}

// Stress is the intensity within the block and nothing outside it.
func (b Block) Stress(strain float64) float64 {
	if strain < -b.Ultimate*(1-b.Depth) {
		return -b.Intensity
	}
	return 0
}

// Kinks is the edge of the block.
func (b Block) Kinks() []float64 { return []float64{-b.Ultimate * (1 - b.Depth)} }

// Crushing is the ultimate strain.
func (b Block) Crushing() float64 { return b.Ultimate }

// ParabolaRectangle rises as 1 − (1 − ε/εc2)ⁿ to its strength, stays there and takes no tension.
type ParabolaRectangle struct {
	Strength       float64
	Peak, Ultimate float64 // strains εc2 and εcu2
	Exponent       float64
}

// Stress follows the parabola, then the plateau.
func (p ParabolaRectangle) Stress(strain float64) float64 {
	switch {
	case strain >= 0:
		return 0
	case strain <= -p.Peak:
		return -p.Strength
	}
	return -p.Strength * (1 - math.Pow(1+strain/p.Peak, p.Exponent))
}

// Kinks are the two ends of the parabola.
func (p ParabolaRectangle) Kinks() []float64 { return []float64{-p.Peak, 0} }

// Crushing is the ultimate strain.
func (p ParabolaRectangle) Crushing() float64 { return p.Ultimate }

// Elastic is linear concrete for service loads. It carries nothing beyond its tensile strength.
type Elastic struct {
	Modulus float64
	Tensile float64 // 0 for a cracked section, +Inf for one that stays whole
}

// Stress is modulus times strain until the concrete cracks.
func (e Elastic) Stress(strain float64) float64 {
	if stress := e.Modulus * strain; stress <= e.Tensile {
		return stress
	}
	return 0
}

// Kinks is the cracking strain.
func (e Elastic) Kinks() []float64 { return []float64{e.Tensile / e.Modulus} }

// Crushing is infinite: the law has no failure in compression.
func (Elastic) Crushing() float64 { return math.Inf(1) }
