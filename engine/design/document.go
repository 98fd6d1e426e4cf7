package design

import (
	"slices"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

// Document is a design file as written, right or wrong. It is a value: an
// edit returns a new Document and leaves the old one as it was. Two Documents
// are equal under == only if one is an unedited copy of the other.
type Document struct{ root *node }

// find follows a path as far as it goes, and says whether it reached the end.
func (d Document) find(path string) (last *node, found bool) {
	last, f := d.root, Fields()
	for step, rest, more := cutStep(path); more; step, rest, more = cutStep(rest) {
		f = f.at(step)
		next := last.child(step).longForm(f)
		if next == nil {
			return last, false
		}
		last = next
	}
	return last, last != nil
}

// Has reports whether the document gives a value at path.
func (d Document) Has(path string) bool {
	n, found := d.find(path)
	return found && !n.blank()
}

// Get is the text at path as it was written, or "" where there is none.
func (d Document) Get(path string) string {
	if n, found := d.find(path); found {
		return n.text
	}
	return ""
}

// Len is the length of the list at path.
func (d Document) Len(path string) int {
	if n, found := d.find(path); found && n.shape == sequence {
		return len(n.children)
	}
	return 0
}

// Units is the system that the document asks to be shown in.
func (d Document) Units() unit.System {
	if strings.EqualFold(d.Get("units"), string(unit.US)) {
		return unit.US
	}
	return unit.SI
}

func (d Document) edit(path string, change func(old *node) *node) Document {
	return Document{d.root.edited(Fields(), splitPath(path), change)}
}

// Set puts one value at path, making the groups that lead to it. An index past the end of a list appends.
func (d Document) Set(path, text string) Document {
	return d.edit(path, func(*node) *node { return (&node{text: text}).normalisedAt(path) })
}

// SetYAML puts a group or list at path, such as "[{count: 10, height: 50 mm}]".
// Text that is not YAML is set as it stands, so that Design reports it at that path.
func (d Document) SetYAML(path, yaml string) Document {
	return d.edit(path, func(*node) *node { return fragment(yaml).normalisedAt(path) })
}

func (n *node) normalisedAt(path string) *node {
	n.normalise(FieldAt(path))
	return n
}

func fragment(yaml string) *node {
	n, err := parseYAML(yaml)
	if err != nil || n == nil {
		return &node{text: yaml}
	}
	n.forgetLines()
	return n
}

func (n *node) forgetLines() {
	n.line = 0
	for _, child := range n.children {
		child.forgetLines()
	}
}

// GetYAML is the value at path as one line of YAML, or "" where there is none.
func (d Document) GetYAML(path string) string {
	if n, found := d.find(path); found {
		return n.shortForm(FieldAt(path)).flow()
	}
	return ""
}

// Insert adds an item, given as YAML, before the index in the list at path.
func (d Document) Insert(path string, index int, yaml string) Document {
	return d.edit(path, func(old *node) *node {
		list := &node{shape: sequence}
		if old != nil && old.shape == sequence {
			list.children = slices.Clone(old.children)
		}
		list.children = slices.Insert(list.children, min(max(index, 0), len(list.children)),
			fragment(yaml).normalisedAt(ItemPath(path, 0)))
		return list
	})
}

// Remove takes away the key or the list item at path.
func (d Document) Remove(path string) Document {
	return d.edit(path, func(*node) *node { return nil })
}

// Locate adds to each problem the line of its path, or of the nearest group that the document has.
func (d Document) Locate(problems Problems) Problems {
	located := slices.Clone(problems)
	for i, p := range located {
		if n, _ := d.find(p.Path); n != nil && p.Line == 0 {
			located[i].Line = n.line
		}
	}
	return located
}
