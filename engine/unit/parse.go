package unit

import (
	"errors"
	"fmt"
	"strings"
)

// Parse reads a quantity that carries its unit, as in a design file, and
// returns it in base units. A bare number is an error unless k is Number.
// A lone point is a decimal mark. A comma before three digits is refused, unless the unit
// shows that it groups thousands, as in "4,000 psi". ParseWithin settles more.
func Parse(text string, k Kind) (float64, error) {
	value, written, err := parseAs(text, k)
	if two, ok := twoWaysOf(text); err == nil && ok && two.comma {
		if !written.isSmallForce() {
			return 0, two.refusal(text)
		}
		value, _, err = parseAs(two.grouped, k)
	}
	return value, err
}

// parseAs takes any lone mark as a decimal one.
func parseAs(text string, k Kind) (float64, Unit, error) {
	value, written, err := read(text)
	switch {
	case err != nil:
	case written.Symbol == "" && k != Number:
		err = fmt.Errorf("%s has no unit: write %s", Quote(text), suggest(strings.TrimSpace(text), k))
	case written.Dimension == k.In(SI).Dimension:
		return value * written.Size, written, nil
	case k == Number:
		err = fmt.Errorf("%s must be a plain number, without a unit", Quote(text))
	default:
		err = fmt.Errorf("%s is not %s: use a unit such as %s", Quote(text), k.row().noun, suggest("", k))
	}
	return 0, written, err
}

// Written is the unit that a quantity is written in. Its Symbol is "" for a bare number.
func Written(text string) (Unit, error) {
	_, written, err := read(text)
	return written, err
}

// Parse reads a quantity as typed in a form or a flag: a bare number takes the unit that s shows.
func (s System) Parse(text string, k Kind) (float64, error) { return Parse(s.WithUnit(text, k), k) }

// WithUnit adds the unit that s shows to a bare number, and leaves other text as it is.
func (s System) WithUnit(text string, k Kind) string {
	text = strings.TrimSpace(text)
	if _, written, err := read(text); err == nil && written.Symbol == "" && k != Number {
		return text + " " + k.In(s).Symbol
	}
	return text
}

func suggest(number string, k Kind) string {
	si := strings.TrimSpace(number + " " + k.In(SI).Symbol)
	if us := strings.TrimSpace(number + " " + k.In(US).Symbol); us != si {
		return si + " or " + us
	}
	return si
}

// read splits text into its number and its unit. Feet and inches come back as feet.
func read(text string) (float64, Unit, error) {
	if len(text) > 100 {
		return 0, Unit{}, fmt.Errorf("%s is too long for a quantity", Quote(text))
	}
	plain := plainly(text)
	if plain == "" {
		return 0, Unit{}, errors.New("a value is needed")
	}
	sign := 1.0
	if plain[0] == '-' {
		sign = -1
	}
	if plain[0] == '-' || plain[0] == '+' {
		plain = strings.TrimSpace(plain[1:])
	}
	value, rest, err := cutNumber(plain)
	if err != nil {
		return 0, Unit{}, fmt.Errorf("%s %w", Quote(text), err)
	}
	rest = strings.TrimSpace(rest)
	if inches, ok := inchesAfterFeet(rest); ok {
		value, rest = value+inches/12, "ft"
	}
	written, err := Lookup(rest)
	return sign*value + 0, written, err // adding 0 turns −0 into 0
}

// inchesAfterFeet reads what follows the 85 in `85 ft 4 in`, `85'-4"`, `85'-4` and `85' 4 1/2"`.
func inchesAfterFeet(rest string) (float64, bool) {
	start := strings.IndexAny(rest, "0123456789")
	if start < 1 {
		return 0, false
	}
	feet, err := Lookup(strings.TrimRight(rest[:start], " -"))
	if err != nil || feet.Size != Foot {
		return 0, false
	}
	value, after, err := cutNumber(rest[start:])
	if err != nil {
		return 0, false
	}
	if after == "" { // but not the 2 of "ft2" or "ft.2"
		return value, value < 12 && strings.ContainsAny(rest[start-1:start], " -'")
	}
	inches, err := Lookup(strings.TrimSpace(after))
	return value, err == nil && inches.Size == Inch
}
