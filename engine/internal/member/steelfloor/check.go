package steelfloor

import (
	"cmp"
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

// Checker holds what the checks of both bridge types share.
type Checker struct {
	*Structure
	Rules    Rules
	Part     *sheet.Part
	Units    unit.System
	traffic  Traffic
	model    traffic.Model
	Dead     *frame.Response
	buckling sheet.Value // the factor on the design loads at which the frame buckles
	sway     sheet.Value // the second-order factor on moments
	Err      error       // the first that an influence line met
}

// notes are what holds for both bridge types.
func notes(p *sheet.Part, d *design.Design) {
	p.Assume("This is a preliminary design, for choosing a bridge type. It covers dead load and vertical traffic only.")
	p.Assume("Half of the bridge is an elastic plane frame. " +
		"The girder rests on a bearing at each end of each span, and only the first holds it lengthwise.")
	p.Assume("The slab does not act with the steel, but holds its top flanges. " +
		"The cross beams' loads are spread evenly along the main girders.")
	p.Assume("The lanes are shared between the two planes by the lever rule. " +
		"Each section takes its worst axial force, moment and shear together, although they come from " +
		"different loadings.")
	for _, text := range [...]string{
		"Footway loads, wind, temperature, braking, settlement, creep and the stages of construction.",
		"Buckling out of the plane of the frame, lateral-torsional buckling and the bracing.",
		"Fatigue, deflection, vibration and the loss of a hanger or stay.",
		"Joints, anchorages, bearings, and the slab between the cross beams.",
		"The moment on a pile group, and its cap.",
	} {
		p.Omit(text)
	}
	if slices.ContainsFunc(d.Traffic, func(t design.Traffic) bool { return !d.Code.Owns(t.Model) }) {
		p.Warn("The members are checked for the code's own load model. " +
			"The design's other vehicles only cross in the envelopes.")
	}
}

func NewChecker(s *Structure, rules Rules, p *sheet.Part, d *design.Design, dead *frame.Response) (*Checker, error) {
	notes(p, d)
	half := s.Floor.width.V / 2
	t := rules.Traffic(s.Floor.roadway, Share{half, half}, slices.Max(d.Beam.Spans))
	var tandem traffic.Vehicle
	if t.Axle.V > 0 {
		tandem = traffic.Vehicle{
			Axles: []float64{t.Axle.V, t.Axle.V}, Gaps: []traffic.Gap{{Min: t.Gap.V, Max: t.Gap.V}},
		}
	}
	model, err := traffic.Custom("traffic on one girder", tandem, t.Uniform.V)
	if err != nil {
		return nil, design.Refuse("eurocode", "the adjustment factors leave no traffic on the bridge")
	}
	g := p.Group("Loads on one plane")
	g.Add("load.dead", s.Floor.Dead)
	g.Add("load.axle", t.Axle)
	g.Add("load.uniform", t.Uniform)
	return &Checker{Structure: s, Rules: rules, Part: p, Units: d.Units, traffic: t, model: model, Dead: dead}, nil
}

// Effect is one result of the frame: under dead load, and its extremes under traffic.
type Effect struct {
	name, symbol string
	kind         unit.Kind
	Dead         float64
	Max, Min     traffic.Extreme
}

func (c *Checker) envelop(e Effect, line beam.Line, err error) Effect {
	if err == nil {
		e.Max, e.Min, err = traffic.LineExtremes(line, c.model, traffic.Context{})
	}
	c.Err = cmp.Or(c.Err, err)
	return e
}

var effectNames = [...]Effect{
	frame.Moment: {name: "Moment", symbol: "M", kind: unit.Moment},
	frame.Shear:  {name: "Shear", symbol: "V", kind: unit.Force},
	frame.Axial:  {name: "Axial force", symbol: "N", kind: unit.Force},
}

func (c *Checker) EffectAt(which frame.Effect, at frame.Place) Effect {
	e := effectNames[which]
	if e.Dead = c.Dead.Effect(which, at); math.Abs(e.Dead) < 1e-7*c.Floor.Dead.V*c.Length() {
		e.Dead = 0
	}
	line, err := c.Frame.Influence(which, at)
	return c.envelop(e, line, err)
}

func (c *Checker) ReactionOn(name, symbol string, along frame.Reaction, nodes ...int) Effect {
	e := Effect{name: name, symbol: symbol, kind: unit.Force}
	for _, node := range nodes {
		r := c.Dead.Reaction(node)
		e.Dead += r.Right*along.Right + r.Up*along.Up
	}
	line, err := c.Frame.ReactionInfluence(along, nodes...)
	return c.envelop(e, line, err)
}

// OnFoundation is the weight on a springing or a pylon's foot together with the girder's bearing above it.
func (c *Checker) OnFoundation(nodes []int) sheet.Value {
	return Titled("Design vertical force on the piles",
		c.Ultimate(c.ReactionOn("Vertical force", "V", frame.Reaction{Up: 1}, nodes...), 1)).
		Because("The girder's bearing there stands on the same foundation.")
}

// DeadAndLive gives the dead-load effect, and the greatest (sense 1) or least (−1) effect of the traffic.
func (c *Checker) DeadAndLive(e Effect, sense float64) (dead, live sheet.Value) {
	extreme := e.Max.Value
	if sense < 0 {
		extreme = e.Min.Value
	}
	return sheet.Found(e.name+" from dead load", e.symbol+"_G", e.Dead, e.kind, c.Floor.Dead).
			Because("From the plane frame, with the weight of all its members."),
		sheet.Found(e.name+" from traffic", e.symbol+"_Q", extreme, e.kind, c.traffic.Axle, c.traffic.Uniform).
			Because("The axles at their worst on the frame's influence line, and the uniform load wherever it adds.")
}

func (c *Checker) Ultimate(e Effect, sense float64) sheet.Value {
	dead, live := c.DeadAndLive(e, sense)
	return c.Rules.Ultimate(dead, live, sense)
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

// DesignAxials gives every member's axial force under the design loads, with the traffic placed as in an extreme.
func (c *Checker) DesignAxials(e traffic.Extreme) []float64 {
	onDead, onTraffic := c.Rules.LoadFactors()
	forces := c.Dead.AxialForces()
	for i, live := range c.Frame.Solve(frame.Loads{Deck: e.Loads()}).AxialForces() {
		forces[i] = onDead*forces[i] + onTraffic*live
	}
	return forces
}

// CheckPiles counts the piles under a design load, and checks a number that is given.
func (c *Checker) CheckPiles(in design.PileGroup, load sheet.Value) {
	g, one := c.Part.Group("Foundations"), sheet.Given("Resistance of one pile", "R_d", in.Resistance, unit.Force)
	needed := g.Add("piles", c.Rules.Piles(g.Add("piles.load", load), one))
	count := needed.As("n")
	if in.Count != nil {
		count = sheet.Given("Number of piles", "n", float64(*in.Count), unit.Number)
		c.Part.Require("piles", "Piles", "", load, calc.Force("Resistance of the piles",
			"R = n*R_d",
			count, one))
	}
	c.Part.Provide("Piles in a group", sheet.Cell{Value: count})
}

// CheckBearings gives the range of the forces on the girder's bearings, and warns of uplift.
func (c *Checker) CheckBearings() {
	var most, least sheet.Value
	for i, nodes := range c.Supports {
		e := c.ReactionOn("Reaction", "R", frame.Reaction{Up: 1}, nodes[0])
		high, low := c.Ultimate(e, 1), c.Ultimate(e, -1)
		if i == 0 || high.V > most.V {
			most = high
		}
		if i == 0 || low.V < least.V {
			least = low
		}
		if low.V < 0 {
			c.Part.Warn("The girder lifts off its bearing at " + c.Units.Format(c.Nodes[i], unit.Length) +
				" with up to " +
				c.Units.Format(-low.V, unit.Force) + ". The frame takes it as tied down.")
		}
	}
	g := c.Part.Group("Foundations")
	g.Add("bearing.greatest", Titled("Greatest design force on a bearing", most))
	g.Add("bearing.least", Titled("Least design force on a bearing", least))
}
