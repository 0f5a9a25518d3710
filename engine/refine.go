package engine

import (
	"context"
	"errors"
	"math"
	"slices"

	"fnd/engine/internal/geometry"
	"fnd/engine/internal/parallel"
)

const (
	// The default mesh is refined until its error is below wantedMeshError, and warns above doubtfulMeshError.
	wantedMeshError, doubtfulMeshError = 0.005, 0.01
	// leastMeshError is the accuracy of the soil's coefficients and of the iteration.
	leastMeshError = 1e-5
	// refinedNodes bounds the default mesh, and toleranceNodes one that was given a tolerance.
	refinedNodes, toleranceNodes = 60_000, 500_000
	// errorOrder is the power of the element size that the error is taken to follow. The true one is
	// 2 or more where the answer is smooth; this one makes a halving gain a factor of 3.
	errorOrder = 1.585
)

// solveChecked solves, and refines the meshes that the engine chose until they are accurate.
func (a *analysis) solveChecked(ctx context.Context) (*Result, error) {
	wanted, asked := a.wantedError()
	fine := fineness{chosen: a.refinement, all: 1}
	for {
		p, err := a.solve(ctx, fine)
		if err != nil {
			return nil, err
		}
		if a.Method == LinearPressure || !slices.ContainsFunc(a.footings, (*footing).meshIsChosen) {
			return p.result(), nil
		}
		if err := p.estimateError(ctx); err != nil {
			return nil, err
		}
		if p.meshError <= wanted {
			return p.result(), nil
		}
		room := math.Sqrt(refinedNodes / p.nodes())
		if asked != nil {
			room = math.Sqrt(toleranceNodes / p.nodes())
		}
		if room > 1.3 && fine.chosen > 1./64 {
			fine.chosen /= min(max(math.Pow(1.3*p.meshError/wanted, 1/errorOrder), 1.4), 3, room)
			continue
		}
		if asked != nil {
			return nil, notice(asked.Ref, "with {} nodes the mesh error is still {}, above the tolerance of {}", "ask for less, or set `mesh size =` yourself",
				Value{Number: p.nodes()}, share(p.meshError), share(wanted))
		}
		if p.meshError > doubtfulMeshError {
			p.warn(notice(0, "the mesh error is about {}", "refine with `mesh tolerance = 0.5%`", share(p.meshError)))
		}
		return p.result(), nil
	}
}

// wantedError returns the error to refine to, and the mesh that asks for it, if one does.
func (a *analysis) wantedError() (wanted float64, asked *Mesh) {
	for _, f := range a.footings {
		if t := f.Mesh.Tolerance; t > 0 && (asked == nil || t < asked.Tolerance) {
			asked = &f.Mesh
		}
	}
	if asked == nil {
		return wantedMeshError, nil
	}
	return asked.Tolerance, asked
}

func (p *pass) nodes() float64 {
	nodes := 0
	for _, o := range p.outcomes {
		nodes += len(o.model.Nodes)
	}
	return float64(nodes)
}

func (p *pass) parts() float64 {
	parts := 0
	for _, o := range p.outcomes {
		parts += o.model.Parts()
	}
	return float64(parts)
}

// estimateError extrapolates (Richardson, 1911) from the difference to a mesh twice as coarse;
// or to a finer one, if none is coarse enough or can be solved.
func (p *pass) estimateError(ctx context.Context) error {
	if !p.Classic && len(p.Loads.Movements) == 0 && !slices.ContainsFunc(p.footings, func(f *footing) bool { return f.theory != Flexible }) {
		p.meshError = leastMeshError
		return nil
	}
	order := errorOrder
	if p.Classic {
		order = 1
	}
	other, err := p.solve(ctx, fineness{p.fineness.chosen, 2})
	if _, refused := errors.AsType[*Notice](err); refused || err == nil && p.ratioTo(other) < 1.3 {
		other, err = p.solve(ctx, fineness{p.fineness.chosen, 0.5})
	}
	if err != nil {
		return err
	}
	ratio := p.ratioTo(other)
	if ratio < 1.3 {
		ratio = min(ratio, 1/1.3)
	}
	p.meshError = max(leastMeshError, p.differenceTo(other)/math.Abs(math.Pow(ratio, order)-1))
	return nil
}

// ratioTo returns how much larger the elements of another pass are, within the factor of 2 that was asked for.
func (p *pass) ratioTo(other *pass) float64 {
	ratio := p.parts() / other.parts()
	if !p.footings[0].isGrid() {
		ratio = math.Sqrt(ratio)
	}
	return min(max(ratio, 0.5), 2)
}

// differenceTo returns the largest difference in settlement, at the probes of the
// coarser pass, over the largest settlement.
func (p *pass) differenceTo(other *pass) float64 {
	fine, coarse := p, other
	if other.parts() > p.parts() {
		fine, coarse = other, p
	}
	var largest, difference float64
	for i, o := range coarse.outcomes {
		probes := o.probes()
		values, finer := make([]float64, len(probes)), make([]float64, len(probes))
		parallel.Each(len(probes), 256, func(lo, hi int) {
			for n := lo; n < hi; n++ {
				values[n], finer[n] = o.settlement.Near(probes[n]), fine.outcomes[i].settlement.Near(probes[n])
			}
		})
		for n, value := range values {
			largest, difference = max(largest, math.Abs(finer[n]), math.Abs(value)), max(difference, math.Abs(value-finer[n]))
		}
	}
	// Below a nanometre there is only round-off.
	return difference / max(largest, 1e-9)
}

// probes returns the places at which to compare the settlement with that of another mesh.
func (o *outcome) probes() []geometry.Point {
	probes := slices.Clone(o.model.Nodes)
	if o.isGrid() {
		// Where strips meet, the settlement jumps from one to the other along the sides of elements.
		for e := range o.model.Surface.Elements {
			probes = append(probes, o.model.Surface.Corners(e).Centroid())
		}
		return probes
	}
	for _, load := range o.loads.points {
		probes = append(probes, load.at)
	}
	return probes
}
