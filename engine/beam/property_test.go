package beam_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/testkit/beamtest"
)

func same(t *rapid.T, what string, got, want, size float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9*(size+math.Abs(want))) {
		t.Fatalf("%s = %.14g, want %.14g", what, got, want)
	}
}

func drawLoads(t *rapid.T, b *beam.Beam) (loads beam.Loads) {
	for range rapid.IntRange(0, 4).Draw(t, "points") {
		loads.Points = append(loads.Points,
			beam.PointLoad{X: beamtest.Halves(t, "x", 0, b.Length()), Force: beamtest.Halves(t, "force", -20, 100)})
	}
	for range rapid.IntRange(0, 2).Draw(t, "lines") {
		from := beamtest.Halves(t, "from", 0, b.Length())
		loads.Lines = append(loads.Lines,
			beam.LineLoad{
				From: from, To: beamtest.Halves(t, "to", from, b.Length()), Intensity: beamtest.Halves(t, "q", -5, 20),
			})
	}
	return loads
}

// TestEquilibrium finds moment and shear from the forces left of a section.
func TestEquilibrium(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b := beamtest.Beam(t)
		loads := drawLoads(t, b)
		r := solve(t, b, loads)
		for x := 0.25; x < b.Length()+0.5; x += 0.5 { // the last is past the end
			var moment, shear, size float64
			push := func(at, force, couple float64) {
				if at < x {
					moment, shear, size = moment+force*(x-at)+couple, shear+force, size+math.Abs(force)
				}
			}
			for _, s := range r.Reactions() {
				push(s.X, s.Force, s.Moment)
			}
			for _, p := range loads.Points {
				push(p.X, -p.Force, 0)
			}
			for _, l := range loads.Lines {
				to := min(l.To, x)
				push((l.From+to)/2, -l.Intensity*(to-l.From), 0)
			}
			same(t, "moment", r.Moment(x, beam.Right), moment, size)
			same(t, "shear", r.Shear(x, beam.Right), shear, size)
		}
	})
}

func TestInfluenceLineGivesTheEffectOfAnyLoads(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b := beamtest.Beam(t)
		effect, x := beamtest.Section(t, b)
		for _, side := range []beam.Side{beam.Left, beam.Right} {
			line := influence(t, b, effect, x, side)
			for at := 0.0; at <= b.Length(); at += 0.5 {
				same(t, "ordinate", line.At(at), beamtest.Effect(t, b, point(at, 1), effect, x, side),
					beamtest.Unit(effect))
			}
			for _, s := range slices.Concat(line.Positive(), line.Negative()) {
				want := beamtest.Effect(t, b, uniform(s.From, s.To, 1), effect, x, side)
				same(t, "area", line.Area(s.From, s.To), want, beamtest.Unit(effect))
			}
		}
	})
}

func TestLineShape(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b := beamtest.Beam(t)
		effect, x := beamtest.Section(t, b)
		line, slack := influence(t, b, effect, x, beam.Right), 1e-9*beamtest.Unit(effect)
		highest, lowest := line.Extremes()
		for at := 0.013; at < b.Length(); at += 0.1 {
			v := line.At(at)
			holds := func(s beam.Stretch) bool { return s.From <= at && at <= s.To }
			if v > highest.Value+slack || v < lowest.Value-slack {
				t.Fatalf("%g at %g is outside %v to %v", v, at, lowest, highest)
			}
			above, below := slices.ContainsFunc(line.Positive(), holds), slices.ContainsFunc(line.Negative(), holds)
			if math.Abs(v) > slack && (above != (v > 0) || below != (v < 0)) {
				t.Fatalf("%g at %g, but positive on %v and negative on %v", v, at, line.Positive(), line.Negative())
			}
		}
	})
}

func TestReciprocity(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b := beamtest.Beam(t)
		x, y := beamtest.Halves(t, "x", 0, b.Length()), beamtest.Halves(t, "y", 0, b.Length())
		same(t, "deflection", solve(t, b, point(x, 1)).Deflection(y), solve(t, b, point(y, 1)).Deflection(x), 1e-5)
	})
}

