package e2e

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/web/internal/browsertest"
)

func TestMain(m *testing.M) {
	defer browsertest.Shutdown()
	m.Run()
	printTargets(os.Stdout)
}

// TestBrowserIsAvailable lets make say why the browser tests were skipped.
func TestBrowserIsAvailable(t *testing.T) {
	if p := browsertest.Blank(t); !browsertest.Eval[bool](p, `typeof WebAssembly === "object"`) {
		t.Error("the browser has no WebAssembly")
	}
}

func TestFirefoxIsAvailable(t *testing.T) {
	version, err := exec.Command(browsertest.FindFirefox(t), "--version").Output()
	if err != nil || !strings.Contains(string(version), "Firefox") {
		t.Errorf("the program says %q, %v", version, err)
	}
}
