package engine

import (
	"cmp"
	"math"
	"slices"

	"fnd/engine/internal/element"
	"fnd/engine/internal/geometry"
	"fnd/engine/internal/ground"
	"fnd/engine/internal/statics"
)

// placedLoads are those on one raft.
type placedLoads struct {
	everywhere float64
	patches    []patchLoad
	points     []pointLoad
	lines      []lineLoad
	// beamWeights holds a load per length for each beam, or nothing.
	beamWeights []float64
	resultant   statics.Resultant
	// gross is the sum of the loads' sizes, against which their sum is small or not.
	gross float64
}

type patchLoad struct {
	region   geometry.Region
	pressure geometry.Linear
	// footprint is a column's, before it was clipped; else nil.
	footprint geometry.Ring
}

type pointLoad struct {
	at, couple geometry.Point
	force      float64
}

type lineLoad struct {
	along      geometry.Segment
	start, end float64
}

func (l *placedLoads) count(r statics.Resultant) {
	l.resultant, l.gross = l.resultant.Plus(r), l.gross+math.Abs(r.Force)
}

func (l *placedLoads) addPatch(p patchLoad) {
	var r statics.Resultant
	r.AddPressure(p.region, p.pressure)
	l.patches = append(l.patches, p)
	l.count(r)
	l.gross += p.pressure.Slope.Length() * math.Pow(p.region.Area(), 1.5)
}

func (l lineLoad) resultant() (r statics.Resultant) {
	r.Add(l.start*l.along.Length()/2, l.along.At(1./3))
	r.Add(l.end*l.along.Length()/2, l.along.At(2./3))
	return r
}

func (p pointLoad) resultant() statics.Resultant {
	return statics.Resultant{Force: p.force, Moment: p.at.Scale(p.force).Add(p.couple)}
}

func (f *footing) addEverywhere(pressure float64) {
	var r statics.Resultant
	r.Add(pressure*f.area, f.region.Centroid())
	f.loads.everywhere += pressure
	f.loads.count(r)
}

// placeLoads gives each load to the raft that it stands on.
func (a *analysis) placeLoads() error {
	for _, f := range a.footings {
		a.placeSelfWeight(f)
		if err := a.placeBuoyancy(f); err != nil {
			return err
		}
	}
	l := &a.Loads
	return cmp.Or(
		each(l.Points, a.placePoint), each(l.Lines, a.placeLine), each(l.Uniform, a.placeUniform),
		each(l.Varying, a.placeVarying), each(l.Surcharges, a.placeSurcharge),
	)
}

func each[T any](items []T, do func(T) error) error {
	for _, item := range items {
		if err := do(item); err != nil {
			return err
		}
	}
	return nil
}

const moveLoad = "move it onto the raft"

// footingAt returns the raft under a point, or nil.
func (a *analysis) footingAt(p geometry.Point) *footing {
	for _, slack := range [...]float64{0, 1} {
		for _, f := range a.footings {
			if f.region.Covers(p, slack*f.slack) {
				return f
			}
		}
	}
	return nil
}

func (a *analysis) placePoint(p PointLoad) error {
	load := pointLoad{at: a.local(p.At), force: p.P, couple: geometry.Point{X: p.My, Y: p.Mx}}
	f := a.footingAt(load.at)
	if f == nil {
		return notice(p.Ref, "the load "+a.whereOff(load.at), moveLoad, a.at(load.at)...)
	}
	half := geometry.Point(p.Size).Scale(0.5)
	footprint := geometry.Box{Min: load.at.Sub(half), Max: load.at.Add(half)}.Ring()
	if on := f.within(footprint); on.Area() > 1e-3*footprint.Area() {
		if on.Area() < 0.999*footprint.Area() {
			a.warn(notice(p.Ref, "the footprint at [{}, {}] overhangs the raft; its whole load acts on the part that does not", "", a.at(load.at)...))
		}
		f.loads.addPatch(patchLoad{on, statics.Navier(on, load.resultant()), footprint})
		return nil
	}
	f.loads.points = append(f.loads.points, load)
	f.loads.count(load.resultant())
	f.loads.gross += load.couple.Length() / f.width
	return nil
}

// within returns the part of a convex ring that lies on the raft.
func (f *footing) within(ring geometry.Ring) geometry.Region {
	bounds := geometry.Bounds(ring...)
	switch centre, reach := bounds.Centre(), bounds.Size().Length()/2; {
	case reach == 0:
		return nil
	case f.region.BorderDistance(centre) >= reach && f.region.Contains(centre):
		return geometry.Region{ring}
	}
	return f.region.Within(ring)
}

