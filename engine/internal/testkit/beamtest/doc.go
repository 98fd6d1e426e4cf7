// Package beamtest draws random beams for property tests.
package beamtest
