package stayed

import (
	"math"
	"testing"

	"github.com/spanwise/spanwise/engine/sheet"
)

func TestInteractionDiagram(t *testing.T) {
	const fcd, fyd, bars, gross = 0.85 * 40e3 / 1.5, 500e3 / 1.15, 152 * math.Pi * 0.025 * 0.025 / 4, 2.5*1.5 - 1.9*0.9
	v := func(x float64) sheet.Value { return sheet.Value{V: x} }
	leg := hollow{
		Column{
			Strength: v(fcd), BarStrength: v(fyd), BarModulus: v(200e6), BlockDepth: v(0.8), BlockStrength: v(1),
			Crushing: v(0.0035), Squashing: v(0.00175),
		}, 2.5, 1.5, 0.3, bars,
	}

	// From a separate calculation with 152 single bars and 5000 strips of concrete.
	for axial, want := range map[float64]float64{0: 32649, 10000: 37290, 30000: 35555, 50000: 24884} {
		if got := leg.resistance(axial); math.Abs(got/want-1) > 1.5e-3 {
			t.Errorf("with %v kN the leg carries %.0f kN·m, want %v", axial, got, want)
		}
	}
	curve := leg.diagram()
	squash, pull := fcd*(gross-bars)+350e3*bars, -fyd*bars
	if top, bottom := curve[len(curve)-1],
		curve[0]; math.Abs(top.Y/squash-1) > 1e-9 || math.Abs(bottom.Y/pull-1) > 1e-6 || top.X+bottom.X > 0.01 {
		t.Errorf("the curve runs from %v to %v, want no moment at %.0f and %.0f kN", bottom, top, pull, squash)
	}
	if leg.resistance(1.001*squash) != 0 || leg.resistance(1.001*pull) != 0 {
		t.Error("a leg that cannot carry its axial force carries a moment")
	}
}
