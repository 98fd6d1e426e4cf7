package crossing

import "slices"

// sectionMargin is a share of a span: nearer to a simple support, the moment says little.
const sectionMargin = 0.1

// anchor keeps the section or the truck somewhere useful while the spans are edited. It remembers where the user
// last put it, and on which spans, so that typing "12" by way of "1" does not lose the place.
type anchor struct {
	x     float64
	nodes []float64 // the ends of the spans at that time

	shown   float64 // what follow last gave, and for which spans
	shownOn []float64
}

// follow gives the position to show on spans that end at nodes, which is x unless those have changed since x was chosen.
func (a *anchor) follow(x float64, nodes []float64) float64 {
	if a.nodes == nil {
		a.x, a.nodes = x, nodes
	} else if x != a.shown {
		a.x, a.nodes = x, a.shownOn
	}
	a.shown, a.shownOn = a.on(nodes), nodes
	return a.shown
}

// on keeps a position that is still well inside its span, and moves any other to the same share of that span.
func (a *anchor) on(nodes []float64) float64 {
	oldEnd, end := a.nodes[len(a.nodes)-1], nodes[len(nodes)-1]
	switch {
	case slices.Equal(nodes, a.nodes), a.x <= 0:
		return a.x
	case a.x >= oldEnd:
		return end + a.x - oldEnd
	}
	after, onSupport := slices.BinarySearch(a.nodes, a.x)
	share := (a.x - a.nodes[after-1]) / (a.nodes[after] - a.nodes[after-1])
	if last := len(nodes) - 1; onSupport && after >= last { // its pier is gone
		share = 0.5
	} else if onSupport {
		return nodes[after]
	}
	after = min(after, len(nodes)-1)
	start, span := nodes[after-1], nodes[after]-nodes[after-1]
	if a.x >= start+sectionMargin*span && a.x <= start+(1-sectionMargin)*span {
		return a.x
	}
	return start + share*span
}
