package e2e

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	bt "github.com/spanwise/spanwise/web/internal/browsertest"
)

const (
	firstChart  = ".chart canvas, .chart svg"
	workerReady = "navigator.serviceWorker.controller?.state === 'activated'"
)

// staticHost serves a folder as a plain web server would.
func staticHost(t *testing.T) (dir string, server *httptest.Server) {
	t.Helper()
	dir = t.TempDir()
	server = httptest.NewServer(http.FileServer(http.Dir(dir)))
	t.Cleanup(server.Close)
	return dir, server
}

func noError(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// goOffline stops the server, and makes sure that the worker and not the HTTP cache answers from then on.
func goOffline(p *bt.Page, server *httptest.Server) {
	p.WaitUntil(workerReady)
	server.Close()
	p.ClearHTTPCache()
}

// learnAndReadTheManual opens a lesson, and follows the manual's links to a heading, back, and to the verification.
func learnAndReadTheManual(p *bt.Page) {
	p.Go("#/learn/1/1")
	p.WaitText("#question", "a quarter of the way")
	p.Click(`nav a[href="#/manual"]`)
	p.Click(`.manual a[href="#/manual/using"]`)
	p.Click(`.manual a[href="#/manual/command-line?at=export"]`)
	p.WaitUntil(
		`scrollY > 0 && document.querySelector("[data-heading=export]")?.getBoundingClientRect().top < innerHeight`,
	)
	p.Run(`history.back()`)
	p.WaitUntil(`scrollY > 0 && !!document.querySelector("article[data-key=using]")`)
	p.ClickText(".manual a", "‹ Contents")
	p.Click(`.manual a[href="#/manual/verification"]`)
	p.Wait(`article[data-key=verification] table`)
}

func TestDeliveryOffline(t *testing.T) {
	server := httptest.NewServer(bt.Built(t))
	defer server.Close()
	p := bt.OpenURL(t, server.URL+"/", bt.WithWorker())
	goOffline(p, server)

	p.Reload()
	p.Wait(firstChart)
	p.Visit(server.URL + "/index.html?from=mail#/crossing")
	p.Wait(firstChart)
	learnAndReadTheManual(p)
	p.Go("#/manual/using")
	p.Wait("article[data-key=using]")
	p.CheckAccessibility()
}

func TestDeliveryAtASubPath(t *testing.T) {
	dir, server := staticHost(t)
	noError(t, bt.Built(t).ExportSite(filepath.Join(dir, "courses", "bridges 101")))
	p := bt.OpenURL(t, server.URL+"/courses/bridges%20101", bt.WithWorker())
	p.Wait(firstChart)
	if faults := p.InstallFaults(); len(faults) > 0 {
		t.Errorf("the page cannot be installed: %v", faults)
	}
	goOffline(p, server)

	p.Reload()
	p.Wait(firstChart)
}

func TestDeliveryAsOneFile(t *testing.T) {
	html, err := bt.Built(t).SingleFile("https://example.org/bridges/")
	noError(t, err)
	name := filepath.Join(t.TempDir(), "100% my bridges.html")
	noError(t, os.WriteFile(name, html, 0o644))

	p := bt.OpenURL(t, (&url.URL{Scheme: "file", Path: filepath.ToSlash(name)}).String(), bt.WithWorker())
	p.Wait(firstChart)
	if got := bt.Eval[string](
		p,
		`goappGetenv("SPANWISE_BASE") + " " + goappGetenv("SPANWISE_SINGLE_FILE")`,
	); got != "https://example.org/bridges/ 1" {
		t.Errorf("the page's settings are %q", got)
	}
	learnAndReadTheManual(p)
	if others := bt.Eval[[]string](
		p,
		`performance.getEntriesByType("resource").map(r => r.name.slice(0, 80)).filter(n => !n.startsWith("data:"))`,
	); len(others) > 0 {
		t.Errorf("the file loads %v", others)
	}
}

func TestDeliveryOffersAnUpdateAndWaits(t *testing.T) {
	const offer = "A new version"
	dir, server := staticHost(t)
	noError(t, bt.Built(t).ExportSite(dir))
	p := bt.OpenURL(t, server.URL+"/", bt.WithWorker())
	p.WaitUntil(workerReady)
	p.Run(`window.sameLoad = true; await caches.open("another site")`)
	if strings.Contains(p.Text("#spanwise"), offer) {
		t.Error("a first visit offers an update")
	}

	noError(t, bt.BuiltAs(t, "99.0.0").ExportSite(dir))
	p.Run(`dispatchEvent(new Event("online"))`)
	p.WaitText("#spanwise", offer)
	if !bt.Eval[bool](p, "window.sameLoad === true") {
		t.Fatal("the page reloaded by itself")
	}
	goOffline(p, server)

	p.Run(
		`setTimeout(() => [...document.querySelectorAll("button")].find(b => b.textContent === "Update now").click())`,
	)
	p.WaitUntil("!window.sameLoad")
	p.Wait(firstChart)
	if got := bt.Eval[string](p, `goappGetenv("SPANWISE_VERSION")`); got != "99.0.0" {
		t.Errorf("after the reload the version is %s", got)
	}
	if kept := bt.Eval[[]string](p, "caches.keys()"); len(kept) != 2 || kept[0] != "another site" {
		t.Errorf("the caches are %q, want the other site's and the new one", kept)
	}
}

func TestDeliveryOffersToInstall(t *testing.T) {
	p := bt.Open(t, "")
	p.Run(`dispatchEvent(Object.assign(new Event("beforeinstallprompt"), {prompt: () => window.prompted = true}))`)
	p.Click("#install")
	p.WaitUntil("window.prompted")
	p.WaitGone("#install")
}

func TestDeliveryInAnotherSitesFrame(t *testing.T) {
	server := httptest.NewServer(bt.Built(t))
	defer server.Close()
	dir, course := staticHost(t)
	frame := fmt.Sprintf(`<link rel="icon" href="data:,"><iframe width="1000" height="800" src="%s/"></iframe>`,
		server.URL)
	noError(t, os.WriteFile(filepath.Join(dir, "index.html"), []byte(frame), 0o644))

	tell := fmt.Sprintf(`if (parent === window) addEventListener("message", e => window.drawn = e.data);
		else setInterval(() => parent.postMessage(!!document.querySelector(%q), "*"), 100)`, firstChart)
	p := bt.Blank(t, bt.Before(tell))
	p.Allow("request to another origin: " + server.URL)
	p.Navigate(course.URL)
	p.WaitUntil("window.drawn")
}

func TestDeliveryStartsDespiteTrouble(t *testing.T) {
	t.Run("a stray percent sign", func(t *testing.T) {
		p := bt.Open(t, "#/crossing?note=100%")
		p.Go("#/crossing?note=%zz")
		p.Wait(firstChart)
	})
	t.Run("blocked storage", func(t *testing.T) {
		bt.Open(t, "", bt.Before(`for (const name of ["localStorage", "sessionStorage"])
			Object.defineProperty(window, name, {configurable: true, get() { throw new DOMException("blocked", "SecurityError") }})`)).Wait(firstChart)
	})
	t.Run("a host that does not know wasm", func(t *testing.T) {
		dir := t.TempDir()
		noError(t, bt.Built(t).ExportSite(dir))
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if filepath.Ext(r.URL.Path) == ".wasm" {
				w.Header().Set("Content-Type", "application/octet-stream")
			}
			http.FileServer(http.Dir(dir)).ServeHTTP(w, r)
		}))
		defer server.Close()
		bt.OpenURL(t, server.URL+"/").Wait(firstChart)
	})
}

