package crossing

import (
	"encoding/csv"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/app/internal/chart"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

type column struct {
	effect beam.Effect
	bound  bound
}

var stationColumns = [...]column{
	{beam.Moment, maximum}, {beam.Moment, minimum}, {beam.Shear, maximum}, {beam.Shear, minimum},
	{beam.Reaction, maximum}, {beam.Reaction, minimum},
}

func (c column) heading(units unit.System) (title, symbol string) {
	return notations[c.effect].title + " " + string(c.bound), notations[c.effect].kind.In(units).String()
}

func (v *view) headings(first string, columns []column) markup.HTML {
	var out markup.Builder
	out.F(`<thead><tr><th>%s</th>`, first)
	for _, c := range columns {
		title, symbol := c.heading(v.Session.Units())
		out.F(`<th>%s <span class="unit">%s</span></th>`, title, symbol)
	}
	out.Add(`</tr></thead>`)
	return out.HTML()
}

// worstButton is a value that sends the truck to its cause.
func (v *view) worstButton(lane int, c column, x, value float64) markup.HTML {
	return markup.F(`<button class="link" data-action="worst" data-value="%s" data-effect="%s" data-lane="%d" `+
		`data-x="%v">%s</button>`,
		c.bound, c.effect, lane, x, v.Session.Units().Figure(value, notations[c.effect].kind))
}

// summary compares the peaks of the lanes shown.
func (v *view) summary() markup.HTML {
	if len(v.results.Lanes) == 0 {
		return ""
	}
	var out markup.Builder
	out.F(`<section class="card" id="peaks"><h2>Peaks over the whole bridge, for one lane</h2><div class="scroll">`+
		`<table class="numbers">%s<tbody>`, v.headings("Traffic", stationColumns[:4]))
	for _, lane := range v.shown() {
		out.F(`<tr><th><i class="key line" style="background:%s"></i>%s</th>`, chart.Colour(lane),
			v.results.title(lane))
		for _, c := range stationColumns[:4] {
			peak := v.results.lanes[lane].peaksOf(c.effect).of(c.bound)
			base := v.results.lanes[v.lane].peaksOf(c.effect).of(c.bound)
			out.F(`<td>%s<small>`, v.worstButton(lane, c, peak.X, peak.Value))
			if peak.Value != 0 {
				out.F(`at %s`, v.Session.Units().Format(peak.X, unit.Length))
			}
			if lane != v.lane && base.Value != 0 {
				out.F(` · %.2f×`, peak.Value/base.Value)
			}
			out.Add(`</small></td>`)
		}
		out.Add(`</tr>`)
	}
	out.Add(`</tbody></table></div></section>`)
	return out.HTML()
}

// stationRow holds a value for each of stationColumns, without the reactions away from a support.
type stationRow struct {
	x      float64
	values []float64
}

func (v *view) stationRows(lane int) []stationRow {
	r := v.results
	envelopes, _ := traffic.Envelope(
		r.Beam,
		r.Lanes[lane].Model,
		r.divided(v.perSpan),
	) // compose has calculated this lane
	rows := make([]stationRow, len(envelopes.Stations))
	for i, s := range envelopes.Stations {
		rows[i] = stationRow{s.X, []float64{s.Moment.Max, s.Moment.Min, s.Shear.Max, s.Shear.Min}}
		for _, reaction := range envelopes.Reactions {
			if reaction.X == s.X {
				rows[i].values = append(rows[i].values, reaction.Max, reaction.Min)
			}
		}
	}
	return rows
}

func (v *view) table() markup.HTML {
	if len(v.results.Lanes) == 0 {
		return ""
	}
	var out markup.Builder
	out.F(`<section class="card" id="stations"><div class="card-head"><h2>Stations: %s</h2><div class="actions">`+
		`<select data-action="stations" aria-label="Stations in each span">`, v.results.title(v.lane))
	for _, parts := range [...]int{2, 4, 10, 20, 50} {
		out.Add(ui.Option(strconv.Itoa(parts), strconv.Itoa(parts)+" a span", parts == v.perSpan))
	}
	out.F(`</select><button id="copy-table" data-action="copy">Copy</button>`+
		`<button id="csv" data-action="csv">Download CSV</button></div></div><p class="hint" role="status">%s</p>`,
		v.copied)
	out.F(`<div class="scroll tall"><table class="numbers">%s<tbody>`,
		v.headings("x ("+unit.Length.In(v.Session.Units()).String()+")", stationColumns[:]))
	for _, row := range v.stationRows(v.lane) {
		out.F(`<tr%s><th>%s</th>`, markup.If(len(row.values) == len(stationColumns), ` class="marked"`),
			v.Session.Units().Figure(row.x, unit.Length))
		for i, c := range stationColumns {
			if out.Add(`<td>`); i < len(row.values) {
				out.Add(v.worstButton(v.lane, c, row.x, row.values[i]))
			}
			out.Add(`</td>`)
		}
		out.Add(`</tr>`)
	}
	out.Add(`</tbody></table></div></section>`)
	return out.HTML()
}

// tableText is the stations of every lane shown, for a spreadsheet.
func (v *view) tableText(separator rune) string {
	records := v.stationRecords
	if v.results.frame != nil {
		records = v.memberRecords
	}
	var text strings.Builder
	w := csv.NewWriter(&text)
	w.Comma = separator
	_ = w.WriteAll(records()) // a Builder takes every write
	return text.String()
}

func (v *view) stationRecords() [][]string {
	units := v.Session.Units()
	records := [][]string{{"Traffic", "x (" + unit.Length.In(units).String() + ")"}}
	for _, c := range stationColumns {
		title, symbol := c.heading(units)
		records[0] = append(records[0], title+" ("+symbol+")")
	}
	for _, lane := range v.shown() {
		for _, row := range v.stationRows(lane) {
			record := make([]string, len(records[0]))
			record[0], record[1] = report.CSVText(v.results.title(lane)), unit.Digits(units.Of(row.x, unit.Length), 8)
			for i, value := range row.values {
				record[2+i] = unit.Digits(units.Of(value, notations[stationColumns[i].effect].kind), 8)
			}
			records = append(records, record)
		}
	}
	return records
}
