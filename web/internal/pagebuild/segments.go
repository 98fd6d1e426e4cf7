package pagebuild

import (
	"bytes"
	"encoding/binary"
	"slices"
)

const (
	// No table that is rewritten has a longer run of zeros, so joining over these puts each in one segment.
	longestInTable = 4096
	// A longer run of zeros is left out, since the browser reads through all that is sent at every start.
	longestSent = 255
)

// dataSegment is bytes that are put in memory at start.
type dataSegment struct {
	address int
	data    []byte
}

func (s dataSegment) end() int { return s.address + len(s.data) }

// compactData rewrites a data section as longer segments, without what the page never reads. The Go linker starts a
// new segment after every few zeros, and their tens of thousands of addresses do not compress, as zeros do.
func compactData(section []byte) ([]byte, error) {
	segments, err := readSegments(section)
	if err != nil {
		return nil, err
	}
	var compact []dataSegment
	for _, s := range joinNear(segments) {
		if s.data, err = withoutLines(withoutSpareBuckets(s.data)); err != nil {
			return nil, err
		}
		compact = append(compact, s.splitAtZeros()...)
	}
	return encodeSegments(compact), nil
}

// readSegments reads a data section, and puts its segments in order of address.
func readSegments(section []byte) ([]dataSegment, error) {
	r := &wasmReader{rest: section}
	var segments []dataSegment
	for n := r.number(); n > 0 && r.err == nil; n-- {
		r.expect(0, opI32Const)
		address := r.number() // signed, but a positive one reads the same
		r.expect(opEnd)
		segments = append(segments, dataSegment{address, r.take(r.number())})
	}
	slices.SortFunc(segments, func(a, b dataSegment) int { return a.address - b.address })
	for i := 1; i < len(segments); i++ {
		if segments[i].address < segments[i-1].end() {
			r.fail()
		}
	}
	return segments, r.err
}

func joinNear(segments []dataSegment) (joined []dataSegment) {
	for _, s := range segments {
		if len(joined) == 0 || s.address-joined[len(joined)-1].end() > longestInTable {
			joined = append(joined, dataSegment{address: s.address})
		}
		last := &joined[len(joined)-1]
		last.data = append(append(last.data, make([]byte, s.address-last.end())...), s.data...)
	}
	return joined
}

func (s dataSegment) splitAtZeros() (parts []dataSegment) {
	gap := make([]byte, longestSent+1)
	for len(s.data) > 0 {
		part, rest, _ := bytes.Cut(s.data, gap)
		if len(part) > 0 {
			parts = append(parts, dataSegment{s.address, part})
		}
		rest = bytes.TrimLeft(rest, "\x00")
		s = dataSegment{s.end() - len(rest), rest}
	}
	return parts
}

func encodeSegments(segments []dataSegment) []byte {
	out := binary.AppendUvarint(nil, uint64(len(segments)))
	for _, s := range segments {
		out = appendSigned(append(out, 0, opI32Const), s.address)
		out = appendSized(append(out, opEnd), s.data)
	}
	return out
}
