package assess_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/code/aashto2017"
	"github.com/spanwise/spanwise/engine/internal/member/assess"
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/internal/testkit/approx"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/internal/testkit/evidence"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func icySprings(t testing.TB) design.Document { return enginetest.Example(t, "icy-springs") }

func value(t testing.TB, s *sheet.Sheet, id string) float64 {
	t.Helper()
	return enginetest.Value(t, s, "assessment."+id)
}

func compare(t *testing.T, s *sheet.Sheet, id string, c evidence.Case) {
	t.Helper()
	evidence.Barr.Compare(t, c, value(t, s, id))
}

const whyPrestress = "Its figures add the self-weight stress, in lb/ft², to the force in lb, without dividing it by " +
	"(1/A + e/S) as its equation does. Girders 2 and 3 also take e from dv in place of dp"

// The report's six forces follow from our section and moments once its two slips are repeated, so no input is misread.
func reportedForce(t *testing.T, s *sheet.Sheet, strandHeight float64) float64 {
	t.Helper()
	modulus, eccentricity := value(t, s, "inertia")/value(t, s, "centroid"), value(t, s, "centroid")-strandHeight
	return value(t, s, "moment.dead")/modulus*unit.Foot*unit.Foot +
		value(t, s, "decompression.moment")/(modulus/value(t, s, "area")+eccentricity)
}

func TestThreeGirdersWithFullAndHalfDeck(t *testing.T) {
	// Figures named right are from a separate calculation.
	for _, c := range []struct {
		girder                      int
		flange                      float64
		prestress, rightPrestress   float64
		nominal, compatible, excess float64
	}{
		{1, 6, 88.50, 82.42, 1653, 1609, 45.7}, {2, 6, 93.08, 83.19, 1667, 1623, 34.5},
		{3, 6, 93.51, 83.58, 1667, 1623, 27.2},
		{1, 3, 93.23, 85.75, 1367, 1381, 0}, {2, 3, 98.34, 85.68, 1421, 1393, 0}, {3, 3, 98.84, 86.14, 1421, 1393, 0},
	} {
		tested := [...]struct{ width, bars, spacing, opens, fails float64 }{{72, 1.44, 6, 25.76, 90.7}, {77.5, 1.55, 6, 25.732, 99.8}, {77.5, 1.55, 7, 26.545, 108.9}}[c.girder-1]
		doc := icySprings(t).Remove("assessment.shear").Remove("assessment.punching")
		for path, text := range map[string]string{
			"girders.double_tee.width":      fmt.Sprint(tested.width, " in"),
			"girders.double_tee.flange":     fmt.Sprint(c.flange, " in"),
			"girders.double_tee.depth":      fmt.Sprint(22+c.flange, " in"),
			"assessment.flange_bars.area":   fmt.Sprint(tested.bars, " in2"),
			"assessment.flange_bars.depth":  fmt.Sprint(c.flange/2, " in"),
			"assessment.load_spacing":       fmt.Sprint(tested.spacing, " ft"),
			"assessment.decompression.load": fmt.Sprint(tested.opens, " kip"),
			"assessment.flexure.load":       fmt.Sprint(tested.fails, " kip"),
		} {
			doc = doc.Set(path, text)
		}
		s, name := enginetest.Check(t, doc), fmt.Sprintf("Girder %d, %g in deck: ", c.girder, c.flange)
		compare(t, s, "effective_prestress",
			evidence.Case{
				What: name + "effective prestress", Published: c.prestress, Unit: "ksi", Within: 2e-4,
				Right: c.rightPrestress, Why: whyPrestress,
			})
		strandHeight := 5.6245 // in; the others have h - dv
		if c.girder > 1 {
			strandHeight = map[float64]float64{6: 28 - 21.22, 3: 25 - 18.23}[c.flange]
		}
		approx.Relative(t, name+"the report's prestress, with its slips",
			reportedForce(t, s, strandHeight*unit.Inch)/(3.68*unit.Inch*unit.Inch), c.prestress*unit.Ksi, 3e-4)
		nominal := evidence.Case{What: name + "approximate Mn", Published: c.nominal, Unit: "kip*ft", Within: 4e-4}
		if c.girder == 1 && c.flange == 3 {
			nominal.Right = 1407.3
			nominal.Why = "It takes the section as flanged, but the 2.47 in block lies within the 3 in flange"
		}
		compare(t, s, "flexure.nominal", nominal)
		// The report uses another curve for the strand.
		compare(t, s, "flexure.compatibility",
			evidence.Case{
				What: name + "Mn by strain compatibility", Published: c.compatible, Unit: "kip*ft", Within: 0.005,
			})
		if c.excess > 0 {
			compare(t, s, "ratio.flexure.nominal",
				evidence.Case{
					What: name + "approximate Mn over measured", Published: 100 + c.excess, Unit: "%", Within: 5e-4,
				})
		}
		approx.Relative(t, name+"peak of the layered beam", value(t, s, "flexure.nonlinear"),
			value(t, s, "flexure.compatibility"), 0.02)
		approx.Relative(t, name+"first slope", value(t, s, "nonlinear.first_slope"),
			value(t, s, "nonlinear.elastic_slope"), 0.002)
		if p := s.Part("assessment"); !strings.HasPrefix(p.Warnings[0], "Unsafe predictions: flexure, approximate") ||
			!strings.HasPrefix(p.Tables[1].Rows[0].Cells[3].Text, "UNSAFE") {
			t.Errorf("%sthe overestimate is not flagged: %q", name, p.Warnings)
		}
	}
}

