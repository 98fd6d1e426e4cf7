package eurocode

import (
	"github.com/spanwise/spanwise/engine/internal/calc"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// The clauses on the force in a tendon.
const (
	ClauseJacking      sheet.Clause = "EN 1992-1-1 5.10.2.1"
	ClauseInitialForce sheet.Clause = "EN 1992-1-1 5.10.3"
	clauseRelaxation   sheet.Clause = "EN 1992-1-1 3.3.2"
	clauseLongTerm     sheet.Clause = "EN 1992-1-1 5.10.6"
)

// Strand is prestressing steel.
type Strand struct {
	Fpk, Proof, Ep  sheet.Value // tensile strength, 0.1 % proof stress and modulus
	RelaxationClass int         // 1, 2 or 3
	Relaxation1000  sheet.Value // the loss in 1000 hours from 0.7 of the strength
}

// StressLimits are the greatest stresses at the jack, just after transfer, and in service.
func (s Strand) StressLimits() (jacking, initial, service sheet.Value) {
	fpk, proof := s.Fpk.As("f_pk"), s.Proof.As("f_p0.1k")
	jacking = calc.Stress("Limit at the jack",
		"σ_p.max = min(0.8*f_pk, 0.9*f_p0.1k)",
		fpk, proof).Under(ClauseJacking)
	initial = calc.Stress("Limit just after transfer",
		"σ_pm0.max = min(0.75*f_pk, 0.85*f_p0.1k)",
		fpk, proof).Under(ClauseInitialForce)
	service = calc.Stress("Limit on the tendon in service",
		"σ_p.lim = 0.75*f_pk",
		fpk).Under(ClauseStress + sheet.Unconfirmed)
	return jacking, initial, service
}

// StrandStrength is the design strength, on the horizontal top branch.
func (a *Annex) StrandStrength(s Strand) sheet.Value {
	return calc.Stress("Design strength of the tendon",
		"f_pd = f_p0.1k/γ_s",
		s.Proof.As("f_p0.1k"), a.GammaS).Under("EN 1992-1-1 3.3.6")
}

// classRelaxation is the loss in 1000 hours that may be assumed for a class without a certificate.
func classRelaxation(class int) sheet.Value {
	return sheet.Given("Relaxation in 1000 hours", "ρ_1000", [...]float64{0.08, 0.025, 0.04}[class-1], unit.Percent).
		Under(clauseRelaxation)
}

// FinalRelaxationTime is the time that stands for the whole life in relaxation.
func FinalRelaxationTime() sheet.Value {
	return sheet.Given("Time for final relaxation", "t", 500000.0/24, unit.Time).Under(clauseRelaxation)
}

// Relaxation is the loss of stress in a time, by expressions 3.28 to 3.30.
func (s Strand) Relaxation(stress, time sheet.Value) sheet.Value {
	formula := "Δσ_pr = σ_pi*0.66*ρ_1000[%]*exp(9.1*σ_pi/f_pk)*(t[h]/1000)^(0.75*(1 - σ_pi/f_pk))*1e-5"
	switch s.RelaxationClass {
	case 1:
		formula = "Δσ_pr = σ_pi*5.39*ρ_1000[%]*exp(6.7*σ_pi/f_pk)*(t[h]/1000)^(0.75*(1 - σ_pi/f_pk))*1e-5"
	case 3:
		formula = "Δσ_pr = σ_pi*1.98*ρ_1000[%]*exp(8*σ_pi/f_pk)*(t[h]/1000)^(0.75*(1 - σ_pi/f_pk))*1e-5"
	}
	return calc.Stress("Relaxation",
		formula,
		stress.As("σ_pi"), s.Relaxation1000.As("ρ_1000"), s.Fpk.As("f_pk"), time.As("t")).Under(clauseRelaxation)
}

// Friction is the force that is left after an angle and a distance from the jack. The wobble is an angle per length.
func Friction(jack, coefficient, wobble, angle, distance sheet.Value) sheet.Value {
	return calc.Force("Force after friction",
		"P_μ = P_max*exp(-μ*(θ + k*x))",
		jack.As("P_max"), coefficient.As("μ"), wobble.As("k"), angle.As("θ"), distance.As("x")).
		Under("EN 1992-1-1 5.10.5.2")
}

// Sustained is a section with bonded tendons under quasi-permanent load.
type Sustained struct {
	Shrinkage, Creep, Relaxation sheet.Value
	Compression                  sheet.Value // of the concrete at the tendon
	Ep, Ecm                      sheet.Value
	Steel                        sheet.Value // area
	Area, Inertia, Eccentricity  sheet.Value
}

// Loss is the stress lost to creep, shrinkage and relaxation together, by expression 5.46.
func (s Sustained) Loss() sheet.Value {
	return calc.Stress("Long-term loss of stress",
		"Δσ_p.csr = (ε_cs*E_p + 0.8*Δσ_pr + E_p/E_cm*φ*σ_c.QP)/(1 + E_p/E_cm*A_p/A_c*(1 + A_c/I_c*z_cp^2)*(1 + 0.8*φ))",
		s.Shrinkage.As("ε_cs"), s.Ep.As("E_p"), s.Relaxation.As("Δσ_pr"), s.Ecm.As("E_cm"), s.Creep.As("φ"),
		s.Compression.As("σ_c.QP"), s.Steel.As("A_p"), s.Area.As("A_c"), s.Inertia.As("I_c"),
		s.Eccentricity.As("z_cp")).Under(clauseLongTerm)
}
