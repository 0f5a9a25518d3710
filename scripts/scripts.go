// Package scripts embeds the examples, the verification cases and the benchmarks.
package scripts

import "embed"

// Files holds the folders examples, verification and bench, with the data that their scripts read.
//
//go:embed examples verification bench/*.fnd
var Files embed.FS
