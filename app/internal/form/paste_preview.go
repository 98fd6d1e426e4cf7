package form

import (
	"slices"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine/unit"
	"github.com/spanwise/spanwise/internal/pasted"
)

const (
	cellsSampled  = 3
	rowsPreviewed = 12
	positionsMark = "p" // after a column's index, in the value of its use
)

// preview shows how a pasted table is read, with a control for each decision.
type preview struct {
	id, path string
	shown    unit.System
	table    *pasted.Table // nil if the text holds none
	result   pasted.Result
}

func (p *preview) controlID(what string, source int) string {
	return p.id + "-" + what + "-" + strconv.Itoa(source)
}

// takeChoices reads the controls of the last preview, so that what is used is what was shown.
func (p *preview) takeChoices(valueOf func(id string) string) {
	t := p.table
	for i := range t.Sources {
		s := &t.Sources[i]
		index, positions := strings.CutSuffix(valueOf(p.controlID("use", i)), positionsMark)
		if column, err := strconv.Atoi(index); err == nil && column < len(t.Columns) {
			s.Use = pasted.Use{Column: column, Positions: positions}
		}
		if symbol := valueOf(p.controlID("unit", i)); symbol != "" {
			s.Unit = symbol
		}
		if s.Use.Column >= 0 && t.Columns[s.Use.Column].Kind == unit.Number {
			s.Unit = ""
		}
	}
	answer := func(what string) pasted.Answer {
		chosen, _ := strconv.Atoi(valueOf(p.id + "-" + what))
		return pasted.Answer(chosen)
	}
	t.Thousands, t.EndsInTotal = answer("thousands"), answer("total")
}

// besideQuestions words what stops the table from being used. A question stands at its column already.
func (p *preview) besideQuestions(err error, tried bool) string {
	switch {
	case err == nil:
		return ""
	case p.table == nil || !slices.ContainsFunc(p.table.Sources, p.table.IsOpen):
		return err.Error()
	case tried:
		return "Nothing was changed: answer the questions above first."
	}
	return ""
}

func (p *preview) html(readable bool) markup.HTML {
	if p.table == nil {
		return ""
	}
	var out markup.Builder
	for i := range p.table.Sources {
		out.Add(p.source(i))
	}
	if number, grouped, decimal := p.table.TwoWayNumber(); number != "" {
		out.Add(p.answers("thousands", "A number such as "+number+" means", p.table.Thousands,
			"What the table suggests", grouped+": thousands", decimal+": decimals"))
	}
	if p.result.MayEndInTotal {
		unanswered := "Choose…"
		if readable && p.result.EndsInTotal {
			unanswered = "Taken as a total"
		} else if readable {
			unanswered = "Taken as an axle"
		}
		out.Add(p.answers("total", "The last row is", p.table.EndsInTotal, unanswered, "A total", "An axle"))
	}
	for _, note := range p.result.Notes {
		out.F(`<p class="caution">%s</p>`, note)
	}
	if left := p.table.LeftOut; len(left) > 0 {
		var quotes []string
		for _, text := range left[:min(len(left), cellsSampled)] {
			quotes = append(quotes, unit.Quote(text))
		}
		out.F(`<p class="hint">Not taken as rows: %s%s</p>`, strings.Join(quotes, ", "),
			markup.If(len(left) > cellsSampled, " and more"))
	}
	if readable {
		out.Add(p.rows())
	}
	return out.HTML()
}

func (p *preview) source(i int) markup.HTML {
	s, name := p.table.Sources[i], upperFirst(p.table.Name(i))
	open := p.table.IsOpen(s)
	sample := p.table.Sample(s, cellsSampled+1)
	if len(sample) > cellsSampled {
		sample[cellsSampled] = "…"
	}
	var out markup.Builder
	out.F(`<div class="source%s" data-key="%d"><p><b>%s</b> <span>%s</span></p><div>`, markup.If(open, " open"), i,
		name, strings.Join(sample, " · "))
	out.Add(p.choice(p.controlID("use", i), name+" holds", p.uses(s.Use)))
	if s.Use.Column >= 0 && p.table.Columns[s.Use.Column].Kind != unit.Number {
		out.Add(p.choice(p.controlID("unit", i), "Unit of "+name, unitOptions(p.table.Columns[s.Use.Column], s.Unit)))
	}
	out.Add(`</div>`)
	if open && s.Doubt != "" {
		out.F(`<p class="caution">%s.</p>`, upperFirst(s.Doubt))
	}
	out.Add(`</div>`)
	return out.HTML()
}

