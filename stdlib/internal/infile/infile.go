// Package infile holds what the readers of tables and drawings share: the limit on a
// file's size, the decoding of text, and the wording of problems.
package infile

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

// MaxBytes is the size of the largest file that is read.
const MaxBytes = 64 << 20

// Problem is an error or a warning about a place in a file.
type Problem struct{ Place, Message, Cure string }

// At words a problem at a place, such as "loads.csv, row 3".
func At(place, format string, args ...any) *Problem {
	return &Problem{Place: place, Message: fmt.Sprintf(format, args...)}
}

// Cured sets the cure and returns p.
func (p *Problem) Cured(format string, args ...any) *Problem {
	p.Cure = fmt.Sprintf(format, args...)
	return p
}

func (p *Problem) Error() string {
	if p.Cure == "" {
		return p.Place + ": " + p.Message
	}
	return p.Place + ": " + p.Message + "; " + p.Cure
}

// CheckSize refuses a file that is empty or larger than MaxBytes.
func CheckSize(name string, data []byte) error {
	if len(data) == 0 {
		return At(name, "the file is empty").Cured("save or export it again")
	}
	if len(data) > MaxBytes {
		return At(name, "the file is larger than the limit of %d MB", MaxBytes>>20).Cured("export only the part that is needed")
	}
	return nil
}

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Decode reads UTF-8, UTF-16 or Windows-1252, and ends every line with "\n". If the file
// seems to be in another code page, garbled is a sample of what became of it.
func Decode(data []byte) (text, garbled string) {
	if order, ok := utf16Order(data); ok {
		// The decoder replaces what it cannot read, and never fails.
		data, _ = utf16.UTF16(order, utf16.UseBOM).NewDecoder().Bytes(data)
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	if utf8.Valid(data) {
		text = string(data)
	} else {
		text, garbled = decodeLegacy(data)
	}
	// DOS programs end a file with Ctrl-Z.
	return lineEnds.Replace(strings.TrimRight(text, "\x1a\x00")), garbled
}

func utf16Order(data []byte) (order utf16.Endianness, ok bool) {
	switch {
	case len(data) < 2:
	case data[0] == 0xff && data[1] == 0xfe, data[0] != 0 && data[1] == 0:
		return utf16.LittleEndian, true
	case data[0] == 0xfe && data[1] == 0xff, data[0] == 0 && data[1] != 0:
		return utf16.BigEndian, true
	}
	return order, false
}

// decodeLegacy keeps what is valid UTF-8, since files get edited in two programs.
// Western languages seldom have three letters outside ASCII in a row; other scripts do.
// Japanese gives itself away by ƒ and by bytes that Windows-1252 lacks.
func decodeLegacy(data []byte) (text, garbled string) {
	var out strings.Builder
	run, runStart := 0, 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
			run++
		} else if size == 1 {
			run, runStart = 0, out.Len()+1
		}
		out.WriteRune(r)
		if (run == 3 || run > 0 && (r == 'ƒ' || r == utf8.RuneError)) && garbled == "" {
			garbled = out.String()[runStart:]
		}
		data = data[size:]
	}
	return out.String(), garbled
}

// Tidy trims a text, makes each run of spaces of any kind one plain space, drops invisible
// characters, and gives accents and full-width letters their usual form.
func Tidy(text string) string {
	plain := !strings.Contains(text, "  ") && !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' })
	if plain {
		return strings.Trim(text, " ")
	}
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && !unicode.IsSpace(r) || strings.ContainsRune("\ufeff\u200b\u200e\u200f\u00ad", r) {
			return -1
		}
		return r
	}, text)
	return norm.NFC.String(width.Fold.String(strings.Join(strings.Fields(text), " ")))
}

// Quote shows a text from a file in a message, shortened if need be.
func Quote(text string) string {
	const longest = 60
	count := 0
	for i := range text {
		if count++; count > longest {
			text = text[:i] + "..."
			break
		}
	}
	return `"` + Tidy(text) + `"`
}

// List shows names in a message, up to a number that can still be read.
func List(names []string) string {
	const most = 24
	var quoted []string
	for _, name := range names[:min(most, len(names))] {
		quoted = append(quoted, Quote(name))
	}
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(quoted, ", "), len(names)-most)
	}
	return strings.Join(quoted, ", ")
}
