package contact

import (
	"context"
	"slices"
)

// fullContact solves linear springs in one step, and reports whether none of them pulls that may not.
// That is the common case, and among many combinations the general iteration's vectors cost as much as the solve.
func fullContact(ctx context.Context, p Problem, compliance Springs) (s Solution, holds bool, err error) {
	n := len(compliance)
	s = Solution{Forces: make([]float64, n), Deflection: make([]float64, n), Touching: slices.Repeat([]bool{true}, n), Cycles: 1}
	springs := make([]float64, n)
	for i, c := range compliance {
		springs[i] = 1 / c
		s.Forces[i] = springs[i] * p.Sunk[i]
	}
	if err := p.Structure.Rest(ctx, springs); err != nil {
		return s, false, err
	}
	p.Structure.Deflect(s.Deflection, s.Forces, true)
	for i, k := range springs {
		if s.Forces[i] = k*s.Deflection[i] - s.Forces[i]; s.Forces[i] < 0 && !p.Bonded[i] {
			return s, false, nil
		}
	}
	return s, finite(s.Forces), ctx.Err()
}
