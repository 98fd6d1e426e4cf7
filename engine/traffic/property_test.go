package traffic_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/testkit/beamtest"
	"github.com/spanwise/spanwise/engine/traffic"
)

var (
	sides = []beam.Side{beam.Left, beam.Right}
	signs = []float64{1, -1}
)

func drawVehicle(t *rapid.T) (v traffic.Vehicle) {
	for i := range rapid.IntRange(1, 6).Draw(t, "axles") {
		v.Axles = append(v.Axles, 10*beamtest.Halves(t, "load", 1, 15))
		if i > 0 {
			gap := beamtest.Halves(t, "gap", 0.5, 8)
			v.Gaps = append(v.Gaps,
				traffic.Gap{
					Min: gap,
					Max: gap + rapid.SampledFrom([]float64{0, 0, 0, 0, 0.5, 2, 7, 7, math.Inf(1)}).Draw(t, "play"),
				})
		}
	}
	return v
}

func drawCase(t *rapid.T) traffic.Case {
	return traffic.Case{
		Name: "test", Vehicle: drawVehicle(t), Factor: 1,
		Lane: rapid.SampledFrom([]float64{0, 9}).Draw(t, "lane"), SkipRelieving: rapid.Bool().Draw(t, "skip"),
	}
}

func modelOf(t tester, c traffic.Case) traffic.Model {
	m, err := traffic.NewModel("Test", c)
	must(t, err)
	return m
}

func drawModel(t *rapid.T) traffic.Model {
	if rapid.Bool().Draw(t, "standard") {
		return lookup(t,
			rapid.SampledFrom([]string{"hl93", "hl93-si", "cl625", "hs20", "hs20-si", "lm1", "nrl", "lm2"}).Draw(t,
				"id"))
	}
	return modelOf(t, drawCase(t))
}

func bothExtremes(t tester, b *beam.Beam, m traffic.Model, effect beam.Effect, x float64) []traffic.Extreme {
	maximum, minimum := extremes(t, b, m, effect, x)
	return []traffic.Extreme{maximum, minimum}
}

func agree(t *rapid.T, what string, got, want, size float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-6*(size+math.Abs(want))) {
		t.Fatalf("%s = %.12g, want %.12g", what, got, want)
	}
}

func TestNoSteppedPositionBeatsTheExactExtreme(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b, c := beamtest.Beam(t), drawCase(t)
		effect, x := beamtest.Section(t, b)
		for i, e := range bothExtremes(t, b, modelOf(t, c), effect, x) {
			sign, unit := signs[i], beamtest.Unit(effect)
			for _, side := range sides {
				line, err := b.Influence(effect, x, side)
				must(t, err)
				area := steppedArea(line, sign)
				if side == e.Side && math.Abs(sign*e.LanePart-c.Lane*area) > 0.01*(unit+area) {
					t.Fatalf("lane part %g, but stepping gives %g", e.LanePart, sign*c.Lane*area)
				}
				for _, shift := range []float64{0, 1e-7, -1e-7, 0.11} {
					got := stepped(line, c.Vehicle, sign, c.SkipRelieving, 0.25, shift)
					if side == e.Side && got > sign*e.AxlePart+1e-9*(unit+got) {
						t.Fatalf("stepping gives %.12g, beyond %+v", sign*got, e)
					}
					if got += 0.999 * c.Lane * area; got > sign*e.Value+0.01*unit {
						t.Fatalf("stepping on the %v side gives %.12g, beyond %+v", side, sign*got, e)
					}
				}
			}
		}
	})
}

// TestGoverningLoadsGiveTheExtreme shows that an extreme is not too high: a
// vehicle that keeps its gaps does cause it.
func TestGoverningLoadsGiveTheExtreme(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b, m := beamtest.Beam(t), drawModel(t)
		effect, x := beamtest.Section(t, b)
		for _, e := range bothExtremes(t, b, m, effect, x) {
			size := 1000 * beamtest.Unit(effect)
			agree(t, "solved again", beamtest.Effect(t, b, e.Loads(), effect, e.X, e.Side), e.Value, size)
			agree(t, "sum of the parts", e.AxlePart+e.LanePart, e.Value, 0)
			if effect == beam.Moment || effect == beam.Shear {
				other := beam.Moment + beam.Shear - effect
				agree(t, "coincident", beamtest.Effect(t, b, e.Loads(), other, e.X, e.Side), e.Coincident, size)
			}
			var sum float64
			for _, a := range e.Axles {
				if !a.LeftOut {
					sum += a.Load * a.Ordinate
				}
			}
			agree(t, "Σ load × ordinate", sum, e.AxlePart, size)
			checkGaps(t, m, e)
		}
	})
}

func checkGaps(t *rapid.T, m traffic.Model, e traffic.Extreme) {
	for _, c := range m.Cases() {
		if c.Name != e.Case {
			continue
		}
		for i, gap := range e.Gaps {
			if g := c.Vehicle.Gaps[i]; gap < g.Min || gap > g.Max {
				t.Fatalf("gap %d is %.15g, outside %v", i+1, gap, g)
			}
			agree(t, "gap", signs[e.Direction]*(e.Axles[i].X-e.Axles[i+1].X), gap, 0)
		}
		for _, a := range e.Axles {
			if a.LeftOut && !c.SkipRelieving {
				t.Fatalf("an axle of a whole vehicle is left out: %+v", e)
			}
		}
	}
}

