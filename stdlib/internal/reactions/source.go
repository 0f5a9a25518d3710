package reactions

import (
	"errors"
	"slices"
	"strings"

	"fnd/stdlib/internal/infile"
	"fnd/stdlib/internal/table"
)

// source is a table of reactions or of point loads. A column that it lacks is nil.
type source struct {
	*table.Table
	sheet string
	signs convention

	joint, label, story                    *table.Column
	loadCase, caseType                     *table.Column
	stepType, stepNumber, stepLabel        *table.Column
	vertical, mx, my, fx, fy, xSize, ySize *table.Column
}

// The folded starts of the names of tables. A sheet's name is cut at 31 letters.
var forceTables = []string{"jointreactions", "jointdesignreactions", "designreactions", "loadassignmentspointloads", "jointloadsassignmentsforce", "jointloadsforce"}

func named(name string, starts ...string) bool {
	key := strings.TrimPrefix(table.Fold(name), "table")
	return slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(key, start) })
}

// foreign reports whether a table has the title of another export, such as the forces in frames.
func foreign(t *table.Table, names []string) bool {
	return strings.HasPrefix(strings.ToUpper(t.Title), "TABLE:") && !named(t.Title, names...)
}

// columnFinder looks up several columns and keeps the first error.
type columnFinder struct {
	table *table.Table
	err   error
}

// first returns the column of the first name that the table has, or nil.
func (f *columnFinder) first(names ...string) *table.Column {
	i := slices.IndexFunc(names, f.table.Has)
	if i < 0 || f.err != nil {
		return nil
	}
	var c *table.Column
	c, f.err = f.table.Column(names[i])
	return c
}

