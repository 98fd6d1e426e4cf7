// Package ui joins markup to go-app: it shows blocks of markup and reads the events that come from them.
package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/spanwise/spanwise/app/internal/markup"
)

// Show is a block whose content follows the markup. It is patched in place, so focus,
// text being typed, scroll and open <details> survive. An element is replaced when its
// data-key changes, and the children of one with data-keep are left to browser.Patch.
func Show(class string, content markup.HTML) app.HTMLElem {
	return app.Elem("spanwise-markup").Attr("class", class).Attr("markup", string(content))
}

// Measured is a block that keeps width up to date with its own, in CSS pixels. It is 0 at the first render.
func Measured(class string, width *float64, children ...app.UI) app.HTMLElem {
	return app.Elem("spanwise-measured").Attr("class", class).Body(children...).
		On("spanwise-resize", func(_ app.Context, e app.Event) { *width = e.Get("detail").Float() })
}

// Target is the nearest element, from where an event started, that has a data-action.
type Target struct{ element app.Value }

// TargetOf finds an event's target. Its Action is "" where there is none.
func TargetOf(e app.Event) Target {
	if from := e.Get("target"); from.Truthy() && from.Get("closest").Truthy() {
		return Target{from.Call("closest", "[data-action]")}
	}
	return Target{app.Null()}
}

// Action is the data-action attribute.
func (t Target) Action() string { return t.Data("action") }

// Data reads a data- attribute, or gives "".
func (t Target) Data(name string) string {
	if t.element.Truthy() {
		if value := t.element.Call("getAttribute", "data-"+name); !value.IsNull() {
			return value.String()
		}
	}
	return ""
}

// Value is the text of an input, or the value chosen in a select.
func (t Target) Value() string { return t.element.Get("value").String() }

// Checked is the state of a checkbox.
func (t Target) Checked() bool { return t.element.Get("checked").Bool() }

// IsControl tells an input, select or textarea, which acts on input, from a button, which acts on a click.
func (t Target) IsControl() bool {
	return t.element.Truthy() && t.element.Call("matches", "input, select, textarea").Bool()
}

// OnAction calls act for a click on a button, or input to a control, that has a data-action.
// go-app keeps the first handler that it is given, so act must not capture what changes between renders.
func OnAction(block app.HTMLElem, act func(Target)) app.HTMLElem {
	handle := func(_ app.Context, e app.Event) {
		if t := TargetOf(e); t.Action() != "" && t.IsControl() == (e.Get("type").String() == "input") {
			act(t)
		}
	}
	return block.On("click", handle).On("input", handle)
}

// SightEvent is sent to the window by a <spanwise-sighted>. Its detail is whether that is in sight.
const SightEvent = "spanwise-sight"

// DragEvent is sent, bubbling, by an element with data-drag inside one with data-surface.
// Give the element tabindex="0" and role="slider", and the arrow keys send it too; with data-press, so does Enter.
const DragEvent = "spanwise-drag"

// Phase is the moment of a drag.
type Phase string

// The phases.
const (
	Start Phase = "start"
	Move  Phase = "move"
	End   Phase = "end"
	Key   Phase = "key"
	Press Phase = "press" // Enter, which stands for a click
)

// Drag is one DragEvent.
type Drag struct {
	Name  string // the data-drag attribute
	Phase Phase
	X, Y  float64 // pixels from the surface's top left; for Key, steps to the right and upward (10 with Shift)
}

// DragOf reads a DragEvent.
func DragOf(e app.Event) Drag {
	detail := e.Get("detail")
	return Drag{
		detail.Get("name").String(), Phase(detail.Get("phase").String()), detail.Get("x").Float(),
		detail.Get("y").Float(),
	}
}
