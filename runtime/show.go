package runtime

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"fnd/runtime/unit"
)

// System returns the units that the run prints in.
func (r *Run) System() unit.System { return r.system }

// SetSystem chooses the units to print in. With US, a plain argument that needs a unit is an error.
func (r *Run) SetSystem(s unit.System) { r.system = s }

// UnitOf returns the unit in which the run prints q.
func (r *Run) UnitOf(q Quantity) *unit.Unit {
	if q.shown != nil {
		// A number that would overflow in a small unit falls back to the usual one.
		if u := q.shown.In(r.system); !math.IsInf(u.FromBase(q.base), 0) || math.IsInf(q.base, 0) {
			return u
		}
	}
	return q.dimension.Unit(r.system)
}

// digits spells a number to six significant digits, or to two decimals if that is more.
func digits(x float64) string {
	size := math.Abs(x)
	switch {
	case x == 0:
		return "0"
	case math.IsInf(x, 0):
		return strings.ToLower(strings.TrimPrefix(strconv.FormatFloat(x, 'g', -1, 64), "+"))
	case size < 1e4 || size >= 1e15:
		return strconv.FormatFloat(x, 'g', 6, 64)
	}
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(x, 'f', 2, 64), "0"), ".")
}

func withUnit(number string, u *unit.Unit) string {
	if name := u.String(); name == "" || name == "%" || name == "°" {
		return number + name
	}
	return number + " " + u.String()
}

func showIn(q Quantity, u *unit.Unit) string { return withUnit(digits(u.FromBase(q.base)), u) }

// Show words a value on one line, in the run's units. A string is given without quotes.
func (r *Run) Show(v Value) string {
	if s, ok := v.(String); ok {
		return string(s)
	}
	return r.quote(v, maxStringBytes)
}

// brief is Show for messages: strings are quoted, and long values are cut.
func (r *Run) brief(v Value) string { return r.quote(v, 200) }

func (r *Run) quote(v Value, room int) string {
	var text strings.Builder
	r.write(&text, v, room, 0)
	if text.Len() > room {
		return strings.ToValidUTF8(text.String()[:room], "") + "..."
	}
	return text.String()
}

func (r *Run) write(text *strings.Builder, v Value, room, depth int) {
	if depth > maxListDepth {
		text.WriteString("...")
		return
	}
	each := func(open string, n int, item func(int), closing string) {
		text.WriteString(open)
		for i := 0; i < n && text.Len() <= room; i++ {
			if i > 0 {
				text.WriteString(", ")
			}
			item(i)
		}
		text.WriteString(closing)
	}
	switch v := v.(type) {
	case Quantity:
		text.WriteString(showIn(v, r.UnitOf(v)))
	case String:
		text.WriteString(`"` + string(v) + `"`)
	case Bool:
		text.WriteString(strconv.FormatBool(bool(v)))
	case List:
		each("[", len(v), func(i int) { r.write(text, v[i], room, depth+1) }, "]")
	case Fields:
		each("(", len(v), func(i int) {
			text.WriteString(v[i].Name + " = ")
			r.write(text, v[i].Value, room, depth+1)
		}, ")")
	case Shower:
		text.WriteString(v.Show(r))
	default:
		text.WriteString(r.Noun(v))
	}
}

// Describe returns a value's Summary if it has one, and otherwise what Show gives.
func (r *Run) Describe(v Value) (string, error) {
	if s, ok := v.(Summariser); ok {
		return s.Summary(r)
	}
	return r.Show(v), nil
}

// layout is what follows the colon in "{value:>8.2f cm}".
type layout struct {
	align           string
	plus            bool
	width, decimals int
	verb            byte
	unit            *unit.Unit
}

var layoutPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([<>]?)(\+?)([1-9]\d{0,2})?(?:\.(\d\d?))?([defg]?)(?:(%)| +(.+))?$`)
})

func parseLayout(spec string) (layout, error) {
	l := layout{decimals: -1}
	name := spec
	if m := layoutPattern().FindStringSubmatch(spec); m != nil {
		l.align, l.plus, name = m[1], m[2] != "", m[6]+m[7]
		l.width, _ = strconv.Atoi(m[3])
		if m[4] != "" {
			l.decimals, _ = strconv.Atoi(m[4])
			l.verb = 'f'
		}
		if m[5] == "d" {
			l.verb, l.decimals = 'f', 0
		} else if m[5] != "" {
			l.verb = m[5][0]
		}
	} else if strings.IndexAny(spec, ".<>+,0123456789") == 0 && !strings.HasPrefix(spec, "1/") {
		return l, failf("%q is no format", spec).WithCure("write decimals, a unit or both, as in {x:.2f}, {x:cm} or {x:.2f cm}")
	}
	var err error
	if name != "" {
		l.unit, err = parseUnit(name, nil)
	}
	return l, err
}

// Format words a value as "{value:spec}" does. Without a unit in spec, the run's is used.
func (r *Run) Format(v Value, spec string) (string, error) {
	l, err := parseLayout(spec)
	if err != nil {
		return "", err
	}
	return r.lay(v, l, 0)
}

func (r *Run) lay(v Value, l layout, depth int) (text string, err error) {
	q, isNumber := v.(Quantity)
	list, isList := v.(List)
	switch {
	case isNumber:
		text, err = r.layNumber(q, l)
	case l.verb == 0 && l.unit == nil:
		text = r.Show(v)
	case isList:
		return r.layList(list, l, depth)
	default:
		err = failf("this format is for a number, not %s", r.Noun(v))
	}
	padding := strings.Repeat(" ", max(0, l.width-utf8.RuneCountInString(text)))
	if l.align == ">" || l.align == "" && isNumber {
		return padding + text, err
	}
	return text + padding, err
}

func (r *Run) layList(list List, l layout, depth int) (string, error) {
	if err := r.descend(depth); err != nil {
		return "", err
	}
	items, size := make([]string, len(list)), 0
	for i, item := range list {
		var err error
		if items[i], err = r.lay(item, l, depth+1); err != nil {
			return "", err
		}
		if size += len(items[i]); size > maxStringBytes {
			return "", r.Reserve(0, size)
		}
	}
	return "[" + strings.Join(items, ", ") + "]", nil
}

func (r *Run) layNumber(q Quantity, l layout) (string, error) {
	u := l.unit
	if u == nil {
		u = r.UnitOf(q)
	} else if u.Dimension() != q.dimension && !q.fitsAny() {
		return "", failf("cannot show %s in %s", r.Noun(q), u).WithCure("the value is %s", r.Show(q))
	}
	x := u.FromBase(q.base)
	number := digits(x)
	if l.verb != 0 && !math.IsInf(x, 0) {
		if l.decimals < 0 {
			l.decimals = 6
		}
		number = strconv.FormatFloat(x, l.verb, l.decimals, 64)
		if strings.Trim(number, "-0.") == "" {
			number = strings.TrimPrefix(number, "-")
		}
	}
	if l.plus && number[0] != '-' {
		number = "+" + number
	}
	return withUnit(number, u), nil
}
