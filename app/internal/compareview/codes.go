package compareview

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/spanwise/spanwise/app/internal/chart"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/sheetview"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
	"github.com/spanwise/spanwise/internal/order"
)

func (v *view) codeHeading(i int) markup.HTML {
	c := v.columns[i]
	if c.given.design == nil {
		return markup.F("<b>%s</b>", c.title)
	}
	return markup.F(`<b>%s</b><small>%s</small>`, c.title, trafficOf(c.given.design))
}

func (v *view) sizedSheets() []*sheet.Sheet {
	return v.sheetsOf(func(c *column) outcome { return c.sized })
}

// needs is the upper table: how the design fares under each code, and the steel that each asks for.
func (v *view) needs() markup.HTML {
	g := newGrid("needs", "The steel that each code needs", v.columns, v.Session.Units(), v.codeHeading)
	given := v.givenSheets()
	g.line("With the design's steel", func(i int) markup.HTML { return verdict(v.columns[i].given, i) })
	g.line("With the steel that each code needs", func(i int) markup.HTML {
		c := v.columns[i]
		if c.given.err != nil && c.sized.err != nil && cause(c.given.err) == cause(c.sized.err) {
			return absent
		}
		if !c.sized.done && v.sizing.Stopped() {
			return `<span class="words refused">Not sized</span>`
		}
		nearest := c.sized.sheet != nil && c.sized.sheet.Status() == sheet.Fail
		return verdict(c.sized, len(v.columns)+i) +
			markup.If(nearest, `<small class="words refused">No steel passes; this is the nearest.</small>`)
	})
	if slices.ContainsFunc(given, func(s *sheet.Sheet) bool { return uncovered(s, given) != nil }) {
		g.line("Not checked under this code", func(i int) markup.HTML {
			return markup.F(`<span class="words refused">%s</span>`, strings.Join(uncovered(given[i], given), ", "))
		})
	}
	// The design's own sheet comes last, and keeps the rows in place while the others are being sized.
	count := len(v.columns)
	for _, s := range onSized(align(append(v.sizedSheets(), v.checks.Value.own), "", addSteel), count) {
		g.heading(s.title)
		for _, r := range s.rows {
			g.row(sheetview.Prose(r.label)+v.ownSteel(r.cells[count]), &row{cells: r.cells[:count]})
		}
	}
	g.line(`<span class="unseen">Use</span>`, func(i int) markup.HTML {
		return markup.If(v.columns[i].sized.sheet != nil, markup.F(
			`<button class="link words" data-action="adopt" data-value="%d" `+
				`title="Switch the design to this code and this steel. It can be undone.">Use this design</button>`, i))
	})
	return g.end()
}

// onSized points the cells at the sized sheets, which are numbered after the given ones.
func onSized(sections []*section, columns int) []*section {
	for _, s := range sections {
		for _, r := range s.rows {
			for i := range r.cells {
				r.cells[i].ref = r.cells[i].ref.On(columns + i)
			}
		}
	}
	return sections
}

func (v *view) ownSteel(c cell) markup.HTML {
	if c.Value.IsSet() {
		c.Text = c.Value.Format(v.Session.Units())
	}
	return markup.If(c.Text != "", markup.F(`<small>The design has %s</small>`, c.Text))
}

func (v *view) adopt(index int) {
	if v.calculate(); v.freshness != sheetview.Current {
		return
	}
	if index >= 0 && index < len(v.columns) && v.columns[index].sized.sheet != nil {
		v.Session.Edit(v.columns[index].sized.doc, "")
		v.Session.Navigate("design", url.Values{})
	}
}

// detailSheets are those whose checks and values are listed.
func (v *view) detailSheets() []*sheet.Sheet {
	if v.withSized {
		return v.sizedSheets()
	}
	return v.givenSheets()
}

// parts lists those that any code calculates, and the one that is chosen.
func (v *view) parts() (all []*sheet.Part, chosen *sheet.Part) {
	for _, s := range v.givenSheets() {
		for _, p := range partsOf(s) {
			if !slices.ContainsFunc(all, func(known *sheet.Part) bool {
				return known.ID == p.ID
			}) && len(p.Checks)+len(p.Groups) > 0 {
				all = append(all, p)
			}
		}
	}
	if all == nil {
		return nil, nil
	}
	union := &sheet.Sheet{Parts: all}
	// Codes differ most in what a girder in service carries.
	usual := cmp.Or(union.Part("interior"), sheetview.MainPart(union))
	return all, cmp.Or(union.Part(v.partID), mostCompared(usual, all, v.givenSheets()))
}

func (v *view) aligned(partID string, add func(*aligner, int, *sheet.Part)) []*section {
	sections := align(v.detailSheets(), partID, add)
	if v.withSized {
		return onSized(sections, len(v.columns))
	}
	return sections
}

