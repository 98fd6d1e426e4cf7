package posttensioned

import (
	"math"

	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

// effects are the moments or the shears at one section. Arrays hold the greatest and then the least.
type effects struct {
	self, permanent sheet.Value
	axles, uniform  [2]sheet.Value
	combined        [2]Combinations
}

// effectNames are the words for one kind of effect.
type effectNames struct {
	kind                                        unit.Kind
	self, added, permanent, sum, axles, uniform string
	letter                                      [4]string
}

var (
	momentNames = effectNames{unit.Moment, "Moment from self-weight", "Moment from surfacing and barriers",
		"Moment from permanent load", "M_G = M_g + M_g2",
		"Moment from the tandems", "Moment from uniform traffic", [4]string{"M_g", "M_g2", "M_TS", "M_UDL"}}
	shearNames = effectNames{unit.Force, "Shear from self-weight", "Shear from surfacing and barriers",
		"Shear from permanent load", "V_G = V_g + V_g2",
		"Shear from the tandems", "Shear from uniform traffic", [4]string{"V_g", "V_g2", "V_TS", "V_UDL"}}
	reactionNames = effectNames{unit.Force, "Reaction from self-weight", "Reaction from surfacing and barriers",
		"Reaction from permanent load", "R_G = R_g + R_g2",
		"Reaction from the tandems", "Reaction from uniform traffic", [4]string{"R_g", "R_g2", "R_TS", "R_UDL"}}
	deflectionNames = effectNames{unit.Size, "Deflection from self-weight", "Deflection from surfacing and barriers",
		"Elastic deflection from permanent load", "δ_G = δ_g + δ_g2",
		"Deflection from the tandems", "Deflection from uniform traffic", [4]string{"δ_g", "δ_g2", "δ_TS", "δ_UDL"}}
)

// unitEffects are what the analysis gives at one place: for the self-weight, and for loads of unit size.
type unitEffects struct {
	self, everywhere float64
	axles, uniform   traffic.Range
}

// clean turns the rounding noise of the analysis into zero.
func clean(v float64) float64 {
	if math.Abs(v) < 1e-8 {
		return 0
	}
	return v
}

func (s *structure) combine(n *effectNames, u unitEffects, live *placed) (e effects) {
	const elastic = "From the elastic analysis of the beam."
	l := &s.loads
	e.self = sheet.Found(n.self, n.letter[0], clean(u.self), n.kind, l.weight, l.pierWeight.As("g_pier")).
		Because(elastic)
	e.permanent = calc.Of(n.kind, n.permanent,
		n.sum,
		e.self, sheet.Found(n.added, n.letter[1], clean(u.everywhere*l.added.V), n.kind, l.added).Because(elastic))
	for i, pair := range [2][2]float64{{u.axles.Max, u.uniform.Max}, {u.axles.Min, u.uniform.Min}} {
		e.axles[i] = sheet.Found(n.axles, n.letter[2], clean(pair[0]*live.Axle.V), n.kind, live.Axle).
			Because("With both axles in their worst place on the influence line.")
		e.uniform[i] = sheet.Found(n.uniform, n.letter[3], clean(pair[1]*live.Uniform.V), n.kind, live.Uniform).
			Because("With the load wherever it adds to the effect.")
		e.combined[i] = s.rules.Combine(e.permanent, e.axles[i], e.uniform[i], face(i).sense())
	}
	return e
}

// in is the effect under a combination that most stretches a face.
func (e *effects) in(c Combination, tensionFace face) *sheet.Value {
	switch all := &e.combined[tensionFace]; c {
	case Characteristic:
		return &all.Characteristic
	case Frequent:
		return &all.Frequent
	case QuasiPermanent:
		return &all.QuasiPermanent
	case ultimate:
		return &all.Ultimate
	}
	return &e.self
}
