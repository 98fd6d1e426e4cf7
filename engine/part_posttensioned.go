package engine

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/code/eurocode"
	"github.com/spanwise/spanwise/engine/internal/member/posttensioned"
)

func postTensionedPart() part {
	return part{
		stage:   "Girder",
		slow:    true,
		present: func(d *design.Design) bool { return d.Girders != nil && d.Girders.PostTensioning != nil },
		check:   checkUnder(postTensionedRules, posttensioned.Check),
		size:    sizeUnder(postTensionedRules, posttensioned.Size),
		// The stiffness is the Eurocode's under any code, so that other codes' traffic can cross the girder.
		rigidity: func(d *design.Design) ([]float64, error) {
			if err := posttensioned.Admit(d); err != nil {
				return nil, err
			}
			return posttensioned.Rigidity(d, eurocode.NewPostTensioned(d))
		},
	}
}

func postTensionedRules(d *design.Design) (posttensioned.Rules, error) {
	if d.Code != design.Eurocode {
		return nil, design.Refuse("code", "a post-tensioned girder is checked only under the code eurocode")
	}
	if err := posttensioned.Admit(d); err != nil {
		return nil, err
	}
	return eurocode.NewPostTensioned(d), nil
}
