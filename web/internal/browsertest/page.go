package browsertest

import (
	"context"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// patience bounds every wait. It is long because test machines are often busy.
const patience = 60 * time.Second

// Page is one browser tab.
type Page struct {
	t         T
	ctx       context.Context
	close     context.CancelFunc
	setup     setup
	origins   []string // that the test has visited
	downloads string

	mu      sync.Mutex
	faults  []string
	allowed []string
}

type setup struct {
	width, height int
	scheme        string
	motion        string
	scripts       []string
	worker        bool
	impatient     bool
}

// Option changes how a tab opens.
type Option func(*setup)

// Size sets the viewport in CSS pixels, in place of 1280 by 900.
func Size(width, height int) Option { return func(s *setup) { s.width, s.height = width, height } }

// Dark asks for the dark colour scheme.
func Dark() Option { return func(s *setup) { s.scheme = "dark" } }

// ReducedMotion asks for reduced motion.
func ReducedMotion() Option { return func(s *setup) { s.motion = "reduce" } }

// Before runs a script ahead of the page's own, at every load.
func Before(script string) Option { return func(s *setup) { s.scripts = append(s.scripts, script) } }

// WithWorker lets the page install its service worker, which most tests do without to save time.
func WithWorker() Option { return func(s *setup) { s.worker = true } }

// Impatient lets a test go on while long work runs.
func Impatient() Option { return func(s *setup) { s.impatient = true } }

// Open shows a fragment such as "#/crossing" with empty storage, and waits for the app to start.
func Open(t T, fragment string, options ...Option) *Page {
	t.Helper()
	Built(t)
	return OpenURL(t, shared.server.URL+"/"+fragment, options...)
}

// OpenURL is Open for a whole address, such as a share link or a file.
func OpenURL(t T, address string, options ...Option) *Page {
	t.Helper()
	p := Blank(t, options...)
	p.Visit(address)
	return p
}

// Blank opens a tab with empty storage and nothing in it.
func Blank(t T, options ...Option) *Page {
	t.Helper()
	Built(t)
	s := setup{width: 1280, height: 900, scheme: "light", motion: "no-preference"}
	for _, option := range options {
		option(&s)
	}
	p := newTab(t, shared.browser, s, t.TempDir(), chromedp.WithNewBrowserContext())
	profile := chromedp.FromContext(p.ctx).BrowserContextID
	_, err := chromedp.CallBrowser(p.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: browser.SetDownloadBehaviorBehaviorAllow, BrowserContextID: profile, DownloadPath: p.downloads,
	})
	p.must("allowing downloads", err)
	for _, name := range []string{"clipboard-read", "clipboard-write"} {
		_, err = chromedp.CallBrowser(p.ctx, browser.SetPermission, browser.SetPermissionParams{
			Permission: &browser.PermissionDescriptor{Name: name}, Setting: browser.PermissionSettingGranted,
			BrowserContextID: profile,
		})
		p.must("allowing "+name, err)
	}
	return p
}

// NewTab opens a fragment in a second tab that shares this one's storage.
func (p *Page) NewTab(fragment string) *Page {
	p.t.Helper()
	address, _, _ := strings.Cut(p.URL(), "#")
	tab := newTab(p.t, p.ctx, p.setup, p.downloads)
	tab.Visit(address + fragment)
	return tab
}

func newTab(t T, parent context.Context, s setup, downloads string, options ...chromedp.ContextOption) *Page {
	t.Helper()
	ctx, cancel := chromedp.NewContext(parent, options...)
	p := &Page{t: t, ctx: ctx, close: cancel, setup: s, downloads: downloads}
	t.Cleanup(func() {
		cancel()
		for _, fault := range p.unexpectedFaults() {
			t.Errorf("%s", fault)
		}
	})
	p.must("opening a tab", chromedp.Listen(ctx, p.watchRequest))
	console := chromedp.Console(ctx)
	go func() {
		for message, err := range console {
			if err != nil {
				return
			}
			p.watchConsole(message)
		}
	}()

	p.Resize(s.width, s.height)
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{
		{Name: "prefers-color-scheme", Value: s.scheme}, {Name: "prefers-reduced-motion", Value: s.motion},
	}})
	call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	scripts := s.scripts
	if !s.worker {
		scripts = append(slices.Clone(scripts), "delete Navigator.prototype.serviceWorker")
	}
	for _, source := range scripts {
		call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: source})
	}
	return p
}

// Navigate loads any address, such as a report, without waiting for the app.
func (p *Page) Navigate(address string) {
	p.t.Helper()
	p.mu.Lock()
	p.origins = append(p.origins, originOf(address))
	p.mu.Unlock()
	for _, next := range []string{"about:blank", address} {
		p.replaceDocument(func() {
			if result := call(p, page.Navigate, page.NavigateParams{URL: next}); result.ErrorText != "" {
				p.t.Fatalf("loading %.200s: %s", next, result.ErrorText)
			}
		})
	}
}

