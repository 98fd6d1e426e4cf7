package deck

import (
	"math"
	"slices"
	"strings"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

// strip is a unit length of deck as a beam of unit stiffness on rigid girders.
type strip struct {
	*Layout
	Loading
	beam    *beam.Beam
	convoys []traffic.Model // one for each of Wheels
	curb    float64         // from the edge of the deck to the roadway
	formula sheet.Value     // the code's live moment between the girders, if it has one

	components, surfacing deadLoad
	err                   error // the first from the solver
}

// deadLoad is one class of permanent load on the strip.
type deadLoad struct {
	name, subscript string
	loads           []sheet.Value
	total           sheet.Value
	response        *beam.Response
}

// girder is the position of a girder, counted from 0.
func (l *Layout) girder(i int) float64 { return l.Overhang.V + float64(i)*l.Spacing.V }

func newStrip(b *bridge.Bridge, l *Layout, loading Loading, span sheet.Value) (*strip, error) {
	s := &strip{Layout: l, Loading: loading, curb: (l.Width.V - l.Roadway.V) / 2}
	model := beam.Model{
		Spans:    slices.Repeat([]float64{l.Spacing.V}, l.Girders+1),
		Supports: make([]beam.Support, l.Girders+2),
		EI:       []float64{1},
	}
	model.Spans[0], model.Spans[l.Girders] = l.Overhang.V, l.Overhang.V
	model.Supports[0].Kind, model.Supports[l.Girders+1].Kind = beam.Free, beam.Free
	var err error
	if s.beam, err = beam.New(model); err != nil {
		return nil, err
	}
	for _, w := range loading.Wheels {
		if needed := w.WheelGauge + 2*w.Clearance; l.Roadway.V < needed+unit.Millimetre {
			return nil,
				design.Refuse("deck.roadway",
					"the slab cannot be designed for a roadway too narrow for a vehicle, which needs more than "+
						l.Design.Units.Format(needed, unit.Length))
		}
		convoy, err := w.convoy(l.Width.V)
		if err != nil {
			return nil, err
		}
		s.convoys = append(s.convoys, convoy)
	}
	if loading.Formula != nil {
		s.formula = loading.Formula(span)
	}
	s.loadDead(b)
	return s, s.err
}

func (s *strip) note(err error) {
	if s.err == nil {
		s.err = err
	}
}

func (s *strip) loadDead(b *bridge.Bridge) {
	deck, width := s.Design.Deck, s.beam.Length()
	slab := calc.Pressure("Weight of the slab",
		"q_s = γ_c*h",
		s.Materials.UnitWeight, s.Thickness)
	// A barrier known only by its weight stands in the middle of the room beside the roadway.
	wall := b.WallWeight()
	arm := calc.Size("Barrier from the edge of the deck",
		"x_b = (W - W_r)/4",
		s.Width, s.Roadway)
	if b.Barrier != nil {
		arm = b.Barrier.Centroid
	}
	at := min(arm.V, width/2)
	loads := beam.Loads{
		Lines:  []beam.LineLoad{{To: width, Intensity: slab.V}},
		Points: []beam.PointLoad{{X: at, Force: wall.V}, {X: width - at, Force: wall.V}},
	}
	s.components = deadLoad{name: "slab and barriers", subscript: "DC", loads: []sheet.Value{slab, wall, arm},
		total: calc.LineLoad("Slab and barriers, per length of bridge",
			"w_DC = q_s*W + 2*w_b",
			slab, s.Width, b.BarrierWeight())}
	if curb := b.CurbWeight(); curb.V > 0 {
		pressure := curb.V / s.curb
		loads.Lines = append(loads.Lines, beam.LineLoad{To: s.curb, Intensity: pressure},
			beam.LineLoad{From: width - s.curb, To: width, Intensity: pressure})
		s.components.loads = append(s.components.loads, curb)
	}
	var err error
	s.components.response, err = s.beam.Solve(loads)
	s.note(err)

	surfacing := calc.Pressure("Weight of the surfacing",
		"q_w = γ_w*t_w",
		sheet.Given("Unit weight of the surfacing", "γ_w", deck.Surfacing.UnitWeight, unit.UnitWeight),
		sheet.Given("Thickness of the surfacing", "t_w", deck.Surfacing.Thickness, unit.Size))
	s.surfacing = deadLoad{name: "surfacing", subscript: "DW", loads: []sheet.Value{surfacing, s.Roadway},
		total: calc.LineLoad("Surfacing, per length of bridge",
			"w_DW = q_w*W_r",
			surfacing, s.Roadway)}
	edge := max(s.curb, 0)
	s.surfacing.response, err = s.beam.Solve(beam.Loads{Lines: []beam.LineLoad{{
		From: edge, To: width - edge, Intensity: surfacing.V,
	}}})
	s.note(err)
}

// dead is a result of the strip under a dead load, as a step of the sheet.
func (s *strip) dead(load deadLoad, what, symbol string, v float64, kind unit.Kind, at ...sheet.Value) sheet.Value {
	if math.Abs(v) < 1e-9 {
		v = 0
	}
	return sheet.Found(what+" from the "+load.name, symbol+"_"+load.subscript, v, kind,
		slices.Concat(at, load.loads, []sheet.Value{s.Spacing, s.Overhang})...).
		Because("The strip is solved as a continuous beam on rigid girders, with its overhangs.")
}

// station is a section of the strip, loaded for an effect of one sign.
type station struct {
	y      float64
	sign   float64
	region Region
	arm    float64 // in the Cantilever: the position of the support that the strip width is measured to
}

// live is the live load at a station and the wheels that cause it.
type live struct {
	value, width sheet.Value // the effect per width, and the strip that carries it
	wheels       Wheels
	placing
}

// effects are those at one station.
type effects struct {
	station
	position, components, surfacing sheet.Value
	live                            live
	factored, permanent, service    sheet.Value // positive in the sense of the station
}

func position(y float64) sheet.Value {
	return sheet.Given("Section, from the edge of the deck", "y", y, unit.Length)
}

// worstWheels moves each vehicle over an influence line. The kinds are those
// of the effect of a unit load and of the effect per width.
func (s *strip) worstWheels(effect beam.Effect, at station, title string, ordinate, perWidth unit.Kind) (worst live) {
	line, err := s.beam.Influence(effect, at.y, beam.Right)
	if s.note(err); err != nil {
		return worst
	}
	for i, w := range s.Wheels {
		clearance := w.Clearance
		if at.region == Cantilever {
			clearance = w.EdgeClearance
		}
		l := live{wheels: w}
		l.placing, err = w.place(s.convoys[i], line, at.sign, s.curb, s.Width.V-s.curb, clearance)
		s.note(err)
		var arm sheet.Value
		if at.region == Cantilever {
			arm = sheet.Found("From the outer wheel to the support", "X", max(at.arm-s.curb-clearance, 0), unit.Length,
				s.Overhang, s.Width, s.Roadway).
				Because("The wheel stands " + s.Design.Units.Format(clearance, unit.Length) + " from the curb.")
		}
		if l.width = s.StripWidth(at.region, arm).As("E"); w.Length.IsSet() {
			l.width = calc.Length("Strip for the group of axles",
				"E = E_1 + min(l_a, E_1)",
				l.width.As("E_1"), w.Length.As("l_a"))
		}
		sum := sheet.Found("Sum of the ordinates under the wheels", "η", l.effect, ordinate, position(at.y), s.Spacing,
			s.Overhang).Because(s.describe(l))
		if w.Lane.IsSet() && effect != beam.Deflection {
			l.value = calc.Of(perWidth, title,
				"F = P*η/E + q*Ω",
				w.Load.As("P"), sum, l.width, w.Lane.As("q"), s.adverseArea(line, at.sign, effect))
		} else {
			l.value = calc.Of(perWidth, title,
				"F = P*η/E",
				w.Load.As("P"), sum, l.width)
		}
		if i == 0 || at.sign*l.value.V > at.sign*worst.value.V {
			worst = l
		}
	}
	return worst
}

func (s *strip) adverseArea(line beam.Line, sign float64, effect beam.Effect) sheet.Value {
	stretches, area, kind := line.Positive(), 0.0, unit.Surface
	if sign < 0 {
		stretches = line.Negative()
	}
	if effect == beam.Shear {
		kind = unit.Length
	}
	for _, part := range stretches {
		if from, to := max(part.From, s.curb), min(part.To, s.Width.V-s.curb); to > from {
			area += line.Area(from, to)
		}
	}
	return sheet.Found("Area of the influence line", "Ω", area, kind).
		Because("Over the parts of the roadway where load adds to the effect.")
}

func (s *strip) describe(l live) string {
	if len(l.centres) == 0 {
		return "No position of the wheels on the roadway adds to this effect."
	}
	vehicles := make([]string, len(l.centres))
	for i, centre := range l.centres {
		var wheels []string
		for _, y := range l.wheels.lines(centre) {
			wheels = append(wheels, s.Design.Units.Format(y, unit.Length))
		}
		vehicles[i] = "at " + strings.Join(wheels, " and ") + ", times " + unit.Digits(l.factors[i], 3)
	}
	return "The worst position of the " + l.wheels.Name + " has wheels " + strings.Join(vehicles, "; ") + "."
}

// moments gives the moments at a station and combines them.
func (s *strip) moments(at station) effects {
	e := effects{station: at, position: position(at.y)}
	e.components = s.dead(s.components, "Moment", "M", s.components.response.Moment(at.y, beam.Right),
		unit.MomentPerWidth, e.position)
	e.surfacing = s.dead(s.surfacing, "Moment", "M", s.surfacing.response.Moment(at.y, beam.Right), unit.MomentPerWidth,
		e.position)
	switch {
	case !s.formula.IsSet() || at.region == Cantilever:
		e.live = s.worstWheels(beam.Moment, at, "Live moment", unit.Length, unit.MomentPerWidth)
	case at.sign > 0:
		e.live.value = s.formula
	default:
		e.live.value = calc.MomentPerWidth("Live moment, hogging",
			"M_LL = -M",
			s.formula.As("M"))
	}
	inputs := []sheet.Value{e.components, e.surfacing, e.live.value.As("M_LL")}
	formulas := [...]string{
		"M_u = max(γ_DC*M_DC + γ_DW*M_DW + γ_LL*M_LL, 0)", "M_p = max(M_DC + M_DW, 0)",
		"M_s = max(M_DC + M_DW + γ_s*M_LL, 0)",
	}
	if at.sign < 0 {
		formulas = [...]string{
			"M_u = max(-(γ_DC*M_DC + γ_DW*M_DW + γ_LL*M_LL), 0)", "M_p = max(-(M_DC + M_DW), 0)",
			"M_s = max(-(M_DC + M_DW + γ_s*M_LL), 0)",
		}
	}
	e.factored = calc.MomentPerWidth("Factored moment",
		formulas[0],
		slices.Concat(inputs, s.factorsFor(e))...).Under(s.Factors.Clause)
	e.permanent = calc.MomentPerWidth("Permanent moment", formulas[1], inputs[:2]...)
	e.service = calc.MomentPerWidth("Service moment",
		formulas[2],
		append(inputs, sheet.Given("Service factor on traffic", "γ_s", s.Factors.ServiceLive, unit.Number))...).
		Under(s.Factors.Clause)
	return e
}

// factorsFor takes the least factor for a dead load that relieves.
func (s *strip) factorsFor(e effects) []sheet.Value {
	pick := func(load deadLoad, effect sheet.Value, most, least float64) sheet.Value {
		if effect.V*e.sign < 0 {
			return sheet.Given("Least factor on the "+load.name, "γ_"+load.subscript, least, unit.Number).
				Because("This load relieves the section.")
		}
		return sheet.Given("Factor on the "+load.name, "γ_"+load.subscript, most, unit.Number)
	}
	f := s.Factors
	return []sheet.Value{
		pick(s.components, e.components, f.Components, f.MinComponents),
		pick(s.surfacing, e.surfacing, f.Surfacing, f.MinSurfacing), s.liveFactor(),
	}
}

func (s *strip) liveFactor() sheet.Value {
	return sheet.Given("Factor on traffic", "γ_LL", s.Factors.Live, unit.Number)
}
