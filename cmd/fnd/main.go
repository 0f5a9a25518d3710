// Fnd runs scripts that analyse foundations.
package main

import (
	"context"
	"fmt"
	"os"

	"fnd/lang"
	"fnd/runtime"
	"fnd/stdlib"
)

func main() {
	report := func(d *lang.Diagnostic) { fmt.Fprint(os.Stderr, d.Report()) }
	run := runtime.New(stdlib.Registry(), runtime.Options{Stdout: os.Stdout, Notify: report})
	if err := run.ExecFile(context.Background(), os.Args[len(os.Args)-1]); err != nil {
		report(err.(*lang.Diagnostic))
		os.Exit(2)
	}
	os.Exit(min(run.Record().Failures(), 1))
}
