package e2e

import (
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/web"
	bt "github.com/spanwise/spanwise/web/internal/browsertest"
	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// make test-builds runs the tests of this file again, on the plain build and under the newest Go.

// A build that falls back on a tested Go still works, so only this test would tell.
func TestBuildSaysWhenItIsPlain(t *testing.T) {
	toolchain, err := pagebuild.FindToolchain(".")
	noError(t, err)
	wantPlain := toolchain.WhyPlain() != nil && os.Getenv("SPANWISE_MUST_TUNE") == ""
	if notes := bt.BuildNotes(t); strings.Contains(notes, "it is larger") != wantPlain {
		t.Errorf("under %s the build says %q", toolchain.Version, notes)
	}
}

func TestBuildRunsEveryView(t *testing.T) {
	server := httptest.NewServer(bt.Built(t))
	defer server.Close()
	p := bt.OpenURL(t, server.URL+"/"+crossingSimple, bt.WithWorker())
	p.Wait(firstChart)
	editTheSpan(p)
	goOffline(p, server)
	p.Reload()
	p.WaitText("#peaks", peakOf30m)
	p.Go("#/design?example=icy-springs")
	p.WaitText("#verdict", "predictions are unsafe")
	p.Go("#/compare?example=type-iv")
	p.WaitText("main table", "CSA S6-14")
	p.Go("#/report?example=type-iv")
	p.Wait("main iframe")
	learnAndReadTheManual(p)
}

func TestBuildFromTheSourcesThatGoInstallCarries(t *testing.T) {
	bt.Built(t)
	home := t.TempDir()
	goCache, err := exec.Command("go", "env", "GOCACHE").Output()
	noError(t, err)
	run := func(program string, args ...string) {
		command := exec.Command(program, args...)
		command.Env = append(command.Environ(), "GOBIN="+home, "XDG_CACHE_HOME="+filepath.Join(home, "cache"),
			"GOCACHE="+strings.TrimSpace(string(goCache)))
		if output, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v: %v\n%s", args, err, output)
		}
	}
	dir, server := staticHost(t)
	run("go", "install", "github.com/spanwise/spanwise/cmd/spanwise")
	run(filepath.Join(home, "spanwise"), "export", dir)
	editTheSpan(bt.OpenURL(t, server.URL+"/"+crossingSimple))

	// The other tests' quick builds have no Brotli.
	page, err := web.Load(os.DirFS(dir))
	noError(t, err)
	own := httptest.NewServer(page)
	defer own.Close()
	packed, err := os.Stat(filepath.Join(dir, pagebuild.Wasm+pagebuild.BrotliSuffix))
	noError(t, err)
	p := bt.OpenURL(t, own.URL+"/"+crossingSimple, bt.WithWorker())
	const wasmSent = `performance.getEntriesByType("resource").find(r => r.name.includes(".wasm")).encodedBodySize`
	if sent := bt.Eval[int64](p, wasmSent); sent != packed.Size() {
		t.Errorf("the browser got %d bytes of wasm, and Brotli makes %d", sent, packed.Size())
	}
	goOffline(p, own)
	p.Reload()
	editTheSpan(p)
}
