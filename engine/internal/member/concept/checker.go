package concept

import (
	"cmp"
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

// checker holds what the checks of both bridge types share.
type checker struct {
	*Structure
	rules    Rules
	part     *sheet.Part
	units    unit.System
	traffic  Traffic
	model    traffic.Model
	dead     *frame.Response
	buckling sheet.Value // the factor on the design loads at which the frame buckles
	sway     sheet.Value // the second-order factor on moments
	err      error       // the first that an influence line met
}

// notes are what holds for both bridge types.
func notes(p *sheet.Part, d *design.Design) {
	p.Assume("This is a preliminary design, for choosing a bridge type. It covers dead load and vertical traffic only.")
	p.Assume("Half of the bridge is an elastic plane frame. The girder rests on a bearing at each end of each span, and only the first holds it lengthwise.")
	p.Assume("The slab does not act with the steel, but holds its top flanges. The cross beams' loads are spread evenly along the main girders.")
	p.Assume("The lanes are shared between the two planes by the lever rule. Each section takes its worst axial force, moment and shear together, although they come from different loadings.")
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
		p.Warn("The members are checked for the code's own load model. The design's other vehicles only cross in the envelopes.")
	}
}

func newChecker(s *Structure, rules Rules, p *sheet.Part, d *design.Design, dead *frame.Response) (*checker, error) {
	notes(p, d)
	half := s.floor.width.V / 2
	t := rules.Traffic(s.floor.roadway, Share{half, half}, slices.Max(d.Beam.Spans))
	var tandem traffic.Vehicle
	if t.Axle.V > 0 {
		tandem = traffic.Vehicle{Axles: []float64{t.Axle.V, t.Axle.V}, Gaps: []traffic.Gap{{Min: t.Gap.V, Max: t.Gap.V}}}
	}
	model, err := traffic.Custom("traffic on one girder", tandem, t.Uniform.V)
	if err != nil {
		return nil, design.Refuse("eurocode", "the adjustment factors leave no traffic on the bridge")
	}
	g := p.Group("Loads on one plane")
	g.Add("load.dead", s.floor.dead)
	g.Add("load.axle", t.Axle)
	g.Add("load.uniform", t.Uniform)
	return &checker{Structure: s, rules: rules, part: p, units: d.Units, traffic: t, model: model, dead: dead}, nil
}

// effect is one result of the frame: under dead load, and its extremes under traffic.
type effect struct {
	name, symbol string
	kind         unit.Kind
	dead         float64
	high, low    traffic.Extreme
}

func (c *checker) envelop(e effect, line beam.Line, err error) effect {
	if err == nil {
		e.high, e.low, err = traffic.LineExtremes(line, c.model, traffic.Context{})
	}
	c.err = cmp.Or(c.err, err)
	return e
}

var effectNames = [...]effect{
	frame.Moment: {name: "Moment", symbol: "M", kind: unit.Moment},
	frame.Shear:  {name: "Shear", symbol: "V", kind: unit.Force},
	frame.Axial:  {name: "Axial force", symbol: "N", kind: unit.Force},
}

func (c *checker) effectAt(which frame.Effect, at frame.Place) effect {
	e := effectNames[which]
	if e.dead = c.dead.Effect(which, at); math.Abs(e.dead) < 1e-7*c.floor.dead.V*c.Length() {
		e.dead = 0
	}
	line, err := c.Frame.Influence(which, at)
	return c.envelop(e, line, err)
}

func (c *checker) reaction(name, symbol string, along frame.Reaction, nodes ...int) effect {
	e := effect{name: name, symbol: symbol, kind: unit.Force}
	for _, node := range nodes {
		r := c.dead.Reaction(node)
		e.dead += r.Right*along.Right + r.Up*along.Up
	}
	line, err := c.Frame.ReactionInfluence(along, nodes...)
	return c.envelop(e, line, err)
}

