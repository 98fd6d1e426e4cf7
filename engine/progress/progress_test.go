package progress_test

import (
	"fmt"

	"github.com/spanwise/spanwise/engine/progress"
)

func Example() {
	meter := progress.New(func(s progress.State) { fmt.Printf("%s %.0f %%\n", s.Stage, 100*s.Done) })
	girders := meter.Named("Girders").Share(0, 0.8)
	girders.Step(1, 4).Reach(1, 2)
	girders.Pulse() // it does not go back
	meter.Named("Deck").Share(0.8, 1).Reach(3, 2)

	var unwatched *progress.Meter
	unwatched.Named("Deck").Step(0, 1).Pulse()
	// Output:
	// Girders 0 %
	// Girders 20 %
	// Girders 30 %
	// Girders 30 %
	// Deck 80 %
	// Deck 100 %
}

func ExampleMeter_Counted() {
	meter := progress.New(func(s progress.State) { fmt.Printf("%.0f %%\n", 100*s.Done) })
	trials := meter.Counted(3)
	for range 3 {
		trials.Pulse()
	}
	meter.Here().Reach(1, 1)
	// Output:
	// 25 %
	// 40 %
	// 50 %
	// 50 %
}
