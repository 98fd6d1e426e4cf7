package barrier

import (
	"math"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/mechanics/rc"
	"github.com/spanwise/spanwise/engine/unit"
)

// overhangSteel is roughly the steel in the overhang over that in the hairpins at an end:
// its bars have half the lever arm and twice the length.
const overhangSteel = 4

// Size chooses the lightest bars that stop the impact. The steel that
// the overhang will need, to be stronger than the wall, counts with them.
func Size(d *design.Design, rules Rules, pause func()) (design.Document, error) {
	s := newSection(d.Barrier)
	var inUse design.BarSize
	if s.in.Vertical != nil {
		inUse = s.in.Vertical.Size
	}
	stock := rc.NewStock(s.in.Family, inUse, d)
	sizes := stock.Sizes(9.6*unit.Millimetre, 26*unit.Millimetre)
	verticals := stock.Spaced(sizes, 100*unit.Millimetre, 305*unit.Millimetre, 2)
	impact := rules.Impact(s.in.TestLevel)

	// lightest gives the first bars that pass, or else the strongest.
	lightest := func(horizontal design.CountedBars, atJoint bool) (best design.SpacedBars, passes bool) {
		strongest := 0.0
		for _, vertical := range verticals {
			if !s.fits(vertical.Size, horizontal.Size) {
				continue
			}
			z := s.zone(rules, impact, vertical, horizontal, atJoint)
			if z.passes(impact) {
				return vertical, true
			}
			if z.weakest() > strongest {
				best, strongest = vertical, z.weakest()
			}
		}
		return best, false
	}

	doc, least := d.Document(), math.Inf(1)
	fewest := rc.CountOver(s.in.Height-2*s.in.Cover, 305*unit.Millimetre)
	for _, size := range sizes {
		for count := fewest; count <= 2*fewest; count++ {
			pause()
			horizontal := design.CountedBars{Size: size, Count: count}
			inner, innerPasses := lightest(horizontal, false)
			end, endPasses := lightest(horizontal, true)
			if inner.Size == "" {
				continue
			}
			steel := float64(count)*size.Area()/s.in.Height + inner.Size.Area()/inner.Spacing +
				overhangSteel*end.Size.Area()/end.Spacing
			if !innerPasses || !endPasses {
				steel = 1 / steel // after every choice that passes, and the heaviest first
			}
			if steel < least {
				least = steel
				doc = rc.SetCounted(stock.SetSpaced(doc, "barrier.vertical", &inner), "barrier.horizontal", horizontal)
				if doc = doc.Remove("barrier.end_vertical"); end != inner {
					doc = stock.SetSpaced(doc, "barrier.end_vertical", &end)
				}
			}
		}
	}
	if math.IsInf(least, 1) {
		return doc, errTooThin()
	}
	return doc, nil
}
