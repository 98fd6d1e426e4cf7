package web

import (
	"cmp"
	"strconv"
	"strings"
)

// encoding is a content coding, as HTTP names it.
type encoding string

const (
	inBrotli  encoding = "br"
	inGzip    encoding = "gzip"
	unencoded encoding = "identity"
	anyOther  encoding = "*"
)

// chooseEncoding gives the offer that the Accept-Encoding lines weigh highest, and the earliest of equals.
// It fails if they refuse every offer. The rules are those of RFC 9110, section 12.5.3.
func chooseEncoding(accepted []string, offers []encoding) (chosen encoding, ok bool) {
	weights := readWeights(strings.Join(accepted, ","))
	var highest float64
	for _, offer := range offers {
		weight, named := weights[offer]
		if !named {
			weight, named = weights[anyOther]
		}
		switch {
		case weight > highest:
			chosen, highest = offer, weight
		case offer == unencoded && !named && chosen == "": // welcome unless refused, but only as the last resort
			chosen = offer
		}
	}
	return chosen, chosen != ""
}

// readWeights passes over an item whose weight is not a number from 0 to 1.
func readWeights(list string) map[encoding]float64 {
	weights := map[encoding]float64{}
	for item := range strings.SplitSeq(strings.ToLower(strings.Join(strings.Fields(list), "")), ",") {
		name, weight, _ := strings.Cut(item, ";q=")
		if q, err := strconv.ParseFloat(cmp.Or(weight, "1"), 64); err == nil && 0 <= q && q <= 1 {
			weights[encoding(name)] = q
		}
	}
	return weights
}
