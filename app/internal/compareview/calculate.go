package compareview

import (
	"slices"
	"strings"

	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/job"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/sheetview"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/progress"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// subject is all that the columns depend on.
type subject struct {
	doc       design.Document
	byDesigns bool
	others    string
}

// calculation keeps the old columns until the new are checked. Their sizing follows, one column at a time.
type calculation struct {
	checks    job.Result[subject, comparison]
	sizing    job.Result[*column, struct{}] // it fills in the columns that start with this one
	columns   []*column
	freshness sheetview.Freshness
	mark      string // of the open design

	upper, lower table
}

type comparison struct {
	columns []*column
	own     *sheet.Sheet // of the open design, as it is
}

// table is markup that is kept for as long as its inputs are the same.
type table struct {
	of   tableInputs
	html markup.HTML
}

type tableInputs struct {
	first                         *column
	units                         unit.System
	width                         float64
	sized                         int
	partID, checkID               string
	withSized, withAlike, stopped bool
}

func (t *table) get(of tableInputs, build func() markup.HTML) markup.HTML {
	if t.of != of {
		t.of, t.html = of, build()
	}
	return t.html
}

func (v *view) forget() {
	v.checks.Abandon(v.Session.Jobs)
	v.sizing.Abandon(v.Session.Jobs)
	v.calculation = calculation{mark: v.Session.Mark()}
}

func (v *view) calculate() {
	s := v.Session
	if v.mark != s.Mark() {
		v.forget()
	}
	own := s.Sheet()
	switch v.freshness = sheetview.FreshnessOf(s.SheetState()); {
	case s.Problems() != nil:
		v.freshness = sheetview.Faulty
		v.checks.Abandon(s.Jobs)
	case v.freshness != sheetview.Current:
		v.checks.Abandon(s.Jobs)
	case own == nil && !v.byDesigns:
		v.forget()
	default:
		v.freshness = sheetview.FreshnessOf(v.askChecks(own), v.checks.Stopped())
	}
	if v.columns = v.checks.Value.columns; v.checks.Of.byDesigns != v.byDesigns {
		v.columns = nil
	}
	if v.freshness == sheetview.Current && v.columns != nil && !v.byDesigns {
		v.askSizing()
	} else {
		v.sizing.Abandon(s.Jobs)
	}
}

// askChecks calculates no design again that the session, or the columns before, have calculated.
func (v *view) askChecks(own *sheet.Sheet) (current bool) {
	s, others := v.Session, slices.Clone(v.others)
	next := subject{s.Document(), v.byDesigns, strings.Join(others, ".")}
	known := []outcome{{doc: next.doc, design: s.Design(), sheet: own, done: own != nil}}
	for _, c := range v.checks.Value.columns {
		known = append(known, c.given)
	}
	return v.checks.Ask(s.Jobs, next, "Comparing", func(m *progress.Meter) comparison {
		columns := codeColumns(next.doc)
		if next.byDesigns {
			columns = designColumns(next.doc, others)
		}
		for i, c := range columns {
			if !c.given.done {
				c.given = checked(c.given.doc, known, share(m, columns, i))
			}
			if next.byDesigns && c.given.design != nil {
				c.elevation = elevation(c.given.design)
			}
		}
		return comparison{columns, own}
	})
}

func (v *view) askSizing() {
	columns := v.columns
	v.sizing.Ask(v.Session.Jobs, columns[0], "Sizing for each code", func(m *progress.Meter) struct{} {
		for i, c := range columns {
			if !c.sized.done {
				c.sized = sized(c.given, share(m, columns, i))
				browser.Soon(v.Update)
			}
		}
		return struct{}{}
	})
}

func (v *view) sizedCount() (count int) {
	for _, c := range v.columns {
		if c.sized.done {
			count++
		}
	}
	return count
}

func (v *view) tables() (upper, lower markup.HTML) {
	if v.columns == nil || v.width == 0 {
		return "", ""
	}
	of := tableInputs{first: v.columns[0], units: v.Session.Units()}
	if v.byDesigns {
		of.width = v.width
		return v.upper.get(of, v.designs), ""
	}
	detailed := of
	detailed.partID, detailed.checkID = v.partID, v.checkID
	detailed.withSized, detailed.withAlike = v.withSized, v.withAlike
	if of.sized, of.stopped = v.sizedCount(), v.sizing.Stopped(); v.withSized {
		detailed.sized = of.sized
	}
	if v.upper.html == "" { // to build and lay out both from nothing would make one long task
		browser.NextFrame(func(float64) { browser.Soon(v.Update) })
		return v.upper.get(of, v.needs), ""
	}
	return v.upper.get(of, v.needs), v.lower.get(detailed, v.details)
}
