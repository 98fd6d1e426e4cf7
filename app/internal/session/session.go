// Package session holds the design that a tab works on: its edits, undo, results, drafts and address.
package session

import (
	"errors"
	"math/rand/v2"
	"net/url"
	"strconv"

	"github.com/spanwise/spanwise/app/internal/job"
	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const undoDepth = 200

// Session is the state that all views share.
type Session struct {
	// Changed is called after anything that the page shows has changed.
	Changed func()
	// Moved is called when the address is out of date.
	Moved func(newEntry bool)
	// Unstored is called after an edit that only the address can keep.
	Unstored func()
	// Jobs runs the long work of every view.
	Jobs *job.Runner

	work         work
	past, future []work
	gesture      string
	drafts       drafts
	opened       map[string]work // the latest of each design shown, by its mark

	design   *design.Design
	problems design.Problems
	warnings []design.Warning
	analysis result[engine.Analysis]
	frame    result[engine.Frame]
	sheet    result[sheet.Sheet]
	checking job.Result[*design.Design, checked]

	view             string
	state            url.Values
	base             string
	revision, visits int
	notices          []Notice
}

// work is a document and the draft that its edits go to.
type work struct {
	doc   design.Document
	draft *draft
}

// result is calculated when first asked for, and outlives a design that cannot be calculated.
type result[T any] struct {
	value *T
	from  *design.Design
	err   error
}

func (r *result[T]) get(d *design.Design, calculate func(*design.Design) (*T, error)) *T {
	if d != nil && r.from != d {
		value, err := calculate(d)
		r.take(d, value, err)
	}
	return r.value
}

func (r *result[T]) take(d *design.Design, value *T, err error) {
	if r.from, r.err = d, err; err == nil {
		r.value = value
	} else if errors.Is(err, engine.ErrNothingToCheck) {
		r.value, r.err = nil, nil
	}
}

// Props is what the shell hands to a view. Embed it, so that go-app renders the view on each change.
type Props struct {
	Session  *Session
	Revision int
}

// Props are the present props.
func (s *Session) Props() Props { return Props{s, s.revision} }

// Refresh renders the page again.
func (s *Session) Refresh() {
	s.revision++
	s.Changed()
}

// Document is the design as typed, right or wrong.
func (s *Session) Document() design.Document { return s.work.doc }

// Units is the system to show quantities in.
func (s *Session) Units() unit.System { return s.work.doc.Units() }

// Design is the last sound design, or nil if what was opened has never been sound.
func (s *Session) Design() *design.Design { return s.design }

// Analysis is the last beam and traffic that could be built, or nil, as for a frame.
func (s *Session) Analysis() *engine.Analysis {
	if s.design != nil && s.design.IsFrame() {
		return nil
	}
	return s.analysis.get(s.design, engine.Analyse)
}

// Frame is the last arch or cable-stayed bridge that could be built, or nil, as for a beam.
func (s *Session) Frame() *engine.Frame {
	if s.design == nil || !s.design.IsFrame() {
		return nil
	}
	return s.frame.get(s.design, engine.AnalyseFrame)
}

// Problems lists what is wrong with the document. With any, results are stale. Ask for
// the Analysis or the Sheet first, and what stops its calculation is listed too.
func (s *Session) Problems() design.Problems {
	switch {
	case s.problems != nil:
		return s.problems
	case s.analysis.from == s.design && s.analysis.err != nil:
		return problemsOf(s.analysis.err)
	case s.frame.from == s.design && s.frame.err != nil:
		return problemsOf(s.frame.err)
	case s.sheet.from == s.design:
		return problemsOf(s.sheet.err)
	}
	return nil
}

// Warnings lists what in the document was perhaps not read as it was meant.
func (s *Session) Warnings() []design.Warning { return s.warnings }

func problemsOf(err error) (problems design.Problems) {
	if err != nil && !errors.As(err, &problems) {
		problems = design.Problems{{Cause: err.Error()}}
	}
	return problems
}

// Edit replaces the document. Edits in a row with the same gesture, such as
// the path of the field being typed in, are one step to undo; "" is always its own.
func (s *Session) Edit(doc design.Document, gesture string) {
	if doc == s.work.doc {
		return
	}
	if gesture == "" || gesture != s.gesture {
		s.pushUndo()
	}
	s.gesture, s.work.draft.edited = gesture, true
	s.show(work{doc, s.work.draft})
}

// EndGesture makes the next edit a new step to undo.
func (s *Session) EndGesture() { s.gesture = "" }

// Open starts on another design. The one before stays among the drafts and one undo away.
func (s *Session) Open(doc design.Document) { s.open(work{doc, &draft{}}) }

func (s *Session) open(next work) {
	s.pushUndo()
	s.state, s.notices = url.Values{}, nil
	s.visits++
	s.show(next)
}

func (s *Session) pushUndo() {
	if s.gesture, s.future = "", nil; s.work.draft != nil {
		s.past = append(s.past[max(0, len(s.past)-undoDepth):], s.work)
	}
}

// CanUndo reports whether there is a step to undo.
func (s *Session) CanUndo() bool { return len(s.past) > 0 }

// CanRedo reports whether there is a step to redo.
func (s *Session) CanRedo() bool { return len(s.future) > 0 }

// Undo takes back the last step.
func (s *Session) Undo() { s.travel(&s.past, &s.future) }

// Redo repeats the step last undone.
func (s *Session) Redo() { s.travel(&s.future, &s.past) }

func (s *Session) travel(from, to *[]work) {
	if last := len(*from) - 1; last >= 0 {
		next := (*from)[last]
		*from, *to, s.gesture = (*from)[:last], append(*to, s.work), ""
		s.show(next)
	}
}

func (s *Session) show(next work) {
	if next.draft != s.work.draft {
		// Stale results are only ever those of the same bridge.
		s.design = nil
		s.analysis = result[engine.Analysis]{}
		s.frame = result[engine.Frame]{}
		s.sheet, s.checking = result[sheet.Sheet]{}, job.Result[*design.Design, checked]{}
		s.Jobs.Clear()
	}
	if next.draft.mark == "" {
		next.draft.mark = strconv.FormatUint(rand.Uint64(), 36)
	}
	s.work, s.opened[next.draft.mark] = next, next
	if s.drafts.keep(next) {
		s.Dismiss(unsavedNotice)
	} else {
		s.Notify(Notice{Text: unsavedNotice, Warning: true})
		s.Unstored()
	}
	d, err := next.doc.Design()
	if s.problems = problemsOf(err); err == nil {
		s.design = d
	}
	s.warnings = next.doc.Warnings()
	s.Moved(false)
	s.Refresh()
}
