package compareview

import (
	"slices"
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/sheet"
)

func TestATGirderBridgeIsComparedOnItsDeck(t *testing.T) {
	doc, err := design.Example("t-girder")
	if err != nil {
		t.Fatal(err)
	}
	sheets := []*sheet.Sheet{
		checked(doc, nil, nil).sheet, checked(doc.WithCode(design.CSA1966), nil, nil).sheet, nil,
	}
	if got := mostCompared(sheets[0].Part("interior"), sheets[0].Parts, sheets); got.ID != "deck" {
		t.Errorf("the comparison opens at %s", got.ID)
	}
	if got := uncovered(sheets[0], sheets); got != nil {
		t.Errorf("AASHTO is said to leave out %v", got)
	}
	if got := uncovered(sheets[1], sheets); !slices.Contains(got, "Interior girder") ||
		slices.Contains(got, "Deck slab") {
		t.Errorf("CSA S6-66 is said to leave out %v", got)
	}
}
