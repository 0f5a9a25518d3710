// Package parallel spreads independent pieces of work over the processors.
package parallel

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// Chunks calls work on consecutive ranges [lo, hi) of at most size items that
// together cover [0, n). The ranges do not depend on the number of threads, so
// results do not either, provided that each call writes only its own items.
// It stops early, with the context's error, once ctx is done.
func Chunks(ctx context.Context, n, size int, work func(lo, hi int)) error {
	var next atomic.Int64
	drain := func() {
		for ctx.Err() == nil {
			lo := int(next.Add(int64(size))) - size
			if lo >= n {
				return
			}
			work(lo, min(lo+size, n))
		}
	}
	var others sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), (n+size-1)/size) - 1 {
		others.Go(drain)
	}
	drain()
	others.Wait()
	return ctx.Err()
}

// Each is Chunks for work that is too short to need interrupting.
func Each(n, size int, work func(lo, hi int)) {
	_ = Chunks(context.Background(), n, size, work)
}
