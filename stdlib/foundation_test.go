package stdlib

import (
	"testing"

	"fnd/runtime/scripttest"
)

func TestFoundations(t *testing.T) { scripttest.Run(t, Registry(), "testdata/foundation/*.fnd") }
