package engine_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/testkit/approx"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/traffic"
)

func frameOf(t testing.TB, doc design.Document) *engine.Frame {
	t.Helper()
	f, err := engine.AnalyseFrame(enginetest.Design(t, doc))
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func slenderParabola(t *testing.T) design.Document {
	return enginetest.Example(t, "fjord-arch").Set("arch.shape", "parabola").Set("arch.hangers.spacing", "3.4 m").
		SetYAML("arch.rib", "{depth: 600 mm, width: 1500 mm, thickness: 100 mm}")
}

func TestParabolicArchCarriesAUniformLoadWithoutBending(t *testing.T) {
	const w, span, rise = 10, 170, 42.5
	for _, springings := range []string{"fixed", "two-hinged"} {
		f := frameOf(t, slenderParabola(t).Set("arch.type", springings))
		r, rib := f.Solve(beam.Loads{Lines: []beam.LineLoad{{To: span, Intensity: w}}}), f.Member("rib")
		thrust := w * span * span / (8 * rise)
		approx.Within(t, springings+" thrust", r.Effect(engine.Thrust, engine.FrameSection{Member: rib}), thrust,
			0.002*thrust)
		for _, at := range f.Sections(rib, 50) {
			approx.Within(t, springings+" moment beside wL²/8", r.Effect(engine.Moment, at), 0, 0.001*thrust*rise)
		}
		secant := math.Hypot(1, 4*rise*(span-2*39.1)/(span*span))
		approx.Within(t, "axial force", r.Effect(engine.Axial, engine.FrameSection{Member: rib, Position: 39.1}),
			-thrust*secant, 0.002*thrust)
	}
}

// Across a vertical cut, rib and girder together carry the simple beam's moment less H·y, and its shear.
func TestTwoHingedArchIsInEquilibrium(t *testing.T) {
	f := frameOf(t, enginetest.Example(t, "fjord-arch").Set("arch.type", "two-hinged").Set("arch.deck_level", "12 m"))
	r := f.Solve(beam.Loads{Points: []beam.PointLoad{{X: 100, Force: 170}}})
	for _, x := range []float64{10, 40, 85} {
		rib, girder := engine.FrameSection{Member: f.Member("rib"), Position: x}, engine.FrameSection{Position: x}
		thrust, slope := r.Effect(engine.Thrust, rib), math.Asin((85-x)/106.25)
		axial, shear := r.Effect(engine.Axial, rib), r.Effect(engine.Shear, rib)
		approx.Within(t, "moment", r.Effect(engine.Moment, rib)+r.Effect(engine.Moment, girder),
			70*x-thrust*(f.Point(rib).Y+12), 1e-5)
		approx.Within(t, "vertical force", shear*math.Cos(slope)-axial*math.Sin(slope)+r.Effect(engine.Shear, girder),
			70, 1e-6)
		approx.Within(t, "horizontal force", -shear*math.Sin(slope)-axial*math.Cos(slope), thrust, 1e-6)
	}
	approx.Within(t, "left reaction", r.Reactions()[0].Force, 70, 1e-6)
}

func TestFrameEnvelopesAgreeWithAStepwiseCrossing(t *testing.T) {
	tandem, _ := traffic.Lookup("lm1-tandem")
	for _, name := range []string{"fjord-arch", "fjord-stayed"} {
		f := frameOf(t, enginetest.Example(t, name))
		var crossing []*engine.FrameResponse
		for front := 0.0; front <= 171.2; front += 0.2 {
			crossing = append(crossing,
				f.Solve(beam.Loads{Points: []beam.PointLoad{{X: front, Force: 300}, {X: front - 1.2, Force: 300}}}))
		}
		for member, m := range f.Members[:5] {
			at := engine.FrameSection{Member: member, Position: 17.001}
			for _, effect := range m.Effects {
				var high, low float64
				for _, r := range crossing {
					high, low = max(high, r.Effect(effect, at)), min(low, r.Effect(effect, at))
				}
				maximum, minimum, err := f.Extremes(tandem, effect, at)
				if err != nil {
					t.Fatal(err)
				}
				what, margin := name+" "+m.ID+" "+string(effect), 1e-3*(high-low)+1e-6
				if member == 0 && effect == engine.Shear {
					margin *= 20 // a step misses the jump by up to its own length
				}
				approx.Within(t, what+" max", maximum.Value, high, margin)
				approx.Within(t, what+" min", minimum.Value, low, margin)
				approx.Within(t, what+" under its own loading", f.Solve(maximum.Loads()).Effect(effect, at),
					maximum.Value, 1e-3*margin+1e-6)
			}
		}
	}
}

func TestShearLoadingsGiveTheirValueAtJointsAndEnds(t *testing.T) {
	f := frameOf(t, enginetest.Example(t, "fjord-stayed"))
	for _, id := range []string{"lm1", "hs20", "hl93"} {
		model, _ := traffic.Lookup(id)
		for _, at := range f.Sections(0, 1) {
			maximum, minimum, _ := f.Extremes(model, engine.Shear, at)
			for _, e := range []traffic.Extreme{maximum, minimum} {
				approx.Within(t, fmt.Sprint(id, at), f.Solve(e.Loads()).Effect(engine.Shear, at), e.Value, 1e-3)
			}
		}
	}
}

func TestFramePeaksLieBetweenSections(t *testing.T) {
	f := frameOf(t, enginetest.Example(t, "fjord-arch"))
	peak := func(count int) (searched, sampled float64) {
		sections := f.Sections(0, count)
		envelope, _ := f.Envelope(f.Lanes[0].Model, engine.Moment, sections)
		for _, r := range envelope {
			sampled = max(sampled, r.Max)
		}
		maximum, _, _ := f.Peaks(f.Lanes[0].Model, engine.Moment, sections, envelope)
		return maximum.Value, sampled
	}
	searched, _ := peak(42)
	_, dense := peak(2100)
	approx.Within(t, "peak", searched, dense, 1e-4*dense)
}

func TestFrameRefusals(t *testing.T) {
	doc := enginetest.Example(t, "fjord-stayed")
	f := frameOf(t, doc)
	for effect, at := range map[engine.FrameEffect]engine.FrameSection{
		engine.Moment: {Member: f.Member("Stay-3")}, engine.Shear: {Position: 171}, engine.Axial: {Member: -1},
		engine.Thrust: {Member: 1}, engine.Reaction: {Position: 20}, engine.Deflection: {Position: math.NaN()},
	} {
		if _, err := f.Influence(effect, at); err == nil {
			t.Errorf("%s at %v has a line", effect, at)
		}
	}
	if _, err := engine.Analyse(enginetest.Design(t, doc)); err == nil {
		t.Error("a frame was analysed as a beam")
	}
	if _, err := engine.AnalyseFrame(enginetest.Design(t, enginetest.Example(t, "three-span"))); err == nil {
		t.Error("a beam was analysed as a frame")
	}
}
