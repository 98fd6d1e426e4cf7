package expr

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/spanwise/spanwise/engine/unit"
)

type op uint8

const (
	opNumber op = iota
	opSymbol
	opCall
	opBrackets
	opNegate
	opAdd
	opSubtract
	opMultiply
	opDivide
	opPower
)

type node struct {
	op       op
	text     string    // the number, symbol or function as written
	value    float64   // a number, in base units
	slot     int       // a symbol's place in Formula.Symbols
	unit     unit.Unit // size 1 and no symbol where none is written
	function *function
	args     []*node
}

// Formula is a parsed "symbol = expression".
type Formula struct {
	Text    string
	Result  string    // the symbol on the left, if there is one
	Unit    unit.Unit // the unit that an empirical formula gives its result in
	Symbols []string  // the inputs, in order of first use
	root    *node
	program []instruction
}

type parser struct {
	rest    string
	symbols []string
	err     error
}

// Parse reads a formula, or an expression with no left side.
func Parse(text string) (*Formula, error) {
	f := &Formula{Text: text, Unit: unit.Unit{Size: 1}}
	p := &parser{rest: text}
	if strings.Contains(text, "=") {
		f.Result, f.Unit = p.name(), p.unit()
		p.expect('=')
	}
	f.root = p.sum()
	if p.peek() != 0 {
		p.fail(errors.New("unexpected " + p.rest))
	}
	if p.err != nil {
		return nil, fmt.Errorf("formula %s: %w", text, p.err)
	}
	f.Symbols, f.program = p.symbols, f.root.compile(nil)
	return f, nil
}

func (p *parser) fail(err error) {
	if p.err == nil {
		p.err = err
	}
	p.rest = ""
}

func (p *parser) peek() byte {
	if p.rest = strings.TrimLeft(p.rest, " "); p.rest == "" {
		return 0
	}
	return p.rest[0]
}

func (p *parser) take(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.rest = p.rest[1:]
	return true
}

func (p *parser) expect(c byte) {
	if !p.take(c) {
		p.fail(errors.New("expected " + string(c) + " before " + p.rest))
	}
}

func (p *parser) sum() *node {
	left := p.product()
	for {
		switch {
		case p.take('+'):
			left = &node{op: opAdd, args: []*node{left, p.product()}}
		case p.take('-'):
			left = &node{op: opSubtract, args: []*node{left, p.product()}}
		default:
			return left
		}
	}
}

func (p *parser) product() *node {
	left := p.power()
	for {
		switch {
		case p.take('*'):
			left = &node{op: opMultiply, args: []*node{left, p.power()}}
		case p.take('/'):
			left = &node{op: opDivide, args: []*node{left, p.power()}}
		default:
			return left
		}
	}
}

func (p *parser) power() *node {
	if p.take('-') {
		return &node{op: opNegate, args: []*node{p.power()}}
	}
	base := p.atom()
	if p.take('^') {
		return &node{op: opPower, args: []*node{base, p.power()}}
	}
	return base
}

func (p *parser) atom() *node {
	if p.take('(') {
		inner := p.sum()
		p.expect(')')
		return &node{op: opBrackets, args: []*node{inner}}
	}
	if c := p.peek(); c >= '0' && c <= '9' {
		return p.number()
	}
	name := p.name()
	if name == "π" {
		return &node{op: opNumber, text: name, value: 180 * unit.Degree}
	}
	if p.take('(') {
		return p.call(name)
	}
	slot := 0
	for slot < len(p.symbols) && p.symbols[slot] != name {
		slot++
	}
	if slot == len(p.symbols) {
		p.symbols = append(p.symbols, name)
	}
	return &node{op: opSymbol, text: name, slot: slot, unit: p.unit()}
}

func (p *parser) call(name string) *node {
	n := &node{op: opCall, text: name, function: functionNamed(name), args: []*node{p.sum()}}
	for p.take(',') {
		n.args = append(n.args, p.sum())
	}
	p.expect(')')
	if n.function == nil || (n.function.fold == nil) != (len(n.args) == 1) {
		p.fail(fmt.Errorf("no function %s of %d arguments", name, len(n.args)))
	}
	return n
}

func (p *parser) number() *node {
	end := 0
	for end < len(p.rest) {
		c := p.rest[end]
		if (c < '0' || c > '9') && c != '.' && c != 'e' && (c != '-' || p.rest[end-1] != 'e') {
			break
		}
		end++
	}
	n := &node{op: opNumber, text: p.rest[:end]}
	p.rest = p.rest[end:]
	value, err := strconv.ParseFloat(n.text, 64)
	if err != nil {
		p.fail(err)
	}
	n.unit = p.unit()
	n.value = value * n.unit.Size
	return n
}

func (p *parser) name() string {
	p.peek()
	end := strings.IndexFunc(p.rest+" ", func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_'.∞", r)
	})
	name := p.rest[:end]
	if first, _ := utf8.DecodeRuneInString(name); !unicode.IsLetter(first) {
		p.fail(errors.New("expected a symbol before " + p.rest))
		return ""
	}
	p.rest = p.rest[end:]
	return name
}

func (p *parser) unit() unit.Unit {
	if !p.take('[') {
		return unit.Unit{Size: 1}
	}
	symbol, rest, closed := strings.Cut(p.rest, "]")
	p.rest = rest
	u, err := unit.Lookup(symbol)
	if !closed {
		err = errors.New("unclosed [")
	}
	if err != nil {
		p.fail(err)
	}
	return u
}
