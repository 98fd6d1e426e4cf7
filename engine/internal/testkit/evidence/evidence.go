// Package evidence compares results with figures from outside Spanwise, in tests.
// The same comparisons make the verification page.
package evidence

import (
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/unit"
)

// FileVariable names the environment variable that holds the file to which comparisons are appended.
const FileVariable = "SPANWISE_EVIDENCE"

// Source is where figures come from: a publication by its title, or a named program's test values.
type Source string

// Case is one outside figure.
type Case struct {
	What      string  // "Truck moment at midspan"
	Published float64 // as printed, in Unit
	Unit      string  // as a design file spells it; "" for a plain number
	Within    float64 // relative tolerance, from the digits printed or the stated accuracy

	// Where the publication is wrong, Why gives the reason and Right the figure
	// from a separate calculation. The result is then held to Right.
	Right float64
	Why   string
}

// Compare fails the test unless got, in base units, agrees with the case.
func (s Source) Compare(t testing.TB, c Case, got float64) {
	t.Helper()
	u, err := unit.Lookup(c.Unit)
	if err != nil {
		t.Fatal(err)
	}
	got /= u.Size
	want := c.Published
	if c.Why != "" {
		want = c.Right
	}
	if agrees := math.Abs(got-want) <= c.Within*math.Abs(want)+1e-9; !agrees {
		t.Errorf("%s: %s is %.6g %s, want %.6g within %g %%", s, c.What, got, c.Unit, want, 100*c.Within)
	}
	record(t, string(s), c.What, fmt.Sprint(c.Published), fmt.Sprintf("%.9g", got), c.Unit, c.Why)
}

func record(t testing.TB, cells ...string) {
	path := os.Getenv(FileVariable)
	if path == "" {
		return
	}
	file, err := os.OpenFile(path, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600)
	if err == nil {
		_, err = file.WriteString(strings.Join(cells, "\t") + "\n")
	}
	if err != nil || file.Close() != nil {
		t.Errorf("the comparison was not recorded in %s: %v", path, err)
	}
}
