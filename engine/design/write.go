package design

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

const lineWidth = 100

// YAML prints the document with its comments. Reading the text gives the same document.
func (d Document) YAML() string {
	if d.root == nil {
		return ""
	}
	var out strings.Builder
	if d.root.above != "" {
		out.WriteString(d.root.above + "\n\n")
	}
	d.root.writeChildren(&out, "", "")
	writeComment(&out, "", d.root.after)
	return out.String()
}

func writeComment(out *strings.Builder, indent, comment string) {
	for line := range strings.Lines(comment) {
		out.WriteString(strings.TrimRight(indent+strings.TrimSpace(line), " ") + "\n")
	}
}

// writeChildren writes a block. Its first line starts with lead, which is how a group sits behind a list's dash.
func (n *node) writeChildren(out *strings.Builder, lead, indent string) {
	for _, child := range n.children {
		writeComment(out, indent, child.above)
		head := lead + "-"
		if n.shape == mapping {
			head = lead + quoted(child.key) + ":"
		}
		lead = indent
		remark, below, _ := strings.Cut(child.after, "\n")
		if remark != "" {
			remark = "  " + remark
		}
		loneKey := n.shape == sequence && child.shape == mapping && len(child.children) == 1 && remark == ""
		switch line, fits := child.oneLine(len(head), indent == "" || loneKey); {
		case fits:
			out.WriteString(head + " " + line + remark + "\n")
		case n.shape == sequence && child.shape == mapping && remark == "":
			child.writeChildren(out, head+" ", indent+"  ")
		default:
			out.WriteString(head + remark + "\n")
			child.writeChildren(out, indent+"  ", indent+"  ")
		}
		writeComment(out, indent, below)
	}
}

// oneLine prints a value in brackets where that is short and loses no comment.
func (n *node) oneLine(used int, preferBlock bool) (string, bool) {
	if len(n.children) == 0 {
		return n.flow(), true
	}
	nested := func(c *node) bool { return len(c.children) > 0 }
	onlyGroups := !slices.ContainsFunc(n.children, func(c *node) bool { return c.shape != mapping })
	if preferBlock || onlyGroups || slices.ContainsFunc(n.children, (*node).hasComment) ||
		n.shape == mapping && slices.ContainsFunc(n.children, nested) {
		return "", false
	}
	line := n.flow()
	return line, used+len(line) < lineWidth
}

func (n *node) hasComment() bool {
	return n.above != "" || n.after != "" || slices.ContainsFunc(n.children, (*node).hasComment)
}

// flow prints a value on one line, without comments.
func (n *node) flow() string {
	if n.shape == scalar {
		return quoted(n.text)
	}
	items := make([]string, len(n.children))
	for i, child := range n.children {
		if items[i] = child.flow(); n.shape == mapping {
			items[i] = quoted(child.key) + ": " + items[i]
		}
	}
	if n.shape == mapping {
		return "{" + strings.Join(items, ", ") + "}"
	}
	return "[" + strings.Join(items, ", ") + "]"
}

// quoted leaves text bare only where YAML reads it back the same, inside brackets too.
func quoted(text string) string {
	// Readers of YAML 1.1, such as PyYAML, take the last four for true and false.
	special := slices.Contains([]string{"", "null", "on", "off", "yes", "no"}, strings.ToLower(text))
	bare := !special && !strings.HasSuffix(text, " ")
	for i, r := range text {
		negative := r == '-' && len(text) > 1 && isDigits(text[1:2])
		bare = bare &&
			(unicode.IsLetter(r) || unicode.IsDigit(r) || negative ||
				i > 0 && strings.ContainsRune(` .-+*/%()_'"°²³⁴·×`, r))
	}
	if bare {
		return text
	}
	// Curly quotes are escaped so that reading cannot take them for delimiters.
	return curlyQuotes.Replace(strconv.Quote(text))
}

var curlyQuotes = strings.NewReplacer("“", `\u201c`, "‘", `\u2018`)
