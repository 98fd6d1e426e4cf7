package e2e

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	bt "github.com/spanwise/spanwise/web/internal/browsertest"
)

func median(samples []float64) float64 {
	slices.Sort(samples)
	return samples[len(samples)/2]
}

func mean(samples []float64) (average float64) {
	for _, sample := range samples {
		average += sample / float64(len(samples))
	}
	return average
}

// timings are in milliseconds. Processor time means something on a busy machine too.
type timings struct{ clock, processor []float64 }

// addRepaint times a script: by the clock until the frame in which the text of results has changed, and by the
// processor until the page is quiet, so that work which is put off counts too.
func (t *timings) addRepaint(p *bt.Page, script, results string) {
	t.processor = append(t.processor, p.ProcessorTime(func() {
		t.clock = append(t.clock, bt.Eval[float64](p, fmt.Sprintf(`new Promise(done => {
			const shown = () => document.querySelector(%q).textContent;
			const before = shown(), start = performance.now();
			%s;
			const drawn = () => done(performance.now() - start);
			const look = () => shown() !== before ? setTimeout(drawn) : requestAnimationFrame(look);
			requestAnimationFrame(look);
		})`, results, script)))
		p.WaitQuiet()
	}))
}

func (t *timings) report(b *testing.B) {
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(t.clock), "ms/median")
	b.ReportMetric(slices.Max(t.clock), "ms/worst")
	b.ReportMetric(mean(t.processor), "ms/processor")
}

// unfold opens the folds of the form that lead to a group, such as "rating.deterioration".
func unfold(p *bt.Page, path string) {
	keys := strings.Split(path, ".")
	for i := range keys {
		fold := fmt.Sprintf(`details[data-key=%q]`, strings.Join(keys[:i+1], "."))
		p.Wait(fold)
		p.Run(fmt.Sprintf(`document.querySelector(%q).open = true`, fold))
		p.Settle()
	}
}

// spanIn reads the first span's field.
func spanIn(p *bt.Page) float64 {
	unfold(p, "beam")
	p.Wait(firstSpan)
	return bt.Eval[float64](p, fmt.Sprintf(`Number(document.querySelector(%q).value)`, firstSpan))
}

// typeSpan is the script for a key that gives the first span a length.
func typeSpan(length float64) string {
	return fmt.Sprintf(`const field = document.querySelector(%q);
		field.value = "%.2f";
		field.dispatchEvent(new InputEvent("input", {bubbles: true}))`, firstSpan, length)
}

// nthSpan gives lengths a little under the first, none twice, so that no remembered result can answer an edit.
func nthSpan(first float64, n int) float64 {
	return first*(0.99-0.02*float64(n%2)) - 0.01*float64(n/2)
}

// BenchmarkPlay counts the frames in which the truck has moved, over half a second of playing at a time.
func BenchmarkPlay(b *testing.B) {
	p := bt.Open(b, "#/crossing?example=three-span&truck=0")
	p.Wait(firstChart)
	p.Click("#play")
	var rates []float64
	for b.Loop() {
		rates = append(rates, bt.Eval[float64](p, `(async () => {
			const place = () => document.querySelector("#scrub").value;
			const start = await new Promise(requestAnimationFrame);
			let now = start, frames = 0;
			while (now - start < 500) {
				const last = place();
				now = await new Promise(requestAnimationFrame);
				if (place() !== last) frames++;
			}
			return 1000 * frames / (now - start);
		})()`))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(rates), "frames/s")
}
