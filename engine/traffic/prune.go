package traffic

import "github.com/spanwise/spanwise/engine/internal/mechanics/cubic"

// hopeless is the effect given to positions that cannot lead to the worst.
const hopeless = -far

// pruner spares a chain the positions from which even the most that the
// remaining groups could add would not reach an effect already known.
type pruner struct {
	known    float64
	capacity []float64 // the most that axles can add on the cells before each
}

func (p *pruner) start(f *profile, t *train, known float64) {
	axles := t.rigid[0].axles
	heaviest, closest := axles[t.rigid[0].heaviest].load, far
	for i, a := range axles[1:] {
		closest = min(closest, a.offset-axles[i].offset)
	}
	p.known, p.capacity = known, append(p.capacity[:0], 0)
	for i, c := range f.cells[:len(f.cells)-1] {
		end := f.cells[i+1].start
		most := c.high * heaviest * ((end-c.start)/closest + 1)
		for _, j := range f.jumps {
			if j.x >= c.start && j.x <= end {
				most += heaviest * max(j.value, 0)
			}
		}
		p.capacity = append(p.capacity, p.capacity[i]+most)
	}
}

// learn completes a position of group k with the shortest gaps, which may give
// a better known effect.
func (p *pruner) learn(f *profile, t *train, k int, c candidate) {
	for i, link := range t.links[k:] {
		c.x += link.Min
		c.value += f.effect(&t.groups[k+1+i], c.spot)
	}
	// The margin keeps the path to this very effect from being pruned.
	p.known = max(p.known, c.value*(1-1e-6))
}

// prune flattens the hopeless arcs of group k's stage, in place.
func (p *pruner) prune(f *profile, t *train, k int, g arcs) arcs {
	reach := t.groups[len(t.links)].length() + f.tolerance
	for _, link := range t.links[k:] {
		reach = min(reach+link.Max, far)
	}
	kept, first, last := 0, 0, 0
	for i := range len(g) - 1 {
		a, next := &g[i], &g[i+1]
		for f.cells[first+1].start < a.start {
			first++
		}
		for last < len(f.cells)-2 && f.cells[last+1].start <= next.start+reach {
			last++
		}
		highest := max(a.top, a.at(next.start))
		if highest+p.capacity[last+1]-p.capacity[first] >= p.known {
			g[kept] = *a
			kept++
		} else if kept == 0 || !g[kept-1].isHopeless() {
			g[kept] = arc{start: a.start, top: a.top, curve: cubic.Poly{hopeless}}
			kept++
		}
	}
	return g[:kept].close()
}

func (a *arc) isHopeless() bool { return a.curve[0] < hopeless/2 }
