package barrier

import (
	"strconv"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/mechanics/rc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// zone is the wall away from a joint, or at one.
type zone struct {
	Wall
	Mechanism
	baseMoment, baseShear sheet.Value
	upper                 sheet.Value // the resistance of the upper wall alone, if there is one
}

func (s *section) zone(
	rules Rules,
	impact Impact,
	vertical design.SpacedBars,
	horizontal design.CountedBars,
	atJoint bool,
) zone {
	block := rules.Block(s.fc, s.fy)
	steel := rc.AreaPerWidth("Vertical steel", vertical)
	along := rc.Slab{
		Materials: rc.Materials{Es: rc.SteelModulus()},
		Area: calc.AreaPerWidth("Horizontal steel on one face, per height",
			"A_s = N*A_b/H",
			sheet.Given("Bars on each face", "N", float64(horizontal.Count), unit.Number), rc.BarArea(horizontal.Size),
			s.height),
	}
	wall := func(height, mean sheet.Value) Wall {
		along.Depth = calc.Size("Mean depth to the horizontal bars",
			"d = b_m - c_c - d_v - d_b/2",
			mean, s.cover, rc.Diameter(vertical.Size).As("d_v"), rc.Diameter(horizontal.Size))
		return Wall{
			Height: height,
			Horizontal: calc.Moment("Strength about the vertical axis",
				"M_w = M_n*H",
				along.Bend(block).Moment, height).Under(block.Clause),
			Cantilever: calc.MomentPerWidth("Mean strength as a cantilever",
				"M_c = M_n",
				s.cantilever(mean, vertical, steel).Bend(block).Moment).Under(block.Clause),
		}
	}
	z := zone{Wall: wall(s.height, s.mean)}
	z.Mechanism = rules.YieldLine(z.Wall, impact.Length, atJoint)
	if s.upperHeight.IsSet() {
		alone := rules.YieldLine(wall(s.upperHeight, s.upperMean), impact.Length, atJoint).Resistance
		z.upper = calc.Force("Resistance of the upper wall alone",
			"R_u = R_w",
			alone).Under(alone.Step().Clause).
			Because("The yield lines can stop where the wall widens.")
	}
	z.baseMoment = calc.MomentPerWidth("Moment handed to the deck",
		"M_ct = M_n",
		s.cantilever(s.base, vertical, steel).Bend(block).Moment).Under(block.Clause).
		Because("The strength of the wall at its base, so that the wall fails before the deck.")
	z.baseShear = rules.BaseShear(s.fc, s.fy, s.base, steel, s.weight)
	return z
}

func (z zone) weakest() float64 {
	if z.upper.IsSet() {
		return min(z.Resistance.V, z.upper.V)
	}
	return z.Resistance.V
}

func (z zone) passes(impact Impact) bool {
	return z.weakest() >= impact.Transverse.V && z.Tension.V <= z.baseShear.V
}

// Check adds the barrier's sheet and leaves its forces for the deck. Without rules, only its weight is found.
func Check(b *bridge.Bridge, rules Rules) error {
	d := b.Design
	s := newSection(d.Barrier)
	part := b.Sheet.AddPart("barrier", "Barrier")
	group := part.Group("Section")
	group.Add("area", s.area)
	b.Barrier = &bridge.Barrier{
		Outline: s.outline, Base: s.base, Centroid: group.Add("centroid", s.centroid),
		Weight: group.Add("weight", s.weight),
	}
	s.measure(b)
	s.warnOfDeck(part, d)
	if rules == nil {
		part.Omit("The strength of the barrier is not covered under " + codeName(d.Code) +
			". Only its weight is carried down.")
		part.Figures = append(part.Figures, s.sectionFigure(d))
		return nil
	}
	if err := s.requireBars(); err != nil {
		return err
	}
	impact := rules.Impact(s.in.TestLevel)
	inner := s.zone(rules, impact, *s.in.Vertical, *s.in.Horizontal, false)
	end := s.zone(rules, impact, s.endBars(), *s.in.Horizontal, true)
	b.Barrier.Moment = inner.baseMoment
	b.Barrier.Tension = inner.Tension
	b.Barrier.Length = inner.Length
	b.Barrier.Height = s.height
	b.Barrier.EndMoment, b.Barrier.EndTension, b.Barrier.EndLength = end.baseMoment, end.Tension, end.Length
	b.Barrier.Vertical = calc.LineLoad("Vertical force per length",
		"q_v = F_v/L_v",
		impact.Vertical.As("F_v"), impact.VerticalLength.As("L_v"))
	part.Provide("Horizontal bars",
		sheet.Cell{Text: strconv.Itoa(s.in.Horizontal.Count) + " × " + s.in.Horizontal.Size.String() + " on each face"})
	part.Provide("Vertical bars", sheet.Cell{Text: rc.Callout(*s.in.Vertical, d.Units)})
	part.Provide("Vertical bars at the ends", sheet.Cell{Text: rc.Callout(s.endBars(), d.Units)})

	s.report(part, d, impact, inner, end)
	// R_w = 2 M_c L_c/H, so over twice L_c the end bars alone resist it, however long the yield line.
	reach := calc.Length("Length of wall with the end bars",
		"l_e = 2*L_c",
		end.Length).
		Because("Over less, a longer yield line could run into the lighter bars and resist less.")
	if s.in.EndVertical != nil {
		part.Provide("From each end or joint, over",
			sheet.Cell{Value: part.Group("Impact at an end or joint").Add("end.bars_length", reach)})
	}
	part.Group("Quantities").Add("steel.mass", s.schedule(b, reach.V))
	part.Figures = append(part.Figures, s.sectionFigure(d), s.yieldFigure(impact, inner, end))
	return nil
}

func codeName(c design.Code) string {
	if c == "" {
		return "a design with no code"
	}
	return c.Title()
}

func (s *section) warnOfDeck(part *sheet.Part, d *design.Design) {
	if d.Deck == nil {
		return
	}
	if room := (d.Deck.Width - d.Deck.Roadway) / 2; room < s.in.BaseWidth-1e-6 {
		part.Warn("The barrier is " + s.base.Format(d.Units) + " wide at its base, but the roadway leaves " +
			d.Units.Format(room, unit.Size) + " at each edge.")
	}
	if given := d.Deck.Barrier.Weight; given != nil {
		part.Warn("The deck and girders carry the weight given under deck.barrier, " +
			d.Units.Format(*given, unit.LineLoad) + ", and not this section's, " + s.weight.Format(d.Units) + ".")
	}
}

func (s *section) report(part *sheet.Part, d *design.Design, impact Impact, inner, end zone) {
	group := part.Group("Impact, " + s.in.TestLevel)
	group.Add("force.transverse", impact.Transverse)
	group.Add("force.length", impact.Length)
	group.Add("force.longitudinal", impact.Longitudinal)
	group.Add("force.vertical", impact.Vertical)
	group.Add("force.vertical_length", impact.VerticalLength)
	for _, at := range [...]struct {
		zone
		id, where string
	}{{inner, "interior", "away from a joint"}, {end, "end", "at an end or joint"}} {
		group = part.Group("Impact " + at.where)
		group.Add(at.id+".moment_wall", at.Horizontal)
		group.Add(at.id+".moment_cantilever", at.Cantilever)
		group.Add(at.id+".length", at.Length)
		group.Add(at.id+".resistance", at.Resistance)
		cases := []sheet.Case{{Demand: impact.Transverse, Capacity: at.Resistance}}
		if at.upper.IsSet() {
			cases = append(cases,
				sheet.Case{Demand: impact.Transverse, Capacity: group.Add(at.id+".upper_resistance", at.upper)})
		}
		group.Add(at.id+".deck_moment", at.baseMoment)
		group.Add(at.id+".deck_tension", at.Tension)
		part.RequireCases("impact_"+at.id, "Impact "+at.where, cases...)
	}
	part.Add(sheet.Check{ID: "base_shear", Title: "Shear at the base", Clause: inner.baseShear.Step().Clause,
		Cases: []sheet.Case{
			{Demand: inner.Tension, Capacity: inner.baseShear}, {Demand: end.Tension, Capacity: end.baseShear},
		}})
	part.Require("height", "Height above the roadway", impact.Height.Step().Clause, impact.Height,
		s.exposedHeight(d.Deck))
	if inner.Length.V > d.Beam.Length() {
		part.Warn("The yield-line pattern is longer than the bridge, so the wall would fail as a plain cantilever at " +
			"a lower force.")
	}
	part.Assume("The impact acts at the top of the wall, which has no top beam. " +
		"Its strengths are the means over its height, and the horizontal bars are evenly spaced.")
	part.Omit("Anchorage of the vertical bars in the deck, and punching of the wall.")
	part.Omit("Crash testing of the shape, which the code requires besides this calculation.")
}

func (s *section) exposedHeight(deck *design.Deck) sheet.Value {
	if deck == nil {
		return s.height
	}
	return calc.Size("Height above the roadway",
		"H_r = H + h_curb - t_w",
		s.height, sheet.Given("Curb height", "h_curb", deck.Curb, unit.Size),
		sheet.Given("Surfacing", "t_w", deck.Surfacing.Thickness, unit.Size))
}
