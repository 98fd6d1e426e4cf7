package designview

import (
	"net/url"
	"slices"
	"strconv"

	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/engine/design"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// loadingButton leads to Crossing. It is empty where there is no loading.
func (b *builder) loadingButton(loading *sheet.Loading, class string, content markup.HTML) markup.HTML {
	if loading == nil {
		return ""
	}
	b.loadings = append(b.loadings, loading)
	return markup.F(`<button class="%s" data-action="crossing" data-value="%d" `+
		`title="Show the truck in this position in Crossing">%s</button>`, class, len(b.loadings)-1, content)
}

// showLoading opens Crossing with the traffic of a button in its worst position. Traffic that is not the design's goes as a guest.
func (v *view) showLoading(index int) {
	loadings := v.results.Value.body.loadings
	if index < 0 || index >= len(loadings) {
		return
	}
	loading, lanes := loadings[index], v.Session.Design().Lanes()
	state := url.Values{"section": {unit.Digits(loading.X, 12)}, "line": {loading.Effect}, "worst": {"max"}}
	if loading.Least {
		state.Set("worst", "min")
	}
	lane := slices.IndexFunc(lanes, func(t design.Traffic) bool { return string(t.Model) == loading.Traffic })
	if lane < 0 {
		lane = len(lanes)
		state.Set("guest", loading.Traffic)
	}
	state.Set("vehicle", strconv.Itoa(lane))
	v.Session.Navigate("crossing", state)
}
