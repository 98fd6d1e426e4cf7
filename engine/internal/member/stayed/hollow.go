package stayed

import (
	"math"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/internal/mechanics/numeric"
)

// webLayers is how many layers stand for the bars in the two side walls.
const webLayers = 40

// hollow is a reinforced box in bending and compression, which is positive. Its
// bars are smeared evenly along the middle of its walls.
type hollow struct {
	Column
	depth, width, wall, bars float64
}

// forces gives the axial force and the moment about the centre at a limit of strain. The
// stage runs from 0 (pure tension) through 1 (neutral axis at the far face) to 2 (pure compression).
func (h hollow) forces(stage float64) (axial, moment float64) {
	crushing, squashing := h.Crushing.V, h.Squashing.V
	top, curvature := crushing, crushing/(max(stage, 1e-9)*h.depth)
	if stage > 1 { // the strain diagram turns about the depth at which it is the squashing strain
		curvature = (2 - stage) * crushing / h.depth
		top = squashing + curvature*(1-squashing/crushing)*h.depth
	}
	block, stress := min(h.BlockDepth.V*top/curvature, h.depth), h.BlockStrength.V*h.Strength.V
	add := func(force, below float64) { axial, moment = axial+force, moment+force*(h.depth/2-below) }
	add(stress*h.width*block, block/2)
	void := min(max(block-h.wall, 0), h.depth-2*h.wall)
	add(-stress*(h.width-2*h.wall)*void, h.wall+void/2)

	tall, wide := h.depth-h.wall, h.width-h.wall
	layer := func(share, below float64) {
		strength := h.BarStrength.V
		inBar := min(max(h.BarModulus.V*(top-curvature*below), -strength), strength)
		displaced := min(max((block-below)/(tall/webLayers)+0.5, 0), 1) // gradual, so that the curve has no steps
		add(share*h.bars*(inBar-displaced*stress), below)
	}
	layer(wide/(2*(tall+wide)), h.wall/2)
	layer(wide/(2*(tall+wide)), h.depth-h.wall/2)
	for i := range webLayers {
		layer(tall/(tall+wide)/webLayers, h.wall/2+tall*(float64(i)+0.5)/webLayers)
	}
	return axial, moment
}

// resistance is the moment that the section carries with an axial force, or 0 if it cannot carry the force.
func (h hollow) resistance(axial float64) float64 {
	low, high := numeric.Bisect(0, 2, 34, func(stage float64) bool {
		n, _ := h.forces(stage)
		return n >= axial
	})
	if low == 0 || high == 2 {
		return 0
	}
	_, moment := h.forces(low)
	return math.Max(moment, 0)
}

// diagram is the interaction curve, with the moment as X.
func (h hollow) diagram() (points []figure.Point) {
	const steps = 100
	for i := range steps + 1 {
		axial, moment := h.forces(2 * float64(i) / steps)
		points = append(points, figure.Point{X: max(moment, 0), Y: axial})
	}
	return points
}
