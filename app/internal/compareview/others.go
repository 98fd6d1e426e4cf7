package compareview

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/session"
	"github.com/spanwise/spanwise/engine/design"
)

const mostOthers = 5

// A design beside the open one is a word in the link: an example's name, or else the design packed as links pack it.

func packed(doc design.Document) string {
	_, word, _ := strings.Cut(design.Link{Document: doc}.URL(""), "d=")
	return word
}

func unpacked(word string) (design.Document, error) {
	if doc, err := design.Example(word); err == nil {
		return doc, nil
	}
	link, err := design.ParseLink("#/?d=" + word)
	return link.Document, err
}

// wordFor reads a design file or a link.
func wordFor(data []byte) (string, error) {
	if !design.IsLink(string(data)) {
		doc, err := design.Read(data)
		if err != nil {
			return "", err
		}
		return packed(doc), nil
	}
	link, err := design.ParseLink(string(data))
	switch name := link.State.Get("example"); {
	case err != nil:
		return "", err
	case name != "":
		_, err = design.Example(name)
		return name, err
	case !link.HasDesign():
		return "", errors.New("the link holds no design")
	}
	return packed(link.Document), nil
}

func (v *view) add(word string) {
	switch {
	case slices.Contains(v.others, word):
		v.refusal = "That design is here already."
	case len(v.others) == mostOthers:
		v.refusal = "Six designs fit side by side. Remove one first."
	default:
		v.others, v.refusal = append(v.others, word), ""
	}
}

func (v *view) addData(name string, data []byte) {
	if word, err := wordFor(data); err != nil {
		v.refusal = name + " could not be added: " + err.Error() + "."
	} else {
		v.add(word)
	}
}

func (v *view) addFiles() {
	chooser := app.Window().GetElementByID("other-files")
	files := chooser.Get("files")
	for i := range files.Length() {
		name := files.Index(i).Get("name").String()
		browser.ReadFile(files.Index(i), design.MaxBytes+1, func(data []byte, ok bool) {
			if ok {
				v.addData(name, data)
			} else {
				v.refusal = name + " could not be read."
			}
			v.Update()
		})
	}
	chooser.Set("value", "") // so that the same file can be chosen again
}

func (v *view) addDraft(key string) {
	for _, d := range v.Session.Drafts() {
		if d.Key == key {
			v.add(packed(d.Document))
		}
	}
}

// adder offers examples, kept designs, files and links.
func (v *view) adder() markup.HTML {
	var out markup.Builder
	own := v.Session.Document().GetYAML("")
	alone := len(v.others) == 0
	out.F(`<details class="card adder"%s><summary>Add a design</summary><div class="actions">`,
		markup.If(alone, " open data-reveal"))
	for _, name := range design.ExampleNames() {
		if doc, err := design.Example(name); err == nil && doc.Has("code") && !slices.Contains(v.others, name) &&
			doc.GetYAML("") != own {
			out.F(`<button data-action="add-example" data-value="%s">+ %s</button>`, name, session.Title(doc))
		}
	}
	for _, d := range v.Session.Drafts() {
		if !d.Open {
			out.F(`<button data-action="add-draft" data-value="%s">+ %s <small>yours, %s</small></button>`, d.Key,
				session.Title(d.Document), d.Edited.Format("2 Jan 15:04"))
		}
	}
	out.Add(`<button data-action="add-own" `+
		`title="Keep it here as it is now, then edit the open design to see what changes">+ A copy of the open design</button></div>`,
		`<div class="actions">`+
			`<textarea id="other-text" data-keep rows="1" aria-label="A link, or the text of a design" `+
			`placeholder="Paste a link, or the text of a design" spellcheck="false"></textarea>`,
		`<button id="add-text" data-action="add-text">Add</button>`,
		`<input type="file" id="other-files" data-action="add-files" multiple accept=".yaml,.yml,.json,.txt" `+
			`aria-label="Design files to add"></div>`)
	out.F(`<p class="problem" role="status">%s</p></details>`, v.refusal)
	return out.HTML()
}

func (v *view) remove(index string) {
	if i, err := strconv.Atoi(index); err == nil && i >= 0 && i < len(v.others) {
		v.others, v.inspector.Open = slices.Delete(v.others, i, i+1), ""
	}
}
