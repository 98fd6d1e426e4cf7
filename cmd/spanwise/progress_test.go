package main

import (
	"bytes"
	"errors"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"
)

// onTerminal runs a command with both outputs on one screen, under a clock that moves at each reading.
func onTerminal(t *testing.T, tick time.Duration, args ...string) string {
	t.Helper()
	var screen bytes.Buffer
	var clock time.Time
	s := streams{out: &screen, err: &screen}.withProgress(func() time.Time {
		clock = clock.Add(tick)
		return clock
	})
	if status := runOn(args, s); status != exitDone {
		t.Fatalf("%v ends with %d:\n%s", args, status, &screen)
	}
	return screen.String()
}

func TestProgressIsShownForLongWorkAndRubbedOut(t *testing.T) {
	lines := regexp.MustCompile(`^(\r[A-Z][a-z]+ [ \d]?\d+ %[^\r\n]*)+\r {50}\r`)
	for _, args := range [][]string{
		{"check", "example:type-iv"}, {"size", "example:type-iv"}, {"report", "example:three-span"},
		{"envelope", "example:three-span"}, {"envelope", "example:fjord-arch", "--member", "hanger-1"},
	} {
		var piped bytes.Buffer
		run(args, nil, &piped, &piped)
		if quick := onTerminal(t, 0, args...); quick != piped.String() {
			t.Errorf("%v, when quick, prints %.200q", args, quick)
		}
		slow := onTerminal(t, 60*time.Millisecond, args...)
		drawn := lines.FindString(slow)
		if drawn == "" || slow[len(drawn):] != piped.String() {
			t.Errorf("%v, when slow, prints %.200q", args, slow[len(drawn):])
		}
		for line := range strings.SplitSeq(strings.Trim(drawn, "\r"), "\r") {
			if len([]rune(line)) != lineWidth {
				t.Fatalf("%v draws %q", args, line)
			}
		}
	}
}

func TestAPipeIsNoTerminal(t *testing.T) {
	read, write, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	if isTerminal(write) || isTerminal(&bytes.Buffer{}) {
		t.Error("progress would go into a pipe")
	}
	if err := errors.Join(read.Close(), write.Close()); err != nil {
		t.Error(err)
	}
}
