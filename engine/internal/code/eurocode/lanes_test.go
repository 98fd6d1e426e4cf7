package eurocode

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/spanwise/spanwise/engine/internal/testkit/evidence"
	"github.com/spanwise/spanwise/engine/internal/testkit/sheettest"
	"github.com/spanwise/spanwise/engine/unit"
)

// tent is the lever rule for a girder with neighbours on both sides, or only on its left.
type tent struct {
	at, spacing float64
	outer       bool
}

func (l tent) Knots() []float64 { return []float64{l.at - l.spacing, l.at, l.at + l.spacing} }

func (l tent) At(y float64) float64 {
	if l.outer {
		return 1 + (y-l.at)/l.spacing
	}
	return max(1-math.Abs(y-l.at)/l.spacing, 0)
}

func TestNotionalLanes(t *testing.T) {
	for _, c := range [][3]float64{
		{2.5, 1, 2.5}, {5.39, 1, 3}, {5.4, 2, 2.7}, {5.9, 2, 2.95}, {6, 2, 3}, {8.99, 2, 3}, {9, 3, 3}, {15.5, 5, 3},
	} {
		if count, width := NotionalLanes(inSI(c[0], unit.Length)); count.V != c[1] || width.V != c[2] {
			t.Errorf("%g m has %g lanes of %g m, want %g of %g m", c[0], count.V, width.V, c[1], c[2])
		}
	}
}

func TestFjordLeverRule(t *testing.T) {
	p := annexWith(t, "sweden-2010").PlaceLM1(inSI(9, unit.Length), tent{2.8, 5.6, true}, 48)
	sheettest.AuditValues(t, p.Axle, p.Uniform)
	const twice = "It applies the lever-rule share twice."
	// 2 × (270 × 5.8 + 180 × 2.8)/5.6, and (27 × 5.8 + 7.5 × 2.8 + 2.5 × 1.3²/2)/5.6.
	evidence.Johannesson.Compare(t,
		evidence.Case{
			What: "Tandems on one girder", Published: 1012, Unit: "kN", Within: 1e-4, Right: 739.29, Why: twice,
		}, 2*p.Axle.V)
	evidence.Johannesson.Compare(t,
		evidence.Case{
			What: "Uniform traffic on one girder", Published: 37, Unit: "kN/m", Within: 1e-4, Right: 32.092, Why: twice,
		}, p.Uniform.V)
}

func TestNoSteppedPlacementIsWorse(t *testing.T) {
	a, random := annexWith(t, "{}"), rand.New(rand.NewPCG(6, 1))
	for range 25 {
		roadway, span := 9+6*random.Float64(), 10+50*random.Float64()
		line := tent{roadway * (random.Float64() - 0.5) * 0.8, 1.5 + 4*random.Float64(), random.IntN(3) == 0}
		p := a.PlaceLM1(inSI(roadway, unit.Length), line, span)
		const steps = 40
		area := func(from, to float64) (sum float64) {
			for i := range 400 {
				sum += max(line.At(from+(to-from)*(float64(i)+0.5)/400), 0) * (to - from) / 400
			}
			return sum
		}
		var centre, wheels, strip [steps + 1]float64
		for i := range centre {
			centre[i] = (roadway - 3) * (float64(i)/steps - 0.5)
			wheels[i], strip[i] = max(line.At(centre[i]-1)+line.At(centre[i]+1), 0), area(centre[i]-1.5, centre[i]+1.5)
		}
		apart := func(i, j int) bool { return math.Abs(centre[i]-centre[j]) >= 3 }
		stepped, everywhere := 0.0, 2.5*area(-roadway/2, roadway/2)
		for i := range centre {
			for j := range centre {
				for k := range centre {
					if apart(i, j) && apart(i, k) && apart(j, k) {
						stepped = max(stepped,
							300*wheels[i]+200*wheels[j]+100*wheels[k]+span/2*(6.5*strip[i]+everywhere))
					}
				}
			}
		}
		if got := 2*p.Axle.V + span/2*p.Uniform.V; got < stepped*(1-2e-3) || got > stepped*1.1 {
			t.Errorf("%+v on %g m: placed for %g, stepping finds %g", line, roadway, got, stepped)
		}
	}
}
