package engine

import (
	"math"

	"fnd/engine/internal/memory"
)

// checkMemory refuses to start on what would not fit.
func checkMemory(bytes int64) error {
	if limit := memory.Limit(); bytes > limit {
		gigabytes := func(bytes int64) Value { return Value{Number: math.Ceil(float64(bytes)/1e8) / 10} }
		return notice(0, "this solve would need about {} GB of memory, and {} GB can be had", "choose larger elements", gigabytes(bytes), gigabytes(limit))
	}
	return nil
}
