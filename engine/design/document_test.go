package design

import (
	"fmt"
	"reflect"
	"testing"

	"pgregory.net/rapid"

	"github.com/spanwise/spanwise/engine/internal/mechanics/numeric"
)

func TestSavingKeepsSpellingAndComments(t *testing.T) {
	if got := mustRead(t, overpass).YAML(); got != overpass {
		t.Errorf("got\n%s", got)
	}
}

func TestEditsLeaveTheOriginal(t *testing.T) {
	doc := mustRead(t, overpass)
	edited := doc.Set("beam.spans[1]", `85'-4"`).Remove("beam.hinges").Set("units", "US").
		Remove("beam.supports[1].spring").Set("beam.supports[1].type", "pin").
		Insert("beam.ei", 1, "2e7 kN*m2").SetYAML("traffic[1].spacings[0]", "{min: 1 m, max: 2 m}").Remove("traffic[0]")
	want := `# Checked on site
spanwise: 1
name: Côte-Nord overpass  # working title
units: US
beam:
  spans: [30.5 m, 85'-4"]
  supports: [pin, pin, fixed]
  ei: [1.0e7 kN*m2, 2e7 kN*m2]
traffic:
  # from the hauler
  - name: Crane
    axles: [120 kN, 120 kN, 120 kN]
    spacings:
      - {min: 1 m, max: 2 m}
      - {min: 2 m, max: 3.5 m}
`
	if edited.YAML() != want || doc.YAML() != overpass {
		t.Errorf("got\n%s", edited.YAML())
	}
}

func TestAnyTextSurvivesSavingAndSharing(t *testing.T) {
	doc := mustRead(t, overpass)
	for seed := range 300 {
		text := "<" +
			rapid.StringOf(rapid.RuneFrom([]rune("a1 :#,-'\"“”‘’\\/{}[]&*!|>%@`\n\t\u00a0é😀="))).Example(seed) + "x"
		for _, name := range []string{text, "x" + text[1:], text[1:2] + "x"} {
			if name[0] <= ' ' || name[0] > '~' {
				continue
			}
			named := doc.Set("notes", name)
			link, err := ParseLink(Link{Document: named}.URL(""))
			if saved := mustRead(t, named.YAML()); err != nil || saved.Get("notes") != name ||
				link.Document.Get("notes") != name {
				t.Fatalf("%q came back as %q and %q, %v", name, saved.Get("notes"), link.Document.Get("notes"), err)
			}
		}
	}
}

func TestUnitsChangeNoValue(t *testing.T) {
	for _, name := range ExampleNames() {
		doc, err := Example(name)
		if err != nil {
			t.Fatal(err)
		}
		si, us := values(t, doc.Set("units", "SI")), values(t, doc.Set("units", "US"))
		if us.Units = si.Units; !reflect.DeepEqual(si, us) {
			t.Errorf("%s changes with its units", name)
		}
	}
}

func TestWithCodeBringsItsOwnTraffic(t *testing.T) {
	doc := mustRead(t, overpass)
	for code, want := range map[Code]ModelID{
		AASHTO2017: "hl93-si", CSA2014: "cl625", CSA1966: "hs20", Eurocode: "lm1",
	} {
		d := values(t, doc.WithCode(code))
		if lanes := d.Lanes(); d.Code != code || len(lanes) != 1 || lanes[0].Model != want {
			t.Errorf("%s: got %+v", code, lanes)
		}
	}
}

func TestLM1TakesTheNationalFactors(t *testing.T) {
	d := values(t, mustRead(t, "spanwise: 1\ncode: eurocode\neurocode: sweden-2010\nbeam: {spans: [20 m]}"))
	if lane := d.Lanes()[0]; numeric.Or(lane.TandemFactor, 1) != 0.9 {
		t.Errorf("got %+v", lane)
	}
}

func ExampleDocument_Set() {
	doc, _ := Example("simple-span")
	_, err := doc.Set("beam.spans[0]", "26").Design()
	fmt.Println(err)
	// Output: line 5: beam.spans[0]: “26” has no unit: write 26 m or 26 ft (allowed: 0.1 m to 1000 m)
}
