package job

import (
	"time"

	"github.com/spanwise/spanwise/engine/progress"
)

// grace is how long a job may go on although its input has changed. Without it, a drag that moves in every frame
// would show nothing until it ended.
const grace = 400 * time.Millisecond

// hopeless is how long work has taken that will hardly end within its first slice when it is next done.
const hopeless = 3 * firstSlice

// Result is the value for the latest input that was calculated to the end.
type Result[Input comparable, Value any] struct {
	Value Value
	Of    Input // the zero Input before the first

	job          *Job
	doing, asked Input
	coming       *Value
	wasLong      bool
}

// Ask is called at each render. It reports whether Value is that of the input, and otherwise sees that it will be,
// unless the user has stopped the work. The zero Input has the zero Value.
func (r *Result[Input, Value]) Ask(runner *Runner, input Input, title string, work func(*progress.Meter) Value) bool {
	r.collect(runner)
	again := r.asked == input
	switch r.asked = input; {
	case r.Of == input:
		r.Abandon(runner)
	case r.job.Stopped() && again:
	case r.job.Running() && r.doing == input:
		r.job.limit = 0
	case input == *new(Input):
		r.Abandon(runner)
		r.Value, r.Of = *new(Value), input
	case r.job.Running() && runner.Now().Sub(r.job.started) < grace:
		r.job.limit = grace
	default:
		r.Abandon(runner)
		if r.wasLong {
			runner.nextFirst = shortSlice
		}
		coming := new(Value)
		r.doing, r.coming = input, coming
		r.job = runner.Start(title, func(m *progress.Meter) { *coming = work(m) })
		r.collect(runner)
	}
	return r.Of == input
}

func (r *Result[Input, Value]) collect(runner *Runner) {
	switch {
	case r.job == nil:
	case r.job.outcome == finished:
		r.Value, r.Of, r.wasLong, r.job = *r.coming, r.doing, r.job.took > hopeless, nil
	case r.job.outcome == outdated, r.job.Stopped() && r.job.round != runner.round:
		r.job = nil
	}
}

// Stopped reports whether the user has stopped the work for the input last asked for.
// It then waits for other input, Abandon or Runner.Resume.
func (r *Result[Input, Value]) Stopped() bool { return r.job.Stopped() }

// Abandon ends any work in hand, and keeps the value. The next Ask starts afresh, even after a stop.
func (r *Result[Input, Value]) Abandon(runner *Runner) {
	runner.Abandon(r.job)
	r.job = nil
}
