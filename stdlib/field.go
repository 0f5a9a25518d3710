package stdlib

import (
	"fnd/engine"
	"fnd/runtime"
)

// field is a quantity over the plan.
type field struct {
	*engine.Field
	quantity quantity
	// results holds the one that it belongs to, or those of an envelope. A panel's field has none.
	results []result
	// panel and its model are nil unless the field is a panel's.
	panel *engine.PanelResult
	model *engine.Panel
}

func (field) Type() string { return "field" }

func (f field) value(x float64) runtime.Quantity { return runtime.Measure(x, f.quantity.unit) }

// designRange is a field's extremes, which are means over a square of side width if that is not zero.
type designRange struct {
	least, largest engine.Extreme
	width          float64
}

// designRange averages a field that has singular peaks.
func (f field) designRange() designRange {
	if !f.Singular() || f.panel != nil && !f.panel.OnPeak(f.Min().At) && !f.panel.OnPeak(f.Max().At) {
		return designRange{least: f.Min(), largest: f.Max()}
	}
	d := designRange{width: f.averagingWidth()}
	d.least, _ = f.Trough(d.width) // only a senseless width fails
	d.largest, _ = f.Peak(d.width)
	return d
}

func (f field) averagingWidth() float64 {
	if f.panel != nil {
		return max(f.panel.AveragingWidth, 1e-3)
	}
	return max(f.results[0].AveragingWidth, 1e-3)
}

func (d designRange) words(r *runtime.Run, unit string) string {
	show := figuresFor(r, unit, d.least.Value, d.largest.Value)
	if show.of(d.least.Value) == show.of(d.largest.Value) {
		return show.of(d.largest.Value) + " throughout"
	}
	text := "largest " + show.of(d.largest.Value) + " at " + placeWords(r, d.largest.At) + ", least " + show.of(d.least.Value) + " at " + placeWords(r, d.least.At)
	if d.width > 0 {
		text += " (means over " + widthWords(r, d.width) + ")"
	}
	return text
}

func (f field) Show(r *runtime.Run) string {
	return f.quantity.name + ": " + f.designRange().words(r, f.quantity.unit)
}

func (f field) Export(*runtime.Run) (runtime.Value, error) {
	least, largest := f.Min(), f.Max()
	data := runtime.Fields{
		{Name: "max", Value: f.value(largest.Value)}, {Name: "max_at", Value: pointValue(largest.At)},
		{Name: "min", Value: f.value(least.Value)}, {Name: "min_at", Value: pointValue(least.At)},
		{Name: "mean", Value: f.value(f.Mean())}, {Name: "singular", Value: runtime.Bool(f.Singular())},
	}
	if d := f.designRange(); d.width > 0 {
		data = append(data, runtime.Fields{
			{Name: "width", Value: runtime.Measure(d.width, "m")}, {Name: "peak", Value: f.value(d.largest.Value)}, {Name: "trough", Value: f.value(d.least.Value)},
		}...)
	}
	return data, nil
}

// placeParams take x and y, or a point such as max_at.
var placeParams = []runtime.Param{{Name: "x", Takes: runtime.Either(lengthForm, pointForm), Summary: "or a point [x, y]"}, {Name: "y", Takes: lengthForm, Optional: true}}

func placeArg(c *runtime.Call) (engine.Point, error) {
	switch isPoint := c.List("x") != nil; {
	case isPoint == c.Has("y"):
		return engine.Point{}, c.Errorf("", "this needs x and y, or one point").WithCure("write (3 m, 2 m) or ([3 m, 2 m])")
	case isPoint:
		return pointArg(c, "x"), nil
	}
	return engine.Point{X: c.Number("x"), Y: c.Number("y")}, nil
}

func declareFields(r *runtime.Registry) {
	r.AddType(runtime.Type{
		Name: "field", Summary: "A quantity that varies over the plan. Peaks under a point load, and at the edge of a raft on layers, grow as the mesh shrinks: use peak for those.",
		Example: solveExample + "let r = solve method 2\nprint r.settlement.max, r.settlement.max_at, r.settlement.mean\nprint r.mx.peak(1 m), r.mx.trough(1 m), r.mx.at(3 m, 2 m)",
	})
	width := []runtime.Param{{Name: "width", Takes: lengthForm.Above(0)}}
	r.Add(
		method("at", "The value anywhere on the raft, edges included.", placeParams, func(c *runtime.Call, f field) (runtime.Value, error) {
			p, err := placeArg(c)
			if err != nil {
				return nil, err
			}
			x, err := f.At(p)
			return f.value(x), err
		}),
		member("max", "The greatest value.", func(c *runtime.Call, f field) (runtime.Value, error) { return f.extreme(c, f.Max(), "peak"), nil }),
		member("min", "The least value.", func(c *runtime.Call, f field) (runtime.Value, error) { return f.extreme(c, f.Min(), "trough"), nil }),
		member("mean", "The mean over the area, or along the beams.", func(_ *runtime.Call, f field) (runtime.Value, error) { return f.value(f.Mean()), nil }),
		member("max_at", "Where the greatest value is, as [x, y].", func(_ *runtime.Call, f field) (runtime.Value, error) { return pointValue(f.Max().At), nil }),
		member("min_at", "Where the least value is, as [x, y].", func(_ *runtime.Call, f field) (runtime.Value, error) { return pointValue(f.Min().At), nil }),
		method("peak", "The greatest mean over a square of that side on the raft.", width, func(c *runtime.Call, f field) (runtime.Value, error) {
			x, err := f.Peak(c.Number("width"))
			return f.value(x.Value), err
		}),
		method("trough", "The least mean over a square of that side on the raft.", width, func(c *runtime.Call, f field) (runtime.Value, error) {
			x, err := f.Trough(c.Number("width"))
			return f.value(x.Value), err
		}),
	)
	declareSections(r)
}

// extreme returns a value, with a warning if it is an artefact of the mesh.
func (f field) extreme(c *runtime.Call, x engine.Extreme, cure string) runtime.Value {
	if f.Singular() && (f.panel != nil && f.panel.OnPeak(x.At) ||
		len(f.results) > x.Case && f.results[x.Case].peaksWithoutEnd(f.quantity.Quantity, x, cure == "peak")) {
		c.Run.Warn(c.Errorf("", "this %s lies on a peak that grows as the mesh shrinks, so it is no design value", f.quantity.name).
			WithCure("use .%s(%s), the mean over a square of that side", cure, widthWords(c.Run, f.averagingWidth())))
	}
	return f.value(x.Value)
}

// peaksWithoutEnd reports whether an extreme of a singular field is at its singularity.
func (r result) peaksWithoutEnd(q engine.Quantity, x engine.Extreme, greatest bool) bool {
	p := &r.problem
	switch {
	case p.Classic:
		return false
	case q <= engine.Modulus:
		return greatest && p.QUlt == 0 && p.Method != engine.FlexibleRaft
	}
	return r.view().OnPeak(x.At, q == engine.Vx || q == engine.Vy)
}
