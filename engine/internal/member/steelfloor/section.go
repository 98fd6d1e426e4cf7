package steelfloor

import (
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/internal/mechanics/frame"
)

// Station is a position on a member, and the side of a joint there.
type Station struct {
	Position float64
	Side     beam.Side
}

// Place finds the section at a station, or the nearer end. A pin-ended member has one section, at its middle.
func (s *Structure) Place(m Member, at Station) frame.Place {
	if !m.Bends() {
		return frame.Place{Member: m.Elements[0], S: s.Frame.Length(m.Elements[0]) / 2}
	}
	near := 1e-10 * m.joints[len(m.Elements)]
	probe := at.Position + near
	if at.Side == beam.Left {
		probe = at.Position - near
	}
	after, _ := slices.BinarySearch(m.joints, probe)
	i := min(max(after-1, 0), len(m.Elements)-1)
	share := (at.Position - m.joints[i]) / (m.joints[i+1] - m.joints[i])
	switch {
	case at.Position <= m.joints[i]+near:
		share = 0
	case at.Position >= m.joints[i+1]-near:
		share = 1
	}
	place := frame.Place{Member: m.Elements[i], S: share * s.Frame.Length(m.Elements[i])}
	if m.Slope != nil {
		chord := s.Model.Members[place.Member]
		from, to := s.Model.Nodes[chord.From], s.Model.Nodes[chord.To]
		place.Tilt = m.Slope(at.Position) - math.Atan2(to.Y-from.Y, to.X-from.X)
	}
	return place
}

// Stations lists about count stations of a member, evenly spaced from each break to the next, with both sides of each break.
func (m Member) Stations(count int) (all []Station) {
	if !m.Bends() {
		return []Station{{Position: m.Breaks[0]}}
	}
	steps := 2 * max((count/(len(m.Breaks)-1)+1)/2, 1)
	for i, to := range m.Breaks[1:] {
		for k := range steps {
			all = append(all, Station{m.Breaks[i] + (to-m.Breaks[i])*float64(k)/float64(steps), beam.Right})
		}
		all = append(all, Station{to, beam.Left})
	}
	return all
}

// JointStations lists every node of a member, with both sides of each break. Where
// no traffic stands on the member, its forces are at their worst at one of them.
func (m Member) JointStations() (all []Station) {
	if !m.Bends() {
		return m.Stations(1)
	}
	for i, position := range m.joints {
		last := i == len(m.joints)-1
		if last || i > 0 && slices.Contains(m.Breaks, position) {
			all = append(all, Station{position, beam.Left})
		}
		if !last {
			all = append(all, Station{position, beam.Right})
		}
	}
	return all
}

func (s *Structure) WithRole(role Role) []Member {
	return slices.DeleteFunc(slices.Clone(s.Members), func(m Member) bool { return m.Role != role })
}
