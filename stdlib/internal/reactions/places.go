package reactions

import (
	"math"
	"slices"
	"strings"

	"fnd/engine"
	"fnd/stdlib/internal/infile"
	"fnd/stdlib/internal/table"
)

var placeTables = []string{"objectsandelementsjoints", "pointobjectconnectivity", "jointcoordinates", "objgeompointcoordinates", "objectgeometrypointcoord"}

// places is a table of coordinates. It may be the table of forces itself.
type places struct {
	*table.Table
	x, y *table.Column
	// The rows of each joint: by its unique name, by that of its element in the
	// analysis model, and by label and storey.
	byName, byElement, byLabel map[string][]int
}

func newPlaces(t *table.Table) (*places, error) {
	f := columnFinder{table: t}
	p := &places{Table: t, x: f.first("Global X", "X"), y: f.first("Global Y", "Y")}
	if p.x == nil || p.y == nil {
		return nil, f.err
	}
	name, element := f.first("Unique Name", "Object Name", "Point", "Joint"), f.first("Element Name")
	label, story, kind := f.first("Label", "Joint Label", "Object Label", "PointBay"), f.first("Story", "Storey"), f.first("Object Type")
	p.byName, p.byElement, p.byLabel = map[string][]int{}, map[string][]int{}, map[string][]int{}
	for i := range t.Len() {
		index(p.byElement, text(element, i), i)
		// A joint made by meshing carries the name of its shell or frame, which a joint may have too.
		if kind := text(kind, i); kind == "" || same(kind, "Joint") || same(kind, "Point") {
			index(p.byName, text(name, i), i)
			index(p.byLabel, labelKey(label, story, i), i)
		}
	}
	if len(p.byName)+len(p.byElement)+len(p.byLabel) == 0 {
		return nil, f.err
	}
	return p, f.err
}

func index(rows map[string][]int, name string, i int) {
	if name != "" {
		rows[key(name)] = append(rows[key(name)], i)
	}
}

func labelKey(label, story *table.Column, i int) string {
	if text(label, i) == "" {
		return ""
	}
	return strings.TrimSpace(key(text(label, i)) + " " + key(text(story, i)))
}

func findPlaces(book *table.Book, s *source, r Request) (*places, error) {
	if r.Joints != nil {
		book = r.Joints
	} else if p, err := newPlaces(s.Table); p != nil || err != nil {
		return p, err
	}
	var found []*places
	var sheets []string
	err := scan(book, placeTables, r.Decimal, func(sheet string, t *table.Table) error {
		if foreign(t, placeTables) {
			return nil
		}
		p, err := newPlaces(t)
		if p != nil {
			found, sheets = append(found, p), append(sheets, sheet)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	if len(found) == 0 {
		return nil, infile.At(book.Name(), "no table gives the names and coordinates of the joints").
			Cured(`export "Objects and Elements - Joints" (ETABS) or "Point Coordinates" (SAFE) into the same workbook, or give its file with joints =`)
	}
	// Tables that the program wrote agree with each other, and the first kind has the most joints.
	for _, kind := range placeTables {
		ofKind := func(sheet string) bool { return named(sheet, kind) }
		if i := slices.IndexFunc(sheets, ofKind); i >= 0 && !slices.ContainsFunc(sheets[i+1:], ofKind) {
			return found[i], nil
		}
	}
	if len(found) > 1 {
		return nil, infile.At(book.Name(), "several sheets give coordinates: %s", infile.List(sheets)).Cured(`keep one, or name the right one "Joint Coordinates"`)
	}
	return found[0], nil
}

// of returns the position of the joint in a row of s.
func (p *places) of(s *source, i int) (engine.Point, error) {
	rows, column := []int{i}, s.joint
	if name := key(text(s.joint, i)); p.Table != s.Table {
		if rows = p.byName[name]; rows == nil {
			rows = p.byElement[name]
		}
		if s.label != nil && (name == "" || len(p.byName)+len(p.byElement) == 0) {
			rows, column = p.byLabel[labelKey(s.label, s.story, i)], s.label
		}
	}
	if len(rows) == 0 {
		return engine.Point{}, infile.At(column.Place(i), "the joint %s has no coordinates in %s", infile.Quote(s.jointName(i)), p.Place()).
			Cured("export both tables whole, from the same model")
	}
	var at engine.Point
	for n, row := range rows {
		var cells cellReader
		next := engine.Point{X: cells.read(p.x, row, "m"), Y: cells.read(p.y, row, "m")}
		if cells.err != nil {
			return at, cells.err
		}
		if n > 0 && math.Hypot(next.X-at.X, next.Y-at.Y) > 1e-6 {
			return at, infile.At(p.RowPlace(row), "the joint %s is given a second position", infile.Quote(s.jointName(i))).
				Cured("export the table with the joints' unique names, each once")
		}
		at = next
	}
	return at, nil
}
