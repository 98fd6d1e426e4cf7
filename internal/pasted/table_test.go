package pasted

import (
	"math"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/unit"
)

var axleColumns = []Column{
	{Label: "Load", Kind: unit.Force, Limits: unit.Limits{Min: 0.001, Max: 1e5}},
	{Label: "Spacing", Kind: unit.Length, Limits: unit.Limits{Min: 0.01, Max: 1000}},
}

// vehicle reads a table of axles as "load gap load…", or gives what is in the way.
func vehicle(table *Table) string {
	result, err := table.Read()
	if err != nil {
		return err.Error()
	}
	loads, gaps, err := Axles(result.Rows)
	if err != nil {
		return err.Error()
	}
	text := loads[0].Text
	for i, gap := range gaps {
		text += ", " + gap.Text + ", " + loads[i+1].Text
	}
	return strings.Join(append([]string{text}, result.Notes...), " | ")
}

func scan(t *testing.T, text string) *Table {
	t.Helper()
	table, err := Scan(text, axleColumns, unit.SI)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return table
}

func TestOneTruckInManyLayouts(t *testing.T) {
	const body = "\n12\t15\n22\t4\n20\t\n"
	// In kN and m, by the exact definitions of the pound and the foot.
	wantLoads, wantGaps := []float64{53.37866, 97.86088, 88.96443}, []float64{4.572, 1.2192}
	for _, text := range []string{
		"Load/kip\tSpacing/ft" + body,
		"Load-kips\tSpacing-ft" + body,
		"Load, kips\tSpacing, ft." + body,
		"load_kip\tspacing_ft" + body,
		"LoadKips\tGapFeet" + body,
		"Axle weight in kips\tSpacing in feet" + body,
		"P [k]\ts [ft]" + body,
		"kips per axle\tDistance to next axle (ft)" + body,
		"kips\tft" + body,
		"Axle\tAxle\nload\tspacing\n(kip)\t(ft)" + body,
		"Loads in kips, spacings in feet\nLoad\tSpacing" + body,
		"Permit 100 (kip, ft)\t\n" + body,
		"# units: kips and feet" + body,
		"Load\tSpacing" + body + "All loads are in kips and all distances in feet.\n",
		"Weight (pounds)\tGap (inches)\n12,000\t180\n22,000\t48\n20,000\t-\n",
		"Weight (short tons);Gap (ft-in)\n6;15'-0\n11;4'-0\"\n10;\n",
		"Spacing (ft),Axle,Load (lb)\n0,1,\"12,000\"\n15,2,\"22,000\"\n4,3,\"20,000\"\n",
		"Load (kip) Spacing (ft)\n12 15\n22 4\n20\n",
		"Axle  Load in kips   Spacing in ft\n1     12    15\n2     22    4\n3     20\n",
		"Axle,Load (kip),Spacing (ft)\n1.0,12.0,15.0\n2.0,22.0,4.0\n3.0,20.0,\n",
		"Axle\tLoad\tUnit\tSpacing\tUnit\n1st\t12\tkip\t15\tft\n2nd\t22\tkip\t4\tft\n3rd\t20\tkip",
		"| Gross axle weight (kip) | Spacing c/c (ft) |\n| **12** | 15 |\n| 22 | 4 |\n| 20 | |",
		"Axle\tLoad (kip)\tSpacing (ft)\nSteer\t12\t0\nDrive\t22\t15\nSubtotal\t34\t15\nTrailer\t20\t4",
		"Eixo\tCarga (kip)\tDistância (ft)\n1\t12\t15\n2\t22\t4\n3\t20",
		"Load (kip)\tSpacing (m)\nkip\tm\n12\t4.572\n22\t1.2192\n20",
		"12 kip 15 ft\n22 kip 4 ft\n20 kip\n",
		"| Axle | Load (kip) | Spacing (ft) |\n|---|--:|--:|\n| Steer | 12 | |\n| Drive | 22 | 15 |\n| Trailer | 20 | 4 |\n| Total | 54 | 19 |",
		"Axle\t1\t2\t3\nLoad (kip)\t12\t22\t20\nSpacing (ft)\t15\t4\n",
		"Load (kip)\tSpacing (ft)\n12\t\n\t15\n22\t\n\t4\n20\t\n",
		"Load (kip)\tDistance from front axle (ft)\n12\t0\n22\t15\n20\t19\n",
		"Load (kip)\tx (ft)\n12\t3\n22\t18\n20\t22\n",
		"Load (kip)\tCumulative distance (ft)\n12\t\n22\t15\n20\t19\n",
		"Load (kip)\tPosition (ft)\n12\t0\n22\t-15\n20\t-19\n",
		"Load (kip)\tDistance from rear axle (ft)\n12\t19\n22\t4\n20\t0\n",
		"Load (kip)\tSpacing (ft)\tPosition (ft)\n12\t15\t0\n22\t4\t15\n20\t\t19\n",
		"Load (kip)\tSpacing (ft)" + body + "54\t19\n",
		"Load (kip)\tSpacing (ft)" + body + "Gross weight\t54\n",
	} {
		result, err := scan(t, text).Read()
		if err != nil {
			t.Errorf("%q: %v", text, err)
			continue
		}
		loads, gaps, err := Axles(result.Rows)
		same := err == nil && len(loads) == 3
		for i := 0; same && i < 3; i++ {
			same = math.Abs(loads[i].Value-wantLoads[i]) < 1e-5 &&
				(i == 2 || math.Abs(gaps[i].Value-wantGaps[i]) < 1e-9)
		}
		if !same {
			t.Errorf("%q: got %v at %v, %v", text, loads, gaps, err)
		}
	}
}

