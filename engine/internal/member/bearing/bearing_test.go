package bearing_test

import (
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/testkit/approx"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/internal/testkit/evidence"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	fhwa  evidence.Source = "Bearing of FHWA NHI-04-041, step 6, as quoted by a public program"
	wsdot evidence.Source = "WSDOT bearing design spreadsheets, Methods A and B"
)

// The rotations are the source's: 0.0135 rad from dead load, and 0.667 × 0.0023 from traffic.
const gebre = `
spanwise: 1
code: aashto-lrfd-2017
beam: {spans: [17.5 m]}
bearing:
  length: 320 mm
  width: 310 mm
  layers: 8
  layer_thickness: 14 mm
  cover_thickness: 9 mm
  shim_thickness: 1 mm
  elastomer: {g_min: 1 MPa, g_max: 1 MPa}
  steel: {fy: 400 MPa}
  movement: {temperature_change: 21 degC, shortening: 2 mm}
  loads: {dead: 396.27 kN, live: 354.961 kN, dead_rotation: 0.0135 rad, live_rotation: 0.0015341 rad}
`

const wsdotPad = `
spanwise: 1
code: aashto-lrfd-2017
beam: {spans: [100 ft]}
bearing:
  length: 11 in
  width: 13 in
  layers: 4
  layer_thickness: 0.5 in
  cover_thickness: 0.5 in
  shim_thickness: 0.0747 in
  coefficients: refined
  elastomer: {g_min: 200 psi, g_max: 200 psi}
  steel: {fy: 36 ksi, fatigue_threshold: 24 ksi}
  movement: {temperature_change: 0 degF, shortening: 0.4 in, rotation_allowance: 0 rad, cross_rotation: 0.01 rad}
  loads: {dead: 20 kip, live: 10 kip}
`

// sound is the source's pad with shims thick enough to pass.
func sound(t testing.TB) design.Document {
	return enginetest.Read(t, gebre).Set("bearing.shim_thickness", "2 mm")
}

func compare(t *testing.T, source evidence.Source, s *sheet.Sheet, cases map[string]evidence.Case) {
	t.Helper()
	for _, entry := range entries(s) {
		if c, ok := cases[entry.ID[len("bearing."):]]; ok {
			source.Compare(t, c, entry.Value.V)
		}
	}
	for id := range cases {
		enginetest.Value(t, s, "bearing."+id)
	}
}

func entries(s *sheet.Sheet) (all []sheet.Entry) {
	for _, g := range s.Part("bearing").Groups {
		all = append(all, g.Entries...)
	}
	return all
}

func failing(s *sheet.Sheet) (ids []string) {
	for _, c := range s.Checks() {
		if c.Status() == sheet.Fail {
			ids = append(ids, c.ID[len("bearing."):])
		}
	}
	return ids
}

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	approx.Relative(t, what, got, want, 1e-6)
}

func TestGebreBearing(t *testing.T) {
	s := enginetest.Check(t, enginetest.Read(t, gebre))
	compare(t, evidence.Gebre, s, map[string]evidence.Case{
		"shape_factor":     {What: "Bearing: shape factor", Published: 5.62, Within: 0.001},
		"movement.thermal": {What: "Bearing: thermal movement", Published: 3.97, Unit: "mm", Within: 0.002},
		"movement.total": {What: "Bearing: shear movement", Published: 7.164, Unit: "mm", Within: 0.001,
			Right: 6.763, Why: "The source puts the factor of 1.2 on shrinkage too, as its older edition did"},
		"stress.total": {What: "Bearing: total stress", Published: 7.57, Unit: "MPa", Within: 0.001},
		"stress.live":  {What: "Bearing: live-load stress", Published: 3.58, Unit: "MPa", Within: 0.002},
		"stability.limit": {What: "Bearing: stable stress", Published: 9.26, Unit: "MPa", Within: 0.001,
			Right: 9.178, Why: "The source rounds A and B to two digits before subtracting"},
		"shim.service": {What: "Bearing: shim for strength", Published: 0.79, Unit: "mm", Within: 0.007},
		"shim.fatigue": {What: "Bearing: shim for fatigue", Published: 0.61, Unit: "mm", Within: 0.009},
		"height":       {What: "Bearing: height", Published: 139, Unit: "mm"},
	})
	// From a separate calculation.
	near(t, "the combined strain", enginetest.Value(t, s, "bearing.strain.total"), 3.2202952)
	uplift, _ := s.Check("bearing.uplift")
	near(t, "the rotation of a layer", uplift.Cases[0].Demand.V, 0.00235385278)
	near(t, "the rotation that frees the pad", uplift.Cases[0].Capacity.V, 0.03604482)
	if ids := failing(s); len(ids) != 1 || ids[0] != "shims" {
		t.Errorf("%v fail; want only the shims, which are under 1/16 in", ids)
	}
}

