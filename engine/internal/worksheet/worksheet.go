// Package worksheet holds what several members need to fill in their part of a sheet.
package worksheet

import (
	"cmp"

	"github.com/spanwise/spanwise/engine/internal/mechanics/material"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// Optional is an input that may be left out, and is then unset.
func Optional(title, symbol string, v *float64, kind unit.Kind) sheet.Value {
	if v == nil {
		return sheet.Value{}
	}
	return sheet.Given(title, symbol, *v, kind)
}

// SteelDensity is the density of any steel, as ρ_s.
func SteelDensity() sheet.Value {
	return sheet.Given("Density of steel", "ρ_s", material.SteelDensity, unit.Density)
}

// Row is a row of a table whose cells are all values.
func Row(label string, values ...sheet.Value) sheet.Row {
	r := sheet.Row{Label: label, Cells: make([]sheet.Cell, len(values))}
	for i, v := range values {
		r.Cells[i].Value = v
	}
	return r
}

// ClauseOf is the clause of a case's limit, on whichever side that stands.
func ClauseOf(c sheet.Case) sheet.Clause {
	return cmp.Or(c.Capacity.Step().Clause, c.Demand.Step().Clause)
}

// Require lists a check under the clause of its limit.
func Require(part *sheet.Part, id, title string, cases ...sheet.Case) {
	part.Add(sheet.Check{ID: id, Title: title, Clause: ClauseOf(cases[0]), Cases: cases})
}
