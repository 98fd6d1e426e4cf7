package section

import (
	_ "embed"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

// catalog has a line for each shape: id, name, unit, and the corners of its right half
// as "x y" or "x y radius". The dimensions are those of the PCI Bridge Design Manual
// (2011, appendix B), the Nebraska NU design aids and the WSDOT Bridge Design Manual,
// as collected by the bridgebeams project, which fitted the NU soffit chamfer.
//
//go:embed catalog.txt
var catalog string

// Standard is a precast girder of the catalogue.
type Standard struct {
	ID, Name string
	Unit     float64 // in which it is dimensioned: unit.Inch or unit.Millimetre
	corners  string
}

// Catalog lists the standard girders.
func Catalog() (all []Standard) {
	for line := range strings.Lines(catalog) {
		cells := strings.Split(strings.TrimSpace(line), "|")
		s := Standard{ID: cells[0], Name: cells[1], Unit: unit.Millimetre, corners: cells[3]}
		if cells[2] == "in" {
			s.Unit = unit.Inch
		}
		all = append(all, s)
	}
	return all
}

// Lookup finds a standard girder by its id.
func Lookup(id string) (Standard, bool) {
	for _, s := range Catalog() {
		if s.ID == id {
			return s, true
		}
	}
	return Standard{}, false
}

// Shape is the girder with its soffit at y = 0 and its centre line at x = 0.
func (s Standard) Shape() Shape {
	var corners, half []Point
	var radii []float64
	for corner := range strings.SplitSeq(s.corners, ",") {
		var numbers [3]float64
		for i, word := range strings.Fields(corner) {
			numbers[i], _ = strconv.ParseFloat(word, 64) // a test measures every shape
		}
		corners = append(corners, Point{X: numbers[0] * s.Unit, Y: numbers[1] * s.Unit})
		radii = append(radii, numbers[2]*s.Unit)
	}
	for i, corner := range corners {
		if radii[i] > 0 {
			half = append(half, fillet(corners[i-1], corner, corners[i+1], radii[i])...)
		} else {
			half = append(half, corner)
		}
	}
	shape := Shape{Outline: Mirrored(half...)}
	shape.slice()
	return shape
}
