package figure

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"fnd/stdlib/internal/canvas"
	"fnd/stdlib/internal/contour"
)

// Lengths on the page: of a force's arrow, a spread force's arrows, and a diagram's largest ordinate.
const (
	forceLength  = 28.0
	spreadLength = 13.0
	ordinate     = 30.0
)

// local returns the points at (along, across) from an origin, in axes turned to a direction.
func local(origin, direction Point, points ...Point) []Point {
	u := r2.Unit(direction)
	turned := make([]Point, len(points))
	for i, p := range points {
		turned[i] = Point{X: origin.X + p.X*u.X - p.Y*u.Y, Y: origin.Y + p.X*u.Y + p.Y*u.X}
	}
	return turned
}

func (s *sheet) arrow(tail, tip Point, style canvas.Style) {
	head := 2.5 + 2.5*style.Width
	shape := local(tip, r2.Sub(tip, tail), Point{X: -head}, Point{X: -head, Y: head / 2.6}, Point{}, Point{X: -head, Y: -head / 2.6})
	s.Lines(style, []Point{tail, shape[0]})
	if s.Cells {
		s.Lines(style, shape[1:])
	}
	s.Rings(canvas.Style{Fill: style.Stroke, Fine: true}, shape[1:])
}

// arrows draws a force spread from a to b, and returns the middle of their tails.
func (s *sheet) arrows(a, b, toward Point, style canvas.Style) Point {
	back, along := r2.Scale(-spreadLength, r2.Unit(toward)), r2.Sub(b, a)
	aside := local(Point{}, along, Point{Y: -5})[0]
	// Arrows along their own line stand beside it.
	lengthwise := math.Abs(r2.Cos(along, toward)) > 0.95
	if lengthwise {
		a, b = r2.Add(a, aside), r2.Add(b, aside)
	} else {
		s.Lines(style, []Point{r2.Add(a, back), r2.Add(b, back)})
	}
	n := max(1, math.Round(r2.Norm(along)/s.pick(16, 36)))
	for i := 0.0; i <= n; i++ {
		tip := r2.Add(a, r2.Scale(i/n, along))
		s.arrow(r2.Add(tip, back), tip, style)
	}
	return r2.Add(r2.Scale(0.5, r2.Add(a, b)), back)
}

func (s *sheet) couple(at Point, anticlockwise bool, style canvas.Style) r2.Box {
	const radius, steps = 10, 18
	var arc []Point
	for i := range steps + 1 {
		sin, cos := math.Sincos(math.Pi * (-0.25 + 1.5*float64(i)/steps))
		arc = append(arc, Point{X: at.X + radius*cos, Y: at.Y - radius*sin})
	}
	if !anticlockwise {
		slices.Reverse(arc)
	}
	s.Lines(style, arc[:steps-1])
	s.arrow(arc[steps-2], arc[steps], style)
	return around(at, 2*radius, 2*radius)
}

// bearing draws a frame's support, and returns the box that it covers.
func (s *sheet) bearing(f Feature, style canvas.Style) r2.Box {
	ground := 0.0
	if f.Kind == Pin || f.Kind == Roller {
		s.Rings(style, local(f.At, f.Toward, Point{}, Point{X: 9, Y: -5.5}, Point{X: 9, Y: 5.5}))
		ground = 9
	}
	if f.Kind == Slider {
		s.Lines(canvas.Style{Stroke: ink, Width: 1.4}, local(f.At, f.Toward, Point{Y: -6}, Point{Y: 6}))
	}
	if f.Kind == Roller || f.Kind == Slider {
		ground += 3
	}
	lines := [][]Point{local(f.At, f.Toward, Point{X: ground, Y: -9}, Point{X: ground, Y: 9})}
	for y := -9.0; y < 9; y += 3 {
		lines = append(lines, local(f.At, f.Toward, Point{X: ground, Y: y}, Point{X: ground + 3.5, Y: y + 3}))
	}
	s.Lines(canvas.Style{Stroke: ink, Width: 1}, lines[0])
	s.Lines(canvas.Style{Stroke: ink, Width: 0.5}, lines[1:]...)
	return bounds(append(lines, []Point{f.At})...)
}

