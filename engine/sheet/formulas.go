package sheet

import (
	"sync"
	"sync/atomic"

	"github.com/spanwise/spanwise/engine/internal/expr"
)

// parsed remembers formulas by their text. Formulas are constants of the
// program, so it stays small and never changes a result.
var parsed struct {
	sync.Mutex
	byText map[string]*expr.Formula
	// recent spares most steps the lock and the hash of the whole text, which in wasm cost more than the arithmetic.
	recent [1024]atomic.Pointer[expr.Formula]
}

func parse(text string) (f *expr.Formula, err error) {
	slot := &parsed.recent[sampleHash(text)%uint32(len(parsed.recent))]
	if f = slot.Load(); f != nil && f.Text == text {
		return f, nil
	}
	parsed.Lock()
	defer parsed.Unlock()
	if f = parsed.byText[text]; f == nil {
		if f, err = expr.Parse(text); err != nil {
			return nil, err
		}
		if parsed.byText == nil {
			parsed.byText = map[string]*expr.Formula{}
		}
		parsed.byText[text] = f
	}
	slot.Store(f)
	return f, nil
}

// sampleHash mixes a formula's length with the bytes that most often tell it from its kin.
func sampleHash(text string) uint32 {
	n := len(text)
	if n < 4 {
		return 0
	}
	const prime = 31
	hash := (uint32(n)*prime+uint32(text[0]))*prime + uint32(text[2])
	return ((hash*prime+uint32(text[3]))*prime+uint32(text[n/2]))*prime + uint32(text[n-1])
}
