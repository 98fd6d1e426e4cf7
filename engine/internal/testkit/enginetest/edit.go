package enginetest

import (
	"strings"

	"github.com/spanwise/spanwise/engine/design"
)

// Edit sets keys of one group, from text such as "height=6 m; base.toe=2 m".
func Edit(doc design.Document, group, edits string) design.Document {
	for edit := range strings.SplitSeq(edits, "; ") {
		path, value, _ := strings.Cut(edit, "=")
		doc = doc.SetYAML(group+"."+path, value)
	}
	return doc
}
