package lang

import (
	"slices"

	"github.com/alecthomas/participle/v2/lexer"
)

// The lexer settles everything that depends on spacing or on the next token, so that the
// grammar needs no lookahead.
const (
	nameToken     lexer.TokenType = iota + 1
	keyToken                      // a name that is followed by "="
	commandToken                  // a name that starts a statement and is followed by an operand
	keywordToken                  // a reserved word that is no operator
	numberToken                   // with its unit
	operatorToken                 // between two operands
	markToken                     // brackets and other punctuation
	indexToken                    // a "[" that touches the value before it
	quoteToken                    // the start of a string
	unquoteToken                  // its end
	textToken                     // plain text in a string
	holeToken                     // the "{" of an interpolation
	formatToken                   // its end: the format, if any, and the "}"
	endToken                      // the end of a statement
	foldedToken                   // stands for a whole statement; only the parser sees it
)

type token struct {
	kind lexer.TokenType
	// text is in plain spelling; of a number it is the unit.
	text       string
	start, end int
	number     float64
}

func (t token) is(text string) bool {
	return t.text == text && (t.kind == markToken || t.kind == operatorToken || t.kind == keywordToken)
}

// Keywords returns the reserved words.
func Keywords() []string { return slices.Clone(keywords) }

var keywords = []string{
	"and", "assert", "define", "else", "false", "fn", "for", "if", "in", "include",
	"let", "not", "or", "return", "solve", "true", "within",
}

func isKeyword(word string) bool { return slices.Contains(keywords, word) }

// runsOn reports whether a statement continues on the next line after t.
func (t token) runsOn() bool {
	return t.kind == operatorToken || t.is(",") || t.is("=") || t.is("?") || t.is(":") || t.is("not") || t.is("within")
}

// endsOperand reports whether t can be the last token of a value.
func (t token) endsOperand() bool {
	return t.kind == nameToken || t.kind == numberToken || t.kind == unquoteToken ||
		t.is(")") || t.is("]") || t.is("true") || t.is("false")
}
