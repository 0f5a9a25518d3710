package table

import (
	"math"
	"slices"
	"strings"

	"fnd/stdlib/internal/infile"
)

// dropTotals leaves out rows that add up the others, which would double a load. Such a row
// says so in its first cell, or is the last row and the only one whose first cell is empty.
func (t *Table) dropTotals() {
	suspects := map[int]bool{}
	for i, r := range t.rows {
		if saysTotal(r.cells[slices.IndexFunc(r.cells, cell.filled)].text) {
			suspects[i] = true
		}
	}
	last := len(t.rows) - 1
	unnamed := last > 1 && !suspects[last] && slices.IndexFunc(t.rows, func(r row) bool { return !r.at(t.Columns[0].index).filled() }) == last
	if len(suspects) == 0 && !unnamed {
		return
	}
	var kept []row
	var dropped, doubted []int
	whole, part := make([]float64, len(t.Columns)), make([]float64, len(t.Columns))
	for i, r := range t.rows {
		values := t.measures(r)
		ofWhole, ofPart := matches(values, whole), matches(values, part)
		if suspects[i] && ofWhole+ofPart > 0 || unnamed && i == last && ofWhole > 0 && ofWhole == matches(values, values) {
			dropped = append(dropped, i)
			clear(part)
			continue
		}
		if suspects[i] {
			doubted = append(doubted, i)
		}
		kept = append(kept, r)
		for j, x := range values {
			whole[j], part[j] = whole[j]+x, part[j]+x
		}
	}
	if len(dropped) > 0 {
		t.Warnings = append(t.Warnings, infile.At(t.RowPlace(dropped[0]), "rows that total those above them (%d in all) are left out", len(dropped)))
	}
	if len(doubted) > 0 {
		t.Warnings = append(t.Warnings, infile.At(t.RowPlace(doubted[0]), "the row is called a total but is not the sum of those above, so it is read like any other").
			Cured("delete it if it is a total"))
	}
	t.rows = kept
}

func saysTotal(text string) bool {
	first, _, _ := strings.Cut(text, " ")
	words := []string{"total", "totals", "subtotal", "grandtotal", "sum", "summe", "gesamt", "somme", "suma", "totale", "totaal"}
	return text == "Σ" || text == "∑" || len(text) > 2 && len(text) < 40 && text[0] > '9' && (slices.Contains(words, Fold(first)) || slices.Contains(words, Fold(text)))
}

// measures returns a row's numbers, with 0 for any other cell.
func (t *Table) measures(r row) []float64 {
	values := make([]float64, len(t.Columns))
	for j, c := range t.Columns {
		if cell := r.at(c.index); c.Numeric && cell.isNumber() {
			q, _ := c.number(cell)
			values[j] = q.Value
		}
	}
	return values
}

// matches counts the values, other than 0, that equal their sums but for the rounding of the rows.
func matches(values, sums []float64) (n int) {
	for j, x := range values {
		if x != 0 && math.Abs(x-sums[j]) <= 2e-3*math.Abs(x) {
			n++
		}
	}
	return n
}
