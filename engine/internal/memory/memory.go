// Package memory tells how much of it a solve may plan to use.
package memory

import (
	"runtime/debug"
	"sync"
)

// most applies however large the machine is, unless GOMEMLIMIT says otherwise.
const most = 32 << 30

// Limit returns the bytes that GOMEMLIMIT allows, or else the machine and the process's limits.
func Limit() int64 {
	if set := debug.SetMemoryLimit(-1); set < 1<<62 {
		return set
	}
	return min(most, systemLimit())
}

var systemLimit = sync.OnceValue(readSystemLimit)
