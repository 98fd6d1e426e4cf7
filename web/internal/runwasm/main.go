package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "runwasm:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) == 0 {
		return errors.New("name a wasm file, and then its arguments")
	}
	toolchain, err := pagebuild.FindToolchain(".")
	if err != nil {
		return err
	}
	if toolchain.WhyPlain() == nil {
		if args[0], err = tightened(args[0]); err != nil {
			return err
		}
	}
	node := toolchain.Node(context.Background(), args...)
	node.Stdout, node.Stderr = os.Stdout, os.Stderr
	return node.Run()
}

// tightened writes the rewritten module beside the test binary, in a folder that go test removes.
func tightened(name string) (string, error) {
	wasm, err := os.ReadFile(name)
	if err != nil {
		return "", err
	}
	if wasm, err = pagebuild.Tighten(wasm); err != nil {
		return "", err
	}
	name += ".tight"
	return name, os.WriteFile(name, wasm, 0o644)
}
