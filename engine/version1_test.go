package engine_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/internal/testkit/enginetest"
	"github.com/spanwise/spanwise/engine/report"
)

// The fixtures were written by format version 1 and are never edited. Each design comes with its link and with the
// ids of its results, on which other programs may rely.
func TestVersion1OpensWhole(t *testing.T) {
	files, _ := filepath.Glob("testdata/version1/*.yaml")
	if len(files) == 0 {
		t.Fatal("the fixtures are missing")
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			fixture := func(extension string) string {
				text, err := os.ReadFile(strings.TrimSuffix(file, ".yaml") + extension)
				if err != nil {
					t.Fatal(err)
				}
				return string(text)
			}
			doc := enginetest.Read(t, fixture(".yaml"))
			link, err := design.ParseLink(fixture(".link"))
			if err != nil {
				t.Fatal(err)
			}
			if got, want := designJSON(t, link.Document), designJSON(t, doc); got != want {
				t.Errorf("the link holds\n%s\nand the file\n%s", got, want)
			}
			s, err := report.Sheet(enginetest.Design(t, doc))
			if err != nil {
				t.Fatal(err)
			}
			for _, id := range strings.Fields(fixture(".ids")) {
				_, isValue := s.Value(id)
				if _, isCheck := s.Check(id); !isValue && !isCheck {
					t.Errorf("the result %s is gone", id)
				}
			}
		})
	}
}

func designJSON(t *testing.T, doc design.Document) string {
	text, err := json.Marshal(enginetest.Design(t, doc))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
