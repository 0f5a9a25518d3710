package engine

import (
	"context"
	"crypto/sha256"
	"fmt"
	"math"
	"slices"

	"fnd/engine/internal/contact"
	"fnd/engine/internal/element"
	"fnd/engine/internal/field"
	"fnd/engine/internal/geometry"
	"fnd/engine/internal/ground"
	"fnd/engine/internal/parallel"
	"fnd/engine/internal/structure"
	"fnd/engine/internal/tiling"
)

// springs are a raft's links to the soil, with the element and the modulus of each.
type springs struct {
	kind     string
	links    []structure.Link
	elements []int32
	moduli   []float64
	// tiles, if not nil, are the areas that the links stand for. Otherwise they are points of a quadrature.
	tiles []tiling.Tile
}

// solveOnSprings is methods 2 and 3, and a slab, which has no springs.
func (p *pass) solveOnSprings(ctx context.Context, o *outcome) error {
	var bedOf []*bed
	var all springs
	if p.Method != Slab {
		var err error
		if bedOf, err = p.assignBeds(o); err != nil {
			return err
		}
		all = p.springs(o, bedOf)
	}
	live, places := p.withoutSlack(all)
	body, err := p.newBody(o, live.kind, func() []structure.Link { return live.links })
	if err != nil {
		return err
	}
	rafts, compliance := []resting{{o, body, live.elements}}, make(contact.Springs, len(live.links))
	for i := range compliance {
		compliance[i] = 1 / (live.moduli[i] * live.links[i].Area)
	}
	if err := checkMemory(bytes(rafts)); err != nil {
		return err
	}
	parts, err := p.press(ctx, rafts, compliance, contact.Iterate)
	if err != nil || p.Method == Slab {
		return err
	}
	solution := spread(parts[0], places, len(all.links))
	if all.tiles != nil {
		p.tileFields(o, all.tiles, solution)
		if p.QUlt == 0 {
			o.modulus = p.tileField(o, all.tiles, all.moduli)
		}
		return nil
	}
	p.springFields(o, bedOf)
	return nil
}

// assignBeds returns the bed under each element.
func (p *pass) assignBeds(o *outcome) ([]*bed, error) {
	surface := o.model.Surface
	bedOf := make([]*bed, len(surface.Elements))
	for i := range o.beds {
		b := &o.beds[i]
		assign := func(e int) {
			if b.source != nil {
				if _, _, on := b.source.Locate(surface.Corners(e).Centroid().Add(b.shift)); !on {
					return
				}
			}
			bedOf[e] = b
		}
		if b.region != nil {
			elementsIn(surface, b.region, assign)
			continue
		}
		for e := range bedOf {
			assign(e)
		}
	}
	if e := slices.Index(bedOf, nil); e >= 0 {
		return nil, notice(o.beds[0].ref, "no modulus of subgrade reaction is given at [{}, {}]",
			"start the soil with a `subgrade` for the whole raft; later zones replace it", p.at(surface.Corners(e).Centroid())...)
	}
	return bedOf, nil
}

func (p *pass) springs(o *outcome, bedOf []*bed) springs {
	var s springs
	switch {
	case p.Classic:
		return o.nodalSprings(bedOf)
	case o.wantsFineEdge():
		return o.tiledSprings(bedOf)
	case p.countsCrossingsTwice(o.footing):
		s = springs{kind: "strips", links: o.model.StripLinks()}
		total := 0.0
		for _, link := range s.links {
			e, _ := o.model.Surface.Nearest(link.At)
			s.elements, total = append(s.elements, int32(e)), total+link.Area
		}
		if total > 1.001*o.area {
			p.note(notice(o.Ref, "where beams cross, each bears on its whole width, which counts {} more area than there is",
				"`crossings \"once\"` counts it once", share(total/o.area-1)))
		}
	default:
		s.kind = "gauss"
		s.links, s.elements = o.gauss()
	}
	s.moduli = make([]float64, len(s.links))
	parallel.Each(len(s.links), 1024, func(lo, hi int) {
		for i := lo; i < hi; i++ {
			s.moduli[i] = bedOf[s.elements[i]].modulus(s.links[i].At)
		}
	})
	return s
}

// nodalSprings are those of the classic scheme.
func (o *outcome) nodalSprings(bedOf []*bed) springs {
	s := springs{kind: "nodes", tiles: tiling.Tributary(o.model.Surface)}
	s.links, s.elements = o.nodeLinks(s.tiles), elementsOf(s.tiles)
	for n, at := range o.model.Nodes {
		around, sum := o.model.Surface.Topology().Around(int32(n)), 0.0
		for _, e := range around {
			sum += bedOf[e].modulus(at)
		}
		s.moduli = append(s.moduli, sum/float64(len(around)))
	}
	return s
}

