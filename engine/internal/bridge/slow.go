package bridge

import (
	"sync/atomic"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/progress"
	"github.com/spanwise/spanwise/engine/unit"
)

// Slow puts off work that only figures need, and does it once. A figure's Prepare calls the result with its meter.
func Slow[T any](work func(*progress.Meter) T) func(*progress.Meter) T {
	var made atomic.Pointer[T] // no sync.Once, which work that is held up or abandoned would block
	return func(meter *progress.Meter) T {
		if made.Load() == nil {
			made.Store(new(work(meter)))
		}
		return *made.Load()
	}
}

// SlowChart gives a figure a chart that needs calculations of its own.
func SlowChart(f figure.Figure, plot func(*progress.Meter) *figure.Chart) figure.Figure {
	plot = Slow(plot)
	f.Prepare = func(meter *progress.Meter) { plot(meter) }
	f.Plot = func(unit.System) *figure.Chart { return plot(nil) }
	return f
}
