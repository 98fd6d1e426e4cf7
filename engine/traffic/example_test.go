package traffic_test

import (
	"fmt"
	"log"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/traffic"
)

func ExampleExtremes() {
	b, err := beam.New(beam.Model{Spans: []float64{30, 40, 30}, EI: []float64{1e7}})
	if err != nil {
		log.Fatal(err)
	}
	hl93, _ := traffic.Lookup("hl93-si")
	_, hogging, err := traffic.Extremes(b, hl93, beam.Moment, 30)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.1f kN·m from %s, with lane load on %v\n", hogging.Value, hogging.Case, hogging.Lane)
	// Output: -3549.8 kN·m from two trucks, with lane load on [{0 70}]
}

func ExamplePeaks() {
	b, err := beam.New(beam.Model{Spans: []float64{10}, EI: []float64{1e6}})
	if err != nil {
		log.Fatal(err)
	}
	crane, err := traffic.Custom("Crane",
		traffic.Vehicle{Axles: []float64{100, 100}, Gaps: []traffic.Gap{{Min: 2, Max: 3}}}, 0)
	if err != nil {
		log.Fatal(err)
	}
	peaks, err := traffic.Peaks(b, crane)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.1f kN·m at %.3f m, with a gap of %v m\n", peaks.MomentMax.Value, peaks.MomentMax.X,
		peaks.MomentMax.Gaps[0])
	// Output: 405.0 kN·m at 4.500 m, with a gap of 2 m
}
