package engine_test
import ("testing";"math";"time"; . "fnd/engine")
func TestZZ(t *testing.T){
 for seed:=range 60 { d:=seeded(seed); n:=3+d.IntN(6); var c []Point
  st:=d.between(0.3,3)
  for i:=range n { a:=2*math.Pi*(float64(i)+d.between(-.2,.2))/float64(n); r:=d.between(3,6); c=append(c,xy(st*r*math.Cos(a),r*math.Sin(a)))}
  p:=wallOf(must(Polygon(c))); p.SelfWeight=1
  if seed%2==0 {p.Openings=[]Opening{{Shape:disc(d.between(.05,.3),0,0)}}}
  mid:=xy(c[0].X*.3+c[1].X*.7,c[0].Y*.3+c[1].Y*.7)
  p.Supports=[]PanelSupport{{From:c[0],To:mid,X:fixed,Y:fixed}}
  if seed%3==0 {p.Supports=[]PanelSupport{{From:c[0],To:c[0],X:fixed,Y:fixed},{From:mid,To:mid,Y:fixed}}}
  if seed%5==0 {p.Forces=[]PanelForce{{At:c[2],X:50}}}
  p.Lines=[]PanelLine{{From:c[1],To:c[2],Y:[2]float64{-10,-30}}}
  t0:=time.Now(); r,err:=p.Solve(background); if err!=nil {t.Log(seed,err);continue}
  e:=must(r.MeshError(background))
  if r.Nodes>30000||e>.005||math.Hypot(r.Load.X+r.Reaction.X,r.Load.Y+r.Reaction.Y)>1e-7 {t.Log(seed,r.Nodes,e,time.Since(t0),r.Load,r.Reaction,len(r.Warnings))}
 }
}
