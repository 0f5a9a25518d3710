package runtime

import (
	"fnd/lang"
)

// Call is one call of a built-in, with its arguments checked. Its methods take the name of
// a parameter, and return the zero value for an optional one that was left out.
type Call struct {
	Run *Run
	// Pos is where the call starts.
	Pos lang.Pos
	// Self is the value whose member is called, or that is solved.
	Self Value
	// Draft is the definition that a command belongs to.
	Draft Draft
	// Alone is true if the call is a whole statement, so that its value goes nowhere.
	Alone bool

	builtin *Builtin
	slots   []slot
}

// slot is what a parameter was given.
type slot struct {
	value Value
	node  lang.Expr
	// plain marks a number that was given without a unit.
	given, plain bool
}

func (c *Call) slot(name string) *slot {
	for i := range c.builtin.Params {
		if c.builtin.Params[i].Name == name {
			return &c.slots[i]
		}
	}
	panic("runtime: " + c.builtin.Name + " declares no parameter " + name)
}

// Arg returns an argument as a T, or the zero T if it is absent or of another type.
func Arg[T Value](c *Call, name string) T {
	v, _ := c.slot(name).value.(T)
	return v
}

// Has reports whether the script gave the argument.
func (c *Call) Has(name string) bool { return c.slot(name).given }

// WasPlain reports whether the script gave a number without a unit.
func (c *Call) WasPlain(name string) bool { return c.slot(name).plain }

// Value returns an argument, or nil.
func (c *Call) Value(name string) Value { return c.slot(name).value }

// Number returns an argument in kN, m, radians and kelvin.
func (c *Call) Number(name string) float64 { return Arg[Quantity](c, name).base }

// Int returns an argument declared as Whole.
func (c *Call) Int(name string) int { return int(c.Number(name)) }

// Text returns a string argument.
func (c *Call) Text(name string) string { return string(Arg[String](c, name)) }

// Bool returns an argument that is true or false.
func (c *Call) Bool(name string) bool { return bool(Arg[Bool](c, name)) }

// List returns a list argument, or the values of a Rest parameter.
func (c *Call) List(name string) List { return Arg[List](c, name) }

// Numbers returns a list of numbers in kN, m, radians and kelvin.
func (c *Call) Numbers(name string) []float64 { return c.List(name).Numbers() }

// Pair returns the two numbers of an argument declared as a Pair.
func (c *Call) Pair(name string) (a, b float64) {
	if pair := c.Numbers(name); len(pair) == 2 {
		return pair[0], pair[1]
	}
	return 0, 0
}

// Numbers returns a list that holds only numbers in kN, m, radians and kelvin.
func (l List) Numbers() []float64 {
	numbers := make([]float64, len(l))
	for i, item := range l {
		numbers[i] = item.(Quantity).base
	}
	return numbers
}

// PosOf returns where an argument is written, or else where the call is.
func (c *Call) PosOf(name string) lang.Pos {
	if node := c.slot(name).node; node != nil {
		return node.Where().Pos
	}
	return c.Pos
}

// Written returns an argument as the script spells it, such as "r.settlement", or "".
func (c *Call) Written(name string) string {
	if node := c.slot(name).node; node != nil {
		return node.Where().Text()
	}
	return ""
}

// Errorf returns an error that points at an argument, or at the call if name is "".
// It can also be handed to Run.Warn.
func (c *Call) Errorf(name, format string, args ...any) *lang.Diagnostic {
	if name == "" {
		return lang.Errorf(c.Pos, format, args...)
	}
	return lang.Errorf(c.PosOf(name), format, args...)
}
