package deck

import (
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/mechanics/rc"
	"github.com/spanwise/spanwise/engine/sheet"
)

func (a *analysis) schedule(whole *bridge.Bridge, b bars) sheet.Value {
	cover, _ := a.covers()
	length, width := a.Design.Beam.Length()-2*cover.V, a.Width.V-2*cover.V
	length = max(length, 0)
	across := func(use string, l layer) bridge.Bar {
		return rc.Bar(use, "straight", b[l].Size, rc.CountOver(length, b[l].Spacing), width)
	}
	along := func(use string, l layer) bridge.Bar {
		return rc.Bar(use, "straight", b[l].Size, rc.CountOver(width, b[l].Spacing), length)
	}
	list := []bridge.Bar{
		across("bottom transverse", bottom), across("top transverse", top), along("bottom distribution", distribution),
		along("top temperature", temperature),
	}
	if added := b[overhang]; added != nil {
		list = append(list,
			rc.Bar("added in the overhangs", "hooked at the edge", added.Size, 2*rc.CountOver(length, added.Spacing),
				a.addedLength()-cover.V+12*added.Size.Diameter()))
	}
	return rc.Schedule(whole, "deck", list...)
}
