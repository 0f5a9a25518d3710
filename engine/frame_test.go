package engine_test

import (
	"fmt"
	"math"
	"testing"

	. "fnd/engine"
)

const steelEI = 2e8 * 1e-4

var fixed = Restraint{Fixed: true}

// chainOf joins nodes "0", "1", ... at the given x, y pairs with steel members.
func chainOf(coordinates ...float64) Frame {
	var f Frame
	for i := range len(coordinates) / 2 {
		f.Nodes = append(f.Nodes, FrameNode{Name: fmt.Sprint(i), At: xy(coordinates[2*i], coordinates[2*i+1])})
		if i > 0 {
			f.Members = append(f.Members, Member{From: fmt.Sprint(i - 1), To: fmt.Sprint(i), E: 2e8, A: 5e-3, I: 1e-4})
		}
	}
	return f
}

func clamp(node string) FrameSupport {
	return FrameSupport{Node: node, X: fixed, Y: fixed, Rotation: fixed}
}
func pin(node string) FrameSupport    { return FrameSupport{Node: node, X: fixed, Y: fixed} }
func roller(node string) FrameSupport { return FrameSupport{Node: node, Y: fixed} }

func heldBy(f Frame, supports ...FrameSupport) Frame {
	f.Supports = supports
	return f
}

func TestProppedCantilever(t *testing.T) {
	const q, l = 12.0, 7.0
	f := heldBy(chainOf(0, 0, l, 0), clamp("0"), roller("1"))
	f.Spread = []MemberLoad{{From: "0", To: "1", Y: [2]float64{-q, -q}}}
	r := must(f.Solve(background))
	m := r.Members[0]
	within(t, "prop", r.Nodes[1].Reaction.Y, 3*q*l/8, 1e-12)
	within(t, "clamp", r.Nodes[0].Reaction.Moment, q*l*l/8, 1e-12)
	within(t, "hogging", m.Moment.Min().Value, -q*l*l/8, 1e-12)
	within(t, "sagging", m.Moment.Max().Value, 9*q*l*l/128, 1e-12)
	within(t, "its place", m.Moment.Max().Distance, 5*l/8, 1e-12)
	within(t, "shear", must(m.Shear.At(0)), 5*q*l/8, 1e-12)
	within(t, "deflection", m.Deflection.Min().Value, -q*l*l*l*l/steelEI*(39+55*math.Sqrt(33))/65536, 1e-12)
	within(t, "rotation", r.Nodes[1].Rotation, q*l*l*l/(48*steelEI), 1e-12)
	back := must(r.Member("1", "0"))
	within(t, "seen from the prop", back.Moment.Min().Distance, 3*l/8, 1e-12)
	within(t, "its shear", must(back.Shear.At(0)), -3*q*l/8, 1e-12)
}

func TestFixedEndMoments(t *testing.T) {
	const l, a, b = 6.0, 1.7, 4.3
	for name, c := range map[string]struct {
		force       []FrameForce
		spread      []MemberLoad
		left, right float64
	}{
		"point":    {force: []FrameForce{{Node: "1", Towards: "0", Distance: b, Y: -10}}, left: -10 * a * b * b / (l * l), right: -10 * a * a * b / (l * l)},
		"couple":   {force: []FrameForce{{Node: "0", Towards: "1", Distance: a, Moment: 10}}, left: -10 * b * (2*a - b) / (l * l), right: 10 * a * (2*b - a) / (l * l)},
		"triangle": {spread: []MemberLoad{{From: "1", To: "0", Normal: [2]float64{10, 0}}}, left: -10 * l * l / 30, right: -10 * l * l / 20},
		"half":     {spread: []MemberLoad{{From: "0", To: "1", End: l / 2, Y: [2]float64{-10, -10}}}, left: -110 * l * l / 192, right: -50 * l * l / 192},
	} {
		f := heldBy(chainOf(0, 0, l, 0), clamp("0"), clamp("1"))
		f.Forces, f.Spread = c.force, c.spread
		moment := must(f.Solve(background)).Members[0].Moment
		within(t, name+", left", must(moment.At(0)), c.left, 1e-12)
		within(t, name+", right", must(moment.At(l)), c.right, 1e-12)
	}
}

