package frame_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
	"github.com/spanwise/spanwise/engine/internal/testkit/approx"
	"github.com/spanwise/spanwise/engine/internal/testkit/evidence"
	"github.com/spanwise/spanwise/engine/traffic"
)

const closedForm evidence.Source = "Closed forms of elastic theory"

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// asFrame is a random continuous beam for both solvers.
func asFrame(r *rand.Rand) (*beam.Beam, *frame.Frame) {
	var b beam.Model
	var m frame.Model
	x, spans := 0.0, 1+r.IntN(5)
	for i := range spans + 1 {
		kind := []beam.SupportKind{beam.Pin, beam.Pin, beam.Fixed, beam.Free}[r.IntN(4)]
		if i == 0 && kind == beam.Free || i == 1 && kind == beam.Free && b.Supports[0].Kind == beam.Pin {
			kind = beam.Pin
		}
		hold := frame.Hold{i == 0, kind != beam.Free, kind == beam.Fixed}
		b.Supports = append(b.Supports, beam.Support{Kind: kind})
		m.AddNode(x, 3, hold)
		if i < spans {
			span, ei := 5+40*r.Float64(), 1e6*(1+20*r.Float64())
			b.Spans, b.EI, x = append(b.Spans, span), append(b.EI, ei), x+span
			m.Deck = append(m.Deck, m.Add(frame.Member{From: i, To: i + 1, EA: 1e7, EI: ei}))
		}
	}
	return must(beam.New(b)), must(frame.New(m))
}

func TestAgreesWithTheBeamEngine(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 1))
	lane, _ := traffic.Lookup("hl93-si-truck")
	for range 200 {
		b, f := asFrame(r)
		same := func(what string, got, want beam.Line) {
			high, low := want.Extremes()
			within := 1e-8*(high.Value-low.Value) + 1e-11
			for range 20 {
				x := b.Length() * r.Float64()
				approx.Within(t, what, got.At(x), want.At(x), within)
			}
			gotMax, gotMin, _ := traffic.LineExtremes(got, lane, traffic.Context{})
			wantMax, wantMin, _ := traffic.LineExtremes(want, lane, traffic.Context{})
			approx.Within(t, what+" maximum", gotMax.Value, wantMax.Value, 1000*within)
			approx.Within(t, what+" minimum", gotMin.Value, wantMin.Value, 1000*within)
		}
		loads := beam.Loads{
			Points: []beam.PointLoad{{X: b.Length() * r.Float64(), Force: 100}},
			Lines:  []beam.LineLoad{{From: b.Length() * r.Float64() / 2, To: b.Length() * 0.9, Intensity: 10}},
		}
		want, got := must(b.Solve(loads)), f.Solve(frame.Loads{Deck: loads})
		for _, x := range append(b.Nodes(), b.Length()*r.Float64(), b.Length()*r.Float64()) {
			if x == b.Length() && b.SupportAt(x).Kind == beam.Free {
				continue // only a load exactly on the tip is felt there, and pieces cannot hold a single point
			}
			for _, side := range []beam.Side{beam.Left, beam.Right} {
				at, _ := f.OnDeck(x, side)
				for effect, twin := range map[frame.Effect]beam.Effect{
					frame.Moment: beam.Moment, frame.Shear: beam.Shear, frame.Deflection: beam.Deflection,
				} {
					same(twin.String(), must(f.Influence(effect, at)), must(b.Influence(twin, x, side)))
				}
				if x > 0 && x < b.Length() {
					approx.Within(t, "moment", got.Forces(at).Moment, want.Moment(x, side), 1e-5)
					approx.Within(t, "shear", got.Forces(at).Shear, want.Shear(x, side), 1e-6)
				}
				approx.Within(t, "deflection", got.Effect(frame.Deflection, at), want.Deflection(x),
					1e-8*(1+math.Abs(want.Deflection(x))))
			}
		}
		for node, x := range b.Nodes() {
			if b.SupportAt(x).Kind != beam.Free {
				same("reaction", must(f.ReactionInfluence(frame.Reaction{Up: 1}, node)),
					must(b.Influence(beam.Reaction, x, beam.Right)))
			}
		}
	}
}

