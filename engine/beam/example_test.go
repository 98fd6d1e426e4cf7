package beam_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/spanwise/spanwise/engine/beam"
)

func Example() {
	b, err := beam.New(beam.Model{Spans: []float64{20, 20}, EI: []float64{1e7}})
	if err != nil {
		log.Fatal(err)
	}
	r, err := b.Solve(beam.Loads{Lines: []beam.LineLoad{{From: 0, To: 40, Intensity: 10}}})
	if err != nil {
		log.Fatal(err)
	}
	line, err := b.Influence(beam.Moment, 20, beam.Right)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("pier moment %.1f kN·m, and from its influence line %.1f\n", r.Moment(20, beam.Right),
		10*line.Area(0, 40))
	// Output: pier moment -500.0 kN·m, and from its influence line -500.0
}

func ExampleMechanismError_Describe() {
	_, err := beam.New(beam.Model{Spans: []float64{30.48}, Hinges: []float64{12.192}, EI: []float64{1e7}})
	if mechanism := new(beam.MechanismError); errors.As(err, &mechanism) {
		fmt.Println(mechanism.Describe(func(x float64) string { return fmt.Sprintf("%.0f ft", x/0.3048) }))
	}
	// Output: the beam is a mechanism: the part from 0 ft to 100 ft can fold at the hinge at 40 ft; remove a hinge, or add or fix a support
}
