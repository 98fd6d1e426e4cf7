package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/spanwise/spanwise/engine/design"
)

// input is a checked design and where it came from.
type input struct {
	*design.Design
	link design.Link // that held it, if one did
	file string      // that held it, if one did
}

// overrides are the flags that change a design as it is read.
type overrides struct{ code, units choice }

func addOverrides(flags *flag.FlagSet) *overrides {
	o := &overrides{code: choiceOf("code"), units: choiceOf("units")}
	flags.Var(&o.code, "code", "switch to the code `ID` and its own traffic: "+o.code.list())
	flags.Var(&o.units, "units", "the units to show, `SI|US`, in place of the design's")
	return o
}

// onDesign is the action that reads the DESIGN argument and, if that is sound, acts on it.
func (o *overrides) onDesign(act func(in input, s streams) error) action {
	return func(source string, s streams) error {
		in, err := o.readDesign(source, s)
		if err != nil {
			return err
		}
		return act(in, s)
	}
}

// readDesign reads and checks the DESIGN argument, and prints its warnings.
func (o *overrides) readDesign(source string, s streams) (input, error) {
	var in input
	doc, err := in.document(source, s.in)
	if err != nil {
		return in, in.blame(err)
	}
	if o.code.value != "" {
		doc = doc.WithCode(design.Code(o.code.value))
	}
	if o.units.value != "" {
		doc = doc.Set("units", o.units.value)
	}
	for _, w := range doc.Warnings() {
		fmt.Fprintln(s.err, "spanwise: warning:", printable(in.blame(design.Problems{w.Problem}).Error()))
	}
	in.Design, err = doc.Design()
	return in, in.blame(err)
}

func (in *input) document(source string, stdin io.Reader) (design.Document, error) {
	switch scheme, rest, _ := strings.Cut(strings.ToLower(source), ":"); {
	case source == "-":
		return in.read(stdin)
	case scheme == "example":
		return design.Example(rest)
	case design.IsLink(source) || scheme == "http" || scheme == "https":
		return in.follow(source)
	}
	file, err := os.Open(source)
	if errors.Is(err, fs.ErrNotExist) {
		if _, err := design.Example(source); err == nil {
			return design.Document{},
				fmt.Errorf("there is no file %q; for the example, write example:%s", source, source)
		}
		return design.Document{}, fmt.Errorf("there is no file %q", source)
	} else if err != nil {
		return design.Document{}, err
	}
	defer file.Close() //nolint:errcheck // only read
	in.file = source
	return in.read(file)
}

// read takes a design, or a link to one. It stops one byte past the limit, which design.Read then refuses.
func (in *input) read(r io.Reader) (design.Document, error) {
	data, err := io.ReadAll(io.LimitReader(r, design.MaxBytes+1))
	if err != nil {
		return design.Document{}, err
	}
	if text, err := design.DecodeText(data); err == nil && len(data) <= design.MaxBytes && design.IsLink(text) &&
		!strings.HasPrefix(strings.TrimSpace(text), "{") {
		return in.follow(text)
	}
	return design.Read(data)
}

// follow unpacks a link. Nothing is fetched: the design is in the link itself.
func (in *input) follow(text string) (doc design.Document, err error) {
	if in.link, err = design.ParseLink(text); err == nil && !in.link.HasDesign() {
		err = errors.New("this link holds no design: it may be cut off; copy it whole from Share, and put " +
			"quotes around it")
	}
	return in.link.Document, err
}

// warnings are the design's, as the JSON of check words them.
func (in input) warnings() (texts []string) {
	for _, w := range in.Document().Warnings() {
		texts = append(texts, "input: "+w.Summary())
	}
	return texts
}

// blame puts the file's name before each of a design's problems.
func (in *input) blame(err error) error {
	var problems design.Problems
	if in.file == "" || !errors.As(err, &problems) {
		return err
	}
	named := make([]error, len(problems))
	for i, problem := range problems {
		named[i] = fmt.Errorf("%s: %w", in.file, problem)
	}
	return errors.Join(named...)
}
