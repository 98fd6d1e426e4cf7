package pagebuild

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"time"
)

const (
	// trialArgument makes cmd/spanwise-wasm calculate and print, in place of starting the page.
	trialArgument = "trial"
	// A wrongly rewritten jump may loop for ever.
	trialLimit = 2 * time.Minute
)

// validate runs the module as it was linked and as it was rewritten, and wants the same results from both.
// Node.js checks every function against the WebAssembly specification before it runs any.
func (c compiler) validate(linked, rewritten []byte) error {
	var want []byte
	var linkedErr error
	var both sync.WaitGroup
	both.Go(func() { want, linkedErr = c.trial("linked.wasm", linked) })
	got, err := c.trial("rewritten.wasm", rewritten)
	switch both.Wait(); {
	case linkedErr != nil:
		return fmt.Errorf("the wasm does not run with the stand-ins for standard packages: %w", linkedErr)
	case err != nil:
		return fmt.Errorf("the rewritten wasm does not run: %w", err)
	case !bytes.Equal(got, want):
		return errors.New("the rewritten wasm gives other results than the one that Go linked")
	}
	return nil
}

func (c compiler) trial(name string, module []byte) ([]byte, error) {
	name = filepath.Join(c.scratch, name)
	if err := os.WriteFile(name, module, 0o644); err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(context.Background(), trialLimit)
	defer cancel()
	var stderr bytes.Buffer
	node := c.toolchain.Node(ctx, name, trialArgument)
	node.Stderr = &stderr
	results, err := node.Output()
	if err != nil {
		return nil, fmt.Errorf("%w\n%.400s", err, bytes.TrimSpace(stderr.Bytes()))
	}
	if len(results) == 0 {
		return nil, errors.New("it printed no results")
	}
	return results, nil
}
