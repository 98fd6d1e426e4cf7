package girders

import (
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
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

// Calc evaluates a formula in which "Σ" stands for the terms, with any inputs that they share.
func (s *Sum) Calc(title, formula string, kind unit.Kind, clause sheet.Clause, shared ...sheet.Value) sheet.Value {
	terms := "0"
	if len(s.terms) > 0 {
		terms = strings.Join(s.terms, " + ")
	}
	inputs := append(s.inputs[:len(s.inputs):len(s.inputs)], shared...)
	return sheet.Calc(title, strings.Replace(formula, "Σ", terms, 1), kind, clause, inputs...)
}
