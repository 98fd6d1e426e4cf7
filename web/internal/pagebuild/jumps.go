package pagebuild

import (
	"bytes"
	"slices"
)

// Go compiles a function to a loop around nested blocks, with a table that picks a block's end by local 0:
//
//	loop  block block block  local.get 0  br_table  end  A  end  B  end  C  end
//
// Every jump sets local 0 and goes round the loop, even from A to C, which a plain branch reaches. Browsers count
// each round as a hot loop's, and so spend the start optimising functions that run once.
var (
	getTarget = instruction{opLocalGet, 0}
	setTarget = instruction{opLocalSet, 0}
)

// shortenJumps makes forward jumps branch straight to their targets.
func shortenJumps(f *function) { f.code = withDirectJumps(f.code) }

// dispatch is the loop and table that open a function. A level counts the blocks that are open around one.
type dispatch struct {
	length    int // in instructions
	open      int // blocks, the loop among them
	loopLevel int
	levels    []int // of the block that each value of local 0 leaves; the last is for all higher values
}

func readDispatch(code []instruction) (d dispatch, found bool) {
	loops := 0
	for at, i := range code[:max(0, len(code)-1)] {
		switch {
		case i.op() == opGlobalGet,
			i.op() == opLocalSet && !bytes.Equal(i, setTarget): // the stack pointer is copied first
		case bytes.Equal(i, instruction{opBlock, emptyBlock}):
			d.open++
		case bytes.Equal(i, instruction{opLoop, emptyBlock}):
			d.loopLevel, d.open, loops = d.open, d.open+1, loops+1
		case bytes.Equal(i, getTarget) && code[at+1].op() == opBrTable && loops == 1:
			table := code[at+1].operands()
			for n := table.number(); n >= 0; n-- {
				d.levels = append(d.levels, d.open-1-table.number())
			}
			d.length = at + 2
			return d, slices.Min(d.levels) > d.loopLevel
		default:
			return d, false
		}
	}
	return d, false
}

// withDirectJumps gives the code unchanged unless it is sure that nothing misses the values no longer put in local 0.
func withDirectJumps(code []instruction) []instruction {
	d, found := readDispatch(code)
	if !found {
		return code
	}
	out := append(make([]instruction, 0, len(code)), code[:d.length]...)
	open := d.open
	stillOpen := open // of the blocks that opened the function
	for _, i := range code[d.length:] {
		last := len(out) - 1
		switch op := i.op(); {
		case op == opBlock, op == opLoop, op == opIf:
			open++
		case op == opEnd:
			open--
			stillOpen = min(stillOpen, open)
			if depth, ok := loneBranch(out[last-1], out[last]); ok {
				out = append(out[:last-1], withOperand(opBrIf, depth-1))
				continue
			}
		case op == opBrTable:
			return code
		case bytes.Equal(i, getTarget):
			// An indirect call parks its function in local 0 while it pushes a constant.
			if !bytes.Equal(out[last-1], setTarget) || out[last].op() != opI32Const {
				return code
			}
		case (op == opBr || op == opBrIf) && stillOpen > d.loopLevel && open-1-i.operands().number() == d.loopLevel:
			value, ok := targetSet(out[last-1], out[last])
			if !ok || op != opBr {
				return code
			}
			if level := d.levels[min(value, len(d.levels)-1)]; level < stillOpen {
				out, i = out[:last-1], withOperand(opBr, open-1-level)
			}
		}
		out = append(out, i)
	}
	return out
}

// targetSet reads "i32.const value, local.set 0" for a value that is not negative.
func targetSet(constant, set instruction) (value int, ok bool) {
	value, ok = constant.constant(opI32Const)
	return value, ok && bytes.Equal(set, setTarget)
}

// loneBranch reads an "if" that holds only a branch out of itself, as br_if does.
func loneBranch(opening, inside instruction) (depth int, ok bool) {
	depth = inside.operands().number()
	return depth, bytes.Equal(opening, instruction{opIf, emptyBlock}) && inside.op() == opBr && depth > 0
}
