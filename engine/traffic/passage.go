package traffic

import (
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/mechanics/cubic"
)

// passage is the moment and the shear at the start of a segment while a group
// crosses the whole beam. Statics gives both at any section of the segment.
type passage struct {
	strides []stride
	axles   []groupAxle // those with a load
}

// stride is a move of a group in which no axle passes a joint.
type stride struct {
	from, length  float64
	moment, shear cubic.Poly
	first, end    int // the range of the axles that are on the segment
}

// point is a position of a group and its effect there, or just beside it.
type point struct{ x, value float64 }

// stridesPerPulse keeps the longest train to a few milliseconds between pulses.
const stridesPerPulse = 256

// record moves a group over the two lines of a segment.
func (p *passage) record(seg *segment, g *group) {
	s := &seg.sweep
	s.start(&seg.moment, g, -g.length())
	p.strides, p.axles = p.strides[:0], p.axles[:0]
	for _, a := range s.axles {
		p.axles = append(p.axles, a.groupAxle)
	}
	for s.step() {
		next := stride{from: s.from, length: s.to - s.from, moment: s.curve(&seg.moment), shear: s.curve(&seg.shear)}
		for i := range s.axles {
			if cell := s.axles[i].cell; cell < seg.cell {
				next.first, next.end = i+1, i+1
			} else if cell == seg.cell {
				next.end = i + 1
			}
		}
		if p.strides = append(p.strides, next); len(p.strides)%stridesPerPulse == 0 {
			seg.model.meter.Pulse()
		}
	}
}

// appendPoints appends, from left to right, every position at which the moment or
// the shear at x turns, kinks or jumps. The segment starts a distance arm before x.
func (p *passage) appendPoints(points []point, effect beam.Effect, x, arm float64) []point {
	if len(p.strides) > 0 {
		points = append(points, point{p.strides[0].from, 0})
	}
	for i := range p.strides {
		s := &p.strides[i]
		c := s.shear
		if m := &s.moment; effect == beam.Moment {
			c[0], c[1], c[2], c[3] = m[0]+arm*c[0], m[1]+arm*c[1], m[2]+arm*c[2], m[3]+arm*c[3]
		}
		k := s.first // those before k are short of x
		for ; k < s.end && x-p.axles[k].offset-s.from > 0; k++ {
			relieve(&c, effect, p.axles[k].load, x-p.axles[k].offset-s.from)
		}
		for from := 0.0; ; {
			to := s.length
			if k > s.first {
				if reaches := x - p.axles[k-1].offset - s.from; reaches < to {
					to = reaches
				}
			}
			if s.first < s.end {
				points = append(points, point{s.from + from, c.At(from)})
			}
			if c.MayTurn(s.length) {
				early, late := c.Turns()
				if late < early {
					early, late = late, early
				}
				if early > from && early < to {
					points = append(points, point{s.from + early, c.At(early)})
				}
				if late > from && late < to {
					points = append(points, point{s.from + late, c.At(late)})
				}
			}
			points = append(points, point{s.from + to, c.At(to)})
			if to == s.length {
				break
			}
			k--
			relieve(&c, effect, -p.axles[k].load, to)
			from = to
		}
	}
	return points
}

// relieve takes off the share of a load between the segment's start and the section, which it reaches after a move.
func relieve(c *cubic.Poly, effect beam.Effect, load, move float64) {
	if effect == beam.Moment {
		c[0] -= load * move
		c[1] += load
	} else {
		c[0] -= load
	}
}
