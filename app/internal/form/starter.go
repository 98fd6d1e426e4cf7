package form

import (
	"math"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/unit"
)

// WithPart adds the optional group at path with its starting values. In US units they are round numbers and US bars.
func WithPart(doc design.Document, path string) design.Document {
	field := design.FieldAt(path)
	if doc = doc.SetYAML(path, field.Starter()); doc.Units() == unit.US {
		return customary(doc, path, field)
	}
	return doc
}

func customary(doc design.Document, path string, field *design.Field) design.Document {
	text := doc.Get(path)
	switch {
	case field.Type == design.Group && (!field.Optional || doc.Has(path)):
		for _, child := range field.Fields {
			doc = customary(doc, path+"."+child.Key, child)
		}
	case field.Type == design.List:
		for i := range doc.Len(path) {
			doc = customary(doc, design.ItemPath(path, i), field.Item)
		}
	case field.Type == design.Quantity && text != "":
		if v, err := unit.Parse(text, field.Kind); err == nil {
			return doc.Set(path, unit.US.Text(roundInUS(v, field.Kind), field.Kind))
		}
	default:
		if us := counterpart(field, text); us != "" {
			return doc.Set(path, us)
		}
	}
	return doc
}

// roundInUS goes to the nearest half, or for a small number the nearest quarter or sixteenth.
func roundInUS(v float64, kind unit.Kind) float64 {
	step := kind.In(unit.US).Size / 2
	if v < 2*step {
		step /= 8
	} else if v < 4*step {
		step /= 2
	}
	if v < step {
		return v
	}
	if kind == unit.Stress { // upward, so that a strength still meets its minimum
		return math.Ceil(v/step) * step
	}
	return math.Round(v/step) * step
}

// counterpart is the US bar, grade or weight that stands for a metric one, or "".
func counterpart(field *design.Field, text string) string {
	if text == "" {
		text = field.Default
	}
	if field.Key == "grid" {
		return "2 in"
	}
	for _, pair := range [...][2]string{
		{"D12", "No4"}, {"D16", "No5"}, {"D20", "No6"}, {"D25", "No8"}, {"D32", "No10"},
		{"400 MPa", "60 ksi"}, {"420 MPa", "60 ksi"}, {"1860 MPa", "270 ksi"}, {"24 kN/m3", "150 pcf"},
		{"24.5 kN/m3", "150 pcf"},
	} {
		if pair[0] == text {
			return pair[1]
		}
	}
	return ""
}
