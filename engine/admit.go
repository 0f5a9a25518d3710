package engine

import (
	"cmp"
	"slices"
)

// admit refuses, by name, whatever the method would otherwise have to ignore.
func (p *Problem) admit() error {
	n := p.admitCase()
	for i := range p.Rafts {
		n = cmp.Or(n, p.admitRaft(&p.Rafts[i]))
	}
	if n != nil {
		return n
	}
	return nil
}

func (p *Problem) refuse(ref Ref, what, cure string) *Notice {
	return notice(ref, p.Method.name()+" cannot take "+what, cure)
}

func (p *Problem) admitCase() *Notice {
	const continuum = "use one of methods 4 to 9, in which the soil spreads a load"
	m, loads := p.Method, &p.Loads
	switch {
	case len(p.Rafts) > 1 && !m.onContinuum():
		return p.refuse(0, "several rafts at once", continuum+", or solve each by itself")
	case len(loads.Surcharges) > 0 && !m.onContinuum():
		return p.refuse(loads.Surcharges[0].Ref, "a surcharge beside the raft", continuum)
	case len(loads.Movements) > 0 && m <= LinearPressure:
		return p.refuse(loads.Movements[0].Ref, "a ground movement", "use one of methods 2 to 9, or `settle =` on a support")
	case p.QUlt > 0 && m <= LinearPressure:
		return p.refuse(0, "q_ult", "use one of methods 2 to 9")
	case loads.Buoyancy != 0 && !p.Soil.hasWaterTable():
		return notice(p.Soil.Ref, "the loads list buoyancy, but the soil has no water table", "add `water` with its depth to the soil")
	}
	return nil
}

func (s *Soil) hasWaterTable() bool {
	return s.HasWater || slices.ContainsFunc(s.Borings, func(b Boring) bool { return b.Soil.HasWater })
}

// theoryOf returns how a raft deforms in this problem.
func (p *Problem) theoryOf(r *Raft) Theory {
	switch {
	case r.Theory >= Rigid:
		return r.Theory
	case p.Method == LinearPressure || p.Method == RigidRaft:
		return Rigid
	case p.Method == FlexibleRaft:
		return Flexible
	}
	return r.Theory
}

func (p *Problem) admitRaft(r *Raft) *Notice {
	m, theory := p.Method, p.theoryOf(r)
	elastic := theory < Rigid
	switch {
	case theory == Flexible && !m.onContinuum():
		return p.refuse(r.Ref, "a flexible raft", "use method 9")
	case elastic && !r.Outline.IsZero() && r.Thickness == 0:
		return notice(r.Ref, m.name()+" needs the raft's thickness", "add `thickness 50 cm`, or use method 1, 8 or 9")
	case p.Loads.Temperature != 0 && !elastic:
		return notice(0, "a rigid or flexible raft, as in methods 1, 8 and 9, cannot take a temperature difference", "use an elastic one by methods 2 to 7")
	case len(r.Piles) > 0 && m.onContinuum():
		return p.refuse(r.Piles[0].Ref, "piles", "use method 1, 2 or 3")
	case len(r.Supports) > 0 && !elastic:
		return notice(r.Supports[0].Ref, "a rigid or flexible raft, as in methods 1, 8 and 9, cannot take supports",
			"use methods 2 to 7, or `solve` with the raft's name for a slab without soil")
	case m == Slab && len(r.Supports)+len(r.Piles) == 0:
		return notice(r.Ref, "the slab has no supports", "add some with `support`, or put it on soil with `solve method N`")
	case p.Classic && (r.Mesh.Nx == 0 || r.Outline.IsZero()):
		return notice(cmp.Or(r.Mesh.Ref, r.Ref), "the classic scheme needs a regular net on a rectangle", "add `mesh nx, ny` to the raft")
	case r.Outline.IsZero() && r.Mesh.Nx > 0:
		return notice(r.Mesh.Ref, "a strip or grid foundation has no regular net", "use `mesh size =`")
	}
	return cmp.Or(p.admitPiles(r), p.admitBeams(r))
}

func (p *Problem) admitPiles(r *Raft) *Notice {
	i := slices.IndexFunc(r.Piles, func(pile Pile) bool { return pile.K == 0 })
	switch {
	case i < 0:
	case p.Method != LinearPressure:
		return notice(r.Piles[i].Ref, p.Method.name()+" needs each pile's stiffness", "add `k =`, as in `k = 200 MN/m`, or use method 1")
	case slices.ContainsFunc(r.Piles, func(pile Pile) bool { return pile.K > 0 }):
		return notice(r.Piles[i].Ref, "this pile has no stiffness, but others have", "give `k =` to all of them, or to none")
	}
	return nil
}

func (p *Problem) admitBeams(r *Raft) *Notice {
	grid := r.Outline.IsZero()
	for _, b := range r.Beams {
		switch {
		case grid && b.Width < 1e-3:
			return notice(b.Ref, "a strip foundation bears on its width, and this beam has none", "add `width =`, or give the raft an outline")
		case p.Loads.SelfWeight*r.Material.Gamma != 0 && b.Width*b.Height == 0:
			return notice(b.Ref, "the loads list self_weight, but this beam's weight is unknown", "add `width =` and `height =`; I and J still hold")
		case grid && p.Loads.Temperature != 0 && b.Height == 0:
			return notice(b.Ref, "a temperature difference bends a beam by its height, and this one has none", "add `height =`")
		}
	}
	if p.Loads.SelfWeight*r.Material.Gamma != 0 && !grid && r.Thickness == 0 {
		return notice(r.Ref, "the loads list self_weight, but the raft has no thickness", "add `thickness`")
	}
	return nil
}
