package main

import (
	"strings"
	"testing"
)

func TestEveryExampleOpensAndTravelsInALink(t *testing.T) {
	list := succeed(t, "", "examples")
	contains(t, list, "three-span ")
	for line := range strings.Lines(list) {
		source := "example:" + strings.Fields(line)[0]
		link := succeed(t, "", "link "+source)
		if len(link) >= 2000 {
			t.Errorf("the link to %s has %d characters", source, len(link))
		}
		if succeed(t, "", "show --format json "+link) != succeed(t, "", "show --format json "+source) {
			t.Errorf("%s changes in a link", source)
		}
	}
}

func TestLinkBaseAndView(t *testing.T) {
	link := succeed(t, simpleSpan, "link - --view design")
	contains(t, link, "http://127.0.0.1:8080/#/design?")
	moved := succeed(t, strings.Replace(link, "&d=", "&open=deck&d=", 1),
		"link - --base https://example.org/bridges/#old")
	contains(t, moved, "https://example.org/bridges/#/design?", "open=deck")
	contains(t, execute("", "show", link[:len(link)-20]).err, "cut off")
}

func TestSchemaDescribesTheFile(t *testing.T) {
	schema := decode[struct{ Properties struct{ Beam *struct{} } }](t, succeed(t, "", "schema"))
	if schema.Properties.Beam == nil {
		t.Error("the schema has no beam")
	}
}
