package frame

import (
	"errors"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	lapack "gonum.org/v1/gonum/lapack/gonum" // far smaller in the page than gonum/mat
)

// ErrMechanism is the error for a frame that can move without straining.
var ErrMechanism = errors.New("the frame is a mechanism, or its members differ too much in stiffness to calculate with")

// leastPivot is the share of a diagonal term that must survive elimination.
const leastPivot = 1e-12

// Frame is a stable frame, ready to be loaded.
type Frame struct {
	nodes    []Node
	elements []element
	deck     []int
	deckX    []float64 // of the deck's nodes

	equation []int     // of each movement, or −1 where it is held or nothing resists it
	size     int       // the number of equations
	band     int       // diagonals above the main one
	upper    []float64 // U of K = UᵀU, in band storage
}

// New checks a model and factors its stiffness.
func New(m Model) (*Frame, error) {
	if err := m.validate(); err != nil {
		return nil, err
	}
	f := &Frame{nodes: slices.Clone(m.Nodes), deck: slices.Clone(m.Deck)}
	for _, member := range m.Members {
		f.elements = append(f.elements, newElement(member, m.Nodes[member.From], m.Nodes[member.To]))
	}
	for i, index := range f.deck {
		if i == 0 {
			f.deckX = append(f.deckX, f.nodes[f.elements[index].From].X)
		}
		f.deckX = append(f.deckX, f.nodes[f.elements[index].To].X)
	}
	f.number()
	if err := f.factor(); err != nil {
		return nil, err
	}
	return f, nil
}

// Length is the length of a member.
func (f *Frame) Length(member int) float64 { return f.elements[member].length }

// number orders the equations breadth first from an end of the frame, after
// Cuthill and McKee, which keeps the band narrow.
func (f *Frame) number() {
	neighbours, bends := make([][]int, len(f.nodes)), make([]bool, len(f.nodes))
	for _, e := range f.elements {
		neighbours[e.From], neighbours[e.To] = append(neighbours[e.From], e.To), append(neighbours[e.To], e.From)
		if e.Kind == Beam {
			bends[e.From], bends[e.To] = true, true
		}
	}
	f.equation = make([]int, perNode*len(f.nodes))
	seen := make([]bool, len(f.nodes))
	for root := range f.nodes {
		for queue := []int{root}; len(queue) > 0; queue = queue[1:] {
			node := queue[0]
			if seen[node] {
				continue
			}
			seen[node], queue = true, append(queue, neighbours[node]...)
			for movement, held := range f.nodes[node].Hold {
				f.equation[perNode*node+movement] = -1
				if !held && (movement != turning || bends[node]) {
					f.equation[perNode*node+movement] = f.size
					f.size++
				}
			}
		}
	}
	for i := range f.elements {
		f.eachTerm(&f.elements[i], func(_, _, row, column int) { f.band = max(f.band, column-row) })
	}
}

// eachTerm visits the terms of a member's matrix that fall in the upper triangle of the frame's.
func (f *Frame) eachTerm(e *element, visit func(i, j, row, column int)) {
	for i := range 2 * perNode {
		for j := range 2 * perNode {
			if row, column := f.equation[e.index(i)], f.equation[e.index(j)]; row >= 0 && column >= row {
				visit(i, j, row, column)
			}
		}
	}
}

func (f *Frame) factor() error {
	width := f.band + 1
	f.upper = make([]float64, f.size*width)
	for n := range f.elements {
		e := &f.elements[n]
		var stiffness [2 * perNode]ends
		for i := range stiffness {
			stiffness[i] = e.endForces(unitMovement(i), nil)
		}
		f.eachTerm(e, func(i, j, row, column int) { f.upper[row*width+column-row] += stiffness[i][j] })
	}
	diagonal := make([]float64, f.size)
	for i := range diagonal {
		diagonal[i] = f.upper[i*width]
	}
	if !(lapack.Implementation{}).Dpbtf2(blas.Upper, f.size, f.band, f.upper, width) {
		return ErrMechanism
	}
	for i, whole := range diagonal {
		if pivot := f.upper[i*width]; !(pivot*pivot > leastPivot*whole) {
			return ErrMechanism
		}
	}
	return nil
}

// gather picks the equations' terms out of a value for every movement.
func (f *Frame) gather(all []float64) []float64 {
	free := make([]float64, f.size)
	for i, row := range f.equation {
		if row >= 0 {
			free[row] = all[i]
		}
	}
	return free
}

// scatter is the reverse of gather, with zero at the supports.
func (f *Frame) scatter(free []float64) []float64 {
	all := make([]float64, len(f.equation))
	for i, row := range f.equation {
		if row >= 0 {
			all[i] = free[row]
		}
	}
	return all
}

// displace gives every movement under forces at the nodes.
func (f *Frame) displace(forces []float64) []float64 {
	return f.scatter(f.substitute(blas.NoTrans, f.substitute(blas.Trans, f.gather(forces))))
}

// substitute gives U⁻¹y or U⁻ᵀy.
func (f *Frame) substitute(transpose blas.Transpose, y []float64) []float64 {
	x := slices.Clone(y)
	blas64.Implementation().Dtbsv(blas.Upper, transpose, blas.NonUnit, f.size, f.band, f.upper, f.band+1, x, 1)
	return x
}

func (e *element) pick(all []float64) (d ends) {
	for i := range d {
		d[i] = all[e.index(i)]
	}
	return d
}

func (e *element) addTo(all []float64, d ends, times float64) {
	for i, v := range d {
		all[e.index(i)] += times * v
	}
}
