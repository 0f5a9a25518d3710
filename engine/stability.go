package engine

import (
	"math"
	"slices"

	"fnd/engine/internal/statics"
)

// checkStability refuses loads that no contact pressure can balance.
func (a *analysis) checkStability() error {
	if l := &a.Loads; len(l.Points)+len(l.Lines)+len(l.Uniform)+len(l.Varying)+len(l.Surcharges)+len(l.Movements) == 0 &&
		l.SelfWeight == 0 && l.Buoyancy == 0 && l.Temperature == 0 && a.Method != Slab {
		a.warn(notice(0, "there are no loads", "define some with `define loads { ... }`"))
	}
	for _, f := range a.footings {
		f.bonded = a.Tension
		if f.theory == Flexible || len(f.Piles)+len(f.Supports) > 0 {
			continue
		}
		if f.loads.gross == 0 && !f.bonded {
			f.bonded = true
			if len(a.footings) > 1 || a.Loads.Temperature != 0 || len(a.Loads.Movements)+len(a.surcharges) > 0 {
				a.warn(notice(f.Ref, "nothing presses this raft onto the soil, so it is taken as bonded to it", "add self_weight, or pass `tension = true`"))
			}
		}
		if err := a.checkBalance(f); err != nil {
			return err
		}
	}
	return nil
}

func (a *analysis) checkBalance(f *footing) error {
	load, bearing := f.loads.resultant, f.area
	if !f.bonded {
		const cure = "add weight, hold it down with piles, or pass `tension = true` if it is anchored"
		if load.Force <= 1e-9*f.loads.gross {
			return notice(f.Ref, "net uplift: the loads on the raft add up to {}, so nothing keeps it on the soil", cure, force(math.Min(0, load.Force)))
		}
		margin := statics.Margin(slices.Concat(f.region...), load.At())
		// Nearer to the edge than this, the strip that bears is too narrow for any mesh, or any soil.
		if margin < 5e-4*f.width {
			return notice(f.Ref, "overturning: the resultant of the loads, {}, acts at [{}, {}], at or beyond the edge of the raft", "widen it, "+cure,
				append([]Value{force(load.Force)}, a.at(load.At())...)...)
		}
		if a.QUlt > 0 {
			bearing = statics.EffectiveArea(f.region, load.At(), margin)
		}
	}
	if a.QUlt > 0 && load.Force >= a.QUlt*bearing*(1-1e-9) {
		return notice(f.Ref, "the load of {} is more than the ground can carry: {}, which is q_ult = {} on an effective area of {}",
			"enlarge the raft, or centre the load", force(load.Force), force(a.QUlt*bearing), stress(a.QUlt), Value{bearing, Area})
	}
	return nil
}
