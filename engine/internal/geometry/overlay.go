package geometry

import (
	"fmt"
	"slices"

	"github.com/peterstace/simplefeatures/geom"
)

// Subtract returns the part of a outside b, which may be empty.
func Subtract(a, b Region) (Region, error) { return overlay(a, b, geom.Difference) }

// Intersect returns the part that a and b share, which may be empty.
func Intersect(a, b Region) (Region, error) { return overlay(a, b, geom.Intersection) }

// Union returns the area of both.
func Union(a, b Region) (Region, error) { return overlay(a, b, geom.Union) }

// overlay first welds the regions, so that edges which coincide but for
// round-off share their corners exactly and leave no slivers. The library can
// fail on a wedge barely wider than that, which a coarser weld then closes.
func overlay(a, b Region, operation func(a, b geom.Geometry) (geom.Geometry, error)) (Region, error) {
	slack := roundOff(a.Bounds().Union(b.Bounds()))
	if len(a)+len(b) == 0 || slack == 0 {
		return nil, nil
	}
	var failure error
	for _, coarser := range []float64{1, 10, 100, 1000} {
		w := NewWelder(coarser * slack)
		first, second := w.Links(a), w.Links(b)
		w.addCrossings(slices.Concat(first, second))
		result, err := operation(toFeature(w.parts(first)), toFeature(w.parts(second)))
		if failure = err; err == nil {
			return slices.Concat(fromFeature(result).tidy(slack).Parts()...), nil
		}
	}
	return nil, fmt.Errorf("the outlines cannot be combined where their edges almost coincide; make them meet exactly or move them apart (%w)", failure)
}

// addCrossings adds the points where the links cross, once bent through the points beside them.
func (w *Welder) addCrossings(links []Link) {
	var pieces []Segment
	for _, part := range w.Split(links) {
		pieces = append(pieces, Segment{w.Points[part.From], w.Points[part.To]})
	}
	for points := range Crossings(pieces) {
		for _, p := range points {
			w.Add(p)
		}
	}
}

func toFeature(parts []Region) geom.Geometry {
	polygons := make([]geom.Polygon, len(parts))
	for i, part := range parts {
		rings := make([]geom.LineString, len(part))
		for j, r := range part {
			coordinates := make([]float64, 0, 2*len(r)+2)
			for _, p := range r {
				coordinates = append(coordinates, p.X, p.Y)
			}
			rings[j] = geom.NewLineString(geom.NewSequence(append(coordinates, r[0].X, r[0].Y), geom.DimXY))
		}
		polygons[i] = geom.NewPolygon(rings)
	}
	return geom.NewMultiPolygon(polygons).AsGeometry()
}

// fromFeature keeps the areas, and drops the lines and points where regions only touch.
func fromFeature(feature geom.Geometry) Region {
	var g Region
	for _, part := range feature.Dump() {
		polygon, ok := part.AsPolygon()
		if !ok {
			continue
		}
		for _, points := range polygon.ForceCCW().Coordinates() {
			ring := make(Ring, points.Length()-1)
			for i := range ring {
				ring[i] = Point(points.GetXY(i))
			}
			g = append(g, ring)
		}
	}
	return g
}

// Clip returns, in order, the shares of the way along s between which it lies
// in g. A stretch on the border, or within slack of it, counts as in.
func (g Region) Clip(s Segment, slack float64) [][2]float64 {
	slack = max(slack, 1e-4*roundOff(g.Bounds()))
	cuts := []float64{0, 1}
	for _, e := range g.Edges() {
		if t, u, ok := s.Meet(e); ok && t > 0 && t < 1 && u >= 0 && u <= 1 {
			cuts = append(cuts, t)
		}
		if s.Distance(e.A) <= slack {
			cuts = append(cuts, s.Project(e.A))
		}
	}
	slices.Sort(cuts)
	cuts = slices.Compact(cuts)
	var spans [][2]float64
	for i, to := range cuts[1:] {
		from := cuts[i]
		// The middle alone would pass a stretch that leaves at a shallow angle.
		outside := func(t float64) bool { return !g.Covers(s.At(from+t*(to-from)), slack) }
		if slices.ContainsFunc([]float64{0.5, 0.01, 0.99}, outside) {
			continue
		}
		if last := len(spans) - 1; last >= 0 && spans[last][1] == from {
			spans[last][1] = to
		} else {
			spans = append(spans, [2]float64{from, to})
		}
	}
	// Touching the border at a point is not a stretch.
	return slices.DeleteFunc(spans, func(span [2]float64) bool { return span[1]-span[0] < 1e-12 })
}
