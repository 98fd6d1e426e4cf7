package traffic_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/testkit/evidence"
	"github.com/spanwise/spanwise/engine/traffic"
)

// TestIndependentProgram compares envelopes with those of an independent
// moving-load program, which printed four decimals, to 0.005 %.
func TestIndependentProgram(t *testing.T) {
	designTruck := lookup(t, "hl93-si-truck")
	ei := []float64{1e7}
	tests := []struct {
		name      string
		beam      beam.Model
		traffic   traffic.Model
		stations  [][5]float64 // x, moment max and min, shear max and min
		reactions [][3]float64 // x, max, min
	}{
		{
			"design truck on one span", beam.Model{Spans: []float64{26}, EI: ei},
			designTruck,
			[][5]float64{
				{0, 0, 0, 289.4423, 0},
				{0.5, 141.5962, 0, 283.1923, -2.7885},
				{5, 1134.7115, 0, 226.9423, -31.7885},
				{12.27, 1732.1191, 0, 136.0673, -117.8173},
				{13, 1725.5, 0, 126.9423, -126.9423},
				{26, 0, 0, 0, -289.4423},
			},
			[][3]float64{
				{0, 289.4423, 0},
				{26, 289.4423, 0},
			},
		},
		{
			"CL-625 truck on one span", beam.Model{Spans: []float64{26}, EI: ei},
			lookup(t, "cl625-truck"),
			[][5]float64{
				{0, 0, 0, 433.6538, 0},
				{5, 1671.9231, 0, 320.3846, -28.8462},
				{10.8, 2415.9231, 0, 180.9615, -95.9615},
				{13, 2382.5, 0, 136.1538, -136.1538},
			},
			[][3]float64{
				{0, 433.6538, 0},
				{26, 433.6538, 0},
			},
		},
		{
			"truck and lane", beam.Model{Spans: []float64{17.5}, EI: ei},
			custom(t, designTruck.Vehicle(), 9.3),
			[][5]float64{
				{0, 0, 0, 353.5464, 0},
				{1.75, 547.5906, 0, 305.5852, -15.3137},
				{5.25, 1216.0781, 0, 214.5452, -58.6952},
				{8.75, 1390.8906, 0, 130.0152, -130.0152},
			},
			[][3]float64{
				{0, 353.5464, 0},
				{17.5, 353.5464, 0},
			},
		},
		{
			"a long rear gap governs", beam.Model{Spans: []float64{10, 10}, EI: ei},
			designTruck,
			[][5]float64{
				{4, 360.4391, -89.2271, 90.1098, -85.3115},
				{10, 0, -294.0802, 247.7002, -247.7002},
			},
			[][3]float64{
				{0, 217.8851, -22.3068},
				{10, 290.6448, 0},
				{20, 217.8851, -22.3068},
			},
		},
		{
			"spring, hinge and varying EI", beam.Model{
				Spans: []float64{30, 40, 30}, EI: []float64{1e7, 1.4e7, 1e7}, Hinges: []float64{36},
				Supports: []beam.Support{pin, pin, {Kind: beam.Spring, Stiffness: 2e5}, pin},
			},
			custom(t,
				traffic.Vehicle{
					Axles: []float64{120, 120, 120}, Gaps: []traffic.Gap{{Min: 1.65, Max: 1.65}, {Min: 2, Max: 3.5}},
				}, 5),
			[][5]float64{
				{12, 2921.7698, -1008.3552, 222.2013, -153.6507},
				{30, 239.4232, -2530.2816, 463.9393, -432.2756},
				{36, 0, 0, 406.9909, -40.1812},
				{55, 2741.611, -764.4289, 122.6106, -255.5217},
				{70, 248.0295, -1736.0583, 443.3813, -451.2418},
			},
			[][3]float64{
				{0, 415.0127, -84.0296},
				{30, 607.4273, -47.8846},
				{70, 556.0473, -15.5446},
				{100, 400.4434, -48.2301},
			},
		},
		{
			"HL-93 on three spans", beam.Model{Spans: []float64{30, 40, 30}, EI: ei},
			lookup(t, "hl93-si"),
			[][5]float64{
				{12, 3105.8383, -935.8003, 225.4577, -213.7041},
				{30, 459.1971, -3549.7579, 610.8053, -588.6585},
				{50, 3437.1775, -748.3713, 237.343, -237.343},
			},
			[][3]float64{
				{0, 509.9638, -77.9834},
				{30, 980.8178, -66.9662},
				{70, 980.8178, -66.9662},
				{100, 509.9638, -77.9834},
			},
		},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			var xs []float64
			for _, row := range tt.stations {
				xs = append(xs, row[0])
			}
			e, err := traffic.Envelope(build(t, tt.beam), tt.traffic, xs)
			if err != nil || len(e.Reactions) != len(tt.reactions) {
				t.Fatalf("got %d reactions and error %v", len(e.Reactions), err)
			}
			compare := func(what, unit string, x, got, want float64) {
				what = fmt.Sprintf("%s: %s at %g m", strings.ToUpper(tt.name[:1])+tt.name[1:], what, x)
				if want != 0 {
					evidence.Independent.Compare(t,
						evidence.Case{What: what, Published: want, Unit: unit, Within: 5e-5}, got)
				} else if got != 0 || math.Signbit(got) {
					t.Errorf("%s is %v, want 0", what, got)
				}
			}
			for i, want := range tt.stations {
				s := e.Stations[i]
				compare("largest moment", "kN*m", s.X, s.Moment.Max, want[1])
				compare("least moment", "kN*m", s.X, s.Moment.Min, want[2])
				compare("largest shear", "kN", s.X, s.Shear.Max, want[3])
				compare("least shear", "kN", s.X, s.Shear.Min, want[4])
			}
			for i, want := range tt.reactions {
				r := e.Reactions[i]
				if r.X != want[0] {
					t.Errorf("a reaction is at %v m, want %v", r.X, want[0])
				}
				compare("largest reaction", "kN", r.X, r.Max, want[1])
				compare("least reaction", "kN", r.X, r.Min, want[2])
			}
		})
	}
}
