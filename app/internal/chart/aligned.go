package chart

import (
	"math"
	"strconv"

	"github.com/go-echarts/go-echarts/v2/opts"
	"github.com/go-echarts/go-echarts/v2/types"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/stage"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/unit"
)

// Curve is a series with its colour.
type Curve struct {
	figure.Series
	Colour string
}

// isRound tells whether the end of an axis falls on a tick, and so has a label.
func isRound(end, step float64) types.Bool {
	return opts.Bool(math.Abs(math.Remainder(end, step)) < 1e-6*step)
}

// Aligned plots curves on exactly the pixels of p, so that the bridge above and an SVG laid over it line up.
func Aligned(p stage.Plot, label string, curves ...Curve) markup.HTML {
	plot := newPlot()
	along, across := unit.Length.In(p.Units), p.Kind.In(p.Units)
	length := p.Length / along.Size
	step := stage.NiceStep(length / max(2, (p.Width-p.Inset[0]-p.Inset[1])/75))
	x, y := &plot.XAxisList[0], &plot.YAxisList[0]
	x.Min, x.Max, x.MinInterval, x.MaxInterval = 0, length, step, step
	x.AxisLabel.ShowMaxLabel = isRound(length, step)
	y.Min = p.Low / across.Size
	y.Max = p.High / across.Size
	y.MinInterval = p.Step / across.Size
	y.MaxInterval = p.Step / across.Size
	y.AxisLabel.ShowMinLabel, y.AxisLabel.ShowMaxLabel = isRound(p.Low, p.Step), isRound(p.High, p.Step)
	if y.Inverse = opts.Bool(p.Inverted); p.High == p.Low {
		y.Max = 1
	}
	plot.GridList = []opts.Grid{{
		Left: strconv.Itoa(stage.Left + int(p.Inset[0])), Right: strconv.Itoa(stage.Right + int(p.Inset[1])),
		Top:    strconv.Itoa(stage.PlotTop),
		Bottom: strconv.Itoa(stage.PlotBottom),
	}}
	for _, curve := range curves {
		plot.MultiSeries = append(plot.MultiSeries, newSeries(curve.Series, curve.Colour, along, across))
	}
	return element(plot, label)
}
