// Package progress lets a caller follow a long calculation, hold it up, or abandon it.
//
// A calculation calls its [Meter] every few milliseconds of work, on the caller's goroutine. It keeps no state
// outside its own results, so the watcher may abandon it with a panic that the caller recovers.
package progress

// State is how far a calculation has come.
type State struct {
	Stage string  // what it is working on, for people; may be empty
	Done  float64 // from 0 to 1, by steps and not by time; it never falls
}

// Meter stands for a share of a calculation. A nil Meter is unwatched, and all its methods do nothing.
type Meter struct {
	whole    *whole
	stage    string
	from, to float64
}

type whole struct {
	watch func(State)
	done  float64
}

// New makes the meter of a whole calculation. The watcher is called often, and must be quick.
func New(watch func(State)) *Meter { return &Meter{whole: &whole{watch: watch}, to: 1} }

// Pulse calls the watcher from within a step.
func (m *Meter) Pulse() { m.Reach(0, 1) }

// Reach tells the watcher that so many of the meter's equal steps are done.
func (m *Meter) Reach(done, steps int) {
	if m != nil {
		m.whole.done = max(m.whole.done, m.at(float64(done)/float64(max(steps, 1))))
		m.whole.watch(State{m.stage, m.whole.done})
	}
}

// Share starts the work that lies between two fractions of this meter, and gives its meter.
func (m *Meter) Share(from, to float64) *Meter {
	if m == nil {
		return nil
	}
	share := &Meter{m.whole, m.stage, m.at(from), m.at(to)}
	share.Pulse()
	return share
}

// Step is the Share of one of some equal steps, counted from 0.
func (m *Meter) Step(index, steps int) *Meter {
	return m.Share(float64(index)/float64(max(steps, 1)), float64(index+1)/float64(max(steps, 1)))
}

// Here is a share of no length, for work that should pulse and leave the fraction to its caller.
func (m *Meter) Here() *Meter {
	if m == nil {
		return nil
	}
	return &Meter{m.whole, m.stage, m.from, m.from}
}

// Counted is for work of unknown length. Each call on the result moves this meter on a little: it is half done
// after the usual number of calls, and never quite done.
func (m *Meter) Counted(usual int) *Meter {
	if m == nil {
		return nil
	}
	calls := 0
	return New(func(State) {
		calls++
		m.Reach(calls, calls+usual)
	})
}

// Named is the same share under the name of a stage.
func (m *Meter) Named(stage string) *Meter {
	if m == nil {
		return nil
	}
	return &Meter{m.whole, stage, m.from, m.to}
}

func (m *Meter) at(fraction float64) float64 { return m.from + (m.to-m.from)*min(max(fraction, 0), 1) }
