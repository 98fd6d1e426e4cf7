package pagebuild

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

const wasmMain = "./cmd/spanwise-wasm"

// Packages are compiled for size, without inlining, except for those with the inner loops.
var (
	notInlined = []string{
		"./...", "github.com/maxence-charriere/...", "github.com/go-echarts/...", "go.yaml.in/...",
		"encoding/...", "net/...", "time", "reflect", "log", "os", "context",
	}
	inlined = []string{
		"./engine/beam", "./engine/traffic", "./engine/internal/mechanics/cubic", "./engine/internal/expr",
		"./engine/internal/mechanics/frame", "./engine/internal/mechanics/layered",
		"./engine/internal/mechanics/section", "./engine/sheet", "./engine/internal/calc", "./engine/progress",
	}
)

// tuning is what makes the wasm smaller than a plain build's. Both parts lean on Go's internals.
type tuning struct {
	standIns fs.FS
	rewrite  func(module []byte) ([]byte, error)
}

// compiler builds the browser's program from one source tree.
type compiler struct {
	root, scratch string
	toolchain     Toolchain
}

// compileWasm builds the browser's program: tuned where that is known to be sound and proves so, and else plainly.
func compileWasm(root string, toolchain Toolchain, tune tuning, log io.Writer) ([]byte, error) {
	buildDir := filepath.Join(root, "static", "build")
	if err := os.MkdirAll(buildDir, 0o755); err != nil {
		return nil, err
	}
	scratch, err := os.MkdirTemp(buildDir, "_wasm-") // the underscore hides it from ./...
	if err != nil {
		return nil, err
	}
	defer discard(scratch)

	c := compiler{root, scratch, toolchain}
	whyPlain := toolchain.WhyPlain()
	if whyPlain == nil {
		var wasm []byte
		if wasm, whyPlain = c.tuned(tune); whyPlain == nil {
			return wasm, nil
		}
	}
	wasm, err := c.compile(toolchain.Root)
	if err != nil {
		return nil, err
	}
	fmt.Fprintf(
		log,
		"The page is built plainly, so it is larger and starts more slowly. Its results are the same.\nThe reason: %v\n",
		whyPlain,
	)
	return wasm, nil
}

func (c compiler) tuned(tune tuning) (wasm []byte, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			wasm, err = nil, fmt.Errorf("%w: %v", errWasmLayout, cause)
		}
	}()
	goRoot, err := outsideModuleCache(c.root, c.toolchain.Root, c.scratch)
	if err != nil {
		return nil, err
	}
	overlay, err := writeOverlay(c.scratch, goRoot, tune.standIns)
	if err != nil {
		return nil, err
	}
	linked, err := c.compile(goRoot, "-overlay", overlay)
	if err != nil {
		return nil, fmt.Errorf("the stand-ins for standard packages do not fit %s: %w", c.toolchain.Version, err)
	}
	rewritten, err := tune.rewrite(linked)
	if err != nil {
		return nil, err
	}
	return rewritten, c.validate(linked, rewritten)
}

func (c compiler) compile(goRoot string, flags ...string) ([]byte, error) {
	// go build does not link again if it finds its last output. Without one it only takes longer.
	last, out := filepath.Join(filepath.Dir(c.scratch), "app.wasm"), filepath.Join(c.scratch, "app.wasm")
	_ = os.Rename(last, out)

	args := append([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", out}, flags...)
	for _, pattern := range notInlined {
		args = append(args, "-gcflags="+pattern+"=-l")
	}
	for _, pattern := range inlined {
		args = append(args, "-gcflags="+pattern+"=") // the last flag that matches a package wins
	}
	env := append([]string{"GOROOT=" + goRoot, "GOTOOLCHAIN=local"}, wasmTarget...)
	if _, err := command(c.root, env, filepath.Join(goRoot, "bin", "go"), append(args, wasmMain)...); err != nil {
		return nil, err
	}
	wasm, err := os.ReadFile(out)
	if err != nil {
		return nil, err
	}
	return wasm, os.Rename(out, last)
}
