package bearing

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// ID and Title name the part on the sheet.
const (
	ID    = "bearing"
	Title = "Bearings"
)

// layup is the set of dimensions that Size chooses.
type layup struct {
	length, width, layer, cover, shim float64
	layers                            int
}

// Check adds the bearing's sheet, and leaves its size and shear force for the abutment.
// Under a code that has no rules, it only draws the pad.
func Check(b *bridge.Bridge, rules Rules) error {
	if b.Design.Code == "" {
		return design.Refuse("code",
			"choose the code that the bearings are checked under, such as "+string(design.AASHTO2017))
	}
	given, err := givenLayup(b.Design.Bearing)
	if rules == nil {
		part := b.Sheet.AddPart(ID, Title)
		part.Omit("Bearings are not covered under " + b.Design.Code.Title() + ". Nothing about them is checked.")
		if err == nil {
			pad := given.pad(Record{Part: part, group: part.Group("Pad")})
			b.Bearing = &bridge.Bearing{Length: pad.Length, Height: pad.Height}
			part.Figures = figures(pad)
		}
		return nil
	}
	if err != nil {
		return err
	}
	s, err := newSite(b, rules)
	if err != nil {
		return err
	}
	part := b.Sheet.AddPart(ID, Title)
	pad := s.check(given, part)
	b.Bearing = &bridge.Bearing{Length: pad.Length, Height: pad.Height}
	if !s.input.Fixed {
		b.Bearing.ShearForce = pad.ShearForce
	}
	if s.input.Loads == nil {
		part.Group("At each end of the bridge").Add("dead_load",
			b.Superstructure.Total("Dead load on all bearings", "R_D", deadLoad))
	}
	if b.Design.Girders != nil {
		pad.measure(part.Group("Quantities for both ends"), b.Design.Girders.Count)
	}
	s.remark(part, b)
	part.Figures = figures(pad)
	part.Provide("Pad length", sheet.Cell{Value: pad.Length})
	part.Provide("Pad width", sheet.Cell{Value: pad.Width})
	part.Provide("Pad height", sheet.Cell{Value: pad.Height})
	return nil
}

func givenLayup(in *design.Bearing) (l layup, err error) {
	var missing design.Problems
	need := func(key string, given bool) bool {
		if !given {
			missing = append(missing,
				design.Problem{
					Path: "bearing." + key, Cause: "a value is needed: give it, or let size choose the bearing",
				})
		}
		return given
	}
	take := func(key string, v *float64) float64 {
		if need(key, v != nil) {
			return *v
		}
		return 0
	}
	l.length, l.width = take("length", in.Length), take("width", in.Width)
	if need("layers", in.Layers != nil) {
		l.layers = *in.Layers
	}
	l.layer, l.cover, l.shim = take("layer_thickness", in.Layer), take("cover_thickness", in.Cover),
		take("shim_thickness", in.Shim)
	if missing != nil {
		return l, missing
	}
	return l, nil
}

func (s *site) check(l layup, part *sheet.Part) Pad {
	shape := Record{Part: part, group: part.Group("Pad")}
	p := s.pad(l, shape)
	s.shear(&p, Record{Part: part, group: part.Group("Movement")})
	if s.soffit.IsSet() {
		shape.Limit("fit", "Pad fits under the girder", "", p.Width, s.soffit)
	}
	s.rules.CheckPad(p, shape)
	for _, from := range s.reactions {
		under := Record{part, part.Group(from.heading), from.prefix}
		s.rules.CheckLoaded(p, s.load(p, from, under), under)
		if from.line != nil {
			s.rules.CheckConcrete(p, *from.line, s.girders, under)
		}
	}
	return p
}

// pad holds what follows from the dimensions alone.
func (l layup) pad(r Record) Pad {
	p := Pad{
		Length: sheet.Given("Length of the pad", "L", l.length, unit.Size),
		Width:  sheet.Given("Width of the pad", "W", l.width, unit.Size),
		Layers: sheet.Given("Inner layers", "n_i", float64(l.layers), unit.Number),
		Layer:  sheet.Given("Thickness of an inner layer", "h_ri", l.layer, unit.Size),
		Cover:  sheet.Given("Thickness of a cover layer", "h_c", l.cover, unit.Size),
		Shim:   sheet.Given("Thickness of a shim", "h_s", l.shim, unit.Size),
	}
	p.Area = r.List("area", calc.Area("Plan area",
		"A = L*W",
		p.Length, p.Width))
	p.ShapeFactor = r.List("shape_factor", calc.Number("Shape factor of an inner layer",
		"S = L*W/(2*h_ri*(L + W))",
		p.Length, p.Width, p.Layer))
	p.ElastomerThickness = r.List("elastomer_height", calc.Size("Total elastomer",
		"h_rt = n_i*h_ri + 2*h_c",
		p.Layers, p.Layer, p.Cover))
	p.Height = r.List("height", calc.Size("Height of the pad",
		"h = h_rt + (n_i + 1)*h_s",
		p.ElastomerThickness, p.Layers, p.Shim))
	return p
}

