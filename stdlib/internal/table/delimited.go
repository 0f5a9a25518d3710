package table

import (
	"fmt"
	"slices"
	"strings"

	"fnd/stdlib/internal/infile"
)

// separators are in order of preference: a comma is the likeliest to be part of a cell.
const separators = "\t;|,"

// searchRows is how far down the header may be.
const searchRows = 200

func readDelimited(name string, data []byte) (*grid, error) {
	text, garbled := infile.Decode(data)
	if strings.Count(text, "\x00") > len(text)/8 || strings.HasPrefix(text, "%PDF") || strings.HasPrefix(text, "<") && strings.Contains(text, "</") {
		return nil, infile.At(name, "this is not a CSV, TSV or xlsx file").Cured("open it in a spreadsheet program and save it as .xlsx")
	}
	g := &grid{place: name}
	if garbled != "" {
		g.warnings = append(g.warnings, infile.At(name, "the file was read as Windows-1252, which gives %s", infile.Quote(garbled)).
			Cured("if that is garbled, save the file as UTF-8"))
	}
	s := splitter{name: name, rest: text, line: 1}
	first, rest, _ := strings.Cut(text, "\n")
	if hint := strings.ToLower(strings.Trim(first, `" `)); len(hint) == 5 && strings.HasPrefix(hint, "sep=") && hint[4] < 0x80 {
		s.rest, s.line, s.separator = rest, 2, hint[4]
	} else {
		s.separator = s.likeliestSeparator()
	}
	g.separator = s.separator
	for cells := 0; s.rest != ""; {
		r, err := s.next()
		if err != nil {
			return nil, err
		}
		if cells += len(r.cells); cells > maxCells || len(g.rows) > maxRows {
			return nil, tooLarge(name)
		}
		if slices.ContainsFunc(r.cells, cell.filled) {
			g.rows = append(g.rows, r)
		}
	}
	return g, nil
}

// splitter cuts text into rows. encoding/csv will not do: strict, it refuses an inch mark
// and a space beside a quote; lazy, it lets an open quote swallow the rest of the file.
type splitter struct {
	name      string
	rest      string
	line      int
	separator byte
}

// likeliestSeparator is the one that gives the most numbers below a row of names.
func (s splitter) likeliestSeparator() byte {
	best, bestScore := byte(';'), 0
	for _, separator := range []byte(separators) {
		trial, score, named := s, 0, false
		trial.separator = separator
		for rows := 0; rows < 2*searchRows && trial.rest != ""; rows++ {
			r, err := trial.next()
			if err != nil {
				break
			}
			numbers := r.count(cell.isNumber)
			named = named || len(r.cells) > 1 && r.count(cell.numberLike) < r.count(cell.filled)
			if named && len(r.cells) > 1 {
				score += 1 + 2*numbers
			}
		}
		if score > bestScore {
			best, bestScore = separator, score
		}
	}
	return best
}

func (s *splitter) next() (row, error) {
	r := row{number: s.line}
	for {
		text, err := s.field(len(r.cells))
		if err != nil {
			return r, err
		}
		if r.cells = append(r.cells, cell{text: infile.Tidy(text)}); len(r.cells) > maxColumns {
			return r, tooLarge(s.name)
		}
		if s.rest == "" {
			return r, nil
		}
		end := s.rest[0]
		if s.rest = s.rest[1:]; end == '\n' {
			s.line++
			return r, nil
		}
	}
}

// field reads up to the next separator or line end.
func (s *splitter) field(column int) (string, error) {
	body, quoted := strings.CutPrefix(strings.TrimLeft(s.rest, " "), `"`)
	if !quoted || s.separator == ' ' && s.rest[0] == ' ' {
		return s.unquoted(), nil
	}
	end := closingQuote(body)
	if end < 0 || s.holdsRow(body[:end]) {
		return "", infile.At(fmt.Sprintf("%s, row %d, column %s", s.name, s.line, letters(column)), "a quotation mark opens here and is not closed in this row").
			Cured("close it or remove it")
	}
	s.line += strings.Count(body[:end], "\n")
	s.rest = body[end+1:]
	return strings.ReplaceAll(body[:end], `""`, `"`) + s.unquoted(), nil
}

func (s *splitter) unquoted() string {
	end := 0
	for end < len(s.rest) && s.rest[end] != s.separator && s.rest[end] != '\n' {
		end++
	}
	text := s.rest[:end]
	s.rest = s.rest[end:]
	return text
}

func closingQuote(text string) int {
	for i := 0; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if i+1 == len(text) || text[i+1] != '"' {
			return i
		}
		i++
	}
	return -1
}

// holdsRow reports whether a quoted text runs on into a row of data, as it does between
// two ditto marks.
func (s *splitter) holdsRow(quoted string) bool {
	_, later, _ := strings.Cut(quoted, "\n")
	for line := range strings.SplitSeq(later, "\n") {
		if strings.IndexByte(line, s.separator) < 0 {
			continue
		}
		for part := range strings.SplitSeq(line, string(rune(s.separator))) {
			if (cell{text: infile.Tidy(part)}).isNumber() {
				return true
			}
		}
	}
	return false
}
