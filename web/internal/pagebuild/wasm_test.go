package pagebuild

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func TestOnlyTestedReleasesAreTuned(t *testing.T) {
	t.Setenv(plainSwitch, "")
	for toolchain, tuned := range map[Toolchain]bool{
		{Version: "go1.26.8"}: true, {Version: "go1.27.3"}: true,
		{Version: "go1.28.0"}: false, {Version: "go1.27rc1"}: false, {Version: "go1.270.1"}: false,
		{Version: ""}:                  false,
		{Version: "go1.27-devel_5f3a"}: false, {Version: "go1.26.8 X:jsonv2"}: false,
		{Version: "go1.26.8", Experiments: "jsonv2"}: false,
	} {
		if why := toolchain.WhyPlain(); (why == nil) != tuned {
			t.Errorf("%+v: %v", toolchain, why)
		}
	}
}

// smallProgram stands for the page's. It needs one function of a standard package that has a stand-in.
const smallProgram = `package main

import (
	"html"
	"os"
)

func main() { os.Stdout.WriteString(html.EscapeString("moment < 2051")) }
`

func TestAnyFailureOfTheTuningBuildsPlainly(t *testing.T) {
	t.Setenv(plainSwitch, "")
	root := t.TempDir()
	must(t, os.CopyFS(root, fstest.MapFS{
		"go.mod":                    {Data: []byte("module small\n\ngo 1.26.0\n")},
		"cmd/spanwise-wasm/main.go": {Data: []byte(smallProgram)},
	}))
	toolchain, err := FindToolchain(root)
	must(t, err)
	if why := toolchain.WhyPlain(); why != nil {
		t.Skip(why)
	}
	build := func(toolchain Toolchain, tune tuning) (wasm []byte, log string) {
		var notes strings.Builder
		wasm, err := compileWasm(root, toolchain, tune, &notes)
		must(t, err)
		return wasm, notes.String()
	}

	future := toolchain
	future.Version = "go1.99.0"
	plain, log := build(future, tuning{slim, Tighten})
	if !strings.Contains(log, "it is larger") || !strings.Contains(log, "this is go1.99.0") {
		t.Errorf("on an untested Go the build says %q", log)
	}
	if tuned, log := build(toolchain, tuning{slim, Tighten}); log != "" || len(tuned) >= len(plain) {
		t.Errorf("tuned, it has %d bytes against %d, and says %q", len(tuned), len(plain), log)
	}

	standIn := func(source string) tuning {
		return tuning{fstest.MapFS{"slim/html.txt": {Data: []byte("package html\n" + source)}}, Tighten}
	}
	replacing := func(old, with string) tuning {
		return tuning{slim, func(module []byte) ([]byte, error) {
			return bytes.ReplaceAll(module, []byte(old), []byte(with)), nil
		}}
	}
	for reason, tune := range map[string]tuning{
		"undefined: html.EscapeString":    standIn(""),
		"does not run with the stand-ins": standIn(`func EscapeString(string) string { panic("left out") }`),
		"unknown section": {slim, func([]byte) ([]byte, error) {
			return nil, errors.New("unknown section")
		}},
		"out of range": {slim, func(module []byte) ([]byte, error) {
			return module[cap(module)+1:], nil
		}},
		"rewritten wasm does not run": replacing("\x21\x00\x0c", "\x21\x00\x0b"), // ends a block where it should branch
		"gives other results":         replacing("moment < 2051", "moment < 2061"),
	} {
		if wasm, log := build(toolchain, tune); !bytes.Equal(wasm, plain) || !strings.Contains(log, "it is larger") ||
			!strings.Contains(log, reason) {
			t.Errorf("want the plain wasm because of %q; got %d bytes and %q", reason, len(wasm), log)
		}
	}

	must(t, os.WriteFile(filepath.Join(root, wasmMain, "main.go"), []byte("package main\nfunc main() { missing() }"),
		0o644))
	var notes strings.Builder
	if _, err := compileWasm(root, toolchain, tuning{slim, Tighten}, &notes); err == nil ||
		!strings.Contains(err.Error(), "undefined: missing") || notes.Len() > 0 {
		t.Errorf("a fault of the program itself gives %v, and the note %q", err, &notes)
	}
}
