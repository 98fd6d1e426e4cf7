package section

import (
	_ "embed"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/internal/mechanics/material"
	"github.com/spanwise/spanwise/engine/internal/testkit/approx"
	"github.com/spanwise/spanwise/engine/internal/testkit/evidence"
)

//go:embed testdata/published.txt
var published string

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	approx.Within(t, what, got, want, 1e-8*math.Abs(want)+1e-12)
}

func TestCatalogAgreesWithPublishedProperties(t *testing.T) {
	const source evidence.Source = "PCI, Nebraska and WSDOT girder tables, as quoted by the bridgebeams project"
	lines := strings.Split(strings.TrimSpace(published), "\n")
	if len(lines) != len(Catalog()) {
		t.Fatalf("%d shapes have published properties, of %d", len(lines), len(Catalog()))
	}
	for _, line := range lines {
		var id, length string
		var area, centroid, inertia float64
		if _, err := fmt.Sscan(line, &id, &length, &area, &centroid, &inertia); err != nil {
			t.Fatal(err)
		}
		standard, _ := Lookup(id)
		shape, err := New(standard.Shape().Outline)
		if err != nil {
			t.Fatal(id, err)
		}
		p := shape.Properties()
		source.Compare(t,
			evidence.Case{
				What: standard.Name + ", second moment", Published: inertia, Unit: length + "4", Within: 0.002,
			}, p.Inertia)
		if math.Abs(p.Area/standard.Unit/standard.Unit/area-1) > 0.001 ||
			math.Abs(p.Centroid/standard.Unit/centroid-1) > 0.004 {
			t.Errorf("%s has %+v, want area %g and centroid %g", id, p, area, centroid)
		}
	}
}

func TestBoxWithAVoid(t *testing.T) {
	box, err := New(Rect(2, 0, 1).Outline, Rect(1.6, 0.2, 0.8).Outline)
	if err != nil {
		t.Fatal(err)
	}
	near(t, "area", box.Properties().Area, 2-1.6*0.6)
	near(t, "inertia", box.Properties().Inertia, (2-1.6*0.216)/12)
	near(t, "webs", box.WidthAt(0.5), 0.4)
	near(t, "perimeter", box.Perimeter(), 6+4.4)
	near(t, "cover in a web", box.Cover(Point{X: 0.85, Y: 0.5}), 0.05)
	near(t, "cover in the void", box.Cover(Point{Y: 0.5}), -0.3)
}

func TestBadOutlinesAreRefused(t *testing.T) {
	square := Rect(1, 0, 1).Outline
	for want, polygons := range map[string][]Polygon{
		"three":      {{{}, {X: 1}, {X: 1}}},
		"crosses":    {{{}, {X: 1, Y: 1}, {X: 1}, {Y: 1}}},
		"no area":    {{{}, {X: 1, Y: 1}, {X: 2, Y: 2}}},
		"not inside": {square, square.Moved(0.5, 0.5)},
		"overlap":    {square, Rect(0.5, 0.1, 0.9).Outline, Rect(0.2, 0.3, 0.4).Outline},
	} {
		if _, err := New(polygons[0], polygons[1:]...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want one with %q", err, want)
		}
	}
}

func TestCrackingMomentWhateverTheOrderOfParts(t *testing.T) {
	web, slab := Rect(0.3, 0, 0.5).Properties(), Rect(0.5, 0.5, 0.6).Properties()
	for _, p := range []Properties{web.Plus(slab), slab.Plus(web)} {
		if got := 3400 / p.Stress(0, 1, p.Bottom); math.Abs(got-68.44) > 0.005 {
			t.Errorf("cracking moment %g, want 68.44", got)
		}
	}
}

func beam(law material.Concrete, y float64) Reinforced {
	return Reinforced{
		Regions: []Region{{Rect(0.3, 0, 0.6), law}, {Shape{}, law}},
		Layers:  []Layer{{Area: 0.0015, Y: y, Law: material.Bilinear{Modulus: 200e6, Yield: 400e3}}},
		Axis:    0.3,
	}
}

func TestUltimateAgreesWithClosedForms(t *testing.T) {
	block := material.Block{Intensity: 25500, Depth: 0.85, Ultimate: 0.003}
	parabola := material.ParabolaRectangle{Strength: 20000, Peak: 0.002, Ultimate: 0.0035, Exponent: 2}
	for _, c := range []struct {
		name        string
		section     Reinforced
		sense       Sense
		axial, want float64
	}{
		{"block", beam(block, 0.05), Sagging, 0, 600 * (0.55 - 300/(25500*0.3))},
		{"hogging", beam(block, 0.55), Hogging, 0, -600 * (0.55 - 300/(25500*0.3))},
		{"with thrust", beam(block, 0.05), Sagging, -400, 600*0.25 + 1000*(0.3-500/(25500*0.3))},
		// The parabola-rectangle fills 17/21 of its depth and acts at 99/238 of it.
		{"parabola", beam(parabola, 0.05), Sagging, 0, 600 * (0.55 - 99.0/238*600/(17.0/21*20000*0.3))},
	} {
		s, err := c.section.Ultimate(c.sense, c.axial)
		if err != nil {
			t.Fatal(c.name, err)
		}
		near(t, c.name, s.Moment, c.want)
	}
	if _, err := beam(block, 0.05).Ultimate(Sagging, 601); !errors.Is(err, ErrNoEquilibrium) {
		t.Errorf("a pull beyond the steel's yield gives %v", err)
	}
	brittle := beam(parabola, 0.05)
	brittle.Layers[0].Prestrain, brittle.Layers[0].Rupture = 0.001, 0.01
	s, err := brittle.Ultimate(Sagging, 0)
	if err != nil || !s.Ruptured {
		t.Fatal("the steel should rupture first", err)
	}
	near(t, "strain at rupture", brittle.Layers[0].Strain(s.Plane), 0.01)
}

func TestCrackedElasticSection(t *testing.T) {
	r := beam(material.Elastic{Modulus: 25e6}, 0.05)
	s, err := r.AtMoment(150, 0)
	if err != nil {
		t.Fatal(err)
	}
	nρ := 8 * 0.0015 / (0.3 * 0.55)
	k := math.Sqrt(2*nρ+nρ*nρ) - nρ
	near(t, "neutral axis", s.NeutralAxis(), 0.6-k*0.55)
	near(t, "steel stress", r.Layers[0].Stress(s.Plane), 150/(0.0015*0.55*(1-k/3)))
}
