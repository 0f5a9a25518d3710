// Package stdlib declares the built-ins of fnd: mathematics, lists and text, the commands
// and results that bind the engine to the language, file readers, plots and reports.
package stdlib

import (
	"sync"

	"fnd/runtime"
)

// topics lists the parts of the library in the order of the reference.
var topics = []struct {
	heading string
	declare func(*runtime.Registry)
}{
	{"Shapes", declareShapes},
	{"Rafts", declareRafts},
	{"Soil", declareSoil},
	{"Loads", declareLoads},
	{"Solving", declareSolve},
	{"Results", declareResults},
	{"Bearing capacity", declareBearing},
	{"Frames", declareFrames},
	{"Panels", declarePanels},
	{"Mathematics", declareMaths},
	{"Lists", declareLists},
	{"Printing and text", declareText},
	{"Reading files", declareReaders},
	{"Plots, tables and reports", declareOutputs},
}

// Registry returns all built-ins. It is shared, and must not be added to.
func Registry() *runtime.Registry { return registry() }

var registry = sync.OnceValue(func() *runtime.Registry {
	r := &runtime.Registry{}
	for _, topic := range topics {
		r.Topic(topic.heading)
		topic.declare(r)
	}
	return r
})
