package stayed

import (
	"github.com/spanwise/spanwise/engine/internal/member/steelfloor"
	"github.com/spanwise/spanwise/engine/sheet"
)

// Rules are what a code says about a cable-stayed bridge: its steelwork, and its pylons as concrete columns.
type Rules interface {
	steelfloor.Rules
	// Column gives the design properties of a reinforced concrete column.
	Column(fck, fyk sheet.Value) Column
	// ColumnMoment adds imperfections to the first-order moment of a leg of this height and depth.
	ColumnMoment(moment, compression, height, depth sheet.Value) sheet.Value
	// ColumnStiffness is the share of a column's gross EI that counts for buckling.
	ColumnStiffness(c Column, area, bars, compression sheet.Value) sheet.Value
	// ColumnBars gives the least and the greatest area of vertical bars.
	ColumnBars(c Column, area, compression sheet.Value) (least, most sheet.Value)
}

// Column holds the design values of concrete and bars.
type Column struct {
	Clause                    sheet.Clause
	Strength, BarStrength     sheet.Value
	BarModulus                sheet.Value
	BlockDepth, BlockStrength sheet.Value // factors of the rectangular stress block
	Crushing, Squashing       sheet.Value // strain limits in bending and in pure compression
	Characteristic, Modulus   sheet.Value // of the concrete
	AmpleBars                 float64     // the share of bars from which the stiffness does not depend on them
}
