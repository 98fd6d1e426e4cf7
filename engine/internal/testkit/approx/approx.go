// Package approx compares numbers in tests. A NaN never agrees with anything.
package approx

import (
	"math"
	"testing"
)

// Within fails the test unless got is within a margin of want.
func Within(t testing.TB, what string, got, want, margin float64) {
	t.Helper()
	if !(math.Abs(got-want) <= margin) {
		t.Errorf("%s is %.10g, want %.10g ± %.2g", what, got, want, margin)
	}
}

// Relative is Within for a margin that is a share of want.
func Relative(t testing.TB, what string, got, want, share float64) {
	t.Helper()
	Within(t, what, got, want, share*math.Abs(want))
}
