package abutment

import (
	"math"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/unit"
)

// Size chooses the narrowest base that passes, and of those the one with most to spare; or else the nearest miss.
func Size(b *bridge.Bridge, rules Rules, pause func()) (design.Document, error) {
	doc := b.Design.Document()
	if rules == nil {
		return doc, nil
	}
	w, err := newWall(b, rules)
	if err != nil {
		return design.Document{}, err
	}
	// About 25 steps to the height keep the search short. A low wall still carries the whole bridge, so it has a longer reach.
	const longest = 20
	step := max(math.Round(w.input.Height/2.5), 2) / 10
	units := b.Design.Units
	if units == unit.US {
		step = math.Round(2*step/unit.Foot) * unit.Foot / 2
	}
	most := int(min(max(2*w.input.Height, 8), longest) / step)
	var best *shape
	least := math.Inf(1)
	for steps := 0; steps <= 3*most/2 && least > 1; steps++ {
		for toe := max(steps-most, 0); toe <= min(steps, most/2); toe++ {
			pause()
			s := w.shape.withBase(float64(toe)*step, float64(steps-toe)*step)
			if ratio := w.worstRatio(s, least); ratio < least {
				best, least = s, ratio
			}
		}
	}
	// The given base may lie between those that were tried.
	if base := w.input.Base; base.Toe != nil && base.Heel != nil {
		own := w.shape.withBase(*base.Toe, *base.Heel)
		if ratio := w.worstRatio(own, math.Inf(1)); ratio <= 1 && own.width.V <= best.width.V ||
			least > 1 && ratio <= least {
			return doc, nil
		}
	}
	return doc.Set("abutment.base.toe", units.Text(best.toe.V, unit.Length)).Set("abutment.base.heel",
		units.Text(best.heel.V, unit.Length)), nil
}
