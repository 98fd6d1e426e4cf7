package calc

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/engine/sheet"
)

// Sum builds a formula with one term for each of several loads, wheels or rows.
// In a term, "#" stands for its number.
type Sum struct {
	terms  []string
	inputs []sheet.Value
}

// Add appends a term such as "P_#*a_#". Values that go by a symbol ending in "#" get the term's number.
func (s *Sum) Add(term string, values ...sheet.Value) {
	number := strconv.Itoa(len(s.terms) + 1)
	s.terms = append(s.terms, strings.ReplaceAll(term, "#", number))
	for _, v := range values {
		if stem, numbered := strings.CutSuffix(v.Symbol(), "#"); numbered {
			v = v.As(stem + number)
		}
		s.inputs = append(s.inputs, v)
	}
}

// Len is the number of terms.
func (s *Sum) Len() int { return len(s.terms) }

// In gives a formula with the terms in place of its "Σ".
func (s *Sum) In(formula string) string {
	return strings.Replace(formula, "Σ", cmp.Or(strings.Join(s.terms, " + "), "0"), 1)
}

// Inputs lists the values of the terms, and then any that they share.
func (s *Sum) Inputs(shared ...sheet.Value) []sheet.Value {
	return append(s.inputs[:len(s.inputs):len(s.inputs)], shared...)
}
