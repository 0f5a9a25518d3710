package stdlib

import (
	"math"
	"strconv"
	"strings"

	"fnd/engine"
	"fnd/runtime"
)

// figures spells numbers of one unit with the decimals that give the largest four digits.
type figures struct {
	run      *runtime.Run
	unit     string
	decimals int
}

func figuresFor(r *runtime.Run, unit string, numbers ...float64) figures {
	const mostDecimals = 4
	largest := 0.0
	for _, x := range numbers {
		largest = max(largest, math.Abs(r.UnitOf(runtime.Measure(x, unit)).FromBase(x)))
	}
	if largest < 1e-6 {
		return figures{r, unit, 0}
	}
	return figures{r, unit, min(max(3-int(math.Floor(math.Log10(largest)+1e-5)), 0), mostDecimals)}
}

func (f figures) of(x float64) string {
	text, _ := f.run.Format(runtime.Measure(x, f.unit), "."+strconv.Itoa(f.decimals)+"f") // a number takes any decimals
	return text
}

// fourDigits spells one number with its unit.
func fourDigits(r *runtime.Run, x float64, unit string) string { return figuresFor(r, unit, x).of(x) }

// widthWords spells the side of a square that a field is averaged over.
func widthWords(r *runtime.Run, width float64) string {
	text, _ := r.Format(runtime.Measure(width, "m"), ".3g") // a number takes any digits
	return text
}

// placeWords spells a position, as in [7.00, 4.50] m.
func placeWords(r *runtime.Run, p engine.Point) string {
	f := figures{r, "m", 2}
	x, _, _ := strings.Cut(f.of(p.X), " ")
	y, name, _ := strings.Cut(f.of(p.Y), " ")
	return "[" + x + ", " + y + "] " + name
}

// counted gives "1 beam" or "3 beams".
func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

// tally is a number of things of a kind.
type tally struct {
	noun string
	n    int
}

// and words the tallies that are not zero.
func (t tally) and(more ...tally) []string {
	var words []string
	for _, each := range append([]tally{t}, more...) {
		if each.n > 0 {
			words = append(words, counted(each.n, each.noun))
		}
	}
	return words
}
