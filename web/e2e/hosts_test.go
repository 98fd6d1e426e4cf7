package e2e

import (
	"bytes"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/spanwise/spanwise/web"
	bt "github.com/spanwise/spanwise/web/internal/browsertest"
	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

const loader = "#app-wasm-loader"

// reply is what a sound host would answer, for a fault to change.
type reply struct {
	name   string
	header http.Header
	status int
	body   []byte
}

type hostFault func(*reply)

// faultyHost serves an export under /x/. It lets browsers cache all but the index and the worker for a day,
// so a bad reply outlives the fault that made it.
type faultyHost struct {
	*httptest.Server
	t     *testing.T
	dir   string
	fault atomic.Pointer[hostFault]
}

func newFaultyHost(t *testing.T, fault hostFault) *faultyHost {
	t.Helper()
	h := &faultyHost{t: t, dir: t.TempDir()}
	h.publish(bt.Built(t))
	h.set(fault)
	h.Server = httptest.NewServer(h)
	t.Cleanup(h.Close)
	return h
}

func (h *faultyHost) publish(page *web.Page) { noError(h.t, page.ExportSite(h.dir)) }
func (h *faultyHost) set(fault hostFault)    { h.fault.Store(&fault) }
func (h *faultyHost) mend()                  { h.set(func(*reply) {}) }
func (h *faultyHost) page() string           { return h.URL + "/x/" }

func (h *faultyHost) read(name string) []byte {
	if name == "" {
		name = pagebuild.Index
	}
	data, _ := os.ReadFile(filepath.Join(h.dir, filepath.FromSlash(path.Clean("/"+name))))
	return data
}

func (h *faultyHost) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := strings.TrimPrefix(r.URL.Path, "/x/")
	answer := reply{name, w.Header(), http.StatusOK, h.read(name)}
	if answer.body == nil {
		answer.status = http.StatusNotFound
	}
	answer.header.Set("Content-Type", pagebuild.MediaType(name))
	answer.header.Set("Cache-Control", "max-age=86400")
	if name == "" || name == pagebuild.Index {
		answer.header.Set("Content-Type", "text/html")
		answer.header.Set("Cache-Control", "no-cache")
	}
	answer.header.Set("Content-Length", "")
	(*h.fault.Load())(&answer)
	if answer.header.Get("Content-Length") == "" {
		answer.header.Set("Content-Length", strconv.Itoa(len(answer.body)))
	}
	w.WriteHeader(answer.status)
	_, _ = w.Write(answer.body) // the browser may have gone
}

// tab opens a browser that expects the console's complaints about a faulty host.
func (h *faultyHost) tab() *bt.Page {
	p := bt.Blank(h.t, bt.WithWorker())
	for _, complaint := range []string{
		"integrity", "MIME type", "Failed to load", "Failed to fetch", "did not come whole", "did not load", "WebAssembly",
	} {
		p.Allow(complaint)
	}
	return p
}

// storedFiles wants every file in the browser's caches to be the exported one, and gives their names.
func (h *faultyHost) storedFiles(p *bt.Page) []string {
	h.t.Helper()
	hashes := bt.Eval[map[string]string](p, `(async () => {
		const hashes = {};
		for (const name of await caches.keys()) {
			const cache = await caches.open(name);
			for (const request of await cache.keys()) {
				const sum = await crypto.subtle.digest("SHA-256", await (await cache.match(request)).arrayBuffer());
				hashes[new URL(request.url).pathname.replace("/x/", "")] = "sha256-" + btoa(String.fromCharCode(...new Uint8Array(sum)));
			}
		}
		return hashes;
	})()`)
	for name, hash := range hashes {
		if hash != pagebuild.Integrity(h.read(name)) {
			h.t.Errorf("the worker stored a wrong %q", name)
		}
	}
	return slices.Sorted(maps.Keys(hashes))
}

// worksOffline takes the host away, and wants a styled page that shows the text among its peaks.
func (h *faultyHost) worksOffline(p *bt.Page, peak string) {
	h.t.Helper()
	p.WaitUntil(`caches.match("./").then(Boolean)`)
	if stored := h.storedFiles(p); !slices.Contains(stored, pagebuild.Wasm) {
		h.t.Errorf("the worker stored only %q", stored)
	}
	goOffline(p, h.Server)
	p.Reload()
	p.WaitText("#peaks", peak)
	wantStyles(h.t, p)
}

