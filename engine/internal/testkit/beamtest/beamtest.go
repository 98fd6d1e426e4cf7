package beamtest

import (
	"errors"
	"flag"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/spanwise/spanwise/engine/beam"
)

// Check runs a property from a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == "0" {
		if err := seed.Value.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	// A failure prints its seed, so no file need be left in the tree.
	if err := flag.Set("rapid.nofailfile", "true"); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, property)
}

// Halves draws a multiple of 0.5, so that axles, sections and ends often coincide.
func Halves(t *rapid.T, label string, from, to float64) float64 {
	return float64(rapid.IntRange(int(2*from), int(2*to)).Draw(t, label)) / 2
}

// Model draws a valid model, which may be a mechanism.
func Model(t *rapid.T) beam.Model {
	var m beam.Model
	kinds := []beam.SupportKind{beam.Pin, beam.Pin, beam.Pin, beam.Fixed, beam.Free, beam.Spring}
	n, x := rapid.IntRange(1, 5).Draw(t, "spans"), 0.0
	for i := range n + 1 {
		s := beam.Support{Kind: rapid.SampledFrom(kinds).Draw(t, "support")}
		if s.Kind == beam.Spring {
			s.Stiffness = rapid.SampledFrom([]float64{1e3, 5e4, 2e6}).Draw(t, "stiffness")
		}
		m.Supports = append(m.Supports, s)
		if i == n {
			break
		}
		span := Halves(t, "span", 1, 20)
		m.Spans, m.EI = append(m.Spans, span), append(m.EI, 1e6*Halves(t, "EI", 0.5, 5))
		if rapid.IntRange(0, 3).Draw(t, "hinged") == 3 {
			if at := Halves(t, "hinge", 0, span-0.5); at > 0 || (i > 0 && s.Kind != beam.Fixed) {
				m.Hinges = append(m.Hinges, x+at)
			}
		}
		x += span
	}
	return m
}

// Beam draws a stable beam.
func Beam(t *rapid.T) *beam.Beam {
	for {
		b, err := beam.New(Model(t))
		if err == nil {
			return b
		}
		if mechanism := new(beam.MechanismError); !errors.As(err, &mechanism) {
			t.Fatal(err)
		}
	}
}

// Section draws an effect and a place that has it, often a span end.
func Section(t *rapid.T, b *beam.Beam) (beam.Effect, float64) {
	effect := beam.Effect(rapid.IntRange(0, 3).Draw(t, "effect"))
	nodes := b.Nodes()
	if effect == beam.Reaction {
		nodes = slices.DeleteFunc(nodes, func(x float64) bool { return b.SupportAt(x).Kind == beam.Free })
	} else if rapid.IntRange(0, 2).Draw(t, "place") > 0 {
		return effect, Halves(t, "x", 0, b.Length())
	}
	return effect, rapid.SampledFrom(nodes).Draw(t, "node")
}

// Mirror returns the beam seen from behind.
func Mirror(t *rapid.T, b *beam.Beam) *beam.Beam {
	m := b.Model()
	slices.Reverse(m.Spans)
	slices.Reverse(m.Supports)
	slices.Reverse(m.EI)
	for i, x := range m.Hinges {
		m.Hinges[i] = b.Length() - x
	}
	mirror, err := beam.New(m)
	if err != nil {
		t.Fatal(err)
	}
	return mirror
}

// Effect solves a beam and reads one effect.
func Effect(t *rapid.T, b *beam.Beam, loads beam.Loads, effect beam.Effect, x float64, side beam.Side) float64 {
	r, err := b.Solve(loads)
	if err != nil {
		t.Fatal(err)
	}
	switch effect {
	case beam.Moment:
		return r.Moment(x, side)
	case beam.Shear:
		return r.Shear(x, side)
	case beam.Deflection:
		return r.Deflection(x)
	default:
		reactions := r.Reactions()
		return reactions[slices.IndexFunc(reactions, func(s beam.SupportReaction) bool { return s.X == x })].Force
	}
}

// Unit returns the usual size of an effect of 1 kN on these beams.
func Unit(effect beam.Effect) float64 {
	if effect == beam.Deflection {
		return 1e-5
	}
	return 1
}
