package report

import (
	"cmp"
	_ "embed"
	"fmt"
	"github.com/spanwise/spanwise/engine/progress"
	"slices"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
	"github.com/spanwise/spanwise/internal/relevant"
)

//go:embed report.css
var styles string

// pageWidth is A4 less its margins, in CSS pixels. Letter is wider.
const pageWidth = 680

// Paper is the size that a report asks to be printed at.
type Paper string

// The sizes. AnyPaper leaves the choice to the print dialog.
const (
	AnyPaper Paper = ""
	A4       Paper = "a4"
	Letter   Paper = "letter"
)

// PaperNamed reads a size in any letter case, and gives AnyPaper for one that it does not know.
func PaperNamed(name string) Paper {
	if p := Paper(strings.ToLower(name)); p == A4 || p == Letter {
		return p
	}
	return AnyPaper
}

// Options shape an HTML report.
type Options struct {
	Short   bool // leaves out the calculations
	Paper   Paper
	Version string // of Spanwise
	Base    string // the address of the page that the report's link opens
}

// document is a report being written.
type document struct {
	writer
	Options
	design   *design.Design
	sheet    *sheet.Sheet
	meter    *progress.Meter // of the chapter in hand
	chapters []string        // their titles, as markup
	figures  int
	steps    steps
}

// HTML is the calculation report on a design and its Sheet: one file that needs nothing else, for A4 or Letter paper.
func HTML(d *design.Design, s *sheet.Sheet, options Options) string {
	return HTMLWatched(d, s, options, nil)
}

// HTMLWatched is HTML under a meter.
func HTMLWatched(d *design.Design, s *sheet.Sheet, options Options, meter *progress.Meter) string {
	steps := 1 + len(s.Parts)
	r := &document{Options: options, design: d, sheet: s, meter: meter.Named("Summary and drawings").Step(0, steps)}
	r.summary()
	r.remarks()
	r.inputs()
	r.drawings()
	for i, p := range s.Parts {
		r.meter = meter.Named(p.Title).Step(1+i, steps)
		r.part(p)
	}
	r.reopening()
	body := r.String()

	r.Reset()
	name := cmp.Or(strings.TrimSpace(d.Name), "Untitled bridge")
	r.add(`<!doctype html><html lang="en"><head><meta charset="utf-8">`+
		`<meta name="viewport" content="width=device-width,initial-scale=1"><title>`,
		escape(name), ": calculation report</title><style>", styles,
		"@page{size:", string(cmp.Or(PaperNamed(string(r.Paper)), "auto")), `;@bottom-left{content:"`, cssText(name),
		`""`, " · Spanwise ", cssText(r.Version), `"}}</style></head><body><main>`)
	r.titleBlock(name)
	r.add(`<nav aria-label="Contents"><h2>Contents</h2><ol>`)
	for i, title := range r.chapters {
		r.add(`<li><a href="#chapter-`, strconv.Itoa(i+1), `">`, title, "</a></li>")
	}
	r.add("</ol></nav>", body, "</main></body></html>\n")
	return r.String()
}

// cssText spells the start of a text so that it can end neither a CSS string nor the style element.
func cssText(text string) string {
	var out strings.Builder
	for i, r := range printable(text) {
		if i > 80 {
			return out.String() + "…"
		}
		fmt.Fprintf(&out, `\%06x`, r)
	}
	return out.String()
}

func (r *document) chapter(title, class string) {
	r.meter.Pulse()
	r.chapters = append(r.chapters, escape(title))
	number := strconv.Itoa(len(r.chapters))
	r.add(`<h2 id="chapter-`, number, `" class="`, class, `"><span>`, number, "</span> ", escape(title), "</h2>")
}

func (r *document) titleBlock(name string) {
	form := "Full calculation report"
	if r.Short {
		form = "Short calculation report"
	}
	r.add(`<header><p class="form">`, form, "</p><h1>", escape(name), "</h1><dl>")
	field := func(label, markup string) { r.add("<div><dt>", label, "</dt><dd>", markup, "</dd></div>") }
	headline, findings := Headline(r.sheet)
	result := escape(headline)
	if len(r.sheet.Checks()) > 0 {
		result = OutcomeHTML(r.sheet.Parts...) + " " + result
	}
	field("Code", escape(cmp.Or(r.design.Code.Title(), "None")))
	field("Result", result)
	field("Calculated by", "Spanwise "+escape(r.Version))
	field("Prepared by", "")
	field("Checked by", "")
	field("Date", "")
	r.add("</dl>")
	if c, ok := sheet.Governing(r.sheet.Checks()); ok {
		r.add(
			"<p><b>Governing structural check:</b> ",
			escape(r.sheet.PartWith(c.ID).Title),
			", ",
			Prose(c.Title),
			", ",
			escape(NamedScore(c)),
			".</p>",
		)
	}
	for _, finding := range findings {
		r.add("<p><b>", escape(finding), ".</b></p>")
	}
	for _, w := range r.design.Document().Warnings() {
		r.add("<p><b>Warning on the input.</b> ", escape(w.Summary()), ".</p>")
	}
	for paragraph := range strings.SplitSeq(strings.TrimSpace(r.design.Notes), "\n\n") {
		if paragraph != "" {
			r.add("<p>", escape(paragraph), "</p>")
		}
	}
	r.add("</header>")
}

