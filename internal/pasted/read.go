package pasted

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spanwise/spanwise/engine/unit"
)

const mostFaults = 10

// Cell is one value with its unit. The zero value is an empty cell.
type Cell struct {
	Value    float64
	AsPasted string // with the table's own spelling
	Text     string // spelt so that it has no other reading
}

// Result is a table's values, in the order of its Columns.
type Result struct {
	Rows  [][]Cell
	Notes []string // on what was read one way and could be read another
	// MayEndInTotal says that the last row of axles equals the sum of the others, and EndsInTotal that it was left out for that.
	MayEndInTotal, EndsInTotal bool
}

// Read gives the values, or the questions and faults in the way. MayEndInTotal is set in either case.
func (t *Table) Read() (Result, error) {
	if faults := t.questions(); faults != nil {
		return Result{}, faults
	}
	r := &reader{Table: t, Result: Result{Rows: make([][]Cell, len(t.data))}}
	for i := range r.Rows {
		r.Rows[i] = make([]Cell, len(t.Columns))
	}
	for _, s := range t.Sources {
		if s.Use.Column >= 0 {
			r.readSource(s)
		}
	}
	if r.faults == nil && AreAxles(t.Columns) {
		r.readAxles()
	}
	if r.faults != nil {
		return Result{MayEndInTotal: r.MayEndInTotal}, r.faults
	}
	return r.Result, nil
}

// Name says which column a source is, by its header or its number.
func (t *Table) Name(source int) string {
	if header := t.Sources[source].Header; header != "" {
		return unit.Quote(header)
	}
	return "column " + strconv.Itoa(source+1)
}

func (t *Table) questions() (faults Faults) {
	for i, s := range t.Sources {
		if t.IsOpen(s) {
			faults = append(faults,
				Fault{Cause: t.Name(i) + ": " + cmp.Or(s.Doubt, "choose what it holds and its unit")})
		}
	}
	if faults != nil {
		return faults
	}
	for c, column := range t.Columns {
		switch users := slices.DeleteFunc(slices.Clone(t.Sources), func(s Source) bool { return s.Use.Column != c }); {
		case len(users) > 1:
			faults = append(faults, Fault{Cause: "two columns give " + column.Label + ": use only one"})
		case len(users) == 0 && !column.Optional && (!column.IsGap() || len(t.data) > 1):
			faults = append(faults, Fault{Cause: "no column gives " + column.Label})
		}
	}
	return faults
}

type reader struct {
	*Table
	Result
	faults Faults
}

func (r *reader) fault(line int, cause string) {
	if len(r.faults) < mostFaults {
		r.faults = append(r.faults, Fault{line, cause})
	}
}

func isEmpty(cell string) bool { return strings.Trim(cell, "-–—") == "" }

func (r *reader) readSource(s Source) {
	c := r.Columns[s.Use.Column]
	limits := c.Limits
	if limits == (unit.Limits{}) {
		limits = unit.Limits{Min: math.Inf(-1), Max: math.Inf(1)}
	} else if s.Use.Positions {
		limits.Min = -limits.Max
	}
	mark, noted := cmp.Or(r.decimalMark(s), r.decimalMark(r.Sources...)), false
	for i, pasted := range r.data {
		text := pasted.cell(s.place)
		if isEmpty(text) {
			continue
		}
		cell, other, err := r.readCell(text, s.Unit, mark, c.Kind, limits)
		switch {
		case err != nil:
			r.fault(pasted.line, c.Label+": "+err.Error())
		case unit.IsOddFraction(cell.Text):
			r.fault(pasted.line, c.Label+": "+unit.Quote(text)+" would be a fraction: give one value")
		case !limits.Hold(cell.Value) && (cell.Value != 0 || !c.IsGap()): // a 0 stands for the row that has no gap
			r.fault(pasted.line, c.Label+": "+unit.Quote(cell.Text)+" is out of range; check the column's unit")
		case other != "" && !noted:
			r.Notes = append(r.Notes, unit.Quote(text)+" is read as "+cell.Text+", and could mean "+other+".")
			noted = true
		}
		r.Rows[i][s.Use.Column] = cell
	}
}

