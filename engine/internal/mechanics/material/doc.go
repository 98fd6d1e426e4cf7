// Package material holds stress-strain laws for concrete and steel. It knows
// no design code: a code builds a law from its own strengths and factors.
//
// Strain and stress are positive in tension. Strengths and limiting strains
// are given as positive magnitudes.
package material

// Law gives the stress at a strain.
type Law interface {
	Stress(strain float64) float64
}

// Concrete is a law that can be integrated over an area.
type Concrete interface {
	Law
	// Kinks lists, in rising order, the strains between which the law is smooth.
	Kinks() []float64
	// Crushing is the magnitude of the strain at which the concrete fails in compression.
	Crushing() float64
}
