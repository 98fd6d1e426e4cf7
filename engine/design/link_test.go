package design

import (
	"net/url"
	"reflect"
	"strings"
	"testing"
)

func overpassLink(t *testing.T) string {
	return Link{
		View: "crossing", State: url.Values{"section": {"12.5"}}, Document: mustRead(t, overpass),
	}.URL("https://example.org/spanwise/#/old")
}

func TestLinkRoundTrip(t *testing.T) {
	text := overpassLink(t)
	for _, sent := range []string{
		text, "<" + text[:80] + "\r\n" + text[80:] + ">.", strings.ReplaceAll(text, "&", "&amp;"),
	} {
		link, err := ParseLink(sent)
		if err != nil || !IsLink(sent) || link.View != "crossing" || link.State.Encode() != "section=12.5" {
			t.Fatalf("%s: got %+v, %v", sent, link, err)
		}
		if !reflect.DeepEqual(values(t, link.Document), values(t, mustRead(t, overpass))) {
			t.Errorf("got\n%s", link.Document.YAML())
		}
	}
}

func TestEveryCutIsNoticed(t *testing.T) {
	text := overpassLink(t)
	for end := strings.Index(text, "?v") + 2; end < len(text); end++ {
		if _, err := ParseLink(text[:end]); err == nil || !strings.Contains(err.Error(), "cut off") {
			t.Errorf("cut at %d of %d: got %v", end, len(text), err)
		}
	}
}

func TestLinkLimits(t *testing.T) {
	for text, cause := range map[string]string{
		"#/crossing?v=1&d=" + pack(strings.Repeat(" ", 3*MaxBytes)): "limit of 1 MB",
		"#/crossing?v=7&d=abc": "version “7”",
	} {
		if _, err := ParseLink(text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("got %v, want %q", err, cause)
		}
	}
}

func TestExamplesHaveShortLinks(t *testing.T) {
	for _, name := range ExampleNames() {
		doc, _ := Example(name)
		if n := len(Link{View: "design", Document: doc}.URL("https://example.org/spanwise/")); n >= 2000 {
			t.Errorf("the link of %s has %d characters", name, n)
		}
	}
}

func FuzzParseLink(f *testing.F) {
	f.Add("#/crossing?v=1&d=" + pack(overpass))
	f.Add("#/learn/2?%&x=%zz")
	f.Fuzz(func(t *testing.T, text string) {
		link, err := ParseLink(text)
		if err != nil || !link.HasDesign() {
			return
		}
		if again, err := ParseLink(Link{Document: link.Document}.URL("")); err != nil ||
			again.Document.root.flow() != link.Document.root.flow() {
			t.Errorf("sharing again changed the design: %v", err)
		}
	})
}
