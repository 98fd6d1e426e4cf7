package assess

import (
	"cmp"
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/mechanics/numeric"
	"github.com/spanwise/spanwise/internal/order"
)

const (
	readingsPath  = "assessment.decompression.readings"
	leastReadings = 6
	leastBend     = 1.15 // the ratio of slopes below which two lines are one
)

// line is strain = intercept + slope × load, fitted to the readings between two loads.
type line struct {
	intercept, slope float64
	from, to         float64
	count            int
}

func (l line) strainAt(load float64) float64 { return l.intercept + l.slope*load }

// holds forgives the rounding of a limit that was written back to the design.
func (l line) holds(load float64) bool {
	slack := 1e-5 * math.Abs(load)
	return load >= l.from-slack && load <= l.to+slack
}

// sums are those of least squares.
type sums struct{ n, x, y, xx, xy, yy float64 }

func (s sums) plus(r design.StrainReading, weight float64) sums {
	x, y := r.Load, r.Strain
	return sums{s.n + weight, s.x + weight*x, s.y + weight*y, s.xx + weight*x*x, s.xy + weight*x*y, s.yy + weight*y*y}
}

// line has no slope unless the readings hold two different loads.
func (s sums) line() (l line, residual float64, ok bool) {
	spread, together := s.xx-s.x*s.x/s.n, s.xy-s.x*s.y/s.n
	if s.n < 2 || spread <= 1e-10*s.xx {
		return line{}, 0, false
	}
	l = line{slope: together / spread, count: int(s.n)}
	l.intercept = (s.y - l.slope*s.x) / s.n
	return l, s.yy - s.y*s.y/s.n - l.slope*together, true
}

// bilinear is the two lines of a decompression test.
type bilinear struct {
	readings     []design.StrainReading // those up to the greatest load, by rising load
	closed, open line
}

func (b bilinear) knee() float64 {
	return (b.open.intercept - b.closed.intercept) / (b.closed.slope - b.open.slope)
}

func (b bilinear) between(from, to float64) (line, bool) {
	var s sums
	for _, r := range b.readings {
		if (line{from: from, to: to}).holds(r.Load) {
			s = s.plus(r, 1)
		}
	}
	l, _, ok := s.line()
	l.from, l.to = from, to
	return l, ok
}

// bestSplit is the index of the first reading of the upper line, in the pair that leaves the least squared error.
func (b bilinear) bestSplit() (split int) {
	var below, above sums
	for _, r := range b.readings {
		above = above.plus(r, 1)
	}
	least := math.Inf(1)
	for i, r := range b.readings[:len(b.readings)-2] {
		below, above = below.plus(r, 1), above.plus(r, -1)
		_, lower, lowerOK := below.line()
		_, upper, upperOK := above.line()
		if lowerOK && upperOK && lower+upper < least {
			least, split = lower+upper, i+1
		}
	}
	return split
}

// clearOfBend leaves out the quarter of each side that is nearest to the split, since a crack opens gradually.
func (b bilinear) clearOfBend(split int) (closedTo, openFrom float64) {
	lowest, highest := b.readings[0].Load, b.readings[len(b.readings)-1].Load
	below, above := b.readings[split-1].Load, b.readings[split].Load
	closedTo, openFrom = below-(below-lowest)/4, above+(highest-above)/4
	if _, ok := b.between(lowest, closedTo); !ok {
		closedTo = below
	}
	if _, ok := b.between(openFrom, highest); !ok {
		openFrom = above
	}
	return closedTo, openFrom
}

// fitLines fits the two lines, between the user's loads where they are given.
func fitLines(test *design.Decompression) (b bilinear, err error) {
	byLoad := func(a, b design.StrainReading) int { return cmp.Compare(a.Load, b.Load) }
	// Unloading follows another path, so only the readings that lead up to the peak are used.
	peak := slices.Index(test.Readings, slices.MaxFunc(test.Readings, byLoad))
	b.readings = slices.Clone(test.Readings[:peak+1])
	order.Sort(b.readings, byLoad)
	split := 0
	if len(b.readings) >= leastReadings {
		split = b.bestSplit()
	}
	if split == 0 {
		return b,
			design.Refuse(readingsPath,
				"two lines need at least six readings at different loads before the greatest load")
	}
	closedTo, openFrom := b.clearOfBend(split)
	var ok bool
	if b.closed, ok = b.between(numeric.Or(test.ClosedFrom, b.readings[0].Load),
		numeric.Or(test.ClosedTo, closedTo)); !ok {
		return b,
			design.Refuse("assessment.decompression.closed_to",
				"the first line needs readings at two different loads between its limits")
	}
	if b.open, ok = b.between(numeric.Or(test.OpenFrom, openFrom),
		numeric.Or(test.OpenTo, b.readings[peak].Load)); !ok {
		return b,
			design.Refuse("assessment.decompression.open_from",
				"the second line needs readings at two different loads between its limits")
	}
	first, second := math.Abs(b.closed.slope), math.Abs(b.open.slope)
	if b.closed.slope*b.open.slope >= 0 && max(first, second) <= leastBend*min(first, second) {
		return b,
			design.Refuse(readingsPath,
				"the two lines have nearly the same slope, so the readings show no crack opening")
	}
	if knee := b.knee(); knee <= max(b.readings[0].Load, 0) || knee >= b.readings[peak].Load {
		return b,
			design.Refuse(readingsPath,
				"the two lines meet outside the readings: choose other limits for them, or type the load")
	}
	return b, nil
}

// innerLoads gives how far a line's upper and lower limits can close in while it keeps two different loads.
func (b bilinear) innerLoads(l line) (second, lastButOne float64) {
	var loads []float64
	for _, r := range b.readings {
		if l.holds(r.Load) {
			loads = append(loads, r.Load)
		}
	}
	loads = slices.Compact(loads)
	return loads[1], loads[len(loads)-2]
}
