//go:build !js

package calc

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
)

// A formatter keeps lines short, but cannot know which argument a reader came for.
func TestEveryFormulaHasItsOwnLine(t *testing.T) {
	files, formulas := token.NewFileSet(), 0
	line := func(at token.Pos) int { return files.Position(at).Line }
	check := func(n ast.Node) bool {
		call, ok := n.(*ast.CallExpr)
		for i := 1; ok && i < len(call.Args); i++ {
			text, isText := call.Args[i].(*ast.BasicLit)
			if !isText {
				continue
			}
			if result, _, found := strings.Cut(text.Value, " = "); !found || result == `"` ||
				strings.Contains(result, " ") {
				continue
			}
			formulas++
			if line(call.Args[i-1].End()) == line(text.Pos()) ||
				i+1 < len(call.Args) && line(call.Args[i+1].Pos()) == line(text.Pos()) {
				t.Errorf("%v: give %s a line of its own", files.Position(text.Pos()), text.Value)
			}
		}
		return true
	}
	err := filepath.WalkDir("..", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(name) != ".go" || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(files, name, nil, parser.SkipObjectResolution)
		if err == nil {
			ast.Inspect(file, check)
		}
		return err
	})
	if err != nil || formulas == 0 {
		t.Errorf("found %d formulas, %v", formulas, err)
	}
}
