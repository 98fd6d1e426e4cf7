package engine

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/member/cost"
)

// costPart prices what the other parts have measured.
func costPart() part {
	return part{
		stage:   "Cost",
		present: func(d *design.Design) bool { return d.Cost != nil },
		check:   cost.Add,
	}
}