func TestFHWAMethodA(t *testing.T) {
	doc := enginetest.Read(t, wsdotPad).SetYAML("bearing",
		`{method: a, length: 14 in, width: 15 in, layers: 8, layer_thickness: 0.375 in,
		cover_thickness: 0.25 in, shim_thickness: 0.1196 in, elastomer: {hardness: 50}, steel: {fy: 50 ksi, fatigue_threshold: 24 ksi},
		movement: {temperature_change: 68 degF, expansion: 6.5e-6 1/degF, length: 120 ft, shortening: 0 in, rotation_allowance: 0 rad},
		loads: {dead: 78.4 kip, live: 110.4 kip, dead_rotation: 0.0121 rad}}`)
	s := enginetest.Check(t, doc)
	compare(t, fhwa, s, map[string]evidence.Case{
		"shape_factor":     {What: "Shape factor", Published: 9.66, Within: 0.001},
		"stress.total":     {What: "Total stress", Published: 0.899, Unit: "ksi", Within: 0.001},
		"stress.live":      {What: "Live-load stress", Published: 0.526, Unit: "ksi", Within: 0.001},
		"movement.thermal": {What: "Thermal movement", Published: 0.636, Unit: "in", Within: 0.001},
		"elastomer_height": {What: "Total elastomer", Published: 3.5, Unit: "in"},
		"height":           {What: "Height", Published: 4.5764, Unit: "in"},
		"height_limit":     {What: "Greatest stable height", Published: 4.67, Unit: "in", Within: 0.002},
		"shim.service":     {What: "Shim for strength", Published: 0.0202, Unit: "in", Within: 0.003},
		"shim.fatigue":     {What: "Shim for fatigue", Published: 0.0164, Unit: "in", Within: 0.004},
		"stress.limit": {
			What: "Stress limit", Published: 0.917, Unit: "ksi", Within: 0.001, Right: 1.25 * 0.917,
			Why: "The 2nd edition's limit was GS; it is now 1.25 GS",
		},
	})
	shear, _ := s.Check("bearing.shear")
	fhwa.Compare(t,
		evidence.Case{What: "Elastomer needed for the movement", Published: 1.53, Unit: "in", Within: 0.004},
		shear.Worst().Demand.V)

	s = enginetest.Check(t, doc.SetYAML("bearing.elastomer", "{g_min: 0.095 ksi, g_max: 0.095 ksi}"))
	compare(t, fhwa, s,
		map[string]evidence.Case{"stress.contact": {
			What: "Stress that keeps the edge in contact", Published: 0.859, Unit: "ksi", Within: 0.001,
		}})
}

