package practice

import (
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/traffic"
)

// Worst is the exact extreme, of the sign of sense, of a vehicle moved whole and a lane load.
func Worst(line beam.Line, v traffic.Vehicle, lane, sense float64) (traffic.Extreme, error) {
	model, err := traffic.Custom("Truck", v, lane)
	if err != nil {
		return traffic.Extreme{}, err
	}
	maximum, minimum, err := traffic.LineExtremes(line, model, traffic.Context{})
	if sense < 0 {
		return minimum, err
	}
	return maximum, err
}

// Stand puts a vehicle on a line at its least gaps, and sums axle × ordinate.
// On a jump it stands a hair to the side that is worse for the sign of sense.
func Stand(
	line beam.Line,
	v traffic.Vehicle,
	front float64,
	facing traffic.Direction,
	sense float64,
) (axles []traffic.Axle, effect float64) {
	var left, right []traffic.Axle
	var leftSum, rightSum float64
	for i, load := range v.Axles {
		before, after := line.Limits(front)
		left, leftSum = append(left, traffic.Axle{X: front, Load: load, Ordinate: before}), leftSum+load*before
		right, rightSum = append(right, traffic.Axle{X: front, Load: load, Ordinate: after}), rightSum+load*after
		if i < len(v.Gaps) && facing == traffic.Forward {
			front -= v.Gaps[i].Min
		} else if i < len(v.Gaps) {
			front += v.Gaps[i].Min
		}
	}
	if sense*leftSum > sense*rightSum {
		return left, leftSum
	}
	return right, rightSum
}

// Wheelbase is the distance from the front axle to the rear one, at the least gaps.
func Wheelbase(v traffic.Vehicle) (length float64) {
	for _, gap := range v.Gaps {
		length += gap.Min
	}
	return length
}

// Diagram gives the shear or moment along a beam under a unit load that stands still.
func Diagram(b *beam.Beam, effect beam.Effect, loadAt float64) (func(x float64, side beam.Side) float64, error) {
	response, err := b.Solve(beam.Loads{Points: []beam.PointLoad{{X: loadAt, Force: 1}}})
	if effect == beam.Moment {
		return response.Moment, err
	}
	return response.Shear, err
}
