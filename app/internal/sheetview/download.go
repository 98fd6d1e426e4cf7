package sheetview

import (
	"github.com/spanwise/spanwise/engine/progress"
	"strings"

	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/session"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine/figure"
	"github.com/spanwise/spanwise/engine/report"
	"github.com/spanwise/spanwise/engine/sheet"
)

// Downloads are the buttons that save a figure. Pass their targets to Download.
func Downloads(p *sheet.Part, f figure.Figure) markup.HTML {
	var out markup.Builder
	for _, format := range [...]string{"svg", "dxf"} {
		if format == "dxf" && f.Draw == nil {
			continue
		}
		name := strings.ToUpper(format)
		out.F(`<button class="quiet save" data-action="%s" data-part="%s" data-value="%s" `+
			`aria-label="Download %s as %s" title="Download as %s">%s</button>`,
			format, p.ID, f.ID, f.Title, name, name, name)
	}
	return out.HTML()
}

// TableDownload is the button that saves a table. Pass its target to Download.
func TableDownload(p *sheet.Part, t sheet.Table) markup.HTML {
	return markup.F(`<button class="quiet save" data-action="csv" data-part="%s" data-value="%s" `+
		`aria-label="Download %s as CSV">CSV</button>`, p.ID, t.ID, t.Title)
}

// PictureButton saves the chart of the <figure> that it stands in.
func PictureButton(s *session.Session, id, title string) markup.HTML {
	return markup.F(`<button class="quiet save" data-picture="%s" aria-label="Save %s as PNG" `+
		`title="Save as a picture">PNG</button>`, s.FileName("-"+id+".png"), title)
}

// Download saves the figure or table that a button names, or for the action "sheet-csv" all the results.
func Download(s *session.Session, from *sheet.Sheet, t ui.Target) {
	format, id, units := t.Action(), t.Data("value"), s.Units()
	if format == "sheet-csv" {
		DownloadCSV(s.FileName("-results.csv"), report.CSV(from, units))
	}
	p := from.Part(t.Data("part"))
	if p == nil {
		return
	}
	name := s.FileName("-" + p.ID + "-" + strings.TrimPrefix(id, p.ID+".") + "." + format)
	for _, table := range p.Tables {
		if table.ID == id && format == "csv" {
			DownloadCSV(name, report.TableCSV(table, units))
		}
	}
	for _, f := range p.Figures {
		switch {
		case f.ID != id:
		case format == "dxf" && f.Draw != nil:
			browser.Download(name, "image/vnd.dxf", report.DXF(f.Draw(units), units))
		case format == "svg":
			s.Jobs.Do("Drawing "+name, func(m *progress.Meter) func() {
				svg := report.FigureSVG(f, units, report.Frame{Width: 1100, Height: 760, Standalone: true, Meter: m})
				return func() { browser.Download(name, "image/svg+xml", svg) }
			})
		}
	}
}

// DownloadCSV saves a table. The byte-order mark tells a spreadsheet that it is UTF-8.
func DownloadCSV(name, text string) { browser.Download(name, "text/csv", "\ufeff"+text) }
