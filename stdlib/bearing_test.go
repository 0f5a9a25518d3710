package stdlib_test

import (
	"testing"

	"fnd/runtime/scripttest"
	"fnd/stdlib"
)

func TestBearingScripts(t *testing.T) { scripttest.Run(t, stdlib.Registry(), "testdata/bearing/*.fnd") }
