package engine

import (
	"cmp"
	"math"
	"slices"

	"fnd/engine/internal/geometry"
)

// largestNumber keeps every product that the engine forms finite.
const largestNumber = 1e30

func plausible(numbers ...float64) bool {
	return !slices.ContainsFunc(numbers, func(x float64) bool { return !(math.Abs(x) <= largestNumber) })
}

// sized reports whether each number is zero ("not given") or positive, and of a size that can be computed with.
func sized(numbers ...float64) bool {
	return !slices.ContainsFunc(numbers, func(x float64) bool { return x != 0 && !(x >= 1/largestNumber && x <= largestNumber) })
}

// check refuses numbers that make no sense, whatever the method.
func (p *Problem) check() error {
	switch {
	case p.Method < Slab || p.Method > FlexibleRaft:
		return notice(0, "there is no method {}", "the methods are 1 to 9", count(int(p.Method)))
	case len(p.Rafts) == 0:
		return notice(0, "there is no raft to solve", "define one with `define raft { ... }`")
	case !sized(p.QUlt):
		return notice(0, "q_ult must be above zero", "")
	case !sized(p.Tolerance, p.RelativeTolerance) || p.RelativeTolerance > 0.1:
		return notice(0, "the tolerance must be above zero, and at most 10%", "")
	}
	for i := range p.Rafts {
		if n := p.Rafts[i].check(); n != nil {
			return n
		}
	}
	if n := cmp.Or(p.Soil.checkForRaft(), p.Loads.check()); n != nil {
		return n
	}
	return nil
}

func (r *Raft) check() *Notice {
	m := r.Material
	switch {
	case r.Outline.IsZero() && len(r.Beams) == 0:
		return notice(r.Ref, "the raft has no outline", "give one, as in `outline rect(10 m, 8 m)`, or beams for a strip foundation")
	case r.Outline.IsZero() && len(r.Openings)+len(r.Zones) > 0:
		return notice(r.Ref, "the raft has openings or thickness zones but no outline", "give one, as in `outline rect(10 m, 8 m)`")
	case !sized(r.Thickness):
		return notice(r.Ref, "the thickness must be above zero", "")
	case !sized(r.Depth):
		return notice(r.Ref, "the depth of the base cannot be negative", "depths count down from the ground surface")
	case m.E == 0 || !sized(m.E, m.Gamma, m.Alpha):
		return notice(r.Ref, "the material needs E above zero, and its gamma and alpha cannot be negative", "")
	case !(m.Nu >= 0 && m.Nu <= 0.5):
		return notice(r.Ref, "the material's nu is {}", "Poisson's ratio lies between 0 and 0.5", Value{Number: m.Nu})
	case r.Theory < Thin || r.Theory > Flexible:
		return notice(r.Ref, "there is no such theory", "")
	}
	return cmp.Or(r.Mesh.checkForRaft(), firstNotice(r.Openings), firstNotice(r.Zones), firstNotice(r.Beams), firstNotice(r.Piles), firstNotice(r.Supports))
}

func firstNotice[T interface{ check() *Notice }](items []T) *Notice {
	for _, item := range items {
		if n := item.check(); n != nil {
			return n
		}
	}
	return nil
}

func (m Mesh) checkForRaft() *Notice {
	regular := m.Nx != 0 || m.Ny != 0
	switch {
	case !sized(m.Size, m.Tolerance) || regular && min(m.Nx, m.Ny) < 1:
		return notice(m.Ref, "a mesh's size, counts and tolerance must be above zero", "")
	case regular && m.Size+m.Tolerance > 0 || m.Size > 0 && m.Tolerance > 0:
		return notice(m.Ref, "the mesh is given in two ways", "keep one of `size =`, `nx, ny` and `tolerance =`")
	case m.Tolerance > 0 && m.Tolerance < 2*leastMeshError:
		return notice(m.Ref, "a mesh tolerance of {} cannot be met", "ask for {} or more", share(m.Tolerance), share(2*leastMeshError))
	case float64(m.Nx+1)*float64(m.Ny+1) > mostNodes || max(m.Nx, m.Ny) > mostNodes:
		return tooManyNodes(m.Ref, float64(m.Nx)*float64(m.Ny))
	}
	return nil
}

