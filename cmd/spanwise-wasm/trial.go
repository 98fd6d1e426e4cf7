package main

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"

	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/sheet"
)

// trial prints every value on the sheet of every example, to the last bit.
func trial(w io.Writer) error {
	var out strings.Builder
	for _, name := range design.ExampleNames() {
		result, err := checkExample(name)
		if errors.Is(err, engine.ErrNothingToCheck) {
			continue
		} else if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		for _, part := range result.Parts {
			part.EachValue(func(id string, v sheet.Value) { fmt.Fprintln(&out, name, id, v.V) })
		}
		runtime.GC() // it reads the tables that the rewriting thins out
	}
	_, err := io.WriteString(w, out.String())
	return err
}

func checkExample(name string) (*sheet.Sheet, error) {
	doc, err := design.Example(name)
	if err != nil {
		return nil, err
	}
	d, err := doc.Design()
	if err != nil {
		return nil, err
	}
	return engine.Check(d)
}
