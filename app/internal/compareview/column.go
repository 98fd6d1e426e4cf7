package compareview

import (
	"errors"
	"strings"

	"github.com/spanwise/spanwise/app/internal/form"
	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/traffic"
)

// outcome is a design with what came of checking it.
type outcome struct {
	doc    design.Document
	design *design.Design // nil if the document has problems
	sheet  *sheet.Sheet   // nil on an error
	err    error
	done   bool
}

func checked(doc design.Document) outcome {
	o := outcome{doc: doc, done: true}
	if o.design, o.err = doc.Design(); o.err != nil {
		o.design = nil
	} else if o.sheet, o.err = engine.Check(o.design); o.err != nil {
		o.sheet = nil
	}
	return o
}

// sized chooses the steel. Where none passes, the outcome is the nearest miss, whose sheet fails.
func sized(given outcome, pause func()) outcome {
	if given.design == nil {
		return given
	}
	doc, err := engine.Size(given.design, pause)
	if _, nearest := errors.AsType[*engine.SizeError](err); err != nil && !nearest {
		return outcome{doc: given.doc, err: err, done: true}
	}
	pause()
	return checked(doc)
}

// column is one of the things compared.
type column struct {
	title        string
	given, sized outcome
	elevation    *figure.Drawing // of a design beside others
}

func codeColumns(doc design.Document) (columns []*column) {
	for _, code := range design.FieldAt("code").Choices {
		columns = append(columns,
			&column{title: code.Label, given: outcome{doc: doc.WithCode(design.Code(code.Value))}})
	}
	return columns
}

// trafficOf names the load models that a design is checked under.
func trafficOf(d *design.Design) string {
	var names []string
	for _, lane := range d.Lanes() {
		if model, ok := traffic.Lookup(string(lane.Model)); ok {
			names = append(names, model.Name())
		}
	}
	return strings.Join(names, ", ")
}

// cause puts an error in words, without the line numbers of a file that the user has not seen.
func cause(err error) string {
	if errors.Is(err, engine.ErrNothingToCheck) {
		return "It has no member to check."
	}
	if problems, ok := errors.AsType[design.Problems](err); ok && len(problems) > 0 {
		return form.Describe(problems[0])
	}
	return err.Error()
}
