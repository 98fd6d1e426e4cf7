package design

import (
	"embed"
	"slices"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

//go:embed examples/*.yaml
var exampleFiles embed.FS

// ExampleNames lists the built-in designs in alphabetical order.
func ExampleNames() []string {
	entries, _ := exampleFiles.ReadDir("examples") // embedded, so it is there
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = strings.TrimSuffix(entry.Name(), ".yaml")
	}
	return names
}

// Example reads a built-in design by its name, in any letter case.
func Example(name string) (Document, error) {
	data, err := exampleFiles.ReadFile("examples/" + strings.ToLower(name) + ".yaml")
	if err != nil {
		names := ExampleNames()
		cause := "there is no example " + unit.Quote(name)
		if at := slices.IndexFunc(names, func(known string) bool { return isSlip(name, known) }); at >= 0 {
			cause += "; the nearest is " + unit.Quote(names[at])
		}
		return Document{}, Problems{{Cause: cause, Allowed: strings.Join(names, ", ")}}
	}
	return Read(data)
}
