package deck_test

import "math"

// stepper is a second solution of the strip, in kip and feet: the three-moment
// equation, with trucks stepped across. Positions run from the first girder.
type stepper struct {
	girders                    int
	spacing, overhang, railing float64
}

// moment is that at y from a unit load at x.
func (s stepper) moment(y, x float64) float64 {
	last := s.girders - 1
	var over, diagonal [12]float64
	over[0], over[last] = min(x, 0), min(float64(last)*s.spacing-x, 0)
	for i := 1; i < last; i++ {
		a := max(1-math.Abs(x/s.spacing-float64(i)), 0)
		over[i], diagonal[i] = -s.spacing*a*(1-a*a), 4
		if i == 1 {
			over[i] -= over[0]
		} else {
			over[i], diagonal[i] = over[i]-over[i-1]/diagonal[i-1], 4-1/diagonal[i-1]
		}
	}
	for i := last - 1; i > 0; i-- {
		over[i] = (over[i] - over[i+1]) / diagonal[i]
	}
	bay := min(int(y/s.spacing), last-1)
	t, u := y/s.spacing-float64(bay), x/s.spacing-float64(bay)
	return over[bay]*(1-t) + over[bay+1]*t + s.spacing*max(min(u*(1-t), t*(1-u)), 0)
}

// live is the worst moment per width of one sign, from up to a number of trucks.
func (s stepper) live(y, sign float64, trucks int) float64 {
	const step, pitch = 0.0125, 800
	var one []float64
	reach := s.overhang - s.railing - 5
	for centre := -reach; centre <= float64(s.girders-1)*s.spacing+reach+1e-9; centre += step {
		one = append(one, sign*(s.moment(y, centre-3)+s.moment(y, centre+3)))
	}
	worst, before := 0.0, make([]float64, len(one))
	for _, presence := range []float64{1.2, 1, 0.85}[:trucks] {
		upTo, best := make([]float64, len(one)), 0.0
		for i, effect := range one {
			if i >= pitch {
				effect += before[i-pitch]
			}
			best = max(best, effect)
			upTo[i] = best
		}
		worst, before = max(worst, presence*best), upTo
	}
	width := 48 + 3*s.spacing
	if sign > 0 {
		width = 26 + 6.6*s.spacing
	}
	return worst * 16 * 1.33 * 12 / width
}

// tabulated is the family of decks that Table A4-1 is the envelope of: three girders
// or more, at least 14 ft between the outer ones, and the least and the greatest overhang.
func tabulated(spacing float64) (all []stepper) {
	fewest := max(3, int(math.Ceil(14/spacing))+1)
	for girders := fewest; girders < fewest+3; girders++ {
		all = append(all, stepper{girders, spacing, 1.75, 1.75}, stepper{girders, spacing, min(0.625*spacing, 6), 1.75})
	}
	return all
}
