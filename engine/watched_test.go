package engine_test

import (
	"runtime"
	"testing"

	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/progress"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

func exampleDesign(t *testing.T, name string) *design.Design {
	t.Helper()
	doc, err := design.Example(name)
	if err != nil {
		t.Fatal(err)
	}
	d, err := doc.Design()
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// watched runs work, which must name its stages and get at least half way without going back.
func watched(t *testing.T, what string, work func(*progress.Meter) error) {
	t.Helper()
	var last progress.State
	named := false
	err := work(progress.New(func(s progress.State) {
		if !(s.Done >= last.Done && s.Done <= 1) {
			t.Fatalf("%s goes from %v to %v", what, last, s)
		}
		last, named = s, named || s.Stage != ""
	}))
	if err != nil || !named || last.Done < 0.5 {
		t.Errorf("%s ends at %v with %v", what, last, err)
	}
}

func TestWatchingChangesNoReport(t *testing.T) {
	for _, name := range design.ExampleNames() {
		d := exampleDesign(t, name)
		plain, err := report.Sheet(d)
		if err != nil {
			t.Fatal(err)
		}
		var s *sheet.Sheet
		watched(t, "the sheet of "+name, func(m *progress.Meter) (err error) {
			s, err = report.SheetWatched(d, m.Share(0, 1))
			return err
		})
		watched(t, "the report on "+name, func(m *progress.Meter) error {
			if report.HTMLWatched(d, s, report.Options{}, m) != report.HTML(d, plain, report.Options{}) {
				t.Errorf("the report on %s differs", name)
			}
			return nil
		})
	}
}

func TestSizingGivesTheSheetOfItsDesign(t *testing.T) {
	watched(t, "sizing", func(m *progress.Meter) error {
		doc, s, err := engine.SizeWatched(exampleDesign(t, "type-iv"), m)
		if err != nil {
			return err
		}
		d, err := doc.Design()
		if err != nil {
			return err
		}
		again, err := engine.Check(d)
		if err == nil && report.CSV(s, unit.SI) != report.CSV(again, unit.SI) {
			t.Error("the sheet is not that of the sized design")
		}
		return err
	})
}

func TestAFigureOutlivesAbandonedWork(t *testing.T) {
	d := exampleDesign(t, "nu-1350")
	drawn := func(abandonAt int) string {
		s, err := engine.Check(d)
		if err != nil {
			t.Fatal(err)
		}
		figures := s.Part("rating").Figures
		slow, calls, ended := figures[len(figures)-1], 0, make(chan struct{})
		go func() {
			defer close(ended)
			slow.Prepare(progress.New(func(progress.State) {
				if calls++; calls == abandonAt {
					runtime.Goexit()
				}
			}))
		}()
		if <-ended; calls < abandonAt {
			t.Fatalf("the figure calls its meter only %d times", calls)
		}
		return report.FigureSVG(slow, unit.SI, report.Frame{})
	}
	if drawn(300) != drawn(0) {
		t.Error("the figure differs")
	}
}

func TestAFrameCallsTheMeterOfItsTraffic(t *testing.T) {
	f, err := engine.AnalyseFrame(exampleDesign(t, "fjord-arch"))
	if err != nil {
		t.Fatal(err)
	}
	calls, sections := 0, f.Sections(0, 20)
	model := f.Lanes[0].Model.Watched(progress.New(func(progress.State) { calls++ }))
	envelope, err := f.Envelope(model, engine.Moment, sections)
	if err != nil || calls < len(sections) {
		t.Fatalf("%d calls for %d sections, %v", calls, len(sections), err)
	}
	calls = 0
	if _, _, err := f.Peaks(model, engine.Moment, sections, envelope); err != nil || calls == 0 {
		t.Errorf("%d calls for the peaks, %v", calls, err)
	}
}
