package traffic_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/testkit/beamtest"
	"github.com/spanwise/spanwise/engine/traffic"
)

// drawWholeVehicles gives cases that stations can share: no axle is left out, and one gap at most varies.
func drawWholeVehicles(t *rapid.T) traffic.Model {
	cases := make([]traffic.Case, rapid.IntRange(1, 2).Draw(t, "cases"))
	for i := range cases {
		c := drawCase(t)
		c.SkipRelieving, c.Factor = false, beamtest.Halves(t, "factor", 1, 2)
		varies := rapid.IntRange(0, len(c.Vehicle.Gaps)).Draw(t, "varies")
		for k, g := range c.Vehicle.Gaps {
			if k != varies {
				c.Vehicle.Gaps[k].Max = g.Min
			}
		}
		if n := len(c.Vehicle.Axles); n > 1 && rapid.Bool().Draw(t, "lifted") {
			c.Vehicle.Axles[rapid.IntRange(0, n-1).Draw(t, "axle")] = 0
		}
		cases[i] = c
	}
	m, err := traffic.NewModel("Test", cases...)
	must(t, err)
	return m
}

// TestStationsTogetherAgreeWithEachAlone sets the work that stations share against the search of one line.
// Stations stand on the grid of the gaps, so that axles meet joints and sections at once.
func TestStationsTogetherAgreeWithEachAlone(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b, m := beamtest.Beam(t), drawWholeVehicles(t)
		var xs []float64
		for x := 0.0; x <= b.Length(); x += 0.5 {
			xs = append(xs, x, min(x+0.011, b.Length()))
		}
		together, err := traffic.Envelope(b, m, xs)
		must(t, err)
		for i, got := range together.Stations {
			alone, err := traffic.Envelope(b, m, xs[i:i+1])
			must(t, err)
			want := alone.Stations[0]
			same := func(effect beam.Effect, got, want float64) {
				if math.Abs(got-want) > 1e-9*(math.Abs(want)+beamtest.Unit(effect)) || want == 0 && got != 0 {
					t.Fatalf("%v at %g is %.15g, but %.15g alone", effect, xs[i], got, want)
				}
			}
			for _, pair := range [][2]traffic.Forces{{got.Left, want.Left}, {got.Right, want.Right}} {
				same(beam.Moment, pair[0].Moment.Max, pair[1].Moment.Max)
				same(beam.Moment, pair[0].Moment.Min, pair[1].Moment.Min)
				same(beam.Shear, pair[0].Shear.Max, pair[1].Shear.Max)
				same(beam.Shear, pair[0].Shear.Min, pair[1].Shear.Min)
			}
		}
	})
}
