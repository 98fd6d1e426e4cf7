package bearing

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// reaction is what one kind of girder puts on its bearing.
type reaction struct {
	prefix, heading            string
	dead, leastDead, live      sheet.Value
	deadRotation, liveRotation sheet.Value
	line                       *bridge.GirderLine // nil for given loads
}

// site is everything about a bearing that does not depend on its dimensions.
type site struct {
	input               *design.Bearing
	girders             *design.Girders
	rules               Rules
	reactions           []reaction
	thermal, shortening sheet.Value
	soffit              sheet.Value // the width of the girder; not set without girders
}

func newSite(b *bridge.Bridge, rules Rules) (*site, error) {
	s := &site{input: b.Design.Bearing, girders: b.Design.Girders, rules: rules}
	switch {
	case s.input.Loads != nil:
		s.reactions = []reaction{givenReaction(s.input.Loads)}
	case !b.HasReactions():
		return nil,
			design.Refuse("bearing.loads",
				"there are no girders to take the loads from: add girders, or give the loads, such as {dead: 400 kN, "+
					"live: 300 kN}")
	default:
		for _, line := range b.Superstructure.Lines {
			if line.Count > 0 {
				s.reactions = append(s.reactions, girderReaction(line))
			}
		}
	}
	if b.Superstructure != nil {
		s.soffit = b.Superstructure.BottomWidth
	}
	s.findMovements(b)
	return s, nil
}

// seat is the length of bearing that the girders' shear was checked for, or 0.
func (s *site) seat() float64 {
	switch g := s.girders; {
	case g != nil && g.Reinforced != nil:
		return g.Reinforced.Seat
	case g != nil && g.Pretensioning != nil:
		return g.Pretensioning.Details.Seat
	}
	return 0
}

func givenReaction(in *design.BearingLoads) reaction {
	dead := sheet.Given("Dead load", "P_D", in.Dead, unit.Force)
	return reaction{
		heading: "Under the given loads", dead: dead, leastDead: dead.As("P_DC"),
		live:         sheet.Given("Live load", "P_L", in.Live, unit.Force),
		deadRotation: sheet.Given("Dead-load rotation", "θ_D", in.DeadRotation, unit.Rotation),
		liveRotation: sheet.Given("Live-load rotation", "θ_cy", in.LiveRotation, unit.Rotation),
	}
}

func deadLoad(line bridge.GirderLine) sheet.Value {
	return calc.Force("Dead load from an "+line.Part+" girder",
		"P_D = P_DC + P_DW",
		line.Components.As("P_DC"), line.Surfacing.As("P_DW"))
}

func girderReaction(line bridge.GirderLine) reaction {
	return reaction{
		prefix: line.Part + ".", heading: "Under an " + line.Part + " girder",
		dead: deadLoad(line), leastDead: line.Components.As("P_DC"), line: &line,
		live: calc.Force("Live load from an "+line.Part+" girder",
			"P_L = R",
			line.LiveStatic.As("R")),
		deadRotation: line.DeadRotation.As("θ_D"), liveRotation: line.LiveRotation.As("θ_cy"),
	}
}

func (s *site) findMovements(b *bridge.Bridge) {
	in := s.input.Movement
	length := sheet.Given("Length that moves", "L_m", b.Design.Beam.Length(), unit.Length)
	if in.Length != nil {
		length.V = *in.Length
	} else {
		length = length.Because("The whole bridge, as if its other end were fixed.")
	}
	s.thermal = calc.Size("Thermal movement",
		"Δ_T = α*ΔT*L_m",
		length, sheet.Given("Coefficient of expansion", "α", in.Expansion, unit.Expansion),
		sheet.Given("Temperature change", "ΔT", in.Temperature, unit.Temperature))

	const title = "Movement from creep and shrinkage"
	switch {
	case in.Shortening != nil:
		s.shortening = sheet.Given(title, "Δ_sh", *in.Shortening, unit.Size)
	case !b.HasReactions():
		s.shortening = sheet.Given(title, "Δ_sh", 0, unit.Size).Because("None is given, and the design has no girders.")
	default:
		var strain sheet.Value
		for _, line := range b.Superstructure.Lines {
			if !strain.IsSet() || line.Shortening.V > strain.V {
				strain = line.Shortening
			}
		}
		s.shortening = calc.Size(title,
			"Δ_sh = ε_sh*L_m",
			strain.As("ε_sh"), length)
	}
}
