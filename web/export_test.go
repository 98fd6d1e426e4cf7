package web

import (
	"encoding/base64"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func wantFile(t *testing.T, name, want string) {
	t.Helper()
	if got, err := os.ReadFile(name); err != nil || string(got) != want {
		t.Errorf("%s holds %q (%v), want %q", name, got, err, want)
	}
}

func TestExportReplacesOnlyItsOwnFiles(t *testing.T) {
	page, dir := samplePage(t), t.TempDir()
	must(t, os.WriteFile(filepath.Join(dir, "notes.txt"), []byte("mine"), 0o644))
	must(t, page.ExportSite(dir))
	must(t, os.WriteFile(filepath.Join(dir, "web", "boot.js"), []byte("an older release"), 0o644))
	must(t, page.ExportSite(dir))
	for name, text := range sample {
		wantFile(t, filepath.Join(dir, name), text)
	}
	wantFile(t, filepath.Join(dir, "notes.txt"), "mine")
}

func TestExportLeavesNoCopyOfAnEarlierOne(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "site")
	must(t, samplePage(t).ExportSite(dir))
	for name, built := range sampleFiles(t, "") {
		wantFile(t, filepath.Join(dir, name), string(built.Data))
	}

	neighbour := filepath.Join(dir, "..", "neighbour.txt")
	must(t, os.WriteFile(neighbour, []byte("mine"), 0o644))
	list, err := os.ReadFile(filepath.Join(dir, exportList))
	must(t, err)
	must(t, os.WriteFile(filepath.Join(dir, exportList), append(list, "../neighbour.txt\ngone.js\n"...), 0o644))
	must(t, quickPage(t).ExportSite(dir))
	for name := range sample {
		if _, err := os.Stat(filepath.Join(dir, name+".br")); err == nil {
			t.Errorf("%s.br is left", name)
		}
	}
	wantFile(t, neighbour, "mine")
}

func TestExportWritesNothingOverAnotherSite(t *testing.T) {
	dir := t.TempDir()
	index := filepath.Join(dir, "index.html")
	must(t, os.WriteFile(index, []byte("my course"), 0o644))
	wantError(t, samplePage(t).ExportSite(dir), "index.html")
	wantFile(t, index, "my course")
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("the folder holds %v", entries)
	}
	wantError(t, samplePage(t).ExportSite(index), "cannot export")
}

func TestSingleFileKeepsTextInsideItsElement(t *testing.T) {
	data, err := samplePage(t).SingleFile("https://example.org/</script>")
	must(t, err)
	html := string(data)
	if opened, closed := strings.Count(html, "<script"), strings.Count(html, "</script"); opened != closed {
		t.Errorf("%d scripts open and %d close", opened, closed)
	}
	if !strings.Contains(html, base64.StdEncoding.EncodeToString(sampleFiles(t, "")["web/app.wasm.gz"].Data)) {
		t.Error("the wasm is not in gzip, which every browser's DecompressionStream reads")
	}
	if strings.Contains(html, "<!--") || strings.Contains(html, " src=") {
		t.Errorf("a comment or an outside script is left:\n%s", html)
	}
}
