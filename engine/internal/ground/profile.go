package ground

import (
	"math"
	"slices"

	"fnd/engine/internal/element"
)

// Stratum is a layer between two depths below the ground surface. It is elastic
// unless Cc is set.
type Stratum struct {
	Top, Bottom     float64
	Es, Ws, Nu      float64
	Cc, Cr, E0, OCR float64
	Gamma, GammaSub float64
}

// Profile is the strata at one place, from the surface down, without gaps.
type Profile struct {
	Strata []Stratum
	// Water is the depth of the water table, or +Inf.
	Water float64
}

// Overburden returns the effective vertical stress at a depth, before building.
func (p Profile) Overburden(depth float64) float64 {
	sum := 0.0
	for _, s := range p.Strata {
		if bottom := min(s.Bottom, depth); bottom > s.Top {
			dry := min(max(p.Water, s.Top), bottom) - s.Top
			sum += s.Gamma*dry + s.GammaSub*(bottom-s.Top-dry)
		}
	}
	return sum
}

// Above returns the profile with rigid rock below a depth.
func (p Profile) Above(depth float64) Profile {
	cut := Profile{Water: p.Water}
	for _, s := range p.Strata {
		if s.Top < depth {
			s.Bottom = min(s.Bottom, depth)
			cut.Strata = append(cut.Strata, s)
		}
	}
	return cut
}

// reloads reports whether some stratum is stiffer in reloading.
func (p Profile) reloads() bool {
	return slices.ContainsFunc(p.Strata, func(s Stratum) bool { return s.Ws != s.Es })
}

// elastic returns the compression below both of two bases. Depths count from the
// shallower one, whichever is loaded, as Betti's theorem asks.
func (p Profile) elastic(base, other float64, reloading bool) Kernel {
	level, start := min(base, other), max(base, other)
	var k Kernel
	for _, s := range p.Strata {
		modulus := s.Es
		if reloading {
			modulus = s.Ws
		}
		if s.Cc == 0 {
			k = k.withLayer(max(s.Top, start)-level, s.Bottom-level, 1/modulus, s.Nu)
		}
	}
	return k
}

// slice is a thin part of a consolidating stratum, in which the added stress is taken as uniform.
type slice struct {
	top, bottom float64
	// virgin and swelling are the strains per unit of ln(stress).
	virgin, swelling, ocr float64
	// overburden is the effective stress at the two Gauss points.
	overburden [2]float64
}

// A slice is at most sliceGrowth times as thick as it is deep below the base, plus
// firstSlice times the width of the raft. The settlement is then within 0.1% of the integral.
const (
	sliceGrowth = 0.3
	firstSlice  = 0.012
	// Below deepestSlice widths a half-space of clay adds nothing that counts.
	deepestSlice = 100
)

// slices divides the consolidating strata below the bases, which are in ascending order.
func (p Profile) slices(bases []float64, narrowest, widest float64) []slice {
	var all []slice
	for _, s := range p.Strata {
		top, end := max(s.Top, bases[0]), min(s.Bottom, bases[len(bases)-1]+deepestSlice*widest)
		for s.Cc > 0 && top < end {
			base, stop := bases[0], end
			for _, b := range bases {
				if b <= top {
					base = b
				} else {
					stop = min(stop, b)
				}
			}
			if p.Water > top {
				stop = min(stop, p.Water)
			}
			thickness := firstSlice*narrowest + sliceGrowth*(top-base)
			bottom := top + thickness
			if bottom+thickness/4 >= stop {
				bottom = stop
			}
			all = append(all, p.slice(s, top, bottom))
			top = bottom
		}
	}
	return all
}

func (p Profile) slice(s Stratum, top, bottom float64) slice {
	perLog := 1 / (math.Ln10 * (1 + s.E0))
	middle, reach := (top+bottom)/2, element.GaussAbscissa*(bottom-top)/2
	return slice{top, bottom, s.Cc * perLog, s.Cr * perLog, s.OCR, [2]float64{p.Overburden(middle - reach), p.Overburden(middle + reach)}}
}

// kernel returns the mean added stress in the slice under a load at a depth. With
// ν = 0 and E = 1, a layer's compression is the integral of that stress.
func (s *slice) kernel(source, target float64) Kernel {
	if s.top < max(source, target) {
		return nil
	}
	return Kernel(nil).withLayer(s.top-source, s.bottom-source, 1/(s.bottom-s.top), 0)
}

// compress returns the slice's compression under an added stress, and its derivative.
// Relief follows the tangent at the overburden, since the logarithm ends at zero stress.
func (s *slice) compress(added float64) (compression, rate float64) {
	half := (s.bottom - s.top) / 2
	for _, before := range s.overburden {
		after, yield := before+added, s.ocr*before
		switch {
		case added < 0:
			compression += half * s.swelling * added / before
			rate += half * s.swelling / before
		case after < yield:
			compression += half * s.swelling * math.Log(after/before)
			rate += half * s.swelling / after
		default:
			compression += half * (s.swelling*math.Log(s.ocr) + s.virgin*math.Log(after/yield))
			rate += half * s.virgin / after
		}
	}
	return compression, rate
}
