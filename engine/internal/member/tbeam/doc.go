// Package tbeam designs reinforced concrete T-girders that are cast with their
// slab over one simple span. The falsework carries the wet concrete, so every
// load acts on the whole T.
//
// Main bars come in groups centred on midspan. Near its ends a bar counts in
// proportion to its embedded length. Loads and bars are symmetric, so the left
// half is calculated and mirrored.
package tbeam
