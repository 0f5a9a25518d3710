package stdlib

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"fnd/engine"
	"fnd/runtime"
)

// mostMembers is how many supports or members a summary lists one by one.
const mostMembers = 16

func (f frameResult) Show(*runtime.Run) string { return "solved frame " + f.name }

func (f frameResult) Summary(r *runtime.Run) (string, error) {
	s := f.summary(r)
	return s.String(), nil
}

func (f frameResult) summary(r *runtime.Run) summary {
	solved := f.result
	s := summary{title: "frame " + f.name + ": " + counted(len(solved.Nodes), "node") + ", " + counted(len(solved.Members), "member")}
	s.addBalance(r, solved.Load, solved.Reaction)
	var labels []string
	var reactions []engine.Reaction
	for _, n := range solved.Nodes {
		if n.Supported {
			labels, reactions = append(labels, "support "+n.Name), append(reactions, n.Reaction)
		}
	}
	s.addReactions(r, labels, reactions)
	f.addMembers(r, &s)
	s.add("moves most", f.motionWords(r))
	s.addRemarks(r, solved.Notes, solved.Warnings)
	return s
}

func (s *summary) addBalance(r *runtime.Run, load, reaction engine.Point) {
	show := figuresFor(r, "kN", load.X, load.Y, reaction.X, reaction.Y)
	s.add("balance", "load x "+show.of(load.X)+", y "+show.of(load.Y)+"; reaction x "+show.of(reaction.X)+", y "+show.of(reaction.Y))
}

func (s *summary) addReactions(r *runtime.Run, labels []string, reactions []engine.Reaction) {
	var forces, moments []float64
	for _, each := range reactions {
		forces, moments = append(forces, each.X, each.Y), append(moments, each.Moment)
	}
	force, moment := figuresFor(r, "kN", forces...), figuresFor(r, "kNm", moments...)
	for i, each := range reactions[:min(len(reactions), mostMembers)] {
		text := "x " + force.of(each.X) + ", y " + force.of(each.Y)
		if each.Moment != 0 {
			text += ", moment " + moment.of(each.Moment)
		}
		s.add(labels[i], text)
	}
	if more := len(reactions) - mostMembers; more > 0 {
		s.add("", "and "+strconv.Itoa(more)+" more")
	}
}

// addMembers gives each member a row or, if there are many, each force.
func (f frameResult) addMembers(r *runtime.Run, s *summary) {
	members := f.result.Members
	label := func(m engine.MemberResult) string { return m.From.Name + "-" + m.To.Name }
	rows := make([][]string, len(members))
	for k := range 3 {
		of := func(m engine.MemberResult) diagram { return frameMember{m}.diagrams()[k] }
		least := slices.MinFunc(members, func(a, b engine.MemberResult) int { return cmp.Compare(of(a).Min().Value, of(b).Min().Value) })
		largest := slices.MaxFunc(members, func(a, b engine.MemberResult) int { return cmp.Compare(of(a).Max().Value, of(b).Max().Value) })
		low, high, name := of(least).Min().Value, of(largest).Max().Value, of(least).name
		show := figuresFor(r, of(least).unit, low, high)
		if len(members) > mostMembers && low != high {
			s.add(name, "largest "+show.of(high)+" in "+label(largest)+", least "+show.of(low)+" in "+label(least))
		}
		for i, m := range members[:min(len(members), mostMembers)] {
			if d := of(m); d.Min().Value != 0 || d.Max().Value != 0 {
				rows[i] = append(rows[i], name+" "+d.span(show))
			}
		}
	}
	for i := 0; i < len(members) && len(members) <= mostMembers; i++ {
		s.add(label(members[i]), cmp.Or(strings.Join(rows[i], ", "), "no force"))
	}
}

// span spells the range of a diagram.
func (d diagram) span(show figures) string {
	low, high := show.of(d.Min().Value), show.of(d.Max().Value)
	if low == high {
		return high
	}
	low, _, _ = strings.Cut(low, " ")
	return low + " to " + high
}

// motionWords names the node that moves furthest, or the member if one deflects further still.
func (f frameResult) motionWords(r *runtime.Run) string {
	n := slices.MaxFunc(f.result.Nodes, func(a, b engine.NodeResult) int { return cmp.Compare(math.Hypot(a.Ux, a.Uy), math.Hypot(b.Ux, b.Uy)) })
	text, furthest := frameNode{n}.Show(r), math.Hypot(n.Ux, n.Uy)
	for _, m := range f.result.Members {
		for _, at := range [...]engine.Station{m.Deflection.Min(), m.Deflection.Max()} {
			if math.Abs(at.Value) > furthest*(1+1e-9) {
				furthest = math.Abs(at.Value)
				text = "member " + m.From.Name + "-" + m.To.Name + ": deflection " + fourDigits(r, at.Value, "mm") + " at " + figures{r, "m", 2}.of(at.Distance)
			}
		}
	}
	return text
}

func (n frameNode) Show(r *runtime.Run) string {
	show := figuresFor(r, "mm", n.Ux, n.Uy)
	return "node " + n.Name + ": ux " + show.of(n.Ux) + ", uy " + show.of(n.Uy)
}

func (m frameMember) Show(r *runtime.Run) string {
	var parts []string
	for _, d := range m.diagrams() {
		parts = append(parts, d.Show(r))
	}
	return "member " + m.From.Name + "-" + m.To.Name + ": " + strings.Join(parts, ", ")
}

func (d diagram) Show(r *runtime.Run) string {
	return d.name + " " + d.span(figuresFor(r, d.unit, d.Min().Value, d.Max().Value))
}

func (f frameResult) Export(r *runtime.Run) (runtime.Value, error) {
	return append(runtime.Fields{
		{Name: "frame", Value: runtime.String(f.name)}, {Name: "load", Value: forceValue(f.result.Load)},
		{Name: "nodes", Value: f.nodes()}, {Name: "members", Value: f.members()},
	}, remarkFields(r, f.result.Notes, f.result.Warnings)...), nil
}

func (n frameNode) Export(*runtime.Run) (runtime.Value, error) {
	data := runtime.Fields{
		{Name: "name", Value: runtime.String(n.Name)}, {Name: "at", Value: pointValue(n.At)},
		{Name: "ux", Value: runtime.Measure(n.Ux, "mm")}, {Name: "uy", Value: runtime.Measure(n.Uy, "mm")},
	}
	if !n.Hinged {
		data = append(data, runtime.Field{Name: "rotation", Value: runtime.Measure(n.Rotation, "rad")})
	}
	if n.Supported {
		data = append(data, runtime.Field{Name: "reaction", Value: reactionValue(n.Reaction)})
	}
	return data, nil
}

func (m frameMember) Export(*runtime.Run) (runtime.Value, error) {
	data := runtime.Fields{
		{Name: "from", Value: runtime.String(m.From.Name)}, {Name: "to", Value: runtime.String(m.To.Name)}, {Name: "length", Value: runtime.Measure(m.Length, "m")},
	}
	for _, d := range m.diagrams() {
		data = append(data, runtime.Field{Name: d.name, Value: d})
	}
	return data, nil
}

func (d diagram) Export(*runtime.Run) (runtime.Value, error) {
	least, largest := d.Min(), d.Max()
	return runtime.Fields{
		{Name: "max", Value: runtime.Measure(largest.Value, d.unit)}, {Name: "max_at", Value: runtime.Measure(largest.Distance, "m")},
		{Name: "min", Value: runtime.Measure(least.Value, d.unit)}, {Name: "min_at", Value: runtime.Measure(least.Distance, "m")},
	}, nil
}
