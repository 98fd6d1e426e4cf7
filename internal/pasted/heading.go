package pasted

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/spanwise/spanwise/engine/unit"
)

// heading is a header or a title, taken apart.
type heading struct {
	text    string
	words   []string // in lower case, without the units
	unit    string   // the first of units
	units   []string
	amounts []string // units that follow a number, as in "80 kip crane"
	strange []string // words that stand where a unit would, in brackets or after "in", and are none
}

// token is a word, or what one pair of brackets holds if that is a unit.
type token struct {
	text      string
	bracketed bool
}

func readHeading(cells []string, columns []Column) heading {
	h := heading{text: strings.Join(cells, " ")}
	tokens := tokensOf(h.text)
	hasBrackets := slices.ContainsFunc(tokens, func(t token) bool {
		return t.bracketed && isUnit(t.text)
	}) // the m of "m (t)" is a symbol
	for i := 0; i < len(tokens); i++ {
		this, before := tokens[i], ""
		if i > 0 {
			before = strings.ToLower(tokens[i-1].text)
		}
		if i+1 < len(tokens) && strings.HasPrefix(strings.ToLower(tokens[i+1].text), "ton") &&
			isUnit(this.text+" "+tokens[i+1].text) {
			this.text, i = this.text+" "+tokens[i+1].text, i+1
		}
		word := strings.ToLower(this.text)
		placed := this.bracketed || before == "in"
		switch {
		case word == "in" && !placed && i+1 < len(tokens) &&
			!slices.Contains([]string{"and", "&"}, tokens[i+1].text): // "Load in kips"
		case isUnit(word) &&
			(len(word) > 1 || isUnitLetter(word, i > 0 || placed, columns) && (placed || !hasBrackets)):
			if startsNumber(before) && !placed {
				h.amounts = append(h.amounts, this.text)
			} else {
				h.units = append(h.units, this.text)
			}
		case SameUnit(word, cmp.Or(h.units...)): // a row of units repeats the header's
		case placed || isTon(word):
			h.strange = append(h.strange, this.text)
			fallthrough
		default:
			h.words = append(h.words, strings.TrimSuffix(word, "."))
		}
	}
	if h.units != nil {
		h.unit = h.units[0]
	}
	return h
}

func isUnit(text string) bool {
	_, err := unit.Lookup(text)
	return err == nil && text != "" && !strings.HasPrefix(text, "/")
}

// isUnitLetter tells a unit from a symbol, such as s for a spacing or N for a number. A symbol comes first.
func isUnitLetter(letter string, afterName bool, columns []Column) bool {
	return (afterName || strings.Contains("mt%", letter)) && slices.ContainsFunc(columns, func(c Column) bool {
		return c.Takes(letter)
	})
}

func tokensOf(text string) (tokens []token) {
	for text != "" {
		outside, rest := cutAny(text, "([")
		inside, after := cutAny(rest, ")]")
		tokens = appendWords(tokens, outside, false)
		if inside = strings.TrimPrefix(strings.TrimSpace(inside), "in "); isUnit(inside) {
			tokens = append(tokens, token{inside, true})
		} else {
			tokens = appendWords(tokens, inside, true)
		}
		text = after
	}
	return tokens
}

func cutAny(text, marks string) (before, after string) {
	if at := strings.IndexAny(text, marks); at >= 0 {
		return text[:at], text[at+1:]
	}
	return text, ""
}

// appendWords splits "Load/kip", "Load-kips" and "LoadKips" too, but not a unit such as "kN/m".
func appendWords(tokens []token, text string, bracketed bool) []token {
	for _, word := range strings.FieldsFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || strings.ContainsRune("_,;:=*", r)
	}) {
		for word != "" {
			first, rest := word, ""
			if !isUnit(word) {
				first, rest = cutCompound(word)
			}
			if word = rest; strings.Trim(first, "-–./") != "" {
				tokens = append(tokens, token{first, bracketed})
			}
		}
	}
	return tokens
}

func cutCompound(word string) (first, rest string) {
	for i := range len(word) {
		if word[i] == '/' || word[i] == '-' {
			return word[:i], word[i+1:]
		}
		if i > 2 && word[i] >= 'A' && word[i] <= 'Z' && word[i-1] >= 'a' && word[i-1] <= 'z' {
			return word[:i], word[i:]
		}
	}
	return word, ""
}

func (h heading) holds(words []string) bool {
	return slices.ContainsFunc(h.words, func(word string) bool { return slices.Contains(words, word) })
}

// fit says how well the heading names a column: 0 for not at all. "Height" fits Height better than Height at the ends.
func (h heading) fit(c Column) (score int) {
	own := c.ownWords()
	for _, word := range h.words {
		if slices.Contains(own, word) {
			score += 10
		}
	}
	if score == 0 {
		return 0
	}
	if h.unit != "" && c.Takes(h.unit) {
		score += 5
	}
	return score - min(4, len(strings.Fields(c.Label)))
}

// notUnderstood gives the first word that may change what the column holds, or "".
func (h heading) notUnderstood(c Column) string {
	if at := slices.IndexFunc(h.words, func(word string) bool { return !c.understands(word) }); at >= 0 {
		return h.words[at]
	}
	return ""
}
