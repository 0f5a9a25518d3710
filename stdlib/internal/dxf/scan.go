package dxf

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"

	"fnd/stdlib/internal/infile"
)

// tag is a group code and its value, which take a line each.
type tag struct {
	code  int
	value string
	line  int
}

// record is a tag of code 0, such as LINE, and the tags up to the next.
type record struct {
	kind string
	line int
	// body is kept as text, since most records are never looked into.
	body string
	// vertices are the VERTEX records of a POLYLINE.
	vertices []record
}

type block struct {
	head     record
	entities []record
}

type document struct {
	name     string
	header   record
	blocks   map[string]*block
	entities []record
}

func (d *document) place(line int) string { return fmt.Sprintf("%s, line %d", d.name, line) }

const saveAgain = "save the drawing again as ASCII DXF"

func parse(name string, data []byte) (*document, error) {
	if err := infile.CheckSize(name, data); err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte("AC1")) {
		return nil, infile.At(name, "this is a DWG file").Cured(saveAgain)
	}
	if bytes.HasPrefix(data, []byte("AutoCAD Binary DXF")) {
		return nil, infile.At(name, "this is a binary DXF file").Cured(saveAgain)
	}
	text, _ := infile.Decode(data)
	d := &document{name: name, blocks: map[string]*block{}}
	s := scanner{rest: text, line: 1}
	var section string
	var inBlock *block
	complete, kept := false, 0
	for {
		r, more := s.record()
		switch {
		case s.broken:
			return nil, infile.At(d.place(s.line), "a DXF group code should stand here: this is no DXF file, or it is damaged").Cured(saveAgain)
		case (!more || r.kind == "EOF") && complete && section == "":
			return d, nil
		case !more || r.kind == "EOF":
			return nil, infile.At(d.place(s.line), "the file ends before its entities do").Cured(saveAgain)
		case r.kind == "SECTION":
			if section = strings.ToUpper(r.text(2)); section == "HEADER" {
				d.header = r
			}
		case r.kind == "ENDSEC":
			complete, section, inBlock = complete || section == "ENTITIES", "", nil
		case section == "ENTITIES":
			d.entities, kept = add(d.entities, r), kept+1
		case section == "BLOCKS" && r.kind == "BLOCK":
			inBlock, kept = &block{head: r}, kept+1
			d.blocks[strings.ToUpper(r.text(2))] = inBlock
		case inBlock != nil:
			inBlock.entities, kept = add(inBlock.entities, r), kept+1
		}
		if kept > maxEntities {
			return nil, tooMany(name)
		}
	}
}

func tooMany(name string) error {
	return infile.At(name, "the drawing has more than %d entities, counting those in blocks", maxEntities).Cured("copy the outline into a drawing of its own")
}

func add(entities []record, r record) []record {
	if last := len(entities) - 1; r.kind == "VERTEX" && last >= 0 && entities[last].kind == "POLYLINE" {
		entities[last].vertices = append(entities[last].vertices, r)
		return entities
	}
	return append(entities, r)
}

type scanner struct {
	rest   string
	line   int
	broken bool
}

func (s *scanner) tag() (t tag, ok bool) {
	var code string
	for code == "" {
		if s.rest == "" {
			return t, false
		}
		code, s.rest, _ = strings.Cut(s.rest, "\n")
		code, s.line = strings.TrimSpace(code), s.line+1
	}
	number, err := strconv.Atoi(code)
	if err != nil {
		s.broken, s.line = true, s.line-1
		return t, false
	}
	t.code, t.line = number, s.line
	t.value, s.rest, _ = strings.Cut(s.rest, "\n")
	t.value, s.line = strings.TrimSpace(t.value), s.line+1
	return t, true
}

func (s *scanner) record() (record, bool) {
	head, ok := s.tag()
	for ok && head.code != 0 {
		head, ok = s.tag()
	}
	r := record{kind: strings.ToUpper(head.value), line: head.line, body: s.rest}
	for ok && r.kind != "EOF" {
		before := *s
		if t, more := s.tag(); !more {
			break
		} else if t.code == 0 {
			*s = before
			break
		}
	}
	r.body = r.body[:len(r.body)-len(s.rest)]
	return r, ok
}

// tags yields a record's tags, up to any object that is embedded in it.
func (r record) tags(yield func(tag) bool) {
	s := scanner{rest: r.body, line: r.line + 1}
	for t, ok := s.tag(); ok && t.code != 101 && yield(t); t, ok = s.tag() {
	}
}

func (r record) find(code int) (tag, bool) {
	for t := range r.tags {
		if t.code == code {
			return t, true
		}
	}
	return tag{}, false
}

func (r record) text(code int) string {
	t, _ := r.find(code)
	return t.value
}

// variable returns the value of a variable of the header, such as $INSUNITS.
func (d *document) variable(name string) string {
	next := false
	for t := range d.header.tags {
		if next {
			return t.value
		}
		next = t.code == 9 && strings.EqualFold(t.value, name)
	}
	return ""
}

// fields reads the numbers of records and keeps the first error.
type fields struct {
	*document
	err error
}

// largest keeps products of coordinates finite. No drawing comes near it.
const largest = 1e15

func (f *fields) number(t tag) float64 {
	// Some exporters write the decimal comma of their country. None writes thousands.
	x, err := strconv.ParseFloat(strings.Replace(t.value, ",", ".", 1), 64)
	if err != nil || !(math.Abs(x) < largest) {
		f.fail(infile.At(f.place(t.line), "%s is not a usable number", infile.Quote(t.value)).Cured(saveAgain))
		return 0
	}
	return x
}

func (f *fields) fail(err error) {
	if f.err == nil {
		f.err = err
	}
}

func (f *fields) optional(r record, code int, otherwise float64) float64 {
	if t, ok := r.find(code); ok {
		return f.number(t)
	}
	return otherwise
}

func (f *fields) required(r record, code int) float64 {
	t, ok := r.find(code)
	if !ok {
		f.fail(infile.At(f.place(r.line), "the %s lacks its group %d", r.kind, code).Cured(saveAgain))
		return 0
	}
	return f.number(t)
}

func (f *fields) flags(r record) int { return int(f.optional(r, 70, 0)) }
