package engine

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/code/aashto2017"
	"github.com/spanwise/spanwise/engine/internal/member/tbeam"
)

func tbeamPart() part {
	rules := aashto2017.TBeam{}
	return part{
		stage:   "Girders",
		slow:    true,
		present: func(d *design.Design) bool { return d.Girders != nil && d.Girders.Reinforced != nil },
		check: func(b *bridge.Bridge) error {
			if b.Design.Code != design.AASHTO2017 {
				return tbeam.Uncovered(b, rules)
			}
			return tbeam.Check(b, rules)
		},
		size: func(b *bridge.Bridge, pause func()) (design.Document, error) {
			if b.Design.Code != design.AASHTO2017 {
				return b.Design.Document(), nil
			}
			return tbeam.Size(b, rules, pause)
		},
		rigidity: func(d *design.Design) ([]float64, error) { return tbeam.Rigidity(d, rules) },
	}
}
