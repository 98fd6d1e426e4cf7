package traffic

import "github.com/spanwise/spanwise/engine/internal/mechanics/cubic"

// arc is a monotone cubic from its start to that of the next arc.
type arc struct {
	start float64
	top   float64 // the value exactly at start: no less than either limit
	curve cubic.Poly
	trend int // +1 rising, −1 falling, 0 constant
}

// arcs is a function. Its first arc starts at −far and its last, which only
// closes the one before, at far.
type arcs []arc

func (a *arc) at(x float64) float64 { return a.curve.At(x - a.start) }

// peakAt is at, but counts the top for an x on the arc's start.
func (a *arc) peakAt(x, tolerance float64) float64 {
	if x <= a.start+tolerance {
		return a.top
	}
	return a.at(x)
}

func (as arcs) open() arcs { return append(as[:0], arc{start: -far}) }

func (as arcs) close() arcs { return append(as, arc{start: far}) }

// push adds an arc, unless it only continues a constant.
func (as arcs) push(start, top float64, c cubic.Poly, trend int) arcs {
	last := &as[len(as)-1]
	if trend == 0 && last.trend == 0 && last.curve[0] == c[0] && top <= c[0] {
		return as
	}
	for _, limit := range [...]float64{c[0], last.at(start)} {
		if limit > top {
			top = limit
		}
	}
	return append(as, arc{start, top, c, trend})
}

// pushMonotone adds a cubic of length h, cut at its turning points.
func (as arcs) pushMonotone(start, h, top float64, c cubic.Poly) arcs {
	if c[1] == 0 && c[2] == 0 && c[3] == 0 {
		return as.push(start, top, c, 0)
	}
	ends, n := c.Monotone(h)
	from := 0.0
	for _, to := range ends[:n] {
		trend := 1
		if c.Slope((from+to)/2) < 0 {
			trend = -1
		}
		as = as.push(start+from, top, c.Shift(from), trend)
		from, top = to, -far
	}
	return as
}

// handOver takes the arcs at a window's two ends, where they are at first, and
// the highest top between them. Over a move of h, the maximum follows the rear
// arc down until fallEnd, stays level, and follows the near arc from riseStart.
func handOver(rear, near *arc, rearAt, nearAt, h, level float64) (fallEnd, riseStart float64) {
	var fall, rise cubic.Poly
	riseStart = h
	if rear.trend < 0 {
		fall = rear.curve.Shift(rearAt - rear.start)
		fallEnd = zeroOf(cubic.Poly{level - fall[0], -fall[1], -fall[2], -fall[3]}, h)
	}
	if near.trend > 0 {
		rise = near.curve.Shift(nearAt - near.start)
		riseStart = zeroOf(cubic.Poly{rise[0] - level, rise[1], rise[2], rise[3]}, h)
	}
	if fallEnd > riseStart {
		fallEnd = zeroOf(cubic.Poly{rise[0] - fall[0], rise[1] - fall[1], rise[2] - fall[2], rise[3] - fall[3]}, h)
		riseStart = fallEnd
	}
	return fallEnd, riseStart
}

// zeroOf returns where a rising curve reaches zero, kept within 0 and h.
func zeroOf(c cubic.Poly, h float64) float64 {
	if c[0] >= 0 {
		return 0
	}
	end := c.At(h)
	if end <= 0 {
		return h
	}
	return c.Root(0, h, c[0], end)
}
