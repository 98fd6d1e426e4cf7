package design

import (
	"errors"

	"github.com/spanwise/spanwise/engine/internal/mechanics/section"
)

// ShapeID names a standard precast girder, such as "aashto-iv".
type ShapeID string

func (ShapeID) choices() (all []Choice) {
	for _, s := range section.Catalog() {
		all = append(all, Choice{s.ID, s.Name})
	}
	return all
}

// Corner is a point on the right half of a girder's outline.
type Corner struct {
	X float64 `key:"x" label:"From the centre line" kind:"size" range:"0 mm..5000 mm" start:"300 mm" help:"To the right."`
	Y float64 `key:"y" label:"Above the soffit" kind:"size" range:"0 mm..6000 mm" start:"1400 mm" help:"The lowest corner is at 0."`
}

func (g *Girders) validateShape(c scope) {
	switch {
	case g.DoubleTee != nil && (g.Shape != "" || g.Outline != nil):
		c.refuse("double_tee", "a double tee takes the place of the shape or the outline: remove that")
	case g.DoubleTee != nil:
		g.Outline = g.DoubleTee.outline()
	case g.Shape != "" && g.Outline != nil:
		c.refuse("outline", "give a shape or your own outline, not both")
	case g.Outline != nil:
		if err := outlineFault(g.Outline); err != nil {
			c.refuse("outline", err.Error())
		}
	case g.Shape == "" && g.Pretensioning != nil:
		c.refuse("shape", "a pretensioned girder needs a shape, such as aashto-iv, or an outline")
	}
}

func outlineFault(corners []Corner) error {
	const thinnest = 0.02
	half := make([]section.Point, len(corners))
	for i, corner := range corners {
		half[i] = section.Point(corner)
	}
	shape, err := section.New(section.Mirrored(half...))
	if err != nil {
		return err
	}
	p := shape.Properties()
	if p.Bottom != 0 {
		return errors.New("the lowest corner must be at y = 0")
	}
	if least, _ := shape.Widths(0, p.Top); least < thinnest || p.Top < 5*thinnest {
		return errors.New("the outline must be at least 20 mm wide at every height, its soffit and top included, and " +
			"100 mm deep")
	}
	return nil
}
