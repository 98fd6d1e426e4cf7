// Package cubic finds the values, turning points and roots of cubic
// polynomials on an interval that starts at zero.
package cubic
