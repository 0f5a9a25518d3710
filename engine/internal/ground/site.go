package ground

import (
	"fmt"
	"math"
	"slices"

	"fnd/engine/internal/geometry"
)

// Site is the ground of one analysis. Its settlement is a sum of parts, each a
// function of one convolution of the pressure.
type Site struct {
	Profiles []Profile
	Borings  Borings
	parts    []part
}

// part is the elastic strata of a profile in first loading or in reloading, or one slice of clay.
type part struct {
	profile   int
	reloading bool
	slice     *slice
}

// NewSite prepares profiles for loads at the given depths, on rafts between two widths.
func NewSite(profiles []Profile, borings Borings, depths []float64, narrowest, widest float64) *Site {
	s := &Site{Profiles: profiles, Borings: borings}
	bases := slices.Sorted(slices.Values(depths))
	for i, p := range profiles {
		s.parts = append(s.parts, part{profile: i})
		if p.reloads() {
			s.parts = append(s.parts, part{profile: i, reloading: true})
		}
		for _, thin := range p.slices(bases, narrowest, widest) {
			s.parts = append(s.parts, part{profile: i, slice: &thin})
		}
	}
	return s
}

// Key returns a text that only sites with the same coefficients share.
func (s *Site) Key() string {
	key := fmt.Sprint(s.Profiles, s.Borings.at)
	for _, p := range s.parts {
		if p.slice != nil {
			key += fmt.Sprint(p.slice.bottom, " ")
		}
	}
	return key
}

// Linear reports whether settlement is proportional to pressure, given the reloaded share.
func (s *Site) Linear() bool {
	return !slices.ContainsFunc(s.parts, func(p part) bool { return p.slice != nil })
}

func (s *Site) kernel(p part, source, target float64) Kernel {
	if p.slice != nil {
		return p.slice.kernel(source, target)
	}
	return s.Profiles[p.profile].elastic(source, target, p.reloading)
}

// Base is the underside of a raft.
type Base struct {
	Depth float64
	// Pressure is the mean effective contact pressure. The part of it that only
	// replaces the overburden reloads the soil.
	Pressure float64
}

// factor returns the share of the load under a base that a part answers to.
func (s *Site) factor(p part, base Base) float64 {
	profile := s.Profiles[p.profile]
	if p.slice != nil || !profile.reloads() {
		return 1
	}
	reloaded, overburden := 0.0, profile.Overburden(base.Depth)
	if overburden > 0 {
		reloaded = overburden / max(base.Pressure, overburden)
	}
	if p.reloading {
		return reloaded
	}
	return 1 - reloaded
}

// respond turns a part's convolution into settlement, with its derivative.
func (p part) respond(convolution float64) (settlement, rate float64) {
	if p.slice != nil {
		return p.slice.compress(convolution)
	}
	return convolution, 1
}

// convolver returns the function that sums a part's kernel over the loadings, at a depth.
func (s *Site) convolver(p part, loadings []Loading, depth float64) func(geometry.Point) float64 {
	kernels := make([]Kernel, len(loadings))
	for i, l := range loadings {
		kernels[i] = s.kernel(p, l.Depth, depth)
	}
	return func(at geometry.Point) float64 {
		sum := 0.0
		for i, l := range loadings {
			sum += l.sum(func(patch *Patch) float64 { return kernels[i].Under(patch, at) })
		}
		return sum
	}
}

// Settlement returns the function that gives the settlement, at the level of a base,
// under known loadings. It needs no mesh, and is safe for concurrent use.
func (s *Site) Settlement(loadings []Loading, base Base) func(geometry.Point) float64 {
	convolve, factors := make([]func(geometry.Point) float64, len(s.parts)), make([]float64, len(s.parts))
	for i, p := range s.parts {
		convolve[i], factors[i] = s.convolver(p, loadings, base.Depth), s.factor(p, base)
	}
	return func(at geometry.Point) float64 {
		weights, sum := s.Borings.Weights(at), 0.0
		for i, p := range s.parts {
			if weight := factors[i] * weights[p.profile]; weight != 0 {
				settlement, _ := p.respond(convolve[i](at))
				sum += weight * settlement
			}
		}
		return sum
	}
}

// BendingLength returns the length over which a plate of stiffness d spreads a load on
// the stiffest profile: 1/k for the wave number k at which plate and soil are equally stiff.
// Clay counts with its stiffness under an added stress of clayStress.
func (s *Site) BendingLength(d, depth float64) float64 {
	const clayStress = 100
	compliance := func(profile int, number float64) float64 {
		sum := 0.0
		for _, p := range s.parts {
			if p.profile == profile && !p.reloading {
				_, rate := p.respond(clayStress)
				sum += rate * s.kernel(p, depth, depth).Wave(number)
			}
		}
		return sum
	}
	shortest := math.Inf(1)
	for profile := range s.Profiles {
		length := 1e3
		for length > 1e-3 && d*compliance(profile, 1/length) < math.Pow(length, 4) {
			length /= 1.05
		}
		shortest = min(shortest, length)
	}
	return shortest
}

// LimitDepth returns the depth below which the added stress stays under ratio times the
// effective overburden at every probe; no deeper than the rock, nor shallower than top.
func LimitDepth(profiles []Profile, borings Borings, loadings []Loading, probes []geometry.Point, top, ratio float64) float64 {
	rock := 0.0
	for _, p := range profiles {
		rock = max(rock, p.Strata[len(p.Strata)-1].Bottom)
	}
	stressed := func(depth float64) bool {
		return slices.ContainsFunc(probes, func(at geometry.Point) bool {
			overburden := 0.0
			for i, weight := range borings.Weights(at) {
				overburden += weight * profiles[i].Overburden(depth)
			}
			return Stress(loadings, at, depth) > ratio*overburden
		})
	}
	const deepest = 5000
	below := min(rock, top+deepest)
	above := below
	for !stressed(above) {
		if above-top < 1e-3 {
			return top
		}
		below, above = above, top+(above-top)/1.2
	}
	for below-above > 1e-6 {
		if middle := (above + below) / 2; stressed(middle) {
			above = middle
		} else {
			below = middle
		}
	}
	return below
}
