package job_test

import (
	"testing"
	"time"

	"github.com/spanwise/spanwise/app/internal/job"
	"github.com/spanwise/spanwise/engine/progress"
)

// page stands in for the browser. Its clock moves only as work is done.
type page struct {
	job.Runner
	job.Result[int, int]
	clock          time.Time
	tasks          []func()
	renders, begun int
	crash          any
}

func newPage() *page {
	p := &page{clock: time.Unix(1, 0)}
	p.Runner = job.Runner{
		Now: func() time.Time { return p.clock }, Later: func(task func()) { p.tasks = append(p.tasks, task) },
		Crashed: func(cause any) { p.crash = cause }, Ended: func() { p.renders++ }, Progressed: func() {},
	}
	p.AfterTask = p.Later
	return p
}

func (p *page) work(milliseconds int, m *progress.Meter) {
	for i := range milliseconds {
		p.clock = p.clock.Add(time.Millisecond)
		m.Named("Stage").Reach(i, milliseconds)
	}
}

// ask asks for twice the input, which takes as many milliseconds as the input says.
func (p *page) ask(input int) bool {
	return p.Ask(&p.Runner, input, "Doubling", func(m *progress.Meter) int {
		p.begun++
		p.work(input, m)
		return 2 * input
	})
}

// wait runs tasks for a time, or until there are none, and gives the longest.
func (p *page) wait(limit time.Duration) (longest time.Duration) {
	for start := p.clock; len(p.tasks) > 0 && p.clock.Sub(start) < limit; {
		task, before := p.tasks[0], p.clock
		p.tasks = p.tasks[1:]
		task()
		longest = max(longest, p.clock.Sub(before))
	}
	return longest
}

func TestQuickWorkEndsAtOnce(t *testing.T) {
	p := newPage()
	if !p.ask(10) || p.Value != 20 || !p.ask(10) || p.begun != 1 {
		t.Errorf("%d after %d runs", p.Value, p.begun)
	}
	if p.wait(time.Hour); p.renders > 0 {
		t.Error("the page is rendered again")
	}
	if !p.ask(0) || p.Value != 0 || p.begun != 1 {
		t.Errorf("the zero input gives %d", p.Value)
	}
}

func TestLongWorkRunsInSlicesAndTellsOfIt(t *testing.T) {
	p := newPage()
	p.ask(10)
	if p.ask(1000) || p.Value != 20 || p.Of != 10 {
		t.Fatalf("meanwhile the value is %d of %d", p.Value, p.Of)
	}
	if p.wait(100 * time.Millisecond); p.Status() != (job.Status{}) {
		t.Errorf("%v is shown too soon", p.Status())
	}
	p.wait(500 * time.Millisecond)
	if s := p.Status(); s.Title != "Doubling" || s.Stage != "Stage" || s.Done < 0.3 || s.Done > 0.7 {
		t.Errorf("past half way it says %v", s)
	}
	if longest := p.wait(time.Hour); longest > 25*time.Millisecond {
		t.Errorf("a slice takes %v", longest)
	}
	if p.renders != 1 || !p.ask(1000) || p.Value != 2000 || p.Status() != (job.Status{}) {
		t.Errorf("it ends with %d and %v after %d renders", p.Value, p.Status(), p.renders)
	}
}

func TestJobsOfOneTaskShareTheirFirstSliceAndThenTakeTurns(t *testing.T) {
	p := newPage()
	start := p.clock
	long := p.Start("Long", func(m *progress.Meter) { p.work(5000, m) })
	if p.ask(100); p.clock.Sub(start) > 50*time.Millisecond {
		t.Errorf("the task takes %v", p.clock.Sub(start))
	}
	if p.wait(300 * time.Millisecond); !p.ask(100) || !p.ask(5) || !long.Running() {
		t.Error("short work waits for long work")
	}
	p.Stop()
}

