// Package pasted reads a table that was copied from a spreadsheet, a report or a permit.
//
// [Scan] works out what each column holds and in which unit, and asks where it cannot tell.
// The caller may change any of that in the [Table], and [Table.Read] then gives the values.
package pasted

import (
	"slices"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

// Column is a value that each row should give.
type Column struct {
	Label    string
	Kind     unit.Kind
	Limits   unit.Limits // the zero value for none
	Optional bool        // the table may leave it empty throughout
}

// IsGap is true of the spacing of axles, which a table may give as their positions instead.
func (c Column) IsGap() bool { return c.Label == "Spacing" && c.Kind == unit.Length }

// Takes reports whether a unit measures the column's values.
func (c Column) Takes(symbol string) bool {
	u, err := unit.Lookup(symbol)
	return err == nil && u.Dimension == c.Kind.In(unit.SI).Dimension && (symbol == "") == (c.Kind == unit.Number)
}

// Use says what a pasted column holds.
type Use struct {
	Column    int  // an index in Table.Columns, or Unused or Undecided
	Positions bool // of the axles, in place of their spacings
}

// Uses that are no column.
const (
	Unused    = -1
	Undecided = -2
)

// Source is a pasted column of numbers.
type Source struct {
	Header string
	Use    Use
	Unit   string // of its bare numbers; "" if it has none, or if that is undecided
	Doubt  string // why the use or the unit was left undecided

	place      int // in a row
	likelyUse  *Use
	likelyUnit string
}

// Answer settles a choice of two. The zero value leaves it to the reader.
type Answer uint8

// The answers.
const (
	Unanswered Answer = iota
	Yes
	No
)

// Table is a pasted table, and how it is to be read.
type Table struct {
	Columns []Column
	Sources []Source
	LeftOut []string // titles, comments and labelled totals

	EndsInTotal Answer // the last row is the sum of the others, with no label
	Thousands   Answer // the mark in 1,250 or 1.250 groups thousands

	data   []row
	titles []heading
}

// Fault is a reason why a table cannot be used yet.
type Fault struct {
	Line  int // 0 where there is none
	Cause string
}

// Faults is the type of this package's errors.
type Faults []Fault

func (fs Faults) Error() string {
	lines := make([]string, len(fs))
	for i, f := range fs {
		if lines[i] = f.Cause; f.Line > 0 {
			lines[i] = "line " + strconv.Itoa(f.Line) + ": " + f.Cause
		}
	}
	return strings.Join(lines, "\n")
}

// Scan looks a table over. Its text has LF line ends. Numbers that nothing gives a unit take the one that s shows.
func Scan(text string, columns []Column, s unit.System) (*Table, error) {
	parts, err := split(text, columns)
	if err != nil {
		return nil, err
	}
	t := &Table{Columns: columns, data: parts.data, LeftOut: slices.Concat(parts.titles, parts.totals)}
	var headings []heading
	for _, place := range numericPlaces(parts.data) {
		h := readHeading(parts.headerAt(place), columns)
		t.Sources = append(t.Sources, Source{Header: h.text, Use: Use{Column: Unused}, place: place})
		headings = append(headings, h)
	}
	for _, title := range parts.titles {
		t.titles = append(t.titles, readHeading([]string{title}, columns))
	}
	t.chooseUses(headings)
	t.chooseUnits(headings, s)
	return t, nil
}

// TakeLikelyAnswers is for a caller that has nobody to ask. It settles the doubts that have one likely answer,
// such as a strange name over a known unit, and leaves the others to be faults.
func (t *Table) TakeLikelyAnswers() {
	for i := range t.Sources {
		source := &t.Sources[i]
		if source.Use.Column == Undecided && source.likelyUse != nil {
			source.Use = *source.likelyUse
		}
		if source.Unit == "" {
			source.Unit = source.likelyUnit
		}
	}
}

func (t *Table) titleHolds(words ...[]string) bool {
	return slices.ContainsFunc(t.titles, func(title heading) bool { return title.holds(slices.Concat(words...)) })
}

// IsOpen reports whether the source's use or unit is yet to be chosen.
func (t *Table) IsOpen(s Source) bool {
	return s.Use.Column == Undecided || s.Use.Column >= 0 && !t.Columns[s.Use.Column].Takes(s.Unit)
}

// Sample gives up to count of a source's first cells.
func (t *Table) Sample(s Source, count int) (cells []string) {
	for _, r := range t.data {
		if cell := r.cell(s.place); cell != "" && len(cells) < count {
			cells = append(cells, cell)
		}
	}
	return cells
}
