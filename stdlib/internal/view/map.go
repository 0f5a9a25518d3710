package view

import (
	"fmt"
	"math"
	"slices"

	"fnd/engine"
	"fnd/stdlib/internal/contour"
	"fnd/stdlib/internal/figure"
)

// Map shows a field in plan: as filled contours, or as diagrams on its beams.
func (v View) Map(f Field) (figure.Figure, error) {
	if f.onBeams() {
		return v.beams(f), nil
	}
	x, err := v.Extremes(f)
	if err != nil {
		return nil, err
	}
	net, u := f.Net(), v.Unit(f.Unit)
	values := f.CornerValues()
	if f.peaked && x.Width > 0 {
		f.tame(values, net, x)
	}
	for e := range values {
		for i := range values[e] {
			values[e][i] = u.FromBase(values[e][i])
		}
	}
	d := &figure.Drawing{Caption: f.caption(), Unit: v.Unit("m").String(), Borders: v.lines(net.Borders...)}
	d.Contours = &figure.Contours{
		Axis: figure.Axis{Label: f.Name, Unit: u.String()}, Mesh: v.mesh(net), Values: values,
		Low: u.FromBase(x.Least.Value), High: u.FromBase(x.Greatest.Value), Signed: f.Signed,
	}
	if f.panel != nil {
		d.Air, d.Features = 20, v.panelSupports(f.panel.Model)
	} else if d.Features, err = v.background(f, net.Borders); err != nil {
		return nil, err
	}
	if !figure.IsFlat(x.Least.Value, x.Greatest.Value) {
		// A zero, as in a lifted area or of a design moment, has no one place.
		if x.Greatest.Value != 0 {
			d.Features = append(d.Features, v.extreme(f, figure.Greatest, "max", x.Greatest))
		}
		if x.Least.Value != 0 {
			d.Features = append(d.Features, v.extreme(f, figure.Least, "min", x.Least))
		}
	}
	switch {
	case x.Width > 0 && f.peaked:
		d.Notes = append(d.Notes, fmt.Sprintf("Max and min are means over a square of %s, "+
			"because this field has peaks that grow as the mesh shrinks.", v.Amount(x.Width, "m")))
	case x.Width > 0:
		d.Notes = append(d.Notes, fmt.Sprintf("Max and min are means over a square of %s.", v.Amount(x.Width, "m")))
	case f.peaked:
		d.Notes = append(d.Notes, rawPeaks)
	}
	return d, nil
}

// tame keeps a spike at one corner from colouring its whole element. Edge pressures, which are those of
// thin cells, also lose their jumps.
func (f Field) tame(values [][4]float64, net engine.Net, x Extremes) {
	var nodal []float64
	if f.is(engine.Pressure) && f.Cases[0].Method != engine.FlexibleRaft {
		nodal = f.NodeValues()
	}
	beyond := (x.Greatest.Value - x.Least.Value) / 2
	for e, nodes := range net.Elements {
		for i, n := range nodes {
			if nodal != nil && n >= 0 {
				values[e][i] = nodal[n]
			}
			values[e][i] = min(max(values[e][i], x.Least.Value-beyond), x.Greatest.Value+beyond)
		}
	}
}

const rawPeaks = "The peaks are as computed. They grow as the mesh shrinks, and are no design values."

func (f Field) caption() figure.Caption {
	c := figure.Caption{Title: f.Words}
	switch {
	case len(f.Cases) > 1:
		c.Title += fmt.Sprintf(", envelope of %d cases", len(f.Cases))
	case len(f.Cases) == 1 && f.Cases[0].Method != engine.Slab:
		c.Title += fmt.Sprintf(", method %d", f.Cases[0].Method)
	}
	if len(f.Cases) == 1 && f.Cases[0].Loads != "" && f.Cases[0].Loads != "loads" {
		c.Title += ", under " + f.Cases[0].Loads
	}
	if f.Sign != "" {
		c.Notes = []string{f.Sign}
	}
	return c
}

func (v View) mesh(net engine.Net) contour.Mesh {
	return contour.Mesh{Nodes: v.points(net.Nodes...), Elements: net.Elements}
}

func (v View) extreme(f Field, kind figure.Kind, word string, x engine.Extreme) figure.Feature {
	return figure.Feature{
		Kind: kind, At: v.point(x.At), Label: figure.Number(v.Unit(f.Unit).FromBase(x.Value)),
		Key: word + " " + v.Amount(x.Value, f.Unit) + " at " + v.place(x.At, 100),
	}
}

// background returns what helps to read a field: supports, columns, walls and the lifted area.
func (v View) background(f Field, borders [][]engine.Point) ([]figure.Feature, error) {
	s := f.Cases[0]
	features := slices.DeleteFunc(slices.Concat(v.structure(s.Problem.Rafts), v.loads(s.Problem.Loads, nil)), func(x figure.Feature) bool {
		return x.Kind == figure.Beam && !s.Has(engine.Mx) || x.Kind == figure.AreaLoad || x.Kind == figure.Surcharge || !x.Touches(v.lines(borders...))
	})
	for i := range features {
		if features[i].Label = ""; features[i].Kind == figure.Zone {
			features[i].Kind = figure.ZoneBorder
		}
	}
	if len(f.Cases) > 1 || !s.Lifts() {
		return features, nil
	}
	pressure, err := s.Field(v.Context, engine.Pressure)
	if err != nil {
		return nil, err
	}
	lifted := figure.Feature{Kind: figure.LiftedBelow, Lines: v.lifted(s, pressure)}
	lifted.Key = "lifted off: " + v.Amount(math.Round(1000*(1-s.ContactArea/s.Area))/1000, "%") + " of the area"
	if f.is(engine.Pressure) {
		lifted.Kind = figure.Lifted
	}
	if len(lifted.Lines) == 0 {
		return features, nil
	}
	return append(features, lifted), nil
}
