// Package reportview is the view that shows the calculation report, prints it, and hands out the drawings.
package reportview

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"
	"github.com/spanwise/spanwise/app/internal/job"
	"github.com/spanwise/spanwise/engine/progress"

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

	envelopes job.Result[*design.Design, calculated]
	writing   job.Result[request, string]
	freshness sheetview.Freshness

	sheet          *sheet.Sheet   // of the design as it stands, or nil
	typed, settled *design.Design // the latest, and the latest that has stood for the typingDelay
	shown          request        // in the frame
	loading        bool           // the frame is still taking it in
}

type calculated struct {
	sheet *sheet.Sheet
	err   error
}

// New makes the view.
func New(props session.Props) app.UI { return &view{Props: props} }

func (v *view) Render() app.UI {
	s := v.Session
	err := v.calculate()
	trouble := form.Problems(s, false)
	if trouble == "" && err != nil {
		trouble = markup.F(`<p class="notice warning" role="status">This design cannot be calculated: %v</p>`, err)
	}
	if trouble != "" {
		// An old report could be printed and signed, so none is kept.
		v.writing.Abandon(s.Jobs)
		v.shown, v.freshness = request{}, sheetview.Faulty
		return app.Div().Class("no-report").Body(ui.Show("",
			trouble+`<p>There is no report until the design is mended, in <a href="#/design">Design</a>.</p>`))
	}
	v.write()
	status := v.freshness.Notice(v.shown.design != nil)
	if v.freshness == sheetview.Coming {
		status = `<p class="hint">Writing the report…</p>`
	}
	return app.Div().Class("workspace report").Body(
		app.Aside().Class("handover").Aria("label",
			"Printing and downloads").Body(ui.OnAction(ui.Show("", v.controls()+v.drawings()), v.act)),
		ui.OnAction(ui.Show("desk", markup.F(`<div class="state" role="status">%s</div>`+
			`<div id="%s" class="%s" data-keep aria-busy="%t"></div>`,
			status, holderID, v.freshness.Class(), v.freshness == sheetview.Coming)), v.act),
	)
}

func (v *view) OnDismount() { v.shown, v.typed = request{}, nil }

// calculate takes the session's sheet, or for a design without members its envelopes.
func (v *view) calculate() error {
	s, d := v.Session, v.Session.Design()
	members := s.Sheet()
	v.sheet, v.freshness = nil, sheetview.FreshnessOf(s.SheetState())
	if v.freshness != sheetview.Current || members != nil || s.Problems() != nil {
		v.envelopes.Abandon(s.Jobs)
		if v.freshness == sheetview.Current {
			v.sheet = members
		}
		return nil
	}
	found := v.envelopes.Ask(s.Jobs, d, "Finding the envelopes", func(m *progress.Meter) (c calculated) {
		c.sheet, c.err = report.SheetWatched(d, m)
		return c
	})
	if v.freshness = sheetview.FreshnessOf(found, v.envelopes.Stopped()); !found {
		return nil
	}
	v.sheet = v.envelopes.Value.sheet
	return v.envelopes.Value.err
}

func (v *view) options() report.Options {
	s := v.Session
	return report.Options{
		Short: s.State("form") == "short", Paper: report.PaperNamed(s.State("paper")), Version: version.Number,
		Base: s.Base(),
	}
}

// write has the report written, and then loaded into the frame.
func (v *view) write() {
	s, from, wanted := v.Session, v.sheet, request{v.Session.Design(), v.options()}
	if !v.hasSettled(wanted.design) || from == nil {
		v.writing.Abandon(s.Jobs)
		v.freshness = max(v.freshness, sheetview.Coming)
		return
	}
	written := v.writing.Ask(s.Jobs, wanted, "Writing the report", func(m *progress.Meter) string {
		return report.HTMLWatched(wanted.design, from, wanted.options, m)
	})
	if written && v.shown != wanted {
		v.shown, v.loading = wanted, true
		v.load(wanted, v.writing.Value)
	}
	v.freshness = sheetview.FreshnessOf(written && !v.loading, v.writing.Stopped())
}

func (v *view) hasSettled(d *design.Design) bool {
	if v.typed != d {
		v.typed = d
		browser.After(typingDelay, func() {
			if v.typed == d && v.settled != d {
				v.settled = d
				v.Update()
			}
		})
	}
	if v.shown.design == nil {
		v.settled = d
	}
	return v.settled == d
}

// load waits for the render to end, which may be the one that makes the holder.
func (v *view) load(q request, html string) {
	browser.Soon(func() {
		if v.shown != q {
			return
		}
		browser.ShowDocument(holderID, html, func() {
			if v.shown == q {
				v.loading = false
				v.Update()
			}
		})
	})
}

func (v *view) controls() markup.HTML {
	var out markup.Builder
	options, off := v.options(), markup.If(v.freshness != sheetview.Current, " disabled")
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
		off)
	out.F(`<button id="save-report" data-action="html"%s>Save as HTML</button>%s</div>`, off,
		markup.If(v.Session.Sheet() != nil,
			markup.F(`<button id="save-results" data-action="sheet-csv"%s>Results as CSV</button>`, off)))
	return out.HTML()
}

// drawings lists what a checker is given: the dimensioned drawings, and the tables of parts that check nothing.
func (v *view) drawings() markup.HTML {
	if v.sheet == nil {
		return ""
	}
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
	switch s, action := v.Session, t.Action(); {
	case action == "form" || action == "paper":
		s.Remember(action, t.Data("value"))
	case action == "calculate":
		s.Resume()
	case v.sheet == nil || v.typed != s.Design():
	case action == "print" && v.freshness == sheetview.Current:
		browser.PrintDocument(holderID)
	case action == "html" && v.freshness == sheetview.Current:
		browser.Download(s.FileName("-report.html"), "text/html", v.writing.Value)
	default:
		sheetview.Download(s, v.sheet, t)
	}
}
