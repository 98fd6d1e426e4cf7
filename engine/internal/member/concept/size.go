package concept

import (
	"math"
	"slices"
	"sort"
	"strconv"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// Each member's force depends on its own stiffness, so sizing takes turns of
// checking and revising. After the free rounds nothing shrinks, so that it cannot swing.
const (
	freeRounds = 4
	mostRounds = 30
)

// revision is a checked design, and the next one to try.
type revision struct {
	*bridge.Bridge
	next  design.Document
	round int
}

func settle(above *bridge.Bridge, doc design.Document, pause func(), revise func(*revision) error) (design.Document, error) {
	for round := range mostRounds {
		pause()
		d, err := doc.Design()
		if err != nil {
			return doc, err
		}
		r := &revision{&bridge.Bridge{Design: d, Sheet: &sheet.Sheet{}, Barrier: above.Barrier}, doc, round}
		if err := revise(r); err != nil {
			return doc, err
		}
		if r.next.YAML() == doc.YAML() || !isSound(r.next) {
			break
		}
		doc = r.next
	}
	return doc, nil
}

// isSound is false where a section has outgrown what its fields allow, so that the last design is the nearest miss.
func isSound(doc design.Document) bool {
	_, err := doc.Design()
	return err == nil
}

// ratio is the worst ratio of those checks that the sheet has.
func (r *revision) ratio(prefix string, ids ...string) (worst float64) {
	for _, id := range ids {
		if check, found := r.Sheet.Check(prefix + id); found {
			worst = max(worst, check.WorstRatio())
		}
	}
	return worst
}

// setSize rounds a dimension up to a step of so many millimetres, within its field's range and a limit.
func (r *revision) setSize(path string, size, step, limit float64) {
	field := design.FieldAt(path)
	steps := min(math.Ceil(max(size, field.Min)/unit.Millimetre/step-1e-9), math.Floor(min(field.Max, limit)/unit.Millimetre/step+1e-9))
	r.next = r.next.Set(path, unit.Digits(steps*step, 6)+" mm")
}

// grow enlarges a dimension, at most by half, where a ratio fails.
func (r *revision) grow(path string, now, ratio, step, limit float64) {
	if ratio > 1+1e-9 && now < limit {
		r.setSize(path, now*min(ratio, 1.5), step, limit)
	}
}

func (r *revision) setCount(path string, now, needed int) {
	if r.round >= freeRounds {
		needed = max(needed, now)
	}
	r.next = r.next.Set(path, strconv.Itoa(min(needed, int(design.FieldAt(path).Max))))
}

// growFloor thickens and widens the plates of the I-sections that fail. Their depths are the designer's.
func (r *revision) growFloor(part string, in design.Floor) {
	for i, id := range [...]string{"girder", "cross_beam"} {
		s, path, prefix := [...]design.ISection{in.Girder, in.CrossBeam}[i], part+".floor."+id, part+"."+id
		class, _ := r.Sheet.Check(prefix + ".class")
		strength := math.Pow(r.ratio(prefix, ".moment", ".axial", ".interaction", ".buckling"), 0.7)
		r.grow(path+".width", s.Width, strength, 10, s.Depth)
		r.grow(path+".flange", s.Flange, max(strength, class.Ratio(class.Cases[0])), 1, s.Depth/8)
		r.grow(path+".web", s.Web, max(r.ratio(prefix, ".shear"), class.Ratio(class.Cases[1])), 1, s.Width/3)
	}
}

// SizeArch chooses the hangers, and enlarges the steel sections that fail.
func SizeArch(above *bridge.Bridge, rules Rules, pause func()) (design.Document, error) {
	const diameter = "arch.hangers.diameter"
	return settle(above, above.Design.Document().Set(diameter, "100 mm"), pause, func(r *revision) error {
		a, err := NewArch(r.Bridge)
		if err != nil {
			return err
		}
		if err := a.Check(a.Describe(r.Bridge), r.Design, rules); err != nil {
			return err
		}
		rib, posts := a.in.Rib, a.in.Posts
		if ratio := r.ratio("arch.", "hanger"); ratio > 1 || ratio > 0 && r.round < freeRounds {
			r.setSize(diameter, *a.in.Hangers.Diameter*math.Sqrt(ratio), 5, math.Inf(1))
		}
		strength := r.ratio("arch.", "rib.axial", "rib.moment", "rib.shear", "rib.interaction", "buckling", "buckling.interaction", "buckling.eigenvalue", "buckling.effective_length", "second_order")
		r.grow("arch.rib.depth", rib.Depth, math.Pow(strength, 0.35), 50, a.rise/2)
		r.grow("arch.rib.width", rib.Width, math.Pow(strength, 0.35), 50, a.rise/2)
		r.grow("arch.rib.thickness", rib.Thickness, r.ratio("arch.", "rib.class"), 1, min(rib.Depth, rib.Width)/8)
		r.grow("arch.posts.width", posts.Width, math.Sqrt(r.ratio("arch.", "post")), 10, math.Inf(1))
		r.grow("arch.posts.thickness", posts.Thickness, r.ratio("arch.", "post.class"), 1, posts.Width/8)
		r.growFloor("arch", a.in.Floor)
		return nil
	})
}

// SizeStayed chooses the strands and the pylons' bars, and enlarges the steel sections that fail. Where
// no bars are enough, it stiffens the stays, up to four times their need, so that the pylons bend less.
func SizeStayed(above *bridge.Bridge, rules Rules, concreteModulus sheet.Value, pause func()) (design.Document, error) {
	const strandsPath, anchorPath, barsPath, stiffest = "stayed.stays.strands", "stayed.stays.anchor_strands", "stayed.pylon.bars", 4
	start := above.Design.Document().Set(strandsPath, "31").Set(anchorPath, "31").Set(barsPath, "100")
	return settle(above, start, pause, func(r *revision) error {
		s, err := NewStayed(r.Bridge, concreteModulus)
		if err != nil {
			return err
		}
		if err := s.Check(s.Describe(r.Bridge), r.Design, rules); err != nil {
			return err
		}
		bars, enough := s.barsNeeded(r.Sheet)
		r.setCount(barsPath, 0, bars)
		for i, now := range [...]int{*s.in.Stays.Strands, *s.in.Stays.AnchorStrands} {
			strands := s.strandsNeeded(r.Sheet, i == 1)
			if !enough && r.round >= freeRounds {
				strands = max(strands, min(now+now/4+1, stiffest*strands))
			}
			r.setCount([...]string{strandsPath, anchorPath}[i], now, strands)
		}
		if r.round >= freeRounds-1 || r.next.YAML() == r.Design.Document().YAML() {
			r.growFloor("stayed", s.in.Floor)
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
		return trial.bars >= max(least.Worst().Demand.V, trial.AmpleBars*s.leg.area.V) && !slices.ContainsFunc(s.demands, func(p figure.Point) bool { return p.X > trial.resistance(p.Y) })
	}
	fours := max(sort.Search(int(most.Worst().Capacity.V/four), passes), fewestFours)
	return 4 * fours, passes(fours)
}
