package dxf

import (
	"math"

	"fnd/engine"
	"fnd/stdlib/internal/infile"
)

// network joins open paths where their ends meet.
type network struct {
	*drawing
	nodes []node
	sides []side
	cells map[[2]int64][]int
}

type node struct {
	at    engine.Point
	sides []int
}

type side struct {
	from, to int
	bulge    float64
	source   *path
	used     bool
}

// loops returns the closed paths, and those that the open ones make.
func (d *drawing) loops(paths []path) ([]path, error) {
	var loops []path
	n := &network{drawing: d, cells: map[[2]int64][]int{}}
	for i := range paths {
		p := &paths[i]
		last := len(p.points) - 1
		switch {
		case p.size() <= d.tolerance:
		case distance(p.points[0], p.points[last]) <= d.tolerance && last > 1:
			loops = append(loops, path{points: p.points[:last], bulges: p.bulges[:last], kind: p.kind, line: p.line})
		case p.closed:
			loops = append(loops, *p)
		default:
			if err := n.add(p); err != nil {
				return nil, err
			}
		}
	}
	for i, node := range n.nodes {
		if len(node.sides) == 1 {
			return nil, n.looseEnd(i)
		}
	}
	for i := range n.sides {
		if !n.sides[i].used {
			loops = append(loops, n.follow(i))
		}
	}
	return loops, nil
}

// size is the largest distance from the first point, or rise of an arc.
func (p *path) size() (size float64) {
	for i, q := range p.points {
		size = max(size, distance(q, p.points[0]), math.Abs(p.bulges[i])*distance(q, p.points[(i+1)%len(p.points)])/2)
	}
	return size
}

// nodeAt returns the node within the tolerance of a point, or a new one.
func (n *network) nodeAt(p engine.Point) int {
	x, y := int64(math.Floor((p.X-n.corner.X)/n.tolerance)), int64(math.Floor((p.Y-n.corner.Y)/n.tolerance))
	for k := range int64(9) {
		for _, i := range n.cells[[2]int64{x + k%3 - 1, y + k/3 - 1}] {
			if distance(n.nodes[i].at, p) <= n.tolerance {
				return i
			}
		}
	}
	n.nodes = append(n.nodes, node{at: p})
	n.cells[[2]int64{x, y}] = append(n.cells[[2]int64{x, y}], len(n.nodes)-1)
	return len(n.nodes) - 1
}

func (n *network) add(p *path) error {
	for i := range len(p.points) - 1 {
		s := side{from: n.nodeAt(p.points[i]), to: n.nodeAt(p.points[i+1]), bulge: p.bulges[i], source: p}
		if s.from == s.to || n.has(s) {
			continue
		}
		for _, end := range []int{s.from, s.to} {
			node := &n.nodes[end]
			if node.sides = append(node.sides, len(n.sides)); len(node.sides) > 2 {
				return infile.At(n.place(p.line), "three or more lines meet at %s, so the outline's way is in doubt", n.show(node.at)).
					Cured("move what is not outline to another layer")
			}
		}
		n.sides = append(n.sides, s)
	}
	return nil
}

// has reports whether a side is there already: lines are often drawn twice.
func (n *network) has(s side) bool {
	for _, i := range n.nodes[s.from].sides {
		if to, bulge := n.sides[i].leaving(s.from); to == s.to && math.Abs(bulge-s.bulge) < 1e-6 {
			return true
		}
	}
	return false
}

func (s side) leaving(node int) (to int, bulge float64) {
	if node == s.from {
		return s.to, s.bulge
	}
	return s.from, -s.bulge
}

// follow goes round the loop of a side. Every node has two sides or none.
func (n *network) follow(i int) path {
	loop := path{kind: "chain that has this " + n.sides[i].source.kind, line: n.sides[i].source.line}
	for at := n.sides[i].from; !n.sides[i].used; {
		n.sides[i].used = true
		to, bulge := n.sides[i].leaving(at)
		loop.add(n.nodes[at].at, bulge)
		at, i = to, n.nodes[to].sides[0]+n.nodes[to].sides[1]-i
	}
	return loop
}

func (n *network) looseEnd(i int) error {
	end, gap := n.nodes[i], math.Inf(1)
	for j, other := range n.nodes {
		if j != i && len(other.sides) == 1 {
			gap = min(gap, distance(end.at, other.at))
		}
	}
	source := n.sides[end.sides[0]].source
	return infile.At(n.place(source.line), "the outline is not closed: a %s ends at %s, %.4g %s from the nearest other loose end", source.kind, n.show(end.at), gap, n.unit.name).
		Cured("close the gap, or move what is not outline to another layer")
}
