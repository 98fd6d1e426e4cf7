package browsertest

import (
	"context"
	"fmt"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"

	"github.com/chromedp/chromedp"

	"github.com/spanwise/spanwise/web"
	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// T is the part of testing.TB that this package needs, so that a command can use it too.
type T interface {
	Helper()
	Cleanup(func())
	Errorf(format string, args ...any)
	Fatalf(format string, args ...any)
	Skipf(format string, args ...any)
	TempDir() string
}

// shared is what all tests of a run use.
var shared struct {
	once    sync.Once
	err     error
	root    string
	page    *web.Page
	notes   strings.Builder // of its build
	server  *httptest.Server
	browser context.Context
	stop    func()
}

// Shutdown stops the browser and the server. TestMain calls it last.
func Shutdown() {
	if shared.stop != nil {
		shared.stop()
	}
	if shared.server != nil {
		shared.server.Close()
	}
}

// Built returns this run's build of the page, for tests that deliver it in their own way.
func Built(t T) *web.Page {
	t.Helper()
	program := needBrowser(t, "Chromium or Chrome", "SPANWISE_CHROMIUM",
		"chromium", "chromium-browser", "google-chrome", "chrome",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
	shared.once.Do(func() { shared.err = start(program) })
	if shared.err != nil {
		t.Fatalf("%v", shared.err)
	}
	return shared.page
}

// BuiltAs builds the page again under another version number, as an update would bring it.
func BuiltAs(t T, version string) *web.Page {
	t.Helper()
	Built(t)
	page, err := build(pagebuild.Options{Compression: pagebuild.Quick, Version: version})
	if err != nil {
		t.Fatalf("%v", err)
	}
	return page
}

// Shipped builds the page again, compressed as users get it. That is slow, so it is for benchmarks.
func Shipped(t T) *web.Page {
	t.Helper()
	Built(t)
	page, err := build(pagebuild.Options{Compression: pagebuild.Smallest})
	if err != nil {
		t.Fatalf("%v", err)
	}
	return page
}

// BuildNotes is what this run's build of the page had to say.
func BuildNotes(t T) string {
	t.Helper()
	Built(t)
	return shared.notes.String()
}

// needBrowser gives the program that the environment variable names, or else the first on PATH.
// Without one the test skips, or fails in CI.
func needBrowser(t T, title, variable string, names ...string) string {
	t.Helper()
	if program := os.Getenv(variable); program != "" {
		return program
	}
	for _, name := range names {
		if program, err := exec.LookPath(name); err == nil {
			return program
		}
	}
	giveUp := t.Skipf
	if os.Getenv("CI") == "true" {
		giveUp = t.Fatalf
	}
	giveUp("browser tests need %s: put it on PATH or name it in %s", title, variable)
	return ""
}

func build(o pagebuild.Options) (*web.Page, error) {
	dir, err := os.MkdirTemp("", "spanwise-page-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a temporary folder
	o.Root, o.Out = shared.root, filepath.Join(dir, "site")
	if err := pagebuild.Build(o); err != nil {
		return nil, fmt.Errorf("building the page: %w", err)
	}
	return web.Load(os.DirFS(o.Out))
}

func start(program string) (err error) {
	if shared.root, err = pagebuild.FindRoot(); err != nil {
		return err
	}
	if shared.page, err = build(pagebuild.Options{Compression: pagebuild.Quick, Log: &shared.notes}); err != nil {
		return err
	}
	shared.server = httptest.NewServer(shared.page)

	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(program),
		chromedp.DisableGPU,
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // Chromium will not start its sandbox as root
		chromedp.Flag("disable-component-update", true),
		// The first two are chromedp's own. The others are pages of the address bar, which every new window would load.
		chromedp.Flag("disable-features", "Translate,BlinkGenPropertyTrees,WebUIOmniboxPopup,WebUIOmniboxAimPopup"),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"),
	)
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	browser, stopBrowser := chromedp.NewContext(allocator)
	shared.browser = browser
	shared.stop = func() {
		stopBrowser()
		stopAllocator()
	}
	if err := chromedp.Do(browser); err != nil {
		return fmt.Errorf("starting %s: %w", program, err)
	}
	return nil
}
