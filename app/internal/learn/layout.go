package learn

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/app/internal/course"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/practice"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/unit"
)

const mostSpans = 5

// layout is a beam as it is typed and as a link holds it. Each part is a list joined by plus signs.
type layout struct{ spans, supports, hinges string }

var presets = [...]struct {
	name string
	layout
}{
	course.SimpleSpan: {"Simple span", layout{spans: "20"}},
	course.Overhang:   {"Overhang", layout{spans: "16+6", supports: "pin+pin+free"}},
	course.Cantilever: {"Cantilever", layout{spans: "10", supports: "fixed+free"}},
	course.TwoSpans:   {"Two spans", layout{spans: "20+20"}},
	course.ThreeSpans: {"Three spans", layout{spans: "20+25+20"}},
	course.DropIn:     {"Drop-in span", layout{spans: "16+32+16", hinges: "22+42"}},
	course.ShortEnds:  {"Short end spans", layout{spans: "10+30+10"}},
	course.TwoShort:   {"Two short spans", layout{spans: "10+10"}},
	course.TwoLong:    {"Two long spans", layout{spans: "40+40"}},
	course.ArchDeck:   {layout: layout{spans: "160"}},
	course.StayedDeck: {layout: layout{spans: "40+100+40"}},
}

var supportNames = []string{beam.Pin: "pin", beam.Fixed: "fixed", beam.Free: "free"}

func presetIn(p course.Preset, units unit.System) layout {
	b, _ := presets[p].build(unit.SI) // a test builds each
	return layoutOf(stretched(b.Model(), practice.Pace(units)), units)
}

// stretched scales the lengths of a model that the caller owns.
func stretched(m beam.Model, factor float64) beam.Model {
	for _, lengths := range [...][]float64{m.Spans, m.Hinges} {
		for i := range lengths {
			lengths[i] *= factor
		}
	}
	return m
}

func layoutOf(m beam.Model, units unit.System) layout {
	return layout{
		spans:    joined(m.Spans, " + ", func(x float64) string { return unit.Digits(units.Of(x, unit.Length), 8) }),
		supports: joined(m.Supports, "+", func(s beam.Support) string { return supportNames[s.Kind] }),
		hinges:   joined(m.Hinges, "; ", func(x float64) string { return unit.Digits(units.Of(x, unit.Length), 8) }),
	}
}

func joined[T any](items []T, between string, text func(T) string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = text(item)
	}
	return strings.Join(words, between)
}

func listed(text string) []string {
	return strings.FieldsFunc(strings.NewReplacer(", ", "+", ";", "+").Replace(strings.TrimSpace(text)),
		func(r rune) bool {
			return r == '+'
		})
}

// build makes the beam. Supports that are not listed are pins.
func (l layout) build(units unit.System) (*beam.Beam, error) {
	show := func(x float64) string { return units.Format(x, unit.Length) }
	var lengths [2][]float64
	for i, text := range [...]string{l.spans, l.hinges} {
		for _, word := range listed(text) {
			x, err := units.Parse(word, unit.Length)
			if err != nil {
				return nil, err
			}
			lengths[i] = append(lengths[i], x)
		}
	}
	m, total := beam.Model{Spans: lengths[0], Hinges: lengths[1], EI: []float64{1}}, 0.0
	if len(m.Spans) < 1 || len(m.Spans) > mostSpans || slices.Min(m.Spans) < 1 || slices.Max(m.Spans) > 200 {
		return nil,
			errors.New("give 1 to " + strconv.Itoa(mostSpans) + " spans, each from " + show(1) + " to " + show(200) +
				", such as 20 + 30")
	}
	for _, span := range m.Spans {
		total += span
	}
	if len(m.Hinges) > 0 && (slices.Min(m.Hinges) <= 0 || slices.Max(m.Hinges) >= total) {
		return nil, errors.New("a hinge must lie inside the beam, between 0 and " + show(total))
	}
	m.Supports = make([]beam.Support, len(m.Spans)+1)
	for i, word := range listed(l.supports) {
		kind := slices.Index(supportNames, word)
		if kind < 0 {
			return nil, errors.New("a support is pin, fixed or free, not " + unit.Quote(word))
		} else if i < len(m.Supports) {
			m.Supports[i].Kind = beam.SupportKind(kind)
		}
	}
	b, err := beam.New(m)
	if mechanism := (*beam.MechanismError)(nil); errors.As(err, &mechanism) {
		err = errors.New(mechanism.Describe(show))
	}
	return b, err
}

