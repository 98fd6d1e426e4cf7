package frame

import (
	"errors"
	"fmt"
	"math"
)

// The three movements of a node.
const (
	alongX = iota
	alongY
	turning
	perNode
)

// Hold says which movements of a node a support prevents.
type Hold [perNode]bool

// The usual supports.
var (
	Roller = Hold{alongY: true}
	Pinned = Hold{alongX: true, alongY: true}
	Fixed  = Hold{true, true, true}
)

// Node is a joint, with its support if it has one.
type Node struct {
	X, Y float64
	Hold Hold
}

// Kind says what a member carries.
type Kind uint8

// The kinds of member.
const (
	Beam    Kind = iota // axial force, shear and moment, rigidly joined at both ends
	Tie                 // axial force alone, of either sign; with EA = 0 it carries nothing
	Bearing             // vertical force alone, whatever its length; EA is its stiffness in kN/m
)

// Member is straight and uniform.
type Member struct {
	Kind     Kind
	From, To int // nodes
	EA, EI   float64
}

// Model describes a frame.
type Model struct {
	Nodes   []Node
	Members []Member
	Deck    []int // the level beams that traffic crosses, joined from left to right
}

// AddNode appends a node and returns its index.
func (m *Model) AddNode(x, y float64, hold Hold) int {
	m.Nodes = append(m.Nodes, Node{x, y, hold})
	return len(m.Nodes) - 1
}

// Add appends a member and returns its index.
func (m *Model) Add(member Member) int {
	m.Members = append(m.Members, member)
	return len(m.Members) - 1
}

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

func (m *Model) validate() error {
	if len(m.Members) == 0 {
		return errors.New("a frame needs at least one member")
	}
	for i, member := range m.Members {
		if min(member.From, member.To) < 0 || max(member.From, member.To) >= len(m.Nodes) || member.From == member.To {
			return fmt.Errorf("member %d must join two nodes of the frame", i+1)
		}
		from, to := m.Nodes[member.From], m.Nodes[member.To]
		switch length := math.Hypot(to.X-from.X, to.Y-from.Y); {
		case !finite(length) || length == 0 && member.Kind != Bearing:
			return fmt.Errorf("member %d must have a finite length above zero", i+1)
		case !finite(member.EA+member.EI) || member.EA < 0 || member.Kind == Beam && min(member.EA, member.EI) <= 0:
			return fmt.Errorf("member %d must have a finite stiffness above zero", i+1)
		}
	}
	for i, index := range m.Deck {
		if index < 0 || index >= len(m.Members) {
			return errors.New("the deck must be made of members of the frame")
		}
		member := m.Members[index]
		from, to := m.Nodes[member.From], m.Nodes[member.To]
		if member.Kind != Beam || from.Y != to.Y || to.X <= from.X ||
			i > 0 && m.Members[m.Deck[i-1]].To != member.From {
			return errors.New("the deck must be level beams joined from left to right")
		}
	}
	return nil
}
