package eurocode

import (
	"fmt"
	"math"
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/testkit/evidence"
	"github.com/spanwise/spanwise/engine/internal/testkit/sheettest"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

const (
	xcWorked        evidence.Source = "Test values of the XC program, after “EC2 Worked Examples”"
	xcSofistik      evidence.Source = "Test values of the XC program, after SOFiSTiK DCE-EN17, EN18 and EN22"
	xcCracks        evidence.Source = "Test values of the XC program for crack control"
	structuralcodes evidence.Source = "Test values of fib structuralcodes for EN 1992-1-1:2004"
)

// annexWith reads the choices of a design, given as YAML.
func annexWith(t testing.TB, choices string) *Annex {
	t.Helper()
	doc, err := design.Read([]byte("spanwise: 1\nbeam: {spans: 10 m}\neurocode: " + choices))
	if err != nil {
		t.Fatal(err)
	}
	d, err := doc.Design()
	if err != nil {
		t.Fatal(err)
	}
	return NewAnnex(d)
}

func inSI(v float64, kind unit.Kind) sheet.Value {
	return sheet.Given("Input", "v", v*kind.In(unit.SI).Size, kind)
}
func inMM(v float64) sheet.Value    { return inSI(v, unit.Size) }
func inMM2(v float64) sheet.Value   { return inSI(v, unit.Area) }
func inMPa(v float64) sheet.Value   { return inSI(v, unit.Stress) }
func inDays(v float64) sheet.Value  { return inSI(v, unit.Time) }
func inPlain(v float64) sheet.Value { return inSI(v, unit.Number) }

// agrees audits a value and compares it with a figure in its SI unit.
func agrees(t *testing.T, source evidence.Source, what string, published, within float64, got sheet.Value) {
	t.Helper()
	sheettest.AuditValues(t, got)
	source.Compare(t,
		evidence.Case{What: what, Published: published, Unit: got.Step().Kind.In(unit.SI).Symbol, Within: within},
		got.V)
}

func TestShearWorkedExamples(t *testing.T) {
	a := annexWith(t, "{alpha_cc: 1}")
	c40 := a.Concrete(inMPa(40))
	agrees(t, xcWorked, "6.3: cracked, without links", 24.082, 1e-4,
		a.ShearCracked(c40, inMM(100), inMM(175), inMM2(0), inMPa(5)))

	for _, c := range []struct{ fck, resistance float64 }{{30, 382.91}, {60, 562.64}} {
		web := Truss{Width: inMM(150), Lever: inMM(500), Area: inMM2(2 * math.Pi * 36), Spacing: inMM(150),
			Fyd: a.BarStrength(inMPa(450)), Struts: a.Concrete(inMPa(c.fck)).StrutStrength(inMPa(0))}
		agrees(t, xcWorked, fmt.Sprintf("6.4: links in C%g", c.fck), c.resistance, 1e-3,
			web.Resistance(web.Slope(), inSI(0, unit.Force)))
	}

	web := Truss{Width: inMM(150), Lever: inMM(675), Area: inMM2(2 * math.Pi * 25), Spacing: inMM(150),
		Incline: inSI(45, unit.Angle),
		Fyd:     a.BarStrength(inMPa(450)), Struts: a.Concrete(inMPa(30)).StrutStrength(inMPa(0))}
	slope := web.Slope()
	resistance := web.Resistance(slope, inSI(0, unit.Force))
	xcWorked.Compare(t, evidence.Case{What: "6.5: strut angle", Published: 25.32, Unit: "deg", Within: 1e-3},
		math.Atan(1/slope.V))
	agrees(t, xcWorked, "6.5: inclined links", 608.94, 1e-3, resistance)
	agrees(t, xcWorked, "6.5: added chord force", 339.02, 2e-3, web.ChordForce(resistance, slope))
}

func TestShearOfStructuralcodes(t *testing.T) {
	a := annexWith(t, "{alpha_cc: 1}")
	for _, c := range []struct{ fck, d, steel, width, stress, want float64 }{
		{20, 250, 200, 100, 50.0 / 30, 20.538}, {20, 250, 0, 100, 50.0 / 30, 16.425},
		{37.5, 450, 1000, 500, 400, 283.334}, {37.5, 450, 0, 500, 400, 272.475},
	} {
		agrees(t, structuralcodes, fmt.Sprintf("Shear without links, C%g, %g mm² of steel", c.fck, c.steel), c.want,
			0.01,
			a.ShearCracked(a.Concrete(inMPa(c.fck)), inMM(c.width), inMM(c.d), inMM2(c.steel), inMPa(c.stress)))
	}
	for _, c := range []struct{ bar, upright, inclined float64 }{{16, 3413, 4825}, {20, 5332, 7537}} {
		web := Truss{
			Lever: inMM(4880), Area: inMM2(math.Pi * c.bar * c.bar / 2), Spacing: inMM(200),
			Fyd: a.BarStrength(inMPa(400)),
		}
		agrees(t, structuralcodes, fmt.Sprintf("Upright %g mm links", c.bar), c.upright, 0.01, web.Links(inPlain(1)))
		web.Incline = inSI(45, unit.Angle)
		agrees(t, structuralcodes, fmt.Sprintf("Inclined %g mm links", c.bar), c.inclined, 0.01, web.Links(inPlain(1)))
	}
	for _, c := range []struct{ fck, slope, want float64 }{
		{20, 1, 131.1}, {20, 2.5, 90.409}, {70, 1, 318.6}, {70, 2.5, 219.713},
	} {
		web := Truss{Width: inMM(100), Lever: inMM(300), Struts: a.Concrete(inMPa(c.fck)).StrutStrength(inMPa(2.5))}
		agrees(t, structuralcodes, fmt.Sprintf("Struts in C%g at cot θ = %g", c.fck, c.slope), c.want, 0.01,
			web.Crushing(inPlain(c.slope)))
	}
	for _, c := range [][2]float64{{2.5, 1.1875}, {6.25, 1.25}, {12.5, 0.15625}} {
		agrees(t, structuralcodes, fmt.Sprintf("αcw at %g MPa", c[0]), c[1], 1e-6,
			a.Concrete(inMPa(20)).ChordFactor(inMPa(c[0])))
	}
}

func TestShearUnderLargeTensionIsZero(t *testing.T) {
	a := annexWith(t, "{}")
	if got := a.ShearCracked(a.Concrete(inMPa(30)), inMM(300), inMM(500), inMM2(1000), inMPa(-20)); got.V != 0 {
		t.Errorf("the resistance is %g kN, want 0", got.V)
	}
}

func TestCreepAndShrinkage(t *testing.T) {
	end := inDays(18263)
	for _, c := range []struct {
		size, fcm, humidity float64
		cement              string
		creep, shrinkage    float64
	}{
		{138.5, 43, 50, "R", 2.567, 656.02}, {136.5, 38, 55, "N", 3.083, 0}, {136.5, 28, 55, "N", 3.748, 0},
		{500, 43, 50, "N", 0, 372.80}, {136.8, 38, 55, "N", 0, 482.56},
	} {
		a := annexWith(t, "{cement: "+c.cement+"}")
		member := Drying{inMPa(c.fcm), inMM(c.size), inSI(c.humidity, unit.Percent)}
		name := fmt.Sprintf(", h0 %g mm, fcm %g MPa", c.size, c.fcm)
		if c.creep > 0 {
			agrees(t, structuralcodes, "Creep"+name, c.creep, 5e-4, a.Creep(member, inDays(7), end))
		}
		if c.shrinkage > 0 {
			agrees(t, structuralcodes, "Shrinkage"+name, c.shrinkage, 5e-4,
				a.TotalShrinkage(member, inDays(28), inDays(0), end))
		}
	}
	// 335/(335 + 0.04 × 200^1.5)
	if got := DryingShare(inMM(200), inDays(30), inDays(365)).V; math.Abs(got-0.7475) > 5e-5 {
		t.Errorf("βds is %g, want 0.7475", got)
	}
}

func TestPrestressedSection(t *testing.T) {
	a := annexWith(t, "{}")
	concrete := a.Concrete(inMPa(35))
	strand := Strand{Fpk: inMPa(1770), Proof: inMPa(1520), RelaxationClass: 2, Relaxation1000: inSI(2.5, unit.Percent)}
	jacking, initial, _ := strand.StressLimits()
	xcSofistik.Compare(t,
		evidence.Case{What: "Greatest force at the jack", Published: 3898.8, Unit: "kN", Within: 1e-5},
		jacking.V*2850e-6)
	xcSofistik.Compare(t,
		evidence.Case{What: "Greatest force after transfer", Published: 3682.2, Unit: "kN", Within: 1e-5},
		initial.V*2850e-6)
	agrees(t, xcSofistik, "Relaxation in 1000 hours", 15.388, 1e-4,
		strand.Relaxation(inMPa(1281.75), inDays(1000.0/24)))

	member := Drying{concrete.Fcm, NotionalSize(inMM2(1e6), inMM(4000)), inSI(80, unit.Percent)}
	drying, autogenous := a.Shrinkage(member, inDays(0), inDays(28), inDays(1e6))
	agrees(t, xcSofistik, "Drying shrinkage after loading", 166.8, 5e-4, drying)
	agrees(t, xcSofistik, "Autogenous shrinkage after loading", 21.69, 5e-4, autogenous)

	loss := Sustained{
		Shrinkage:  a.TotalShrinkage(member, inDays(0), inDays(28), inDays(1e6)),
		Creep:      inPlain(a.Creep(member, inDays(28), inDays(1e6)).V / 1.05),
		Relaxation: inMPa(0), Compression: inMPa(4.82), Ep: inMPa(195000), Ecm: concrete.Ecm,
		Steel: inMM2(2850), Area: inMM2(1e6), Inertia: inSI(1e12/12, unit.Inertia), Eccentricity: inMM(390.1),
	}.Loss()
	sheettest.AuditValues(t, loss)
	xcSofistik.Compare(t,
		evidence.Case{What: "Loss from creep and shrinkage", Published: 195.11, Unit: "kN", Within: 1e-3},
		loss.V*2850e-6)
}

func TestRelaxationClasses(t *testing.T) {
	// At 0.7 of the strength and 1000 hours the loss is a·ρ·exp(0.7b)·1e-5 of the stress.
	for class, want := range map[int]float64{
		1: 5.39 * math.Exp(4.69), 2: 0.66 * math.Exp(6.37), 3: 1.98 * math.Exp(5.6),
	} {
		strand := Strand{Fpk: inMPa(1000), RelaxationClass: class, Relaxation1000: inSI(4, unit.Percent)}
		if got := strand.Relaxation(inMPa(700),
			inDays(1000.0/24)).V / (700 * unit.MPa); math.Abs(got/(4e-5*want)-1) > 1e-9 {
			t.Errorf("class %d loses %g, want %g", class, got, 4e-5*want)
		}
	}
}

func TestCrackWidth(t *testing.T) {
	c := annexWith(t, "{}").Concrete(inMPa(25))
	crack := Crack{Stress: inMPa(175.74), Ratio: inPlain(3 * math.Pi * 64 / (400 * 86)), Cover: inMM(35),
		Diameter: inMM(16),
		Fctm:     c.Fctm, Ecm: c.Ecm, Es: BarModulus(), Spacing: inMM(170), Depth: inMM(230)}
	agrees(t, xcCracks, "Crack spacing", 274.12, 1e-3, crack.Distance())
	agrees(t, xcCracks, "Mean strain", 553.54, 1e-3, crack.Strain())
	agrees(t, xcCracks, "Crack width", 0.1517, 1e-3, crack.Width())
	if crack.Spacing = inMM(216); math.Abs(crack.Distance().V-0.299) > 1e-9 {
		t.Errorf("bars far apart crack every %g m, want 1.3 × 0.23", crack.Distance().V)
	}

	heavy := Crack{Stress: inMPa(250), Ratio: inPlain(0.34), Fctm: inMPa(2.9), Es: inMPa(210000), Ecm: inMPa(40000)}
	agrees(t, structuralcodes, "Mean strain at a crack", 1145.23, 1e-5, heavy.Strain())
	agrees(t, structuralcodes, "Effective depth in tension", 83.33, 1e-4, TensionDepth(inMM(400), inMM(200), inMM(150)))
}

func TestFjordMaterials(t *testing.T) {
	source := evidence.Johannesson
	a := annexWith(t, "{exposure: XS3, structural_class: 4}")
	c := a.Concrete(inMPa(45))
	atTransfer := a.AtAge(c, inDays(10))
	agrees(t, source, "Mean strength at ten days", 44.79, 2e-4, atTransfer.Fcm)
	agrees(t, source, "Strength at ten days", 36.79, 2e-4, atTransfer.Fck)
	agrees(t, source, "Compression limit at transfer", -22.07, 3e-4, atTransfer.CompressionLimit())
	agrees(t, source, "Modulus of C45/55, to whole GPa", 36000, 0.5/36, c.Ecm)

	bars, tendons := a.DurableCover(c.Fck)
	agrees(t, source, "Cover to bars for durability, class S4", 45, 0, bars)
	agrees(t, source, "Cover to tendons for durability, class S4", 55, 0, tendons)
	if class := annexWith(t, "{exposure: XS3}").StructuralClass(c.Fck).V; class != 5 {
		t.Errorf("100 years in C45/55 is class %g, want 4 + 2 − 1", class)
	}

	jacking, initial, _ := Strand{Fpk: inMPa(1860), Proof: inMPa(1640)}.StressLimits()
	agrees(t, source, "Limit at the jack", 1476, 0, jacking)
	agrees(t, source, "Limit after transfer", 1394, 0, initial)

	// Its table has μθ + kx with k = 0.0008/m, which is 0.004 rad/m in μ(θ + kx).
	force := Friction(inSI(46512, unit.Force), inPlain(0.2), inSI(0.004, unit.Wobble), inSI(0.3114, unit.Rotation),
		inSI(85, unit.Length))
	sheettest.AuditValues(t, force)
	source.Compare(t,
		evidence.Case{What: "Friction loss at the middle pier", Published: 5681, Unit: "kN", Within: 5e-4},
		46512-force.V)

	strength := ColumnStrength(c.Fck, inMPa(500), inSI(2, unit.Percent))
	source.Compare(t, evidence.Case{What: "Thickness of the pier", Published: 311, Unit: "mm", Within: 3e-3},
		11180/1.38/strength.V)
	agrees(t, source, "Piles", 28, 0, PileCount(inSI(11180, unit.Force), inSI(400, unit.Force)))
}

func TestCombinations(t *testing.T) {
	a := annexWith(t, "{psi2: 0.2}")
	e := Actions{inSI(-1000, unit.Moment), inSI(400, unit.Moment), inSI(200, unit.Moment)}
	hogging := Actions{e.Permanent, inSI(-400, unit.Moment), inSI(-200, unit.Moment)}
	for want, got := range map[float64]sheet.Value{
		-400: a.Characteristic(e), -620: a.Frequent(e), -880: a.QuasiPermanent(e), -190: a.Ultimate(e, 1),
		-2160: a.Ultimate(hogging, -1),
	} {
		sheettest.AuditValues(t, got)
		if math.Abs(got.V-want) > 1e-9 {
			t.Errorf("%s gives %g, want %g", got.Step().Title, got.V, want)
		}
	}
}

func TestAnchorageOfStrand(t *testing.T) {
	const source evidence.Source = "Test values of the XC program for the anchorage of strand"
	a, none := annexWith(t, "recommended"), inMM(0)
	agrees(t, source, "Anchorage of a 15.2 mm strand at 255 kN in C40", 2658.09, 1e-5,
		a.anchorage(a.Concrete(inMPa(40)), inMM(15.2), none, inMPa(255e3/141), inMPa(0)))
}