func (r *document) summary() {
	checks := r.sheet.Checks()
	if len(checks) == 0 {
		return
	}
	r.chapter("Summary of checks", "")
	headline, _ := Headline(r.sheet)
	r.add("<p><b>", escape(headline),
		".</b> The ratio is demand over capacity at the governing section; above 1 the check fails.")
	if slices.ContainsFunc(checks, func(c sheet.Check) bool { return c.Factor.IsSet() }) {
		r.add(" RF is a rating factor, which fails below 1.")
	}
	r.add("</p>")
	for _, g := range Grouped(WorstFirst(checks)) {
		r.add(`<table class="checks"><thead><tr><th>`, g.Title, `</th><th class="number">At x</th>`+
			`<th class="number">Demand</th><th class="number">Capacity</th><th>Ratio</th><th>Result</th></tr></thead>`)
		for _, p := range r.sheet.Parts {
			r.checkRows(p.Title, slices.DeleteFunc(slices.Clone(g.Checks), func(c sheet.Check) bool {
				return r.sheet.PartWith(c.ID) != p
			}))
		}
		r.add("</table>")
	}
}

func (r *document) checkRows(heading string, checks []sheet.Check) {
	if len(checks) == 0 {
		return
	}
	units := r.design.Units
	r.add(`<tbody><tr class="heading"><th colspan="6">`, escape(heading), "</th></tr>")
	for _, c := range checks {
		r.meter.Pulse()
		worst, title, at := c.Worst(), escape(c.Title), ""
		if !r.Short {
			title = `<a href="#` + escape(c.ID) + `">` + title + "</a>"
		}
		if c.Placed {
			at = units.Format(worst.X, unit.Length)
		}
		const next = `</td><td class="number">`
		r.add("<tr><td>", title, " ", ClauseHTML(c.Clause), next, at, next, worst.Demand.Format(units), next,
			worst.Capacity.Format(units), "</td><td>", ScoreHTML(c), "</td><td>", StatusHTML(c.Status()), "</td></tr>")
	}
	r.add("</tbody>")
}

// remarks gives each kind its chapter. Parts that say the same thing, as two girders may, say it together.
func (r *document) remarks() {
	for kind, list := range remarks(&sheet.Part{}) {
		var owners []string
		texts := map[string][]string{}
		for _, p := range r.sheet.Parts {
			for _, text := range remarks(p)[kind].texts {
				owner := r.whoSays(kind, text)
				if texts[owner] == nil {
					owners = append(owners, owner)
				}
				if !slices.Contains(texts[owner], text) {
					texts[owner] = append(texts[owner], text)
				}
			}
		}
		if owners != nil {
			r.chapter(list.heading, "")
		}
		for _, owner := range owners {
			r.add("<h3>", escape(owner), "</h3><ul>")
			for _, text := range texts[owner] {
				r.add("<li>", Prose(text), "</li>")
			}
			r.add("</ul>")
		}
	}
}

func (r *document) whoSays(kind int, text string) string {
	var titles []string
	for _, p := range r.sheet.Parts {
		if slices.Contains(remarks(p)[kind].texts, text) {
			titles = append(titles, p.Title)
		}
	}
	return strings.Join(titles, " · ")
}

func (r *document) inputs() {
	r.chapter("Inputs", "")
	r.add(`<p>A value marked † is not in the design: its default is used.</p><div class="inputs">`)
	group, closing := "", ""
	unused := relevant.UnusedBy(r.design.Document())
	for _, in := range Inputs(r.design.Document()) {
		if unused.Covers(in.Path) {
			in.Value += " (not used)"
		}
		if in.Group != group {
			r.add(closing, "<table><caption>", escape(in.Group), "</caption>")
			group, closing = in.Group, "</table>"
		}
		r.add(`<tr><th scope="row">`, escape(in.Label), "</th>")
		if in.Default {
			r.add(`<td class="default">`, escape(in.Value), "\u00a0†</td></tr>")
		} else {
			r.add("<td>", escape(in.Value), "</td></tr>")
		}
	}
	r.add(closing, "</div>")
}

func (r *document) drawings() {
	started := false
	for _, p := range r.sheet.Parts {
		for _, f := range p.Figures {
			if !f.ForIssue {
				continue
			}
			if !started {
				r.chapter("Drawings", "")
				started = true
			}
			r.figure(f, p.Title+": "+f.Title, 380)
		}
	}
}

func (r *document) figure(f figure.Figure, title string, height float64) {
	r.figures++
	r.add("<figure>", FigureSVG(f, r.design.Units, Frame{Width: pageWidth, Height: height, Meter: r.meter.Here()}),
		"<figcaption><b>Figure ", strconv.Itoa(r.figures), ". ", escape(title), ".</b> ", Prose(f.Caption),
		"</figcaption></figure>")
}

func (r *document) reopening() {
	link := escape(design.Link{View: "report", Document: r.design.Document()}.URL(r.Base))
	r.chapter("Reopening this design", "")
	r.add("<p>This link holds the whole design. Follow it, paste it into Open in Spanwise, or give it to the " +
		"command line.</p>")
	if strings.HasPrefix(r.Base, "http://") || strings.HasPrefix(r.Base, "https://") {
		link = `<a href="` + link + `">` + link + "</a>"
	}
	r.add(`<p class="link">`, link, "</p>")
}
