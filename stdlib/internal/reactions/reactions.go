// Package reactions turns the joint reactions of ETABS and the point loads of SAFE into
// loads on a foundation.
package reactions

import (
	"math"
	"slices"

	"fnd/engine"
	"fnd/runtime/unit"
	"fnd/stdlib/internal/infile"
	"fnd/stdlib/internal/table"
)

// Request says which rows to take. What is left empty must not be in doubt.
type Request struct {
	Sheet, Case, Step string
	Stories           []string
	// Joints holds the coordinates, if they are in another file.
	Joints  *table.Book
	Decimal byte
}

// Case is one step of one load case.
type Case struct {
	Loads    []engine.PointLoad
	Warnings []*infile.Problem
}

// Read returns a load for each joint of a case, in the order of the rows.
func Read(book *table.Book, r Request) (*Case, error) {
	s, name, err := findCase(book, r)
	if err != nil {
		return nil, err
	}
	c := &Case{Warnings: slices.Clone(s.Warnings)}
	rows, err := c.selectRows(s, name, r)
	if err != nil {
		return nil, err
	}
	places, err := findPlaces(book, s, r)
	if err != nil {
		return nil, err
	}
	if places.Table != s.Table {
		c.Warnings = append(c.Warnings, places.Warnings...)
	}
	if err := c.convert(s, places, rows); err != nil {
		return nil, err
	}
	c.warnOfOtherLoads(book, s)
	return c, nil
}

// convention gives the factors from a file's columns to P, Mx and My.
//
// Both programs have Z up and right-handed moments. A downward force N at (ex, ey) has the
// moment (-N ey, +N ex) there, and Mx = N ey, My = N ex here: so a load's MX changes sign
// and its MY does not. A reaction is the opposite of a load.
type convention struct{ p, mx, my float64 }

var (
	reaction    = convention{p: +1, mx: +1, my: -1}
	gravityLoad = convention{p: +1, mx: -1, my: +1}
	globalLoad  = convention{p: -1, mx: -1, my: +1}
)

func (c *Case) convert(s *source, places *places, rows []int) error {
	var vertical, fx, fy float64
	for _, i := range rows {
		at, err := places.of(s, i)
		if err != nil {
			return err
		}
		var cells cellReader
		load := engine.PointLoad{
			At: at,
			P:  s.signs.p * cells.read(s.vertical, i, "kN"),
			Mx: s.signs.mx * cells.read(s.mx, i, "kNm"),
			My: s.signs.my * cells.read(s.my, i, "kNm"),
		}
		if s.xSize != nil && s.ySize != nil && s.xSize.Text(i)+s.ySize.Text(i) != "" {
			if size := (engine.Point{X: cells.read(s.xSize, i, "m"), Y: cells.read(s.ySize, i, "m")}); size.X > 0 && size.Y > 0 {
				load.Size = size
			}
		}
		vertical, fx, fy = vertical+math.Abs(load.P), fx+cells.read(s.fx, i, "kN"), fy+cells.read(s.fy, i, "kN")
		if cells.err != nil {
			return cells.err
		}
		c.Loads = append(c.Loads, load)
	}
	if shear := math.Hypot(fx, fy); shear > 0.01*vertical {
		c.warn(infile.At(s.Place(), "horizontal forces with a resultant of %.1f kN are left out: a raft takes vertical loads and moments", shear).
			Cured("check sliding separately"))
	}
	if s.mx == nil || s.my == nil {
		c.warn(infile.At(s.Place(), "the table lacks MX or MY, so that moment is taken as zero").Cured("export both columns if the bases are fixed"))
	}
	return nil
}

func (c *Case) warn(p *infile.Problem) { c.Warnings = append(c.Warnings, p) }

// warnOfOtherLoads names the tables of a SAFE model that hold loads on lines and areas.
func (c *Case) warnOfOtherLoads(book *table.Book, s *source) {
	others := slices.DeleteFunc(slices.Clone(book.Sheets()), func(sheet string) bool {
		return !named(sheet, "loadassignmentsline", "loadassignmentssurf", "arealoads", "frameloads")
	})
	if s.signs != reaction && len(others) > 0 {
		c.warn(infile.At(book.Name(), "only point loads are read, not those in %s", infile.List(others)).Cured("add them with line and uniform"))
	}
}

// cellReader reads several cells and keeps the first error.
type cellReader struct{ err error }

// read returns a cell whose unit must measure the same as like; 0 if there is no such column.
func (r *cellReader) read(c *table.Column, i int, like string) float64 {
	if c == nil || r.err != nil {
		return 0
	}
	q, err := c.Number(i)
	switch want := unit.Must(like).Dimension(); {
	case err != nil:
		r.err = err
	case q.Unit.Dimension().IsPlain():
		r.err = infile.At(c.Place(i), "the column has no unit").Cured("keep the export's row of units, or write the heading as \"%s [%s]\"", c.Name, like)
	case q.Unit.Dimension() != want:
		r.err = infile.At(c.Place(i), "the column is in %s, but %s is needed", q.Unit, want.Noun()).Cured("correct the unit")
	}
	return q.Value
}
