package engine

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/code/aashto2017"
	"github.com/spanwise/spanwise/engine/internal/member/abutment"
)

func abutmentPart() part {
	return part{
		stage:   "Abutment",
		present: func(d *design.Design) bool { return d.Abutment != nil },
		check:   func(b *bridge.Bridge) error { return abutment.Check(b, abutmentRules(b.Design.Code)) },
		size: func(b *bridge.Bridge, pause func()) (design.Document, error) {
			return abutment.Size(b, abutmentRules(b.Design.Code), pause)
		},
	}
}

// abutmentRules is nil for a code that does not cover abutments.
func abutmentRules(code design.Code) abutment.Rules {
	if code == design.AASHTO2017 {
		return aashto2017.Abutments{}
	}
	return nil
}
