package designview

import (
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/sheetview"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/sheet"
)

// head is the verdict on the whole bridge, and the index of its parts.
func (v *view) head() markup.HTML {
	var out markup.Builder
	stale := markup.If(v.Session.Problems() != nil, " stale")
	checks := report.WorstFirst(v.sheet.Checks())
	out.F(`<div class="verdict"><div class="says%s">`, stale)
	if len(checks) > 0 {
		out.Add(sheetview.Status(v.sheet.Status()))
	}
	headline, findings := report.Headline(v.sheet)
	out.F(`<div><h2 id="verdict" aria-live="polite">%s</h2>`, headline)
	for _, finding := range findings {
		out.F(`<p class="finding">%s.</p>`, finding)
	}
	out.Add(`<p>`)
	var size markup.HTML
	if len(checks) > 0 {
		size = v.sizeButton()
		worst := checks[0]
		out.F(`Highest ratio %s: <button class="link" id="worst" data-action="show" data-value="%s">%s, %s</button>`,
			report.Ratio(worst.WorstRatio()), worst.ID, sheetview.PartWith(v.sheet, worst.ID).Title,
			sheetview.Prose(worst.Title))
	}
	out.F(`</p></div></div>%s</div>%s`, size, v.sizeOutcome())
	if notes := v.Session.Document().Get("notes"); notes != "" {
		out.F(`<details class="notes"><summary>%s</summary></details>`, notes)
	}
	out.F(`<nav class="parts%s" aria-label="Parts">`, stale)
	for _, p := range v.sheet.Parts {
		out.F(`<button data-action="part" data-value="%s" aria-pressed="%t">%s%s</button>`, p.ID, p == v.part, p.Title,
			badge(p))
	}
	out.Add(`</nav>`)
	return out.HTML()
}

// badge is a part's highest ratio, with a tick or a cross.
func badge(p *sheet.Part) markup.HTML {
	if len(p.Checks) == 0 {
		return ""
	}
	worst := report.WorstFirst(p.Checks)[0]
	return markup.F(` <span class="badge %s">%s%s</span>`, worst.Status(), sheetview.Status(worst.Status()),
		report.Ratio(worst.WorstRatio()))
}