// kinds lists a support for each end of each span typed.
func (l layout) kinds() []string {
	return append(listed(l.supports), slices.Repeat(supportNames[:1], mostSpans+1)...)[:min(len(listed(l.spans)),
		mostSpans)+1]
}

// editor is the form in which the student changes the beam and what is watched on it.
func (l *lab) editor() markup.HTML {
	if l.Bench == course.Framed {
		return markup.If(l.problem != "", markup.F(`<p class="problem" role="alert">%s</p>`, l.problem))
	}
	var out markup.Builder
	out.Add(`<details id="change"><summary>Change the beam</summary><div class="fields">` +
		`<label>Start from<select id="preset" data-action="preset"><option value="">Your own</option>`)
	for i, p := range presets[:course.ArchDeck] {
		out.Add(ui.Option(strconv.Itoa(i), p.name, presetIn(course.Preset(i), l.Units) == l.typed))
	}
	out.Add(`</select></label>`)
	for _, f := range [...][4]string{
		{"Spans", "spans", l.typed.spans, "20 + 30"}, {"Hinges at", "hinges", l.typed.hinges, "none"},
	} {
		out.F(`<label>%s<span class="entry">`+
			`<input type="text" id="%s" data-action="%[2]s" value="%s" placeholder="%s" autocomplete="off" `+
			`aria-describedby="beam-problem"><span class="unit">%s</span></span></label>`,
			f[0], f[1], f[2], f[3], unit.Length.In(l.Units))
	}
	out.Add(`<label>Watch<select id="watch" data-action="watch">`)
	for _, effect := range [...]beam.Effect{beam.Moment, beam.Shear} {
		if effect == beam.Moment || l.Bench != course.Absolute {
			out.Add(ui.Option(effect.String(), effectNames[effect]+" at S", l.effect == effect))
		}
	}
	for i, x := range l.supports() {
		if showsReactions(l.Bench) {
			out.Add(ui.Option(strconv.Itoa(i), "Reaction at "+l.name(x), l.effect == beam.Reaction && x == l.at))
		}
	}
	out.Add(`</select></label><fieldset><legend>Supports, from the left</legend>`)
	for i, kind := range l.typed.kinds() {
		out.F(`<select data-action="support" data-index="%d" aria-label="Support %d">`, i, i+1)
		for _, name := range supportNames {
			out.Add(ui.Option(name, name, name == kind))
		}
		out.Add(`</select>`)
	}
	out.F(`</fieldset></div><p class="problem" id="beam-problem" role="alert">%s</p></details>`, l.problem)
	return out.HTML()
}

// document is the beam as a design file, with the traffic given in YAML.
func (b *board) document(traffic string) (design.Document, error) {
	m := b.beam.Model()
	length := func(x float64) string { return b.Units.Text(x, unit.Length) }
	text := "spanwise: 1\nname: A beam from Learn\nunits: " + string(b.Units) + "\nbeam:\n  spans: [" +
		joined(m.Spans, ", ", length) +
		"]\n  supports: [" + strings.ReplaceAll(layoutOf(m, b.Units).supports, "+", ", ") + "]\n"
	if len(m.Hinges) > 0 {
		text += "  hinges: [" + joined(m.Hinges, ", ", length) + "]\n"
	}
	return design.Read([]byte(text + "traffic: [" + traffic + "]\n"))
}
