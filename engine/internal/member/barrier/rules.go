package barrier

import (
	"github.com/spanwise/spanwise/engine/internal/mechanics/rc"
	"github.com/spanwise/spanwise/engine/sheet"
)

// Rules are what a code says about a concrete barrier.
type Rules interface {
	Impact(testLevel string) Impact
	// Block is the stress block for a collision.
	Block(fc, fy sheet.Value) rc.Block
	// YieldLine gives the mechanism away from a joint, or at one.
	YieldLine(w Wall, length sheet.Value, atJoint bool) Mechanism
	// BaseShear is the resistance per length of the joint under the wall.
	BaseShear(fc, fy, width, steel, weight sheet.Value) sheet.Value
}

// Impact is the load of a test level.
type Impact struct {
	Transverse, Longitudinal, Vertical sheet.Value
	Length, VerticalLength             sheet.Value // over which they are spread
	Height                             sheet.Value // the least for the barrier
}

// Wall is the strength of a barrier.
type Wall struct {
	Height     sheet.Value // H
	Horizontal sheet.Value // M_w, of the whole height about a vertical axis
	Cantilever sheet.Value // M_c, per length about the axis along the bridge
}

// Mechanism is a pattern of yield lines.
type Mechanism struct {
	Length, Resistance sheet.Value
	Tension            sheet.Value // per length of deck
}
