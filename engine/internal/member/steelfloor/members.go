package steelfloor

import (
	"cmp"
	"slices"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
	"github.com/spanwise/spanwise/engine/internal/mechanics/numeric"
	"github.com/spanwise/spanwise/engine/internal/member/steel"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const girderStations = 56

// Demand is what one steel section must carry, all as positive sizes.
type Demand struct {
	x                         float64
	Compression, axial        sheet.Value
	FirstOrder, moment, shear sheet.Value
}

func (c *Checker) DemandAt(m Member, station Station, axial Effect) Demand {
	at := c.Place(m, station)
	d := Demand{
		x: station.Position, Compression: c.Compression(axial), axial: c.Magnitude("Design axial force", axial),
		FirstOrder: c.Magnitude("First-order design moment", c.EffectAt(frame.Moment, at)),
		shear:      c.Magnitude("Design shear", c.EffectAt(frame.Shear, at)),
	}
	d.moment = c.Amplified(d.FirstOrder)
	return d
}

func Greatest[T any](all []T, of func(T) sheet.Value) sheet.Value {
	return of(slices.MaxFunc(all, func(a, b T) int { return cmp.Compare(of(a).V, of(b).V) }))
}

func Unity() sheet.Value { return sheet.Given("The whole", "η_max", 1, unit.Number) }

// CheckSteel classifies a section and checks it wherever there is a demand.
func (c *Checker) CheckSteel(id, name string, s steel.Section, demands []Demand) steel.Resistance {
	r := c.Rules.Resist(s, Greatest(demands, func(d Demand) sheet.Value { return d.Compression }))
	g := c.Part.Group(name)
	g.Add(id+".area", s.Area)
	g.Add(id+".inertia", s.Inertia)
	g.Add(id+".class", r.Class)
	g.Add(id+".modulus", r.Modulus)
	g.Add(id+".resistance.moment", r.Moment)
	g.Add(id+".resistance.shear", r.Shear)
	c.Part.Add(sheet.Check{ID: id + ".class", Title: name + ": plates yield before they buckle",
		Clause: r.Class.Step().Clause,
		Cases: []sheet.Case{
			{Demand: s.FlangeRatio, Capacity: r.FlangeLimit}, {Demand: s.WebRatio, Capacity: r.WebLimit},
		}})
	check := func(key, title string, capacity sheet.Value, of func(Demand) sheet.Value) {
		all := sheet.Check{ID: id + "." + key, Title: name + ": " + title, Placed: len(demands) > 1}
		for _, d := range demands {
			all.Cases = append(all.Cases, sheet.Case{X: d.x, Demand: of(d), Capacity: capacity})
		}
		all.Clause = cmp.Or(capacity.Step().Clause, all.Worst().Demand.Step().Clause)
		c.Part.Add(all)
	}
	if Greatest(demands, func(d Demand) sheet.Value { return d.axial }).V > 0 {
		check("axial", "axial force", g.Add(id+".resistance.axial", r.Axial), func(d Demand) sheet.Value {
			return d.axial
		})
	}
	check("moment", "moment", r.Moment, func(d Demand) sheet.Value { return d.moment })
	check("shear", "shear", r.Shear, func(d Demand) sheet.Value { return d.shear })
	check("interaction", "all forces together", Unity(), func(d Demand) sheet.Value {
		return c.Rules.Combined(r, d.axial, d.moment, d.shear)
	})
	if limit := 40 * unit.Millimetre; s.Thickest > limit*(1+1e-9) {
		c.Part.Assume("The yield strength given holds for plates thicker than " + c.Units.Format(limit, unit.Size) +
			", where it is usually below the grade's name.")
	}
	return r
}

// CheckGirder checks the main girder at even stations, and at the crest of the moment between the worst of them.
func (c *Checker) CheckGirder() {
	girder := c.Members[0]
	var demands []Demand
	var axial Effect // the same all along a panel
	crest, crestAxial := 0, Effect{}
	for i, station := range girder.Stations(max(girderStations, 4*len(c.Panels))) {
		atJoint := slices.Contains(c.Panels, station.Position)
		if atJoint && station.Side == beam.Right {
			axial = c.EffectAt(frame.Axial, c.Place(girder, station))
		}
		demands = append(demands, c.DemandAt(girder, station, axial))
		if !atJoint && (crest == 0 || demands[i].moment.V > demands[crest].moment.V) {
			crest, crestAxial = i, axial
		}
	}
	x := numeric.Summit(demands[crest-1].x, demands[crest+1].x, 8, func(x float64) float64 {
		return c.Ultimate(c.EffectAt(frame.Moment, c.Place(girder, Station{Position: x})), 1).V
	})
	if x > demands[crest].x {
		crest++
	}
	demands = slices.Insert(demands, crest, c.DemandAt(girder, Station{Position: x}, crestAxial))
	c.AddDemands("girder", "Main girder", demands)
	c.checkGirderBuckling(c.CheckSteel("girder", "Main girder", c.Floor.Girder, demands), demands)
}

// checkGirderBuckling takes a compressed girder as buckling with the frame, whichever member leads that mode.
func (c *Checker) checkGirderBuckling(r steel.Resistance, demands []Demand) {
	force := Greatest(demands, func(d Demand) sheet.Value { return d.Compression })
	if force.V == 0 {
		return
	}
	b := c.Rules.Buckle(r, calc.Force("Elastic critical force",
		"N_cr = α_cr*N_Ed",
		c.buckling, force))
	check := sheet.Check{ID: "girder.buckling", Title: "Main girder: buckling with bending", Placed: true}
	for _, d := range demands {
		used := c.Rules.BeamColumn(r, b, d.Compression, d.FirstOrder)
		check.Clause = used.Step().Clause
		check.Cases = append(check.Cases, sheet.Case{X: d.x, Demand: used, Capacity: Unity()})
	}
	c.Part.Add(check)
}

func (c *Checker) AddDemands(id, name string, demands []Demand) {
	g := c.Part.Group(name)
	g.Add(id+".moment", Greatest(demands, func(d Demand) sheet.Value { return d.moment }))
	g.Add(id+".shear", Greatest(demands, func(d Demand) sheet.Value { return d.shear }))
	if compression := Greatest(demands, func(d Demand) sheet.Value { return d.Compression }); compression.V > 0 {
		g.Add(id+".compression", compression)
	}
}

// SetSway takes the second-order factor from the frame's buckling factor, and checks that it may be used.
func (c *Checker) SetSway(factor sheet.Value) {
	var least sheet.Value
	c.buckling = factor
	c.sway, least = c.Rules.Sway(factor)
	c.Part.Group("Buckling in the plane").Add("buckling.amplifier", c.sway)
	c.Part.Require("second_order", "Stiff enough for amplified moments", least.Step().Clause, least, factor)
}

// TieForce is the range of a hanger's or a stay's tension.
type TieForce struct {
	Member
	Effect
	Max, Min sheet.Value
}

func (c *Checker) ForceInTie(m Member, stressed float64) TieForce {
	e := c.EffectAt(frame.Axial, c.Place(m, Station{}))
	e.Dead += stressed
	t := TieForce{
		m, e, Titled("Greatest design force in "+m.Name, c.Ultimate(e, 1)),
		Titled("Least design force in "+m.Name, c.Ultimate(e, -1)),
	}
	if m.Role != Post && t.Min.V <= 0 {
		c.Part.Warn(m.Name + " goes slack: its least design force is " + t.Min.Format(c.Units) +
			". The frame takes it as able to push, so the forces near it are not reliable.")
	}
	return t
}
