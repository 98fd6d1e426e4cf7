package e2e

import (
	"errors"
	"fmt"
	"io"
	"iter"
	"net/http/httptest"
	"slices"
	"testing"
	"text/tabwriter"

	"github.com/spanwise/spanwise/web"
	"github.com/spanwise/spanwise/web/internal/baseline"
	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// targetRow is a line of the table that ends a run of the benchmarks.
type targetRow struct{ title, today, release, ratio, target, outcome string }

var targetRows []targetRow

func printTargets(w io.Writer) {
	if len(targetRows) == 0 {
		return
	}
	table := tabwriter.NewWriter(w, 0, 0, 3, ' ', 0)
	fmt.Fprintf(table, "\nMeasure\tToday\t%s\tRatio\tTarget\tOutcome\n", baseline.Commit)
	for _, r := range targetRows {
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\t%s\n", r.title, r.today, r.release, r.ratio, r.target, r.outcome)
	}
	_ = table.Flush() // to a terminal
}

func outcome(met bool) string {
	if met {
		return "met"
	}
	return "MISSED"
}

// measure is a figure that the table shows. Its name is that of the benchmark's metric.
type measure struct{ title, name, unit string }

func (m measure) format(figure float64) string {
	if figure >= 100 {
		return fmt.Sprintf("%.0f %s", figure, m.unit)
	}
	return fmt.Sprintf("%.3g %s", figure, m.unit)
}

func (m measure) row(b *testing.B, today float64) targetRow {
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(today, m.name)
	return targetRow{title: m.title, today: m.format(today)}
}

func (m measure) atLeast(b *testing.B, today, least float64) {
	row := m.row(b, today)
	row.target, row.outcome = "at least "+m.format(least), outcome(today >= least)
	targetRows = append(targetRows, row)
}

func (m measure) atMost(b *testing.B, today, most float64) {
	row := m.row(b, today)
	row.target, row.outcome = "at most "+m.format(most), outcome(today <= most)
	targetRows = append(targetRows, row)
}

// noTarget is the ratio for a figure that is only shown.
const noTarget = 0

// beside sets today's figure against the release's. The figures are in the order of [trees].
func (m measure) beside(b *testing.B, figures []float64, mostRatio float64) {
	row := m.row(b, figures[0])
	if mostRatio != noTarget {
		row.target, row.outcome = fmt.Sprintf("ratio at most %.3g", mostRatio), "unknown without the Git history"
	}
	if len(figures) > 1 {
		ratio := figures[0] / figures[1]
		b.ReportMetric(figures[1], m.name+"-release")
		b.ReportMetric(ratio, m.name+"-ratio")
		row.release, row.ratio = m.format(figures[1]), fmt.Sprintf("%.3f", ratio)
		if mostRatio != noTarget {
			row.outcome = outcome(ratio <= mostRatio)
		}
	}
	targetRows = append(targetRows, row)
}

// trees gives today's sources, and then the release's if the history has them.
func trees(b *testing.B) []baseline.Tree {
	root, err := pagebuild.FindRoot()
	noError(b, err)
	today := baseline.Tree(root)
	release, err := today.Release()
	if errors.Is(err, baseline.ErrNoHistory) {
		b.Logf("Only today's side is measured: %v.", err)
		return []baseline.Tree{today}
	}
	noError(b, err)
	return []baseline.Tree{today, release}
}

// sites serves today's page and the release's, and gives their addresses in the order of [trees].
func sites(b *testing.B, today *web.Page) (addresses []string) {
	pages := []*web.Page{today}
	for _, release := range trees(b)[1:] {
		page, err := release.Page()
		noError(b, err)
		pages = append(pages, page)
	}
	for _, page := range pages {
		server := httptest.NewServer(page)
		b.Cleanup(server.Close)
		addresses = append(addresses, server.URL+"/")
	}
	return addresses
}

// inTurn samples each side once a round, and changes who goes first, so that a busy machine is fair to both.
func inTurn(b *testing.B, sides int, sample func(side int)) {
	order := make([]int, sides)
	for side := range order {
		order[side] = side
	}
	for b.Loop() {
		for _, side := range order {
			sample(side)
		}
		slices.Reverse(order)
	}
}

// firstRounds is b.Loop for a slow benchmark, which sits out the rounds after the most that it can afford.
func firstRounds(b *testing.B, most int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for round := 0; b.Loop(); round++ {
			if round < most && !yield(round) {
				return
			}
		}
		b.ReportMetric(float64(min(b.N, most)), "rounds")
	}
}

// each gives one figure for each side.
func each[S any](sides []S, figure func(S) float64) (figures []float64) {
	for _, side := range sides {
		figures = append(figures, figure(side))
	}
	return figures
}
