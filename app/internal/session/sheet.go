package session

import (
	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/progress"
	"github.com/spanwise/spanwise/engine/sheet"
)

type checked struct {
	sheet *sheet.Sheet
	err   error
}

// Sheet is the last sheet that could be calculated, or nil, as for a design without members.
// Where the calculation is long it goes on as a job, and the page is rendered again at its end.
func (s *Session) Sheet() *sheet.Sheet {
	d := s.design
	s.checking.Ask(s.Jobs, d, "Checking the design", func(m *progress.Meter) (c checked) {
		c.sheet, c.err = engine.CheckWatched(d, m)
		return c
	})
	if of := s.checking.Of; of != s.sheet.from {
		s.sheet.take(of, s.checking.Value.sheet, s.checking.Value.err)
	}
	return s.sheet.value
}

// SheetState tells whether the last call of Sheet had calculated the Design, and if not, whether the user stopped it.
func (s *Session) SheetState() (current, stopped bool) {
	return s.sheet.from == s.design, s.checking.Stopped()
}

// Resume starts again whatever the user has stopped.
func (s *Session) Resume() {
	s.Jobs.Resume()
	s.Refresh()
}
