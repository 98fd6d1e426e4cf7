package mix

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
)

// Size hands back to the method any given ratio or air content that the exposure class does not allow.
func Size(b *bridge.Bridge, _ func()) (design.Document, error) {
	doc := b.Design.Document()
	for _, one := range batches(b.Design) {
		if one.class == nil {
			continue
		}
		if ratio := one.demand.WaterCement; ratio != nil && *ratio > one.class.ratio {
			doc = doc.Remove("mix." + one.id + ".water_cement")
		}
		if air := one.demand.Air; air != nil && one.class.air != nil {
			if over := 100**air - one.class.leastAir(one.size.V); over < -1e-9 || over > 3+1e-9 {
				doc = doc.Remove("mix." + one.id + ".air")
			}
		}
	}
	return doc, nil
}
