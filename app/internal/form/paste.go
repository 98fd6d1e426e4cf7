package form

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/session"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/unit"
	"github.com/spanwise/spanwise/internal/pasted"
)

// A paste box keeps its text and the user's choices in its own controls, so a render of the form leaves them alone.
// Its path is that of a list, or of a vehicle.

func isVehicle(path string) bool { return design.FieldAt(path).Type == design.Group }

func columnOf(label string, field *design.Field) pasted.Column {
	return pasted.Column{Label: label, Kind: field.Kind, Limits: field.Limits(), Optional: !field.Required}
}

// columnsAt lists the numbers that a table fills.
func columnsAt(path string) (columns []pasted.Column) {
	item := design.FieldAt(path).Item
	switch {
	case isVehicle(path):
		gap := columnOf("Spacing", design.FieldAt(path+".spacings[0].length"))
		gap.Optional = false
		return []pasted.Column{columnOf("Load", design.FieldAt(path+".axles[0]")), gap}
	case item.Type != design.Group:
		return []pasted.Column{columnOf(item.Label, item)}
	}
	for _, field := range item.Fields {
		if isNumber(field) {
			columns = append(columns, columnOf(field.Label, field))
		}
	}
	return columns
}

func (f *Form) pasteBox(path string) {
	var labels []string
	for _, c := range columnsAt(path) {
		labels = append(labels, strings.TrimSuffix(c.Label+" ("+c.Kind.In(f.units).String()+")", " ()"))
	}
	id := ID(path) + "-paste"
	f.fold("advanced", path+"#", "Paste from a spreadsheet", false, false, func() {
		f.F(`<textarea id="%s" data-action="paste-text" data-path="%s" data-keep rows="4" `+
			`aria-label="Table to paste" placeholder="%s"></textarea>`, id, path, strings.Join(labels, ", "))
		f.F(`<div class="pasted" id="%s-preview" data-keep></div>`+
			`<p class="problem" id="%s-problem" data-keep role="status"></p>`, id, id)
		f.F(`<button data-action="paste" data-path="%s">Use this table</button>`, path)
	})
}

func scanPasted(text, path string, shown unit.System) (*pasted.Table, error) {
	if len(text) > design.MaxBytes {
		return nil, errors.New("the table is larger than the limit of 1 MB")
	}
	text, err := design.DecodeText([]byte(text))
	if err != nil {
		return nil, err
	}
	return pasted.Scan(text, columnsAt(path), shown)
}

// actOnPaste shows how the table is read, after a change to its text or to a choice. Only "paste" uses it.
func actOnPaste(s *session.Session, t ui.Target) {
	path := t.Data("path")
	p := preview{id: ID(path) + "-paste", path: path, shown: s.Units()}
	text := browser.Value(p.id)
	var rows [][]pasted.Cell
	table, err := scanPasted(text, path, p.shown)
	if p.table = table; err == nil {
		if t.Action() != "paste-text" {
			p.takeChoices(browser.Value)
		}
		if p.result, err = p.table.Read(); err == nil {
			rows, err = itemRows(path, p.result.Rows)
		}
	}
	problem := p.besideQuestions(err, t.Action() == "paste")
	if strings.TrimSpace(text) == "" && t.Action() != "paste" {
		problem = ""
	}
	browser.Patch(p.id+"-preview", p.html(err == nil))
	browser.Patch(p.id+"-problem", markup.F("%s", problem))
	if err == nil && t.Action() == "paste" {
		s.Edit(withRows(s.Document(), path, rows), "")
	}
}

// itemRows gives one row for each item of the list, or says why the list cannot take them.
func itemRows(path string, rows [][]pasted.Cell) ([][]pasted.Cell, error) {
	list := path
	if isVehicle(path) {
		list += ".axles"
	}
	if pasted.AreAxles(columnsAt(path)) {
		loads, gaps, err := pasted.Axles(rows)
		if err != nil {
			return nil, err
		}
		rows, gaps = nil, append(gaps, pasted.Cell{})
		for i, load := range loads {
			rows = append(rows, []pasted.Cell{load, gaps[i]})
		}
	}
	if most := design.FieldAt(list).Max; float64(len(rows)) > most {
		return nil, fmt.Errorf("%d rows are more than the limit of %g", len(rows), most)
	}
	return rows, nil
}

func listOf(rows [][]pasted.Cell, column int) string {
	items := make([]string, len(rows))
	for i, cells := range rows {
		items[i] = strconv.Quote(cells[column].Text)
	}
	return "[" + strings.Join(items, ", ") + "]"
}

func withRows(doc design.Document, path string, rows [][]pasted.Cell) design.Document {
	if isVehicle(path) {
		return doc.SetYAML(path+".axles", listOf(rows, 0)).SetYAML(path+".spacings", listOf(rows[:len(rows)-1], 1))
	}
	item := design.FieldAt(path).Item
	if item.Type != design.Group {
		return doc.SetYAML(path, listOf(rows, 0))
	}
	items := make([]string, len(rows))
	for i, cells := range rows {
		var pairs []string
		for _, field := range item.Fields {
			if isNumber(field) {
				if cells[0].Text != "" {
					pairs = append(pairs, field.Key+": "+strconv.Quote(cells[0].Text))
				}
				cells = cells[1:]
			}
		}
		items[i] = "{" + strings.Join(pairs, ", ") + "}"
	}
	return doc.SetYAML(path, "["+strings.Join(items, ", ")+"]")
}
