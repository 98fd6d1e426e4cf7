package engine

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/code/eurocode"
	"github.com/spanwise/spanwise/engine/internal/member/concept"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func archPart() part {
	return part{present: func(d *design.Design) bool { return d.Arch != nil }, check: checkArch, size: sizeFrame}
}

func stayedPart() part {
	return part{present: func(d *design.Design) bool { return d.Stayed != nil }, check: checkStayed, size: sizeFrame}
}

// coveredByEurocode says so in the part where the design has another code, or none.
func coveredByEurocode(p *sheet.Part, d *design.Design) bool {
	if d.Code != design.Eurocode {
		p.Warn("Nothing in this part is checked: arches and cable-stayed bridges are covered only under the code eurocode.")
		p.Omit("Every member. The drawings and quantities are those of the dimensions given.")
	}
	return d.Code == design.Eurocode
}

func checkArch(b *bridge.Bridge) error {
	arch, err := concept.NewArch(b)
	if err != nil {
		return err
	}
	if p := arch.Describe(b); coveredByEurocode(p, b.Design) {
		return arch.Check(p, b.Design, eurocode.NewConcept(b.Design, b.Design.Arch.Steel))
	}
	return nil
}

func pylonModulus(d *design.Design) sheet.Value {
	return eurocode.NewAnnex(d).Concrete(sheet.Given("Concrete strength", "f_ck", d.Stayed.Pylon.Fc, unit.Stress)).Ecm
}

func checkStayed(b *bridge.Bridge) error {
	stayed, err := concept.NewStayed(b, pylonModulus(b.Design))
	if err != nil {
		return err
	}
	if p := stayed.Describe(b); coveredByEurocode(p, b.Design) {
		return stayed.Check(p, b.Design, eurocode.NewConcept(b.Design, b.Design.Stayed.Steel))
	}
	return nil
}

func sizeFrame(above *bridge.Bridge, pause func()) (design.Document, error) {
	d := above.Design
	switch {
	case d.Code != design.Eurocode:
		return d.Document(), nil
	case d.Arch != nil:
		return concept.SizeArch(above, eurocode.NewConcept(d, d.Arch.Steel), pause)
	}
	return concept.SizeStayed(above, eurocode.NewConcept(d, d.Stayed.Steel), pylonModulus(d), pause)
}