// tiledSprings keep the cells of an earlier result, each clipped to the elements of this mesh.
func (o *outcome) tiledSprings(bedOf []*bed) springs {
	var s springs
	add := func(e int, ring geometry.Ring, modulus float64) {
		s.tiles, s.moduli = append(s.tiles, tiling.Tile{Element: e, Ring: ring, At: ring.Centroid()}), append(s.moduli, modulus)
	}
	for e, b := range bedOf {
		ring, before := o.model.Surface.Corners(e), len(s.tiles)
		if b.source != nil && b.source.Pieces != nil {
			window := ring.Map(b.shift.Add)
			b.source.Surface.Overlapping(geometry.Bounds(window...), func(other int) {
				for _, piece := range b.source.Pieces(other) {
					if part := piece.Ring.Within(window); part.Area() > 1e-7*ring.Area() {
						add(e, part.Map(b.shift.Scale(-1).Add), piece.Value.Of(part.Centroid()))
					}
				}
			})
		}
		if len(s.tiles) == before {
			add(e, ring, b.modulus(ring.Centroid()))
		}
	}
	s.kind = fmt.Sprintf("%x", sha256.Sum256(fmt.Append(nil, s.tiles)))
	s.links, s.elements = o.tileLinks(s.tiles), elementsOf(s.tiles)
	return s
}

// withoutSlack leaves out the springs of no stiffness. It returns the place of each that is left, or nil if all are.
func (p *pass) withoutSlack(all springs) (springs, []int) {
	if !slices.ContainsFunc(all.moduli, func(k float64) bool { return k <= 0 }) {
		return all, nil
	}
	var live springs
	places := []int{}
	for i, k := range all.moduli {
		if k < 0 {
			all.moduli[i] = 0
			p.warn(notice(0, "some moduli are negative, where the soil pulled; they are taken as zero, so the settlements differ a little", ""))
		}
		if k > 0 {
			live.links, live.elements = append(live.links, all.links[i]), append(live.elements, all.elements[i])
			live.moduli, places = append(live.moduli, k), append(places, i)
		}
	}
	live.kind = fmt.Sprintf("%s %x", all.kind, sha256.Sum256(fmt.Append(nil, places)))
	return live, places
}

// spread puts the values of a solution at their places among n links.
func spread(s contact.Solution, places []int, n int) contact.Solution {
	if places == nil {
		return s
	}
	all := contact.Solution{Forces: make([]float64, n), Deflection: make([]float64, n), Touching: make([]bool, n)}
	for i, place := range places {
		all.Forces[place], all.Deflection[place], all.Touching[place] = s.Forces[i], s.Deflection[i], s.Touching[i]
	}
	return all
}

// springFields evaluates the springs' law at each point, so that the fields are as smooth as the settlement.
func (p *pass) springFields(o *outcome, bedOf []*bed) {
	pressed, ultimate := o.settlement, p.QUlt
	if o.sunk != nil {
		pressed = &field.Scalar{Domain: o.domain(), Jumps: o.isGrid(), Value: func(e int, at *element.Shape) float64 {
			return o.state.Deflection(e, at) - o.sunk(e, at)
		}}
	}
	secant := func(e int, at *element.Shape, s float64) float64 {
		k := max(0, bedOf[e].modulus(at.At))
		if ultimate > 0 && s > 0 {
			return k / (1 + k*s/ultimate)
		}
		return k
	}
	jumps := o.isGrid() || len(o.beds) > 1
	o.modulus = &field.Scalar{Domain: o.domain(), Jumps: jumps, Value: func(e int, at *element.Shape) float64 {
		return secant(e, at, pressed.Value(e, at))
	}}
	o.pressure = &field.Scalar{Domain: o.domain(), Jumps: jumps, Value: func(e int, at *element.Shape) float64 {
		if s := pressed.Value(e, at); s > 0 || o.bonded {
			return secant(e, at, s) * s
		}
		return 0
	}}
	o.pressing = o.elementLoading
	bears := func(e int) bool { return bedOf[e].region == nil && len(o.beds) == 1 && bedOf[e].source == nil || bedOf[e].modulus(o.model.Surface.Corners(e).Centroid()) > 0 }
	if o.bonded {
		pressed = &field.Scalar{Domain: o.domain(), Value: func(int, *element.Shape) float64 { return 1 }}
	}
	o.contactArea = o.snappedArea(pressed.PositiveArea(bears))
}

// snappedArea returns the raft's true area for an area of its mesh that is the whole of it.
func (o *outcome) snappedArea(area float64) float64 {
	if math.Abs(area/o.border.Area()-1) < 1e-6 {
		return o.area
	}
	return area
}

// elementLoading returns a smooth contact pressure as a linear patch on each element.
func (o *outcome) elementLoading() ground.Loading {
	patches := make([]ground.Patch, len(o.model.Surface.Elements))
	parallel.Each(len(patches), 256, func(lo, hi int) {
		for e := lo; e < hi; e++ {
			patches[e] = ground.NewPatch(geometry.Region{o.model.Surface.Corners(e)}, o.pressure.Plane(e))
		}
	})
	return ground.Loading{Depth: o.Depth, Patches: patches}
}
