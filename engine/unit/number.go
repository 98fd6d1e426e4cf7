package unit

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/spanwise/spanwise/internal/narrow"
)

var plainText = strings.NewReplacer(
	"\u00a0", " ", "\u202f", " ", "\u2009", " ", "\u2007", " ", "\t", " ", "−", "-", "–", "-",
	"’", "'", "‘", "'", "′", "'", "”", `"`, "“", `"`, "″", `"`,
	"½", " 1/2", "¼", " 1/4", "¾", " 3/4", "⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8",
)

func plainly(text string) string {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf || text[i] == '\t' {
			return strings.TrimSpace(plainText.Replace(narrow.Text(text)))
		}
	}
	return strings.TrimSpace(text)
}

var errNoNumber = errors.New("does not start with a number")

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// digitsAt counts the digits that start at text[i].
func digitsAt(text string, i int) int {
	n := 0
	for i+n < len(text) && isDigit(text[i+n]) {
		n++
	}
	return n
}

// cutNumber reads the unsigned number that text starts with: "26.5", "26,5",
// "1 250", "1,250.5", "1e7", "1.2×10⁷", "5/8" or "5 1/2".
func cutNumber(text string) (value float64, rest string, err error) {
	if value, rest, ok := cutFraction(text); ok {
		return value, rest, nil
	}
	if exponent, rest := cutPowerOfTen(text); exponent != "" {
		text = "1" + exponent + rest
	}
	end := mantissaEnd(text)
	if end == 0 {
		return 0, text, errNoNumber
	}
	exponent, rest := cutExponent(text[end:])
	mantissa, err := withDecimalPoint(text[:end])
	if err != nil {
		return 0, text, err
	}
	value, err = strconv.ParseFloat(mantissa+exponent, 64)
	if err != nil || math.Abs(value) > 1e100 {
		return 0, text, errors.New("is too large")
	}
	if digitsAt(text, 0) == end && exponent == "" && rest != "" && (rest[0] == ' ' || rest[0] == '-') {
		if part, after, ok := cutFraction(strings.TrimLeft(rest[1:], " ")); ok && part < 1 {
			return value + part, after, nil
		}
	}
	return value, rest, nil
}

func cutFraction(text string) (value float64, rest string, ok bool) {
	above := digitsAt(text, 0)
	if above == 0 || above > 3 || !strings.HasPrefix(text[above:], "/") {
		return 0, text, false
	}
	below := digitsAt(text, above+1)
	top, _ := strconv.Atoi(text[:above])
	bottom, err := strconv.Atoi(text[above+1 : above+1+below])
	if err != nil || bottom == 0 {
		return 0, text, false
	}
	return float64(top) / float64(bottom), text[above+1+below:], true
}

// mantissaEnd passes over digits, points, commas and the marks between groups of three digits.
func mantissaEnd(text string) int {
	i := 0
	for i < len(text) {
		next := digitsAt(text, i+1)
		switch c := text[i]; {
		case isDigit(c), (c == '.' || c == ',') && next > 0, (c == ' ' || c == '\'') && i > 0 && next == 3:
			i++
		case c == '.' && i > 0 && digitsAt(text, 0) == i:
			return i + 1
		default:
			return i
		}
	}
	return i
}

// cutExponent reads "e7", " × 10⁷" or "*10^7", and gives it as "e7". It gives "" where the text starts otherwise.
func cutExponent(text string) (exponent, rest string) {
	if strings.HasPrefix(text, "e") || strings.HasPrefix(text, "E") {
		if power, rest := cutInteger(text[1:]); power != "" {
			return "e" + power, rest
		}
	}
	for _, times := range [...]string{"×", "x", "X", "*", "·", "⋅"} {
		if factor, ok := strings.CutPrefix(strings.TrimLeft(text, " "), times); ok {
			if exponent, rest := cutPowerOfTen(strings.TrimLeft(factor, " ")); exponent != "" {
				return exponent, rest
			}
		}
	}
	return "", text
}

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"

var lowered = strings.NewReplacer("⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸",
	"8", "⁹", "9", "⁺", "+", "⁻", "-")

// cutPowerOfTen reads "10⁷", "10^7" or "10**7". A "107" that lost its superscript in copying is no power.
func cutPowerOfTen(text string) (exponent, rest string) {
	raised, ok := strings.CutPrefix(text, "10")
	if !ok {
		return "", text
	}
	rest = strings.TrimLeft(raised, superscripts)
	power := lowered.Replace(raised[:len(raised)-len(rest)])
	for _, mark := range [...]string{"^", "**"} {
		if after, ok := strings.CutPrefix(raised, mark); ok {
			power, rest = cutInteger(after)
		}
	}
	if _, err := strconv.Atoi(power); err != nil {
		return "", text
	}
	return "e" + power, rest
}

func cutInteger(text string) (integer, rest string) {
	sign := 0
	if strings.HasPrefix(text, "+") || strings.HasPrefix(text, "-") {
		sign = 1
	}
	if n := digitsAt(text, sign); n > 0 {
		return text[:sign+n], text[sign+n:]
	}
	return "", text
}

// withDecimalPoint decides which mark is the decimal one and drops the group marks.
// A lone mark is decimal: ParseWithin has already respelt a number whose mark could group thousands.
func withDecimalPoint(number string) (string, error) {
	if n := digitsAt(number, 0); n == len(number) || number[n] == '.' && n+1+digitsAt(number, n+1) == len(number) {
		return number, nil
	}
	whole, decimals := number, ""
	if last := strings.LastIndexAny(number, ".,"); last >= 0 && strings.Count(number, number[last:last+1]) == 1 {
		whole, decimals = number[:last], number[last+1:]
	}
	groups := strings.FieldsFunc(whole, func(r rune) bool { return r < '0' || r > '9' })
	malformed := digitsAt(decimals, 0) != len(decimals) || whole != "" && !isDigit(whole[0])
	for i, group := range groups {
		malformed = malformed ||
			len(groups) > 1 && (len(group) > 3 || i > 0 && len(group) < 3 || i == 0 && group[0] == '0')
	}
	if malformed {
		return "", errors.New("is not a number")
	}
	return "0" + strings.Join(groups, "") + "." + decimals, nil
}
