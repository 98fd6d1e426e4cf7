package e2e

import (
	"html"
	"regexp"
	"strings"
	"testing"

	bt "github.com/spanwise/spanwise/web/internal/browsertest"
)

// One axle of 100 kN on two spans of 20 m. The expected values are by statics, or by the three-moment equation.
const twoSpans = "{spanwise: 1, beam: {spans: [20 m, 20 m]}, traffic: [{axles: [100 kN]}]}"

// alongDeck is the point of a bridge of some length that lies at x, at the height of an element.
func alongDeck(p *bt.Page, x, length float64, level string) bt.Point {
	y := p.Box(level).Centre().Y
	return bt.Point{X: p.Box(".deck-reach").At(x/length, 0).X, Y: y}
}

func wantSpans(t *testing.T, p *bt.Page, want string) {
	t.Helper()
	p.Settle()
	got := bt.Eval[string](p, `[...document.querySelectorAll("[id^=field-beam-spans-]")].map(e => e.value).join(" ")`)
	if got != want {
		t.Errorf("the spans are %s, want %s", got, want)
	}
}

func TestSupportsFollowThePointerAndTheKeys(t *testing.T) {
	p := bt.Open(t, linkTo(t, "crossing", twoSpans)+"&section=20")
	p.WaitText("#peaks", "−192.5") // PL/(6√3)
	p.Drag(p.Box("#support-1").Centre(), alongDeck(p, 10.03, 40, "#support-1"))
	wantSpans(t, p, "10 30")
	p.WaitText("#peaks", "−433") // P L₂²/(3√3 (L₁ + L₂))
	p.WaitText("#section-handle", "10 m")
	p.WaitText("#influence", "−4.33")
	p.Press("Control+z")
	wantSpans(t, p, "20 20")
	if p.Count("#undo:disabled") != 1 {
		t.Error("a drag is more than one step to undo")
	}

	p.Drag(p.Box("#support-0").Centre(), alongDeck(p, 5, 40, "#support-0"))
	wantSpans(t, p, "15 20")
	p.WaitText("#section-handle", "15 m") // still on the pier
	end := p.Box("#support-2").Centre()
	p.Drag(end, bt.Point{X: end.X + 28, Y: end.Y})
	wantSpans(t, p, "15 30")

	p.Focus("#support-1")
	p.Press("Shift+ArrowRight", "ArrowLeft")
	wantSpans(t, p, "16.8 28.2")
	p.Drag(p.Box("#support-1").Centre(), bt.Point{X: 5, Y: end.Y})
	wantSpans(t, p, "0.2 44.8")
}

func TestClicksChangeTheStructure(t *testing.T) {
	p := bt.Open(t, linkTo(t, "crossing", twoSpans)+"&truck=0")
	p.Click("#support-1")
	p.CheckAccessibility()
	p.ClickText("#menu button", "Spring")
	p.WaitText("#menu", "needs its bending stiffness")
	p.ClickText("#menu button", "Remove")
	p.WaitText("#peaks", "1000") // PL/4
	wantSpans(t, p, "40")

	p.ClickAt(alongDeck(p, 30, 40, ".deck-reach"))
	p.WaitText("#menu", "The deck at 30 m")
	p.ClickText("#menu button", "Add a hinge")
	p.WaitText("#menu .problem", "hinge at 30 m")
	p.ClickText("#menu button", "Add a pier")
	wantSpans(t, p, "30 10")
	p.ClickAt(alongDeck(p, 24, 40, ".deck-reach"))
	p.ClickText("#menu button", "Add a hinge")
	p.WaitText("#peaks", "−600") // the axle on the hinge, 6 m from the pier
	p.Drag(p.Box("#hinge-0").Centre(), alongDeck(p, 22, 40, "#hinge-0"))
	p.WaitText("#peaks", "−800")

	p.Focus("#hinge-0")
	p.Press("Enter")
	p.WaitUntil(`document.activeElement.textContent === "Remove the hinge"`)
	p.Press("Enter")
	p.WaitGone("#hinge-0")
	p.Click("#support-2")
	p.ClickText("#menu button", "Free")
	p.WaitText("#peaks", "−1000") // at the tip of a 10 m cantilever
}

func TestAxlesArePulledOnACopyOfALoadModel(t *testing.T) {
	p := bt.Open(t, crossingSimple+"&truck=18")
	arrow := p.Box(`[data-drag="axle-1"]`).Centre()
	p.Drag(arrow, bt.Point{X: arrow.X + 1, Y: arrow.Y - 36})
	p.WaitText("#peaks", "My HL-93")
	p.WaitText("#peaks", "411") // 290 + 145 × 21.7/26, with the front axle off the span
	_, saved := p.Download(func() { p.Click("#save") })
	if text := string(saved); !strings.Contains(text, "model: hl93-si-truck") ||
		!strings.Contains(text, "[35 kN, 290 kN, 145 kN]") || !strings.Contains(text, "max: 9 m") {
		t.Errorf("got\n%s", text)
	}
	p.Click("#undo")
	p.WaitText("#peaks", "1732")
}

func TestAnUndoEndsADrag(t *testing.T) {
	p := bt.Open(t, linkTo(t, "crossing", twoSpans)+"&truck=0")
	p.ClickAt(alongDeck(p, 30, 40, ".deck-reach"))
	p.ClickText("#menu button", "Add a pier")
	end := p.Box("#support-3").Centre()
	p.Hold(end)
	p.Press("Control+z")
	end.X -= 100
	p.Pull(end)
	p.LetGo(end)
	wantSpans(t, p, "20 20")

	p.Fill(firstSpan, "x")
	p.Click("#csv")
	p.WaitText("#stations", "out of date")
}

