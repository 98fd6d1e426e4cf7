package pagebuild

import (
	"encoding/binary"
	"math"
)

// foldOffsets shortens the way to most places in a function's frame. Go widens the stack pointer, adds to it and
// narrows it again, where the load or store could add the same by itself:
//
//	i64.extend_i32_u  i64.const 16  i64.add  i32.wrap_i64  …  i64.store offset=0   becomes   …  i64.store offset=16
//
// The two differ only for a sum past 4 GB, which then traps where it wrapped round.
func foldOffsets(f *function) {
	const length = 4 // of the instructions that go
	out := make([]instruction, 0, len(f.code))
	for at := 0; at < len(f.code); at++ {
		if added, ok := widenedSum(f.code[at:]); ok && addToAccess(f.code[at+length:], added) {
			at += length
		}
		out = append(out, f.code[at])
	}
	f.code = out
}

// widenedSum reads the four instructions, and gives the constant if it is not negative.
func widenedSum(code []instruction) (added int, ok bool) {
	if !startsWith(code, instruction{opExtendUnsigned}) || len(code) < 2 ||
		!startsWith(code[2:], instruction{opI64Add}, instruction{opWrap}) {
		return 0, false
	}
	return code[1].constant(opI64Const)
}

// addToAccess raises the offset of the load or store whose address is on top of the stack as the code starts.
// It changes nothing unless it can follow the stack all the way there.
func addToAccess(code []instruction, added int) bool {
	above := 0 // values on the stack above the address
	for at, i := range code {
		takes, leaves, known := i.stackEffect()
		if !known {
			return false
		}
		if takes <= above {
			above += leaves - takes
			continue
		}
		if isAccess := opFirstLoad <= i.op() && i.op() <= opLastStore; !isAccess || takes != above+1 {
			return false
		}
		operands := i.operands()
		alignment, offset := operands.next(), operands.number()
		if operands.err != nil || offset > math.MaxInt32-added {
			return false
		}
		code[at] = binary.AppendUvarint(instruction{i.op(), alignment}, uint64(offset+added))
		return true
	}
	return false
}

// stackEffect is known for the instructions that Go commonly puts between an address and its store.
func (i instruction) stackEffect() (takes, leaves int, known bool) {
	switch op := i.op(); {
	case op == opLocalGet, op == opGlobalGet, opI32Const <= op && op <= opF64Const:
		return 0, 1, true
	case op == opLocalTee, op == opWrap, op == opExtendUnsigned, opFirstLoad <= op && op < opFirstStore:
		return 1, 1, true
	case opI64Add <= op && op <= opI64Mul, opF64Add <= op && op <= opF64Div:
		return 2, 1, true
	case opFirstStore <= op && op <= opLastStore:
		return 2, 0, true
	}
	return 0, 0, false
}
