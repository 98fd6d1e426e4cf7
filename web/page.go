package web

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"

	"github.com/spanwise/spanwise/web/internal/pagebuild"
)

// Page is a built page, held in memory.
type Page struct {
	files  map[string]file
	policy string // on content security
}

type file struct {
	stored      []byte
	gzipped     bool
	fingerprint string // of stored, by which the page asks for the file

	brotli    []byte // nil if the build made no such copy
	brotliTag string // its own, since the same content may be compressed more or less hard
}

// Load reads the folder that a page build wrote.
func Load(built fs.FS) (*Page, error) {
	p := &Page{files: map[string]file{}}
	err := fs.WalkDir(built, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		if strings.HasSuffix(path, pagebuild.BrotliSuffix) { // read with its gzipped twin
			return nil
		}
		p.files[strings.TrimSuffix(path, pagebuild.GzipSuffix)], err = readFile(built, path)
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("reading the built page: %w", err)
	}
	for _, name := range []string{pagebuild.Index, pagebuild.Wasm} {
		if _, ok := p.files[name]; !ok {
			return nil, fmt.Errorf("the built page has no %s", name)
		}
	}
	index, err := p.files[pagebuild.Index].plain()
	if err != nil {
		return nil, fmt.Errorf("the built page's %s is damaged: %w", pagebuild.Index, err)
	}
	p.policy = pagebuild.IndexPolicy(string(index))
	return p, nil
}

func readFile(built fs.FS, path string) (file, error) {
	stored, err := fs.ReadFile(built, path)
	name, gzipped := strings.CutSuffix(path, pagebuild.GzipSuffix)
	f := file{stored: stored, gzipped: gzipped, fingerprint: pagebuild.Fingerprint(stored)}
	if err != nil || !gzipped {
		return f, err
	}
	brotli, err := fs.ReadFile(built, name+pagebuild.BrotliSuffix)
	if errors.Is(err, fs.ErrNotExist) {
		return f, nil
	}
	f.brotli, f.brotliTag = brotli, pagebuild.Fingerprint(brotli)
	return f, err
}

// encodings are those that a gzipped file can be sent in, the smallest first.
func (f file) encodings() []encoding {
	if f.brotli == nil {
		return []encoding{inGzip, unencoded}
	}
	return []encoding{inBrotli, inGzip, unencoded}
}

// in gives the file in one of its encodings, and a tag that no other body has.
func (f file) in(e encoding) (body []byte, tag string, err error) {
	switch e {
	case inBrotli:
		return f.brotli, f.brotliTag + "-br", nil
	case inGzip:
		return f.stored, f.fingerprint + "-gzip", nil
	}
	body, err = f.plain()
	return body, f.fingerprint, err
}

func (f file) plain() ([]byte, error) {
	if !f.gzipped {
		return f.stored, nil
	}
	r, err := gzip.NewReader(bytes.NewReader(f.stored))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(r)
}
