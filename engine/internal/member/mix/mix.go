package mix

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const partID = "mix"

// batches are those whose strength is known, from the member or from the mix itself.
func batches(d *design.Design) (all []*batch) {
	in := d.Mix
	add := func(b *batch, members *float64) {
		if b.demand.Fc != nil {
			members = b.demand.Fc
		}
		if members != nil {
			b.materials, b.class = in, exposureOf(b.demand.Exposure)
			b.fc, b.size = sheet.Given("Specified strength", "f'_c", *members, unit.Stress), sheet.Given("Aggregate size", "a_g", in.AggregateSize, unit.Size)
			all = append(all, b)
		}
	}
	deck, girder := memberStrengths(d)
	add(&batch{id: "deck", name: "Deck", member: "deck", demand: in.Deck, usualSlump: 75 * unit.Millimetre}, deck)
	add(&batch{id: "girders", name: "Girders", member: "girder", demand: in.Girders, usualSlump: 100 * unit.Millimetre}, girder)
	return all
}

// memberStrengths are nil for a member that the design lacks.
func memberStrengths(d *design.Design) (deck, girder *float64) {
	if d.Deck != nil {
		deck = &d.Deck.Concrete.Fc
	}
	if d.Girders != nil {
		girder = &d.Girders.Concrete.Fc
	}
	return deck, girder
}

// Check adds the sheet of the deck's and the girders' concrete.
func Check(b *bridge.Bridge) error {
	all := batches(b.Design)
	if all == nil {
		return design.Refuse("mix.deck.fc", "there is no deck or girder to take the strength from: add one, or give the strength")
	}
	part := b.Sheet.AddPart(partID, "Concrete mix")
	for _, one := range all {
		if err := one.proportion(part); err != nil {
			return err
		}
	}
	checkMembers(b.Design, all, part)
	part.Tables = append(part.Tables, batchTable("batch", "Trial batch, as weighed", all, func(_ *batch, mass sheet.Value) sheet.Value { return mass }))
	addOrder(b, all, part)
	part.Figures = []figure.Figure{{
		ID: "volumes", Title: "Proportions",
		Caption: "Heights are absolute volumes. The table of the trial batch corrects these masses for moisture.",
		Draw:    func(u unit.System) *figure.Drawing { return drawVolumes(all, u) },
	}}
	if fineness := b.Design.Mix.Fine.Fineness; fineness < 2.4 || fineness > 3 {
		part.Warn("The fineness modulus is outside the table of coarse aggregate, 2.4 to 3.0, which has been extended.")
	}
	if in := b.Design.Mix.Admixtures; in.Reduction > 0 && in.WaterReducer == 0 {
		part.Warn("There is a water reduction but no water reducer: set the reduction to 0, or give a dose.")
	}
	part.Assume("These are proportions for a first trial batch, of normal-density aggregate. The volume of the admixtures is neglected.")
	part.Assume("The method and the exposure classes are those of ACI and CSA, whatever the design code.")
	part.Omit("The design code's own classes of concrete, EN 206 included, and its limits on cement content.")
	part.Omit("Chloride penetrability, sulphate and alkali reactions, supplementary cementing materials, curing, and early strength for transfer.")
	return nil
}

func checkMembers(d *design.Design, all []*batch, part *sheet.Part) {
	deck, girder := memberStrengths(d)
	for _, b := range all {
		needed := girder
		if b.member == "deck" {
			needed = deck
		}
		if needed != nil && b.demand.Fc != nil {
			part.Require(b.id+".member_strength", b.name+": strength for the member", "", sheet.Given("Strength that the member is designed for", "f'_c.req", *needed, unit.Stress), b.fc)
		}
	}
	if d.Deck != nil {
		const clause = "ACI 318 26.4.2.1" + sheet.Unconfirmed
		part.Require("aggregate_size", "Aggregate size in the slab", clause, all[0].size,
			sheet.Calc("Largest aggregate", "a_max = t_s/3", unit.Size, clause, sheet.Given("Slab thickness", "t_s", d.Deck.Thickness, unit.Size)))
		part.Omit("Aggregate size against the cover and the gaps between bars or strands.")
	}
}

func batchTable(id, title string, all []*batch, cell func(*batch, sheet.Value) sheet.Value) sheet.Table {
	table := sheet.Table{ID: partID + "." + id, Title: title, Columns: []string{"Material"}, Rows: make([]sheet.Row, len(weighedNames))}
	for _, b := range all {
		table.Columns = append(table.Columns, b.name)
		for i, mass := range b.weighed {
			table.Rows[i] = sheet.Row{Label: weighedNames[i], Cells: append(table.Rows[i].Cells, sheet.Cell{Value: cell(b, mass)})}
		}
	}
	return table
}

// addOrder scales each batch to the concrete that its member has measured.
func addOrder(br *bridge.Bridge, all []*batch, part *sheet.Part) {
	var measured []*batch
	volumes := map[*batch]sheet.Value{}
	for _, b := range all {
		var sum girders.Sum
		for _, q := range br.Quantities {
			if q.Part == b.member && q.Material == bridge.Concrete {
				sum.Add("V_#", q.Amount.As("V_#"))
			}
		}
		if deck := br.Design.Deck; sum.Len() == 0 && b.member == "deck" && deck != nil {
			sum.Add("W*t_s*L", sheet.Given("Deck width", "W", deck.Width, unit.Length), sheet.Given("Slab thickness", "t_s", deck.Thickness, unit.Size),
				sheet.Given("Length of the bridge", "L", br.Design.Beam.Length(), unit.Length))
		}
		if sum.Len() > 0 {
			measured, volumes[b] = append(measured, b), b.list("volume", sum.Calc("Volume of this concrete", "V = Σ", unit.Volume, ""))
		}
	}
	if measured != nil {
		part.Tables = append(part.Tables, batchTable("order", "Materials for the slab and the girders, without waste", measured, func(b *batch, mass sheet.Value) sheet.Value {
			return sheet.Calc(mass.Step().Title+", in all", "m = ρ*V", unit.Mass, "", mass.As("ρ"), volumes[b])
		}))
	}
}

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
			{"Cement", figure.Concrete, b.volumes[1], b.cement}, {"Water", figure.Water, b.volumes[0], b.water}, {"Air", figure.Void, b.air, b.air},
		} {
			d.Rect(layer.style, left, top, left+width, top+layer.volume.V)
			d.Label(side, edge, top+layer.volume.V/2, layer.name+" "+layer.amount.Format(u))
			top += layer.volume.V
		}
		d.Label(figure.Below, left+width/2, 0, b.name+"\nw/c "+unit.Digits(b.ratio.V, 3))
	}
	return d
}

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
