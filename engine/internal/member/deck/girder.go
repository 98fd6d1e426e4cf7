package deck

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/mechanics/section"
	"github.com/spanwise/spanwise/engine/internal/member/girders"
)

// precast is the outline of a precast girder, if the girders have one.
func precast(g *design.Girders) (shape section.Shape, has bool) {
	if g.Pretensioning == nil {
		return shape, false
	}
	shape, _, err := girders.Precast(g)
	return shape, err == nil
}

// hasOneWeb is false for a double tee, which holds the slab along two lines.
func hasOneWeb(g *design.Girders) bool {
	shape, has := precast(g)
	return !has || len(shape.Chords(shape.Properties().Top/2)) == 1
}

// flangeRoot is the depth of the top flange where it meets the web, or 0 for a girder without a distinct flange.
func flangeRoot(g *design.Girders) float64 {
	shape, has := precast(g)
	if !has {
		return 0
	}
	top := shape.Properties().Top
	web, root := shape.WidthAt(top/2), 0.0
	for _, p := range shape.Outline {
		if depth := top - p.Y; depth < 0.4*top && p.X > 0 && 2*p.X < web*(1+1e-6) && (root == 0 || depth < root) {
			root = depth
		}
	}
	return root
}
