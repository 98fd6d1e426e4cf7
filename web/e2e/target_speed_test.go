package e2e

import (
	"fmt"
	"math"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"
	"time"

	"github.com/spanwise/spanwise/engine/design"
	bt "github.com/spanwise/spanwise/web/internal/browsertest"
	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// momentEnvelope is Crossing's diagram, whose text has the peaks.
const momentEnvelope = "#moment"

func BenchmarkTargetSpanEdit(b *testing.B) {
	compareEdits(b, "Span edit", "#/crossing?", "three-span", momentEnvelope, 1.0/3)
}

func BenchmarkTargetGirderEdit(b *testing.B) {
	compareEdits(b, "Girder edit", "#/design?part=interior&", "bulb-tee-us", ".checks", 0.5)
}

// compareEdits times a key in the first span's field. Both sides open the example as the release has it.
// The processor's time is a mean, since only some edits collect the garbage of all.
func compareEdits(b *testing.B, title, view, example, results string, mostRatio float64) {
	sources := trees(b)
	text, err := os.ReadFile(sources[len(sources)-1].Path("engine/design/examples/" + example + ".yaml"))
	noError(b, err)
	link, err := design.ParseLink(view)
	noError(b, err)
	link.Document, err = design.Read(text)
	noError(b, err)

	var tabs []*bt.Page
	for _, site := range sites(b, bt.Built(b)) {
		p := bt.OpenURL(b, link.URL(site))
		p.Wait(results)
		p.WaitQuiet()
		tabs = append(tabs, p)
	}
	first := spanIn(tabs[0])
	times := make([]timings, len(tabs))
	inTurn(b, len(tabs), func(side int) {
		for range 2 { // one shortens the span, and one lengthens it
			times[side].addRepaint(tabs[side], typeSpan(nthSpan(first, len(times[side].clock))), results)
		}
	})
	measure{title + ", main thread", "ms/processor", "ms"}.
		beside(b, each(times, func(t timings) float64 { return mean(t.processor) }), mostRatio)
	measure{title + ", clock to the frame", "ms/frame", "ms"}.
		beside(b, each(times, func(t timings) float64 { return median(t.clock) }), noTarget)
}

// BenchmarkTargetPierDrag pulls a pier to and fro for a second at a time.
// Only the frames in which the envelope has changed count.
func BenchmarkTargetPierDrag(b *testing.B) {
	const reach = 100 // pixels to either side, so that the pier snaps to a new place in every frame
	p := bt.Open(b, "#/crossing?example=three-span")
	p.Wait(firstChart)
	home := p.Box(`#scene [data-drag="support-1"]`).Centre()
	p.WaitQuiet()
	p.Hold(home)
	var rates []float64
	for b.Loop() {
		p.Run(fmt.Sprintf(`const shown = () => document.querySelector(%q).textContent, start = performance.now();
			let last = shown(), frames = 0, counting = true;
			const look = () => {
				if (shown() !== last) frames++;
				last = shown();
				if (counting) requestAnimationFrame(look);
			};
			requestAnimationFrame(look);
			window.frameRate = () => {
				counting = false;
				return 1000 * frames / (performance.now() - start);
			};`, momentEnvelope))
		p.Sweep(time.Second, func(elapsed time.Duration) bt.Point {
			return bt.Point{X: home.X + reach*math.Asin(math.Sin(2*math.Pi*elapsed.Seconds()))/(math.Pi/2), Y: home.Y}
		})
		rates = append(rates, bt.Eval[float64](p, "frameRate()"))
	}
	p.LetGo(home)
	measure{"Pier drag", "frames/s", "frames/s"}.atLeast(b, median(rates), 30)
}

// timeFirstChart notes the time from the start of navigation until the frame with the first chart has been drawn.
var timeFirstChart = bt.Before(fmt.Sprintf(`window.firstChart = new Promise(done => {
	const drawn = () => done(performance.now());
	const look = () => document.querySelector(%q) ? setTimeout(drawn) : requestAnimationFrame(look);
	look();
})`, firstChart))

// BenchmarkTargetStart gives the median time to the first chart over loopback, on a first visit, the next and a reload.
func BenchmarkTargetStart(b *testing.B) {
	addresses := sites(b, bt.Shipped(b))
	perSide := func() [][]float64 { return make([][]float64, len(addresses)) }
	first, next, reload := perSide(), perSide(), perSide()
	inTurn(b, len(addresses), func(side int) {
		p := bt.Blank(b, timeFirstChart, bt.WithWorker())
		defer p.Close()
		p.StopWatchingRequests()
		time.Sleep(time.Second) // the browser is still busy opening its window
		for _, times := range [][][]float64{first, next} {
			p.Navigate(addresses[side])
			times[side] = append(times[side], bt.Eval[float64](p, "firstChart"))
			p.WaitUntil(workerReady)
		}
		p.Reload()
		reload[side] = append(reload[side], bt.Eval[float64](p, "firstChart"))
	})
	const mostRatio = 1.25
	measure{"Start, first visit", "ms/first-visit", "ms"}.beside(b, each(first, median), mostRatio)
	measure{"Start, later visit", "ms/next-visit", "ms"}.beside(b, each(next, median), mostRatio)
	measure{"Start, reload", "ms/reload", "ms"}.beside(b, each(reload, median), mostRatio)
}

// BenchmarkTargetTruck runs each side's own BenchmarkEnvelope/truck, natively.
func BenchmarkTargetTruck(b *testing.B) {
	sources := trees(b)
	var programs []string
	for _, tree := range sources {
		program := filepath.Join(b.TempDir(), "traffic.exe") // Windows needs the ending
		_, err := tree.Run("go", "test", "-c", "-trimpath", "-o", program, "./engine/traffic")
		noError(b, err)
		programs = append(programs, program)
	}
	result := regexp.MustCompile(`([\d.]+) ns/op`)
	times := make([][]float64, len(sources))
	inTurn(b, len(sources), func(side int) {
		out, err := sources[side].Run(programs[side],
			"-test.run=^$", "-test.bench=^BenchmarkEnvelope$/^truck$", "-test.benchtime=300ms")
		noError(b, err)
		found := result.FindSubmatch(out)
		if found == nil {
			b.Fatalf("no time in %q", out)
		}
		nanoseconds, err := strconv.ParseFloat(string(found[1]), 64)
		noError(b, err)
		times[side] = append(times[side], nanoseconds/1e6)
	})
	measure{"Truck's envelopes, natively", "ms/envelope", "ms"}.beside(b, each(times, median), 0.5)
}

// BenchmarkTargetSize gives the bytes of wasm that the server sends to a browser that takes Brotli.
func BenchmarkTargetSize(b *testing.B) {
	page := bt.Shipped(b)
	request := httptest.NewRequest(http.MethodGet, "/"+pagebuild.Wasm, nil)
	request.Header.Set("Accept-Encoding", "br")
	var sent int
	for b.Loop() {
		reply := httptest.NewRecorder()
		page.ServeHTTP(reply, request)
		sent = reply.Body.Len()
	}
	measure{"Wasm in Brotli", "MB", "MB"}.atMost(b, float64(sent)/1e6, pagebuild.WasmLimit/1e6)
}
