package crossing

import (
	"cmp"
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/app/internal/form"
	"github.com/spanwise/spanwise/app/internal/stage"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/design"
)

// tremble is how many pixels a hand may move in a click.
const tremble = 4

// kind is a sort of thing in the picture that changes the design.
type kind string

const (
	aSupport   kind = "support"
	aHinge     kind = "hinge"
	theDeck    kind = "deck"
	anAxle     kind = "axle"  // on the bridge
	aBenchAxle kind = "bench" // drawn large
)

// part is one of them. Its name is its data-drag attribute.
type part struct {
	kind  kind
	index int
}

func (p part) name() string { return string(p.kind) + "-" + strconv.Itoa(p.index) }

func partNamed(name string) (p part, ok bool) {
	word, number, _ := strings.Cut(name, "-")
	index, err := strconv.Atoi(number)
	return part{kind(word), index}, err == nil
}

// hold is how things stood when a part was taken hold of. Each move starts from there, so that none adds to another.
type hold struct {
	part
	from           ui.Drag
	design         *design.Design
	scale          stage.Scale
	section, front float64
	vehicle        heldVehicle
	moved, upright bool // beyond a tremble, and first in which direction
}

// inset keeps the scale while an end is dragged inward, so that the end stays under the pointer.
func (h hold) inset(length float64) (inset [2]float64) {
	if h.kind == aSupport && length < h.scale.Length {
		inset[min(h.index, 1)] = math.Round((h.scale.Length - length) * h.scale.PerMetre())
	}
	return inset
}

// isEditable is false while the picture is of an earlier design than the one typed.
func (v *view) isEditable() bool { return v.Session.Problems() == nil }

func (v *view) dragPart(p part, drag ui.Drag) {
	if !v.isEditable() {
		return
	}
	switch drag.Phase {
	case ui.Start:
		v.Session.EndGesture()
		v.take(p, drag)
	case ui.Key:
		v.take(p, drag)
		v.move(drag, "keys "+p.name())
		v.hold = hold{}
	case ui.Press:
		v.click(p, v.section)
	case ui.Move:
		h := &v.hold
		if right, down := math.Abs(drag.X-h.from.X), math.Abs(drag.Y-h.from.Y); !h.moved {
			h.moved, h.upright = max(right, down) > tremble, down > right
		}
		if h.part == p && h.moved {
			v.move(drag, "drag")
		}
	case ui.End:
		if v.hold.part == p && !v.hold.moved {
			v.click(p, v.snapped(v.scale().At(drag.X)))
		}
	}
}

// letGo ends any drag, and has the form catch up.
func (v *view) letGo() {
	v.hold, v.said = hold{}, ""
	v.Session.EndGesture()
	v.Session.Refresh()
}

func (v *view) take(p part, drag ui.Drag) {
	v.playing, v.menu, v.reached = false, menu{}, v.Session.Document()
	v.hold = hold{
		part: p, from: drag, design: v.Session.Design(), scale: v.scale(), section: v.section, front: v.front,
	}
	if p.kind == anAxle || p.kind == aBenchAxle {
		v.takeAxle()
	}
}

func (v *view) move(drag ui.Drag, gesture string) {
	switch v.hold.kind {
	case aSupport:
		v.moveSupport(drag, gesture)
	case aHinge:
		v.moveHinge(drag, gesture)
	case theDeck:
		v.dragSection(drag)
	default:
		v.pullAxle(drag, gesture)
	}
}

func (v *view) click(p part, x float64) {
	if p.kind == anAxle || p.kind == aBenchAxle {
		v.showsAxles = true
	} else if v.results.frame == nil {
		v.openMenu(p, x)
	}
}

// try makes an edit and says what it is, unless the design would not stand: then it says why.
func (v *view) try(doc design.Document, gesture, saying string) bool {
	reason := refusal(doc)
	if reason == "" {
		v.Session.Edit(doc, gesture)
	}
	v.said, v.reached = cmp.Or(reason, saying), v.Session.Document()
	return reason == ""
}

// refusal is the first reason why a design gives no picture, or "".
func refusal(doc design.Document) string {
	d, err := doc.Design()
	if err == nil && d.IsFrame() {
		_, err = engine.AnalyseFrame(d)
	} else if err == nil {
		_, err = engine.Analyse(d)
	}
	if problems, ok := errors.AsType[design.Problems](err); ok && len(problems) > 0 {
		return form.Describe(problems[0])
	} else if err != nil {
		return err.Error()
	}
	return ""
}

// stepped is the multiple of step that is nearest to a value after a change.
func stepped(value, change, step float64) float64 { return math.Round((value+change)/step) * step }
