// Package girders holds what every simple-span slab-on-girder bridge shares,
// whatever its girders are made of: the cross-section, dead loads by stage,
// traffic and its sharing between girders, and the terms in which a member asks
// a code about concrete, combinations and shear. It knows no design code.
//
// All loads are symmetric about midspan, so a member calculates the left half
// and mirrors its cases.
package girders
