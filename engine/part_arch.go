package engine

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/code/eurocode"
	"github.com/spanwise/spanwise/engine/internal/member/arch"
	"github.com/spanwise/spanwise/engine/sheet"
)

func archPart() part {
	return part{
		stage:   "Arch",
		slow:    true,
		present: func(d *design.Design) bool { return d.Arch != nil },
		check:   checkArch,
		size:    sizeArch,
	}
}

// coveredByEurocode says so in the part where the design has another code, or none.
func coveredByEurocode(p *sheet.Part, d *design.Design) bool {
	if d.Code != design.Eurocode {
		p.Warn("Nothing in this part is checked: arches and cable-stayed bridges are covered only under the " +
			"code eurocode.")
		p.MayGovern("every member", "Every member. The drawings and quantities are those of the dimensions given.")
	}
	return d.Code == design.Eurocode
}

func checkArch(b *bridge.Bridge) error {
	ribs, err := arch.New(b)
	if err != nil {
		return err
	}
	if p := ribs.Describe(b); coveredByEurocode(p, b.Design) {
		return ribs.Check(p, b.Design, eurocode.NewSteelBridge(b.Design, b.Design.Arch.Steel))
	}
	return nil
}

func sizeArch(above *bridge.Bridge, pause func()) (design.Document, error) {
	d := above.Design
	if d.Code != design.Eurocode {
		return d.Document(), nil
	}
	return arch.Size(above, eurocode.NewSteelBridge(d, d.Arch.Steel), pause)
}
