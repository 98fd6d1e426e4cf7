package section

import "math"

// Properties are those of an area about its own horizontal centroidal axis.
type Properties struct {
	Area, Centroid, Inertia float64
	Bottom, Top             float64 // heights of the extreme fibres
}

// Properties are those of the whole shape.
func (s Shape) Properties() Properties { return s.Between(math.Inf(-1), math.Inf(1)) }

// Between gives the properties of the part of the shape between two heights.
func (s Shape) Between(bottom, top float64) (p Properties) {
	for _, b := range s.bands {
		if low, high := max(b.bottom, bottom), min(b.top, top); high > low {
			p = p.Plus(trapezoid(low, high, b.widthAt(low), b.widthAt(high)))
		}
	}
	return p
}

func trapezoid(bottom, top, a, b float64) Properties {
	h := top - bottom
	if a+b <= 0 {
		return Properties{}
	}
	return Properties{
		Area:     h * (a + b) / 2,
		Centroid: bottom + h*(a+2*b)/(3*(a+b)),
		Inertia:  h * h * h * (a*a + 4*a*b + b*b) / (36 * (a + b)),
		Bottom:   bottom, Top: top,
	}
}

// Lump is an area concentrated at a height, such as a layer of steel. A negative area is a duct.
func Lump(area, y float64) Properties { return Properties{Area: area, Centroid: y, Bottom: y, Top: y} }

// Times transforms the area by a ratio of moduli.
func (p Properties) Times(ratio float64) Properties {
	p.Area *= ratio
	p.Inertia *= ratio
	return p
}

// Plus joins two areas by the parallel-axis theorem: girder.Plus(deck.Times(n)) is a composite section.
func (p Properties) Plus(q Properties) Properties {
	if p.Area == 0 {
		return q
	}
	if q.Area == 0 {
		return p
	}
	area, gap := p.Area+q.Area, q.Centroid-p.Centroid
	return Properties{
		Area:     area,
		Centroid: p.Centroid + gap*q.Area/area,
		Inertia:  p.Inertia + q.Inertia + gap*gap*p.Area*q.Area/area,
		Bottom:   min(p.Bottom, q.Bottom), Top: max(p.Top, q.Top),
	}
}

// Stress is the elastic stress at a height under an axial force at the centroid and a moment.
func (p Properties) Stress(axial, moment, y float64) float64 {
	return axial/p.Area + moment*(p.Centroid-y)/p.Inertia
}
