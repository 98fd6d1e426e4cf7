package engine_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/traffic"
)

func TestSpringsNeedARigidity(t *testing.T) {
	doc := enginetest.Read(t,
		"spanwise: 1\nbeam:\n  spans: [10 m, 10 m]\n  supports: [pin, {spring: 1000 kN/m}, pin]\n")
	if _, err := engine.Analyse(enginetest.Design(t, doc)); err == nil ||
		!strings.HasPrefix(err.Error(), "line 2: beam.ei: a beam on springs needs") {
		t.Errorf("got %v", err)
	}
	a, err := engine.Analyse(enginetest.Design(t, doc.Remove("beam.supports")))
	if err != nil || a.HasRigidity || a.Lanes != nil {
		t.Errorf("got %+v, %v", a, err)
	}
}

func TestABeamAloneHasNothingToCheck(t *testing.T) {
	if _, err := engine.Check(enginetest.Design(t, enginetest.Example(t, "three-span"))); !errors.Is(err,
		engine.ErrNothingToCheck) {
		t.Errorf("got %v", err)
	}
}

func ExampleAnalyse() {
	d, _ := design.Parse([]byte("spanwise: 1\nbeam: {spans: [26 m]}\ntraffic: [{model: hl93-si-truck}]"))
	a, _ := engine.Analyse(d)
	peaks, _ := traffic.Peaks(a.Beam, a.Lanes[0].Model)
	fmt.Printf("%.2f kN·m at %.2f m\n", peaks.MomentMax.Value, peaks.MomentMax.X)
	// Output: 1732.12 kN·m at 12.27 m
}
