package pretensioned

import (
	"errors"
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// Limits on the search, which bound its time when nothing passes.
const (
	mostExtraStrands = 20 // beyond the fewest that are enough at midspan
	mostTopBars      = 3200e-6
	mostFullTrials   = 15
)

// miss measures how badly checks fail: 0 where all pass. Each failure counts, so that the
// nearest miss fails in few ways and so names what is really in the way.
type miss float64

func missOf(part *sheet.Part) (m miss) {
	for _, c := range part.Checks {
		if c.Status() == sheet.Fail {
			m += oneFailure - miss(1/c.WorstRatio())
		}
	}
	return m
}

// oneFailure is the most that one check adds to a miss.
const oneFailure miss = 1.25

var hopeless = miss(math.Inf(1))

// choice is steel that has been tried in full.
type choice struct {
	strands  strands
	stirrups design.Stirrups
	endBars  float64
	topBars  float64
	miss     miss
}

type search struct {
	*model
	bed   bed
	pause func()

	best               *choice
	trials, fullTrials int
}

// Size chooses the fewest strands that pass, their harping or debonding, and the stirrups.
// Where nothing passes it gives the nearest miss.
func Size(b *bridge.Bridge, rules Rules, pause func()) (design.Document, error) {
	doc, start := b.Design.Document(), b.Design
	if grid := inputPath + ".details.grid"; start.Units == unit.US &&
		!doc.Has(grid) { // so that the steel is chosen in inches
		if d, err := doc.Set(grid, "2 in").Design(); err == nil {
			doc, start = d.Document(), d
		}
	}
	s, err := searchFor(start, b, rules, pause)
	if err != nil {
		return design.Document{}, err
	}
	if limit := s.StrandAtTransfer; limit.IsSet() && s.beforeTransfer.V > limit.V*(1+1e-9) { // no layout can mend that
		units, step := b.Design.Units, float64(unit.MPa)
		if units == unit.US {
			step = unit.Kip / unit.Inch / unit.Inch / 2
		}
		doc = doc.Set(inputPath+".stress_before_transfer", units.Text(step*math.Floor(limit.V/step+1e-6), unit.Stress))
		d, err := doc.Design()
		if err == nil {
			s, err = searchFor(d, b, rules, pause)
		}
		if err != nil {
			return design.Document{}, err
		}
	}
	for _, share := range s.LowerStresses {
		if s.best.miss == 0 {
			break
		}
		const step = 10 * unit.MPa
		eased := doc.Set(inputPath+".stress_before_transfer",
			unit.SI.Text(step*math.Round(share*s.beforeTransfer.V/step), unit.Stress))
		if d, err := eased.Design(); err == nil {
			if other, err := searchFor(d, b, rules, pause); err == nil && other.best.miss == 0 {
				return other.write(eased, other.best), nil
			}
		}
	}
	// Bars in the top flange are the last resort for a near miss. The search is given plenty, and what it uses is written.
	if s.best.miss > 0 && s.best.miss < oneFailure && s.BondedTension.IsSet() && s.Input.Details.TopBars < mostTopBars {
		if d, err := doc.Set(inputPath+".details.top_bars", unit.SI.Text(mostTopBars, unit.Area)).Design(); err == nil {
			if other, err := searchFor(d, b, rules, pause); err == nil && other.best.miss == 0 {
				s.best = other.best
			}
		}
	}
	return s.write(doc, s.best), nil
}

func searchFor(d *design.Design, above *bridge.Bridge, rules Rules, pause func()) (*search, error) {
	m, err := newModel(d, rules)
	if err != nil {
		return nil, err
	}
	m.Layout.Watch(above.Meter)
	if _, err := m.load(&sheet.Sheet{}, above.BarrierWeight()); err != nil {
		return nil, err
	}
	s := &search{model: m, bed: m.newBed(), pause: pause}
	if s.bed.capacity() == 0 {
		return nil,
			design.Refuse(inputPath+".details.cover",
				"no pair of strands fits the lower half of the girder with this cover and spacing")
	}
	s.run()
	if s.best == nil {
		return nil, errors.New("the losses leave no prestress in any layout of strands")
	}
	return s, nil
}

func (s *search) run() {
	last, nearest, least := s.bed.capacity()+2*mostTopPairs, 2, hopeless
	for count := 2; count <= last && s.fullTrials < mostFullTrials; count += 2 {
		// No layout does more for midspan than the one with every strand as low as it fits.
		lowest, _ := s.bed.fill(min(count, s.bed.capacity()), 0, 0, 0)
		m, enough := s.atMidspan(lowest)
		if m < least {
			nearest, least = count, m
		}
		if !enough {
			continue
		}
		if last = min(last, count+mostExtraStrands); s.tryCount(count) {
			return
		}
	}
	s.tryNearest(nearest)
}

// tryCount tries the layouts of one number of strands, simplest first.
func (s *search) tryCount(count int) (found bool) {
	const mostPerCount = 3
	stop := s.fullTrials + mostPerCount
	for _, family := range s.families(count) {
		if m, _ := s.atMidspan(family[0]); m > 0 {
			continue
		}
		// Once one of a family has been tried in full, the others would fail in the same way.
		i := slices.IndexFunc(family, func(layout strands) bool { return s.screen(layout, true) == 0 })
		if i >= 0 && s.tryInFull(family[i]) {
			return true
		}
		if s.fullTrials >= stop {
			break
		}
	}
	return false
}

// tryNearest tries in full the layout of a number of strands whose stresses miss by least.
func (s *search) tryNearest(count int) {
	var nearest strands
	least := hopeless
	for _, family := range s.families(count) {
		if m, _ := s.atMidspan(family[0]); m >= least+0.5 {
			continue
		}
		for _, layout := range family {
			if m := s.screen(layout, false); m < least-1e-6 {
				nearest, least = layout, m
			}
		}
	}
	if nearest.rows != nil {
		s.tryInFull(nearest)
	}
}

// try runs checks on each line.
func (s *search) try(layout strands, check func(*member, *sheet.Part) (goOn bool)) miss {
	if s.trials++; s.trials%8 == 0 {
		s.pause()
	}
	part := &sheet.Part{}
	for _, l := range s.lines {
		b, err := s.stressed(l, layout, part.Group(""))
		if err != nil {
			return hopeless
		}
		if !check(b, part) {
			break
		}
	}
	return missOf(part)
}

// atMidspan also says whether the strands are enough for tension and strength there.
func (s *search) atMidspan(layout strands) (m miss, enough bool) {
	enough = true
	m = s.try(layout, func(b *member, part *sheet.Part) bool {
		middle := b.midspan()
		if b.line == s.lines[0] {
			b.checkTransfer(part)
		}
		b.checkService(part)
		b.checkFlexure(part)
		tension, compression := b.decompression(middle)
		enough = enough && tension.V <= compression.V &&
			(!b.Tension.IsSet() || middle.service.bottom.V <= b.Tension.V) && middle.moment.V <= middle.bending.moment.V
		return true
	})
	return m, enough && m < hopeless
}

// screen checks stresses and flexure at a few places. A hasty screening stops at the first failure.
func (s *search) screen(layout strands, hasty bool) miss {
	return s.try(layout, func(b *member, part *sheet.Part) bool {
		if b.addStations(b.keyPlaces()...); b.line == s.lines[0] {
			if b.checkTransfer(part); hasty && missOf(part) > 0 {
				return false
			}
		}
		b.addStations(b.evenPlaces(10)[1:]...)
		if b.checkService(part); hasty && missOf(part) > 0 {
			return false
		}
		b.checkFlexure(part)
		return !hasty || missOf(part) == 0
	})
}

// tryInFull chooses the stirrups for a layout, makes every check that steel can change, and keeps the best.
func (s *search) tryInFull(layout strands) (passed bool) {
	s.fullTrials++
	part, members := &sheet.Part{}, make([]*member, len(s.lines))
	for i, l := range s.lines {
		s.pause()
		b, err := s.stressed(l, layout, part.Group(""))
		if err != nil {
			return false
		}
		members[i] = b
	}
	c := &choice{strands: layout, stirrups: s.chooseStirrups(members)}
	sheared := make([][]*shearing, len(members))
	for i, b := range members {
		s.pause()
		sheared[i] = b.sheared(b.survey(c.stirrups.Zones), c.stirrups)
		c.endBars = max(c.endBars, b.endBarsNeeded(sheared[i]))
	}
	for i, b := range members {
		b.checkService(part)
		b.checkCracked(part)
		b.checkFlexure(part)
		b.checkShear(part, sheared[i], c.endBars)
		b.checkStrandFatigue(part)
	}
	c.topBars = members[0].topBarsUsed()
	members[0].checkTransfer(part)
	members[0].checkEnds(part, c.stirrups)
	members[0].checkDebonding(part)
	if s.Input.Details.Skin == nil {
		members[0].checkSkin(part)
	}
	if c.miss = missOf(part); s.best == nil || c.miss < s.best.miss-1e-6 {
		s.best = c
	}
	return c.miss == 0
}
