package pagebuild

import (
	"encoding/binary"
	"slices"
)

// function is one entry of the code section.
type function struct {
	index  int // among those that the module defines
	locals []localGroup
	code   []instruction
}

// localGroup declares some locals of one type. They are numbered after the function's parameters.
type localGroup struct {
	count     int
	valueType byte
}

// rewriteCode gives a code section in which every function has been through the steps, in order.
func rewriteCode(section []byte, steps ...func(*function)) ([]byte, error) {
	r := &wasmReader{rest: section}
	count := r.number()
	out := binary.AppendUvarint(nil, uint64(count))
	for index := 0; index < count && r.err == nil; index++ {
		f, err := readFunction(r.take(r.number()))
		if err != nil {
			return nil, err
		}
		f.index = index
		for _, step := range steps {
			step(&f)
		}
		out = appendSized(out, f.encode())
	}
	return out, r.err
}

func readFunction(encoded []byte) (f function, err error) {
	r := &wasmReader{rest: encoded}
	for groups := r.number(); groups > 0 && r.err == nil; groups-- {
		f.locals = append(f.locals, localGroup{count: r.number(), valueType: r.next()})
	}
	f.code = make([]instruction, 0, len(encoded)/2)
	for len(r.rest) > 0 {
		f.code = append(f.code, r.instruction())
	}
	return f, r.err
}

func (f *function) encode() []byte {
	out := binary.AppendUvarint(nil, uint64(len(f.locals)))
	for _, group := range f.locals {
		out = append(binary.AppendUvarint(out, uint64(group.count)), group.valueType)
	}
	for _, i := range f.code {
		out = append(out, i...)
	}
	return out
}

// startsWith reports whether the code opens with just these instructions.
func startsWith(code []instruction, opening ...instruction) bool {
	return len(code) >= len(opening) && slices.EqualFunc(code[:len(opening)], opening, slices.Equal)
}
