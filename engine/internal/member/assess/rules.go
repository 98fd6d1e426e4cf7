package assess

import (
	"github.com/spanwise/spanwise/engine/internal/member/girders"
	"github.com/spanwise/spanwise/engine/internal/member/pretensioned"
	"github.com/spanwise/spanwise/engine/sheet"
)

// Rules is what a code predicts of a girder in a test. All strengths are nominal.
type Rules interface {
	pretensioned.Rules
	Rupture(c girders.Concrete) sheet.Value
	DeflectionClause() sheet.Clause

	// NominalShear is by the general procedure, for the web's own forces.
	NominalShear(w girders.Web) sheet.Value
	ShearByCracking(w girders.Web, s WebStresses) CrackingShear

	// StrutStress is the strength of a strut at an angle to a tie with a strain.
	StrutStress(strength, strain, angle sheet.Value) sheet.Value
	NodeStress(strength sheet.Value, anchorsTie bool) sheet.Value

	// Punching is for a loaded rectangle. The second strength is reduced for lightweight concrete.
	Punching(c girders.Concrete, length, width, depth sheet.Value) (plain, reduced sheet.Value)
}

// WebStresses is the state of a section under prestress and dead load.
type WebStresses struct {
	Aggregate        string      // as the design names it, or empty
	Soffit, Centroid sheet.Value // compression, positive
	Modulus          sheet.Value // of the whole section, for the soffit
	DeadShear        sheet.Value
	Arm              sheet.Value // moment over shear, of the applied load
}

// CrackingShear is the strength in shear from the loads at which two kinds of crack form.
type CrackingShear struct {
	Flexural, Web  sheet.Value // V_ci and V_cw
	Steel, Nominal sheet.Value
}