const span, rise, segments = 100.0, 20.0, 80

// parabola is an arch that hardly shortens, with EI = EI₀ sec θ where secant is set.
func parabola(hold frame.Hold, secant bool) (m frame.Model) {
	for i := range segments + 1 {
		x := span * float64(i) / segments
		m.AddNode(x, 4*rise*x*(span-x)/(span*span), frame.Hold{})
	}
	m.Nodes[0].Hold, m.Nodes[segments].Hold = hold, hold
	for i := range segments {
		ei := 1e6
		if secant {
			ei *= math.Hypot(span/segments, m.Nodes[i+1].Y-m.Nodes[i].Y) / (span / segments)
		}
		m.Add(frame.Member{From: i, To: i + 1, EA: 1e11, EI: ei})
	}
	return m
}

func uniform(w float64) (loads frame.Loads) {
	for i := 1; i < segments; i++ {
		loads.Nodes = append(loads.Nodes, frame.NodeLoad{Node: i, Down: w * span / segments})
	}
	return loads
}

func TestParabolicArchUnderUniformLoad(t *testing.T) {
	for name, hold := range map[string]frame.Hold{"fixed": frame.Fixed, "two-hinged": frame.Pinned} {
		r := must(frame.New(parabola(hold, false))).Solve(uniform(10))
		closedForm.Compare(t,
			evidence.Case{
				What: "Thrust wL²/8f of a " + name + " parabolic arch", Published: 625, Unit: "kN", Within: 1e-5,
			}, r.Reaction(0).Right)
		for i := range segments {
			approx.Within(t, "moment beside wL²/8 = 12500", r.Forces(frame.Place{Member: i}).Moment, 0, 0.01)
		}
	}
}

// With a limp deck hung from every node, the influence line is the bare arch's.
func TestThrustLineOfATwoHingedArch(t *testing.T) {
	m := parabola(frame.Pinned, true)
	for i := range segments + 1 {
		hold := frame.Hold{i == 0, i == 0 || i == segments}
		node := m.AddNode(m.Nodes[i].X, 0, hold)
		if i > 0 {
			m.Deck = append(m.Deck, m.Add(frame.Member{From: node - 1, To: node, EA: 1e6, EI: 1e-2}))
		}
		if !hold[1] {
			m.Add(frame.Member{Kind: frame.Tie, From: node, To: i, EA: 1e9})
		}
	}
	thrust := must(must(frame.New(m)).ReactionInfluence(frame.Reaction{Right: 1}, 0))
	for _, k := range []float64{0.1, 0.25, 0.333, 0.5, 0.8} {
		approx.Within(t, "thrust", thrust.At(k*span), 5*span/(8*rise)*(k-2*k*k*k+k*k*k*k), 2e-4)
	}
	closedForm.Compare(t,
		evidence.Case{
			What: "Thrust 25L/128f of a two-hinged arch under a unit load at the crown", Published: 0.9765625,
			Within: 2e-4,
		}, thrust.At(span/2))
}

func TestEulerLoads(t *testing.T) {
	const length, ei, pieces = 10.0, 2e4, 16
	for _, c := range []struct {
		name      string
		foot, top frame.Hold
		k         float64
	}{
		{"pinned column", frame.Pinned, frame.Hold{true}, 1},
		{"cantilever", frame.Fixed, frame.Hold{}, 2},
		{"fixed and pinned column", frame.Fixed, frame.Hold{true}, math.Pi / 4.493409458},
		{"fixed column", frame.Fixed, frame.Hold{true, false, true}, 0.5},
	} {
		var m frame.Model
		m.AddNode(0, 0, c.foot)
		for i := 1; i <= pieces; i++ {
			m.Add(frame.Member{From: i - 1, To: m.AddNode(0, length*float64(i)/pieces, frame.Hold{}), EA: 1e7, EI: ei})
		}
		m.Nodes[pieces].Hold = c.top
		f := must(frame.New(m))
		factor, _, err := f.Buckle(f.Solve(frame.Loads{Nodes: []frame.NodeLoad{{Node: pieces, Down: 1}}}).AxialForces())
		if err != nil {
			t.Fatal(err)
		}
		euler := math.Round(100*math.Pi*math.Pi*ei/(c.k*c.k*length*length)) / 100
		closedForm.Compare(t,
			evidence.Case{What: "Euler load of a " + c.name, Published: euler, Unit: "kN", Within: 5e-5}, factor)
		if _, _, err := f.Buckle(f.Solve(frame.Loads{Nodes: []frame.NodeLoad{{
			Node: pieces, Down: -1,
		}}}).AxialForces()); !errors.Is(err, frame.ErrNoBuckling) {
			t.Errorf("a %s in tension gives %v", c.name, err)
		}
	}
}

