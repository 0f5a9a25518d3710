package scripts_test

import (
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fnd/runtime"
	"fnd/stdlib"
)

var update = flag.Bool("update", false, "rewrite docs/verification.md")

const pagePath = "../docs/verification.md"

// verified is a script that has run.
type verified struct {
	file, title, source, data, note string
	printed                         string
	rows                            []*row
}

// row holds the assertions that have the same words after the colon.
type row struct {
	what             string
	published, exact []runtime.Assertion
	converged        bool
}

func TestVerification(t *testing.T) {
	paths, err := filepath.Glob("verification/*.fnd")
	if err != nil || len(paths) == 0 {
		t.Fatalf("found no scripts: %v", err)
	}
	cases := make([]*verified, len(paths))
	t.Run("script", func(t *testing.T) {
		for i, path := range paths {
			t.Run(filepath.Base(path), func(t *testing.T) {
				t.Parallel()
				cases[i] = verify(t, path)
			})
		}
	})
	// -run may have left some out.
	if !t.Failed() && !slices.Contains(cases, nil) {
		checkPage(t, page(cases))
	}
}

func verify(t *testing.T, path string) *verified {
	var printed strings.Builder
	run := runtime.New(stdlib.Registry(), runtime.Options{Stdout: &printed, Out: t.TempDir()})
	if err := run.ExecFile(t.Context(), path); err != nil {
		t.Fatal(err)
	}
	record := run.Record()
	for _, warning := range record.Warnings {
		t.Error(warning.Report())
	}
	if len(record.Assertions) == 0 {
		t.Error("the script asserts nothing")
	}
	v := &verified{file: filepath.Base(path), printed: printed.String()}
	if err := v.readHeader(record.Scripts[0].Text); err != nil {
		t.Error(err)
	}
	for _, a := range record.Assertions {
		if !a.Passed {
			t.Error(run.Failure(a).Report())
		}
		if err := v.add(a); err != nil {
			t.Errorf("assert %s: %v", a.Test, err)
		}
	}
	return v
}

// readHeader reads the comment that a script starts with. An indented line continues the one before.
func (v *verified) readHeader(script string) error {
	header, _, _ := strings.Cut(script, "\n\n")
	fields := map[string]*string{"# Title": &v.title, "# Source": &v.source, "# Data": &v.data, "# Note": &v.note}
	for line := range strings.SplitSeq(strings.ReplaceAll(header, "\n#   ", " "), "\n") {
		name, text, _ := strings.Cut(line, ": ")
		if fields[name] == nil {
			return fmt.Errorf("%q is no Title, Source, Data or Note", line)
		}
		*fields[name] = text
	}
	if v.title == "" || v.source == "" || !slices.Contains([]string{"given", "recovered", "fitted", "assumed"}, v.origin()) {
		return fmt.Errorf("%s needs a Title, a Source, and Data that are given, recovered, fitted or assumed", v.file)
	}
	return nil
}

// origin is the first word of the data.
func (v *verified) origin() string {
	word, _, _ := strings.Cut(v.data, ".")
	return word
}

func (v *verified) add(a runtime.Assertion) error {
	if _, numeric := a.Deviation(); !numeric {
		return fmt.Errorf("it must compare two numbers, not %v and %v", a.Got, a.Expected)
	}
	kind, what, _ := strings.Cut(a.Message, ": ")
	i := slices.IndexFunc(v.rows, func(r *row) bool { return r.what == what })
	if i < 0 {
		i, v.rows = len(v.rows), append(v.rows, &row{what: what})
	}
	switch r := v.rows[i]; kind {
	case "published":
		r.published = append(r.published, a)
	case "exact", "converged":
		r.exact, r.converged = append(r.exact, a), kind == "converged"
	default:
		return fmt.Errorf(`its reason %q must start with "published: ", "exact: " or "converged: "`, a.Message)
	}
	return nil
}

func checkPage(t *testing.T, fresh string) {
	if *update {
		if err := os.WriteFile(pagePath, []byte(fresh), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	stored, err := os.ReadFile(pagePath)
	if err != nil {
		t.Fatal(err)
	}
	const end = "\n(the end)"
	have, want := strings.Split(string(stored)+end, "\n"), strings.Split(fresh+end, "\n")
	for i := range min(len(have), len(want)) {
		if !alike(have[i], want[i]) {
			t.Fatalf("%s:%d is out of date; run go test ./scripts -run Verification -update\n has: %s\nwant: %s", pagePath, i+1, have[i], want[i])
		}
	}
}

var numeral = regexp.MustCompile(`[-+]?\d+(?:\.(\d+))?`)

// alike reports whether two lines are the same. The results in tables and quotes may differ by one in
// their last decimal, as round-off differs between processors.
func alike(a, b string) bool {
	if !strings.HasPrefix(a, "|") && !strings.HasPrefix(a, ">") {
		return a == b
	}
	return slices.Equal(numeral.Split(a, -1), numeral.Split(b, -1)) &&
		slices.EqualFunc(numeral.FindAllStringSubmatch(a, -1), numeral.FindAllStringSubmatch(b, -1), func(m, n []string) bool {
			x, _ := strconv.ParseFloat(m[0], 64)
			y, _ := strconv.ParseFloat(n[0], 64)
			decimals := max(len(m[1]), len(n[1]))
			return x == y || decimals > 0 && math.Abs(x-y) < 1.5*math.Pow10(-decimals)
		})
}

func TestOnlyTheLastDecimalMayDiffer(t *testing.T) {
	for _, c := range []struct {
		a, b string
		want bool
	}{
		{"| 9.9999 cm | 0.00% |", "| 10.000 cm | -0.01% |", true},
		{"| 1.2345 cm |", "| 1.2347 cm |", false},
		{"| 1.2345 cm |", "| 1.2345 mm |", false},
		{"| +0.01% |", "| -0.01% |", false},
		{"> 12 cycles", "> 13 cycles", false},
		{"It is 2.5 m.", "It is 2.6 m.", false},
	} {
		if got := alike(c.a, c.b); got != c.want {
			t.Errorf("alike(%q, %q) = %v", c.a, c.b, got)
		}
	}
}
