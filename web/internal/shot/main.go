package main

import (
	"flag"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/spanwise/spanwise/web/internal/browsertest"
)

var (
	outDir  = flag.String("o", filepath.Join(os.TempDir(), "spanwise-shots"), "folder for the pictures")
	widths  = flag.String("widths", "1280", "viewport widths, with commas between")
	height  = flag.Int("height", 900, "viewport height")
	schemes = flag.String("schemes", "light", "light, dark or light,dark")
	script  = flag.String("js", "",
		"JavaScript statements to run first; they may use await, and what they return is printed")
	wait  = flag.String("wait", "", "CSS selector to wait for, after the script")
	only  = flag.String("only", "", "CSS selector of the one element to picture")
	delay = flag.Duration("delay", 300*time.Millisecond, "time for animations to end")
	axe   = flag.Bool("axe", false, "also check accessibility")
)

func main() {
	flag.Parse()
	targets := flag.Args()
	if len(targets) == 0 {
		targets = []string{"#/"}
	}
	failed := false
	for i, target := range targets {
		for width := range strings.SplitSeq(*widths, ",") {
			for scheme := range strings.SplitSeq(*schemes, ",") {
				path := filepath.Join(*outDir, fmt.Sprintf("%d-%s-%s-%s.png", i+1, slug(target), width, scheme))
				s := &session{}
				s.run(func() { shoot(s, target, width, scheme, path) })
				failed = failed || s.failed
			}
		}
	}
	browsertest.Shutdown()
	if failed {
		os.Exit(1)
	}
}

func slug(target string) string {
	if !strings.HasPrefix(target, "#") {
		target = filepath.Base(target)
	}
	words := strings.FieldsFunc(target, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return fmt.Sprintf("%.30s", strings.Join(words, "-"))
}

func shoot(s *session, target, width, scheme, path string) {
	pixels, err := strconv.Atoi(width)
	if err != nil {
		s.Fatalf("the width %q is not a number", width)
	}
	options := []browsertest.Option{browsertest.Size(pixels, *height)}
	if scheme == "dark" {
		options = append(options, browsertest.Dark())
	}
	var p *browsertest.Page
	if strings.HasPrefix(target, "#") {
		p = browsertest.Open(s, target, options...)
	} else {
		file, err := filepath.Abs(target)
		if err != nil {
			s.Fatalf("%v", err)
		}
		p = browsertest.Blank(s, options...)
		p.Navigate((&url.URL{Scheme: "file", Path: filepath.ToSlash(file)}).String())
	}
	if *script != "" {
		if result := browsertest.Eval[string](p,
			"(async () => {"+*script+"\n})().then(v => JSON.stringify(v) ?? '')"); result != "" {
			fmt.Println(result)
		}
	}
	if *wait != "" {
		p.Wait(*wait)
	}
	time.Sleep(*delay)
	if *only != "" {
		p.ScreenshotOf(*only, path)
	} else {
		p.Screenshot(path)
	}
	fmt.Println(path)
	if *axe {
		p.CheckAccessibility()
	}
}

// session stands in for a test.
type session struct {
	cleanups []func()
	failed   bool
}

// run gives work its own goroutine for Fatalf to end.
func (s *session) run(work func()) {
	done := make(chan struct{})
	go func() {
		defer close(done)
		work()
	}()
	<-done
	for _, cleanup := range slices.Backward(s.cleanups) {
		cleanup()
	}
}

func (s *session) Helper()          {}
func (s *session) Cleanup(f func()) { s.cleanups = append(s.cleanups, f) }

func (s *session) Errorf(format string, args ...any) {
	s.failed = true
	fmt.Fprintf(os.Stderr, format+"\n", args...)
}

func (s *session) Fatalf(format string, args ...any) {
	s.Errorf(format, args...)
	runtime.Goexit()
}

func (s *session) Skipf(format string, args ...any) { s.Fatalf(format, args...) }

func (s *session) TempDir() string {
	dir, err := os.MkdirTemp("", "spanwise-shot-")
	if err != nil {
		s.Fatalf("%v", err)
	}
	s.Cleanup(func() { _ = os.RemoveAll(dir) })
	return dir
}
