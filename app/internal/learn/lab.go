package learn

import (
	"cmp"
	"math"
	"slices"

	"github.com/spanwise/spanwise/app/internal/course"
	"github.com/spanwise/spanwise/app/internal/practice"
	"github.com/spanwise/spanwise/app/internal/stage"
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

var controlNames = []string{"load", "section", "pull", "gap", "lane-start", "lane-end", "span", "rise"}

// pose is where everything stands.
type pose struct {
	of     [course.ControlCount]float64
	facing traffic.Direction
	loaded [mostSpans]bool
}

// phase is how far the student is through a step.
type phase int

const (
	predicting phase = iota
	trying
	explained
)

const noChoice = -1

// lab is a step being worked on.
type lab struct {
	*course.Step
	board
	pose
	phase  phase
	choice int
	halved bool         // two drawings stand side by side
	swept  beam.Stretch // of the control that the step moves

	typed   layout
	problem string     // with what is typed
	base    *beam.Beam // the last sound beam typed; the codes bench draws it stretched
	own     bool       // it is not the lesson's
	sense   float64

	aim    pose    // where "Show me" goes
	target float64 // the effect there
	best   float64 // the nearest to it so far

	envelope [2][]beam.Point
	ratios   [len(codeIDs)][]beam.Point
	code     int
	framing  framing
}

func newLab(s *course.Step, units unit.System) *lab {
	l := &lab{Step: s, choice: noChoice, sense: 1}
	if s.Negative {
		l.sense = -1
	}
	l.Units, l.effect, l.framing.Sight = units, s.Watch, s.Sight
	l.rebuild(presetIn(s.Preset, units))
	l.of[course.Section] = s.Section * practice.Pace(units)
	l.restart()
	return l
}

// rebuild takes a beam as typed. The last sound one stays if this one is not.
func (l *lab) rebuild(typed layout) {
	b, err := typed.build(l.Units)
	if l.typed, l.problem = typed, ""; err != nil {
		l.problem = "The beam shown is the last sound one: " + err.Error() + "."
		return
	}
	if l.base != nil {
		l.of[course.Section] *= b.Length() / l.base.Length()
	}
	l.base, l.own = b, layoutOf(b.Model(), l.Units) != presetIn(l.Preset, l.Units)
	if l.own && l.phase == predicting {
		l.phase = trying // the question is about the lesson's beam
	}
	l.restart()
}

// restart puts everything but the section where the step begins.
func (l *lab) restart() {
	l.beam, l.Length = l.base, l.base.Length()
	l.pose = pose{
		of: [course.ControlCount]float64{
			course.Load: l.Start * l.Length, course.Section: l.of[course.Section], course.LaneEnd: l.Length / 5,
		}, facing: l.Faces,
	}
	l.of[course.Gap], _ = l.limits(course.Gap)
	l.of[course.Span], _ = l.limits(course.Span)
	l.of[course.Rise] = cmp.Or(l.framing.height, 30*practice.Pace(l.Units))
	l.envelope, l.ratios = [2][]beam.Point{}, [len(codeIDs)][]beam.Point{}
	l.refresh()
	l.swept = beam.Stretch{From: l.of[l.Moves], To: l.of[l.Moves]}
	if l.phase == explained {
		l.swept.From, l.swept.To = l.limits(l.Moves)
	}
}

// refresh finds the line and the goal after a change of beam, effect or section.
func (l *lab) refresh() {
	l.beam = l.base
	l.at, _ = l.base.Locate(min(max(l.of[course.Section], 0), l.base.Length()))
	if l.effect == beam.Reaction {
		l.at = nearest(l.supports(), l.at)
	}
	if l.of[course.Section] = l.at; l.Bench == course.Codes {
		l.beam, l.at = l.withLongestSpan(l.of[course.Span])
	}
	l.Length = l.beam.Length()
	l.line, _ = l.beam.Influence(
		l.effect,
		l.at,
		beam.Right,
	) // the section is on the beam, and at a support for a reaction
	if l.Bench == course.Framed {
		if err := l.refreshFrame(); err != nil {
			l.problem = "The bridge could not be analysed: " + err.Error()
		}
	}

	l.aim, l.best = l.pose, 0
	switch l.Goal {
	case course.Sweep:
		_, l.aim.of[l.Moves] = l.limits(l.Moves)
	case course.Meet:
		l.aim.of[course.Load] = l.at
	case course.Worst:
		l.aimAtWorst()
		l.best = l.sense * max(0, l.sense*l.value(l.pose))
	}
}

func (l *lab) aimAtWorst() {
	switch l.Bench {
	case course.Patch:
		most := 0.0
		for _, part := range append(l.line.Positive(), l.line.Negative()...) {
			if area := l.sense * l.line.Area(part.From, part.To); area > most {
				most, l.aim.of[course.LaneStart], l.aim.of[course.LaneEnd] = area, part.From, part.To
			}
		}
	case course.Pattern:
		for i, nodes := 0, l.beam.Nodes(); i < len(nodes)-1; i++ {
			l.aim.loaded[i] = l.sense*l.line.Area(nodes[i], nodes[i+1]) > 1e-9
		}
	default:
		found := l.worstOf(l.vehicle())
		if l.Bench == course.Absolute {
			model, _ := traffic.Custom("Truck", l.vehicle(), 0) // of the catalogue, so sound
			peaks, _ := traffic.Peaks(l.beam, model)
			found = peaks.MomentMax
		}
		if found.Axles == nil {
			l.target = 0
			return
		}
		if l.aim.of[course.Load], l.aim.facing = found.Front, found.Direction; l.Convoy != course.Shortest {
			l.aim.of[course.Gap] = min(found.Gaps[l.Convoy], l.Length+l.vehicle().Gaps[l.Convoy].Min)
		}
	}
	l.target = l.value(l.aim)
}

// value is the effect that a worst goal is about.
func (l *lab) value(p pose) (effect float64) {
	switch l.Bench {
	case course.Patch, course.Pattern:
		for _, part := range l.covered(p) {
			effect += l.hl93().Lane() * l.line.Area(part.From, part.To)
		}
	case course.Absolute:
		_, peak := l.underTruck(p)
		effect = peak.Value
	default:
		_, effect = l.stand(p)
	}
	return effect
}

func (l *lab) limits(c course.Control) (low, high float64) {
	switch {
	case c == course.Pull:
		return 0, 1
	case c == course.Rise:
		return 15 * practice.Pace(l.Units), 37.5 * practice.Pace(l.Units)
	case c == course.Span:
		return 10 * practice.Pace(l.Units), 100 * practice.Pace(l.Units)
	case c == course.Gap && l.Convoy != course.Shortest:
		allowed := l.vehicle().Gaps[l.Convoy]
		return allowed.Min, min(allowed.Max, allowed.Min+l.Length)
	case c == course.Load && (l.Bench == course.OnLine || l.Bench == course.Absolute):
		return travel(l.Length, l.spaced(l.pose), l.facing)
	}
	return 0, l.base.Length()
}

// travel is the range of the front axle while any axle is on the beam.
func travel(length float64, v traffic.Vehicle, facing traffic.Direction) (low, high float64) {
	if facing == traffic.Backward {
		return -practice.Wheelbase(v), length
	}
	return 0, length + practice.Wheelbase(v)
}

// marks are the values that a control catches on.
func (l *lab) marks(c course.Control) []float64 {
	switch {
	case c == course.Section:
		return append(l.beam.Nodes(), append(l.beam.Model().Hinges, l.of[course.Load])...)
	case c == course.Load && l.Bench == course.Absolute:
		return l.absoluteMarks()
	case c == course.Load && l.Bench == course.OnLine:
		return l.axleMarks(l.spaced(l.pose), l.facing)
	}
	return l.corners()
}

// set moves a control, and notes whether that does what the step asks.
func (l *lab) set(c course.Control, value float64) {
	low, high := l.limits(c)
	if l.of[c] = min(max(value, low), high); c == course.Section || c >= course.Span {
		l.refresh()
	}
	l.judge()
}

func (l *lab) judge() {
	if l.phase == predicting {
		return
	}
	low, high := l.limits(l.Moves)
	l.swept = beam.Stretch{From: min(l.swept.From, l.of[l.Moves]), To: max(l.swept.To, l.of[l.Moves])}
	done := l.swept.To-l.swept.From > 0.95*(high-low)
	switch l.Goal {
	case course.Meet:
		done = math.Abs(l.of[course.Load]-l.at) < 1e-6
	case course.Worst:
		value, enough := l.value(l.pose), 0.99
		if l.Bench == course.Absolute {
			enough = 0.9995 // the peak is so flat that the middle of the span comes within 1 %
		}
		l.best = l.sense * max(l.sense*l.best, l.sense*value)
		done = l.sense*value >= enough*l.sense*l.target
	}
	if done {
		l.explain()
	}
}

func (l *lab) explain() {
	l.phase = explained
	l.swept.From, l.swept.To = l.limits(l.Moves)
}

// predict records the student's choice, and starts the experiment afresh.
func (l *lab) predict(choice int) {
	l.choice, l.phase = choice, trying
	l.restart()
}

// turn faces the truck the other way where it stands.
func (l *lab) turn() {
	l.of[course.Load] -= stage.Sign(l.facing) * practice.Wheelbase(l.spaced(l.pose))
	l.facing = traffic.Backward - l.facing
	l.judge()
}

// demonstration does the task for the student: call what it returns with shares of the way from 0 to 1.
func (l *lab) demonstration() func(share float64) {
	// At the end of the beam a line, a diagram or a free body has nothing to show, so these sweeps come back in.
	rest := 0.4 * l.base.Nodes()[1]
	returns := l.Goal == course.Sweep &&
		(l.Moves == course.Section || l.Bench == course.Versus || l.Bench == course.Framed ||
			l.Bench == course.FreeBody)
	if l.Bench == course.FreeBody && l.Moves == course.Load {
		rest = (l.at + l.Length) / 2 // clear of the cut
	}
	if l.phase = max(l.phase, trying); l.Goal == course.Sweep {
		l.of[l.Moves], _ = l.limits(l.Moves)
		l.swept = beam.Stretch{From: l.of[l.Moves], To: l.of[l.Moves]}
		l.refresh()
	}
	if l.facing != l.aim.facing {
		l.turn()
	}
	from, to := l.pose, l.aim
	return func(share float64) {
		way := share
		if l.loaded = to.loaded; returns {
			way = min(share/0.8, 1)
		}
		for c := range course.ControlCount {
			if c == l.Moves || l.Goal == course.Worst && c != course.Section {
				l.of[c] = to.of[c] - (1-way)*(to.of[c]-from.of[c])
			}
		}
		if l.swept.To = max(l.swept.To, l.of[l.Moves]); returns && way == 1 {
			l.of[l.Moves] = rest + (1-share)/0.2*(to.of[l.Moves]-rest)
		}
		if l.Moves == course.Section || l.Moves == course.Span {
			l.refresh()
		}
		if share == 1 {
			l.judge()
			l.explain()
		}
	}
}

// watchOn changes the effect: to shear or moment by name, or to a reaction by the number of its support.
func (l *lab) watchOn(name string) {
	if at := slices.Index([]string{"0", "1", "2", "3", "4", "5"}, name); at >= 0 && at < len(l.supports()) &&
		showsReactions(l.Bench) {
		l.effect, l.of[course.Section] = beam.Reaction, l.supports()[at]*l.base.Length()/l.Length
	} else if l.Bench != course.Absolute && (name == "shear" || name == "moment") {
		if l.effect == beam.Reaction {
			l.of[course.Section] = 0.4 * l.base.Nodes()[1]
		}
		if l.effect = beam.Moment; name == "shear" {
			l.effect = beam.Shear
		}
	}
	l.phase = max(l.phase, trying)
	l.restart()
}
