package stdlib

import (
	"fnd/engine"
	"fnd/runtime"
)

// Export gives what --json shows of a result. Its keys are the names of the members.
func (r result) Export(run *runtime.Run) (runtime.Value, error) {
	var data runtime.Fields
	put := func(name string, v runtime.Value) { data = append(data, runtime.Field{Name: name, Value: v}) }
	put("raft", runtime.String(r.Name))
	put("method", runtime.Plain(float64(r.Method)))
	put("loads", runtime.String(r.loads.formula()))
	put("nodes", runtime.Plain(float64(r.Nodes)))
	put("iterations", runtime.Plain(float64(r.Iterations)))
	if r.MeshChecked {
		estimate, _ := r.MeshError(run.Context()) // known already
		put("error", runtime.Plain(estimate))
	}
	put("load", runtime.Measure(r.Load, "kN"))
	put("reaction", runtime.Measure(r.Reaction, "kN"))
	put("area", runtime.Measure(r.Area, "m2"))
	put("contact_area", runtime.Measure(r.ContactArea, "m2"))
	if tilt, err := r.Tilt(); err == nil {
		distortion, _ := r.Distortion() // fails only where Tilt does
		put("tilt", runtime.Plain(tilt))
		put("distortion", runtime.Plain(distortion))
	}
	if depth, err := r.LimitDepth(); err == nil {
		put("limit_depth", runtime.Measure(depth, "m"))
	}
	fields, err := r.fieldList(run, slabQuantities[:engine.Vy+1])
	if err != nil {
		return nil, err
	}
	data = append(data, fields...)
	if fields, err = r.fieldList(run, beamQuantities); len(fields) > 0 {
		put("beam", fields)
	}
	put("piles", r.pileList())
	put("supports", r.supportList())
	put("notes", sentences(run, r.Notes))
	put("warnings", sentences(run, r.Warnings))
	if len(r.Rafts) > 1 {
		put("rafts", r.parts())
	}
	return data, err
}

func (r result) fieldList(run *runtime.Run, quantities []quantity) (runtime.Fields, error) {
	var fields runtime.Fields
	for _, q := range quantities {
		if r.Has(q.Quantity) {
			f, err := r.fieldOf(run, q)
			if err != nil {
				return nil, err
			}
			fields = append(fields, runtime.Field{Name: q.name, Value: f})
		}
	}
	return fields, nil
}

func sentences(run *runtime.Run, notices []*engine.Notice) runtime.List {
	list := runtime.List{}
	for _, n := range notices {
		list = append(list, runtime.String(sentence(run, n)))
	}
	return list
}

func remarkFields(run *runtime.Run, notes, warnings []*engine.Notice) runtime.Fields {
	return runtime.Fields{{Name: "notes", Value: sentences(run, notes)}, {Name: "warnings", Value: sentences(run, warnings)}}
}
