package view

import (
	"fmt"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r2"

	"fnd/engine"
)

// onPeak reports whether the value at a point may grow as the mesh shrinks. Elsewhere, as for the moment under
// a column with a size, a peak is real.
func (f Field) onPeak(at engine.Point) bool {
	switch {
	case !f.peaked:
		return false
	case f.panel != nil:
		return f.panel.OnPeak(at)
	case !f.Signed:
		return true
	}
	return slices.ContainsFunc(f.Cases, func(s *Solved) bool { return s.OnPeak(at, f.is(engine.Vx) || f.is(engine.Vy)) })
}

// OnPeak reports whether a plate's moments, or its shear, depend on the mesh at a point.
func (s *Solved) OnPeak(at engine.Point, ofShear bool) bool {
	return slices.ContainsFunc(s.singularPoints(ofShear), func(p engine.Point) bool { return distance(p, at) < s.ElementSize })
}

// singularPoints returns where a plate's moments depend on the mesh; its shear does so under any column.
func (s *Solved) singularPoints(ofShear bool) []engine.Point {
	var points []engine.Point
	for _, p := range s.Problem.Loads.Points {
		if ofShear || p.Size == (engine.Point{}) {
			points = append(points, p.At)
		}
	}
	for _, p := range s.Piles {
		points = append(points, p.At)
	}
	for _, support := range s.Supports {
		if !support.Outline {
			points = append(points, support.From, support.To)
		}
	}
	for _, raft := range s.Problem.Rafts {
		for _, b := range raft.Beams {
			points = append(points, b.From, b.To)
		}
		for _, z := range raft.Zones {
			points = append(points, slices.Concat(z.Over.Borders()...)...)
		}
	}
	const sharpTurn = 0.3 // the sine of an angle beyond that between the chords of an arc
	for _, ring := range s.Borders() {
		for i, p := range ring {
			in, out := r2.Sub(r2.Vec(p), r2.Vec(ring[(i+len(ring)-1)%len(ring)])), r2.Sub(r2.Vec(ring[(i+1)%len(ring)]), r2.Vec(p))
			if turn := r2.Cross(r2.Unit(in), r2.Unit(out)); turn < -sharpTurn || turn < 0 && r2.Dot(in, out) < 0 {
				points = append(points, p)
			}
		}
	}
	return points
}

// cutOff returns the values at which a section's peaks are levelled, and a note that says so.
func (v View) cutOff(s Section) (low, high float64, note string) {
	low, high = math.Inf(-1), math.Inf(1)
	width := v.averaging(s.Field)
	// A width that the script asks for holds for any peak.
	cutsLow, cutsHigh := s.Field.onPeak(s.Min.At), s.Field.onPeak(s.Max.At)
	if v.Width != nil && width > 0 {
		cutsLow, cutsHigh = true, true
	}
	if width == 0 {
		if cutsLow || cutsHigh {
			note = rawPeaks
		}
		return low, high, note
	}
	least, most := meanRange(s.Runs, width)
	least, most = min(least, 0), max(most, 0)
	// A smooth crest is hardly above its mean, and keeps its shape.
	smooth := 0.03 * (most - least)
	if cutsLow && s.Min.Value < least-smooth {
		low = least
	}
	if cutsHigh && s.Max.Value > most+smooth {
		high = most
	}
	if !math.IsInf(low, 0) || !math.IsInf(high, 0) {
		note = fmt.Sprintf("Sharp peaks are cut off at the extreme mean over %s of the section.", v.Amount(width, "m"))
	}
	return low, high, note
}

// meanRange returns the least and the greatest mean over a width, or over a whole run if that is shorter.
func meanRange(runs [][]engine.Station, width float64) (least, most float64) {
	least, most = math.Inf(1), math.Inf(-1)
	for _, run := range runs {
		sums := make([]float64, len(run))
		for i := 1; i < len(run); i++ {
			sums[i] = sums[i-1] + (run[i].Distance-run[i-1].Distance)*(run[i].Value+run[i-1].Value)/2
		}
		integral := func(to float64) float64 {
			i := sort.Search(len(run), func(i int) bool { return run[i].Distance > to }) - 1
			if i < 0 || i == len(run)-1 {
				return sums[max(i, 0)]
			}
			a, b, part := run[i], run[i+1], to-run[i].Distance
			return sums[i] + part*(a.Value+(b.Value-a.Value)*part/(b.Distance-a.Distance)/2)
		}
		start, end := run[0].Distance, run[len(run)-1].Distance
		window := min(width, end-start)
		for _, at := range run {
			from := min(max(at.Distance-window/2, start), end-window)
			mean := (integral(from+window) - integral(from)) / window
			least, most = min(least, mean), max(most, mean)
		}
	}
	return least, most
}
