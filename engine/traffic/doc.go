// Package traffic moves vehicles and lane loads over influence lines and finds
// their extreme effects exactly, with no stepping.
//
// A [Model] is one lane of traffic: from the catalogue ([Lookup], [LM1]), a
// vehicle of one's own ([Custom]), or put together from cases ([NewModel]).
// [Extremes] gives the worst effects at one section with the loading that
// causes them, [Envelope] their values at many, and [Peaks] the worst anywhere
// on the beam. A [Finder] gives maxima one after another, and [LineExtremes]
// works on the influence line of any structure.
//
// Units are kN and m, and signs are those of package beam. A Model never
// changes, so goroutines may share it.
package traffic