func TestDeliverySaysWhyItCannotStart(t *testing.T) {
	dir, server := staticHost(t)
	noError(t, bt.Built(t).ExportSite(dir))
	noError(t, os.Remove(filepath.Join(dir, "web", "app.wasm")))
	p := bt.Blank(t)
	p.Allow("404")
	p.Allow("integrity")
	p.Allow("WebAssembly")
	p.Allow("did not come whole")
	p.Navigate(server.URL)
	p.WaitText("#app-wasm-loader", "Spanwise could not start: the server answered 404")
}

// The wasm matches YAML's patterns with the browser's RegExp, and must write what the command line does.
func TestDeliveryWritesTheSameYAML(t *testing.T) {
	doc, err := design.Read([]byte(`{spanwise: 1, name: "1:30", notes: "1.5e3", beam: {spans: [2.5e1 m]},
		traffic: [{name: ".5", axles: [9 kN]}, {name: "1e", axles: [9 kN]}]}`))
	noError(t, err)
	p := bt.Open(t, design.Link{View: "crossing", Document: doc}.URL(""))
	p.Wait(firstChart)
	if _, saved := p.Download(func() { p.Click("#save") }); string(saved) != doc.YAML() {
		t.Errorf("the page saves\n%s\nand the command line\n%s", saved, doc.YAML())
	}
}
