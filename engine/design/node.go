package design

import (
	"slices"
	"strconv"
)

type shape uint8

const (
	scalar shape = iota
	mapping
	sequence
)

// node is one value of a document. A node in a Document is never changed.
type node struct {
	shape        shape
	key, text    string
	children     []*node
	line, column int
	plain        bool   // written without quotes inside [ ] or { }
	above, after string // comments
}

// blank is true for a key that is missing or has no value.
func (n *node) blank() bool { return n == nil || n.shape == scalar && n.text == "" }

// pathStep is a key, or an index where the key is empty.
type pathStep struct {
	key   string
	index int
}

// cutStep takes the first step of a path, if it has one.
func cutStep(path string) (step pathStep, rest string, found bool) {
	for path != "" && (path[0] == '.' || path[0] == '[') {
		path = path[1:]
	}
	end := 0
	for end < len(path) && path[end] != '.' && path[end] != '[' {
		end++
	}
	if end > 0 && path[end-1] == ']' {
		if index, err := strconv.Atoi(path[:end-1]); err == nil && index >= 0 {
			return pathStep{index: index}, path[end:], true
		}
	}
	return pathStep{key: path[:end]}, path[end:], end > 0
}

func splitPath(path string) []pathStep {
	steps := make([]pathStep, 0, 4)
	for step, rest, more := cutStep(path); more; step, rest, more = cutStep(rest) {
		steps = append(steps, step)
	}
	return steps
}

func joinPath(path, key string) string {
	if path == "" || key == "" || key[0] == '[' {
		return path + key
	}
	return path + "." + key
}

// ItemPath is the path of one item of the list at path.
func ItemPath(path string, index int) string { return path + "[" + strconv.Itoa(index) + "]" }

// position is the place of a step among the children, or -1.
func (n *node) position(s pathStep) int {
	switch {
	case n == nil:
		return -1
	case s.key != "" && n.shape == mapping:
		for i, c := range n.children {
			if c.key == s.key {
				return i
			}
		}
	case s.key == "" && n.shape == sequence && s.index < len(n.children):
		return s.index
	}
	return -1
}

func (n *node) child(s pathStep) *node {
	if i := n.position(s); i >= 0 {
		return n.children[i]
	}
	return nil
}

// longForm spells out the short forms that a field allows: "pin" is {type: pin}, and a lone EI is a list of one.
func (n *node) longForm(f *Field) *node {
	if n.blank() || f == nil || n.shape != scalar || f.Type != Group && f.Type != List {
		return n
	}
	inner := &node{text: n.text, line: n.line}
	outer := &node{key: n.key, line: n.line, above: n.above, after: n.after, children: []*node{inner}}
	if short := f.shortField(); short != nil {
		inner.key, outer.shape = short.Key, mapping
		return outer
	}
	if f.Type == List && f.Single {
		outer.shape = sequence
		return outer
	}
	return n
}

// shortForm undoes longForm where it can.
func (n *node) shortForm(f *Field) *node {
	if f == nil || len(n.children) != 1 || n.children[0].shape != scalar {
		return n
	}
	only, short := n.children[0], f.shortField()
	if short != nil && only.key == short.Key || n.shape == sequence && f.Single {
		return &node{key: n.key, text: only.text, line: n.line, above: n.above, after: n.after}
	}
	return n
}

// edited copies the nodes along the steps and puts change's result at their end. A nil result removes the node.
func (n *node) edited(f *Field, steps []pathStep, change func(old *node) *node) *node {
	if len(steps) == 0 {
		return change(n.longForm(f))
	}
	step, parent := steps[0], node{}
	if n != nil {
		parent = *n.longForm(f)
	}
	wanted := mapping
	if step.key == "" {
		wanted = sequence
	}
	if parent.shape != wanted {
		parent.shape, parent.text, parent.children = wanted, "", nil
	}
	at, old := parent.position(step), parent.child(step)
	fresh := old.edited(f.at(step), steps[1:], change)
	if fresh == nil && old == nil {
		return n
	}
	parent.children = slices.Clone(parent.children)
	if fresh == nil {
		parent.children = slices.Delete(parent.children, at, at+1)
		return parent.shortForm(f)
	}
	placed := *fresh.shortForm(f.at(step))
	placed.key = step.key
	if old == nil {
		parent.children = slices.Insert(parent.children, parent.placeFor(f, step), &placed)
	} else {
		placed.above, placed.after = old.above, old.after
		parent.children[at] = &placed
	}
	return parent.shortForm(f)
}

// placeFor keeps a new key in the order of the fields.
func (n *node) placeFor(f *Field, step pathStep) int {
	if added := f.at(step); added != nil && step.key != "" {
		for i, sibling := range n.children {
			if other := f.Field(sibling.key); other != nil && other.index > added.index {
				return i
			}
		}
	}
	return len(n.children)
}
