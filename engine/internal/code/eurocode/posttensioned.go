package eurocode

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/internal/member/posttensioned"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	clauseFlange     sheet.Clause = "EN 1992-1-1 5.3.2.1"
	clauseBrittle    sheet.Clause = "EN 1992-2 6.1(109)" + sheet.Unconfirmed
	clauseDeflection sheet.Clause = "EN 1992-1-1 7.4.1" + sheet.Unconfirmed
	clauseSpacing    sheet.Clause = "EN 1992-1-1 8.2, 8.10.1" + sheet.Unconfirmed

	// aggregate is the largest size of aggregate that clear distances allow for.
	aggregate = 20 * unit.Millimetre
)

// PostTensioned is the rules for a post-tensioned girder.
type PostTensioned struct {
	annex      *Annex
	design     *design.Design
	concrete   Concrete
	atTransfer ConcreteAtTransfer
	strand     Strand
	age        sheet.Value
	fyk, fyd   sheet.Value
}

// NewPostTensioned reads the materials of a design that has a post-tensioned girder and a deck.
// The section is cast as one, so the weaker of the two concretes stands for both.
func NewPostTensioned(d *design.Design) *PostTensioned {
	in, mix := d.Girders.PostTensioning, d.Girders.Concrete
	t := in.Tendon
	r := &PostTensioned{
		annex: NewAnnex(d), design: d,
		age: sheet.Given("Age at stressing", "t_0", t.Age, unit.Time),
		fyk: sheet.Given("Yield strength of the bars", "f_yk", in.Bars.Fy, unit.Stress),
		strand: Strand{
			Fpk:             sheet.Given("Tensile strength of the strand", "f_pk", t.Fpk, unit.Stress),
			Proof:           sheet.Given("Proof stress of the strand", "f_p0.1k", t.Proof, unit.Stress),
			Ep:              sheet.Given("Modulus of the strand", "E_p", t.Ep, unit.Stress),
			RelaxationClass: t.RelaxationClass,
			Relaxation1000:  classRelaxation(t.RelaxationClass),
		},
	}
	if t.Relaxation != nil {
		r.strand.Relaxation1000 = sheet.Given("Relaxation in 1000 hours", "ρ_1000", *t.Relaxation, unit.Percent)
	}
	r.fyd = r.annex.BarStrength(r.fyk)
	r.concrete = r.annex.Concrete(sheet.Given("Strength of the concrete", "f_ck", min(mix.Fc, d.Deck.Concrete.Fc),
		unit.Stress))
	if mix.Ec != nil {
		r.concrete.Ecm = sheet.Given("Modulus of concrete", "E_cm", *mix.Ec, unit.Stress)
	}
	if r.atTransfer = r.annex.AtAge(r.concrete, r.age); mix.Fci != nil {
		r.atTransfer = r.concrete.AtStrength(sheet.Given("Strength at transfer", "f_ck.t",
			min(*mix.Fci, r.concrete.Fck.V), unit.Stress))
	}
	if mix.Eci != nil {
		r.atTransfer.Ecm = sheet.Given("Modulus at transfer", "E_cm.t", *mix.Eci, unit.Stress)
	}
	return r
}

// Provisions gives the materials and the limits.
func (r *PostTensioned) Provisions() posttensioned.Provisions {
	a, c := r.annex, r.concrete
	p := posttensioned.Provisions{
		Fck: c.Fck, Ecm: c.Ecm, Fctm: c.Fctm, Fcd: c.Fcd, Fctd: c.Fctd,
		TransferFck: r.atTransfer.Fck, TransferFctm: r.atTransfer.Fctm, TransferEcm: r.atTransfer.Ecm,
		Es: BarModulus(), Fyd: r.fyd, Fpd: a.StrandStrength(r.strand),
		BarStress: calc.Stress("Limit on the bars in service",
			"σ_s.lim = 0.8*f_yk",
			r.fyk).Under(ClauseStress),
		Transfer: r.atTransfer.CompressionLimit(), CrackWidth: a.PrestressedCrackLimit(), Reach: a.DecompressionReach(),
		Decompression: [...]posttensioned.Combination{
			DecompressionQuasiPermanent: posttensioned.QuasiPermanent, DecompressionFrequent: posttensioned.Frequent,
		}[a.Decompression()],
		PrestressFactor: a.GammaP, PermanentFactor: a.GammaG,
		Clauses: posttensioned.Clauses{
			Friction: "EN 1992-1-1 5.10.5.2", DrawIn: "EN 1992-1-1 5.10.5.3" + sheet.Unconfirmed,
			Shortening: "EN 1992-1-1 5.10.5.1", Force: ClauseInitialForce,
			EffectiveSpan: clauseFlange, Transfer: ClauseTransfer, Uncracked: ClauseUncracked, Stress: ClauseStress,
			Cracking:   ClauseCrackLimits,
			Deflection: clauseDeflection, Ultimate: ClauseUltimate, Bending: ClauseBending, Brittle: clauseBrittle,
			Shear: ClauseShearLinks, Links: ClauseLinkDetails, Cover: ClauseCover, Fit: clauseSpacing,
		},
	}
	p.BlockDepth, p.BlockStrength, p.BlockLimit = c.StressBlock()
	p.Jacking, p.Initial, p.TendonStress = r.strand.StressLimits()
	p.Characteristic, p.QuasiPermanent = a.CompressionLimits(c)
	p.Upper, p.Lower = a.Scatter(true)
	return p
}

