package crossing

import (
	"math"
	"slices"
	"strings"

	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/stage"
	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

const envelopeSections = 120

// frameResults are a frame's envelopes, each found when it is first shown.
type frameResults struct {
	*engine.Frame
	envelopes map[envelopeKey]*memberEnvelope
	scales    map[int]frameScale // by lane
}

type envelopeKey struct {
	lane, member, sections int
	effect                 engine.FrameEffect
}

// memberEnvelope runs along a member that bends, or over all the pin-ended members of one role.
type memberEnvelope struct {
	sections []engine.FrameSection
	ranges   []traffic.Range
	peaks    *extremes // once they are asked for
}

// frameScale holds about the largest deflection and the largest reaction, which set the scales that they are drawn to.
type frameScale struct{ deflection, reaction float64 }

// framePicture is what a render of a frame works out for the frames that follow it.
type framePicture struct {
	at        engine.FrameSection
	envelope  *memberEnvelope
	elevation stage.Elevation
	plot      stage.Plot
	magnify   float64
}

// frameEffects gives each effect its title, and the effect of a beam that is written in the same units.
var frameEffects = map[engine.FrameEffect]struct {
	title string
	like  beam.Effect
}{
	engine.Moment: {"Moment", beam.Moment}, engine.Shear: {"Shear", beam.Shear},
	engine.Deflection: {"Deflection", beam.Deflection},
	engine.Axial:      {"Axial force", beam.Reaction}, engine.Thrust: {"Thrust", beam.Reaction},
}

func newFrameResults(f *engine.Frame) *results {
	return &results{
		Analysis: &engine.Analysis{Lanes: f.Lanes, HasRigidity: true}, length: f.Length(),
		frame: &frameResults{f, map[envelopeKey]*memberEnvelope{}, map[int]frameScale{}},
	}
}

// sections lists about count sections along a member, or else one in each member of its role.
func (f *frameResults) sections(member, count int) (all []engine.FrameSection) {
	if f.Members[member].Bends() {
		return f.Sections(member, count)
	}
	for i, m := range f.Members {
		if m.Role == f.Members[member].Role {
			all = append(all, f.Sections(i, 1)...)
		}
	}
	return all
}

func (f *frameResults) envelope(key envelopeKey) (e *memberEnvelope, err error) {
	sections := f.sections(key.member, key.sections)
	if key.member = sections[0].Member; f.envelopes[key] != nil {
		return f.envelopes[key], nil
	}
	e = &memberEnvelope{sections: sections}
	if e.ranges, err = f.Envelope(f.Lanes[key.lane].Model, key.effect, sections); err == nil {
		f.envelopes[key] = e
	}
	return e, err
}

func (r *results) prepareFrame(lane int) error {
	f, model := r.frame, r.Lanes[lane].Model
	if _, done := f.scales[lane]; done {
		return nil
	}
	oneSection := func() error {
		_, _, err := f.Extremes(model, engine.Moment, engine.FrameSection{Position: r.length / 3})
		return err
	}
	if err := r.refuseIfSlow(lane, 3*envelopeSections, oneSection); err != nil {
		return err
	}
	var tenths, supports []engine.FrameSection
	for i := range 9 {
		tenths = append(tenths, engine.FrameSection{Position: r.length * float64(i+1) / 10})
	}
	for _, x := range f.Nodes {
		supports = append(supports, engine.FrameSection{Position: x})
	}
	deflections, err := f.Envelope(model, engine.Deflection, tenths)
	if err != nil {
		return err
	}
	reactions, err := f.Envelope(model, engine.Reaction, supports)
	f.scales[lane] = frameScale{largest(deflections), largest(reactions)}
	return err
}

func largest(ranges []traffic.Range) (size float64) {
	for _, r := range ranges {
		size = max(size, r.Max, -r.Min)
	}
	return size
}

// fitFrame keeps the member, its effect and the section within a frame. It opens on the rib or a pylon.
func (st *state) fitFrame(f *frameResults) {
	index := f.Member(st.member)
	if index < 0 {
		if index = 1; st.member == "" {
			st.section = f.Length() / 4
		}
		if f.Members[index].IsUpright() {
			st.section = 0
		}
	}
	m := f.Members[index]
	if !slices.Contains(m.Effects, st.force) {
		st.force = m.Effects[0]
	}
	st.member, st.effect = m.ID, frameEffects[st.force].like
	if m.IsUpright() {
		st.sectionAnchor = anchor{} // the section is a height
	} else {
		st.section = st.sectionAnchor.follow(st.section, f.Nodes)
	}
	st.section = min(max(st.section, m.Breaks[0]), m.Breaks[len(m.Breaks)-1])
	for _, joint := range m.Breaks {
		if math.Abs(joint-st.section) < 1e-8*f.Length() {
			st.section = joint
		}
	}
}

func (v *view) frameMember() engine.FrameMember {
	return v.results.frame.Members[v.picture.frame.at.Member]
}

func (v *view) envelopeOf(lane int) (*memberEnvelope, error) {
	return v.results.frame.envelope(envelopeKey{lane, v.picture.frame.at.Member, envelopeSections, v.force})
}

// composeFrame calculates what the state asks of a frame.
func (v *view) composeFrame() (err error) {
	r, f, p := v.results, v.results.frame, &v.picture.frame
	v.fit(r)
	before := p.envelope
	*p = framePicture{
		at:        engine.FrameSection{Member: f.Member(v.member), Position: v.section, Side: v.side},
		elevation: v.scale().Elevation(f.Frame),
	}
	if v.picture.line, err = f.Influence(v.force, p.at); err != nil || len(r.Lanes) == 0 {
		return err
	}
	for _, lane := range slices.Backward(v.shown()) { // the lane that crosses is left in p
		if err := r.prepareFrame(lane); err != nil {
			return err
		}
		if p.envelope, err = v.envelopeOf(lane); err != nil {
			return err
		}
	}
	if p.envelope != before {
		v.trace = nil
	}
	model, found := r.Lanes[v.lane].Model, &v.picture.atSection[v.effect]
	if found.max, found.min, err = f.Extremes(model, v.force, p.at); err != nil {
		return err
	}
	if e := p.envelope; e.peaks == nil && v.frameMember().Bends() {
		e.peaks = &extremes{}
		e.peaks.max, e.peaks.min, err = f.Peaks(model, v.force, e.sections, e.ranges)
	}
	p.magnify = p.elevation.Magnify(f.scales[v.lane].deflection)
	v.placeTruck()
	return err
}

func (v *view) frameContents() []markup.HTML {
	return []markup.HTML{
		v.transport() + v.frameScene(), v.picker() + v.memberDiagram(), v.memberInfluence(), v.explanation(),
		v.memberTable(),
	}
}

func (v *view) frameSubject() string {
	m, text := v.frameMember(), strings.ToLower(frameEffects[v.force].title)
	name := strings.ToLower(m.Name)
	switch at := v.Session.Units().Format(v.section, unit.Length); {
	case v.force == engine.Thrust:
		return text + " of the " + name
	case m.IsUpright():
		return text + " in " + name + ", " + at + " above its foot"
	case m.Bends():
		return text + " in the " + name + " at " + at
	}
	return text + " in " + name
}

func (v *view) addToMemberTrace(front float64) {
	sections := v.picture.frame.envelope.sections
	if len(v.memberTrace) != len(sections) {
		v.memberTrace = make([]traffic.Range, len(sections))
	}
	response := v.results.frame.Solve(v.loadingAt(front).loads)
	for i, at := range sections {
		value, seen := response.Effect(v.force, at), &v.memberTrace[i]
		seen.Max, seen.Min = max(seen.Max, value), min(seen.Min, value)
	}
}

func (v *view) paintFrame(l loading) {
	p, response := &v.picture.frame, v.results.frame.Solve(l.loads)
	scene := p.elevation.Members(response, p.magnify, p.at.Member)
	if len(v.results.Lanes) > 0 {
		scene += v.liveTraffic(l, p.elevation.Deck, p.elevation.Road(response, p.magnify)) +
			v.liveReactions(response.Reactions(), p.elevation.Ground, v.results.frame.scales[v.lane].reaction)
		browser.Patch("member-live", v.liveMember(l, response))
		browser.Patch("member-now", v.reading(v.effect, response.Effect(v.force, p.at)))
	}
	browser.Patch("scene-live", scene)
}
