package posttensioned

import (
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func (g *girder) remark(part, tendon *sheet.Part) {
	d, deck, girders := g.design, g.design.Deck, g.design.Girders
	when := func(holds bool, say func(string), text string) {
		if holds {
			say(text)
		}
	}
	g.warnOfConflict(part)
	part.Assume("The whole bridge is cast on falsework and stressed in one stage. " +
		"Every web takes an equal share of the permanent load.")
	part.Assume("The force acts on the gross section and bending on the effective flanges. " +
		"Ducts and steel are neither deducted nor transformed.")
	part.Assume("Service checks take the worse of the upper prestress before its long-term losses and the lower " +
		"prestress after them. The tendon's own stress takes the mean force after them.")
	when(g.dims.isBox(), part.Assume,
		"The box bends as one section. The torque of the traffic adds to the shear in an outer web and to the "+
			"reaction under it.")
	when(
		!g.dims.isBox() && girders.Count > 1,
		part.Assume,
		"Traffic is shared by the lever rule, and the web with the greatest share stands for all. The webs need no torsion for that, and none is checked.",
	)
	when(g.dims.widening.IsSet() && !g.input.Section.Widening.Stiffens, part.Assume,
		"The analysis takes the stiffness of the span throughout. The widenings add weight and strength.")
	when(len(d.Beam.EI) > 0, part.Assume, "Moments and deflections use the beam's own EI, as that of one web.")
	when(slices.ContainsFunc(g.beam.Model().Supports, func(s beam.Support) bool {
		return s.Kind == beam.Fixed || s.Kind == beam.Spring
	}),
		part.Assume, "Each fixed or spring support holds one web, and lets the girder shorten freely.")
	when(deck.Concrete.Fc != girders.Concrete.Fc, part.Warn,
		"The deck and the webs are one section, so the weaker concrete is used for both: "+g.code.Fck.Format(d.Units)+
			".")
	when(deck.Haunch > 0, part.Warn,
		"The haunch is not used: the depth of the section runs from the soffit to the top of the deck.")
	when(deck.Skew > 0, part.Warn, "The skew is not allowed for: the supports are taken as square.")
	when(girders.Shape != "" || girders.Outline != nil, part.Warn,
		"The precast shape is not used: a post-tensioned girder has its own section.")
	when(girders.Stirrups.Zones != nil, part.Warn,
		"The stirrups are not used: a post-tensioned girder has its own links.")
	when(girders.Loading.Slab == "tributary" && girders.Count > 2 &&
		math.Abs(deck.Width-float64(girders.Count)*girders.Spacing) > 0.2*girders.Spacing, part.Warn,
		"The overhangs are far from half the spacing, so some webs may carry more than their equal share of the "+
			"permanent load.")
	when(g.loads.barriers.V == 0, part.Assume, "The deck has no barriers, so no weight is taken for them.")
	when(girders.Loading.Surfacing != "equal" || girders.Loading.Barriers != "equal", part.Warn,
		"Surfacing and barriers are shared equally between post-tensioned webs, whatever sharing is chosen.")
	g.remarkOnActions(part)
	g.rules.Remark(part)
	tendon.Assume("The tendons of a web follow one profile as a group, are stressed one after another, and are " +
		"then grouted.")
	tendon.Assume("The concrete has reached " + g.code.TransferFck.Format(d.Units) + " before it is stressed.")
	tendon.Assume("Friction is μ(θ + kx), with k as an angle per length.")
	tendon.Assume("The ducts fan out to a grid of anchorages about the tendons' centre. Neither the bars against " +
		"bursting nor an end block are in the quantities.")
}

func (g *girder) remarkOnActions(part *sheet.Part) {
	show := g.design.Units.Format
	if g.loads.variation.V > 0 {
		part.Assume("The surfacing weighs " + show(g.input.Actions.SurfacingVariation, unit.Percent) +
			" more or less than its nominal thickness gives, whichever is worse. Creep and deflection take the " +
			"nominal weight.")
	}
	if im := &g.imposed; im.hogged != nil {
		part.Assume("The top is " + im.topWarmer.Format(g.design.Units) + " warmer or " +
			im.bottomWarmer.Format(g.design.Units) + " colder than the soffit, in every combination but that at " +
			"transfer. The uncracked girder resists it, at the ultimate limit state too.")
	}
	if g.imposed.settlement.IsSet() {
		relief := "with no relief from creep."
		if g.settlesSlowly() {
			relief = "so slowly that creep relieves it."
		}
		part.Assume("One support at a time settles, after transfer and wherever that adds, " + relief)
	}
	if sidewalk := g.loads.sidewalk; sidewalk != nil {
		part.Assume("Each sidewalk is " + sidewalk.Width.Format(g.design.Units) + " wide, and carries people with " +
			"the road traffic or a crowd alone. Unless it is protected, an axle may mount it.")
	}
	if g.needsTorsion() {
		part.Assume("Every support holds the girder against twist, and the outer links are closed. The tension " +
			"that torsion adds along the girder is given to the top and the bottom steel.")
	}
	if g.dims.isBox() {
		part.Omit("The transverse bars of the bottom slab, which the design and the quantities leave out. You must " +
			"provide " + g.slabSteel(bottom).Format(g.design.Units) + " for its shear, in both faces together, " +
			"beyond the bars for its own weight. A pass holds only with them.")
	}
}

// warnOfConflict names the limits in the way at the most overstressed section that has no feasible region.
func (g *girder) warnOfConflict(part *sheet.Part) {
	var worst *station
	most := 0.0
	for _, at := range g.stations {
		g.meter.Pulse()
		if _, overstress := g.worstLimit(g.limits, at); overstress > most && g.region(g.limits, at) == nil {
			worst, most = at, overstress
		}
	}
	if worst != nil {
		part.Warn("At " + g.metres(worst.x) +
			" there is no feasible prestress with the present secondary moment and losses: " + g.conflict(worst) + ".")
	}
}
