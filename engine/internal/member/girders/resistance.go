package girders

import "github.com/spanwise/spanwise/engine/sheet"

// Concrete is one concrete at one age.
type Concrete struct {
	Strength, UnitWeight, Modulus sheet.Value
}

// Stirrups are the vertical bars at a section.
type Stirrups struct {
	Area, Yield, Spacing sheet.Value
}

// Web is a section as the rules for shear see it.
type Web struct {
	Concrete Concrete
	Stirrups Stirrups

	Width       sheet.Value // the least, over all webs
	Height      sheet.Value // overall
	SteelDepth  sheet.Value // from the top to the tension steel
	Depth       sheet.Value // the code's depth for shear
	TensionArea sheet.Value // of the concrete below half the height

	Stiffness sheet.Value // ΣEA of the developed steel on the tension side, as a force
	// These four are unset without prestress.
	StrandArea, StrandStrength   sheet.Value // developed, on the tension side
	Prestress, VerticalPrestress sheet.Value // the mean compression P/A, and the vertical part of P
	Debonded                     bool        // some strands are sheathed here

	Moment, Shear sheet.Value // factored
	PeakMoment    sheet.Value // the greatest in the span, which caps the tie; it may be unset
}

// ShearResistance is what a code finds for a Web. Whatever the code does not define is unset.
type ShearResistance struct {
	Resistance, Crushing sheet.Value // factored: as reinforced, and the most that any stirrups could give
	Concrete, Steel      sheet.Value // the parts of the resistance
	Strain, Beta, Angle  sheet.Value

	RequiredArea, MinArea sheet.Value // stirrup area per length: for strength, and the code's minimum
	MaxSpacing            sheet.Value

	Tie, EndTie sheet.Value // the force that the tension steel must develop here, and at the bearing for this shear

	// EndRegion says what the code asks for in place of these rules, if this is the critical section. It is usually empty.
	EndRegion string
}
