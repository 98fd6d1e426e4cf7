package pagebuild

import (
	"bytes"
	"encoding/binary"
	"testing"
)

// oneFunction is a table with a stack table at 1, a table of lines at 7 and a data table at 10.
// Its table of unsafe points has the same bytes as that of lines.
func oneFunction(files, lines string, lineTable, line uint32) []byte {
	words := func(values ...uint32) (out []byte) {
		for _, v := range values {
			out = binary.LittleEndian.AppendUint32(out, v)
		}
		return out
	}
	return bytes.Join([][]byte{
		[]byte("before" + tableMagic), words(1, 0, 1, 0, 0, 0, 72, 0, 76, 0, 76, 0, 80, 0, 93, 0),
		[]byte("main" + files),
		[]byte("\x00" + "\x00\x81\x01\x10\x02\x00" + lines + "\x02\x05\x00"),
		words(7, 8), words(7, 0, 0, 0, 1, lineTable, lineTable, 2, line, line, 0, lineTable, 10),
	}, nil)
}

func TestWithoutLines(t *testing.T) {
	table := oneFunction("a.go", "\x54\x03\x00", 7, 42)
	got, err := withoutLines(table)
	must(t, err)
	if want := oneFunction("\x00\x00\x00\x00", "\x00\x00\x00", 0, 0); !bytes.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
	if _, err := withoutLines(table[:len(table)-2]); err == nil {
		t.Error("a table that is cut off was accepted")
	}
}
