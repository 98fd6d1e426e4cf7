package main

import (
	"strings"
	"testing"
	"testing/fstest"
)

func TestCoverageIsInTheOrderOfTheCode(t *testing.T) {
	docs := func(rows string) fstest.MapFS {
		return fstest.MapFS{
			"method/slab.md": {
				Data: []byte("# Slab\n\n| Code | Clause | Provision | Status |\n|---|---|---|---|\n" + rows),
			},
		}
	}
	page, err := coveragePage(
		docs(
			"| X | A1 | Annex | not calculated |\n| X | 5.10 | Later | calculated, confirmed |\n| X | 5.9 | Earlier | calculated, confirmed |\n",
		),
	)
	want := "| 5.9 | Earlier | calculated, confirmed | [Slab](method/slab.md) |\n| 5.10 | Later | calculated, confirmed | [Slab](method/slab.md) |\n| A1 | Annex |"
	if err != nil || !strings.Contains(page, want) {
		t.Errorf("got\n%s%v", page, err)
	}
	if _, err := coveragePage(docs("| X | 1 | Loads | done |\n")); err == nil {
		t.Error("an unknown status was accepted")
	}
}
