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
		d.Air, d.Features = 20, v.panelSupports(*f.panel)
	} else if d.Features, err = v.background(f, net.Borders); err != nil {
		return nil, err
	}
	if !figure.IsFlat(x.Least.Value, x.Greatest.Value) {
		d.Features = append(d.Features, v.extreme(f, figure.Greatest, "max", x.Greatest), v.extreme(f, figure.Least, "min", x.Least))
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

const rawPeaks = "The peaks are as computed. They grow as the mesh shrinks, and are no design values."

func (f Field) caption() figure.Caption {
	c := figure.Caption{Title: f.Words}
	switch {
	case len(f.Cases) > 1:
		c.Title += fmt.Sprintf(", envelope of %d cases", len(f.Cases))
	case len(f.Cases) == 1 && f.Cases[0].Method != engine.Slab:
		c.Title += fmt.Sprintf(", method %d", f.Cases[0].Method)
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
		Key: word + " " + v.Amount(x.Value, f.Unit) + " at " + v.Place(x.At),
	}
}

// background returns what helps to read a field: supports, columns, walls and the lifted area.
func (v View) background(f Field, borders [][]engine.Point) ([]figure.Feature, error) {
	s := f.Cases[0]
	features := slices.DeleteFunc(slices.Concat(v.structure(s.Problem.Rafts), v.loads(s.Problem.Loads, nil)), func(x figure.Feature) bool {
		return x.Kind == figure.AreaLoad || x.Kind == figure.Surcharge || !x.Touches(v.lines(borders...))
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
	lifted := figure.Feature{Kind: figure.LiftedBelow, Lines: v.lifted(pressure)}
	lifted.Key = "lifted off: " + v.Amount(math.Round(1000*(1-s.ContactArea/s.Area))/1000, "%") + " of the area"
	if f.is(engine.Pressure) {
		lifted.Kind = figure.Lifted
	}
	if len(lifted.Lines) == 0 {
		return features, nil
	}
	return append(features, lifted), nil
}

// Lifts reports whether a part of the raft has left the soil.
func (s *Solved) Lifts() bool {
	return s.Has(engine.Pressure) && s.Method != engine.FlexibleRaft && s.ContactArea > 0 && s.ContactArea < (1-5e-4)*s.Area
}

// lifted returns the rings round the area with no pressure. The pressure stops at zero, which would
// put that border on the edges of elements; so each node just outside gets the negative value
// that interpolates to where the pressure really ends.
func (v View) lifted(pressure *engine.Field) [][]figure.Point {
	net, nodal := pressure.Net(), pressure.NodeValues()
	mesh := v.mesh(net)
	gap, counts := make([]float64, len(nodal)), make([]float64, len(nodal))
	for e := range net.Elements {
		corners := mesh.Corners(e)
		for i, a := range corners {
			for _, b := range [2]int32{corners[(i+1)%len(corners)], corners[(i+len(corners)-1)%len(corners)]} {
				if nodal[a] <= 0 && nodal[b] > 0 {
					t := contactStarts(pressure, net.Nodes[a], net.Nodes[b])
					// The pressure's slope is best known where most of the edge bears.
					gap[a], counts[a] = gap[a]+nodal[b]*t, counts[a]+1-t
				}
			}
		}
	}
	values := make([][4]float64, len(net.Elements))
	for e := range values {
		for i, n := range mesh.Corners(e) {
			if values[e][i] = -nodal[n]; counts[n] > 0 {
				values[e][i] = gap[n] / counts[n]
			}
		}
	}
	return mesh.Above(values, []float64{0})[0]
}

// contactStarts returns the share of the way from a lifted point to a bearing one at which contact starts.
func contactStarts(pressure *engine.Field, lifted, bearing engine.Point) float64 {
	t := 0.5
	for step := 0.25; step > 1e-3; step /= 2 {
		q, err := pressure.At(engine.Point{X: lifted.X + t*(bearing.X-lifted.X), Y: lifted.Y + t*(bearing.Y-lifted.Y)})
		if err == nil && q > 0 {
			t -= step
		} else {
			t += step
		}
	}
	return t
}