func (p *preview) choice(id, name string, options markup.HTML) markup.HTML {
	return markup.F(`<select id="%s" data-action="paste-choice" data-path="%s" aria-label="%s">%s</select>`, id, p.path,
		name, options)
}

func (p *preview) uses(chosen pasted.Use) markup.HTML {
	var out markup.Builder
	out.Add(markup.If(chosen.Column == pasted.Undecided, ui.Option("", "Choose…", true)))
	for i, c := range p.table.Columns {
		out.Add(ui.Option(strconv.Itoa(i), c.Label, chosen == pasted.Use{Column: i}))
		if c.IsGap() {
			out.Add(ui.Option(strconv.Itoa(i)+positionsMark, "Position",
				chosen == pasted.Use{Column: i, Positions: true}))
		}
	}
	out.Add(ui.Option(strconv.Itoa(pasted.Unused), "Not used", chosen.Column == pasted.Unused))
	return out.HTML()
}

func unitOptions(c pasted.Column, chosen string) markup.HTML {
	usual := []string{
		"kN", "kip", "lb", "kg", "t", "short ton", "long ton", "N", "MN", "m", "ft", "mm", "in", "cm",
		c.Kind.In(unit.SI).Symbol, c.Kind.In(unit.US).Symbol, chosen,
	}
	var out markup.Builder
	out.Add(markup.If(!c.Takes(chosen), ui.Option("", "Unit…", true)))
	for i, symbol := range usual {
		isSame := func(other string) bool { return pasted.SameUnit(symbol, other) }
		if c.Takes(symbol) && !slices.ContainsFunc(usual[:i], isSame) {
			out.Add(ui.Option(symbol, unit.Unit{Symbol: symbol}.String(), isSame(chosen)))
		}
	}
	return out.HTML()
}

// answers offers the labels of Unanswered, Yes and No.
func (p *preview) answers(what, question string, chosen pasted.Answer, labels ...string) markup.HTML {
	var options markup.Builder
	for i, label := range labels {
		options.Add(ui.Option(strconv.Itoa(i), label, int(chosen) == i))
	}
	id := p.id + "-" + what
	return markup.F(`<div class="row wide" data-key="%s"><label for="%s">%s</label>%s</div>`, what, id, question,
		p.choice(id, question, options.HTML()))
}

// rows gives the values in the units shown, as the form will, and a vehicle's weight and length to check against its papers.
func (p *preview) rows() markup.HTML {
	var out markup.Builder
	columns, rows := p.table.Columns, p.result.Rows
	out.Add(`<table class="read"><caption>It is read as</caption><thead><tr>`)
	for _, c := range columns {
		out.F(`<th>%s <span class="unit">%s</span></th>`, c.Label, c.Kind.In(p.shown))
	}
	out.Add(`</tr></thead><tbody>`)
	for _, cells := range rows[:min(len(rows), rowsPreviewed)] {
		out.Add(`<tr>`)
		for i, cell := range cells {
			out.F(`<td>%s</td>`,
				markup.If(cell.Text != "", markup.F("%s", p.shown.Figure(cell.Value, columns[i].Kind))))
		}
		out.Add(`</tr>`)
	}
	out.Add(`</tbody></table>`)
	summary := ""
	if len(rows) > rowsPreviewed {
		summary = "The first " + strconv.Itoa(rowsPreviewed) + " of " + strconv.Itoa(len(rows)) + " rows. "
	}
	if pasted.AreAxles(columns) {
		loads, gaps, _ := pasted.Axles(rows) // the table has been found readable
		summary += "In all " + p.shown.Format(sum(loads), unit.Force) + " over " +
			p.shown.Format(sum(gaps), unit.Length) + "."
	}
	out.Add(markup.If(summary != "", markup.F(`<p>%s</p>`, summary)))
	return out.HTML()
}

func sum(cells []pasted.Cell) (total float64) {
	for _, cell := range cells {
		total += cell.Value
	}
	return total
}
