package traffic

import (
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/mechanics/cubic"
)

// spot is a position, or the limit as it is neared from one side.
type spot struct {
	x      float64
	beside int // −1 just left of x, 0 exactly on it, +1 just right
}

// part is a stretch of an influence line that keeps one sign.
type part struct {
	from, to float64
	curve    cubic.Poly
	peak     float64 // the ordinate of largest magnitude
	peakAt   float64
}

// jump is a place where an influence line is not continuous.
type jump struct{ x, value float64 }

// jumpNoise is how many times its rounding noise a line must step to have a jump.
const jumpNoise = 100

// influence is an influence line cut at its roots.
type influence struct {
	pieces           []beam.Piece
	parts            []part
	jumps            []jump
	tolerance, noise float64
}

// set reads a line, reusing the space of the last one.
func (in *influence) set(line beam.Line) {
	in.tolerance, in.noise = line.Resolution()
	in.pieces, in.parts, in.jumps = line.AppendPieces(in.pieces[:0]), in.parts[:0], in.jumps[:0]
	in.parts = slices.Grow(in.parts, len(in.pieces)+8) // a frame's line has many pieces
	var lobes [4]cubic.Lobe
	left := 0.0
	for i := range in.pieces {
		p := &in.pieces[i]
		c := (*cubic.Poly)(&p.C)
		if i == 0 {
			in.noteJump(p.From, 0, line.At(p.From), c[0])
		} else if math.Abs(c[0]-left) > jumpNoise*in.noise {
			in.jumps = append(in.jumps, jump{p.From, line.At(p.From)})
		}
		for _, lobe := range lobes[:c.Lobes(p.To-p.From, in.noise, &lobes)] {
			in.parts = append(in.parts,
				part{p.From + lobe.From, p.From + lobe.To, c.Shift(lobe.From), lobe.Peak, p.From + lobe.PeakAt})
		}
		in.parts[len(in.parts)-1].to = p.To
		left = c.At(p.To - p.From)
		if i == len(in.pieces)-1 {
			in.noteJump(p.To, left, line.At(p.To), 0)
		}
	}
}

func (in *influence) noteJump(x, left, on, right float64) {
	if math.Abs(left-on)+math.Abs(right-on) > jumpNoise*in.noise {
		in.jumps = append(in.jumps, jump{x, on})
	}
}

// areas returns the areas above and below zero.
func (in *influence) areas() (r Range) {
	for i := range in.parts {
		if p := &in.parts[i]; p.peak > 0 {
			r.Max += p.curve.Area(p.to - p.from)
		} else if p.peak < 0 {
			r.Min += p.curve.Area(p.to - p.from)
		}
	}
	return r
}

// profile is an influence line made ready for one search, which always seeks
// a maximum: turned over to seek a minimum, and with its negative parts set to
// zero if relieving axles are left out.
type profile struct {
	// cells run from each start to the next. The first and the last two are
	// off the structure, and the very last is never entered.
	cells     []cell
	jumps     []jump
	tolerance float64
	area      float64 // of the positive parts
	peak      float64 // the highest ordinate, or zero
	peakAt    float64
	// spiky says that axles standing exactly on jumps may beat both limits.
	spiky bool
}

type cell struct {
	start float64
	curve cubic.Poly
	high  float64 // no ordinate is higher
}

func (f *profile) set(in *influence, sign float64, clip bool) {
	f.cells = slices.Grow(f.cells[:0], len(in.parts)+3)
	*f = profile{cells: append(f.cells[:0], cell{start: -far}), jumps: f.jumps[:0], tolerance: in.tolerance}
	flat := false
	for i := range in.parts {
		p := &in.parts[i]
		peak := sign * p.peak
		switch {
		case peak > 0:
			f.add(p, sign, peak)
			f.area += sign * p.curve.Area(p.to-p.from)
			if peak > f.peak+in.noise {
				f.peak, f.peakAt = peak, p.peakAt
			}
			flat = false
		case peak < 0 && !clip:
			f.add(p, sign, 0)
			flat = false
		case !flat:
			f.cells = append(f.cells, cell{start: p.from})
			flat = true
		}
	}
	if n := len(in.parts); n > 0 {
		f.cells = append(f.cells, cell{start: in.parts[n-1].to})
	}
	f.cells = append(f.cells, cell{start: far})
	for _, j := range in.jumps {
		j.value *= sign
		if clip {
			j.value = max(j.value, 0)
		}
		f.jumps = append(f.jumps, j)
		// At an end that can deflect, a load exactly on a shear section is like
		// neither one inside the beam nor one off it.
		if j.value > max(f.ordinate(spot{j.x, -1}), f.ordinate(spot{j.x, 1}))+jumpNoise*in.noise {
			f.spiky = true
		}
		if j.value > f.peak+in.noise {
			f.peak, f.peakAt = j.value, j.x
		}
	}
	f.spiky = f.spiky || len(f.jumps) > 1
}

// add writes a cell in place, which is measurably faster than copying one in.
func (f *profile) add(p *part, sign, high float64) {
	f.cells = append(f.cells, cell{})
	c := &f.cells[len(f.cells)-1]
	c.start, c.high = p.from, high
	for i := range c.curve {
		c.curve[i] = sign * p.curve[i]
	}
}

// far is beyond any structure and vehicle, yet safe to multiply by zero.
const far = 1e30

func (f *profile) extent() float64 { return f.cells[len(f.cells)-2].start - f.cells[1].start }

// cellAt returns the index of the cell that holds x.
func (f *profile) cellAt(x float64) int {
	lo, hi := 0, len(f.cells)-1
	for hi-lo > 1 {
		if mid := (lo + hi) / 2; f.cells[mid].start <= x {
			lo = mid
		} else {
			hi = mid
		}
	}
	return lo
}

// jumpAt returns the jump that x is on.
func (f *profile) jumpAt(x float64) (jump, bool) {
	for _, j := range f.jumps {
		if math.Abs(x-j.x) <= f.tolerance {
			return j, true
		}
	}
	return jump{}, false
}

// ordinate returns the effect of a unit load.
func (f *profile) ordinate(at spot) float64 {
	if at.beside == 0 {
		if j, on := f.jumpAt(at.x); on {
			return j.value
		}
	}
	c := &f.cells[f.cellAt(at.x+float64(at.beside)*f.tolerance)]
	return c.curve.At(at.x - c.start)
}

// effect returns the effect of a group with its first axle at a spot.
func (f *profile) effect(g *group, at spot) (sum float64) {
	for _, a := range g.axles {
		sum += a.load * f.ordinate(spot{at.x + a.offset, at.beside})
	}
	return sum
}

// bestSide returns the worst effect of a group at x or just beside it.
func (f *profile) bestSide(g *group, x float64) candidate {
	best := candidate{spot{x, 0}, f.effect(g, spot{x, 0})}
	if len(f.jumps) == 0 {
		return best
	}
	for _, beside := range [...]int{-1, 1} {
		if v := f.effect(g, spot{x, beside}); beats(v, best.value) {
			best = candidate{spot{x, beside}, v}
		}
	}
	return best
}

// tie is the share by which two effects must differ for the later to govern,
// so that rounding never decides between equal loadings.
const tie = 1e-12

func beats(value, best float64) bool { return value > best+tie*math.Abs(best) }
