package traffic_test

import (
	"math"
	"testing"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/traffic"
)

const (
	kip  = 4.4482216152605
	foot = 0.3048
)

var (
	pin   = beam.Support{Kind: beam.Pin}
	fixed = beam.Support{Kind: beam.Fixed}
	free  = beam.Support{Kind: beam.Free}
)

// tester is what testing and rapid have in common.
type tester interface {
	Helper()
	Fatalf(format string, args ...any)
}

func must(t tester, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%v", err)
	}
}

func build(t tester, m beam.Model) *beam.Beam {
	t.Helper()
	if m.EI == nil {
		m.EI = []float64{1e7}
	}
	b, err := beam.New(m)
	must(t, err)
	return b
}

func spans(t tester, lengths ...float64) *beam.Beam {
	t.Helper()
	return build(t, beam.Model{Spans: lengths})
}

func lookup(t tester, id string) traffic.Model {
	t.Helper()
	m, ok := traffic.Lookup(id)
	if !ok {
		t.Fatalf("no model %q", id)
	}
	return m
}

func custom(t tester, v traffic.Vehicle, lane float64) traffic.Model {
	t.Helper()
	m, err := traffic.Custom("Test", v, lane)
	must(t, err)
	return m
}

func extremes(
	t tester,
	b *beam.Beam,
	m traffic.Model,
	effect beam.Effect,
	x float64,
) (maximum, minimum traffic.Extreme) {
	t.Helper()
	maximum, minimum, err := traffic.Extremes(b, m, effect, x)
	must(t, err)
	return maximum, minimum
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.12g, want %.12g", what, got, want)
	}
}
