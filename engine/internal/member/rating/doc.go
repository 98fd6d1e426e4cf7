// Package rating finds how many times over a simple-span girder bridge can carry
// each vehicle, from the resistances that its girders hand over. Deterioration
// reaches those resistances by calculating the girders again as they were found.
package rating
