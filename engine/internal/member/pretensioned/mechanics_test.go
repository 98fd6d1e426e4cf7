package pretensioned_test

import (
	"math"
	"testing"

	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/code/aashto2017"
	"github.com/spanwise/spanwise/engine/internal/member/pretensioned"
	"github.com/spanwise/spanwise/engine/internal/testkit/approx"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/internal/testkit/sheettest"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// The expected values are from a separate calculation in newtons and millimetres.
func TestAgainstASeparateCalculation(t *testing.T) {
	const within = 5e-4
	s := enginetest.Unaudited(t, withModuli(t))
	// At 2.6 m the harped strands are above mid-depth and the others are not yet developed.
	approx.Relative(t, "flexural resistance", enginetest.CaseAt(t, s, "interior.flexure", 2.6).Capacity.V, 6214.2,
		within)
	shear := enginetest.CaseAt(t, s, "interior.shear", 2.6)
	tie := enginetest.CaseAt(t, s, "interior.tie", 2.6)
	joint := enginetest.CaseAt(t, s, "interior.interface", 2.6)
	approx.Relative(t, "factored shear", shear.Demand.V, 1015.22, within)
	approx.Relative(t, "shear resistance", shear.Capacity.V, 2024.84, within)
	approx.Relative(t, "tie force", tie.Demand.V, 2621.63, within)
	approx.Relative(t, "developed force", tie.Capacity.V, 4284.21, within)
	approx.Relative(t, "shear flow", joint.Demand.V, 699.92, within)
	approx.Relative(t, "resistance of the joint", joint.Capacity.V, 1362.64, within)
	approx.Relative(t, "cracking moment", enginetest.Value(t, s, "interior.midspan.flexure.least"), 6011.9, within)

	refined := enginetest.Unaudited(t, withModuli(t, input+"losses.method", "refined"))
	approx.Relative(t, "refined loss until the deck", enginetest.Value(t, refined, "interior.loss.before_deck"),
		149.17*unit.MPa, within)
	approx.Relative(t, "refined long-term loss", enginetest.Value(t, refined, "interior.loss.long_term"),
		165.71*unit.MPa, within)

	// A slab 0.5 m wide puts the block into the girder's 508 mm flange.
	narrow := enginetest.Unaudited(t, withModuli(t, input+"method.flange_width", "0.5 m"))
	approx.Relative(t, "block below the slab", enginetest.Value(t, narrow, "interior.midspan.flexure.block"), 0.35868,
		within)
	approx.Relative(t, "flanged resistance", enginetest.Value(t, narrow, "interior.midspan.flexure.resistance"), 6973.4,
		within)
}

func TestTwoMethodsAgree(t *testing.T) {
	gross := enginetest.Unaudited(t, withModuli(t))
	transformed := enginetest.Unaudited(t, withModuli(t, input+"method.sections", "transformed"))
	// Gross sections differ only by the concrete that the strands displace.
	const soffit = "interior.midspan.stress.transfer_bottom"
	approx.Relative(t, "stress on the transformed section", enginetest.Value(t, transformed, soffit),
		enginetest.Value(t, gross, soffit), 0.015)
	// The formula for the strands' stress is a little on the safe side of their curve.
	block := enginetest.Value(t, gross, "interior.midspan.flexure.by_stress_block")
	curve := enginetest.Value(t, gross, "interior.midspan.flexure.by_strain_compatibility")
	if curve < block || curve > 1.03*block {
		t.Errorf("strain compatibility gives %g and the block %g", curve, block)
	}
}

func TestDebondedStrandsActOnlyWhereBonded(t *testing.T) {
	const area, centroid, inertia, weight, strand = 0.509031, 0.62824, 0.10853, 0.509031 * 24.5, 98.7e-6 * 1300e3
	s := enginetest.Unaudited(t,
		withModuli(t, rows, "[{count: 12, height: 100 mm}, {count: 4, height: 50 mm, debond: 2 m}]",
			input+"losses.elastic", "95 MPa"))
	for x, sheathed := range map[float64]float64{2: 0, 2.6: 4 * 0.6 / 0.762, 2.762: 4} {
		moment := strand*(12*(centroid-0.1)+sheathed*(centroid-0.05)) - weight*x*(26-x)/2
		approx.Relative(t, "soffit stress", enginetest.CaseAt(t, s, "girder.transfer.compression", x).Demand.V,
			-strand*(12+sheathed)/area-moment*centroid/inertia, 5e-4)
	}
	// The moment-area theorem, summed in steps of 10 mm.
	var camber float64
	for x := 0.005; x < 13; x += 0.01 {
		moment := 12 * strand * (centroid - 0.1)
		if x > 2 {
			moment += 4 * strand * (centroid - 0.05)
		}
		camber += moment * x * 0.01 / (31.8e6 * inertia)
	}
	approx.Relative(t, "camber", enginetest.Value(t, s, "interior.camber.prestress"), camber, 5e-4)
}

func TestTopBarsRaiseTheLimitOnlyWhereTheySuffice(t *testing.T) {
	const straight = "[{count: 12, height: 50 mm}, {count: 8, height: 100 mm}]"
	for bars, ksi := range map[string]float64{"200 mm2": 0.2, "3000 mm2": 0.24 * math.Sqrt(35*unit.MPa/unit.Ksi)} {
		s := enginetest.Unaudited(t, withModuli(t, rows, straight, details+"top_bars", bars))
		approx.Relative(t, "limit with "+bars, enginetest.CaseAt(t, s, "girder.transfer.tension", 0.762).Capacity.V,
			ksi*unit.Ksi, 1e-9)
	}
}

func TestRigidCrossSection(t *testing.T) {
	s := enginetest.Unaudited(t, overpass(t, "girders.diaphragms", "{count: 1, weight: 10 kN}"))
	// Two trucks stand 5 ft and 17 ft from the curb; the girders are 1.25 and 3.75 m from the centre.
	offsets := 2*5 - 22*unit.Foot
	approx.Relative(t, "rigid share", enginetest.Value(t, s, "exterior.distribution.rigid"),
		max(2.0/4+3.75*offsets/31.25, 1.2*(0.25+3.75*(5-5*unit.Foot)/31.25)), 1e-9)
	approx.Relative(t, "moment with a diaphragm", enginetest.Value(t, s, "interior.midspan.moment.deck"),
		1014+10*26.0/4, 1e-9)
}

func TestTheBearingsCarryTheWholeBridge(t *testing.T) {
	b := &bridge.Bridge{
		Design: enginetest.Design(t, withModuli(t, "deck.barrier.weight", "5 kN/m")), Sheet: &sheet.Sheet{},
	}
	if err := pretensioned.Check(b, aashto2017.Pretensioned{}); err != nil {
		t.Fatal(err)
	}
	var components, surfacing float64
	for _, line := range b.Superstructure.Lines {
		components = components + 2*float64(line.Count)*line.Components.V
		surfacing = surfacing + 2*float64(line.Count)*line.Surfacing.V
		middle := line.Capacity.Sections[len(line.Capacity.Sections)-1]
		approx.Relative(t, "rated resistance", middle.Flexure.V, 8298.1, 1e-3)
		sheettest.AuditValues(t, line.Live, line.LiveStatic, line.DeadRotation, line.LiveRotation, line.Shortening,
			middle.Modulus)
	}
	approx.Relative(t, "components", components, 26*(4*0.509031*24.5+10*0.2*24+2*5), 1e-5)
	approx.Relative(t, "surfacing", surfacing, 26*10*0.065*23.5, 1e-9)
	approx.Relative(t, "static live reaction", b.Superstructure.Lines[0].LiveStatic.V,
		0.82859*(145+145*21.7/26+35*17.4/26+9.3*13), 1e-4)
	approx.Relative(t, "mass of strand", enginetest.Value(t, b.Sheet, "girder.quantity.strand"),
		4*32*98.7e-6*26*7850*unit.Kilogram, 1e-9)
}
