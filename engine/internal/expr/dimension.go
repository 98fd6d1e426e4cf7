package expr

import (
	"fmt"
	"math"

	"github.com/spanwise/spanwise/engine/unit"
)

// powers are those of force, length, time and temperature. An angle is a pure number.
type powers [4]float64

func powersOf(d unit.Dimension) powers {
	return powers{float64(d.Force), float64(d.Length), float64(d.Time), float64(d.Temperature)}
}

func (p powers) plus(o powers, times float64) powers {
	for i := range p {
		p[i] += o[i] * times
	}
	return p
}

type dimensionCheck struct {
	values     []float64
	dimensions []unit.Dimension
	err        error
}

// CheckDimensions reports the first place where the formula mixes dimensions
// or fails to give the dimension of its result. Inputs are in the order of Symbols.
func (f *Formula) CheckDimensions(values []float64, dimensions []unit.Dimension, result unit.Dimension) error {
	c := &dimensionCheck{values: values, dimensions: dimensions}
	if !f.root.isZero() {
		c.same(c.of(f.root).plus(powersOf(f.Unit.Dimension), 1), powersOf(result), "the result")
	}
	return c.err
}

func (n *node) isZero() bool { return n.op == opNumber && n.value == 0 }

func (c *dimensionCheck) same(a, b powers, where string) {
	for i := range a {
		if math.Abs(a[i]-b[i]) > 1e-9 && c.err == nil {
			c.err = fmt.Errorf("%s sets force, length, time and temperature to the powers %v against %v", where, a, b)
		}
	}
}

// common is the dimension that all terms share; a written 0 has any.
func (c *dimensionCheck) common(terms []*node, where string) (shared powers) {
	seen := false
	for _, term := range terms {
		if term.isZero() {
			continue
		}
		if seen {
			c.same(shared, c.of(term), where)
		} else {
			shared, seen = c.of(term), true
		}
	}
	return shared
}

func (c *dimensionCheck) of(n *node) powers {
	switch n.op {
	case opNumber:
		return powersOf(n.unit.Dimension)
	case opSymbol:
		own := powersOf(c.dimensions[n.slot])
		if n.unit.Symbol == "" {
			return own
		}
		c.same(own, powersOf(n.unit.Dimension), n.text)
		return powers{}
	case opMultiply:
		return c.of(n.args[0]).plus(c.of(n.args[1]), 1)
	case opDivide:
		return c.of(n.args[0]).plus(c.of(n.args[1]), -1)
	case opPower:
		c.same(c.of(n.args[1]), powers{}, "an exponent")
		return powers{}.plus(c.of(n.args[0]), run(n.args[1].compile(nil), c.values))
	case opCall:
		argument := c.common(n.args, n.text)
		if n.text == "sqrt" {
			return powers{}.plus(argument, 0.5)
		}
		if n.text != "abs" && n.function.fold == nil {
			c.same(argument, powers{}, n.text)
		}
		return argument
	default:
		return c.common(n.args, "a sum")
	}
}
