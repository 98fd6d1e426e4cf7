package browsertest

import (
	"fmt"
	"strings"
	"sync"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// Point is a place in the viewport, in CSS pixels.
type Point struct{ X, Y float64 }

// Box is an element's place in the viewport.
type Box struct {
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// At is the point at the given shares of the width and height.
func (b Box) At(across, down float64) Point { return Point{b.X + across*b.Width, b.Y + down*b.Height} }

// Centre is the middle of the box.
func (b Box) Centre() Point { return b.At(0.5, 0.5) }

// Box returns where the first visible match is, after scrolling to it if its middle is out of sight or covered.
func (p *Page) Box(selector string) Box {
	p.t.Helper()
	p.Wait(selector)
	return p.boxOf(visible(selector))
}

func (p *Page) boxOf(element string) Box {
	p.t.Helper()
	return Eval[Box](p, `(e => {
		const r = e.getBoundingClientRect(), top = document.elementFromPoint(r.x + r.width/2, r.y + r.height/2);
		if (!(e.ownerSVGElement ?? e).contains(top)) e.scrollIntoView({block: "center", inline: "center", behavior: "instant"});
		return e.getBoundingClientRect().toJSON();
	})(`+element+")")
}

// Click presses the mouse on the middle of the first visible match.
func (p *Page) Click(selector string) {
	p.t.Helper()
	p.ClickAt(p.Box(selector).Centre())
}

// ClickText clicks the first visible match that contains text.
func (p *Page) ClickText(selector, text string) {
	p.t.Helper()
	element := all(selector) + ".find(e => e.checkVisibility() && e.textContent.includes(" + quote(text) + "))"
	p.waitUntil(fmt.Sprintf("%s with %q", selector, text), element)
	p.ClickAt(p.boxOf(element).Centre())
}

// ClickAt presses the mouse at a point.
func (p *Page) ClickAt(at Point) {
	p.t.Helper()
	p.mouse(chromedp.MouseMoved, at, false)
	p.Do(chromedp.MouseClickXY(at.X, at.Y))
	p.Settle()
}

// Hover moves the mouse to a point.
func (p *Page) Hover(at Point) {
	p.t.Helper()
	p.mouse(chromedp.MouseMoved, at, false)
	p.Settle()
}

// Drag presses the mouse at one point, moves it in steps and lets go at the other.
func (p *Page) Drag(from, to Point) {
	p.t.Helper()
	const steps = 8
	p.Hold(from)
	for i := range steps {
		share := float64(i+1) / steps
		p.Pull(Point{from.X + share*(to.X-from.X), from.Y + share*(to.Y-from.Y)})
	}
	p.LetGo(to)
}

// Hold presses the mouse at a point, and keeps it down.
func (p *Page) Hold(at Point) {
	p.t.Helper()
	p.mouse(chromedp.MouseMoved, at, false)
	p.mouse(chromedp.MousePressed, at, true)
}

// Pull moves the held mouse. It returns once the page has had the event, which is at the start of a frame.
func (p *Page) Pull(to Point) {
	p.t.Helper()
	p.mouse(chromedp.MouseMoved, to, true)
}

// Sweep moves the held mouse along a path for a time. Like a real one it reports at 125 Hz, and waits for nothing.
func (p *Page) Sweep(length time.Duration, path func(elapsed time.Duration) Point) {
	p.t.Helper()
	var sent sync.WaitGroup
	ticks := time.NewTicker(8 * time.Millisecond)
	defer ticks.Stop()
	for start := time.Now(); time.Since(start) < length; <-ticks.C {
		event := mouseEvent(chromedp.MouseMoved, path(time.Since(start)), true)
		sent.Go(func() {
			if _, err := try(p, command(input.DispatchMouseEvent, event)); err != nil {
				p.t.Errorf("moving the mouse: %v", err)
			}
		})
	}
	sent.Wait()
}

// LetGo releases the held mouse.
func (p *Page) LetGo(at Point) {
	p.t.Helper()
	p.mouse(chromedp.MouseReleased, at, false)
	p.Settle()
}

// Swipe is Drag with a finger.
func (p *Page) Swipe(from, to Point) {
	p.t.Helper()
	const steps = 8
	kind := input.DispatchTouchEventTypeTouchStart
	for i := range steps + 1 {
		share := float64(i) / steps
		at := &input.TouchPoint{X: from.X + share*(to.X-from.X), Y: from.Y + share*(to.Y-from.Y)}
		call(p, input.DispatchTouchEvent,
			input.DispatchTouchEventParams{Type: kind, TouchPoints: []*input.TouchPoint{at}})
		kind = input.DispatchTouchEventTypeTouchMove
	}
	call(p, input.DispatchTouchEvent,
		input.DispatchTouchEventParams{Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{}})
}

func (p *Page) mouse(kind input.DispatchMouseEventType, at Point, held bool) {
	p.t.Helper()
	call(p, input.DispatchMouseEvent, mouseEvent(kind, at, held))
}

func mouseEvent(kind input.DispatchMouseEventType, at Point, held bool) input.DispatchMouseEventParams {
	event := input.DispatchMouseEventParams{Type: kind, X: at.X, Y: at.Y}
	if held || kind == chromedp.MouseReleased {
		event.Button, event.ClickCount = input.MouseButtonLeft, 1
	}
	if held {
		event.Buttons = 1
	}
	return event
}

// Focus gives the first visible match the keyboard.
func (p *Page) Focus(selector string) {
	p.t.Helper()
	p.Wait(selector)
	// The page moves the focus 60 ms after some actions, and timers fire in order.
	p.Run("await new Promise(done => setTimeout(done, 61)); " + visible(selector) + ".focus()")
}

// Type replaces a field's text key by key, and stays in the field.
func (p *Page) Type(selector, text string) {
	p.t.Helper()
	p.Focus(selector)
	p.Run("document.activeElement.select()")
	if text == "" {
		text = kb.Backspace
	}
	p.Do(chromedp.KeyEvent(text))
	p.Settle()
}

// Fill replaces a field's text at once, as pasting does, and leaves the field.
func (p *Page) Fill(selector, text string) {
	p.t.Helper()
	p.Focus(selector)
	p.Run("document.activeElement.select()")
	call(p, input.InsertText, input.InsertTextParams{Text: text})
	p.Run("document.activeElement.blur()")
	p.Settle()
}

// Select chooses the option with the given value or label.
func (p *Page) Select(selector, option string) {
	p.t.Helper()
	p.Wait(selector)
	p.Run(`const e = ` + visible(selector) + `, wanted = ` + quote(option) + `;
		const option = [...e.options].find(o => o.value === wanted || o.label === wanted);
		if (!option) throw new Error("no option " + wanted + " among " + [...e.options].map(o => o.value));
		option.selected = true;
		for (const type of ["input", "change"]) e.dispatchEvent(new Event(type, {bubbles: true}));`)
	p.Settle()
}

// Upload gives a file to a file input, which may be hidden.
func (p *Page) Upload(selector, path string) {
	p.t.Helper()
	p.Do(chromedp.SetUploadFiles(chromedp.CSS(selector), []string{path}))
	p.Settle()
}

var namedKeys = map[string]string{
	"Enter": kb.Enter, "Tab": kb.Tab, "Escape": kb.Escape, "Space": " ", "Backspace": kb.Backspace, "Delete": kb.Delete,
	"ArrowLeft": kb.ArrowLeft, "ArrowRight": kb.ArrowRight, "ArrowUp": kb.ArrowUp, "ArrowDown": kb.ArrowDown,
	"Home": kb.Home, "End": kb.End, "PageUp": kb.PageUp, "PageDown": kb.PageDown,
}

var modifierKeys = map[string]chromedp.Modifier{
	"Control": chromedp.ModifierCtrl, "Shift": chromedp.ModifierShift, "Alt": chromedp.ModifierAlt,
	"Meta": chromedp.ModifierMeta,
}

// Press presses keys in turn, such as "Enter", "ArrowLeft", "r" or "Control+Shift+z".
func (p *Page) Press(keys ...string) {
	p.t.Helper()
	for _, key := range keys {
		var held []chromedp.Modifier
		for {
			name, rest, _ := strings.Cut(key, "+")
			modifier, ok := modifierKeys[name]
			if !ok {
				break
			}
			held, key = append(held, modifier), rest
		}
		if code, ok := namedKeys[key]; ok {
			key = code
		} else if len([]rune(key)) != 1 {
			p.t.Fatalf("unknown key %q", key)
		}
		p.Do(chromedp.KeyEvent(key, chromedp.KeyModifiers(held...)))
	}
	p.Settle()
}
