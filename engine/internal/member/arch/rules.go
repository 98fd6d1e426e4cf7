package arch

import "github.com/spanwise/spanwise/engine/internal/member/steelfloor"

// Rules are what a code says about an arch. Its ribs, hangers and posts need no more than its floor does.
type Rules = steelfloor.Rules