func (s *site) pad(l layup, r Record) Pad {
	p := l.pad(r)
	p.Input, p.ElastomerProperties = s.input, s.rules.Elastomer(s.input.Elastomer.Hardness)
	p.CrossRotation = sheet.Given("Rotation across the bridge", "θ_y", s.input.Movement.CrossRotation, unit.Rotation)
	if in := s.input.Elastomer; in.GMin != nil {
		p.GMin = sheet.Given("Least shear modulus", "G", *in.GMin, unit.Stress)
		p.GMax = sheet.Given("Greatest shear modulus", "G_max", *in.GMax, unit.Stress)
	}
	p.EffectiveLayers = r.List("effective_layers", s.rules.EffectiveLayers(p))
	r.List("shear_modulus.min", p.GMin)
	r.List("shear_modulus.max", p.GMax)
	p.Modulus = r.List("compression_modulus", s.rules.CompressionModulus(p))
	return p
}

func (s *site) shear(p *Pad, r Record) {
	if s.input.Fixed {
		p.Movement = sheet.Given("Shear movement", "Δ_s", 0, unit.Size).Because("The pad is fixed against shear.")
	} else {
		p.Movement = s.rules.ShearMovement(r.List("movement.thermal", s.thermal),
			r.List("movement.shortening", s.shortening))
	}
	r.List("movement.total", p.Movement)
	p.ShearForce = r.List("shear_force", calc.Force("Force to shear one pad",
		"H = G_max*A*Δ_s/h_rt",
		p.GMax, p.Area, p.Movement, p.ElastomerThickness))
}

func (s *site) load(p Pad, from reaction, r Record) Load {
	l := Load{Dead: r.List("load.dead", from.dead), MinDead: from.leastDead}
	r.List("load.live", from.live)
	l.DeadStress = r.List("stress.dead", calc.Stress("Dead-load stress",
		"σ_D = P_D/A",
		from.dead, p.Area))
	l.LiveStress = r.List("stress.live", calc.Stress("Live-load stress",
		"σ_L = P_L/A",
		from.live, p.Area))
	l.Stress = r.List("stress.total", calc.Stress("Total stress",
		"σ_s = σ_D + σ_L",
		l.DeadStress, l.LiveStress))
	l.StaticRotation = r.List("rotation.static", calc.Rotation("Static rotation",
		"θ_st = abs(θ_D) + θ_a",
		from.deadRotation, sheet.Given("Rotation allowance", "θ_a", s.input.Movement.Allowance, unit.Rotation)))
	l.CyclicRotation = r.List("rotation.cyclic", from.liveRotation)
	initial := r.List("deflection.dead", calc.Size("Initial dead-load deflection",
		"δ_D = σ_D*h_rt/E_c",
		l.DeadStress, p.ElastomerThickness, p.Modulus))
	r.List("deflection.long_term", calc.Size("Long-term dead-load deflection",
		"δ_lt = (1 + a_cr)*δ_D",
		initial, p.Creep))
	l.LiveDeflection = r.List("deflection.live", calc.Size("Live-load deflection",
		"δ_L = σ_L*h_rt/E_c",
		l.LiveStress, p.ElastomerThickness, p.Modulus))
	return l
}

func (s *site) remark(part *sheet.Part, b *bridge.Bridge) {
	part.Assume("Loads are at the service limit state, without the dynamic allowance. Compression is positive.")
	part.Assume("The pad has no holes, and its plan dimensions are those of the shims.")
	part.Assume("Deflections take the cover layers to be as stiff as the inner ones.")
	if s.input.Loads == nil {
		part.Assume("The same pad stands under every girder. Camber never offsets the live-load rotation.")
		part.Assume("The reactions leave out whatever overhangs the bearings, unless it is among the girders' loads.")
	} else {
		part.Omit("Bearing stress on the girder's concrete.")
	}
	if s.input.Fixed {
		part.Omit("The bearings at the other end, which take all the movement: check them as not fixed.")
	} else {
		part.Assume("All movement is slow and along the bridge; traffic does not shear the pad.")
	}
	if !b.HasReactions() && s.input.Movement.Shortening == nil && !s.input.Fixed {
		part.Warn("No creep or shrinkage is included: give it with the movements.")
	}
	if s.seat() > *s.input.Length+mm {
		part.Warn("The pad is shorter than the seat given with the girders, from whose edge their shear is checked.")
	}
	if deck := b.Design.Deck; deck != nil && deck.Skew > 0 {
		part.Warn("The pad is taken square to the girder. Add any twist from the skew to the rotation across " +
			"the bridge.")
	}
	part.Omit("Stages of construction, bearing stress on the seat, sole plates, and the elastomer's " +
		"low-temperature grade.")
}
