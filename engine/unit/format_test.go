package unit

import (
	"math"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

func TestEverydayDigitsAreThoseOfStrconv(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		whole := float64(rapid.IntRange(-99999, 99999).Draw(t, "whole"))
		for _, v := range []float64{whole, whole + 0.5, whole / 7, 99999.6, 1, math.Nextafter(1, 0)} {
			for power := -8; power <= 4; power++ {
				for digits := 1; digits <= 10; digits++ {
					v := v * math.Pow10(power)
					got, sure := everydayDigits(v, digits)
					rounded := strconv.FormatFloat(v, 'e', digits-1, 64)
					exponent, _ := strconv.Atoi(rounded[len(rounded)-3:])
					want := trimZeros(strconv.FormatFloat(v, 'f', max(0, digits-1-exponent), 64))
					if sure && got != want || !sure && v == 1 {
						t.Fatalf("%v to %d digits is %q, want %q", v, digits, got, want)
					}
				}
			}
		}
	})
}
