package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"fnd/runtime/unit"
	"fnd/stdlib/internal/infile"
)

// Table is a sheet with its header understood. Rows count from 0.
type Table struct {
	// Title is the first text above the header.
	Title    string
	Columns  []*Column
	Warnings []*infile.Problem

	place   string
	header  int
	rows    []row
	options Options
}

// Column is a named column of a Table.
type Column struct {
	// Name is the heading without its unit.
	Name string
	// Numeric tells a column of numbers from one of texts.
	Numeric bool

	table   *Table
	index   int
	written string
	// keys are the folded forms of Name and written.
	keys    [2]string
	heading heading
	style   numberStyle
}

func (g *grid) table(o Options) (*Table, error) {
	l, err := g.layout(o.Header)
	if err != nil {
		return nil, err
	}
	t := &Table{place: g.place, header: l.names.number, options: o, Warnings: g.warnings}
	if len(l.titles) > 0 {
		t.Title = l.titles[0].cells[slices.IndexFunc(l.titles[0].cells, cell.filled)].text
	}
	for i, c := range l.names.cells {
		if c.filled() {
			t.Columns = append(t.Columns, &Column{table: t, index: i, written: c.text, heading: headingOf(c.text, l.units.at(i).text)})
		}
	}
	if len(l.body)*len(t.Columns) > 2*maxCells {
		return nil, tooLarge(g.place)
	}
	// A row with nothing but a remark beside the table is empty.
	t.rows = slices.DeleteFunc(slices.Clone(l.body), func(r row) bool {
		return (g.separator == 0 || len(r.cells) <= len(l.names.cells)) &&
			!slices.ContainsFunc(t.Columns, func(c *Column) bool { return r.at(c.index).filled() })
	})
	for _, c := range t.Columns {
		c.classify()
	}
	for _, name := range o.Text {
		c, err := t.Column(name)
		if err != nil {
			return nil, err
		}
		c.Numeric = false
	}
	t.settleDecimalMark(g.separator)
	t.dropTotals()
	if word := l.unitInTitles(); word != "" {
		t.warnOfPlainColumn(word)
	}
	return t, t.checkWidths(g.separator, len(l.names.cells))
}

// headingOf joins a column's name with its cell in the units row.
func headingOf(name, below string) heading {
	h := parseHeading(name)
	if below == "" {
		return h
	}
	second := unitHeading(below)
	switch {
	case strings.EqualFold(below, "text") || h.hasUnit() && isPlainWord(unbracket(below)):
		return h
	case h.unit != nil && second.unit != nil && sameUnit(h.unit, second.unit):
		return h
	case h.unit != nil && !h.bare:
		return heading{name: h.name, doubt: infile.At("", "the header gives the unit %s, but the row below it %s", h.unit, infile.Quote(below)).Cured("keep one of them")}
	case h.unit != nil && len(h.unit.String()) > 1:
		return heading{name: h.name, doubt: infile.At("", "the header ends in the unit %s, but the row below it gives %s", h.unit, infile.Quote(below)).Cured("keep one of them")}
	}
	second.name = name
	return second
}

func (t *Table) warnOfPlainColumn(word string) {
	for _, c := range t.Columns {
		if c.Numeric && !c.heading.hasUnit() && !c.style.unitsInCells && !isLabel(c.Name) {
			t.Warnings = append(t.Warnings, infile.At(c.place(), "the column is read as plain numbers, although the text above the header mentions %s", word).
				Cured("put each column's unit in its heading, as in \"%s [%s]\"", c.Name, word))
			return
		}
	}
}

// checkWidths refuses the rows of a text file whose cells may have slipped sideways.
func (t *Table) checkWidths(separator byte, width int) error {
	if separator == 0 {
		return nil
	}
	least := 0
	for _, c := range t.Columns {
		if c.Numeric {
			least = c.index + 1
		}
	}
	uneven := slices.ContainsFunc(t.rows, func(r row) bool { return len(r.cells) != len(t.rows[0].cells) })
	for i, r := range t.rows {
		cure := "give the row a cell for every column, even if empty, or delete it if it is a remark"
		named := t.Columns[len(t.Columns)-1].index + 1
		if separator == ',' && len(r.cells) <= width && r.at(named).isNumber() {
			return infile.At(fmt.Sprintf("%s, column %s", t.RowPlace(i), letters(named)), "a number stands after the last named column, as if a comma had cut another in two").
				Cured("name the column, or put quotation marks around a number that holds a comma")
		}
		if len(r.cells) > width && (slices.ContainsFunc(r.cells[named:], cell.filled) || uneven && separator == ',') {
			cure = "name every column, and put quotation marks around a number or text that holds the separator"
		} else if len(r.cells) >= least {
			continue
		}
		return infile.At(fmt.Sprintf("%s, column %s", t.RowPlace(i), letters(min(len(r.cells), width))), "the header has %d cells, but this row has %d", width, len(r.cells)).Cured("%s", cure)
	}
	return nil
}

// Len returns the number of rows.
func (t *Table) Len() int { return len(t.rows) }

// Place names the file and the sheet.
func (t *Table) Place() string { return t.place }

// RowPlace names the file, the sheet and the row as a spreadsheet program numbers it.
func (t *Table) RowPlace(i int) string { return fmt.Sprintf("%s, row %d", t.place, t.rows[i].number) }

// Names returns the names of the columns.
func (t *Table) Names() []string {
	var names []string
	for _, c := range t.Columns {
		names = append(names, c.Name)
	}
	return names
}

// Column finds a column by its name or its whole heading. Letter case, spaces and
// punctuation count only where they tell two columns apart.
func (t *Table) Column(name string) (*Column, error) {
	found := t.matching(name)
	if len(found) == 0 {
		return nil, infile.At(fmt.Sprintf("%s, row %d", t.place, t.header), "the header has no column %s", infile.Quote(name)).
			Cured("the columns are %s", infile.List(t.Names()))
	}
	if a := found[0]; len(found) > 1 {
		return nil, infile.At(t.place, "%s may mean column %s (%s) or column %s (%s)", infile.Quote(name),
			letters(a.index), a.written, letters(found[1].index), found[1].written).Cured("give the columns different names")
	}
	return found[0], nil
}

// Has reports whether any column goes by a name.
func (t *Table) Has(name string) bool { return len(t.matching(name)) > 0 }

func (t *Table) matching(name string) (found []*Column) {
	for _, c := range t.Columns {
		if c.Name == name || c.written == name {
			found = append(found, c)
		}
	}
	if len(found) > 0 {
		return found
	}
	key := Fold(name)
	for _, c := range t.Columns {
		if key != "" && (c.keys[0] == key || c.keys[1] == key) {
			found = append(found, c)
		}
	}
	return found
}

func letters(index int) string {
	name, _ := excelize.ColumnNumberToName(index + 1)
	return name
}

func (c *Column) label() string {
	return fmt.Sprintf("column %s (%s)", letters(c.index), strings.Trim(infile.Quote(c.written), `"`))
}

func (c *Column) place() string { return c.table.place + ", " + c.label() }

// Place names the file, the sheet, the row and the column of a cell.
func (c *Column) Place(i int) string { return c.table.RowPlace(i) + ", " + c.label() }

// Text returns a cell as it is written, without stray spaces.
func (c *Column) Text(i int) string { return c.table.rows[i].at(c.index).text }

// Quantity is a number in kN, m, radians and kelvin, and the unit that it was written in.
type Quantity struct {
	Value float64
	Unit  *unit.Unit
}
