package main

import (
	"encoding/csv"
	"strings"
	"testing"
)

type influenceResult struct {
	Ordinates []struct {
		X, Value    float64
		Left, Right *float64
	}
}

type envelopeResult struct {
	Envelopes []struct {
		Traffic  string
		Stations []struct {
			X             float64
			Moment, Shear struct{ Max, Min float64 }
		}
		Reactions []struct{ X, Max, Min float64 }
		Peak      struct {
			MomentMax struct{ Value, X float64 } `json:"moment_max"`
			MomentMin struct{ Value, X float64 } `json:"moment_min"`
		}
	}
}

func TestInfluenceFollowsStatics(t *testing.T) {
	const twoSpans = "spanwise: 1\nbeam: {spans: [10 m, 10 m]}"
	for _, c := range []struct {
		design, flags string
		want          float64
	}{
		{simpleSpan, "--effect moment --at 10 --load-at 10", 10 * 20 / 30.0},
		{simpleSpan, "--effect shear --at 10 --load-at 12", 18 / 30.0},
		{simpleSpan, "--effect reaction --at 30 --load-at 30", 1},
		{simpleSpan, "--effect deflection --at 15 --load-at 15", 30 * 30 * 30 / (48 * 1e7)},
		{simpleSpan, "--effect reaction --at 30m --load-at 50 --units US", 50 * 0.3048 / 30},
		// The pier moment is −3L/32 for a load at the middle of one span.
		{twoSpans, "--effect shear --at 10 --load-at 5", 3 / 32.0},
		{twoSpans, "--effect shear --at 10 --load-at 5 --side left", -0.5 - 3/32.0},
	} {
		got := decode[influenceResult](t, succeed(t, c.design, "influence - --format json "+c.flags)).Ordinates
		if len(got) != 1 {
			t.Fatalf("%s gives %d ordinates", c.flags, len(got))
		}
		near(t, c.flags, got[0].Value, c.want)
	}
}

func TestInfluenceShowsBothSidesOfAJump(t *testing.T) {
	o := decode[influenceResult](t, succeed(t, simpleSpan, "influence - --effect shear --at 10 --load-at 10 --format json")).Ordinates[0]
	if o.Left == nil || o.Right == nil {
		t.Fatal("the limits are missing")
	}
	near(t, "left", *o.Left, -1/3.0)
	near(t, "right", *o.Right, 2/3.0)
	contains(t, succeed(t, simpleSpan, "influence - --effect shear --at 10 --format csv"),
		"\n10,-0.3333333333\n10,0.6666666667\n")
	contains(t, succeed(t, simpleSpan, "influence - --effect moment --at 15 --load-at 15 --units US"),
		"moment per unit load (ft)")
}

func TestEnvelopeFollowsStatics(t *testing.T) {
	e := decode[envelopeResult](t, succeed(t, simpleSpan, "envelope - --at 15,0 --format json")).Envelopes[0]
	if e.Traffic != "Truck" || len(e.Stations) != 2 || len(e.Reactions) != 2 {
		t.Fatalf("got %+v", e)
	}
	const endShear = 145 + 145*25.7/30 + 35*21.4/30
	near(t, "midspan moment", e.Stations[0].Moment.Max, 145*7.5+180*5.35)
	near(t, "midspan shear", e.Stations[0].Shear.Min, -(145*15+145*10.7+35*6.4)/30)
	near(t, "end shear", e.Stations[1].Shear.Max, endShear)
	near(t, "far reaction", e.Reactions[1].Max, endShear)

	// Midspan bisects the distance from the middle axle to the resultant.
	const x = 15 - (145-35)*4.3/325/2
	near(t, "peak position", e.Peak.MomentMax.X, x)
	near(t, "peak moment", e.Peak.MomentMax.Value, 325*x*x/30-35*4.3)
	near(t, "least moment", e.Peak.MomentMin.Value, 0)
}

func TestEnvelopeStations(t *testing.T) {
	const hinged = "spanwise: 1\nbeam: {spans: [10 m, 30 m], hinges: [13 m]}\ntraffic: [hl93]"
	for flags, want := range map[string]int{"": 21, "--stations 3": 5, "--at 1 --at 2,3": 3} {
		if got := decode[envelopeResult](t, succeed(t, hinged, "envelope - --format json "+flags)).Envelopes[0].Stations; len(
			got,
		) != want {
			t.Errorf("%q gives %d stations, want %d", flags, len(got), want)
		}
	}
}

func TestEnvelopeTextIsInDisplayUnits(t *testing.T) {
	contains(t, succeed(t, simpleSpan, "envelope - --at 15"), "moment max (kN*m)", "2050.5", "294.18",
		"2056.2 kN*m at 14.272 m")
	contains(t, succeed(t, simpleSpan, "envelope - --at 15m --units US"), "moment max (kip*ft)", "1512.4", "49.213")
}

func TestCodeBringsItsOwnTraffic(t *testing.T) {
	got := decode[envelopeResult](t, succeed(t, simpleSpan, "envelope - --code CSA-S6-14 --format json")).Envelopes
	if len(got) != 1 || got[0].Traffic != "cl625" {
		t.Errorf("got %d envelopes, the first for %s", len(got), got[0].Traffic)
	}
}

func TestNamesStayText(t *testing.T) {
	for _, name := range []string{"=1+1", "+A1", "-A1", "@SUM(A1,B1)"} {
		out := succeed(t, strings.Replace(simpleSpan, "Truck", `"`+name+`"`, 1), "envelope - --at 15 --format csv")
		rows, err := csv.NewReader(strings.NewReader(out)).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		if got := rows[1]; got[0] != "'"+name || got[2] != "2050.5" || !strings.HasPrefix(got[5], "-131.68") {
			t.Errorf("the row is %q", got)
		}
	}
	if out := succeed(t, strings.Replace(simpleSpan, "Truck", `"a\e[2Jb"`, 1), "envelope -"); strings.Contains(out,
		"\x1b") {
		t.Error("a name reaches the terminal as an escape sequence")
	}
}
