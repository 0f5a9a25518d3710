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

// These lengths keep the search for a unit out of paragraphs of text.
const longestHeading, longestUnit = 200, 24

var (
	slashForUnderscore = strings.NewReplacer("_per_", "/", "_", "/")
	usualJoints        = strings.NewReplacer(" / ", "/", " - ", "-", " ", "-", "*", ".", "×", ".")
)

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
		remark := text[span[0]] == '(' && (!isUnitWord(text[span[0]:span[1]]) || text[span[0]:span[1]] == "(1)")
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
		if !strings.ContainsRune(" _/,", r) || i == 0 || len(text)-i > longestUnit {
			continue
		}
		name, word := strings.TrimRight(text[:i], " _/,"), strings.TrimSpace(text[i+1:])
		if len(word) > 3 && strings.EqualFold(word[:3], "in ") {
			word = word[3:]
		}
		if r == '_' {
			word = slashForUnderscore.Replace(word)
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
