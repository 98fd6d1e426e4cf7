package shell

import (
	"strconv"

	"github.com/spanwise/spanwise/app/internal/form"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/ui"
)

const mostWarningsShown = 3

// warnings stands above every view of the design until each doubt is settled, since the results rest on one reading.
func (sh *Shell) warnings() markup.HTML {
	all := sh.session.Warnings()
	if all == nil || !sh.view().ShowsDesign {
		return ""
	}
	var out markup.Builder
	out.Add(`<section id="warnings" class="notice warning" data-key="warnings" role="status" ` +
		`aria-label="Warnings on the input"><ul>`)
	for i, w := range all[:min(len(all), mostWarningsShown)] {
		out.F(`<li><span>%s.</span>`, form.Describe(w.Problem))
		for k, remedy := range w.Remedies {
			out.F(`<button data-action="remedy" data-warning="%d" data-value="%d">%s</button>`, i, k, remedy.Label)
		}
		out.Add(`</li>`)
	}
	out.F(`%s</ul></section>`,
		markup.If(len(all) > mostWarningsShown, markup.F(`<li>and %d more</li>`, len(all)-mostWarningsShown)))
	return out.HTML()
}

func (sh *Shell) remedy(t ui.Target) {
	s := sh.session
	warning, _ := strconv.Atoi(t.Data("warning"))
	remedy, _ := strconv.Atoi(t.Data("value"))
	if all := s.Warnings(); warning < len(all) && remedy < len(all[warning].Remedies) {
		s.Edit(all[warning].Remedies[remedy].Apply(s.Document()), "")
	}
}