// Diagram is a force along a member. Positive values stand to the right of the way from From to To.
type Diagram struct {
	From, To Point
	// Stations hold the distance from From as X, and the value as Y.
	Stations []Point
}

// diagrams draws all to one scale, and returns labels for their ends and extremes, the largest first.
func (s *sheet) diagrams(diagrams []Diagram, a axes) []label {
	largest := 0.0
	for _, d := range diagrams {
		values := bounds(d.Stations)
		largest = max(largest, values.Max.Y, -values.Min.Y)
	}
	if largest == 0 {
		return nil
	}
	type candidate struct {
		label
		size float64
	}
	var candidates []candidate
	// Many members leave less room for each.
	scale := ordinate / largest * min(1, max(0.5, 8/float64(len(diagrams))))
	for _, d := range diagrams {
		from, to := a.place(d.From), a.place(d.To)
		stretch := r2.Norm(r2.Sub(to, from)) / r2.Norm(r2.Sub(d.To, d.From))
		place := func(p Point) Point { return local(from, r2.Sub(to, from), Point{X: p.X * stretch, Y: p.Y * scale})[0] }
		for sign, colour := range [...]canvas.Colour{blue, vermilion} {
			for _, lobe := range lobes(d.Stations, float64(1-2*sign), 1e-6*largest) {
				for i := range lobe {
					lobe[i] = place(lobe[i])
				}
				s.Rings(canvas.Style{Fill: translucent(colour, 0.22), Stroke: colour, Width: 0.7}, contour.Simplify(lobe, 0.03))
			}
		}
		for _, p := range notable(d.Stations) {
			if math.Abs(p.Y) > 0.005*largest {
				away := r2.Unit(r2.Sub(place(p), place(Point{X: p.X})))
				candidates = append(candidates, candidate{label{Number(p.Y), place(p), Point{X: 1, Y: 1}, away, labelFont}, math.Abs(p.Y)})
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.size, a.size) })
	var labels []label
	for _, c := range candidates {
		// Members that meet often share a value.
		if !slices.ContainsFunc(labels, func(l label) bool { return l.text == c.text && r2.Norm(r2.Sub(l.at, c.at)) < 2*line }) {
			labels = append(labels, c.label)
		}
	}
	return labels
}

// lobes returns the areas between the axis and the values of one sign that pass a threshold.
func lobes(stations []Point, sign, threshold float64) [][]Point {
	var all [][]Point
	var lobe []Point
	for i, p := range stations {
		inside := sign*p.Y > threshold
		if inside != (lobe != nil) {
			zero := Point{X: p.X}
			if i > 0 {
				before := stations[i-1]
				zero.X = before.X + (p.X-before.X)*min(max(before.Y/(before.Y-p.Y), 0), 1)
			}
			if lobe = append(lobe, zero); !inside {
				all, lobe = append(all, lobe), nil
			}
		}
		if inside {
			lobe = append(lobe, p)
		}
	}
	if lobe != nil {
		all = append(all, append(lobe, Point{X: stations[len(stations)-1].X}))
	}
	return all
}

// notable returns the ends and the extremes of a diagram; of a constant one, its middle.
func notable(stations []Point) []Point {
	if len(stations) == 0 {
		return nil
	}
	byValue := func(a, b Point) int { return cmp.Compare(a.Y, b.Y) }
	first, last := stations[0], stations[len(stations)-1]
	least, most := slices.MinFunc(stations, byValue), slices.MaxFunc(stations, byValue)
	if IsFlat(least.Y, most.Y) {
		return []Point{{X: (first.X + last.X) / 2, Y: most.Y}}
	}
	return []Point{most, least, first, last}
}
