package crossing

import (
	"math"
	"testing"

	"github.com/spanwise/spanwise/app/internal/stage"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/unit"
)

// heldSupport is one of 30 + 40 + 30.2 m, drawn at ten pixels a metre.
func heldSupport(index int, units unit.System, section float64) hold {
	return hold{
		part: part{aSupport, index}, section: section,
		design: &design.Design{Beam: design.Beam{Spans: []float64{30, 40, 30.2}}},
		scale:  stage.Scale{Width: 1002 + stage.Left + stage.Right, Length: 100.2, Units: units},
	}
}

func TestASupportSnapsToARoundSpan(t *testing.T) {
	for _, c := range []struct {
		support      int
		units        unit.System
		pixels, want float64
	}{
		{1, unit.SI, 33, 3.5},
		{1, unit.US, 33, 109*0.3048 - 30},
		{1, unit.SI, 900, 39.5}, // short of the next pier
		{1, unit.SI, -900, -29.5},
		{3, unit.SI, 0, 0}, // back where it was, it keeps its odd length
		{3, unit.SI, -50, -5.2},
		{0, unit.SI, 50, 5},
		{0, unit.SI, -outwardPixels, -15},
		{0, unit.SI, -9000, -970}, // the longest span
	} {
		got := heldSupport(c.support, c.units, 0).supportShift(ui.Drag{Phase: ui.Move, X: c.pixels})
		if math.Abs(got-c.want) > 1e-9 {
			t.Errorf("%+v: moved by %v m", c, got)
		}
	}
}

func TestAnEndPushesTheSectionAlong(t *testing.T) {
	for _, c := range []struct {
		support           int
		section, by, want float64
	}{
		{0, 12, 5, 7}, {0, 12, 20, 1}, {0, 0, 20, 0}, {0, 1, -10, 11},
		{3, 90, -5, 90}, {3, 90, -20.2, 79}, {3, 100.2, 4, 104.2},
		{1, 30, 4, 34}, {1, 32, 4, 32},
	} {
		if got := heldSupport(c.support, unit.SI, c.section).sectionAfter(c.by); math.Abs(got-c.want) > 1e-9 {
			t.Errorf("%+v: the section is at %v m", c, got)
		}
	}
}
