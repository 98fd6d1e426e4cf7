package traffic

import (
	"github.com/spanwise/spanwise/engine/internal/mechanics/cubic"
)

// candidate is a position of a group and its effect there.
type candidate struct {
	spot
	value float64
}

// sweep moves a group along a profile, from one position at which an axle
// enters a new cell to the next. Between two, the effect is a single cubic.
type sweep struct {
	f        *profile
	g        *group
	axles    []sweepAxle
	from, to float64
	high     float64 // the effect is no higher between from and to
}

type sweepAxle struct {
	groupAxle
	cell int
	next float64 // the group's position when this axle leaves its cell
}

// start prepares to move a group on from x.
func (s *sweep) start(f *profile, g *group, x float64) {
	s.f, s.g, s.to, s.axles = f, g, x, s.axles[:0]
	cell := f.cellAt(x)
	for _, a := range g.axles {
		for cell < len(f.cells)-2 && f.cells[cell+1].start <= x+a.offset {
			cell++
		}
		if a.load > 0 {
			s.axles = append(s.axles, sweepAxle{a, cell, f.cells[cell+1].start - a.offset})
		}
	}
}

// step moves to the next interval, and reports false once the group has left.
func (s *sweep) step() bool {
	cells, reached := s.f.cells, s.to+s.f.tolerance
	to, high := far, 0.0
	for i := range s.axles {
		a := &s.axles[i]
		for a.next <= reached {
			a.cell++
			a.next = cells[a.cell+1].start - a.offset
		}
		if a.next < to {
			to = a.next
		}
		high += a.load * cells[a.cell].high
	}
	s.from, s.to, s.high = s.to, to, high
	return to < far/2
}

// curve returns the effect on the interval, with its origin at from, on a profile with the cells of the sweep's own.
func (s *sweep) curve(f *profile) cubic.Poly {
	var c0, c1, c2, c3 float64
	for i := range s.axles {
		a := &s.axles[i]
		cell := &f.cells[a.cell]
		c, t := &cell.curve, s.from+a.offset-cell.start
		c0 += a.load * c.At(t)
		c1 += a.load * c.Slope(t)
		c2 += a.load * (c[2] + 3*t*c[3])
		c3 += a.load * c[3]
	}
	return cubic.Poly{c0, c1, c2, c3}
}

// crests appends to found, from left to right but for those on jumps, every
// local maximum of a group's effect that is above floor.
func (s *sweep) crests(f *profile, g *group, floor float64, found []candidate) []candidate {
	if g.weight*f.peak <= floor {
		return found
	}
	// Some axle must stand where the line is above floor/weight.
	first, last := 1, len(f.cells)-3
	for first <= last && g.weight*f.cells[first].high <= floor {
		first++
	}
	for first <= last && g.weight*f.cells[last].high <= floor {
		last--
	}
	if first <= last {
		from, to := f.cells[first].start-g.length(), f.cells[last+1].start
		if floor < 0 {
			found = append(found, candidate{spot{from, -1}, 0}, candidate{spot{to, 1}, 0})
		}
		for s.start(f, g, from); s.to < to-f.tolerance && s.step(); {
			if s.high > floor {
				found = s.appendCrests(floor, found)
			}
		}
	}
	if f.spiky {
		found = f.appendOnJumps(g, floor, found)
	}
	return found
}

func (s *sweep) appendCrests(floor float64, found []candidate) []candidate {
	c, h := s.curve(s.f), s.to-s.from
	// A level end counts, whichever way rounding tilts it.
	level := 1e-6 * c.Size(h)
	if c[0] > floor && c[1]*h <= level {
		found = append(found, candidate{spot{s.from, 1}, c[0]})
	}
	if c.MayTurn(h) {
		if t, _ := c.Turns(); t > 0 && t < h && c.At(t) > floor {
			found = append(found, candidate{s.inside(t), c.At(t)})
		}
	}
	if v := c.At(h); v > floor && c.Slope(h)*h >= -level {
		found = append(found, candidate{spot{s.to, -1}, v})
	}
	return found
}

// inside returns the spot at t, on this interval's side of a jump at its end.
func (s *sweep) inside(t float64) spot {
	if t < (s.to-s.from)/2 {
		return spot{s.from + t, 1}
	}
	return spot{s.from + t, -1}
}

// appendOnJumps appends the positions with an axle exactly on a jump.
func (f *profile) appendOnJumps(g *group, floor float64, found []candidate) []candidate {
	for _, j := range f.jumps {
		for _, a := range g.axles {
			at := spot{j.x - a.offset, 0}
			if v := f.effect(g, at); v > floor {
				found = append(found, candidate{at, v})
			}
		}
	}
	return found
}
