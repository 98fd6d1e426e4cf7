package designview

import (
	"math"

	"github.com/spanwise/spanwise/app/internal/chart"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/sheetview"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/report"
)

const (
	mainFigureCount = 2   // stay on screen above the tabs
	figureGap       = 24  // px, as in the style sheet
	leastPairWidth  = 720 // px: any narrower, and each figure has a row of its own
	fewTexts        = 8
	leastWordyWidth = 460 // px: a wordy drawing is laid out at least so wide, and shrunk with its text
)

// picture is a figure that has been made.
type picture struct {
	figure.Figure
	drawing *figure.Drawing // nil for a chart
	aspect  float64
	wordy   bool // its text needs room that its proportions do not tell of
}

func texts(d *figure.Drawing) (count int) {
	for _, s := range d.Shapes {
		if s.Text != "" {
			count++
		}
	}
	return count
}

// leastShare is the fewest sixths of a row that the picture can do with.
func (p picture) leastShare() float64 {
	if p.wordy {
		return 3
	}
	return 2
}

func (b *builder) mainFigures() markup.HTML {
	return b.figures(b.part.Figures[:min(len(b.part.Figures), mainFigureCount)], 300)
}

func (b *builder) otherFigures() markup.HTML { return b.figures(b.part.Figures[mainFigureCount:], 360) }

// figures sets two in a row, sharing the width by their proportions, unless both are long and low.
func (b *builder) figures(all []figure.Figure, height float64) markup.HTML {
	pictures := make([]picture, len(all))
	for i, f := range all {
		pictures[i] = picture{Figure: f, aspect: 1.8}
		share := b.meter.Named(f.Title).Step(i, len(all))
		if f.Prepare != nil {
			f.Prepare(share)
		}
		if f.Draw != nil {
			pictures[i].drawing = f.Draw(b.units)
			pictures[i].aspect = pictures[i].drawing.Aspect()
			pictures[i].wordy = texts(pictures[i].drawing) > fewTexts
		}
	}
	var out markup.Builder
	alone := height
	if len(all) > 1 {
		alone *= 0.75 // two rows should still leave the checks in sight
	}
	for len(pictures) > 0 {
		first := pictures[0]
		if len(pictures) == 1 || b.width < leastPairWidth || min(first.aspect, pictures[1].aspect) > 2.6 {
			out.F(`<div class="figures">%s</div>`, b.figure(first, b.width, alone))
			pictures = pictures[1:]
			continue
		}
		// In steps, so that the figures keep still while a dimension is typed or dragged.
		share := min(max(math.Round(6*first.aspect/(first.aspect+pictures[1].aspect)), first.leastShare()),
			6-pictures[1].leastShare()) / 6
		room := b.width - figureGap
		out.F(`<div class="figures">%s%s</div>`, b.figure(first, math.Floor(room*share), height),
			b.figure(pictures[1], math.Floor(room*(1-share)), height))
		pictures = pictures[2:]
	}
	return out.HTML()
}

func (b *builder) figure(p picture, width, height float64) markup.HTML {
	var content, buttons markup.HTML
	frame := report.Frame{Width: width, Height: height, Title: p.Title, Handles: p.ID + ":", Meter: b.meter}
	if p.drawing != nil {
		if p.wordy {
			frame.Width = max(width, leastWordyWidth)
			frame.Height *= frame.Width / width
		}
		svg, transform := report.DrawingSVG(p.drawing, frame)
		transform.ScaleX *= width / frame.Width
		transform.ScaleY *= width / frame.Width
		b.addGrips(frame.Handles, p.drawing.Handles, transform)
		content, buttons = markup.HTML(svg), sheetview.Downloads(b.part, p.Figure)
	} else if p.Plot != nil {
		content, buttons = b.plot(p.Figure, frame)
	}
	return markup.F(`<figure data-key="%s" style="width:%gpx"><div class="figure-head"><h3>%s</h3>%s</div>`+
		`<div class="picture">%s</div><figcaption>%s</figcaption></figure>`,
		p.ID, width, p.Title, buttons, content, sheetview.Prose(p.Caption))
}

// plot draws a chart that has handles as SVG, in which they can take the focus.
func (b *builder) plot(f figure.Figure, frame report.Frame) (content, buttons markup.HTML) {
	units := b.units
	b.meter.Pulse()
	c := f.Plot(units)
	b.meter.Pulse()
	if len(c.Handles) == 0 {
		return markup.F(`<div style="height:%gpx">%s</div>`, chart.Height(c, frame.Width),
			chart.Figure(c, units, f.Title)), sheetview.PictureButton(b.session, b.part.ID+"-"+f.ID, f.Title)
	}
	svg, transform := report.PlotSVG(c, units, frame)
	b.addGrips(frame.Handles, c.Handles, transform)
	return markup.F(`<div%s>%s</div>`, chart.Readable(c, units, transform), markup.HTML(svg)),
		sheetview.Downloads(b.part, f)
}
