package engine

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/code/aashto2017"
	"github.com/spanwise/spanwise/engine/internal/code/csa1966"
	"github.com/spanwise/spanwise/engine/internal/code/csa2014"
	"github.com/spanwise/spanwise/engine/internal/code/eurocode"
	"github.com/spanwise/spanwise/engine/internal/member/pretensioned"
)

func pretensionedPart() part {
	return part{
		stage: "Girders",
		slow:  true,
		present: func(d *design.Design) bool {
			return d.Girders != nil && d.Girders.Pretensioning != nil && !isLoneGirder(d)
		},
		check:    checkUnder(pretensionedRules, pretensioned.Check),
		size:     sizeUnder(pretensionedRules, pretensioned.Size),
		rigidity: pretensionedRigidity,
	}
}

// pretensionedRigidity gives none for a bridge that the girders cannot be calculated for, so that its envelopes still can be.
func pretensionedRigidity(d *design.Design) (rigidity []float64, _ error) {
	if rules, err := pretensionedRules(d); err == nil {
		if ei, err := pretensioned.Rigidity(d, rules); err == nil {
			rigidity = []float64{ei}
		}
	}
	return rigidity, nil
}

func pretensionedRules(d *design.Design) (pretensioned.Rules, error) {
	switch d.Code {
	case design.AASHTO2017:
		return aashto2017.Pretensioned{}, nil
	case design.CSA2014:
		return csa2014.Pretensioned{}, nil
	case design.CSA1966:
		return csa1966.Pretensioned{}, nil
	case design.Eurocode:
		return eurocode.NewPretensioned(d), nil
	case "":
		return nil, design.Refuse("code", "girders are checked under a code, such as aashto-lrfd-2017")
	}
	return nil, design.Refuse("code", "pretensioned girders are not covered under "+d.Code.Title())
}
