// Package manual shows the project's docs, which the page build has turned into HTML.
package manual

import (
	"cmp"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/session"
	"github.com/spanwise/spanwise/app/internal/ui"
)

const contents = "README"

type view struct {
	app.Compo
	session.Props
	page   string
	visit  int
	leftAt map[string]float64 // how far down each page the reader was
}

// New makes the view.
func New(props session.Props) app.UI { return &view{Props: props, leftAt: map[string]float64{}} }

func (v *view) Render() app.UI {
	page := cmp.Or(strings.Trim(strings.TrimPrefix(v.Session.View(), "manual"), "/"), contents)
	if v.visit != v.Session.Visits() {
		v.leftAt[v.page] = app.Window().Get("scrollY").Float()
		v.page, v.visit = page, v.Session.Visits()
		if y, read := v.leftAt[page]; read && browser.AddressMark() != "" {
			browser.ScrollToHeading("", y) // by Back or Forward
		} else {
			browser.ScrollToHeading(v.Session.State("at"), 0)
		}
	}
	pages := app.Window().Get("spanwise").Get("manual")
	if pages.Get(page).Type() != app.TypeString {
		page = contents
	}
	return ui.Show("manual", markup.F(`<p class="hint">%sSpanwise %s</p><article data-key="%s">%s</article>`,
		markup.If(page != contents, `<a href="#/manual">‹ Contents</a> · `), app.Getenv("SPANWISE_VERSION"), page,
		markup.HTML(pages.Get(page).String())))
}
