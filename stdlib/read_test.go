package stdlib_test

import (
	"testing"

	"fnd/runtime/scripttest"
	"fnd/stdlib"
)

func TestReadingFiles(t *testing.T) { scripttest.Run(t, stdlib.Registry(), "testdata/files/*.fnd") }
