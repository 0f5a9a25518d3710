package account

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"fnd/engine"
	"fnd/stdlib/internal/export"
	"fnd/stdlib/internal/report"
	"fnd/stdlib/internal/view"
)

var theories = [...]string{
	engine.Thin: "thin plate (Kirchhoff)", engine.Thick: "thick plate (Mindlin)", engine.Rigid: "rigid", engine.Flexible: "flexible",
}

// Raft states a raft, with every default.
func (w Writer) Raft(r engine.Raft) {
	facts := []report.Fact{fact("Outline", "none: the beams bear on their width")}
	if !r.Outline.IsZero() {
		thickness := "not given"
		if r.Thickness > 0 {
			thickness = w.Amount(r.Thickness, "cm")
		}
		facts = append(w.plate(r.Outline, r.Openings, r.Zones), fact("Thickness", thickness), fact("Theory", theories[r.Theory]))
	} else if r.CrossingsOnce {
		facts = append(facts, fact("Crossings", "their area bears once"))
	} else {
		facts = append(facts, fact("Crossings", "on springs, each beam bears on its whole width"))
	}
	w.Facts(append(facts, fact("Depth of the base", w.Amount(r.Depth, "m")), w.material(r.Material), w.mesh(r.Mesh))...)
	type beam = engine.Beam
	section := func(name, unit string, given func(beam) float64) export.Column {
		return blankZeros(view.Column(name, w.Unit(unit), r.Beams, given))
	}
	w.table("Beams. Where I and J are not listed, they are those of the rectangle:", slices.Concat(
		[]export.Column{view.Counter("beam", 0, len(r.Beams))},
		view.Positions(w.View, "1", r.Beams, func(b beam) engine.Point { return b.From }),
		view.Positions(w.View, "2", r.Beams, func(b beam) engine.Point { return b.To }),
		[]export.Column{
			section("width", "m", func(b beam) float64 { return b.Width }), section("height", "m", func(b beam) float64 { return b.Height }),
			section("I", "m4", func(b beam) float64 { return b.I }), section("J", "m4", func(b beam) float64 { return b.J }),
		})...)
	w.table("Piles, which take compression and tension:", slices.Concat(
		[]export.Column{view.Counter("pile", 0, len(r.Piles))},
		view.Positions(w.View, "", r.Piles, func(p engine.Pile) engine.Point { return p.At }),
		[]export.Column{blankZeros(view.Column("k", w.Unit("kN/m"), r.Piles, func(p engine.Pile) float64 { return p.K }))})...)
	w.table("Supports:", view.Counter("support", 0, len(r.Supports)), view.TextColumn("where", r.Supports, w.Where),
		view.TextColumn("holds", r.Supports, w.support),
		view.Column("settles", w.Unit("mm"), r.Supports, func(s engine.Support) float64 { return s.Settle }))
}

func (w Writer) support(s engine.Support) string {
	fix := "simple"
	if s.Clamped {
		fix = "clamped"
	}
	switch {
	case s.K == 0:
		return fix + ", rigid"
	case s.From == s.To && !s.Outline:
		return fix + ", k = " + w.Amount(s.K, "kN/m")
	}
	return fix + ", k = " + w.Amount(s.K, "kN/m2")
}

func (w Writer) plate(outline engine.Shape, openings []engine.Opening, zones []engine.ThicknessZone) []report.Fact {
	facts := []report.Fact{fact("Outline", w.shape(outline))}
	for _, o := range openings {
		facts = append(facts, fact("Opening", w.shape(o.Shape)))
	}
	for _, z := range zones {
		facts = append(facts, fact("Zone, "+w.Amount(z.Thickness, "cm")+" thick", w.shape(z.Over)))
	}
	return facts
}

