package pagebuild

import (
	"bytes"
	"image/color"
	"image/png"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/spanwise/spanwise"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// listOwn runs go list over those packages of the wasm that are ours, and returns the lines.
func listOwn(t *testing.T, format string) []string {
	t.Helper()
	root, err := FindRoot()
	must(t, err)
	list, err := command(root, wasmTarget, "go", "list", "-deps", "-f",
		"{{if and .Module .Module.Main}}"+format+"{{end}}", wasmMain)
	must(t, err)
	if list == "" {
		t.Fatal("go list found nothing")
	}
	return strings.Fields(list)
}

func TestThePageImportsNoReplacedPackage(t *testing.T) {
	replaced, err := slimPackages(slim)
	must(t, err)
	delete(replaced, "html") // its stand-in escapes as the real one does
	for _, line := range listOwn(t, `{{range .Imports}}{{$.ImportPath}},{{.}} {{end}}`) {
		if user, imported, _ := strings.Cut(line, ","); replaced[imported] != "" {
			t.Errorf("%s imports %s, which the page build leaves out", user, imported)
		}
	}
}

func TestGoInstallCarriesEverySource(t *testing.T) {
	root, err := FindRoot()
	must(t, err)
	names := listOwn(t,
		`{{range .GoFiles}}{{$.ImportPath}}/{{.}} {{end}}{{range .EmbedFiles}}{{$.ImportPath}}/{{.}} {{end}}`)
	for _, dir := range []string{"css", "icons", "js", "page"} {
		files, err := fs.Glob(os.DirFS(root), "static/"+dir+"/[^.]*")
		must(t, err)
		names = append(names, files...)
	}
	for _, name := range names {
		if _, err := fs.Stat(spanwise.Files, strings.TrimPrefix(name, "github.com/spanwise/spanwise/")); err != nil {
			t.Errorf("files_source.go must embed more: %v", err)
		}
	}
}

func TestJoinKeepsNameOrder(t *testing.T) {
	b := builder{sources: fstest.MapFS{
		"css/b.css": {Data: []byte("B")}, "css/a.css": {Data: []byte("A")}, "css/c.txt": {},
	}}
	if got, want := string(b.join("css/*.css", "\n")), "/* a.css */\nA\n/* b.css */\nB\n"; got != want {
		t.Errorf("joined %q, want %q", got, want)
	}
}

func TestIconFollowsItsSVG(t *testing.T) {
	svg := []byte(`<svg><rect width="10" rx="3" fill="#0000ff"/>
		<g><path stroke="#ff0000" stroke-width="1" d="M 1 9 Q 5 1 9 9"/></g></svg>`)
	blue, red := color.NRGBA{B: 255, A: 255}, color.NRGBA{R: 255, A: 255}
	for _, c := range []struct {
		where string
		full  bool
		x, y  int
		want  color.NRGBA
	}{
		{"the crown, half way to the control point", false, 50, 50, red},
		{"under the arch", false, 50, 80, blue},
		{"a rounded corner", false, 1, 1, color.NRGBA{B: 255}},
		{"a square corner", true, 1, 1, blue},
	} {
		data, err := drawIcon(svg, 100, c.full)
		must(t, err)
		img, err := png.Decode(bytes.NewReader(data))
		must(t, err)
		if got := color.NRGBAModel.Convert(img.At(c.x, c.y)); got != c.want {
			t.Errorf("%s is %v, want %v", c.where, got, c.want)
		}
	}
	if _, err := flatten("M 0 0 C 1 1 2 2 3 3", 1); err == nil {
		t.Error("a cubic curve was passed over in silence")
	}
}

func TestNoticesNameWhatThePageHolds(t *testing.T) {
	root, err := FindRoot()
	must(t, err)
	must(t, installPackages(root, t.Output()))
	notices, err := CollectNotices(root)
	must(t, err)
	for _, want := range []string{
		"== Spanwise", "== The Go runtime", "go-app/v9", "go-echarts/v2", "yaml/v3", "== echarts 5.6.0", "== zrender",
		"Mike Bostock",
	} {
		if !bytes.Contains(notices, []byte(want)) {
			t.Errorf("the notices lack %q", want)
		}
	}
	if bytes.Contains(notices, []byte("axe-core")) {
		t.Error("the notices name axe-core, which only the tests use")
	}
	withServer, err := CollectNotices(root, "./cmd/spanwise")
	must(t, err)
	if brotli := []byte("andybalholm/brotli"); bytes.Contains(notices, brotli) || !bytes.Contains(withServer, brotli) {
		t.Error("Brotli belongs in the native program and its notices, and not in the page")
	}
	if err := writeLicences(new(bytes.Buffer), "bare", filepath.Join(root, "web")); err == nil {
		t.Error("a package with no licence was passed over in silence")
	}
}
