package web

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/andybalholm/brotli"

	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// sample is a page in small.
var sample = map[string]string{
	pagebuild.Index: "<head><!-- assets --><script src=boot.js></script><!-- /assets " +
		"--></head><body><div></div></body>",
	pagebuild.Worker:       "worker",
	pagebuild.Notices:      "notices",
	pagebuild.Wasm:         "\x00asm",
	pagebuild.Boot:         "boot()",
	pagebuild.Charts:       `chart("</script><!--")`,
	pagebuild.Scripts:      "",
	pagebuild.Styles:       "p {}",
	pagebuild.Icon:         "<svg/>",
	"manifest.webmanifest": "{}",
}

func sampleFiles(t *testing.T, dir string) fstest.MapFS {
	t.Helper()
	files := fstest.MapFS{dir + "web/icon-192.png": {Data: []byte("picture")}}
	for name, text := range sample {
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		_, err := io.WriteString(w, text)
		must(t, errors.Join(err, w.Close()))
		files[dir+name+".gz"] = &fstest.MapFile{Data: packed.Bytes()}
		files[dir+name+".br"] = &fstest.MapFile{Data: brotliOf(t, text)}
	}
	return files
}

func brotliOf(t *testing.T, text string) []byte {
	t.Helper()
	var packed bytes.Buffer
	w := brotli.NewWriter(&packed)
	_, err := io.WriteString(w, text)
	must(t, errors.Join(err, w.Close()))
	return packed.Bytes()
}

// quickPage is the sample as a quick build leaves it, without Brotli.
func quickPage(t *testing.T) *Page {
	t.Helper()
	files := sampleFiles(t, "")
	for name := range sample {
		delete(files, name+".br")
	}
	page, err := Load(files)
	must(t, err)
	return page
}

func samplePage(t *testing.T) *Page {
	t.Helper()
	page, err := Load(sampleFiles(t, ""))
	must(t, err)
	return page
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("error %v, want one with %q", err, text)
	}
}

func TestLoadRefusesHalfAPage(t *testing.T) {
	files := sampleFiles(t, "")
	delete(files, pagebuild.Wasm+".gz")
	_, err := Load(files)
	wantError(t, err, "no web/app.wasm")
}
