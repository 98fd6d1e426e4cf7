package stayed

import (
	"math"
	"slices"
	"sort"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/member/steelfloor"
	"github.com/spanwise/spanwise/engine/sheet"
)

// Size chooses the strands and the pylons' bars, and enlarges the steel sections that fail. Where
// no bars are enough, it stiffens the stays, up to four times their need, so that the pylons bend less.
func Size(above *bridge.Bridge, rules Rules, concreteModulus sheet.Value, pause func()) (design.Document, error) {
	const strandsPath, anchorPath, barsPath, stiffest = "stayed.stays.strands", "stayed.stays.anchor_strands", "stayed.pylon.bars", 4
	start := above.Design.Document().Set(strandsPath, "31").Set(anchorPath, "31").Set(barsPath, "100")
	return steelfloor.Iterate(above, start, pause, func(r *steelfloor.Revision) error {
		s, err := New(r.Bridge, concreteModulus)
		if err != nil {
			return err
		}
		if err := s.Check(s.Describe(r.Bridge), r.Design, rules); err != nil {
			return err
		}
		bars, enough := s.barsNeeded(r.Sheet)
		r.SetCount(barsPath, 0, bars)
		for i, now := range [...]int{*s.in.Stays.Strands, *s.in.Stays.AnchorStrands} {
			strands := s.strandsNeeded(r.Sheet, i == 1)
			if !enough && r.Round >= steelfloor.FreeRounds {
				strands = max(strands, min(now+now/4+1, stiffest*strands))
			}
			r.SetCount([...]string{strandsPath, anchorPath}[i], now, strands)
		}
		if r.Round >= steelfloor.FreeRounds-1 || r.Next.YAML() == r.Design.Document().YAML() {
			r.GrowFloor("stayed", s.in.Floor)
		}
		return nil
	})
}

func (s *Stayed) strandsNeeded(checked *sheet.Sheet, anchor bool) int {
	needed := 1
	for _, id := range [...]string{"stayed.cable", "stayed.cable.service"} {
		check, _ := checked.Check(id)
		for i, at := range check.Cases {
			if s.stays[i].anchor == anchor {
				needed = max(needed, int(math.Ceil(check.Ratio(at)*s.stays[i].area.V/s.in.Stays.StrandArea)))
			}
		}
	}
	return needed
}

// barsNeeded counts in fours, up to the most that the code allows. It gives no fewer
// than are ample, because fewer would soften the pylon and so raise the demand again.
func (s *Stayed) barsNeeded(checked *sheet.Sheet) (bars int, enough bool) {
	const fewestFours = 2
	least, _ := checked.Check("stayed.pylon.bars.minimum")
	most, _ := checked.Check("stayed.pylon.bars.maximum")
	four, trial := 4*s.in.Pylon.Bar.Area(), s.section
	passes := func(fours int) bool {
		trial.bars = four * float64(fours)
		return trial.bars >= max(least.Worst().Demand.V, trial.AmpleBars*s.leg.area.V) &&
			!slices.ContainsFunc(s.demands, func(p figure.Point) bool {
				return p.X > trial.resistance(p.Y)
			})
	}
	fours := max(sort.Search(int(most.Worst().Capacity.V/four), passes), fewestFours)
	return 4 * fours, passes(fours)
}
