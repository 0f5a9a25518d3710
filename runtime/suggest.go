package runtime

import (
	"errors"
	"fmt"
	"strings"

	"fnd/runtime/unit"
)

// Closest returns the name that a misspelt word most likely stands for, or "".
func Closest(word string, names []string) string {
	const longestName = 60
	typed := []rune(strings.ToLower(word))
	if len(typed) > longestName {
		return ""
	}
	best, least := "", (len(typed)+1)/3+1
	for _, name := range names {
		if d := editDistance(typed, []rune(strings.ToLower(name))); d < least && name != word && d < len(typed) {
			best, least = name, d
		}
	}
	for _, name := range names {
		if best == "" && name != word && strings.EqualFold(name, word) {
			best = name
		}
	}
	for _, name := range names {
		if best == "" && min(len(name), len(word)) > 2 && name != word && (strings.HasPrefix(name, word) || strings.HasPrefix(word, name)) {
			best = name
		}
	}
	return best
}

// editDistance counts insertions, deletions, changes and swaps of neighbours.
func editDistance(a, b []rune) int {
	older, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, previous, row = previous, row, older
		row[0] = i + 1
		for j := range b {
			change := previous[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, previous[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}

// suggestion offers the closest name, or else the fallback.
func suggestion(word string, names []string, fallback string) string {
	if name := Closest(word, names); name != "" {
		return "did you mean " + name + "?"
	}
	return fallback
}

// listed joins words as in "a, b or c".
func listed(words []string, last string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return fmt.Sprintf("%s %s %s", strings.Join(words[:len(words)-1], ", "), last, words[len(words)-1])
}

var unitCures = map[string]string{
	"t": "write tf for the weight of a tonne", "ton": "write tf for the weight of a tonne, or 2 kip for a short ton",
	"kg": "loads are forces: write kgf, or kN", "k": "write kip, or K for kelvin", "KNM": "did you mean kNm?",
	"metre": "write m", "metres": "write m", "meter": "write m", "meters": "write m", "feet": "write ft", "inch": "write in",
	"C": "write K or degC", "F": "write degF", "sqm": "write m2",
}

// parseUnit is unit.Parse with a cure in its error. The scope may be nil.
func parseUnit(name string, variables *scope) (*unit.Unit, error) {
	u, err := unit.Parse(name)
	if err == nil {
		return u, nil
	}
	d := failf("%s", err)
	cause, ok := errors.AsType[*unit.Error](err)
	if !ok || cause.Unknown == "" {
		return nil, d
	}
	word := strings.TrimRight(cause.Unknown, "^-.0123456789⁻¹²³⁴")
	switch isVariable := word == "pi" || variables.value(word) != nil || variables.value(cause.Unknown) != nil; {
	case isVariable && strings.HasPrefix(name, cause.Unknown):
		d.Cure = "to multiply by " + cause.Unknown + ", write * before it"
	case isVariable:
		d.Cure = "to divide by " + cause.Unknown + " or subtract it, put spaces around the operator"
	case unitCures[word] != "":
		d.Cure = unitCures[word]
	default:
		d.Cure = suggestion(word, unit.Names(), "fnd help units lists the units")
	}
	return nil, d
}
