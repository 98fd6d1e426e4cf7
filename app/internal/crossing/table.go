package crossing

import (
	"github.com/spanwise/spanwise/app/internal/chart"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/progress"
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
	if !v.picture.enveloped {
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

func (r *results) stationRows(lane, perSpan int, m *progress.Meter) []stationRow {
	// The lane's envelopes have been found at other stations, so there is no error.
	envelopes, _ := traffic.Envelope(r.Beam, r.Lanes[lane].Model.Watched(m), r.divided(perSpan))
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

func (v *view) stationTable(table laneTable) markup.HTML {
	rows, pager := paged(
		"stations",
		table.rows,
		v.stations.page,
		func(row stationRow) string { return v.Session.Units().Format(row.x, unit.Length) },
	)
	var out markup.Builder
	out.Add(pager)
	out.F(`<div class="scroll tall"><table class="numbers">%s<tbody>`,
		v.headings("x ("+unit.Length.In(v.Session.Units()).String()+")", stationColumns[:]))
	for _, row := range rows {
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
	out.Add(`</tbody></table></div>`)
	return out.HTML()
}

func (v *view) stationRecords(lanes []laneTable) [][]string {
	units := v.Session.Units()
	records := [][]string{{"Traffic", "x (" + unit.Length.In(units).String() + ")"}}
	for _, c := range stationColumns {
		title, symbol := c.heading(units)
		records[0] = append(records[0], title+" ("+symbol+")")
	}
	for _, lane := range lanes {
		for _, row := range lane.rows {
			record := make([]string, len(records[0]))
			record[0], record[1] = report.CSVText(lane.title), unit.Digits(units.Of(row.x, unit.Length), 8)
			for i, value := range row.values {
				record[2+i] = unit.Digits(units.Of(value, notations[stationColumns[i].effect].kind), 8)
			}
			records = append(records, record)
		}
	}
	return records
}
