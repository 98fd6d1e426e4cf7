package stayed

import (
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/internal/member/steelfloor"
	"github.com/spanwise/spanwise/engine/unit"
)

func stayForces(stays []steelfloor.TieForce) figure.Figure {
	return figure.Figure{ID: "cables", Title: "Forces in the stays", Caption: "A stay whose least force is not above zero goes slack.", Plot: func(unit.System) *figure.Chart {
		chart := &figure.Chart{X: figure.Axis{Title: "Anchorage on the deck", Kind: unit.Length}, Y: figure.Axis{Title: "Tension", Kind: unit.Force}}
		var least, dead, most []figure.Point
		for _, t := range stays {
			x := t.Breaks[0]
			least, dead, most = append(least, figure.Point{X: x, Y: t.Min.V}), append(dead, figure.Point{X: x, Y: t.Dead}), append(most, figure.Point{X: x, Y: t.Max.V})
		}
		chart.Add("Least design", figure.Dots, least...)
		chart.Add("Dead load", figure.Dots, dead...)
		chart.Add("Greatest design", figure.Dots, most...)
		return chart
	}}
}
