package csa2014_test

import (
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/code/csa2014"
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/internal/member/pretensioned"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/internal/testkit/evidence"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func givenAs(symbol string, v float64, kind unit.Kind) sheet.Value {
	return sheet.Given(symbol, symbol, v, kind)
}

func megapascals(symbol string, v float64) sheet.Value {
	return givenAs(symbol, v*unit.MPa, unit.Stress)
}

func TestGirderLosses(t *testing.T) {
	g := &pretensioned.Girder{
		Layout:   &girders.Layout{Design: &design.Design{Site: design.Site{Humidity: 0.6}}},
		Concrete: girders.Concrete{Modulus: megapascals("E_c", 29321)},
		Strand: pretensioned.Strand{
			LowRelaxation: true, Strength: megapascals("f_pu", 1860), Modulus: megapascals("E_p", 200000),
		},
	}
	steps := &sheet.Group{}
	csa2014.Pretensioned{}.LongTermLoss(steps, g, &pretensioned.Prestress{
		Compression: megapascals("f_cgp", 12.6533), DeadLoadRelief: megapascals("f_cds", 5.7591),
		AfterTransfer: megapascals("f_pt", 1376.4),
	})
	for i, published := range []float64{102.7794, 54, 32.1085} {
		loss := steps.Entries[i].Value
		evidence.Eren.Compare(t,
			evidence.Case{
				What: "S6-14, for its own inputs: " + loss.Step().Title, Published: published, Unit: "MPa",
				Within: 1e-4,
			}, loss.V)
	}
}

func TestGirderShear(t *testing.T) {
	const strands = 3158.4e-6
	r := csa2014.Pretensioned{}.Shear(girders.Web{
		Concrete: girders.Concrete{Strength: megapascals("f", 40), UnitWeight: givenAs("w", 24.5, unit.UnitWeight)},
		Stirrups: girders.Stirrups{
			Area: givenAs("A", 400e-6, unit.Area), Yield: megapascals("f", 400),
			Spacing: givenAs("s", 0.525, unit.Size),
		},
		Width: givenAs("b", 0.2032, unit.Size), Depth: givenAs("d", 1.15007, unit.Size),
		Stiffness:  givenAs("EA", 200e6*strands, unit.Force),
		StrandArea: givenAs("A", strands, unit.Area), StrandStrength: megapascals("f", 1860),
		VerticalPrestress: givenAs("V", 0, unit.Force),
		Moment:            givenAs("M", 6147.31, unit.Moment), Shear: givenAs("V", 212.45, unit.Force),
	})
	for _, c := range []struct {
		got       sheet.Value
		published float64
		unit      string
	}{
		{r.Strain, 0.001144, ""}, {r.Angle, 37.01, "deg"}, {r.Concrete, 163.25, "kN"}, {r.Steel, 418.48, "kN"},
		{r.MinArea, 115.66 / 0.6, "mm2/m"}, {r.MaxSpacing, 600, "mm"},
	} {
		evidence.Eren.Compare(t,
			evidence.Case{
				What: "S6-14 at midspan, for its own inputs: " + c.got.Step().Title, Published: c.published,
				Unit: c.unit, Within: 0.001,
			}, c.got.V)
	}
}

// The spreadsheet's continuous span has an equivalent length of 13.168 m.
func TestTruckFractions(t *testing.T) {
	const source evidence.Source = "Reference spreadsheet of the QuickerBridge program, to CSA S6-25"
	layout, err := girders.NewLayout(enginetest.Design(t,
		enginetest.Read(t, `{spanwise: 1, code: csa-s6-14, beam: {spans: [13.168 m]},
		deck: {width: 19.71 m, roadway: 18.8 m, thickness: 200 mm, concrete: {fc: 30 MPa}},
		girders: {count: 6, spacing: 3.25 m, shape: aashto-iv, concrete: {fc: 40 MPa, fci: 35 MPa}, pretensioning: {losses: {method: refined}}}}`)))
	if err != nil {
		t.Fatal(err)
	}
	interior := csa2014.Distribute(&sheet.Part{}, layout, layout.Lines[0])
	exterior := csa2014.Distribute(&sheet.Part{}, layout, layout.Lines[1])
	for _, c := range []struct {
		what      string
		got       sheet.Value
		published float64
	}{
		{"interior moment", interior.Moment.Axles, 0.912}, {"exterior moment", exterior.Moment.Axles, 0.907},
		{"shear", interior.Shear.Axles, 0.956},
		{"interior fatigue moment", interior.OneLaneMoment, 0.737},
		{"exterior fatigue moment", exterior.OneLaneMoment, 0.781}, {"fatigue shear", interior.OneLaneShear, 0.903},
	} {
		source.Compare(t, evidence.Case{What: "Truck fraction for " + c.what, Published: c.published, Within: 0.002},
			c.got.V)
	}
}
