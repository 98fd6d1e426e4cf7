package traffic_test

import (
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/spanwise/spanwise/engine/internal/testkit/beamtest"
	"github.com/spanwise/spanwise/engine/traffic"
)

// TestFinderGivesTheMaximumOfExtremes compares once all is found, since a Finder reuses its space.
func TestFinderGivesTheMaximumOfExtremes(t *testing.T) {
	beamtest.Check(t, func(t *rapid.T) {
		b, m := beamtest.Beam(t), drawModel(t)
		finder, err := traffic.NewFinder(b, m)
		must(t, err)
		var got, want [3]traffic.Extreme
		for i := range got {
			effect, x := beamtest.Section(t, b)
			got[i], err = finder.Maximum(effect, x)
			must(t, err)
			want[i], _ = extremes(t, b, m, effect, x)
			want[i].Coincident, want[i].Side = 0, got[i].Side // the coincident shear may choose the side
		}
		if !reflect.DeepEqual(got, want) {
			t.Fatalf("got %+v, want %+v", got, want)
		}
	})
}
