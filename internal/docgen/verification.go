package main

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

const verificationHead = `# Verification

Figures from outside Spanwise, beside what Spanwise gives for the same input. Each row is a test, and ` +
	"`make docs`" + ` writes
this page from those tests. Of the %d figures, %d carry a note: there the source is wrong or follows other rules, and
the test holds Spanwise to a separate calculation instead.

A program's test values are weaker evidence than a publication, and are named as such. Closed forms and property tests
are described on the [method](method.md) pages. Agreement here does not replace the checking of your own design.
`

// comparison is one line that package evidence recorded.
type comparison struct {
	what, unit, why string
	published, got  float64
}

func verificationPage(records string) (string, error) {
	bySource := map[string][]comparison{}
	total, noted := 0, 0
	for line := range strings.Lines(records) {
		cells := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		if len(cells) != 6 {
			return "", fmt.Errorf("not a comparison: %q", line)
		}
		published, publishedErr := strconv.ParseFloat(cells[2], 64)
		got, gotErr := strconv.ParseFloat(cells[3], 64)
		if err := errors.Join(publishedErr, gotErr); err != nil {
			return "", err
		}
		if c := (comparison{cells[1], cells[4], cells[5], published, got}); !slices.Contains(bySource[cells[0]], c) {
			bySource[cells[0]] = append(bySource[cells[0]], c)
			total, noted = total+1, noted+min(1, len(c.why))
		}
	}
	if total == 0 {
		return "", errors.New("the tests recorded no comparison")
	}
	var page strings.Builder
	fmt.Fprintf(&page, verificationHead, total, noted)
	for _, source := range slices.Sorted(maps.Keys(bySource)) {
		fmt.Fprintf(&page,
			"\n## %s\n\n| Figure | Source | Spanwise | Unit | Difference | Note |\n|---|--:|--:|---|--:|---|\n", source)
		rows := make([]string, len(bySource[source]))
		for i, c := range bySource[source] {
			rows[i] = c.row()
		}
		// Packages are tested side by side, so the order of the records is not fixed.
		slices.SortFunc(rows, cmp.Compare)
		page.WriteString(strings.Join(rows, ""))
	}
	return page.String(), nil
}

func (c comparison) row() string {
	if math.Abs(c.got) < 1e-9 {
		c.got = 0
	}
	difference := ""
	if c.published != 0 {
		difference = fmt.Sprintf("%.2f %%", math.Round((c.got/c.published-1)*1e4)/100+0) // adding 0 turns −0 into 0
	}
	return fmt.Sprintf("| %s | %s | %s | %s | %s | %s |\n",
		plainCell.Replace(c.what), unit.Digits(c.published, 8), unit.Digits(c.got, 6), unit.Unit{Symbol: c.unit},
		difference, plainCell.Replace(c.why))
}
