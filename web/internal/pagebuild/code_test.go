package pagebuild

import "testing"

// More pieces of a function, encoded by the specification.
const (
	stackPointer = "\x20\x01"
	copyPointer  = "\x23\x00\x21\x01"
	load, store  = "\x29\x03", "\x37\x03" // of an i64; the offset follows
	callFirst    = "\x10\x00"
	returnsOne   = end + "\x41\x01" + end
)

// rewritten gives the locals and the code of a module's first function after a step.
func rewritten(t *testing.T, encoded string, step func(*function)) string {
	t.Helper()
	f, err := readFunction([]byte(encoded))
	must(t, err)
	step(&f)
	return string(f.encode())
}

// checkRewriting takes an empty want for code that must stay as it is.
func checkRewriting(t *testing.T, step func(*function), cases map[string]struct{ from, want string }) {
	t.Helper()
	for name, c := range cases {
		if c.want == "" {
			c.want = c.from
		}
		if got := rewritten(t, c.from, step); got != c.want {
			t.Errorf("%s:\ngot  %q\nwant %q", name, got, c.want)
		}
	}
}

func TestOffsetsFoldIntoTheirOwnAccess(t *testing.T) {
	plus := func(constant string) string { return stackPointer + "\xad\x42" + constant + "\x7c\xa7" }
	body := func(code string) string { return "\x00" + code + end }
	checkRewriting(t, foldOffsets, map[string]struct{ from, want string }{
		"a load":       {body(plus("\x10") + load + "\x78"), body(stackPointer + load + "\x88\x01")},
		"a signed 100": {body(plus("\xe4\x00") + load + "\x00"), body(stackPointer + load + "\x64")},
		"a store of a load": {
			body(plus("\x10") + plus("\x20") + load + "\x01" + store + "\x02"),
			body(stackPointer + stackPointer + load + "\x21" + store + "\x12"),
		},
		"a store of a sum": {
			body(plus("\x10") + "\x20\x02\x42\x01\x7c" + store + "\x00"),
			body(stackPointer + "\x20\x02\x42\x01\x7c" + store + "\x10"),
		},
		"a negative constant":      {from: body(plus("\x78") + load + "\x10")},
		"an address that is kept":  {from: body(plus("\x10") + "\x22\x02" + load + "\x00")},
		"an address that is saved": {from: body(stackPointer + plus("\x10") + "\x36\x02\x00")},
		"across a call":            {from: body(plus("\x10") + callFirst + store + "\x00")},
		"an offset that overflows": {from: body(plus("\x10") + load + "\xff\xff\xff\xff\x07")},
	})
}

func TestReturnAddressesShareTheirBase(t *testing.T) {
	const (
		locals, withBase = "\x02\x01\x7f\x01\x7c", "\x03\x01\x7f\x01\x7e\x01\x7c"
		setBase          = "\x42\x80\x80\x80\x80\x01\x21\x02" // 0x1000_0000
		place70          = "\x42\xc6\x80\x80\x80\x01"
		nextFunction     = "\x42\x80\x80\x84\x80\x01"
	)
	checkRewriting(t, shareReturnBase, map[string]struct{ from, want string }{
		"later locals move up": {
			locals + copyPointer + "\x20\x00\x20\x02\x22\x02\x21\x02" + place70 + nextFunction + end,
			withBase + setBase + copyPointer + "\x20\x00\x20\x03\x22\x03\x21\x03" + "\x20\x02\x42\xc6\x00\x7c" +
				nextFunction + end,
		},
		"no call":        {from: locals + copyPointer + "\x20\x02" + nextFunction + end},
		"two parameters": {from: locals + "\x23\x00\x21\x02" + place70 + end},
	})
}

func TestBranchesOutOfTheFunctionReturnInPlace(t *testing.T) {
	const out0, out1, returnIf = "\x0d\x00", "\x0d\x01", when + "\x41\x01\x0f" + end
	checkRewriting(t, returnInPlace, map[string]struct{ from, want string }{
		"from any depth": {
			"\x00" + block + block + out1 + out0 + end + out0 + returnsOne,
			"\x00" + block + block + returnIf + out0 + end + returnIf + returnsOne,
		},
		"to a return of 0":      {from: "\x00" + block + out0 + end + "\x41\x00" + end},
		"to more code":          {from: "\x00" + block + out0 + end + callFirst + block + returnsOne},
		"round an outside loop": {from: "\x00" + loop + out0 + returnsOne},
	})
}