func TestMirrorSymmetry(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b := beamtest.Beam(t)
		effect, x := beamtest.Section(t, b)
		line := influence(t, b, effect, x, beam.Right)
		image := influence(t, beamtest.Mirror(t, b), effect, b.Length()-x, beam.Left)
		sign := 1.0
		if effect == beam.Shear {
			sign = -1
		}
		for at := 0.0; at <= b.Length(); at += 0.5 {
			same(t, "ordinate", sign*image.At(b.Length()-at), line.At(at), beamtest.Unit(effect))
		}
	})
}

// TestAgainstStiffnessMethod compares with a separate textbook solution,
// whose matrix is singular exactly when the beam is a mechanism.
func TestAgainstStiffnessMethod(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		m, length := beamtest.Model(t), 0.0
		for _, span := range m.Spans {
			length += span
		}
		at := beamtest.Halves(t, "load", 0, length)
		want, stable := stiffnessMethod(m, at)
		b, err := beam.New(m)
		if mechanism := new(beam.MechanismError); stable == errors.As(err, &mechanism) {
			t.Fatalf("stable is %v, but the error is %v", stable, err)
		}
		for _, p := range want {
			if got := solve(t, b, point(at, 1)).Deflection(p.X); math.Abs(got-p.Value) > 1e-11+1e-6*math.Abs(p.Value) {
				t.Fatalf("deflection at %g = %g, want %g", p.X, got, p.Value)
			}
		}
	})
}

// stiffnessMethod returns the deflections of the nodes under a unit load.
func stiffnessMethod(m beam.Model, load float64) (deflections []beam.Point, stable bool) {
	nodes := []float64{0}
	for i, span := range m.Spans {
		nodes = append(nodes, nodes[i]+span)
	}
	xs := slices.Concat(nodes, m.Hinges, []float64{load})
	slices.Sort(xs)
	xs = slices.Compact(xs)
	n := 3 * len(xs) // deflection, rotation, and rotation right of a hinge
	k, held := make([][]float64, n), make([]bool, n)
	for i := range k {
		k[i] = make([]float64, n+1)
	}
	for i, x := range xs {
		span, onNode := slices.BinarySearch(nodes, x)
		if onNode {
			s := m.Supports[span]
			held[3*i], held[3*i+1] = s.Kind == beam.Pin || s.Kind == beam.Fixed, s.Kind == beam.Fixed
			k[3*i][3*i] += s.Stiffness
		} else {
			span--
		}
		dofs := [4]int{3 * i, 3*i + 1, 3*i + 3, 3*i + 4}
		if held[3*i+2] = !slices.Contains(m.Hinges, x); !held[3*i+2] {
			dofs[1]++
		}
		if i == len(xs)-1 {
			break
		}
		l := xs[i+1] - x
		element := [4][4]float64{
			{12, 6 * l, -12, 6 * l}, {6 * l, 4 * l * l, -6 * l, 2 * l * l}, {-12, -6 * l, 12, -6 * l},
			{6 * l, 2 * l * l, -6 * l, 4 * l * l},
		}
		for r, row := range element {
			for c, term := range row {
				k[dofs[r]][dofs[c]] += term * m.EI[span] / (l * l * l)
			}
		}
	}
	k[3*slices.Index(xs, load)][n] = 1
	if !eliminate(k, held) {
		return nil, false
	}
	for i, x := range xs {
		deflections = append(deflections, beam.Point{X: x, Value: k[3*i][n] / k[3*i][3*i]})
	}
	return deflections, true
}

// eliminate is Gauss-Jordan elimination on an augmented matrix.
func eliminate(k [][]float64, held []bool) bool {
	for i := range k {
		if held[i] {
			clear(k[i])
			k[i][i] = 1
		}
		if k[i][i] < 1e-3 {
			return false
		}
		for r := range k {
			if f := k[r][i] / k[i][i]; r != i {
				for c := range k[r] {
					k[r][c] -= f * k[i][c]
				}
			}
		}
	}
	return true
}
