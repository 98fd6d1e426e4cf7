package posttensioned

import (
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/traffic"
	"github.com/spanwise/spanwise/engine/unit"
)

// divisions is the number of even steps between the stations of a span.
const divisions = 20

// stage is a time in the life of the prestress.
type stage uint8

const (
	initial stage = iota // just after transfer
	final                // after all losses
	stages
)

// prestress is the force at one section and the moments that it causes.
type prestress struct{ force, primary, secondary, total sheet.Value }

// station is one section of the girder.
type station struct {
	x    float64
	span int
	side beam.Side
	*crossSection
	moment, shear effects

	height, slope, eccentricity sheet.Value // of the tendon
	jacked, anchored            sheet.Value // its force after friction and after draw-in
	relaxation, longTerm        sheet.Value // losses of stress
	prestress                   [stages]prestress
	compression                 sheet.Value // of the concrete at the tendon, under permanent load after all losses

	resistance  [2]bending  // by the face in tension
	addedMoment sheet.Value // by shear
}

func samePlace(a, b float64) bool { return math.Abs(a-b) < 1e-5 }

// places lists the stations of a span: wherever the section, the profile or the force has a kink, and evenly between.
func (g *girder) places(span int) []float64 {
	from, to := g.supports[span], g.supports[span+1]
	exact := g.wideningCuts(span)
	for i := range g.profile {
		exact = append(exact, g.profile[i].to)
	}
	for _, end := range g.jack.ends {
		exact = append(exact, end.to, end.from+math.Copysign(end.reach.V, end.to-end.from))
	}
	exact = slices.DeleteFunc(exact, func(x float64) bool {
		return x < from || x > to || samePlace(x, from) || samePlace(x, to)
	})
	exact = append(exact, from, to)
	for i := 1; i < divisions; i++ {
		exact = append(exact, from+g.span(span)*float64(i)/divisions)
	}
	slices.Sort(exact)
	return slices.CompactFunc(exact, samePlace)
}

func (g *girder) placeStations() error {
	for span := range g.spanCount() {
		for _, x := range g.places(span) {
			g.stations = append(g.stations, &station{x: x, span: span})
		}
		g.stations[len(g.stations)-1].side = beam.Left
	}
	if x := g.input.MagnelAt; x != nil {
		g.probe = &station{x: min(*x, g.length())}
		for g.probe.span < g.spanCount()-1 && *x >= g.supports[g.probe.span+1] {
			g.probe.span++
		}
	}
	all := g.withProbe()
	xs := make([]float64, len(all))
	for i, at := range all {
		xs[i] = at.x
	}
	axles, err := traffic.Envelope(g.beam, g.loads.axles, xs)
	if err != nil {
		return err
	}
	uniform, err := traffic.Envelope(g.beam, g.loads.uniform, xs)
	if err != nil {
		return err
	}
	for i, at := range all {
		if at.side == beam.Left {
			g.loadStation(at, axles.Stations[i].Left, uniform.Stations[i].Left)
		} else {
			g.loadStation(at, axles.Stations[i].Right, uniform.Stations[i].Right)
		}
		g.threadStation(at)
	}
	return g.findReactions(axles.Reactions, uniform.Reactions)
}

// withProbe lists the stations and the chosen section, which takes no part in any integral or check.
func (g *girder) withProbe() []*station {
	if g.probe == nil {
		return g.stations
	}
	return append(slices.Clip(g.stations), g.probe)
}

func (g *girder) loadStation(at *station, axles, uniform traffic.Forces) {
	l := &g.loads
	at.crossSection = g.sectionAt(at.span, at.x)
	at.moment = g.combine(&momentNames,
		unitEffects{l.self.Moment(at.x, at.side), l.unit.Moment(at.x, at.side), axles.Moment, uniform.Moment},
		&l.bending)
	at.shear = g.combine(&shearNames,
		unitEffects{l.self.Shear(at.x, at.side), l.unit.Shear(at.x, at.side), axles.Shear, uniform.Shear}, &l.shearing)
}

