package posttensioned_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/testkit/approx"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
)

// Any bending moment diagram of the beam on rigid supports is a concordant profile.
func TestConcordantTendonHasNoSecondaryMoment(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 6))
	for range 10 {
		g := open(t, edited(randomBridge(t, r), "beam.supports"))
		nodes := g.Beam().Nodes()
		response, err := g.Beam().Solve(beam.Loads{Lines: []beam.LineLoad{
			{To: g.Beam().Length(), Intensity: 50}, {To: nodes[1], Intensity: 100 * r.Float64()},
		}})
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range g.Secondary(2e4, func(x float64) float64 { return response.Moment(x, beam.Right) / 2e4 }) {
			approx.Within(t, "secondary moment", m.Value, 0, 1e-6)
		}
	}
}

func TestLinearTransformationKeepsTheTotalMoment(t *testing.T) {
	const force = 2e4
	r, ends := rand.New(rand.NewPCG(2, 6)), []float64{0, 37, 85, 133, 170}
	g := open(t, fjord(t, ".section.widening.stiffens: true"))
	for range 5 {
		shifts := []float64{0, r.Float64(), -r.Float64(), r.Float64(), 0}
		profile := func(x float64) float64 { return 0.3 + 0.5*math.Sin(x/9) }
		moved := func(x float64) float64 {
			i, _ := slices.BinarySearch(ends, x)
			i = max(i, 1)
			return profile(x) + shifts[i-1] + (shifts[i]-shifts[i-1])*(x-ends[i-1])/(ends[i]-ends[i-1])
		}
		before, after, change := g.Secondary(force, profile), g.Secondary(force, moved), 0.0
		for i, m := range before {
			approx.Within(t, "total moment", after[i].Value-force*moved(m.X), m.Value-force*profile(m.X), 1e-6)
			change = max(change, math.Abs(after[i].Value-m.Value))
		}
		if change < 1000 {
			t.Errorf("the secondary moment changes by only %g kN·m", change)
		}
	}
}

func TestSecondaryReactionsBalance(t *testing.T) {
	r, largest := rand.New(rand.NewPCG(3, 6)), 0.0
	for i := range 12 {
		doc := randomBridge(t, r)
		pinned := i%2 == 0
		if pinned {
			doc = edited(doc, "beam.supports")
		}
		var sum, moment, x float64
		spans := enginetest.Design(t, doc).Beam.Spans
		for k, reaction := range column(t, enginetest.Unaudited(t, doc), "girder.reactions", "Secondary") {
			sum, moment, largest = sum+reaction, moment+reaction*x, max(largest, math.Abs(reaction))
			x += spans[min(k, len(spans)-1)]
		}
		if approx.Within(t, "sum of the secondary reactions", sum, 0, 1e-5); pinned {
			approx.Within(t, "their moment", moment, 0, 1e-3)
		}
	}
	if largest < 100 {
		t.Errorf("the largest secondary reaction is only %g kN", largest)
	}
}

// With no friction the parabolas are uniform loads of 8·P·sag/L², which the beam solver takes directly.
func TestTotalMomentAgreesWithEquivalentLoads(t *testing.T) {
	const centroid = (1.98*0.9 + 1.25*1.925) / 3.23
	for _, supports := range []string{"[pin, pin, pin]", "[pin, {spring: 20000 kN/m}, pin]"} {
		g := open(t, fjord(t, "beam: {spans: [30 m, 40 m], supports: "+supports+"}", ".section.widening",
			fmt.Sprintf(".tendon: {count: 1, friction: 0, draw_in: 0 mm, high_points: [%.9f m, 1.8 m, %.9f m], "+
				"low_points: [{at: 40 %%, height: 0.5 m}, {height: 0.3 m}]}", centroid, centroid)))
		force, total := g.Initial()
		loads := beam.Loads{Points: []beam.PointLoad{
			{X: 0, Force: 2 * force * (centroid - 0.5) / 12}, {X: 70, Force: 2 * force * (centroid - 0.3) / 20},
		}}
		for _, piece := range [][3]float64{
			{0, 12, (centroid - 0.5) / 144}, {12, 27, 1.3 / (18 * 15)}, {27, 30, -1.3 / (18 * 3)},
			{30, 34, -1.5 / (20 * 4)}, {34, 50, 1.5 / (20 * 16)}, {50, 70, (centroid - 0.3) / 400},
		} {
			loads.Lines = append(loads.Lines,
				beam.LineLoad{From: piece[0], To: piece[1], Intensity: -2 * force * piece[2]})
		}
		response, err := g.Beam().Solve(loads)
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range total {
			approx.Within(t, fmt.Sprintf("total moment at %g m on %s", m.X, supports), m.Value,
				response.Moment(m.X, beam.Right), 1e-4)
		}
	}
}

// A straight tendon loses e^(−μkx), and its draw-in reaches −ln(1 − √(Δs·Ep·μk/σ))/(μk).
func TestStraightTendonFromOneEnd(t *testing.T) {
	straight := func(span, from string) []string {
		return []string{"beam.spans: " + span, ".piers",
			".tendon: {count: 4, jacking_stress: 1400 MPa, friction: 0.2, wobble: 0.01 rad/m, stressed_from: " + from +
				", high_points: [0.9 m, 0.9 m], low_points: [0.9 m]}"}
	}
	const decay, jack = 0.002, 4 * 19 * 150 * 1.4
	for _, from := range []string{"left", "right"} {
		s := enginetest.Unaudited(t, fjord(t, straight("40 m", from)...))
		approx.Within(t, "friction", enginetest.Value(t, s, "tendon.friction"), jack*(1-math.Exp(-decay*40)), 1e-6)
		approx.Within(t, "elongation", enginetest.Value(t, s, "tendon.elongation."+from),
			1400.0/195000*(1-math.Exp(-decay*40))/decay, 1e-7)
		approx.Within(t, "reach", enginetest.Value(t, s, "tendon.reach."+from),
			-math.Log(1-math.Sqrt(0.006*195000*decay/1400))/decay, 1e-3)
		approx.Within(t, "secondary moment of a simple span", enginetest.Value(t, s, "tendon.secondary"), 0, 0)
	}
	// Without friction the whole tendon shortens evenly.
	s := enginetest.Unaudited(t, fjord(t, append(straight("20 m", "left"), ".tendon.friction: 0")...))
	approx.Within(t, "draw-in", enginetest.Value(t, s, "tendon.draw_in"), jack*0.006/20*195000/1400, 1e-6)
}
