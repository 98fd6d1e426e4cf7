package design

import "github.com/spanwise/spanwise/engine/unit"

// DoubleTee is a flange on two tapered stems.
type DoubleTee struct {
	Width       float64 `key:"width" label:"Width" kind:"size" range:"500 mm..5000 mm" start:"2400 mm" help:"Of the flange."`
	Depth       float64 `key:"depth" label:"Depth" kind:"size" range:"200 mm..2000 mm" start:"900 mm" help:"Overall."`
	Flange      float64 `key:"flange" label:"Flange thickness" kind:"size" range:"25 mm..400 mm" start:"150 mm" help:"What is left of it."`
	StemTop     float64 `key:"stem_top" label:"Stem at the flange" kind:"size" range:"50 mm..600 mm" start:"250 mm" help:"The width of one stem."`
	StemBottom  float64 `key:"stem_bottom" label:"Stem at the soffit" kind:"size" range:"50 mm..600 mm" start:"200 mm" help:"The width of one stem."`
	StemSpacing float64 `key:"stem_spacing" label:"Stem spacing" kind:"size" range:"200 mm..4000 mm" start:"1200 mm" help:"From centre to centre."`
}

func (t *DoubleTee) validate(c scope) {
	switch stem := max(t.StemTop, t.StemBottom); {
	case t.Flange >= t.Depth:
		c.refuse("flange", "the flange leaves no stems in a depth of "+c.show(t.Depth, unit.Size))
	case t.StemSpacing <= stem || t.StemSpacing+stem > t.Width:
		c.refuse("stem_spacing",
			"the stems must stand apart and within the flange's width of "+c.show(t.Width, unit.Size))
	}
}

// outline is the right half, from the underside of the flange round the stem to the top.
func (t *DoubleTee) outline() []Corner {
	stem, underside := t.StemSpacing/2, t.Depth-t.Flange
	return []Corner{
		{stem - t.StemTop/2, underside}, {stem - t.StemBottom/2, 0}, {stem + t.StemBottom/2, 0},
		{stem + t.StemTop/2, underside}, {t.Width / 2, underside}, {t.Width / 2, t.Depth},
	}
}
