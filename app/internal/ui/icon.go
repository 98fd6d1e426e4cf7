package ui

import "github.com/spanwise/spanwise/app/internal/markup"

// Icon is the path of a line drawing on a grid of 24.
type Icon string

// The icons.
const (
	Undo    Icon = "M9 14 4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3"
	Redo    Icon = "m15 14 5-5-5-5M20 9H10a6 6 0 0 0 0 12h3"
	Play    Icon = "M7 4v16l13-8z"
	Pause   Icon = "M8 5v14M16 5v14"
	Reverse Icon = "M8 3 4 7l4 4M4 7h16M16 21l4-4-4-4M20 17H4"
	Close   Icon = "M6 6l12 12M18 6 6 18"
	Plus    Icon = "M12 5v14M5 12h14"
	Truck   Icon = "M5 17H2V6h12v11H9m5-8h4l4 4v4h-2m-6 0h2M5 17a2 2 0 1 0 4 0 2 2 0 1 0-4 0m11 0a2 2 0 1 0 4 0 2 " +
		"2 0 1 0-4 0"
	Bridge Icon = "M2 9h20M4 19V9M20 19V9M4 19c2-9 14-9 16 0"
)

// HTML draws the icon. The control around it carries the name.
func (i Icon) HTML() markup.HTML {
	return markup.F(`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="%s"/></svg>`, i)
}

// Option is an <option>.
func Option(value, label string, chosen bool) markup.HTML {
	return markup.F(`<option value="%s"%s>%s</option>`, value, markup.If(chosen, " selected"), label)
}

// Toggle is a button of a segmented control, which sends its value as data-value.
func Toggle(action, value, label string, pressed bool) markup.HTML {
	return markup.F(`<button data-action="%s" data-value="%s" aria-pressed="%t">%s</button>`, action, value, pressed,
		label)
}
