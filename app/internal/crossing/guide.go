package crossing

import (
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/session"
	"github.com/spanwise/spanwise/app/internal/share"
	"github.com/spanwise/spanwise/engine/design"
)

func (v *view) presenting() bool { return v.Session.State("present") != "" }

// isBare is true where the view has the window to itself, without the bar or the inputs.
func (v *view) isBare() bool { return v.presenting() || v.Session.State("embed") != "" }

// guide says what to try, and leads on to Learn or out of a presentation.
func (v *view) guide() markup.HTML {
	try := markup.HTML(`<b>Drag</b> the truck, a pier or a load's arrow. ` +
		`<b>Click</b> a support, the deck or an envelope.`)
	if v.results.frame != nil {
		try = `<b>Drag</b> the truck, a pier or a load's arrow. <b>Click</b> a member or an envelope.`
	}
	link := func(action, label string) markup.HTML {
		return markup.F(`<button class="link" id="%s" data-action="%[1]s">%s</button>`, action, label)
	}
	undo := markup.If(v.Session.CanUndo(), link("take-back", "Undo"))
	var onward markup.HTML
	switch {
	case v.presenting():
		try = markup.F(`<b>%s</b> <span class="hint">Space plays · Esc leaves</span>`,
			session.Title(v.Session.Document()))
		onward = undo + link("present", "Leave")
	case v.isBare():
		page, _, _ := strings.Cut(browser.Address(), "#")
		onward = undo + markup.F(`<a href="%s" target="_blank" rel="noopener">Open in Spanwise</a>`,
			share.Plain(v.link()).URL(page))
	default:
		onward = `<a href="#/learn" id="to-learn">Learn influence lines</a>` + link("present", "Present") +
			link("embed", "Embed")
	}
	return markup.F(`<div class="guide"><p>%s</p><span class="actions">%s</span></div>`+
		`<p class="hint" id="note" role="status">%s</p>`, try, onward, v.note)
}

func (v *view) link() design.Link {
	v.remember()
	link := v.Session.Link(true)
	link.View = "crossing"
	return link
}

func (v *view) present(on bool) {
	v.Session.Remember("present", string(markup.If(on, "1")))
	v.Session.Refresh()
	browser.Focus("#play")
}

func (v *view) copyIframe() {
	share.Iframe(v.link(), v.Session.Base(), session.Title(v.Session.Document())+" in Spanwise", func(note string) {
		v.note = note
		v.redraw()
	})
}

// onKey shuts the menu, and lets the keyboard or a clicker run a presentation.
func (v *view) onKey(e app.Event) {
	target := e.Get("target")
	if !v.drawn || !e.Get("key").Truthy() || e.Get("defaultPrevented").Bool() || !target.Get("matches").Truthy() {
		return
	}
	switch key := e.Get("key").String(); {
	case key == "Escape" && v.menu.title != "":
		v.shutMenu()
	case !v.presenting() || target.Call("matches", "input[type=text], select").Bool():
		return
	case key == "Escape":
		v.present(false)
	case len(v.results.Lanes) > 0 && (key == "PageDown" || key == " " && !target.Call("matches", "button, input").Bool()):
		if v.draw(); v.drawn {
			v.togglePlay()
		}
	default:
		return
	}
	e.PreventDefault()
	v.redraw()
}
