package pagebuild

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// manualScript gives the pages under docs as HTML in spanwise.manual, by their path without ".md".
// A link to a page that does not exist is an error.
func manualScript(sources fs.FS) ([]byte, error) {
	top, _ := fs.Glob(sources, "docs/*.md") // the patterns are well formed
	nested, _ := fs.Glob(sources, "docs/*/*.md")
	pages := map[string]string{}
	for _, name := range append(top, nested...) {
		html, err := manualPage(sources, name)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		pages[manualID(name)] = html
	}
	data, err := json.Marshal(pages)
	return fmt.Appendf(nil, "spanwise.manual = %s;\n", data), err
}

func manualID(name string) string {
	return strings.TrimSuffix(strings.TrimPrefix(name, "docs/"), ".md")
}

var forThePage = strings.NewReplacer(
	"<table>", `<div class="scroll" tabindex="0"><table>`, "</table>", "</table></div>", "<pre>", `<pre tabindex="0">`,
	"<th></th>", "<td></td>",
	// As ids, the names of headings would clash with those of the page's controls.
	"<h1 id=", "<h1 data-heading=", "<h2 id=", "<h2 data-heading=", "<h3 id=", "<h3 data-heading=", "<h4 id=",
	"<h4 data-heading=",
)

func manualPage(sources fs.FS, name string) (string, error) {
	source, err := fs.ReadFile(sources, name)
	if err != nil {
		return "", err
	}
	markdown := goldmark.New(goldmark.WithExtensions(extension.Table),
		goldmark.WithParserOptions(parser.WithAutoHeadingID()))
	page := markdown.Parser().Parse(text.NewReader(source))
	err = ast.Walk(page, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		link, isLink := node.(*ast.Link)
		if !isLink || !entering || bytes.Contains(link.Destination, []byte("://")) {
			return ast.WalkContinue, nil
		}
		target := name
		file, heading, _ := strings.Cut(string(link.Destination), "#")
		if file != "" {
			target = path.Join(path.Dir(name), file)
		}
		link.Destination = []byte("#/manual/" + manualID(target))
		if heading != "" {
			link.Destination = append(link.Destination, "?at="+heading...)
		}
		_, err := fs.Stat(sources, target)
		return ast.WalkContinue, err
	})
	if err != nil {
		return "", err
	}
	var html bytes.Buffer
	err = markdown.Renderer().Render(&html, source, page)
	return forThePage.Replace(html.String()), err
}
