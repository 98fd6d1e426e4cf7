package section

import (
	"errors"
	"math"
	"slices"
)

// Shape is an outline with any voids. The zero Shape is empty.
type Shape struct {
	Outline Polygon
	Voids   []Polygon
	bands   []band
}

// band is a slice of a shape over which the width changes linearly.
type band struct{ bottom, top, bottomWidth, topWidth float64 }

func (b band) widthAt(y float64) float64 {
	return b.bottomWidth + (b.topWidth-b.bottomWidth)*(y-b.bottom)/(b.top-b.bottom)
}

// sameHeight is the gap, in metres, below which two heights differ only by rounding.
const sameHeight = 1e-9

// New makes a shape, or says what is wrong with its polygons.
func New(outline Polygon, voids ...Polygon) (Shape, error) {
	s := Shape{Outline: outline.distinct()}
	if len(s.Outline) < 3 {
		return Shape{}, errors.New("an outline needs at least three different corners")
	}
	if s.Outline.crosses(s.Outline) {
		return Shape{}, errors.New("the outline crosses itself: list its corners in order")
	}
	for _, void := range voids {
		void = void.distinct()
		if err := s.admit(void); err != nil {
			return Shape{}, err
		}
		s.Voids = append(s.Voids, void)
	}
	if s.slice(); !(s.Properties().Area > 1e-12) {
		return Shape{}, errors.New("the outline encloses no area")
	}
	return s, nil
}

func (s Shape) admit(void Polygon) error {
	if len(void) < 3 || void.crosses(void) {
		return errors.New("a void needs at least three corners, in order")
	}
	if void.crosses(s.Outline) || slices.ContainsFunc(void, func(p Point) bool { return !s.Outline.contains(p) }) {
		return errors.New("a void is not inside the outline")
	}
	for _, other := range s.Voids {
		if void.crosses(other) || other.contains(void[0]) || void.contains(other[0]) {
			return errors.New("two voids overlap")
		}
	}
	return nil
}

// Rect is a rectangle centred on x = 0. It is empty if it has no width or height.
func Rect(width, bottom, top float64) Shape {
	if width <= 0 || top-bottom <= sameHeight {
		return Shape{}
	}
	return Shape{
		Outline: Mirrored(Point{X: width / 2, Y: bottom}, Point{X: width / 2, Y: top}),
		bands:   []band{{bottom, top, width, width}},
	}
}

func (s *Shape) slice() {
	var heights []float64
	for _, p := range slices.Concat(s.Outline, slices.Concat(s.Voids...)) {
		heights = append(heights, p.Y)
	}
	slices.Sort(heights)
	for i := 1; i < len(heights); i++ {
		if bottom, top := heights[i-1], heights[i]; top-bottom > sameHeight {
			middle := (bottom + top) / 2
			s.bands = append(s.bands, band{bottom, top, total(s.chords(middle, bottom)), total(s.chords(middle, top))})
		}
	}
}

// Chord is a stretch of material along a horizontal line.
type Chord struct{ Left, Right float64 }

// Chords lists the material at a height from left to right: one chord for each web.
func (s Shape) Chords(y float64) []Chord { return s.chords(y, y) }

func (s Shape) chords(probe, y float64) (chords []Chord) {
	xs := s.Outline.crossings(nil, probe, y)
	for _, void := range s.Voids {
		xs = void.crossings(xs, probe, y)
	}
	slices.Sort(xs)
	for i := 1; i < len(xs); i += 2 {
		chords = append(chords, Chord{xs[i-1], xs[i]})
	}
	return chords
}

func total(chords []Chord) (width float64) {
	for _, c := range chords {
		width += c.Right - c.Left
	}
	return width
}

// WidthAt is the width of material at a height. At a step it is the greater of the two.
func (s Shape) WidthAt(y float64) (width float64) {
	for _, b := range s.bands {
		if y >= b.bottom-sameHeight && y <= b.top+sameHeight {
			width = max(width, b.widthAt(y))
		}
	}
	return width
}

// Widths gives the least and the greatest width of material between two heights.
func (s Shape) Widths(bottom, top float64) (least, greatest float64) {
	least = math.Inf(1)
	for _, b := range s.bands {
		if low, high := max(b.bottom, bottom), min(b.top, top); high-low > sameHeight {
			least = min(least, b.widthAt(low), b.widthAt(high))
			greatest = max(greatest, b.widthAt(low), b.widthAt(high))
		}
	}
	return min(least, greatest), greatest
}

// Perimeter is the length of the outline and of the voids.
func (s Shape) Perimeter() float64 {
	length := s.Outline.Perimeter()
	for _, void := range s.Voids {
		length += void.Perimeter()
	}
	return length
}

// Cover is the distance from a point to the nearest face. It is negative outside the material.
func (s Shape) Cover(at Point) float64 {
	least, inside := s.Outline.distance(at), s.Outline.contains(at)
	for _, void := range s.Voids {
		least, inside = min(least, void.distance(at)), inside && !void.contains(at)
	}
	if !inside {
		return -least
	}
	return least
}