// Timoshenko and Gere, Theory of Elastic Stability, give q = γ EI/L³ for f/L = 0.2.
func TestParabolicArchBucklesAntisymmetrically(t *testing.T) {
	for hold, gamma := range map[frame.Hold]float64{frame.Pinned: 45.4, frame.Fixed: 101} {
		f := must(frame.New(parabola(hold, false)))
		factor, mode, err := f.Buckle(f.Solve(uniform(1)).AxialForces())
		if err != nil {
			t.Fatal(err)
		}
		approx.Within(t, "γ", factor*span*span*span/1e6, gamma, 0.03*gamma)
		_, left := mode.Movement(frame.Place{Member: segments / 4})
		_, right := mode.Movement(frame.Place{Member: 3 * segments / 4})
		approx.Within(t, "ratio of the quarter points' movements", left/right, -1, 1e-4)
	}
}

// A rigid strut held at its head by a tie of stiffness k falls over at P = kL.
func TestTiesSoftenAndCarryTheirWeight(t *testing.T) {
	var m frame.Model
	foot, head, wall := m.AddNode(0, 0, frame.Pinned), m.AddNode(0, 4, frame.Hold{}), m.AddNode(5, 4, frame.Pinned)
	m.Add(frame.Member{Kind: frame.Tie, From: foot, To: head, EA: 1e9})
	m.Add(frame.Member{Kind: frame.Tie, From: head, To: wall, EA: 500})
	f := must(frame.New(m))
	r := f.Solve(frame.Loads{Weight: []float64{0, 0.4}})
	approx.Within(t, "reaction", r.Reaction(foot).Up, 1, 1e-12)
	factor, _, _ := f.Buckle(r.AxialForces())
	approx.Within(t, "factor", factor, 400, 1e-6)
}

func TestInclinedBeamUnderItsWeight(t *testing.T) {
	var m frame.Model
	m.Add(frame.Member{From: m.AddNode(0, 0, frame.Pinned), To: m.AddNode(4, 3, frame.Roller), EA: 1e6, EI: 1e4})
	r := must(frame.New(m)).Solve(frame.Loads{Weight: []float64{2}})
	approx.Within(t, "moment", r.Forces(frame.Place{S: 2.5}).Moment, 10*4.0/8, 1e-9)
	approx.Within(t, "axial force at the foot", r.Forces(frame.Place{}).Axial, -3, 1e-9)
	approx.Within(t, "axial force at the head", r.Forces(frame.Place{S: 5}).Axial, 3, 1e-9)
	approx.Within(t, "shear at the foot", r.Forces(frame.Place{}).Shear, 4, 1e-9)
}

func TestRefusals(t *testing.T) {
	nodes := []frame.Node{{Hold: frame.Roller}, {X: 5, Hold: frame.Roller}, {X: 5}}
	sound := frame.Member{To: 1, EA: 1, EI: 1}
	for name, m := range map[string]frame.Model{
		"no member":    {Nodes: nodes},
		"slides":       {Nodes: nodes[:2], Members: []frame.Member{sound}},
		"no length":    {Nodes: nodes, Members: []frame.Member{{From: 1, To: 2, EA: 1, EI: 1}}},
		"no node":      {Nodes: nodes, Members: []frame.Member{{To: 7, EA: 1, EI: 1}}},
		"no stiffness": {Nodes: nodes, Members: []frame.Member{{To: 1, EA: 1, EI: math.NaN()}}},
		"broken deck":  {Nodes: nodes, Members: []frame.Member{sound}, Deck: []int{0, 0}},
	} {
		if _, err := frame.New(m); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}
