// Package sheettest holds the checks that every calculation sheet must pass in tests.
package sheettest

import (
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/internal/expr"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// Audit fails the test unless ids are unique, each check compares like with like,
// every figure draws with finite numbers, and every step passes AuditValues.
func Audit(t testing.TB, s *sheet.Sheet) {
	t.Helper()
	if err := s.Err(); err != nil {
		t.Fatal(err)
	}
	var values []sheet.Value
	seen := map[string]bool{}
	unique := func(id string) {
		if seen[id] {
			t.Errorf("%s is listed twice", id)
		}
		seen[id] = true
	}
	for _, p := range s.Parts {
		p.EachValue(func(_ string, v sheet.Value) { values = append(values, v) })
		for _, g := range p.Groups {
			for _, e := range g.Entries {
				unique("value " + e.ID)
			}
		}
		for _, c := range p.Checks {
			unique("check " + c.ID)
			if at := c.Worst(); at.Demand.Step().Kind != at.Capacity.Step().Kind {
				t.Errorf("%s compares %s with %s", c.ID, at.Demand.Step().Kind, at.Capacity.Step().Kind)
			}
		}
		for _, f := range p.Figures {
			unique("figure " + p.ID + "." + f.ID)
			if err := f.Err(); err != nil {
				t.Errorf("%s.%s: %v", p.ID, f.ID, err)
			}
		}
	}
	if !testing.Short() { // it is half of the tests' time, and the run as wasm need not repeat it
		AuditValues(t, values...)
	}
}

// AuditValues fails the test unless every step behind the values is finite and
// consistent in its dimensions, and its printed line gives its printed result
// in both systems of units. A formula met at many sections is printed at a few.
func AuditValues(t testing.TB, values ...sheet.Value) {
	t.Helper()
	const printsPerStep = 5
	met, reported := map[string]int{}, map[string]bool{}
	sheet.Walk(func(v sheet.Value) {
		name := v.Step().Title + " (" + v.Symbol() + ")"
		if reported[name] {
			return
		}
		if err := v.Audit(); err != nil {
			reported[name] = true
			t.Errorf("%s: %v", name, err)
			return
		}
		if met[name]++; met[name] > printsPerStep && met[name]%16 != 0 {
			return
		}
		for _, system := range []unit.System{unit.SI, unit.US} {
			if w := v.Working(system); w.Substituted.Text != "" && !lineGivesResult(w) {
				reported[name] = true
				t.Errorf("%s: %s does not give %s", name, w.Substituted.Text, w.Result.Text)
			}
		}
	}, values...)
}

var (
	numberWithUnit = regexp.MustCompile(`(\d)(?: ((?:1/)?[A-Za-z%°µ][^ ,)]*)|(°))`)
	plainSigns     = strings.NewReplacer("×", "*", "−", "-")
)

// lineGivesResult reads the printed text again, as a person with a calculator would.
func lineGivesResult(w sheet.Working) bool {
	read := func(text string) (float64, unit.Unit) {
		f, err := expr.Parse(numberWithUnit.ReplaceAllString(plainSigns.Replace(text), "$1[$2$3]"))
		if err != nil || len(f.Symbols) > 0 {
			return math.NaN(), unit.Unit{}
		}
		last, _ := unit.Lookup(strings.TrimLeft(text, "−-0123456789.e "))
		return f.Eval(nil), last
	}
	result, _, _ := strings.Cut(w.Result.Text, " = ")
	want, resultUnit := read(result)
	got, _ := read(w.Substituted.Text)
	if strings.HasPrefix(w.Units, w.Symbol.Text+" in ") {
		got *= resultUnit.Size
	}
	// Four printed digits round by up to 0.05 %, and the inputs by 0.03 %.
	return math.Abs(got-want) <= 8.1e-4*math.Abs(want)+1e-7
}
