package aashto2017

import (
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/mechanics/rc"
	"github.com/spanwise/spanwise/engine/internal/member/barrier"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// Barrier holds the rules of Appendix A13 for a concrete parapet.
type Barrier struct{}

// testLevels is Table A13.2-1 for TL-1 to TL-5, in kip, ft and in.
var testLevels = [...]struct{ transverse, longitudinal, vertical, length, verticalLength, height float64 }{
	{13.5, 4.5, 4.5, 4, 18, 27}, {27, 9, 4.5, 4, 18, 27}, {54, 18, 4.5, 4, 18, 27}, {54, 18, 18, 3.5, 18, 32},
	{124, 41, 80, 8, 40, 42},
}

// Impact takes a test level that the design file has accepted, such as "TL-4".
func (Barrier) Impact(testLevel string) barrier.Impact {
	row := testLevels[testLevel[len(testLevel)-1]-'1']
	read := func(title, symbol string, v float64, kind unit.Kind) sheet.Value {
		return sheet.Given(title, symbol, v, kind).Under("AASHTO LRFD Table A13.2-1")
	}
	return barrier.Impact{
		Transverse:     read("Transverse force", "F_t", row.transverse*unit.Kip, unit.Force),
		Longitudinal:   read("Longitudinal force", "F_L", row.longitudinal*unit.Kip, unit.Force),
		Vertical:       read("Vertical force", "F_v", row.vertical*unit.Kip, unit.Force),
		Length:         read("Length of the impact", "L_t", row.length*unit.Foot, unit.Length),
		VerticalLength: read("Length of the vertical force", "L_v", row.verticalLength*unit.Foot, unit.Length),
		Height:         read("Least height", "H_min", row.height*unit.Inch, unit.Size),
	}
}

// Block has a resistance factor of 1, as for any extreme event.
func (Barrier) Block(fc, fy sheet.Value) rc.Block { return barBlock(fc, fy) }

// YieldLine gives three yield lines away from a joint, and one at a joint.
func (Barrier) YieldLine(w barrier.Wall, length sheet.Value, atJoint bool) (m barrier.Mechanism) {
	const clause = "AASHTO LRFD A13.3.1"
	formulas := [...]string{
		"L_c = L_t/2 + sqrt((L_t/2)^2 + 8*H*M_w/M_c)", "R_w = 2/(2*L_c - L_t)*(8*M_w + M_c*L_c^2/H)",
		"T = R_w/(L_c + 2*H)",
	}
	spread := sheet.Clause("AASHTO LRFD A13.4.2")
	if atJoint {
		formulas = [...]string{
			"L_c = L_t/2 + sqrt((L_t/2)^2 + H*M_w/M_c)", "R_w = 2/(2*L_c - L_t)*(M_w + M_c*L_c^2/H)",
			"T = R_w/(L_c + H)",
		}
		spread += sheet.Unconfirmed
	}
	m.Length = calc.Length("Critical length",
		formulas[0],
		length, w.Height, w.Horizontal, w.Cantilever).Under(clause)
	m.Resistance = calc.Force("Resistance of the wall",
		formulas[1],
		m.Length, length, w.Height, w.Horizontal, w.Cantilever).Under(clause)
	m.Tension = calc.LineLoad("Tension handed to the deck",
		formulas[2],
		m.Resistance, m.Length, w.Height).Under(spread)
	return m
}

// BaseShear is shear friction on a joint that is clean but not roughened. Only the bars of the traffic face count.
func (Barrier) BaseShear(fc, fy, width, steel, weight sheet.Value) sheet.Value {
	return calc.LineLoad("Shear resistance of the joint",
		"V_n = min(0.075[ksi]*b + 0.6*(A_vf*min(f_y, 60[ksi]) + P_c), 0.2*f'_c*b, 0.8[ksi]*b)",
		width.As("b"), steel.As("A_vf"), fy, weight.As("P_c"), fc).Under("AASHTO LRFD 5.7.4").
		Because("The joint is taken as clean but not roughened.")
}
