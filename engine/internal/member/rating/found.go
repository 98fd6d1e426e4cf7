package rating

import (
	"cmp"
	"github.com/spanwise/spanwise/engine/progress"
	"slices"
	"strconv"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
	"github.com/spanwise/spanwise/internal/order"
)

const wearPath = "rating.deterioration."

// asFound calculates the girders with some deterioration, on a sheet of their own.
func (r *rater) asFound(wear design.Deterioration, meter *progress.Meter) (*bridge.Bridge, error) {
	if r.noStirrups {
		wear.StirrupLoss = 1
	}
	if wear == (design.Deterioration{}) {
		return r.built, nil
	}
	found := r.copied()
	found.Meter = meter
	d, deck, g := found.Design, found.Design.Deck, found.Design.Girders

	const thinnest = 40 * unit.Millimetre
	if deck.Thickness -= wear.DeckLoss; deck.Thickness < thinnest-1e-9 {
		return nil,
			design.Refuse(wearPath+"deck_loss",
				"at least "+d.Units.Format(thinnest, unit.Size)+" of the deck must be left to act with the girders")
	}
	g.Loading.Sacrificial += wear.DeckLoss
	if deck.Reinforcement != nil { // what is lost uses up the allowance for wear
		bars := *deck.Reinforcement
		bars.Wear = max(bars.Wear-wear.DeckLoss, 0)
		deck.Reinforcement = &bars
	}
	measured(&deck.Concrete.Fc, wear.DeckFc)
	measured(&g.Concrete.Fc, wear.GirderFc)
	// One sample cannot show that stirrups of a lower grade are as strong as the main bars.
	lowerGrade := g.Reinforced != nil && d.Document().Has("girders.stirrups.fy") && g.Stirrups.Fy < g.Reinforced.Fy
	given := g.Stirrups.Fy
	if measured(&g.Stirrups.Fy, wear.SteelFy); lowerGrade {
		g.Stirrups.Fy = min(g.Stirrups.Fy, given)
	}
	age := r.ageTees
	if g.Pretensioning != nil {
		age = r.ageStrands
	}
	if err := age(found, wear); err != nil {
		return nil, err
	}
	return found, r.girders(found)
}

// copied is the bridge before its girders are calculated, with a deck and girders that may be changed.
func (r *rater) copied() *bridge.Bridge {
	d, deck, g := *r.built.Design, *r.built.Design.Deck, *r.built.Design.Girders
	d.Deck, d.Girders = &deck, &g
	return &bridge.Bridge{Design: &d, Sheet: &sheet.Sheet{}, Meter: r.built.Meter.Here(), Barrier: r.built.Barrier}
}

func measured(field, value *float64) {
	if value != nil {
		*field = *value
	}
}

func (r *rater) ageTees(found *bridge.Bridge, wear design.Deterioration) error {
	switch {
	case wear.LostStrands > 0:
		return design.Refuse(wearPath+"lost_strands", "these girders have no strands: give the lost area of their bars")
	case wear.StrandFpu != nil:
		return design.Refuse(wearPath+"strand_fpu", "these girders have no strands")
	}
	tees, built := *found.Design.Girders.Reinforced, r.built.Superstructure
	depth := built.Depth.V - wear.DeckLoss
	tees.Depth, tees.Web = &depth, &built.WebWidth.V
	measured(&tees.Fy, wear.SteelFy)
	found.Design.Girders.Reinforced = &tees
	found.Corrosion = bridge.Corrosion{Bars: wear.BarLoss, Stirrups: wear.StirrupLoss}
	return nil
}

func (r *rater) ageStrands(found *bridge.Bridge, wear design.Deterioration) error {
	g := found.Design.Girders
	p := *g.Pretensioning
	switch count := strandCount(&p); {
	case wear.BarLoss > 0:
		return design.Refuse(wearPath+"bar_loss", "these girders are pretensioned: give the number of lost strands")
	case wear.LostStrands >= count:
		return design.Refuse(wearPath+"lost_strands", "a girder has only "+strconv.Itoa(count)+" strands")
	}
	// The jacking, creep and shrinkage were those of the girder as built.
	before, _ := r.built.Sheet.Value("girder.strand.stress.before_transfer")
	var longTerm float64
	for _, line := range r.built.Superstructure.Lines {
		loss, _ := r.built.Sheet.Value(line.Part + ".loss.long_term")
		longTerm = max(longTerm, loss.V)
	}
	p.StressBeforeTransfer, p.Losses.LongTerm = &before.V, &longTerm
	if measured(&p.Strand.Fpu, wear.StrandFpu); p.Strand.Fpu <= before.V {
		return design.Refuse(wearPath+"strand_fpu",
			"the strands were stressed to more than this, "+before.Format(found.Design.Units))
	}
	p.Rows = withoutLowest(p.Rows, wear.LostStrands)
	if !slices.ContainsFunc(p.Rows, func(row design.StrandRow) bool {
		return row.Debond == nil && row.Height < r.built.Superstructure.Depth.V/3
	}) {
		return design.Refuse(wearPath+"lost_strands", "no strand near the soffit is left that is bonded to the ends")
	}
	g.Pretensioning = &p
	g.Stirrups.Area *= 1 - wear.StirrupLoss
	return nil
}

func strandCount(p *design.Pretensioning) (count int) {
	for _, row := range p.Rows {
		count += row.Count
	}
	return count
}

// withoutLowest takes strands away from the soffit upward. At one height it takes first those that do most
// at the ends: the straight and bonded ones.
func withoutLowest(rows []design.StrandRow, lost int) []design.StrandRow {
	relieved := func(r design.StrandRow) int {
		if r.EndHeight != nil || r.Debond != nil {
			return 1
		}
		return 0
	}
	rows = order.Sorted(rows, func(a, b design.StrandRow) int {
		return cmp.Or(cmp.Compare(a.Height, b.Height), relieved(a)-relieved(b))
	})
	for i := range rows {
		taken := min(lost, rows[i].Count)
		rows[i].Count, lost = rows[i].Count-taken, lost-taken
	}
	return slices.DeleteFunc(rows, func(r design.StrandRow) bool { return r.Count == 0 })
}
