package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"
)

const designHelp = "DESIGN is a path, - for standard input, a share link, or example:NAME."

// command is one verb of the command line.
type command struct {
	name    string
	operand string // what the one argument is called, or "" if there is none
	usage   string // the flags, as the help's first line shows them
	summary string
	example string
	// setup declares the flags, and returns what to do once they are read.
	setup func(flags *flag.FlagSet) action
}

// action does a command's work on its argument.
type action func(operand string, s streams) error

func (c command) run(args []string, s streams) error {
	flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
	act := c.setup(flags)
	operands, err := parseFlags(flags, args)
	if errors.Is(err, flag.ErrHelp) {
		return c.writeHelp(s.out, flags)
	}
	wanted := min(len(c.operand), 1)
	switch {
	case err != nil:
	case len(operands) < wanted:
		err = fmt.Errorf("%s needs a %s", c.name, c.operand)
	case len(operands) > wanted:
		err = fmt.Errorf("%s does not expect %q; put quotes around a value that holds a space", c.name,
			operands[wanted])
	default:
		return act(strings.Join(operands, ""), s)
	}
	return fmt.Errorf("%w\nusage: %s", err, c.synopsis())
}

// parseFlags reads flags that stand anywhere among the other arguments, which it returns. It reports all faults at once.
func parseFlags(flags *flag.FlagSet, args []string) (operands []string, err error) {
	var faults []error
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			operands = append(operands, args...)
			break
		}
		if arg == "-" || !strings.HasPrefix(arg, "-") {
			operands = append(operands, arg)
			continue
		}
		written, value, hasValue := strings.Cut(arg, "=")
		name := strings.ToLower(strings.TrimLeft(written, "-"))
		f := flags.Lookup(name)
		switch {
		case name == "help" || name == "h":
			return nil, flag.ErrHelp
		case f == nil:
			faults = append(faults, fmt.Errorf("%s has no flag %s", flags.Name(), written))
			continue
		case hasValue:
		case isSwitch(f):
			value = "true"
		case len(args) == 0 || strings.HasPrefix(args[0], "--"):
			faults = append(faults, fmt.Errorf("%s needs a value", written))
			continue
		default:
			value, args = args[0], args[1:]
		}
		if err := flags.Set(name, value); err != nil {
			faults = append(faults, fmt.Errorf("%s %q: %w", written, value, err))
		}
	}
	return operands, errors.Join(faults...)
}

func isSwitch(f *flag.Flag) bool {
	s, ok := f.Value.(interface{ IsBoolFlag() bool })
	return ok && s.IsBoolFlag()
}

func (c command) synopsis() string {
	return strings.Join(strings.Fields("spanwise "+c.name+" "+c.operand+" "+c.usage), " ")
}

func (c command) writeHelp(w io.Writer, flags *flag.FlagSet) error {
	var help strings.Builder
	fmt.Fprintf(&help, "%s.\n\nUsage: %s\n", c.summary, c.synopsis())
	if c.operand == "DESIGN" {
		fmt.Fprintln(&help, designHelp)
	}
	heading := "\nFlags:\n"
	flags.VisitAll(func(f *flag.Flag) {
		value, meaning := flag.UnquoteUsage(f)
		dashes := "--"[:min(len(f.Name), 2)]
		fmt.Fprintf(&help, "%s  %-20s %s", heading, dashes+f.Name+" "+value, meaning)
		if f.DefValue != "" && f.DefValue != "0" && !isSwitch(f) {
			fmt.Fprintf(&help, " (default %s)", f.DefValue)
		}
		help.WriteString("\n")
		heading = ""
	})
	if c.example != "" {
		fmt.Fprintf(&help, "\nExample: %s\n", c.example)
	}
	_, err := io.WriteString(w, help.String())
	return err
}