func TestGirderOne(t *testing.T) {
	s := enginetest.Check(t, icySprings(t))
	for _, c := range []struct {
		id string
		evidence.Case
	}{
		{"inertia", evidence.Case{What: "second moment", Published: 41219.71, Unit: "in4", Within: 1e-6}},
		{"moment.dead", evidence.Case{What: "self-weight moment", Published: 159.566, Unit: "kip*ft", Within: 1e-5}},
		{
			"decompression.moment",
			evidence.Case{What: "decompression moment", Published: 276.92, Unit: "kip*ft", Within: 1e-5},
		},
		{"flexure.measured", evidence.Case{What: "moment at failure", Published: 1134.6, Unit: "kip*ft", Within: 1e-4}},
		{"flexure.strand_stress", evidence.Case{What: "fps", Published: 255.14, Unit: "ksi", Within: 1e-4}},
		{"jacking_stress",
			evidence.Case{What: "jacking stress", Published: 118.8, Unit: "ksi", Within: 1e-4, Right: 138.49,
				Why: "Creep is taken for a loading age of 48 years and for P/A alone"}},
		{"deflection.effective",
			evidence.Case{What: "deflection by effective inertia", Published: 8.36, Unit: "in", Within: 2e-4,
				Right: 8.043,
				Why:   "Its cracking moment subtracts fr, and its greatest moment leaves out the self-weight"}},
		{"camber.final", evidence.Case{What: "camber", Published: 5.11, Unit: "in", Within: 2e-4, Right: 3.782,
			Why: "It cambers the girder with the force before transfer, and gives the harped strands more than their " +
				"moment-area"}},
		{"shear.1.simplified",
			evidence.Case{What: "shear by Vci and Vcw, load at 42 in", Published: 117.99, Unit: "kip", Within: 2e-4,
				Right: 103.62,
				Why:   "Vp is counted twice, and its prestress is too high"}},
		{"shear.1.strut_and_tie",
			evidence.Case{What: "shear by strut and tie", Published: 281.57, Unit: "kip", Within: 2e-4, Right: 135.17,
				Why: "Its figure is a load, not a shear; its strut is as wide as the flange; and the tie's " +
					"anchorage, " +
					"which governs, is not checked"}},
		{"punching.1.nominal",
			evidence.Case{What: "punching of the 6 in deck", Published: 149.09, Unit: "kip", Within: 5e-4, Right: 119.3,
				Why: "Its perimeter is at dv from the load, and the code's is at dv/2"}},
	} {
		c.What = "Girder 1: " + c.What
		compare(t, s, c.id, c.Case)
	}
	approx.Relative(t, "Vci at 63 in, by a separate calculation", value(t, s, "shear.2.vci"), 112.55*unit.Kip, 2e-4)
	approx.Relative(t, "crushing of the strut, likewise", value(t, s, "shear.1.strut"), 203.37*unit.Kip, 2e-4)
	approx.Relative(t, "the node: 0.75 f′c on 12 in of two 5 in stems", value(t, s, "shear.1.node"),
		0.75*5.6*12*10*unit.Kip, 1e-9)
	approx.Relative(t, "what the losses leave of the jacking stress",
		value(t, s, "jacking_stress")-value(t, s, "loss.total"), value(t, s, "effective_prestress"), 1e-9)
	// Table 3.5 gives 292.0 kip from the load; the girder's 0.5317 kip/ft adds its share at the section.
	approx.Relative(t, "measured shear", value(t, s, "shear.1.measured"), (292+0.5317*(9.5-1.82))*unit.Kip, 5e-4)
}

