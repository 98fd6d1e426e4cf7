package pasted

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

// chooseUses matches sources to columns: by name, then by unit, and last by their order.
func (t *Table) chooseUses(headings []heading) {
	for t.takeBestNamed(headings) {
	}
	var left []int
	for i, source := range t.Sources {
		if source.Use.Column == Unused && !t.numbersTheRows(i, headings[i]) {
			left = append(left, i)
		}
	}
	left = slices.DeleteFunc(left, func(i int) bool { return t.takeByUnit(i, headings[i]) })
	t.takeInOrder(left, headings)
	for i, h := range headings {
		if source := &t.Sources[i]; source.Use.Column >= 0 {
			t.questionUse(source, h)
		} else if source.Use.Column == Unused && slices.Contains(left, i) {
			t.questionLeftOver(source, h)
		}
	}
}

// lacking lists the columns that no source fills.
func (t *Table) lacking() (columns []int) {
	for c := range t.Columns {
		if !slices.ContainsFunc(t.Sources, func(s Source) bool { return s.Use.Column == c }) {
			columns = append(columns, c)
		}
	}
	return columns
}

func (t *Table) takeBestNamed(headings []heading) (found bool) {
	var best, source, column int
	for _, c := range t.lacking() {
		for i, h := range headings {
			if score := h.fit(t.Columns[c]); score > best && t.Sources[i].Use.Column == Unused &&
				!t.numbersTheRows(i, h) {
				best, source, column = score, i, c
			}
		}
	}
	if best > 0 {
		t.Sources[source].Use.Column = column
	}
	return best > 0
}

// countsRows is true of a column of 1, 2, 3.
func (t *Table) countsRows(s Source) bool {
	for i, r := range t.data {
		cell := strings.TrimRight(r.cell(s.place), "stndrh") // 1st is 1 too
		if !isBare(cell) || numberIn(cell) != float64(i+1) {
			return false
		}
	}
	return true
}

// numbersTheRows is true of a column that countsRows and is headed so, or comes first and is one too many.
func (t *Table) numbersTheRows(source int, h heading) bool {
	headedSo := h.text != "" && !slices.ContainsFunc(h.words, func(word string) bool { return !isIndexWord(word) })
	spare := source == 0 && len(t.Sources) > len(t.Columns) && (len(t.data) > 2 || len(t.data) > 1 && h.text == "")
	return h.unit == "" && (headedSo || spare && !namesAColumn(h.text, t.Columns)) && t.countsRows(t.Sources[source])
}

func (t *Table) takeByUnit(source int, h heading) bool {
	symbol := cmp.Or(h.unit, t.unitInCells(t.Sources[source]))
	fitting := slices.DeleteFunc(t.lacking(), func(c int) bool { return symbol == "" || !t.Columns[c].Takes(symbol) })
	if len(fitting) == 1 {
		t.Sources[source].Use.Column = fitting[0]
	}
	return len(fitting) == 1
}

func (t *Table) takeInOrder(left []int, headings []heading) {
	lacking := t.lacking()
	needed := slices.DeleteFunc(slices.Clone(lacking), func(c int) bool { return t.Columns[c].Optional })
	switch {
	case len(left) == 0, len(needed) == 0 && !slices.ContainsFunc(left, func(i int) bool {
		return headings[i].text == ""
	}):
		return
	case len(left) == len(lacking):
	case len(left) < len(lacking) && len(lacking) == len(t.Columns) && t.sideBySide(left) != nil:
		lacking = t.sideBySide(left)
	case len(left) == len(needed) && len(lacking) < len(t.Columns):
		lacking = needed
	default:
		count := strconv.Itoa(len(t.Sources)) + " columns"
		if len(t.Sources) == 1 {
			count = "one column"
		}
		for _, i := range left {
			t.Sources[i].ask("the table has " + count + " of numbers, for " + t.labels() + ": say what each holds")
		}
		return
	}
	for k, i := range left {
		t.Sources[i].Use.Column = lacking[k]
	}
}

// sideBySide takes the sources as they stand, with empty columns between them, if those are optional.
func (t *Table) sideBySide(sources []int) (columns []int) {
	for _, i := range sources {
		columns = append(columns, t.Sources[i].place-t.Sources[sources[0]].place)
	}
	for c, column := range t.Columns {
		if !column.Optional && !slices.Contains(columns, c) {
			return nil
		}
	}
	if slices.Max(columns) >= len(t.Columns) || t.countsRows(t.Sources[sources[0]]) && len(t.data) > 1 {
		return nil
	}
	return columns
}

