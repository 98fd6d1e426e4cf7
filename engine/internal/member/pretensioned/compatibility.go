package pretensioned

import (
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/mechanics/material"
	"github.com/spanwise/spanwise/engine/internal/mechanics/section"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func (b Block) law() material.Concrete {
	if b.Curve != nil {
		return b.Curve
	}
	return material.Block{Intensity: b.Intensity.V, Depth: b.Depth.V, Ultimate: b.Strain}
}

// reinforced is the section at z with every bonded row, each limited to the stress that its bond allows.
// The small strain that decompresses the concrete is left out of the prestrain, which errs on the safe side.
func (b *member) reinforced(f *bending, z float64) (r section.Reinforced) {
	deck := b.rules.Block(b.Deck.Strength).law()
	r.Regions = []section.Region{
		{Shape: b.slab, Law: deck}, {Shape: b.haunch, Law: deck},
		{Shape: b.shape, Law: b.rules.Block(b.Concrete.Strength).law()},
	}
	for _, row := range b.rows {
		if z > row.debond+slack {
			r.Layers = append(r.Layers, section.Layer{
				Area: float64(row.count) * b.Strand.Area.V, Y: b.heightAt(row, z),
				Prestrain: b.Effective.V / b.Strand.Modulus.V, Rupture: b.StrandStrain.V,
				Law: material.Factored{
					Law: material.Capped{Law: b.StrandLaw, Most: b.anchored(f, row, z)}, Factor: b.strandFactor(),
				},
			})
		}
	}
	return r
}

func (b *member) resistByCompatibility(f *bending, place sheet.Value) {
	z := place.V + b.projection.V
	r := b.reinforced(f, z)
	state, err := r.Ultimate(section.Sagging, 0)
	depth, why := b.Overall.V, "No plane of strain balances the forces, so the section is given no resistance."
	var force float64
	if err == nil {
		depth = b.Overall.V - state.NeutralAxis()
		why = "By strain compatibility: the top of the deck crushes, sections stay plane, each concrete has its own " +
			"stress block, " +
			"and each row follows the strand's curve from its effective prestress, up to what bond allows."
		if b.StrandStrain.IsSet() {
			why = "By strain compatibility: the top of the deck crushes or the lowest row reaches its greatest " +
				"strain, sections stay plane, each concrete follows its curve, " +
				"and each row follows the strand's line from its effective prestress, up to what bond allows."
		}
		highest := 0.0
		for _, row := range b.inTension(z) {
			highest = max(highest, b.heightAt(row, z))
		}
		for _, l := range r.Layers {
			if l.Y <= highest+slack {
				force += l.Area * l.Stress(state.Plane)
			}
		}
	}
	f.axis = sheet.Found("Depth of the neutral axis", "c", depth, unit.Size, place, b.Effective, f.area, f.depth,
		b.width, b.block.Intensity, b.block.Depth, f.lengths[bondedLength], b.StrandStrain).Because(why)
	f.block = calc.Size("Depth of the stress block",
		"a = β_1*c",
		b.block.Depth.As("β_1"), f.axis)
	f.force = sheet.Found("Force in the strands", "T", force, unit.Force, f.axis, b.StrandFactor).
		Because("The sum over the rows on the tension side, each at its own strain.")
	f.moment = sheet.Found("Moment of resistance", "M", max(state.Moment, 0), unit.Moment, f.axis, f.force).
		Because("The moment of the forces in the concrete and in every row.").Under(b.Flexure)
}
