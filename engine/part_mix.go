package engine

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/member/mix"
)

// mixPart is the same under every code: its exposure classes name their own standards.
func mixPart() part {
	return part{
		stage:   "Concrete mix",
		present: func(d *design.Design) bool { return d.Mix != nil },
		check:   mix.Check,
		size:    mix.Size,
	}
}
