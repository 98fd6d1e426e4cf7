package steelfloor_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/testkit/approx"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/sheet"
)

// example is "arch" or "stayed", with edits such as "arch.rise=30 m; deck.width=12 m". An empty value removes the key.
func example(t testing.TB, part, edits string) design.Document {
	doc := enginetest.Example(t, "fjord-"+part)
	for edit := range strings.SplitSeq(edits, "; ") {
		if path, value, found := strings.Cut(edit, "="); value != "" {
			doc = doc.SetYAML(path, value)
		} else if found {
			doc = doc.Remove(path)
		}
	}
	return doc
}

func near(t *testing.T, what string, got, want, within float64) {
	t.Helper()
	approx.Within(t, what, got, want, within*math.Abs(want)+1e-9)
}

func warns(s *sheet.Sheet, text string) bool {
	return slices.ContainsFunc(s.Parts[0].Warnings, func(warning string) bool {
		return strings.Contains(warning, text)
	})
}
