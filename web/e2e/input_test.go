package e2e

import (
	"strings"
	"testing"

	bt "github.com/spanwise/spanwise/web/internal/browsertest"
)

const pasteBox = "#field-traffic-0-paste"

func openPasteBox(t *testing.T) *bt.Page {
	t.Helper()
	p := bt.Open(t, linkTo(t, "crossing", "spanwise: 1\nbeam: {spans: [30 m]}\ntraffic: [{axles: [100 kN]}]"))
	p.WaitText("#peaks", "750") // PL/4
	p.ClickText("summary", "Paste from a spreadsheet")
	return p
}

func TestAPasteIsShownAndCanBeChangedBeforeItApplies(t *testing.T) {
	p := openPasteBox(t)
	p.Fill(pasteBox, "Load (kN)\tDistance from front axle (m)\n50\t0\n125\t3.6\n125\t4.8\n175\t11.4\n150\t18\n")
	p.WaitText(pasteBox+"-preview", "In all 625 kN over 18 m")
	p.WaitText("#peaks", "750")
	p.CheckAccessibility()

	p.Select(pasteBox+"-use-1", "Spacing")
	p.WaitText(pasteBox+"-preview", "over 37.8 m")
	p.Select(pasteBox+"-use-1", "Position")
	p.Fill(firstSpan, "30.0") // a render of the form keeps the choices
	p.ClickText("button", "Use this table")
	p.WaitText("#peaks", "3033") // by a separate calculation; as gaps they give 2072
}

func TestAHeaderThatIsNotUnderstoodIsAQuestion(t *testing.T) {
	p := openPasteBox(t)
	p.Fill(pasteBox, "<img src=x> in tons\tSpacing in feet\n10\t4\n10\t\n")
	p.WaitText(pasteBox+"-preview", "“<img src=x> in tons”")
	p.ClickText("button", "Use this table")
	p.WaitText(pasteBox+"-problem", "Nothing was changed")
	p.WaitText("#peaks", "750")

	p.Select(pasteBox+"-use-0", "Load")
	p.Select(pasteBox+"-unit-0", "short ton")
	p.WaitText(pasteBox+"-preview", "In all 177.9 kN over 1.219 m")
	p.ClickText("button", "Use this table")
	p.WaitText("#peaks", "1281") // 2P/L (L/2 − s/4)²
}

func TestAWarningOffersBothReadings(t *testing.T) {
	p := bt.Open(t,
		linkTo(t, "crossing", "spanwise: 1\nunits: imperial\nbeam: {spans: [60,80 ft]}\ntraffic: [{axles: [10 kip]}]"))
	p.WaitText("#peaks", "152") // PL/4 on 60.8 ft
	p.WaitText("#warnings", "is read as one value, 60.8 ft")
	p.CheckAccessibility()
	p.ClickText("#warnings button", "Use 60 ft and 80 ft")
	p.WaitGone("#warnings")
	if first, second := p.Value(firstSpan), p.Value("#field-beam-spans-1"); first != "60" || second != "80" {
		t.Errorf("the spans are %s and %s ft", first, second)
	}

	p.Select("#field-beam-supports-1", "Roller")
	p.Wait("#scene .roller")
	p.Type(firstSpan, "26,5")
	p.Type("#field-traffic-0-axles-0", "32,000 lb")
	p.WaitText("#scene", "32 kip")
	if _, saved := p.Download(func() {
		p.Click("#save")
	}); !strings.Contains(string(saved), "[26.5 ft, 80 ft]") || p.Count("#warnings") > 0 {
		t.Errorf("with %q it saves\n%s", p.Texts("#warnings"), saved)
	}
}
