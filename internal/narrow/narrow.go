// Package narrow undoes the full-width letters, digits and brackets that East Asian keyboards type.
package narrow

import "strings"

// Text gives them their ASCII forms.
func Text(text string) string {
	return strings.Map(func(r rune) rune {
		if r >= '！' && r <= '～' {
			return r - '！' + '!'
		}
		return r
	}, text)
}
