package designview

import (
	"slices"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/app/internal/chart"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/sheetview"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func (b *builder) checks() markup.HTML {
	var out markup.Builder
	for _, g := range report.Grouped(report.WorstFirst(b.part.Checks)) {
		out.Add(b.checkGroup(g))
	}
	return out.HTML()
}

func (b *builder) checkGroup(g report.CheckGroup) markup.HTML {
	var out markup.Builder
	units := b.units
	out.F(`<div class="check columns" aria-hidden="true"><span><b>%s</b>, worst first</span><span>Demand</span>`+
		`<span>Capacity</span></div><ul class="checks" aria-label="%s">`, g.Title, g.Title)
	for _, c := range g.Checks {
		b.meter.Pulse()
		worst, open, ratio := c.Worst(), c.ID == b.checkID, sheetview.RatioRef(c.ID, sheetview.Governing)
		// Rows have no key, so that a change of order rewrites their text and moves nothing.
		out.F(`<li class="check%s">`+
			`<button data-action="check" data-value="%s" `+
			`aria-expanded="%t">%s%s<span class="name">%s %s</span></button>%s%s`,
			markup.If(open, " open"), c.ID, open, sheetview.Status(c.Status()), sheetview.Score(c),
			sheetview.Prose(c.Title), sheetview.Clause(c.Clause),
			sheetview.Value(ratio.Input(0), worst.Demand, units),
			sheetview.Value(ratio.Input(1), worst.Capacity, units))
		if open {
			out.F(`<div class="detail">%s</div>`, b.detail(c))
		}
		out.Add(`</li>`)
	}
	out.Add(`</ul>`)
	return out.HTML()
}

// detail is an opened check: its chart along the bridge, and the demand and capacity in the chosen case.
func (b *builder) detail(c sheet.Check) markup.HTML {
	var out markup.Builder
	units, at := b.units, sheetview.CaseOf(c, b.caseIndex)
	governs := at == c.Worst()
	if c.Placed && len(c.Cases) > 1 {
		plot := c.Chart()
		if !governs {
			plot.Add("Section shown", figure.Dots, figure.Point{X: at.X, Y: at.Demand.V})
		}
		out.F(`<figure data-picks="case">%s<figcaption>`+
			`<span class="hint">Click the chart to choose a section.</span>%s</figcaption></figure>`,
			chart.Figure(plot, units, c.Title+": demand and capacity along the bridge"),
			sheetview.PictureButton(b.session, c.ID, c.Title))
	}
	out.Add(`<div class="case">`)
	if len(c.Cases) > 1 {
		out.Add(b.caseChooser(c, at, governs))
	} else if c.Placed {
		out.F(`<p>At x = %s</p>`, units.Format(at.X, unit.Length))
	}
	ratio := sheetview.RatioRef(c.ID, b.caseIndex)
	for i, side := range [...]sheet.Value{at.Demand, at.Capacity} {
		out.F(`<div class="value"><span><small>%s</small>%s</span>%s</div>`,
			[...]string{"Demand", "Capacity"}[i], sheetview.Prose(side.Step().Title),
			sheetview.Value(ratio.Input(i), side, units))
	}
	if !c.Factor.IsSet() {
		out.F(`<div class="value"><span>Ratio</span>%s</div>`, sheetview.Number(ratio, sheetview.Ratio(c.Ratio(at))))
	}
	out.Add(b.loadingButton(at.Loading, "", "Show this position in Crossing"), `</div>`)
	return out.HTML()
}

func (b *builder) caseChooser(c sheet.Check, at sheet.Case, governs bool) markup.HTML {
	units, index := b.units, slices.Index(c.Cases, at)
	label := "Case " + strconv.Itoa(index+1) + " of " + strconv.Itoa(len(c.Cases))
	var places []string
	if c.Placed {
		label = "Section at x = " + units.Format(at.X, unit.Length)
		for _, other := range c.Cases {
			places = append(places, unit.Digits(units.Of(other.X, unit.Length), 5))
		}
	}
	note := markup.HTML(`<button class="link" data-action="governing">Go to the worst</button>`)
	if governs {
		note = `<span class="hint">governs</span>`
	}
	return markup.F(`<div class="value"><label for="case">%s</label>%s</div>`+
		`<input type="range" id="case" data-action="case" min="0" max="%d" value="%d" aria-valuetext="%s" `+
		`data-places="%s">`,
		label, note, len(c.Cases)-1, index, label, strings.Join(places, " "))
}

// chooseCase takes any open working of the check along to the new section.
func (v *view) chooseCase(index int) {
	open := v.inspector.Open
	if root := open.Root(); root == sheetview.RatioRef(v.checkID, v.caseIndex) ||
		root == sheetview.RatioRef(v.checkID, sheetview.Governing) {
		v.inspector.Open = sheetview.RatioRef(v.checkID, index) + open[len(root):]
	}
	v.caseIndex = index
}
