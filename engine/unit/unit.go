package unit

import (
	"fmt"
	"math"
	"strings"
	"unicode"
)

// Sizes of common units in base units. The US ones are exact by definition.
const (
	Millimetre = 0.001
	Inch       = 0.0254
	Foot       = 0.3048
	Newton     = 0.001
	Kilogram   = 9.80665e-3
	Kip        = 4.4482216152605
	Pound      = Kip / 1000
	MPa        = 1000.0
	Ksi        = Kip / (Inch * Inch)
	Psi        = Ksi / 1000
	Degree     = math.Pi / 180
	Year       = 365.25
)

// Dimension holds the powers of the base units.
type Dimension struct{ Force, Length, Angle, Time, Temperature int8 }

func (d Dimension) plus(o Dimension, power int8) Dimension {
	return Dimension{
		d.Force + o.Force*power, d.Length + o.Length*power, d.Angle + o.Angle*power,
		d.Time + o.Time*power, d.Temperature + o.Temperature*power,
	}
}

// Unit is a unit of measure.
type Unit struct {
	Symbol    string  // as a file spells it: "kN*m2"
	Size      float64 // one of it, in base units
	Dimension Dimension
}

// String is the symbol as it is printed for people: "kN·m²".
func (u Unit) String() string { return typeset.Replace(u.Symbol) }

var typeset = strings.NewReplacer("degC", "°C", "degF", "°F", "deg", "°", "microstrain", "µε", "*", "·", "2", "²", "3",
	"³", "4", "⁴")

type namedUnit struct {
	names     string // lower case, each between spaces
	size      float64
	dimension Dimension
}

// Letter case is ignored, so "mn" and "mpa" mean mega: no bridge is loaded in millinewtons.
var namedUnits = [...]namedUnit{
	{" m metre metres meter meters ", 1, Dimension{Length: 1}},
	{" mm millimetre millimetres millimeter millimeters ", Millimetre, Dimension{Length: 1}},
	{" µm μm um ", 1e-6, Dimension{Length: 1}},
	{" cm centimetre centimetres centimeter centimeters ", 0.01, Dimension{Length: 1}},
	{" km kilometre kilometres kilometer kilometers ", 1000, Dimension{Length: 1}},
	{" in ins inch inches \" ", Inch, Dimension{Length: 1}},
	{" ft foot feet ' ", Foot, Dimension{Length: 1}},
	{" yd yds yard yards ", 3 * Foot, Dimension{Length: 1}},
	{" kn kilonewton kilonewtons ", 1, Dimension{Force: 1}},
	{" dan ", 10 * Newton, Dimension{Force: 1}},
	{" n newton newtons ", Newton, Dimension{Force: 1}},
	{" mn meganewton meganewtons ", 1000, Dimension{Force: 1}},
	{" kip kips k kipf klb klbs klbf kilopound kilopounds ", Kip, Dimension{Force: 1}},
	{" lb lbs lbf pound pounds ", Pound, Dimension{Force: 1}},
	{" kg kgs kgf kilo kilos kilogram kilograms ", Kilogram, Dimension{Force: 1}},
	{" t tf te tonne tonnes metricton metrictons metrictonne metrictonnes ", 1000 * Kilogram, Dimension{Force: 1}},
	{" shortton shorttons uston ustons ", 2 * Kip, Dimension{Force: 1}},
	{" longton longtons ", 2.24 * Kip, Dimension{Force: 1}},
	{" pa ", 0.001, Dimension{Force: 1, Length: -2}},
	{" kpa ", 1, Dimension{Force: 1, Length: -2}},
	{" mpa megapascal megapascals ", MPa, Dimension{Force: 1, Length: -2}},
	{" gpa ", 1000 * MPa, Dimension{Force: 1, Length: -2}},
	{" psi ", Psi, Dimension{Force: 1, Length: -2}},
	{" ksi ", Ksi, Dimension{Force: 1, Length: -2}},
	{" psf ", Pound / (Foot * Foot), Dimension{Force: 1, Length: -2}},
	{" ksf ", Kip / (Foot * Foot), Dimension{Force: 1, Length: -2}},
	{" plf ", Pound / Foot, Dimension{Force: 1, Length: -1}},
	{" klf ", Kip / Foot, Dimension{Force: 1, Length: -1}},
	{" pcf ", Pound / (Foot * Foot * Foot), Dimension{Force: 1, Length: -3}},
	{" kcf ", Kip / (Foot * Foot * Foot), Dimension{Force: 1, Length: -3}},
	{" l litre litres liter liters ", 0.001, Dimension{Length: 3}},
	{" ml ", 1e-6, Dimension{Length: 3}},
	{" rad radian radians ", 1, Dimension{Angle: 1}},
	{" deg degree degrees ", Degree, Dimension{Angle: 1}},
	{" d day days ", 1, Dimension{Time: 1}},
	{" h hr hrs hour hours ", 1.0 / 24, Dimension{Time: 1}},
	{" s ", 1.0 / 86400, Dimension{Time: 1}},
	{" yr yrs year years ", Year, Dimension{Time: 1}},
	{" mph ", 5280 * Foot * 24, Dimension{Length: 1, Time: -1}},
	{" degc ", 1, Dimension{Temperature: 1}},
	{" degf ", 5.0 / 9, Dimension{Temperature: 1}},
	{" % percent ", 0.01, Dimension{}},
	{" microstrain microstrains ue µe μe ", 1e-6, Dimension{}},
}

