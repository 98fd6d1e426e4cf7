package pasted

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

const mostColumns = 50

type row struct {
	line  int
	cells []string
}

func (r row) cell(i int) string {
	if i < len(r.cells) {
		return r.cells[i]
	}
	return ""
}

func (r row) filled() []string {
	return slices.DeleteFunc(slices.Clone(r.cells), func(cell string) bool { return cell == "" })
}

func (r row) text() string { return strings.Join(r.filled(), " ") }

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func startsNumber(cell string) bool {
	cell = strings.TrimLeft(cell, "+-−.,")
	return cell != "" && isDigits(cell[:1])
}

func isQuantity(cell string) bool {
	_, err := unit.Written(cell)
	return err == nil
}

// isData tells a row of numbers from a title, which may start with a digit too.
func (r row) isData(columns int) bool {
	numbers := 0
	for _, cell := range r.cells {
		if startsNumber(cell) && len(strings.Fields(cell)) <= 4 {
			numbers++
		}
	}
	return numbers >= min(2, columns) ||
		numbers == 1 && len(r.cells) > 1 && strings.Trim(strings.Join(r.cells, ""), "0123456789.,") == ""
}

func numericPlaces(data []row) (places []int) {
	for _, r := range data {
		for i, cell := range r.cells {
			if startsNumber(cell) && !slices.Contains(places, i) && len(places) < mostColumns {
				places = append(places, i)
			}
		}
	}
	slices.Sort(places)
	return places
}

// separator looks only at lines that hold numbers and few letters, since a title may hold any mark.
func separator(text string) rune {
	var data strings.Builder
	padded := false // a row has an empty cell beside its one number
	for line := range strings.Lines(text) {
		if holdsNumbers(line) || strings.Count(line, "\t")+strings.Count(line, ";") > 1 {
			data.WriteString(strings.TrimSpace(line) + "\n")
			padded = padded || strings.Contains(line, "\t") && isQuantity(line)
		}
	}
	for _, mark := range "\t;|" {
		if strings.ContainsRune(data.String(), mark) {
			return mark
		}
	}
	if padded {
		return '\t'
	}
	spaced := 0
	for line := range strings.Lines(data.String()) {
		cells := spacedCells(line, nil)
		if last := len(cells) - 1; last > 0 && startsNumber(cells[last]) && !strings.HasSuffix(cells[last-1], ",") &&
			!strings.Contains(line, `,"`) && (last > 1 || startsNumber(cells[0])) {
			spaced++
		}
	}
	if spaced > 0 && 2*spaced >= strings.Count(data.String(), "\n") {
		return ' '
	}
	return ','
}

// holdsNumbers is true of a line that starts with a number, or has two at its end after a label.
func holdsNumbers(line string) bool {
	words := strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune("\t;,|\" \n", r) })
	last := len(words) - 1
	return last >= 0 && startsNumber(words[0]) || last >= 2 && startsNumber(words[last]) && startsNumber(words[last-1])
}

// spacedCells splits a line at its spaces, and keeps a unit with its number and a heading's words together.
func spacedCells(line string, columns []Column) (cells []string) {
	if !holdsNumbers(line) && strings.Contains(strings.TrimSpace(line), "  ") {
		return slices.DeleteFunc(strings.Split(strings.TrimSpace(line), "  "), func(cell string) bool {
			return cell == ""
		})
	}
	for word := range strings.FieldsSeq(line) {
		if last := len(cells) - 1; last >= 0 && continues(cells[last], word, columns) {
			cells[last] += " " + word
		} else {
			cells = append(cells, word)
		}
	}
	return cells
}

func continues(cell, word string, columns []Column) bool {
	switch {
	case startsNumber(word):
		return false
	case startsNumber(cell):
		return isQuantity(cell + " " + word)
	case isIndexWord(cell) && strings.HasPrefix(word, strings.ToLower(word[:1])):
		return true // "Axle load", and not "Axle Load Spacing"
	}
	if _, err := unit.Lookup(strings.Trim(cell, "()[]")); err == nil {
		return false // a row of units
	}
	return !namesAColumn(word, columns) && !isIndexWord(word) ||
		strings.HasPrefix(word, strings.ToLower(word[:1])) && isIndexWord(word)
}

func splitRows(text string, columns []Column) (rows []row, spaced bool, err error) {
	keep := func(line int, cells []string) {
		for i := range cells {
			cells[i] = strings.TrimSpace(strings.ReplaceAll(cells[i], "**", "")) // Markdown's bold
		}
		// A Markdown table has a fence around it and a rule under its header.
		if joined := strings.Join(cells, ""); strings.Trim(joined, "-–—=:+ ") != "" &&
			!strings.HasPrefix(joined, "```") && !strings.HasPrefix(joined, "sep=") {
			rows = append(rows, row{line, cells})
		}
	}
	mark := separator(text)
	if mark == ' ' {
		for i, line := range strings.Split(text, "\n") {
			keep(i+1, spacedCells(line, columns))
		}
		return rows, true, nil
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = mark, -1, true, mark != '\t'
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return rows, false, nil
		}
		if err != nil {
			return nil, false, Faults{{Cause: err.Error()}}
		}
		line, _ := reader.FieldPos(0)
		keep(line, cells)
	}
}
