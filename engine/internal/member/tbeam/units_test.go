package tbeam_test

import (
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
)

func TestSizeKeepsAUSDesignInInches(t *testing.T) {
	doc, err := engine.Size(enginetest.Design(t, enginetest.Read(t, `
spanwise: 1
units: US
code: aashto-lrfd-2017
beam: {spans: [45 ft]}
deck: {width: 42 ft, roadway: 39 ft, thickness: 8.5 in, concrete: {fc: 4.5 ksi}, reinforcement: {fy: 60 ksi}}
barrier: {height: 36 in, top_width: 9 in, base_width: 15 in}
girders: {count: 5, spacing: 8.5 ft, concrete: {fc: 4.5 ksi}, reinforced: {depth: 42 in}, stirrups: {area: 0.4 in2}}
`)), nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, key := range []string{"deck", "barrier", "girders"} {
		if text := doc.GetYAML(key); !strings.Contains(text, "No") || strings.Contains(text, " m") {
			t.Errorf("%s is sized as %s", key, text)
		}
	}
}
