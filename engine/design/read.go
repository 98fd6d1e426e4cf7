package design

import (
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Limits on what is read.
const (
	MaxBytes    = 1 << 20 // of a file or an unpacked link
	MaxStations = 10001
	maxDepth    = 32
	maxValues   = 200000 // bounds what aliases can expand to
)

var (
	errTooLarge = Problems{{Cause: "the design is larger than the limit of 1 MB"}}
	errTooDeep  = Problem{Cause: "the nesting is deeper than the limit of 32 levels"}
)

// Parse reads and checks a design file.
func Parse(data []byte) (*Design, error) {
	doc, err := Read(data)
	if err != nil {
		return nil, err
	}
	return doc.Design()
}

// Read reads a design file in YAML or JSON without checking its values.
func Read(data []byte) (Document, error) {
	if len(data) > MaxBytes {
		return Document{}, errTooLarge
	}
	text, err := DecodeText(data)
	if err != nil {
		return Document{}, Problems{{Cause: err.Error()}}
	}
	if text = unfenced(text); strings.HasPrefix(strings.TrimSpace(text), "{") {
		text = plainEscapes(text)
	}
	text = straightenQuotes(text)
	root, err := parseYAML(text)
	if err != nil {
		if root, _ = parseYAML(quoteBarNumbers(text)); root == nil {
			return Document{}, err
		}
	}
	if root == nil || root.shape != mapping {
		return Document{}, Problems{{Line: 1, Cause: "this is not a Spanwise design, which starts with “spanwise: 1”"}}
	}
	root.normalise(Fields())
	return Document{root}, nil
}

func parseYAML(text string) (*node, error) {
	decoder := yaml.NewDecoder(strings.NewReader(text))
	var first, second yaml.Node
	if err := decoder.Decode(&first); errors.Is(err, io.EOF) {
		return nil, nil
	} else if err != nil {
		return nil, syntaxProblem(err, text)
	}
	if err := decoder.Decode(&second); err == nil && second.Content[0].Tag != "!!null" {
		return nil, Problems{{Line: second.Line, Cause: "a file holds one design, and a second starts here"}}
	} else if err != nil && !errors.Is(err, io.EOF) {
		return nil, syntaxProblem(err, text)
	}
	c := converter{}
	root := c.convert(first.Content[0], 1, false)
	if c.problem != nil {
		return nil, Problems{*c.problem}
	}
	root.above, root.after = first.HeadComment, joinComments(root.after, first.FootComment)
	return root, nil
}

func syntaxProblem(err error, text string) Problems {
	cause := strings.TrimPrefix(err.Error(), "yaml: ")
	if strings.Contains(cause, "max depth") {
		return Problems{errTooDeep}
	}
	var line int
	if rest, ok := strings.CutPrefix(cause, "line "); ok {
		number, after, _ := strings.Cut(rest, ": ")
		line, _ = strconv.Atoi(number)
		cause = after
	}
	switch {
	case strings.Contains(text, "\n\t") &&
		(strings.Contains(cause, "cannot start any token") || strings.Contains(cause, "tab")):
		cause = "indent with spaces, not tabs"
	case strings.Contains(cause, "mapping values are not allowed"):
		cause = "check the indent, and put quotes around text that holds a colon"
	}
	return Problems{{Line: line, Cause: "not valid YAML: " + cause}}
}

type converter struct {
	values, bytes int
	problem       *Problem
}

func (c *converter) convert(from *yaml.Node, depth int, inFlow bool) *node {
	n := &node{
		line: from.Line, column: from.Column, above: from.HeadComment,
		after: joinComments(from.LineComment, from.FootComment),
	}
	if from.Kind == yaml.AliasNode {
		from = from.Alias
	}
	c.values, c.bytes = c.values+1, c.bytes+len(from.Value)
	switch {
	case c.problem != nil:
		return n
	case depth > maxDepth && from.Kind != yaml.ScalarNode:
		c.problem = &Problem{Line: n.line, Cause: errTooDeep.Cause}
		return n
	case c.values > maxValues || c.bytes > 2*MaxBytes:
		c.problem = &Problem{Line: n.line, Cause: "the design expands beyond the limit of 1 MB or 200 000 values"}
		return n
	}
	flow := from.Style&yaml.FlowStyle != 0
	switch from.Kind {
	case yaml.SequenceNode:
		n.shape = sequence
		for _, item := range from.Content {
			n.children = append(n.children, c.convert(item, depth+1, flow))
		}
	case yaml.MappingNode:
		n.shape = mapping
		for pair := range slices.Chunk(from.Content, 2) {
			key, child := pair[0], c.convert(pair[1], depth+1, flow)
			c.bytes += len(key.Value)
			child.key, child.line = strings.TrimSpace(key.Value), key.Line
			child.above = joinComments(key.HeadComment, child.above)
			child.after = joinComments(key.LineComment, child.after, key.FootComment)
			if child.blank() {
				child.column = key.Column
			}
			n.children = append(n.children, child)
		}
	default:
		if from.Tag != "!!null" {
			n.text = strings.TrimSpace(from.Value)
		}
		n.plain = inFlow && from.Style == 0
	}
	return n
}

func joinComments(comments ...string) string {
	return strings.Join(slices.DeleteFunc(comments, func(c string) bool { return c == "" }), "\n")
}
