package stdlib

import (
	"fnd/engine"
	"fnd/runtime"
)

// frameResult is a solved frame.
type frameResult struct {
	name   string
	model  engine.Frame
	result *engine.FrameResult
}

// frameNode and frameMember are its parts.
type (
	frameNode   struct{ engine.NodeResult }
	frameMember struct{ engine.MemberResult }
)

// diagram is a quantity along a member.
type diagram struct {
	engine.Diagram
	name, unit string
}

func (frameResult) Type() string { return "frame_result" }
func (frameNode) Type() string   { return "frame_node" }
func (frameMember) Type() string { return "frame_member" }
func (diagram) Type() string     { return "diagram" }

func (m frameMember) diagrams() []diagram {
	return []diagram{{m.Normal, "normal", "kN"}, {m.Shear, "shear", "kN"}, {m.Moment, "moment", "kNm"}, {m.Deflection, "deflection", "mm"}}
}

func forceValue(f engine.Point) runtime.Fields {
	return runtime.Fields{{Name: "x", Value: runtime.Measure(f.X, "kN")}, {Name: "y", Value: runtime.Measure(f.Y, "kN")}}
}

func reactionValue(r engine.Reaction) runtime.Fields {
	return append(forceValue(engine.Point{X: r.X, Y: r.Y}), runtime.Field{Name: "moment", Value: runtime.Measure(r.Moment, "kNm")})
}

func (f frameResult) nodes() (list runtime.List) {
	for _, n := range f.result.Nodes {
		list = append(list, frameNode{n})
	}
	return list
}

func (f frameResult) members() (list runtime.List) {
	for _, m := range f.result.Members {
		list = append(list, frameMember{m})
	}
	return list
}

// plain declares a property that cannot fail.
func plain[T runtime.Value](name, summary string, get func(self T) runtime.Value) runtime.Builtin {
	return member(name, summary, func(_ *runtime.Call, self T) (runtime.Value, error) { return get(self), nil })
}

func declareFrameResults(r *runtime.Registry) {
	const solved = frameExample + "let f = solve beam\n"
	r.AddType(
		runtime.Type{Name: "frame_result", Noun: "a solved frame", Summary: "What solve gives for a frame.", Example: solved + `print f.reaction("A").moment, f.load.y`},
		runtime.Type{Name: "frame_node", Noun: "a node", Summary: "A joint of a solved frame.", Example: solved + `print f.node("B").uy, f.node("C").rotation`},
		runtime.Type{
			Name: "frame_member", Noun: "a member", Summary: "A member of a solved frame, as seen on the way from its first node to its second.",
			Example: solved + "for m in f.members { print m.from, m.to, m.length, m.moment.max }",
		},
		runtime.Type{Name: "diagram", Summary: "A quantity along a member, in closed form.", Example: solved + "let m = f.member(\"A\", \"B\").moment\nprint m.at(2 m), m.max, m.max_at"},
	)
	node := []runtime.Param{{Name: "name", Takes: nodeForm}}
	r.Add(runtime.Builtin{Solves: "frame", Summary: "Solves a frame on its supports.", Example: frameExample + "solve beam", Run: solveFrame},
		method("node", "The node of that name.", node, func(c *runtime.Call, f frameResult) (runtime.Value, error) {
			n, err := f.result.Node(nodeArg(c, "name"))
			return frameNode{n}, err
		}),
		method("reaction", "What the support of a node exerts on the frame: x, y and the anticlockwise moment.", node, func(c *runtime.Call, f frameResult) (runtime.Value, error) {
			n, err := f.result.Node(nodeArg(c, "name"))
			if err == nil && !n.Supported {
				err = c.Errorf("name", "node %q has no support, and so no reaction", n.Name).WithCure("the forces there are those of its members")
			}
			return reactionValue(n.Reaction), err
		}),
		method("member", "The member between two nodes, as seen from the first.", []runtime.Param{{Name: "first", Takes: nodeForm}, {Name: "second", Takes: nodeForm}},
			func(c *runtime.Call, f frameResult) (runtime.Value, error) {
				m, err := f.result.Member(nodeArg(c, "first"), nodeArg(c, "second"))
				return frameMember{m}, err
			}),
		plain("load", "The sum of the loads: x and y.", func(f frameResult) runtime.Value { return forceValue(f.result.Load) }),
		plain("nodes", "All nodes, in the order given.", func(f frameResult) runtime.Value { return f.nodes() }),
		plain("members", "All members, in the order given.", func(f frameResult) runtime.Value { return f.members() }),
	)
	declareFrameParts(r)
}

func solveFrame(c *runtime.Call) (runtime.Value, error) {
	f := c.Self.(frame)
	solved, err := f.Solve(c.Run.Context())
	if err != nil {
		return nil, explained(c.Run, err)
	}
	warnOf(c.Run, solved.Warnings)
	return frameResult{f.name, f.Frame, solved}, nil
}

func declareFrameParts(r *runtime.Registry) {
	r.Add(
		plain("name", "Its name.", func(n frameNode) runtime.Value { return runtime.String(n.Name) }),
		plain("at", "Its position, as [x, y].", func(n frameNode) runtime.Value { return pointValue(n.At) }),
		measure("ux", "mm", "Its displacement to the right.", func(n frameNode) float64 { return n.Ux }),
		measure("uy", "mm", "Its displacement upward.", func(n frameNode) float64 { return n.Uy }),
		member("rotation", "Its rotation, anticlockwise.", func(c *runtime.Call, n frameNode) (runtime.Value, error) {
			if n.Hinged {
				return nil, c.Errorf("", "node %q has no rotation: only hinged ends meet there, and each turns by itself", n.Name).WithCure("use a member's deflection")
			}
			return runtime.Measure(n.Rotation, "rad"), nil
		}),
		plain("from", "The name of its first node.", func(m frameMember) runtime.Value { return runtime.String(m.From.Name) }),
		plain("to", "The name of its second node.", func(m frameMember) runtime.Value { return runtime.String(m.To.Name) }),
		measure("length", "m", "Its length.", func(m frameMember) float64 { return m.Length }),
	)
	for i, summary := range []string{
		"The normal force, positive in tension: a diagram.",
		"The shear, which is the slope of the moment: a diagram.",
		"The moment, positive with tension on the right of the way, so at the bottom from left to right: a diagram.",
		"The displacement square to the member, to the left of the way: a diagram.",
	} {
		r.Add(plain(frameMember{}.diagrams()[i].name, summary, func(m frameMember) runtime.Value { return m.diagrams()[i] }))
	}
	r.Add(
		method("at", "The value at a distance from the first node. At a jump it is the one of greater size.", []runtime.Param{{Name: "s", Takes: lengthForm}},
			func(c *runtime.Call, d diagram) (runtime.Value, error) {
				x, err := d.At(c.Number("s"))
				return runtime.Measure(x, d.unit), err
			}),
		plain("max", "The greatest value.", func(d diagram) runtime.Value { return runtime.Measure(d.Max().Value, d.unit) }),
		plain("min", "The least value.", func(d diagram) runtime.Value { return runtime.Measure(d.Min().Value, d.unit) }),
		measure("max_at", "m", "How far from the first node the greatest value is.", func(d diagram) float64 { return d.Max().Distance }),
		measure("min_at", "m", "How far from the first node the least value is.", func(d diagram) float64 { return d.Min().Distance }),
	)
}
