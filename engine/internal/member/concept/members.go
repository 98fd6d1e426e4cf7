package concept

import (
	"cmp"
	"slices"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
	"github.com/spanwise/spanwise/engine/internal/mechanics/numeric"
	"github.com/spanwise/spanwise/engine/internal/member/steel"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const girderStations = 56

// demand is what one steel section must carry, all as positive sizes.
type demand struct {
	x                         float64
	compression, axial        sheet.Value
	firstOrder, moment, shear sheet.Value
}

func (c *checker) demandAt(m Member, station Station, axial effect) demand {
	at := c.Place(m, station)
	d := demand{
		x: station.Position, compression: c.compression(axial), axial: c.magnitude("Design axial force", axial),
		firstOrder: c.magnitude("First-order design moment", c.effectAt(frame.Moment, at)), shear: c.magnitude("Design shear", c.effectAt(frame.Shear, at)),
	}
	d.moment = c.amplified(d.firstOrder)
	return d
}

func greatest[T any](all []T, of func(T) sheet.Value) sheet.Value {
	return of(slices.MaxFunc(all, func(a, b T) int { return cmp.Compare(of(a).V, of(b).V) }))
}

func whole() sheet.Value { return sheet.Given("The whole", "η_max", 1, unit.Number) }

// checkSteel classifies a section and checks it wherever there is a demand.
func (c *checker) checkSteel(id, name string, s steel.Section, demands []demand) steel.Resistance {
	r := c.rules.Resist(s, greatest(demands, func(d demand) sheet.Value { return d.compression }))
	g := c.part.Group(name)
	g.Add(id+".area", s.Area)
	g.Add(id+".inertia", s.Inertia)
	g.Add(id+".class", r.Class)
	g.Add(id+".modulus", r.Modulus)
	g.Add(id+".resistance.moment", r.Moment)
	g.Add(id+".resistance.shear", r.Shear)
	c.part.Add(sheet.Check{ID: id + ".class", Title: name + ": plates yield before they buckle", Clause: r.Class.Step().Clause,
		Cases: []sheet.Case{{Demand: s.FlangeRatio, Capacity: r.FlangeLimit}, {Demand: s.WebRatio, Capacity: r.WebLimit}}})
	check := func(key, title string, capacity sheet.Value, of func(demand) sheet.Value) {
		all := sheet.Check{ID: id + "." + key, Title: name + ": " + title, Placed: len(demands) > 1}
		for _, d := range demands {
			all.Cases = append(all.Cases, sheet.Case{X: d.x, Demand: of(d), Capacity: capacity})
		}
		all.Clause = cmp.Or(capacity.Step().Clause, all.Worst().Demand.Step().Clause)
		c.part.Add(all)
	}
	if greatest(demands, func(d demand) sheet.Value { return d.axial }).V > 0 {
		check("axial", "axial force", g.Add(id+".resistance.axial", r.Axial), func(d demand) sheet.Value { return d.axial })
	}
	check("moment", "moment", r.Moment, func(d demand) sheet.Value { return d.moment })
	check("shear", "shear", r.Shear, func(d demand) sheet.Value { return d.shear })
	check("interaction", "all forces together", whole(), func(d demand) sheet.Value { return c.rules.Combined(r, d.axial, d.moment, d.shear) })
	if limit := 40 * unit.Millimetre; s.Thickest > limit*(1+1e-9) {
		c.part.Assume("The yield strength given holds for plates thicker than " + c.units.Format(limit, unit.Size) + ", where it is usually below the grade's name.")
	}
	return r
}

// checkGirder checks the main girder at even stations, and at the crest of the moment between the worst of them.
func (c *checker) checkGirder() {
	girder := c.Members[0]
	var demands []demand
	var axial effect // the same all along a panel
	crest, crestAxial := 0, effect{}
	for i, station := range girder.Stations(max(girderStations, 4*len(c.Panels))) {
		atJoint := slices.Contains(c.Panels, station.Position)
		if atJoint && station.Side == beam.Right {
			axial = c.effectAt(frame.Axial, c.Place(girder, station))
		}
		demands = append(demands, c.demandAt(girder, station, axial))
		if !atJoint && (crest == 0 || demands[i].moment.V > demands[crest].moment.V) {
			crest, crestAxial = i, axial
		}
	}
	x := numeric.Summit(demands[crest-1].x, demands[crest+1].x, 8, func(x float64) float64 {
		return c.ultimate(c.effectAt(frame.Moment, c.Place(girder, Station{Position: x})), 1).V
	})
	if x > demands[crest].x {
		crest++
	}
	demands = slices.Insert(demands, crest, c.demandAt(girder, Station{Position: x}, crestAxial))
	c.addDemands("girder", "Main girder", demands)
	c.checkGirderBuckling(c.checkSteel("girder", "Main girder", c.floor.girder, demands), demands)
}

// checkGirderBuckling takes a compressed girder as buckling with the frame, whichever member leads that mode.
func (c *checker) checkGirderBuckling(r steel.Resistance, demands []demand) {
	force := greatest(demands, func(d demand) sheet.Value { return d.compression })
	if force.V == 0 {
		return
	}
	b := c.rules.Buckle(r, sheet.Calc("Elastic critical force", "N_cr = α_cr*N_Ed", unit.Force, "", c.buckling, force))
	check := sheet.Check{ID: "girder.buckling", Title: "Main girder: buckling with bending", Placed: true}
	for _, d := range demands {
		used := c.rules.BeamColumn(r, b, d.compression, d.firstOrder)
		check.Clause, check.Cases = used.Step().Clause, append(check.Cases, sheet.Case{X: d.x, Demand: used, Capacity: whole()})
	}
	c.part.Add(check)
}

func (c *checker) addDemands(id, name string, demands []demand) {
	g := c.part.Group(name)
	g.Add(id+".moment", greatest(demands, func(d demand) sheet.Value { return d.moment }))
	g.Add(id+".shear", greatest(demands, func(d demand) sheet.Value { return d.shear }))
	if compression := greatest(demands, func(d demand) sheet.Value { return d.compression }); compression.V > 0 {
		g.Add(id+".compression", compression)
	}
}

// setSway takes the second-order factor from the frame's buckling factor, and checks that it may be used.
func (c *checker) setSway(factor sheet.Value) {
	var least sheet.Value
	c.buckling = factor
	c.sway, least = c.rules.Sway(factor)
	c.part.Group("Buckling in the plane").Add("buckling.amplifier", c.sway)
	c.part.Require("second_order", "Stiff enough for amplified moments", least.Step().Clause, least, factor)
}

// tieForce is the range of a hanger's or a stay's tension.
type tieForce struct {
	Member
	effect
	most, least sheet.Value
}

func (c *checker) tieForce(m Member, stressed float64) tieForce {
	e := c.effectAt(frame.Axial, c.Place(m, Station{}))
	e.dead += stressed
	t := tieForce{m, e, titled("Greatest design force in "+m.Name, c.ultimate(e, 1)), titled("Least design force in "+m.Name, c.ultimate(e, -1))}
	if m.Role != Post && t.least.V <= 0 {
		c.part.Warn(m.Name + " goes slack: its least design force is " + t.least.Format(c.units) +
			". The frame takes it as able to push, so the forces near it are not reliable.")
	}
	return t
}
