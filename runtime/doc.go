// Package runtime runs fnd scripts. It holds values, scopes, the evaluator and the registry
// of built-ins, and knows nothing of foundations.
//
// # Declaring a built-in
//
// A [Builtin] is declared once. Argument checks, help, completion, `fnd check` and the
// reference page all come from the declaration, and a test runs its Example.
//
//	r.Add(runtime.Builtin{
//		Name: "thickness", In: []string{"raft"},
//		Summary: "Sets the thickness of the slab, or of a part of it.",
//		Example: "define raft { outline rect(4 m, 3 m); thickness 50 cm }",
//		Params: []runtime.Param{
//			{Name: "t", Takes: runtime.Number("cm").Above(0).Usual(5, 1000)},
//			{Name: "over", Takes: runtime.Of("shape"), Optional: true},
//		},
//		Run: func(c *runtime.Call) (runtime.Value, error) {
//			c.Draft.(*raftDraft).add(c.Number("t"), runtime.Arg[shape](c, "over"), c.Pos)
//			return nil, nil
//		},
//	})
//
// Run sees only arguments that fit their [Form]. Numbers come and go in kN, m, radians and
// kelvin, whatever unit the script or the Form names: Measure(0.012, "mm") prints as 12 mm.
//
// With In, a built-in is a command of those kinds of define (see [Type]). With Of, it is a
// member of a type, and with Solves it is what solve runs. With none it is global.
//
// # Values
//
// A [Value] only names its type. Members are built-ins, and the rest is optional:
// [Shower], [Summariser], [Exporter], [Operand], [Sequence] and [Open]. Values never change.
//
// # Errors and warnings
//
// Any error from Run is placed at the call. [Call.Errorf] points at one argument instead. To
// blame an earlier command, keep its [Call.Pos] or [Call.PosOf] and return
// lang.Errorf(pos, ...).WithCure(...). [Run.Warn] takes the same. [Run.Show] words a
// value in the run's units.
//
// # The run
//
// [State] keeps what a library needs between calls. [Run.Context] and [Run.Progress] serve
// long work, and [Run.Apply] calls a script's function. Files go through [Call.ReadFile] and
// [Call.WriteFile]. [Run.Record] tells what has happened so far.
package runtime
