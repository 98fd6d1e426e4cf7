package mix

import (
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	method       sheet.Clause = "ACI 211.1"
	targetClause sheet.Clause = "ACI 318, required average strength"
	csaClause    sheet.Clause = "CSA A23.1 Tables 2 and 4"
	aciClause    sheet.Clause = "ACI 318 19.3" + sheet.Unconfirmed
)

// bySize is a row of ACI 211.1, with a value for each of sizes.
type bySize [7]float64

// The tables of ACI 211.1, in mm, kg/m³, per cent and MPa.
var (
	sizes  = bySize{9.5, 12.5, 19, 25, 37.5, 50, 75}
	slumps = [...]float64{25, 50, 75, 100, 150, 175} // the ends of the three bands

	plainWater = [3]bySize{
		{207, 199, 190, 179, 166, 154, 130}, {228, 216, 205, 193, 181, 169, 145}, {243, 228, 216, 202, 190, 178, 160},
	}
	airedWater = [3]bySize{
		{181, 175, 168, 160, 150, 142, 122}, {202, 193, 184, 175, 165, 157, 133}, {216, 205, 197, 184, 174, 166, 154},
	}

	entrappedAir = bySize{3, 2.5, 2, 1.5, 1, 0.5, 0.3}
	moderateAir  = bySize{6, 5.5, 5, 4.5, 4.5, 4, 3.5}
	severeAir    = bySize{7.5, 7, 6, 6, 5.5, 5, 4.5}

	coarseVolume = bySize{0.50, 0.59, 0.66, 0.71, 0.75, 0.78, 0.82} // for a fineness modulus of 2.4

	strengths   = [...]float64{15, 20, 25, 30, 35, 40, 45}
	plainRatios = [...]float64{0.79, 0.69, 0.61, 0.54, 0.47, 0.42, 0.38}
	airedRatios = [...]float64{0.70, 0.60, 0.52, 0.45, 0.39, 0.34, 0.30}
)

// interpolate is level beyond the ends.
func interpolate(xs, ys []float64, x float64) float64 {
	for i := 1; i < len(xs); i++ {
		if x <= xs[i] {
			return ys[i-1] + (ys[i]-ys[i-1])*max(x-xs[i-1], 0)/(xs[i]-xs[i-1])
		}
	}
	return ys[len(ys)-1]
}

func (row *bySize) at(size float64) float64 {
	return interpolate(sizes[:], row[:], size/unit.Millimetre)
}

// waterDemand is in kg/m³: level within a band of slump, and straight between bands.
func waterDemand(table *[3]bySize, size, slump float64) float64 {
	var water [len(slumps)]float64
	for i := range water {
		water[i] = table[i/2].at(size)
	}
	return interpolate(slumps[:], water[:], slump/unit.Millimetre)
}

// exposure is what a class asks of the concrete.
type exposure struct {
	id, name        string
	ratio, strength float64 // the greatest water-cement ratio, and the least f′c
	air             *bySize // the target; nil where no air is entrained
	csaAir          float64 // the least per cent with 14 to 20 mm stone; 0 in a class of ACI
	clause          sheet.Clause
}

// ACI's strengths are the lesser of its psi and its MPa, so that a design in either passes at the limit.
var exposures = [...]exposure{
	{"c-xl", "C-XL", 0.40, 50 * unit.MPa, &severeAir, 5, csaClause + sheet.Unconfirmed},
	{"c-1", "C-1", 0.40, 35 * unit.MPa, &severeAir, 5, csaClause},
	{"a-1", "A-1", 0.40, 35 * unit.MPa, &severeAir, 5, csaClause},
	{"c-2", "C-2", 0.45, 32 * unit.MPa, &severeAir, 5, csaClause + sheet.Unconfirmed},
	{"f-1", "F-1", 0.50, 30 * unit.MPa, &severeAir, 5, csaClause + sheet.Unconfirmed},
	{"f-2", "F-2", 0.55, 25 * unit.MPa, &moderateAir, 4, csaClause + sheet.Unconfirmed},
	{"aci-f1", "F1", 0.55, 24 * unit.MPa, &moderateAir, 0, aciClause},
	{"aci-f2", "F2", 0.45, 31 * unit.MPa, &severeAir, 0, aciClause},
	{"aci-f3", "F3", 0.40, 5 * unit.Ksi, &severeAir, 0, aciClause},
	{"aci-c2", "C2", 0.40, 5 * unit.Ksi, nil, 0, aciClause},
}

// exposureOf is nil for concrete with no class.
func exposureOf(id string) *exposure {
	for i := range exposures {
		if exposures[i].id == id {
			return &exposures[i]
		}
	}
	return nil
}

// leastAir is in per cent. Both standards allow a range of three points above it.
// A size between two of CSA's bands goes with the nearer.
func (e *exposure) leastAir(size float64) float64 {
	switch {
	case e.csaAir == 0:
		return e.air.at(size) - 1.5
	case size < 12*unit.Millimetre:
		return e.csaAir + 1
	case size > 24*unit.Millimetre:
		return e.csaAir - 1
	}
	return e.csaAir
}