func TestHeadlineCountsTheUnsafePredictions(t *testing.T) {
	bare := icySprings(
		t,
	).Remove("assessment.shear").
		Remove("assessment.flexure").
		Remove("assessment.punching").
		Remove("assessment.camber")
	const punched = "[{thickness: 6 in, load: 100 kip}]" // 119.3 kip is predicted
	for want, doc := range map[string]design.Document{
		"5 of 14 predictions are unsafe: flexure is up to 46 % high": icySprings(t),
		"The predictions have no measurement to compare with":        bare,
		"None of the 3 predictions with a measurement is unsafe":     bare.Set("assessment.flexure.load", "150 kip"),
		"The one prediction with a measurement is unsafe: 19 % high": bare.SetYAML("assessment.punching.tests",
			punched),
		"1 of 2 predictions is unsafe: punching is up to 19 % high": bare.SetYAML("assessment.punching.tests",
			punched).Set("assessment.camber", "4 in"),
	} {
		s, err := enginetest.Try(doc)
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := report.Headline(s); got != want || !strings.HasSuffix(report.Text(s, unit.US), want+".\n") ||
			s.Status() != sheet.Pass {
			t.Errorf("the headline is %q with status %s, want %q", got, s.Status(), want)
		}
	}
}

func TestFiguresThatFollowFromTheReportsOwnStresses(t *testing.T) {
	doc := icySprings(t).Remove("assessment.decompression").Set("assessment.effective_prestress",
		"88.5 ksi").Set("girders.pretensioning.stress_before_transfer", "118.8 ksi")
	s := enginetest.Check(t, doc)
	compare(t, s, "prestress_force",
		evidence.Case{What: "Girder 1: force at its 88.5 ksi", Published: 325.68, Unit: "kip", Within: 1e-5})
	compare(t, s, "loss.elastic_shortening",
		evidence.Case{What: "Girder 1: elastic shortening from 118.8 ksi", Published: 16.22, Unit: "ksi", Within: 4e-4})
	compare(t, s, "flexure.cracking",
		evidence.Case{
			What: "Girder 1: cracking moment at its 88.5 ksi", Published: 4762.68, Unit: "kip*in", Within: 1e-3,
			Right: 6460, Why: "It subtracts fr",
		})
	// 118.8 ksi less 16.22, 9.83 and 21.34 ksi, by a separate calculation.
	approx.Relative(t, "predicted over known prestress", value(t, s, "ratio.prestress"), 71.41/88.5, 2e-4)
}

func TestFlangeBarsAreLeftOutUnlessAskedFor(t *testing.T) {
	s := enginetest.Check(t, icySprings(t).Remove("assessment.flange_bars.in_block"))
	approx.Relative(t, "Mn", value(t, s, "flexure.nominal"), 1635.3*unit.Kip*unit.Foot, 1e-4)
}

func TestShearFormulasWithTheReportsSection(t *testing.T) {
	given := func(v float64, kind unit.Kind) sheet.Value { return sheet.Given("Input", "x", v, kind) }
	const in, kip, ksi = unit.Inch, unit.Kip, unit.Ksi
	web := girders.Web{
		Concrete: girders.Concrete{Strength: given(5.6*ksi, unit.Stress)}, Width: given(12.23*in, unit.Size),
		Depth: given(20.16*in, unit.Size), VerticalPrestress: given(9.59*kip, unit.Force),
		Stirrups: girders.Stirrups{
			Area: given(0.39*in*in, unit.Area), Yield: given(58*ksi, unit.Stress), Spacing: given(22*in, unit.Size),
		},
	}
	r := aashto2017.Assessment{}.ShearByCracking(web, assess.WebStresses{
		Aggregate: "all-lightweight", Soffit: given((1.869-173.06/2069.11)*ksi, unit.Stress),
		Centroid: given(0.468*ksi, unit.Stress),
		Modulus:  given(2069.11*in*in*in, unit.Modulus), DeadShear: given(4.12*kip, unit.Force),
		Arm: given(10794.61/315.1*in, unit.Length),
	})
	evidence.Barr.Compare(t, evidence.Case{What: "Vci for its own inputs", Published: 145, Unit: "kip", Within: 5e-4},
		r.Flexural.V)
	evidence.Barr.Compare(t, evidence.Case{What: "Vcw for its own inputs", Published: 70.44, Unit: "kip", Within: 5e-4},
		r.Web.V)
}
