package pagebuild

import (
	"strings"
	"testing"
	"testing/fstest"
)

func TestManualLinksStayInThePage(t *testing.T) {
	sources := fstest.MapFS{
		"docs/using.md":        {Data: []byte("# Using\n")},
		"docs/method/beams.md": {Data: []byte("See [using](../using.md#links).\n")},
	}
	if html, err := manualPage(sources, "docs/method/beams.md"); err != nil ||
		!strings.Contains(html, `href="#/manual/using?at=links"`) {
		t.Errorf("got %s, %v", html, err)
	}
	delete(sources, "docs/using.md")
	if _, err := manualScript(sources); err == nil {
		t.Error("a broken link was let through")
	}
}
