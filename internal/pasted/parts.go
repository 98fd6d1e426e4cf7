package pasted

import (
	"slices"
	"strings"

	"github.com/spanwise/spanwise/internal/narrow"
)

// parts are a table's rows, sorted by what they are.
type parts struct {
	titles, totals []string
	headers, data  []row
}

func split(text string, columns []Column) (p parts, err error) {
	all, spaced, err := splitRows(narrow.Text(text), columns)
	if err != nil {
		return p, err
	}
	var rows []row
	for _, r := range all {
		switch {
		case r.isComment():
			p.titles = append(p.titles, r.text())
		case r.isTotal():
			p.totals = append(p.totals, r.text())
		default:
			rows = append(rows, r)
		}
	}
	rows = upright(rows, columns)
	first := slices.IndexFunc(rows, func(r row) bool { return r.isData(len(columns)) })
	if first < 0 {
		first = slices.IndexFunc(rows, func(r row) bool { return r.isData(1) })
	}
	if first < 0 {
		return p, Faults{{Cause: "the table has no row of numbers"}}
	}
	places := numericPlaces(rows[first:])
	for first > 0 && rows[first-1].isShortData(places, columns) {
		first--
	}
	end := len(rows)
	for end > first+1 && rows[end-1].isSentence() {
		end--
	}
	p.data = rows[first:end]
	joinUnitColumns(p.data, places, columns)
	top := first
	for top > 0 && p.isHeader(rows[top-1], rows[top].line, columns, spaced) {
		top--
		p.headers = rows[top:first]
	}
	for _, r := range slices.Concat(rows[:top], rows[end:]) {
		p.titles = append(p.titles, r.text())
	}
	return p, nil
}

// joinUnitColumns moves each unit to its number, where a column holds nothing but the units of the one before.
func joinUnitColumns(data []row, places []int, columns []Column) {
	for _, place := range places {
		isOther := func(r row) bool {
			symbol := r.cell(place + 1)
			return symbol != "" && !isTon(symbol) && !slices.ContainsFunc(columns, func(c Column) bool {
				return c.Takes(symbol)
			})
		}
		if slices.ContainsFunc(data, isOther) {
			continue
		}
		for _, r := range data {
			if isBare(r.cell(place)) && r.cell(place+1) != "" {
				r.cells[place], r.cells[place+1] = r.cells[place]+" "+r.cells[place+1], ""
			}
		}
	}
}

// isComment is false of a spreadsheet's error, such as #DIV/0!, of the heading "#" and of the label "#1".
func (r row) isComment() bool {
	first := strings.ToLower(r.cell(0))
	return len(first) > 1 && first[0] == '#' && first != "#n/a" && !strings.ContainsAny(first[len(first)-1:], "!?#") &&
		!isDigits(first[1:])
}

func (r row) isTotal() bool {
	words := strings.FieldsFunc(strings.ToLower(r.filled()[0]), func(r rune) bool {
		return strings.ContainsRune(" :=(", r)
	})
	return len(words) > 0 && slices.Contains(totalWords, words[0]) && slices.ContainsFunc(r.cells, startsNumber)
}

// isShortData tells from a heading a first row that has a number in one column, and nothing or a fault in another.
func (r row) isShortData(places []int, columns []Column) bool {
	hasNumber := slices.ContainsFunc(places, func(place int) bool { return isQuantity(r.cell(place)) })
	return hasNumber && !slices.ContainsFunc(r.cells, func(cell string) bool { return namesAColumn(cell, columns) })
}

func (r row) isSentence() bool {
	return !slices.ContainsFunc(r.cells, startsNumber) && len(strings.Fields(r.text())) > 1
}

// isHeader tells from a title the row above the headers found so far. The next row is on line next.
func (p parts) isHeader(r row, next int, columns []Column, spaced bool) bool {
	names := func(r row) bool {
		return slices.ContainsFunc(r.cells, func(cell string) bool { return namesAColumn(cell, columns) })
	}
	width := 0
	for _, r := range p.data {
		width = max(width, len(r.cells))
	}
	switch {
	case spaced && len(r.cells) != width, len(r.filled()) == 1 && len(numericPlaces(p.data)) > 1:
		return false
	case p.headers == nil:
		return names(r) || next == r.line+1 || readHeading(r.filled()[:1], columns).unit != ""
	}
	return !slices.ContainsFunc(p.headers, names) &&
		(names(r) || next == r.line+1 && len(r.cells) == len(p.headers[0].cells) && p.areUnits(columns))
}

// areUnits reports whether the headers so far hold nothing but units, so that the names are yet to come.
func (p parts) areUnits(columns []Column) bool {
	return !slices.ContainsFunc(numericPlaces(p.data), func(place int) bool {
		return readHeading(p.headerAt(place), columns).words != nil
	})
}

func (p parts) headerAt(place int) (cells []string) {
	for _, r := range p.headers {
		if cell := r.cell(place); cell != "" {
			cells = append(cells, cell)
		}
	}
	return cells
}

// upright turns a table whose quantities run across it, each after its name, so that they run down.
func upright(rows []row, columns []Column) []row {
	isAcross := func(r row) bool {
		return len(r.cells) > 1 && !startsNumber(r.cells[0]) && slices.ContainsFunc(r.cells[1:], startsNumber)
	}
	start := slices.IndexFunc(rows, isAcross)
	if start < 0 {
		return rows
	}
	end, width, labels := start, 0, []string{}
	for ; end < len(rows) && isAcross(rows[end]); end++ {
		if width = max(width, len(rows[end].cells)); namesAColumn(rows[end].cells[0], columns) {
			labels = append(labels, strings.Join(readHeading(rows[end].cells[:1], columns).words, " "))
		}
	}
	// Rows labelled "Load 1" and "Load 2" are no quantities.
	if len(labels) < 2 || labels[0] == labels[1] || strings.ContainsAny(labels[0], "0123456789") ||
		end-start > mostColumns {
		return rows
	}
	var turned []row
	for _, title := range rows[:start] {
		turned = append(turned, row{title.line, []string{title.text()}})
	}
	for place := range width {
		var r row // it has no one line
		for _, across := range rows[start:end] {
			r.cells = append(r.cells, across.cell(place))
		}
		if r.text() != "" {
			turned = append(turned, r)
		}
	}
	return append(turned, rows[end:]...)
}
