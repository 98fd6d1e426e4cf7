package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/spanwise/spanwise/engine/progress"
)

const (
	quietFor    = 500 * time.Millisecond
	redrawEvery = 100 * time.Millisecond
	lineWidth   = 50 // columns: a line that wrapped could not be rubbed out
)

// progressLine tells of long work on one line of a terminal. A nil one watches nothing.
type progressLine struct {
	terminal io.Writer
	now      func() time.Time

	mu    sync.Mutex
	due   time.Time
	shown bool
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// withProgress shows progress on standard error, and rubs it out before any other output.
func (s streams) withProgress(now func() time.Time) streams {
	line := &progressLine{terminal: s.err, now: now}
	return streams{s.in, clearing{line, s.out}, clearing{line, s.err}, line}
}

type clearing struct {
	line *progressLine
	io.Writer
}

func (c clearing) Write(text []byte) (int, error) {
	c.line.clear()
	return c.Writer.Write(text)
}

func (l *progressLine) clear() {
	if l == nil {
		return
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.shown {
		fmt.Fprint(l.terminal, "\r", strings.Repeat(" ", lineWidth), "\r")
		l.shown = false
	}
}

// meter starts a command's work.
func (l *progressLine) meter(title string) *progress.Meter { return l.meters(title, 1)[0] }

// meters starts work that is split equally between goroutines, and gives a meter for each.
func (l *progressLine) meters(title string, count int) []*progress.Meter {
	meters, done := make([]*progress.Meter, count), make([]float64, count)
	if l == nil {
		return meters
	}
	l.due = l.now().Add(quietFor)
	for i := range meters {
		meters[i] = progress.New(func(state progress.State) {
			l.mu.Lock()
			defer l.mu.Unlock()
			if done[i] = state.Done; !l.now().Before(l.due) {
				l.draw(title, state.Stage, done)
			}
		})
	}
	return meters
}

func (l *progressLine) draw(title, stage string, done []float64) {
	percent := 0.0
	for _, share := range done {
		percent += 100 * share / float64(len(done))
	}
	text := fmt.Sprintf("%s %2d %%  %s", title, int(percent), printable(stage))
	fmt.Fprintf(l.terminal, "\r%-*.*s", lineWidth, lineWidth, text)
	l.due, l.shown = l.now().Add(redrawEvery), true
}
