// Package numeric finds where a function of one variable changes sign or is greatest, and fills in numbers left out.
package numeric

import "math"

// Bisect halves the stretch between two positions so many times, keeping the condition
// false at the first and true at the second. They may be in either order.
func Bisect(fails, holds float64, steps int, condition func(float64) bool) (lastFailing, firstHolding float64) {
	for range steps {
		if middle := (fails + holds) / 2; condition(middle) {
			holds = middle
		} else {
			fails = middle
		}
	}
	return fails, holds
}

// Root finds where f changes sign between a and b, by Ridders' method.
func Root(a, b float64, f func(float64) float64) (x float64, found bool) {
	fa, fb := f(a), f(b)
	if !(fa*fb <= 0) {
		return 0, false
	}
	closeEnough, small := 1e-13*(b-a), 1e-13*math.Abs(fa-fb)
	for range 60 {
		if math.Abs(fa) <= small {
			return a, true
		}
		if math.Abs(fb) <= small || math.Abs(b-a) <= closeEnough {
			break
		}
		middle := (a + b) / 2
		fm := f(middle)
		x = middle + (middle-a)*math.Copysign(1, fa-fb)*fm/math.Sqrt(fm*fm-fa*fb)
		switch fx := f(x); {
		case fm*fx < 0:
			a, fa, b, fb = middle, fm, x, fx
		case fa*fx < 0:
			b, fb = x, fx
		default:
			a, fa = x, fx
		}
	}
	return b, !math.IsNaN(fa + fb)
}

// Summit finds the greatest value of f between two positions, where it has one crest, by golden section.
func Summit(from, to float64, steps int, f func(float64) float64) float64 {
	const golden = math.Phi - 1
	left, right := to-golden*(to-from), from+golden*(to-from)
	atLeft, atRight := f(left), f(right)
	for range steps {
		if atLeft >= atRight {
			to, right, atRight = right, left, atLeft
			left = to - golden*(to-from)
			atLeft = f(left)
		} else {
			from, left, atLeft = left, right, atRight
			right = from + golden*(to-from)
			atRight = f(right)
		}
	}
	if atLeft >= atRight {
		return left
	}
	return right
}
