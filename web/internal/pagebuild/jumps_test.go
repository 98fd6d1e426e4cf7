package pagebuild

import "testing"

// Pieces of a function, encoded by the specification.
const (
	block, loop, when, end = "\x02\x40", "\x03\x40", "\x04\x40", "\x0b"

	condition = "\x20\x01"
	// Local 0 picks part A for 0, B for 1 and 2, and C for more. The loop is then 2 deep from A, 1 from B and 0 from C.
	opening = "\x23\x00\x21\x01" + loop + block + block + block + "\x20\x00" + "\x0e\x03\x00\x01\x01\x02" + end
)

func br(depth byte) string { return string([]byte{0x0c, depth}) }

func goTo(value, loopDepth byte) string { return string([]byte{0x41, value, 0x21, 0}) + br(loopDepth) }

// sectionOf is a code section of one function, with one local and these three parts.
func sectionOf(a, b, c string) string {
	function := "\x01\x01\x7f" + opening + a + end + b + end + c + end + "\x00" + end
	return string([]byte{1, byte(len(function))}) + function
}

func TestForwardJumpsBecomeBranches(t *testing.T) {
	// Its operands read as "end" and as a jump to anything that does not know their length.
	const constant = "\x44\x0b\x41\x03\x21\x00\x0c\x02\x0b\x1a"
	const parked = "\x21\x00\x41\x00\x20\x00\x11\x00\x00"
	for name, c := range map[string]struct{ from, want string }{
		"to the next part": {sectionOf(goTo(2, 2), "", ""), sectionOf(br(0), "", "")},
		"past the table":   {sectionOf(goTo(9, 2), goTo(3, 1), ""), sectionOf(br(1), br(0), "")},
		"on a condition": {
			sectionOf(condition+when+goTo(3, 3)+end, "", ""), sectionOf(condition+"\x0d\x01", "", ""),
		},
		"after a constant":   {sectionOf(constant+goTo(3, 2), "", ""), sectionOf(constant+br(1), "", "")},
		"beside a call":      {sectionOf(goTo(3, 2), parked, ""), sectionOf(br(1), parked, "")},
		"beside a jump back": {sectionOf(goTo(1, 2), goTo(1, 1), goTo(0, 0)), sectionOf(br(0), goTo(1, 1), goTo(0, 0))},
	} {
		got, err := rewriteCode([]byte(c.from), shortenJumps)
		must(t, err)
		if string(got) != c.want {
			t.Errorf("%s:\ngot  %q\nwant %q", name, got, c.want)
		}
	}
}

func TestJumpsThatMustStay(t *testing.T) {
	for name, section := range map[string]string{
		"back from a block as deep as its target was": sectionOf("", "", block+block+goTo(1, 2)+end+end),
		"where local 0 is read":                       sectionOf(goTo(3, 2), "", "\x20\x00\x1a"),
		"where the loop is entered without a target":  sectionOf(goTo(3, 2), "", "\x01\x01"+br(0)),
		"where a second table could enter the loop":   sectionOf(goTo(3, 2), "", condition+"\x0e\x00\x00"),
		"to a negative target":                        sectionOf(goTo(0x7f, 2), "", ""),
		"out of an if alone":                          sectionOf(condition+when+br(0)+end, "", ""),
	} {
		got, err := rewriteCode([]byte(section), shortenJumps)
		must(t, err)
		if string(got) != section {
			t.Errorf("%s:\ngot  %q\nwant %q", name, got, section)
		}
	}
}

func TestUnknownInstructionIsRefused(t *testing.T) {
	if _, err := rewriteCode([]byte(sectionOf("\xfd\x0c", "", ""))); err == nil {
		t.Error("a vector instruction, whose length is not known, was accepted")
	}
}
