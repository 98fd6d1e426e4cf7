package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// equationWidth is the room for a formula on the page, in ems.
const equationWidth = 40

// steps numbers what has been printed.
type steps struct {
	byStep    map[*sheet.Step]string
	byContent map[stepContent]string // a step that was made twice is printed once
	inChapter int
}

type stepContent struct {
	title, symbol, note, inputs string
	clause                      sheet.Clause
	value                       float64
}

func (r *document) part(p *sheet.Part) {
	// In the short form, the tables and charts of a part without checks are all its results.
	if r.Short && len(p.Checks) > 0 {
		return
	}
	figures := slices.DeleteFunc(slices.Clone(p.Figures), func(f figure.Figure) bool { return f.ForIssue })
	if len(figures)+len(p.Tables) == 0 && (r.Short || len(p.Groups)+len(p.Checks) == 0) {
		return
	}
	if len(p.Checks) > 0 {
		r.chapter(p.Title, "new-page")
	} else {
		r.chapter(p.Title, "")
	}
	for _, f := range figures {
		height := 320.0
		if f.Plot != nil {
			height = 235 // three to a page
		}
		r.figure(f, f.Title, height)
	}
	for _, t := range p.Tables {
		r.meter.Pulse()
		r.add("<h3>", escape(t.Title), `</h3><div class="wide">`, TableHTML(t, r.design.Units, nil), "</div>")
	}
	if r.Short {
		return
	}
	r.steps.inChapter = 0
	for _, g := range p.Groups {
		r.add("<h3>", escape(g.Title), "</h3>")
		for _, e := range g.Entries {
			r.result(e.Value)
		}
	}
	for i, c := range p.Checks {
		r.meter.Reach(i, len(p.Checks))
		r.check(c)
	}
}

// result prints a listed value with its working, or points back to where that stands.
func (r *document) result(v sheet.Value) {
	before := r.steps.inChapter
	if number := r.step(v); r.steps.inChapter == before {
		r.add(`<div class="step brief"><span class="index"></span><span>`, Prose(v.Step().Title),
			` <span class="from">see `, stepLink(number), "</span></span>", r.stated(v), "</div>")
	}
}

func (r *document) stated(v sheet.Value) string {
	w := v.Working(r.design.Units)
	return inlineMath(w.Symbol.MathML + infix("=") + w.Result.MathML)
}

func stepLink(number string) string { return `<a href="#step-` + number + `">[` + number + "]</a>" }

// step prints a value after its inputs, unless that has been done, and gives its number.
func (r *document) step(v sheet.Value) string {
	step := v.Step()
	if number, done := r.steps.byStep[step]; done {
		return number
	}
	if r.steps.byStep == nil {
		r.steps.byStep, r.steps.byContent = map[*sheet.Step]string{}, map[stepContent]string{}
	}
	var from []string
	for _, input := range v.Sources() {
		from = append(from, Prose(input.Symbol())+"\u00a0"+stepLink(r.step(input)))
	}
	content := stepContent{step.Title, step.Symbol, step.Note, strings.Join(from, ", "), step.Clause, v.V}
	number, done := r.steps.byContent[content]
	if !done {
		r.steps.inChapter++
		number = strconv.Itoa(len(r.chapters)) + "." + strconv.Itoa(r.steps.inChapter)
		r.printStep(v, number, content.inputs)
	}
	r.steps.byStep[step], r.steps.byContent[content] = number, number
	return number
}

func (r *document) printStep(v sheet.Value, number, from string) {
	r.meter.Pulse()
	step := v.Step()
	opening := `" id="step-` + number + `"><span class="index">` + number + "</span>"
	remark := Prose(step.Note)
	if from != "" {
		remark += ` <span class="from">From ` + from + "</span>"
	}
	if step.HasFormula() {
		r.add(`<div class="step`, opening, `<span class="title">`, Prose(step.Title), "</span>",
			ClauseHTML(step.Clause), Equation(v, r.design.Units, equationWidth))
	} else {
		r.add(`<div class="step brief`, opening, "<span>", Prose(step.Title), " ", ClauseHTML(step.Clause), "</span>",
			r.stated(v))
	}
	if remark != "" {
		r.add("<p>", remark, "</p>")
	}
	r.add("</div>")
}

func (r *document) check(c sheet.Check) {
	units, worst := r.design.Units, c.Worst()
	r.add(`<h3 id="`, escape(c.ID), `">Check: `, escape(c.Title), " ", ClauseHTML(c.Clause), "</h3>")
	if c.Placed {
		r.add("<p>The governing section is at x = ", units.Format(worst.X, unit.Length), ".</p>")
	}
	demand, capacity := r.step(worst.Demand), r.step(worst.Capacity)
	r.add(`<div class="outcome"><span>Demand `, r.stated(worst.Demand), ` <span class="from">`, stepLink(demand),
		"</span></span>",
		"<span>Capacity ", r.stated(worst.Capacity), ` <span class="from">`, stepLink(capacity), "</span></span>",
		ScoreHTML(c), StatusHTML(c.Status()), "</div>")
	if c.Placed && len(c.Cases) > 2 {
		r.figure(figure.Figure{Title: c.Title, Plot: func(unit.System) *figure.Chart { return c.Chart() }},
			c.Title+" along the bridge", 170)
	}
}
