package engine

import (
	"math"
	"testing"

	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/testkit/sheettest"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func TestScheduleWeighsTheBars(t *testing.T) {
	b := &bridge.Bridge{Sheet: &sheet.Sheet{}, Bars: []bridge.Bar{
		{Part: "deck", Use: "bottom", Size: "15M", Shape: "straight", Count: 100, Length: 10, Area: 200e-6},
		{Part: "girder", Use: "stirrups", Size: "10M", Shape: "U", Count: 50, Length: 2, Area: 100e-6},
	}}
	if err := addSchedule(b); err != nil {
		t.Fatal(err)
	}
	sheettest.Audit(t, b.Sheet)
	// CSA G30.18 lists 1.570 kg/m for 15M and 0.785 kg/m for 10M.
	if total, _ := b.Sheet.Value("schedule.mass"); math.Abs(total.V/unit.Kilogram-(1000*1.570+100*0.785)) > 1e-6 {
		t.Errorf("the bars weigh %g kg", total.V/unit.Kilogram)
	}
}
