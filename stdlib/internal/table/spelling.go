package table

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"fnd/runtime/unit"
)

func unbracket(text string) string { return strings.Trim(text, "[](){} ") }

func isPlainWord(word string) bool {
	return isDashes(word) || slices.Contains([]string{"1", "text", "unitless", "yes/no"}, strings.ToLower(word))
}

func isDashes(text string) bool { return strings.Trim(text, "-–—") == "" }

func isMass(word string) bool {
	first := strings.ToLower(word[:strings.IndexAny(word+"/", "/.-")])
	return slices.Contains([]string{"t", "tm", "ton", "tons", "tonne", "tonnes", "mt", "kg", "kgm"}, first)
}

// isUnitWord reports whether a text is surely meant as a unit, usable or not.
func isUnitWord(text string) bool {
	word := unbracket(text)
	return isPlainWord(word) || isMass(word) || anyCaseUnit(word) != nil ||
		slices.Contains([]string{"dan", "danm", "kp", "mp", "dm", "sec"}, strings.ToLower(word))
}

// spelledUnit accepts only what a script would; it returns nil for anything else.
func spelledUnit(text string) *unit.Unit {
	if text == "" || len(text) > longestUnit || strings.ContainsAny(text[len(text)-1:], "./-") {
		return nil
	}
	u, err := unit.Parse(text)
	if err != nil {
		return nil
	}
	return u
}

// spellings maps lower-case words to the units they mean.
var spellings = sync.OnceValue(func() map[string]string {
	words := map[string]string{
		"tonf": "tf", "lbs": "lb", "degree": "deg", "degrees": "deg", "radians": "rad", "feet": "ft", "inch": "in", "inches": "in",
		"metre": "m", "metres": "m", "meter": "m", "meters": "m", "tfm": "tf.m", "kgfm": "kgf.m", "knmm": "kN.mm", "kncm": "kN.cm",
		"kft": "kip.ft", "kipft": "kip.ft", "kipin": "kip.in", "percent": "%",
	}
	for _, name := range unit.Names() {
		words[strings.ToLower(name)] = name
	}
	words["k"] = "kip"
	return words
})

// anyCaseUnit also reads KN-M, kN m, kN*m and the spellings of other programs.
func anyCaseUnit(text string) *unit.Unit {
	if u := spelledUnit(text); u != nil || len(text) > longestUnit {
		return u
	}
	var spelled strings.Builder
	for rest := usualJoints.Replace(text); rest != ""; {
		end := strings.IndexFunc(rest+" ", func(r rune) bool { return !unicode.IsLetter(r) && r != '°' })
		if name, ok := spellings()[strings.ToLower(rest[:end])]; ok {
			spelled.WriteString(name)
		} else if end > 0 {
			return nil
		} else {
			end = strings.IndexFunc(rest+"x", func(r rune) bool { return unicode.IsLetter(r) || r == '°' })
			spelled.WriteString(rest[:end])
		}
		rest = rest[end:]
	}
	return spelledUnit(spelled.String())
}

func sameUnit(a, b *unit.Unit) bool {
	ratio := a.ToBase(1) / b.ToBase(1)
	return a.Dimension() == b.Dimension() && ratio > 1-1e-12 && ratio < 1+1e-12
}
