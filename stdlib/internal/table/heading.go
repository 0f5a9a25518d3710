package table

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"fnd/runtime/unit"
	"fnd/stdlib/internal/infile"
)

// heading is the name of a column and what is written about its unit.
type heading struct {
	name string
	// unit is nil where none is given, or where it is in doubt.
	unit *unit.Unit
	// doubt says why the unit cannot be used. It has no place yet.
	doubt *infile.Problem
	// bare says that no brackets set the unit apart from the name.
	bare bool
}

func (h heading) hasUnit() bool { return h.unit != nil || h.doubt != nil }

var brackets = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\[[^\[\]]*\]|\([^()]*\)|\{[^{}]*\}`) })

// longestHeading keeps the search for a unit out of paragraphs of text.
const longestHeading = 200

// parseHeading reads "P [kN]", "P (kN)", "P kN", "P_kN", "P/kN", "P, kN" and "P in kN".
func parseHeading(text string) heading {
	if len(text) > longestHeading {
		return heading{name: text}
	}
	var found heading
	for _, span := range slices.Backward(brackets().FindAllStringIndex(text, -1)) {
		h := unitHeading(text[span[0]:span[1]])
		h.name = infile.Tidy(text[:span[0]] + " " + text[span[1]:])
		// Round brackets also hold remarks, which stay in the name: "P (dead)".
		remark := text[span[0]] == '(' && !isUnitWord(text[span[0]:span[1]])
		if h.name != "" && !remark && (!found.hasUnit() || found.unit == nil && h.unit != nil) {
			found = h
		}
	}
	if found.hasUnit() {
		return found
	}
	return bareHeading(text)
}

func bareHeading(text string) heading {
	for i, r := range text {
		if !strings.ContainsRune(" _/,", r) || i == 0 {
			continue
		}
		name, word := strings.TrimRight(text[:i], " _/,"), strings.TrimSpace(text[i+1:])
		if len(word) > 3 && strings.EqualFold(word[:3], "in ") {
			word = word[3:]
		}
		if r == '_' {
			word = strings.NewReplacer("_per_", "/", "_", "/").Replace(word)
		}
		// The k of G_k and the n of F_n are subscripts.
		if name == "" || isPlainWord(word) || !isUnitWord(word) || r == '_' && len(word) == 1 && !strings.Contains("mMN%", word) {
			continue
		}
		h := unitHeading(word)
		if letter := len(word) == 1 && word != "m" && word != "%"; letter && h.unit == nil {
			continue
		} else if letter && (len(name) > 2 || word == "k") && (word != "M" || text != strings.ToUpper(text)) {
			return heading{name: text, bare: true, doubt: infile.At("", "the %s in %s may be a symbol or a unit", word, infile.Quote(text)).
				Cured("put the unit in brackets after the name, as in [kN], [N] or [-]")}
		}
		h.name, h.bare = name, true
		return h
	}
	return heading{name: text}
}

// unitHeading reads a text that is meant as a unit.
func unitHeading(text string) heading {
	word := unbracket(text)
	if isPlainWord(word) {
		return heading{unit: unit.Must("")}
	}
	if u := anyCaseUnit(word); u != nil {
		return heading{unit: u}
	}
	cure := "write a unit such as kN, kNm, m or kPa, or [-] for plain numbers"
	if isMass(word) {
		cure = "write tf for the weight of a metric tonne, kgf for that of a kilogram, or kip"
	}
	return heading{doubt: infile.At("", "the unit %s is not known", infile.Quote(word)).Cured("%s", cure)}
}

func unbracket(text string) string { return strings.Trim(text, "[](){} ") }

func isPlainWord(word string) bool {
	return isDashes(word) || slices.Contains([]string{"1", "text", "unitless", "yes/no"}, strings.ToLower(word))
}

func isDashes(text string) bool { return strings.Trim(text, "-–—") == "" }

func isMass(word string) bool {
	first, _, _ := strings.Cut(strings.NewReplacer("-", "/", ".", "/").Replace(strings.ToLower(word)), "/")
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
	if text == "" || len(text) > 24 || strings.ContainsAny(text[len(text)-1:], "./-") {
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
	if u := spelledUnit(text); u != nil || len(text) > 24 {
		return u
	}
	var spelled strings.Builder
	for rest := strings.NewReplacer(" / ", "/", " - ", "-", " ", "-", "*", ".", "×", ".").Replace(text); rest != ""; {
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

// Fold reduces a name to its lower-case letters and digits, so that unique_name finds "Unique Name".
func Fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, infile.Tidy(name))
}

// isLabel reports whether a column's name says that it holds names, though they may be digits.
func isLabel(name string) bool {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) })
	labels := []string{"id", "no", "nr", "number", "name", "uniquename", "label", "mark", "ref", "tag", "node", "joint", "point", "column", "col",
		"pile", "grid", "pos", "item", "case", "outputcase", "combo", "loadpat", "pattern", "story", "storey", "type", "note", "notes", "comment", "remarks"}
	return len(words) > 0 && slices.Contains(labels, words[len(words)-1]) || Fold(name) == "lc"
}
