package pagebuild

import "encoding/binary"

// Opcodes, from the WebAssembly Core Specification, "Binary Format: Instructions".
const (
	opUnreachable    = 0x00
	opNop            = 0x01
	opBlock          = 0x02
	opLoop           = 0x03
	opIf             = 0x04
	opElse           = 0x05
	opEnd            = 0x0b
	opBr             = 0x0c
	opBrIf           = 0x0d
	opBrTable        = 0x0e
	opReturn         = 0x0f
	opCall           = 0x10
	opCallIndirect   = 0x11
	opDrop           = 0x1a
	opSelect         = 0x1b
	opLocalGet       = 0x20
	opLocalSet       = 0x21
	opLocalTee       = 0x22
	opGlobalGet      = 0x23
	opGlobalSet      = 0x24
	opFirstLoad      = 0x28
	opFirstStore     = 0x36
	opLastStore      = 0x3e
	opMemorySize     = 0x3f
	opMemoryGrow     = 0x40
	opI32Const       = 0x41
	opI64Const       = 0x42
	opF32Const       = 0x43
	opF64Const       = 0x44
	opI64Add         = 0x7c
	opI64Mul         = 0x7e
	opF64Add         = 0xa0
	opF64Div         = 0xa3
	opWrap           = 0xa7 // i32.wrap_i64
	opExtendUnsigned = 0xad // i64.extend_i32_u
	opLastNumeric    = 0xc4
	opExtended       = 0xfc

	// After opExtended.
	opLastTruncation = 7
	opMemoryCopy     = 10
	opMemoryFill     = 11

	// The type of a block that takes and leaves nothing.
	emptyBlock = 0x40

	typeI32 = 0x7f
	typeI64 = 0x7e
)

// instruction is an opcode with its operands, as encoded.
type instruction []byte

func (i instruction) op() byte { return i[0] }

func (i instruction) operands() *wasmReader { return &wasmReader{rest: i[1:]} }

// signBit is that of a signed integer's last byte.
const signBit = 0x40

// constant gives the value of an i32.const or i64.const, as op names it, if that is from 0 to 2^31 - 1.
func (i instruction) constant(op byte) (value int, ok bool) {
	if i.op() != op {
		return 0, false
	}
	operands := i.operands()
	value = operands.number()
	return value, operands.err == nil && i[len(i)-1]&signBit == 0
}

// withOperand is an instruction whose one operand is a depth or an index.
func withOperand(op byte, operand int) instruction {
	return binary.AppendUvarint([]byte{op}, uint64(operand))
}

func i64Constant(value int) instruction { return appendSigned([]byte{opI64Const}, value) }

// appendSigned writes a value that is not negative as a signed integer.
func appendSigned(out []byte, value int) []byte {
	out = binary.AppendUvarint(out, uint64(value))
	if last := len(out) - 1; out[last]&signBit != 0 {
		out[last] |= 0x80
		out = append(out, 0)
	}
	return out
}

// instruction reads one of those that Go's compiler writes, and fails on any other.
func (r *wasmReader) instruction() instruction {
	start := r.rest
	switch op := r.next(); {
	case op == opUnreachable, op == opNop, op == opElse, op == opEnd, op == opReturn, op == opDrop, op == opSelect,
		opF64Const < op && op <= opLastNumeric:
	case opBlock <= op && op <= opIf, op == opBr, op == opBrIf, op == opCall, opLocalGet <= op && op <= opGlobalSet,
		opMemorySize <= op && op <= opI64Const:
		r.skipNumbers(1)
	case op == opCallIndirect, opFirstLoad <= op && op <= opLastStore:
		r.skipNumbers(2)
	case op == opBrTable:
		r.skipNumbers(r.number() + 1)
	case op == opF32Const:
		r.take(4)
	case op == opF64Const:
		r.take(8)
	case op == opExtended:
		switch extended := r.number(); {
		case extended == opMemoryCopy:
			r.skipNumbers(2)
		case extended == opMemoryFill:
			r.skipNumbers(1)
		case extended > opLastTruncation:
			r.fail()
		}
	default:
		r.fail()
	}
	return start[:len(start)-len(r.rest)]
}

// skipNumbers passes integers of any size and sign.
func (r *wasmReader) skipNumbers(count int) {
	for count > 0 && r.err == nil {
		if r.next() < 0x80 {
			count--
		}
	}
}
