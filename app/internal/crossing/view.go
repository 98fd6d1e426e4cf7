// Package crossing is the view in which a truck crosses the bridge above its diagrams.
package crossing

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"github.com/spanwise/spanwise/app/internal/browser"
	"github.com/spanwise/spanwise/app/internal/form"
	"github.com/spanwise/spanwise/app/internal/markup"
	"github.com/spanwise/spanwise/app/internal/session"
	"github.com/spanwise/spanwise/app/internal/stage"
	"github.com/spanwise/spanwise/app/internal/ui"
	"github.com/spanwise/spanwise/engine/design"
)

// view renders what changes with an edit or a choice. What moves with the truck is painted by frame.
type view struct {
	app.Compo
	session.Props

	state
	player
	width   float64
	visit   int
	guest   guest
	results *results
	picture picture
	drawn   bool    // the picture belongs to the results
	grip    float64 // from the pointer to the front axle, while the truck is dragged
	copied  string  // what became of the last copy of the table

	badSection bool // the section typed is not on the beam
}

// New makes the view.
func New(props session.Props) app.UI { return &view{Props: props} }

func (v *view) Render() app.UI {
	if frame := v.Session.Frame(); frame != nil {
		if v.results == nil || v.results.frame == nil || v.results.frame.Frame != frame {
			v.guest, v.results, v.trace = guest{}, newFrameResults(frame), nil
		}
	} else if analysis := v.Session.Analysis(); analysis == nil {
		v.results, v.drawn = nil, false
	} else if entry := v.Session.State("guest"); v.results == nil || v.guest.host != analysis ||
		v.guest.entry != entry {
		v.guest = guest{host: analysis, entry: entry}
		v.results = newResults(v.guest.analysis(), v.Session.Design().Beam.Supports)
		v.trace = nil
	}
	inputs := form.New(v.Session)
	v.bridgeInputs(inputs)
	inputs.Section("traffic", "Traffic", true, func() { inputs.Field("traffic") })
	return app.Div().Class("workspace crossing").Body(
		app.Aside().Class("inputs").Aria("label", "Inputs").Body(inputs.UI()),
		ui.Measured("results", &v.width, v.blocks()...).On(ui.DragEvent, v.onDrag),
	)
}

func (v *view) blocks() []app.UI {
	if v.results == nil || v.width == 0 {
		return []app.UI{ui.Show("", form.Problems(v.Session, false))}
	}
	if v.visit != v.Session.Visits() {
		v.visit, v.playing, v.trace = v.Session.Visits(), false, nil
		v.state = readState(v.Session, v.results)
	}
	compose, contents := v.compose, v.beamContents
	if v.results.frame != nil {
		compose, contents = v.composeFrame, v.frameContents
	}
	if err := compose(); err != nil {
		v.drawn = false
		return []app.UI{ui.Show("", form.Problems(v.Session, false)), ui.OnAction(ui.Show("", refusal(err)), v.act)}
	}
	v.drawn = true
	v.remember()
	v.requestFrame()
	class := string(markup.If(v.Session.Problems() != nil, "stale"))
	blocks := []app.UI{ui.Show("", form.Problems(v.Session, true)+v.guestNotice())}
	for _, content := range contents() {
		blocks = append(blocks, ui.OnAction(ui.Show(class, content), v.act))
	}
	return blocks
}

func (v *view) beamContents() []markup.HTML {
	return []markup.HTML{
		v.transport() + v.scene(), v.envelopeDiagrams(), v.influenceDiagram(), v.explanation() + v.scope(),
		v.summary() + v.table(),
	}
}

// scope says whose traffic crosses, and that it is not one girder's share.
func (v *view) scope() markup.HTML {
	doc := v.Session.Document()
	if len(v.results.Lanes) == 0 || !doc.Has("code") {
		return ""
	}
	return `<p class="hint" id="scope">` +
		markup.If(doc.Len("traffic") == 0, "The design lists no traffic, so its code's load model crosses. ") +
		`These are the effects of one whole lane, with no dead load or load factor, and are not one girder's share. ` +
		markup.If(doc.Has("assessment"), "The loads of the tests are under Design.") + `</p>`
}

func (v *view) bridgeInputs(inputs *form.Form) {
	inputs.Section("beam", "Bridge", true, func() { inputs.Field("beam") })
	for _, part := range [...]string{"arch", "stayed"} {
		if v.Session.Document().Has(part) {
			inputs.Section(part, design.FieldAt(part).Label, true, func() { inputs.Field(part) })
		}
	}
}

func (v *view) scale() stage.Scale {
	return stage.Scale{Width: v.width, Length: v.results.length, Units: v.Session.Units()}
}

func (v *view) OnDismount() { v.playing = false }

func (v *view) copyTable() {
	browser.Copy(v.tableText('\t'), func(copied bool) {
		if v.copied = "Copied: paste it into a spreadsheet."; !copied {
			v.copied = "The browser refused the copy: download the CSV."
		}
		v.Update()
	})
}
