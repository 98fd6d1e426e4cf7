package design

import (
	"errors"

	"github.com/spanwise/spanwise/engine/unit"
	"github.com/spanwise/spanwise/internal/pasted"
)

// Column is one column of a pasted table.
type Column struct {
	Label    string
	Kind     unit.Kind
	Optional bool // the table may leave it empty throughout
}

// ReadTable reads numbers as a spreadsheet copies or saves them: split by tabs,
// semicolons, commas or spaces, with decimal points or commas, under a title or
// a header, among empty rows. A bare number takes the unit in its column's
// header, as in "Load (kip)", or in the title, or else the one that s shows. Columns are taken by
// their headers, or else in order. A column of lengths labelled "Spacing" may be given as positions.
// A table that leaves a unit or a column in doubt is refused. The cells come back
// as a design file spells them, and are empty where the table's are.
func ReadTable(text string, columns []Column, s unit.System) ([][]string, error) {
	if len(text) > MaxBytes {
		return nil, Problems{{Cause: "the table is larger than the limit of 1 MB"}}
	}
	text, err := DecodeText([]byte(text))
	if err != nil {
		return nil, tableProblems(err)
	}
	wanted := make([]pasted.Column, len(columns))
	for i, c := range columns {
		wanted[i] = pasted.Column{Label: c.Label, Kind: c.Kind, Optional: c.Optional}
	}
	table, err := pasted.Scan(text, wanted, s)
	if err != nil {
		return nil, tableProblems(err)
	}
	table.TakeLikelyAnswers()
	result, err := table.Read()
	if err != nil {
		return nil, tableProblems(err)
	}
	cells := make([][]string, len(result.Rows))
	for i, row := range result.Rows {
		for _, cell := range row {
			cells[i] = append(cells[i], cell.AsPasted)
		}
	}
	return cells, nil
}

func tableProblems(err error) (problems Problems) {
	faults, ok := errors.AsType[pasted.Faults](err)
	if !ok {
		return Problems{{Cause: err.Error()}}
	}
	for _, fault := range faults {
		problems = append(problems, Problem{Line: fault.Line, Cause: fault.Cause})
	}
	return problems
}
