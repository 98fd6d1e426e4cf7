package rating

import (
	"math"
	"strings"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

// Girders calculates the girders of a bridge, and leaves their capacities in it.
type Girders func(*bridge.Bridge) error

// rater holds what stays the same as the deterioration varies.
type rater struct {
	built   *bridge.Bridge
	girders Girders
	factors Factors
	lanes   []*lane
}

// Rate adds the load rating of a bridge whose girders have been calculated as designed.
func Rate(b *bridge.Bridge, part *sheet.Part, rules Rules, calculate Girders) error {
	d := b.Design
	loads, err := rules.Loads(d, part)
	if err != nil {
		return err
	}
	span, err := beam.New(beam.Model{Spans: d.Beam.Spans, EI: []float64{1}})
	if err != nil {
		return err
	}
	r := &rater{built: b, girders: calculate, factors: rules.Factors(d)}
	for i := range loads {
		if _, _, err := traffic.Extremes(span, loads[i].Model, beam.Shear, 0); err != nil {
			return design.Refuse("rating", err.Error())
		}
		r.lanes = append(r.lanes, &lane{&loads[i], span, map[effectAt]sheet.Value{}})
	}
	found, err := r.asFound(d.Rating.Deterioration)
	if err != nil {
		return err
	}
	r.repeatWarnings(part, found)
	all, results := prepare(found.Superstructure.Lines, &r.factors), make([]result, len(r.lanes))
	for i, l := range r.lanes {
		results[i] = l.rate(all, true)
		results[i].list(part)
	}
	factors := part.Group("Factors")
	factors.Add("factor.condition", r.factors.Condition)
	factors.Add("factor.system", r.factors.System)
	part.Tables = append(part.Tables, factorTable(results), postingTable(results, part, d.Units))
	part.Figures = r.figures(results, found.Superstructure.Depth.V)
	describe(part, d, results)
	return nil
}

func (r *result) loading(f factor) *sheet.Loading {
	return &sheet.Loading{Traffic: r.entryAt(f), Effect: f.effect().String(), X: f.x}
}

// entryAt is the traffic behind a factor. An entry moves a vehicle whole, so it lists only the axles that count.
func (r *result) entryAt(f factor) string {
	if !r.Notional || f.limit != shear { // on a simple span no axle relieves the moment
		return r.Entry
	}
	var kept traffic.Vehicle
	var before float64
	relieved := false
	for _, axle := range r.extreme(beam.Shear, f.x).Axles {
		if relieved = relieved || axle.LeftOut && !axle.OffBeam; axle.LeftOut || axle.OffBeam {
			continue
		}
		if gap := math.Abs(axle.X - before); kept.Axles != nil {
			kept.Gaps = append(kept.Gaps, traffic.Gap{Min: gap, Max: gap})
		}
		kept.Axles, before = append(kept.Axles, axle.Nominal), axle.X
	}
	if part, err := r.Of(kept, 0); relieved && err == nil {
		return part.Entry
	}
	return r.Entry
}

func (r *result) list(part *sheet.Part) {
	group := part.Group(r.Title)
	group.Add(r.ID+".load_factor", r.Strength)
	var each []sheet.Value
	for limit, f := range r.byLimit {
		if f.IsSet() {
			group.Add(r.ID+"."+limitNames[limit], f.Value)
		}
		if f.IsSet() && (f.limit != service || !r.Advisory) {
			each = append(each, f.Value)
		}
	}
	group.Add(r.ID+".factor", sheet.Found("Rating factor", "RF", r.governing.V, unit.Number, each...).
		Because("The least over all sections and the limit states that govern: "+r.governing.cause()+"."))
	group.Add(r.ID+".section", r.governing.section())

	needed, span := sheet.Given("Rating factor needed", "RF_min", 1, unit.Number), r.span.Length()
	check := sheet.Check{ID: r.ID, Title: "Rating factor, " + r.Title, Clause: r.Clause, Placed: true}
	for _, f := range r.along {
		check.Cases = append(check.Cases, sheet.Case{X: f.x, Demand: needed, Capacity: f.Value, Loading: r.loading(f)})
	}
	for i := len(r.along) - 1; i >= 0; i-- {
		if f := r.along[i]; f.x < span/2-girders.Slack {
			mirrored := *check.Cases[i].Loading
			mirrored.X, mirrored.Least = span-f.x, f.limit == shear
			check.Cases = append(check.Cases,
				sheet.Case{X: mirrored.X, Demand: needed, Capacity: f.Value, Loading: &mirrored})
		}
	}
	part.Add(check)
}

// overstressed reports whether a factor in service that does not govern is below 1, and below the rating.
func (r *result) overstressed() bool {
	return r.Advisory && r.byLimit[service].orInfinite() < min(r.governing.V, 1)
}

func (f factor) cause() string { return limitNames[f.limit] + ", " + f.line + " girder" }

func (f factor) section() sheet.Value {
	return sheet.Found("Governing section", "x", f.x, unit.Length).
		Because("From the left support. Its mirror image rates the same.")
}

func describe(part *sheet.Part, d *design.Design, results []result) {
	if results[0].governing.V == 0 {
		part.Warn("Dead load alone uses up the capacity (" + results[0].governing.cause() +
			"), so the rating factor is given as 0.")
	}
	var overstressed []string
	for _, r := range results {
		if f := r.byLimit[service]; r.Advisory && f.IsSet() {
			part.Assume("For legal, emergency and permit vehicles the factor in service is for information. " +
				"The owner may let it govern.")
			if r.overstressed() {
				overstressed = append(overstressed, r.Title+" ("+unit.Digits(min(f.V, 0.999), 3)+")")
			}
		}
	}
	if overstressed != nil {
		part.Finding = "The optional service limit, which does not govern the rating, is exceeded by " +
			strings.Join(overstressed, ", ")
		part.Warn(part.Finding + ". To let it govern, turn on “Service stress limits posting” (rating.legal_service).")
	}
	part.Assume("The girders are rated at the sections of their own checks. " +
		"Each vehicle's check shows the girder that governs.")
	part.Assume("The resistance to shear is that under the rated load, with the greatest moment and the greatest " +
		"shear at a section taken together.")
	if wear := d.Rating.Deterioration; wear != (design.Deterioration{}) {
		part.Assume("Deterioration is taken in every girder along the whole span, and lost concrete keeps its " +
			"weight. It enters the rating alone: the other parts are checked as designed.")
	}
	part.Omit("Rating of the deck, the bearings and the substructure; fatigue; the longitudinal tie and the " +
		"interface shear.")
}
