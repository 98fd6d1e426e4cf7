package cubic

import "math"

// Poly is c[0] + c[1] t + c[2] t² + c[3] t³.
type Poly [4]float64

// At returns the value at t.
func (c *Poly) At(t float64) float64 { return c[0] + t*(c[1]+t*(c[2]+t*c[3])) }

// Slope returns the first derivative at t.
func (c *Poly) Slope(t float64) float64 { return c[1] + t*(2*c[2]+3*t*c[3]) }

// Area returns the integral from 0 to t.
func (c *Poly) Area(t float64) float64 {
	return t * (c[0] + t*(c[1]/2+t*(c[2]/3+t*c[3]/4)))
}

// Shift returns the same curve with its origin moved to t.
func (c *Poly) Shift(t float64) Poly {
	return Poly{c.At(t), c.Slope(t), c[2] + 3*t*c[3], c[3]}
}

// Scale returns the curve times k.
func (c *Poly) Scale(k float64) Poly { return Poly{k * c[0], k * c[1], k * c[2], k * c[3]} }

// Size bounds the magnitude on [0, h] by the sum of the terms' magnitudes,
// which is also the scale of the rounding error in At.
func (c *Poly) Size(h float64) float64 {
	return math.Abs(c[0]) + h*(math.Abs(c[1])+h*(math.Abs(c[2])+h*math.Abs(c[3])))
}

// Turns returns the places of the local maximum and the local minimum. One
// that does not exist is NaN or infinite, and so lies inside no interval.
func (c *Poly) Turns() (crest, trough float64) {
	// Of the two forms of each root, this takes the one without cancellation.
	root := math.Sqrt(c[2]*c[2] - 3*c[3]*c[1])
	if c[2] > 0 {
		q := -c[2] - root
		return q / (3 * c[3]), c[1] / q
	}
	q := root - c[2]
	return c[1] / q, q / (3 * c[3])
}

// MayTurn is false if the curve surely has no turning point between 0 and h:
// the three Bernstein coefficients of its slope share a sign. It is much
// cheaper than Turns.
func (c *Poly) MayTurn(h float64) bool {
	middle := c[1] + h*c[2]
	return c[1]*middle <= 0 || middle*c.Slope(h) < 0
}

// Monotone returns, in order, the n ends of the parts of (0, h] on which the
// curve only rises or only falls. The last is h.
func (c *Poly) Monotone(h float64) (ends [3]float64, n int) {
	if !c.MayTurn(h) {
		return [3]float64{h}, 1
	}
	a, b := c.Turns()
	if b < a {
		a, b = b, a
	}
	if a > 0 && a < h {
		ends[n] = a
		n++
	}
	if b > 0 && b < h {
		ends[n] = b
		n++
	}
	ends[n] = h
	return ends, n + 1
}

// Lobe is a stretch on which a curve keeps one sign.
type Lobe struct {
	From, To float64
	// Peak is the value of largest magnitude, reached at PeakAt.
	Peak, PeakAt float64
}

// Lobes cuts [0, h] into n lobes at the roots. Values within noise of zero
// have no sign, so a curve that only touches zero is not cut.
func (c *Poly) Lobes(h, noise float64, lobes *[4]Lobe) (n int) {
	ends, count := c.Monotone(h)
	t0, v0 := 0.0, Clean(c[0], noise)
	lobe := Lobe{Peak: v0}
	for _, t1 := range ends[:count] {
		v1 := Clean(c.At(t1), noise)
		if (lobe.Peak > 0 && v1 < 0) || (lobe.Peak < 0 && v1 > 0) {
			lobe.To = t0
			if v0 != 0 {
				lobe.To = c.Root(t0, t1, v0, v1)
			}
			lobes[n] = lobe
			n++
			lobe = Lobe{From: lobe.To}
		}
		if math.Abs(v1) > math.Abs(lobe.Peak) {
			lobe.Peak, lobe.PeakAt = v1, t1
		}
		t0, v0 = t1, v1
	}
	lobe.To = h
	lobes[n] = lobe
	return n + 1
}

// Root finds the zero between a and b, where the curve is monotone and has
// the values va and vb of opposite signs: Newton's method kept in a bracket.
func (c *Poly) Root(a, b, va, vb float64) float64 {
	precision := 1e-14 * b
	t := a + (b-a)*va/(va-vb)
	for range 100 {
		v := c.At(t)
		if (v > 0) == (va > 0) {
			a = t
		} else {
			b = t
		}
		step := v / c.Slope(t)
		if v == 0 || math.Abs(step) <= precision || b-a <= precision {
			break
		}
		if t -= step; !(t > a && t < b) {
			t = (a + b) / 2
		}
	}
	return t
}

// Clean returns v, or a positive zero when v is no larger than noise.
func Clean(v, noise float64) float64 {
	if math.Abs(v) <= noise {
		return 0
	}
	return v
}
