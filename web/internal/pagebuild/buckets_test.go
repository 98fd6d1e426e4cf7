package pagebuild

import (
	"strings"
	"testing"
)

func TestWithoutSpareBuckets(t *testing.T) {
	buckets := func(function string, n int) string { return strings.Repeat(function+strings.Repeat("\x00", 19), n) }
	last := buckets("\x03", 1) + "what follows the table"
	table := buckets("\x00", 16) + buckets("\x01", 16) + buckets("\x02", 16) + last
	want := buckets("\x00", 16) + buckets("\x01", 1) + buckets("\x00", 15) + buckets("\x02", 1) + buckets("\x00", 15) +
		last
	if got := string(withoutSpareBuckets([]byte(table))); got != want {
		t.Errorf("got  %q\nwant %q", got, want)
	}
	if other := buckets("\x01", 40); string(withoutSpareBuckets([]byte(other))) != other {
		t.Error("data that is not the table was changed")
	}
}
