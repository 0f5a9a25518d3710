// Package memory tells how much of it a solve may plan to use, and keeps the heap near what is in use.
package memory

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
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

// Reclaim collects garbage once it amounts to a good part of a large heap. The heap is mostly factors, which
// take no time to mark, and pages that are used again cost far less than new ones from the system.
func Reclaim() {
	const least = 64 << 20
	heap := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/gc/heap/live:bytes"}}
	metrics.Read(heap)
	if held, live := heap[0].Value.Uint64(), heap[1].Value.Uint64(); held > live+max(least, live/4) {
		runtime.GC()
	}
}

var systemLimit = sync.OnceValue(readSystemLimit)
