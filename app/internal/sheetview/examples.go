package sheetview

import (
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/session"
	"github.com/spanwise/spanwise/engine/design"
)

// Examples lists the designed bridges as buttons with the action "example". Pass their values to OpenExample.
func Examples() markup.HTML {
	var out markup.Builder
	for _, name := range design.ExampleNames() {
		if doc, err := design.Example(name); err == nil && doc.Has("code") {
			out.F(`<li><button class="choice" data-action="example" data-value="%s"><strong>%s</strong>`+
				`<span>%s</span></button></li>`,
				name, session.Title(doc), design.Code(doc.Get("code")).Title())
		}
	}
	return `<ul class="choices">` + out.HTML() + `</ul>`
}

// OpenExample opens an example in the present view.
func OpenExample(s *session.Session, name string) {
	if doc, err := design.Example(name); err == nil {
		s.Open(doc)
	}
}
