package material

import (
	"math"
	"testing"
)

func TestLaws(t *testing.T) {
	parabola := ParabolaRectangle{Strength: 20, Peak: 0.002, Ultimate: 0.0035, Exponent: 2}
	bar := Bilinear{Modulus: 200000, Yield: 400, Hardening: 1000}
	for _, c := range []struct {
		name         string
		law          Law
		strain, want float64
	}{
		{"inside the block", Block{30, 0.8, 0.003}, -0.0007, -30},
		{"below the block", Block{30, 0.8, 0.003}, -0.0005, 0},
		{"parabola at half the peak strain", parabola, -0.001, -15},
		{"plateau", parabola, -0.003, -20},
		{"concrete in tension", parabola, 0.001, 0},
		{"uncracked", Elastic{30000, 3.5}, 0.0001, 3},
		{"cracked", Elastic{30000, 3.5}, 0.0002, 0},
		{"elastic bar", bar, 0.001, 200},
		{"hardening bar in compression", bar, -0.012, -410},
		{"factored", Factored{bar, 0.9}, 0.001, 180},
		{"capped", Capped{bar, 150}, 0.001, 150},
		{"stress-relieved strand at 1 %", Strand(28500, 229.5, 270), 0.01, 229.5},
		{"strand at its strength", Strand(28500, 243, 270), 0.05, 270},
	} {
		if got := c.law.Stress(c.strain); math.Abs(got-c.want) > 1e-6 {
			t.Errorf("%s: stress %g, want %g", c.name, got, c.want)
		}
	}
}

// Devalapura and Tadros give Grade 270 low-relaxation strand, in ksi, with fixed constants.
func TestStrandMatchesThePowerFormula(t *testing.T) {
	law := Strand(28500, 243, 270)
	for strain := 0.001; strain < 0.04; strain += 0.001 {
		want := min(270, strain*(887+27613/math.Pow(1+math.Pow(112.4*strain, 7.36), 1/7.36)))
		if got := law.Stress(strain); math.Abs(got/want-1) > 0.002 {
			t.Errorf("at %g the stress is %g, want %g", strain, got, want)
		}
	}
}
