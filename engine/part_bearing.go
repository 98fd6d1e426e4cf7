package engine

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/code/aashto2017"
	"github.com/spanwise/spanwise/engine/internal/member/bearing"
)

func bearingPart() part {
	return part{
		stage:   "Bearings",
		present: func(d *design.Design) bool { return d.Bearing != nil },
		check:   func(b *bridge.Bridge) error { return bearing.Check(b, bearingRules(b.Design.Code)) },
		size: func(b *bridge.Bridge, pause func()) (design.Document, error) {
			return bearing.Size(b, bearingRules(b.Design.Code), pause)
		},
	}
}

// bearingRules is nil for a code that does not cover bearings.
func bearingRules(code design.Code) bearing.Rules {
	if code == design.AASHTO2017 {
		return aashto2017.Bearings{}
	}
	return nil
}

// projection is the end of a precast girder beyond its bearing, which sizing may lengthen to cover the pad.
func projection(d *design.Design) float64 {
	if d.Girders == nil || d.Girders.Pretensioning == nil {
		return 0
	}
	return d.Girders.Pretensioning.Details.Projection
}
