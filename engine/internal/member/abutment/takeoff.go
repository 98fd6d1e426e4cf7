package abutment

import (
	"github.com/spanwise/spanwise/engine/internal/bridge"
	"github.com/spanwise/spanwise/engine/sheet"
	"github.com/spanwise/spanwise/engine/unit"
)

// measure lists the concrete and the formwork of both abutments.
func (s *shape) measure(b *bridge.Bridge, g *sheet.Group) {
	area := s.calc("Area of the section", "A = B*t + (b_s + b_w + (b_f + b_b)/2)*h_s + b_w*h_w", unit.Surface, "")
	faces := s.calc("Formed faces of the section", "p = 2*t + sqrt(h_s^2 + b_f^2) + sqrt(h_s^2 + b_b^2) + 2*h_w", unit.Length, "")
	b.Measure(ID, bridge.Concrete, g.Add("concrete", s.calc("Concrete in both abutments", "V = 2*A*L", unit.Volume, "", area)))
	b.Measure(ID, bridge.Formwork, g.Add("formwork", s.calc("Formwork for both abutments", "A_f = 2*(p*L + 2*A)", unit.Surface, "", faces, area)))
}
