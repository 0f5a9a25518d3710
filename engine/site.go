package engine

import (
	"context"
	"math"
	"slices"

	"fnd/engine/internal/geometry"
	"fnd/engine/internal/ground"
)

// prepareSoil builds what the method needs of the soil, and tells each raft its bending length.
func (a *analysis) prepareSoil(ctx context.Context) error {
	for _, f := range a.footings {
		f.bendingLength = math.Inf(1)
	}
	switch layered := len(a.Soil.Layers)+len(a.Soil.Borings) > 0; {
	case a.Method <= LinearPressure:
		return nil
	case a.Method.onSprings() && len(a.Soil.Subgrades) > 0:
		return a.givenBeds(a.footings[0])
	case a.Method.onSprings() && !layered:
		return notice(a.Soil.Ref, a.Method.name()+" needs a modulus of subgrade reaction, or layers to derive it from",
			"add `subgrade 20 MN/m3`, or `layer bottom = 10 m, Es = 20 MPa`, to the soil")
	case !layered:
		return notice(a.Soil.Ref, a.Method.name()+" needs soil layers", "add `layer bottom = 10 m, Es = 20 MPa` to the soil; `subgrade` serves only methods 2 and 3")
	}
	if err := a.buildSite(); err != nil {
		return err
	}
	if a.Method.onSprings() {
		return a.derivedBed(ctx, a.footings[0])
	}
	return nil
}

// columns returns the soil of each boring, or the one soil, and their interpolation.
func (a *analysis) columns() ([]Soil, ground.Borings, error) {
	if len(a.Soil.Borings) == 0 {
		return []Soil{a.Soil}, ground.Borings{}, nil
	}
	var soils []Soil
	var at []geometry.Point
	for _, b := range a.Soil.Borings {
		p := a.local(b.At)
		if slices.ContainsFunc(at, func(q geometry.Point) bool { return p.Distance(q) < 0.01 }) {
			return nil, ground.Borings{}, notice(b.Ref, "there are two borings at [{}, {}]", "keep one", a.at(p)...)
		}
		if !b.Soil.HasWater {
			b.Soil.Water, b.Soil.HasWater = a.Soil.Water, a.Soil.HasWater
		}
		soils, at = append(soils, b.Soil), append(at, p)
	}
	borings, err := ground.NewBorings(at)
	if err != nil {
		return nil, borings, notice(a.Soil.Ref, "the borings lie too far apart to interpolate", "check their positions")
	}
	return soils, borings, nil
}

// waterTables returns the depth of the water in each column.
func (a *analysis) waterTables() ([]float64, ground.Borings, error) {
	soils, borings, err := a.columns()
	tables := make([]float64, len(soils))
	for i, s := range soils {
		if tables[i] = s.Water; !s.HasWater {
			return nil, borings, notice(a.Soil.Borings[i].Ref, "buoyancy needs the water table at every boring, and this one has none", "add `water` to its soil")
		}
	}
	return tables, borings, err
}

func (a *analysis) buildSite() error {
	soils, borings, err := a.columns()
	if err != nil {
		return err
	}
	var depths, widths []float64
	for _, f := range a.footings {
		depths, widths = append(depths, f.Depth), append(widths, f.width, math.Sqrt(f.area))
	}
	profiles := make([]ground.Profile, len(soils))
	for i, s := range soils {
		if a.Method == HalfSpace {
			if s.Layers, err = a.halfSpace(s.Layers, slices.Min(depths), slices.Max(depths)); err != nil {
				return err
			}
		}
		if profiles[i], err = a.profile(s, slices.Min(depths)); err != nil {
			return err
		}
	}
	build := func() { a.site = ground.NewSite(profiles, borings, depths, slices.Min(widths), slices.Max(widths)) }
	build()
	for _, f := range a.footings {
		if f.theory < Rigid {
			f.bendingLength = max(a.site.BendingLength(f.leastStiffness(), f.Depth), a.crust(f)/4)
		}
	}
	if a.Soil.LimitRatio > 0 && a.Method != HalfSpace {
		a.limited, a.limitDepth = true, a.findLimitDepth(slices.Min(depths))
		profiles = changed(profiles, func(p *ground.Profile) { *p = p.Above(a.limitDepth) })
		build()
	}
	return each(a.footings, a.checkCompressible)
}

// findLimitDepth loads each raft with its mean pressure, so that the depth does not depend on the
// method or the mesh. A flexible raft has its true pressure.
func (a *analysis) findLimitDepth(top float64) float64 {
	loadings := slices.Clone(a.surcharges)
	var probes []geometry.Point
	for _, f := range a.footings {
		loading := f.uniformLoading(f.base().Pressure)
		if f.theory == Flexible {
			loading = f.loading(f.spreadWidth())
		}
		loadings, probes = append(loadings, loading), append(probes, f.region.Centroid())
		sampleRegion(f.region, max(1, 7/len(a.footings)), func(p geometry.Point, _ float64) { probes = append(probes, p) })
	}
	return ground.LimitDepth(a.site.Profiles, a.site.Borings, loadings, probes, top, a.Soil.LimitRatio)
}

func (f *footing) uniformLoading(pressure float64) ground.Loading {
	return ground.Loading{Depth: f.Depth, Patches: []ground.Patch{ground.NewPatch(f.region, geometry.Linear{Value: pressure})}}
}

// stiffModulus is an Es, in kPa, beyond that of any rock: such a layer is meant not to compress.
const stiffModulus = 1e9

// softTop returns the depth at which a profile starts to compress below a base, or +Inf.
func softTop(p ground.Profile, base float64) float64 {
	for _, s := range p.Strata {
		if s.Bottom > base && (s.Cc > 0 || s.Es < stiffModulus) {
			return max(s.Top, base)
		}
	}
	return math.Inf(1)
}

// crust returns the greatest thickness of soil that does not compress right under a base.
func (a *analysis) crust(f *footing) float64 {
	thickest := 0.0
	for _, p := range a.site.Profiles {
		if top := softTop(p, f.Depth); !math.IsInf(top, 1) {
			thickest = max(thickest, top-f.Depth)
		}
	}
	return thickest
}

func (a *analysis) checkCompressible(f *footing) error {
	for _, p := range a.site.Profiles {
		switch {
		case !math.IsInf(softTop(p, f.Depth), 1):
		case a.limited && f.theory == Flexible:
			a.warn(notice(a.Soil.Ref, "the limit depth of {} leaves no soil to compress under the base", "", length(a.limitDepth)))
		case a.limited:
			return notice(a.Soil.Ref, "the limit depth of {} leaves no soil to compress under the base at {}",
				"the load is small against the overburden; remove `limit_depth`, or lower its ratio", length(a.limitDepth), length(f.Depth))
		default:
			return notice(a.Soil.Ref, "no soil compresses below the base at {}: it rests on rock",
				"add a deeper layer; `bottom` counts from the ground surface, not from the base", length(f.Depth))
		}
	}
	return nil
}
