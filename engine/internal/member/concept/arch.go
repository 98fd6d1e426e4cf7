package concept

import (
	"slices"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
	"github.com/spanwise/spanwise/engine/internal/member/steel"
	"github.com/spanwise/spanwise/engine/internal/worksheet"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const archPractice sheet.Clause = "Loretsen and Sundquist (1995), as Jóhannesson (2010) quotes them"

// Describe starts the arch's part with what needs no code: its drawings and quantities.
func (a *Arch) Describe(b *bridge.Bridge) *sheet.Part {
	p := b.Sheet.AddPart("arch", "Arch (preliminary)")
	g := p.Group("Geometry")
	g.Add("rise", length("Rise", "f", a.rise))
	g.Add("length", a.ribLength())
	p.Figures = append(p.Figures, a.Elevation(), a.floor.crossSection(), a.ribSection())
	a.measureFloor(b)
	a.measureMembers(b, "rib", bridge.Steel, a.rib.Area, []Member{a.ribMember})
	a.measureMembers(b, "hanger", bridge.Steel, a.rodArea, a.withRole(Hanger))
	a.measureMembers(b, "post", bridge.Steel, a.post.Area, a.withRole(Post))
	if ratio := a.span / a.rise; ratio < 4-1e-9 || ratio > 8+1e-9 {
		p.Warn("The span is " + unit.Digits(ratio, 3) + " times the rise; 4 to 8 is usual.")
	}
	return p
}

func (a *Arch) spanAndRise() []sheet.Value {
	return []sheet.Value{length("Span", "L", a.span), length("Rise", "f", a.rise)}
}

func (a *Arch) ribLength() sheet.Value {
	formula := "l = sqrt(L^2 + 16*f^2)/2 + L^2/(8*f)*ln((4*f + sqrt(L^2 + 16*f^2))/L)"
	if a.in.Shape == design.CircularArch {
		formula = "l = (L^2/(2*f) + 2*f)*atan(2*f/L)"
	}
	return sheet.Calc("Length of the rib", formula, unit.Length, "", a.spanAndRise()...)
}

// Check adds the arch's checks to its part.
func (a *Arch) Check(p *sheet.Part, d *design.Design, rules Rules) error {
	c, err := newChecker(&a.Structure, rules, p, d, a.Frame.Solve(frame.Loads{Weight: a.weight}))
	if err != nil {
		return err
	}
	p.Assume("The foundations take the thrust and do not move: the deck is no tie. All dead load goes on the finished frame, with no adjustment of the hangers.")
	elastic, err := a.checkElasticBuckling(c)
	if err != nil {
		return err
	}
	var ribs []demand
	for _, station := range a.ribMember.JointStations() {
		ribs = append(ribs, c.demandAt(a.ribMember, station, c.effectAt(frame.Axial, a.Place(a.ribMember, station))))
	}
	c.addDemands("rib", "Rib", ribs)
	a.checkBucklingCurve(c, c.checkSteel("rib", "Rib", a.rib, ribs), ribs, elastic)
	a.checkHangers(c)
	a.checkPosts(c)
	c.checkGirder()
	c.checkCrossBeam()
	a.checkSpringing(c)
	c.checkBearings()
	return c.err
}

// criticals are two estimates of the rib's buckling load.
type criticals struct{ factor, byLength sheet.Value }

// checkElasticBuckling loads the frame for the greatest compression at the rib's quarter point.
func (a *Arch) checkElasticBuckling(c *checker) (criticals, error) {
	quarter := c.effectAt(frame.Axial, a.Place(a.ribMember, Station{Position: a.span / 4}))
	alpha, mode, err := a.Frame.Buckle(c.designAxials(quarter.low))
	if err != nil {
		return criticals{}, design.Refuse("arch", err.Error())
	}
	g, force := c.part.Group("Buckling in the plane"), titled("Design compression at the quarter point", c.compression(quarter))
	factor := g.Add("buckling.factor", sheet.Found("Buckling factor by eigenvalue", "α_cr", alpha, unit.Number, force, a.rib.Inertia, a.floor.girder.Inertia).
		Because("The least multiple of the design loads at which the whole frame buckles elastically, with the traffic placed for this compression."))
	k := sheet.Given("Effective length factor", "k", 0.7, unit.Number).Because("For a fixed arch of any usual rise.").Under("Austin (1971), as Jóhannesson (2010) quotes him")
	if a.in.Type == design.TwoHingedArch {
		k = sheet.Calc("Effective length factor", "k = 1/sqrt(1 - (2*atan(2*f/L)/π)^2)", unit.Number, "", a.spanAndRise()...).
			Because("That of a two-hinged circular arch of this rise under radial pressure.")
	}
	byLength := g.Add("buckling.critical", sheet.Calc("Buckling force by effective length", "N_e = π^2*E*I/(k*l/2)^2", unit.Force, "", modulus(), a.rib.Inertia, k, a.ribLength()))
	ratio := g.Add("buckling.effective_length", sheet.Calc("Buckling factor by effective length", "α_e = N_e/N_Ed", unit.Number, "", byLength, force))
	least := sheet.Given("Least buckling factor", "α_req", a.in.BucklingFactor, unit.Number)
	c.part.Require("buckling.eigenvalue", "Buckling factor by eigenvalue", archPractice, least, factor)
	c.part.Require("buckling.effective_length", "Buckling factor by effective length", archPractice, least, ratio)
	c.setSway(factor)
	c.part.Figures = slices.Insert(c.part.Figures, 1, a.buckledShape(mode, alpha))
	return criticals{factor, byLength}, nil
}

func modulus() sheet.Value { return sheet.Given("Modulus of steel", "E", steelModulus, unit.Stress) }

func (a *Arch) checkBucklingCurve(c *checker, r steel.Resistance, ribs []demand, found criticals) {
	force := greatest(ribs, func(d demand) sheet.Value { return d.compression })
	critical := sheet.Calc("Elastic critical force", "N_cr = min(α_cr*N_Ed, N_e)", unit.Force, "", found.factor, force, found.byLength).Because("The lesser of the two estimates.")
	b, g := c.rules.Buckle(r, critical), c.part.Group("Buckling in the plane")
	g.Add("buckling.slenderness", b.Slenderness)
	g.Add("buckling.chi", b.Reduction)
	c.part.Require("buckling", "Rib: buckling resistance", b.Resistance.Step().Clause, force, g.Add("buckling.resistance", b.Resistance))
	used := c.rules.BeamColumn(r, b, force, greatest(ribs, func(d demand) sheet.Value { return d.firstOrder }))
	c.part.Require("buckling.interaction", "Rib: buckling with bending", used.Step().Clause, used, whole())
}

func (a *Arch) checkHangers(c *checker) {
	hangers := a.withRole(Hanger)
	if len(hangers) == 0 {
		return
	}
	stress := func(title string, v float64) sheet.Value { return sheet.Given(title, "f", v, unit.Stress) }
	resistance := c.rules.Rod(a.rodArea, stress("Yield strength of the rod", a.in.Hangers.Fy), stress("Tensile strength of the rod", a.in.Hangers.Fu))
	check := sheet.Check{ID: "hanger", Title: "Hangers", Clause: resistance.Step().Clause, Placed: true}
	table := sheet.Table{ID: "arch.hangers", Title: "Forces in the hangers", Columns: []string{"Hanger", "At x", "Length", "Dead load", "Traffic", "Greatest design", "Least design"}}
	for _, m := range hangers {
		t := c.tieForce(m, 0)
		dead, live := c.parts(t.effect, 1)
		check.Cases = append(check.Cases, sheet.Case{X: m.Breaks[0], Demand: t.most, Capacity: resistance})
		table.Rows = append(table.Rows, worksheet.Row(m.Name, length("Place", "x", m.Breaks[0]), length("Length", "l", a.MemberLength(m)), dead, live, t.most, t.least))
	}
	g := c.part.Group("Hangers")
	g.Add("hanger.force", check.Worst().Demand)
	g.Add("hanger.resistance", resistance)
	c.part.Add(check)
	c.part.Tables = append(c.part.Tables, table)
	c.part.Provide("Hanger diameter", sheet.Cell{Value: a.rodArea.Step().Inputs[0]})
}

// checkPosts takes each post as a pin-ended column.
func (a *Arch) checkPosts(c *checker) {
	check := sheet.Check{ID: "post", Title: "Posts: buckling resistance", Placed: true}
	class := sheet.Check{ID: "post.class", Title: "Posts: plates yield before they buckle"}
	for _, m := range a.withRole(Post) {
		force := c.compression(c.effectAt(frame.Axial, a.Place(m, Station{})))
		r := c.rules.Resist(a.post, force)
		euler := sheet.Calc("Euler load", "N_cr = π^2*E*I/l^2", unit.Force, "", modulus(), a.post.Inertia, length("Length of "+m.Name, "l", a.MemberLength(m)))
		resistance := c.rules.Buckle(r, euler).Resistance
		check.Clause, check.Cases = resistance.Step().Clause, append(check.Cases, sheet.Case{X: m.Breaks[0], Demand: force, Capacity: resistance})
		class.Clause, class.Cases = r.Class.Step().Clause, []sheet.Case{{Demand: a.post.FlangeRatio, Capacity: r.FlangeLimit}}
	}
	if check.Cases != nil {
		c.part.Add(class)
		c.part.Add(check)
	}
}

func (a *Arch) checkSpringing(c *checker) {
	g, foot := c.part.Group("Foundations"), a.feet[0][1]
	thrust := c.reaction("Thrust", "H", frame.Reaction{Right: 1}, foot)
	dead, live := c.parts(thrust, 1)
	g.Add("thrust.dead", dead)
	g.Add("thrust.traffic", live)
	across := g.Add("thrust", titled("Design thrust of one rib", c.ultimate(thrust, 1)))
	g.Add("springing.vertical", titled("Design vertical force at a springing", c.ultimate(c.reaction("Vertical force", "V", frame.Reaction{Up: 1}, foot), 1)))
	if a.in.Type == design.FixedArch {
		g.Add("springing.moment", c.magnitude("First-order design moment at a springing", c.effectAt(frame.Moment, a.Place(a.ribMember, Station{}))))
	}
	up := g.Add("piles.vertical", c.onFoundation(a.feet[0]))
	g.Add("piles.rake", sheet.Calc("Rake of the piles from the vertical", "β = atan(H/V)", unit.Angle, "", across.As("H"), up.As("V")))
	c.checkPiles(a.in.Piles, sheet.Calc("Design force on the piles", "F_Ed = sqrt(H^2 + V^2)", unit.Force, "", across.As("H"), up.As("V")))
}
