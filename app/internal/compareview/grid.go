package compareview

import (
	"math"
	"slices"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/sheetview"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const absent markup.HTML = `<span class="absent" title="Not calculated here">–</span>`

// grid writes a table with a column for each of the things compared.
type grid struct {
	markup.Builder
	columns []*column
	units   unit.System
}

func newGrid(id, name string, columns []*column, units unit.System, heading func(index int) markup.HTML) *grid {
	g := &grid{columns: columns, units: units}
	g.F(`<table class="sides" id="%s" data-key="%s" aria-label="%s" style="--columns:%d"><thead><tr><td></td>`, id, id,
		name, len(columns))
	for i := range columns {
		g.F(`<th scope="col" style="--series:var(--series-%d)">%s</th>`, i+1, heading(i))
	}
	g.Add(`</tr></thead><tbody>`)
	return g
}

func (g *grid) end() markup.HTML { return g.HTML() + `</tbody></table>` }

func (g *grid) heading(title string) {
	g.F(`<tr class="heading"><th colspan="%d">%s</th></tr>`, len(g.columns)+1, title)
}

func (g *grid) line(label markup.HTML, content func(index int) markup.HTML) {
	g.F(`<tr><th scope="row">%s</th>`, label)
	for i := range g.columns {
		g.F(`<td>%s</td>`, content(i))
	}
	g.Add(`</tr>`)
}

func (g *grid) sections(all []*section) {
	for _, s := range all {
		if len(s.rows) > 0 {
			g.heading(s.title)
		}
		for _, r := range s.rows {
			g.row(sheetview.Prose(r.label), r)
		}
	}
}

func (g *grid) row(label markup.HTML, r *row) {
	// Bars compare sizes, which means something only among numbers of one kind and sign.
	numbers := slices.DeleteFunc(slices.Clone(r.cells), func(c cell) bool { return !c.Value.IsSet() || c.Value.V == 0 })
	alike := !r.incomparable && len(numbers) > 1 && !slices.ContainsFunc(numbers, func(c cell) bool {
		return c.Value.Step().Kind != numbers[0].Value.Step().Kind || c.Value.V*numbers[0].Value.V < 0
	})
	g.line(label, func(i int) markup.HTML {
		c := r.cells[i]
		title := markup.If(c.title != "", markup.F(`<small class="own-title">%s</small>`, sheetview.Prose(c.title)))
		switch {
		case c.check != nil:
			return ratio(c) + title
		case c.Value.IsSet():
			bar := markup.F(`<span class="share" style="width:%.1f%%;--series:var(--series-%d)"></span>`,
				100*math.Abs(c.Value.V)/r.largest(), i+1)
			return sheetview.Value(c.ref, c.Value, g.units) + markup.F(`<span class="unit">%s</span>`, c.Text) +
				markup.If(alike, bar) + title
		case c.Text != "":
			return markup.F(`<span class="words">%s</span>`, c.Text)
		}
		return absent
	})
}

func ratio(c cell) markup.HTML {
	return sheetview.Number(c.ref,
		sheetview.Ratio(c.Value.V)+markup.If(c.check.Status() == sheet.Fail, sheetview.Status(sheet.Fail))+
			sheetview.Doubt(c.check.Clause))
}

// verdict says how the checks of one column came out, and names the worst.
func verdict(o outcome, column int) markup.HTML {
	switch {
	case !o.done:
		return `<span class="hint working">Working…</span>`
	case o.err != nil:
		return markup.F(`<span class="words refused">%s</span>`, cause(o.err))
	}
	checks := report.WorstFirst(o.sheet.Checks())
	if len(checks) == 0 {
		headline, _ := report.Headline(o.sheet)
		return markup.F(`<span class="words">%s</span>`, headline)
	}
	worst := ratioCell(&checks[0])
	number := sheetview.Number(worst.ref.On(column), sheetview.Ratio(worst.Value.V))
	return markup.F(`<div class="outcome"><p>%s <span>%s</span></p>%s<small>%s: %s</small></div>`,
		sheetview.Status(o.sheet.Status()), report.Verdict(checks), number,
		sheetview.PartWith(o.sheet, checks[0].ID).Title, sheetview.Prose(checks[0].Title))
}

// remarks lists, for each column, the warnings and what is not checked in the part with this id, or for "" in all.
func (g *grid) remarks(sheets []*sheet.Sheet, partID string) {
	g.heading("Remarks")
	for kind, label := range [...]markup.HTML{"Warnings", "Not checked"} {
		g.line(label, func(i int) markup.HTML {
			if sheets[i] == nil {
				return ""
			}
			var texts []string
			var items markup.Builder
			// A doubt about the input bears on every part.
			for _, p := range append([]*sheet.Part{{ID: partID, Warnings: sheets[i].InputWarnings}},
				sheets[i].Parts...) {
				for _, text := range [...][]string{p.Warnings, p.NotChecked}[kind] {
					if (partID == "" || p.ID == partID) && !slices.Contains(texts, text) {
						texts = append(texts, text)
						items.F(`<li>%s</li>`, sheetview.Prose(text))
					}
				}
			}
			if texts == nil {
				return `<span class="absent">None</span>`
			}
			return markup.F(`<details class="words"><summary>%d listed</summary><ul>%s</ul></details>`, len(texts),
				items.HTML())
		})
	}
}
