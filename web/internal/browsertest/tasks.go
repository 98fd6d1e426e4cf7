package browsertest

import (
	"context"
	"encoding/json"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/tracing"
	"github.com/chromedp/chromedp"
)

// TaskTimes are in milliseconds. Processor time leaves out waiting for a busy machine.
type TaskTimes struct{ Clock, Processor float64 }

type traceThread struct{ Pid, Tid int }

type traceEvent struct {
	traceThread
	Name      string
	Dur, Tdur float64 // µs by the clock, and of the thread's own
	Args      struct{ Name string }
}

// LongestTask runs work and gives the longest that the page's main thread went without a break for input.
func (p *Page) LongestTask(work func()) (longest TaskTimes) {
	p.t.Helper()
	events, mainThreads := p.trace(work), map[traceThread]bool{}
	for _, e := range events {
		if e.Name == "thread_name" && e.Args.Name == "CrRendererMain" {
			mainThreads[e.traceThread] = true
		}
	}
	for _, e := range events {
		if e.Name == "RunTask" && mainThreads[e.traceThread] {
			longest = TaskTimes{max(longest.Clock, e.Dur/1000), max(longest.Processor, e.Tdur/1000)}
		}
	}
	if longest.Processor == 0 {
		p.t.Fatalf("the browser's trace holds no task")
	}
	return longest
}

func (p *Page) trace(work func()) []traceEvent {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, 10*patience)
	defer cancel()
	var texts [][]byte
	complete := make(chan struct{})
	p.must("tracing", chromedp.Listen(ctx, func(event any) {
		switch event := event.(type) {
		case *tracing.EventDataCollected:
			for _, text := range event.Value {
				texts = append(texts, text)
			}
		case *tracing.EventTracingComplete:
			close(complete)
		}
	}))
	call(p, tracing.Start, tracing.StartParams{TraceConfig: &tracing.TraceConfig{
		IncludedCategories: []string{"disabled-by-default-devtools.timeline"}, ExcludedCategories: []string{"*"},
	}})
	work()
	call(p, tracing.End, cdp.Empty{})
	select {
	case <-complete:
	case <-ctx.Done():
		p.must("waiting for the trace", ctx.Err())
	}
	events := make([]traceEvent, len(texts))
	for i, text := range texts {
		p.must("reading the trace", json.Unmarshal(text, &events[i]))
	}
	return events
}