// scan calls use on the sheets with the given names. If there are none it tries all, and
// then passes over those that hold no table.
func scan(book *table.Book, names []string, decimal byte, use func(sheet string, t *table.Table) error) error {
	sheets := slices.DeleteFunc(slices.Clone(book.Sheets()), func(sheet string) bool { return !named(sheet, names...) })
	guessing := len(sheets) == 0
	if guessing {
		sheets = book.Sheets()
	}
	for _, sheet := range sheets {
		t, err := book.Table(table.Options{Sheet: sheet, Decimal: decimal})
		if err == nil {
			err = use(sheet, t)
		} else if guessing && len(sheets) > 1 {
			continue
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// unsuited is the error for a table that is about something else.
type unsuited struct{ *infile.Problem }

func (u unsuited) Unwrap() error { return u.Problem }

func newSource(sheet string, t *table.Table) (*source, error) {
	f := columnFinder{table: t}
	s := &source{
		Table: t, sheet: sheet,
		joint: f.first("Unique Name", "Point", "Joint"), label: f.first("Label", "Joint Label"), story: f.first("Story", "Storey"),
		loadCase: f.first("Output Case", "Load Case/Combo", "Load Pattern", "LoadPat"), caseType: f.first("Case Type"),
		stepType: f.first("Step Type"), stepNumber: f.first("Step Number", "StepNum"), stepLabel: f.first("Step Label"),
		vertical: f.first("Fgrav", "FZ"), mx: f.first("MX"), my: f.first("MY"), fx: f.first("FX"), fy: f.first("FY"),
		xSize: f.first("XDim", "X Dimension"), ySize: f.first("YDim", "Y Dimension"),
	}
	const cure = `export "Joint Reactions" from ETABS or the point loads from SAFE; for any other table use read_table and point`
	switch {
	case f.err != nil:
		return nil, f.err
	case foreign(t, forceTables):
		return nil, unsuited{infile.At(t.Place(), "%s holds neither joint reactions nor point loads", infile.Quote(t.Title)).Cured(cure)}
	case s.loadCase == nil || s.vertical == nil || s.joint == nil && s.label == nil:
		return nil, unsuited{infile.At(t.Place(), "columns for the joint, for Output Case or LoadPat, and for FZ or Fgrav are needed, but the table has %s",
			infile.List(t.Names())).Cured(cure)}
	case t.Has("Fgrav"):
		s.signs = gravityLoad
	case t.Has("Output Case"), t.Has("Load Case/Combo"):
		s.signs = reaction
	default:
		s.signs = globalLoad
	}
	if (named(t.Title, forceTables[:3]...) || named(sheet, forceTables[:3]...)) && s.signs == globalLoad {
		return nil, infile.At(t.Place(), "the table is called reactions but has the columns of loads, so its signs are in doubt").
			Cured("call the column of cases Output Case if these are reactions")
	}
	return s, nil
}

func findSources(book *table.Book, r Request) ([]*source, error) {
	if r.Sheet != "" {
		t, err := book.Table(table.Options{Sheet: r.Sheet, Decimal: r.Decimal})
		if err != nil {
			return nil, err
		}
		s, err := newSource(r.Sheet, t)
		return []*source{s}, err
	}
	var sources []*source
	var refusals []error
	err := scan(book, forceTables, r.Decimal, func(sheet string, t *table.Table) error {
		s, err := newSource(sheet, t)
		if _, ok := errors.AsType[unsuited](err); ok {
			refusals = append(refusals, err)
			return nil
		}
		sources = append(sources, s)
		return err
	})
	switch {
	case err != nil || len(sources) > 0:
		return sources, err
	case len(refusals) == 1:
		return nil, refusals[0]
	}
	return nil, infile.At(book.Name(), "none of the sheets (%s) holds ETABS joint reactions or SAFE point loads", infile.List(book.Sheets())).
		Cured("name the sheet with sheet = to learn what it lacks")
}

// findCase returns the one table that has the case, and the case as the table spells it.
func findCase(book *table.Book, r Request) (*source, string, error) {
	sources, err := findSources(book, r)
	if err != nil {
		return nil, "", err
	}
	var all distinct
	var holders []*source
	var sheets []string
	for _, s := range sources {
		holds := r.Case == ""
		for i := range s.Len() {
			name := s.loadCase.Text(i)
			if name == "" {
				return nil, "", infile.At(s.loadCase.Place(i), "the cell is empty, so the row belongs to no case").Cured("fill it in, or delete the row")
			}
			all.add(name)
			holds = holds || same(name, r.Case)
		}
		if holds {
			holders, sheets = append(holders, s), append(sheets, s.sheet)
		}
	}
	// The design reactions repeat the joint reactions.
	if slices.ContainsFunc(sheets, func(sheet string) bool { return named(sheet, "jointreactions") }) {
		holders = slices.DeleteFunc(holders, func(s *source) bool { return named(s.sheet, "jointdesignreactions", "designreactions") })
	}
	switch {
	case r.Case == "" && len(all.names) != 1:
		return nil, "", infile.At(book.Name(), "the file has %d load cases", len(all.names)).Cured("choose with case = one of %s", infile.List(all.names))
	case len(holders) == 0:
		return nil, "", infile.At(book.Name(), "there is no case %s", infile.Quote(r.Case)).Cured("the cases are %s", infile.List(all.names))
	case len(holders) > 1:
		return nil, "", infile.At(book.Name(), "the case is on several sheets").Cured("choose with sheet = one of %s", infile.List(sheets))
	case r.Case == "":
		return holders[0], all.names[0], nil
	}
	return holders[0], r.Case, nil
}

// same compares names as ETABS and SAFE do, in any letter case.
func same(a, b string) bool { return key(a) == key(b) }

// key also lets the joint 12 be written 12.0.
func key(name string) string {
	name = strings.ToLower(infile.Tidy(name))
	if whole, ok := strings.CutSuffix(name, ".0"); ok && strings.Trim(whole, "0123456789") == "" {
		return whole
	}
	return name
}

// distinct collects names in the order of their first coming.
type distinct struct {
	names []string
	seen  map[string]bool
}

func (d *distinct) add(name string) {
	if d.seen == nil {
		d.seen = map[string]bool{}
	}
	if !d.has(name) {
		d.seen[key(name)], d.names = true, append(d.names, name)
	}
}

func (d *distinct) has(name string) bool { return d.seen[key(name)] }

// text returns a cell, or "" if there is no such column.
func text(c *table.Column, i int) string {
	if c == nil {
		return ""
	}
	return c.Text(i)
}
