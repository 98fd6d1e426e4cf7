package deck

import (
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/mechanics/rc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// collision is what a barrier puts on one section of the slab.
type collision struct{ moment, tension, permanent sheet.Value }

// impact is what a barrier puts on the slab at its foot, over a length.
type impact struct{ moment, tension, length, sides sheet.Value }

// collide follows the barrier's forces from its foot, over the outer girder, to the end of the added bars.
func (a *analysis) collide() {
	wall := a.barrier
	if wall == nil || !wall.Moment.IsSet() {
		return
	}
	foot := a.moments(station{y: min(wall.Base.V, a.Width.V/2), sign: -1, region: Cantilever})
	bay := a.moments(station{y: max(a.addedLength(), foot.y), sign: -1, region: Hogging})
	var outer []collision
	for _, hit := range [...]impact{
		{
			a.underCurb(wall.Moment, wall.Tension), wall.Tension, wall.Length,
			sheet.Given("Sides to which it spreads, away from a joint", "n", 2, unit.Number),
		},
		{
			a.underCurb(wall.EndMoment, wall.EndTension), wall.EndTension, wall.EndLength,
			sheet.Given("Sides to which it spreads, at a joint", "n", 1, unit.Number),
		},
	} {
		outer = append(outer, collision{hit.moment, hit.tension, foot.permanent})
		for _, e := range a.overhang {
			if e.y > foot.y {
				outer = append(outer, a.spreadTo(e, hit))
			}
		}
		a.collisions[top] = append(a.collisions[top], a.spreadTo(bay, hit))
	}
	if root := a.overhang[0]; root.y > wall.Centroid.V {
		outer = append(outer, collision{
			moment: calc.MomentPerWidth("Moment from a vehicle lying on the barrier",
				"M_ct = q_v*(y - x_b)",
				wall.Vertical.As("q_v"), root.position, wall.Centroid.As("x_b")),
			tension: sheet.Given("Tension with the vertical force", "T", 0, unit.LineLoad), permanent: root.permanent,
		})
	}
	a.collisions[overhang] = outer
}

func (a *analysis) underCurb(moment, tension sheet.Value) sheet.Value {
	if a.Design.Deck.Curb == 0 {
		return moment
	}
	return calc.MomentPerWidth("Collision moment under the curb",
		"M_ct = M + T*h_curb",
		moment.As("M"), tension.As("T"), sheet.Given("Curb height", "h_curb", a.Design.Deck.Curb, unit.Size))
}

// spreadTo carries an impact to a section inside the barrier.
func (a *analysis) spreadTo(e effects, hit impact) collision {
	wall := a.barrier
	length := hit.length.As("L_c")
	spread := calc.Length("Spread of the collision on each side",
		"Δ = (y - b_0)*tan(30[deg])",
		e.position, wall.Base.As("b_0"))
	carried := 1.0
	if e.y > a.girder(0) { // a load on the edge is a known moment at the outer girder
		edge, err := a.beam.Solve(beam.Loads{Points: []beam.PointLoad{{Force: 1}}})
		if a.note(err); err == nil {
			carried = max(-edge.Moment(e.y, beam.Right)/a.Overhang.V, 0)
		}
	}
	share := sheet.Found("Part of the overhang's moment that reaches the section", "k", carried, unit.Number,
		e.position, a.Spacing, a.Overhang).
		Because("All of it in the overhang; inside the outer girder it falls as in the continuous strip.")
	return collision{
		moment: calc.MomentPerWidth("Collision moment at the section",
			"M_ct = k*M*L_c/(L_c + n*Δ)",
			share, hit.moment.As("M"), length, hit.sides, spread),
		tension: calc.LineLoad("Collision tension at the section",
			"T = T_0*(L_c + n*H)/(L_c + n*H + n*Δ)",
			hit.tension.As("T_0"), length, hit.sides, wall.Height.As("H"), spread),
		permanent: e.permanent,
	}
}

func (a *analysis) verifyCollision(part *sheet.Part, l layer, id, where string, s rc.Slab) {
	rules, covered := a.rules.(CollisionRules)
	if !covered || a.collisions[l] == nil {
		return
	}
	var cases []sheet.Case
	for _, c := range a.collisions[l] {
		cases = append(cases, rules.Collision(s, c.moment, c.tension, c.permanent))
	}
	part.RequireCases(id, "Collision "+where, cases...)
	group, governing := part.Group("Collision "+where), sheet.Check{Cases: cases}.Worst()
	group.Add(id+".moment", governing.Demand)
	group.Add(id+".resistance", governing.Capacity)
}
