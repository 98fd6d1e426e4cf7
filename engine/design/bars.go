package design

import "github.com/spanwise/spanwise/engine/unit"

// BarSize names a deformed reinforcing bar: "D16" (metric, by its diameter in
// millimetres), "15M" (CSA G30.18) or "No5" (ASTM A615, shown as #5).
type BarSize string

// BarFamily is a series of bar sizes.
type BarFamily string

// The families.
const (
	MetricBars   BarFamily = "metric"
	CanadianBars BarFamily = "canadian"
	USBars       BarFamily = "us"
)

type barRow struct {
	size           BarSize
	diameter, area float64 // nominal: mm and mm², or in and in² for US bars
}

// A metric bar's area is that of its circle, so it is not listed.
var (
	metricBars = [...]barRow{
		{"D6", 6, 0}, {"D8", 8, 0}, {"D10", 10, 0}, {"D12", 12, 0}, {"D14", 14, 0}, {"D16", 16, 0}, {"D18", 18, 0},
		{"D20", 20, 0}, {"D22", 22, 0}, {"D24", 24, 0}, {"D25", 25, 0}, {"D26", 26, 0}, {"D28", 28, 0}, {"D30", 30, 0},
		{"D32", 32, 0}, {"D36", 36, 0}, {"D40", 40, 0},
	}
	canadianBars = [...]barRow{
		{"10M", 11.3, 100}, {"15M", 16, 200}, {"20M", 19.5, 300}, {"25M", 25.2, 500},
		{"30M", 29.9, 700}, {"35M", 35.7, 1000}, {"45M", 43.7, 1500}, {"55M", 56.4, 2500},
	}
	usBars = [...]barRow{
		{"No3", 0.375, 0.11}, {"No4", 0.5, 0.2}, {"No5", 0.625, 0.31}, {"No6", 0.75, 0.44}, {"No7", 0.875, 0.6},
		{"No8", 1, 0.79}, {"No9", 1.128, 1}, {"No10", 1.27, 1.27}, {"No11", 1.41, 1.56}, {"No14", 1.693, 2.25},
		{"No18", 2.257, 4},
	}
)

func (f BarFamily) rows() (rows []barRow, length float64) {
	switch f {
	case CanadianBars:
		return canadianBars[:], unit.Millimetre
	case USBars:
		return usBars[:], unit.Inch
	default:
		return metricBars[:], unit.Millimetre
	}
}

// Sizes lists the family's bars from the smallest.
func (f BarFamily) Sizes() (sizes []BarSize) {
	rows, _ := f.rows()
	for _, r := range rows {
		sizes = append(sizes, r.size)
	}
	return sizes
}

func (BarFamily) choices() []Choice {
	return []Choice{
		{string(MetricBars), "Metric (Ø16)"}, {string(CanadianBars), "Canadian (15M)"}, {string(USBars), "US (#5)"},
	}
}

func (BarSize) choices() (all []Choice) {
	for _, family := range [...]BarFamily{MetricBars, CanadianBars, USBars} {
		for _, size := range family.Sizes() {
			all = append(all, Choice{string(size), size.String()})
		}
	}
	return all
}

// Family is the series that the bar belongs to.
func (s BarSize) Family() BarFamily {
	switch {
	case len(s) > 2 && s[:2] == "No":
		return USBars
	case len(s) > 1 && s[len(s)-1] == 'M':
		return CanadianBars
	default:
		return MetricBars
	}
}

func (s BarSize) nominal() (diameter, area float64) {
	const quarterPi = 0.7853981633974483
	rows, length := s.Family().rows()
	for _, r := range rows {
		if r.size == s {
			if r.area == 0 {
				r.area = quarterPi * r.diameter * r.diameter
			}
			return r.diameter * length, r.area * length * length
		}
	}
	return 0, 0
}

// Diameter is the nominal diameter, or 0 for an unknown size.
func (s BarSize) Diameter() float64 {
	diameter, _ := s.nominal()
	return diameter
}

// Area is the nominal area of one bar, or 0 for an unknown size.
func (s BarSize) Area() float64 {
	_, area := s.nominal()
	return area
}

// String is the size as a drawing names it: "Ø16", "15M" or "#5".
func (s BarSize) String() string {
	switch {
	case s.Family() == USBars:
		return "#" + string(s[2:])
	case s.Family() == MetricBars && s != "":
		return "Ø" + string(s[1:])
	default:
		return string(s)
	}
}

// SpacedBars are bars of one size at an even spacing.
type SpacedBars struct {
	Size    BarSize `key:"size" label:"Bar" start:"D16" help:"Metric (D16), Canadian (15M) or US (No5)."`
	Spacing float64 `key:"spacing" label:"Spacing" kind:"size" range:"25 mm..1000 mm" start:"150 mm" help:"From centre to centre."`
}

// CountedBars are a number of bars of one size.
type CountedBars struct {
	Size  BarSize `key:"size" label:"Bar" start:"D12" help:"Metric (D16), Canadian (15M) or US (No5)."`
	Count int     `key:"count" label:"Number" range:"1..40" start:"5" help:"On each face, evenly spread."`
}