func TestADragStopsShortOfAnArchThatCannotStand(t *testing.T) {
	p := bt.Open(t, "#/crossing?example=fjord-arch")
	end := p.Box("#support-1").Centre()
	p.Drag(end, bt.Point{X: p.Box("#scene").At(0.2, 0).X, Y: end.Y})
	p.Wait("#support-1")
	if span := spanIn(p); span >= 170 || span < 85 || p.Count(".problems") > 0 { // a circle rises 42.5 m
		t.Errorf("the span is %v m", span)
	}
}

func TestAPulledGuestIsAnnounced(t *testing.T) {
	p := bt.Open(t, "#/crossing?example=type-iv&guest=su7&vehicle=1")
	p.Click("#axles")
	p.Focus(`[data-drag="bench-0"]`)
	p.Press("ArrowUp")
	p.WaitText(".notices", "was added to the design's traffic")
}

func TestAFingerMovesAPierAndAnAxle(t *testing.T) {
	design := "{spanwise: 1, beam: {spans: [20 m, 20 m], hinges: [20 m]}, " +
		"traffic: [{axles: [100 kN, 100 kN], spacings: [4 m]}]}"
	p := bt.Open(t, linkTo(t, "crossing", design), bt.Size(390, 844))
	p.Wait("#influence .peak")
	if !bt.Eval[bool](p, `["#influence", "#to-learn", ".guide"].every(
		s => document.querySelector(s).getBoundingClientRect().bottom < innerHeight)`) {
		t.Error("the first screen lacks the influence line or what to try")
	}
	p.Swipe(p.Box("#support-1").Centre(), alongDeck(p, 24, 40, "#support-1"))
	p.WaitText("#peaks", "1008") // 2P/L (L/2 − s/4)², with the hinge still over the pier
	p.Click("#axles")
	rear, front := p.Box(`[data-drag="bench-1"]`).Centre(), p.Box(`[data-drag="bench-0"]`).Centre()
	p.Swipe(rear, bt.Point{X: (rear.X + front.X) / 2, Y: rear.Y})
	p.WaitText("#peaks", "1102")
	p.Focus(`[data-drag="bench-0"]`)
	p.Press("Shift+ArrowUp")
	p.WaitText("#bench", "150 kN")
	p.CheckAccessibility()

	p.Run(`document.querySelector("#shear").scrollIntoView({block: "end"})`)
	if top := bt.Eval[float64](p, `document.querySelector("#scene").getBoundingClientRect().top`); top < 30 {
		t.Errorf("the bridge has scrolled to %v px", top)
	}
}

func TestChartsAndOrdinatesCanBeRead(t *testing.T) {
	design := "{spanwise: 1, beam: {spans: [20 m]}, traffic: [{name: <b>'s, axles: [100 kN]}]}"
	p := bt.Open(t, linkTo(t, "crossing", design)+"&line=shear&section=5")
	p.Hover(alongDeck(p, 5, 20, "#influence .plot"))
	p.WaitText("#readout", "−0.25 left, 0.75 right")
	p.Hover(alongDeck(p, 8, 20, "#moment .plot"))
	p.WaitText("#readout", "480 kN·m") // P x (L − x)/L
	p.WaitText("#readout", "<b>'s max")
	tap := alongDeck(p, 15, 20, "#shear .plot")
	p.Hover(bt.Point{})
	p.Swipe(tap, tap)
	p.WaitText("#readout", "−75 kN")

	p.Go(linkTo(t, "crossing", design) + "&line=shear&section=5")
	p.Click("#to-ordinates")
	p.WaitText("#ordinates", "section, just right, maximum")
	_, table := p.Download(func() { p.Click("#ordinates-csv") })
	for _, row := range []string{"Ordinate (kN per kN)", "shear at 5 m,4,-0.2,", ",5,-0.25,", ",5,0.75,", ",20,0,"} {
		if !strings.Contains(string(table), row) {
			t.Errorf("no %q in\n%s", row, table)
		}
	}
	p.CheckAccessibility()

	p.Go("#/crossing?example=three-span")
	p.Click("#to-ordinates")
	p.Select("#ordinates select", "50 a span")
	p.Wait("#stations [data-action=page]")
	p.Select("#stations [data-action=page]", "From 82 m to 100 m")
	if rows := p.Texts("#stations tbody th"); len(rows) != 31 || rows[30] != "100" {
		t.Errorf("the last part of the table has %v", rows)
	}
}

func TestCrossingIsPresentedAndEmbedded(t *testing.T) {
	p := bt.Open(t, linkTo(t, "crossing", twoSpans), bt.Size(1920, 1080))
	p.Click("#present")
	p.WaitGone(".bar")
	if box := p.Box("#moment"); box.Height < 300 || box.Y+box.Height > 1080 {
		t.Errorf("the moments are not large and in sight: %+v", box)
	}
	p.Drag(p.Box("#support-1").Centre(), alongDeck(p, 10, 40, "#support-1"))
	p.WaitText("#moment", "−433")
	p.Press("PageDown")
	p.WaitText("#play", "Pause")
	p.Press("PageDown", "Escape")
	p.Click("#embed")
	p.WaitText("#note", "copied")
	source := regexp.MustCompile(`<iframe src="([^"]+)"`).FindStringSubmatch(p.Clipboard())
	if source == nil {
		t.Fatalf("copied %s", p.Clipboard())
	}
	embedded := bt.OpenURL(t, html.UnescapeString(source[1]), bt.Size(700, 760))
	embedded.WaitText("#moment", "−433")
	embedded.WaitText(".guide", "Open in Spanwise")
	if embedded.Count(".bar, .form") > 0 {
		t.Error("the embedded page has its bar or inputs")
	}
}
