package design

import (
	"slices"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

// A suggestion is made only for a slip of the keys or for a word of the same meaning.
// The nearest spelling of anything else is another structure, and users take what is suggested.

// mistakable lists words that name no one choice, in a field that offers the given value, with what to write instead.
var mistakable = [...]struct{ offers, words, advice string }{
	{
		"pin", "hinge|internal hinge",
		"for a support that lets the beam turn write pin, and for a hinge in the beam use beam.hinges",
	},
	{"pin", "spring|elastic", "give its stiffness, as in {spring: 200000 kN/m}"},
	{"pin", "fixed bearing|rigid", "write pin if the beam can turn there, or fixed if it cannot"},
	{
		"pin", "expansion|expansion bearing|rocker|sliding|slider|guided",
		"write roller for a bearing that moves along the bridge, and pin for a fixed bearing: fixed means that the " +
			"beam cannot turn",
	},
	{
		"pin", "pier|abutment|column|bearing|continuous",
		"say how it holds the beam: pin if the beam can turn there, or fixed if it cannot",
	},
	{"pin", "none|cantilever|overhang", "for an end with no support write free"},
	{
		"hl93", "truck|design truck|tandem|design tandem",
		"name its code too, as in hl93-truck, hl93-tandem, cl625-truck or lm1-tandem",
	},
}

func (f *Field) offers(value string) bool { return slices.Contains(f.choiceValues(), value) }

func (f *Field) unknownChoice(text string) (cause string) {
	cause, wanted := unit.Quote(text)+" is not known", folded(text)
	for _, row := range mistakable {
		if f.offers(row.offers) && slices.ContainsFunc(strings.Split(row.words, "|"), func(word string) bool {
			return folded(word) == wanted
		}) {
			return cause + ": " + row.advice
		}
	}
	if words := nameWords(text); slices.Contains(words, "lfd") || slices.Contains(words, "asd") {
		return cause // older methods, and no slips for LRFD
	}
	if f.offers("No8") && isDigits(strings.TrimPrefix(wanted, "no")) {
		return cause + ": write a US bar as No8, a metric one as D25 and a Canadian one as 25M"
	}
	if f.offers("hl93") && !slices.ContainsFunc(f.choiceValues(), func(name string) bool {
		return isSlip(text, name)
	}) {
		return cause + "; for a vehicle that is not listed, give its axles and spacings"
	}
	if c, ok := f.onlyChoice(func(name string) bool { return isSlip(text, name) }); ok {
		return cause + "; the nearest is " + unit.Quote(c.Value)
	}
	return cause
}

// isSlip reports whether typed is name with one letter wrong, missing or added, or with two neighbours swapped.
// Another number or numeral is another thing, and so is a short name with another letter.
func isSlip(typed, name string) bool {
	if numerals(typed) != numerals(name) {
		return false
	}
	a, b := folded(typed), folded(name)
	long := len(b) > 4 || len(b) > 2 && len(a) > 2 && len(a) != len(b) && !strings.ContainsAny(b, "0123456789")
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	swapped := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return swapped || long && len(a) <= 1 && len(b) <= 1 && a != "-" && b != "-"
}

// numerals gives a name's Roman numerals, and its digits in rising order.
func numerals(name string) string {
	var roman string
	var digits []byte
	for _, word := range nameWords(name) {
		if isDigits(word) {
			digits = append(digits, word...)
		} else if strings.Trim(word, "ivx") == "" {
			roman += word
		}
	}
	slices.Sort(digits)
	return roman + string(digits)
}

// keyMeanings lists other words for a key, in whichever group has it.
var keyMeanings = [...]struct{ key, words string }{
	{"spanwise", "version|format"},
	{"name", "title|project"},
	{"notes", "note|description|comment|comments|remarks"},
	{"units", "unit system|system"},
	{"code", "standard|specification|norm"},
	{"beam", "bridge|structure|geometry"},
	{"traffic", "vehicle|truck|trucks|live load|live loads"},
	{"deck", "slab"},
	{"barrier", "parapet|railing"},
	{"surfacing", "wearing surface|overlay|asphalt|pavement"},
	{"spans", "length|lengths|span length|span lengths"},
	{"ei", "stiffness|rigidity|flexural rigidity"},
	{"spring", "stiffness|k"},
	{"axles", "loads|axle loads|weights|axle weights"},
	{"spacings", "gap|gaps|axle spacing|axle spacings"},
	{"lane", "udl|uniform"},
	{"fc", "fck|strength|compressive strength"},
	{"fy", "fyk|yield|yield strength|yield stress"},
	{"count", "n|no|quantity|qty"},
	{"roadway", "carriageway|roadway width"},
	{"shape", "section"},
	{"links", "stirrups"},
}

func (f *Field) unknownKey(key string) Problem {
	cause := "unknown key " + unit.Quote(key)
	if meant := f.meantKey(key); meant != "" {
		return Problem{Cause: cause + "; the nearest known key is " + unit.Quote(meant)}
	}
	// Deeper down, a key of the same name is likely to be another thing.
	if homes := Fields().homesOf(key, ""); len(homes) == 1 && strings.Count(homes[0], ".") == 0 {
		return Problem{Cause: cause + " here; check the indent, since it belongs " + homes[0]}
	}
	return Problem{Cause: cause, Allowed: strings.Join(f.keys(), ", ")}
}

// meantKey is the one key of the group that has this meaning or is a slip away, or "".
func (f *Field) meantKey(typed string) string {
	means := func(child *Field) bool {
		words := []string{child.Label}
		for _, row := range keyMeanings {
			if row.key == child.Key {
				words = append(words, strings.Split(row.words, "|")...)
			}
		}
		return slices.ContainsFunc(words, func(word string) bool { return folded(word) == folded(typed) })
	}
	for _, matches := range [...]func(*Field) bool{means, func(child *Field) bool { return isSlip(typed, child.Key) }} {
		if found := slices.DeleteFunc(slices.Clone(f.Fields), func(child *Field) bool {
			return !matches(child)
		}); len(found) == 1 {
			return found[0].Key
		}
	}
	return ""
}

// homesOf says where each group is that has the key.
func (f *Field) homesOf(key, path string) (homes []string) {
	if f.Item != nil {
		return f.Item.homesOf(key, path)
	}
	if f.Field(key) != nil && path == "" {
		homes = []string{"at the top level"}
	} else if f.Field(key) != nil {
		homes = []string{"under " + path}
	}
	for _, child := range f.Fields {
		homes = append(homes, child.homesOf(key, joinPath(path, child.Key))...)
	}
	return homes
}
