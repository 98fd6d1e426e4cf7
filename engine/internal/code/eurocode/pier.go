package eurocode

import (
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
)

// ClauseColumn is the rule for a first size of a stocky column, as Jóhannesson (2010) quotes it.
const ClauseColumn sheet.Clause = "ISE manual (1985), preliminary design" + sheet.Unconfirmed

// ColumnStrength is the mean stress that a stocky column can carry, for a ratio of reinforcement.
func ColumnStrength(fck, fyk, ratio sheet.Value) sheet.Value {
	return calc.Stress("Mean stress that a column can carry",
		"f_col = 0.44*f_ck + p*(0.67*f_yk - 0.44*f_ck)",
		fck.As("f_ck"), fyk.As("f_yk"), ratio.As("p")).Under(ClauseColumn)
}

// PileCount is the number of piles that an ultimate load needs.
func PileCount(load, resistance sheet.Value) sheet.Value {
	return calc.Number("Piles needed",
		"n = max(ceil(N_Ed/R_d), 1)",
		load.As("N_Ed"), resistance.As("R_d"))
}
