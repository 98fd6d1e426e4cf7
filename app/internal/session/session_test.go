package session

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/spanwise/spanwise/engine/design"
)

type memory struct {
	values  map[string]string
	blocked bool
}

func newMemory() *memory { return &memory{values: map[string]string{}} }

func (m *memory) Get(key string) string { return m.values[key] }
func (m *memory) Keys() []string        { return slices.Collect(maps.Keys(m.values)) }
func (m *memory) Set(key, value string) bool {
	if value == "" {
		delete(m.values, key)
	} else if !m.blocked {
		m.values[key] = value
	}
	return !m.blocked
}

func start(local, tab *memory, address, mark string) *Session {
	s := New(local, tab, time.Now, "")
	s.Follow(address, mark)
	return s
}

func setSpan(s *Session, text string) { s.Edit(s.Document().Set("beam.spans[0]", text), "span") }
func span(s *Session) string          { return s.Document().Get("beam.spans[0]") }

func keptSpans(s *Session) (spans []string) {
	for _, d := range s.Drafts() {
		spans = append(spans, d.Document.Get("beam.spans[0]"))
	}
	slices.Sort(spans)
	return spans
}

func TestABadValueKeepsTheLastResults(t *testing.T) {
	s := start(newMemory(), newMemory(), "", "")
	setSpan(s, "25 m")
	setSpan(s, "25 kN")
	if len(s.Problems()) != 1 || s.Analysis().Beam.Length() != 95 || span(s) != "25 kN" {
		t.Errorf("got %v on a beam of %v", s.Problems(), s.Analysis().Beam.Length())
	}
	if s.Undo(); span(s) != "30 m" || s.Problems() != nil || s.CanUndo() {
		t.Errorf("one undo gave %s", span(s))
	}
	if s.Redo(); span(s) != "25 kN" {
		t.Errorf("redo gave %s", span(s))
	}
}

func TestAnotherDesignNeverShowsStaleResults(t *testing.T) {
	s := start(newMemory(), newMemory(), "", "")
	s.Analysis()
	if s.Open(s.Document().Set("beam.spans[0]", "long")); s.Analysis() != nil {
		t.Error("the results of the design before are still shown")
	}
}

func TestWorkSurvivesAReloadAndANewTab(t *testing.T) {
	local, tab := newMemory(), newMemory()
	s := start(local, tab, "", "")
	before := s.Link(true).URL("")
	setSpan(s, "not yet")
	if reloaded, fresh := start(local, tab, before, s.Mark()),
		start(local, newMemory(), "", ""); span(reloaded) != "not yet" || span(fresh) != "not yet" {
		t.Errorf("got %s and %s", span(reloaded), span(fresh))
	}
}

func TestALinkLeavesTheReadersDesign(t *testing.T) {
	local := newMemory()
	s := start(local, newMemory(), "", "")
	theirs := design.Link{View: "crossing", Document: s.Document().Set("beam.spans[0]", "11 m")}.URL("")
	setSpan(s, "22 m")
	reader := start(local, newMemory(), theirs, "")
	if span(reader) != "11 m" {
		t.Fatalf("the link gave %s", span(reader))
	}
	setSpan(reader, "12 m")
	if reader.Notices()[0].Do(); span(reader) != "22 m" || !slices.Equal(keptSpans(reader), []string{"12 m", "22 m"}) {
		t.Errorf("got %s, and %v kept", span(reader), keptSpans(reader))
	}
	if cut := start(local, newMemory(), theirs[:40], ""); !strings.Contains(cut.Notices()[0].Text, "cut off") {
		t.Errorf("got %+v", cut.Notices())
	}
}

func TestGoingBackBringsTheDesignOfThatAddress(t *testing.T) {
	local, tab := newMemory(), newMemory()
	s := start(local, tab, "#/crossing?section=50", "")
	first, firstMark := s.Link(true).URL(""), s.Mark()
	setSpan(s, "22 m")
	s.Open(s.Document().Set("beam.spans[0]", "11 m"))
	second, secondMark := s.Link(true).URL(""), s.Mark()
	if s.Follow(first, firstMark); span(s) != "22 m" || s.State("section") != "50" {
		t.Errorf("back gave %s with the section at %q", span(s), s.State("section"))
	}
	if s.Follow(second, secondMark); span(s) != "11 m" {
		t.Errorf("forward gave %s", span(s))
	}
	reloaded := start(local, tab, second, secondMark)
	if reloaded.Follow(first, firstMark); span(reloaded) != "30 m" ||
		!slices.Equal(keptSpans(reloaded), []string{"22 m"}) {
		t.Errorf("after a reload, back gave %s and kept %v", span(reloaded), keptSpans(reloaded))
	}
}

func TestTwoTabsKeepBothEdits(t *testing.T) {
	local := newMemory()
	first := start(local, newMemory(), "", "")
	setSpan(first, "20 m")
	second := start(local, newMemory(), "", "")
	setSpan(second, "21 m")
	setSpan(first, "22 m")
	setSpan(second, "23 m")
	if !slices.Equal(keptSpans(first), []string{"22 m", "23 m"}) {
		t.Errorf("kept %v", keptSpans(first))
	}
}

func TestBlockedStorageIsToldAndTheAddressServes(t *testing.T) {
	blocked := &memory{blocked: true}
	s := start(blocked, blocked, "", "")
	if setSpan(s, "20 m"); len(s.Notices()) != 1 {
		t.Errorf("got %+v", s.Notices())
	}
	if reloaded := start(blocked, blocked, s.Link(true).URL(""), s.Mark()); span(reloaded) != "20 m" {
		t.Errorf("a reload gave %s", span(reloaded))
	}
}

// This record was stored by format version 1 and must open in every release.
func TestStoredVersion1(t *testing.T) {
	local := newMemory()
	local.Set("spanwise.design.3k9x",
		"1797624000000\nspanwise: 1\nname: Kept\nbeam:\n  spans: [85'-4\"]\ntraffic:\n  - {model: hl93}\n")
	if s := start(local, newMemory(), "", ""); s.Design() == nil || s.Design().Name != "Kept" || span(s) != `85'-4"` {
		t.Errorf("got %v", s.Problems())
	}
}
