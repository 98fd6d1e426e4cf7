package chart

import (
	"strconv"

	"github.com/go-echarts/go-echarts/v2/opts"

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

// Aligned plots curves on exactly the pixels of p, so that the bridge above and an SVG laid over it line up.
// That SVG holds the axes (stage.Plot.Axes): ECharts would build every tick anew in each frame of a drag.
func Aligned(p stage.Plot, label string, curves ...Curve) markup.HTML {
	along, across := unit.Length.In(p.Units), p.Kind.In(p.Units)
	plot := emptyPlot()
	plot.XAxisList = []opts.XAxis{{Type: "value", Show: opts.Bool(false), Min: 0, Max: p.Length / along.Size}}
	plot.YAxisList = []opts.YAxis{{
		Type: "value", Show: opts.Bool(false), Min: p.Low / across.Size, Max: p.High / across.Size,
		Inverse: opts.Bool(p.Inverted),
	}}
	plot.GridList = []opts.Grid{{
		Left: strconv.Itoa(stage.Left + int(p.Inset[0])), Right: strconv.Itoa(stage.Right + int(p.Inset[1])),
		Top: strconv.Itoa(stage.PlotTop), Bottom: strconv.Itoa(stage.PlotBottom),
	}}
	for _, curve := range curves {
		plot.MultiSeries = append(plot.MultiSeries, newSeries(curve.Series, curve.Colour, along, across))
	}
	return element(plot, label, " data-bare")
}