func (w Writer) shape(s engine.Shape) string {
	if s.IsZero() {
		return "everywhere"
	}
	const mostCorners = 40
	p, rings := s.Properties(), s.Borders()
	words := w.Amount(p.Area, "m2") + ", centroid at " + w.Place(p.Centroid)
	if len(rings) > 1 {
		words += fmt.Sprintf("; openings: %d", len(rings)-1)
	}
	corners := s.Corners()
	if corners == nil || len(corners) > mostCorners {
		low, high := rings[0][0], rings[0][0]
		for _, c := range rings[0] {
			low, high = engine.Point{X: min(low.X, c.X), Y: min(low.Y, c.Y)}, engine.Point{X: max(high.X, c.X), Y: max(high.Y, c.Y)}
		}
		return words + "; within " + w.Place(low) + " and " + w.Place(high)
	}
	unit, places := " "+w.Unit("m").String(), make([]string, len(corners))
	for i, c := range corners {
		places[i] = strings.TrimSuffix(w.Place(c), unit)
	}
	return words + "; corners " + strings.Join(places, ", ") + unit
}

func (w Writer) material(m engine.Material) report.Fact {
	perDegree := m.Alpha * w.Unit("K").ToBase(1)
	return fact("Material", fmt.Sprintf("E = %s, ν = %s, γ = %s, α = %.3g per %s",
		w.Amount(m.E, "MPa"), w.Amount(m.Nu, ""), w.Amount(m.Gamma, "kN/m3"), perDegree, w.Unit("K")))
}

func (w Writer) mesh(m engine.Mesh) report.Fact {
	switch {
	case m.Size > 0:
		return fact("Mesh", "elements of "+w.Amount(m.Size, "m"))
	case m.Nx > 0:
		return fact("Mesh", fmt.Sprintf("a regular net of %d × %d elements", m.Nx, m.Ny))
	case m.Tolerance > 0:
		return fact("Mesh", "refined until its error is below "+w.Amount(m.Tolerance, "%"))
	}
	return fact("Mesh", "chosen by the program")
}

// Soil states a soil, with every default, and draws it under the bases of some rafts.
func (w Writer) Soil(s engine.Soil, rafts []engine.Raft) {
	water, limit := "none", "none"
	if s.HasWater {
		water = w.Amount(s.Water, "m") + " below the ground surface; water weighs " + w.Amount(engine.WaterWeight, "kN/m3")
	}
	if s.LimitRatio > 0 {
		limit = "where the added stress is " + w.Amount(s.LimitRatio, "") + " of the effective overburden"
	}
	facts := []report.Fact{fact("Water table", water), fact("Limit depth", limit)}
	for _, z := range s.Subgrades {
		modulus := "ks = " + w.Amount(z.Ks, "kN/m3")
		if z.Field != nil {
			modulus = "the field ks of an earlier result"
		}
		facts = append(facts, fact("Subgrade", modulus+", over "+strings.Replace(w.shape(z.Over), "everywhere", "the whole base", 1)))
	}
	w.Facts(facts...)
	w.layers("Layers", s.Layers)
	for i, b := range s.Borings {
		name := fmt.Sprintf("Boring B%d at %s", i+1, w.Place(b.At))
		if b.Soil.HasWater {
			name += ", with water at " + w.Amount(b.Soil.Water, "m")
		}
		w.layers(name, b.Soil.Layers)
	}
	w.figures(w.Profiles("Soil profile", s, w.Bases(rafts)...)...)
}

