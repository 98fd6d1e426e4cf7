package pagebuild

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/andybalholm/brotli"
)

func TestBrotliIsKeptOnlyForTheSameContent(t *testing.T) {
	var log strings.Builder
	o := Options{Root: t.TempDir(), Log: &log}
	compress := func(text string, wantWork bool) {
		t.Helper()
		log.Reset()
		packed, err := o.brotli(Wasm, []byte(text))
		must(t, err)
		plain, err := io.ReadAll(brotli.NewReader(bytes.NewReader(packed)))
		if worked := log.Len() > 0; err != nil || string(plain) != text || worked != wantWork {
			t.Errorf("%q came back as %q (%v), and the build said %q", text, plain, err, &log)
		}
	}
	compress("one build", true)
	compress("one build", false)
	compress("the next build", true)
	must(t, os.Truncate(filepath.Join(o.Root, "static", "build", "brotli-11", "app.wasm.br"), 8))
	compress("the next build", true)
}

func TestOnlyAQuickBuildLacksBrotli(t *testing.T) {
	for compression, want := range map[Compression]string{
		Smallest: "a.js.br a.js.gz b.png", Moderate: "a.js.br a.js.gz b.png", Quick: "a.js.gz b.png",
	} {
		root := t.TempDir()
		b := builder{Options: Options{Root: root, Out: filepath.Join(root, "site"), Compression: compression}}
		b.add("a.js", []byte("script"))
		b.add("b.png", []byte("picture"))
		must(t, b.err)
		must(t, b.write())
		entries, err := os.ReadDir(b.Out)
		must(t, err)
		var names []string
		for _, entry := range entries {
			names = append(names, entry.Name())
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("compression %d wrote %s, want %s", compression, got, want)
		}
	}
}
