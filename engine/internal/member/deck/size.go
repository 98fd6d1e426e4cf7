package deck

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/mechanics/rc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// Size chooses, for each layer in turn, the lightest bars that pass its
// checks, or else the lightest of those that fail the fewest.
func Size(b *bridge.Bridge, rules Rules, pause func()) (design.Document, error) {
	doc := b.Design.Document()
	if uncovered(b) != "" {
		return doc, nil
	}
	a, err := analyse(b, rules)
	if err != nil {
		return doc, err
	}
	stock := a.Stock
	// Bars under 11 mm bend underfoot before the concrete is placed.
	sizes := stock.Sizes(11*unit.Millimetre, 26*unit.Millimetre)
	const closest, widest = 100 * unit.Millimetre, 305 * unit.Millimetre
	stocked := stock.Spaced(sizes, closest, widest, 1)
	lightest := &stocked[0]
	steel := bars{lightest, lightest, nil, lightest, lightest}
	if needed := a.needed(steel); needed > a.Thickness.V {
		return doc, a.tooThin(needed)
	}
	for l := range layerCount {
		pause()
		candidates := stocked
		if l == overhang {
			candidates = between(*steel[top], sizes)
		}
		steel[l] = a.choose(l, steel, candidates)
		doc = stock.SetSpaced(doc, l.path(), steel[l])
	}
	return doc, nil
}

// between lists bars that fall evenly between the top bars, the lightest first.
func between(main design.SpacedBars, sizes []design.BarSize) (all []design.SpacedBars) {
	for _, size := range sizes {
		for _, times := range [...]float64{2, 1, 0.5} {
			all = append(all, design.SpacedBars{Size: size, Spacing: times * main.Spacing})
		}
	}
	rc.SortByArea(all)
	return all
}

func (a *analysis) choose(l layer, steel bars, candidates []design.SpacedBars) *design.SpacedBars {
	best, fewest := steel[l], a.failures(l, steel)
	for i := 0; i < len(candidates) && fewest > 0; i++ {
		if steel[l] = &candidates[i]; a.needed(steel) > a.Thickness.V {
			continue
		}
		if failed := a.failures(l, steel); failed < fewest {
			best, fewest = steel[l], failed
		}
	}
	return best
}

func (a *analysis) failures(l layer, steel bars) (count int) {
	trial, slabs := &sheet.Part{}, a.slabs(steel)
	a.verify(trial, l, slabs)
	widest, closest := a.spacings(l, slabs[l])
	trial.RequireCases("spacing", "", widest, closest)
	for _, c := range trial.Checks {
		if c.Status() == sheet.Fail {
			count++
		}
	}
	return count
}
