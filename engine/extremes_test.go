package engine_test

import (
	"errors"
	"flag"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/unit"
)

var (
	extremesEach = flag.Int("extremes", 8, "how many edited copies of each example to try")
	extremesSeed = flag.Uint64("extremes.seed", 1, "chooses the edits")
	extremesSize = flag.Bool("extremes.size", false, "also size each edited design")
)

// edit sets one field, or removes it if the text is empty.
type edit struct{ path, text string }

func (e edit) apply(doc design.Document) design.Document {
	if e.text == "" {
		return doc.Remove(e.path)
	}
	return doc.Set(e.path, e.text)
}

// extremes lists, for every field of the parts that a design holds, its removal and the ends of its range.
func extremes(doc design.Document, f *design.Field, path string) []edit {
	var edits []edit
	if doc.Has(path) && path != "" {
		edits = append(edits, edit{path, ""})
	}
	switch f.Type {
	case design.Quantity:
		edits = append(edits, edit{path, unit.SI.Text(f.Min, f.Kind)}, edit{path, unit.SI.Text(f.Max, f.Kind)})
	case design.Count:
		edits = append(edits, edit{path, strconv.Itoa(int(f.Min))}, edit{path, strconv.Itoa(int(f.Max))})
	case design.Flag:
		edits = append(edits, edit{path, "true"}, edit{path, "false"})
	case design.OneOf:
		for _, c := range f.Choices {
			edits = append(edits, edit{path, c.Value})
		}
	case design.List:
		for i := range min(doc.Len(path), 2) {
			edits = append(edits, extremes(doc, f.Item, design.ItemPath(path, i))...)
		}
	case design.Group:
		for _, child := range f.Fields {
			if !f.Optional || doc.Has(path) {
				edits = append(edits, extremes(doc, child, strings.TrimPrefix(path+"."+child.Key, "."))...)
			}
		}
	case design.Text:
	}
	return edits
}

// Whatever a field allows must give a sheet that can be drawn, or a problem that names a field.
func TestExtremeValuesGiveAResultOrACause(t *testing.T) {
	calculated := 0
	for _, name := range design.ExampleNames() {
		example := enginetest.Example(t, name)
		edits := extremes(example, design.Fields(), "")
		random := rand.New(rand.NewPCG(*extremesSeed, 2))
		for range *extremesEach {
			doc, title := example, name
			for range 1 + random.IntN(4) {
				e := edits[random.IntN(len(edits))]
				doc, title = e.apply(doc), title+" "+e.path+"="+e.text
			}
			t.Run(title, func(t *testing.T) {
				if err := calculateAndDraw(doc); err == nil {
					calculated++
				} else if !errors.As(err, &design.Problems{}) {
					t.Error(err)
				}
			})
		}
	}
	if t.Log(calculated, "designs were calculated"); calculated == 0 {
		t.Error("every design was refused")
	}
}

func calculateAndDraw(doc design.Document) error {
	d, err := doc.Design()
	if err != nil {
		return err
	}
	s, err := report.Sheet(d)
	if err != nil {
		return err
	}
	for _, part := range s.Parts {
		for _, f := range part.Figures {
			if err := f.Err(); err != nil {
				return errors.New(part.ID + "." + f.ID + ": " + err.Error())
			}
		}
	}
	if strings.Contains(report.Text(s, d.Units), "NaN") {
		return errors.New("the text holds NaN")
	}
	if *extremesSize {
		_, err = engine.Size(d, nil)
		if _, impossible := errors.AsType[*engine.SizeError](err); !impossible &&
			!errors.Is(err, engine.ErrNothingToCheck) {
			return err
		}
	}
	return nil
}
