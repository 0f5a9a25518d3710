package lang

import (
	"bytes"
	"errors"
	"strings"
	"testing"
)

func addSeeds(f *testing.F) {
	for _, seed := range []string{
		"# a mat\nlet span = 4 m\ndefine raft mat {\n  outline rect(14 m, 9 m)  # plan\n  mesh 8,8\n}\n",
		"for x in range(1 m, 13 m, step = span) { point -900 kN, at = [x,\n y,\n], Mx = 2 kN-m }",
		"let r = solve method 7, loads = 1.35 * dead +\n live; print \"s {r.settlement.max:.1f mm} {{\", 'a'",
		"fn f(a, b = 1) { if not a < b and c { return a ? -b^2 : l[0] } else if d {\n}\nelse { return } }",
		"assert a ~= 18 kN/m³ within 0.01%, “why”\r\ninclude \"a.fnd\"\nx = 30° × 1e−3; y = [0,5]",
	} {
		f.Add([]byte(seed))
	}
}

// FuzzParse checks that any bytes give a tree, or errors with a place.
func FuzzParse(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, data []byte) {
		source, err := Read("fuzz", bytes.NewReader(data))
		if err != nil {
			return
		}
		file, err := Parse(source)
		_, found := ParseAll(source)
		if (err == nil) != (len(found) == 0) {
			t.Fatalf("Parse gives %v, but ParseAll %v", err, found)
		}
		if d, ok := errors.AsType[*Diagnostic](err); ok {
			found = append(found, d)
		} else {
			for _, s := range file.Body {
				if s.Where().Text() == "" {
					t.Errorf("a %T is empty", s)
				}
			}
		}
		for _, d := range found {
			if !d.Pos.IsValid() || strings.Contains(d.Report(), "\x00") {
				t.Errorf("a poor error: %q", d.Report())
			}
		}
	})
}

// FuzzFormat checks that whatever parses can be formatted, keeps its comments, and then stays as it is.
func FuzzFormat(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, data []byte) {
		source, err := Read("fuzz", bytes.NewReader(data))
		if err != nil {
			return
		}
		before, err := Parse(source)
		if err != nil {
			return
		}
		once, err := Format(source)
		if err != nil {
			t.Fatal(err)
		}
		after, err := Parse(NewSource("fuzz", once))
		if err != nil || len(after.Comments) != len(before.Comments) {
			t.Fatalf("%v in %q", err, once)
		}
		if twice, _ := Format(after.Source); twice != once {
			t.Errorf("%q became %q", once, twice)
		}
	})
}