// replaceDocument waits for a new document to load. On a busy machine chromedp's own wait
// can take a late event of the old page for the new one's.
func (p *Page) replaceDocument(start func()) {
	p.t.Helper()
	p.Run("document.leaving = true")
	start()
	p.WaitUntil(`!document.leaving && document.readyState === "complete"`)
}

// Visit loads an address afresh, even if only its fragment is new, and waits for the app to start.
func (p *Page) Visit(address string) {
	p.t.Helper()
	p.Navigate(address)
	p.waitForApp()
}

// Go changes the fragment of the running page, as pasting a link into the address bar does.
func (p *Page) Go(fragment string) {
	p.t.Helper()
	p.Run("location.hash = " + quote(fragment))
	p.Settle()
}

// Reload reloads the page and waits for the app to start.
func (p *Page) Reload() {
	p.t.Helper()
	p.replaceDocument(func() { call(p, page.Reload, page.ReloadParams{}) })
	p.waitForApp()
}

func (p *Page) waitForApp() {
	p.t.Helper()
	p.WaitUntil(`document.readyState !== "loading" && !document.querySelector("#app-wasm-loader:not(.failed)")`)
	if p.Count("#app-wasm-loader") > 0 {
		p.t.Fatalf("%s", p.Text("#app-wasm-loader-label"))
	}
	p.Wait("#spanwise")
	p.Settle()
}

// Close closes the tab before the test ends.
func (p *Page) Close() { p.close() }

// Resize changes the viewport.
func (p *Page) Resize(width, height int) {
	p.t.Helper()
	p.Do(chromedp.EmulateViewport(int64(width), int64(height)))
}

// ClearHTTPCache empties the browser's own cache, and leaves the service worker's.
func (p *Page) ClearHTTPCache() {
	p.t.Helper()
	call(p, network.ClearBrowserCache, cdp.Empty{})
}

// StopWatchingRequests is for timing a load: while it is watched, the browser copies each response for its debugger.
func (p *Page) StopWatchingRequests() {
	p.t.Helper()
	call(p, network.Disable, cdp.Empty{})
}

// InstallFaults returns what stops the browser from offering the page as an app.
func (p *Page) InstallFaults() []string {
	p.t.Helper()
	var faults []string
	for _, fault := range call(p, page.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
		if fault.ErrorID != "in-incognito" { // every test's profile is a private one
			faults = append(faults, fault.ErrorID)
		}
	}
	return faults
}

// Allow lets console errors that contain text pass.
func (p *Page) Allow(text string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.allowed = append(p.allowed, text)
}

// Do runs chromedp actions that this package has no method for.
func (p *Page) Do(actions ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	Get(p, chromedp.Steps(actions...))
}

// Get runs a chromedp action that has a result, such as PrintToPDF.
func Get[R any](p *Page, action chromedp.Action[R]) R {
	p.t.Helper()
	result, err := try(p, action)
	p.must("in the browser", err)
	return result
}

func try[R any](p *Page, action chromedp.Action[R]) (R, error) {
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

func call[P, R any](p *Page, name cdp.Command[P, R], params P) R {
	p.t.Helper()
	return Get(p, command(name, params))
}

func command[P, R any](name cdp.Command[P, R], params P) chromedp.Action[R] {
	return func(ctx context.Context, target *chromedp.Target) (R, error) {
		return cdp.Call(ctx, target, name, params)
	}
}

func (p *Page) must(doing string, err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatalf("%s: %v", doing, err)
	}
}

func (p *Page) watchRequest(event any) {
	sent, ok := event.(*network.EventRequestWillBeSent)
	if !ok {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if origin := originOf(sent.Request.URL); origin != "" && !slices.Contains(p.origins, origin) {
		p.faults = append(p.faults, "request to another origin: "+sent.Request.URL)
	}
}

func (p *Page) watchConsole(message chromedp.ConsoleMessage) {
	// Go prints a panic with console.log.
	panicked := strings.HasPrefix(message.Text, "panic: ") || strings.HasPrefix(message.Text, "fatal error: ")
	p.mu.Lock()
	defer p.mu.Unlock()
	if panicked || message.Type == chromedp.ConsoleError || message.IsException() {
		p.faults = append(p.faults, fmt.Sprintf("console: %s %s", message.Text, message.URL))
	} else if last := len(p.faults) - 1; last >= 0 && strings.Contains(message.Text, ".go:") {
		p.faults[last] += "\n" + message.Text
	}
}

func (p *Page) unexpectedFaults() []string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(p.faults), func(fault string) bool {
		return slices.ContainsFunc(p.allowed, func(text string) bool { return strings.Contains(fault, text) })
	})
}

// originOf is empty for addresses that use no network, such as data: and file:.
func originOf(address string) string {
	address, _, _ = strings.Cut(address, "#")
	u, err := url.Parse(address)
	if err != nil || u.Host == "" {
		return ""
	}
	return u.Scheme + "://" + u.Host
}
