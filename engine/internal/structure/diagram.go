package structure

import (
	"math"
	"slices"

	"fnd/engine/internal/plate"
)

// Diagram gives the forces along one beam element, by statics from those at its ends.
type Diagram struct {
	Beam       *Beam
	start, end plate.BeamForces
	stations   []station
}

// Diagrams returns one for each beam element.
func (s *State) Diagrams() []Diagram {
	diagrams := make([]Diagram, len(s.model.Beams))
	for i := range diagrams {
		d := &diagrams[i]
		d.Beam, d.stations = &s.model.Beams[i], s.net.stations[i]
		u := gather(s.strained, d.Beam.Nodes[:])
		d.start, d.end = d.Beam.EndForces(&u, &s.net.onBeams[i])
	}
	return diagrams
}

// Breaks returns the ends and the shares of the length at which the forces jump or kink, in order.
func (d *Diagram) Breaks() []float64 {
	breaks := []float64{0, 1}
	for _, s := range d.stations {
		breaks = append(breaks, s.t)
	}
	slices.Sort(breaks)
	return slices.CompactFunc(breaks, func(a, b float64) bool { return math.Abs(a-b) < 1e-7 })
}

// At returns the forces at a share t of the length. What is not concentrated counts as uniform.
func (d *Diagram) At(t float64) plate.BeamForces {
	length := d.Beam.Axis.Length()
	concentrated := func(t float64) plate.BeamForces {
		f := d.start
		f.Moment += d.start.Shear * t * length
		for _, s := range d.stations {
			if s.t < t {
				f.Moment += s.couple.X - s.force*(t-s.t)*length
				f.Shear -= s.force
				f.Torque += s.couple.Y
			}
		}
		return f
	}
	f, last := concentrated(t), concentrated(1)
	spread := d.end.Shear - last.Shear
	return plate.BeamForces{
		Moment: f.Moment + spread*length*t*(t-1)/2 + (d.end.Moment-last.Moment)*t,
		Shear:  f.Shear + spread*t,
		Torque: f.Torque + (d.end.Torque-last.Torque)*t,
	}
}
