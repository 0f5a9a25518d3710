package stdlib

import (
	"math"
	"slices"
	"strings"

	"fnd/engine"
	"fnd/runtime"
	"fnd/runtime/unit"
)

// panel is a finished `define panel`.
type panel struct {
	engine.Panel
	name string
}

func (panel) Type() string { return "panel" }

func (p panel) Show(r *runtime.Run) string {
	parts := []string{"panel " + p.name, "outline of " + fourDigits(r, p.Outline.Properties().Area, "m2"), r.Show(runtime.Measure(p.Thickness, "m")) + " thick"}
	return strings.Join(append(parts, tally{"opening", len(p.Openings)}.and(tally{"support", len(p.Supports)}, tally{"force", len(p.Forces) + len(p.Lines)})...), ", ")
}

// panelDraft takes its shape, material and mesh from the commands of a raft.
type panelDraft struct {
	*raftDraft
	model engine.Panel
}

func (d *panelDraft) Finish(*runtime.Call) (runtime.Value, error) {
	p, slab := d.model, d.slab
	p.Ref, p.Outline, p.Openings, p.Material, p.Mesh = slab.Ref, slab.Outline, slab.Openings, slab.Material, slab.Mesh
	p.Thickness, p.Zones = slab.Thickness, slab.Zones
	return panel{p, slab.Name}, nil
}

func onPanel(change func(c *runtime.Call, p *engine.Panel) error) func(*runtime.Call) (runtime.Value, error) {
	return func(c *runtime.Call) (runtime.Value, error) { return nil, change(c, &c.Draft.(*panelDraft).model) }
}

const panelExample = "define panel wall {\n  outline rect(6 m, 3 m); thickness 20 cm\n  opening circle(50 cm, at = [2 m, 1.5 m])\n" +
	"  support along = [[0, 0], [0, 3 m]]\n  force along = [[0, 3 m], [6 m, 3 m]], y = -40 kN/m\n  self_weight\n}\n"

func declarePanels(r *runtime.Registry) {
	in, line := []string{"panel"}, runtime.Pair(pointForm)
	r.AddType(runtime.Type{
		Name: "panel", Summary: "A wall or deep beam in plane stress, in a vertical plane. y is up, so a weight is negative.", Example: panelExample + "print wall",
		Start: func(c *runtime.Call, name string) runtime.Draft { return &panelDraft{raftDraft: newRaftDraft(c, name)} },
	})
	size := runtime.Either(runtime.AnyNumber(), runtime.Pair(runtime.Number("kN/m")))
	r.Add(runtime.Builtin{
		Name: "support", In: in, Summary: "Holds a panel at a point, along a line or along its outline. With neither fix nor a spring it holds x and y.",
		Params: slices.Concat([]runtime.Param{
			{Name: "at", Takes: pointForm, Optional: true},
			{Name: "along", Takes: runtime.Either(line, runtime.OneOf("outline")), Optional: true, Named: true},
			{Name: "fix", Takes: runtime.Text(), Optional: true, Named: true, Summary: `any of "x y"`},
		}, restraintParams(runtime.AnyNumber(), ": kN/m at a point, kN/m2 along a line")),
		Run: onPanel(addPanelSupport),
	}, runtime.Builtin{
		Name: "force", In: in,
		Summary: "Loads a panel at a point or along a line. On a line, x and y are per length, and a pair varies linearly; a force in kN is spread evenly.",
		Params: []runtime.Param{
			{Name: "at", Takes: pointForm, Optional: true},
			{Name: "along", Takes: line, Optional: true, Named: true},
			{Name: "x", Takes: size, Optional: true, Named: true},
			{Name: "y", Takes: size, Optional: true, Named: true, Summary: "upward"},
		},
		Run: onPanel(addPanelForce),
	}, runtime.Builtin{
		Name: "self_weight", In: in, Once: true, Summary: "Adds the panel's own weight, which acts only if it is listed.",
		Run: onPanel(func(_ *runtime.Call, p *engine.Panel) error {
			p.SelfWeight = 1
			return nil
		}),
	})
	declarePanelResults(r)
}

// endsArg reads at or along. Both ends are the same for a point, and for the outline.
func endsArg(c *runtime.Call) (from, to engine.Point, err error) {
	switch ends := pointsArg(c, "along"); {
	case c.Has("at") == c.Has("along"):
		return from, to, c.Errorf("", "this needs either at or along").WithCure("write at = [x, y] or along = [p, q]")
	case c.Has("at"):
		return pointArg(c, "at"), pointArg(c, "at"), nil
	case len(ends) == 0:
		return from, to, nil
	case ends[0] == ends[1]:
		return from, to, c.Errorf("along", "the line's ends are the same point").WithCure("write at = [x, y] for a point")
	default:
		return ends[0], ends[1], nil
	}
}

func addPanelSupport(c *runtime.Call, p *engine.Panel) error {
	from, to, err := endsArg(c)
	if err != nil {
		return err
	}
	spring, where := "kN/m2", "along a line is a force per displacement and length"
	if c.Has("at") {
		spring, where = "kN/m", "at a point is a force per displacement"
	}
	for _, name := range [...]string{"kx", "ky"} {
		if _, fits := readAs(c.Run, c.Value(name), spring); c.Has(name) && !fits {
			return c.Errorf(name, "the spring of a support %s", where).WithCure("give it in a unit such as %s", unit.Must(spring).In(c.Run.System()))
		}
	}
	held, err := restraintsArg(c, "xy")
	if err == nil {
		p.Supports = append(p.Supports, engine.PanelSupport{Ref: mark(c), From: from, To: to, Outline: c.Text("along") == "outline", X: held[0], Y: held[1]})
	}
	return err
}

func addPanelForce(c *runtime.Call, p *engine.Panel) error {
	from, to, err := endsArg(c)
	if err != nil {
		return err
	}
	if !c.Has("x") && !c.Has("y") {
		return c.Errorf("", "the force needs x or y").WithCure("write y = -10 kN for a weight")
	}
	var parts [2][2]float64
	for i, name := range [...]string{"x", "y"} {
		if parts[i], err = panelForceArg(c, name, math.Hypot(to.X-from.X, to.Y-from.Y)); err != nil {
			return err
		}
	}
	if c.Has("at") {
		p.Forces = append(p.Forces, engine.PanelForce{Ref: mark(c), At: from, X: parts[0][0], Y: parts[1][0]})
	} else {
		p.Lines = append(p.Lines, engine.PanelLine{Ref: mark(c), From: from, To: to, X: parts[0], Y: parts[1]})
	}
	return nil
}

// panelForceArg returns a force at a point, where span is zero, or else a force per length at each end of a line.
func panelForceArg(c *runtime.Call, name string, span float64) ([2]float64, error) {
	ends := varyingArg(c, name)
	_, isForce := readAs(c.Run, c.Value(name), "kN")
	_, isPerLength := readAs(c.Run, c.Value(name), "kN/m")
	switch {
	case !c.Has(name), span == 0 && isForce:
		return ends, nil
	case span == 0:
		return ends, c.Errorf(name, "at a point, %s must be one force", name).WithCure("give it in a unit such as %s", unit.Must("kN").In(c.Run.System()))
	case isPerLength || c.List(name) != nil:
		return ends, nil
	case isForce:
		return [2]float64{ends[0] / span, ends[1] / span}, nil
	}
	return ends, c.Errorf(name, "along a line, %s must be a force per length, or a whole force", name).
		WithCure("give it in a unit such as %s", unit.Must("kN/m").In(c.Run.System()))
}
