package deck

import (
	"math"
	"slices"

	"github.com/spanwise/spanwise/engine/beam"
	"github.com/spanwise/spanwise/engine/traffic"
)

// placing is the worst position of vehicles across the deck for one effect.
type placing struct {
	effect  float64   // of unit loads on each line of wheels, times the factors of the lanes
	centres []float64 // of the vehicles
	factors []float64
}

// offsets are the positions of a vehicle's loads from its centre, each with an equal share.
// Four loads stand for a patch, and give the moment under its centre exactly.
func (w Wheels) offsets() (at []float64, share float64) {
	lines := w.lines(0)
	if w.Spread == 0 {
		return lines, 1
	}
	for _, y := range lines {
		at = append(at, y-3*w.Spread/8, y-w.Spread/8, y+w.Spread/8, y+3*w.Spread/8)
	}
	return at, 0.25
}

// lines are the positions of the wheels of a vehicle with this centre.
func (w Wheels) lines(centre float64) []float64 {
	if w.WheelGauge == 0 {
		return []float64{centre}
	}
	return []float64{centre - w.WheelGauge/2, centre + w.WheelGauge/2}
}

// vehicleLine is the effect of one whole vehicle against the position of its
// centre, which stays between from and to. A sum of shifted piecewise cubics is
// again one, so the envelope search can treat each vehicle as a single axle.
func (w Wheels) vehicleLine(line beam.Line, from, to float64) (beam.Line, error) {
	const same = 1e-7
	offsets, share := w.offsets()
	source := line.AppendPieces(nil)
	breaks := []float64{from}
	for _, p := range source {
		for _, offset := range offsets {
			for _, y := range [...]float64{p.From - offset, p.To - offset} {
				if y > from+same && y < to-same {
					breaks = append(breaks, y)
				}
			}
		}
	}
	slices.Sort(breaks)
	breaks = append(slices.CompactFunc(breaks, func(a, b float64) bool { return math.Abs(a-b) < same }), to)
	pieces := make([]beam.Piece, len(breaks)-1)
	for i := range pieces {
		sum := beam.Piece{From: breaks[i], To: breaks[i+1]}
		for _, offset := range offsets {
			middle := (sum.From+sum.To)/2 + offset
			at := slices.IndexFunc(source, func(p beam.Piece) bool { return p.From <= middle && middle < p.To })
			if at < 0 {
				continue
			}
			c, t := source[at].C, sum.From+offset-source[at].From
			sum.C[0] += share * (c[0] + t*(c[1]+t*(c[2]+t*c[3])))
			sum.C[1] += share * (c[1] + t*(2*c[2]+3*t*c[3]))
			sum.C[2] += share * (c[2] + 3*t*c[3])
			sum.C[3] += share * c[3]
		}
		pieces[i] = sum
	}
	return beam.NewLine(pieces)
}

// convoy is the vehicles side by side, at any distance not less than their pitch.
func (w Wheels) convoy(deckWidth float64) (traffic.Model, error) {
	cases := make([]traffic.Case, len(w.Abreast))
	for i, factors := range w.Abreast {
		// The widest gap lets a vehicle stay off the deck.
		gaps := slices.Repeat([]traffic.Gap{{Min: w.VehicleSpacing, Max: w.VehicleSpacing + deckWidth}}, len(factors)-1)
		cases[i] = traffic.Case{Name: w.Name, Factor: 1, Vehicle: traffic.Vehicle{Axles: factors, Gaps: gaps}}
	}
	return traffic.NewModel(w.Name, cases...)
}

// place finds the greatest effect of one sign, with the wheels between two curbs.
func (w Wheels) place(
	convoy traffic.Model,
	line beam.Line,
	sign, leftCurb, rightCurb, clearance float64,
) (placing, error) {
	reach := clearance + w.WheelGauge/2
	line, err := w.vehicleLine(line, leftCurb+reach, rightCurb-reach)
	if err != nil {
		return placing{}, err
	}
	worst, least, err := traffic.LineExtremes(line, convoy, traffic.Context{Effect: beam.Shear})
	if sign < 0 {
		worst = least
	}
	p := placing{effect: worst.Value}
	for _, vehicle := range worst.Axles {
		if !vehicle.OffBeam {
			p.centres, p.factors = append(p.centres, vehicle.X), append(p.factors, vehicle.Load)
		}
	}
	return p, err
}
