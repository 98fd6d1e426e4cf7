package engine

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
	"github.com/spanwise/spanwise/engine/internal/member/arch"
	"github.com/spanwise/spanwise/engine/internal/member/stayed"
	"github.com/spanwise/spanwise/engine/internal/member/steelfloor"
	"github.com/spanwise/spanwise/engine/sheet"
)

// Frame is one plane of an arch or cable-stayed bridge: a main girder with its rib and
// hangers, or its pylon legs and stays. A load on it is carried by that plane alone.
// The girder's axis is at y = 0. It never changes, so goroutines may share it.
type Frame struct {
	Lanes   []Lane
	Members []FrameMember // the girder is first
	Nodes   []float64     // the ends of the spans, where the girder has bearings
	Feet    []FrameFoot   // the springings, or the feet of the pylons

	structure *steelfloor.Structure
	elevation figure.Figure
	uniform   *frame.Response // to a load on the whole deck
}

// FrameFoot is where a rib or a pylon meets the ground.
type FrameFoot struct {
	figure.Point
	Fixed bool
}

// FrameMember is a piece of a frame as people name it.
type FrameMember struct {
	ID      string        // "girder", "rib", "hanger-3", "post-1", "pylon-2" or "stay-7"
	Name    string        // "Hanger 3"
	Role    string        // the id without its number
	Effects []FrameEffect // those that it has; a pin-ended member has only Axial
	// Breaks are the positions of its ends, and of the joints at which its forces jump. A position
	// is x along the bridge, or on a pylon the height above the foot. A pin-ended member has one: its x on the deck.
	Breaks []float64
	Axis   []figure.Point // from its left or lower end
}

// Bends is false for a pin-ended member.
func (m FrameMember) Bends() bool { return len(m.Breaks) > 1 }

// IsUpright is true where positions are heights.
func (m FrameMember) IsUpright() bool { return m.Role == string(steelfloor.Pylon) }

// FrameEffect is a result in a frame.
type FrameEffect string

// The effects. A moment is positive with tension underneath, or on a pylon's right-hand face.
const (
	Moment     FrameEffect = "moment"
	Shear      FrameEffect = "shear"      // the slope of the moment along the member
	Axial      FrameEffect = "axial"      // tension is positive
	Deflection FrameEffect = "deflection" // downward
	Thrust     FrameEffect = "thrust"     // of a rib on its springings, outward
	Reaction   FrameEffect = "reaction"   // all upward force at the end of a span; asked of the girder
)

// FrameSection is a place in a frame.
type FrameSection struct {
	Member   int     // in Frame.Members
	Position float64 // as in FrameMember.Breaks; a pin-ended member ignores it
	Side     beam.Side
}

// AnalyseFrame builds the frame and the traffic of a design that IsFrame.
func AnalyseFrame(d *design.Design) (*Frame, error) {
	f, err := newFrame(d)
	if err != nil {
		return nil, located(d, err)
	}
	if f.Lanes, err = lanes(d); err != nil {
		return nil, err
	}
	s := f.structure
	f.Nodes = slices.Clone(s.Nodes)
	f.uniform = s.Frame.Solve(frame.Loads{Deck: beam.Loads{Lines: []beam.LineLoad{{To: s.Length(), Intensity: 1}}}})
	for _, foot := range s.Feet() {
		f.Feet = append(f.Feet, FrameFoot(foot))
	}
	for _, m := range s.Members {
		f.Members = append(f.Members,
			FrameMember{m.ID, m.Name, string(m.Role), effectsOf(m.Role), slices.Clone(m.Breaks), s.Outline(m, nil, 0)})
	}
	return f, nil
}

func newFrame(d *design.Design) (*Frame, error) {
	if !d.IsFrame() {
		return nil, errors.New("the design has neither an arch nor stays")
	}
	b := &bridge.Bridge{Design: d, Sheet: &sheet.Sheet{}}
	if d.Arch != nil {
		ribs, err := arch.New(b)
		if err != nil {
			return nil, err
		}
		return &Frame{structure: &ribs.Structure, elevation: ribs.Elevation()}, nil
	}
	b, err := calculate(d, []part{barrierPart()}, nil) // its weight stresses the stays, and so sets their sag
	if err != nil {
		return nil, err
	}
	stays, err := stayed.New(b, pylonModulus(d))
	if err != nil {
		return nil, err
	}
	return &Frame{structure: &stays.Structure, elevation: stays.Elevation()}, nil
}

func effectsOf(role steelfloor.Role) []FrameEffect {
	switch role {
	case steelfloor.Girder:
		return []FrameEffect{Moment, Shear, Axial, Deflection}
	case steelfloor.Rib:
		return []FrameEffect{Moment, Shear, Axial, Deflection, Thrust}
	case steelfloor.Pylon:
		return []FrameEffect{Moment, Shear, Axial}
	}
	return []FrameEffect{Axial}
}

