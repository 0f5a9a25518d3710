package ground

import (
	"context"

	"fnd/engine/internal/parallel"
)

// Continuum is the ground under one load case: settlement as a function of the cells' forces.
type Continuum struct {
	*Influence
	// By part and cell: its weight, the convolution of the known loads (nil if there
	// are none), and the derivative of settlement at the last call of Settle.
	weight, known, rate [][]float64
	// skin is a slight compliance of each cell alone; see Soften.
	skin    []float64
	scratch []float64
}

// Under returns the ground below the rafts' bases, with known loads acting beside them.
func (f *Influence) Under(ctx context.Context, bases []Base, known []Loading) (*Continuum, error) {
	n, parts := len(f.cells), f.site.parts
	c := &Continuum{Influence: f, known: make([][]float64, len(parts)), skin: make([]float64, n), scratch: make([]float64, n)}
	for index, p := range parts {
		factors, weight := make([]float64, len(bases)), make([]float64, n)
		for raft, base := range bases {
			factors[raft] = f.site.factor(p, base)
		}
		for i := range weight {
			weight[i] = factors[f.cells[i].Raft] * f.weights[p.profile][i]
		}
		c.weight, c.rate = append(c.weight, weight), append(c.rate, make([]float64, n))
		if len(known) == 0 {
			continue
		}
		c.known[index] = make([]float64, n)
		err := parallel.Chunks(ctx, n, 64, func(lo, hi int) {
			for i := lo; i < hi; i++ {
				c.known[index][i] = f.site.convolver(p, known, f.depths[f.cells[i].Raft])(f.cells[i].At)
			}
		})
		if err != nil {
			return nil, err
		}
	}
	return c, nil
}

// Soften lets each cell also sink by itself, by a share of what a uniform pressure
// makes it settle. Under a layer that does not compress, settlement hardly depends on
// how the pressure is distributed; this picks the smoothest of the distributions.
func (c *Continuum) Soften(share, pressure float64) {
	areas, forces := make([]float64, len(c.cells)), make([]float64, len(c.cells))
	for i := range areas {
		areas[i] = c.cells[i].Region.Area()
		forces[i] = pressure * areas[i]
	}
	uniform := make([]float64, len(areas))
	c.Settle(uniform, forces)
	c.Change(uniform, areas)
	for i := range areas {
		c.skin[i] = share * max(0, uniform[i]) / areas[i]
	}
}

// Settle computes the settlement under forces, and linearises the ground there.
func (c *Continuum) Settle(settlement, forces []float64) {
	for i := range settlement {
		settlement[i] = c.skin[i] * forces[i]
	}
	for index, p := range c.site.parts {
		c.convolve(index, c.scratch, forces)
		for i, convolution := range c.scratch {
			if c.known[index] != nil {
				convolution += c.known[index][i]
			}
			s, rate := p.respond(convolution)
			settlement[i] += c.weight[index][i] * s
			c.rate[index][i] = c.weight[index][i] * rate
		}
	}
}

// Change computes the change of settlement that a small change of the forces causes.
func (c *Continuum) Change(settlement, forces []float64) {
	for i := range settlement {
		settlement[i] = c.skin[i] * forces[i]
	}
	for index, rate := range c.rate {
		c.convolve(index, c.scratch, forces)
		for i, convolution := range c.scratch {
			settlement[i] += rate[i] * convolution
		}
	}
}

// Own computes the diagonal of Change's matrix.
func (c *Continuum) Own(compliance []float64) {
	copy(compliance, c.skin)
	for index, rate := range c.rate {
		for i, own := range c.own[index] {
			compliance[i] += rate[i] * own
		}
	}
}

// Matrix returns Change's matrix, row by row. It needs at most StoredCells cells.
func (c *Continuum) Matrix() []float64 {
	n := len(c.cells)
	matrix := make([]float64, n*n)
	for i, skin := range c.skin {
		matrix[i*n+i] = skin
	}
	for index, rate := range c.rate {
		for _, operator := range c.operators[index] {
			operator.AddMatrix(matrix, rate)
		}
	}
	return matrix
}
