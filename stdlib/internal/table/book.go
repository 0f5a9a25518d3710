// Package table reads CSV, TSV and xlsx files as named columns of texts and of numbers with
// units. What makes the layout doubtful is refused at once; a faulty cell is refused when
// it is asked for, so that gaps in a column that nobody uses do no harm.
package table

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"fnd/stdlib/internal/infile"
)

const (
	maxCells   = 5_000_000
	maxColumns = 1000
	maxRows    = 1_000_000
)

// Options settle what a file leaves in doubt.
type Options struct {
	Sheet string
	// Header is the row of the column names, from 1; 0 finds it.
	Header int
	// Decimal is '.' or ','; 0 finds it.
	Decimal byte
	// Text names columns to read as text, whatever they hold.
	Text []string
	// EmptyIsZero reads an empty cell in a column of numbers as 0.
	EmptyIsZero bool
}

// Book is a file of one or more sheets. A text file has one, with no name.
type Book struct {
	name     string
	data     []byte
	workbook *workbook
}

// Open tells the format from the content, since files are often misnamed.
func Open(name string, data []byte) (*Book, error) {
	if err := infile.CheckSize(name, data); err != nil {
		return nil, err
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return nil, infile.At(name, "this is an old .xls workbook, or one with a password").Cured("save it as .xlsx, with no password")
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		w, err := openWorkbook(name, data)
		if err != nil {
			return nil, err
		}
		return &Book{name: name, workbook: w}, nil
	}
	return &Book{name: name, data: data}, nil
}

// Name returns the file's name, as messages give it.
func (b *Book) Name() string { return b.name }

// Sheets returns the names of the sheets that are not hidden.
func (b *Book) Sheets() []string {
	if b.workbook == nil {
		return []string{""}
	}
	return b.workbook.visible
}

// Table reads the sheet that o names, or else the only one that holds a table.
func (b *Book) Table(o Options) (*Table, error) {
	g, err := b.choose(o.Sheet)
	if err != nil {
		return nil, err
	}
	return g.table(o)
}

func (b *Book) choose(sheet string) (*grid, error) {
	switch {
	case b.workbook == nil && sheet != "":
		return nil, infile.At(b.name, "a text file has no sheets").Cured("leave out sheet =")
	case b.workbook == nil:
		return readDelimited(b.name, b.data)
	case sheet == "":
		return b.onlySheet()
	}
	names := b.workbook.file.GetSheetList()
	i := slices.Index(names, sheet)
	if i < 0 {
		i = slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(infile.Tidy(name), infile.Tidy(sheet)) })
	}
	if i < 0 {
		return nil, infile.At(b.name, "there is no sheet %s", infile.Quote(sheet)).Cured("the sheets are %s", infile.List(names))
	}
	return b.workbook.grid(names[i])
}

// onlySheet passes over sheets without a number: covers and notes.
func (b *Book) onlySheet() (*grid, error) {
	var filled, numeric []*grid
	for _, name := range b.Sheets() {
		g, err := b.workbook.grid(name)
		if err != nil {
			return nil, err
		}
		if len(g.rows) > 0 && len(filled) < 2 {
			filled = append(filled, g)
		}
		if slices.ContainsFunc(g.rows, row.hasNumber) {
			numeric = append(numeric, g)
		}
		if len(numeric) > 1 {
			break
		}
	}
	switch {
	case len(numeric) == 1:
		return numeric[0], nil
	case len(filled) == 1:
		return filled[0], nil
	case len(filled) == 0:
		return nil, infile.At(b.name, "the workbook is empty, or its sheets are hidden").Cured("export it again, or name a hidden sheet with sheet =")
	}
	return nil, infile.At(b.name, "the workbook has several sheets").Cured("choose with sheet = one of %s", infile.List(b.Sheets()))
}

// grid is a sheet before its header is known. It has no empty rows.
type grid struct {
	place string
	rows  []row
	// separator is 0 in a workbook.
	separator byte
	warnings  []*infile.Problem
}

type row struct {
	// number counts from 1: the row of a sheet, or the line of a text file.
	number int
	cells  []cell
}

type cell struct {
	text string
	kind cellKind
}

type cellKind uint8

const (
	typed  cellKind = iota // text, which may spell a number in any country's way
	stored                 // a workbook's number: it has a decimal point, and perhaps a unit from its format
	dated                  // a workbook's number that is shown as a date or time
	scaled                 // a workbook's number that is shown in thousands or millions
)

func (r row) at(column int) cell {
	if column < len(r.cells) {
		return r.cells[column]
	}
	return cell{}
}

func (r row) count(is func(cell) bool) (n int) {
	for _, c := range r.cells {
		if is(c) {
			n++
		}
	}
	return n
}

func (r row) hasNumber() bool { return slices.ContainsFunc(r.cells, cell.numberLike) }

func (c cell) filled() bool { return c.text != "" }

func (g *grid) rowPlace(r row) string { return fmt.Sprintf("%s, row %d", g.place, r.number) }

func tooLarge(place string) error {
	return infile.At(place, "the table has more than %d cells, %d rows or %d columns", maxCells, maxRows, maxColumns).
		Cured("export only the cases and columns that are needed")
}
