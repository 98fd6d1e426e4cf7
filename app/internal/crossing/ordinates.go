package crossing

import (
	"math"
	"slices"
	"strings"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/unit"
)

type ordinateRequest struct {
	results *results
	at      engine.FrameSection
	effect  beam.Effect
	force   engine.FrameEffect
	perSpan int
}

func (v *view) ordinateRequest() ordinateRequest {
	return ordinateRequest{v.results, v.picture.frame.at, v.effect, v.force, v.perSpan}
}

// ordinate is the effect of a unit load at x.
type ordinate struct {
	x, value float64
	notes    []string
}

// ordinatesAt reads a line at some positions, at its section and at its extremes, and on both sides of a jump.
func ordinatesAt(line beam.Line, xs []float64, section float64) (rows []ordinate) {
	highest, lowest := line.Extremes()
	tolerance, noise := line.Resolution()
	isAt := func(a, b float64) bool { return math.Abs(a-b) <= tolerance }
	xs = append(slices.Clone(xs), section)
	for _, peak := range [...]beam.Point{highest, lowest} {
		if math.Abs(peak.Value) > noise {
			xs = append(xs, peak.X)
		}
	}
	slices.Sort(xs)
	extent := line.Extent()
	for _, x := range slices.CompactFunc(xs, isAt) {
		left, right := line.Limits(x)
		sides := []ordinate{{x, left, []string{"just left"}}, {x, right, []string{"just right"}}}
		switch {
		case isAt(x, extent.From):
			sides = []ordinate{{x: x, value: right}}
		case isAt(x, extent.To), math.Abs(left-right) <= 16*noise:
			sides = []ordinate{{x: x, value: left}}
		}
		for _, row := range sides {
			if isAt(x, section) {
				row.notes = append([]string{"section"}, row.notes...)
			}
			switch {
			case math.Abs(row.value) <= noise:
				row.value = 0
			case isAt(x, highest.X) && math.Abs(row.value-highest.Value) <= 16*noise:
				row.notes = append(row.notes, "maximum")
			case isAt(x, lowest.X) && math.Abs(row.value-lowest.Value) <= 16*noise:
				row.notes = append(row.notes, "minimum")
			}
			rows = append(rows, row)
		}
	}
	return rows
}

func (v *view) ordinateRows() []ordinate {
	return ordinatesAt(v.picture.line, v.results.divided(v.perSpan), v.sectionX())
}

func (v *view) ordinateHeadings() []string {
	units := v.Session.Units()
	return []string{"Load at x (" + unit.Length.In(units).String() + ")", "Ordinate (" + v.ordinateUnit() + ")", "Note"}
}

func (v *view) ordinateUnit() string {
	units := v.Session.Units()
	return notations[v.effect].kind.In(units).String() + " per " + unit.Force.In(units).String()
}

func (v *view) ordinateTable() (markup.HTML, bool) {
	units, headings := v.Session.Units(), v.ordinateHeadings()
	rows, pager := paged(
		"ordinates",
		v.ordinateRows(),
		v.ordinates.page,
		func(row ordinate) string { return units.Format(row.x, unit.Length) },
	)
	var out markup.Builder
	out.Add(pager)
	out.F(`<div class="scroll tall" tabindex="0" role="group" aria-label="Ordinates"><table class="numbers">`+
		`<thead><tr><th>%s</th><th>%s</th><th>%s</th></tr></thead><tbody>`, headings[0], headings[1], headings[2])
	for _, row := range rows {
		out.F(`<tr%s><th>%s</th><td>%s</td><td>%s</td></tr>`, markup.If(row.notes != nil, ` class="marked"`),
			units.Figure(row.x, unit.Length), units.Figure(row.value, notations[v.effect].ordinate),
			strings.Join(row.notes, ", "))
	}
	out.Add(`</tbody></table></div>`)
	return out.HTML(), true
}

func (v *view) ordinateRecords() [][]string {
	units, records := v.Session.Units(), [][]string{append([]string{"Effect"}, v.ordinateHeadings()...)}
	for _, row := range v.ordinateRows() {
		records = append(records, []string{
			v.subject(), unit.Digits(units.Of(row.x, unit.Length), 8),
			unit.Digits(units.Of(row.value, notations[v.effect].ordinate), 8), strings.Join(row.notes, ", "),
		})
	}
	return records
}
