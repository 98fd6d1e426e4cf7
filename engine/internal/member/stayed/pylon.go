package stayed

import (
	"slices"
	"strconv"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
	"github.com/spanwise/spanwise/engine/internal/member/steelfloor"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func (s *Stayed) legHeight() sheet.Value {
	return steelfloor.GivenLength("Whole height of a leg", "H", s.height+s.in.Pylon.BelowDeck)
}

func (s *Stayed) barArea() sheet.Value {
	in := s.in.Pylon
	return calc.Area("Area of the vertical bars",
		"A_s = n*A_b",
		sheet.Given("Number of bars", "n", float64(*in.Bars), unit.Number),
		sheet.Given("Area of one bar", "A_b", in.Bar.Area(), unit.Area))
}

// checkPylons sets each section's greatest moment against its resistance at both its greatest and its
// least compression; the diagram is convex, so that covers all between.
func (s *Stayed) checkPylons(c *steelfloor.Checker, rules Rules, column Column) {
	in, bars, height := s.in.Pylon, s.barArea(), s.legHeight()
	section := hollow{column, in.Depth, in.Width, in.Wall, bars.V}
	from := []sheet.Value{
		s.leg.depth, s.leg.width, s.leg.wall, bars, column.Strength, column.BarStrength, column.BarModulus,
		column.BlockDepth, column.BlockStrength, column.Crushing, column.Squashing,
	}
	check := sheet.Check{ID: "pylon", Title: "Pylon: moment with axial force", Clause: column.Clause}
	var demands []figure.Point
	var foot sheet.Value // the greatest compression
	for _, pylon := range s.pylons {
		for _, station := range pylon.JointStations() {
			at := s.Place(pylon, station)
			where := pylon.Name + ", " + c.Units.Format(station.Position, unit.Length) + " above its foot."
			axial := c.EffectAt(frame.Axial, at)
			moment := c.Magnitude("Design moment from the frame", c.EffectAt(frame.Moment, at))
			for _, sense := range [...]float64{-1, 1} {
				force := calc.Force("Design compression",
					"N_Ed = -N",
					c.Ultimate(axial, sense).As("N")).Because(where)
				demand := c.Amplified(rules.ColumnMoment(moment, force, height, s.leg.depth)).Because(where)
				resistance := sheet.Found("Moment resistance at this compression", "M_Rd", section.resistance(force.V),
					unit.Moment, append([]sheet.Value{force}, from...)...).
					Because("By plane sections, with the bars spread along the middle of the walls.").
					Under(column.Clause)
				check.Cases = append(check.Cases, sheet.Case{Demand: demand, Capacity: resistance})
				demands = append(demands, figure.Point{X: demand.V, Y: force.V})
				if !foot.IsSet() || force.V > foot.V {
					foot = force
				}
			}
		}
	}
	s.section, s.demands = section, demands
	worst, g := check.Worst(), c.Part.Group("Pylon")
	g.Add("pylon.area", s.leg.area)
	g.Add("pylon.bars", bars)
	force := g.Add("pylon.compression", worst.Capacity.Step().Inputs[0])
	g.Add("pylon.moment", worst.Demand)
	g.Add("pylon.resistance", worst.Capacity)
	c.Part.Add(check)
	squash, _ := section.forces(2)
	c.Part.Require("pylon.axial", "Pylon: compression", column.Clause, foot,
		sheet.Found("Resistance to pure compression", "N_Rd", squash, unit.Force, from...).
			Because("The whole section at the strain limit for pure compression.").Under(column.Clause))
	least, most := rules.ColumnBars(column, s.leg.area, foot)
	c.Part.Require("pylon.bars.minimum", "Pylon: least area of bars", least.Step().Clause, least, bars)
	c.Part.Require("pylon.bars.maximum", "Pylon: greatest area of bars", most.Step().Clause, bars, most)
	c.Part.Provide("Bars in a pylon leg", sheet.Cell{Text: strconv.Itoa(*in.Bars) + " × " + in.Bar.String()})
	c.Part.Figures = slices.Insert(c.Part.Figures, 1,
		interactionDiagram(section, demands, figure.Point{X: worst.Demand.V, Y: force.V}))
}
