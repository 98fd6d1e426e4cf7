package posttensioned

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// pier is a wall under each web, on one group of piles.
type pier struct {
	*support
	load, needed          sheet.Value // from one web, and the thickness for it
	onPiles, piles, given sheet.Value // given is the number provided
}

// piers all have the thickness that the most loaded one needs, and each its own piles.
type piers struct {
	all                      []*pier
	heaviest, mostPiled      *pier
	width, height, thickness sheet.Value
	weight, ratio, walls     sheet.Value // walls is the volume of one pier
	spacing, capDepth        sheet.Value
}

func (g *girder) checkPiers(b *bridge.Bridge) error {
	in := g.input.Piers
	if in == nil {
		return nil
	}
	if g.pierCount() == 0 {
		return design.Refuse(rootPath+".piers", "the bridge has no inner support: remove the piers, or add a span")
	}
	ps := g.sizeWalls(in)
	if err := g.sizePiles(ps, &in.Pile); err != nil {
		return err
	}
	part := b.Sheet.AddPart("pier", "Piers and piles")
	table := sheet.Table{
		ID: "pier.piers", Title: "First sizes",
		Columns: []string{"Pier", "Load from one web", "Thickness needed", "Load on the piles", "Piles needed"},
	}
	walled := sheet.Check{
		ID: "thickness", Title: "Thickness of the pier", Clause: ps.heaviest.needed.Step().Clause, Placed: true,
	}
	piled := sheet.Check{ID: "piles", Title: "Number of piles", Placed: true}
	for _, p := range ps.all {
		x := g.supports[p.index]
		table.Rows = append(table.Rows, sheet.RowOf(supportName(p.index), p.load, p.needed, p.onPiles, p.piles))
		walled.Cases = append(walled.Cases, sheet.Case{X: x, Demand: p.needed, Capacity: ps.thickness})
		piled.Cases = append(piled.Cases, sheet.Case{X: x, Demand: p.piles, Capacity: p.given})
	}
	// What the sheet chooses itself cannot fail, so only what the user gives is checked.
	if in.Thickness != nil {
		part.Add(walled)
	}
	if in.Pile.Count != nil {
		part.Add(piled)
	}
	part.Tables = append(part.Tables, table)
	list(part, "The most loaded pier",
		listed{"load", g.placed("Design load from one web", ps.heaviest.load, g.supports[ps.heaviest.index])},
		listed{"thickness_needed", ps.heaviest.needed}, listed{"thickness", ps.thickness},
		listed{"pile_load", g.placed("Design load on the piles", ps.mostPiled.onPiles, g.supports[ps.mostPiled.index])},
		listed{"piles_needed", ps.mostPiled.piles})
	g.measurePiers(b, part, ps)
	part.Figures = append(part.Figures, g.pierFigure(ps))
	part.Assume("A first size, for axial load alone. The piles share the load equally, and the cap covers a square " +
		"of one spacing for each pile.")
	part.Omit("Bending and buckling of the piers, horizontal loads, bearings, the pile cap, group effects, " +
		"settlement and the abutments.")
	if in.Height > 10*ps.thickness.V*(1+1e-9) {
		part.Warn("The pier is more than ten times as high as it is thick, so slenderness may govern. " +
			"The rule used is for a stocky column.")
	}
	return nil
}

func (g *girder) sizeWalls(in *design.Piers) *piers {
	ps := &piers{
		width:  g.dims.pierWeb.As("b"),
		height: sheet.Given("Height of the pier", "H", in.Height, unit.Length),
		weight: sheet.Given("Unit weight of the concrete", "γ_c", g.design.Girders.Concrete.UnitWeight,
			unit.UnitWeight),
		ratio: sheet.Given("Ratio of reinforcement", "p", in.Steel, unit.Percent),
	}
	fck := g.code.Fck
	if in.Fc != nil {
		fck = sheet.Given("Strength of the pier's concrete", "f_ck", *in.Fc, unit.Stress)
	}
	if in.Width != nil {
		ps.width = sheet.Given("Width of the pier under a web", "b", *in.Width, unit.Size)
	}
	strength := g.rules.ColumnStrength(fck, ps.ratio).As("f_col")
	for i := range g.reactions {
		if r := &g.reactions[i]; g.isPier(r.index) {
			p := &pier{support: r, load: g.designReaction(r, bottom)}
			p.needed = calc.Size("Thickness needed",
				"t_req = max(R_Ed, 0)/(b*(f_col - γ_G*γ_c*H))",
				p.load, ps.width, strength, g.code.PermanentFactor.As("γ_G"), ps.weight, ps.height).
				Under(strength.Step().Clause)
			if ps.all = append(ps.all, p); ps.heaviest == nil || p.load.V > ps.heaviest.load.V {
				ps.heaviest = p
			}
		}
	}
	ps.thickness = calc.Size("Thickness of the piers",
		"t = 50[mm]*ceil(max(t_req, H/10)/50[mm])",
		ps.heaviest.needed, ps.height).
		Because("At least a tenth of the height, so that the pier is stocky, and rounded up to 50 mm.")
	if in.Thickness != nil {
		ps.thickness = sheet.Given("Thickness of the piers", "t", *in.Thickness, unit.Size)
	}
	ps.walls = calc.Volume("Concrete in the walls of one pier",
		"V_w = n*b*t*H",
		g.dims.webs, ps.width, ps.thickness, ps.height)
	return ps
}

// sizePiles takes the load of all the webs, with every lane loaded, and of the pier itself.
func (g *girder) sizePiles(ps *piers, in *design.Pile) error {
	ps.spacing = sheet.Given("Spacing of the piles", "s", in.Spacing, unit.Length)
	ps.capDepth = sheet.Given("Thickness of the cap", "t_cap", in.Cap, unit.Size)
	net := calc.Force("Resistance of a pile, less its part of the cap",
		"R_net = R_d - γ_G*γ_c*s^2*t_cap",
		sheet.Given("Design resistance of a pile", "R_d", in.Resistance, unit.Force), g.code.PermanentFactor.As("γ_G"),
		ps.weight, ps.spacing, ps.capDepth)
	if net.V < in.Resistance/10 {
		return design.Refuse(rootPath+".piers.pile.resistance",
			"a pile can carry little more than its part of the cap: use stronger piles, a closer spacing or a "+
				"thinner cap")
	}
	for _, p := range ps.all {
		permanent := calc.Force("Permanent load on the cap",
			"N_G = n*R_G + γ_c*V_w",
			g.dims.webs, p.whole.permanent, ps.weight, ps.walls)
		p.onPiles = calc.Force("Design load on the piles",
			"N_Ed = N_d + γ_P*n*R_2",
			g.rules.Combine(permanent, p.whole.axles[0], p.whole.uniform[0], 1).Ultimate.As("N_d"),
			g.code.PrestressFactor.As("γ_P"), g.dims.webs, p.worstSecondary(1)).Under(g.code.Clauses.Ultimate)
		p.piles = g.rules.PileCount(p.onPiles, net)
		if p.given = p.piles; in.Count != nil {
			p.given = sheet.Given("Piles under a pier", "n", float64(*in.Count), unit.Number)
		}
		if ps.mostPiled == nil || p.onPiles.V > ps.mostPiled.onPiles.V {
			ps.mostPiled = p
		}
	}
	return nil
}
