package e2e

import (
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	bt "github.com/spanwise/spanwise/web/internal/browsertest"
)

// slowTraffic takes minutes: 200 axles, with every gap variable, on 50 spans.
func slowTraffic(t testing.TB) design.Document {
	var axles, gaps []string
	for i := range 200 {
		axles = append(axles, fmt.Sprintf("%d kN", 80+7*i%50))
		gaps = append(gaps, fmt.Sprintf("{min: 1.4 m, max: %d m}", 3+i%4))
	}
	doc, err := design.Read(fmt.Appendf(nil, "spanwise: 1\nbeam: {spans: [%s30 m]}\n"+
		"traffic: [{name: V0, axles: [%s], spacings: [%s]}]",
		strings.Repeat("30 m, ", 49), strings.Join(axles, ", "), strings.Join(gaps[1:], ", ")))
	noError(t, err)
	return doc
}

// longFjord is the post-tensioned example with more spans.
func longFjord(t testing.TB, spans int) design.Document {
	doc, err := design.Example("fjord")
	noError(t, err)
	const tendon = "girders.post_tensioning.tendon."
	return doc.SetYAML("beam.spans", "[37 m, "+strings.Repeat("48 m, ", spans-2)+"37 m]").
		Remove(tendon + "high_points").Remove(tendon + "low_points")
}

func fragmentOf(view string, doc design.Document) string {
	return design.Link{View: view, Document: doc}.URL("")
}

func stopWork(p *bt.Page, title string) {
	p.WaitText("#progress", title)
	p.Click("#stop")
	p.WaitGone("#stop")
}

// fastClock makes the page take any real work for long.
var fastClock = bt.Before(`{ const now = performance.now.bind(performance); performance.now = () => 20 * now() }`)

// stopAtOnce presses Stop as soon as it is offered for this work, which might be over before a mouse got there.
func stopAtOnce(p *bt.Page, title string) {
	p.Run(fmt.Sprintf(`const notice = document.querySelector("#progress");
		new MutationObserver((_, observer) => {
			if (!notice.textContent.includes(%q)) return;
			observer.disconnect();
			document.querySelector("#stop").click();
		}).observe(notice, {childList: true, subtree: true, characterData: true})`, title))
}

func TestLongReportIsStoppedAndResumedInOneFile(t *testing.T) {
	html, err := bt.Built(t).SingleFile("")
	noError(t, err)
	name := filepath.Join(t.TempDir(), "spanwise.html")
	noError(t, os.WriteFile(name, html, 0o600))
	file := url.URL{Scheme: "file", Path: filepath.ToSlash(name)}

	p := bt.OpenURL(t, file.String()+fragmentOf("report", slowTraffic(t)), bt.Impatient())
	p.WaitUntil(`document.querySelector("#progress progress")?.value > 0`)
	stopWork(p, "Peaks under V0")
	p.WaitText("#stopped", "The calculation was stopped.")
	if p.Count("#print:disabled, #save-report:disabled") != 2 || p.Count(`[aria-busy="true"]`) > 0 {
		t.Error("a report that was never written can be handed out, or is still awaited")
	}
	p.CheckAccessibility()
	p.Click("#calculate")
	p.Wait("#stop")
	p.ClickText(".bar nav a", "Learn")
	p.WaitGone("#stop")
}

func TestStoppedResultsDoNotPassForCurrent(t *testing.T) {
	p := bt.Open(t, fragmentOf("design", longFjord(t, 12)), bt.Impatient(), fastClock)
	p.Wait("#verdict")
	p.WaitGone(".behind")
	before := p.Text(".drawn")
	stopAtOnce(p, "Checking the design")
	p.Fill(firstSpan, "39")
	p.WaitText("#stopped", "from before the last change")
	p.Wait(".says.behind #verdict")
	p.WaitGone(".drawn .save")
	if p.Click("#size"); p.Text("#size") != "Size the steel" {
		t.Error("results that are behind are being sized")
	}

	p.Click("#calculate")
	p.WaitGone(".behind")
	if p.Text(".drawn") == before {
		t.Error("the old results pass for new")
	}
	stopAtOnce(p, "Sizing the steel")
	p.Click("#size")
	p.WaitText("#sized", "was stopped. The design is as it was.")
}

func TestCompareGoesOnSizingAfterAStop(t *testing.T) {
	p := bt.Open(t, fragmentOf("compare", longFjord(t, 12)))
	stopWork(p, "Sizing for each code")
	p.WaitText("#needs", "Not sized")
	p.Wait("#save-comparison:disabled")
	p.Click("#calculate")
	p.Wait("#needs .working")
	p.WaitGone("#stopped")
}
