package abutment

import (
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/sheet"
)

// measure lists the concrete and the formwork of both abutments.
func (s *shape) measure(b *bridge.Bridge, g *sheet.Group) {
	area := s.dimensions().Surface("Area of the section",
		"A = B*t + (b_s + b_w + (b_f + b_b)/2)*h_s + b_w*h_w")
	faces := s.dimensions().Length("Formed faces of the section",
		"p = 2*t + sqrt(h_s^2 + b_f^2) + sqrt(h_s^2 + b_b^2) + 2*h_w")
	b.Measure(ID, bridge.Concrete, g.Add("concrete", s.dimensions().Volume("Concrete in both abutments",
		"V = 2*A*L",
		area)))
	b.Measure(ID, bridge.Formwork, g.Add("formwork", s.dimensions().Surface("Formwork for both abutments",
		"A_f = 2*(p*L + 2*A)",
		faces, area)))
}
