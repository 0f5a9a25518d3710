package export

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strings"
	"unicode/utf8"
)

// CSV returns the table with a header row, its fields parted by a comma or a tab.
func (t Table) CSV(separator rune) ([]byte, error) {
	var file bytes.Buffer
	w := csv.NewWriter(&file)
	w.Comma = separator
	record := make([]string, len(t.Columns))
	for row := -1; row < t.Rows(); row++ {
		for i, c := range t.Columns {
			switch {
			case row < 0:
				record[i] = inert(c.Heading())
			case c.Cells[row].isNumber:
				record[i] = digits(c.Cells[row].number)
			default:
				record[i] = inert(c.Cells[row].text)
			}
		}
		if err := w.Write(record); err != nil {
			return nil, err
		}
	}
	w.Flush()
	// Without a byte-order mark, Excel reads anything beyond ASCII in the system's code page.
	if slices.ContainsFunc(file.Bytes(), func(b byte) bool { return b >= utf8.RuneSelf }) {
		return append([]byte("\uFEFF"), file.Bytes()...), w.Error()
	}
	return file.Bytes(), w.Error()
}

// inert puts an apostrophe before a text that a spreadsheet would run as a formula.
func inert(text string) string {
	if start := strings.TrimSpace(text); start != "" && strings.ContainsRune("=+-@", rune(start[0])) {
		return "'" + text
	}
	return text
}