func TestMirrorSymmetry(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b, m := beamtest.Beam(t), drawModel(t)
		effect, x := beamtest.Section(t, b)
		maximum, minimum := extremes(t, b, m, effect, x)
		imageMax, imageMin := extremes(t, beamtest.Mirror(t, b), m, effect, b.Length()-x)
		if effect == beam.Shear {
			imageMax.Value, imageMin.Value = -imageMin.Value, -imageMax.Value
		}
		agree(t, "maximum", imageMax.Value, maximum.Value, beamtest.Unit(effect))
		agree(t, "minimum", imageMin.Value, minimum.Value, beamtest.Unit(effect))
	})
}

func TestEnvelopeAgreesWithExtremes(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b, m := beamtest.Beam(t), drawModel(t)
		xs := traffic.Stations(b, 4)
		e, err := traffic.Envelope(b, m, xs)
		must(t, err)
		deflections, err := traffic.DeflectionEnvelope(b, m, xs)
		must(t, err)
		for i, s := range e.Stations {
			for effect, r := range map[beam.Effect]traffic.Range{
				beam.Moment: s.Moment, beam.Shear: s.Shear, beam.Deflection: deflections[i],
			} {
				maximum, minimum := extremes(t, b, m, effect, s.X)
				agree(t, "maximum", r.Max, maximum.Value, 0)
				agree(t, "minimum", r.Min, minimum.Value, 0)
			}
			maximum, _, err := traffic.SideExtremes(b, m, beam.Shear, s.X, beam.Left)
			must(t, err)
			agree(t, "left side", s.Left.Shear.Max, maximum.Value, 0)
		}
	})
}

func TestNoStationBeatsThePeaks(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b, m := beamtest.Beam(t), drawModel(t)
		p, err := traffic.Peaks(b, m)
		must(t, err)
		xs := traffic.Stations(b, 150)
		for _, d := range []float64{-1e-2, -1e-3, -1e-5, 1e-5, 1e-3, 1e-2} {
			xs = append(xs, min(max(p.MomentMax.X+d, 0), b.Length()))
		}
		e, err := traffic.Envelope(b, m, xs)
		must(t, err)
		for _, s := range e.Stations {
			got := []float64{s.Moment.Max, s.Moment.Min, s.Shear.Max, s.Shear.Min}
			for i, peak := range []traffic.Extreme{p.MomentMax, p.MomentMin, p.ShearMax, p.ShearMin} {
				if math.Abs(got[i]) > math.Abs(peak.Value)*(1+2e-9) {
					t.Fatalf("%s: %.12g at %g beats peak %d, %.12g at %g", m.ID(), got[i], s.X, i, peak.Value, peak.X)
				}
			}
		}
	})
}

// TestAllowanceByAxles tries all 31 choices of the five axles.
func TestAllowanceByAxles(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b, truck := beamtest.Beam(t), lookup(t, "cl625").Cases()[0]
		effect, x := beamtest.Section(t, b)
		var want float64
		for choice := 1; choice < 32; choice++ {
			v, count := lookup(t, "cl625-truck").Vehicle(), 5
			for i := range v.Axles {
				if choice>>i&1 == 0 {
					v.Axles[i] = 0
					count--
				}
			}
			factor := 1.25
			if count == 1 {
				factor = 1.4
			} else if count == 2 || choice == 0b111 {
				factor = 1.3
			}
			e, _ := extremes(t, b, custom(t, v, 0), effect, x)
			want = max(want, factor*e.Value)
		}
		got, _ := extremes(t, b, modelOf(t, truck), effect, x)
		agree(t, "worst choice", got.Value, want, beamtest.Unit(effect))
	})
}

// TestAwkwardProportions leaves the grid: 0.1 m spans beside 500 m ones, and
// gaps that vary by a hair.
func TestAwkwardProportions(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		model, v := beamtest.Beam(t).Model(), drawVehicle(t)
		stretch := rapid.SampledFrom([]float64{0.1, 0.3048, 1, 1, 25.1})
		model.Hinges = nil
		for i := range model.Spans {
			model.Spans[i] *= stretch.Draw(t, "stretch")
		}
		for i := range v.Gaps {
			g := &v.Gaps[i]
			play := g.Max - g.Min + rapid.SampledFrom([]float64{0, 0, 1e-13, 1e-8, 1e-4}).Draw(t, "hair")
			g.Min *= stretch.Draw(t, "stretch")
			g.Max = g.Min + play
		}
		b, m := build(t, model), custom(t, v, 0)
		effect := rapid.SampledFrom([]beam.Effect{beam.Moment, beam.Shear}).Draw(t, "effect")
		x := max(0,
			rapid.SampledFrom(b.Nodes()).Draw(t, "node")-rapid.SampledFrom([]float64{0, 1e-5, 0.1, 0.3048, 4.3}).Draw(t,
				"before"))
		rigid := bothExtremes(t, b, custom(t, v.Shortest(), 0), effect, x)
		image := bothExtremes(t, beamtest.Mirror(t, b), m, effect, b.Length()-x)
		for i, e := range bothExtremes(t, b, m, effect, x) {
			// Positions are only told apart to 1e-10 of the whole length.
			size := 1e-3 * v.Weight() * b.Length()
			agree(t, "solved again", beamtest.Effect(t, b, e.Loads(), effect, e.X, e.Side), e.Value,
				size/slices.Min(model.Spans)+size)
			agree(t, "no less than at the least gaps", max(math.Abs(rigid[i].Value), math.Abs(e.Value)),
				math.Abs(e.Value), size)
			if effect == beam.Shear {
				i = 1 - i
			}
			agree(t, "mirrored", math.Abs(image[i].Value), math.Abs(e.Value), size)
			checkGaps(t, m, e)
		}
	})
}
