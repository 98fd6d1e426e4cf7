package arch

import (
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/member/steelfloor"
)

func (a *Arch) measure(b *bridge.Bridge) {
	a.MeasureFloor(b)
	a.MeasureMembers(b, "rib", bridge.Steel, a.rib.Area, []steelfloor.Member{a.ribMember})
	a.MeasureMembers(b, "hanger", bridge.Steel, a.rodArea, a.WithRole(steelfloor.Hanger))
	a.MeasureMembers(b, "post", bridge.Steel, a.post.Area, a.WithRole(steelfloor.Post))
}