func (w Writer) layers(introduction string, layers []engine.Layer) {
	if len(layers) == 0 {
		return
	}
	type layer = engine.Layer
	column := func(name, unit string, value func(layer) float64) export.Column {
		c := view.Column(name, w.Unit(unit), layers, value)
		for i, l := range layers {
			if math.IsInf(value(l), 1) {
				c.Cells[i] = export.Text("∞")
			}
		}
		return c
	}
	optional := func(name, unit string, value func(layer) float64) export.Column {
		return blankZeros(column(name, unit, value))
	}
	names := export.Column{Name: "layer"}
	for i, l := range layers {
		names.Cells = append(names.Cells, export.Text(view.LayerName(l, i)))
	}
	if !math.IsInf(layers[len(layers)-1].Bottom, 1) {
		introduction += ", on rigid rock"
	}
	w.table(introduction+":", names,
		column("bottom", "m", func(l layer) float64 { return l.Bottom }),
		optional("Es", "MPa", func(l layer) float64 { return l.Es }),
		optional("Ws", "MPa", func(l layer) float64 { return cmp.Or(l.Ws, l.Es) }),
		column("ν", "", func(l layer) float64 { return l.Nu }),
		optional("Cc", "", func(l layer) float64 { return l.Cc }),
		optional("Cr", "", func(l layer) float64 { return cmp.Or(l.Cr, l.Cc) }),
		optional("e0", "", func(l layer) float64 { return l.E0 }),
		optional("OCR", "", func(l layer) float64 { return cmp.Or(l.OCR, math.Ceil(min(l.Cc, 1))) }),
		optional("γ", "kN/m3", func(l layer) float64 { return l.Gamma }),
		optional("γ′", "kN/m3", func(l layer) float64 { return cmp.Or(l.GammaSub, max(0, l.Gamma-engine.WaterWeight)) }),
		optional("φ", "deg", func(l layer) float64 { return l.Phi }),
		optional("c", "kPa", func(l layer) float64 { return l.C }))
}

// Loads states a load case, with its factors applied.
func (w Writer) Loads(l engine.Loads) {
	acts := func(factor float64) string {
		if factor == 0 {
			return "not included"
		}
		return "included, with a factor of " + w.Amount(factor, "")
	}
	facts := []report.Fact{fact("Self-weight", acts(l.SelfWeight)), fact("Buoyancy", acts(l.Buoyancy))}
	if l.Temperature != 0 {
		facts = append(facts, fact("Temperature", "the top is "+w.Amount(l.Temperature, "K")+" warmer than the bottom"))
	}
	if len(l.Movements) > 0 {
		facts = append(facts, fact("Ground movement", "as the script's function gives it"))
	}
	for _, u := range l.Uniform {
		facts = append(facts, fact("Uniform, "+w.Amount(u.Q, "kPa"), w.shape(u.Over)))
	}
	for _, u := range l.Varying {
		var values []string
		for _, q := range u.Q {
			values = append(values, w.Amount(q, "kPa"))
		}
		facts = append(facts, fact("Varying", w.shape(u.Over)+", with "+strings.Join(values, ", ")))
	}
	for _, s := range l.Surcharges {
		facts = append(facts, fact("Surcharge, "+w.Amount(s.Q, "kPa"), "at a depth of "+w.Amount(s.Depth, "m")+", on "+w.shape(s.Over)))
	}
	w.Facts(facts...)
	type point = engine.PointLoad
	points, total := view.JoinedPoints(l.Points), 0.0
	for _, p := range points {
		total += p.P
	}
	w.table("Point loads, "+w.Amount(total, "kN")+" in all. My presses the +x side down, and Mx the +y side:",
		append(view.Positions(w.View, "", points, func(p point) engine.Point { return p.At }),
			view.Column("P", w.Unit("kN"), points, func(p point) float64 { return p.P }),
			view.Column("Mx", w.Unit("kNm"), points, func(p point) float64 { return p.Mx }),
			view.Column("My", w.Unit("kNm"), points, func(p point) float64 { return p.My }),
			view.Column("size in x", w.Unit("m"), points, func(p point) float64 { return p.Size.X }),
			view.Column("size in y", w.Unit("m"), points, func(p point) float64 { return p.Size.Y }))...)
	type line = engine.LineLoad
	lines := view.JoinedLines(l.Lines)
	w.table("Line loads:", slices.Concat(
		view.Positions(w.View, "1", lines, func(l line) engine.Point { return l.From }),
		view.Positions(w.View, "2", lines, func(l line) engine.Point { return l.To }),
		[]export.Column{
			view.Column("p1", w.Unit("kN/m"), lines, func(l line) float64 { return l.P1 }),
			view.Column("p2", w.Unit("kN/m"), lines, func(l line) float64 { return l.P2 }),
		})...)
}
