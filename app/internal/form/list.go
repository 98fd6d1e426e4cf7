package form

import (
	"slices"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/engine/design"
)

// A longer list is pasted or edited as text: a control for each cell would slow every edit.
const mostRowsShown = 60

func (f *Form) list(path string, field *design.Field) {
	f.F(`<div class="list" role="group" aria-label="%s" data-key="%s"><p class="list-title" title="%s">%s</p>`,
		field.Label, path, field.Help, field.Label)
	item, count := field.Item, f.doc.Len(path)
	switch {
	case count == 0:
		f.Add(markup.If(field.Auto != "", markup.F(`<p class="hint">%s</p>`, upperFirst(field.Auto+"."))))
	case count > mostRowsShown:
		f.F(`<p class="hint">%d rows. <button class="link" data-dialog="text">Edit as text</button></p>`, count)
	case item.Type == design.Group && fitsTable(item):
		f.table(path, item, count)
	default:
		for i := range count {
			f.listItem(design.ItemPath(path, i), numbered(item.Label, i), item)
		}
	}
	f.messages(path)
	if float64(count) < field.Max && count <= mostRowsShown {
		f.Add(button("append", path, "Add "+lowerFirst(item.Label)))
	}
	if field.Table {
		f.pasteBox(path)
	}
	f.Add(`</div>`)
}

func (f *Form) listItem(path, label string, item *design.Field) {
	remove := removeButton("remove", path, lowerFirst(label))
	if item.Type != design.Group {
		f.row(path, label, remove)
		return
	}
	f.F(`<div class="item" data-key="%s"><p class="item-title">%s%s</p>`, path, label, remove)
	f.members(path, item)
	f.Add(`</div>`)
}

func isNumber(field *design.Field) bool {
	return field.Type == design.Quantity || field.Type == design.Count
}

func fitsTable(item *design.Field) bool {
	return len(item.Fields) <= 5 && !slices.ContainsFunc(item.Fields, func(c *design.Field) bool {
		return !isNumber(c)
	})
}

func (f *Form) table(path string, item *design.Field, count int) {
	f.Add(`<table class="cells"><thead><tr>`)
	for _, column := range item.Fields {
		f.F(`<th title="%s">%s <span class="unit">%s</span></th>`, column.Help, column.Label, column.Kind.In(f.units))
	}
	f.Add(`<td></td></tr></thead><tbody>`)
	var paths []string
	for i := range count {
		row, name := design.ItemPath(path, i), numbered(item.Label, i)
		f.Add(`<tr>`)
		for _, column := range item.Fields {
			paths = append(paths, row+"."+column.Key)
			f.F(`<td>%s</td>`, f.control(row+"."+column.Key, name+", "+lowerFirst(column.Label)))
		}
		f.F(`<td>%s</td></tr>`, removeButton("remove", row, lowerFirst(name)))
		paths = append(paths, row)
	}
	f.Add(`</tbody></table>`)
	f.messages(paths...)
}
