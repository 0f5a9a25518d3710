package stdlib_test

import (
	"testing"

	"fnd/runtime/scripttest"
	"fnd/stdlib"
)

func TestPanelScripts(t *testing.T) { scripttest.Run(t, stdlib.Registry(), "testdata/panel/*.fnd") }
