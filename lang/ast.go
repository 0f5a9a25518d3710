package lang

// File is a parsed script. Every node keeps its Span, so the spelling of literals and
// the blank lines between statements can be recovered from Source.
type File struct {
	Source *Source
	Body   []Stmt
	// Comments run from each # to the end of its line, in order.
	Comments []Span
}

// Node is any part of the tree.
type Node interface{ Where() Span }

// Stmt is one of *Let, *Assign, *Define, *Assert, *For, *If, *Func, *Return, *Include and *Do.
type Stmt interface {
	Node
	stmt()
}

// Expr is one of *Number, *String, *Bool, *Name, *List, *Group, *Unary, *Binary, *Choice,
// *Index, *Member, *Call and *Solve.
type Expr interface {
	Node
	expr()
}

type statementNode struct{}

func (statementNode) stmt() {}

type expressionNode struct{}

func (expressionNode) expr() {}

// Block is a body in braces.
type Block struct {
	Span
	Body []Stmt
}

// Let is `let Name = Value`.
type Let struct {
	statementNode
	Span
	Name  *Name
	Value Expr
}

// Assign is `Name = Value`.
type Assign struct {
	statementNode
	Span
	Name  *Name
	Value Expr
}

// Define is `define Kind Name { }`. Name may be nil.
type Define struct {
	statementNode
	Span
	Kind, Name *Name
	Block      *Block
}

// Assert is `assert Test within Within, Why`. Within is set exactly when Test is a
// Binary with the operator "~=". Why may be nil.
type Assert struct {
	statementNode
	Span
	Test, Within, Why Expr
}

// For is `for Name in List { }`.
type For struct {
	statementNode
	Span
	Name  *Name
	List  Expr
	Block *Block
}

// If is `if Test { } else ...`. At most one of ElseIf and Else is set.
type If struct {
	statementNode
	Span
	Test   Expr
	Then   *Block
	ElseIf *If
	Else   *Block
}

// Func is `fn Name(Params) { }`. Each parameter has a Key, and its default as Value, if any.
type Func struct {
	statementNode
	Span
	Name   *Name
	Params []Arg
	Block  *Block
}

// Return is `return Value`. Value may be nil.
type Return struct {
	statementNode
	Span
	Value Expr
}

// Include is `include Path`.
type Include struct {
	statementNode
	Span
	Path Expr
}

// Do is a command, a solve or any other expression that stands alone.
type Do struct {
	statementNode
	Span
	Value Expr
}

// Number is a literal, with its unit as written or "".
type Number struct {
	expressionNode
	Span
	Value float64
	Unit  string
}

// String is a literal in quotes.
type String struct {
	expressionNode
	Span
	Parts []Part
}

// Part is a piece of a String: plain Text, or `{Value:Format}` if Value is not nil.
type Part struct {
	Text   string
	Value  Expr
	Format string
}

// Bool is true or false.
type Bool struct {
	expressionNode
	Span
	Value bool
}

// Name is an identifier.
type Name struct {
	expressionNode
	Span
	Word string
}

// List is `[Items]`.
type List struct {
	expressionNode
	Span
	Items []Expr
}

// Group is `(Value)`.
type Group struct {
	expressionNode
	Span
	Value Expr
}

// Unary is "-", "+" or "not" before a value.
type Unary struct {
	expressionNode
	Span
	Op    string
	Value Expr
}

// Binary is `Left Op Right`.
type Binary struct {
	expressionNode
	Span
	Op          string
	OpPos       Pos
	Left, Right Expr
}

// Choice is `Test ? Then : Else`.
type Choice struct {
	expressionNode
	Span
	Test, Then, Else Expr
}

// Index is `Of[At]`.
type Index struct {
	expressionNode
	Span
	Of, At Expr
}

// Member is `Of.Name`.
type Member struct {
	expressionNode
	Span
	Of   Expr
	Name *Name
}

// Call is `Callee(Args)`, or `Callee Args` if it is a Command.
type Call struct {
	expressionNode
	Span
	Callee  Expr
	Args    []Arg
	Command bool
}

// Solve is `solve method Args` or, if not Method, `solve Args`. The first argument has no key.
type Solve struct {
	expressionNode
	Span
	Method bool
	Args   []Arg
}

// Arg is `Key = Value`, or a Value alone.
type Arg struct {
	Key   *Name
	Value Expr
	// AfterDigits marks a value that follows digits and a comma with no space, like the
	// 5 of `0,5`. If the call does not fit, a decimal comma is the likely cause.
	AfterDigits bool
}
