package runtime

import "io"

// keptOutput bounds Record.Printed.
const keptOutput = 256 << 10

// output passes on what a script prints, and keeps its start in the Record.
type output struct {
	io.Writer
	record *Record
}

func (o output) Write(p []byte) (int, error) {
	kept := min(len(p), keptOutput-len(o.record.Printed))
	o.record.Printed = append(o.record.Printed, p[:kept]...)
	o.record.PrintedMore = o.record.PrintedMore || kept < len(p)
	return o.Writer.Write(p)
}

// Fd returns the descriptor of the writer, or an invalid one, so that a terminal can be told.
func (o output) Fd() uintptr {
	if file, ok := o.Writer.(interface{ Fd() uintptr }); ok {
		return file.Fd()
	}
	return ^uintptr(0)
}

// Stdout is where results are printed. It has the method Fd() uintptr.
func (r *Run) Stdout() io.Writer { return output{r.options.Stdout, &r.record} }
