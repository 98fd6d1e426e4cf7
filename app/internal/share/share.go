// Package share puts a link to what a view shows on the clipboard, bare or in an iframe.
package share

import (
	"maps"

	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/engine/design"
)

// Plain is the link outside a presentation or an iframe.
func Plain(link design.Link) design.Link {
	link.State = maps.Clone(link.State)
	link.State.Del("present")
	link.State.Del("embed")
	return link
}

// Link copies the address of a link on the page at base, and tells what became of it.
func Link(link design.Link, base string, tell func(string)) {
	copyText(Plain(link).URL(base), base, "The link is copied.", tell)
}

// Iframe copies the markup that shows a link within another page, and tells what became of it.
func Iframe(link design.Link, base, title string, tell func(string)) {
	link = Plain(link)
	link.State.Set("embed", "1")
	frame := markup.F(`<iframe src="%s" title="%s" width="100%%" height="760" style="border:0"></iframe>`,
		link.URL(base), title)
	copyText(string(frame), base, "The iframe is copied: paste it into the HTML of your course page.", tell)
}

func copyText(text, base, copied string, tell func(string)) {
	if base == "" {
		copied += " This page has no web address, so put that of a hosted copy before the “#”."
	}
	browser.Copy(text, func(done bool) {
		if !done {
			copied = "The browser refused the copy. Here it is: " + text
		}
		tell(copied)
	})
}
