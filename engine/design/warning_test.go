package design

import (
	"strings"
	"testing"
)

func TestWarningsNameBothReadingsAndSettleThem(t *testing.T) {
	beam := func(spans string) string { return "spanwise: 1\nbeam: {spans: " + spans + "}\n" }
	for _, c := range []struct {
		text, cause string
		path        string
		settled     []string // the value at path after each remedy
	}{
		{
			beam("[60,80 ft]"), "“60,80 ft” is read as one value, 60.8 ft; for two, write 60 ft, 80 ft", "beam.spans",
			[]string{"60.8 ft", "[60 ft, 80 ft]"},
		},
		{beam("60,80 ft"), "for two, write 60 ft, 80 ft", "beam.spans", []string{"60.8 ft", "[60 ft, 80 ft]"}},
		{
			beam("[30 m,40,30 m]"), "for two, write 40 m, 30 m", "beam.spans",
			[]string{"[30 m, 40.3 m]", "[30 m, 40 m, 30 m]"},
		},
		{
			beam("[100,120 ft]"), "100.12 ft; for two, write 100 ft, 120 ft", "beam.spans",
			[]string{"100.12 ft", "[100 ft, 120 ft]"},
		},
		{beam("9 m") + "traffic: [{axles: [25,25 kip]}]", "for two, write 25 kip, 25 kip", "", nil},
		{
			beam("9 m") + "traffic: [{axles: [11.500 kg]}]", "“11.500 kg” is read as 11500 kg, and could mean 11.5 kg",
			"traffic[0].axles", []string{"11500 kg", "11.5 kg"},
		},
		{beam("9.5 m") + "traffic: [{axles: [11.500 kg]}]", "is read as 11500 kg", "", nil},
		{
			beam("9 m") + "traffic: [{axles: [1.250 kN]}]", "is read as 1.25 kN, and could mean 1250 kN",
			"traffic[0].axles", []string{"1.25 kN", "1250 kN"},
		},
		{
			beam("9 m, supports: [pin, {spring: 200.000 kN/m}], ei: 1e7 kN*m2"),
			"is read as 200 kN/m, and could mean 200000 kN/m", "", nil,
		},
		{
			beam("9 m") + "rating: {adtt: 5.000}", "is read as 5000, and could mean 5", "rating.adtt",
			[]string{"5000", "5"},
		},
		{
			strings.Replace(tGirder, "No8", "", 1), "girders.reinforced.bar: it is empty, so the default is used: D32",
			mainBar, []string{""},
		},
		{strings.Replace(tGirder, "No8", "#12", 1), "YAML takes “#12” for a comment", "", nil},
		{
			strings.Replace(tGirder, "No8", "#8 was too small", 1), "YAML takes “#8 was too small” for a comment", "",
			nil,
		},
		{strings.Replace(tGirder, "No8", "# 25M", 1), "it is empty, so the default is used", "", nil},
		{beam("9 m, hinges: null"), "beam.hinges: it is empty, so the default is used: none", "", nil},
		{beam("[60/80 ft]"), "is read as a fraction, 0.75 ft", "beam.spans", []string{"0.75 ft"}},
		{beam("[71/2 ft]"), "is read as a fraction, 35.5 ft", "", nil},
		{beam("9 m") + "deck:\n", "deck: it is empty, so this part is left out", "deck", []string{""}},
		{beam("9 m") + "name: Bridge #4\n", "YAML takes “#4” for a comment", "name", []string{"Bridge", `"Bridge #4"`}},
	} {
		doc := mustRead(t, c.text)
		values(t, doc) // it still opens
		for _, doc := range []Document{doc, mustRead(t, doc.YAML())} {
			if got := doc.Warnings(); len(got) != 1 || !strings.Contains(got[0].Error(), c.cause) {
				t.Errorf("%.70q: got %v, want %q", doc.YAML(), got, c.cause)
			}
		}
		for i, want := range c.settled {
			after := doc.Warnings()[0].Remedies[i].Apply(doc)
			if values(t, after); after.GetYAML(c.path) != want || after.Warnings() != nil {
				t.Errorf("%.70q: remedy %d gives %s with %v, want %s", c.text, i, after.GetYAML(c.path),
					after.Warnings(), want)
			}
		}
	}
}

func TestWhatIsSettledDrawsNoWarning(t *testing.T) {
	for _, text := range []string{
		"beam: {spans: [30,5 m, 40,5 m]}",
		"beam: {spans: [26,5 m], ei: [0,5e7 kN*m2]}",
		"beam: {spans: [26,05 m, 7 1/2 ft, 5/8 m]}",
		"beam: {spans: [30.125 m, 40.000 m], hinges: [36.000 m]}",
		"beam: {spans: [9.5 m]}\ntraffic: [{axles: [35.000 kN]}]",
		"beam: {spans: [9 m]}\ntraffic: [{axles: [11,500 kg], lane: 9.344 kN/m}]",
		"beam: {spans: [9 m]}  # 2 lanes\nname: Bridge  # No. 4",
	} {
		if got := mustRead(t, "spanwise: 1\n"+text).Warnings(); got != nil {
			t.Errorf("%q: %v", text, got)
		}
	}
	for _, name := range ExampleNames() {
		if doc, err := Example(name); err != nil || doc.Warnings() != nil {
			t.Errorf("%s: %v, %v", name, err, doc.Warnings())
		}
	}
}
