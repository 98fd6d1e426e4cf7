package report

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// plank is a span of 4 m under 10 kN/m, whose 20 kN·m exceed a resistance of 16 kN·m.
func plank() *sheet.Sheet {
	s := &sheet.Sheet{}
	p := s.AddPart("plank", "Plank")
	load, span := sheet.Given("Load", "w", 10, unit.LineLoad), sheet.Given("Span", "L", 4, unit.Length)
	resistance := sheet.Found("Resistance", "M_r", 16, unit.Moment).Under("Timber code" + sheet.Unconfirmed).
		Because(hostile)
	flexure := sheet.Check{ID: "flexure", Title: "Flexure", Clause: "Timber code 1", Placed: true}
	for _, x := range []float64{1, 2, 3} {
		moment := sheet.Calc("Moment", "M = w*x*(L - x)/2", unit.Moment, "", load, span,
			sheet.Given("Section", "x", x, unit.Length))
		flexure.Cases = append(flexure.Cases, sheet.Case{X: x, Demand: moment, Capacity: resistance})
	}
	p.Add(flexure)
	shear := p.Group("Forces").Add("shear", sheet.Calc("End shear", "V = -w*L/2", unit.Force, "", load, span))
	p.Tables = []sheet.Table{{ID: "loads", Title: "Loads", Columns: []string{"Name", "Force", "Other"},
		Rows: []sheet.Row{
			{Label: "=SUM(A1)", Cells: []sheet.Cell{{Value: shear}, {Value: span}}},
			{Label: hostile, Cells: []sheet.Cell{{Text: "-"}, {Value: load}}},
		}}}
	p.Figures = []figure.Figure{{
		ID: "block", Title: "Block", ForIssue: true, Draw: func(unit.System) *figure.Drawing { return sample() },
	}}
	p.Omit("Decay")
	p.Warn("\x1b[2Jwet")
	p.Assume("Dry timber")
	return s
}

func records(t *testing.T, text string) [][]string {
	t.Helper()
	all, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func TestCSVKeepsTextAsTextAndNumbersAsNumbers(t *testing.T) {
	want := [][]string{
		{"Name", "Force (kN)", "Other", "Unit"}, {"'=SUM(A1)", "-20", "4", "m"}, {hostile, "'-", "10", "kN/m"},
	}
	if got := records(t, TableCSV(plank().Parts[0].Tables[0], unit.SI)); !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("table: %q", got)
	}
	got := records(t, CSV(plank(), unit.SI))
	if len(got) != 6 ||
		strings.Join(got[1], "|") != "check|plank.flexure|Flexure|20|16|kN*m|1.25|fail|2|Timber code 1" ||
		got[2][3] != "-20" {
		t.Errorf("sheet: %q", got)
	}
	for _, text := range []string{"=1", "+1", "-1", "@a", " =1", "\t=1", "\r=1"} {
		if cell := CSVText(text); cell[0] != '\'' {
			t.Errorf("%q became %q", text, cell)
		}
	}
}

func TestTextSaysWhatFails(t *testing.T) {
	text := Text(plank(), unit.SI)
	for _, want := range []string{
		"FAIL   1.25  Flexure  20 kN·m   16 kN·m  2 m", "End shear  −20  kN  plank.shear", "Not checked\n  - Decay",
		"The one check fails.",
	} {
		if !strings.Contains(text, want) || strings.Contains(text, "\x1b") {
			t.Errorf("%q is missing from\n%s", want, text)
		}
	}
}

func TestAFailingRatioNeverReadsAsOne(t *testing.T) {
	for ratio, want := range map[float64]string{
		0.834: "0.83", 1: "1.00", 1.0001: "1.001", 1.2: "1.20", sheet.WorstRatio: "> 99",
	} {
		if got := Ratio(ratio); got != want {
			t.Errorf("%g prints as %s", ratio, got)
		}
	}
}
