// Package markup builds HTML and SVG as text, escaping whatever is not already markup.
//
// Large or fast-changing blocks are built this way and shown with ui.Show,
// which costs far less per frame than a tree of go-app nodes.
package markup

import (
	"fmt"
	"html"
	"reflect"
	"strings"
)

// HTML is markup that is safe to show. Convert to it only text that no user wrote.
type HTML string

// F formats like fmt.Sprintf, and escapes every argument except numbers, booleans and HTML.
func F(format string, args ...any) HTML {
	for i, arg := range args {
		switch arg := arg.(type) {
		case int, float64, bool:
		case HTML:
			args[i] = string(arg) // fmt prints a named type by reflection, which is slow
		default:
			if v := reflect.ValueOf(arg); v.Kind() == reflect.String {
				args[i] = html.EscapeString(v.String())
			} else {
				args[i] = html.EscapeString(fmt.Sprint(arg))
			}
		}
	}
	return HTML(fmt.Sprintf(format, args...))
}

// If gives the markup where the condition holds, and nothing otherwise.
func If(condition bool, h HTML) HTML {
	if condition {
		return h
	}
	return ""
}

// Block is content that the page parses and patches only when it has changed, wherever it stands in a larger block.
func Block(content HTML) HTML {
	return HTML(`<spanwise-markup markup='` + attributeText.Replace(string(content)) + `'></spanwise-markup>`)
}

var attributeText = strings.NewReplacer("&", "&amp;", "'", "&#39;")

// Builder joins pieces of markup.
type Builder struct{ text strings.Builder }

// Add appends markup.
func (b *Builder) Add(pieces ...HTML) {
	for _, piece := range pieces {
		b.text.WriteString(string(piece))
	}
}

// F appends what the function F gives.
func (b *Builder) F(format string, args ...any) { b.Add(F(format, args...)) }

// HTML is everything added so far.
func (b *Builder) HTML() HTML { return HTML(b.text.String()) }
