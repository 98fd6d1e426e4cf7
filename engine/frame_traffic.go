package engine

import (
	"cmp"
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
	"github.com/spanwise/spanwise/engine/internal/mechanics/numeric"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/internal/order"
)

// Extremes returns the maximum and the minimum of an effect at a section, each with the loading that causes it.
func (f *Frame) Extremes(
	m traffic.Model,
	effect FrameEffect,
	at FrameSection,
) (maximum, minimum traffic.Extreme, err error) {
	maximum, minimum, err = f.extremes(m, effect, at)
	if err != nil || effect != Moment && effect != Shear {
		return maximum, minimum, err
	}
	other := Moment
	if effect == Moment {
		other = Shear
	}
	for _, e := range [...]*traffic.Extreme{&maximum, &minimum} {
		e.Coincident = f.Solve(e.Loads()).Effect(other, at)
	}
	return maximum, minimum, nil
}

func (f *Frame) extremes(
	m traffic.Model,
	effect FrameEffect,
	at FrameSection,
) (maximum, minimum traffic.Extreme, err error) {
	line, err := f.Influence(effect, at)
	if err != nil {
		return maximum, minimum, err
	}
	ctx := f.context(effect, at)
	byLength := func(c traffic.Case) bool {
		return c.Allowance == traffic.ByLength || c.Allowance == traffic.ByLengthSI
	}
	ctx.LoadedLength = totalLength(line.Positive())
	maximum, minimum, err = traffic.LineExtremes(line, m, ctx)
	if err == nil && slices.ContainsFunc(m.Cases(), byLength) {
		ctx.LoadedLength = totalLength(line.Negative())
		_, minimum, err = traffic.LineExtremes(line, m, ctx)
	}
	for _, e := range [...]*traffic.Extreme{&maximum, &minimum} {
		if e.X, e.Side = at.Position, at.Side; effect == Shear && at.Member == 0 {
			f.stepBesideJump(line, at.Position, e.Axles)
			f.stepBesideJump(line, at.Position, e.LanePoints)
		}
	}
	return maximum, minimum, err
}

// stepBesideJump puts a load that stands on the jump of a line on the side whose ordinate it has, so that Solve agrees.
func (f *Frame) stepBesideJump(line beam.Line, x float64, loads []traffic.Axle) {
	left, right := line.Limits(x)
	for i := range loads {
		if load := &loads[i]; load.Beside == 0 && f.near(load.X, x) {
			if load.Beside = 1; math.Abs(load.Ordinate-left) < math.Abs(load.Ordinate-right) {
				load.Beside = -1
			}
		}
	}
}

// context reads a load model's rules for beams as they best fit a frame: hangers and stays count as the girder's piers.
func (f *Frame) context(effect FrameEffect, at FrameSection) traffic.Context {
	ctx := traffic.Context{Effect: beam.Shear, Supports: f.Nodes}
	switch effect {
	case Moment:
		if ctx.Effect = beam.Moment; at.Member == 0 {
			ctx.Supports, ctx.OverPier = f.structure.Panels, f.uniform.Effect(frame.Moment, f.place(at)) < 0
		}
	case Deflection:
		ctx.Effect = beam.Deflection
	case Reaction:
		support := f.support(at.Position)
		ctx.Effect, ctx.OverPier = beam.Reaction, support > 0 && support < len(f.Nodes)-1
	}
	return ctx
}

func totalLength(stretches []beam.Stretch) (sum float64) {
	for _, s := range stretches {
		sum += s.To - s.From
	}
	return sum
}

// Envelope returns the extremes of an effect at each section.
func (f *Frame) Envelope(m traffic.Model, effect FrameEffect, sections []FrameSection) ([]traffic.Range, error) {
	ranges := make([]traffic.Range, len(sections))
	for i, at := range sections {
		maximum, minimum, err := f.extremes(m, effect, at)
		if err != nil {
			return nil, err
		}
		ranges[i] = traffic.Range{Max: maximum.Value, Min: minimum.Value}
	}
	return ranges, nil
}

// Peaks returns the extremes of an effect anywhere on a member. Each one's X is its position. They are
// searched for between the sections of an envelope of that member, which must come from Sections.
func (f *Frame) Peaks(
	m traffic.Model,
	effect FrameEffect,
	sections []FrameSection,
	envelope []traffic.Range,
) (maximum, minimum traffic.Extreme, err error) {
	highest := f.crest(sections, func(i int) float64 { return envelope[i].Max }, func(at FrameSection) float64 {
		e, _, _ := f.extremes(m, effect, at) // a fault shows again below
		return e.Value
	})
	lowest := f.crest(sections, func(i int) float64 { return -envelope[i].Min }, func(at FrameSection) float64 {
		_, e, _ := f.extremes(m, effect, at)
		return -e.Value
	})
	maximum, _, errMax := f.Extremes(m, effect, highest)
	_, minimum, errMin := f.Extremes(m, effect, lowest)
	return maximum, minimum, cmp.Or(errMax, errMin)
}

// crest climbs from the best few sampled crests of a curve along a member. Of equal crests it gives the first.
func (f *Frame) crest(
	sections []FrameSection,
	sampled func(int) float64,
	curve func(FrameSection) float64,
) FrameSection {
	const climbs, steps, rival = 4, 14, 0.97
	var crests []int
	for i := range sections {
		if sampled(i) >= sampled(max(i-1, 0)) && sampled(i) >= sampled(min(i+1, len(sections)-1)) {
			crests = append(crests, i)
		}
	}
	order.Sort(crests, func(a, b int) int { return cmp.Compare(float32(sampled(b)), float32(sampled(a))) })
	best, value := sections[crests[0]], sampled(crests[0])
	for _, i := range crests[:min(len(crests), climbs)] {
		at := sections[i]
		if sampled(i) <= rival*sampled(crests[0]) || slices.Contains(f.Members[at.Member].Breaks, at.Position) {
			continue
		}
		at.Position = numeric.Summit(sections[i-1].Position, sections[i+1].Position, steps,
			func(position float64) float64 {
				return curve(FrameSection{at.Member, position, at.Side})
			})
		if found := curve(at); found > value*(1+1e-6) {
			best, value = at, found
		}
	}
	return best
}
