package girders

import (
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/mechanics/section"
)

// Precast is the section of a precast girder, from the catalogue or from its own outline, and what to call it.
func Precast(g *design.Girders) (shape section.Shape, name string, err error) {
	if standard, known := section.Lookup(string(g.Shape)); known {
		return standard.Shape(), standard.Name, nil
	}
	half := make([]section.Point, len(g.Outline))
	for i, corner := range g.Outline {
		half[i] = section.Point(corner)
	}
	if shape, err = section.New(section.Mirrored(half...)); err != nil {
		return shape, "", design.Refuse("girders.outline", err.Error())
	}
	return shape, "own outline", nil
}
