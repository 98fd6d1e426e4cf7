package pretensioned

import (
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// shearing is a station with stirrups.
type shearing struct {
	*station
	web girders.Web
	girders.ShearResistance
	joint    InterfaceShear
	provided sheet.Value // stirrup area per length
}

// face is the distance of the inner edge of the bearing from its centre.
func (m *model) face() float64 { return min(m.Input.Details.Seat/2, m.Layout.Span.V/8) }

// critical is the section one depth for shear from the face of the support.
// Spread loads nearer than that go straight into the bearing. A concentrated load there moves the section to itself.
func (b *member) critical() *station {
	x := b.face() + 0.72*b.Overall.V
	for range 3 {
		f := b.bendBy(girders.Place(min(x, b.Layout.Span.V/4)), b.byBlock())
		x = b.face() + b.rules.ShearDepth(f.depth, f.block, b.Overall).V
	}
	for _, force := range b.loads.Dead.Forces() {
		if force > b.face()+slack {
			x = min(x, force)
		}
	}
	return b.stationAt(min(x, b.Layout.Span.V/4))
}

func (b *member) webAt(s *station) girders.Web {
	f := b.bend(s)
	share := sheet.Found("Part of the strands that is developed", "r", f.developed, unit.Number, s.place,
		f.lengths[bondedLength]).
		Because("The force that bond allows here, over that of fully developed strands.")
	area := calc.Area("Developed area of the strands",
		"A_pd = r*A_ps",
		share, f.area)
	return girders.Web{
		Concrete: b.Concrete, Width: b.WebWidth, Height: b.Overall, SteelDepth: f.depth,
		Depth: b.rules.ShearDepth(f.depth, f.block, b.Overall),
		TensionArea: sheet.Found("Concrete on the tension side", "A_ct", b.shape.Between(0, b.Overall.V/2).Area,
			unit.Area, b.Overall).
			Because("The girder below half the whole depth."),
		Stiffness: calc.Force("Stiffness of the tension steel",
			"EA = E_p*A_pd",
			b.Strand.Modulus, area),
		StrandArea: area, StrandStrength: b.Strand.Strength,
		Prestress: calc.Stress("Mean compression from prestress",
			"f_pc = A_ps*f_pe/A",
			s.strandArea, b.Effective, b.Section.Area),
		VerticalPrestress: b.verticalPrestress(s), Moment: s.moment, Shear: s.shear,
		Debonded: slices.ContainsFunc(b.rows, func(r row) bool { return debonded(r) && s.z < r.debond+slack }),
	}
}

func (b *member) verticalPrestress(s *station) sheet.Value {
	const title = "Vertical part of the prestress"
	var count, rise float64
	for _, r := range b.rows {
		if r.harped() && s.z < b.harp-slack {
			n := float64(r.count) * b.transferred(r, s.z)
			count, rise = count+n, rise+n*(r.end-r.height)
		}
	}
	if count == 0 {
		return sheet.Given(title, "V_p", 0, unit.Force).Because("The strands are level here.")
	}
	slope := calc.Angle("Slope of the harped strands",
		"ψ = atan(r_h/a_h)",
		sheet.Found("Mean rise of the harped strands", "r_h", rise/count, unit.Size).
			Because("From the harp point to the end."),
		sheet.Given("Harp point", "a_h", b.harp, unit.Length))
	acting := sheet.Found("Harped strands acting", "N_h", count, unit.Number, s.place, b.TransferLength).
		Because("Within the transfer length they count in part.")
	return calc.Force(title,
		"V_p = N_h*A_p*f_pe*sin(ψ)",
		acting, b.Strand.Area, b.Effective, slope)
}

func (b *member) shearWith(s *station, web girders.Web, area, spacing float64) *shearing {
	web.Stirrups = girders.Stirrups{
		Area: sheet.Given("Area of a stirrup's legs", "A_v", area, unit.Area), Yield: b.BarYield,
		Spacing: sheet.Given("Stirrup spacing", "s", spacing, unit.Size),
	}
	return &shearing{
		station: s, web: web, ShearResistance: b.rules.Shear(web), joint: b.rules.Interface(b.Girder, web),
		provided: calc.AreaPerWidth("Stirrups provided",
			"a_v = A_v/s",
			web.Stirrups.Area, web.Stirrups.Spacing),
	}
}

// sheared gives the stations from the critical one to midspan. The critical one stands for all before it.
func (b *member) sheared(critical *station, stirrups design.Stirrups) (all []*shearing) {
	for _, s := range b.stations {
		from := s.z
		if s == critical {
			from = 0
		}
		if s.x >= critical.x {
			all = append(all,
				b.shearWith(s, b.webAt(s), stirrups.Area, girders.WidestSpacing(stirrups.Zones, from, s.z)))
		}
	}
	return all
}

// tieCap is the force that the greatest moment needs on its own. With the load on top of the girder, no tie need be stronger.
func (b *member) tieCap() sheet.Value {
	peak := b.midspan()
	for _, s := range b.stations {
		if s.moment.V > peak.moment.V {
			peak = s
		}
	}
	f := b.bend(peak)
	return calc.Force("Force for the greatest moment alone",
		"T_max = T*M_u/max(M_r, 1[kN*m])",
		f.force, peak.moment.As("M_u"), f.moment.As("M_r"))
}

func (v *shearing) cappedTie(most sheet.Value) sheet.Value {
	if !v.Tie.IsSet() || v.Tie.V <= most.V {
		return v.Tie
	}
	return calc.Force("Longitudinal tie force, capped",
		"T = min(T_v, T_max)",
		v.Tie.As("T_v"), most).Under(v.Tie.Step().Clause).
		Because("With the load on top of the girder, the tie need not exceed that of the greatest moment acting alone.")
}

// shearChecks are made at every section from the critical one on.
var shearChecks = [...]struct {
	id, title string
	sides     func(v *shearing) (demand, capacity sheet.Value)
}{
	{"shear", "Shear resistance", func(v *shearing) (_, _ sheet.Value) { return v.shear, v.Resistance }},
	{"shear.crushing", "Crushing of the web", func(v *shearing) (_, _ sheet.Value) { return v.shear, v.Crushing }},
	{"shear.minimum", "Least stirrups", func(v *shearing) (_, _ sheet.Value) { return v.MinArea, v.provided }},
	{"shear.spacing", "Stirrup spacing", func(v *shearing) (_, _ sheet.Value) {
		return v.web.Stirrups.Spacing, v.MaxSpacing
	}},
	{"interface", "Shear between girder and deck", func(v *shearing) (_, _ sheet.Value) {
		return v.joint.Demand, v.joint.Resistance
	}},
	{"interface.minimum", "Least steel into the deck", func(v *shearing) (_, _ sheet.Value) {
		return v.joint.Min, v.provided
	}},
	{"interface.spacing", "Spacing of the steel into the deck", func(v *shearing) (_, _ sheet.Value) {
		return v.web.Stirrups.Spacing, v.joint.MaxSpacing
	}},
}

func (b *member) checkShear(part *sheet.Part, all []*shearing, endBars float64) {
	add := func(id, title string, sides func(*shearing) (_, _ sheet.Value)) {
		c := sheet.Check{ID: id, Title: title}
		for _, v := range all {
			if demand, capacity := sides(v); demand.IsSet() && capacity.IsSet() {
				c.Cases = append(c.Cases, sheet.Case{X: v.x, Demand: demand, Capacity: capacity})
			}
		}
		b.addPlaced(part, c)
	}
	for _, c := range shearChecks {
		add(c.id, c.title, c.sides)
	}
	most := b.tieCap()
	add("tie", "Longitudinal tie", func(v *shearing) (_, _ sheet.Value) { return v.cappedTie(most), v.bending.force })
	if first := all[0]; first.EndTie.IsSet() {
		require(part, "tie.bearing", "Longitudinal tie at the bearing", first.EndTie,
			b.anchoredAtBearing(first, endBars))
	}
}

// anchoredAtBearing is the force in the steel where a crack from the inner edge of the bearing crosses it.
func (b *member) anchoredAtBearing(v *shearing, endBars float64) sheet.Value {
	edge, run := b.projection.V+b.face(), 0.0
	if v.Angle.IsSet() {
		run = 1 / math.Tan(v.Angle.V)
	}
	var force float64
	for _, r := range b.inTension(max(edge, 2*slack)) {
		force += float64(r.count) * b.Strand.Area.V * b.anchored(v.bending, r, edge+run*b.heightAt(r, edge))
	}
	strands := sheet.Found("Force anchored in the strands", "T_p", force, unit.Force, b.Effective, b.ultimateTransfer(),
		v.Angle, b.projection).
		Because("What bond allows in each row on the tension side, where a crack from the inner edge of the bearing " +
			"crosses it.")
	formula := "T_r = φ_p*T_p + φ_s*A_s*f_y"
	if !b.BarFactor.IsSet() {
		formula = "T_r = φ_p*T_p + A_s*f_y"
	}
	return calc.Force("Tie anchored at the bearing",
		b.factored(formula),
		b.StrandFactor.As("φ_p"), strands, b.BarFactor.As("φ_s"),
		sheet.Given("Bars anchored at the bearing", "A_s", endBars, unit.Area), b.BarYield)
}

func (b *member) listShear(v *shearing) {
	x := sheet.Found("Critical section from the bearing", "x", v.x, unit.Length, v.web.Depth).
		Because("One depth for shear from the inner edge of the bearing, and no farther than a concentrated load or " +
			"a quarter of the span.")
	if v.EndRegion != "" {
		b.part.Warn(v.EndRegion)
		b.part.Omit("The strut-and-tie model of the ends.")
	}
	list(b.part.Group("Shear at the critical section"), as("critical.x", x), as("critical.shear.ultimate", v.shear),
		as("critical.shear.depth", v.web.Depth),
		as("critical.shear.prestress", v.web.VerticalPrestress), as("critical.shear.strain", v.Strain),
		as("critical.shear.beta", v.Beta), as("critical.shear.angle", v.Angle),
		as("critical.shear.concrete", v.Concrete), as("critical.shear.steel", v.Steel),
		as("critical.shear.resistance", v.Resistance), as("critical.shear.needed", v.RequiredArea))
}
