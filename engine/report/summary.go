package report

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
	"github.com/spanwise/spanwise/internal/order"
)

// Ratio prints demand over capacity to two decimals. A ratio that fails never reads 1.00.
func Ratio(ratio float64) string {
	switch {
	case ratio >= 100:
		return "> 99"
	case ratio > 1+1e-9 && ratio < 1.005:
		return strconv.FormatFloat(math.Ceil(ratio*1000)/1000, 'f', 3, 64)
	}
	return strconv.FormatFloat(ratio, 'f', 2, 64)
}

// Verdict says in a sentence how checks came out.
func Verdict(checks []sheet.Check) string {
	failing := 0
	for _, c := range checks {
		if c.Status() == sheet.Fail {
			failing++
		}
	}
	all := strconv.Itoa(len(checks))
	switch {
	case len(checks) == 0:
		return "Nothing is checked"
	case len(checks) == 1 && failing == 0:
		return "The one check passes"
	case len(checks) == 1:
		return "The one check fails"
	case failing == 0:
		return "All " + all + " checks pass"
	case failing == 1:
		return "1 of " + all + " checks fails"
	}
	return strconv.Itoa(failing) + " of " + all + " checks fail"
}

// Headline sums a sheet up: the verdict on its checks, or without any its first finding. The other findings go under it.
func Headline(s *sheet.Sheet) (headline string, findings []string) {
	for _, p := range s.Parts {
		if p.Finding != "" {
			findings = append(findings, p.Finding)
		}
	}
	checks := s.Checks()
	if len(checks) == 0 && findings != nil {
		return findings[0], findings[1:]
	}
	return Verdict(checks), findings
}

// WorstFirst gives a copy of the checks in falling order of ratio.
func WorstFirst(checks []sheet.Check) []sheet.Check {
	ratios := make(map[string]float64, len(checks))
	for _, c := range checks {
		ratios[c.ID] = c.WorstRatio()
	}
	sorted := slices.Clone(checks)
	order.Sort(sorted, func(a, b sheet.Check) int { return cmp.Compare(ratios[b.ID], ratios[a.ID]) })
	return sorted
}

// remarkList is one kind of a part's sentences.
type remarkList struct {
	name, heading string
	texts         []string
}

func remarks(p *sheet.Part) [3]remarkList {
	return [...]remarkList{
		{"warning", "Warnings", p.Warnings}, {"not_checked", "Not checked", p.NotChecked},
		{"assumption", "Assumptions", p.Assumptions},
	}
}

// column is a column of a table, after that of the labels.
type column struct {
	heading        string // with the unit, unless mixed
	numeric, mixed bool
}

func labelHeading(t sheet.Table) string {
	if len(t.Columns) == 0 {
		return ""
	}
	return t.Columns[0]
}

func cellAt(row sheet.Row, j int) sheet.Cell {
	if j < len(row.Cells) {
		return row.Cells[j]
	}
	return sheet.Cell{}
}

func columnsOf(t sheet.Table, units unit.System) []column {
	columns := make([]column, max(len(t.Columns)-1, 0))
	for j := range columns {
		c, kind := &columns[j], unit.Number
		for _, row := range t.Rows {
			if v := cellAt(row, j).Value; v.IsSet() {
				c.mixed = c.mixed || c.numeric && v.Step().Kind != kind
				c.numeric, kind = true, v.Step().Kind
			}
		}
		if c.heading = t.Columns[j+1]; !c.mixed {
			c.heading = titled(c.heading, kind, units)
		}
	}
	return columns
}

// text is a cell of the column for people to read.
func (c column) text(cell sheet.Cell, units unit.System) string {
	switch {
	case !cell.Value.IsSet():
		return cell.Text
	case c.mixed:
		return cell.Value.Format(units)
	}
	return units.Figure(cell.Value.V, cell.Value.Step().Kind)
}
