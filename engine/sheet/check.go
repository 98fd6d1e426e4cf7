package sheet

import (
	"cmp"
	"math"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/unit"
)

// Status is the outcome of a check or of a whole sheet.
type Status string

// The outcomes.
const (
	Pass Status = "pass"
	Fail Status = "fail"
)

// WorstRatio stands for any ratio beyond it, such as a demand on no capacity at all.
const WorstRatio = 999

// Case is a demand and the capacity that meets it, at one place.
type Case struct {
	X                float64 // along the bridge, in a check that is Placed
	Demand, Capacity Value
	Loading          *Loading // nil unless one position of the traffic causes the demand
}

// Loading names the traffic behind a demand, so that a page can show it standing in its worst position.
type Loading struct {
	Traffic string  // an entry of a design's traffic list, as YAML: a model's id, or {axles: …}
	Effect  string  // "moment", "shear", "reaction" or "deflection"
	X       float64 // of the section, on the design's beam
	Least   bool    // the position gives the least effect, not the greatest
}

// Check requires that demand does not exceed capacity in any of its cases.
// For a minimum, the demand is what is required and the capacity what is provided.
type Check struct {
	ID, Title   string
	Clause      Clause
	Cases       []Case
	Placed      bool // the cases stand along the bridge, in order of X
	Compression bool // demand and capacity are negative stresses: the demand must not fall below the capacity
	// Detailing marks a rule of cover, spacing, fit, minimum steel or material, whose ratio is no margin against load.
	Detailing bool
	// Factor is the rating factor of a check that rates a bridge. It is shown in place of the ratio, which is its inverse.
	Factor Value
}

// Ratio is demand over capacity for one of the check's cases; above 1 it fails.
func (c Check) Ratio(at Case) float64 { return ratioOf(at.Demand.V, at.Capacity.V, c.Compression) }

// ratioOf spares copies, min and max, which are dear in wasm: the page asks it of every case many times.
func ratioOf(demand, capacity float64, compression bool) float64 {
	if compression {
		demand, capacity = -demand, -capacity
	}
	switch {
	case math.IsNaN(demand) || math.IsNaN(capacity):
		return WorstRatio
	case capacity > 0:
		if ratio := demand / capacity; ratio > 0 && ratio < WorstRatio {
			return ratio
		}
		return min(max(demand/capacity, 0), WorstRatio)
	case demand <= capacity+1e-9:
		return 0
	default:
		return WorstRatio
	}
}

// Worst is the governing case: the highest ratio, then the smallest margin, then the first.
func (c Check) Worst() Case {
	var worst Case
	worstRatio, leastMargin := -1.0, 0.0
	for i := range c.Cases {
		at := &c.Cases[i]
		ratio, margin := ratioOf(at.Demand.V, at.Capacity.V, c.Compression), at.Capacity.V-at.Demand.V
		if c.Compression {
			margin = -margin
		}
		if ratio > worstRatio+1e-9 ||
			ratio == worstRatio && (ratio == 0 || ratio == WorstRatio) && margin < leastMargin-1e-9 {
			worst, worstRatio, leastMargin = *at, ratio, margin
		}
	}
	return worst
}

// WorstRatio is the ratio of the governing case.
func (c Check) WorstRatio() float64 { return c.Ratio(c.Worst()) }

// Status fails a ratio above 1. A value typed exactly at its limit passes in spite of rounding.
func (c Check) Status() Status {
	if c.WorstRatio() > 1+1e-9 {
		return Fail
	}
	return Pass
}

// Chart plots the demand and the capacity of a Placed check along the bridge.
func (c Check) Chart() *figure.Chart {
	worst := c.Worst()
	kind := worst.Demand.Step().Kind
	chart := &figure.Chart{X: figure.Axis{Title: "x", Kind: unit.Length}, Y: figure.Axis{Kind: kind}}
	demand, capacity := make([]figure.Point, len(c.Cases)), make([]figure.Point, len(c.Cases))
	for i, at := range c.Cases {
		demand[i], capacity[i] = figure.Point{X: at.X, Y: at.Demand.V}, figure.Point{X: at.X, Y: at.Capacity.V}
	}
	chart.Add("Demand", figure.Solid, demand...)
	chart.Add("Capacity", figure.Dashed, capacity...)
	chart.Add("Governing section", figure.Dots, figure.Point{X: worst.X, Y: worst.Demand.V})
	return chart
}

// Clause is that of the case's limit, on whichever side that stands.
func (c Case) Clause() Clause { return cmp.Or(c.Capacity.Step().Clause, c.Demand.Step().Clause) }
