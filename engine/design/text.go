package design

import (
	"bytes"
	"encoding/binary"
	"errors"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

var plainSpacing = strings.NewReplacer(
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "\u2007", " ",
	"\ufeff", "", "\u200b", "", "\x1a", "",
)

// DecodeText reads text as editors and spreadsheets save it: UTF-8 or UTF-16
// with or without a byte-order mark, or else Windows-1252, with any line ends.
func DecodeText(data []byte) (string, error) {
	var text string
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), len(data) > 1 && data[0] != 0 && data[1] == 0:
		text = fromUTF16(data, binary.LittleEndian)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), len(data) > 1 && data[0] == 0 && data[1] != 0:
		text = fromUTF16(data, binary.BigEndian)
	case utf8.Valid(data):
		text = string(data)
	default:
		runes := make([]rune, 0, len(data))
		for _, b := range bytes.TrimPrefix(data, []byte("\ufeff")) {
			runes = append(runes, charmap.Windows1252.DecodeByte(b))
		}
		text = string(runes)
	}
	if text = strings.TrimRight(text, "\x00"); strings.ContainsRune(text, 0) {
		return "", errors.New("this is not a text file in UTF-8, UTF-16 or Windows-1252")
	}
	return plainSpacing.Replace(text), nil
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// unfenced drops the ``` lines around a design that was copied from Markdown, and keeps the line numbers.
func unfenced(text string) string {
	const fence = "```"
	before, opened, _ := strings.Cut(text, fence)
	_, inside, _ := strings.Cut(opened, "\n")
	if inside, closed := strings.CutSuffix(strings.TrimRight(inside, " \n"), fence); closed &&
		strings.TrimSpace(before) == "" {
		return before + "\n" + inside
	}
	return text
}

// straightenQuotes turns the curly quotes that a word processor puts around a
// key or a value into straight ones. Those inside a value are left alone.
func straightenQuotes(text string) string {
	var out strings.Builder
	var closer rune
	before := '\n'
	for i, r := range text {
		switch {
		case r == '\n':
			closer = 0
		case closer != 0 && r == closer && endsValue(text[i+utf8.RuneLen(r):]):
			r, closer = straight(r), 0
		case closer == 0 && strings.ContainsRune("\n:-[{,", before):
			if at := strings.IndexRune("“‘", r); at >= 0 && closesOnLine(text[i:], r+1) {
				r, closer = straight(r), r+1
			} else if r == '"' || r == '\'' {
				closer = r
			}
		}
		if out.WriteRune(r); r != ' ' && r != '\t' {
			before = r
		}
	}
	return out.String()
}

func straight(quote rune) rune {
	if strings.ContainsRune(`“”"`, quote) {
		return '"'
	}
	return '\''
}

func endsValue(rest string) bool {
	rest = strings.TrimLeft(rest, " \t")
	return rest == "" || strings.ContainsRune("\n:,]}#", rune(rest[0]))
}

func closesOnLine(text string, closer rune) bool {
	line, _, _ := strings.Cut(text[:min(len(text), 500)], "\n")
	_, rest, closed := strings.Cut(line, string(closer))
	return closed && endsValue(rest)
}

// plainEscapes rewrites the two JSON escapes that the YAML reader lacks: \/ and surrogate pairs.
func plainEscapes(text string) string {
	var out strings.Builder
	for {
		before, escape, found := strings.Cut(text, `\`)
		out.WriteString(before)
		if !found || escape == "" {
			return out.String()
		}
		text = escape[1:]
		if escape[0] == '/' {
			out.WriteByte('/')
		} else if r := surrogatePair(escape); r != utf8.RuneError {
			out.WriteRune(r)
			text = escape[11:]
		} else {
			out.WriteString(`\` + escape[:1])
		}
	}
}

func surrogatePair(escape string) rune {
	if len(escape) < 11 || escape[0] != 'u' || escape[5:7] != `\u` {
		return utf8.RuneError
	}
	high, _ := strconv.ParseUint(escape[1:5], 16, 16)
	low, _ := strconv.ParseUint(escape[7:11], 16, 16)
	return utf16.DecodeRune(rune(high), rune(low))
}