func (o Opening) check() *Notice {
	if o.Shape.IsZero() {
		return notice(o.Ref, "the opening has no shape", "")
	}
	return nil
}

func (z ThicknessZone) check() *Notice {
	if z.Thickness == 0 || !sized(z.Thickness) || z.Over.IsZero() {
		return notice(z.Ref, "a thickness zone needs a shape and a thickness above zero", "")
	}
	return nil
}

func (b Beam) check() *Notice {
	switch {
	case !plausible(b.From.X, b.From.Y, b.To.X, b.To.Y) || geometry.Point(b.From).Distance(geometry.Point(b.To)) < 1e-3:
		return notice(b.Ref, "the beam's ends are the same point", "")
	case !sized(b.Width, b.Height, b.I, b.J):
		return notice(b.Ref, "a beam's width, height, I and J must be above zero", "")
	case b.I == 0 && b.Width*b.Height == 0:
		return notice(b.Ref, "the beam has no section", "give `width =` and `height =`, or `I =` and `J =`")
	}
	return nil
}

func (p Pile) check() *Notice {
	if !plausible(p.At.X, p.At.Y) || !sized(p.K) {
		return notice(p.Ref, "a pile needs a finite position, and its k must be above zero", "")
	}
	return nil
}

func (s Support) check() *Notice {
	if !plausible(s.From.X, s.From.Y, s.To.X, s.To.Y, s.Settle) || !sized(s.K) {
		return notice(s.Ref, "a support needs a finite position and settlement, and its k must be above zero", "")
	}
	return nil
}

func (s *Soil) checkForRaft() *Notice {
	switch {
	case len(s.Layers) > 0 && len(s.Borings) > 0:
		return notice(s.Ref, "the soil has both layers and borings", "put the layers in a soil of their own, and add that as a boring")
	case s.HasWater && !plausible(s.Water):
		return notice(s.Ref, "the depth of the water is not a finite number", "")
	case !sized(s.LimitRatio) || s.LimitRatio > 1:
		return notice(s.Ref, "the ratio of the limit depth must lie between 0 and 1", "0.2 is usual")
	}
	top := 0.0
	for i, l := range s.Layers {
		switch {
		case math.IsInf(top, 1):
			return notice(s.Layers[i-1].Ref, "only the last layer may go without a bottom", "give this one `bottom =`, its depth below the ground surface")
		case !(l.Bottom > top):
			return notice(l.Ref, "the layers are out of order: this one ends at {}, but starts at {}",
				"list them from the top down; `bottom` is a depth below the ground surface, not a thickness", length(l.Bottom), length(top))
		}
		top = l.Bottom
	}
	return cmp.Or(firstNotice(s.Layers), firstNotice(s.Borings), firstNotice(s.Subgrades))
}

func (l Layer) check() *Notice {
	modulus := func(e float64) bool { return e == 0 || e >= 1/largestNumber }
	switch {
	case !(l.Nu >= 0 && l.Nu <= 0.5):
		return notice(l.Ref, "the layer's nu is {}", "Poisson's ratio lies between 0 and 0.5", Value{Number: l.Nu})
	case !modulus(l.Es) || !modulus(l.Ws) || !sized(l.Cc, l.Cr, l.E0, l.OCR, l.Gamma, l.GammaSub) || l.Bottom > 1e9 && !math.IsInf(l.Bottom, 1):
		return notice(l.Ref, "a layer's depth, moduli, indices and unit weights must be finite and above zero", "")
	case l.Cc > 0 && l.Es+l.Ws > 0:
		return notice(l.Ref, "the layer has both Cc and a modulus", "keep Cc, e0, Cr and OCR, or else Es and Ws")
	case l.Cc > 0 && l.E0 == 0:
		return notice(l.Ref, "the layer has Cc but no void ratio", "add `e0 =`")
	case l.Cc == 0 && l.Cr+l.OCR > 0:
		return notice(l.Ref, "the layer has Cr or OCR but no Cc", "add `Cc =` and `e0 =`, or use Ws for reloading")
	case l.OCR != 0 && l.OCR < 1:
		return notice(l.Ref, "the layer's OCR is below 1", "1 is normally consolidated")
	case l.OCR > 1 && l.Cr == 0:
		return notice(l.Ref, "the layer is overconsolidated but has no recompression index", "add `Cr =`")
	case l.Cr > l.Cc:
		return notice(l.Ref, "the layer's Cr exceeds its Cc", "Cr is usually a fifth to a tenth of Cc")
	}
	return nil
}

