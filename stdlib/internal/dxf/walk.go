package dxf

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"fnd/stdlib/internal/infile"
)

// walker goes through model space, and through the blocks that are inserted in it.
type walker struct {
	*document
	// visit is given each drawable entity, its layer, and its way into the plan.
	visit func(r record, layer string, at placement) error
	// work counts the bytes looked through, since blocks in blocks multiply.
	work int
}

// placement is where a block's entities go. Its fault matters only if one of them is wanted.
type placement struct {
	transform
	// layer is that of the insert, which entities on layer 0 take.
	layer string
	depth int
	fault error
}

const maxWork = 4 * infile.MaxBytes

func (w *walker) spend(r record) error {
	w.work += len(r.body) + maxWork/maxEntities/2
	if w.work > maxWork {
		return tooMany(w.name)
	}
	return nil
}

func (w *walker) walk(entities []record, at placement) error {
	for _, r := range entities {
		if err := w.spend(r); err != nil {
			return err
		}
		const paperSpace, invisible = 67, 60
		if _, ok := drawable[r.kind]; !ok && r.kind != "INSERT" || r.text(paperSpace) == "1" || r.text(invisible) == "1" {
			continue
		}
		layer := layerName(r.text(8))
		if layer == "0" {
			layer = at.layer
		}
		next := w.visit
		if r.kind == "INSERT" {
			next = w.insert
		}
		if err := next(r, layer, at); err != nil {
			return err
		}
	}
	return nil
}

func (w *walker) insert(r record, layer string, outer placement) error {
	name := r.text(2)
	b := w.blocks[strings.ToUpper(name)]
	f := &fields{document: w.document, err: outer.fault}
	const external = 4
	if b == nil || f.flags(b.head)&external != 0 {
		outer.fault = infile.At(w.place(r.line), "the block %s is not in this file", infile.Quote(name)).Cured("bind the external reference, or move it to another layer")
		return w.visit(r, layer, outer)
	}
	if outer.depth >= maxNesting {
		return infile.At(w.place(r.line), "the block %s holds itself, or lies more than %d blocks deep", infile.Quote(name), maxNesting).Cured("explode it")
	}
	base, at := shifting(-f.optional(b.head, 10, 0), -f.optional(b.head, 20, 0)), f.point(r, 10)
	before := base.then(scaling(f.optional(r, 41, 1), f.optional(r, 42, 1)))
	after := turning(f.optional(r, 50, 0)).then(shifting(at.X, at.Y)).then(f.plane(r)).then(outer.transform)
	columns, rows := max(1, math.Floor(f.optional(r, 70, 1))), max(1, math.Floor(f.optional(r, 71, 1)))
	dx, dy := f.optional(r, 44, 0), f.optional(r, 45, 0)
	for n := 0.0; n < columns*rows; n++ {
		step := shifting(math.Mod(n, columns)*dx, math.Floor(n/columns)*dy)
		if err := w.spend(b.head); err != nil {
			return err
		}
		if err := w.walk(b.entities, placement{before.then(step).then(after), layer, outer.depth + 1, f.err}); err != nil {
			return err
		}
	}
	return nil
}

// layerName undoes the \U+00DC with which older files spell letters outside their code page.
func layerName(text string) string {
	parts := strings.Split(text, `\U+`)
	for i, part := range parts[1:] {
		if code, err := strconv.ParseUint(part[:min(4, len(part))], 16, 16); err == nil && len(part) >= 4 {
			parts[i+1] = string(rune(code)) + part[4:]
		}
	}
	if name := infile.Tidy(strings.Join(parts, "")); name != "" {
		return name
	}
	return "0"
}

func (d *document) walk(visit func(r record, layer string, at placement) error) error {
	w := walker{document: d, visit: visit}
	return w.walk(d.entities, placement{transform: scaling(1, 1), layer: "0"})
}

// chooseLayers returns the wanted layers in capitals, as their names hold in any letter case.
func (d *document) chooseLayers(asked []string) (map[string]bool, error) {
	var names []string
	drawn, chosen := map[string]bool{}, map[string]bool{}
	err := d.walk(func(_ record, layer string, _ placement) error {
		if key := strings.ToUpper(layer); !drawn[key] {
			drawn[key], names = true, append(names, layer)
		}
		return nil
	})
	slices.Sort(names)
	switch {
	case err != nil:
		return nil, err
	case len(names) == 0:
		return nil, infile.At(d.name, "the model space has no lines, arcs, circles or polylines").Cured("draw the outline there as a closed polyline")
	case len(asked) == 0 && len(names) > 1:
		return nil, infile.At(d.name, "the drawing has lines on %d layers", len(names)).
			Cured("choose the outline and its openings with layer = one or a list of %s", infile.List(names))
	case len(asked) == 0:
		return drawn, nil
	}
	for _, layer := range asked {
		key := strings.ToUpper(infile.Tidy(layer))
		if chosen[key] = true; !drawn[key] {
			return nil, infile.At(d.name, "there are no lines on a layer %s", infile.Quote(layer)).Cured("the layers with lines are %s", infile.List(names))
		}
	}
	return chosen, nil
}

// paths returns what is drawn on the layers, in the drawing's units.
func (d *document) paths(layers map[string]bool) ([]path, error) {
	var paths []path
	corners := 0
	err := d.walk(func(r record, layer string, at placement) error {
		if !layers[strings.ToUpper(layer)] {
			return nil
		}
		if at.fault != nil {
			return at.fault
		}
		p, err := d.path(r)
		if err != nil {
			return err
		}
		if corners += max(len(p.points)-1, len(r.vertices), 1); corners > maxCorners {
			return infile.At(d.name, "the chosen layers have more than %d corners", maxCorners).Cured("put the outline on a layer of its own, and draw its curves as arcs")
		}
		if !at.keepsCircles() && slices.ContainsFunc(p.bulges, func(b float64) bool { return b != 0 }) {
			return infile.At(d.place(r.line), "the %s is in a block that is stretched, which makes its arcs ellipses", r.kind).Cured(redraw)
		}
		p.move(at.transform)
		for _, q := range p.points {
			if !(math.Abs(q.X)+math.Abs(q.Y) < largest) {
				return infile.At(d.place(r.line), "the %s lies impossibly far away", r.kind).Cured("check the scale of its block")
			}
		}
		if len(p.points) > 1 {
			paths = append(paths, p)
		}
		return nil
	})
	return paths, err
}
