package compareview

import (
	"slices"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// forces is a sheet with one force for each id, of as many kN as the id has letters, plus extra for "live".
func forces(extra float64, ids ...string) *sheet.Sheet {
	s := &sheet.Sheet{}
	g := s.AddPart("plank", "Plank").Group("Loads")
	for _, id := range ids {
		v := float64(len(id))
		if id == "live" {
			v += extra
		}
		g.Add(id, sheet.Given(id, "P", v, unit.Force))
	}
	return s
}

func TestRowsLineUpByID(t *testing.T) {
	sheets := []*sheet.Sheet{forces(0, "dead", "live", "total"), nil, forces(2, "dead", "wind", "total", "live")}
	sections := align(sheets, "plank", addValues)
	got := report.TableCSV(asTable([]string{"=A", "B", "C"}, sections), unit.SI)
	want := "Result,'=A (kN),B,C (kN)\nLoads: dead,4,,4\nLoads: wind,,,4\nLoads: live,4,,6\nLoads: total,5,,5\n"
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	var differing []string
	for _, r := range sections[0].rows {
		if r.differs(sheets) {
			differing = append(differing, r.label)
		}
	}
	if !slices.Equal(differing, []string{"wind", "live"}) {
		t.Errorf("rows that differ: %v", differing)
	}
	if ref := sections[0].rows[2].cells[2].ref; ref != "2:value_plank.live" || ref.Sheet() != 2 {
		t.Errorf("the third sheet's live load is %s", ref)
	}
}

func TestOtherDesignsTravelInALink(t *testing.T) {
	doc, err := design.Example("simple-span")
	if err != nil {
		t.Fatal(err)
	}
	for _, source := range []string{
		doc.YAML(), design.Link{View: "design", Document: doc}.URL("https://example.org/"),
		"#/design?example=simple-span",
	} {
		word, err := wordFor([]byte(source))
		back, backErr := unpacked(word)
		if err != nil || backErr != nil || strings.Contains(word, ".") || back.GetYAML("") != doc.GetYAML("") {
			t.Errorf("%s gives %s: %v, %v", source, word, err, backErr)
		}
	}
	for _, source := range []string{"", "#/learn", "#/design?example=none", "#/design?v=1&d=eNpL", "a: ["} {
		if word, err := wordFor([]byte(source)); err == nil {
			t.Errorf("%q is taken as %s", source, word)
		}
	}
}
