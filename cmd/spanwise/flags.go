package main

import (
	"errors"
	"flag"
	"fmt"
	"net/url"
	"strings"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/unit"
)

// choice is a flag that takes one of a few words, in any letter case.
type choice struct {
	value string
	among []string
	field *design.Field // whose other names for them are taken too; may be nil
}

func choiceOf(path string) choice {
	c := choice{field: design.FieldAt(path)}
	for _, offered := range c.field.Choices {
		c.among = append(c.among, offered.Value)
	}
	return c
}

func (c *choice) String() string { return c.value }

func (c *choice) list() string { return strings.Join(c.among, ", ") }

func (c *choice) Set(text string) error {
	if c.field != nil {
		if chosen, known := c.field.Choose(text); known {
			text = chosen.Value
		}
	}
	for _, word := range c.among {
		if strings.EqualFold(word, text) {
			c.value = word
			return nil
		}
	}
	return errors.New("choose one of " + c.list())
}

// The output formats.
const (
	textFormat = "text"
	jsonFormat = "json"
	csvFormat  = "csv"
)

// addFormat declares --format, which takes text or one of the others.
func addFormat(flags *flag.FlagSet, others ...string) *choice {
	format := &choice{value: textFormat, among: append([]string{textFormat}, others...)}
	flags.Var(format, "format", "the `FORMAT` of the results: "+format.list())
	return format
}

// positions is a flag that lists places along the beam. They stay text until the design's units are known.
type positions []string

func (p *positions) String() string { return strings.Join(*p, ",") }

func (p *positions) Set(text string) error {
	// Semicolons leave the comma free to be a decimal mark.
	separator := ","
	if strings.Contains(text, ";") {
		separator = ";"
	}
	for item := range strings.SplitSeq(strings.TrimSuffix(text, ";"), separator) {
		if strings.TrimSpace(item) == "" {
			return errors.New("a position is missing; write them as 5,12.5,40ft")
		}
		*p = append(*p, item)
	}
	return nil
}

// locate reads the positions given to a flag, and reports all that are wrong.
func (p positions) locate(flagName string, b *beam.Beam, units unit.System) ([]float64, error) {
	return p.on("the beam", b.Length(), b.Locate, flagName, units)
}

// on reads the positions on something of this name and length.
func (p positions) on(
	name string,
	length float64,
	locate func(float64) (float64, error),
	flagName string,
	units unit.System,
) ([]float64, error) {
	if len(p) > design.MaxStations {
		return nil,
			fmt.Errorf("%s has %d positions, and the limit is %d stations", flagName, len(p), design.MaxStations)
	}
	xs := make([]float64, len(p))
	var faults []error
	for i, text := range p {
		x, err := units.Parse(text, unit.Length)
		if err != nil {
			faults = append(faults, fmt.Errorf("%s: %w", flagName, err))
		} else if xs[i], err = locate(x); err != nil {
			faults = append(faults, fmt.Errorf("%s: %s is off %s, which runs from 0 to %s",
				flagName, units.Text(x, unit.Length), name, units.Text(length, unit.Length)))
		}
	}
	return xs, errors.Join(faults...)
}

// baseAddress is a flag that holds the address of a page, without a fragment.
type baseAddress string

func (b *baseAddress) String() string { return string(*b) }

func (b *baseAddress) Set(text string) error {
	text, _, _ = strings.Cut(strings.TrimSpace(text), "#")
	u, err := url.Parse(text)
	if err != nil || u.Scheme != "file" && (u.Host == "" || u.Scheme != "http" && u.Scheme != "https") {
		return errors.New("give a whole address, such as https://example.org/spanwise/")
	}
	if u.Path == "" {
		u.Path = "/"
	}
	*b = baseAddress(u.String())
	return nil
}