func TestWorkThatWasLongLeavesTheTaskToThePage(t *testing.T) {
	p := newPage()
	p.ask(1000)
	p.wait(time.Hour)
	start := p.clock
	if p.ask(30); p.clock.Sub(start) > 15*time.Millisecond {
		t.Errorf("the first slice takes %v", p.clock.Sub(start))
	}
	if p.wait(time.Hour); !p.ask(31) {
		t.Error("work that has become quick does not end at once")
	}
}

func TestOutdatedWorkGoesOnOnlyBriefly(t *testing.T) {
	p := newPage()
	p.ask(100)
	p.ask(5000)
	if p.wait(time.Hour); p.ask(5000) || p.Of != 100 {
		t.Fatalf("a drag shows the value of %d", p.Of)
	}
	start := p.clock
	p.ask(5)
	if p.wait(time.Hour); p.clock.Sub(start) > 450*time.Millisecond || !p.ask(5) || p.Value != 10 {
		t.Errorf("after %v the value is %d", p.clock.Sub(start), p.Value)
	}
}

func TestStoppedWorkWaitsToBeResumed(t *testing.T) {
	for name, resume := range map[string]func(*page){
		"Resume": (*page).Resume, "Clear": (*page).Clear,
		"Abandon": func(p *page) { p.Result.Abandon(&p.Runner) }, "other input": func(p *page) { p.ask(1) },
	} {
		p := newPage()
		p.ask(900)
		p.ask(1000) // the first is still running
		p.Stop()
		if p.ask(1000) || !p.Stopped() || p.begun != 1 || p.wait(time.Hour) > 0 {
			t.Fatal("the work goes on after a stop")
		}
		resume(p)
		p.ask(1000)
		if p.wait(time.Hour); !p.ask(1000) || p.Stopped() || p.Value != 2000 {
			t.Errorf("after %s the value is %d", name, p.Value)
		}
	}
}

func TestOnlyFinishedWorkConcludes(t *testing.T) {
	p, concluded := newPage(), 0
	do := func(milliseconds int) *job.Job {
		return p.Do("Errand", func(m *progress.Meter) func() {
			p.work(milliseconds, m)
			return func() { concluded += milliseconds }
		})
	}
	do(1)
	do(200)
	p.wait(time.Hour)
	cleared := do(400)
	p.Clear()
	if p.wait(time.Hour); concluded != 201 || cleared.Running() || cleared.Stopped() {
		t.Errorf("%d ms of work have concluded", concluded)
	}
}

func TestThePageMayCallTheMeterOfAPausedJob(t *testing.T) {
	p := newPage()
	var kept *progress.Meter
	j := p.Start("Long", func(m *progress.Meter) {
		kept = m
		p.work(100, m)
	})
	p.work(100, kept)
	if p.wait(time.Hour); j.Running() || j.Stopped() {
		t.Error("the job has not finished")
	}
}

func TestAPanicIsReportedOnce(t *testing.T) {
	p := newPage()
	for range 2 {
		if p.Ask(&p.Runner, 1, "Faulty", func(*progress.Meter) int {
			p.begun++
			panic("fault")
		}) {
			t.Error("a panic gives a result")
		}
	}
	if p.crash != "fault" || p.begun != 1 {
		t.Errorf("%v after %d runs", p.crash, p.begun)
	}
}

// The collector may let the page render in the middle of a slice.
func TestAJobIsAbandonedWithinItsSlice(t *testing.T) {
	for _, more := range []int{0, 500} {
		p := newPage()
		var j *job.Job
		concluded := false
		j = p.Do("Work", func(m *progress.Meter) func() {
			p.work(100, m)
			p.Runner.Abandon(j)
			p.work(more, m)
			return func() { concluded = true }
		})
		start := p.clock
		if p.wait(time.Hour); !j.Stopped() || concluded || p.crash != nil || p.clock.Sub(start) > 100*time.Millisecond {
			t.Errorf("with %d ms left: stopped %t, concluded %t, crash %v", more, j.Stopped(), concluded, p.crash)
		}
	}
}
