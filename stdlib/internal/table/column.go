package table

import (
	"math"
	"slices"
	"strings"

	"fnd/runtime/unit"
	"fnd/stdlib/internal/infile"
)

// numberStyle is how the numbers of a column are written.
type numberStyle struct {
	// shown counts the cells that prove a decimal point, and a decimal comma.
	shown [2]int
	// mark settles numbers with two readings: point, comma or undecided.
	mark         int
	unitsInCells bool
}

// classify decides between numbers and texts. A column with a unit holds numbers; a label
// such as "Node" only if all its cells are; any other if half of them are.
func (c *Column) classify() {
	filled, numbers, standIns, coded := 0, 0, 0, false
	for _, r := range c.table.rows {
		cell := r.at(c.index)
		if !cell.filled() {
			continue
		}
		filled++
		n, ok := cell.numeral()
		if !ok {
			if cell.kind != dated && !strings.Contains(cell.text, "-") && cell.numberLike() {
				standIns++
			}
			continue
		}
		numbers++
		if mark := n.shows(); mark != undecided {
			c.style.shown[mark]++
		}
		c.style.unitsInCells = c.style.unitsInCells || n.unit != nil
		coded = coded || n.unit != nil || cell.kind == typed && isCode(cell.text)
	}
	if c.heading.bare && numbers+standIns == 0 && filled > 0 {
		c.heading = heading{name: c.written}
	}
	c.Name = c.heading.name
	c.keys = [2]string{Fold(c.Name), Fold(c.written)}
	switch plain := c.heading.unit != nil && c.heading.unit.String() == ""; {
	case c.heading.unit != nil && !plain, c.heading.doubt != nil && numbers > 0:
		c.Numeric = true
	case isLabel(c.Name):
		c.Numeric = numbers == filled && filled > 0 && !coded
	default:
		c.Numeric = 2*(numbers+standIns) >= filled
	}
}

// isCode reports whether a label would not survive as a number: 007, or 2.10.
func isCode(text string) bool {
	return len(text) > 1 && text[0] == '0' || strings.ContainsAny(strings.TrimSuffix(text, ".0"), ".,eE") || len(text) > 15
}

// settleDecimalMark lets the numbers with one reading decide those with two. Only measures
// testify for other columns, since a chapter number such as 2.1 has its point in any country.
func (t *Table) settleDecimalMark(separator byte) {
	anyUnit := slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Numeric && c.heading.hasUnit() })
	var shown [2]int
	for _, c := range t.Columns {
		if c.Numeric && (c.heading.hasUnit() || !anyUnit) {
			shown[point] += c.style.shown[point]
			shown[comma] += c.style.shown[comma]
		}
	}
	for _, c := range t.Columns {
		points, commas := shown[point]+c.style.shown[point], shown[comma]+c.style.shown[comma]
		switch {
		case t.options.Decimal == '.':
			c.style.mark = point
		case t.options.Decimal == ',', commas > 0 && points == 0:
			c.style.mark = comma
		case points > 0 && commas == 0, commas == 0 && separator == ',' && !c.holdsComma():
			c.style.mark = point
		default:
			c.style.mark = undecided
		}
	}
}

func (c *Column) holdsComma() bool {
	return slices.ContainsFunc(c.table.rows, func(r row) bool { return strings.Contains(r.at(c.index).text, ",") })
}

// Number returns a cell as a number, or an error that names the cell and the cure.
func (c *Column) Number(i int) (Quantity, error) {
	q, problem := c.number(c.table.rows[i].at(c.index))
	if problem != nil {
		return q, &infile.Problem{Place: c.Place(i), Message: problem.Message, Cure: problem.Cure}
	}
	return q, nil
}

func (c *Column) number(cell cell) (Quantity, *infile.Problem) {
	if c.heading.doubt != nil {
		return Quantity{}, c.heading.doubt
	}
	n, ok := cell.numeral()
	if !ok && (cell.filled() || !c.table.options.EmptyIsZero) {
		return Quantity{}, c.notNumber(cell)
	}
	x, problem := c.reading(n, cell.text)
	if problem != nil {
		return Quantity{}, problem
	}
	u := c.heading.unit
	switch {
	case n.unit != nil && (u == nil || u.String() == ""):
		u = n.unit
	case n.unit != nil && !sameUnit(n.unit, u):
		return Quantity{}, infile.At("", "the cell holds %s, but the column is in %s", infile.Quote(cell.text), u).Cured("give the number in %s", u)
	case u == nil && c.style.unitsInCells && x != 0:
		return Quantity{}, infile.At("", "%s has no unit, but other cells of the column have one", cell.text).Cured("give every cell its unit, or put it in the heading")
	case u == nil:
		u = unit.Must("")
	}
	if x = u.ToBase(x); math.IsNaN(x) || math.Abs(x) > 1e100 {
		return Quantity{}, infile.At("", "%s is too large a number", infile.Quote(cell.text)).Cured("correct the cell")
	}
	return Quantity{x, u}, nil
}

// reading chooses between the decimal point and the decimal comma.
func (c *Column) reading(n numeral, text string) (float64, *infile.Problem) {
	names, mark := [2]string{"point", "comma"}, n.shows()
	switch {
	case n.ambiguous() && c.style.mark == undecided:
		return 0, infile.At("", "%s may mean %v or %v", infile.Quote(text), n.value[point], n.value[comma]).
			Cured(`name the decimal mark: decimal = "." or decimal = ","`)
	case n.ambiguous():
		return n.value[c.style.mark], nil
	case mark == undecided:
		return n.value[point], nil
	case c.table.options.Decimal != 0 && mark != c.style.mark:
		return 0, infile.At("", "%s is not a number with a decimal %s", infile.Quote(text), names[c.style.mark]).Cured("correct the cell, or decimal =")
	case c.table.options.Decimal == 0 && c.style.shown[1-mark] >= c.style.shown[mark]:
		return 0, infile.At("", "%s is written for a decimal %s, but other cells of the column for a decimal %s", infile.Quote(text), names[mark], names[1-mark]).
			Cured("write them all in one way")
	}
	return n.value[mark], nil
}

func (c *Column) notNumber(cell cell) *infile.Problem {
	switch {
	case !cell.filled():
		return infile.At("", "the cell is empty, but a number is needed").Cured("fill it in, or delete the row; read_table takes empty = 0 where an empty cell means zero")
	case cell.kind == dated:
		return infile.At("", "the cell holds the date %s, but a number is needed", cell.text).Cured("format the cell as a number and type it again")
	case cell.kind == scaled:
		return infile.At("", "the cell holds %s, but its format shows it in thousands or millions", cell.text).Cured("give it a plain number format, and check the unit")
	case cell.text == uncalculated:
		return infile.At("", "the cell's formula was saved without its result").Cured("open the workbook in a spreadsheet program and save it again")
	}
	problem := infile.At("", "%s is not a number", infile.Quote(cell.text))
	if c.heading.hasUnit() {
		return problem.Cured("write a number alone, such as -1250.5")
	}
	return problem.Cured("write a number alone; read_table takes text = [%s] for a column of names", infile.Quote(c.Name))
}
