package structure

import (
	"context"
	"slices"

	"fnd/engine/internal/element"
	"fnd/engine/internal/geometry"
	"fnd/engine/internal/recovery"
	"fnd/engine/internal/surface"
)

// State is a solved body. It does not keep the factorisation alive.
type State struct {
	model *Model
	moved motion
	// strained holds the nodal unknowns that the internal forces come from, if any.
	strained []float64
	// net is the load less the reactions of the links and anchors.
	net *Load
	// AnchorForces and HoldForces are the reactions, in the order of the Restraints.
	AnchorForces, HoldForces []float64
	// clamped holds the nodes at which a support stops every turn.
	clamped map[int32]bool
}

func (b *Body) state(load *Load, moved motion, forces []float64) *State {
	s := &State{model: b.model, moved: moved, strained: moved.bend, net: load, clamped: map[int32]bool{}}
	for i := range b.restraints.Anchors {
		anchor := &b.restraints.Anchors[i]
		s.AnchorForces = append(s.AnchorForces, anchor.Stiffness*(b.model.deflectionAt(&anchor.Link, moved)-anchor.Sunk))
	}
	for _, node := range b.restraints.Clamps {
		s.clamped[node] = true
	}
	if !b.rigid && !b.model.IsGrid() && !b.restraints.fixes() {
		s.net = &Load{warmth: load.warmth, onBeams: load.onBeams}
		return s
	}
	s.net = load.clone()
	s.net.AddForces(b.links, func(i int) float64 { return -forces[i] })
	for i, force := range s.AnchorForces {
		s.net.AddPoint(b.restraints.Anchors[i].At, -force, geometry.Point{})
	}
	if b.restraints.fixes() {
		internal := make([]float64, len(moved.bend))
		b.stiffness.MulVec(internal, moved.bend)
		for _, h := range b.restraints.Holds {
			s.HoldForces = append(s.HoldForces, s.net.nodal[3*h.Node]-internal[3*h.Node])
		}
	}
	return s
}

// Balanced returns the state of a model under a load that includes its reactions, before Strain.
func (m *Model) Balanced(net *Load) *State { return &State{model: m, net: net} }

// Strain gives a rigid body's state its internal forces, which are those of the free
// plate under the load less the reactions. The deflection stays the rigid one.
func (b *Body) Strain(ctx context.Context, s *State) error {
	if !b.freeFactored {
		if err := b.assemble(ctx); err != nil {
			return err
		}
		matrix := b.stiffness.Clone()
		matrix.Hold(b.held)
		if err := b.factorMatrix(ctx, matrix); err != nil {
			return err
		}
		b.freeFactored = true
	}
	s.strained = slices.Clone(s.net.nodal)
	b.release(s.strained)
	b.factor.Solve(s.strained)
	return nil
}

// Strained reports whether the state has internal forces.
func (s *State) Strained() bool { return s.strained != nil }

// Deflection returns that at a point of surface element e.
func (s *State) Deflection(e int, at *element.Shape) float64 {
	if s.moved.bend == nil {
		return s.moved.plane.Of(at.At)
	}
	if corner := slices.Index(at.N[:], 1); corner >= 0 && at.N[(corner+1)%3] == 0 && !s.model.IsGrid() {
		return s.moved.plane.Of(at.At) + s.moved.bend[3*s.model.Surface.Elements[e][corner]]
	}
	link := Link{At: at.At}
	link.Part, link.row = s.model.deflection(e, at)
	return s.model.deflectionAt(&link, s.moved)
}

// Slope returns that of the cross-section at a point of surface element e.
func (s *State) Slope(e int, at *element.Shape) geometry.Point {
	slope := s.moved.plane.Slope
	if s.moved.bend == nil {
		return slope
	}
	if s.model.IsGrid() {
		e = int(s.model.Carriers[e])
	}
	u := gather(s.moved.bend, s.model.partNodes(e))
	x, y := s.model.slopeAt(e, at.At, geometry.Point{X: 1}), s.model.slopeAt(e, at.At, geometry.Point{Y: 1})
	return slope.Add(geometry.Point{X: x.Dot(&u), Y: y.Dot(&u)})
}

// Moments recovers a slab's moments. They may kink on the given lines (walls and
// supports), and also on ribs and where the thickness changes.
func (s *State) Moments(ctx context.Context, kinks []geometry.Segment, slack float64) (*recovery.Field, error) {
	m := s.model
	creases, ribbed := map[[2]int32]bool{}, map[int32]bool{}
	mark := func(a, b int32) { creases[[2]int32{a, b}], creases[[2]int32{b, a}] = true, true }
	for _, line := range kinks {
		for _, side := range m.Surface.SidesOn(line, slack) {
			mark(side.From, side.To)
		}
	}
	for _, b := range m.Beams {
		mark(b.Nodes[0], b.Nodes[1])
		ribbed[b.Nodes[0]], ribbed[b.Nodes[1]] = true, true
	}
	var crease recovery.Crease
	if len(creases) > 0 || len(m.Sections) > 1 {
		crease = func(side surface.Side, other int) bool {
			return m.Sections[m.SectionOf[side.Element]] != m.Sections[m.SectionOf[other]] || creases[[2]int32{side.From, side.To}]
		}
	}
	field, err := recovery.Fit(ctx, m.Surface, func(e int, at *element.Shape) recovery.Tensor {
		var buffer [4]geometry.Point
		u := gather(s.strained, m.partNodes(e))
		return recovery.Tensor(m.plate(e, &buffer).Moments(at, &u, s.net.warmth))
	}, crease)
	if err != nil {
		return nil, err
	}
	releaseEdges(m.Surface, field, func(node int32) bool { return ribbed[node] || s.clamped[node] })
	return field, nil
}

// releaseEdges sets the moment across the border to zero wherever the slab may turn.
// That is known exactly, and a fit from one side is at its worst there.
func releaseEdges(s *surface.Surface, field *recovery.Field, restrained func(node int32) bool) {
	sides := s.Unshared()
	arriving := make(map[int32]geometry.Point, len(sides))
	direction := func(side surface.Side) geometry.Point { return s.Nodes[side.To].Sub(s.Nodes[side.From]).Unit() }
	for _, side := range sides {
		arriving[side.To] = direction(side)
	}
	for _, side := range sides {
		switch in, out := arriving[side.From], direction(side); {
		case restrained(side.From):
		case in.Dot(out) > 0.9:
			field.Release(side.From, in.Add(out).Unit().Left())
		case in.Cross(out) > 0.999:
			field.Release(side.From, in.Left())
			field.Release(side.From, out.Left())
		}
	}
}
