package engine_test

import (
	"context"
	"fmt"
	"log"
	"math"

	"fnd/engine"
)

// A rigid tank base on deep clay, which Boussinesq's formula puts at 122.7 mm.
func Example() {
	ctx := context.Background()
	outline, err := engine.Circle(5, engine.Point{})
	if err != nil {
		log.Fatal(err)
	}
	var solver engine.Solver
	result, err := solver.Solve(ctx, engine.Problem{
		Method: engine.RigidRaft,
		Rafts:  []engine.Raft{{Outline: outline, Material: engine.Concrete()}},
		Soil:   engine.Soil{Layers: []engine.Layer{{Bottom: math.Inf(1), Es: 6000, Nu: 0.25}}},
		Loads:  engine.Loads{Uniform: []engine.UniformLoad{{Q: 100}}},
	})
	if err != nil {
		log.Fatal(err)
	}
	settlement, err := result.Field(ctx, engine.Settlement)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.0f kN settle by %.1f mm\n", result.Reaction, 1000*settlement.Max().Value)
	// Output: 7854 kN settle by 122.7 mm
}
