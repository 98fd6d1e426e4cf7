package bridge

import (
	"sync/atomic"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/progress"
	"github.com/spanwise/spanwise/engine/unit"
)

// SlowChart gives a figure a chart that needs calculations of its own. It is made once, when first wanted.
func SlowChart(f figure.Figure, plot func(*progress.Meter) *figure.Chart) figure.Figure {
	var made atomic.Pointer[figure.Chart] // no sync.Once, which work that is held up or abandoned would block
	f.Prepare = func(meter *progress.Meter) {
		if made.Load() == nil {
			made.Store(plot(meter))
		}
	}
	f.Plot = func(unit.System) *figure.Chart {
		f.Prepare(nil)
		return made.Load()
	}
	return f
}
