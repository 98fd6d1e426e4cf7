package pagebuild

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
)

// Go finishes marking the heap whenever it is idle, and on wasm that is before it hands the thread back to the browser.
// With a long bridge in memory, one task would last as long as the whole marking. So the browser goes first, unless a
// goroutine waits for the collector. That then takes its usual share of each slice of a job, as in a busy program.
const (
	idleMarking  = "func (c *gcControllerState) addIdleMarkWorker() bool {\n"
	browserFirst = `	if n := len(events); n > 0 && events[n-1].returned &&
		work.assistQueue.q.empty() && work.sweepWaiters.list.empty() {
		return false
	}
`
)

// writePacer writes a copy of the runtime's pacer for the overlay, and gives the paths of both.
func writePacer(dir, goRoot string) (original, copied string, err error) {
	original, copied = filepath.Join(goRoot, "src", "runtime", "mgcpacer.go"), filepath.Join(dir, "mgcpacer.txt")
	source, err := os.ReadFile(original)
	if err != nil {
		return "", "", err
	}
	if bytes.Count(source, []byte(idleMarking)) != 1 {
		return "", "", errors.New("the runtime starts its idle marking in an unknown way")
	}
	source = bytes.Replace(source, []byte(idleMarking), []byte(idleMarking+browserFirst), 1)
	return original, copied, os.WriteFile(copied, source, 0o644)
}
