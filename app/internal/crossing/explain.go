package crossing

import (
	"math"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

// explanation sets out the governing loading, term by term.
func (v *view) explanation() markup.HTML {
	switch {
	case len(v.results.Lanes) == 0 || !v.isKnown(v.effect):
		return ""
	case v.worst == noBound:
		return markup.If(!isBare(v.results.Lanes[v.lane].Model),
			`<p class="hint">The truck crosses alone, at its listed loads and shortest gaps; the exact envelope `+
				`also has the rest of the load model.</p>`)
	case !v.picture.hasExtremes:
		return ""
	}
	e, name, units := v.picture.governing, notations[v.effect], v.Session.Units()
	var out markup.Builder
	out.F(`<section class="card" id="governing"><div class="card-head"><h2>%simum %s: %s</h2>`+
		`<button class="quiet" data-action="release">Back to the plain truck</button></div>`,
		strings.ToUpper(string(v.worst[:1]))+string(v.worst[1:]), v.subject(), units.Format(e.Value, name.kind))
	if e.Case == "" {
		out.Add(
			`<p>No position of this traffic gives an effect of that sign here, so the empty lane governs.</p></section>`,
		)
		return out.HTML()
	}
	out.F(`<p>%s</p>%s`, v.account(e),
		markup.If(v.moved, `<p class="hint">You have moved the truck; this is the loading before it moved.</p>`))
	out.F(`<div class="scroll" tabindex="0" role="group" aria-label="Terms of the governing value">`+
		`<table class="numbers"><thead><tr><th>Load</th><th>At</th><th>Size</th><th>× ordinate or area</th>`+
		`<th>= %s</th></tr></thead><tbody>`, name.kind.In(units))
	for i, a := range e.Axles {
		out.Add(v.pointTerm("Axle "+strconv.Itoa(i+1), a))
	}
	for _, a := range e.LanePoints {
		out.Add(v.pointTerm("Lane point load", a))
	}
	for _, s := range e.Lane {
		area := v.picture.line.Area(s.From, s.To)
		out.F(`<tr><th>Lane load</th><td>%s to %s</td><td>%s</td><td>%s</td><td>%s</td></tr>`,
			units.Figure(s.From, unit.Length), units.Format(s.To, unit.Length),
			units.Format(e.LaneIntensity, unit.LineLoad), units.Figure(units.Of(area, unit.Length), name.ordinate),
			units.Figure(e.LaneIntensity*area, name.kind))
	}
	out.F(`</tbody><tfoot><tr><th colspan="4">Sum</th><td>%s</td></tr></tfoot></table></div></section>`,
		units.Figure(e.Value, name.kind))
	return out.HTML()
}

// isBare is true for one rigid vehicle and nothing else, whose crossing fills the whole envelope.
func isBare(m traffic.Model) bool {
	cases := m.Cases()
	return len(cases) == 1 && cases[0].Factor == 1 && cases[0].Lane == 0 && cases[0].Allowance == traffic.NoAllowance
}

func (v *view) account(e traffic.Extreme) string {
	units, text := v.Session.Units(), v.results.title(v.lane)
	if len(v.results.Lanes[v.lane].Model.Cases()) > 1 {
		text += ", governed by its case “" + e.Case + "”"
	}
	if len(e.Axles) > 0 {
		text += ", facing " + [...]string{traffic.Forward: "right", traffic.Backward: "left"}[e.Direction]
	}
	if gaps := make([]string, len(e.Gaps)); len(gaps) > 0 {
		for i, gap := range e.Gaps {
			gaps[i] = units.Figure(gap, unit.Length)
		}
		text += ", with gaps of " + strings.Join(gaps, ", ") + " " + unit.Length.In(units).String()
	}
	if text += "."; e.Allowance > 0 {
		text += " The loads include a dynamic allowance of " + unit.Digits(e.Allowance, 3) + "."
	}
	switch v.effect {
	case beam.Moment:
		text += " The shear that acts with it is " + units.Format(e.Coincident, unit.Force) + "."
	case beam.Shear:
		text += " The moment that acts with it is " + units.Format(e.Coincident, unit.Moment) + "."
	}
	return text
}

func (v *view) pointTerm(label string, a traffic.Axle) markup.HTML {
	units, name := v.Session.Units(), notations[v.effect]
	at, size := units.Format(a.X, unit.Length), units.Format(a.Load, unit.Force)
	if a.Beside != 0 {
		at = [...]string{"just left of ", "", "just right of "}[a.Beside+1] + at
	}
	if math.Abs(a.Load-a.Nominal) > 1e-9*a.Nominal {
		size = unit.Digits(a.Load/a.Nominal, 4) + " × " + units.Format(a.Nominal, unit.Force)
	}
	switch {
	case a.OffBeam:
		return markup.F(`<tr class="idle"><th>%s</th><td>%s</td><td colspan="3">off the bridge</td></tr>`, label, at)
	case a.LeftOut:
		return markup.F(`<tr class="idle"><th>%s</th><td>%s</td>`+
			`<td colspan="3">left out, as the load model allows</td></tr>`, label, at)
	}
	return markup.F(`<tr><th>%s</th><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>`, label, at, size,
		units.Figure(a.Ordinate, name.ordinate), units.Figure(a.Load*a.Ordinate, name.kind))
}