func (a *analysis) placeLine(l LineLoad) error {
	load := lineLoad{geometry.Segment{A: a.local(l.From), B: a.local(l.To)}, l.P1, l.P2}
	for _, f := range a.footings {
		if _, leaves := f.leaves(load.along); !leaves {
			f.loads.lines = append(f.loads.lines, load)
			f.loads.count(load.resultant())
			f.loads.gross += math.Abs(l.P1-l.P2) * load.along.Length()
			return nil
		}
	}
	off := load.along.A
	if f := a.footingAt(off); f != nil {
		off, _ = f.leaves(load.along)
	}
	if a.footingAt(off) != nil {
		return notice(l.Ref, "the line load runs from one raft onto another", "give each raft its own part")
	}
	return notice(l.Ref, "the line load "+a.whereOff(off), "keep only the parts that lie on the raft", a.at(off)...)
}

func (a *analysis) placeUniform(u UniformLoad) error {
	if u.Over.IsZero() {
		for _, f := range a.footings {
			f.addEverywhere(u.Q)
		}
		return nil
	}
	region := fineFlattening(a.origin).region(u.Over)
	return a.placePatches(u.Ref, []patchLoad{{region: region, pressure: geometry.Linear{Value: u.Q}}})
}

// placePatches clips the parts of one load to the rafts, and accounts for what misses them.
func (a *analysis) placePatches(ref Ref, parts []patchLoad) error {
	var area, placed float64
	var missed statics.Resultant
	for _, part := range parts {
		area += part.region.Area()
		missed.AddPressure(part.region, part.pressure)
		for _, f := range a.footings {
			on := f.clip(part.region)
			placed += on.Area()
			missed.AddPressure(on, part.pressure.Scale(-1))
			switch {
			case on.Area() > (1-1e-9)*f.area && part.pressure.Slope == geometry.Point{}:
				f.addEverywhere(part.pressure.Value)
			case len(on) > 0:
				f.loads.addPatch(patchLoad{region: on, pressure: part.pressure})
			}
		}
	}
	if placed < 1e-9*area {
		centre := parts[0].region.Centroid()
		return notice(ref, "the loaded area "+a.whereOff(centre), moveLoad+", or use `surcharge` for a load on the soil", a.at(centre)...)
	}
	if placed < (1-1e-4)*area {
		a.warn(notice(ref, "{} of the loaded area lies off the raft or in an opening, so {} of its load is left out",
			"fit the area to the raft, or use `surcharge` for a load on the soil", share(1-placed/area), force(missed.Force)))
	}
	return nil
}

func (a *analysis) placeVarying(v VaryingLoad) error {
	ring, q := make(geometry.Ring, len(v.Q)), slices.Clone(v.Q)
	for i, p := range v.Over.corners {
		ring[i] = a.local(p)
	}
	if ring.Area() < 0 {
		slices.Reverse(ring)
		slices.Reverse(q)
	}
	return a.placePatches(v.Ref, linearParts(ring, q))
}

// linearParts divides a pressure given at three or four corners into linear patches of the same resultant.
func linearParts(ring geometry.Ring, q []float64) []patchLoad {
	if len(ring) == 3 {
		return []patchLoad{bilinearPart(ring, q, geometry.Point{}, 1)}
	}
	for i := range ring {
		a, b, c := (i+1)%4, (i+2)%4, (i+3)%4
		if geometry.LeftOf(geometry.Segment{A: ring[c], B: ring[i]}).Of(ring[a]) > 1e-9*ring.Area() {
			continue
		}
		// Corner i is not convex: only the diagonal from it stays inside.
		var parts []patchLoad
		for _, other := range [...][2]int{{a, b}, {b, c}} {
			if triangle := (geometry.Ring{ring[i], ring[other[0]], ring[other[1]]}); triangle.Area() > 1e-9*ring.Area() {
				parts = append(parts, linearParts(triangle, []float64{q[i], q[other[0]], q[other[1]]})...)
			}
		}
		return parts
	}
	whole := bilinearPart(ring, q, geometry.Point{}, 1)
	if math.Abs(whole.pressure.Of(ring[0])-q[0]) <= 1e-9*(slices.Max(q)-slices.Min(q)+math.Abs(q[0])) {
		return []patchLoad{whole}
	}
	const divisions = 12
	var parts []patchLoad
	for k := range divisions * divisions {
		centre := geometry.Point{X: float64(2*(k%divisions) + 1 - divisions), Y: float64(2*(k/divisions) + 1 - divisions)}
		parts = append(parts, bilinearPart(ring, q, centre.Scale(1./divisions), 1./divisions))
	}
	return parts
}

