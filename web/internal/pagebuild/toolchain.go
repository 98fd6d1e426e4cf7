package pagebuild

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// testedReleases are the releases of Go on which the stand-ins and the rewriting have passed the engine's wasm tests.
// To add one, name it here and run make test-builds with it as NEWEST_GO.
var testedReleases = []string{"go1.26", "go1.27"}

// plainSwitch is the environment variable that asks for a plain build.
const plainSwitch = "SPANWISE_PLAIN_PAGE"

// Toolchain is the Go that builds the page.
type Toolchain struct {
	Root        string `json:"GOROOT"`
	Version     string `json:"GOVERSION"`
	Experiments string `json:"GOEXPERIMENT"`
}

// FindToolchain asks the go command which Go it uses in dir.
func FindToolchain(dir string) (t Toolchain, err error) {
	settings, err := command(dir, nativeTarget, "go", "env", "-json", "GOROOT", "GOVERSION", "GOEXPERIMENT")
	if err != nil {
		return t, err
	}
	return t, json.Unmarshal([]byte(settings), &t)
}

// WhyPlain says why the wasm must be left as Go builds it, or gives nil where it may be tuned.
func (t Toolchain) WhyPlain() error {
	// A patch release only mends faults. A candidate, a development build or an experiment may change anything.
	isPatchOf := func(release string) bool {
		patch, ok := strings.CutPrefix(t.Version, release+".")
		return ok && patch != "" && strings.Trim(patch, "0123456789") == ""
	}
	switch {
	case os.Getenv(plainSwitch) != "":
		return errors.New(plainSwitch + " is set")
	case t.Experiments != "":
		return fmt.Errorf("the smaller build is not tested with GOEXPERIMENT=%s", t.Experiments)
	case !slices.ContainsFunc(testedReleases, isPatchOf):
		return fmt.Errorf("the smaller build is tested with %s, and this is %s", strings.Join(testedReleases, " and "),
			t.Version)
	}
	return nil
}

// Node is the command that runs a js/wasm program on Node.js. The first argument is its file.
func (t Toolchain) Node(ctx context.Context, args ...string) *exec.Cmd {
	// The stack is that of Go's own runner. Most runs end before optimising their code would pay, so it is put off.
	runner := filepath.Join(t.Root, "lib", "wasm", "wasm_exec_node.js")
	node := exec.CommandContext(ctx, "node",
		append([]string{"--stack-size=8192", "--wasm-tiering-budget=200000000", runner}, args...)...)
	// Go's wasm start-up refuses more than about 8 kB of arguments and environment, which CI machines often have. GOGC is the page's.
	node.Env = []string{"GOGC=400", "PATH=" + os.Getenv("PATH"), "HOME=" + os.Getenv("HOME"), "TMPDIR=" + os.TempDir()}
	return node
}
