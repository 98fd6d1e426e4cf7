package design

import (
	"fmt"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/unit"
)

var axleColumns = []Column{{Label: "Load", Kind: unit.Force}, {Label: "Spacing", Kind: unit.Length}}

func TestReadTable(t *testing.T) {
	for text, want := range map[string]string{
		"35\t4.3\n145\t9\n": "[[35 kN 4.3 m] [145 kN 9 m]]",
		"\ufeffPermit 12, axles\r\n\r\nLoad (kip);Gap [ft]\r\n8;14,5\r\n;\r\n32;\r\n": "[[8 kip 14,5 ft] [32 kip ]]",
		"Axle,Spacing,Load\n1,4.3,35\n2,,145\n":                                       "[[35 kN 4.3 m] [145 kN ]]",
		"load\tgap\nkips\tft\n8\t14\n":                                                "[[8 kips 14 ft]]",
		"35   4,3\n145   9\n":                                                         "[[35 kN 4,3 m] [145 kN 9 m]]",
		"\"35,5\",\"4,3\"\n":                                                          "[[35,5 kN 4,3 m]]",
		"front\t12 t\t4.3 m\n":                                                        "[[12 t 4.3 m]]",
		"1,250;1\n3,5;2\n":                                                            "[[1.250 kN 1 m] [3,5 kN 2 m]]",
		"1,250\t1\n3.5\t2\n":                                                          "[[1250 kN 1 m] [3.5 kN 2 m]]",
		"1.110;1\n53,4;2\n":                                                           "[[1110 kN 1 m] [53,4 kN 2 m]]",
		"10,125;4,5\n":                                                                "[[10.125 kN 4,5 m]]",
		"```\nLoad（kip）,Gap\n８,4\n```\n":                                              "[[8 kip 4 m]]",
		"# by the haulier, 2 pages\n#\tWeight (kip)\tGap (ft)\n1\t8\t\n2\t32\t14\nTotal\t40\t14\n": "[[8 kip ] [32 kip 14 ft]]",
	} {
		if got, err := ReadTable(text, axleColumns, unit.SI); err != nil || fmt.Sprint(got) != want {
			t.Errorf("%q: got %v, %v; want %s", text, got, err, want)
		}
	}
}

func TestReadTableRefusesToGuess(t *testing.T) {
	for text, cause := range map[string]string{
		"1,250\t4\n":                 "ambiguous",
		"1\t35\t4.3\n":               "3 columns",
		"35\t4.3\nn/a\t2\n":          "line 2: Load",
		"Load (tons)\tGap\n3\t4\n":   "not a known unit",
		"Load (m)\tGap (kN)\n3\t4\n": "not a force",
		"n/a\t2\n35\t4.3\n":          "line 1: Load",
		"35\t4.3\n#DIV/0!\t2\n":      "line 2: Load",
		"35,4\n1,about 5\n9,1\n":     "line 2: Spacing",
		"nothing here":               "no row of numbers",
	} {
		if _, err := ReadTable(text, axleColumns, unit.SI); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: got %v, want %q", text, err, cause)
		}
	}
}

func TestOptionalColumnsMayStayEmpty(t *testing.T) {
	columns := []Column{
		{Label: "Strands"}, {Label: "Height", Kind: unit.Size}, {Label: "End", Kind: unit.Size, Optional: true},
		{Label: "Sleeve", Kind: unit.Length, Optional: true},
	}
	for text, want := range map[string]string{
		"10\t50\n8\t100":        "10|50 mm||",
		"10\t50\t\t2\n8\t100":   "10|50 mm||2 m",
		"10\t\t900\n8\t\t950":   "", // no heights
		"1\t10\t50\n2\t8\t100":  "", // the first column may only number the rows
		"10\t50\t\t\t2\n8\t100": "",
	} {
		got := ""
		if rows, err := ReadTable(text, columns, unit.SI); err == nil {
			got = strings.Join(rows[0], "|")
		}
		if got != want {
			t.Errorf("%q starts with %q, not %q", text, got, want)
		}
	}
}
