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
	// The rest is for the system, and for gaps in the heap.
	return min(most, systemLimit()/5*4)
}

// Approach tells the garbage collector of the limit, if a solve of some bytes comes near it.
// Otherwise the heap may grow to twice what is in use.
func Approach(bytes int64) {
	if limit := Limit(); bytes > limit/4 {
		debug.SetMemoryLimit(limit)
	}
}

var systemLimit = sync.OnceValue(readSystemLimit)