func TestSpringsAndSettlements(t *testing.T) {
	const l, k, kr, sink = 5.0, 800.0, 9000.0, -0.02
	r := must(heldBy(chainOf(0, 0, l, 0), FrameSupport{Node: "0", X: fixed, Y: fixed, Rotation: Restraint{K: kr}},
		FrameSupport{Node: "1", Y: Restraint{K: k, Shift: sink}}).Solve(background))
	within(t, "spring", r.Nodes[1].Reaction.Y, sink/(1/k+l*l/kr+l*l*l/(3*steelEI)), 1e-10)
	sunk := clamp("1")
	sunk.Y.Shift = sink
	r = must(heldBy(chainOf(0, 0, l, 0), clamp("0"), sunk).Solve(background))
	within(t, "moment", r.Members[0].Moment.Min().Value, 6*steelEI*sink/(l*l), 1e-12)
	sunk.X, sunk.Rotation = Restraint{}, Restraint{}
	r = must(heldBy(chainOf(0, 0, 2, 1, l, 0), pin("0"), sunk, FrameSupport{Node: "2", X: Restraint{K: 1e-9}}).Solve(background))
	closeTo(t, "a determinate frame's moment", r.Members[0].Moment.Max().Value, 0, 1e-9)
}

func TestThreeHingedFrame(t *testing.T) {
	f := heldBy(chainOf(0, 0, 0, 4, 6, 6, 12, 4, 12, 0), pin("0"), pin("4"))
	f.Hinges = []Hinge{{Node: "2"}}
	f.Spread = []MemberLoad{{From: "1", To: "2", Y: [2]float64{-5, -5}, Projected: true}, {From: "3", To: "2", Y: [2]float64{-5, -5}, Projected: true}}
	r := must(f.Solve(background))
	within(t, "thrust", r.Nodes[0].Reaction.X, 5*144/(8*6.), 1e-12)
	within(t, "eaves", must(r.Members[1].Moment.At(0)), -60, 1e-12)
	if moment := must(r.Members[2].Moment.At(0)); moment != 0 || !r.Nodes[2].Hinged {
		t.Errorf("the ridge has a moment of %g", moment)
	}
}

// A rigid A is the usual way to leave out axial strain, and must not cost the normal forces their digits.
func TestPortalWithoutAxialStrain(t *testing.T) {
	f := heldBy(chainOf(0, 0, 0, 4, 6, 4, 6, 0), clamp("0"), clamp("3"))
	for i := range f.Members {
		f.Members[i].A = 1e6
	}
	f.Forces = []FrameForce{{Node: "1", X: 10}}
	r := must(f.Solve(background))
	const k = 4. / 6
	within(t, "foot", r.Nodes[0].Reaction.Moment, 20*(3*k+1)/(6*k+1), 1e-8)
	within(t, "beam", r.Members[1].Normal.Max().Value, -5, 1e-8)
}

// randomFrame is an irregular ring with a brace, turned by an angle, with a node put into its first member if split.
func randomFrame(seed int, angle float64, split bool) Frame {
	d := seeded(seed)
	sin, cos := math.Sincos(angle)
	turn := func(x, y float64) (float64, float64) { return cos*x - sin*y, sin*x + cos*y }
	f := chainOf(0, 0, d.between(-1, 1), 4, d.between(2, 4), d.between(5, 7), 7, d.between(3, 5), d.between(6, 9), -1)
	f.Members[1].HingeTo = true
	f.Members = append(f.Members, Member{From: "0", To: "3", E: 2e8, A: 4e-4})
	f.Supports = []FrameSupport{
		{Node: "0", X: fixed, Y: Restraint{Fixed: true, Shift: -0.004}, Rotation: Restraint{K: 5e3}, Rotate: angle},
		{Node: "4", X: Restraint{K: 2e3}, Y: fixed, Rotate: angle + 0.4},
	}
	x, y := turn(d.between(-9, 9), d.between(-9, 9))
	f.Forces = []FrameForce{{Node: "0", Towards: "1", Distance: 1.5, X: x, Y: y, Moment: 7}}
	f.Spread = []MemberLoad{{From: "2", To: "1", Start: 0.3, End: 1.2, X: [2]float64{x, -2 * x}, Y: [2]float64{y, -2 * y}, Normal: [2]float64{3, 8}}}
	if split {
		top := f.Nodes[1].At
		part := 1.5 / math.Hypot(top.X, top.Y)
		f.Nodes = append(f.Nodes, FrameNode{Name: "split", At: xy(part*top.X, part*top.Y)})
		f.Members = append(f.Members, f.Members[0])
		f.Members[0].To, f.Members[len(f.Members)-1].From = "split", "split"
		f.Forces[0].Node, f.Forces[0].Towards = "split", ""
	}
	for i, n := range f.Nodes {
		x, y := turn(n.At.X, n.At.Y)
		f.Nodes[i].At = xy(x+1000*angle, y)
	}
	return f
}

