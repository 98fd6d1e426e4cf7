package pagebuild

// Opcodes, from the WebAssembly Core Specification, "Binary Format: Instructions".
const (
	opUnreachable  = 0x00
	opNop          = 0x01
	opBlock        = 0x02
	opLoop         = 0x03
	opIf           = 0x04
	opElse         = 0x05
	opEnd          = 0x0b
	opBr           = 0x0c
	opBrIf         = 0x0d
	opBrTable      = 0x0e
	opReturn       = 0x0f
	opCall         = 0x10
	opCallIndirect = 0x11
	opDrop         = 0x1a
	opSelect       = 0x1b
	opLocalGet     = 0x20
	opLocalSet     = 0x21
	opGlobalGet    = 0x23
	opGlobalSet    = 0x24
	opFirstLoad    = 0x28
	opLastStore    = 0x3e
	opMemorySize   = 0x3f
	opMemoryGrow   = 0x40
	opI32Const     = 0x41
	opI64Const     = 0x42
	opF32Const     = 0x43
	opF64Const     = 0x44
	opLastNumeric  = 0xc4
	opExtended     = 0xfc

	// After opExtended.
	opLastTruncation = 7
	opMemoryCopy     = 10
	opMemoryFill     = 11

	// The type of a block that takes and leaves nothing.
	emptyBlock = 0x40
)

// instruction is an opcode with its operands, as encoded.
type instruction []byte

func (i instruction) op() byte { return i[0] }

func (i instruction) operands() *wasmReader { return &wasmReader{rest: i[1:]} }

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
