package crossing

import (
	"errors"
	"fmt"
	"time"

	"github.com/spanwise/spanwise/app/internal/markup"
)

const (
	longestUnaskedWait = 3 * time.Second
	// No vehicle of the catalogue has more, and none of those is slow.
	mostAxlesUntimed = 8
)

// slowError stops a calculation that would freeze the page, and would again after every reload.
type slowError struct {
	vehicle string
	wait    time.Duration
}

func (e slowError) Error() string {
	return fmt.Sprintf("The exact envelopes of %s will take about %.0f s, and the page will not respond meanwhile",
		e.vehicle, e.wait.Seconds())
}

// refuseIfSlow times one of the searches that a lane needs.
func (r *results) refuseIfSlow(lane, searches int, search func() error) error {
	model := r.Lanes[lane].Model
	if r.patient || len(model.Vehicle().Axles) <= mostAxlesUntimed {
		return nil
	}
	start := time.Now()
	if err := search(); err != nil {
		return err
	}
	if wait := time.Since(start) * time.Duration(searches); wait > longestUnaskedWait {
		return slowError{r.title(lane), wait}
	}
	return nil
}

func refusal(err error) markup.HTML {
	if slow := (slowError{}); errors.As(err, &slow) {
		return markup.F(`<div class="notice warning" id="slow">`+
			`<p>%v. Fewer axles, or fewer gaps that vary, are quicker.</p>`+
			`<button data-action="wait">Calculate</button></div>`, err)
	}
	return markup.F(`<p class="notice warning">This bridge cannot be drawn: %v.</p>`, err)
}
