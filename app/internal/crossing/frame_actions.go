package crossing

import (
	"math"
	"slices"
	"strconv"

	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/stage"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/unit"
)

// memberScale lays out the positions of the chosen member: the bridge's own x, or a pylon's height.
func (v *view) memberScale() stage.Scale {
	scale := v.scale()
	if m := v.frameMember(); m.IsUpright() {
		scale.Length = m.Breaks[len(m.Breaks)-1]
	}
	return scale
}

// actOnFrame takes the actions that mean something else in a frame, and reports whether this is one.
func (v *view) actOnFrame(t ui.Target, value string) bool {
	switch t.Action() {
	case "member":
		v.chooseMember(v.results.frame.Member(value))
	case "line":
		v.force, v.moved = engine.FrameEffect(value), false
	case "section":
		x, err := v.Session.Units().Parse(value, unit.Length)
		if v.badSection = err != nil || x < 0 || x > v.memberScale().Length*(1+1e-6); !v.badSection {
			v.section, v.moved = x, false
		}
	case "worst":
		side, _ := strconv.Atoi(t.Data("side"))
		v.section, _ = position(t.Data("x"), 0)
		v.side = beam.Side(side)
		v.worst = bound(value)
		v.playing = false
		v.moved = false
		v.trace = nil
		v.badSection = false
		if member := t.Data("member"); member != "" {
			v.member, v.force = member, engine.FrameEffect(t.Data("effect"))
			browser.Reveal("#scene")
		}
	default:
		return false
	}
	return true
}

// chooseMember keeps the section's x where both members run along the bridge.
func (v *view) chooseMember(index int) {
	if index < 0 {
		return
	}
	from, to := v.frameMember(), v.results.frame.Members[index]
	switch {
	case to.IsUpright() && !from.IsUpright():
		v.section = 0
	case from.IsUpright() && !to.IsUpright():
		v.section = from.Axis[0].X
	}
	v.member, v.moved, v.badSection = to.ID, false, false
}

func (v *view) goTo(at engine.FrameSection) {
	v.member, v.section, v.moved, v.badSection = v.results.frame.Members[at.Member].ID, at.Position, false, false
}

func (v *view) dragOnFrame(drag ui.Drag) {
	f, p, m := v.results.frame, &v.picture.frame, v.frameMember()
	switch {
	case drag.Phase == ui.Key:
		v.stepOnFrame(int(drag.X), int(drag.Y))
	case drag.Name == "envelope":
		if v.picture.enveloped {
			v.pickOnMemberEnvelope(drag)
		}
	case drag.Name == "section": // on the influence line
		if !m.IsUpright() {
			v.goTo(v.sectionAt(drag.X))
		}
	default:
		at := p.elevation.Pick(drag.X, drag.Y)
		if current := f.Member(v.member); f.Members[current].Bends() &&
			(drag.Phase != ui.Start || drag.Name == "knob") {
			at, _ = p.elevation.Nearest(current, drag.X, drag.Y)
		}
		scale, picked := v.scale(), f.Members[at.Member]
		at.Position = scale.Snap(scale.X(at.Position), picked.Breaks...)
		v.goTo(at)
	}
}

// sectionAt is the section under a pixel of the member's diagram.
func (v *view) sectionAt(pixel float64) engine.FrameSection {
	scale, at := v.memberScale(), v.picture.frame.at
	if m := v.frameMember(); m.Bends() {
		marks := m.Breaks
		if e := v.picture.frame.envelope; v.picture.enveloped {
			marks = append(slices.Clip(marks), e.peaks.max.X, e.peaks.min.X)
		}
		at.Position = scale.Snap(pixel, marks...)
		return at
	}
	for _, other := range v.results.frame.sections(at.Member, 1) {
		if math.Abs(scale.X(other.Position)-pixel) < math.Abs(scale.X(at.Position)-pixel) {
			at = other
		}
	}
	return at
}

// stepOnFrame moves along the member, or with up and down to another. On a pin-ended member every arrow does that.
func (v *view) stepOnFrame(right, up int) {
	count, step := len(v.results.frame.Members), v.memberScale().Step()
	if up != 0 || !v.frameMember().Bends() {
		v.chooseMember((v.picture.frame.at.Member + min(max(right-up, -1), 1) + count) % count)
		return
	}
	v.section, v.moved, v.badSection = (math.Round(v.section/step)+float64(right))*step, false, false
}

// pickOnMemberEnvelope sends the truck to the position that causes the bound nearest to the pointer.
func (v *view) pickOnMemberEnvelope(drag ui.Drag) {
	p, at := &v.picture.frame, v.sectionAt(drag.X)
	if drag.Phase == ui.Start || v.worst == noBound {
		nearest := 0
		for i, section := range p.envelope.sections {
			if math.Abs(section.Position-at.Position) < math.Abs(p.envelope.sections[nearest].Position-at.Position) {
				nearest = i
			}
		}
		bounds := p.envelope.ranges[nearest]
		if v.worst = maximum; math.Abs(p.plot.Y(bounds.Min)-drag.Y) < math.Abs(p.plot.Y(bounds.Max)-drag.Y) {
			v.worst = minimum
		}
	}
	v.goTo(at)
	v.playing, v.trace = false, nil
}
