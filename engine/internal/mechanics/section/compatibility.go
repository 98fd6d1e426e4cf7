package section

import (
	"errors"
	"math"

	"github.com/spanwise/spanwise/engine/internal/mechanics/material"
	"github.com/spanwise/spanwise/engine/internal/mechanics/numeric"
)

// Region is concrete of one kind.
type Region struct {
	Shape Shape
	Law   material.Concrete
}

// Layer is bonded steel at one height. The concrete that it displaces is not deducted.
type Layer struct {
	Area, Y   float64
	Law       material.Law
	Prestrain float64 // its strain when the concrete beside it has none
	Rupture   float64 // the total strain at which it fails; 0 for no limit
}

// Reinforced is a section in which plane sections stay plane.
type Reinforced struct {
	Regions []Region
	Layers  []Layer
	Axis    float64 // the height at which an axial force acts and about which moments are taken
}

// Plane is a linear distribution of strain.
type Plane struct {
	Origin    float64 // the strain at y = 0
	Curvature float64
}

// Strain is the strain at a height.
func (p Plane) Strain(y float64) float64 { return p.Origin - p.Curvature*y }

// NeutralAxis is the height of zero strain. The plane must have some curvature.
func (p Plane) NeutralAxis() float64 { return p.Origin / p.Curvature }

// Strain is the steel's total strain.
func (l Layer) Strain(p Plane) float64 { return p.Strain(l.Y) + l.Prestrain }

// Stress is the steel's stress.
func (l Layer) Stress(p Plane) float64 { return l.Law.Stress(l.Strain(p)) }

// State is a plane of strain with the forces that it causes.
type State struct {
	Plane
	Axial, Moment        float64
	Concrete, ConcreteAt float64 // the resultant in the concrete alone, and its height
	Ruptured             bool    // at the ultimate state: the steel fails before the concrete crushes
}

// Sense is the direction of bending.
type Sense float64

// The senses, as the sign of the moment.
const (
	Sagging Sense = 1
	Hogging Sense = -1
)

// ErrNoEquilibrium says that no plane of strain balances the forces.
var ErrNoEquilibrium = errors.New("the section cannot balance these forces")

// At integrates the stresses of a plane of strain.
func (r Reinforced) At(p Plane) State {
	s := State{Plane: p}
	var first float64 // moment of the concrete's stress about y = 0
	for _, region := range r.Regions {
		force, moment := region.integrate(p)
		s.Concrete, first = s.Concrete+force, first+moment
	}
	if s.Concrete != 0 {
		s.ConcreteAt = first / s.Concrete
	}
	s.Axial, s.Moment = s.Concrete, s.Concrete*r.Axis-first
	for _, l := range r.Layers {
		force := l.Area * l.Stress(p)
		s.Axial, s.Moment = s.Axial+force, s.Moment+force*(r.Axis-l.Y)
	}
	return s
}

// integrate uses three Gauss points between kinks, which is exact for laws up to cubic.
func (r Region) integrate(p Plane) (force, moment float64) {
	const node = 0.7745966692414834 // √0.6
	kinks := r.Law.Kinks()
	for _, b := range r.Shape.bands {
		for low := b.bottom; low < b.top; {
			high := b.top
			for _, kink := range kinks {
				if y := (p.Origin - kink) / p.Curvature; y > low && y < high {
					high = y
				}
			}
			middle, half := (low+high)/2, (high-low)/2
			for _, g := range [...]struct{ at, weight float64 }{{-node, 5.0 / 9}, {0, 8.0 / 9}, {node, 5.0 / 9}} {
				y := middle + half*g.at
				part := g.weight * half * b.widthAt(y) * r.Law.Stress(p.Strain(y))
				force, moment = force+part, moment+part*y
			}
			low = high
		}
	}
	return force, moment
}

func (r Region) extent() (bottom, top float64) {
	return r.Shape.bands[0].bottom, r.Shape.bands[len(r.Shape.bands)-1].top
}

// Extent gives the heights of the lowest and the highest concrete.
func (r Reinforced) Extent() (bottom, top float64) {
	bottom, top = math.Inf(1), math.Inf(-1)
	for _, region := range r.Regions {
		if len(region.Shape.bands) > 0 {
			low, high := region.extent()
			bottom, top = min(bottom, low), max(top, high)
		}
	}
	return bottom, top
}

// Ultimate is the state in which the concrete crushes, or a layer ruptures, under an axial force.
// With material.Block give the layers no Rupture, since the block holds only at crushing.
func (r Reinforced) Ultimate(sense Sense, axial float64) (State, error) {
	bottom, top := r.Extent()
	face := top
	if sense == Hogging {
		face = bottom
	}
	// The search runs over the logarithm of the neutral axis's depth.
	failing := func(logDepth float64) (Plane, bool) {
		return r.failingPlane(sense, face-float64(sense)*(top-bottom)*math.Exp(logDepth))
	}
	logDepth, found := numeric.Root(-14, 7, func(at float64) float64 {
		p, _ := failing(at)
		return r.At(p).Axial - axial
	})
	if !found {
		return State{}, ErrNoEquilibrium
	}
	p, ruptured := failing(logDepth)
	s := r.At(p)
	s.Ruptured = ruptured
	return s, nil
}

// failingPlane turns the section about a neutral axis until the first material reaches its limit.
func (r Reinforced) failingPlane(sense Sense, neutral float64) (p Plane, ruptured bool) {
	sign, curvature := float64(sense), math.Inf(1)
	for _, region := range r.Regions {
		if len(region.Shape.bands) == 0 {
			continue
		}
		bottom, top := region.extent()
		if depth := max(sign*(top-neutral), sign*(bottom-neutral)); depth > 0 {
			curvature = min(curvature, region.Law.Crushing()/depth)
		}
	}
	for _, l := range r.Layers {
		if arm := sign * (neutral - l.Y); l.Rupture > l.Prestrain && arm > 0 &&
			(l.Rupture-l.Prestrain)/arm < curvature {
			curvature, ruptured = (l.Rupture-l.Prestrain)/arm, true
		}
	}
	return Plane{Origin: sign * curvature * neutral, Curvature: sign * curvature}, ruptured
}

// AtCurvature is the state with this curvature under an axial force: one point of a moment-curvature curve.
func (r Reinforced) AtCurvature(curvature, axial float64) (State, error) {
	bottom, top := r.Extent()
	plane := func(middle float64) Plane { return Plane{middle + curvature*(bottom+top)/2, curvature} }
	// The bracket widens from near zero strain, so that a softening law gives its first equilibrium.
	for reach := 1e-4; reach < 1; reach *= 2 {
		if middle, found := numeric.Root(-reach, reach, func(at float64) float64 {
			return r.At(plane(at)).Axial - axial
		}); found {
			return r.At(plane(middle)), nil
		}
	}
	return State{}, ErrNoEquilibrium
}

// AtMoment is the state under a moment about Axis and an axial force, such as a cracked section in service.
func (r Reinforced) AtMoment(moment, axial float64) (State, error) {
	bottom, top := r.Extent()
	excess := func(curvature float64) float64 {
		s, err := r.AtCurvature(curvature, axial)
		if err != nil {
			return math.NaN()
		}
		return s.Moment - moment
	}
	for reach := 2e-4; reach < 1; reach *= 4 {
		if curvature, found := numeric.Root(-reach/(top-bottom), reach/(top-bottom), excess); found {
			return r.AtCurvature(curvature, axial)
		}
	}
	return State{}, ErrNoEquilibrium
}
