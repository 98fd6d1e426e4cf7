package web

import (
	"bytes"
	"compress/gzip"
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
	fingerprint string
}

// Load reads the folder that a page build wrote.
func Load(built fs.FS) (*Page, error) {
	p := &Page{files: map[string]file{}}
	err := fs.WalkDir(built, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		stored, err := fs.ReadFile(built, path)
		name, gzipped := strings.CutSuffix(path, ".gz")
		p.files[name] = file{stored, gzipped, pagebuild.Fingerprint(stored)}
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
