package designview

import (
	"errors"
	"slices"
	"strings"

	"github.com/spanwise/spanwise/engine/progress"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/sheetview"
	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/report"
)

const sizingTitle = "Sizing the steel"

// canSize is true of a sound design that has been calculated, even if that failed for want of steel.
func (v *view) canSize() bool {
	d := v.Session.Design()
	current, _ := v.Session.SheetState()
	return current && d != nil && d.Document() == v.Session.Document()
}

// sizeButton is never disabled while it only waits for results, since it would lose the focus.
func (v *view) sizeButton() markup.HTML {
	label, busy := "Size the steel", v.errand.job.Running() && v.errand.title == sizingTitle
	if busy {
		label = "Sizing…"
	}
	d := v.Session.Design()
	return markup.F(`<button id="size" class="primary" data-action="size" aria-busy="%t" aria-disabled="%t" `+
		`title="Choose the least steel that passes every check"%s>%s</button>`,
		busy, !v.canSize(), markup.If(d == nil || d.Document() != v.Session.Document(), " disabled"), label)
}

func (v *view) size() {
	s, d := v.Session, v.Session.Design()
	if !v.canSize() {
		return
	}
	v.run(sizingTitle, func(m *progress.Meter) func() {
		after, _, err := engine.SizeWatched(d, m)
		var changed []change
		if _, nearest := errors.AsType[*engine.SizeError](err); err == nil || nearest {
			changed = changes(d.Document(), after)
		}
		return func() {
			if v.errand.outcome = outcome(changed, err); changed != nil {
				s.Edit(after, "")
			}
		}
	})
}

// change is an input that sizing has set, added or removed.
type change struct{ label, before, after string }

func changes(before, after design.Document) (all []change) {
	old := report.Inputs(before)
	for _, in := range report.Inputs(after) {
		c := change{label: in.Group + " › " + in.Label, after: in.Value}
		if at := slices.IndexFunc(old, func(o report.Input) bool { return o.Path == in.Path }); at >= 0 {
			c.before = old[at].Value
			old = slices.Delete(old, at, at+1)
		}
		if c.before != c.after && (c.before != "" || !in.Default) {
			all = append(all, c)
		}
	}
	for _, in := range old {
		if !in.Default {
			all = append(all, change{in.Group + " › " + in.Label, in.Value, "removed"})
		}
	}
	return all
}

func outcome(changed []change, err error) markup.HTML {
	var out markup.Builder
	out.F(`<div class="notice%s"><div>`, markup.If(err != nil, " warning"))
	switch impossible, nearest := errors.AsType[*engine.SizeError](err); {
	case nearest:
		out.Add(
			`<strong>No choice of steel passes every check.</strong> This is the nearest. The dimensions or materials must change for:<ul>`,
		)
		for _, c := range report.WorstFirst(impossible.Checks) {
			part, _, _ := strings.Cut(c.ID, ".")
			out.F(`<li><button class="link" data-action="show" data-value="%s">%s (%s)</button>, %s</li>`, c.ID,
				sheetview.Prose(c.Title), part, report.NamedScore(c))
		}
		out.Add(`</ul>`)
	case err != nil:
		out.F(`<strong>The steel could not be sized:</strong> %v`, err)
	case changed == nil:
		out.Add(`<strong>Nothing needs to change.</strong> The design already has the steel that sizing chooses.`)
	default:
		out.Add(`<strong>The steel is sized, and every check passes.</strong>`)
	}
	if changed != nil {
		out.F(`<details%s><summary>What changed (%d)</summary><ul>`, markup.If(len(changed) <= 6, " open"),
			len(changed))
		for _, c := range changed {
			out.F(`<li>%s: %s<b>%s</b></li>`, c.label, markup.If(c.before != "", markup.F("%s → ", c.before)), c.after)
		}
		out.Add(`</ul></details>`)
	}
	out.F(`</div>%s%s</div>`, markup.If(changed != nil, `<button data-action="unsize">Undo</button>`), dismissButton())
	return out.HTML()
}
