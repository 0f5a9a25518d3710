package stdlib

import (
	"fnd/runtime"
)

// beamForces are those of all beams, or of one, in a result or an envelope.
type beamForces struct {
	get func(run *runtime.Run, q quantity) (field, error)
}

func (beamForces) Type() string { return "beams" }

func declareBeams(r *runtime.Registry) {
	r.AddType(runtime.Type{
		Name: "beams", Noun: "the forces of beams", Summary: "The fields along ribs and strips.",
		Example: "define raft { beam [0, 0], [12 m, 0], width = 1.2 m, height = 60 cm }\ndefine soil { subgrade 20 MN/m3 }\n" +
			"define loads { self_weight; point 600 kN, at = [5 m, 0] }\nlet r = solve method 2\nprint r.beam.moment.max, r.beams[0].shear.at(3 m, 0)",
	})
	for _, q := range beamQuantities {
		r.Add(member(q.name, q.summary, func(c *runtime.Call, b beamForces) (runtime.Value, error) { return b.get(c.Run, q) }))
	}
	r.Add(
		member("beam", "The forces in all beams: .moment, .shear and .torsion.", func(_ *runtime.Call, r result) (runtime.Value, error) {
			return beamForces{r.fieldOf}, nil
		}),
		member("beams", "A list of the same for each beam alone, which tells apart two that cross.", func(_ *runtime.Call, r result) (runtime.Value, error) {
			each := make(runtime.List, r.Beams())
			for i := range each {
				each[i] = beamForces{func(run *runtime.Run, q quantity) (field, error) {
					f, err := r.BeamField(run.Context(), i, q.Quantity)
					return field{Field: f, quantity: q, results: []result{r}}, err
				}}
			}
			return each, nil
		}),
	)
}
