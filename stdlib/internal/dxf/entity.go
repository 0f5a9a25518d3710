package dxf

import (
	"math"

	"fnd/engine"
	"fnd/stdlib/internal/infile"
)

// path is a run of straight sides and arcs. bulges[i] belongs to the side that leaves points[i].
type path struct {
	points []engine.Point
	bulges []float64
	closed bool
	// sloped says that the points are at different heights.
	sloped bool
	// kind and line name the entity.
	kind string
	line int
}

func (p *path) add(at engine.Point, bulge float64) {
	p.points, p.bulges = append(p.points, at), append(p.bulges, bulge)
}

// drawable tells the entities that may be part of an outline (true: they are read; false:
// they are refused) from texts, dimensions, hatches and the like, which are passed over.
var drawable = map[string]bool{
	"LINE": true, "ARC": true, "CIRCLE": true, "LWPOLYLINE": true, "POLYLINE": true,
	"SPLINE": false, "ELLIPSE": false, "REGION": false, "3DSOLID": false, "BODY": false, "MLINE": false,
	"MESH": false, "HELIX": false, "MPOLYGON": false, "ACAD_PROXY_ENTITY": false,
}

const redraw = "redraw it as a polyline of lines and arcs, or move it to another layer"

// path returns an entity in the coordinates of the drawing or block that holds it.
func (d *document) path(r record) (path, error) {
	f := &fields{document: d}
	p, flat := path{kind: r.kind, line: r.line}, true
	switch r.kind {
	case "LINE":
		p.add(f.point(r, 10), 0)
		p.add(f.point(r, 11), 0)
		p.sloped, flat = differ(f.optional(r, 30, 0), f.optional(r, 31, 0)), false
	case "ARC", "CIRCLE":
		f.arc(r, &p)
	case "LWPOLYLINE":
		f.lightPolyline(r, &p)
	case "POLYLINE":
		flat = f.polyline(r, &p)
	default:
		return p, infile.At(d.place(r.line), "a %s cannot be read, and may be part of the outline", r.kind).Cured(redraw)
	}
	if flat {
		p.move(f.plane(r))
	}
	return p, f.err
}

func differ(a, b float64) bool { return math.Abs(a-b) > 1e-6*(1+math.Abs(a)) }

func (f *fields) point(r record, code int) engine.Point {
	return engine.Point{X: f.required(r, code), Y: f.required(r, code+10)}
}

// plane maps the coordinates of a flat entity to the plan. Mirroring often leaves an entity
// with its normal down, and then its x axis points left (the "arbitrary axis" rule).
func (f *fields) plane(r record) transform {
	x, y, z := f.optional(r, 210, 0), f.optional(r, 220, 0), f.optional(r, 230, 1)
	if !(math.Hypot(x, y) < 1e-6*math.Abs(z)) {
		f.fail(infile.At(f.place(r.line), "the %s lies on a tilted plane, not in plan", r.kind).Cured("draw it in the world XY plane, or FLATTEN it"))
	}
	return scaling(math.Copysign(1, z), 1)
}

// arc makes two halves, which keeps the bulges small up to a full circle.
func (f *fields) arc(r record, p *path) {
	centre, radius := f.point(r, 10), f.required(r, 40)
	start, sweep := 0.0, 360.0
	if r.kind == "ARC" {
		start = f.required(r, 50)
		turn := f.required(r, 51) - start
		if sweep = math.Mod(math.Mod(turn, 360)+360, 360); sweep == 0 && turn != 0 {
			sweep = 360
		}
	}
	if radius < 0 {
		f.fail(infile.At(f.place(r.line), "the %s has a negative radius", r.kind).Cured(redraw))
	}
	bulge := math.Tan(sweep / 8 * math.Pi / 180)
	if p.closed = sweep == 360; p.closed {
		bulge = 1
	}
	for i := range 3 {
		if sin, cos := sinCos(start + sweep*float64(i)/2); i < 2 || !p.closed {
			p.add(engine.Point{X: centre.X + radius*cos, Y: centre.Y + radius*sin}, bulge)
		}
	}
}

func (f *fields) lightPolyline(r record, p *path) {
	p.closed = f.flags(r)&1 != 0
	ys := 0
	for t := range r.tags {
		last := len(p.points) - 1
		switch {
		case t.code == 10:
			p.add(engine.Point{X: f.number(t)}, 0)
		case t.code == 20 && ys == last:
			p.points[last].Y, ys = f.number(t), ys+1
		case t.code == 20:
			ys = math.MinInt
		case t.code == 42 && last >= 0:
			p.bulges[last] = f.number(t)
		}
	}
	if n := len(p.points); ys != n || f.optional(r, 90, float64(n)) != float64(n) {
		f.fail(infile.At(f.place(r.line), "the LWPOLYLINE is damaged: its vertices are incomplete, or not as many as it says").Cured(saveAgain))
	}
}

// polyline reports whether it is flat; the vertices of a 3D polyline are in world coordinates.
func (f *fields) polyline(r record, p *path) (flat bool) {
	const closed, spatial, meshes = 1, 8, 16 | 64
	const splineFrame = 16
	flags := f.flags(r)
	if flags&meshes != 0 {
		f.fail(infile.At(f.place(r.line), "the POLYLINE is a mesh, which cannot be read").Cured(redraw))
	}
	p.closed, flat = flags&closed != 0, flags&spatial == 0
	var height float64
	for _, v := range r.vertices {
		if f.flags(v)&splineFrame != 0 {
			continue
		}
		if len(p.points) == 0 {
			height = f.optional(v, 30, 0)
		}
		p.add(f.point(v, 10), f.optional(v, 42, 0))
		p.sloped = p.sloped || !flat && differ(height, f.optional(v, 30, 0))
	}
	return flat
}
