package browsertest

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/chromedp/chromedp"
)

// quote writes s as a JavaScript string.
func quote(s string) string {
	quoted, _ := json.Marshal(s) // a string always marshals
	return string(quoted)
}

func all(selector string) string { return "[...document.querySelectorAll(" + quote(selector) + ")]" }

// visible is the first match that takes up room on the page.
func visible(selector string) string {
	return all(selector) + ".find(e => e.checkVisibility({visibilityProperty: true}))"
}

// Eval returns the value of a JavaScript expression, after waiting for it if it is a promise.
func Eval[R any](p *Page, expression string) R {
	p.t.Helper()
	result, err := try(p, chromedp.Evaluate[R](expression, chromedp.EvalAwaitPromise))
	p.must(fmt.Sprintf("evaluating %.200s", expression), err)
	return result
}

// Run runs JavaScript statements, which may use await.
func (p *Page) Run(statements string) {
	p.t.Helper()
	Eval[chromedp.Void](p, "(async () => {"+statements+"\n})()")
}

// Settle waits until the app has drawn what the last input asked for, and unless the tab is [Impatient] until
// nothing in it is busy.
func (p *Page) Settle() {
	p.t.Helper()
	p.Run(`await new Promise(done => setTimeout(done, 20));
		for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);`)
	if !p.setup.impatient {
		p.waitUntil("the work to end", `!document.querySelector('[aria-busy="true"]')`)
	}
}

// poll tries until done reports true. It gives up at once if the page has failed.
func (p *Page) poll(what func() string, done func() bool) {
	p.t.Helper()
	for start := time.Now(); !done(); time.Sleep(25 * time.Millisecond) {
		waited := time.Since(start)
		if waited > patience/2 || waited > time.Second && len(p.unexpectedFaults()) > 0 {
			p.t.Fatalf("gave up waiting for %s", what())
		}
	}
}

// WaitUntil waits for a JavaScript expression, or the promise that it gives, to be truthy.
func (p *Page) WaitUntil(expression string) {
	p.t.Helper()
	p.waitUntil(expression, expression)
}

func (p *Page) waitUntil(what, expression string) {
	p.t.Helper()
	var err error
	p.poll(func() string {
		if err != nil {
			return what + ": " + err.Error()
		}
		return what
	}, func() (ok bool) {
		ok, err = try(p, chromedp.Evaluate[bool]("(async () => !!await ("+expression+"))()", chromedp.EvalAwaitPromise))
		return ok
	})
}

// Wait waits for a visible match.
func (p *Page) Wait(selector string) {
	p.t.Helper()
	p.waitUntil(selector, visible(selector))
}

// WaitGone waits until no match is visible.
func (p *Page) WaitGone(selector string) {
	p.t.Helper()
	p.waitUntil(selector+" to go", "!"+visible(selector))
}

// WaitText waits until some match contains text.
func (p *Page) WaitText(selector, text string) {
	p.t.Helper()
	var got string
	p.poll(func() string { return fmt.Sprintf("%q in %s, which has %.600q", text, selector, got) }, func() bool {
		got = strings.Join(p.Texts(selector), "\n")
		return strings.Contains(got, text)
	})
}

// Text returns the text of the first visible match.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	p.Wait(selector)
	return Eval[string](p, "(e => (e.innerText ?? e.textContent).trim())("+visible(selector)+")")
}

// Texts returns the text of every match, without waiting.
func (p *Page) Texts(selector string) []string {
	p.t.Helper()
	return Eval[[]string](p, all(selector)+".map(e => (e.innerText ?? e.textContent).trim())")
}

// Count returns the number of matches, without waiting.
func (p *Page) Count(selector string) int {
	p.t.Helper()
	return Eval[int](p, all(selector)+".length")
}

// Value returns what a field holds.
func (p *Page) Value(selector string) string {
	p.t.Helper()
	p.Wait(selector)
	return Eval[string](p, visible(selector)+".value")
}

// Attribute returns an attribute of the first match, or "" if it is not set.
func (p *Page) Attribute(selector, name string) string {
	p.t.Helper()
	p.waitUntil(selector, all(selector)+".length")
	return Eval[string](p, all(selector)+"[0].getAttribute("+quote(name)+`) ?? ""`)
}

// URL returns what the address bar shows.
func (p *Page) URL() string {
	p.t.Helper()
	return Eval[string](p, "location.href")
}

// Clipboard returns the text that was last copied.
func (p *Page) Clipboard() string {
	p.t.Helper()
	return Eval[string](p, "navigator.clipboard.readText()")
}

// Download runs trigger and returns the file that the browser then saves.
func (p *Page) Download(trigger func()) (name string, content []byte) {
	p.t.Helper()
	trigger()
	p.poll(func() string { return "a download" }, func() bool {
		entries, err := os.ReadDir(p.downloads)
		p.must("looking for a download", err)
		if len(entries) != 1 {
			return false
		}
		name = entries[0].Name()
		return !strings.HasSuffix(name, ".crdownload") && !strings.HasPrefix(name, ".")
	})
	content, err := os.ReadFile(filepath.Join(p.downloads, name))
	p.must("reading a download", err)
	p.must("removing a download", os.Remove(filepath.Join(p.downloads, name)))
	return name, content
}

// Screenshot saves the whole page as a PNG.
func (p *Page) Screenshot(path string) {
	p.t.Helper()
	p.Run("scrollTo(0, 0)")
	p.Settle()
	p.savePicture(path, Get(p, chromedp.FullScreenshot(100)))
}

// ScreenshotOf saves one element as a PNG.
func (p *Page) ScreenshotOf(selector, path string) {
	p.t.Helper()
	p.Wait(selector)
	p.Settle()
	p.savePicture(path, Get(p, chromedp.Screenshot(chromedp.CSS(selector))))
}

func (p *Page) savePicture(path string, png []byte) {
	p.t.Helper()
	p.must("saving a screenshot", os.MkdirAll(filepath.Dir(path), 0o755))
	p.must("saving a screenshot", os.WriteFile(path, png, 0o644))
}

// CheckAccessibility fails the test for each WCAG 2.2 A or AA rule that axe-core finds broken.
func (p *Page) CheckAccessibility() {
	p.t.Helper()
	axe, err := os.ReadFile(filepath.Join(shared.root, "static", "node_modules", "axe-core", "axe.min.js"))
	p.must("reading axe-core", err)
	Eval[chromedp.Void](p, string(axe))
	p.Settle()
	violations := Eval[[]string](p, `axe.run({
			runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], iframes: false, preload: false,
		}).then(({violations}) => violations.map(v => v.id + ": " + v.help + " (" + v.nodes.length + " places)" +
			v.nodes.slice(0, 4).map(n => "\n  " + n.target + ": " + n.failureSummary.split("\n")[1]).join("")))`)
	for _, violation := range violations {
		p.t.Errorf("accessibility: %s", violation)
	}
}
