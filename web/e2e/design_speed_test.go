package e2e

import (
	"fmt"
	"testing"

	bt "github.com/spanwise/spanwise/web/internal/browsertest"
)

// designResults holds all that the Design view has calculated.
const designResults = ".design .body"

// BenchmarkDesignEdit times a key in the field of the first span. Each case is named with its target.
func BenchmarkDesignEdit(b *testing.B) {
	for _, c := range []struct{ name, state string }{
		{"girder-100ms", "bulb-tee-us&part=interior"},
		{"whole-bridge-150ms", "t-girder"},
		{"girder-and-deck-150ms", "type-iv"},
		{"arch-200ms", "fjord-arch"},
		{"stayed-200ms", "fjord-stayed"},
		{"rating-300ms", "nu-1350&part=rating"},
	} {
		b.Run(c.name, func(b *testing.B) {
			p := bt.Open(b, "#/design?example="+c.state)
			p.Wait("#verdict")
			var times timings
			first := spanIn(p)
			for n := range firstRounds(b, 5) {
				times.addRepaint(p, typeSpan(nthSpan(first, n)), designResults)
			}
			times.report(b)
		})
	}
}

// BenchmarkTendonDrag times one move of the pointer that holds a low point. The target is 100 ms.
func BenchmarkTendonDrag(b *testing.B) {
	p := bt.Open(b, "#/design?example=fjord")
	at := p.Box(lowPointHandle).Centre()
	pointer := func(event string, up int) string {
		return fmt.Sprintf(
			`document.querySelector(%q).dispatchEvent(new PointerEvent(%q, {bubbles: true, clientX: %g, clientY: %g}))`,
			lowPointHandle,
			event,
			at.X,
			at.Y-float64(up),
		)
	}
	p.Run(pointer("pointerdown", 0))
	var times timings
	for up := 5; b.Loop(); up = 15 - up {
		times.addRepaint(p, pointer("pointermove", up), designResults)
	}
	times.report(b)
}

// BenchmarkSize times the Size button on a longer span, and the longest wait for a frame meanwhile. The target is 1 s.
func BenchmarkSize(b *testing.B) {
	for _, c := range []struct{ example, span string }{{"type-iv", "27"}, {"t-girder", "17.6"}, {"fjord", "38"}} {
		b.Run(c.example, func(b *testing.B) {
			p := bt.Open(b, "#/design?example="+c.example)
			p.Fill(firstSpan, c.span)
			var times timings
			var gaps []float64
			for range firstRounds(b, 3) {
				p.Settle()
				var took [2]float64
				times.processor = append(times.processor, p.ProcessorTime(func() {
					took = bt.Eval[[2]float64](p, `(async () => {
					const start = performance.now();
					let last = start, gap = 0;
					document.querySelector("#size").click();
					while (!document.querySelector("#sized .notice")) {
						await new Promise(requestAnimationFrame);
						[gap, last] = [Math.max(gap, performance.now() - last), performance.now()];
					}
					return [last - start, gap];
				})()`)
				}))
				times.clock, gaps = append(times.clock, took[0]), append(gaps, took[1])
				p.Click(`[data-action="unsize"]`)
				p.WaitGone("#sized .notice")
			}
			times.report(b)
			b.ReportMetric(median(gaps), "ms/longest-frame")
		})
	}
}
