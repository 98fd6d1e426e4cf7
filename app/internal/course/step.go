package course

import (
	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/traffic"
)

// Goal says when a task is done.
type Goal int

const (
	Sweep Goal = iota // the control has been from end to end
	Meet              // the load stands on the section
	Worst             // the loading gives the worst effect
)

// Step is one prediction, one thing to do and one explanation. Its words hold for its own beam, in either system of units.
type Step struct {
	Title     string
	Bench     Bench
	Preset    Preset
	Watch     beam.Effect
	Section   float64 // in paces
	Start     float64 // of the load, as a share of the length
	Faces     traffic.Direction
	Convoy    Convoy
	Moves     Control
	Goal      Goal
	Negative  bool
	ShowsLine bool // with the question
	Sight     Sight

	Intro, Question string
	Choices         [3]string
	Right           int
	Task, Why       string
}

// Lesson is a few steps on one idea.
type Lesson struct {
	Title, Summary string
	Cover          int // the step whose line is on its card
	Steps          []Step
}

// Bench is the kind of picture that a step works on.
type Bench int

const (
	Trace    Bench = iota // a unit load draws the line and fills a table
	FreeBody              // the same, with the beam cut in two
	Versus                // the diagram beside the line
	Envelope
	Absolute // a truck above its moment diagram
	Release  // Müller-Breslau
	OnLine   // a truck on the line
	Patch    // a lane load with two ends to drag
	Pattern  // a lane load span by span
	Codes
	Framed // an arch or a cable-stayed deck
)

// Control is something that the student moves.
type Control int

const (
	Load Control = iota // the unit load, or the front axle
	Section
	Pull
	Gap
	LaneStart
	LaneEnd
	Span
	Rise
	ControlCount
)

// Preset is a ready-made beam, in paces.
type Preset int

const (
	SimpleSpan Preset = iota
	Overhang
	Cantilever
	TwoSpans
	ThreeSpans
	DropIn
	ShortEnds
	TwoShort
	TwoLong
	ArchDeck // these two are the decks of frames
	StayedDeck
)

// Convoy says what crosses. Its value is the index of the gap that the student may stretch.
type Convoy int

const (
	Shortest    Convoy = 0 // the HL-93 truck at its shortest
	VariableGap Convoy = 1
	TwoTrucks   Convoy = 2
)

// Sight is what a step watches in an arch or a cable-stayed bridge.
type Sight struct {
	Member string
	Force  engine.FrameEffect
}