// onFoundation is the weight on a springing or a pylon's foot together with the girder's bearing above it.
func (c *checker) onFoundation(nodes []int) sheet.Value {
	return titled("Design vertical force on the piles", c.ultimate(c.reaction("Vertical force", "V", frame.Reaction{Up: 1}, nodes...), 1)).
		Because("The girder's bearing there stands on the same foundation.")
}

// parts gives the dead-load effect, and the greatest (sense 1) or least (−1) effect of the traffic.
func (c *checker) parts(e effect, sense float64) (dead, live sheet.Value) {
	extreme := e.high.Value
	if sense < 0 {
		extreme = e.low.Value
	}
	return sheet.Found(e.name+" from dead load", e.symbol+"_G", e.dead, e.kind, c.floor.dead).Because("From the plane frame, with the weight of all its members."),
		sheet.Found(e.name+" from traffic", e.symbol+"_Q", extreme, e.kind, c.traffic.Axle, c.traffic.Uniform).
			Because("The axles at their worst on the frame's influence line, and the uniform load wherever it adds.")
}

func (c *checker) ultimate(e effect, sense float64) sheet.Value {
	dead, live := c.parts(e, sense)
	return c.rules.Ultimate(dead, live, sense)
}

// magnitude is the larger size of an effect's two design values.
func (c *checker) magnitude(title string, e effect) sheet.Value {
	return sheet.Calc(title, e.symbol+"_Ed = max(E_max, -E_min)", e.kind, "", c.ultimate(e, 1).As("E_max"), c.ultimate(e, -1).As("E_min"))
}

// compression is the greatest design compression, as a positive force.
func (c *checker) compression(axial effect) sheet.Value {
	return sheet.Calc("Design compression", "N_Ed = max(-N_min, 0[kN])", unit.Force, "", c.ultimate(axial, -1).As("N_min"))
}

func (c *checker) amplified(moment sheet.Value) sheet.Value {
	return sheet.Calc("Design moment", "M_Ed = k_II*M_I", unit.Moment, "", c.sway, moment.As("M_I"))
}

// designAxials gives every member's axial force under the design loads, with the traffic placed as in an extreme.
func (c *checker) designAxials(e traffic.Extreme) []float64 {
	onDead, onTraffic := c.rules.LoadFactors()
	forces := c.dead.AxialForces()
	for i, live := range c.Frame.Solve(frame.Loads{Deck: e.Loads()}).AxialForces() {
		forces[i] = onDead*forces[i] + onTraffic*live
	}
	return forces
}

// checkPiles counts the piles under a design load, and checks a number that is given.
func (c *checker) checkPiles(in design.PileGroup, load sheet.Value) {
	g, one := c.part.Group("Foundations"), sheet.Given("Resistance of one pile", "R_d", in.Resistance, unit.Force)
	needed := g.Add("piles", c.rules.Piles(g.Add("piles.load", load), one))
	count := needed.As("n")
	if in.Count != nil {
		count = sheet.Given("Number of piles", "n", float64(*in.Count), unit.Number)
		c.part.Require("piles", "Piles", "", load, sheet.Calc("Resistance of the piles", "R = n*R_d", unit.Force, "", count, one))
	}
	c.part.Provide("Piles in a group", sheet.Cell{Value: count})
}

// checkBearings gives the range of the forces on the girder's bearings, and warns of uplift.
func (c *checker) checkBearings() {
	var most, least sheet.Value
	for i, nodes := range c.feet {
		e := c.reaction("Reaction", "R", frame.Reaction{Up: 1}, nodes[0])
		high, low := c.ultimate(e, 1), c.ultimate(e, -1)
		if i == 0 || high.V > most.V {
			most = high
		}
		if i == 0 || low.V < least.V {
			least = low
		}
		if low.V < 0 {
			c.part.Warn("The girder lifts off its bearing at " + c.units.Format(c.Nodes[i], unit.Length) + " with up to " +
				c.units.Format(-low.V, unit.Force) + ". The frame takes it as tied down.")
		}
	}
	g := c.part.Group("Foundations")
	g.Add("bearing.greatest", titled("Greatest design force on a bearing", most))
	g.Add("bearing.least", titled("Least design force on a bearing", least))
}
