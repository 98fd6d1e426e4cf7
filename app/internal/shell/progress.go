package shell

import (
	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/markup"
)

// showProgress tells of long work in any view, and offers to stop it. It renders nothing else.
func (sh *Shell) showProgress() {
	status := sh.session.Jobs.Status()
	browser.Patch("progress", markup.If(status.Title != "", markup.F(
		`<div class="notice"><p>%s… <span class="hint" aria-hidden="true">%s</span></p>`+
			`<progress aria-label="%s" value="%.3f"></progress>`+
			`<button id="stop" data-action="stop">Stop</button></div>`,
		status.Title, status.Stage, status.Title, status.Done)))
}
