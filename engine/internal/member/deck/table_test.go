package deck_test

import (
	_ "embed"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/internal/testkit/evidence"
	"github.com/spanwise/spanwise/engine/unit"
)

const tableA4 evidence.Source = "AASHTO LRFD Table A4-1, in a public transcription"

//go:embed testdata/table-a4-1.csv
var tableText string

// tableRow holds the sagging moment, and the hogging moments at each of the offsets.
type tableRow struct {
	spacing, sagging float64
	hogging          []float64
}

var offsets = []float64{0, 0.25, 0.5, 0.75, 1, 1.5, 2} // ft

func tableRows(t *testing.T) (rows []tableRow) {
	for _, line := range strings.Fields(tableText[strings.Index(tableText, "S_ft"):])[1:] {
		var cells []float64
		for cell := range strings.SplitSeq(line, ",") {
			v, err := strconv.ParseFloat(cell, 64)
			if err != nil {
				t.Fatal(err)
			}
			cells = append(cells, v)
		}
		rows = append(rows, tableRow{cells[0], cells[1], cells[2:]})
	}
	return rows
}

// envelope gives the engine's worst live moments over the table's family of decks, in kip·ft/ft.
func envelope(t *testing.T, spacing, offset float64) (sagging, hogging float64) {
	for _, s := range tabulated(spacing) {
		result := onWebs(t, usDeck(t, s.girders, spacing, max(s.overhang, offset), s.railing), 2*offset*unit.Foot, nil)
		sagging = max(sagging, enginetest.Value(t, result, "deck.bottom.moment.live_peak")/unit.Kip)
		hogging = max(hogging, enginetest.Value(t, result, "deck.top.moment.live_peak")/unit.Kip)
	}
	return sagging, hogging
}

// stepped is the worst that the second solution finds for the family, at the sections that each deck names.
func stepped(spacing float64, at func(stepper) []float64) (worst float64) {
	for _, s := range tabulated(spacing) {
		for _, moment := range at(s) {
			worst = max(worst, moment)
		}
	}
	return worst
}

func saggingAt(divisions int) func(stepper) []float64 {
	return func(s stepper) (moments []float64) {
		for i := 1; i <= divisions*(s.girders-1)/2; i++ {
			moments = append(moments, s.live(s.spacing*float64(i)/float64(divisions), 1, 3))
		}
		return moments
	}
}

// hoggingAt reads each side of each inner girder, between two sections that may be the same.
func hoggingAt(near, far, weight float64, trucks int) func(stepper) []float64 {
	return func(s stepper) (moments []float64) {
		for i := 1; 2*i < s.girders; i++ {
			for _, side := range []float64{-1, 1} {
				y := float64(i) * s.spacing
				moments = append(moments,
					(1-weight)*s.live(y+side*near, -1, trucks)+weight*s.live(y+side*far, -1, trucks))
			}
		}
		return moments
	}
}

// The bounds are the differences that the method page states.
func TestLiveMomentsFollowTableA4(t *testing.T) {
	for i, row := range tableRows(t) {
		column := i % 5 // every spacing, and every column up to 12 in in turn
		sagging, hogging := envelope(t, row.spacing, offsets[column])
		if ratio := sagging / row.sagging; ratio < 0.999 || ratio > 1.018 {
			t.Errorf("at %g ft sagging is %.3f of the table's", row.spacing, ratio)
		}
		low, high := 0.97, 1.02
		if column == 4 {
			low = 0.92
		}
		if row.spacing > 13.75 {
			high = 1.072
		}
		if ratio := hogging / row.hogging[column]; ratio < low || ratio > high {
			t.Errorf("at %g ft hogging %g ft from the girder is %.3f of the table's", row.spacing, offsets[column],
				ratio)
		}
	}
}

// The second solution gives the table when it is read at tenth points, and gives the engine when it is not.
func TestDifferencesFromTableA4AreExplained(t *testing.T) {
	for _, row := range tableRows(t) {
		s := row.spacing
		if s != 6 && s != 8 && s != 10 {
			continue
		}
		near(t, "sagging at tenth points", stepped(s, saggingAt(10)), row.sagging, 0.002)
		for column, offset := range offsets {
			tenth := float64(int(10*offset/s)) * s / 10
			near(t, "hogging between tenth points", stepped(s, hoggingAt(tenth, tenth+s/10, 10*(offset-tenth)/s, 3)),
				row.hogging[column], 0.003)
		}
		sagging, centre := envelope(t, s, 0)
		_, face := envelope(t, s, 1)
		name := fmt.Sprintf(", girders at %g ft", s)
		tableA4.Compare(t,
			evidence.Case{
				What: "Hogging over the girder" + name, Published: row.hogging[0], Unit: "kip*ft/ft", Within: 0.002,
			}, centre*unit.Kip)
		tableA4.Compare(t,
			evidence.Case{What: "Sagging" + name, Published: row.sagging, Unit: "kip*ft/ft", Within: 0.001,
				Right: stepped(s, saggingAt(20)),
				Why:   "The table is the greatest at tenth points, and the peak lies between them."}, sagging*unit.Kip)
		tableA4.Compare(t,
			evidence.Case{What: "Hogging 12 in from the girder" + name, Published: row.hogging[4], Unit: "kip*ft/ft",
				Within: 0.001,
				Right:  stepped(s, hoggingAt(1, 1, 0, 3)),
				Why:    "The table interpolates between tenth points; the section itself is solved here."},
			face*unit.Kip)
	}
	near(t, "two trucks on girders at 15 ft", stepped(15, hoggingAt(0, 0, 0, 2)), 13.09, 0.001)
	_, centre := envelope(t, 15, 0)
	tableA4.Compare(t,
		evidence.Case{What: "Hogging over the girder, girders at 15 ft", Published: 13.09, Unit: "kip*ft/ft",
			Within: 0.001,
			Right:  stepped(15, hoggingAt(0, 0, 0, 3)),
			Why:    "The table's figure is that of two trucks. Three fit the roadway and give more."}, centre*unit.Kip)
}
