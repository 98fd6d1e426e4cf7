package arch

import (
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/internal/member/steelfloor"
	"github.com/spanwise/spanwise/engine/unit"
)

// Elevation is the general arrangement of the arch.
func (a *Arch) Elevation() figure.Figure {
	return steelfloor.Arrangement("A "+a.in.Type+" arch whose axis is a "+a.in.Shape+
		". Heights are between axes; the foundations are not to scale.", func(units unit.System) *figure.Drawing {
		d, _ := a.DrawFrame(units, a.in.Rib.Depth, figure.Steel)
		foot, edge := -a.in.DeckLevel, a.span*(1+1.5/70)
		d.Dimension(figure.Right, 1, edge, foot, a.span/2, foot+a.rise, units.Format(a.rise, unit.Length))
		if foot < 0 {
			d.Dimension(figure.Left, 1, a.span-edge, foot, a.span-edge, 0, units.Format(-foot, unit.Length))
		}
		return d
	})
}

func (a *Arch) ribSection() figure.Figure {
	return figure.Figure{ID: "rib", Title: "Section of a rib", Caption: "Stiffeners are not drawn.", ForIssue: true,
		Draw: func(units unit.System) *figure.Drawing {
			return steelfloor.DrawBox(units, figure.Steel, a.in.Rib.Width, a.in.Rib.Depth, a.in.Rib.Thickness)
		}}
}
