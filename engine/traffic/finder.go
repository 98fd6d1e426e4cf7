package traffic

import "github.com/spanwise/spanwise/engine/beam"

// Finder searches one section after another, for a caller that needs less than [Extremes] gives and needs it often.
// It reuses its space, so goroutines must not share it.
type Finder struct{ crossing *crossing }

// NewFinder puts a model on a beam.
func NewFinder(b *beam.Beam, m Model) (*Finder, error) {
	c, err := newCrossing(b, m)
	if err != nil {
		return nil, err
	}
	return &Finder{c}, nil
}

// Maximum is that of [Extremes] without the coincident effect, so that it need not solve the beam.
func (f *Finder) Maximum(effect beam.Effect, x float64) (Extreme, error) {
	c := f.crossing
	x, err := c.beam.Locate(x)
	if err != nil {
		return Extreme{}, err
	}
	return c.account(effect, x, c.sides(effect, x), 1)
}
