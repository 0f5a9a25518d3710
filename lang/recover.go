package lang

import (
	"errors"
	"regexp"
	"strings"
)

// ParseAll is Parse for finding several syntax errors at once: it takes out each statement
// at fault and tries again. The File lacks those statements, and is nil if that would leave
// its names in doubt.
func ParseAll(source *Source) (*File, []*Diagnostic) {
	const mostErrors = 20
	var found []*Diagnostic
	sound := true
	for len(found) < mostErrors {
		file, err := Parse(source)
		d, failed := errors.AsType[*Diagnostic](err)
		if !failed {
			if !sound {
				file = nil
			}
			return file, found
		}
		lines := strings.Split(source.Text, "\n")
		if at := d.Pos.Line() - 1; lines[at] == "" || strings.HasSuffix(lines[at], patched) {
			break
		}
		if found = append(found, d); strings.HasPrefix(source.Text[d.Pos.Offset:], "{") && d.Incomplete {
			break
		}
		sound = takeOut(lines, d.Pos.Line()-1) && sound
		source = NewSource(source.Name, strings.Join(lines, "\n"))
	}
	if len(found) == 0 {
		_, err := Parse(source)
		d, _ := errors.AsType[*Diagnostic](err)
		found = append(found, d)
	}
	return nil, found
}

// patched ends a line that stands in for one at fault.
const patched = " #\x00"

var (
	stringOrComment = regexp.MustCompile(`"[^"]*("|$)|'[^']*('|$)|#.*`)
	letName         = regexp.MustCompile(`^let\s+([\pL_][\pL\d_]*)`)
)

func codeOf(line string) string {
	return strings.TrimSpace(stringOrComment.ReplaceAllStringFunc(line, func(found string) string {
		if found[0] == '#' {
			return ""
		}
		return `""`
	}))
}

// takeOut replaces the statement around a line, keeping its braces and the name that it
// binds. It reports whether there were no braces.
func takeOut(lines []string, at int) bool {
	runsInto := func(next int) bool {
		before, after := codeOf(lines[next-1]), codeOf(lines[next])
		return !strings.HasPrefix(after, "}") && !letName.MatchString(after) &&
			(before != "" && strings.ContainsAny(before[len(before)-1:], ",([+-*/") || strings.IndexAny(after, ")]") == 0)
	}
	first, last := at, at
	for first > 0 && runsInto(first) {
		first--
	}
	for last+1 < len(lines) && runsInto(last+1) {
		last++
	}
	var code strings.Builder
	for i := first; i <= last; i++ {
		code.WriteString(codeOf(lines[i]) + " ")
		lines[i] = ""
	}
	stand, opened := "", 0
	if m := letName.FindStringSubmatch(code.String()); m != nil && !isKeyword(m[1]) {
		stand = "let " + m[1] + " = 0;"
	}
	for _, r := range code.String() {
		switch {
		case r == '{':
			opened++
		case r == '}' && opened > 0:
			opened--
		case r == '}':
			stand += "};"
		}
	}
	// A function, unlike an if, allows whatever its body may hold.
	lines[first] = stand + strings.Repeat("fn _() {", opened) + patched
	return !strings.ContainsAny(code.String(), "{};")
}
