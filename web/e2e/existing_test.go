package e2e

import (
	"fmt"
	"math"
	"strings"
	"testing"

	bt "github.com/spanwise/spanwise/web/internal/browsertest"
)

const ratingTables = "#/design?example=nu-1350&part=rating&tab=tables"

// pasteTable opens a list's paste box and uses a table in it.
func pasteTable(p *bt.Page, path, table string) (problem string) {
	box := "#field-" + strings.ReplaceAll(path, ".", "-") + "-paste"
	if fold := fmt.Sprintf(`details[data-key="%s#"]`, path); p.Count(fold+"[open]") == 0 {
		p.Click(fold + " > summary")
	}
	p.Fill(box, table)
	p.Click(fmt.Sprintf(`button[data-action="paste"][data-path=%q]`, path))
	return box + "-problem"
}

func TestPastedPermitTruckIsRatedAndShownInCrossing(t *testing.T) {
	p := bt.Open(t, ratingTables)
	problem := pasteTable(p, "rating.permit.axles", "Load (kN)\tSpacing (m)\n#REF!\t4\n100\t2\n200\t\n")
	p.WaitText(problem, "line 2")
	pasteTable(p, "rating.permit.axles",
		"Permit 12, crane\n\nAxle;Load (kN);Spacing (m)\n1;100,5;2,5\n;;\n2;200;\nTotal;300,5;2,5\n")
	p.WaitText("table", "300.5")
	before := bt.Eval[string](p, `new URLSearchParams(location.hash.split("?")[1]).get("d")`)

	const row = "section.table:first-of-type tbody tr:last-child"
	cells := p.Texts(row + " td")
	section, front := strings.TrimSpace(cells[len(cells)-2]), strings.TrimSpace(cells[len(cells)-1])
	p.Click(row + ` [data-action="crossing"]`)
	p.WaitText("#guest", "Low loader")
	p.WaitText("#section-handle", section)
	if got := fmt.Sprintf("%.4g", crossingFront(p)); got != front {
		t.Errorf("the front axle stands at %s m, and the rating has it at %s", got, front)
	}
	p.WaitText("#peaks", "292.3") // 200 + 100.5 × 27.98/30.48 at the support
	if after := bt.Eval[string](p, `new URLSearchParams(location.hash.split("?")[1]).get("d")`); before == "" ||
		after != before {
		t.Error("showing the truck changed the design")
	}
	p.Reload()
	p.WaitText("#guest", "Low loader")
}

func TestPastedReadingsGiveThePrestressAndTheLinesCanBeMoved(t *testing.T) {
	p := bt.Open(t, "#/design?example=icy-springs&tab=values")
	p.WaitText("#verdict", "5 of 14 predictions are unsafe")
	const prestress = `[data-value*="assessment.effective_prestress"]`
	p.WaitText(prestress, "82.42")

	// The two lines meet at 30 kip, and the bend between them is rounded.
	table := "Crack test, girder 1\n\nTime (s)\tLoad (kip)\tStrain (µε)\n"
	for i := range 100 {
		load := float64(i) / 2
		table += strings.ReplaceAll(fmt.Sprintf("%d\t%.1f\t%.2f\n", i, load, 20*load+80*math.Log1p(math.Exp(load-30))),
			".", ",")
	}
	pasteTable(p, "assessment.decompression.readings", table+"\t\t\n")
	p.WaitText("figure", "Opens at 30 kip")
	p.WaitText(prestress, "91.0") // (159.57 + 15 × 21.5) kip·ft over 17.27 in and 3.68 in²

	const handle = `[data-drag="decompression:1"]`
	from := p.Box(handle).Centre()
	p.Drag(from, bt.Point{X: from.X, Y: from.Y - 50})
	p.WaitUntil(`!document.querySelector("figure").textContent.includes("Opens at 30 kip")`)
	if !documentIn(t, p).Has("assessment.decompression.closed_to") {
		t.Error("the drag did not reach the design")
	}
	p.CheckAccessibility()
	p.Click("#undo")
	p.WaitText("figure", "Opens at 30 kip")
}

// BenchmarkRating gives the median time from a change of deterioration until all vehicles are rated and drawn.
func BenchmarkRating(b *testing.B) {
	p := bt.Open(b, ratingTables)
	p.Wait("section.table")
	unfold(p, "rating.deterioration")
	var times []float64
	for b.Loop() {
		times = append(times, bt.Eval[float64](p, `new Promise(done => {
			const table = () => document.querySelector("section.table").textContent;
			const field = document.querySelector("#field-rating-deterioration-lost_strands"), before = table(), start = performance.now();
			field.value = field.value === "2" ? "4" : "2";
			field.dispatchEvent(new InputEvent("input", {bubbles: true}));
			const look = () => table() !== before ? setTimeout(() => done(performance.now() - start)) : requestAnimationFrame(look);
			requestAnimationFrame(look);
		})`))
		p.Settle()
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(times), "ms/rating")
}
