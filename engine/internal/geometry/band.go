package geometry

// Band returns the anticlockwise rectangle of a width whose axis is s.
func (s Segment) Band(width float64) Ring {
	side := s.B.Sub(s.A).Unit().Left().Scale(width / 2)
	return Ring{s.A.Sub(side), s.B.Sub(side), s.B.Add(side), s.A.Add(side)}
}
