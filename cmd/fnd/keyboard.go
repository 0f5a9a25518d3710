package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	goruntime "runtime"
)

// A terminal that is asked to puts these around pasted text.
var pasteStart, pasteEnd = []byte("\x1b[200~"), []byte("\x1b[201~")

func markPastes(on bool) {
	if goruntime.GOOS != "windows" && isTerminal(os.Stdout) && os.Getenv("TERM") != "dumb" {
		fmt.Print(map[bool]string{true: "\x1b[?2004h", false: "\x1b[?2004l"}[on])
	}
}

// keyboard turns pasted tabs into spaces, which readline would take for requests to complete.
type keyboard struct {
	source io.Reader
	// held may be the start of a marker; ready is waiting to be read.
	held, ready []byte
	pasting     bool
}

func (k *keyboard) Read(p []byte) (int, error) {
	for len(k.ready) == 0 {
		chunk := make([]byte, 4096)
		n, err := k.source.Read(chunk)
		if k.sift(append(k.held, chunk[:n]...)); err != nil && len(k.ready) == 0 {
			return 0, err
		}
	}
	n := copy(p, k.ready)
	k.ready = k.ready[n:]
	return n, nil
}

func (k *keyboard) sift(input []byte) {
	// Where pastes are not marked, only a paste brings several lines at once.
	burst := bytes.Count(input, []byte("\r"))+bytes.Count(input, []byte("\n")) > 1
	for k.held = nil; len(input) > 0; input = input[1:] {
		switch {
		case bytes.HasPrefix(input, pasteStart), bytes.HasPrefix(input, pasteEnd):
			k.pasting, input = bytes.HasPrefix(input, pasteStart), input[len(pasteStart)-1:]
		case bytes.HasPrefix(pasteStart, input), bytes.HasPrefix(pasteEnd, input):
			k.held = input
			return
		case input[0] == '\t' && (k.pasting || burst):
			k.ready = append(k.ready, ' ', ' ')
		case bytes.HasPrefix(input, []byte("\r\n")):
		default:
			k.ready = append(k.ready, input[0])
		}
	}
}
