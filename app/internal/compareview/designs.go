package compareview

import (
	"cmp"
	"slices"
	"strings"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/session"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/unit"
)

const costPart = "cost"

func designColumns(own design.Document, others []string) []*column {
	columns := []*column{{title: session.Title(own), given: outcome{doc: priced(own)}}}
	for _, word := range others {
		if doc, err := unpacked(word); err != nil {
			columns = append(columns, &column{title: "Unreadable design", given: outcome{err: err, done: true}})
		} else {
			columns = append(columns, &column{title: session.Title(doc), given: outcome{doc: priced(doc)}})
		}
	}
	return columns
}

// priced gives the default prices to a designed bridge that has none.
func priced(doc design.Document) design.Document {
	if doc.Has(costPart) || !doc.Has("code") || !doc.Has("deck") {
		return doc
	}
	return doc.SetYAML(costPart, "{}")
}

func (v *view) designHeading(i int) markup.HTML {
	if i == 0 {
		return markup.F(`<b>%s</b><small>The open design</small>`, v.columns[i].title)
	}
	return markup.F(`<b>%s</b><button class="quiet square" data-action="remove" data-value="%d" `+
		`aria-label="Remove %s">%s</button>`, v.columns[i].title, i-1, v.columns[i].title, ui.Close.HTML())
}

func (v *view) designs() markup.HTML {
	units, sheets := v.Session.Units(), v.givenSheets()
	g := newGrid("designs", "Designs side by side", v.columns, units, v.designHeading)
	ofDesign := func(label markup.HTML, content func(*column) markup.HTML) {
		g.line(label, func(i int) markup.HTML {
			if c := v.columns[i]; c.given.design != nil {
				return content(c)
			}
			return ""
		})
	}
	ofDesign("Elevation", func(c *column) markup.HTML {
		svg, _ := report.DrawingSVG(c.elevation,
			report.Frame{
				Width: max(v.width/float64(len(v.columns)+1), 300), Height: 150, Title: "Elevation of " + c.title,
			})
		return markup.HTML(svg)
	})
	ofDesign("Spans", func(c *column) markup.HTML {
		spans := make([]string, len(c.given.design.Beam.Spans))
		for i, span := range c.given.design.Beam.Spans {
			spans[i] = units.Figure(span, unit.Length)
		}
		return markup.F(`<span class="words">%s %s</span>`, strings.Join(spans, " + "), unit.Length.In(units))
	})
	ofDesign("Code", func(c *column) markup.HTML {
		return markup.F(`<span class="words">%s</span>`, cmp.Or(c.given.design.Code.Title(), "None"))
	})
	g.line("Checks, and the worst", func(i int) markup.HTML { return verdict(v.columns[i].given, i) })
	g.sections(v.designSections())
	g.remarks(sheets, "")
	return g.end()
}

// designSections are the quantities and costs, and the steel that two or more of the designs have in common.
func (v *view) designSections() []*section {
	costs, steel := align(v.givenSheets(), costPart, addValues), align(v.givenSheets(), "", addSteel)
	for _, s := range costs {
		for _, r := range s.rows {
			v.nameCurrencies(r)
		}
	}
	for _, s := range steel {
		s.rows = slices.DeleteFunc(s.rows, func(r *row) bool {
			return len(slices.DeleteFunc(slices.Clone(r.cells), func(c cell) bool {
				return !c.Value.IsSet() && c.Text == ""
			})) < 2
		})
	}
	return slices.Concat(costs, steel)
}

// nameCurrencies gives sums of money, which are plain numbers, their currency. Sums that are priced
// in other currencies or units than each other get no bars.
func (v *view) nameCurrencies(r *row) {
	first := ""
	for i := range r.cells {
		c := &r.cells[i]
		if !c.Value.IsSet() || c.Value.Step().Kind != unit.Number {
			continue
		}
		c.Text = v.columns[i].given.design.Cost.Currency
		first = cmp.Or(first, c.Text)
		r.incomparable = r.incomparable || c.title != "" || !strings.EqualFold(first, c.Text)
	}
}

// elevation is the bridge from the side, without the text that a small picture has no room for.
func elevation(of *design.Design) *figure.Drawing {
	d := *report.Elevation(of).Draw(unit.SI)
	d.Handles, d.Shapes = nil, slices.DeleteFunc(slices.Clone(d.Shapes), func(s figure.Shape) bool {
		return s.Form == figure.Label || s.Form == figure.Dimension || s.Form == figure.Arrow
	})
	return &d
}

// currencies is a row for CSV, where a number stands alone in its cell.
func (v *view) currencies() *section {
	r := &row{label: "Currency", cells: make([]cell, len(v.columns))}
	for i, c := range v.columns {
		if d := c.given.design; d != nil && d.Cost != nil {
			r.cells[i].Text = d.Cost.Currency
		}
	}
	return &section{"Cost", []*row{r}}
}
