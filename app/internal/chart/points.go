package chart

import (
	"math"
	"strconv"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/unit"
)

// points print as pairs in the units shown.
type points struct {
	all  []figure.Point
	x, y unit.Unit
}

func (p points) MarshalJSON() ([]byte, error) {
	var largest figure.Point
	for _, point := range p.all {
		largest = figure.Point{X: max(largest.X, math.Abs(point.X)), Y: max(largest.Y, math.Abs(point.Y))}
	}
	if sum := largest.X + largest.Y; math.IsNaN(sum) || math.IsInf(sum, 0) {
		return nil, strconv.ErrRange
	}
	x, y := gridFor(largest.X, p.x), gridFor(largest.Y, p.y)
	out := append(make([]byte, 0, 2+28*len(p.all)), '[')
	for i, point := range p.all {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(y.append(append(x.append(append(out, '['), point.X), ','), point.Y), ']')
	}
	return append(out, ']'), nil
}

// grid prints numbers as whole multiples of a power of ten, which is far quicker than the shortest decimal.
// It also gives 0 for what rounding has left of it, which a readout would spell out.
type grid struct {
	perBaseUnit float64
	power       int
}

// gridFor keeps nine digits of the largest value.
func gridFor(largest float64, shown unit.Unit) grid {
	power := int(math.Floor(math.Log10(max(largest/shown.Size, 1e-100)))) - 8
	return grid{math.Pow10(-power) / shown.Size, power}
}

func (g grid) append(out []byte, v float64) []byte {
	whole, power := int64(math.Round(v*g.perBaseUnit)), g.power
	for ; whole%10 == 0 && power < 0; power++ {
		whole /= 10
	}
	if out = strconv.AppendInt(out, whole, 10); power != 0 {
		out = strconv.AppendInt(append(out, 'e'), int64(power), 10)
	}
	return out
}
