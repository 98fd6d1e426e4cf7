package main

import (
	"errors"
	"flag"
	"fmt"
	"strings"

	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/report"
)

var sizeCommand = command{
	name:    "size",
	operand: "DESIGN",
	usage:   "[--code ID] [flags]",
	summary: "Print the design with its steel chosen so that it passes",
	example: "spanwise size bridge.yaml > sized.yaml",
	setup: func(flags *flag.FlagSet) action {
		o, format := addOverrides(flags), addFormat(flags, jsonFormat)
		return o.onDesign(func(in input, s streams) error {
			doc, result, err := engine.SizeWatched(in.Design, s.progress.meter("Sizing"))
			stillFails, isBest := errors.AsType[*engine.SizeError](err)
			if err != nil && !isBest {
				return in.blame(err)
			}
			if err := writeDocument(s.out, doc, format.value); err != nil {
				return err
			}
			if names := report.ConcernNames(result.Parts...); names != nil {
				fmt.Fprintf(s.err, "spanwise: not checked, and may govern: %s\n", strings.Join(names, ", "))
			}
			if !isBest {
				return nil
			}
			fmt.Fprintf(s.err, "spanwise: this is the best design found, but %v\n", stillFails)
			return errCheckFailed
		})
	},
}
