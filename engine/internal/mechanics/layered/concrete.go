package layered

const (
	linearPart = 0.6 // of the strength, up to which compression is linear
	// stiffeningReach is the strain at which cracked concrete stops carrying tension, in cracking strains.
	stiffeningReach = 10
)

// Concrete is linear at first, so that an uncracked beam has its elastic stiffness. In compression a
// parabola then leads to a plateau. In tension the stress falls along a line after cracking, which
// stands for the concrete between cracks.
type Concrete struct {
	Modulus           float64
	Strength, Tensile float64 // in the member
	Ultimate          float64 // crushing strain
}

func (c Concrete) linearLimit() float64 { return linearPart * c.Strength / c.Modulus }
func (c Concrete) peak() float64        { return (2 - linearPart) * c.Strength / c.Modulus }
func (c Concrete) cracking() float64    { return c.Tensile / c.Modulus }

// Stress is the stress at a strain.
func (c Concrete) Stress(strain float64) float64 {
	elastic := c.Modulus * strain
	switch {
	case elastic > c.Tensile:
		return max(stiffeningReach*c.Tensile-elastic, 0) / (stiffeningReach - 1)
	case elastic >= -linearPart*c.Strength:
		return elastic
	}
	short := max((2-linearPart)*c.Strength+elastic, 0) // of the peak, as an elastic stress
	return short*short/(4*(1-linearPart)*c.Strength) - c.Strength
}

// Kinks are the ends of the law's pieces.
func (c Concrete) Kinks() []float64 {
	return []float64{-c.peak(), -c.linearLimit(), c.cracking(), stiffeningReach * c.cracking()}
}

// Crushing is the ultimate strain.
func (c Concrete) Crushing() float64 { return c.Ultimate }
