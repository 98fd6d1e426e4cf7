// Package baseline gives the benchmarks the release that they measure today's speed against.
// It takes the release from the history into a folder under bin, and builds it there once.
package baseline
