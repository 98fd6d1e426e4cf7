package pretensioned

import (
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// Formula is one row of a code's table of limits or of steps.
type Formula struct {
	To          *sheet.Value
	Title, Text string
	Kind        unit.Kind
	Clause      sheet.Clause
}

// Evaluate works out formulas in order. They may use the girder's values by their symbols, L, S,
// t_s and the humidity H, any further inputs, and the results of earlier rows.
func (g *Girder) Evaluate(formulas []Formula, further ...sheet.Value) {
	known := append(further[:len(further):len(further)],
		g.AtTransfer.Strength, g.AtTransfer.Modulus, g.Concrete.Strength, g.Concrete.Modulus, g.Deck.Strength, g.Deck.Modulus,
		g.Strand.Diameter, g.Strand.Strength, g.Strand.Yield, g.Strand.Modulus, g.BarYield,
		g.Section.Area, g.Section.Centroid, g.Section.Inertia, g.Height, g.Overall, g.TopWidth, g.WebWidth,
		g.Layout.Span, g.Layout.Spacing, g.Layout.Slab, g.Humidity())
	for _, f := range formulas {
		*f.To = sheet.Calc(f.Title, f.Text, f.Kind, f.Clause, known...)
		f.To.Step().Inputs = f.To.Sources() // a step keeps only what it uses
		known = append(known, *f.To)
	}
}

// Humidity is the relative humidity of the site, H, as a fraction.
func (g *Girder) Humidity() sheet.Value {
	return sheet.Given("Relative humidity", "H", g.Layout.Design.Site.Humidity, unit.Percent)
}
