package cost

import (
	"slices"

	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func breakdown(lines []sheet.Value, currency string) figure.Figure {
	return figure.Figure{ID: "breakdown", Title: "Cost breakdown", Plot: func(unit.System) *figure.Chart {
		scale, name := 1e3, "Thousand "
		if slices.ContainsFunc(lines, func(v sheet.Value) bool { return v.V >= 2e6 }) {
			scale, name = 1e6, "Million "
		}
		chart := &figure.Chart{Y: figure.Axis{Title: name + currency}}
		var bars []figure.Point
		for i, line := range lines {
			if line.V > 0 || i == 0 {
				chart.Categories = append(chart.Categories, line.Step().Title)
				bars = append(bars, figure.Point{X: float64(len(bars)), Y: line.V / scale})
			}
		}
		chart.Add("Cost", figure.Bars, bars...)
		return chart
	}}
}
