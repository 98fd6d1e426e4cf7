// Package posttensioned checks and sizes a continuous girder that is cast in
// place with its deck and post-tensioned from end to end, and gives its piers
// and piles a first size. It asks a code for its provisions through Rules.
//
// One web is calculated, with an equal share of the slabs and the worst share
// of the traffic. Heights run up from the soffit, and an eccentricity is
// positive below the centroid.
package posttensioned
