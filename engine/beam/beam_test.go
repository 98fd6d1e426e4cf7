package beam_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/beam"
)

const ei = 1e6

var (
	pin   = beam.Support{Kind: beam.Pin}
	fixed = beam.Support{Kind: beam.Fixed}
	free  = beam.Support{Kind: beam.Free}
)

func spring(k float64) beam.Support { return beam.Support{Kind: beam.Spring, Stiffness: k} }

// tester is what testing and rapid have in common.
type tester interface {
	Helper()
	Fatal(args ...any)
}

func model(spans, hinges []float64, supports ...beam.Support) beam.Model {
	return beam.Model{Spans: spans, Supports: supports, Hinges: hinges, EI: []float64{ei}}
}

func build(t tester, spans, hinges []float64, supports ...beam.Support) *beam.Beam {
	t.Helper()
	b, err := beam.New(model(spans, hinges, supports...))
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func solve(t tester, b *beam.Beam, loads beam.Loads) *beam.Response {
	t.Helper()
	r, err := b.Solve(loads)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func influence(t tester, b *beam.Beam, effect beam.Effect, x float64, side beam.Side) beam.Line {
	t.Helper()
	line, err := b.Influence(effect, x, side)
	if err != nil {
		t.Fatal(err)
	}
	return line
}

func point(x, force float64) beam.Loads {
	return beam.Loads{Points: []beam.PointLoad{{X: x, Force: force}}}
}

func uniform(from, to, q float64) beam.Loads {
	return beam.Loads{Lines: []beam.LineLoad{{From: from, To: to, Intensity: q}}}
}

// exact allows rounding only, and none where statics gives zero.
func exact(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9*math.Abs(want)) || math.Signbit(got) != math.Signbit(want) {
		t.Errorf("%s = %.14g, want %.14g", what, got, want)
	}
}

func TestClosedForms(t *testing.T) {
	r := solve(t, build(t, []float64{10}, nil, fixed, pin), uniform(0, 10, 10))
	exact(t, "propped cantilever: fixed reaction", r.Reactions()[0].Force, 62.5)
	exact(t, "propped cantilever: pin reaction", r.Reactions()[1].Force, 37.5)
	exact(t, "propped cantilever: couple", r.Reactions()[0].Moment, -125)
	exact(t, "propped cantilever: moment", r.Moment(0, beam.Left), -125)
	exact(t, "propped cantilever: moment at the pin", r.Moment(10, beam.Right), 0)

	r = solve(t, build(t, []float64{12}, nil), uniform(0, 12, 7))
	exact(t, "5qL⁴/384EI", r.Deflection(6), 5*7*math.Pow(12, 4)/384/ei)
	exact(t, "qL³/24EI", r.Rotation(0, beam.Right), 7*1728/24/ei)
	exact(t, "shear at midspan", r.Shear(6, beam.Right), 0)

	r = solve(t, build(t, []float64{4}, nil, fixed, free), point(4, 9))
	exact(t, "PL³/3EI", r.Deflection(4), 9*64/3/ei)
	exact(t, "shear at a loaded tip", r.Shear(4, beam.Right), 9)

	r = solve(t, build(t, []float64{8, 6}, nil, pin, fixed, pin), uniform(0, 8, 3))
	exact(t, "left of a fixed pier", r.Moment(8, beam.Left), -3*64/8)
	exact(t, "right of a fixed pier", r.Moment(8, beam.Right), 0)
	exact(t, "couple at a fixed pier", r.Reactions()[1].Moment, 3*64/8)

	r = solve(t, build(t, []float64{8, 6}, []float64{8}), uniform(0, 14, 3))
	exact(t, "left of a hinge on a pier", r.Rotation(8, beam.Left), -3*512/24/ei)
	exact(t, "right of a hinge on a pier", r.Rotation(8, beam.Right), 3*216/24/ei)
}

func TestLoadOnASupportGoesStraightIntoIt(t *testing.T) {
	b := build(t, []float64{0.1, 0.2, 7}, nil)
	for i, x := range []float64{0, 0.1, 0.3, 7.3} { // 0.3 is not 0.1 + 0.2
		r := solve(t, b, point(x, 50))
		for j, reaction := range r.Reactions() {
			want := 0.0
			if i == j {
				want = 50
			}
			exact(t, "reaction", reaction.Force, want)
			exact(t, "shear", r.Shear(reaction.X, beam.Left)+r.Shear(reaction.X, beam.Right), 0)
		}
		exact(t, "reaction line", influence(t, b, beam.Reaction, x, beam.Right).At(x), 1)
	}
}

func TestKnownLines(t *testing.T) {
	highest, _ := influence(t, build(t, []float64{30}, nil), beam.Moment, 10, beam.Right).Extremes()
	exact(t, "peak of a moment line", highest.Value, 20.0/3)
	exact(t, "its place", highest.X, 10)

	exact(t, "reaction at the last support",
		influence(t, build(t, []float64{7}, nil), beam.Reaction, 7, beam.Right).At(7), 1)

	highest, lowest := influence(t, build(t, []float64{7, 7}, nil), beam.Moment, 7, beam.Right).Extremes()
	exact(t, "pier moment: −L/6√3", lowest.Value, -7/(6*math.Sqrt(3)))
	exact(t, "its place", lowest.X, 7/math.Sqrt(3))
	exact(t, "pier moment never sags", highest.Value, 0)

	gerber := build(t, []float64{10}, []float64{5}, fixed, pin)
	for x := 0.0; x <= 10; x += 1.25 {
		exact(t, "reaction past a hinge", influence(t, gerber, beam.Reaction, 10, beam.Right).At(x), max(0, x/5-1))
		exact(t, "moment at a hinge", influence(t, gerber, beam.Moment, 5, beam.Left).At(x), 0)
	}

	tip := influence(t, build(t, []float64{3}, nil, free, fixed), beam.Shear, 0, beam.Left)
	exact(t, "shear at a tip from a load on it", tip.At(0), -1)
	exact(t, "shear at a tip from a load inside", tip.At(0.001), 0)
}

func TestAwkwardProportions(t *testing.T) {
	// The three-moment equation for 500 + 0.1 + 500 m under 1 kN/m on the long spans.
	loads := uniform(0, 500, 1)
	loads.Lines = append(loads.Lines, beam.LineLoad{From: 500.1, To: 1000.1, Intensity: 1})
	exact(t, "short beside long", solve(t, build(t, []float64{500, 0.1, 500}, nil), loads).Moment(500, beam.Left),
		-500*500*500/4/1000.3)

	for _, hair := range []float64{1e-2, 1e-4, 1e-6} {
		r := solve(t, build(t, []float64{20, 20}, []float64{20 + hair}), point(30, 1))
		exact(t, fmt.Sprint("hinge ", hair, " from a pier"), r.Reactions()[2].Force, (10-hair)/(20-hair))
	}
	for _, k := range []float64{1e-6, 1, 1e6, 1e12, 1e20} {
		r := solve(t, build(t, []float64{10, 10}, nil, pin, spring(k), pin), point(10, 1))
		exact(t, fmt.Sprint("on a spring of ", k), r.Deflection(10), 1/(k+48*ei/8000))
		floating := build(t, []float64{10}, nil, spring(k), spring(k))
		exact(t, fmt.Sprint("moment on springs of ", k), solve(t, floating, point(4, 1)).Moment(4, beam.Right), 2.4)
		exact(t, fmt.Sprint("moment line on springs of ", k), influence(t, floating, beam.Moment, 4, beam.Right).At(4),
			2.4)
	}

	supports := slices.Repeat([]beam.Support{free}, 5001)
	supports[0], supports[5000] = pin, pin
	r := solve(t, build(t, slices.Repeat([]float64{0.004}, 5000), nil, supports...), point(10, 1))
	exact(t, "5000 segments: PL³/48EI", r.Deflection(10), 8000/48.0/ei)
}

func TestMechanismsAreNamed(t *testing.T) {
	tests := []struct {
		model beam.Model
		want  string
	}{
		{model([]float64{10}, []float64{4}), "from 0 m to 10 m can fold at the hinge at 4 m"},
		{model([]float64{10}, nil, free, free), "it has no support"},
		{model([]float64{3, 5}, nil, free, spring(10), free), "its only support, at 3 m"},
		{model([]float64{10, 3}, []float64{10}, pin, pin, free), "from 10 m to 13 m can fold at the hinge at 10 m"},
		{
			model([]float64{10, 10, 10}, []float64{18, 12, 15}),
			"from 12 m to 18 m can fold at the hinges at 12 m, 15 m and 18 m",
		},
	}
	for _, tt := range tests {
		_, err := beam.New(tt.model)
		if mechanism := new(beam.MechanismError); !errors.As(err, &mechanism) ||
			!strings.Contains(err.Error(), tt.want) {
			t.Errorf("got %v, want a mechanism: %s", err, tt.want)
		}
	}
}

func TestBadInputIsRefused(t *testing.T) {
	refuse := func(m beam.Model) error { _, err := beam.New(m); return err }
	ten, two := []float64{10}, []float64{10, 10}
	b := build(t, ten, nil)
	load := func(loads beam.Loads) error { _, err := b.Solve(loads); return err }
	line := func(effect beam.Effect, x float64) error { _, err := b.Influence(effect, x, beam.Right); return err }
	pieces := func(pieces ...beam.Piece) error { _, err := beam.NewLine(pieces); return err }
	tests := []struct {
		err  error
		want string
	}{
		{refuse(beam.Model{}), "at least one span"},
		{refuse(model([]float64{10, math.NaN()}, nil)), "span 2"},
		{refuse(model([]float64{10, 1e-12}, nil)), "span 2 is too short"},
		{refuse(model([]float64{1e200}, nil)), "too large"},
		{refuse(model(ten, nil, pin)), "needs 2 supports"},
		{refuse(model(ten, nil, pin, spring(0))), "spring at support 2"},
		{refuse(beam.Model{Spans: ten}), "EI needs"},
		{refuse(beam.Model{Spans: ten, EI: []float64{-1}}), "EI value 1"},
		{refuse(model(two, []float64{21})), "hinge 1 is outside"},
		{refuse(model(two, []float64{20})), "hinge 1 is at an end"},
		{refuse(model(two, []float64{4, 4})), "hinge 2 is at the same place"},
		{refuse(model(two, []float64{10, 10})), "hinge 2 is at the same place"},
		{refuse(model(two, []float64{10}, pin, fixed, pin)), "hinge 1 is on a fixed support"},
		{load(point(10.001, 1)), "point load 1: x = 10.001 m is outside"},
		{load(point(5, math.Inf(1))), "finite force"},
		{load(point(5, 1e308)), "too large"},
		{load(uniform(-1, 5, 1)), "line load 1: x = -1 m is outside"},
		{load(uniform(6, 5, 1)), "ends before it starts"},
		{line(beam.Moment, -0.001), "outside the beam"},
		{line(beam.Shear, math.NaN()), "outside the beam"},
		{line(beam.Reaction, 5), "no support at x = 5 m"},
		{line(7, 5), "effect 7"},
		{pieces(), "at least one piece"},
		{pieces(beam.Piece{To: 2}, beam.Piece{From: 1, To: 3}), "piece 2"},
		{pieces(beam.Piece{To: 2, C: [4]float64{math.NaN()}}), "finite"},
	}
	for _, tt := range tests {
		if tt.err == nil || !strings.Contains(tt.err.Error(), tt.want) {
			t.Errorf("got error %v, want %q", tt.err, tt.want)
		}
	}
}

func TestSampleKeepsBothSidesOfAJump(t *testing.T) {
	got := influence(t, build(t, []float64{8}, nil), beam.Shear, 2, beam.Right).Sample(4)
	want := [][2]float64{{0, 0}, {2, -0.25}, {2, 0.75}, {4, 0.5}, {6, 0.25}, {8, 0}}
	if len(got) != len(want) {
		t.Fatalf("got %v, want %v", got, want)
	}
	for i, p := range got {
		exact(t, "x", p.X, want[i][0])
		exact(t, "ordinate", p.Value, want[i][1])
	}
}

func TestNewLine(t *testing.T) {
	// (t − 1)(t − 2)(t − 3) from 1 to 5, nothing to 6, then 2.
	line, err := beam.NewLine([]beam.Piece{
		{From: 1, To: 5, C: [4]float64{-6, 11, -6, 1}}, {From: 6, To: 7, C: [4]float64{2}},
	})
	if err != nil {
		t.Fatal(err)
	}
	if got, want := fmt.Sprintf("%.9g %.9g", line.Positive(), line.Negative()),
		"[{2 3} {4 5} {6 7}] [{1 2} {3 4}]"; got != want {
		t.Errorf("stretches %s, want %s", got, want)
	}
	left, right := line.Limits(5)
	exact(t, "left limit", left, 6)
	exact(t, "right limit", right, 0)
	exact(t, "at the end", line.At(7), 2)
	exact(t, "off the end", line.At(7.1), 0)
	exact(t, "area", line.Area(-10, 10), 2)
	exact(t, "the zero line", beam.Line{}.At(3), 0)
}

// BenchmarkFrame is the work of one frame of the animation.
func BenchmarkFrame(b *testing.B) {
	bridge := build(b, []float64{30, 40, 30}, nil)
	loads := beam.Loads{Points: []beam.PointLoad{{X: 41.4, Force: 145}, {X: 45.7, Force: 145}, {X: 50, Force: 35}}}
	for b.Loop() {
		r := solve(b, bridge, loads)
		for i := range 301 {
			x := float64(i) / 3
			r.Moment(x, beam.Right)
			r.Shear(x, beam.Right)
			r.Deflection(x)
		}
	}
}
