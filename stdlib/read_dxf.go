package stdlib

import (
	"fnd/runtime"
	"fnd/stdlib/internal/dxf"
)

func declareReadDXF(r *runtime.Registry) {
	r.Add(runtime.Builtin{
		Name:    "read_dxf",
		Summary: "Reads a shape from a drawing. The largest closed loop is the outline, and those inside it are openings.",
		Example: `print read_dxf("plan.dxf", layer = ["SLAB", "OPENINGS"])`,
		Params: []runtime.Param{
			{Name: "file", Takes: runtime.Text()},
			{Name: "layer", Takes: oneOrMoreNames(), Optional: true, Summary: "needed where several layers have lines"},
			{Name: "unit", Takes: runtime.OneOf(dxf.Units()...), Optional: true, Named: true, Summary: "in place of the unit that the drawing states"},
		},
		Run: readDXF,
	})
}

func readDXF(c *runtime.Call) (runtime.Value, error) {
	data, err := c.ReadFile("file")
	if err != nil {
		return nil, err
	}
	outline, warnings, err := dxf.Read(c.Text("file"), data, dxf.Options{Layers: namesIn(c, "layer"), Unit: c.Text("unit")})
	if err != nil {
		return nil, fileError(err)
	}
	warnOfFile(c, warnings)
	return shape{outline}, nil
}
