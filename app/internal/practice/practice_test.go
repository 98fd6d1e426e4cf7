package practice

import (
	"fmt"
	"hash/fnv"
	"math"
	"slices"
	"testing"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

func eachProblem(t *testing.T, seeds int, visit func(name string, s Set, p *Problem)) {
	t.Helper()
	for _, units := range []unit.System{unit.SI, unit.US} {
		for level := 1; level <= Levels; level++ {
			for i := range seeds {
				s := Set{level, 1 + i*7919%LastSeed, units}
				problems, err := s.Problems()
				if err != nil {
					t.Fatalf("%v: %v", s, err)
				}
				for n := range problems {
					visit(fmt.Sprintf("set %v, problem %d", s, n+1), s, &problems[n])
				}
			}
		}
	}
}

// solved finds an effect by loading the beam, with no influence line.
func solved(t *testing.T, p *Problem, loads beam.Loads) float64 {
	t.Helper()
	loads.Points = slices.DeleteFunc(loads.Points, func(l beam.PointLoad) bool {
		return l.X < 0 || l.X > p.Beam.Length()
	})
	r, err := p.Beam.Solve(loads)
	if err != nil {
		t.Fatal(err)
	}
	switch p.Effect {
	case beam.Moment:
		return r.Moment(p.At, beam.Right)
	case beam.Shear:
		return r.Shear(p.At, beam.Right)
	}
	return r.Reactions()[slices.IndexFunc(r.Reactions(), func(s beam.SupportReaction) bool { return math.Abs(s.X-p.At) < 1e-9 })].Force
}

func unitLoad(x float64) beam.Loads { return beam.Loads{Points: []beam.PointLoad{{X: x, Force: 1}}} }

// driven steps the truck across, facing one way, and returns its worst position.
func driven(t *testing.T, p *Problem, pace float64, facing traffic.Direction, sense float64) (best Answer) {
	t.Helper()
	step, ahead := pace, 1-2*float64(facing)
	if p.Curved {
		step /= 4
	}
	for i := -8 * pace / step; i*step < p.Beam.Length()+9*pace; i++ {
		for _, hair := range []float64{-1e-6, 1e-6} {
			var loads beam.Loads
			x := i*step + hair
			for n, axle := range p.Truck.Axles {
				if n > 0 {
					x -= ahead * p.Truck.Gaps[n-1].Min
				}
				loads.Points = append(loads.Points, beam.PointLoad{X: x, Force: axle})
			}
			if value := solved(t, p, loads); sense*value > sense*best.Value {
				best = Answer{Front: i * step, Facing: facing, Value: value}
			}
		}
	}
	return best
}

// sketched is what a student can draw of a function: multiples of the grain, and a nudge for a slight bulge.
func sketched(p *Problem, f func(x float64) float64) (a Answer) {
	for _, post := range p.Posts {
		v := f(min(max(post.X+1e-6*float64(post.Beside), 1e-6), p.Beam.Length()-1e-6))
		grains := math.Round(v / p.Grain)
		if grains == 0 && p.Curved && math.Abs(v) > 1e-4 {
			grains = math.Copysign(1, v)
		}
		a.Ordinates = append(a.Ordinates, min(max(grains*p.Grain, -p.Reach), p.Reach))
	}
	return a
}

func TestProblemsAreSolvableAndMistakesAreNamed(t *testing.T) {
	type sighting struct {
		Kind
		Verdict
	}
	seen := map[sighting]int{}
	eachProblem(t, 60, func(name string, s Set, p *Problem) {
		expect := func(what string, a Answer, allowed ...Verdict) {
			got := p.Mark(a)
			if seen[sighting{p.Kind, got}]++; !slices.Contains(allowed, got) {
				t.Errorf("%s: %s %+v is marked %d, want one of %v", name, what, a, got, allowed)
			}
		}
		expect("the engine's answer", p.Solution(), Right)
		expect("no answer", Answer{Ordinates: make([]float64, len(p.Posts)), Front: -99, Value: 1e9}, Wrong)
		line := func(x float64) float64 { return solved(t, p, unitLoad(x)) }
		switch p.Kind {
		case Sketch:
			expect("the line", sketched(p, line), Right)
			expect("the line upside down", sketched(p, func(x float64) float64 { return -line(x) }), WrongSign)
			r, _ := p.Beam.Solve(unitLoad(p.At))
			switch {
			case p.Effect == beam.Shear:
				expect("the shear diagram", sketched(p, func(x float64) float64 {
					return r.Shear(x, beam.Right)
				}), DrewDiagram, WrongSign)
				joined := sketched(p, line)
				after := slices.IndexFunc(p.Posts, func(post Post) bool { return post.Beside > 0 })
				joined.Ordinates[after-1] = joined.Ordinates[after]
				expect("no jump", joined, MissingJump)
			case p.Effect == beam.Moment && s.Level > 1 && p.Beam.SupportAt(p.At).Kind == beam.Free:
				expect("the moment diagram", sketched(p, func(x float64) float64 {
					return r.Moment(x, beam.Right)
				}), DrewDiagram)
			}
		case Ordinate:
			want := line(p.LoadAt)
			expect("two decimals", Answer{Value: math.Round(want*100) / 100}, Right)
			expect("the other sign", Answer{Value: -want}, WrongSign)
			if forgot := want + math.Copysign(1, p.At-p.LoadAt); p.Effect == beam.Shear &&
				math.Abs(forgot+want) > 0.02 {
				expect("the other branch", Answer{Value: forgot}, MissingJump)
			}
			if r, _ := p.Beam.Solve(unitLoad(p.At)); p.Effect == beam.Moment &&
				math.Abs(math.Abs(r.Moment(p.LoadAt, beam.Right)/want)-1) > 0.05 {
				expect("load and section swapped", Answer{Value: r.Moment(p.LoadAt, beam.Right)}, DrewDiagram)
			}
		case LaneValue:
			var adding beam.Loads
			for x, step := 0.0, Pace(s.Units); x < p.Beam.Length()-step/2; x += step {
				if p.Sense*line(x+step/2) > 0 {
					adding.Lines = append(adding.Lines,
						beam.LineLoad{From: x, To: min(x+step, p.Beam.Length()), Intensity: p.Lane})
				}
			}
			want := solved(t, p, adding)
			all := solved(t, p, beam.Loads{Lines: []beam.LineLoad{{To: p.Beam.Length(), Intensity: p.Lane}}})
			expect("the parts that add", Answer{Value: want}, Right)
			expect("the other sign", Answer{Value: -want}, WrongSign)
			if math.Abs(math.Abs(all/want)-1) > 0.011 {
				expect("the whole beam loaded", Answer{Value: all}, LoadedAll)
			}
		default:
			best := driven(t, p, Pace(s.Units), traffic.Forward, p.Sense)
			turned := driven(t, p, Pace(s.Units), traffic.Backward, p.Sense)
			if turned.Value/best.Value > 1 {
				best, turned = turned, best
			}
			expect("the worst by stepping", best, Right)
			if turned.Value/best.Value < 0.965 {
				expect("the worst facing the other way", turned, WrongFacing)
			}
			if other := driven(t, p, Pace(s.Units), traffic.Forward, -p.Sense); p.Kind == TruckValue {
				expect("the other sign", Answer{Value: -best.Value}, WrongSign)
			} else if math.Abs(other.Value) > 1 && (p.Effect != beam.Shear || !p.Curved) { // there, an axle on the jump may be meant for either sign
				expect("the worst of the other sign", other, WrongSign)
			}
		}
	})
	for _, want := range []sighting{
		{Sketch, WrongSign}, {Sketch, MissingJump}, {Sketch, DrewDiagram}, {Ordinate, MissingJump},
		{Ordinate, DrewDiagram},
		{Place, WrongFacing}, {Place, WrongSign}, {TruckValue, WrongFacing}, {LaneValue, LoadedAll},
	} {
		if seen[want] < 20 {
			t.Errorf("%+v was met only %d times", want, seen[want])
		}
	}
}

func TestValueTolerance(t *testing.T) {
	eachProblem(t, 5, func(name string, _ Set, p *Problem) {
		if want := p.Worst.Value; p.Kind == LaneValue || p.Kind == TruckValue {
			if p.Mark(Answer{Value: want * 1.009}) != Right || p.Mark(Answer{Value: want * 1.02}) == Right ||
				p.Mark(Answer{Value: math.NaN()}) != Wrong {
				t.Errorf("%s: the tolerance on %g is not 1 %%", name, want)
			}
		}
	})
}

func describe(p *Problem) string {
	m := p.Beam.Model()
	return fmt.Sprintf("%d %v at %.4g on %.4g %.4g, sense %g, load at %.4g, truck %.4g, lane %.4g", p.Kind, p.Effect,
		p.At, m.Spans, m.Hinges, p.Sense, p.LoadAt, p.Truck, p.Lane)
}

// Links to sets are in lecturers' notes. If this fails, mend the generator and not the test.
func TestSetsNeverChange(t *testing.T) {
	// The published first output of SplitMix64 from seed 0 is 0xe220a8397b1dcdaf.
	if d := dice(0); d.roll(0, 0xffff) != 0xcdaf {
		t.Error("the dice are not SplitMix64")
	}
	problems, err := Set{2, 2024, unit.SI}.Problems()
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range [PerSet]string{
		"0 moment at 5 on [12 16] [18], sense -1, load at 0, truck {[] []}, lane 0",
		"2 shear at 6 on [20 16] [28], sense -1, load at 33, truck {[] []}, lane 0",
		"1 reaction at 6 on [6 15 5] [], sense -1, load at 0, truck {[40 100 130] [{4 4} {3 3}]}, lane 0",
		"0 shear at 12 on [5 15 4] [], sense -1, load at 0, truck {[] []}, lane 0",
		"4 shear at 9 on [15 6] [], sense 1, load at 0, truck {[] []}, lane 13",
		"3 moment at 8 on [24 12] [], sense -1, load at 0, truck {[50 130 140] [{3 3} {4 4}]}, lane 0",
	} {
		if got := describe(&problems[i]); got != want {
			t.Errorf("problem %d is\n%q,", i+1, got)
		}
	}
	all := fnv.New64a()
	eachProblem(t, 100, func(_ string, _ Set, p *Problem) { fmt.Fprintln(all, describe(p)) })
	if got := all.Sum64(); got != 0xd99c85b49362f9d0 {
		t.Errorf("600 sets hash to %#x", got)
	}
}

func TestSetsOutOfRangeAreRefused(t *testing.T) {
	for _, s := range []Set{
		{Level: 0, Seed: 1}, {Level: 4, Seed: 1}, {Level: 1, Seed: 0}, {Level: 1, Seed: LastSeed + 1},
	} {
		if _, err := s.Problems(); err == nil {
			t.Errorf("%v is accepted", s)
		}
	}
}