// bilinearPart returns the linear pressure with the resultant of the interpolated one, on
// the part of an element that is scaled about the origin of its natural coordinates and moved.
func bilinearPart(ring geometry.Ring, q []float64, shift geometry.Point, scale float64) patchLoad {
	var values [4]float64
	copy(values[:], q)
	part := make(geometry.Ring, len(ring))
	for i := range ring {
		part[i] = element.Natural(ring, element.Corner(ring, i).Natural.Scale(scale).Add(shift)).At
	}
	var r statics.Resultant
	element.Integrate(part, func(p geometry.Point, area float64) {
		at := element.At(ring, p)
		r.Add(area*at.Interpolate(values), p)
	})
	return patchLoad{region: geometry.Region{part}, pressure: statics.Navier(geometry.Region{part}, r)}
}

func (a *analysis) placeSurcharge(s Surcharge) error {
	region := fineFlattening(a.origin).region(s.Over)
	for _, f := range a.footings {
		if on := f.clip(region); on.Area() > 1e-4*min(f.area, region.Area()) {
			return notice(s.Ref, "the surcharge overlaps the raft at [{}, {}]", "keep it beside the raft, and load the raft with `uniform`", a.at(on.Centroid())...)
		}
	}
	patch := ground.NewPatch(region, geometry.Linear{Value: s.Q})
	if i := slices.IndexFunc(a.surcharges, func(l ground.Loading) bool { return l.Depth == s.Depth }); i >= 0 {
		a.surcharges[i].Patches = append(a.surcharges[i].Patches, patch)
	} else {
		a.surcharges = append(a.surcharges, ground.Loading{Depth: s.Depth, Patches: []ground.Patch{patch}})
	}
	return nil
}

// countsCrossingsTwice reports whether each beam of a grid bears, and weighs, on its whole width.
func (a *analysis) countsCrossingsTwice(f *footing) bool {
	return f.isGrid() && !f.CrossingsOnce && (a.Method.onSprings() || a.Method == Slab)
}

func (a *analysis) placeSelfWeight(f *footing) {
	weight := a.Loads.SelfWeight * f.Material.Gamma
	if weight == 0 {
		return
	}
	if !f.isGrid() || a.countsCrossingsTwice(f) {
		for _, b := range f.Beams {
			load := lineLoad{f.segment(b.From, b.To), weight * b.Width * b.Height, weight * b.Width * b.Height}
			f.loads.beamWeights = append(f.loads.beamWeights, load.start)
			f.loads.count(load.resultant())
		}
		if f.isGrid() {
			return
		}
	}
	thickness := f.Thickness
	if f.isGrid() {
		thickness = f.zones[0].thickness
	}
	f.addEverywhere(weight * thickness)
	for _, z := range f.zones {
		if z.thickness != thickness {
			f.loads.addPatch(patchLoad{region: z.region, pressure: geometry.Linear{Value: weight * (z.thickness - thickness)}})
		}
	}
}

// placeBuoyancy lifts the raft by the water pressure at its base. A water table that
// differs between borings is taken as the plane that fits it best.
func (a *analysis) placeBuoyancy(f *footing) error {
	if a.Loads.Buoyancy == 0 {
		return nil
	}
	tables, borings, err := a.waterTables()
	if err != nil {
		return err
	}
	var uplift statics.Resultant
	uniform := slices.Min(tables) == slices.Max(tables)
	sampleRegion(f.region, 16, func(p geometry.Point, area float64) {
		head := 0.0
		for i, weight := range borings.Weights(p) {
			head += weight * (f.Depth - tables[i])
		}
		uplift.Add(-a.Loads.Buoyancy*WaterWeight*max(0, head)*area, p)
	})
	switch {
	case uplift.Force == 0:
		a.note(notice(f.Ref, "the water table lies at or below the base, so there is no buoyancy", ""))
	case uniform:
		f.addEverywhere(uplift.Force / f.area)
	default:
		f.loads.addPatch(patchLoad{region: f.region, pressure: statics.Navier(f.region, uplift)})
	}
	return nil
}

// sampleRegion visits the centroid and area of a region's part in each of n by n cells.
func sampleRegion(region geometry.Region, n int, visit func(p geometry.Point, area float64)) {
	bounds := region.Bounds()
	step := bounds.Size().Scale(1 / float64(n))
	for k := range n * n {
		corner := bounds.Min.Add(geometry.Point{X: step.X * float64(k%n), Y: step.Y * float64(k/n)})
		if part := region.Within(geometry.Box{Min: corner, Max: corner.Add(step)}.Ring()); part.Area() > 1e-12*step.X*step.Y {
			visit(part.Centroid(), part.Area())
		}
	}
}