func (g *girder) threadStation(at *station) {
	piece, x := g.profile.piece(at.x), sheet.Given("Place of the section", "x", at.x, unit.Length)
	at.height = calc.Size("Height of the tendon",
		"y_p = y_v + a*(x - x_v)^2",
		piece.height, piece.bend, x, piece.vertex)
	at.slope = calc.Rotation("Slope of the tendon",
		"α_p = 2*a*(x - x_v)",
		piece.bend, x, piece.vertex)
	at.eccentricity = calc.Size("Eccentricity, below the centroid",
		"e = y_c - y_p",
		at.gross.centroid, at.height)
	g.anchor(at)
}

// support is the reactions of one support on one web.
type support struct {
	index      int       // among the span ends
	one, whole effects   // with the traffic on the worst web, and on all the webs together
	line       beam.Line // of the reaction
	secondary  [stages]sheet.Value
}

func (g *girder) findReactions(axles, uniform []traffic.Reaction) error {
	self, everywhere := g.loads.self.Reactions(), g.loads.unit.Reactions()
	for index, x := range g.supports {
		if !g.isHeld(index) {
			continue
		}
		i := len(g.reactions)
		u := unitEffects{
			self[i].Force, everywhere[i].Force, traffic.Range{Max: axles[i].Max, Min: axles[i].Min},
			traffic.Range{Max: uniform[i].Max, Min: uniform[i].Min},
		}
		line, err := g.beam.Influence(beam.Reaction, x, beam.Right)
		if err != nil {
			return err
		}
		g.reactions = append(g.reactions, support{
			index: index, line: line,
			one: g.combine(&reactionNames, u, &g.loads.bearing), whole: g.combine(&reactionNames, u, &g.loads.whole),
		})
		g.lift(&g.reactions[i].one, u)
	}
	return nil
}

// lift lowers the least reaction of a web by traffic on the far overhang, where its share is negative.
// The tandems stand on one side or the other. Uniform load takes lane 1 on both, which is on the safe side.
func (s *structure) lift(e *effects, u unitEffects) {
	far := &s.loads.lifting
	if !far.Uniform.IsSet() || far.Axle.V+far.Uniform.V < 1e-6 {
		return
	}
	const why = "With traffic on the far overhang too, where it lifts this web."
	n := &reactionNames
	e.axles[top] = sheet.Found(n.axles, n.letter[2], min(e.axles[top].V, -far.Axle.V*u.axles.Max), n.kind, e.axles[top],
		far.Axle).Because(why)
	e.uniform[top] = sheet.Found(n.uniform, n.letter[3], e.uniform[top].V-far.Uniform.V*u.uniform.Max, n.kind,
		e.uniform[top], far.Uniform).Because(why)
	e.combined[top] = s.rules.Combine(e.permanent, e.axles[top], e.uniform[top], top.sense())
}

// nearest is the station closest to x.
func (g *girder) nearest(x float64) *station {
	return g.greatest(func(at *station) float64 { return -math.Abs(at.x - x) })
}

// greatest is the first station with the greatest measure.
func (g *girder) greatest(measure func(*station) float64) *station {
	best, most := g.stations[0], measure(g.stations[0])
	for _, at := range g.stations {
		if v := measure(at); v > most+1e-9*math.Abs(most) {
			best, most = at, v
		}
	}
	return best
}

// mean averages a quantity over the length of the girder.
func (g *girder) mean(of func(*station) float64) (sum float64) {
	for i, at := range g.stations[1:] {
		sum += (of(at) + of(g.stations[i])) / 2 * (at.x - g.stations[i].x)
	}
	return sum / g.length()
}

// along makes a check with a case at every station.
func (g *girder) along(id, title string, clause sheet.Clause, test func(*station) sheet.Case) sheet.Check {
	check := sheet.Check{ID: id, Title: title, Clause: clause, Placed: true, Cases: make([]sheet.Case, len(g.stations))}
	for i, at := range g.stations {
		check.Cases[i] = test(at)
		check.Cases[i].X = at.x
	}
	return check
}

// loading names the traffic behind a greatest or a least effect.
func (g *girder) loading(effect beam.Effect, at *station, least bool) *sheet.Loading {
	return &sheet.Loading{Traffic: g.loads.whole.Model, Effect: effect.String(), X: at.x, Least: least}
}
