package pasted

import (
	"cmp"
	"slices"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

// chooseUnits takes each source's unit from its header, its cells or a title. The one shown is for a table that hints at no other.
func (t *Table) chooseUnits(headings []heading, shown unit.System) {
	hint := t.otherSystem(slices.Concat(headings, t.titles), shown)
	for i, h := range headings {
		s := &t.Sources[i]
		s.Unit = h.unit
		use := s.Use
		if s.likelyUse != nil {
			use = *s.likelyUse
		}
		if use.Column < 0 || t.Columns[use.Column].Kind == unit.Number && h.unit == "" {
			continue
		}
		c := t.Columns[use.Column]
		stated, doubt := t.statedUnit(*s, c, h)
		if strings.EqualFold(stated, "t") && t.otherSystem(slices.Concat(headings, t.titles), unit.SI) != "" {
			s.likelyUnit, stated, doubt = stated, "", "beside US units, “t” may be a tonne or a short ton: choose which"
		}
		switch usual := c.Kind.In(shown).Symbol; {
		case stated != "" || doubt != "":
			s.Unit = stated
		case hint != "" && c.Kind.In(unit.SI) != c.Kind.In(unit.US):
			s.likelyUnit = usual
			doubt = "it names no unit, and the table has " + unit.Quote(hint) + " elsewhere: choose the unit"
		default:
			s.Unit = usual
		}
		if doubt != "" {
			s.Doubt = doubt
		}
	}
}

// statedUnit gives the unit that the table states for a source, or why that is in doubt, or neither.
func (t *Table) statedUnit(s Source, c Column, h heading) (symbol, doubt string) {
	switch inCells := t.unitInCells(s); {
	case h.amounts != nil, h.unit != "" && slices.ContainsFunc(h.words, isMultiplier):
		return "", unit.Quote(h.text) + " may scale its numbers: choose their unit"
	case c.Kind == unit.Force && slices.ContainsFunc(t.titles, heading.scales):
		return "", "a title or a note may scale the loads: choose their unit"
	case c.Takes(inCells) && inCells != "" && !t.hasBareCell(s):
		return inCells, ""
	case h.unit != "" && !c.Takes(h.unit):
		_, err := unit.Parse("1 "+h.unit, c.Kind)
		return "", strings.Replace(err.Error(), "“1 ", "“", 1)
	case len(distinct(h.units)) > 1:
		return "", unit.Quote(h.text) + " names several units: choose one"
	case h.unit != "":
		return h.unit, ""
	case h.notUnderstood(c) != "":
		return "", notAUnit(cmp.Or(strangeWord(h, c), h.notUnderstood(c)))
	case inCells != "":
		return "", "some of its numbers are in " + inCells + " and some have no unit: choose the unit of those"
	}
	if symbol, doubt = titleUnit(c, t.titles); symbol == "" && doubt == "" && h.holds(massWords) {
		doubt = "a mass needs its unit: choose kg, t or another"
	}
	return symbol, doubt
}

// scales is true of a title such as "Loads × 1000" or "All weights in 1000 lb", and not of "Permit 1000".
func (h heading) scales() bool {
	text := strings.ReplaceAll(strings.ToLower(h.text), " ", "")
	return slices.ContainsFunc([]string{"x10", "×10", "*10", "in100", "in1,00", "(100", "thousand", "hundreds"},
		func(mark string) bool {
			return strings.Contains(text, mark)
		})
}

func isMultiplier(word string) bool {
	return strings.Contains(word, "10") ||
		slices.Contains([]string{"×", "thousand", "thousands", "hundred", "hundreds"}, word)
}

func strangeWord(h heading, c Column) string {
	if at := slices.IndexFunc(h.strange, func(word string) bool {
		return !c.understands(strings.ToLower(word))
	}); at >= 0 {
		return h.strange[at]
	}
	return ""
}

func notAUnit(word string) string {
	if isTon(word) {
		return unit.Quote(word) +
			" is not a known unit, since a ton has three sizes: choose t (1000 kg), short ton or long ton"
	}
	return unit.Quote(word) + " is not a known unit or name: say what the column holds, and in which unit"
}

// isTon is true of a ton of no stated size, in several languages.
func isTon(word string) bool {
	word = strings.ToLower(word)
	stems := []string{"tonn", "tonel", "тонн", "吨", "トン", "톤"}
	return word == "ton" || word == "tons" || !isUnit(word) && slices.ContainsFunc(stems, func(stem string) bool {
		return strings.Contains(word, stem)
	})
}

func titleUnit(c Column, titles []heading) (symbol, doubt string) {
	var fitting []string
	for _, title := range titles {
		own := slices.DeleteFunc(slices.Clone(title.units), func(symbol string) bool { return !c.Takes(symbol) })
		fitting = append(fitting, own...)
		switch word := strangeWord(title, c); {
		case len(own) > 0:
		case c.Kind == unit.Force && slices.ContainsFunc(title.strange, isTon):
			return "", notAUnit("tons")
		case word != "" && !isTon(word) && title.holds(c.ownWords()):
			return "", notAUnit(word)
		}
	}
	if fitting = distinct(fitting); len(fitting) > 1 {
		return "", "the title names " + strings.Join(fitting, " and ") + ": choose this column's unit"
	}
	return cmp.Or(fitting...), ""
}

// distinct drops other spellings of the same unit.
func distinct(symbols []string) (kept []string) {
	for _, symbol := range symbols {
		if !slices.ContainsFunc(kept, func(other string) bool { return SameUnit(symbol, other) }) {
			kept = append(kept, symbol)
		}
	}
	return kept
}

// SameUnit reports whether two symbols are spellings of one unit, as "kips" and "kip" are.
func SameUnit(a, b string) bool {
	first, err := unit.Lookup(a)
	second, otherErr := unit.Lookup(b)
	return err == nil && otherErr == nil && first.Size == second.Size && first.Dimension == second.Dimension
}

// otherSystem gives a word of the table that belongs to the system that is not shown, or "".
func (t *Table) otherSystem(headings []heading, shown unit.System) string {
	var symbols []string
	names := []string{"imperial", "customary", "us", "u.s", "english"}
	if shown == unit.US {
		names = []string{"metric", "si"}
	}
	for _, h := range headings {
		if at := slices.IndexFunc(h.words, func(word string) bool {
			return slices.Contains(names, word) || isTon(word)
		}); at >= 0 {
			return h.words[at]
		}
		symbols = slices.Concat(symbols, h.units, h.amounts)
	}
	for _, s := range t.Sources {
		symbols = append(symbols, t.unitInCells(s))
	}
	for _, symbol := range symbols {
		u, err := unit.Lookup(symbol)
		if hasSystem := u.Dimension.Force != 0 ||
			u.Dimension.Length != 0; err == nil && hasSystem && u.IsCustomary() != (shown == unit.US) {
			return symbol
		}
	}
	return ""
}

// unitInCells is the unit of the first cell that carries its own, or "".
func (t *Table) unitInCells(s Source) string {
	for _, r := range t.data {
		if written, err := unit.Written(r.cell(s.place)); err == nil && written.Symbol != "" {
			return written.Symbol
		}
	}
	return ""
}

// hasBareCell passes over a zero, which is the same in any unit.
func (t *Table) hasBareCell(s Source) bool {
	return slices.ContainsFunc(t.data, func(r row) bool {
		return isBare(r.cell(s.place)) && numberIn(r.cell(s.place)) != 0
	})
}

func isBare(cell string) bool {
	written, err := unit.Written(cell)
	return err == nil && written.Symbol == ""
}
