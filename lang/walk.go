package lang

// Operands returns the expressions directly inside e, in the order in which they are written.
func Operands(e Expr) []Expr {
	var parts []Expr
	values := func(args []Arg) []Expr {
		for _, arg := range args {
			parts = append(parts, arg.Value)
		}
		return parts
	}
	switch e := e.(type) {
	case *String:
		for _, part := range e.Parts {
			if part.Value != nil {
				parts = append(parts, part.Value)
			}
		}
	case *List:
		return e.Items
	case *Group:
		return []Expr{e.Value}
	case *Unary:
		return []Expr{e.Value}
	case *Binary:
		return []Expr{e.Left, e.Right}
	case *Choice:
		return []Expr{e.Test, e.Then, e.Else}
	case *Index:
		return []Expr{e.Of, e.At}
	case *Member:
		return []Expr{e.Of}
	case *Call:
		parts = []Expr{e.Callee}
		return values(e.Args)
	case *Solve:
		return values(e.Args)
	}
	return parts
}
