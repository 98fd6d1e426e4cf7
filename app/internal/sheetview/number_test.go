package sheetview

import (
	"testing"

	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func TestLargeMassesAreGrouped(t *testing.T) {
	mass := sheet.Given("Steel", "m", 1186933*unit.Mass.In(unit.SI).Size, unit.Mass)
	for units, want := range map[unit.System]string{
		unit.SI: "1\u202f187\u202f000 kg", unit.US: "2\u202f617\u202f000 lb",
	} {
		if got := Format(mass, units); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
