package geometry

import (
	"cmp"
	"math"
	"slices"
)

// Welder numbers points, giving those within a tolerance of an earlier one its number.
type Welder struct {
	Points    []Point
	tolerance float64
	cells     map[[2]int64][]int
}

// NewWelder needs a positive tolerance.
func NewWelder(tolerance float64) *Welder {
	return &Welder{tolerance: tolerance, cells: map[[2]int64][]int{}}
}

// Add returns the number of p, or of the point that stands for it.
func (w *Welder) Add(p Point) int {
	cell := func(x float64) int64 { return int64(math.Floor(x/(16*w.tolerance) + 0.37)) }
	for i := cell(p.X - w.tolerance); i <= cell(p.X+w.tolerance); i++ {
		for j := cell(p.Y - w.tolerance); j <= cell(p.Y+w.tolerance); j++ {
			for _, n := range w.cells[[2]int64{i, j}] {
				if w.Points[n].Distance(p) <= w.tolerance {
					return n
				}
			}
		}
	}
	home := [2]int64{cell(p.X), cell(p.Y)}
	w.cells[home] = append(w.cells[home], len(w.Points))
	w.Points = append(w.Points, p)
	return len(w.Points) - 1
}

// Link joins two numbered points.
type Link struct{ From, To int }

// Split divides each link at the points that lie on it, and calls piece for the
// parts in order. A link from a point to itself has none.
func (w *Welder) Split(links []Link, piece func(link int, part Link)) {
	boxes := make([]Box, len(w.Points))
	for i, p := range w.Points {
		boxes[i] = Box{p, p}
	}
	index := NewIndex(boxes)
	var stops []int
	for i, link := range links {
		if link.From == link.To {
			continue
		}
		s := Segment{w.Points[link.From], w.Points[link.To]}
		stops = stops[:0]
		index.Overlapping(Bounds(s.A, s.B).Grow(w.tolerance), func(n int) {
			if n != link.From && n != link.To && s.Distance(w.Points[n]) <= w.tolerance {
				stops = append(stops, n)
			}
		})
		slices.SortFunc(stops, func(a, b int) int {
			return cmp.Or(cmp.Compare(s.Project(w.Points[a]), s.Project(w.Points[b])), a-b)
		})
		from := link.From
		for _, to := range append(stops, link.To) {
			piece(i, Link{from, to})
			from = to
		}
	}
}

// Links adds the region's corners and returns its edges.
func (w *Welder) Links(g Region) []Link {
	var links []Link
	for _, e := range g.Edges() {
		links = append(links, Link{w.Add(e.A), w.Add(e.B)})
	}
	return links
}