func TestWSDOTSpreadsheets(t *testing.T) {
	doc := enginetest.Read(t, wsdotPad)
	const modulus = "The spreadsheet has 6GS²; it is 4.8GS² from 2012"
	compare(t, wsdot, enginetest.Check(t, doc), map[string]evidence.Case{
		"shape_factor":                  {What: "Shape factor", Published: 5.96, Within: 0.001},
		"height":                        {What: "Height", Published: 3.37, Unit: "in", Within: 0.002},
		"stress.total":                  {What: "Total stress", Published: 210, Unit: "psi", Within: 0.003},
		"shim.service":                  {What: "Shim for strength", Published: 0.009, Unit: "in", Within: 0.056},
		"strain.shear":                  {What: "B: strain from movement", Published: 0.133, Within: 0.004},
		"strain.axial_static":           {What: "B: strain from dead load", Published: 0.150, Within: 0.004},
		"strain.axial_cyclic":           {What: "B: strain from live load", Published: 0.075, Within: 0.007},
		"strain.total":                  {What: "B: combined strain", Published: 0.414, Within: 0.002},
		"strain_across.axial_static":    {What: "B: strain from dead load, across", Published: 0.139, Within: 0.004},
		"strain_across.rotation_static": {What: "B: strain from rotation, across", Published: 0.555, Within: 0.001},
		"strain_across.total":           {What: "B: combined strain, across", Published: 0.816, Within: 0.001},
		"stability.limit":               {What: "B: stable stress", Published: 3298, Unit: "psi", Within: 0.0002},
		"stability_across.limit": {
			What: "B: stable stress, across", Published: 5315, Unit: "psi", Within: 0.0002,
		},
		"compression_modulus": {
			What: "B: compression modulus", Published: 42602, Unit: "psi", Within: 0.0001, Right: 42602 * 0.8,
			Why: modulus,
		},
	})
	atLimit := doc.Set("bearing.method", "a").Set("bearing.elastomer.g_max",
		"220 psi").Set("bearing.movement.shortening", "1.5 in")
	s := enginetest.Check(t, atLimit)
	compare(t, wsdot, s,
		map[string]evidence.Case{"shear_force": {
			What: "A: force at the allowed movement", Published: 15.73, Unit: "kip", Within: 0.0004,
		}})
	shear, _ := s.Check("bearing.shear")
	near(t, "the ratio at the allowed movement", shear.WorstRatio(), 1)
}

// An edge lifts when θ/n reaches σ/(1.6 G S³). Here S = 10, n = 5, and the dead load is 500 psi.
func TestUpliftIsWorstOnTheEmptyBridgeWithStiffRubber(t *testing.T) {
	doc := edited(enginetest.Read(t, wsdotPad),
		"length=20 in; width=20 in; coefficients=simple; elastomer={hardness: 60}; movement.cross_rotation=0 rad; "+
			"loads={dead: 200 kip, live: 150 kip, dead_rotation: -0.01 rad, live_rotation: 0.002 rad}")
	for across, rotation := range map[string]float64{"0.005 rad": 0.01, "0.02 rad": 0.02} {
		uplift, _ := enginetest.Check(t, doc.Set("bearing.movement.cross_rotation", across)).Check("bearing.uplift")
		near(t, "the ratio with "+across+" across", uplift.WorstRatio(), rotation/5/(500/(1.6*200*1000)))
	}
}

// The peak of the hydrostatic stress in a long strip, found by stepping across it: 3GS³θ[2α(1 − ξ²) + (2/3)ξ(1 − ξ²)].
func TestHydrostaticTensionIsThePeakAcrossTheLayer(t *testing.T) {
	s := enginetest.Check(t,
		edited(sound(t),
			"bonded_plates=true; elastomer.g_min=0.7 MPa; loads={dead: 20 kN, live: 300 kN, dead_rotation: 0.04 rad}"))
	const g, shape, rotation = unit.MPa, 320.0 * 310 / (28 * 630), 0.045 / 9
	alpha := 20 / (0.32 * 0.31) / (3 * 1.6 * g * shape * shape) / (shape * rotation)
	peak := 0.0
	for x := -1.0; x < 1; x += 1e-4 {
		peak = max(peak, -3*g*shape*shape*shape*rotation*(2*alpha+2*x/3)*(1-x*x))
	}
	near(t, "the tension", enginetest.Value(t, s, "bearing.stress.hydrostatic_empty"), peak)
	near(t, "the tension under traffic", enginetest.Value(t, s, "bearing.stress.hydrostatic"), 0)
}
