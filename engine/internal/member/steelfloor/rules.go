package steelfloor

import (
	"github.com/spanwise/spanwise/engine/internal/member/steel"
	"github.com/spanwise/spanwise/engine/sheet"
)

// Rules are what a code says about these bridges.
type Rules interface {
	steel.Rules
	// Traffic places the lanes of a roadway for the worst effect on a member that takes
	// this share of them, and weighs axles against uniform load as on a simple span.
	Traffic(roadway sheet.Value, share Share, span float64) Traffic
	// Ultimate factors a dead and a traffic effect for the greatest sum (sense 1) or the least (−1).
	Ultimate(dead, traffic sheet.Value, sense float64) sheet.Value
	// LoadFactors are the factors on dead load and on traffic where both add.
	LoadFactors() (dead, traffic float64)
	// Piles is the number of piles that a design load needs.
	Piles(load, resistance sheet.Value) sheet.Value
}

// Traffic is what one member takes of all lanes: two equal axles and a uniform load.
type Traffic struct{ Axle, Gap, Uniform sheet.Value }

// Share is a member's share of a load, by the load's place across the deck: 1 at
// Peak, and falling straight to 0 at each main girder, Half from the centre line.
// A main girder's own share has its peak at Half.
type Share struct{ Peak, Half float64 }

// At gives the share at y, between the girders.
func (s Share) At(y float64) float64 {
	if y <= s.Peak || s.Peak >= s.Half {
		return (y + s.Half) / (s.Peak + s.Half)
	}
	return (s.Half - y) / (s.Half - s.Peak)
}

// Knots lists the places where the share changes its slope.
func (s Share) Knots() []float64 { return []float64{s.Peak} }
