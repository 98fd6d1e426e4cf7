package course

import "github.com/spanwise/spanwise/engine/beam"

var linesToEnvelope = Lesson{
	Title:   "From lines to an envelope",
	Summary: "Ask every section for its worst, and join the answers.",
	Cover:   2,
	Steps: []Step{
		{
			Title: "One point at a time",
			Bench: Envelope, Section: 0.5, Moves: Section,
			Intro: "For one section: draw its line, put the truck at its worst, and note the moment. " +
				"Do that for every section and you have an *envelope*.",
			Question: "Can one position of the truck cause the whole envelope?",
			Choices:  [3]string{"Yes, at midspan", "Yes, at the absolute maximum", "No"},
			Right:    2,
			Task:     "Drag the section from A to B. The truck finds its worst position for each.",
			Why: "The truck had to move, and to turn round, as you went. " +
				"An envelope is *not a diagram of any one loading*. " +
				"It is the most that this truck can ask of each section.",
		},
		{
			Title: "Two bounds",
			Bench: Envelope, Watch: beam.Shear, Section: 0.5, Moves: Section,
			Intro: "Within a span, a shear line has a positive and a negative part, so each section has a maximum " +
				"and a minimum.",
			Question: "Under its own weight the span has no shear at its middle. What does the truck cause there?",
			Choices:  [3]string{"None either", "Shear of both signs", "Positive shear only"},
			Right:    1,
			Task:     "Drag the section from A to B.",
			Why: "The shear at midspan reverses as the truck passes. " +
				"A web must be designed for both signs, and that swing is what matters for fatigue.",
		},
		{
			Title: "Over a pier",
			Bench: Envelope, Preset: TwoSpans, Section: 0.5, Moves: Section,
			Intro:    "On two continuous spans the moment has two bounds as well.",
			Question: "Where can the truck cause a hogging moment?",
			Choices:  [3]string{"Only close to the pier", "Only in the span that it is on", "All along both spans"},
			Right:    2,
			Task:     "Drag the section across both spans. Show the truck for the minimum too.",
			Why: "A truck on one span makes the whole of the other span hog. " +
				"At midspan the dead load usually outweighs this. " +
				"But the dead-load moment is zero a quarter of a span from the pier, and sections near there need " +
				"strength *both ways*.",
		},
	},
}
