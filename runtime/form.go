package runtime

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fnd/lang"
)

// Form is what a parameter takes. A nil Form takes anything.
type Form interface {
	describe(g *Registry) string
	// suits reports whether v has the right type, whatever else is wrong with it.
	suits(v Value) bool
	// admit checks a value that suits, and returns it with plain numbers given their unit.
	admit(a argument, v Value) (Value, error)
}

// argument is where a value under check comes from.
type argument struct {
	run  *Run
	name string
	// node is nil if the value is not written at the call.
	node lang.Expr
	pos  lang.Pos
}

func (a argument) item(i int) argument {
	list, ok := a.node.(*lang.List)
	if a.node = nil; ok {
		a.node, a.pos = list.Items[i], list.Items[i].Where().Pos
	}
	return a
}

func (a argument) admit(f Form, v Value) (Value, error) {
	if f == nil {
		return v, nil
	}
	if !f.suits(v) {
		d := a.refuse(f, a.run.Noun(v))
		if q, ok := v.(Quantity); ok && f.suits(List{q}) {
			d.Cure = "a list or a point is written in square brackets: " + a.name + " = [..., ...]"
		} else if names := a.run.MemberNames(v); len(names) > 0 && f.suits(Plain(0)) {
			d.Cure = "pick one of its members: " + listed(names, "or")
		}
		return nil, d
	}
	return f.admit(a, v)
}

func (a argument) refuse(f Form, got string) *lang.Diagnostic {
	return lang.Errorf(a.pos, "%s must be %s, not %s", a.name, f.describe(a.run.registry), got)
}

// Of takes a value of a type in the registry, or "string", "boolean", "list" or "function".
func Of(typeName string) Form { return typeForm(typeName) }

// Text takes a string.
func Text() Form { return Of("string") }

// Boolean takes true or false.
func Boolean() Form { return Of("boolean") }

// Function takes a function, to be called with Run.Apply.
func Function() Form { return Of("function") }

// AnyNumber takes a number of any dimension, as it is.
func AnyNumber() Form { return Of("number") }

type typeForm string

func (f typeForm) describe(g *Registry) string {
	if f == "boolean" {
		return "true or false"
	}
	return g.noun(string(f))
}

func (f typeForm) suits(v Value) bool                     { return v.Type() == string(f) }
func (typeForm) admit(_ argument, v Value) (Value, error) { return v, nil }

// OneOf takes one of some strings.
func OneOf(words ...string) Form { return wordForm(words) }

type wordForm []string

func (f wordForm) describe(*Registry) string {
	quoted := make([]string, len(f))
	for i, word := range f {
		quoted[i] = strconv.Quote(word)
	}
	return listed(quoted, "or")
}

func (wordForm) suits(v Value) bool { return v.Type() == "string" }

func (f wordForm) admit(a argument, v Value) (Value, error) {
	if slices.Contains(f, string(v.(String))) {
		return v, nil
	}
	d := a.refuse(f, a.run.brief(v))
	if word := Closest(string(v.(String)), f); word != "" {
		d.Cure = fmt.Sprintf("did you mean %q?", word)
	}
	return nil, d
}

// ListOf takes a list, or any Sequence, whose items have a form. It arrives as a List.
func ListOf(item Form) Form { return listForm{item: item} }

// Pair takes a list of two items, such as a point: Pair(Number("m")).
func Pair(item Form) Form { return listForm{item: item, length: 2} }

type listForm struct {
	item   Form
	length int
}

func (f listForm) describe(g *Registry) string {
	what := "a list"
	if f.length > 0 {
		what = "a pair [a, b]"
	}
	if f.item == nil {
		return what
	}
	return what + ", each " + f.item.describe(g)
}

func (listForm) suits(v Value) bool {
	_, ok := v.(Sequence)
	return ok
}

func (f listForm) admit(a argument, v Value) (Value, error) {
	items := v.(Sequence).Items()
	if f.length > 0 && len(items) != f.length {
		d := a.refuse(f, "a list of "+strconv.Itoa(len(items)))
		if a.node != nil && len(items) > f.length && lastMatch(`\d,\d`, a.node.Where().Text()) != nil {
			d.Cure = "if there is a decimal comma in it, write a point instead"
		}
		return nil, d
	}
	if f.item == nil {
		return items, nil
	}
	if !strings.HasPrefix(a.name, "each item of ") {
		a.name = "each item of " + a.name
	}
	admitted := make(List, len(items))
	for i, item := range items {
		var err error
		if admitted[i], err = a.item(i).admit(f.item, item); err != nil {
			return nil, err
		}
	}
	return admitted, nil
}

// Either takes the first of some forms that a value fits.
func Either(forms ...Form) Form { return eitherForm(forms) }

type eitherForm []Form

func (f eitherForm) describe(g *Registry) string {
	each := make([]string, len(f))
	for i, form := range f {
		each[i] = form.describe(g)
	}
	return strings.Join(each, ", or ")
}

func (f eitherForm) suits(v Value) bool {
	return slices.ContainsFunc(f, func(form Form) bool { return form.suits(v) })
}

func (f eitherForm) admit(a argument, v Value) (Value, error) {
	var first error
	for _, form := range f {
		if !form.suits(v) {
			continue
		}
		admitted, err := form.admit(a, v)
		if err == nil {
			return admitted, nil
		}
		if first == nil {
			first = err
		}
	}
	return nil, first
}