func TestWhatIsReadAndWhatIsAsked(t *testing.T) {
	const body = "\n6\t15\n10\t4\n10\t\n"
	for text, want := range map[string]string{
		"Load (kN)\tDistance from front axle (m)\n50\t0\n125\t3.6\n125\t4.8\n175\t11.4\n150\t18": "50 kN, 3.6 m, 125 " +
			"kN, 1.2 m, 125 kN, 6.6 m, 175 kN, 6.6 m, 150 kN",
		"Last (kg)\tAbstand (m)\n7.500\t4\n11.500\t2\n11.500\t": "7500 kg, 4 m, 11500 kg, 2 m, 11500 kg | “7.500” is " +
			"read as 7500 kg, and could mean 7.5 kg.",
		"Last (kg)\tAbstand (m)\n7.500\t4,5\n11.500\t": "7500 kg, 4.5 m, 11500 kg",
		"Load (kg)\tGap (m)\n7.500\t4.5\n11.500\t": "7.5 kg, 4.5 m, " +
			"11.5 kg | “7.500” is read as 7.5 kg, and could mean 7500 kg.",
		"Load (kN)\tSpacing (m)\n35\t4.3\n146\t4.3\n145\t\n326\t8.6": "35 kN, 4.3 m, 146 " +
			"kN, 4.3 m, 145 kN | The last row is the sum of the others, and is left out as a total.",
		"50\t4\n50\t2\n100\t":                        "50 kN, 4 m, 50 kN, 2 m, 100 kN",
		"m (t)\tSpacing (mm)\n7\t4.300\n11":          "7 t, 4300 mm, 11 t |",
		"Weight\tSpacing\n12000\t4\n17000":           "12000 kN, 4 m, 17000 kN | 12000 kN is very heavy",
		"Steer\t60\t4\nDrive tandem\t180":            "60 kN, 4 m, 180 kN | “Drive tandem” is taken as one axle",
		"Load, tf\tSpacing" + body:                   "6 tf, 15 m, 10 tf, 4 m, 10 tf",
		"Crane of the county\nLoad\tDistance" + body: "6 kN, 15 m, 10 kN, 4 m, 10 kN",

		"Load in tons\tSpacing in feet" +
			body: "“Load in tons”: “tons” is not a known unit, since a ton has three sizes",
		"Axle loads in tons\nLoad\tSpacing (m)" + body: "“Load”: “tons” is not a known unit",
		"Lasten in Tonnen\nLast\tAbstand" + body:       "“Last”: “tons” is not a known unit",
		"Mass\tSpacing (m)" + body:                     "“Mass”: a mass needs its unit",
		"Load (t)\tSpacing (ft)" + body:                "“Load (t)”: beside US units",
		"Wheel loads (kN)" +
			body: "column 1: a title or a note speaks of wheels",
		"Load (lb)\tGap (ft)" + body +
			"All weights in 1000 lb": "“Load (lb)”: a title or a note may scale",
		"Measured from the front axle\nLoad\tSpacing\n35\t0\n145\t4.3\n145\t8.6": "“Spacing”: these could be the gaps",
		"Load\tSpacing\n50\t0\n125\t3.6\n125\t4.8\n175\t11.4":                    "“Spacing”: these only grow",
		"Qty\tLoad\tSpacing\n1\t70\t3.5\n4\t80":                                  "“Qty”: this column does not number the rows",
		"Load\tSpacing\n70\t14/30\n80":                                           "line 2: Spacing: “14/30” would be a fraction",
		"1\t35\n2\t145\n3\t145\n4":                                               "column 1: these may only number the axles",
		"Load (Mp)\tSpacing (m)" +
			body: "“Load (Mp)”: “Mp” is not a known unit or name",
		"Nacisk\tRozstaw" +
			body: "“Nacisk”: “nacisk” is not a known unit or name",
		"Wheel load (kN)\tSpacing (m)" +
			body: "“Wheel load (kN)”: “wheel” is not understood",
		"Load (kN)\tMin spacing (m)" +
			body: "“Min spacing (m)”: “min” is not understood",
		"Load (1000 lb)\tSpacing (ft)" +
			body: "“Load (1000 lb)”: “Load (1000 lb)” may scale",
		"Load, lb x1000\tSpacing (ft)" +
			body: "“Load, lb x1000”: “Load, lb x1000” may scale",
		"Load (kN/m)\tSpacing (m)" +
			body: "“Load (kN/m)”: “kN/m” is not a force",
		"Load (kip)\tSpacing" +
			body: "“Spacing”: it names no unit, and the table has “kip” elsewhere",
		"80 kip crane" + body:   "column 1: it names no unit",
		"Imperial units" + body: "column 1: it names no unit",
		"Loads in stone" +
			body: "column 1: “stone” is not a known unit",
		"8 kip\t14 ft\n32\t": "column 1: some of its numbers are in kip",
		"50\t0\n125\t3.6\n125\t4.8": "column 2: these could be the gaps " +
			"between the axles or their positions",
		"Load\tDistance\n50\t\n125\t3.6\n125\t4.8":     "“Distance”: these could be the gaps",
		"Load\tPosition\n50\t0\n125\t3.6\n125\t1.2":    "positions must be given for all axles and run one way",
		"Axles\tLoad\tSpacing\n1\t60\t4\n3\t80\t":      "“Axles”: this column does not number the rows",
		"Load (kN)\tLoad (t)\tGap\n98\t10\t4\n49\t5\t": "“Load (t)”: this column is one too many",
		"Axle\tLoad\n1\t35\n2\t145":                    "no column gives Spacing",
		"35\t0\n145\t4.3\n145\t4.3\n325\t8.6":          "line 4: the last load, 325 kN, is the sum of the others",
		"35\t4.3\n145\t\n145\t4.3":                     "give one spacing between each two axles",
		"Load (kN)\tSpacing (m)\n35\t4300\n145\t":      "line 2: Spacing: “4300 m” is out of range",
		"Load (kN)\tSpacing (m)\n1,250\t4\n1,250\t":    "line 2: Load: “1,250 kN” is ambiguous",
	} {
		if got := vehicle(scan(t, text)); !strings.HasPrefix(got, want) {
			t.Errorf("%q:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestAnswersChangeTheReading(t *testing.T) {
	table := scan(t, "Load in tons\tDistance\n1,250\t0\n2,500\t4\n3,750\t9\n")
	table.Sources[0].Unit = "short ton"
	table.Sources[1].Use, table.Sources[1].Unit = Use{Column: 1, Positions: true}, "ft"
	table.Thousands, table.EndsInTotal = No, No
	if got, want := vehicle(table), "1.25 short ton, 4 ft, 2.5 short ton, 5 ft, 3.75 short ton"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	table.Sources[0].Unit, table.Sources[1].Use.Positions = "kg", false
	table.Thousands, table.EndsInTotal = Yes, Yes
	if got, want := vehicle(table), "1250 kg, 4 ft, 2500 kg"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestOtherTablesAreReadByTheirHeaders(t *testing.T) {
	strands := []Column{
		{Label: "Strands"}, {Label: "Height", Kind: unit.Size},
		{Label: "Height at the ends", Kind: unit.Size, Optional: true},
		{Label: "Debonded length", Kind: unit.Length, Optional: true},
	}
	for text, want := range map[string]string{
		"Row\tEnd height, in\tNo. of strands\tHeight in\n1\t40\t2\t4\n2\t\t10\t2": "2|4 in|40 in|",
		"Heights in inches\nN\ty\tDebond (ft)\n2\t4\t6":                           "2|4 inches||6 ft",
		"Count\tDepth (in)\n2\t50": "“Depth (in)”: “depth” is not " +
			"understood: say what the column holds",
	} {
		table, err := Scan(text, strands, unit.SI)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		if result, err := table.Read(); err != nil {
			got = []string{err.Error()}
		} else {
			for _, cell := range result.Rows[0] {
				got = append(got, cell.Text)
			}
		}
		if strings.Join(got, "|") != want {
			t.Errorf("%q: got %q, want %s", text, got, want)
		}
	}
}

func FuzzScan(f *testing.F) {
	for _, seed := range []string{
		"Load (kip)\tx/ft\n12,000\t0\n22\t15\nTotal\t3", "Axle 1 2\nLoad (t) 3 4\nGap in m 5",
		"é É\n1 2\n# (in\n| 1 | 2.500 kg |", "1,2\n3,\n4,\n",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		table, err := Scan(text, axleColumns, unit.US)
		if err != nil {
			return
		}
		table.TakeLikelyAnswers()
		result, err := table.Read()
		if err != nil {
			return
		}
		loads, gaps, _ := Axles(result.Rows)
		for column, cells := range [][]Cell{loads, gaps} {
			for _, cell := range cells {
				c := axleColumns[column]
				if read, err := unit.ParseWithin(cell.Text, c.Kind, c.Limits); err != nil || read.Value != cell.Value ||
					read.Other != "" {
					t.Errorf("%+v would be stored as %+v, %v", cell, read, err)
				}
			}
		}
	})
}
