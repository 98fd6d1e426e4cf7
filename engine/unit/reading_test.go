package unit

import (
	"math"
	"strings"
	"testing"
)

// Conversions are NIST SP 811 factors.
func TestParseReadsTheTradesSpellings(t *testing.T) {
	for _, c := range []struct {
		kind  Kind
		want  float64
		texts string
	}{
		{Stress, 27579.03, "4,000 psi|4000 lb/sq in|4 kips per square inch|4 k/in.²|4,000 lbf/in^2"},
		{Force, 142.3431, "32,000 lb|32,000 lbs.|32000 pounds|32 kips|32K|16 short tons|16 US tons|32 klbf"},
		{Force, 112.7765, "11.5 tf|11,5 t|11,500 kg|11 500 kgf|11.5 metric tons|11500 kilograms"},
		{Force, 9.964016, "1 long ton"},
		{Force, 120, "１２０ ｋＮ|12000 daN|120 kilonewtons|120,000 N"},
		{Area, 0.00129032, "2 sq in|2 sq. in.|2 in.²|2 in.^2|2 in.2|2 square inches|2 sqin"},
		{Volume, 0.7645549, "1 cu yd|27 cubic feet"},
		{Length, 26.0096, "85'-4|85' 4|85'4|85 ft 4|85 ft. 4 in.|85’-4|85 feet 4 inches|26009.6 millimetres"},
		{Length, 1.9939, "6'-6 1/2|6'-6½"},
		{
			Rigidity, 1.2e7,
			"1.2×10⁷ kN·m²|1.2 x 10^7 kN*m2|1,2·10⁷ kNm²|1.2*10**7 kN m^2|1.200e7 kN*m2|1,200e7 kN*m2|12,000,000 kN.m2",
		},
		{Rigidity, 1e7, "10^7 kN*m2|10⁷ kN·m²"},
		{Expansion, 1.08e-5, "6×10⁻⁶ /°F|10.8 x 10^-6 / deg C"},
		{Moment, 1.355818, "1 k-ft|1 ft-kips|1 kipft|1 kip.ft."},
		{Percent, 0.7, "70 percent"},
	} {
		for text := range strings.SplitSeq(c.texts, "|") {
			if got, err := Parse(text, c.kind); err != nil || math.Abs(got-c.want) > 1e-6*c.want {
				t.Errorf("%s: got %v, %v; want %v", text, got, err, c.want)
			}
		}
	}
	for _, text := range []string{
		"85'-14", "5 ft2", "5 ft.2", "5 ft^2", "1.2×107 m", "1.2×10^ m", "3 m*2", "30,40,30 m", "4 sq m", "2 x 30 m",
	} {
		if got, err := Parse(text, Length); err == nil {
			t.Errorf("%s reads as %v m", text, got)
		}
	}
}

func TestLimitsAndUnitsSettleAMark(t *testing.T) {
	axle, strength := Limits{Min: 0.001, Max: 1e5}, Limits{Min: 15 * MPa, Max: 105 * MPa}
	for _, c := range []struct {
		text         string
		kind         Kind
		limits       Limits
		taken, other string
	}{
		{"4,000 psi", Stress, strength, "4000 psi", ""},
		{"4,500 ksi", Stress, strength, "4.5 ksi", ""},
		{"4.000 psi", Stress, strength, "4000 psi", "4 psi"},
		{"35,125 N/mm2", Stress, strength, "35.1250 N/mm2", ""},
		{"32,000 lb", Force, axle, "32000 lb", ""},
		{"11.500 kg", Force, axle, "11500 kg", "11.5 kg"},
		{"11.525 kg", Force, axle, "11525 kg", "11.5250 kg"},
		{"145.000 N", Force, axle, "145000 N", "145 N"},
		{"500.000 kg", Force, axle, "500 kg", "500000 kg"},
		{"640.000 plf", LineLoad, Limits{Max: 1e4}, "640 plf", "640000 plf"},
		{"11.500 t", Force, axle, "11.5 t", ""},
		{"145.000 kN", Force, axle, "145 kN", ""},
		{"1.250 kN", Force, axle, "1.25 kN", "1250 kN"},
		{"9.344 kN/m", LineLoad, Limits{Max: 1e4}, "9.3440 kN/m", ""},
		{"8.500 kip", Force, axle, "8.5 kip", ""},
		{"2,500 kip", Force, axle, "2500 kip", "2.5 kip"},
		{"200,000 kN/m", Stiffness, Limits{Max: 1e12}, "200000 kN/m", "200 kN/m"},
		{"36.000 m", Length, Limits{Max: 5e4}, "36 m", ""},
		{"26,125 m", Length, Limits{Max: 1000}, "26.1250 m", ""},
		{"12.700 mm", Size, Limits{Min: 0.006, Max: 0.02}, "12.7 mm", ""},
		{"1.200 mm", Size, Limits{Max: 5}, "1.2 mm", "1200 mm"},
		{"-1,200 mm", Size, Limits{Min: -5, Max: 5}, "-1200 mm", "-1.2 mm"},
		{"5,000", Number, Limits{Max: 1e5, Whole: true}, "5000", ""},
		{"5.000", Number, Limits{Max: 1e5, Whole: true}, "5000", "5"},
		{"4.000", Number, Limits{Max: 20, Whole: true}, "4", ""},
		{"0.500 kg", Force, axle, "0.500 kg", ""},
	} {
		got, err := ParseWithin(c.text, c.kind, c.limits)
		if err != nil || got.Text != c.taken || got.Other != c.other {
			t.Errorf("%s: got %+v, %v; want %s, or else %q", c.text, got, err, c.taken, c.other)
		}
		if again, err := ParseWithin(got.Text, c.kind, c.limits); err != nil || again.Value != got.Value ||
			again.Other != "" {
			t.Errorf("%s respelt is %+v, %v", c.text, again, err)
		}
	}
	if _, err := ParseWithin("1,250 kN", Force, axle); err == nil ||
		!strings.Contains(err.Error(), "write 1250 kN or 1.25 kN") {
		t.Errorf("got %v", err)
	}
}
