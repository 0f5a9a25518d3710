package dxf

import (
	"math"

	"fnd/engine"
)

// transform takes (x, y) to (a x + b y, c x + d y) + shift.
type transform struct {
	a, b, c, d float64
	shift      engine.Point
}

func scaling(x, y float64) transform { return transform{a: x, d: y} }

func shifting(x, y float64) transform { return transform{a: 1, d: 1, shift: engine.Point{X: x, Y: y}} }

func turning(degrees float64) transform {
	sin, cos := sinCos(degrees)
	return transform{a: cos, b: -sin, c: sin, d: cos}
}

// sinCos is exact at right angles, so that edges along the axes stay there.
func sinCos(degrees float64) (sin, cos float64) {
	degrees = math.Mod(degrees, 360)
	sin, cos = math.Sincos(degrees * math.Pi / 180)
	if math.Mod(degrees, 90) == 0 {
		return math.Round(sin), math.Round(cos)
	}
	return sin, cos
}

func (t transform) of(p engine.Point) engine.Point {
	return engine.Point{X: t.a*p.X + t.b*p.Y + t.shift.X, Y: t.c*p.X + t.d*p.Y + t.shift.Y}
}

// then returns t followed by u.
func (t transform) then(u transform) transform {
	return transform{u.a*t.a + u.b*t.c, u.a*t.b + u.b*t.d, u.c*t.a + u.d*t.c, u.c*t.b + u.d*t.d, u.of(t.shift)}
}

// keepsCircles reports whether t scales alike in all directions.
func (t transform) keepsCircles() bool {
	x, y := t.a*t.a+t.c*t.c, t.b*t.b+t.d*t.d
	return math.Abs(x-y) <= 1e-6*x && math.Abs(t.a*t.b+t.c*t.d) <= 1e-6*x
}

func (p *path) move(t transform) {
	for i := range p.points {
		if p.points[i] = t.of(p.points[i]); t.a*t.d < t.b*t.c {
			p.bulges[i] = -p.bulges[i]
		}
	}
}

func distance(p, q engine.Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }
