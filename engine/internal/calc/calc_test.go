package calc

import (
	"math"
	"testing"

	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// By statics, 12 kN/m on 10 m gives 150 kN·m, which a modulus of 0.05 m³ turns into 3 MPa.
func TestAScopeKnowsItsValuesAndResults(t *testing.T) {
	given := append(make([]sheet.Value, 0, 8), sheet.Given("Load", "w", 12, unit.LineLoad),
		sheet.Given("Span", "L", 10, unit.Length))
	at := With(given...)
	moment := at.Moment("Moment",
		"M = w*L^2/8")
	stress := at.Stress("Stress",
		"f = M/S",
		sheet.Given("Modulus", "S", 0.05, unit.Modulus))
	if moment.V != 150 || math.Abs(stress.V-3*unit.MPa) > 1e-9 || stress.Step().Kind != unit.Stress ||
		len(stress.Step().Inputs) != 2 {
		t.Errorf("got %v and %+v", moment.V, stress.Step())
	}
	if again := at.Stress("Stress", "f = M/S"); again.Err() == nil {
		t.Error("one step's own input is known to the next")
	}
	if given[:3][2].IsSet() {
		t.Error("the scope wrote into its caller's list")
	}
}

func TestASumNumbersItsTerms(t *testing.T) {
	var terms Sum
	if none := Moment("Moment", terms.In("M = Σ"), terms.Inputs()...); none.V != 0 || none.Err() != nil {
		t.Errorf("no terms give %v, %v", none.V, none.Err())
	}
	for _, force := range []float64{35, 145} {
		terms.Add("P_#*a", sheet.Given("Axle", "P_#", force, unit.Force))
	}
	arm := sheet.Given("Arm", "a", 2, unit.Length)
	if got := Moment("Moment", terms.In("M = Σ"),
		terms.Inputs(arm)...); got.V != 360 || terms.In("M = Σ") != "M = P_1*a + P_2*a" {
		t.Errorf("%s gives %v", terms.In("M = Σ"), got.V)
	}
}
