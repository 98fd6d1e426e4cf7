package chart

import (
	"encoding/json"
	"strings"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/stage"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/unit"
)

// readout is what static/js/45-readout.js needs to show values under the pointer. All is in the units shown.
type readout struct {
	Origin [2]float64 `json:"origin"` // the pixel of (0, 0)
	Scale  [2]float64 `json:"scale"`  // pixels to the right and upward for each unit
	Units  [2]string  `json:"units"`
	Series []readable `json:"series,omitempty"`
}

type readable struct {
	Name string `json:"name"`
	Data points `json:"data"`
}

// Readable is an attribute that makes a chart tell the values of its nearest point to a pointer or a finger.
// Put it on an SVG, on a part of one, or on an element that holds one. The transform is in the SVG's own coordinates.
// With no series, those of the Aligned chart beside the SVG are read.
func Readable(c *figure.Chart, s unit.System, t report.Transform) markup.HTML {
	x, y := c.X.Kind.In(s), c.Y.Kind.In(s)
	r := readout{
		Origin: [2]float64{t.OriginX, t.OriginY}, Scale: [2]float64{t.ScaleX * x.Size, t.ScaleY * y.Size},
		Units: [2]string{x.String(), y.String()},
	}
	for _, series := range c.Series {
		r.Series = append(r.Series, readable{series.Name, points{series.Points, x, y}})
	}
	text, err := json.Marshal(r)
	return markup.If(err == nil, ` data-readout=`+quoted(text))
}

// ReadablePlot is Readable for curves along a bridge.
func ReadablePlot(p stage.Plot, series ...figure.Series) markup.HTML {
	return Readable(
		&figure.Chart{X: figure.Axis{Kind: unit.Length}, Y: figure.Axis{Kind: p.Kind}, Series: series}, p.Units,
		report.Transform{ScaleX: p.PerMetre(), ScaleY: p.Y(0) - p.Y(1), OriginX: p.X(0), OriginY: p.Y(0)})
}

// quoted is JSON as the value of an attribute. encoding/json has escaped all that is special but the apostrophe.
func quoted(text []byte) markup.HTML {
	return markup.HTML("'" + strings.ReplaceAll(string(text), "'", `\u0027`) + "'")
}
