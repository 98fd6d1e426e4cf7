package course

import (
	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/traffic"
)

var truckOnTheLine = Lesson{
	Title:   "A truck on the line",
	Summary: "Sum axle × ordinate, and hunt for the worst position.",
	Cover:   0,
	Steps: []Step{
		{
			Title: "Axle times ordinate",
			Bench: OnLine, ShowsLine: true, Section: 10, Start: 0.45, Goal: Worst,
			Intro: "Each axle $P$ adds its load times the ordinate $η$ beneath it. " +
				"This is the HL-93 design truck: one light axle and two heavy ones.",
			Question: "What stands over midspan when the moment there is largest?",
			Choices:  [3]string{"The middle axle", "The truck's centre of gravity", "The front axle"},
			Task:     "Drag the truck until the sum is as large as you can make it.",
			Why: "On a line of straight pieces the sum changes at a steady rate until an axle passes a corner. " +
				"So its largest value comes with *an axle on a corner*. " +
				"Try each axle on the peak, and keep the largest sum.",
		},
		{
			Title: "Which way round?",
			Bench: OnLine, ShowsLine: true, Watch: beam.Shear, Section: 5, Start: 0.45, Faces: traffic.Backward,
			Goal:     Worst,
			Intro:    "A truck can cross in either direction, and on a lopsided line that matters.",
			Question: "Which axle belongs just right of S, for the largest positive shear?",
			Choices:  [3]string{"The front one, facing left", "The middle one", "The rear one, facing right"},
			Right:    2,
			Task:     "Find the largest positive shear. You may turn the truck round.",
			Why: "A heavy axle takes the top of the jump, the other heavy axle comes next, and nothing stands " +
				"on the negative side. Always try *both directions*.",
		},
		{
			Title: "The worst of all sections",
			Bench: Absolute, Section: 10, Start: 0.45, Goal: Worst,
			Intro: "So far the section was given. The *absolute maximum* moment is the largest anywhere. " +
				"On a simple span under a truck, it is always beneath an axle.",
			Question: "Where on this span is the absolute maximum moment?",
			Choices: [3]string{
				"Exactly at midspan", "A little to one side of midspan", "Under the resultant of the axles",
			},
			Right: 1,
			Task:  "Drag the truck to make the peak as high as it goes. Watch the axle and the resultant.",
			Why: "The *resultant rule*: the moment under an axle peaks when midspan lies halfway between that " +
				"axle and the resultant of the axles on the span. Try each axle near the resultant. " +
				"The rule holds for a simple span only.",
		},
	},
}
