package calc

import (
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// Scope holds values that its steps may use without listing them. Each result joins them.
type Scope struct{ known []sheet.Value }

// With starts a scope.
func With(values ...sheet.Value) *Scope {
	return &Scope{values[:len(values):len(values)]}
}

// Add makes more values known. Of two with one symbol, a formula takes the earlier.
func (s *Scope) Add(values ...sheet.Value) { s.known = append(s.known, values...) }

// Of is the function [Of] within the scope, as are the methods below. The step keeps only the inputs that it uses.
func (s *Scope) Of(kind unit.Kind, title, formula string, more ...sheet.Value) sheet.Value {
	v := Of(kind, title, formula, append(s.known, more...)...)
	v.Step().Inputs = v.Sources()
	s.Add(v)
	return v
}

func (s *Scope) Number(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Number, title, formula, more...)
}

func (s *Scope) Length(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Length, title, formula, more...)
}

func (s *Scope) Size(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Size, title, formula, more...)
}

func (s *Scope) Area(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Area, title, formula, more...)
}

func (s *Scope) Force(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Force, title, formula, more...)
}

func (s *Scope) Moment(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Moment, title, formula, more...)
}

func (s *Scope) AreaPerWidth(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.AreaPerWidth, title, formula, more...)
}

func (s *Scope) Stress(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Stress, title, formula, more...)
}

func (s *Scope) Angle(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Angle, title, formula, more...)
}

func (s *Scope) Percent(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Percent, title, formula, more...)
}

func (s *Scope) Surface(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Surface, title, formula, more...)
}

func (s *Scope) Volume(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Volume, title, formula, more...)
}

func (s *Scope) Pressure(title, formula string, more ...sheet.Value) sheet.Value {
	return s.Of(unit.Pressure, title, formula, more...)
}