// Traffic places Load Model 1.
func (r *PostTensioned) Traffic(roadway sheet.Value, line posttensioned.ShareLine, span float64) posttensioned.Traffic {
	p := r.annex.PlaceLM1(roadway, line, span)
	t := posttensioned.Traffic{
		Count: p.Count, Width: p.Width, Remaining: p.Remaining, Axle: p.Axle, Uniform: p.Uniform, Gap: TandemGap,
		Track: Track, Model: "lm1",
	}
	for _, lane := range p.Lanes {
		t.Lanes = append(t.Lanes,
			posttensioned.Lane{Centre: lane.Centre, Axle: lane.Axle, Pressure: lane.Pressure, Share: lane.TandemShare})
	}
	return t
}

// Combine gives the four combinations of EN 1990.
func (r *PostTensioned) Combine(permanent, axles, uniform sheet.Value, sense float64) posttensioned.Combinations {
	a, e := r.annex, Actions{permanent, axles, uniform}
	return posttensioned.Combinations{
		Characteristic: a.Characteristic(e), Frequent: a.Frequent(e), QuasiPermanent: a.QuasiPermanent(e),
		Ultimate: a.Ultimate(e, sense),
	}
}

// TimeEffects runs from stressing, when drying is taken to begin, to the end of the working life.
func (r *PostTensioned) TimeEffects(area, perimeter sheet.Value) (creep, shrinkage sheet.Value) {
	member := Drying{r.concrete.Fcm, NotionalSize(area, perimeter), humidity(r.design)}
	life := r.annex.Life()
	return r.annex.Creep(member, r.age, life), r.annex.TotalShrinkage(member, r.age, r.age, life)
}

func humidity(d *design.Design) sheet.Value {
	return sheet.Given("Relative humidity", "RH", d.Site.Humidity, unit.Percent)
}

// Friction is expression 5.45.
func (*PostTensioned) Friction(jack, coefficient, wobble, angle, distance sheet.Value) sheet.Value {
	return Friction(jack, coefficient, wobble, angle, distance)
}

// LongTermLoss is expression 5.46.
func (r *PostTensioned) LongTermLoss(s posttensioned.Sustained) (relaxation, loss sheet.Value) {
	relaxation = r.strand.Relaxation(s.Stress, FinalRelaxationTime())
	return relaxation, Sustained{
		Shrinkage: s.Shrinkage, Creep: creepUnder(s.Creep, s.Compression, r.atTransfer.Fck), Relaxation: relaxation,
		Compression: s.Compression,
		Ep:          r.strand.Ep, Ecm: r.concrete.Ecm, Steel: s.Steel, Area: s.Area, Inertia: s.Inertia,
		Eccentricity: s.Eccentricity,
	}.Loss()
}

// Outstand is expression 5.7a.
func (*PostTensioned) Outstand(width, length sheet.Value) sheet.Value { return outstand(width, length) }

func outstand(width, length sheet.Value) sheet.Value {
	return calc.Size("Effective part of a flange",
		"b_eff.i = min(0.2*b_i + 0.1*l_0, 0.2*l_0, b_i)",
		width.As("b_i"), length.As("l_0")).Under(clauseFlange)
}

// Covers gives the nominal covers and the clear distances.
func (r *PostTensioned) Covers(bar, link, duct sheet.Value) posttensioned.Covers {
	a, fck := r.annex, r.concrete.Fck
	aggregateSize := sheet.Given("Largest aggregate", "d_g", aggregate, unit.Size)
	return posttensioned.Covers{
		Link: a.BarCover(fck, link), Bar: a.BarCover(fck, bar), Duct: a.DuctCover(fck, duct),
		BetweenBars: calc.Size("Clear distance between bars",
			"a = max(φ, d_g + 5[mm], 20[mm])",
			bar.As("φ"), aggregateSize).Under(clauseSpacing),
		BetweenDucts: calc.Size("Clear distance between ducts",
			"a = max(φ_duct, d_g + 5[mm], 50[mm])",
			duct.As("φ_duct"), aggregateSize).Under(clauseSpacing),
	}
}