func wantStyles(t *testing.T, p *bt.Page) {
	t.Helper()
	if bt.Eval[string](p, `getComputedStyle(document.querySelector(".form .row")).display`) != "flex" {
		t.Error("the page has no styles")
	}
}

// tryToInstall asks for the host's worker, and waits until that has been installed or given up.
func tryToInstall(p *bt.Page) {
	p.Run(`const registration = await navigator.serviceWorker.register("app-worker.js").catch(() => null);
		await registration?.update().catch(() => {});
		while (registration?.installing) await new Promise((resolve) => setTimeout(resolve, 20))`)
}

func halfUploaded(name string) hostFault {
	return func(r *reply) {
		if r.name == name {
			r.body = r.body[:len(r.body)/2]
		}
	}
}

// By statics, the truck of simple-span gives 1732 kN·m on its 26 m, and a shear of 294.2 kN on 30 m.
const (
	peakOf26m = "1732"
	peakOf30m = "294.2"
)

// waitForRecovery waits for a peak across the reload that the page makes by itself.
func waitForRecovery(p *bt.Page, peak string) {
	p.WaitUntil(`document.querySelector("#peaks")?.textContent.includes(` + strconv.Quote(peak) + `)`)
}

func editTheSpan(p *bt.Page) {
	p.WaitText("#peaks", peakOf26m)
	p.Fill(firstSpan, "30")
	p.WaitText("#peaks", peakOf30m)
}

func TestHostsThatThePageRunsOn(t *testing.T) {
	for name, fault := range map[string]hostFault{
		"redirects the folder to its index": func(r *reply) {
			if r.name == "" {
				r.status, r.body = http.StatusMovedPermanently, nil
				r.header.Set("Location", "/x/index.html")
			}
		},
		"redirects the index to its folder": func(r *reply) {
			if r.name == pagebuild.Index {
				r.status, r.body = http.StatusMovedPermanently, nil
				r.header.Set("Location", "/x/")
			}
		},
		"adds to the HTML and changes the icons": func(r *reply) {
			if r.header.Get("Content-Type") == "text/html" {
				r.body = append(r.body, "<!-- served at noon -->"...)
			}
			halfUploaded("web/icon-192.png")(r)
		},
		"has wrong media types": func(r *reply) {
			if strings.HasPrefix(r.name, "web/") {
				r.header.Set("Content-Type", "text/plain")
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			h := newFaultyHost(t, fault)
			p := h.tab()
			p.Allow("icon")
			p.Visit(h.page() + crossingSimple)
			wantStyles(t, p)
			p.WaitUntil(workerReady)
			p.Visit(h.page() + pagebuild.Index + crossingSimple)
			p.Visit(h.page() + crossingSimple)
			h.worksOffline(p, peakOf26m)
		})
	}
}

func TestHostsThatThePageRecoversFrom(t *testing.T) {
	var index []byte
	for cause, fault := range map[string]hostFault{
		"copy of web/app.wasm is cut off": halfUploaded(pagebuild.Wasm),
		"copy of web/app.css is cut off":  halfUploaded(pagebuild.Styles),
		"copy of web/echarts.js is cut off": func(r *reply) {
			if r.name == pagebuild.Charts {
				r.body = nil
			}
		},
		"changed or of another version": func(r *reply) { // it is still valid, and would run
			if r.name == pagebuild.Wasm {
				r.body = bytes.ReplaceAll(r.body, []byte("Untitled design"), []byte("Unwanted design"))
			}
		},
		"a web page in place of web/boot.js": func(r *reply) {
			r.status, r.body = http.StatusOK, index
			r.header.Set("Content-Type", "text/html")
		},
		"sends web/boot.js as text/plain": func(r *reply) {
			if r.header.Set("X-Content-Type-Options", "nosniff"); strings.HasSuffix(r.name, ".js") {
				r.header.Set("Content-Type", "text/plain")
			}
		},
	} {
		t.Run(cause, func(t *testing.T) {
			h := newFaultyHost(t, fault)
			index = h.read(pagebuild.Index)
			p := h.tab()
			p.Allow("Manifest")
			p.Navigate(h.page() + crossingSimple)
			p.WaitText(loader, cause)
			if tryToInstall(p); len(h.storedFiles(p)) > 0 {
				t.Errorf("the worker stored %q from a faulty host", h.storedFiles(p))
			}
			h.mend()
			waitForRecovery(p, peakOf26m) // of the link's design
			h.worksOffline(p, peakOf26m)
		})
	}
}