// details is the lower table: one part's ratios, loads, factors and losses under each code.
func (v *view) details() markup.HTML {
	all, part := v.parts()
	if part == nil {
		return ""
	}
	var out markup.Builder
	out.Add(`<nav class="parts" aria-label="Parts">`)
	for _, p := range all {
		out.Add(ui.Toggle("part", p.ID, p.Title, p == part))
	}
	out.F(`</nav><div class="actions choices-of-rows">`+
		`<span class="segments" role="group" aria-label="Steel">%s%s</span>`,
		ui.Toggle("steel", "", "The design's steel", !v.withSized),
		ui.Toggle("steel", "sized", "Sized for each code", v.withSized))
	out.F(`<label class="tick">`+
		`<input type="checkbox" id="alike" data-action="alike"%s>Also values that are the same</label></div>`,
		markup.If(v.withAlike, " checked"))

	sheets := v.detailSheets()
	g := newGrid("details", part.Title+" under each code", v.columns, v.Session.Units(), v.codeHeading)
	for _, s := range v.aligned(part.ID, addChecks) {
		g.heading(s.title)
		order.Sort(s.rows, func(a, b *row) int { return cmp.Compare(b.largest(), a.largest()) })
		for _, r := range s.rows {
			v.checkRow(g, r)
		}
	}
	values := v.aligned(part.ID, addValues)
	if calculated := len(slices.DeleteFunc(slices.Clone(sheets), func(s *sheet.Sheet) bool {
		return s == nil
	})); !v.withAlike && calculated > 1 {
		for _, s := range values {
			s.rows = slices.DeleteFunc(s.rows, func(r *row) bool { return !r.differs(sheets) })
		}
	}
	g.sections(values)
	g.remarks(sheets, part.ID)
	out.Add(
		g.end(),
		`<p class="hint">A dash marks what is not calculated under that code, or is calculated under another name. It is not a pass.</p>`,
	)
	return out.HTML()
}

func (v *view) checkRow(g *grid, r *row) {
	if !slices.ContainsFunc(r.cells, isAlongBridge) {
		g.row(sheetview.Prose(r.label), r)
		return
	}
	open := r.id == v.checkID
	g.row(markup.F(`<button class="link unfold" data-action="check" data-value="%s" aria-expanded="%t">`+
		`<span>%s</span></button>`, r.id, open, sheetview.Prose(r.label)), r)
	if open {
		demand, ratio := v.curves(r)
		g.F(`<tr class="curves" data-key="curves"><td colspan="%d"><div>%s%s</div></td></tr>`, len(v.columns)+1,
			v.plot(demand, r, "demand"), v.plot(ratio, r, "ratio"))
	}
}

func isAlongBridge(c cell) bool { return c.check != nil && c.check.Placed && len(c.check.Cases) > 1 }

// curves plots a check along the bridge. Every code has a series, so that each keeps its colour.
func (v *view) curves(r *row) (demand, ratio *figure.Chart) {
	x := figure.Axis{Title: "x", Kind: unit.Length}
	kind := r.cells[slices.IndexFunc(r.cells, isAlongBridge)].check.Worst().Demand.Step().Kind
	demand = &figure.Chart{X: x, Y: figure.Axis{Title: "Demand", Kind: kind}}
	ratio = &figure.Chart{X: x, Y: figure.Axis{Title: "Demand over capacity", Kind: unit.Number}}
	for i, c := range r.cells {
		var demands, ratios []figure.Point
		if isAlongBridge(c) {
			for _, at := range c.check.Cases {
				ratios = append(ratios, figure.Point{X: at.X, Y: c.check.Ratio(at)})
				if at.Demand.Step().Kind == kind {
					demands = append(demands, figure.Point{X: at.X, Y: at.Demand.V})
				}
			}
		}
		demand.Add(v.columns[i].title, figure.Solid, demands...)
		ratio.Add(v.columns[i].title, figure.Solid, ratios...)
	}
	return demand, ratio
}

func (v *view) plot(c *figure.Chart, r *row, what string) markup.HTML {
	title := r.label + ": " + what + " under each code"
	return markup.F(`<figure>%s%s</figure>`, chart.Figure(c, v.Session.Units(), title),
		sheetview.PictureButton(v.Session, r.id+"-"+what, title))
}

// codeSections is everything compared, for CSV.
func (v *view) codeSections() []*section {
	sections := append(align(v.sizedSheets(), "", addSteel), governingChecks(v.sizedSheets()))
	for _, s := range sections {
		s.title = "Sized for each code: " + s.title
	}
	all, _ := v.parts()
	for _, p := range all {
		for _, s := range slices.Concat(v.aligned(p.ID, addChecks), v.aligned(p.ID, addValues)) {
			sections = append(sections, &section{p.Title + ": " + s.title, s.rows})
		}
	}
	return sections
}
