package engine_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	. "fnd/engine"
)

const oneDegree = math.Pi / 180

var bearingMethods = []BearingMethod{DIN4017, Eurocode7, Meyerhof, Hansen, Vesic}

func strengthOf(phi, c float64) Soil {
	return Soil{Layers: []Layer{{Bottom: math.Inf(1), Gamma: 18, Phi: phi * oneDegree, C: c}}}
}

func inclinedFooting(m BearingMethod, soil Soil) Bearing {
	return Bearing{Shape: box(2, 3, 0, 0), Soil: soil, Depth: 1.2, Method: m, Eccentricity: xy(0.1, -0.25), V: 1500, H: xy(150, 100)}
}

func mentions(notices []*Notice, words string) bool {
	return slices.ContainsFunc(notices, func(n *Notice) bool { return strings.Contains(n.Error(), words) })
}

func failsWith(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("the error is %v, want one with %q", err, words)
	}
}

func TestBearingFactorsMeetTheTables(t *testing.T) {
	for m, ngamma := range map[BearingMethod]float64{DIN4017: 20.09, Eurocode7: 20.09, Meyerhof: 15.67, Hansen: 15.07, Vesic: 22.40} {
		c := must(Bearing{Shape: box(2, 3, 0, 0), Soil: strengthOf(30, 0), Method: m}.Capacity())
		closeTo(t, "Nc", c.N.C, 30.14, 0.005)
		closeTo(t, "Nq", c.N.Q, 18.40, 0.005)
		closeTo(t, "Ngamma of "+m.String(), c.N.Gamma, ngamma, 0.005)
	}
}

// The pressures come from a separate calculation with the textbook formulas.
func TestBearingUnderInclinedEccentricLoad(t *testing.T) {
	drained := []float64{825.0153, 837.5691, 937.9126, 854.8840, 1002.0439}
	undrained := []float64{299.7812, 299.7812, 355.7997, 383.2276, 370.9802}
	for i, m := range bearingMethods {
		b := inclinedFooting(m, strengthOf(28, 12))
		c := must(b.Capacity())
		within(t, m.String(), c.Pressure, drained[i], 1e-6)
		within(t, "force", c.Force, drained[i]*1.8*2.5, 1e-6)
		within(t, "undrained "+m.String(), must(inclinedFooting(m, strengthOf(0, 60)).Capacity()).Pressure, undrained[i], 1e-6)
		b.Cu = 60
		within(t, "with cu", must(b.Capacity()).Pressure, undrained[i], 1e-6)
	}
}

func threeStrengths() Soil {
	return Soil{Water: 1.6, HasWater: true, Layers: []Layer{
		{Bottom: 0.5, Gamma: 18},
		{Bottom: 3.5, Gamma: 18.5, GammaSub: 11, Phi: 30 * oneDegree},
		{Bottom: 5, GammaSub: 12, Phi: 25 * oneDegree, C: 5},
		{Bottom: math.Inf(1), GammaSub: 10, Phi: 22.5 * oneDegree, C: 2},
	}}
}

func TestBearingOnLayers(t *testing.T) {
	b := Bearing{Shape: box(4, 5, 0, 0), Soil: threeStrengths(), Depth: 2}
	c := must(b.Capacity())
	closeTo(t, "phi", c.Phi/oneDegree, 25, 0.05)
	within(t, "pressure", c.Pressure, 701, 0.01)
	within(t, "gamma", c.Gamma, 11.05, 0.005)
	if c.Iterations != 4 || len(c.Warnings) > 0 {
		t.Errorf("%d steps and warnings %v, want 4 and none", c.Iterations, c.Warnings)
	}
	b.Soil.Layers[1].Phi = 36 * oneDegree
	if c := must(b.Capacity()); !mentions(c.Warnings, "more than 5 degrees") {
		t.Errorf("the warnings are %v", c.Warnings)
	}
}

