package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	bt "github.com/spanwise/spanwise/web/internal/browsertest"
)

// noiseShown lists the texts of the page and its charts that hold a vanishing number, a tail of digits or a negative zero.
const noiseShown = `[
	...[...document.querySelectorAll("main :not(:has(*)):not(script)")].map((e) => e.localName === "input" && e.type === "text" ? e.value : e.textContent),
	...[...document.querySelectorAll("spanwise-chart")].flatMap((c) => c.chart?.getZr().storage.getDisplayList(true).map((e) => e.style?.text ?? "") ?? []),
].filter((text) => /\de[-−](9|\d\d)|\.\d{9}|[-−]0(\.0*)?(\s|$)/.test(text))`

func wantNoNoise(t *testing.T, p *bt.Page, where string) {
	t.Helper()
	p.Settle()
	if noise := bt.Eval[[]string](p, noiseShown); len(noise) > 0 {
		t.Errorf("%s shows %.200q", where, noise[:min(len(noise), 6)])
	}
}

func linkTo(t *testing.T, view, text string) string {
	t.Helper()
	doc, err := design.Read([]byte(text))
	noError(t, err)
	return design.Link{View: view, Document: doc}.URL("")
}

func TestCrossingStaysUsefulOnAShorterBridge(t *testing.T) {
	p := bt.Open(t, "#/crossing")
	for range 2 {
		p.Click(`[data-action="remove-span"][data-path="beam.spans[1]"]`)
	}
	p.Type(firstSpan, "12")
	p.WaitText("#section-handle", "4.8 m")
	// The front axle is at 8.4 m and the next at 4.1 m: 35 × 4.8 × 3.6/12 + 145 × 4.1 × 7.2/12.
	p.WaitText("#moment-now", "407.1 kN·m")
}

func TestNoAxisOrLabelShowsRoundingNoise(t *testing.T) {
	p := bt.Open(t, "#/crossing")
	p.ClickText("button.add", "Hinge")
	p.Fill(firstSpan, "20")
	p.ClickText("#units button", "US")
	p.WaitText("#moment h2", "kip")
	wantNoNoise(t, p, "the first example with a hinge")

	// Statics makes many of these values zero: at a hinge, at a free or pinned end, and beyond a hinge.
	for beam, sections := range map[string]string{
		"{spans: [20 m, 40 m, 30 m], hinges: [26.3 m, 53.1 m], ei: 1.3e7 kN*m2}":          "26.3 20 7 90",
		"{spans: [3.3 m, 17.1 m, 4.7 m], supports: [free, pin, roller, free]}":            "0 3.3 1.1",
		"{spans: [7.7 m], supports: [fixed, free], ei: 2.1e5 kN*m2}":                      "7.7 0",
		"{spans: [11.1 m, 13.3 m], supports: [fixed, fixed, pin], ei: 3e6 kN*m2}":         "11.1 3.7",
		"{spans: [0.1 m, 0.2 m], supports: [pin, {spring: 10 kN/m}, pin], ei: 0.7 kN*m2}": "0.3",
	} {
		for i, section := range strings.Fields(sections) {
			link := linkTo(t, "crossing",
				fmt.Sprintf("spanwise: 1\nunits: %s\nbeam: %s\ntraffic: [hl93]", []string{"US", "SI"}[i%2], beam))
			for _, state := range []string{
				"line=moment&worst=min", "line=shear&side=left&worst=max", "line=reaction&worst=min", "line=deflection",
			} {
				p.Go(link + "&section=" + section + "&" + state)
				wantNoNoise(t, p, beam+" at "+section+" with "+state)
			}
		}
	}
	for _, view := range []string{
		"crossing?example=fjord-arch&member=girder&section=0", "crossing?example=fjord-arch&member=rib&line=shear",
		"crossing?example=fjord-stayed&member=pylon-1&section=1000&line=moment",
		"crossing?example=fjord-stayed&member=girder&section=1000",
	} {
		p.Go("#/" + view)
		wantNoNoise(t, p, view)
	}
}
