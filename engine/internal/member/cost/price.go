package cost

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	defaultCurrency                        = "SEK"
	substructureConcretePrice              = 2200
	prices2010                sheet.Clause = "Jóhannesson (2010), table 4-2"
)

// material is how one is measured and priced. Its default price is in SEK of 2010 for a metric unit.
type material struct {
	id, title  string
	kind       unit.Kind
	metric, us string // the units that are priced
	price      float64
}

var materials = [...]material{
	bridge.Concrete:      {"concrete", "Concrete", unit.Volume, "m3", "yd3", 2800},
	bridge.Formwork:      {"formwork", "Formwork", unit.Surface, "m2", "ft2", 1100},
	bridge.Reinforcement: {"reinforcement", "Reinforcement", unit.Mass, "kg", "lb", 36},
	bridge.Prestressing:  {"prestressing", "Prestressing", unit.Mass, "kg", "lb", 46},
	bridge.Steel:         {"steel", "Structural steel", unit.Mass, "kg", "lb", 35},
	bridge.Cable:         {"cables", "Stay cables", unit.Mass, "kg", "lb", 100},
}

func isSubstructure(part string) bool { return part == "abutment" || part == "pier" }

// pricer prices quantities, and notes which defaults it has used.
type pricer struct {
	in       *design.Cost
	defaults []string
}

func (p *pricer) per(m material) (symbol string, u unit.Unit) {
	if p.in.Prices.Per == "us" {
		return m.us, m.kind.In(unit.US)
	}
	return m.metric, m.kind.In(unit.SI)
}

func (p *pricer) cost(it item) sheet.Value {
	in, m := &p.in.Prices, materials[it.Material]
	given := [...]*float64{in.Concrete, in.Formwork, in.Reinforcement, in.Prestressing, in.Steel, in.Cables}[it.Material]
	if it.Material == bridge.Concrete && (isSubstructure(it.Part) || it.Part == "pylon") {
		given, m.id, m.price = in.SubstructureConcrete, "substructure_concrete", substructureConcretePrice
	}
	symbol, per := p.per(m)
	price := sheet.Given("Price for one "+per.String(), "p", m.price*per.Size/m.kind.In(unit.SI).Size, unit.Number)
	if given != nil {
		price.V = *given
	} else {
		price = price.Because("The default: a price of 2010, in SEK.").Under(prices2010)
		p.defaults = append(p.defaults, m.id)
	}
	return calc.Number("Cost: "+it.Amount.Step().Title,
		"C = p*Q["+symbol+"]",
		price, it.Amount.As("Q"))
}
