package posttensioned

import (
	"math"

	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// cycle is the range of a moment or a shear under frequent traffic, with all else at its worst in one sense.
// The first is the frequent combination itself.
func (g *girder) cycle(e *effects, sense face) (from, to sheet.Value) {
	other := &e.actions[sense.opposite()]
	a := Actions{Permanent: e.combined[sense].QuasiPermanent, Axles: other.Axles, Uniform: other.Uniform}
	return e.combined[sense].Frequent, g.rules.Combine(a, sense.opposite().sense()).Frequent
}

// barRange is the greatest range of stress in the bars, among the places where frequent tension at a face peaks.
func (g *girder) barRange() (x, most float64) {
	stresses := make([]float64, len(g.stations))
	for _, f := range faces {
		for i, at := range g.stations {
			_, stresses[i] = g.worstState(at, f, Frequent)
		}
		for i, at := range g.stations {
			if stresses[i] <= 0 || stresses[i] < max(stresses[max(i-1, 0)], stresses[min(i+1, len(stresses)-1)]) {
				continue
			}
			g.meter.Pulse()
			s, _ := g.worstState(at, f, Frequent)
			from, to := g.cycle(&at.moment, f)
			if v := g.crackUnder(at, f, from, s).barStress().V - g.crackUnder(at, f, to, s).barStress().V; v > most {
				x, most = at.x, v
			}
		}
	}
	return x, most
}

// webTension is the principal tension at the centroid under frequent shear, with the lower final prestress.
func (g *girder) webTension(at *station) float64 {
	force := g.code.Lower.V * at.prestress[final].force.V
	relief := force*math.Sin(math.Atan(at.slope.V)) + g.code.Lower.V*g.restraints[final][at.span].shear.V
	shear := max(math.Abs(at.shear.in(Frequent, bottom).V+relief), math.Abs(at.shear.in(Frequent, top).V+relief))
	// I/S is about 0.75 h in a flanged section.
	stress, half := shear/(at.inShear.NetWidth.V*0.75*g.dims.depth.V), force/at.gross.area.V/2
	return math.Hypot(half, stress) - half
}

// screenFatigue applies the code's simple rule for bars, and keeps the links idle. A girder that misses either needs a calculation of the damage.
func (g *girder) screenFatigue(part *sheet.Part) {
	barLimit := g.code.FatigueRange.V
	show := func(stress float64) string { return g.design.Units.Format(stress, unit.Stress) }
	const lead = "Fatigue by damage. Under frequent load "
	x, stressRange := g.barRange()
	switch web := g.greatest(g.webTension); {
	case stressRange > barLimit:
		part.MayGovern("fatigue", lead+"the stress in the bars ranges over "+show(stressRange)+" at "+g.metres(x)+
			", and the simple rule allows "+show(barLimit)+".")
	case g.webTension(web) > g.code.Fctm.V*lowerTensile:
		part.MayGovern("fatigue", lead+"a principal tension of "+show(g.webTension(web))+" at "+g.metres(web.x)+
			" may crack the web and load its links.")
	default:
		part.Omit(lead + "the bars meet the simple rule and the webs do not crack. Concrete in compression is " +
			"taken to endure road traffic within its limits on stress.")
	}
}

// lowerTensile is the 5 % fractile of the tensile strength over its mean.
const lowerTensile = 0.7
