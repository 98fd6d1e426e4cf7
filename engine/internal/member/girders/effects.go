package girders

import (
	"strings"

	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// effectWords holds the texts that differ between moment and shear.
type effectWords struct {
	name, letter                             string
	kind                                     unit.Kind
	oneLane, shared, sharedApart, components string
	weighted, weightedApart, factored        string
}

var momentWords, shearWords = wordsFor("Moment", "M", unit.Moment), wordsFor("Shear", "V", unit.Force)

func wordsFor(name, letter string, kind unit.Kind) effectWords {
	of := func(formula string) string { return strings.ReplaceAll(formula, "Q", letter) }
	return effectWords{
		name: name, letter: letter, kind: kind,
		oneLane:       of("Q_1 = Q_T + Q_L"),
		shared:        of("Q_LL = g*Q_1"),
		sharedApart:   of("Q_LL = g_T*Q_T + g_L*Q_L"),
		components:    of("Q_DC = Q_g + Q_d + Q_b"),
		weighted:      of("Q_q = γ_LL*Q_LL"),
		weightedApart: of("Q_q = γ_T*g_T*Q_T + γ_L*g_L*Q_L"),
		factored:      of("Q_u = η*(γ_g*Q_g + γ_DC*(Q_d + Q_b) + γ_DW*Q_w + γ_LL*Q_LL)"),
	}
}

// DistributionFactor is the number of lanes that one girder carries.
type DistributionFactor struct {
	Axles sheet.Value
	Lane  sheet.Value // only where the lane load has a share of its own
}

// LiveFactor multiplies the traffic in a combination.
type LiveFactor struct {
	Axles sheet.Value
	Lane  sheet.Value // only where the lane load has a factor of its own
}

// Combination is the load factors of an ultimate limit state.
type Combination struct {
	Name                          string
	Clause                        sheet.Clause
	Modifier                      sheet.Value // η
	Girder, Components, Surfacing sheet.Value // on the girder's own weight, other dead load, and surfacing
	Live                          sheet.Value
}

// Factor is a load factor that a code gives.
func Factor(on, symbol string, v float64, clause sheet.Clause) sheet.Value {
	return sheet.Given("Load factor on "+on, symbol, v, unit.Number).Under(clause)
}

// AsLeast retitles the dead-load factors of a combination that has just been made, to tell them from the greatest.
func (c Combination) AsLeast() Combination {
	for _, factor := range []sheet.Value{c.Girder, c.Components, c.Surfacing} {
		factor.Step().Title += ", least"
	}
	return c
}

// Effects are the unfactored moments, or shears, of one girder at one place.
type Effects struct {
	Dead [stageCount]sheet.Value // by Stage
	Live sheet.Value             // with the dynamic allowance
	Lane LaneEffect

	share DistributionFactor
	words *effectWords
}

// Loads is everything that one girder carries.
type Loads struct {
	Dead         *DeadLoads
	Traffic      *Traffic
	Distribution Distribution
}

// Moments are those at a Place in the left half.
func (l *Loads) Moments(x sheet.Value) Effects {
	e := newEffects(l.Traffic.Moment(x.V), l.Distribution.Moment, &momentWords)
	for stage := range stageCount {
		e.Dead[stage] = l.Dead.Moment(stage, x)
	}
	return e
}

// Shears are those at a Place in the left half.
func (l *Loads) Shears(x sheet.Value) Effects {
	e := newEffects(l.Traffic.Shear(x.V), l.Distribution.Shear, &shearWords)
	for stage := range stageCount {
		e.Dead[stage] = l.Dead.Shear(stage, x)
	}
	return e
}

func newEffects(lane LaneEffect, share DistributionFactor, w *effectWords) Effects {
	e, title := Effects{Lane: lane, share: share, words: w}, w.name+" from traffic"
	if share.Lane.IsSet() {
		e.Live = calc.Of(w.kind, title,
			w.sharedApart,
			share.Axles.As("g_T"), lane.Axles, share.Lane.As("g_L"), lane.Lane)
	} else {
		e.Live = calc.Of(w.kind, title, w.shared, share.Axles.As("g"), lane.Total)
	}
	return e
}

// Components is the effect of all dead load but the surfacing: DC.
func (e *Effects) Components() sheet.Value {
	return calc.Of(e.words.kind, e.words.name+" from components",
		e.words.components,
		e.Dead[OwnWeight], e.Dead[WetDeck], e.Dead[Added])
}

// Weighted is the live effect in a service combination.
func (e *Effects) Weighted(f LiveFactor) sheet.Value {
	w, title := e.words, e.words.name+" from traffic in the combination"
	if !f.Lane.IsSet() {
		return calc.Of(w.kind, title, w.weighted, f.Axles.As("γ_LL"), e.Live)
	}
	laneShare := e.share.Lane
	if !laneShare.IsSet() {
		laneShare = e.share.Axles
	}
	return calc.Of(w.kind, title,
		w.weightedApart,
		f.Axles.As("γ_T"), e.share.Axles.As("g_T"), e.Lane.Axles, f.Lane.As("γ_L"), laneShare.As("g_L"), e.Lane.Lane)
}

// Factored is the effect in an ultimate combination.
func (e *Effects) Factored(c Combination) sheet.Value {
	return calc.Of(e.words.kind, e.words.name+", "+c.Name,
		e.words.factored,
		c.Modifier.As("η"), c.Girder.As("γ_g"), e.Dead[OwnWeight], c.Components.As("γ_DC"), e.Dead[WetDeck],
		e.Dead[Added], c.Surfacing.As("γ_DW"), e.Dead[Surfacing], c.Live.As("γ_LL"), e.Live).Under(c.Clause)
}

// List adds the effects to a group under a prefix such as "midspan.moment.".
func (e *Effects) List(g *sheet.Group, prefix string) {
	for stage, v := range e.Dead {
		g.Add(prefix+stageNames[stage].id, v)
	}
	g.Add(prefix+"lane", e.Lane.Total)
	g.Add(prefix+"live", e.Live)
}

// List adds the factors to a group.
func (c Combination) List(g *sheet.Group) {
	g.Add("factor.modifier", c.Modifier)
	g.Add("factor.girder", c.Girder)
	g.Add("factor.components", c.Components)
	g.Add("factor.surfacing", c.Surfacing)
	g.Add("factor.live", c.Live)
}
