package main

import (
	"math"
	"strings"
	"testing"
)

func TestInfluenceOnAFrame(t *testing.T) {
	type line struct {
		Member    string
		Ordinates []ordinate
	}
	// The arch spans 170 m, and its two ends carry any load between them.
	read := func(flags string) line {
		return decode[line](t, succeed(t, "", "influence example:fjord-arch --load-at 60 --format json "+flags))
	}
	near(t, "sum of the reactions",
		read("--effect reaction --at 0").Ordinates[0].Value+read("--effect reaction --at 170").Ordinates[0].Value, 1)
	thrust, crown := read("--effect thrust"), read("--effect axial --member RIB --at 85")
	if near(t, "axial force at the crown", crown.Ordinates[0].Value,
		-thrust.Ordinates[0].Value); thrust.Member != "rib" || crown.Member != "rib" {
		t.Errorf("the members are %q and %q", thrust.Member, crown.Member)
	}
	contains(t, succeed(t, "", "influence example:fjord-stayed --effect axial --member stay-7"),
		"Influence line of the axial force in stay-7\n")
}

func TestEnvelopeOnAFrame(t *testing.T) {
	type all struct{ Envelopes []laneJSON }
	girder := decode[all](t, succeed(t, "", "envelope example:fjord-arch --at 47.5,122.5 --format json")).Envelopes[0]
	if left, right := girder.Stations[0],
		girder.Stations[1]; girder.Member != "girder" || left.Shear.Max < 300 ||
		math.Abs(left.Shear.Max+right.Shear.Min) > 1e-3 {
		t.Errorf("the shear beside two mirrored hangers of %q is %v and %v", girder.Member, left.Shear, right.Shear)
	}
	stay := decode[all](t, succeed(t, "", "envelope example:fjord-stayed --member stay-1 --format json")).Envelopes[0]
	if len(stay.Stations) != 1 || stay.Stations[0].Axial.Min >= 0 ||
		stay.Peak.AxialMax.Value != stay.Stations[0].Axial.Max {
		t.Errorf("an anchor stay gives %+v", stay)
	}
	contains(t, succeed(t, "", "envelope example:fjord-stayed --member pylon-2 --format csv"),
		"axial min (kN),reaction max", "\nlm1,28,")
}

func TestFrameFlagsAreExplained(t *testing.T) {
	for line, want := range map[string]string{
		"envelope example:fjord-arch --member stay-1":                    "it has girder, rib, hanger-1",
		"envelope example:fjord-stayed --member pylon-1 --at 40":         "off pylon-1, which runs from 0 to 28 m",
		"envelope example:three-span --member rib":                       "this design is a beam",
		"influence example:three-span --effect axial --at 3":             "this design is a beam",
		"influence example:fjord-arch --effect moment --member hanger-1": "hanger-1 has no moment",
		"influence example:fjord-arch --effect moment --member rib":      "needs --at",
		"influence example:fjord-arch --effect reaction --at 20":         "at the end of a span",
	} {
		if got := execute("", strings.Fields(line)...); got.status != 2 || !strings.Contains(got.err, want) {
			t.Errorf("%s: status %d: %s", line, got.status, got.err)
		}
	}
}