// Length is the length of the deck.
func (f *Frame) Length() float64 { return f.structure.Length() }

// Elevation is the bridge's general arrangement.
func (f *Frame) Elevation() figure.Figure { return f.elevation }

// Member finds a member by its id, in any letter case, or gives −1.
func (f *Frame) Member(id string) int {
	return slices.IndexFunc(f.Members, func(m FrameMember) bool { return strings.EqualFold(m.ID, id) })
}

// Sections lists about count sections of a member, evenly spaced between its breaks, with both sides of each.
func (f *Frame) Sections(member, count int) []FrameSection {
	var all []FrameSection
	for _, at := range f.structure.Members[member].Stations(count) {
		all = append(all, FrameSection{member, at.Position, at.Side})
	}
	return all
}

func (f *Frame) place(at FrameSection) frame.Place {
	return f.structure.Place(f.structure.Members[at.Member], steelfloor.Station{Position: at.Position, Side: at.Side})
}

// Point is where a section stands. That of a pin-ended member is its middle.
func (f *Frame) Point(at FrameSection) figure.Point { return f.structure.Point(f.place(at)) }

func (f *Frame) near(a, b float64) bool { return max(a-b, b-a) <= 1e-9*f.Length() }

func (f *Frame) support(x float64) int {
	return slices.IndexFunc(f.Nodes, func(node float64) bool { return f.near(node, x) })
}

func (f *Frame) validate(effect FrameEffect, at FrameSection) error {
	if at.Member < 0 || at.Member >= len(f.Members) {
		return errors.New("the frame has no such member")
	}
	m := f.Members[at.Member]
	switch end := m.Breaks[len(m.Breaks)-1]; {
	case effect == Reaction && (at.Member != 0 || f.support(at.Position) < 0):
		return errors.New("a reaction is asked of the girder, at the end of a span")
	case effect != Reaction && !slices.Contains(m.Effects, effect):
		return fmt.Errorf("%s has no %s; it has %s", m.ID, effect,
			strings.Trim(strings.ReplaceAll(fmt.Sprint(m.Effects), " ", ", "), "[]"))
	case m.Bends() && !(at.Position >= 0 && at.Position <= end) && !f.near(at.Position, end):
		return fmt.Errorf("the section is not on %s", m.ID)
	}
	return nil
}

func (e FrameEffect) inMember() frame.Effect {
	return frame.Effect(max(slices.Index([]FrameEffect{
		frame.Moment: Moment, frame.Shear: Shear, frame.Axial: Axial, frame.Deflection: Deflection,
	}, e), 0))
}

// Influence gives an effect at a section for a unit downward load at each x of the deck.
func (f *Frame) Influence(effect FrameEffect, at FrameSection) (beam.Line, error) {
	switch err := f.validate(effect, at); {
	case err != nil:
		return beam.Line{}, err
	case effect == Thrust:
		return f.structure.ThrustLine()
	case effect == Reaction:
		return f.structure.ReactionLine(f.support(at.Position))
	}
	return f.structure.Frame.Influence(effect.inMember(), f.place(at))
}

// FrameResponse is the state of a frame under loads on its deck, without dead load.
type FrameResponse struct {
	frame    *Frame
	response *frame.Response
}

// Solve gives the response to loads on the deck. Whatever is off the deck is left out.
func (f *Frame) Solve(loads beam.Loads) *FrameResponse {
	return &FrameResponse{f, f.structure.Frame.Solve(frame.Loads{Deck: loads})}
}

// Effect gives an effect that Influence accepts at this section. A load exactly there counts as left of it.
func (r *FrameResponse) Effect(effect FrameEffect, at FrameSection) float64 {
	switch f := r.frame; effect {
	case Thrust:
		return f.structure.Thrust(r.response)
	case Reaction:
		return f.structure.Reaction(r.response, f.support(at.Position))
	default:
		return r.response.Effect(effect.inMember(), f.place(at))
	}
}

// Reactions gives the whole upward force at each end of a span.
func (r *FrameResponse) Reactions() (all []beam.SupportReaction) {
	for i, x := range r.frame.Nodes {
		all = append(all, beam.SupportReaction{X: x, Force: r.frame.structure.Reaction(r.response, i)})
	}
	return all
}

// Axis is a member's FrameMember.Axis, moved by the response times magnify.
func (r *FrameResponse) Axis(member int, magnify float64) []figure.Point {
	return r.frame.structure.Outline(r.frame.structure.Members[member], r.response, magnify)
}
