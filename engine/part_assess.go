package engine

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/code/aashto2017"
	"github.com/spanwise/spanwise/engine/internal/member/assess"
	"github.com/spanwise/spanwise/engine/internal/member/rating"
)

func ratingPart() part {
	return part{
		stage:   "Load rating",
		slow:    true,
		present: func(d *design.Design) bool { return d.Rating != nil },
		check: func(b *bridge.Bridge) error {
			for _, girders := range [...]part{pretensionedPart(), tbeamPart()} {
				if !girders.present(b.Design) {
					continue
				}
				p := b.Sheet.AddPart("rating", "Load rating")
				if b.Design.Code != design.AASHTO2017 {
					p.MayGovern(
						"load rating",
						"The load rating, which is covered only under "+design.AASHTO2017.Title()+".",
					)
					return nil
				}
				return rating.Rate(b, p, aashto2017.LoadRating{}, girders.check)
			}
			return design.Refuse("rating", "a load rating is of a deck on pretensioned girders or T-girders")
		},
		size: func(b *bridge.Bridge, _ func()) (design.Document, error) { return rating.Size(b.Design), nil },
	}
}

func assessmentPart() part {
	return part{
		stage:   "Assessment",
		present: func(d *design.Design) bool { return d.Assessment != nil },
		check: func(b *bridge.Bridge) error {
			p := b.Sheet.AddPart("assessment", "Assessment")
			if code := b.Design.Code; code != "" && code != design.AASHTO2017 {
				p.MayGovern("assessment", "The assessment, which is covered only under "+design.AASHTO2017.Title()+".")
				return nil
			}
			return assess.Assess(b, p, aashto2017.Assessment{})
		},
		rigidity: func(d *design.Design) (rigidity []float64, _ error) {
			// Where the girder cannot be calculated, the beam is analysed without its stiffness.
			if ei, err := assess.Rigidity(d, aashto2017.Assessment{}); err == nil {
				rigidity = []float64{ei}
			}
			return rigidity, nil
		},
	}
}

// isLoneGirder is true of a design that assesses a girder without a deck, which is then not designed.
func isLoneGirder(d *design.Design) bool { return d.Assessment != nil && d.Deck == nil }
