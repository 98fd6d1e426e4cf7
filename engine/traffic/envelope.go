package traffic

import (
	"cmp"
	"slices"

	"github.com/spanwise/spanwise/engine/beam"
)

// Range holds the extremes of an effect. An empty lane counts, so Max is never
// below zero and Min never above.
type Range struct{ Max, Min float64 }

func (r Range) union(other Range) Range { return Range{max(r.Max, other.Max), min(r.Min, other.Min)} }

// Forces holds the extremes of moment and shear.
type Forces struct{ Moment, Shear Range }

// Station holds the extremes at one x.
type Station struct {
	X             float64
	Moment, Shear Range  // over both sides
	Left, Right   Forces // each side alone: they differ at a support
}

// Reaction holds the extremes of the force on a support.
type Reaction struct{ X, Max, Min float64 }

// Envelopes holds the extremes along a beam.
type Envelopes struct {
	Stations  []Station
	Reactions []Reaction // of every support that is not free
}

// Extremes returns the maximum and the minimum of an effect at x, each with
// the loading that causes it. At a support it covers both sides.
func Extremes(b *beam.Beam, m Model, effect beam.Effect, x float64) (maximum, minimum Extreme, err error) {
	c, err := newCrossing(b, m)
	if err == nil {
		x, err = b.Locate(x)
	}
	if err != nil {
		return Extreme{}, Extreme{}, err
	}
	maximum, errMax := c.governing(effect, x, 1)
	minimum, errMin := c.governing(effect, x, -1)
	return maximum, minimum, cmp.Or(errMax, errMin)
}

// SideExtremes is [Extremes] for one side of x alone.
func SideExtremes(
	b *beam.Beam,
	m Model,
	effect beam.Effect,
	x float64,
	side beam.Side,
) (maximum, minimum Extreme, err error) {
	c, err := newCrossing(b, m)
	if err == nil {
		x, err = b.Locate(x)
	}
	if err != nil {
		return Extreme{}, Extreme{}, err
	}
	sides := []beam.Side{side}
	if x == 0 || x == b.Length() {
		sides = c.sides(effect, x)
	}
	maximum, errMax := c.account(effect, x, sides, 1)
	minimum, errMin := c.account(effect, x, sides, -1)
	err = cmp.Or(errMax, errMin, c.coincide(&maximum, effect, false), c.coincide(&minimum, effect, false))
	return maximum, minimum, err
}

// Envelope returns the extremes of moment and shear at each x, in the order
// given, and of every reaction. [Extremes] gives the loading behind any one.
func Envelope(b *beam.Beam, m Model, xs []float64) (Envelopes, error) {
	c, err := newCrossing(b, m)
	if err != nil {
		return Envelopes{}, err
	}
	e := Envelopes{make([]Station, len(xs)), make([]Reaction, len(c.supports))}
	steps := 2*len(xs) + len(c.supports) // a station has two effects
	seg := newSegment(c)
	for i, x := range xs {
		m.meter.Reach(2*i, steps)
		if err := seg.moveTo(xs[i:]); err != nil {
			return Envelopes{}, err
		}
		if seg.holds(x) {
			e.Stations[i], err = seg.station(x)
		} else {
			e.Stations[i], err = c.station(x)
		}
		if err != nil {
			return Envelopes{}, err
		}
	}
	for i, x := range c.supports {
		m.meter.Reach(2*len(xs)+i, steps)
		r, _, err := c.ranges(beam.Reaction, x)
		if err != nil {
			return Envelopes{}, err
		}
		e.Reactions[i] = Reaction{x, r.Max, r.Min}
	}
	return e, nil
}

func (c *crossing) station(x float64) (Station, error) {
	s := Station{X: x}
	x, err := c.beam.Locate(x)
	if err != nil {
		return s, err
	}
	if s.Left.Moment, s.Right.Moment, err = c.ranges(beam.Moment, x); err != nil {
		return s, err
	}
	s.Left.Shear, s.Right.Shear, err = c.ranges(beam.Shear, x)
	s.Moment, s.Shear = s.Left.Moment.union(s.Right.Moment), s.Left.Shear.union(s.Right.Shear)
	return s, err
}

// DeflectionEnvelope returns the extremes of deflection at each x.
func DeflectionEnvelope(b *beam.Beam, m Model, xs []float64) ([]Range, error) {
	c, err := newCrossing(b, m)
	if err != nil {
		return nil, err
	}
	ranges := make([]Range, len(xs))
	for i, x := range xs {
		m.meter.Reach(i, len(xs))
		if x, err = b.Locate(x); err != nil {
			return nil, err
		}
		left, right, err := c.ranges(beam.Deflection, x)
		if err != nil {
			return nil, err
		}
		ranges[i] = left.union(right)
	}
	return ranges, nil
}

// Stations returns n evenly spaced positions from end to end (at least the two
// ends), and every span end and hinge that is not among them, in order.
func Stations(b *beam.Beam, n int) []float64 {
	xs := b.Nodes()
	others := b.Model().Hinges
	for i := 1; i < n-1; i++ {
		others = append(others, b.Length()*float64(i)/float64(n-1))
	}
	for _, x := range others {
		if x, err := b.Locate(x); err == nil {
			xs = append(xs, x)
		}
	}
	slices.Sort(xs)
	return slices.Compact(xs)
}
