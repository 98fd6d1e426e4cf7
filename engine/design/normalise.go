package design

import (
	"slices"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

// normalise spells known keys and choices as the manual does, and mends values that YAML cut at a comma or a #.
func (n *node) normalise(f *Field) {
	if f == nil {
		return
	}
	if n.shape == scalar {
		n.nameChoice(f)
		return
	}
	kept := n.children[:0]
	for i, child := range n.children {
		if len(kept) > 0 && kept[len(kept)-1].absorbDecimals(n.children[i:], f) {
			continue
		}
		described := f.Item
		if n.shape == mapping {
			if described = f.keyed(child.key); described != nil {
				child.key = described.Key
			}
		}
		child.normalise(described)
		kept = append(kept, child)
	}
	n.children = kept
}

// absorbDecimals joins "26" and "5 m", which YAML reads as two items of [26,5 m] or {fc: 26,5 MPa}.
func (n *node) absorbDecimals(following []*node, parent *Field) bool {
	next := following[0]
	// The middle of [12,000,000 kN*m2] has no unit yet.
	unitFollows := func() bool {
		return slices.ContainsFunc(following[:min(len(following), 8)], func(c *node) bool { return !isDigits(c.text) })
	}
	decimals := next.text
	if n.key != "" {
		if decimals = next.key; !next.blank() {
			return false
		}
	} else if parent.Item == nil || !next.plain || isDigits(decimals) && (!parent.Item.takesUnit() || !unitFollows()) {
		return false
	}
	touching := next.line == n.line && next.column == n.column+len(n.text)+1
	if !n.plain || !touching || !isDigits(strings.NewReplacer("-", "", ",", "", ".", "").Replace(n.text)) ||
		decimals == "" || !isDigits(decimals[:1]) {
		return false
	}
	n.text += "," + decimals
	return true
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// lone is the field that a lone value sets, where it stands in place of a list or a group.
func (f *Field) lone() *Field {
	switch {
	case f.Type == List && f.Single:
		return f.Item.lone()
	case f.Type == Group && f.shortField() != nil:
		return f.shortField()
	}
	return f
}

func (f *Field) takesUnit() bool { return f.lone().Type == Quantity && f.lone().Kind != unit.Number }

// nameChoice puts a choice's own name in place of another that the trade uses, so that no reader of the document needs to know those.
func (n *node) nameChoice(f *Field) {
	if f = f.lone(); f.Type != OneOf {
		return
	}
	if bar, comment := cutBarNumber(n.after); n.blank() && bar != "" {
		// Only a US bar is written after a #. Any other name there, as in "bar: # 25M", has been commented out.
		if chosen, known := f.Choose(bar); known && BarSize(chosen.Value).Family() == USBars {
			n.text, n.after = bar, comment
		}
	}
	if chosen, known := f.Choose(n.text); known && !strings.EqualFold(chosen.Value, n.text) {
		n.text = chosen.Value
	}
}

// cutBarNumber takes the bar from what YAML read as a comment in "bar: #8" or "bar: #8  # main steel".
func cutBarNumber(comment string) (bar, rest string) {
	bar, below, _ := strings.Cut(comment, "\n")
	if !strings.HasPrefix(bar, "#") {
		return "", comment
	}
	if at := strings.IndexByte(bar[1:], '#'); at >= 0 {
		bar, rest = bar[:at+1], bar[at+1:]
	}
	return strings.TrimSpace(bar), joinComments(rest, below)
}

// quoteBarNumbers mends "{size: #5, spacing: 6 in}", whose # makes a comment of the closing bracket.
func quoteBarNumbers(text string) string {
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, "#")
		if out.WriteString(before); !found {
			return out.String()
		}
		text = strings.TrimLeft(after, "0123456789")
		number, next := after[:len(after)-len(text)], strings.TrimLeft(text, " ")
		if number != "" && strings.HasSuffix(strings.TrimRight(before, " "), ":") && strings.IndexAny(next, ",}") == 0 {
			out.WriteString(` "#` + number + `"`)
		} else {
			out.WriteString("#" + number)
		}
	}
}
