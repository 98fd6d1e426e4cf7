package csa1966_test

import (
	"math"
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/unit"
)

func TestStrandStresses(t *testing.T) {
	for _, c := range []struct {
		key, value, id string
		megapascals    float64
	}{
		{"strand.type", "low-relaxation", "girder.strand.stress.before_transfer", 0.75 * 1860},
		{"strand.type", "stress-relieved", "girder.strand.stress.before_transfer", 0.7 * 1860},
		{"losses.elastic", "60 MPa", "interior.loss.total", 240},
		{"losses.elastic", "150 MPa", "interior.loss.total", 150 + 135},
	} {
		s := enginetest.Check(t,
			enginetest.Example(t, "type-iv").WithCode(design.CSA1966).Set("girders.pretensioning."+c.key, c.value))
		if got := enginetest.Value(t, s, c.id) / unit.MPa; math.Abs(got-c.megapascals) > 1e-6 {
			t.Errorf("with %s %s, %s is %g MPa, want %g", c.key, c.value, c.id, got, c.megapascals)
		}
	}
}
