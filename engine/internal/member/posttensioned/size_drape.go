package posttensioned

import (
	"github.com/spanwise/spanwise/engine/progress"
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/unit"
)

// heights lists the high points and then the low points.
func (p points) heights() []float64 {
	all := slices.Clone(p.high)
	for _, low := range p.low {
		all = append(all, low.Height)
	}
	return all
}

// withHeights is the opposite of heights.
func (p points) withHeights(all []float64) points {
	q := points{high: all[:len(p.high):len(p.high)]}
	for i, low := range p.low {
		q.low = append(q.low, design.LowPoint{At: low.At, Height: all[len(p.high)+i]})
	}
	return q
}

// demands are overstresses as straight functions of the heights: now[k] + Σ slopes[j][k]·(rise of height j).
type demands struct {
	now    []float64
	slopes [][]float64
}

// linearise holds the force as it is. The profile, and so the secondary moment, is linear in the heights.
func (g *girder) linearise() demands {
	heights := g.points.heights()
	shapes, pressure := make([]profile, len(heights)), make([]func(*station) float64, len(heights))
	for j := range heights {
		g.meter.Pulse()
		one := make([]float64, len(heights))
		one[j] = 1
		shapes[j] = g.layTendon(g.points.withHeights(one), g.input.Tendon.ReverseCurve)
		secondary := g.secondary(g.sample(func(at *station) float64 {
			return at.prestress[final].force.V
		}, func(x, _ float64) float64 { return -shapes[j].at(x) }))
		pressure[j] = func(at *station) float64 {
			return shapes[j].at(at.x) + secondary(at)/at.prestress[final].force.V
		}
	}
	d := demands{slopes: make([][]float64, len(heights))}
	limits, rises := g.aims(), make([]float64, len(heights))
	for j := range d.slopes {
		g.meter.Pulse()
		d.slopes[j] = make([]float64, 0, len(g.stations)*len(limits)+2*len(g.profile))
	}
	for _, at := range g.stations {
		g.meter.Pulse()
		for j := range rises {
			rises[j] = pressure[j](at)
		}
		force := at.prestress[initial].force.V
		for i := range limits {
			e := g.excess(&limits[i], at, at.height.V)
			d.now = append(d.now, e.at(force))
			for j := range rises {
				d.slopes[j] = append(d.slopes[j], e.perShift*force*rises[j])
			}
		}
	}
	// A curve a tenth sharper than the least radius counts as an overstress of 2 MPa.
	const weight = 20 * unit.MPa
	radius := g.leastRadius().V
	for i := range g.profile {
		for _, sign := range [...]float64{-1, 1} {
			d.now = append(d.now, weight*(sign*2*g.profile[i].bend.V*radius-1))
			for j := range shapes {
				d.slopes[j] = append(d.slopes[j], weight*sign*2*shapes[j][i].bend.V*radius)
			}
		}
	}
	return d
}

// aims are the limits, and a wish that no face cracks under frequent load where no limit keeps tension down.
func (g *girder) aims() []stressLimit {
	aims := slices.Clone(g.limits)
	if g.code.Decompression != Frequent {
		uncracked := &criterion{combination: Frequent, limit: g.code.Fctm, tension: true}
		for _, f := range faces {
			aims = append(aims, stressLimit{uncracked, state{final, g.code.Lower}, f})
		}
	}
	return aims
}

// betterPoints moves the heights, within the cover, to make the greatest overstress least. Many
// profiles give the same moments, so the high points move only where the low points cannot do it alone.
func (g *girder) betterPoints() points {
	const margin = 0.2 * unit.MPa
	d, heights := g.linearise(), g.points.heights()
	lowest, highest := g.roundRoom()
	highs := len(g.points.high)
	rooms := slices.Repeat([]interval{{lowest, highest}}, len(heights))
	for _, anchor := range [...]int{0, highs - 1} {
		rooms[anchor] = g.anchorRoom(heights[anchor], rooms[anchor])
	}
	if d.descend(heights, highs, rooms, g.meter); slices.Max(d.now) > -margin {
		d.descend(heights, 0, rooms, g.meter)
	}
	if g.isSymmetric() {
		mirror(heights[:highs])
		mirror(heights[highs:])
	}
	for j := range heights {
		heights[j] = math.Round(heights[j]/heightStep) * heightStep
	}
	return g.points.withHeights(heights)
}

func (g *girder) isSymmetric() bool {
	last := g.spanCount()
	for i := range g.supports {
		if g.support(i) != g.support(last-i) || !samePlace(g.supports[i], g.length()-g.supports[last-i]) {
			return false
		}
	}
	return len(g.jack.ends) == 2
}

// mirror averages the two halves. The greatest overstress is convex in the heights, so this never raises it.
func mirror(heights []float64) {
	for i, j := 0, len(heights)-1; i < j; i, j = i+1, j-1 {
		mean := (heights[i] + heights[j]) / 2
		heights[i], heights[j] = mean, mean
	}
}

// descend moves the heights from the first on, one at a time, down a smooth maximum that is sharpened by stages.
func (d *demands) descend(heights []float64, first int, rooms []interval, meter *progress.Meter) {
	const sweeps = 12
	for _, softness := range [...]float64{unit.MPa, 0.3 * unit.MPa, 0.1 * unit.MPa, 0.03 * unit.MPa} {
		for range sweeps {
			for j := first; j < len(heights); j++ {
				meter.Pulse()
				rise := min(max(heights[j]+d.descent(j, softness), rooms[j].low), rooms[j].high) - heights[j]
				heights[j] += rise
				for k, slope := range d.slopes[j] {
					d.now[k] += slope * rise
				}
			}
		}
	}
}

// descent is Newton's step in one height on Σ exp(overstress/softness), cut so that no overstress moves by more than twice the softness.
func (d *demands) descent(j int, softness float64) float64 {
	var gradient, curvature, steepest float64
	most := slices.Max(d.now)
	for k, slope := range d.slopes[j] {
		if below := (d.now[k] - most) / softness; below > -12 {
			weight := math.Exp(below)
			gradient = gradient + weight*slope
			curvature = curvature + weight*slope*slope
			steepest = max(steepest, math.Abs(slope))
		}
	}
	if curvature < 1e-9 {
		return 0
	}
	return softness * min(max(-gradient/curvature, -2/steepest), 2/steepest)
}
