package stdlib

import "fnd/runtime"

// member declares a property of the values of type T.
func member[T runtime.Value](name, summary string, get func(c *runtime.Call, self T) (runtime.Value, error)) runtime.Builtin {
	b := method(name, summary, nil, get)
	b.Property = true
	return b
}

// method declares a member of the values of type T that is called.
func method[T runtime.Value](name, summary string, params []runtime.Param, run func(c *runtime.Call, self T) (runtime.Value, error)) runtime.Builtin {
	var zero T
	return runtime.Builtin{Name: name, Of: zero.Type(), Summary: summary, Params: params, Run: func(c *runtime.Call) (runtime.Value, error) {
		v, err := run(c, c.Self.(T))
		if err != nil {
			return nil, explained(c.Run, err)
		}
		return v, nil
	}}
}

// measure declares a property that is a number in a unit, and cannot fail.
func measure[T runtime.Value](name, unit, summary string, get func(self T) float64) runtime.Builtin {
	return member(name, summary, func(_ *runtime.Call, self T) (runtime.Value, error) { return runtime.Measure(get(self), unit), nil })
}
