package pagebuild

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"

	"github.com/andybalholm/brotli"
)

// What follows the name of a compressed file.
const (
	GzipSuffix   = ".gz"
	BrotliSuffix = ".br"
)

// WasmLimit is the most bytes that the wasm should take in Brotli, in the [Smallest] build.
const WasmLimit = 2_800_000

// Compression is how hard a build compresses.
type Compression int

const (
	// Smallest is for what is released. Brotli takes a minute or more over a wasm that has changed.
	Smallest Compression = iota
	// Moderate is for a user who waits for the page. Brotli takes seconds, and gives a sixth more bytes.
	Moderate
	// Quick is for tests and trying out: a fast gzip, and no Brotli.
	Quick
)

func (c Compression) gzip(plain []byte) ([]byte, error) {
	level := gzip.BestCompression
	if c == Quick {
		level = gzip.BestSpeed
	}
	var packed bytes.Buffer
	w, err := gzip.NewWriterLevel(&packed, level)
	if err != nil {
		return nil, err
	}
	_, err = w.Write(plain)
	err = errors.Join(err, w.Close())
	return packed.Bytes(), err
}

// brotli gives a file in Brotli, or nil in a quick build. It keeps the result for the next build of the same content.
func (o Options) brotli(name string, plain []byte) ([]byte, error) {
	quality := brotli.BestCompression
	switch o.Compression {
	case Quick:
		return nil, nil
	case Moderate:
		quality = 9 // the last before the search for the best matches
	}
	kept := filepath.Join(o.Root, "static", "build", fmt.Sprint("brotli-", quality), path.Base(name)+BrotliSuffix)
	if packed, err := os.ReadFile(kept); err == nil && unpacksTo(packed, plain) {
		return packed, nil
	}
	if name == Wasm && o.Compression == Smallest {
		fmt.Fprintln(o.Log, "Compressing the wasm with Brotli, which takes a minute or two")
	}
	const widestWindow = 24 // bits, the most that browsers read
	var packed bytes.Buffer
	w := brotli.NewWriterOptions(&packed, brotli.WriterOptions{Quality: quality, LGWin: widestWindow})
	_, err := w.Write(plain)
	if err := errors.Join(err, w.Close()); err != nil {
		return nil, err
	}
	if !unpacksTo(packed.Bytes(), plain) {
		return nil, fmt.Errorf("%s does not come back whole from Brotli", name)
	}
	if err := os.MkdirAll(filepath.Dir(kept), 0o755); err != nil {
		return nil, err
	}
	return packed.Bytes(), os.WriteFile(kept, packed.Bytes(), 0o644)
}

func unpacksTo(packed, plain []byte) bool {
	unpacked, err := io.ReadAll(brotli.NewReader(bytes.NewReader(packed)))
	return err == nil && len(packed) > 0 && bytes.Equal(unpacked, plain)
}
