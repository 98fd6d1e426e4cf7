package bearing

import (
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func (p Pad) measure(g *sheet.Group, girders int) {
	count := g.Add("count", calc.Number("Number of bearings",
		"N = 2*N_b",
		sheet.Given("Number of girders", "N_b", float64(girders), unit.Number)))
	g.Add("elastomer_volume", calc.Volume("Elastomer",
		"V = N*A*h_rt",
		count, p.Area, p.ElastomerThickness))
	g.Add("shim_mass", calc.Mass("Steel in the shims",
		"m = N*(n_i + 1)*A*h_s*ρ_s",
		count, p.Layers, p.Area, p.Shim, bridge.SteelDensity()))
}
