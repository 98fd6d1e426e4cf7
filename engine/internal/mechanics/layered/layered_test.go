package layered

import (
	"errors"
	"math"
	"testing"

	"github.com/spanwise/spanwise/engine/internal/mechanics/material"
	"github.com/spanwise/spanwise/engine/internal/mechanics/section"
	"github.com/spanwise/spanwise/engine/internal/testkit/approx"
)

// The beam is 300 by 600 mm with one straight tendon 100 mm above its soffit.
const (
	width, depth, cover = 0.3, 0.6, 0.1
	ec, ep, fc, fr      = 30e6, 200e6, 34e3, 3.5e3
	tendon, prestrain   = 600e-6, 0.005
	yield               = 1600e3
	span, shearSpan     = 10.0, 4.0
)

var concrete = Concrete{Modulus: ec, Strength: fc, Tensile: fr, Ultimate: 0.003}

func rectangle() Section {
	return Section{Girder: section.Rect(width, 0, depth), Concrete: concrete, Topping: concrete,
		Strands: []section.Layer{{
			Area: tendon, Y: cover, Law: material.Bilinear{Modulus: ep, Yield: yield}, Prestrain: prestrain,
			Rupture: 0.035,
		}}}
}

func respond(t *testing.T, s Section) Response {
	t.Helper()
	r, err := Beam{span, shearSpan, func(float64) Section {
		return s
	}, func(float64) float64 { return s.MomentBeforeAction }}.Respond()
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// transformed gives the area, centroid and inertia of the rectangle at a depth, with its tendon.
func transformed(depth float64) (area, centroid, inertia float64) {
	gross, steel := width*depth, tendon*ep/ec
	centroid = (gross*depth/2 + steel*cover) / (gross + steel)
	return gross + steel, centroid,
		gross*(depth*depth/12+(depth/2-centroid)*(depth/2-centroid)) + steel*(centroid-cover)*(centroid-cover)
}

func elasticSlope(inertia float64) float64 {
	return 48 * ec * inertia / (shearSpan * (3*span*span - 4*shearSpan*shearSpan))
}

func TestUncrackedBeamIsElastic(t *testing.T) {
	r := respond(t, rectangle())
	area, centroid, inertia := transformed(depth)
	approx.Relative(t, "first slope", r.Points[1].Y/r.Points[1].X, elasticSlope(inertia), 1e-8)
	force := tendon * ep * prestrain
	approx.Relative(t, "cracking moment", r.Midspan.Cracking.Moment,
		(fr+force/area)*inertia/centroid+force*(centroid-cover), 1e-8)
}

func TestLaterDeckStiffensWithoutSharingTheEarlyLoad(t *testing.T) {
	s := rectangle()
	s.Deck, s.MomentBeforeAction = []section.Shape{section.Rect(width, depth, 0.8), {}}, 100
	r := respond(t, s)
	area, centroid, inertia := transformed(depth)
	_, wholeCentroid, whole := transformed(0.8)
	approx.Relative(t, "first slope", r.Points[1].Y/r.Points[1].X, elasticSlope(whole), 1e-8)
	force := tendon * ep * prestrain
	soffit := -force/area + (100-force*(centroid-cover))*centroid/inertia
	approx.Relative(t, "cracking moment", r.Midspan.Cracking.Moment, 100+(fr-soffit)*whole/wholeCentroid, 1e-8)
}

func TestPeakIsThatOfTheStressBlock(t *testing.T) {
	r, force := respond(t, rectangle()), tendon*yield
	want := force * (depth - cover - force/(fc*width)/2)
	approx.Relative(t, "moment at crushing", r.Midspan.Points[len(r.Midspan.Points)-1].Moment, want, 0.005)
	approx.Relative(
		t,
		"failure load",
		r.Points[len(r.Points)-1].Y,
		2*want/shearSpan,
		0.015,
	) // the concrete between cracks adds a little at yield
	if c := r.Midspan; c.Ruptured || c.Cracking.Curvature >= c.Yield.Curvature || r.FailsAt < shearSpan {
		t.Errorf("the beam should crack, yield and crush between the loads: %+v at %g", c, r.FailsAt)
	}
}

func TestConcreteBetweenCracksStiffensTheBeam(t *testing.T) {
	bare := rectangle()
	bare.Concrete.Tensile = 1e-6
	const moment = 330 // cracked, and short of yield
	if with, without := respond(t, rectangle()).Midspan.CurvatureAt(moment),
		respond(t, bare).Midspan.CurvatureAt(moment); with >= 0.9*without {
		t.Errorf("curvature is %g with tension stiffening and %g without", with, without)
	}
}

func TestLightTendonBreaksFirst(t *testing.T) {
	s := rectangle()
	s.Strands[0].Area = tendon / 6
	if !respond(t, s).Ruptured {
		t.Error("the concrete crushes before the tendon breaks")
	}
}

func TestDeadLoadBeyondTheStrengthIsRefused(t *testing.T) {
	_, err := Beam{span, shearSpan, func(float64) Section {
		return rectangle()
	}, func(float64) float64 { return 600 }}.Respond()
	if !errors.Is(err, ErrFailsUnloaded) {
		t.Errorf("error %v", err)
	}
}

func TestLawIsContinuous(t *testing.T) {
	for _, kink := range concrete.Kinks() {
		if jump := concrete.Stress(kink+1e-12) - concrete.Stress(kink-1e-12); math.Abs(jump) > 1e-3 {
			t.Errorf("the stress jumps by %g at %g", jump, kink)
		}
	}
	approx.Relative(t, "strength", concrete.Stress(-0.003), -fc, 0)
}
