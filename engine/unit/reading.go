package unit

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// Limits are the values that a quantity may have, in base units.
type Limits struct {
	Min, Max float64
	Whole    bool // it is a count
}

// Hold reports whether v is within the limits. A limit typed in other units is still within them.
func (l Limits) Hold(v float64) bool {
	const rounding = 1e-12
	return v >= l.Min-rounding*math.Abs(l.Min) && v <= l.Max+rounding*math.Abs(l.Max)
}

// Reading is what a text was taken to mean.
type Reading struct {
	Value float64
	Text  string // spelt so that it has no other reading
	Other string // another reading that the user should hear of, spelt likewise; or ""
}

// ParseWithin is Parse for a quantity with limits, which help to tell whether the mark in "4,000" or "11.500" groups
// thousands. The limits decide first and then the unit. It does not refuse a value for being outside them.
func ParseWithin(text string, k Kind, limits Limits) (Reading, error) {
	value, written, err := parseAs(text, k)
	two, ok := twoWaysOf(text)
	if err != nil || !ok {
		return Reading{Value: value, Text: text}, err
	}
	thousands, _, err := parseAs(two.grouped, k)
	if err != nil {
		return Reading{}, err
	}
	decimal, grouped := Reading{value, two.decimal, ""}, Reading{thousands, two.grouped, ""}
	switch {
	case !limits.Hold(thousands):
		return decimal, nil
	case !limits.Hold(value), limits.Whole, written.isSmallForce() && (two.comma || isSlightLoad(value, written)):
		if !two.comma { // elsewhere a point is always decimal
			grouped.Other = two.decimal
		}
		return grouped, nil
	case two.comma && (two.endsIn("000") || written.isMillimetres() || written.IsCustomary()):
		grouped.Other = two.decimal
		return grouped, nil
	case two.comma: // the smaller would flatter a load and the larger a strength, so neither is safe to assume
		return Reading{}, two.refusal(text)
	case written.isMillimetres(), written.isSmallForce(),
		two.endsIn("0") && written.Dimension.Force != 0 && !written.IsCustomary():
		decimal.Other = two.grouped
	}
	return decimal, nil
}

// IsOddFraction reports whether a quantity with a unit starts with a fraction that no ruler has. "60/80 ft" is
// likelier to be two values, and "71/2 in" to be 7½ in.
func IsOddFraction(text string) bool {
	text = plainly(text)
	value, rest, ok := cutFraction(text)
	if !ok || strings.TrimSpace(rest) == "" {
		return false
	}
	below := text[digitsAt(text, 0)+1 : len(text)-len(rest)]
	return value >= 1 || !slices.Contains([]string{"2", "3", "4", "8", "16", "32", "64"}, below)
}

// twoWays is a quantity whose one mark may be a decimal mark or group thousands.
type twoWays struct {
	comma            bool
	digits           string // the three after the mark
	decimal, grouped string
}

func twoWaysOf(text string) (twoWays, bool) {
	text = plainly(text)
	number := strings.TrimLeft(text, "+- ")
	mark := digitsAt(number, 0)
	if mark < 1 || mark > 3 || number[0] == '0' || mantissaEnd(number) != mark+4 ||
		!strings.ContainsAny(number[mark:mark+1], ".,") || digitsAt(number, mark+1) != 3 {
		return twoWays{}, false
	}
	whole, digits, rest := text[:len(text)-len(number)+mark], number[mark+1:mark+4], number[mark+4:]
	if exponent, _ := cutExponent(rest); exponent != "" {
		return twoWays{}, false
	}
	decimal := trimZeros(whole + "." + digits)
	if digits[2] != '0' {
		decimal += "0"
	}
	return twoWays{number[mark] == ',', digits, decimal + rest, whole + digits + rest}, true
}

func (t twoWays) endsIn(digits string) bool { return strings.HasSuffix(t.digits, digits) }

func (t twoWays) refusal(text string) error {
	return fmt.Errorf("%s is ambiguous: write %s or %s", Quote(text), t.grouped, t.decimal)
}

// leadsWith reports whether the unit's first factor has one of these sizes.
func (u Unit) leadsWith(sizes ...float64) bool {
	words := unitWords(u.Symbol)
	if len(words) == 0 {
		return false
	}
	named := findNamed(strings.TrimRight(words[0], "23456"))
	return named != nil && slices.Contains(sizes, named.size)
}

// isSmallForce is true of units such as kg, lb, N, psi and plf, which are seldom given to three decimals. N/mm² is not small.
func (u Unit) isSmallForce() bool {
	const largest = 0.05 // in kN and m: just above psf
	return u.Dimension.Force == 1 && (u.Size < largest || u.Dimension.Length == -2 && math.Abs(u.Size-Psi) < 1e-9)
}

// isSlightLoad is true of "11.500 kg" read as 11.5 kg, which is no load for a bridge. Where pounds are used, no point groups thousands.
func isSlightLoad(value float64, written Unit) bool {
	return written.Dimension == Dimension{Force: 1} && math.Abs(value) < 100*Kilogram && !written.IsCustomary()
}

func (u Unit) isMillimetres() bool {
	return u.Dimension.Force == 0 && u.Dimension.Length > 0 && u.leadsWith(Millimetre)
}

// IsCustomary reports whether the unit is a US customary one, and not metric or common to both systems.
func (u Unit) IsCustomary() bool {
	const square, cube = Foot * Foot, Foot * Foot * Foot
	return u.leadsWith(Inch, Foot, 3*Foot, Pound, Kip, 2*Kip, 2.24*Kip, Psi, Ksi, Pound/square, Kip/square, Pound/Foot,
		Kip/Foot, Pound/cube, Kip/cube)
}