var plainUnitText = strings.NewReplacer(
	"²", "2", "³", "3", "⁴", "4", "^", "", "**", "", "·", "*", "⋅", "*", "×", "*", "-", "*", ".", "*",
	"°", "deg", "º", "deg", "µε", "microstrain", "με", "microstrain", "''", `"`,
	"knm", "kn*m", "mnm", "mn*m", "nmm", "n*mm", "nm", "n*m", "/", " / ", " per ", " / ",
	"metric ton", "metricton", "short ton", "shortton", "us ton", "uston", "long ton", "longton",
	"kipft", "kip*ft", "kft", "kip*ft", "deg c", "degc", "deg f", "degf",
)

// powerWords stand before a unit of length, as in "sq in".
var powerWords = [...]struct{ word, power string }{{"sq", "2"}, {"square", "2"}, {"cu", "3"}, {"cubic", "3"}}

// unitWords splits a symbol into its factors, each with its power as a last digit, and the slashes between them.
func unitWords(symbol string) (words []string) {
	text := plainUnitText.Replace(strings.ToLower(symbol))
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return r == '*' || unicode.IsSpace(r) }) {
		last := len(words) - 1
		if last >= 0 && len(word) == 1 && isDigit(word[0]) && strings.Contains(text, words[last]+"*"+word) &&
			strings.Contains(symbol, ".") {
			words[last] += word // "in.²"
			continue
		}
		for _, p := range powerWords {
			if last >= 0 && words[last] == p.word {
				words, word = words[:last], word+p.power
				break
			}
			if length, joined := strings.CutPrefix(word, p.word); joined && findNamed(length) != nil {
				word = length + p.power
			}
		}
		words = append(words, word)
	}
	return words
}

// Lookup reads a unit such as "kN/m3", "kN·m²", "kip-ft" or "1/m".
func Lookup(symbol string) (Unit, error) {
	if u := usualUnits()[symbol]; u != nil {
		return *u, nil
	}
	return spellOut(symbol)
}

func spellOut(symbol string) (Unit, error) {
	u := Unit{Symbol: symbol, Size: 1}
	words := unitWords(symbol)
	unknown := func() (Unit, error) { return Unit{}, fmt.Errorf("%s is not a known unit", Quote(symbol)) }
	if len(words) > 7 || len(words) == 0 && symbol != "" {
		return unknown()
	}
	sign := int8(1)
	for i, word := range words {
		if word == "/" && i+1 < len(words) {
			sign = -1
			continue
		}
		if word == "1" && i == 0 && len(words) > 2 && words[1] == "/" {
			continue
		}
		power := sign
		if last := word[len(word)-1]; last >= '2' && last <= '6' {
			power, word = sign*int8(last-'0'), word[:len(word)-1]
		}
		named := findNamed(word)
		if named == nil && (word == "ton" || word == "tons") {
			return Unit{},
				fmt.Errorf("%s is not a known unit, since a ton has three sizes: write t (1000 kg), short ton (2000 "+
					"lb) or long ton (2240 lb)", Quote(symbol))
		}
		if named == nil {
			return unknown()
		}
		u.Size *= math.Pow(named.size, float64(power))
		u.Dimension = u.Dimension.plus(named.dimension, power)
	}
	return u, nil
}

func findNamed(word string) *namedUnit {
	spaced := " " + word + " "
	for i := range namedUnits {
		if strings.Contains(namedUnits[i].names, spaced) {
			return &namedUnits[i]
		}
	}
	return nil
}

// Quote puts a user's text in quotation marks for a message, cut to a readable length.
func Quote(text string) string {
	const most = 40
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return "“" + strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text) + "”"
}
