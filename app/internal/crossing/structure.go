package crossing

import (
	"math"
	"strconv"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/reshape"
	"github.com/spanwise/spanwise/app/internal/stage"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	snapPixels = 3
	// An end has little room to move outward, so there it gains half of its span in so many pixels.
	outwardPixels = 28
)

// snapped is the round position that is nearest to x.
func (v *view) snapped(x float64) float64 { return stepped(x, 0, v.scale().Round(snapPixels)) }

// supportShift is how far a drag or a key moves the held support to the right, so that its span is round.
func (h hold) supportShift(drag ui.Drag) float64 {
	spans, step := h.design.Beam.Spans, h.scale.Round(snapPixels)
	span, grows := spans[max(h.index-1, 0)], 1.0 // as the support moves right
	if h.index == 0 {
		grows = -1
	}
	change := grows * (drag.X + drag.Y) * step
	if pixels := grows * (drag.X - h.from.X); drag.Phase != ui.Key {
		if math.Abs(pixels) < 1 {
			return 0
		}
		gain := 1.0
		if pixels > 0 && (h.index == 0 || h.index == len(spans)) {
			gain = max(1, span*h.scale.PerMetre()/2/outwardPixels)
			step = h.scale.Round(max(snapPixels, 1.5*gain))
		}
		change = gain * pixels / h.scale.PerMetre()
	}
	limits := design.FieldAt(design.ItemPath(reshape.Spans, 0))
	least := math.Ceil(limits.Min/step-1e-9) * step
	longest := math.Floor(limits.Max/step+1e-9) * step
	if h.index > 0 && h.index < len(spans) {
		longest = min(longest, math.Floor((span+spans[h.index]-least)/step+1e-9)*step)
	}
	if longest < least { // two spans that are too short to see
		return 0
	}
	return grows * (min(max(stepped(span, change, step), least), longest) - span)
}

func (v *view) moveSupport(drag ui.Drag, gesture string) {
	h := v.hold
	b, by := h.design.Beam, h.supportShift(drag)
	span := func(i int, change float64) string {
		return "Span " + strconv.Itoa(i+1) + ": " + h.scale.Units.Format(b.Spans[i]+change, unit.Length)
	}
	var saying string
	switch h.index {
	case 0:
		saying = span(0, -by)
	case len(b.Spans):
		saying = span(h.index-1, by)
	default:
		saying = span(h.index-1, by) + " · " + span(h.index, -by)
	}
	if !v.try(reshape.SupportMoved(h.design, h.index, by), gesture, saying) {
		return
	}
	v.front, v.truckAnchor = reshape.Carried(b, h.index, by, h.front), anchor{}
	if v.results.frame == nil { // in a frame the section may be a height
		v.section, v.sectionAnchor = h.sectionAfter(by), anchor{}
	}
}

// sectionAfter is where the section is once the held support has moved. An end pushes it along, since at the end
// itself the moment says nothing.
func (h hold) sectionAfter(by float64) float64 {
	b := h.design.Beam
	x := reshape.Carried(b, h.index, by, h.section)
	switch h.index {
	case 0:
		return max(x, min(h.section, sectionMargin*(b.Spans[0]-by)))
	case len(b.Spans):
		return min(x, b.Length()+by-min(b.Length()-h.section, sectionMargin*(b.Spans[h.index-1]+by)))
	}
	return x
}

func (v *view) moveHinge(drag ui.Drag, gesture string) {
	h := v.hold
	from, step := h.design.Beam.Hinges[h.index], h.scale.Round(snapPixels)
	x := stepped(from, (drag.X+drag.Y)*step, step)
	if drag.Phase != ui.Key {
		pointer := from + (drag.X-h.from.X)/h.scale.PerMetre()
		x = stepped(pointer, 0, step)
		for _, node := range reshape.Nodes(h.design.Beam) {
			if math.Abs(node-pointer)*h.scale.PerMetre() < snapPixels {
				x = node
			}
		}
	}
	saying := "Hinge at " + h.scale.Units.Format(x, unit.Length)
	if v.try(reshape.HingeMoved(h.design.Document(), h.index, x), gesture, saying) && reshape.IsAt(h.section, from) {
		v.section = x
	}
}

// handles lies over the supports and hinges of a deck whose top is at pixel height y.
func (v *view) handles(y float64) markup.HTML {
	if !v.isEditable() {
		return ""
	}
	scale, b := v.scale(), v.Session.Design().Beam
	nodes := reshape.Nodes(b)
	var out markup.Builder
	handle := func(p part, title string, x, halfWidth, top, bottom float64) {
		out.F(`<rect class="grip" id="%s" data-key="%[1]s" data-drag="%[1]s" data-press tabindex="0" role="slider" `+
			`aria-label="%s %d" aria-valuemin="0" aria-valuemax="%.3f" aria-valuenow="%.3f" aria-valuetext="%s" `+
			`x="%.1f" y="%.1f" width="%.1f" height="%.1f" rx="7"/>`,
			p.name(), title, p.index+1, scale.Units.Of(scale.Length, unit.Length), scale.Units.Of(x, unit.Length),
			scale.Units.Format(x, unit.Length), scale.X(x)-halfWidth, top, 2*halfWidth, bottom-top)
	}
	for i, x := range nodes {
		room := min(b.Spans[max(i-1, 0)], b.Spans[min(i, len(b.Spans)-1)]) * scale.PerMetre() / 2
		handle(part{aSupport, i}, "Support", x, min(max(room, 4), 20), y+stage.DeckDepth, y+stage.GroundDepth+14)
	}
	for i, x := range b.Hinges {
		handle(part{aHinge, i}, "Hinge", x, 14, y-10, y+18)
	}
	return out.HTML()
}

// deckReach is where a click adds to the beam.
func (v *view) deckReach(y float64) markup.HTML {
	scale := v.scale()
	return markup.F(`<rect class="grip deck-reach" data-drag="%s" x="%.1f" y="%.1f" width="%.1f" height="30" rx="7"/>`,
		part{kind: theDeck}.name(), scale.X(0), y-11, scale.Length*scale.PerMetre())
}
