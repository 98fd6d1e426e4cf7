package baseline

import (
	"errors"
	"os"
	"testing"
)

func TestSourcesWithoutHistoryHaveNoRelease(t *testing.T) {
	dir := t.TempDir()
	if _, err := Tree(dir).Release(); !errors.Is(err, ErrNoHistory) {
		t.Errorf("the error is %v", err)
	}
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("it left %v", left)
	}
}
