package expr

import "math"

type function struct {
	name  string
	apply func(float64) float64
	fold  func(a, b float64) float64
}

// floor and ceil forgive rounding, so that 36 ft/12 ft is 3 lanes in either system of units.
var functions = [...]function{
	{name: "sqrt", apply: math.Sqrt}, {name: "abs", apply: math.Abs},
	{name: "min", fold: math.Min}, {name: "max", fold: math.Max},
	{name: "exp", apply: math.Exp}, {name: "ln", apply: math.Log}, {name: "log10", apply: math.Log10},
	{name: "sin", apply: math.Sin}, {name: "cos", apply: math.Cos}, {name: "tan", apply: math.Tan},
	{name: "cot", apply: func(x float64) float64 { return 1 / math.Tan(x) }},
	{name: "asin", apply: math.Asin}, {name: "acos", apply: math.Acos}, {name: "atan", apply: math.Atan},
	{name: "floor", apply: func(x float64) float64 { return math.Floor(x + 1e-9) }},
	{name: "ceil", apply: func(x float64) float64 { return math.Ceil(x - 1e-9) }},
}

func functionNamed(name string) *function {
	for i := range functions {
		if functions[i].name == name {
			return &functions[i]
		}
	}
	return nil
}

// instruction is a step of a formula in postfix order. A loop over these is quicker in wasm than a call for each node.
type instruction struct {
	op       op
	slot     int
	value    float64 // a number, or the size of a symbol's unit
	function *function
}

func (n *node) compile(program []instruction) []instruction {
	switch n.op {
	case opNumber:
		return append(program, instruction{op: opNumber, value: n.value})
	case opSymbol:
		return append(program, instruction{op: opSymbol, slot: n.slot, value: n.unit.Size})
	case opBrackets:
		return n.args[0].compile(program)
	}
	for i, arg := range n.args {
		if program = arg.compile(program); i > 0 || len(n.args) == 1 {
			program = append(program, instruction{op: n.op, function: n.function})
		}
	}
	return program
}

// Eval gives the result in base units for inputs in the order of Symbols.
func (f *Formula) Eval(inputs []float64) float64 { return run(f.program, inputs) * f.Unit.Size }

func run(program []instruction, inputs []float64) (top float64) {
	var room [8]float64
	under := room[:0]
	for i := range program {
		switch in := &program[i]; {
		case in.op == opSymbol:
			under, top = append(under, top), inputs[in.slot]/in.value
		case in.op == opNumber:
			under, top = append(under, top), in.value
		case in.op == opNegate:
			top = -top
		case in.op == opCall && in.function.fold == nil:
			top = in.function.apply(top)
		default:
			left := under[len(under)-1]
			switch under = under[:len(under)-1]; in.op {
			case opMultiply:
				top = left * top
			case opAdd:
				top = left + top
			case opSubtract:
				top = left - top
			case opDivide:
				top = left / top
			case opCall:
				top = in.function.fold(left, top)
			default:
				top = power(left, top)
			}
		}
	}
	return top
}

func power(base, exponent float64) float64 {
	if exponent == 2 {
		return base * base
	}
	return math.Pow(base, exponent)
}
