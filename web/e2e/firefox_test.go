package e2e

import (
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"testing"

	bt "github.com/spanwise/spanwise/web/internal/browsertest"
)

func TestFirefox(t *testing.T) {
	server := httptest.NewServer(bt.Built(t))
	defer server.Close()
	f := bt.StartFirefox(t)
	visitAndEdit := func(address string) {
		f.Visit(address + crossingSimple)
		f.WaitText("#peaks", peakOf26m)
		f.WaitUntil(`document.querySelector("` + firstChart + `")`)
		f.Type(firstSpan, "30")
		f.WaitText("#peaks", peakOf30m)
	}

	visitAndEdit(server.URL + "/")
	f.WaitUntil(workerReady)
	server.Close()
	f.Reload()
	f.WaitText("#peaks", peakOf30m)

	html, err := bt.Built(t).SingleFile("")
	noError(t, err)
	name := filepath.Join(t.TempDir(), "spanwise.html")
	noError(t, os.WriteFile(name, html, 0o644))
	visitAndEdit((&url.URL{Scheme: "file", Path: filepath.ToSlash(name)}).String())
}
