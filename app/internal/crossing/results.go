package crossing

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/spanwise/spanwise/app/internal/stage"
	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/progress"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

// results are one analysis's envelopes, found for each lane when it is first shown.
type results struct {
	*engine.Analysis
	frame    *frameResults // for an arch or a cable-stayed bridge, which has no Beam
	length   float64
	width    float64 // of the picture that the stations suit
	stations []float64
	marks    []float64 // span ends and hinges
	rollers  []int     // the supports that are drawn so
	lanes    []*laneResults
}

type laneResults struct {
	traffic.Envelopes
	peaks   traffic.PeakEffects
	largest sizes
}

// sizes holds about the largest deflection and the largest reaction, which set the scales that they are drawn to.
type sizes struct{ deflection, reaction float64 }

func newResults(a *engine.Analysis, supports []design.Support, width float64, units unit.System) *results {
	r := &results{
		Analysis: a, length: a.Beam.Length(), width: width, lanes: make([]*laneResults, len(a.Lanes)),
		marks: append(a.Beam.Nodes(), a.Beam.Model().Hinges...),
	}
	for i, s := range supports {
		if s.IsRoller() {
			r.rollers = append(r.rollers, i)
		}
	}
	r.stations = r.stationsOn(stage.Scale{Width: width, Length: r.length, Units: units})
	return r
}

// stationsOn lists the marks, and round positions a few pixels apart. A short span has them closer.
func (r *results) stationsOn(scale stage.Scale) []float64 {
	nodes, xs := r.nodes(), slices.Clone(r.marks)
	for i, end := range nodes[1:] {
		step := scale.Round(min(3, max(1, (end-nodes[i])*scale.PerMetre()/20)))
		for n := math.Ceil(nodes[i] / step); n*step < end; n++ {
			x, _ := r.locate(n * step)
			xs = append(xs, x)
		}
	}
	slices.Sort(xs)
	return slices.Compact(xs)
}

// calculate finds the envelopes that a request shows of one lane, unless they are known.
func (r *results) calculate(lane int, request envelopeRequest, m *progress.Meter) error {
	if r.frame != nil {
		return r.frame.calculate(envelopeKey{lane, request.member, envelopeSections, request.force}, m)
	}
	if r.lanes[lane] != nil {
		return nil
	}
	model := r.Lanes[lane].Model
	envelopes, envelopeErr := traffic.Envelope(r.Beam, model.Watched(m.Share(0, 0.6)), r.stations)
	deflections, deflectionErr := traffic.DeflectionEnvelope(r.Beam, model.Watched(m.Share(0.6, 0.7)), r.divided(2))
	peaks, peakErr := traffic.Peaks(r.Beam, model.Watched(m.Share(0.7, 1)))
	if err := errors.Join(envelopeErr, peakErr, deflectionErr); err != nil {
		return err
	}
	found := &laneResults{Envelopes: envelopes, peaks: peaks, largest: sizes{deflection: largest(deflections)}}
	for _, reaction := range envelopes.Reactions {
		found.largest.reaction = max(found.largest.reaction, reaction.Max, -reaction.Min)
	}
	r.lanes[lane] = found
	return nil
}

// divided lists the points that divide each span equally, and the hinges.
func (r *results) divided(parts int) []float64 {
	nodes, xs := r.nodes(), slices.Clone(r.marks)
	for i, end := range nodes[1:] {
		for part := 1; part < parts; part++ {
			x, _ := r.locate(nodes[i] + (end-nodes[i])*float64(part)/float64(parts))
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
	at, found := slices.BinarySearch(r.stations, x)
	if !found || r.lanes[lane] == nil || !r.hasTwoSides(effect, x) {
		return beam.Right
	}
	station := r.lanes[lane].Stations[at]
	if math.Abs(b.of(rangeOf(station.Right, effect))) > (1+1e-9)*math.Abs(b.of(rangeOf(station.Left, effect))) {
		return beam.Right
	}
	return beam.Left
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
