package e2e

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	bt "github.com/spanwise/spanwise/web/internal/browsertest"
)

const frameArch = "#/crossing?example=fjord-arch"

func waitForMember(p *bt.Page, id string) {
	p.Wait(`#scene .chosen[data-member="` + id + `"]`)
}

func TestFrameMembersArePickedAndTravelInTheLink(t *testing.T) {
	// A tandem of 600 kN about the middle of the symmetric arch puts half on each end.
	p := bt.Open(t, frameArch+"&truck=85.6")
	waitForMember(p, "rib")
	p.WaitText("#reactions", "300 kN")
	p.CheckAccessibility()

	p.ClickAt(p.Box(`[data-member="hanger-2"]`).At(0.5, 0.3))
	waitForMember(p, "hanger-2")
	p.WaitText("#influence h2", "axial force in hanger 2")
	p.Focus("#section-handle")
	p.Press("ArrowRight")
	waitForMember(p, "hanger-3")

	p.Select("#member", "Main girder")
	p.ClickText("#line button", "Shear")
	p.Fill("#section", "60")
	p.WaitText("#influence h2", "shear in the main girder at 60 m")
	p.Click(`#member-envelope [data-value="max"]`)
	p.WaitText("#governing h2", "Maximum shear in the main girder at 60 m")
	worst := p.Text(`#member-envelope [data-value="max"] b`)
	p.WaitText("#member-now", worst+" kN")
	p.WaitUntil(`location.hash.includes("member=girder") && location.hash.includes("worst=max")`)
	p.Reload()
	p.WaitText("#governing h2", "Maximum shear in the main girder at 60 m: "+worst)

	if _, csv := p.Download(func() { p.Click("#csv") }); !strings.Contains(string(csv), "Main girder,22.5,left,") {
		t.Errorf("the table is\n%s", csv)
	}
	p.Fill("#field-arch-rise", "120")
	p.WaitText("#field-arch-rise-problem", "a half of the span")
	p.Wait(".stale #scene")
}

func TestFrameDeflectsAsTheTruckCrosses(t *testing.T) {
	p := bt.Open(t, "#/crossing?example=fjord-stayed&truck=0&member=pylon-1&line=moment")
	waitForMember(p, "pylon-1")
	const sag = `document.querySelector('[data-member="girder"]').getBBox().height`
	if level := bt.Eval[float64](p, sag); level > 0.2 {
		t.Errorf("with an axle on the bearing the girder sags %v px", level)
	}
	p.Select("#speed", "4×")
	p.Click("#play")
	p.WaitUntil(sag + ` > 4 && document.querySelector("#member-envelope .trace").getBBox().height > 10`)
	p.Click("#play")

	p.Go("#/crossing?example=fjord-stayed&member=nothing&line=thrust&section=-4")
	p.WaitText("#influence h2", "moment in pylon 1, 0 m above its foot")
	p.Go("#/crossing?example=simple-span")
	p.WaitText("#peaks", "1732")
}

// BenchmarkFrameEdit gives the median and worst time from a key in a field to the frame after the results have changed.
func BenchmarkFrameEdit(b *testing.B) {
	for _, c := range [][4]string{
		{"crossing", "arch", "#field-arch-rise", "#member-envelope"},
		{"crossing", "stayed", "#field-stayed-pylon-height", "#member-envelope"},
		{"design", "arch", "#field-arch-rise", ".checks"},
		{"design", "stayed", "#field-stayed-pylon-height", ".checks"},
	} {
		b.Run(c[0]+"/"+c[1], func(b *testing.B) {
			p := bt.Open(b, "#/"+c[0]+"?example=fjord-"+c[1])
			if p.Wait(c[3]); c[1] == "stayed" {
				unfold(p, "stayed.pylon")
			}
			var times []float64
			for b.Loop() {
				times = append(times, bt.Eval[float64](p, fmt.Sprintf(`new Promise(done => {
					const results = () => document.querySelector(%q).textContent;
					const field = document.querySelector(%q), before = results(), start = performance.now();
					field.value = field.value === "30" ? "31" : "30";
					field.dispatchEvent(new InputEvent("input", {bubbles: true}));
					const look = () => results() !== before ? setTimeout(() => done(performance.now() - start)) : requestAnimationFrame(look);
					requestAnimationFrame(look);
				})`, c[3], c[2])))
				p.Settle()
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(median(times), "ms/edit")
			b.ReportMetric(slices.Max(times), "ms/worst-edit")
		})
	}
}
