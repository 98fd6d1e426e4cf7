package mix

import (
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// drawVolumes stacks a unit volume of each batch, with the mass of each material.
func drawVolumes(all []*batch, u unit.System) *figure.Drawing {
	const width, gap = 0.3, 0.06
	d := &figure.Drawing{}
	for i, b := range all {
		// Of two columns, the first has its text on the left.
		left := float64(i) * (width + gap)
		side, edge := figure.Right, left+width
		if i < len(all)-1 {
			side, edge = figure.Left, left
		}
		top := 0.0
		for _, layer := range [...]struct {
			name           string
			style          figure.Style
			volume, amount sheet.Value
		}{
			{"Dry stone", figure.Steel, b.volumes[2], b.coarse}, {"Dry sand", figure.Soil, b.volumes[3], b.fine},
			{"Cement", figure.Concrete, b.volumes[1], b.cement}, {"Water", figure.Water, b.volumes[0], b.water},
			{"Air", figure.Void, b.air, b.air},
		} {
			d.Rect(layer.style, left, top, left+width, top+layer.volume.V)
			d.Label(side, edge, top+layer.volume.V/2, layer.name+" "+layer.amount.Format(u))
			top += layer.volume.V
		}
		d.Label(figure.Below, left+width/2, 0, b.name+"\nw/c "+unit.Digits(b.ratio.V, 3))
	}
	return d
}
