// Package dxf reads the outline of a raft, with its openings, from an ASCII DXF drawing.
package dxf

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"fnd/engine"
	"fnd/stdlib/internal/infile"
)

const (
	maxEntities    = 2_000_000
	maxNesting     = 32
	maxCorners     = 20_000
	maxOpenings    = 500
	maxChords      = 200_000
	maxChordChecks = 4_000_000
)

// Options choose what to read.
type Options struct {
	// Layers may be empty if only one has lines.
	Layers []string
	// Unit, one of Units, replaces the unit that the drawing states.
	Unit string
}

// drawingUnit is times/over metres, kept apart so that 350 mm is exactly 0.35.
type drawingUnit struct {
	name        string
	code        int
	times, over float64
}

func (u drawingUnit) metres(x float64) float64 { return x * u.times / u.over }

// units have their codes in $INSUNITS.
var units = []drawingUnit{
	{"mm", 4, 1, 1000}, {"cm", 5, 1, 100}, {"dm", 14, 1, 10}, {"m", 6, 1, 1}, {"km", 7, 1000, 1},
	{"in", 1, 254, 10000}, {"ft", 2, 3048, 10000}, {"yd", 10, 9144, 10000}, {"survey ft", 21, 1200, 3937},
}

// Units returns the names that Options.Unit may have.
func Units() []string {
	var names []string
	for _, u := range units {
		names = append(names, u.name)
	}
	return names
}

// drawing is a document whose unit and extent are known.
type drawing struct {
	*document
	unit drawingUnit
	// corner is the lower left of the extent.
	corner engine.Point
	// tolerance is the gap between two ends that counts as none.
	tolerance float64
}

// Read returns the shape in metres, at the drawing's own coordinates, and any warnings.
func Read(name string, data []byte, o Options) (engine.Shape, []*infile.Problem, error) {
	doc, err := parse(name, data)
	if err != nil {
		return engine.Shape{}, nil, err
	}
	layers, err := doc.chooseLayers(o.Layers)
	if err != nil {
		return engine.Shape{}, nil, err
	}
	paths, err := doc.paths(layers)
	if err != nil {
		return engine.Shape{}, nil, err
	}
	d := &drawing{document: doc}
	extent := d.measure(paths)
	if d.unit, err = doc.findUnit(o.Unit, extent); err != nil {
		return engine.Shape{}, nil, err
	}
	d.tolerance = max(1e-9, 1e-12*extent, min(1e-5*extent, 0.001/d.unit.metres(1)))
	loops, err := d.loops(paths)
	if err != nil {
		return engine.Shape{}, nil, err
	}
	shape, err := d.nest(loops)
	return shape, d.warnings(paths, extent, o), err
}

// measure sets the corner and returns the longer side of the box around all corners.
func (d *drawing) measure(paths []path) float64 {
	low, high := engine.Point{X: math.Inf(1), Y: math.Inf(1)}, engine.Point{X: math.Inf(-1), Y: math.Inf(-1)}
	for _, p := range paths {
		for _, q := range p.points {
			low, high = engine.Point{X: min(low.X, q.X), Y: min(low.Y, q.Y)}, engine.Point{X: max(high.X, q.X), Y: max(high.Y, q.Y)}
		}
	}
	d.corner = low
	return max(0, high.X-low.X, high.Y-low.Y)
}

func (d *document) findUnit(given string, extent float64) (drawingUnit, error) {
	code, _ := strconv.Atoi(d.variable("$INSUNITS"))
	if i := slices.IndexFunc(units, func(u drawingUnit) bool { return u.name == given || given == "" && u.code == code }); i >= 0 {
		return units[i], nil
	}
	problem := infile.At(d.name, "the drawing does not state its unit; the outline is about %.6g units across", extent)
	if given != "" {
		problem = infile.At(d.name, "%s is no unit of a drawing", infile.Quote(given))
	} else if code != 0 {
		problem = infile.At(d.name, "the drawing's unit ($INSUNITS %d) is none that plans are drawn in", code)
	}
	return drawingUnit{}, problem.Cured("give unit = one of %s", infile.List(Units()))
}

func (d *drawing) warnings(paths []path, extent float64, o Options) (warnings []*infile.Problem) {
	// A drawing keeps the unit of its template, whatever it is then drawn in.
	if across := d.unit.metres(extent); o.Unit == "" && (across < 0.3 || across > 250) {
		warnings = append(warnings, infile.At(d.name, "the drawing states its unit as %s, which makes the outline about %.4g m across", d.unit.name, across).
			Cured("confirm or correct that with unit ="))
	}
	if i := slices.IndexFunc(paths, func(p path) bool { return p.sloped }); i >= 0 {
		warnings = append(warnings, infile.At(d.place(paths[i].line), "the %s is not level; it is read as seen from above", paths[i].kind).
			Cured("FLATTEN it if that is right"))
	}
	return warnings
}

// show gives a point as the drawing has it, so that it can be found there.
func (d *drawing) show(p engine.Point) string { return fmt.Sprintf("(%.10g, %.10g)", p.X, p.Y) }
