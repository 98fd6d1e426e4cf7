package pagebuild

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

// From the WebAssembly Core Specification, "Binary Format".
const (
	wasmHeaderSize = 8
	codeSection    = 10
	dataSection    = 11
)

var errWasmLayout = errors.New("the wasm is not laid out as the Go linker is known to write it")

// Tighten rewrites a module from the Go linker so that it is smaller and starts sooner, and computes the same.
func Tighten(module []byte) ([]byte, error) {
	r := &wasmReader{rest: module}
	out := slices.Clone(r.take(wasmHeaderSize))
	for len(r.rest) > 0 {
		id := r.next()
		content := r.take(r.number())
		var err error
		switch id {
		case codeSection:
			content, err = rewriteCode(content, shortenJumps, foldOffsets, shareReturnBase, returnInPlace)
		case dataSection:
			content, err = compactData(content)
		}
		if err != nil {
			return nil, err
		}
		out = appendSized(append(out, id), content)
	}
	return out, r.err
}

func appendSized(out, content []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(content))), content...)
}

// wasmReader reads to the first fault, and gives zeros after it.
type wasmReader struct {
	rest []byte
	err  error
}

func (r *wasmReader) fail() { r.rest, r.err = nil, errWasmLayout }

func (r *wasmReader) take(n int) (taken []byte) {
	if n > len(r.rest) {
		r.fail()
		return nil
	}
	taken, r.rest = r.rest[:n], r.rest[n:]
	return taken
}

func (r *wasmReader) next() byte {
	if taken := r.take(1); taken != nil {
		return taken[0]
	}
	return 0
}

func (r *wasmReader) expect(want ...byte) {
	if !bytes.Equal(r.take(len(want)), want) {
		r.fail()
	}
}

func (r *wasmReader) number() int {
	n, size := binary.Uvarint(r.rest)
	if size <= 0 || n >= 1<<31 {
		r.fail()
		return 0
	}
	r.rest = r.rest[size:]
	return int(n)
}
