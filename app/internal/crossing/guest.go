package crossing

import (
	"errors"
	"slices"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/engine"
	"github.com/spanwise/spanwise/engine/design"
)

// guest is a vehicle that a link brings along, such as one of a load rating. It crosses after the
// design's own, and stays out of the design, where it would change the checks of the girders.
type guest struct {
	host  *engine.Analysis
	entry string // as in the design's traffic list
	err   error
}

// analysis is the host with the guest as its last lane.
func (g *guest) analysis() *engine.Analysis {
	if g.entry == "" {
		return g.host
	}
	empty, _ := design.Read([]byte("{spanwise: 1, beam: {spans: 1 m}}"))
	d, err := empty.Insert("traffic", 0, g.entry).Design()
	if g.err = err; err != nil {
		return g.host
	}
	entry := d.Traffic[0]
	model, err := entry.Load()
	if g.err = err; err != nil {
		return g.host
	}
	with := *g.host
	with.Lanes = append(slices.Clip(with.Lanes), engine.Lane{Name: entry.Label(), Model: model})
	return &with
}

func (v *view) guestNotice() markup.HTML {
	if problems := design.Problems(nil); errors.As(v.guest.err, &problems) {
		return markup.F(`<p class="notice warning" id="guest">The vehicle in the link cannot be read: %s.</p>`,
			problems[0].Cause)
	} else if v.guest.err != nil {
		return markup.F(`<p class="notice warning" id="guest">The vehicle in the link cannot be used: %v.</p>`,
			v.guest.err)
	}
	if v.guest.entry == "" || v.lane != len(v.results.Lanes)-1 {
		return ""
	}
	return markup.F(`<p class="hint" `+
		`id="guest">%s is shown for one lane, without load factors. It is not part of the design's traffic.</p>`,
		v.results.title(v.lane))
}
