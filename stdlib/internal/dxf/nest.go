package dxf

import (
	"cmp"
	"math"
	"slices"

	"fnd/engine"
	"fnd/stdlib/internal/infile"
)

// region is the area inside one loop, in metres.
type region struct {
	engine.Shape
	engine.ShapeProperties
	loop path
}

func (d *drawing) region(loop path) (region, error) {
	corners := make([]engine.Point, len(loop.points))
	for i, p := range loop.points {
		corners[i] = engine.Point{X: d.unit.metres(p.X), Y: d.unit.metres(p.Y)}
	}
	shape, err := engine.ArcPolygon(corners, loop.bulges)
	if err != nil {
		return region{}, infile.At(d.place(loop.line), "the %s through %s crosses or touches itself, or encloses no area", loop.kind, d.show(loop.points[0])).
			Cured("redraw it as one simple loop, or move it to another layer")
	}
	return region{shape, shape.Properties(), loop}, nil
}

// nest takes the largest loop as the outline and the others as its openings, whichever way they run.
func (d *drawing) nest(loops []path) (engine.Shape, error) {
	if err := d.checkCount(loops); err != nil {
		return engine.Shape{}, err
	}
	var regions []region
	for _, loop := range loops {
		r, err := d.region(loop)
		if err != nil {
			return engine.Shape{}, err
		}
		if !slices.ContainsFunc(regions, r.repeats) {
			regions = append(regions, r)
		}
	}
	slices.SortStableFunc(regions, func(a, b region) int { return cmp.Compare(b.Area, a.Area) })
	outer, shape := regions[0], regions[0].Shape
	for _, hole := range regions[1:] {
		var err error
		if shape, err = shape.Without(hole.Shape); err == nil {
			continue
		}
		place, through := d.place(hole.loop.line), d.show(hole.loop.points[0])
		if outer.Encloses(hole.Shape) {
			return shape, infile.At(place, "the %s through %s overlaps an opening, or lies inside one", hole.loop.kind, through).
				Cured("merge the openings, or move it to another layer (with the sheet's border, if that is on this one)")
		}
		return shape, infile.At(place, "the %s through %s is not wholly inside the largest loop, which starts in line %d", hole.loop.kind, through, outer.loop.line).
			Cured("give each raft a layer of its own, with only its outline and openings")
	}
	return shape, nil
}

// repeats reports whether r is another drawn twice.
func (r region) repeats(other region) bool {
	return math.Abs(r.Area-other.Area) <= 1e-6*r.Area && distance(r.Centroid, other.Centroid) <= 1e-6*math.Sqrt(r.Area) && other.Encloses(r.Shape)
}

// checkCount bounds the work. Each opening is checked against all that came before,
// with its arcs as chords of one degree.
func (d *drawing) checkCount(loops []path) error {
	chords := 0.0
	for _, loop := range loops {
		for _, bulge := range loop.bulges {
			chords += 1 + 4*math.Abs(math.Atan(bulge))*180/math.Pi
		}
	}
	if len(loops) == 0 {
		return infile.At(d.name, "the chosen layers have no closed outline").Cured("draw it as a closed polyline")
	}
	if len(loops) > maxOpenings+1 || chords > maxChords || chords*float64(len(loops)) > maxChordChecks {
		return infile.At(d.name, "the chosen layers have too many loops (%d), or too many corners and arcs in them", len(loops)).
			Cured("leave only the outline and its larger openings there")
	}
	return nil
}
