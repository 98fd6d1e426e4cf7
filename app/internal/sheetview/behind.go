package sheetview

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/ui"
)

// Freshness tells whether results are those of the design as it stands.
type Freshness int

// The states. Only what is Current may be saved, printed or acted on.
const (
	Current Freshness = iota
	Coming            // newer results are being calculated
	Stopped           // the user has stopped that
	Faulty            // the design cannot be calculated
)

// FreshnessOf is that of one job.Result.
func FreshnessOf(current, stopped bool) Freshness {
	switch {
	case current:
		return Current
	case stopped:
		return Stopped
	}
	return Coming
}

// Class dims what is not current. It starts with a space.
func (f Freshness) Class() string {
	return [...]string{Coming: " behind", Stopped: " behind", Faulty: " stale"}[f]
}

// Show is ui.Show for results.
func (f Freshness) Show(class string, content markup.HTML) app.HTMLElem {
	return ui.Show(class+f.Class(), content).Aria("busy", f == Coming)
}

// Notice says why results are old or missing.
func (f Freshness) Notice(anyShown bool) markup.HTML {
	switch {
	case f == Stopped:
		return StopNotice(markup.If(anyShown, " What is dimmed is from before the last change."))
	case f == Coming && !anyShown:
		return `<p class="hint awaited">Calculating…</p>`
	}
	return ""
}

// StopNotice has a button that sends the action "calculate", for Session.Resume.
func StopNotice(more markup.HTML) markup.HTML {
	return markup.F(`<div id="stopped" class="notice warning" role="status"><p><strong>The calculation was stopped.`+
		`</strong>%s</p><button id="calculate" data-action="calculate">Calculate</button></div>`, more)
}
