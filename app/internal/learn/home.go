package learn

import (
	"github.com/spanwise/spanwise/app/internal/course"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/practice"
	"github.com/spanwise/spanwise/app/internal/stage"
	"github.com/spanwise/spanwise/engine/unit"
)

var levels = [practice.Levels]string{"Simple spans", "Overhangs and hinges", "Continuous beams"}

func (v *view) home() markup.HTML {
	var cards, out markup.Builder
	var resume place
	for i, lesson := range course.Lessons {
		first := stepAt(i+1, 1)
		for p := first; p.item <= p.items() && resume.page == ""; p.item++ {
			if !v.progress.has(p, "") {
				resume = p
			}
		}
		done := v.progress.count(first)
		state := markup.F("%d steps", first.items())
		if done == first.items() {
			state = `<span class="done">✓ Done</span>`
		} else if done > 0 {
			state = markup.F("%d of %d steps done", done, first.items())
		}
		cards.Add(`<li>`,
			v.link(first, `class="card"`,
				markup.F(`%s<b>%d. %s</b><span>%s</span><small>%s</small>`, thumbnail(&lesson.Steps[lesson.Cover]), i+1,
					lesson.Title, lesson.Summary, state)), `</li>`)
	}
	out.F(
		`<div class="opening">%s<p>Where should a truck stand to do its worst? An influence line tells you at a glance. In each step you predict, try it on a live beam, and then read why.</p><div class="actions">`,
		title("Learn influence lines"),
	)
	if resume == stepAt(1, 1) {
		out.Add(v.link(resume, `class="button primary" id="resume"`, "Start the first lesson"))
	} else if resume.page != "" {
		out.Add(v.link(resume, `class="button primary" id="resume"`,
			markup.F("Continue with lesson %d, step %d", resume.lesson, resume.item)))
	}
	out.Add(markup.If(len(v.progress) > 0, button("forget", "quiet", "Clear my progress")),
		markup.If(v.presenting(), button("present", "", "Leave the presentation")))
	out.F(`</div>%s</div><ol class="cards">%s</ol><h2>Practice</h2>`+
		`<p>Six problems to a set: sketch lines, place trucks and work out values. A level and a set number give everyone the same problems.</p><ul class="cards">`, v.status(), cards.HTML())
	for i, name := range levels {
		var last place
		solved := 0
		for _, entry := range v.progress {
			if p, _ := parsePlace(entry); p.page == practicePage && p.level == i+1 {
				last, solved = p, solved+1
			}
		}
		out.F(`<li class="card"><b>Level %d. %s</b><small>%d solved</small><div class="actions">`+
			`<button data-action="set" data-value="%[1]d" id="level-%[1]d">New set</button>`, i+1, name, solved)
		if solved > 0 && v.progress.count(last) < practice.PerSet {
			out.Add(v.link(last.beside(min(1, practice.PerSet-last.item)), `class="button"`,
				markup.F("Continue set %d", last.seed)))
		}
		out.Add(`</div></li>`)
	}
	out.F(`</ul><div class="actions"><label>Level <select id="level"><option>1</option><option>2</option>`+
		`<option>3</option></select></label>`+
		`<label>Set number <input type="text" id="seed" data-keep inputmode="numeric" size="7" autocomplete="off" `+
		`aria-describedby="seed-problem"></label>%s</div><p class="problem" id="seed-problem" role="alert">%s</p>`,
		button("set", "", "Open the set"), v.seedProblem)
	out.Add(
		`<h2>For lecturers</h2>`+
			`<p>Every step has its own link, which holds any beam that you have typed. <b>Present</b> gives large type and runs from the arrow keys or a clicker. <b>Embed</b> copies an iframe for a course page. `,
		`A practice set prints as a worksheet with a separate answer key. None of it needs a network once the page has loaded, and progress stays in this browser.</p>`,
	)
	return out.HTML()
}

// thumbnail is the influence line of a step.
func thumbnail(s *course.Step) markup.HTML {
	l := newLab(s, unit.SI)
	l.Width = 300
	p := l.linePlot(0)
	highest, lowest := l.line.Extremes()
	p.Height, p.Low, p.High = 96, min(lowest.Value, 0), max(highest.Value, 0)
	marks := l.wholeLine(p) + markup.F(`<path class="zero" d="M%d %.1fH%.1f"/>`, stage.Left, p.Y(0), p.X(l.Length))
	for _, x := range l.supports() {
		marks += markup.F(`<path class="support" d="M%.1f %.1fl-5 9h10z"/>`, p.X(x), p.Y(0))
	}
	if l.Goal == course.Worst && l.Bench < course.Patch {
		axles, _ := l.stand(l.aim)
		for _, a := range axles {
			marks += upright("ordinate", p.X(a.X), p.Y(0), p.Y(a.Ordinate)) + dot("now", p.X(a.X), p.Y(a.Ordinate), 4)
		}
	}
	for _, part := range l.covered(l.aim) {
		marks += curve("diagram", p, l.points(), part.From, part.To)
	}
	return `<svg class="stage" viewBox="42 10 244 78" aria-hidden="true">` + marks + `</svg>`
}
