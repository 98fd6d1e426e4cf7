package tbeam_test

import (
	"math"
	"testing"

	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/code/aashto2017"
	"github.com/spanwise/spanwise/engine/internal/mechanics/material"
	"github.com/spanwise/spanwise/engine/internal/mechanics/section"
	"github.com/spanwise/spanwise/engine/internal/member/tbeam"
	"github.com/spanwise/spanwise/engine/internal/testkit/approx"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/internal/testkit/evidence"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// girdersOnly is the example's girders under its deck, without the other parts.
func girdersOnly(t testing.TB) design.Document {
	example, doc := enginetest.Example(t, "t-girder"), enginetest.Read(t, "spanwise: 1")
	for _, key := range []string{"code", "beam", "traffic", "deck", "girders"} {
		doc = doc.SetYAML(key, example.GetYAML(key))
	}
	return doc.Remove("deck.reinforcement").Set("deck.barrier.weight", "5 kN/m")
}

// uncut has the source's 15 bars in an interior girder, all running its whole length.
func uncut(t testing.TB) design.Document {
	return girdersOnly(t).SetYAML("girders.reinforced.interior", "[{count: 15}]")
}

func near(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	approx.Within(t, what, got, want, within*math.Abs(want)+1e-12)
}

func cube(v float64) float64 { return v * v * v }

func TestGebreGirders(t *testing.T) {
	s := enginetest.Check(t, uncut(t))
	type figure = evidence.Case
	for _, c := range []struct {
		id string
		figure
	}{
		{
			"interior.section.suggested_depth",
			figure{What: "Suggested depth", Published: 1225, Unit: "mm", Within: 1e-6},
		},
		{
			"interior.section.centroid",
			figure{What: "Centroid of the interior girder", Published: 901.54, Unit: "mm", Within: 1e-5},
		},
		{
			"interior.section.inertia",
			figure{What: "Gross inertia of the interior girder", Published: 1.222e11, Unit: "mm4", Within: 5e-4},
		},
		// Its modulus of rupture is 0.63√f′c rounded to 3.33 MPa, against 3.335.
		{
			"interior.section.cracking_moment",
			figure{What: "Cracking moment", Published: 451.53, Unit: "kN*m", Within: 0.002},
		},
		{"interior.load.girder", figure{What: "Weight of the stem", Published: 8.56, Unit: "kN/m", Within: 0.001}},
		{
			"interior.midspan.moment.lane",
			figure{What: "Midspan moment of one lane", Published: 1.33*1034.875 + 356.016, Unit: "kN*m", Within: 1e-5},
		},
		{"interior.distribution.moment",
			figure{What: "Lanes per interior girder for moment", Published: 0.792, Within: 1e-4,
				Right: 0.78565, Why: "It takes the stiffness term as 1; the section gives 0.904."}},
		// Wheels at 0.61 m and 2.44 m on each side of the girder.
		{"interior.distribution.shear",
			figure{What: "Lanes per interior girder for shear", Published: 1.004, Within: 1e-4,
				Right: 2 - (0.6096+2.4384)/3,
				Why:   "It has (S/L)² in the formula, and three girders call for the lever rule."}},
		{"interior.midspan.moment.fatigue",
			figure{What: "Factored fatigue moment", Published: 402.224, Unit: "kN*m", Within: 1e-4,
				Right: 1.75 * 1.15 * 0.56656 / 1.2 * 712.25,
				Why: "The allowance is 1.15, not 1.5, and Fatigue I is now 1.75. " +
					"This is at midspan; the source's is at 7 m."}},
	} {
		evidence.Gebre.Compare(t, c.figure, enginetest.Value(t, s, c.id))
	}
	fit, _ := s.Check("interior.bar_spacing")
	near(t, "the gap between four bars", fit.Worst().Capacity.V, (0.36-2*0.05-4*0.032)/3, 1e-3)
}

// The figures come from a separate calculation, with the cracked section summed over thin slices.
func TestInteriorGirderAgreesWithASeparateCalculation(t *testing.T) {
	s := enginetest.Check(t, uncut(t))
	const span, inertia, modulus = 17.5, 70.3148e-3, 29514.2e3
	for id, want := range map[string]float64{
		"midspan.moment.live": 1361.07, "midspan.moment.ultimate": 4194.32, "flexure.depth": 1.074405,
		"flexure.resistance": 4519.32,
		"section.modulus":    modulus, "cracked.axis": 0.216259, "cracked.inertia": inertia,
		"bars.development":      1.86178,
		"bars.hook_development": 0.58345,
		"skin.required":         0.012 * (1164/25.4 - 30) * 25.4 / 12 * 1e-3,
	} {
		near(t, id, enginetest.Value(t, s, "interior."+id), want, 2e-5)
	}
	near(t, "the service stress", enginetest.CaseAt(t, s, "interior.cracking", span/2).Demand.V, 237.525e3, 2e-5)
	fatigue, perMoment := enginetest.CaseAt(t, s, "interior.fatigue", span/2), 237.525e3/2600.56
	near(t, "the stress range", fatigue.Demand.V, 676.753*perMoment, 2e-5)
	near(t, "the fatigue threshold", fatigue.Capacity.V, 26*unit.Ksi-22*1239.49*perMoment/60, 2e-5)

	// The greatest service moment is within 0.2 % of that at midspan.
	effective := inertia + (0.12224-inertia)*cube(452.2/2600.56)
	uniform, third := 23.544*(0.36*1.01+3*0.22)+2.207*3, span/3
	dead := (5*uniform*math.Pow(span, 4)/384 + 10.88*third*(3*span*span-4*third*third)/24) / (modulus * effective)
	near(t, "the deflection under dead load", enginetest.Value(t, s, "interior.deflection.dead"), dead, 2e-4)
	near(t, "the camber", enginetest.Value(t, s, "interior.camber"), 3*dead, 2e-4)

	worst := 0.0
	for rear := 0.0; rear < span; rear += 0.01 {
		sum := 0.0
		for i, axle := range []float64{145, 145, 35} {
			a := rear + 4.3*float64(i)
			a = max(min(a, span-a), 0)
			sum += axle * a * (3*span*span - 4*a*a) / 48
		}
		worst = max(worst, sum)
	}
	near(t, "the deflection under traffic", enginetest.Value(t, s, "interior.deflection.live"),
		2.0/3*1.33*worst/(modulus*effective), 2e-4)
}

func TestShearAtAFifthOfTheSpan(t *testing.T) {
	s := enginetest.Check(t, uncut(t).SetYAML("girders.stirrups.zones", "[{spacing: 200 mm}]"))
	// The truck's 207.171 kN and 725.10 kN·m, and the lane's 52.08 kN and 227.85 kN·m, at 3.5 m.
	components := 23.544 * (0.36*1.01 + 3*0.22)
	dead := 1.25*components + 1.5*6.621
	shear := 1.05 * (dead*5.25 + 1.25*10.88 + 1.75*0.984*(1.33*207.171+52.08))
	moment := 1.05 * (dead*3.5*14/2 + 1.25*10.88*3.5 + 1.75*0.78565*(1.33*725.10+227.85))
	const steel = 15 * 804.248e-6
	depth := 1.074405 - steel*400/(0.85*28*3)/2
	strain := (moment/depth + shear) / (200e6 * steel)
	cot := 1 / math.Tan((29+3500*strain)*math.Pi/180)
	concrete, stirrups := 4.8/(1+750*strain)*0.08298*math.Sqrt(28)*1e3*0.36*depth, 226e-6*400e3*depth*cot/0.2
	at := enginetest.CaseAt(t, s, "interior.shear", 3.5)
	near(t, "the factored shear", at.Demand.V, shear, 1e-4)
	near(t, "the resistance", at.Capacity.V, 0.9*(concrete+stirrups), 1e-4)
	near(t, "the tie", enginetest.CaseAt(t, s, "interior.longitudinal_tie", 3.5).Demand.V,
		moment/(0.9*depth)+(shear/0.9-stirrups/2)*cot, 1e-4)
}

func TestCutOffBarsGainStrengthOverTheirDevelopmentLength(t *testing.T) {
	s := enginetest.Check(t,
		uncut(t).SetYAML("girders.reinforced.interior", "[{count: 4, length: 10.5 m}, {count: 8}]"))
	const bar, development = 804.248e-6 * 400e3, 1.86178
	resistance := func(third float64) float64 { // layers at 66, 130 and 194 mm
		force := bar * (8 + third)
		return 0.9 * (bar*(4*1.164+4*1.1+third*1.036) - force*force/(2*0.85*28e3*3))
	}
	for x, bars := range map[float64]float64{3.5: 0, 4.375: 4 * 0.875 / development, 7: 4, 14: 0} {
		near(t, "the resistance", enginetest.CaseAt(t, s, "interior.flexure", x).Capacity.V, resistance(bars), 1e-5)
	}
	// Where the factored moment, a parabola through three of its tenth points, reaches the strength of eight bars.
	moment := func(x float64) float64 { return enginetest.CaseAt(t, s, "interior.flexure", x).Demand.V }
	a, b, c := moment(1.75), moment(3.5), moment(5.25)
	slope, bend := (c-a)/3.5, (a-2*b+c)/(2*1.75*1.75)
	needed := 3.5 + (math.Sqrt(slope*slope-4*bend*(b-resistance(0)))-slope)/(2*bend)
	cutoff, _ := s.Check("interior.cutoff")
	near(t, "the least length", cutoff.Worst().Demand.V, 17.5-2*(needed-1.1), 0.002)
}

// A narrow, thin flange puts the block and the cracked axis in the web, and enough bars stop the top layers yielding.
func TestFlangedSectionsAgreeWithStrainCompatibility(t *testing.T) {
	narrow := uncut(t).Set("girders.count", "9").Set("girders.spacing", "1 m").Set("deck.thickness", "120 mm")
	for _, count := range []int{16, 32} {
		s := enginetest.Check(t, narrow.Set("girders.reinforced.interior[0].count", unit.Digits(float64(count), 2)))
		law := material.Block{Intensity: 0.85 * 28e3, Depth: 0.85 - 0.05*(28e3/unit.Ksi-4), Ultimate: 0.003}
		whole := section.Reinforced{Regions: []section.Region{
			{Shape: section.Rect(0.36, 0, 1.11), Law: law}, {Shape: section.Rect(1, 1.11, 1.23), Law: law},
		}}
		for layer := range count / 4 {
			whole.Layers = append(whole.Layers,
				section.Layer{
					Y: 0.066 + 0.064*float64(layer), Area: 4 * 804.248e-6,
					Law: material.Bilinear{Modulus: 200e6, Yield: 400e3},
				})
		}
		state, err := whole.Ultimate(section.Sagging, 0)
		if err != nil {
			t.Fatal(err)
		}
		near(t, "the moment at failure", enginetest.Value(t, s, "interior.flexure.nominal"), state.Moment, 1e-4)

		axis, steel := enginetest.Value(t, s, "interior.cracked.axis"), 200e3/29514.2*float64(count)*804.248e-6
		arm := enginetest.Value(t, s, "interior.flexure.depth") - axis
		near(t, "the first moment about the cracked axis", (axis*axis-0.64*(axis-0.12)*(axis-0.12))/2, steel*arm, 1e-5)
		near(t, "the cracked inertia", enginetest.Value(t, s, "interior.cracked.inertia"),
			(cube(axis)-0.64*cube(axis-0.12))/3+steel*arm*arm, 1e-5)
	}
}

func TestFirstProportionsFollowTheSpan(t *testing.T) {
	s := enginetest.Check(
		t,
		uncut(
			t,
		).Remove("girders.reinforced.depth").
			Remove("girders.reinforced.web_width").
			Remove("girders.reinforced.per_layer"),
	)
	evidence.Gebre.Compare(t,
		evidence.Case{What: "First choice of the depth", Published: 1230, Unit: "mm", Within: 1e-9},
		enginetest.Value(t, s, "interior.section.depth"))
	evidence.Gebre.Compare(t,
		evidence.Case{What: "First choice of the web, for four bars", Published: 360, Unit: "mm", Within: 1e-9,
			Right: 380, Why: "Four bars, their gaps and both covers take 372 mm. Its 322 mm counts one cover."},
		enginetest.Value(t, s, "interior.section.web_width"))
	near(t, "the bars in a layer", enginetest.Value(t, s, "interior.bars.per_layer"), 4, 0)
}

func TestDeadLoadEqualsTheReactionsAtEachLevel(t *testing.T) {
	// Per metre: slab, two curbs and two barriers; then the surfacing.
	const span, onDeck, surfacing = 17.5, 23.544 * (10.02*0.22 + 2*1.35*0.25 +
		2*(0.35*0.34+0.15*0.51)), 22.07 * 0.1 * 7.32
	const stems, diaphragms = 3 * 23.544 * 0.36 * 1.01, 4 * 2 * 10.88
	for _, sharing := range []string{"{}", "{slab: equal}", "{surfacing: tributary, barriers: exterior}"} {
		s := enginetest.Check(t, enginetest.Example(t, "t-girder").SetYAML("girders.loading", sharing))
		var strip [2]float64
		for _, row := range s.Part("deck").Tables[0].Rows {
			strip[0], strip[1] = strip[0]+row.Cells[0].Value.V, strip[1]+row.Cells[1].Value.V
		}
		near(t, "the strip's reactions from components", strip[0], onDeck, 1e-9)
		near(t, "the strip's reactions from surfacing", strip[1], surfacing, 1e-9)
		all := func(id string) float64 {
			return enginetest.Value(t, s, "interior."+id) + 2*enginetest.Value(t, s, "exterior."+id)
		}
		near(t, "the load that the girders receive", all("load.deck")+all("load.added"), onDeck, 1e-9)
		near(t, "the bearings' reactions from components", 2*all("reaction.components"), (onDeck+stems)*span+diaphragms,
			1e-9)
		near(t, "the bearings' reactions from surfacing", 2*all("reaction.surfacing"), surfacing*span, 1e-9)
	}
}

func TestHandOver(t *testing.T) {
	b := &bridge.Bridge{Design: enginetest.Design(t, uncut(t)), Sheet: &sheet.Sheet{}}
	if err := tbeam.Check(b, aashto2017.TBeam{}); err != nil {
		t.Fatal(err)
	}
	line := b.Superstructure.Lines[0]
	near(t, "the static reaction of traffic", line.LiveStatic.V, 0.984*(272.171+81.375), 1e-5)
	rigidity := 29514.2e3 * enginetest.Value(t, b.Sheet, "interior.effective_inertia")
	near(t, "the long-term rotation", line.DeadRotation.V, 3*(30.72*cube(17.5)/24+10.88*17.5*17.5/9)/rigidity, 0.002)
	sections := line.Capacity.Sections
	middle := sections[len(sections)-1]
	near(t, "the resistance that is rated", middle.Flexure.V, 4519.32, 1e-5)
	if light, heavy := middle.Shear(middle.SurfacingMoment, middle.SurfacingShear),
		middle.Shear(middle.Flexure, middle.SurfacingShear); light.V <= heavy.V {
		t.Errorf("the shear resistance is %g kN under a small moment and %g kN under a large one", light.V, heavy.V)
	}
	near(t, "the concrete of the stems", b.Quantities[0].Amount.V, 3*0.36*1.01*18, 1e-9)

	rigidities, err := tbeam.Rigidity(b.Design, aashto2017.TBeam{})
	if a, _ := engine.Analyse(b.Design); err != nil || !a.HasRigidity {
		t.Fatalf("the beam has no stiffness: %v", err)
	}
	near(t, "the stiffness for crossing", rigidities[0], 29514.2e3*0.1222, 5e-4)
}
