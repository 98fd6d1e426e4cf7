package main

import (
	"bufio"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/spanwise/spanwise/web"
)

// useSmallPage saves these tests the build of the real page, which package e2e covers.
func useSmallPage(t *testing.T) {
	t.Helper()
	original := openPage
	t.Cleanup(func() { openPage = original })
	openPage = func(io.Writer) (*web.Page, error) {
		return web.Load(fstest.MapFS{
			"index.html":   {Data: []byte("<!-- assets --><!-- /assets --><body>small page</body>")},
			"web/app.wasm": {},
		})
	}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestServePrintsItsAddressAndStopsOnInterrupt(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a process cannot interrupt itself on Windows")
	}
	useSmallPage(t)
	printed, stdout := io.Pipe()
	status := make(chan int, 1)
	go func() {
		status <- run([]string{"--addr", "127.0.0.1:0"}, nil, stdout, io.Discard)
		_ = stdout.Close()
	}()
	line, err := bufio.NewReader(printed).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	response, err := http.Get(strings.TrimSpace(strings.TrimPrefix(line, "Spanwise is at")))
	if err != nil {
		t.Fatal(err)
	}
	if err := response.Body.Close(); err != nil || response.StatusCode != http.StatusOK {
		t.Errorf("status %d, %v", response.StatusCode, err)
	}

	self, err := os.FindProcess(os.Getpid())
	if err != nil {
		t.Fatal(err)
	}
	if err := self.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	if got := <-status; got != exitDone {
		t.Errorf("exit status %d", got)
	}
}

func TestServeSaysWhenThePortIsTaken(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = taken.Close() })
	got := execute("", "serve", "--addr", taken.Addr().String())
	if got.status != exitBadInput {
		t.Errorf("exit status %d", got.status)
	}
	contains(t, got.err, "already in use", "--addr")
}

func TestExport(t *testing.T) {
	useSmallPage(t)
	dir := t.TempDir()
	site, single := filepath.Join(dir, "new", "site"), filepath.Join(dir, "one.html")
	for _, args := range [][]string{
		{"export", site}, {"export", "--single-file", single, "--base", "https://example.org"},
	} {
		if got := execute("", args...); got.status != exitDone || got.out != "" {
			t.Fatalf("%v gives %+v", args, got)
		}
	}
	contains(t, readFile(t, filepath.Join(site, "index.html")), "small page")
	contains(t, readFile(t, single), "small page", `"SPANWISE_BASE":"https://example.org/"`)
}
