package memory

import (
	"os"
	"strconv"
	"strings"
	"syscall"
)

// reservedSpace is the address space that Go's runtime maps without using it.
const reservedSpace = 1300 << 20

func readSystemLimit() int64 {
	limit := uint64(most)
	var info syscall.Sysinfo_t
	if syscall.Sysinfo(&info) == nil {
		limit = min(limit, uint64(info.Totalram)*uint64(info.Unit)) //nolint:unconvert // 32 bits on some machines
	}
	for _, path := range []string{"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"} {
		text, _ := os.ReadFile(path)
		if bytes, err := strconv.ParseUint(strings.TrimSpace(string(text)), 10, 64); err == nil {
			limit = min(limit, bytes)
		}
	}
	var r syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &r) == nil {
		limit = min(limit, max(r.Cur, reservedSpace+100<<20)-reservedSpace)
	}
	if syscall.Getrlimit(syscall.RLIMIT_DATA, &r) == nil {
		limit = min(limit, r.Cur)
	}
	return int64(limit)
}
