// Package deck designs a reinforced concrete slab that spans across the
// girders. A transverse strip is solved as a continuous beam on rigid girders,
// and wheels are moved across it exactly. A code may replace the wheels between
// the girders by its own formula.
//
// Positions run across the deck from its left edge. The deck is symmetric, so
// only its left half is checked.
package deck
