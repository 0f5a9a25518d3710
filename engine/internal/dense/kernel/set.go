package kernel

// A Set is the kernels for one family of processors. The zero Set is portable.
type Set struct{ level level }

type level int

const (
	portable level = iota
	avx2
	avx512
)

// Best returns the quickest kernels that this processor runs.
func Best() Set { return Set{bestLevel()} }