func TestBearingDoesNotDependOnPlacing(t *testing.T) {
	for _, m := range bearingMethods {
		b := inclinedFooting(m, threeStrengths())
		want := must(b.Capacity()).Force
		sin, cos := math.Sincos(0.7)
		turn := func(p Point) Point { return xy(cos*p.X-sin*p.Y, sin*p.X+cos*p.Y) }
		b.Shape, b.Eccentricity, b.H = must(Rect(2, 3, xy(530_000, 180_000), 0.7)), turn(b.Eccentricity), turn(b.H)
		within(t, m.String(), must(b.Capacity()).Force, want, 1e-8)
	}
}

func TestEccentricitySwapsTheSides(t *testing.T) {
	for _, m := range []BearingMethod{DIN4017, Eurocode7} {
		swapped := must(Bearing{Shape: box(2, 3, 0, 0), Soil: strengthOf(30, 5), Depth: 1, Method: m, Eccentricity: xy(0, 0.75), V: 900, H: xy(0, 120)}.Capacity())
		central := must(Bearing{Shape: box(1.5, 2, 0, 0), Soil: strengthOf(30, 5), Depth: 1, Method: m, V: 900, H: xy(120, 0)}.Capacity())
		within(t, "force", swapped.Force, central.Force, 1e-12)
		within(t, "m", swapped.Exponent, 2.75/1.75, 1e-12)
	}
}

func TestBearingWithWater(t *testing.T) {
	at := func(m BearingMethod, water, phi float64) *Capacity {
		soil := strengthOf(phi, 20)
		soil.Water, soil.HasWater = water, true
		return must(Bearing{Shape: box(2, 3, 0, 0), Soil: soil, Depth: 1, Method: m}.Capacity())
	}
	within(t, "gamma", at(Vesic, 1.5, 30).Gamma, 8.19+0.25*9.81, 1e-12)
	within(t, "dry gamma", at(Vesic, 3, 30).Gamma, 18, 1e-12)
	within(t, "effective overburden", at(Eurocode7, 0.4, 30).Overburden, 0.4*18+0.6*8.19, 1e-12)
	within(t, "total overburden", at(Eurocode7, 0.4, 0).Overburden, 18, 1e-12)
	within(t, "under open water", at(Eurocode7, -2, 30).Overburden, 8.19, 1e-12)
}

func TestBearingOfOtherShapes(t *testing.T) {
	on := func(s Shape, e Point) *Capacity {
		return must(Bearing{Shape: s, Soil: strengthOf(30, 0), Depth: 1, Eccentricity: e}.Capacity())
	}
	central, eccentric := on(disc(2, 5, 7), Point{}), on(disc(2, 5, 7), xy(0.6, -0.8))
	within(t, "diameter", central.Width, 4, 1e-12)
	within(t, "area", central.Area, 4*math.Pi, 1e-12)
	within(t, "shape factor", central.Shape.Q, 1.5, 1e-12)
	within(t, "lens", eccentric.Area, 8*math.Pi/3-2*math.Sqrt(3), 1e-12)
	within(t, "its proportions", eccentric.Length/eccentric.Width, math.Sqrt(3), 1e-12)
	chipped := on(polygon(0, 0, 2, 0, 2, 2.99, 1.99, 3, 0, 3), xy(0.2, 0.1))
	within(t, "nearly a rectangle", chipped.Force, on(box(2, 3, 0, 0), xy(0.2, 0.1)).Force, 1e-3)
	if !mentions(chipped.Warnings, "neither a rectangle nor a circle") || len(central.Warnings) > 0 {
		t.Errorf("the warnings are %v and %v", chipped.Warnings, central.Warnings)
	}
}