func TestFramesDoNotDependOnPlacingOrDivision(t *testing.T) {
	for seed := range 20 {
		want := must(randomFrame(seed, 0, false).Solve(background))
		closeTo(t, "balance", math.Hypot(want.Load.X+want.Reaction.X, want.Load.Y+want.Reaction.Y), 0, 1e-9)
		for _, f := range []Frame{randomFrame(seed, 2.1, false), randomFrame(seed, 0, true)} {
			got := must(f.Solve(background))
			for i, w := range want.Members {
				g := got.Members[i]
				closeTo(t, "normal", must(g.Normal.At(1)), must(w.Normal.At(1)), 1e-8)
				closeTo(t, "shear", must(g.Shear.At(1)), must(w.Shear.At(1)), 1e-8)
				closeTo(t, "moment", must(g.Moment.At(1)), must(w.Moment.At(1)), 1e-8)
				closeTo(t, "deflection", must(g.Deflection.At(1)), must(w.Deflection.At(1)), 1e-11)
			}
		}
	}
}

func straightChain(members int) Frame {
	var coordinates []float64
	for i := range members + 1 {
		coordinates = append(coordinates, 8*float64(i)/float64(members), 6*float64(i)/float64(members))
	}
	return chainOf(coordinates...)
}

func barsOf(f Frame) Frame {
	for i := range f.Members {
		f.Members[i].I = 0
	}
	return f
}

func TestMechanismsAreNamed(t *testing.T) {
	hinged := heldBy(chainOf(0, 0, 3, 0, 7, 0), pin("0"), roller("2"))
	hinged.Hinges = []Hinge{{Node: "1"}}
	twisted := heldBy(barsOf(chainOf(0, 0, 3, 2, 7, 0)), pin("0"), pin("2"))
	twisted.Forces = []FrameForce{{Node: "1", Moment: 1}}
	for _, c := range []struct {
		Frame
		words string
	}{
		{heldBy(chainOf(0, 0, 5, 0), roller("0"), roller("1")), `node "0" from moving in x;`},
		{hinged, `node "1" from moving in y;`},
		{twisted, `node "1" from turning`},
		{heldBy(barsOf(chainOf(0, 0, 0, 3, 4, 3, 4, 0)), pin("0"), pin("3")), `node "1" from moving in x;`},
		{heldBy(barsOf(chainOf(0, 0, 1, 0.333, 3, 1)), pin("0"), pin("2")), `node "1" from moving in x and y`},
		{heldBy(straightChain(1000), pin("0")), `from moving in x and y`},
		{chainOf(0, 0, 5, 0), "mechanism"},
	} {
		_, err := c.Solve(background)
		failsWith(t, err, c.words)
	}
}

func TestSlenderFramesAreNoMechanisms(t *testing.T) {
	for _, f := range []Frame{straightChain(1000), chainOf(0, 0, 0.0008, 0.0006, 8, 6), chainOf(0, 0, 7.992, 5.994, 8, 6)} {
		tip := f.Nodes[len(f.Nodes)-1].Name
		f.Supports, f.Forces = []FrameSupport{clamp("0")}, []FrameForce{{Node: tip, X: -0.6, Y: 0.8}}
		within(t, "tip", must(must(f.Solve(background)).Node(tip)).Uy, 0.8*1000/(3*steelEI), 1e-7)
	}
}

func TestBadFramesAreRefused(t *testing.T) {
	for words, change := range map[string]func(*Frame){
		`no node "Z"`:       func(f *Frame) { f.Forces = []FrameForce{{Node: "Z"}} },
		"no member joins":   func(f *Frame) { f.Spread = []MemberLoad{{From: "0", To: "2"}} },
		"not on the member": func(f *Frame) { f.Forces = []FrameForce{{Node: "0", Towards: "1", Distance: 4}} },
		"same point":        func(f *Frame) { f.Nodes[1].At = f.Nodes[0].At },
		"is taken":          func(f *Frame) { f.Nodes[1].Name = "0" },
		"to no member":      func(f *Frame) { f.Members = f.Members[:1] },
		"does not hold":     func(f *Frame) { f.Supports[1].X.Shift = 0.01 },
		"held in y already": func(f *Frame) { f.Supports[1].Node = "0" },
		"above zero":        func(f *Frame) { f.Members[0].A = 0 },
	} {
		f := heldBy(chainOf(0, 0, 3, 0, 7, 0), pin("0"), roller("2"))
		change(&f)
		_, err := f.Solve(background)
		failsWith(t, err, words)
	}
}
