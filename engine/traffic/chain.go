package traffic

import (
	"sort"

	"github.com/spanwise/spanwise/engine/internal/mechanics/cubic"
	"github.com/spanwise/spanwise/engine/progress"
)

// chain places a train with several variable gaps by dynamic programming.
// With F(k) the effect of group k alone, the worst effect of groups 0 to k as
// a function of the position p of the last is
//
//	G(k, p) = F(k, p) + max of G(k−1, q) for p − link.Max ≤ q ≤ p − link.Min.
//
// Every G is piecewise cubic and is built exactly, so the work grows with the
// number of groups squared and not with the 2ⁿ ways to hold gaps at bounds.
type chain struct {
	stages     []arcs // G of each group
	own, reach arcs   // F, and the windowed maximum
	draft      arcs   // G before it is pruned
	pruner     pruner
	queue      []int
	tolerance  float64
	extent     float64 // a longer gap than this changes nothing
	meter      *progress.Meter
}

// learnEvery is how many groups are added between tries at a better known effect.
const learnEvery = 8

// solve returns the worst effect of a train if that is above floor, and
// otherwise no more than floor.
func (c *chain) solve(f *profile, t *train, s *sweep, floor float64) float64 {
	c.tolerance, c.extent = f.tolerance, f.extent()
	for len(c.stages) < len(t.groups) {
		c.stages = append(c.stages, nil)
	}
	c.pruner.start(f, t, floor)
	for k := range t.groups {
		c.meter.Pulse()
		c.reach = c.reach.open()
		if k > 0 {
			c.reach[0] = c.stages[k-1][0]
			c.window(c.stages[k-1], c.link(t, k-1))
		}
		c.reach = c.reach.close()
		c.groupEffect(f, &t.groups[k], s)
		c.draft = c.sum(append(c.draft[:0], c.reach[0])).close()
		if k%learnEvery == learnEvery-1 {
			c.pruner.learn(f, t, k, c.highest(c.draft, -far/2, far/2))
		}
		c.stages[k] = append(c.stages[k][:0], c.pruner.prune(f, t, k, c.draft)...)
	}
	return c.highest(c.stages[len(t.groups)-1], -far/2, far/2).value
}

// link returns a gap cut down to a finite one that is as good.
func (c *chain) link(t *train, k int) Gap {
	link := t.links[k]
	return Gap{link.Min, min(link.Max, link.Min+2*c.extent+1)}
}

// groupEffect sets own to the effect of a group alone.
func (c *chain) groupEffect(f *profile, g *group, s *sweep) {
	c.own = c.own.open()
	s.start(f, g, f.cells[1].start-g.length())
	for more := true; more; {
		more = s.step()
		top := -far
		if f.spiky {
			top = f.effect(g, spot{s.from, 0})
		}
		c.own = c.own.pushMonotone(s.from, s.to-s.from, top, s.curve(f))
	}
	c.own = c.own.close()
}

// sum appends own + reach to out.
func (c *chain) sum(out arcs) arcs {
	own, reach := c.own, c.reach
	i, j := 0, 0
	for x := min(own[1].start, reach[1].start); x < far; {
		top := [2]float64{-far, -far}
		for own[i+1].start <= x+c.tolerance {
			i++
			top[0] = max(top[0], own[i].top)
		}
		for reach[j+1].start <= x+c.tolerance {
			j++
			top[1] = max(top[1], reach[j].top)
		}
		a, b := own[i].curve.Shift(x-own[i].start), reach[j].curve.Shift(x-reach[j].start)
		top[0] = max(top[0], a[0])
		if reach[j].isHopeless() {
			a = cubic.Poly{}
		}
		next := min(own[i+1].start, reach[j+1].start)
		out = out.pushMonotone(x, next-x, top[0]+max(top[1], b[0]),
			cubic.Poly{a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]})
		x = next
	}
	return out
}

// window appends to reach the maximum of g over a window that trails the
// position by link. The maximum is at the window's far end while g falls
// there, at a top inside it, or at its near end while g rises there.
func (c *chain) window(g arcs, link Gap) {
	near, rear, head := 0, 0, 0 // the arcs at the window's ends, and the queue's head
	c.queue = c.queue[:0]       // arcs whose tops are inside, highest first
	current := -1               // the arc of g that reach is following
	follow := func(x float64, index int, lag float64) {
		if index != current {
			c.reach = c.reach.push(x, -far, g[index].curve.Shift(x-lag-g[index].start), g[index].trend)
		}
		current = index
	}
	for x := g[1].start + link.Min; x < far/2; {
		entered := -far
		for g[near+1].start+link.Min <= x+c.tolerance {
			near++
			entered = max(entered, g[near].top)
			for len(c.queue) > head && g[c.queue[len(c.queue)-1]].top <= g[near].top {
				c.queue = c.queue[:len(c.queue)-1]
			}
			c.queue = append(c.queue, near)
		}
		for g[rear+1].start+link.Max <= x+c.tolerance {
			rear++
		}
		for head < len(c.queue) && c.queue[head] <= rear {
			head++
		}
		level := -far
		if head < len(c.queue) {
			level = g[c.queue[head]].top
		} else if g[near].trend == 0 {
			level = g[near].curve[0]
		}
		if entered > level && link.Max-link.Min <= 2*c.tolerance {
			// A window too narrow to hold a top still passes it on.
			c.reach, current = c.reach.push(x, entered, cubic.Poly{-far}, 0), -1
		}
		next := min(g[near+1].start+link.Min, g[rear+1].start+link.Max)
		fallEnd, riseStart := handOver(&g[rear], &g[near], x-link.Max, x-link.Min, next-x, level)
		if fallEnd > 0 {
			follow(x, rear, link.Max)
		}
		if riseStart > fallEnd {
			c.reach, current = c.reach.push(x+fallEnd, -far, cubic.Poly{level}, 0), -1
		}
		if riseStart < next-x {
			follow(x+riseStart, near, link.Min)
		}
		x = next
	}
}

// highest returns the maximum of g between two positions, nearest to the last.
func (c *chain) highest(g arcs, from, to float64) candidate {
	i := sort.Search(len(g), func(i int) bool { return g[i].start > to+c.tolerance }) - 1
	best := candidate{spot{x: to}, g[i].peakAt(to, c.tolerance)}
	for ; g[i].start >= from-c.tolerance; i-- {
		if g[i].top > best.value {
			best = candidate{spot{x: g[i].start}, g[i].top}
		}
	}
	if v := g[i].at(from); v > best.value && from < g[i+1].start {
		best = candidate{spot{x: from}, v}
	}
	return best
}

// trace appends to spots the positions that give the effect last solved for.
func (c *chain) trace(f *profile, t *train, spots []spot) []spot {
	spots = append(spots, make([]spot, len(t.groups))...)
	from, to := -far/2, far/2
	for k := len(t.groups) - 1; k >= 0; k-- {
		x := c.highest(c.stages[k], from, to).x
		spots[k] = f.bestSide(&t.groups[k], x).spot
		if k > 0 {
			link := c.link(t, k-1)
			from, to = x-link.Max, x-link.Min
		}
	}
	return spots
}
