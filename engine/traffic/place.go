package traffic

// placer finds the worst position of a train on a profile. It keeps its
// buffers from one search to the next.
type placer struct {
	sweep       sweep
	chain       chain
	left, right []candidate

	value float64 // the effect to beat
	spots []spot  // of each group's first axle, once it has been beaten
}

// place looks for an effect above floor, which is not negative, and reports
// whether it found one.
func (p *placer) place(f *profile, t *train, floor float64) bool {
	p.value, p.spots = floor, p.spots[:0]
	shortest := &t.rigid[0]
	if !beats(shortest.weight*f.peak, floor) {
		return false
	}
	// A good first guess lets the sweeps skip most of the line.
	p.offerRigid(t, 0, f.bestSide(shortest, f.peakAt-shortest.axles[shortest.heaviest].offset))
	for bound := range t.rigidOn(f.extent()) {
		p.left = p.sweep.crests(f, &t.rigid[bound], p.value, p.left[:0])
		for _, c := range p.left {
			p.offerRigid(t, bound, c)
		}
	}
	switch {
	case len(t.links) == 1:
		p.placePair(f, t)
	case len(t.links) > 1:
		if v := p.chain.solve(f, t, &p.sweep, p.value); beats(v, p.value) {
			p.value, p.spots = v, p.chain.trace(f, t, p.spots[:0])
		}
	}
	return len(p.spots) > 0
}

// offerRigid takes a position of the train at its shortest (bound 0) or longest.
func (p *placer) offerRigid(t *train, bound int, c candidate) {
	if !beats(c.value, p.value) {
		return
	}
	p.value, p.spots = c.value, append(p.spots[:0], c.spot)
	for _, link := range t.links {
		c.x += [2]float64{link.Min, link.Max}[bound]
		p.spots = append(p.spots, c.spot)
	}
}

// placePair tries the one variable gap between its bounds. Each group is then
// free to move, so it stands at a local maximum of its own.
func (p *placer) placePair(f *profile, t *train) {
	first, second, link := &t.groups[0], &t.groups[1], t.links[0]
	p.left = p.sweep.crests(f, first, p.value-second.weight*f.peak, p.left[:0])
	if len(p.left) == 0 {
		return
	}
	highest := p.left[0].value
	for _, a := range p.left {
		highest = max(highest, a.value)
	}
	p.right = p.sweep.crests(f, second, p.value-highest, p.right[:0])
	for _, b := range p.right {
		for _, a := range p.left {
			// At a bound, standing beside a jump must not take the gap past it.
			gap := b.x - a.x + 2*f.tolerance*float64(b.beside-a.beside)
			if v := a.value + b.value; beats(v, p.value) && gap >= link.Min-f.tolerance && gap <= link.Max+f.tolerance {
				p.value, p.spots = v, append(p.spots[:0], a.spot, b.spot)
			}
		}
	}
}
