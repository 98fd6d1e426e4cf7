package engine

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/code/aashto2017"
	"github.com/spanwise/spanwise/engine/internal/code/csa2014"
	"github.com/spanwise/spanwise/engine/internal/member/barrier"
)

func barrierPart() part {
	return part{
		stage:   "Barrier",
		present: func(d *design.Design) bool { return d.Barrier != nil },
		check:   func(b *bridge.Bridge) error { return barrier.Check(b, barrierRules(b.Design.Code)) },
		size: func(b *bridge.Bridge, pause func()) (design.Document, error) {
			if rules := barrierRules(b.Design.Code); rules != nil {
				return barrier.Size(b.Design, rules, pause)
			}
			return b.Design.Document(), nil
		},
	}
}

// barrierRules is nil for a code that does not cover barriers.
func barrierRules(code design.Code) barrier.Rules {
	switch code {
	case design.AASHTO2017:
		return aashto2017.Barrier{}
	case design.CSA2014:
		return csa2014.Barrier{}
	}
	return nil
}
