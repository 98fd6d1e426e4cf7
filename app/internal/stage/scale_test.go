package stage

import (
	"math"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

func TestPlotAxisIsRoundInTheUnitsShown(t *testing.T) {
	kipFoot := unit.Kip * unit.Foot
	p := Scale{Width: 800, Length: 30, Units: unit.US}.Plot(140, unit.Moment, -310*kipFoot, 1420*kipFoot)
	if math.Abs(p.Low/kipFoot+500) > 1e-9 || math.Abs(p.High/kipFoot-1500) > 1e-9 || p.Y(p.High) != PlotTop ||
		math.Abs(p.ValueAt(p.Y(77))-77) > 1e-9 {
		t.Errorf("got %+v", p)
	}
}

func TestALowPeakHasRoomForItsLabel(t *testing.T) {
	s := Scale{Width: 800, Length: 30}
	for inverted, peak := range map[bool]float64{false: -1490, true: 1990} {
		if p := s.LabelledPlot(168, unit.Moment, -1490, 1990,
			inverted); math.Abs(168-PlotBottom-p.Y(peak)-LabelRoom) > 1e-9 {
			t.Errorf("the peak %v is at pixel %v of %+v", peak, p.Y(peak), p)
		}
	}
	if p := s.LabelledPlot(168, unit.Moment, -1e-13, 1990, false); p.Low != 0 {
		t.Errorf("with no low peak the axis starts at %v", p.Low)
	}
}

func TestSnapPrefersAMarkAndStaysOnTheBridge(t *testing.T) {
	s := Scale{Width: 1000 + Left + Right, Length: 100}
	for pixel, want := range map[float64]float64{Left + 304: 30.123, Left + 501.3: 50.2, 0: 0, 5000: 100} {
		if got := s.Snap(pixel, 30.123); math.Abs(got-want) > 1e-9 {
			t.Errorf("pixel %v: got %v, want %v", pixel, got, want)
		}
	}
}

func TestCloseAxlesShareALabel(t *testing.T) {
	tandem, _ := traffic.Lookup("hl93-si-tandem")
	drawn := Scale{Width: 400, Length: 100}.AxleLoads(Axles(tandem.Vehicle(), 50, traffic.Forward), 40)
	if !strings.Contains(string(drawn), ">2×110 kN<") {
		t.Errorf("got %s", drawn)
	}
}