func (t *Table) labels() string {
	labels := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		labels[i] = c.Label
	}
	return strings.Join(labels, ", ")
}

func (s *Source) ask(doubt string) { s.Use, s.Doubt = Use{Column: Undecided}, doubt }

// askToConfirm is ask where the present use is the likely one.
func (s *Source) askToConfirm(doubt string) {
	likely := s.Use
	s.ask(doubt)
	s.likelyUse = &likely
}

func (t *Table) questionUse(s *Source, h heading) {
	c := t.Columns[s.Use.Column]
	isAxleLoad := AreAxles(t.Columns) && s.Use.Column == loadColumn
	word := h.notUnderstood(c)
	// Such a word is asked about as the unit.
	standsForUnit := h.unit == "" &&
		slices.ContainsFunc(h.strange, func(w string) bool { return strings.EqualFold(w, word) })
	switch {
	case isAxleLoad && h.text == "" && len(t.data) > 2 && t.countsRows(*s):
		s.askToConfirm("these may only number the axles: say what the column holds")
	case c.IsGap() && !t.settleGaps(s, h):
		s.ask("these could be the gaps between the axles or their positions: say which")
	case word != "" && !standsForUnit:
		s.askToConfirm(unit.Quote(word) + " is not understood: say what the column holds")
	case isAxleLoad && t.titleHolds(wheelWords):
		s.askToConfirm("a title or a note speaks of wheels: choose Load only if each number is a whole axle's")
	case c.IsGap() && !s.Use.Positions && len(t.data) > 3 && !h.holds(neighbourWords) && t.mayBePositions(*s):
		s.askToConfirm("these only grow, as positions do: say whether they are the gaps")
	}
}

// questionLeftOver asks about a column that is not needed, if it may bear on one that is: a second load, or a number of axles.
func (t *Table) questionLeftOver(s *Source, h heading) {
	rivals := func(c Column) bool { return h.fit(c) > 0 || h.unit != "" && c.Takes(h.unit) }
	switch axles := AreAxles(t.Columns); {
	case axles && h.notUnderstood(t.Columns[gapColumn]) == "" && (h.holds(positionWords) || h.holds(originWords)): // positions beside the gaps
	case slices.ContainsFunc(t.Columns, rivals):
		s.askToConfirm("this column is one too many: say whether it is the one to use")
	case axles:
		s.askToConfirm("this column does not number the rows 1, 2, 3: choose Not used only if every row is one axle")
	}
}

// settleGaps tells gaps from positions by the header, or else by the numbers, and reports whether it could.
func (t *Table) settleGaps(s *Source, h heading) bool {
	vague := h.holds(distanceWords) || h.holds([]string{"offset"})
	namedGaps := h.holds(t.Columns[s.Use.Column].ownWords()) && !vague && !h.holds(positionWords)
	switch {
	case h.holds(neighbourWords) && !h.holds(positionWords),
		namedGaps && !h.holds(originWords) && !t.titleHolds(positionWords, originWords):
		return true
	case h.holds(positionWords), vague && h.holds(originWords):
		s.Use.Positions = true
		return true
	}
	return !t.mayBePositions(*s)
}

// mayBePositions is true of three or more lengths that only grow, or only shrink to nothing.
// Of two, from nothing, both readings are the same.
func (t *Table) mayBePositions(s Source) bool {
	var values []float64
	for i, r := range t.data {
		cell := r.cell(s.place)
		if isEmpty(cell) && i > 0 {
			return false
		}
		values = append(values, numberIn(cell))
	}
	if values[len(values)-1] == 0 {
		slices.Reverse(values)
	}
	return slices.IsSorted(values) && len(slices.Compact(slices.Clone(values))) == len(values) && len(values) > 2
}

// numberIn is a cell's number, whatever its unit, with a lone mark taken as decimal; or 0.
func numberIn(cell string) float64 {
	written, err := unit.Written(cell)
	if err != nil {
		return 0
	}
	if written.Symbol == "" {
		cell += " m"
	}
	for _, kind := range [...]unit.Kind{unit.Length, unit.Force} {
		if read, err := unit.ParseWithin(cell, kind, unit.Limits{}); err == nil {
			return read.Value
		}
	}
	return 0
}
