package stdlib_test

import (
	"testing"

	"fnd/runtime/scripttest"
	"fnd/stdlib"
)

func TestMathsListsAndText(t *testing.T) { scripttest.Run(t, stdlib.Registry(), "testdata/base/*.fnd") }