// Shear is the resistance of a web with ducts and upright links.
func (r *PostTensioned) Shear(w posttensioned.Web) posttensioned.WebResistance {
	c, depth := r.concrete, w.Depth.As("d")
	lever := calc.Size("Lever arm",
		"z = 0.9*d",
		depth).Under(ClauseShearLinks)
	if w.Lever.IsSet() {
		lever = calc.Size("Lever arm",
			"z = max(min(0.9*d, z_M), d/100)",
			depth, w.Lever.As("z_M")).Under(ClauseShearLinks)
	}
	truss := Truss{
		Width: r.netWidth(w), Lever: lever, Area: w.Links, Spacing: w.Spacing, Fyd: r.fyd,
		Struts: c.StrutStrength(w.Compression),
	}
	if w.Early.V > c.Fcd.V/2 { // beyond this, more compression weakens the struts
		if early := c.StrutStrength(w.Early); early.V < truss.Struts.V {
			truss.Struts = early
		}
	}
	return posttensioned.WebResistance{
		Shear:    truss.Resistance(truss.Slope(), r.annex.ShearCracked(c, truss.Width, depth, w.Steel, w.Compression)),
		MinLinks: c.MinLinks(w.Width, r.fyk), MaxSpacing: MaxLinkSpacing(depth),
		AddedMoment: calc.Moment("Moment added by shear",
			"ΔM = ΔF_td*z",
			truss.ChordForce(w.Shear, truss.Steepest(w.Shear)), lever).Under(ClauseShearLinks),
	}
}

// MaxLegSpacing is expression 9.8N.
func (*PostTensioned) MaxLegSpacing(depth sheet.Value) sheet.Value {
	return calc.Size("Greatest spacing of the legs",
		"s_t.max = min(0.75*d, 600[mm])",
		depth.As("d")).Under(ClauseLinkDetails)
}

// netWidth is expressions 6.16 and 6.17. The code lets a steel duct of up to an eighth
// of the web be ignored; that is applied to the whole row, which is on the safe side.
func (r *PostTensioned) netWidth(w posttensioned.Web) sheet.Value {
	share, why := 0.5, "Grouted steel ducts."
	if r.design.Girders.PostTensioning.Tendon.DuctType == "plastic" {
		share, why = 1.2, "Grouted plastic ducts."
	} else if w.Ducts.V <= w.Width.V/8 {
		share, why = 0, "Grouted steel ducts that take no more than an eighth of the web."
	}
	return calc.Size("Width of the web, net of ducts",
		"b_w.nom = max(b_w - k*Σφ, b_w/100)",
		w.Width.As("b_w"), sheet.Given("Share of the ducts deducted", "k", share, unit.Number).Because(why),
		w.Ducts.As("Σφ")).Under(ClauseShearLinks)
}

// CrackWidth counts the bars alone in the reinforcement ratio.
func (r *PostTensioned) CrackWidth(f posttensioned.CrackedFace) sheet.Value {
	concrete := f.Concrete(TensionDepth(f.Height, f.Depth, f.Axis))
	return Crack{
		Stress: f.Stress, Cover: f.Cover, Diameter: f.Diameter, Spacing: f.Spacing,
		Ratio: calc.Number("Effective ratio of reinforcement",
			"ρ_eff = A_s/A_c.eff",
			f.Area.As("A_s"), concrete.As("A_c.eff")).Under(ClauseCrackWidth),
		Depth: calc.Size("Depth in tension",
			"h_t = h - x",
			f.Height.As("h"), f.Axis.As("x")),
		Fctm: r.concrete.Fctm, Ecm: r.concrete.Ecm, Es: BarModulus(),
	}.Width()
}

// MinReinforcement carries the cracking moment, without prestress, on the bars alone.
func (r *PostTensioned) MinReinforcement(modulus, depth sheet.Value) sheet.Value {
	return calc.Area("Least area of bars",
		"A_s.min = f_ctm*W/(0.9*d*f_yk)",
		r.concrete.Fctm, modulus.As("W"), depth.As("d"), r.fyk).Under(clauseBrittle)
}

// ColumnStrength is the mean stress that a stocky pier can carry.
func (r *PostTensioned) ColumnStrength(fck, ratio sheet.Value) sheet.Value {
	return ColumnStrength(fck, r.fyk, ratio)
}

// PileCount is the number of piles that a load needs.
func (*PostTensioned) PileCount(load, resistance sheet.Value) sheet.Value {
	return PileCount(load, resistance)
}

// Remark names what the Eurocodes ask for beyond the sheet.
func (r *PostTensioned) Remark(part *sheet.Part) {
	ConcreteRange(part, r.design.Units, r.concrete.Fck.V, r.design.Girders.Concrete.UnitWeight)
	part.Assume("Traffic is Load Model 1, which includes its dynamic effect. " +
		"Expression 6.10 gives the ultimate combination.")
	part.Assume("Exposure class " + r.annex.Basis.Exposure + ", cement class " + r.annex.Basis.Cement +
		" and aggregate of up to " + r.design.Units.Format(aggregate, unit.Size) + ".")
	for _, text := range [...]string{
		"Temperature differences (EN 1991-1-5), settlement of supports, wind, braking, footway loads and Load Models " +
			"2 to 4. In a continuous girder the first two add to the moments in service.",
		"Variation in the thickness of the surfacing (EN 1991-1-1): give its greatest thickness.",
		"Torsion (EN 1992-1-1 6.3), and shear between the webs and the slabs (6.2.4).",
		"The least reinforcement for crack control (EN 1992-1-1 7.3.2), and fatigue (6.8).",
		"Anchorage zones: the room for the anchorages, bearing and bursting (EN 1992-1-1 8.10.3).",
	} {
		part.Omit(text)
	}
}