func (b Boring) check() *Notice {
	switch {
	case !plausible(b.At.X, b.At.Y):
		return notice(b.Ref, "the boring's position is not finite", "")
	case len(b.Soil.Layers) == 0:
		return notice(b.Ref, "the boring's soil has no layers", "")
	case len(b.Soil.Subgrades) > 0 || b.Soil.LimitRatio != 0:
		return notice(b.Ref, "a boring gives only layers and water", "move `subgrade` and `limit_depth` to the soil that lists the borings")
	}
	return b.Soil.checkForRaft()
}

func (s Subgrade) check() *Notice {
	switch {
	case s.Field != nil && (!s.Field.isModulus || s.Field.cases != nil):
		return notice(s.Ref, "this field is no modulus of subgrade reaction", "give the ks of one result, as in `subgrade r.ks`")
	case !sized(s.Ks):
		return notice(s.Ref, "the modulus of subgrade reaction cannot be negative", "")
	}
	return nil
}

const infiniteLoad = "the load's size or position is not a finite number"

func (l *Loads) check() *Notice {
	if !plausible(l.SelfWeight, l.Buoyancy, l.Temperature) {
		return notice(0, infiniteLoad, "")
	}
	return cmp.Or(firstNotice(l.Points), firstNotice(l.Lines), firstNotice(l.Uniform), firstNotice(l.Varying), firstNotice(l.Surcharges), firstNotice(l.Movements))
}

func (p PointLoad) check() *Notice {
	switch {
	case !plausible(p.At.X, p.At.Y, p.P, p.Mx, p.My, p.Size.X, p.Size.Y):
		return notice(p.Ref, infiniteLoad, "")
	case p.Size != Point{} && min(p.Size.X, p.Size.Y) < 1e-3:
		return notice(p.Ref, "a footprint needs two sides of at least {}", "leave out `size` for a load on a point", length(1e-3))
	}
	return nil
}

func (l LineLoad) check() *Notice {
	switch {
	case !plausible(l.From.X, l.From.Y, l.To.X, l.To.Y, l.P1, l.P2):
		return notice(l.Ref, infiniteLoad, "")
	case geometry.Point(l.From).Distance(geometry.Point(l.To)) < 1e-6:
		return notice(l.Ref, "the line load's ends are the same point", "use `point` for a concentrated load")
	}
	return nil
}

func (u UniformLoad) check() *Notice {
	if !plausible(u.Q) {
		return notice(u.Ref, infiniteLoad, "")
	}
	return nil
}

func (v VaryingLoad) check() *Notice {
	switch corners := len(v.Over.corners); {
	case !plausible(v.Q...):
		return notice(v.Ref, infiniteLoad, "")
	case corners != 3 && corners != 4:
		return notice(v.Ref, "a varying load needs a polygon of 3 or 4 corners", "divide the area into such polygons")
	case corners != len(v.Q):
		return notice(v.Ref, "the load has {} values for {} corners", "give one for each corner", count(len(v.Q)), count(corners))
	}
	return nil
}

func (s Surcharge) check() *Notice {
	if !plausible(s.Q) || !sized(s.Depth) || s.Over.IsZero() {
		return notice(s.Ref, "a surcharge needs a finite pressure and an area, at or below the ground surface", "")
	}
	return nil
}

func (m Movement) check() *Notice {
	if m.Settlement == nil {
		return notice(m.Ref, "the ground movement has no function", "")
	}
	return nil
}
