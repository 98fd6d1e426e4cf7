package section

import (
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/figure"
)

// Point is a corner of a polygon. It is the drawing's point, so an outline is drawn as it is.
type Point = figure.Point

// Polygon is a closed outline, in either direction, without its first corner repeated.
type Polygon []Point

// Mirrored completes the right half of an outline, listed from the soffit to the top.
func Mirrored(half ...Point) Polygon {
	whole := slices.Clone(half)
	for _, p := range slices.Backward(half) {
		whole = append(whole, Point{X: 0 - p.X, Y: p.Y})
	}
	return Polygon(whole).distinct()
}

// distinct drops corners that repeat the one before.
func (p Polygon) distinct() Polygon {
	p = slices.Compact(slices.Clone(p))
	if len(p) > 1 && p[0] == p[len(p)-1] {
		return p[:len(p)-1]
	}
	return p
}

// Moved is a copy of the polygon, shifted.
func (p Polygon) Moved(dx, dy float64) Polygon {
	moved := make(Polygon, len(p))
	for i, at := range p {
		moved[i] = Point{X: at.X + dx, Y: at.Y + dy}
	}
	return moved
}

func (p Polygon) edge(i int) (from, to Point) { return p[i], p[(i+1)%len(p)] }

// Perimeter is the length of the outline.
func (p Polygon) Perimeter() (length float64) {
	for i := range p {
		a, b := p.edge(i)
		length += math.Hypot(b.X-a.X, b.Y-a.Y)
	}
	return length
}

// crossings appends the x, at height y, of each edge that passes the height probe.
func (p Polygon) crossings(xs []float64, probe, y float64) []float64 {
	for i := range p {
		if a, b := p.edge(i); (a.Y <= probe) != (b.Y <= probe) {
			xs = append(xs, a.X+(b.X-a.X)*(y-a.Y)/(b.Y-a.Y))
		}
	}
	return xs
}

func (p Polygon) contains(at Point) (inside bool) {
	for _, x := range p.crossings(make([]float64, 0, 8), at.Y, at.Y) {
		inside = inside != (x > at.X)
	}
	return inside
}

// distance is from the point to the nearest edge.
func (p Polygon) distance(at Point) float64 {
	least := math.Inf(1)
	for i := range p {
		a, b := p.edge(i)
		dx, dy := b.X-a.X, b.Y-a.Y
		along := min(max(((at.X-a.X)*dx+(at.Y-a.Y)*dy)/(dx*dx+dy*dy), 0), 1)
		if x, y := at.X-a.X-along*dx, at.Y-a.Y-along*dy; !(x*x+y*y > least*least) { // Hypot is dear
			least = min(least, math.Hypot(x, y))
		}
	}
	return least
}

// crosses reports whether an edge of p passes through an edge of q. Touching is not crossing.
func (p Polygon) crosses(q Polygon) bool {
	const slack = 1e-18 // m⁴: rounding on collinear edges
	turn := func(a, b, c Point) float64 { return (b.X-a.X)*(c.Y-a.Y) - (b.Y-a.Y)*(c.X-a.X) }
	for i := range p {
		a, b := p.edge(i)
		for j := range q {
			if c, d := q.edge(j); turn(a, b, c)*turn(a, b, d) < -slack && turn(c, d, a)*turn(c, d, b) < -slack {
				return true
			}
		}
	}
	return false
}

// fillet rounds the corner between two edges with chords of about 10°. The inner
// points lie just outside the arc, so that the chords enclose the arc's own area.
func fillet(before, corner, after Point, radius float64) []Point {
	in := math.Atan2(corner.Y-before.Y, corner.X-before.X)
	sweep := math.Remainder(math.Atan2(after.Y-corner.Y, after.X-corner.X)-in, 2*math.Pi)
	back, signed := radius*math.Tan(math.Abs(sweep)/2), math.Copysign(radius, sweep)
	centreX := corner.X - back*math.Cos(in) - signed*math.Sin(in)
	centreY := corner.Y - back*math.Sin(in) + signed*math.Cos(in)
	chords := max(2, int(math.Ceil(math.Abs(sweep)/(10*math.Pi/180))))
	step := sweep / float64(chords)
	points := make([]Point, chords+1)
	for i := range points {
		r, angle := signed, in+step*float64(i)
		if i > 0 && i < chords {
			r *= 1 + (step/math.Sin(step)-1)*float64(chords)/float64(2*(chords-1))
		}
		points[i] = Point{X: centreX + r*math.Sin(angle), Y: centreY - r*math.Cos(angle)}
	}
	return points
}
