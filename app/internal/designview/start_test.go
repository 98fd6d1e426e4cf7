package designview

import (
	"testing"

	"github.com/spanwise/spanwise/app/internal/form"
	"github.com/spanwise/spanwise/engine/design"
)

func TestEveryStructureStartsOnEveryBeam(t *testing.T) {
	for _, name := range []string{"simple-span", "three-span", "drop-in-span"} {
		doc, err := design.Example(name)
		if err != nil {
			t.Fatal(err)
		}
		d, err := doc.Design()
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range structures() {
			got, sameBeam := started(d, path, nil)
			if !calculates(got, nil) || !got.Has(path) ||
				sameBeam && got.GetYAML("beam.spans") != doc.GetYAML("beam.spans") {
				t.Errorf("%s on %s gives\n%s", path, name, got.GetYAML(""))
			}
		}
	}
}

func TestABridgeStartedInUSUnitsHasRoundValues(t *testing.T) {
	beam, err := design.Example("simple-span")
	if err != nil {
		t.Fatal(err)
	}
	d, err := beam.Set("units", "US").Design()
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range structures() {
		if doc, _ := started(d, path, nil); !calculates(doc, nil) {
			t.Errorf("%s cannot be calculated", path)
		}
	}
	doc, _ := started(d, "girders.pretensioning", nil)
	for _, path := range []string{"barrier", "deck.reinforcement", "bearing", "abutment", "mix", "cost", "rating"} {
		if doc = form.WithPart(doc, path); !calculates(doc, nil) {
			t.Fatalf("%s cannot be calculated", path)
		}
	}
	for path, want := range map[string]string{
		"deck.thickness": "8 in", "deck.concrete.fc": "5.5 ksi", "deck.reinforcement.fy": "60 ksi",
		"deck.reinforcement.top.size": "No5", "girders.pretensioning.rows[0].height": "2 in",
	} {
		if got := doc.Get(path); got != want {
			t.Errorf("%s is %q, want %q", path, got, want)
		}
	}
}
