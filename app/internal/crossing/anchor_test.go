package crossing

import (
	"math"
	"testing"
)

func TestAPositionFollowsTheSpans(t *testing.T) {
	three := []float64{0, 30, 70, 100}
	for _, c := range []struct {
		what  string
		x     float64
		nodes []float64
		want  float64
	}{
		{"it would be on the end", 12, []float64{0, 12}, 4.8},
		{"it would be off the bridge", 21, []float64{0, 12}, 8.4},
		{"it would be just beside a pier", 12, []float64{0, 12.5, 52.5, 82.5}, 5},
		{"it is still well inside", 12, []float64{0, 20, 60, 90}, 12},
		{"another span changes", 29, []float64{0, 30, 50, 80}, 29},
		{"its span is gone", 85, []float64{0, 30}, 15},
		{"it is on a pier", 70, []float64{0, 25, 65, 95}, 65},
		{"its pier is gone", 70, []float64{0, 20}, 10},
		{"it is on the far end", 100, []float64{0, 20}, 20},
		{"it is leaving the bridge", 103, []float64{0, 20}, 23},
	} {
		var a anchor
		x := a.follow(a.follow(c.x, three), []float64{0, 1}) // on the way, as a number is typed
		if x = a.follow(x, c.nodes); math.Abs(x-c.want) > 1e-9 {
			t.Errorf("%s: %v m goes to %v m, want %v m", c.what, c.x, x, c.want)
		}
		if back := a.follow(x, three); back != c.x {
			t.Errorf("%s: after an undo it is at %v m", c.what, back)
		}
		if moved := a.follow(1.5, three); moved != 1.5 {
			t.Errorf("%s: moved by hand to 1.5 m, it is at %v m", c.what, moved)
		}
		if driven := a.follow(15, []float64{0, 8}); driven != 4 {
			t.Errorf("%s: driven to midspan just before an edit, it is at %v m", c.what, driven)
		}
	}
}
