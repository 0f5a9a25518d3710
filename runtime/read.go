package runtime

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fnd/lang"
)

// ReadScript reads and decodes a script. Its error is a *lang.Diagnostic.
func ReadScript(path string) (*lang.Source, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, unreadable(path, err)
	}
	defer file.Close()
	source, err := lang.Read(path, file)
	if _, worded := errors.AsType[*lang.Diagnostic](err); err != nil && !worded {
		return nil, unreadable(path, err)
	}
	return source, err
}

// reason strips the operation and the path from an error of the file system.
func reason(err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err
}

func unreadable(path string, err error) *lang.Diagnostic {
	d := failf("cannot read %s: %s", path, reason(err))
	if errors.Is(err, fs.ErrNotExist) {
		entries, _ := os.ReadDir(filepath.Dir(path))
		var names []string
		for _, entry := range entries {
			names = append(names, entry.Name())
		}
		d.Cure = suggestion(filepath.Base(path), names, "")
	}
	return d
}

// portable lets a script that was written on Windows name its files anywhere.
func portable(name string) string { return filepath.FromSlash(strings.ReplaceAll(name, `\`, "/")) }

// locate returns the path of a file that a script names.
func locate(from *lang.Source, name string) string {
	if name = portable(name); filepath.IsAbs(name) || from == nil {
		return name
	}
	return filepath.Join(filepath.Dir(from.Name), name)
}

func (r *Run) onDisk(path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(r.options.Dir, path)
}

// ReadFile returns the file that a string argument names, relative to the script. The file
// enters the Record, and can no longer be written.
func (c *Call) ReadFile(name string) ([]byte, error) {
	data, _, err := c.Run.read(locate(c.Pos.Source, c.Text(name)))
	if err != nil {
		return nil, c.Run.placed(err, c.PosOf(name))
	}
	return data, nil
}

func (r *Run) read(path string) ([]byte, os.FileInfo, error) {
	data, info, err := readRegular(r.onDisk(path))
	if err != nil {
		return nil, nil, err
	}
	input := Input{filepath.ToSlash(path), len(data), fmt.Sprintf("%x", sha256.Sum256(data))}
	if !slices.Contains(r.record.Inputs, input) {
		r.record.Inputs, r.protected = append(r.record.Inputs, input), append(r.protected, info)
	}
	return data, info, nil
}

// readRegular refuses devices and pipes, which may never end.
func readRegular(path string) ([]byte, os.FileInfo, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		d := unreadable(path, err)
		if d.Cure == "" && errors.Is(err, fs.ErrNotExist) {
			d.Cure = "files are looked for relative to the script"
		}
		return nil, nil, d
	case !info.Mode().IsRegular():
		return nil, nil, failf("cannot read %s: it is not an ordinary file", path)
	case info.Size() > maxInputBytes:
		return nil, nil, failf("%s is larger than the %d MB that an input may be", path, maxInputBytes>>20)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, unreadable(path, err)
	}
	defer file.Close()
	data := make([]byte, info.Size())
	if _, err := io.ReadFull(file, data); err != nil {
		return nil, nil, unreadable(path, err)
	}
	return data, info, nil
}

func among(files []os.FileInfo, file os.FileInfo) bool {
	return slices.ContainsFunc(files, func(other os.FileInfo) bool { return os.SameFile(file, other) })
}

// parseIncluded parses a file unless it is one of those that are being included.
func parseIncluded(path string, data []byte, info os.FileInfo, including []os.FileInfo) (*lang.File, error) {
	if among(including, info) {
		return nil, failf("%s includes itself, directly or through others", path).WithCure("remove one include of the cycle")
	}
	if len(including) > maxIncludes {
		return nil, failf("includes are nested more than %d deep", maxIncludes)
	}
	source, err := lang.Read(path, bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return lang.Parse(source)
}

func (r *Run) include(s *lang.Include) error {
	v, err := r.eval(s.Path)
	if err != nil {
		return err
	}
	name, ok := v.(String)
	if !ok {
		return lang.Errorf(s.Path.Where().Pos, "include needs a file name in quotes, not %s", r.Noun(v))
	}
	path := locate(s.Source, string(name))
	data, info, err := r.read(path)
	if err != nil {
		return r.placed(err, s.Path.Where().Pos)
	}
	file, err := parseIncluded(path, data, info, r.including)
	if err == nil {
		r.including = append(r.including, info)
		_, err = r.statements(file.Body)
		r.including = r.including[:len(r.including)-1]
	}
	if err != nil {
		d := r.through(err, s.Span, "included")
		d.Incomplete = false
		return d
	}
	return nil
}
