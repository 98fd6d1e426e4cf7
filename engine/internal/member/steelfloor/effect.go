package steelfloor

import (
	"cmp"
	"math"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

// Effect is one result of the frame: under dead load, and under the other actions at each of its stiffnesses.
type Effect struct {
	name, symbol string
	kind         unit.Kind
	Dead         float64
	ranges       []*effectRange
}

type effectRange struct {
	extremes
	restraint
	note string
	// made are the actions for the greatest and the least effect, without settlement. Many checks ask for them.
	made [2]Actions
}

// extremes are those of the traffic.
type extremes struct{ most, least traffic.Extreme }

type query struct {
	which frame.Effect
	at    frame.Place
}

// envelop finds a model's extremes on a line, and keeps the first error.
func (c *Checker) envelop(model traffic.Model, line beam.Line, err error) (e extremes) {
	if err == nil {
		e.most, e.least, err = traffic.LineExtremes(line, model.Watched(c.meter), traffic.Context{})
	}
	c.Err = cmp.Or(c.Err, err)
	return e
}

var effectNames = [...]Effect{
	frame.Moment:     {name: "Moment", symbol: "M", kind: unit.Moment},
	frame.Shear:      {name: "Shear", symbol: "V", kind: unit.Force},
	frame.Axial:      {name: "Axial force", symbol: "N", kind: unit.Force},
	frame.Deflection: {name: "Deflection", symbol: "δ", kind: unit.Size},
}

// cleaned takes the solver's rounding out of a force that statics makes zero.
func (c *Checker) cleaned(e Effect, v float64) float64 {
	if e.kind != unit.Size && math.Abs(v) < 1e-7*c.Floor.Dead.V*c.Length() {
		return 0
	}
	return v
}

func (c *Checker) EffectAt(which frame.Effect, at frame.Place) Effect {
	e, read := effectNames[which], func(r *frame.Response) float64 { return r.Effect(which, at) }
	c.meter.Pulse()
	e.Dead = c.cleaned(e, read(c.Dead))
	for _, st := range c.states {
		found := st.ranges[query{which, at}]
		if found == nil {
			line, err := st.Influence(which, at)
			found = &effectRange{extremes: c.envelop(c.model, line, err), restraint: st.restraint(read), note: st.note}
			st.ranges[query{which, at}] = found
		}
		e.ranges = append(e.ranges, found)
	}
	return e
}

func (c *Checker) ReactionOn(name, symbol string, along frame.Reaction, nodes ...int) Effect {
	read := func(r *frame.Response) (sum float64) {
		for _, node := range nodes {
			reaction := r.Reaction(node)
			sum += reaction.Right*along.Right + reaction.Up*along.Up
		}
		return sum
	}
	e := Effect{name: name, symbol: symbol, kind: unit.Force, Dead: read(c.Dead)}
	for _, st := range c.states {
		line, err := st.ReactionInfluence(along, nodes...)
		e.ranges = append(e.ranges,
			&effectRange{extremes: c.envelop(c.model, line, err), restraint: st.restraint(read), note: st.note})
	}
	return e
}

// actions gives the greatest (sense 1) or least (−1) effect of each action at one stiffness.
func (c *Checker) actions(e Effect, r *effectRange, sense float64) Actions {
	made, settled := &r.made[0], r.settledMost
	if sense < 0 {
		made, settled = &r.made[1], r.settledLeast
	}
	if !made.Traffic.IsSet() {
		*made = c.traffic(e, r, sense)
		made.Thermal = c.thermal(e, r.restraint, sense)
	}
	a := *made
	a.Settlement = c.imposed(e, "settlement", "_set", settled*c.settlement.V, c.settlement).
		Because("From the plane frame, for the support whose movement adds most.")
	return a
}

func (c *Checker) traffic(e Effect, r *effectRange, sense float64) Actions {
	extreme, formula := &r.most, "E_Q = max(E_TS + E_UDL, E_fw)"
	if sense < 0 {
		extreme, formula = &r.least, "E_Q = min(E_TS + E_UDL, E_fw)"
	}
	a := Actions{
		Tandem: sheet.Found(e.name+" from the tandems", e.symbol+"_TS", extreme.AxlePart, e.kind, c.loads.Axle).
			Because("The axles at their worst on the frame's influence line." + r.note).As("E_TS"),
		Uniform: sheet.Found(e.name+" from uniform traffic", e.symbol+"_UDL", extreme.LanePart, e.kind, c.spread).
			Because("The load lies wherever it adds.").As("E_UDL"),
	}
	if crowd := c.loads.crowd; crowd.IsSet() && c.spread.V > 0 {
		a.Traffic = calc.Of(e.kind, e.name+" from traffic", formula, a.Tandem, a.Uniform,
			calc.Of(e.kind, e.name+" from the footways alone",
				"E_fw = E_UDL*q_f/q",
				a.Uniform, crowd, c.spread))
	} else {
		a.Traffic = calc.Of(e.kind, e.name+" from traffic",
			"E_Q = E_TS + E_UDL",
			a.Tandem, a.Uniform)
	}
	return a
}

// Worst combines the actions at each stiffness of the frame, and gives the greatest result (sense 1) or the least (−1).
func (c *Checker) Worst(e Effect, sense float64, combine func(Actions) sheet.Value) (worst sheet.Value) {
	for i, r := range e.ranges {
		if v := combine(c.actions(e, r, sense)); i == 0 || sense*v.V > sense*worst.V {
			worst = v
		}
	}
	return worst
}

func (c *Checker) FromDeadLoad(e Effect) sheet.Value {
	return sheet.Found(e.name+" from dead load", e.symbol+"_G", e.Dead, e.kind, c.Floor.Dead).
		Because("From the plane frame, with the weight of all its members.")
}

// FromTraffic is the greatest characteristic effect of traffic.
func (c *Checker) FromTraffic(e Effect) sheet.Value {
	return c.Worst(e, 1, func(a Actions) sheet.Value { return a.Traffic })
}

// FromTemperature is the greatest characteristic effect of temperature.
func (c *Checker) FromTemperature(e Effect) sheet.Value {
	return Titled(e.name+" from temperature", c.Worst(e, 1, func(a Actions) sheet.Value { return a.Thermal }))
}

func (c *Checker) variable(e Effect, sense float64) sheet.Value {
	return c.Worst(e, sense, func(a Actions) sheet.Value { return c.Rules.Variable(a, sense) })
}

func (c *Checker) Ultimate(e Effect, sense float64) sheet.Value {
	return c.Rules.Ultimate(c.FromDeadLoad(e), c.variable(e, sense), sense)
}

// Magnitude is the larger size of an effect's two design values.
func (c *Checker) Magnitude(title string, e Effect) sheet.Value {
	return calc.Of(e.kind, title,
		e.symbol+"_Ed = max(E_max, -E_min)",
		c.Ultimate(e, 1).As("E_max"), c.Ultimate(e, -1).As("E_min"))
}

// Compression is the greatest design compression, as a positive force.
func (c *Checker) Compression(axial Effect) sheet.Value {
	return calc.Force("Design compression",
		"N_Ed = max(-N_min, 0[kN])",
		c.Ultimate(axial, -1).As("N_min"))
}

func (c *Checker) Amplified(moment sheet.Value) sheet.Value {
	return calc.Moment("Design moment",
		"M_Ed = k_II*M_I",
		c.sway, moment.As("M_I"))
}

// AmplifiedShear is the shear that goes with amplified moments in a member that sways.
func (c *Checker) AmplifiedShear(shear sheet.Value) sheet.Value {
	return calc.Force("Design shear",
		"V_Ed = k_II*V_I",
		c.sway, shear.As("V_I"))
}

// Buckle gives the buckling factor and the mode of the softest frame, with the traffic placed for the greatest
// compression at a section. The compression that other actions add there lowers the factor in proportion.
func (c *Checker) Buckle(path string, axial Effect) (factor float64, mode *frame.Response, err error) {
	c.meter.Pulse()
	onDead, onTraffic := c.Rules.LoadFactors()
	soft, placed := c.states[len(c.states)-1], axial.ranges[len(c.states)-1].least
	forces := c.Dead.AxialForces()
	for i, live := range soft.Solve(frame.Loads{Deck: placed.Loads()}).AxialForces() {
		forces[i] = onDead*(forces[i]+c.Stressed[i]) + onTraffic*live
	}
	if factor, mode, err = soft.Buckle(forces); err != nil {
		return 0, nil, design.Refuse(path, err.Error())
	}
	if loaded := -onDead*axial.Dead - onTraffic*placed.Value; loaded > 0 {
		factor *= min(loaded/c.Compression(axial).V, 1)
	}
	return factor, mode, nil
}
