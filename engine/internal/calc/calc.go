package calc

import (
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// Of is a step whose kind is known only when it runs, as where one formula serves moments and shears.
func Of(kind unit.Kind, title, formula string, inputs ...sheet.Value) sheet.Value {
	return sheet.Calc(title, formula, kind, "", inputs...)
}

// Number gives a pure number.
func Number(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Number, title, formula, inputs...)
}

// Length gives a length along or across the bridge.
func Length(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Length, title, formula, inputs...)
}

// Size gives a length within a section.
func Size(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Size, title, formula, inputs...)
}

// Area gives an area within a section.
func Area(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Area, title, formula, inputs...)
}

// Modulus gives a section modulus.
func Modulus(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Modulus, title, formula, inputs...)
}

// Inertia gives a second moment of area.
func Inertia(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Inertia, title, formula, inputs...)
}

// Force gives a force.
func Force(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Force, title, formula, inputs...)
}

// Moment gives a moment.
func Moment(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Moment, title, formula, inputs...)
}

// LineLoad gives a load per length.
func LineLoad(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.LineLoad, title, formula, inputs...)
}

// MomentPerWidth gives a moment per width.
func MomentPerWidth(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.MomentPerWidth, title, formula, inputs...)
}

// AreaPerWidth gives an area per width.
func AreaPerWidth(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.AreaPerWidth, title, formula, inputs...)
}

// Stress gives a stress.
func Stress(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Stress, title, formula, inputs...)
}

// Pressure gives a pressure.
func Pressure(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Pressure, title, formula, inputs...)
}

// Rigidity gives a bending stiffness.
func Rigidity(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Rigidity, title, formula, inputs...)
}

// Angle gives an angle in degrees.
func Angle(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Angle, title, formula, inputs...)
}

// Rotation gives an angle in radians.
func Rotation(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Rotation, title, formula, inputs...)
}

// Percent gives a percentage.
func Percent(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Percent, title, formula, inputs...)
}

// Strain gives a strain.
func Strain(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Strain, title, formula, inputs...)
}

// Curvature gives a curvature.
func Curvature(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Curvature, title, formula, inputs...)
}

// Time gives a time.
func Time(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Time, title, formula, inputs...)
}

// Surface gives a large area, such as of formwork.
func Surface(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Surface, title, formula, inputs...)
}

// Volume gives a volume.
func Volume(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Volume, title, formula, inputs...)
}

// Mass gives a mass.
func Mass(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Mass, title, formula, inputs...)
}

// Density gives a mass per volume.
func Density(title, formula string, inputs ...sheet.Value) sheet.Value {
	return Of(unit.Density, title, formula, inputs...)
}
