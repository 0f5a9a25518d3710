package kernel

func bestLevel() level { return portable }

func (Set) Update(rows, width, depth int, a []float64, aStride int, b, c []float64, cStride, cLine int) {
	updatePortable(rows, width, depth, a, aStride, b, c, cStride, cLine)
}
func (Set) Spread(rows, depth int, a, b, c []float64, stride int) {
	spreadPortable(rows, depth, a, b, c, stride)
}
func (Set) Forward(rows, width int, t, c []float64, stride int) {
	forwardPortable(rows, width, t, c, stride)
}
func (Set) Backward(rows, width int, t, c []float64, stride int) {
	backwardPortable(rows, width, t, c, stride)
}
func (Set) Scatter(rows int, src []float64, srcLane int, dst []float64, dstLane int, columns []int32) {
	scatterPortable(rows, src, srcLane, dst, dstLane, columns)
}
func (Set) AddScaled(alpha float64, x, y []float64)              { addScaledPortable(alpha, x, y) }
func (Set) MulVec(rows, cols int, a, x, y []float64)             { mulVecPortable(rows, cols, a, x, y) }
func (Set) MulVec32(rows, cols int, a []float32, x, y []float64) { mulVecPortable(rows, cols, a, x, y) }
