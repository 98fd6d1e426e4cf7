package pagebuild

import "slices"

// Go's code for a call holds two numbers that differ from each call to the next, and so compress badly: the address to
// return to, and the depth of the branch that leaves the function when its goroutine gives way.

// A return address is (firstFunctionNumber + the function's index) << placeBits, plus a place in the function.
const (
	firstFunctionNumber = 0x1000
	placeBits           = 16
)

// shareReturnBase keeps the function's own part of its return addresses in a new local, and adds each place to that.
// Any constant in that range keeps its value, whether it is an address or not.
func shareReturnBase(f *function) {
	// It has the same number in every function, so that their calls read alike: after the one parameter, and the copy
	// of the stack pointer. The few functions that start otherwise are left alone.
	const baseLocal = 2
	if !startsWith(f.code, instruction{opGlobalGet, 0}, instruction{opLocalSet, 1}) ||
		len(f.locals) == 0 || f.locals[0] != (localGroup{1, typeI32}) {
		return
	}
	base := (firstFunctionNumber + f.index) << placeBits
	out := append(make([]instruction, 0, 2*len(f.code)), i64Constant(base), withOperand(opLocalSet, baseLocal))
	used := false
	for _, i := range f.code {
		if value, ok := i.constant(opI64Const); ok && value>>placeBits == base>>placeBits {
			out = append(out, withOperand(opLocalGet, baseLocal), i64Constant(value-base))
			i, used = instruction{opI64Add}, true
		} else if opLocalGet <= i.op() && i.op() <= opLocalTee {
			if local := i.operands().number(); local >= baseLocal {
				i = withOperand(i.op(), local+1)
			}
		}
		out = append(out, i)
	}
	if used {
		f.code, f.locals = out, slices.Insert(f.locals, 1, localGroup{1, typeI64})
	}
}

// returnInPlace turns each branch to the "return 1" that ends a function into such a return.
func returnInPlace(f *function) {
	one := instruction{opI32Const, 1}
	if !startsWith(f.code[max(0, len(f.code)-3):], instruction{opEnd}, one, instruction{opEnd}) {
		return
	}
	out := make([]instruction, 0, 2*len(f.code))
	open := 0
	for at, i := range f.code {
		switch op := i.op(); {
		case open == 0 && (op == opLoop || op == opIf):
			return
		case op == opBlock, op == opLoop, op == opIf:
			open++
		case op == opEnd:
			if open--; open == 0 && at != len(f.code)-3 { // the outermost block is followed by something else
				return
			}
		case op == opBrIf && i.operands().number() == open-1:
			out = append(out, instruction{opIf, emptyBlock}, one, instruction{opReturn})
			i = instruction{opEnd}
		}
		out = append(out, i)
	}
	f.code = out
}