func TestALaterVisitRecoversFromWhatTheBrowserCached(t *testing.T) {
	h := newFaultyHost(t, halfUploaded(pagebuild.Wasm))
	p := h.tab()
	p.Navigate(h.page())
	p.WaitText(loader, "is cut off")
	p.Navigate("about:blank")
	h.mend()
	p.Navigate(h.page() + crossingSimple)
	waitForRecovery(p, peakOf26m)
}

func TestADamagedStoreIsMendedAndTheDesignKept(t *testing.T) {
	h := newFaultyHost(t, func(*reply) {})
	p := h.tab()
	p.Visit(h.page() + crossingSimple)
	editTheSpan(p)
	p.WaitUntil(workerReady)
	p.Run(`await caches.open("another site");
		const cache = await caches.open((await caches.keys())[0]);
		await cache.put((await cache.keys()).find((r) => r.url.includes("app.wasm")), new Response("damaged"))`)
	p.Navigate(h.page())
	waitForRecovery(p, peakOf30m)
	if !bt.Eval[bool](p, `caches.has("another site")`) {
		t.Error("another site's cache was removed")
	}
	h.worksOffline(p, peakOf30m)
}

func TestAFaultOfTheBrowserDoesNotReloadForEver(t *testing.T) {
	h := newFaultyHost(t, func(*reply) {})
	p := bt.Blank(t,
		bt.Before(`if (location.protocol === "http:") sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1;
		WebAssembly.instantiateStreaming = () => Promise.reject(new Error("out of memory"));
		const setItem = Storage.prototype.setItem;
		Storage.prototype.setItem = function (key, value) { window.decided ||= key === "spanwise.recovered"; setItem.call(this, key, value) }`))
	p.Allow("out of memory")
	p.Navigate(h.page())
	p.WaitUntil(`sessionStorage.loads === "2" && window.decided`)
	p.Run(`await new Promise((resolve) => setTimeout(resolve, 500))`)
	if p.WaitText(loader, "out of memory"); bt.Eval[string](p, "sessionStorage.loads") != "2" {
		t.Error("the page reloaded more than once")
	}
}

func TestAnUpdateThatIsCutOffLeavesTheOldVersionWhole(t *testing.T) {
	const version = `goappGetenv("SPANWISE_VERSION")`
	h := newFaultyHost(t, func(*reply) {})
	p := h.tab()
	p.Visit(h.page() + crossingSimple)
	editTheSpan(p)
	p.WaitUntil(workerReady)
	old := bt.Eval[string](p, version)

	h.publish(bt.BuiltAs(t, "99.0.0"))
	for name, fault := range map[string]hostFault{
		"the upload of the wasm":   halfUploaded(pagebuild.Wasm),
		"the upload of the worker": halfUploaded(pagebuild.Worker),
		"the download of the wasm": func(r *reply) {
			r.header.Set("Content-Length", strconv.Itoa(len(r.body)))
			halfUploaded(pagebuild.Wasm)(r)
		},
	} {
		h.set(fault)
		p.ClearHTTPCache() // the new version's wasm is the same file
		tryToInstall(p)
		p.Reload()
		p.WaitText("#peaks", peakOf30m)
		if got, stores := bt.Eval[string](p, version),
			bt.Eval[[]string](p, "caches.keys()"); got != old || len(stores) != 1 {
			t.Errorf("after %s was cut off, the version is %s and the caches are %q", name, got, stores)
		}
	}

	h.mend()
	tryToInstall(p)
	p.WaitText("#spanwise", "A new version")
	h.worksOffline(p, peakOf30m)
	if got := bt.Eval[string](p, version); got != "99.0.0" {
		t.Errorf("once the host is sound the version is %s", got)
	}
}
