package crossing

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/traffic"
)

// results are one analysis's envelopes, found for each lane when it is first shown.
type results struct {
	*engine.Analysis
	frame    *frameResults // for an arch or a cable-stayed bridge, which has no Beam
	length   float64
	stations []float64
	marks    []float64 // span ends and hinges
	rollers  []int     // the supports that are drawn so
	lanes    []*laneResults
	patient  bool // the user has agreed to wait for slow traffic
}

type laneResults struct {
	traffic.Envelopes
	peaks      traffic.PeakEffects
	deflection float64 // about the largest, which sets the scale of the drawn shape
	reaction   float64 // the largest
}

func newResults(a *engine.Analysis, supports []design.Support) *results {
	nodes := a.Beam.Nodes()
	var rollers []int
	for i, s := range supports {
		if s.IsRoller() {
			rollers = append(rollers, i)
		}
	}
	return &results{
		Analysis: a, rollers: rollers, length: a.Beam.Length(), lanes: make([]*laneResults, len(a.Lanes)),
		stations: traffic.Stations(a.Beam, max(301, 12*len(nodes))), marks: append(nodes, a.Beam.Model().Hinges...),
	}
}

func (r *results) calculate(lane int) error {
	if r.lanes[lane] != nil {
		return nil
	}
	model := r.Lanes[lane].Model
	oneStation := func() error {
		_, _, err := traffic.Extremes(r.Beam, model, effects[0], r.stations[len(r.stations)/3])
		return err
	}
	const effectsAndPeaks = 3 // the peaks and the table cost about as much again as the stations
	if err := r.refuseIfSlow(lane, effectsAndPeaks*len(r.stations), oneStation); err != nil {
		return err
	}
	envelopes, envelopeErr := traffic.Envelope(r.Beam, model, r.stations)
	peaks, peakErr := traffic.Peaks(r.Beam, model)
	deflections, deflectionErr := traffic.DeflectionEnvelope(r.Beam, model, r.divided(2))
	if err := errors.Join(envelopeErr, peakErr, deflectionErr); err != nil {
		return err
	}
	found := &laneResults{Envelopes: envelopes, peaks: peaks}
	for _, d := range deflections {
		found.deflection = max(found.deflection, d.Max, -d.Min)
	}
	for _, reaction := range envelopes.Reactions {
		found.reaction = max(found.reaction, reaction.Max, -reaction.Min)
	}
	r.lanes[lane] = found
	return nil
}

// divided lists the points that divide each span equally, and the hinges.
func (r *results) divided(parts int) []float64 {
	nodes, xs := r.Beam.Nodes(), slices.Clone(r.marks)
	for i, end := range nodes[1:] {
		for part := 1; part < parts; part++ {
			x, _ := r.Beam.Locate(nodes[i] + (end-nodes[i])*float64(part)/float64(parts))
			xs = append(xs, x)
		}
	}
	slices.Sort(xs)
	return slices.Compact(xs)
}

func (r *results) nodes() []float64 {
	if r.frame != nil {
		return r.frame.Nodes
	}
	return r.Beam.Nodes()
}

// locate gives an x that is on the bridge, or a rounding away from it.
func (r *results) locate(x float64) (float64, bool) {
	if r.frame != nil {
		return x, x >= 0 && x <= r.length
	}
	x, err := r.Beam.Locate(x)
	return x, err == nil
}

func (r *results) isSupport(x float64) bool { return r.Beam.SupportAt(x).Kind != beam.Free }

// hasTwoSides is true where moment or shear differs just left and just right of x.
func (r *results) hasTwoSides(effect beam.Effect, x float64) bool {
	jumps := effect == beam.Shear && r.isSupport(x) || effect == beam.Moment && r.Beam.SupportAt(x).Kind == beam.Fixed
	return jumps && x > 0 && x < r.Beam.Length()
}

func (r *results) nearestSupport(x float64) float64 {
	supports := slices.DeleteFunc(r.Beam.Nodes(), func(node float64) bool { return !r.isSupport(node) })
	return slices.MinFunc(supports, func(a, b float64) int { return cmp.Compare(math.Abs(a-x), math.Abs(b-x)) })
}

// title names a lane for people.
func (r *results) title(lane int) string {
	l := r.Lanes[lane]
	if l.Name == l.Model.ID() {
		return l.Model.Name()
	}
	return l.Name
}

func rangeOf(f traffic.Forces, effect beam.Effect) traffic.Range {
	if effect == beam.Shear {
		return f.Shear
	}
	return f.Moment
}

func (l *laneResults) peaksOf(effect beam.Effect) extremes {
	if effect == beam.Shear {
		return extremes{l.peaks.ShearMax, l.peaks.ShearMin}
	}
	return extremes{l.peaks.MomentMax, l.peaks.MomentMin}
}

type extremes struct{ max, min traffic.Extreme }

func (e extremes) of(b bound) traffic.Extreme {
	if b == minimum {
		return e.min
	}
	return e.max
}

// effectAt reads an effect from a loaded beam.
func effectAt(response *beam.Response, effect beam.Effect, x float64, side beam.Side) float64 {
	switch effect {
	case beam.Moment:
		return response.Moment(x, side)
	case beam.Shear:
		return response.Shear(x, side)
	case beam.Deflection:
		return response.Deflection(x)
	}
	for _, reaction := range response.Reactions() {
		if reaction.X == x {
			return reaction.Force
		}
	}
	return 0
}

func (b bound) of(r traffic.Range) float64 {
	if b == minimum {
		return r.Min
	}
	return r.Max
}

// worseSide is the side of x on which an extreme is the larger.
func (r *results) worseSide(lane int, effect beam.Effect, b bound, x float64) beam.Side {
	if !r.hasTwoSides(effect, x) {
		return beam.Right
	}
	var found extremes
	found.max, found.min, _ = traffic.Extremes(r.Beam, r.Lanes[lane].Model, effect, x) // a support is on the beam
	return found.of(b).Side
}

// nextSupport is the first support beyond x in a direction, or x where there is none.
func (r *results) nextSupport(x, direction float64) float64 {
	next := x
	for _, node := range r.Beam.Nodes() {
		if r.isSupport(node) && (node-x)*direction > 0 && (next == x || direction < 0) {
			next = node
		}
	}
	return next
}
