package browsertest

import (
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/performance"
)

// ProcessorTime runs work and gives the milliseconds of processor time that the page's main thread used meanwhile.
// Unlike the clock, it leaves out waiting for a busy machine, and for the next frame.
func (p *Page) ProcessorTime(work func()) float64 {
	p.t.Helper()
	call(p, performance.Enable, performance.EnableParams{})
	before := p.threadTime()
	work()
	return p.threadTime() - before
}

// WaitQuiet waits until the main thread has rested for longer than the page puts any work off.
// It runs no script, so it adds next to nothing to a [Page.ProcessorTime].
func (p *Page) WaitQuiet() {
	p.t.Helper()
	const (
		rest        = 450 * time.Millisecond
		restingUses = 1.0 // ms, of which answering the question takes a part
	)
	call(p, performance.Enable, performance.EnableParams{})
	last := p.threadTime()
	p.poll(func() string { return "the page to rest" }, func() bool {
		time.Sleep(rest)
		before := last
		last = p.threadTime()
		return last-before < restingUses
	})
}

func (p *Page) threadTime() float64 {
	p.t.Helper()
	for _, metric := range call(p, performance.GetMetrics, cdp.Empty{}).Metrics {
		if metric.Name == "ThreadTime" {
			return 1000 * metric.Value
		}
	}
	p.t.Fatalf("the browser does not tell its thread's time")
	return 0
}