func TestBearingRefusesAndWarns(t *testing.T) {
	for words, change := range map[string]func(*Bearing){
		"overturning":     func(b *Bearing) { b.Eccentricity.X = 1 },
		"slides":          func(b *Bearing) { b.H.X = 900 },
		"H needs V":       func(b *Bearing) { b.V = 0 },
		"no strength":     func(b *Bearing) { b.Soil = strengthOf(0, 0) },
		"unit weight":     func(b *Bearing) { b.Soil.Layers[0].Gamma = 0 },
		"rests on rock":   func(b *Bearing) { b.Soil.Layers[0].Bottom = 1 },
		"needs soil":      func(b *Bearing) { b.Soil = springsOf(1e4) },
		"between 0 and":   func(b *Bearing) { b.Soil = strengthOf(75, 0) },
		"compact footing": func(b *Bearing) { b.Shape = polygon(0, 0, 9, 0, 9, 1, 1, 1, 1, 9, 0, 9) },
	} {
		b := inclinedFooting(Eurocode7, strengthOf(28, 12))
		change(&b)
		_, err := b.Capacity()
		failsWith(t, err, words)
	}
	for words, change := range map[string]func(*Bearing){
		"beyond its centre": func(b *Bearing) { b.Eccentricity.X = 0.7 },
		"punching": func(b *Bearing) {
			b.Soil.Layers = []Layer{{Bottom: 4.4, Gamma: 18, Phi: 28 * oneDegree}, {Bottom: 9, Gamma: 17, C: 15}}
		},
	} {
		b := inclinedFooting(Eurocode7, strengthOf(28, 12))
		change(&b)
		if c := must(b.Capacity()); !mentions(c.Warnings, words) {
			t.Errorf("the warnings are %v, want one with %q", c.Warnings, words)
		}
	}
}

func TestReductionFactors(t *testing.T) {
	for _, c := range []struct {
		Reduction
		want    float64
		warning string
	}{
		{Reduction{Method: Sobhan, Eccentricity: 0.1, Aspect: 0.5}, 1 - 1.58*math.Pow(0.1, 0.695), ""},
		{Reduction{Method: Sobhan, Eccentricity: 0.2}, 1 - 2.13*math.Pow(0.2, 0.9), "e/B = 0.2"},
		{Reduction{Method: PurkayasthaChar, Eccentricity: 0.1, Embedment: 0.75}, 1 - 1.787*math.Pow(0.1, 0.844), ""},
		{Reduction{Method: PurkayasthaChar, Eccentricity: 0.1, Embedment: 2}, 1 - 1.82*math.Pow(0.1, 0.888), "Df/B = 2"},
		{Reduction{Method: PurkayasthaChar, Eccentricity: 0.1, Aspect: 1}, 1 - 1.862*math.Pow(0.1, 0.73), "for a strip"},
		{Reduction{Method: EffectiveArea, Eccentricity: 0.1, Aspect: 1, Phi: 0.6}, 0.64, ""},
	} {
		got, warnings, err := c.Factor()
		within(t, "factor", must(got, err), c.want, 1e-12)
		if c.warning == "" && len(warnings) > 0 || c.warning != "" && !mentions(warnings, c.warning) {
			t.Errorf("%+v warns %v", c.Reduction, warnings)
		}
	}
	_, _, err := Reduction{Eccentricity: 0.48}.Factor()
	failsWith(t, err, "no capacity")
}

func TestFitRecoversAPowerLaw(t *testing.T) {
	es, law := []float64{0, 0.03, 0.08, 0.2}, PowerLaw{A: 1.7, B: 0.83}
	var factors []float64
	for _, e := range es {
		factors = append(factors, law.Factor(e))
	}
	for _, logarithmic := range []bool{false, true} {
		fit := must(FitPowerLaw(es, factors, logarithmic))
		within(t, "a", fit.A, law.A, 1e-6)
		within(t, "b", fit.B, law.B, 1e-6)
	}
	_, err := FitPowerLaw(es[:2], factors[:2], false)
	failsWith(t, err, "two or more")
	_, err = FitPowerLaw(es, []float64{1, 0.5, 0.7, 0.9}, false)
	failsWith(t, err, "do not fall")
}
