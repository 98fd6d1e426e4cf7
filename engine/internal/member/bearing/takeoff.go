package bearing

import (
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func (p Pad) measure(g *sheet.Group, girders int) {
	count := g.Add("count", sheet.Calc("Number of bearings", "N = 2*N_b", unit.Number, "", sheet.Given("Number of girders", "N_b", float64(girders), unit.Number)))
	g.Add("elastomer_volume", sheet.Calc("Elastomer", "V = N*A*h_rt", unit.Volume, "", count, p.Area, p.ElastomerThickness))
	g.Add("shim_mass", sheet.Calc("Steel in the shims", "m = N*(n_i + 1)*A*h_s*ρ_s", unit.Mass, "", count, p.Layers, p.Area, p.Shim,
		bridge.SteelDensity()))
}
