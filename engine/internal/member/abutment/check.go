package abutment

import (
	"math"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// ID and Title name the part on the sheet.
const (
	ID    = "abutment"
	Title = "Abutment"
)

// wall is everything about an abutment that does not depend on its toe and heel.
type wall struct {
	input  *design.Abutment
	rules  Rules
	shape  shape
	earth  *earth
	loads  *bridgeLoads
	states []LimitState
}

func newWall(b *bridge.Bridge, rules Rules) (w *wall, err error) {
	w = &wall{input: b.Design.Abutment, rules: rules}
	if w.shape, err = newShape(b); err != nil {
		return nil, err
	}
	if w.loads, err = newBridgeLoads(b, rules); err != nil {
		return nil, err
	}
	w.earth = newEarth(w.input, w.shape.height, rules)
	ground := w.input.Foundation
	for _, state := range rules.LimitStates(w.onRock()) {
		if state.Seismic && !w.isSeismic() {
			continue
		}
		if ground.SlidingFactor != nil && !state.Seismic {
			state.Sliding = sheet.Given("Resistance factor for sliding", "φ_τ", *ground.SlidingFactor, unit.Number)
		}
		if ground.BearingFactor != nil && !state.Seismic {
			state.Bearing = sheet.Given("Resistance factor for bearing", "φ_b", *ground.BearingFactor, unit.Number)
		}
		w.states = append(w.states, state)
	}
	return w, nil
}

func (w *wall) onRock() bool { return w.input.Foundation.Ground == "rock" }

func (w *wall) isSeismic() bool { return w.loads.seismic.V > 0 || w.earth.kh.V > 0 }

// Check adds the abutment's sheet and its quantities. Under a code that has no rules, it only draws and measures.
func Check(b *bridge.Bridge, rules Rules) error {
	base := b.Design.Abutment.Base
	switch {
	case b.Design.Code == "":
		return design.Refuse("code",
			"choose the code that the abutment is checked under, such as "+string(design.AASHTO2017))
	case rules == nil:
		return describeOnly(b)
	case base.Toe == nil || base.Heel == nil:
		return design.Refuse("abutment.base", "give both toe and heel, or let size choose them")
	}
	w, err := newWall(b, rules)
	if err != nil {
		return err
	}
	part, s := b.Sheet.AddPart(ID, Title), w.shape.withBase(*base.Toe, *base.Heel)
	s.list(part.Group("Section"))
	w.loads.list(part)
	forces, soil := w.forces(s), part.Group("Earth pressure")
	w.earth.list(soil)
	for _, f := range forces {
		if f.action == Earth || f.action == SurchargeThrust || f.action == TrafficThrust {
			soil.Add("thrust."+f.id, f.h)
		}
	}
	if w.input.FrontFill.Passive {
		soil.Add("kp", w.earth.passive)
		soil.Add("passive", w.passiveForce(s, &LimitState{}))
	}
	governing := w.checkStability(s, forces, part)
	s.measure(b, part.Group("Quantities"))
	part.Figures = append([]figure.Figure{w.forcesFigure(s, forces, governing)}, s.figures(b.Design)...)
	part.Provide("Toe", sheet.Cell{Value: s.toe})
	part.Provide("Heel", sheet.Cell{Value: s.heel})
	w.remark(part, s, b.Design)
	return nil
}

func describeOnly(b *bridge.Bridge) error {
	part, base := b.Sheet.AddPart(ID, Title), b.Design.Abutment.Base
	part.Omit("The abutment is not covered under " + b.Design.Code.Title() + ". Its stability is not checked.")
	if base.Toe == nil || base.Heel == nil {
		return nil
	}
	open, err := newShape(b)
	if err != nil {
		return err
	}
	s := open.withBase(*base.Toe, *base.Heel)
	s.list(part.Group("Section"))
	s.measure(b, part.Group("Quantities"))
	part.Figures = s.figures(b.Design)
	return nil
}

func (s *shape) list(g *sheet.Group) {
	g.Add("base_width", s.width)
	g.Add("length", s.length)
	g.Add("backwall_height", s.backwallHeight)
	g.Add("stem_height", s.stemHeight)
}

func (w *wall) remark(part *sheet.Part, s *shape, d *design.Design) {
	part.Assume("The backfill is level, drained and without cohesion, and the wall yields enough for active pressure.")
	part.Assume("Each load takes its greatest or its least factor, whichever is worse, and a transient load may be " +
		"absent. The load modifier is 1.")
	part.Assume("Horizontal forces from the bridge act away from the backfill, square to the wall, and are spread " +
		"over its whole length.")
	if w.input.Loads.Dead == nil {
		part.Assume("The dead load leaves out whatever overhangs the bearings, unless it is among the girders' loads.")
	}
	part.Omit("The strength and the reinforcement of the stem, backwall and base; wing walls; an approach slab; the " +
		"bridge on a wall that is not yet backfilled.")
	part.Omit("Settlement, overall slope stability, scour, frost and water pressure.")
	part.Omit("Wind on the structure, forces across the bridge, and the length of seat needed in an earthquake.")
	if !w.isSeismic() {
		part.Omit("Earthquake, as the loads hold no seismic coefficient or force.")
	} else if w.earth.kh.V == 0 {
		part.Warn("The seismic force acts at the seat alone. Give a seismic coefficient to add the inertia and the " +
			"thrust of the soil.")
	}
	// The slip plane that rises from the heel clears the wall, so Rankine's state forms and the plane through the heel has no shear.
	if w.earth.tilt.V > 0 &&
		s.back.V+s.heel.V >= (s.height.V-s.base.V)*math.Tan(math.Pi/4-w.input.Backfill.FrictionAngle/2) {
		part.Warn("The heel is so long that wall friction does not develop, and Coulomb's thrust is on the unsafe " +
			"side. Check the wall with Rankine's.")
	}
	if pad := w.shape.bearing; pad != nil {
		part.Require("seat", "Bearing fits on the seat", "", pad.Length,
			sheet.Given("Width of the seat", "b_s", w.shape.seat.V, unit.Size))
	}
	if w.input.Loads.Live == nil {
		for _, entry := range d.Lanes() {
			if !d.Code.Owns(entry.Model) {
				part.Warn(unit.Quote(entry.Label()) + " is not a load model of " + d.Code.Title() +
					". It stands in every lane with the code's load factors.")
			}
		}
	}
}
