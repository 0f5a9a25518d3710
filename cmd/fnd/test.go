package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"fnd/runtime"
	"fnd/stdlib"
)

type testFlags struct {
	runFlags
	junit               string
	quiet, verification bool
}

func testCommand() *cobra.Command {
	var flags testFlags
	cmd := &cobra.Command{
		Use: "test [PATH...]", Short: "Run scripts and show each assertion", ValidArgsFunction: completeScripts,
		Long: "Runs each script, and each .fnd file below each folder (default: the current one),\n" +
			"and shows what each assertion expected and got. What the scripts print is left out.",
		RunE: func(_ *cobra.Command, args []string) error { return testScripts(args, flags) },
	}
	cmd.Flags().StringVar(&flags.junit, "junit", "", "also write the outcome to `FILE`, as JUnit XML")
	cmd.Flags().StringVar(&flags.out, "out", "", "keep the files that scripts write below `DIR` (default: discard them)")
	cmd.Flags().BoolVarP(&flags.quiet, "quiet", "q", false, "show only the assertions that fail")
	cmd.Flags().BoolVar(&flags.verification, "verification", false, "test the published cases that are built into the program")
	flags.timeout.register(cmd)
	return cmd
}

// findScripts returns the files named, and the scripts below the folders named.
func findScripts(dir string, paths []string) ([]string, error) {
	if len(paths) == 0 {
		paths = []string{"."}
	}
	var found []string
	for _, root := range paths {
		if info, err := os.Stat(filepath.Join(dir, root)); err != nil || !info.IsDir() {
			found = append(found, root)
			continue
		}
		before := len(found)
		err := fs.WalkDir(os.DirFS(filepath.Join(dir, root)), ".", func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
				return err
			case entry.IsDir() && path != "." && strings.HasPrefix(entry.Name(), "."):
				return fs.SkipDir
			case !entry.IsDir() && strings.EqualFold(filepath.Ext(path), ".fnd"):
				found = append(found, filepath.Join(root, path))
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
		if len(found) == before {
			return nil, failure("there is no .fnd file below %s", root)
		}
	}
	return found, nil
}

func testScripts(paths []string, flags testFlags) error {
	scratch, err := os.MkdirTemp("", "fnd")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	flags.out = cmp.Or(flags.out, filepath.Join(scratch, "out"))
	if flags.verification {
		if len(paths) > 0 {
			return failure("--verification takes no paths")
		}
		if flags.dir, err = unpack(scratch); err != nil {
			return err
		}
		paths = []string{"verification"}
	}
	if paths, err = findScripts(flags.dir, paths); err != nil {
		return err
	}
	var all junitSuites
	for _, path := range paths {
		suite, interrupted := testScript(path, flags)
		if all.add(suite); interrupted {
			return statusError
		}
	}
	fmt.Printf("%s, %s: %d passed, %d failed", counted(len(paths), "script"), counted(all.assertions, "assertion"), all.assertions-all.Failures, all.Failures)
	if all.Errors > 0 {
		fmt.Printf("; %s stopped with an error", counted(all.Errors, "script"))
	}
	fmt.Println()
	if flags.junit != "" {
		if err := writeChosen(runtime.New(stdlib.Registry(), runtime.Options{}), "", flags.junit, all.write); err != nil {
			return err
		}
	}
	switch {
	case all.Errors > 0:
		return statusError
	case all.Failures > 0:
		return statusFailed
	}
	return nil
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func testScript(path string, flags testFlags) (suite junitSuite, interrupted bool) {
	terminal := newConsole()
	options := flags.options(terminal)
	options.Stdout = io.Discard
	run := runtime.New(stdlib.Registry(), options)
	source, err := readSource(flags.dir, path)
	ctx, stop := flags.timeout.start(false)
	defer stop()
	if err == nil {
		err = run.Exec(ctx, source)
	}
	verdict := "ok   "
	if err != nil {
		terminal.notify(diagnosticOf(err))
		verdict = "ERROR"
	} else if run.Record().Failures() > 0 {
		verdict = "FAIL "
	}
	fmt.Fprintf(terminal, "%s %s (%s)\n", verdict, path, counted(len(run.Record().Assertions), "assertion"))
	printAssertions(run, flags.quiet)
	return newSuite(path, run, err), errors.Is(ctx.Err(), context.Canceled)
}

func printAssertions(run *runtime.Run, onlyFailed bool) {
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	head := "\t\tline\texpected\tgot\tdeviation\twhat\n"
	for _, a := range run.Record().Assertions {
		if a.Passed && onlyFailed {
			continue
		}
		got, expected, deviation := run.Words(a)
		if a.Op == "" {
			got, expected = fmt.Sprint(a.Passed), "true"
		}
		verdict := map[bool]string{true: "ok", false: "FAIL"}[a.Passed]
		fmt.Fprintf(table, "%s\t%s\t%d\t%s\t%s\t%s\t%s\n", head, verdict, a.Pos.Line(), expected, got, deviation, nameOf(a))
		head = ""
	}
	_ = table.Flush()
}

// nameOf returns an assertion's message or else its test, on one line.
func nameOf(a runtime.Assertion) string {
	return strings.Join(strings.Fields(cmp.Or(a.Message, a.Test)), " ")
}
