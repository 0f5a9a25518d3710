package table

import (
	"slices"
	"strings"

	"fnd/stdlib/internal/infile"
)

const headerCure = "give the row of the column names with header ="

// layout parts a grid's rows.
type layout struct {
	titles       []row
	names, units row
	body         []row
}

func (g *grid) layout(header int) (layout, error) {
	if len(g.rows) == 0 {
		return layout{}, infile.At(g.place, "there is no table here, only empty rows").Cured("save or export it again")
	}
	at := slices.IndexFunc(g.rows, func(r row) bool { return r.number == header })
	if header != 0 && at < 0 {
		return layout{}, infile.At(g.rowPlace(row{number: header}), "the row is empty").Cured(headerCure)
	}
	if header == 0 {
		var err error
		if at, err = g.findHeader(); err != nil {
			return layout{}, err
		}
	}
	l := layout{titles: g.rows[:at], names: g.rows[at], body: g.rows[at+1:]}
	if g.isUnitsRow(at + 1) {
		l.units, l.body = l.body[0], l.body[1:]
	}
	if len(l.body) == 0 {
		return l, infile.At(g.rowPlace(l.names), "there are no rows below the header").Cured("save or export the table again, with its data")
	}
	if first := l.body[0]; header == 0 && 2*l.names.count(cell.filled) < first.count(cell.filled) {
		return l, infile.At(g.rowPlace(first), "most cells of this row have no column name above them").Cured("name the columns, or " + headerCure)
	}
	return l, g.checkOneTable(l)
}

// findHeader looks at each run of rows without numbers, and takes the widest row of all
// that have numbers below them. Narrower ones are titles and details of the export.
func (g *grid) findHeader() (int, error) {
	best, inRun := -1, -1
	for i, r := range g.rows[:min(len(g.rows), searchRows)] {
		switch {
		case g.isUnitsRow(i):
		case !r.hasNumber():
			if inRun < 0 || betterHeader(r, g.rows[inRun]) {
				inRun = i
			}
		case inRun >= 0:
			if best < 0 || distinct(g.rows[inRun]) > distinct(g.rows[best]) || !g.startsTable(best) && betterHeader(g.rows[inRun], g.rows[best]) {
				if best >= 0 && g.startsTable(best) {
					return 0, infile.At(g.rowPlace(g.rows[inRun]), "a header seems to stand here, and another in row %d", g.rows[best].number).
						Cured("keep one table to a sheet, or " + headerCure)
				}
				best = inRun
			}
			inRun = -1
		}
	}
	if best >= 0 {
		return best, nil
	}
	if g.rows[0].hasNumber() {
		return 0, infile.At(g.rowPlace(g.rows[0]), "no row of column names stands above the numbers").Cured("add one, such as x [m], y [m], P [kN], or " + headerCure)
	}
	// A table of texts alone.
	best = 0
	for i, r := range g.rows[:min(len(g.rows), searchRows)] {
		if r.count(cell.filled) > g.rows[best].count(cell.filled) {
			best = i
		}
	}
	return best, nil
}

// betterHeader compares a row with one above it.
func betterHeader(lower, upper row) bool {
	hasUnit := func(c cell) bool { return parseHeading(c.text).unit != nil }
	if distinct(lower) != distinct(upper) {
		return distinct(lower) > distinct(upper) || lower.count(hasUnit) > max(1, upper.count(hasUnit))
	}
	if lower.count(hasUnit) != upper.count(hasUnit) {
		return lower.count(hasUnit) > upper.count(hasUnit)
	}
	// The lower may be a first row of data whose numbers are spoilt: "about 5".
	hasDigit := func(c cell) bool { return strings.ContainsAny(c.text, "0123456789") }
	return lower.number > upper.number+1 || lower.count(hasDigit) <= upper.count(hasDigit)
}

func distinct(r row) int {
	seen := map[string]bool{"": true}
	for _, c := range r.cells {
		seen[c.text] = true
	}
	return len(seen) - 1
}

// startsTable tells a header from a line such as "Project, Tower A" above "Job, 1234".
func (g *grid) startsTable(header int) bool {
	names := g.rows[header]
	below := g.rows[header+1:]
	first := slices.IndexFunc(below, row.hasNumber)
	hasUnits := g.isUnitsRow(header+1) || slices.ContainsFunc(names.cells, func(c cell) bool { return parseHeading(c.text).unit != nil })
	numbers := below[first].count(cell.isNumber)
	return numbers > 0 && names.count(cell.filled) >= below[first].count(cell.filled) && (hasUnits || numbers > 1 || numbers == names.count(cell.filled))
}

func (g *grid) isUnitsRow(i int) bool {
	if i == 0 || i >= len(g.rows) {
		return false
	}
	r, above := g.rows[i], g.rows[i-1]
	isUnit := func(c cell) bool {
		return c.filled() && c.text != "1" && (isUnitWord(c.text) || c.text[0] == '[' && c.text[len(c.text)-1] == ']')
	}
	units, filled := r.count(isUnit), r.count(cell.filled)
	if units == 0 || 2*units < filled || above.count(cell.filled) < units || r.count(cell.isNumber) > 0 {
		return false
	}
	// A name and dashes are a row of missing values.
	spelled := slices.ContainsFunc(r.cells, func(c cell) bool { return isUnit(c) && !isDashes(c.text) })
	return units == filled && (spelled || filled > 1) || spelled && (i+1 == len(g.rows) || g.rows[i+1].hasNumber())
}

// checkOneTable refuses a header that comes again, since the rows below it are likely another case.
func (g *grid) checkOneTable(l layout) error {
	for _, r := range l.body {
		same := 0
		for i, c := range r.cells {
			if c.filled() && strings.EqualFold(c.text, l.names.at(i).text) {
				same++
			}
		}
		if 2*same > l.names.count(cell.filled) && !r.hasNumber() {
			return infile.At(g.rowPlace(r), "the header of row %d comes again, as if a second table began", l.names.number).
				Cured("keep one table to a sheet or file")
		}
	}
	return nil
}

// unitInTitles returns a unit that the rows above the header mention, or "".
func (l layout) unitInTitles() string {
	for _, r := range l.titles {
		for _, c := range r.cells {
			for word := range strings.FieldsFuncSeq(c.text[:min(len(c.text), longestHeading)], func(r rune) bool { return strings.ContainsRune(" ,;:()[]=", r) }) {
				if word = strings.TrimRight(word, "."); len(word) > 1 && !slices.Contains([]string{"in", "bar"}, strings.ToLower(word)) && anyCaseUnit(word) != nil {
					return word
				}
			}
		}
	}
	return ""
}
