package abutment

import (
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/sheet"
)

// Rules are a code's loads and limits for an abutment.
type Rules interface {
	// Lanes divides a roadway into design lanes.
	Lanes(roadway float64) girders.Lanes
	// Braking is the force from one lane.
	Braking(lane *girders.Traffic, length sheet.Value) sheet.Value
	// WindOnTraffic is the force along the whole bridge.
	WindOnTraffic(length sheet.Value) sheet.Value
	// TrafficHeight is the height above the road at which those two act.
	TrafficHeight() sheet.Value
	// SurchargeHeight is the depth of soil that stands for traffic behind a wall of this height.
	SurchargeHeight(wall sheet.Value) sheet.Value
	LimitStates(onRock bool) []LimitState
	Clauses() Clauses
}

// Clauses name the provisions behind the steps that are the same in every code.
type Clauses struct{ Combination, Active, Passive, Seismic, Eccentricity, Sliding, Bearing sheet.Clause }

// Action is a set of forces that share a load factor.
type Action uint8

// The actions.
const (
	Wall            Action = iota // the abutment's own weight
	Components                    // of the superstructure; it takes the same extreme as Wall
	Surfacing                     // of the superstructure
	Fill                          // the soil that stands on the base
	Earth                         // the thrust of the backfill
	SurchargeWeight               // permanent, over the heel
	SurchargeThrust               // permanent
	Live                          // on the bridge
	Braking                       // on the bridge
	TrafficWeight                 // over the heel; only with TrafficThrust
	TrafficThrust                 // from traffic behind the wall
	Wind                          // on the traffic
	Temperature                   // with creep and shrinkage
	Earthquake                    // all of its forces
	actionCount
)

var actionNames = [actionCount]struct{ code, words string }{
	{"DC", "the abutment"}, {"DC.s", "the superstructure"}, {"DW", "surfacing"}, {"EV", "soil on the base"},
	{"EH", "earth pressure"},
	{"ES.v", "the weight of the surcharge"}, {"ES", "the thrust of the surcharge"}, {"LL", "traffic on the bridge"},
	{"BR", "braking"},
	{"LS.v", "traffic over the heel"}, {"LS", "the thrust of traffic"}, {"WL", "wind on traffic"},
	{"TU", "temperature"}, {"EQ", "earthquake"},
}

// Factors are the least and the greatest load factor of each action. The least of a transient load is 0.
type Factors [actionCount][2]float64

// LimitState is a family of load combinations with its limits.
type LimitState struct {
	ID, Name string
	Factors  Factors
	Service  bool // it only gives the pressure for a settlement analysis
	Seismic  bool // it applies only where there is an earthquake force

	Eccentricity              sheet.Value // k_e: the greatest, over the width of the base
	Sliding, Passive, Bearing sheet.Value // φ_τ, φ_ep, φ_b
}
