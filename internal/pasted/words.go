package pasted

import (
	"slices"
	"strings"
)

// synonyms gives other words for one in a column's label: English first, then German, French, Spanish and Italian.
var synonyms = [...]struct{ word, others string }{
	{
		"load", "loads weight weights wt gross force forces mass m p w f last achslast gewicht charge poids masse " +
			"carga peso carico",
	},
	{
		"spacing",
		"spacings gap gaps pitch s c abstand avstand achsabstand espacement entraxe separación separacion interasse",
	},
	{"strands", "strand count number no n qty quantity"},
	{"number", "bars count no n qty quantity"},
	{"height", "heights y elevation"},
	{"ends", "end"},
	{"debonded", "debond debonding sleeve sleeved shielded unbonded"},
	{"strain", "strains ε"},
	{"deflection", "deflections displacement δ"},
	{"failure", "ultimate"},
	{"centre", "center centreline centerline x"},
	{"soffit", "y height"},
	{"up", "until end"},
	{"place", "position location"},
}

var (
	// plainWords say nothing of what a column holds.
	plainWords = strings.Fields("a an and at each for from in of on per the to value values")
	// indexWords may head a column that only numbers the rows.
	indexWords = strings.Fields("# axle axles achse essieu eje asse no nr n num number id index item row test zone " +
		"group point reading")
	totalWords = strings.Fields("total totals sum σ ∑ gvw gvm gross overall subtotal average mean payload tare " +
		"summe gesamt somme suma totale totaal razem итого 合计")

	// A column of lengths beside axle loads holds gaps or positions. A distance may be either.
	distanceWords  = strings.Fields("distance distances dist d distancia distância distanza")
	neighbourWords = strings.Fields("next previous prev preceding following between behind adjacent")
	positionWords  = strings.Fields("position positions pos x location station chainage coordinate cumulative cum")
	// A load under one of these, or in a table with such a title, may not be one axle's.
	wheelWords = strings.Fields("wheel wheels half radlast radlasten roue roues")
	groupWords = strings.Fields("tandem tridem triaxle quad bogie group lane")
	massWords  = strings.Fields("mass masse")

	originWords = strings.Fields("front first 1st 1 lead leading steer steering rear start")
)

func isIndexWord(word string) bool {
	return slices.Contains(indexWords, strings.ToLower(strings.TrimSuffix(word, ".")))
}

// ownWords lists the words that name a column.
func (c Column) ownWords() (words []string) {
	for word := range strings.FieldsSeq(strings.ToLower(c.Label)) {
		if !slices.Contains(plainWords, word) {
			words = append(words, word)
		}
		for _, row := range synonyms {
			if row.word == word {
				words = append(words, strings.Fields(row.others)...)
			}
		}
	}
	if c.IsGap() {
		words = slices.Concat(words, distanceWords, positionWords, []string{"offset"})
	}
	return words
}

// understands reports whether a word may stand in the column's header without changing what it holds.
func (c Column) understands(word string) bool {
	// These would make it a count, or the sum over several axles.
	counting := strings.Fields("no nr n num number # group")
	return slices.Contains(c.ownWords(), word) || slices.Contains(plainWords, word) ||
		isIndexWord(word) && !slices.Contains(counting, word) ||
		c.IsGap() && (slices.Contains(neighbourWords, word) || slices.Contains(originWords, word))
}

func namesAColumn(text string, columns []Column) bool {
	h := readHeading([]string{text}, columns)
	return slices.ContainsFunc(columns, func(c Column) bool { return h.holds(c.ownWords()) })
}
