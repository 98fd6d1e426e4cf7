// Package reportview is the view that shows the calculation report, prints it, and hands out the drawings.
package reportview

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/form"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/session"
	"github.com/spanwise/spanwise/app/internal/sheetview"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/internal/version"
)

const (
	holderID    = "paper"
	typingDelay = 300 // ms: a long report is not written again for each letter of a name
)

// request is all that a report depends on. A link holds its options as form=short and paper=a4 or letter.
type request struct {
	design  *design.Design
	options report.Options
}

type view struct {
	app.Compo
	session.Props

	wanted, shown request
	sheet         *sheet.Sheet
	sheetOf       *design.Design
	err           error
}

// New makes the view.
func New(props session.Props) app.UI { return &view{Props: props} }

func (v *view) Render() app.UI {
	s := v.Session
	v.calculate()
	trouble := form.Problems(s, false)
	if trouble == "" && v.err != nil {
		trouble = markup.F(`<p class="notice warning" role="status">This design cannot be calculated: %v</p>`, v.err)
	}
	if trouble != "" {
		// An old report could be printed and signed, so none is kept.
		v.wanted, v.shown = request{}, request{}
		return app.Div().Class("no-report").Body(ui.Show("",
			trouble+`<p>There is no report until the design is mended, in <a href="#/design">Design</a>.</p>`))
	}
	v.ask(request{s.Design(), report.Options{
		Short: s.State("form") == "short", Paper: report.PaperNamed(s.State("paper")), Version: version.Number,
		Base: s.Base(),
	}})
	return app.Div().Class("workspace report").Body(
		app.Aside().Class("handover").Aria("label",
			"Printing and downloads").Body(ui.OnAction(ui.Show("", v.controls()+v.drawings()), v.act)),
		ui.Show("desk", markup.F(`<p class="hint" role="status">%s</p><div id="%s" data-keep aria-busy="%t"></div>`,
			markup.If(v.shown != v.wanted, "Writing the report…"), holderID, v.shown != v.wanted)),
	)
}

func (v *view) OnDismount() { v.wanted = request{} }

// calculate takes the session's sheet, or for a design without members its envelopes.
func (v *view) calculate() {
	s := v.Session
	if members := s.Sheet(); members != nil || s.Problems() != nil {
		v.sheet, v.sheetOf, v.err = members, nil, nil
	} else if v.sheetOf != s.Design() {
		v.sheetOf = s.Design()
		v.sheet, v.err = report.Sheet(v.sheetOf)
	}
}

// ask has the report written once the page has been painted.
func (v *view) ask(next request) {
	if next == v.wanted {
		return
	}
	delay := 30
	if v.shown.design != nil && v.shown.design != next.design {
		delay = typingDelay
	}
	v.wanted = next
	browser.After(delay, func() {
		if v.wanted == next {
			browser.ShowDocument(holderID, v.html())
			v.shown = next
			v.Update()
		}
	})
}

func (v *view) html() string { return report.HTML(v.wanted.design, v.sheet, v.wanted.options) }

func (v *view) controls() markup.HTML {
	var out markup.Builder
	options := v.wanted.options
	contents := "Every step of every calculation, with its clause."
	if options.Short {
		contents = "Checks, remarks, inputs and drawings, without the calculations."
	}
	out.F(`<h2>Report</h2><div class="option"><span>Form</span>`+
		`<span class="segments" role="group" aria-label="Form">%s%s</span></div><p class="hint">%s</p>`,
		ui.Toggle("form", "short", "Short", options.Short), ui.Toggle("form", "", "Full", !options.Short), contents)
	out.Add(`<div class="option"><span>Paper</span><span class="segments" role="group" aria-label="Paper">`,
		ui.Toggle("paper", "", "Any", options.Paper == report.AnyPaper),
		ui.Toggle("paper", string(report.A4), "A4", options.Paper == report.A4),
		ui.Toggle("paper", string(report.Letter), "Letter", options.Paper == report.Letter), `</span></div>`)
	out.F(`<div class="actions"><button id="print" class="primary" data-action="print"%s>Print or save as PDF</button>`,
		markup.If(v.shown != v.wanted, " disabled"))
	out.Add(`<button id="save-report" data-action="html">Save as HTML</button>`,
		markup.If(v.sheetOf == nil, `<button id="save-results" data-action="sheet-csv">Results as CSV</button>`),
		`</div>`)
	return out.HTML()
}

// drawings lists what a checker is given: the dimensioned drawings, and the tables of parts that check nothing.
func (v *view) drawings() markup.HTML {
	var out markup.Builder
	for _, p := range v.sheet.Parts {
		var items markup.Builder
		for _, f := range p.Figures {
			if f.ForIssue {
				items.F(`<li><span>%s</span>%s</li>`, f.Title, sheetview.Downloads(p, f))
			}
		}
		for _, t := range p.Tables {
			if len(p.Checks) == 0 {
				items.F(`<li><span>%s</span>%s</li>`, t.Title, sheetview.TableDownload(p, t))
			}
		}
		if items.HTML() != "" {
			out.F(`<h3>%s</h3><ul>%s</ul>`, p.Title, items.HTML())
		}
	}
	narrow := browser.IsNarrow()
	return markup.F(`<details data-key="%t"%s><summary>Drawings and tables</summary>%s</details>`, narrow,
		markup.If(!narrow, " open"), out.HTML())
}

func (v *view) act(t ui.Target) {
	switch s := v.Session; t.Action() {
	case "form", "paper":
		s.Remember(t.Action(), t.Data("value"))
	case "print":
		browser.PrintDocument(holderID)
	case "html":
		browser.Download(s.FileName("-report.html"), "text/html", v.html())
	default:
		sheetview.Download(s, v.sheet, t)
	}
}
