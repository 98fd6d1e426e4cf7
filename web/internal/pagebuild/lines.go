package pagebuild

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// The layout of Go's table of functions since Go 1.20: pcHeader and _func in package runtime.
const (
	tableMagic = "\xf1\xff\xff\xff\x00\x00\x01\x08"

	headerFunctionCount = 8
	headerUnits         = 40 // the files of each compilation unit, followed by the files' names
	headerPCTables      = 56
	headerFunctions     = 64

	funcStackTable  = 16
	funcFileTable   = 20 // followed by the table of lines
	funcDataCount   = 28
	funcUnitAndLine = 32
	funcDataTables  = 44

	// The first of a function's data tables says where a signal may interrupt it, and wasm has no signals.
	unsafePointTable = 0
)

// withoutLines gives the data with source files and line numbers zeroed, which the runtime reads as unknown. Only
// stack traces use them, and those still name their functions. The unsafe points go too.
// Data that holds no such table is given back as it is.
func withoutLines(data []byte) ([]byte, error) {
	start := bytes.Index(data, []byte(tableMagic))
	if start < 0 {
		return data, nil
	}
	out := slices.Clone(data)
	t := &functionTable{old: data[start:], new: out[start:]}
	units, functions := t.word(headerUnits), t.word(headerFunctions)
	t.zero(units, functions)
	for i := 0; i < t.word(headerFunctionCount) && t.err == nil; i++ {
		entry, function := t.word(functions+8*i), functions+t.word(functions+8*i+4)
		if t.word(function) != entry {
			return nil, errWasmLayout
		}
		t.keep(t.word(function + funcStackTable))
		for k := 0; k < t.word(function+funcDataCount) && t.err == nil; k++ {
			if at := function + funcDataTables + 4*k; k == unsafePointTable {
				t.zero(at, at+4)
			} else {
				t.keep(t.word(at))
			}
		}
		t.zero(function+funcFileTable, function+funcFileTable+8)
		t.zero(function+funcUnitAndLine, function+funcUnitAndLine+8)
	}
	return out, t.err
}

// functionTable reads the old bytes and writes the new ones, and notes any offset outside them.
type functionTable struct {
	old, new []byte
	err      error
}

func (t *functionTable) holds(from, to int) bool {
	if from > to || to > len(t.old) {
		t.err = errWasmLayout
	}
	return t.err == nil
}

func (t *functionTable) word(at int) int {
	if !t.holds(at, at+4) {
		return 0
	}
	return int(binary.LittleEndian.Uint32(t.old[at:]))
}

func (t *functionTable) zero(from, to int) {
	if t.holds(from, to) {
		clear(t.new[from:to])
	}
}

// keep restores one table of values by program counter: pairs of varints, ended by a zero after the first pair.
func (t *functionTable) keep(offset int) {
	from, limit := t.word(headerPCTables)+offset, t.word(headerFunctions)
	if offset == 0 || !t.holds(from, limit) {
		return
	}
	at := from
	for varints := 0; at < limit && (varints == 0 || varints%2 == 1 || t.old[at] != 0); varints++ {
		_, size := binary.Uvarint(t.old[at:limit])
		if size <= 0 {
			t.err = errWasmLayout
			return
		}
		at += size
	}
	copy(t.new[from:at], t.old[from:at])
}
