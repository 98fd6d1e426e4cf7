// Package calc is the one way to declare a step of a calculation. The function names the kind of the result.
// The title comes first, then the formula on a line of its own, then the inputs, and last any clause and reason:
//
//	top := calc.Stress("Top stress in service",
//		"f_t = f_tp - M_q*(h - y_c)/I_c",
//		permanent, moment, height, centroid, inertia).Under(serviceClause)
//
// Inputs bind by symbol, in any order. A run of steps on the same values takes them from a [Scope].
// [sheet.Calc] describes the language of formulas.
package calc
