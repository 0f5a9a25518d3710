package stdlib_test

import (
	"testing"

	"fnd/runtime/scripttest"
	"fnd/stdlib"
)

func TestFrameScripts(t *testing.T) { scripttest.Run(t, stdlib.Registry(), "testdata/frame/*.fnd") }
