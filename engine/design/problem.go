package design

import (
	"strconv"
	"strings"
)

// Problem is one fault in a design.
type Problem struct {
	Line    int    // in the file as it was read; 0 where there is none
	Path    string // such as "beam.spans[1]"; lists count from 0
	Cause   string
	Allowed string // the range or the choices, where that helps
}

// Message is the cause with what is allowed, for showing at the field itself.
func (p Problem) Message() string {
	if p.Allowed == "" {
		return p.Cause
	}
	return p.Cause + " (allowed: " + p.Allowed + ")"
}

func (p Problem) Error() string {
	text := p.Message()
	if p.Path != "" {
		text = p.Path + ": " + text
	}
	if p.Line > 0 {
		text = "line " + strconv.Itoa(p.Line) + ": " + text
	}
	return text
}

// Problems is every fault found, one to a line. The errors of this package have this type.
type Problems []Problem

func (ps Problems) Error() string {
	lines := make([]string, len(ps))
	for i, p := range ps {
		lines[i] = p.Error()
	}
	return strings.Join(lines, "\n")
}

// Refuse is the error for a design that cannot be calculated because of the field at path.
func Refuse(path, cause string) error { return Problems{{Path: path, Cause: cause}} }
