package pretensioned

import (
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/testkit/evidence"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// The source gives a loss for its bottom strands and one for its top strands. Their mean is that at the centroid.
func TestElasticShortening(t *testing.T) {
	const (
		source      evidence.Source = "Test values of WSDOT's Washington Bridge Foundation Libraries"
		bottom, top                 = 9.982, 0.434
		in                          = unit.Inch
	)
	given := func(symbol string, v float64) sheet.Value { return sheet.Given(symbol, symbol, v, unit.Number) }
	g := &Girder{
		Input:   &design.Pretensioning{},
		Section: Section{Area: given("A", 976.359*in*in), Inertia: given("I", 959393*in*in*in*in)},
	}
	g.AtTransfer.Modulus, g.Strand.Modulus = given("E_ci", 5029.6*unit.Ksi), given("E_p", 28500*unit.Ksi)
	b := &member{model: &model{Girder: g}, Prestress: Prestress{
		Area: given("A_ps", (bottom+top)*in*in), BeforeTransfer: given("f_pbt", (202.5-1.9797)*unit.Ksi),
		Eccentricity: given("e", (bottom*20.196-top*40.796)/(bottom+top)*in),
	}}
	source.Compare(t,
		evidence.Case{What: "Elastic shortening, mean of all strands", Published: 13.49, Unit: "ksi", Within: 0.003},
		b.lossAtTransfer(given("M_gt", 1118.84*unit.Kip*unit.Foot)).V)
}
