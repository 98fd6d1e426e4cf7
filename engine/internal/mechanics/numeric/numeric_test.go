package numeric

import (
	"math"
	"testing"
)

func TestBisectBracketsFromEitherSide(t *testing.T) {
	below, above := Bisect(0, 2, 20, func(x float64) bool { return x*x >= 2 })
	if !(below < math.Sqrt2 && math.Sqrt2 < above) || above-below != 2.0/(1<<20) {
		t.Errorf("upward, √2 is put between %v and %v", below, above)
	}
	if fails, holds := Bisect(2, 0, 20, func(x float64) bool { return x*x < 2 }); fails != above || holds != below {
		t.Errorf("downward, √2 is put between %v and %v", holds, fails)
	}
}

func TestRootNeedsAChangeOfSign(t *testing.T) {
	if x, found := Root(0, 3, math.Cos); !found || !(math.Abs(x-math.Pi/2) <= 1e-12) {
		t.Errorf("the root of the cosine is %v, found %v", x, found)
	}
	if x, found := Root(0, 1, math.Cos); found {
		t.Errorf("the cosine is given a root at %v", x)
	}
}

func TestSummitClimbsOneCrest(t *testing.T) {
	if x := Summit(0, 3, 30, math.Sin); !(math.Abs(x-math.Pi/2) <= 1e-5) {
		t.Errorf("the crest of the sine is at %v", x)
	}
}
