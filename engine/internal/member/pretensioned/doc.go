// Package pretensioned checks and sizes precast pretensioned girders that act
// with a cast deck over one simple span. It asks a code for its [Rules].
//
// Distances x run from the left bearing, and z from the left end of the girder.
// Everything is symmetric, so the left half is calculated and then mirrored.
// Heights are above the soffit, and tension is positive.
package pretensioned