// readCell also gives the other reading, if one is still likely.
func (r *reader) readCell(
	text, symbol string,
	decimalMark byte,
	kind unit.Kind,
	limits unit.Limits,
) (cell Cell, other string, err error) {
	number, own := cutUnit(text)
	if isBare(text) {
		own = " " + symbol
	}
	with := func(number string) string { return strings.TrimSpace(number + own) }
	read, err := unit.ParseWithin(with(number), kind, limits)
	cell.AsPasted = with(number)
	if mark := len(number) - 4; mayGroupThousands(number) {
		grouped, decimal := bothWays(number)
		switch byRange := read; {
		case r.Thousands == Yes, r.Thousands == Unanswered && decimalMark != 0 && decimalMark != number[mark]:
			cell.AsPasted = with(grouped)
			read, err = unit.ParseWithin(cell.AsPasted, kind, limits)
		case r.Thousands == No, decimalMark != 0:
			cell.AsPasted = with(decimal)
			read, err = unit.ParseWithin(cell.AsPasted, kind, unit.Limits{}) // limits that hold no thousands
			if r.Thousands == Unanswered && byRange.Text == with(grouped) {
				read.Other = byRange.Text
			}
		case read.Text == with(grouped):
			cell.AsPasted = read.Text
		case err == nil:
			cell.AsPasted = with(decimal)
		}
	}
	cell.Value, cell.Text = read.Value, read.Text
	if strings.Count(read.Text, ",") == 1 && !strings.Contains(read.Text, ".") {
		cell.Text = strings.Replace(read.Text, ",", ".", 1)
	}
	return cell, read.Other, err
}

// cutUnit cuts a cell after its digits and marks. A bare cell stays whole.
func cutUnit(cell string) (number, rest string) {
	if isBare(cell) {
		return cell, ""
	}
	rest = strings.TrimLeft(cell, "+-−0123456789.,")
	return cell[:len(cell)-len(rest)], rest
}

// mayGroupThousands is true of "1,250" and "1.250", whose one mark could be either kind.
func mayGroupThousands(number string) bool {
	number = strings.TrimLeft(number, "+-−")
	mark := strings.IndexAny(number, ".,")
	return mark >= 1 && mark <= 3 && len(number) == mark+4 && number[0] != '0' &&
		isDigits(number[:mark]+number[mark+1:])
}

// bothWays spells a number that mayGroupThousands without its mark, and with a decimal point.
func bothWays(number string) (grouped, decimal string) {
	whole, digits := number[:len(number)-4], number[len(number)-3:]
	return whole + digits, whole + "." + digits
}

// TwoWayNumber gives the first number in use that Thousands bears on, with its two readings. It gives "" for none.
func (t *Table) TwoWayNumber() (number, grouped, decimal string) {
	for _, r := range t.data {
		for _, s := range t.Sources {
			if number, _ := cutUnit(r.cell(s.place)); s.Use.Column >= 0 && mayGroupThousands(number) {
				grouped, decimal = bothWays(number)
				return number, grouped, decimal
			}
		}
	}
	return "", "", ""
}

// decimalMark is that of the first number in the sources that leaves no doubt, or 0.
func (t *Table) decimalMark(sources ...Source) byte {
	for _, r := range t.data {
		for _, s := range sources {
			number, _ := cutUnit(r.cell(s.place))
			mark := strings.LastIndexAny(number, ".,")
			if s.Use.Column >= 0 && mark >= 0 && startsNumber(number) && !mayGroupThousands(number) &&
				strings.Count(number, number[mark:mark+1]) == 1 {
				return number[mark]
			}
		}
	}
	return 0
}
