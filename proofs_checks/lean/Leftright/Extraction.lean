import Leftright.Reference
/-! `reference/kuratowski/`, as `proofs_checks.translator` translates it. Do not edit. -/
set_option linter.unusedVariables false
namespace Leftright.Reference

structure Culprit where
  k : Int
  n : Int
  m : Int
  ends : Py.Vec
  dart : Py.Vec
  i : Int
  highest_return : Int
  deriving Inhabited

def Culprit.init (k : Int) (room : Int) : Py.M (Culprit × Int) := do
  let mut STEPS : Int := 0
  let mut self : Culprit := default
  self := { self with k := k }
  self := { self with n := (← Py.i32 (k + (1 : Int))) }
  self := { self with m := k }
  let mut (V1, S1) ← zeros (← Py.i32 ((2 : Int) * room))
  STEPS := STEPS + S1
  self := { self with ends := V1 }
  let mut (V2, S2) ← zeros room
  STEPS := STEPS + S2
  self := { self with dart := V2 }
  self := { self with i := (1 : Int) }
  self := { self with highest_return := (0 : Int) }
  return (self, STEPS)

def Culprit.set_edge (self : Culprit) (j : Int) (source : Int) (target : Int) (dart : Int) : Py.M (Py.Vec × Py.Vec) := do
  let mut self := self
  self := { self with ends := (← Py.store self.ends (← Py.i32 ((2 : Int) * j)) source) }
  self := { self with ends := (← Py.store self.ends (← Py.i32 ((← Py.i32 ((2 : Int) * j)) + (1 : Int))) target) }
  self := { self with dart := (← Py.store self.dart j dart) }
  return (self.ends, self.dart)

def culprit (dfs : Orientation) (conflict : Conflict) : Py.M (Culprit × Int) := do
  let mut STEPS : Int := 0
  let mut v := (← Py.load dfs.source conflict.edge)
  let mut (V1, S1) ← Culprit.init (← Py.load dfs.height v) dfs.m
  STEPS := STEPS + S1
  let mut (V2, S2) ← filled dfs.n (-1 : Int)
  STEPS := STEPS + S2
  V2 := (← Py.store V2 v V1.k)
  let mut x := v
  for j in Py.Down.mk (← Py.i32 (V1.k - (1 : Int))) (-1 : Int) do
    STEPS := STEPS + 1
    let mut parent := (← Py.load dfs.parent_edge x)
    x := (← Py.load dfs.source parent)
    V2 := (← Py.store V2 x j)
    let (V3, V4) ← Culprit.set_edge V1 j j (← Py.i32 (j + (1 : Int))) (← Py.load dfs.dart parent)
    V1 := { V1 with ends := V3 }
    V1 := { V1 with dart := V4 }
  let mut (V5, S5) ← zeros dfs.m
  STEPS := STEPS + S5
  let mut e_j := (← Py.load conflict.order.first v)
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ (e_j ≠ conflict.edge) then break
    V5 := (← Py.store V5 e_j (1 : Int))
    e_j := (← Py.load conflict.order.next e_j)
    V1 := { V1 with i := (← Py.i32 (V1.i + (1 : Int))) }
  V5 := (← Py.store V5 e_j (2 : Int))
  let mut (V6, S6) ← zeros dfs.n
  STEPS := STEPS + S6
  for w in Py.Range.mk 0 dfs.n do
    STEPS := STEPS + 1
    let mut parent := (← Py.load dfs.parent_edge w)
    if (parent ≠ (-1 : Int)) then
      V6 := (← Py.store V6 w (Max.max (← Py.load V5 parent) (← Py.load V6 (← Py.load dfs.source parent))))
      if ((← Py.load V6 w) ≠ (0 : Int)) then
        V2 := (← Py.store V2 w V1.n)
        V1 := { V1 with n := (← Py.i32 (V1.n + (1 : Int))) }
  for e in Py.Range.mk 0 dfs.m do
    STEPS := STEPS + 1
    let mut branch := (Max.max (← Py.load V5 e) (← Py.load V6 (← Py.load dfs.source e)))
    if (branch ≠ (0 : Int)) then
      let mut target := (← Py.load V2 (← Py.load dfs.target e))
      if ((branch = (2 : Int)) ∧ (target < V1.k)) then
        V1 := { V1 with highest_return := (Max.max V1.highest_return target) }
      let (V7, V8) ← Culprit.set_edge V1 V1.m (← Py.load V2 (← Py.load dfs.source e)) target (← Py.load dfs.dart e)
      V1 := { V1 with ends := V7 }
      V1 := { V1 with dart := V8 }
      V1 := { V1 with m := (← Py.i32 (V1.m + (1 : Int))) }
  return (V1, STEPS)

def contract (H : Culprit) (h : Int) : Py.M (Multigraph × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← zeros (← Py.i32 ((2 : Int) * H.m))
  STEPS := STEPS + S1
  for d in Py.Range.mk 0 (← Py.i32 ((2 : Int) * H.m)) do
    STEPS := STEPS + 1
    V1 := (← Py.store V1 d (Max.max (← Py.load H.ends d) h))
  let mut V2 ← Multigraph.init H.n H.m V1
  return (V2, STEPS)

def _step (H : Culprit) (h : Int) (clockwise : Py.Vec) (d : Int) : Py.M (Int) := do
  if ((← Py.load H.ends (Py.xor1 d)) ≤ h) then
    return (← Py.load clockwise d)
  return (← Py.load clockwise (Py.xor1 d))

structure Boundary where
  length : Int
  dart : Py.Vec
  vertex : Py.Vec
  _legs : Py.Vec
  deriving Inhabited

def Boundary.init (H : Culprit) (h : Int) (clockwise : Py.Vec) : Py.M (Boundary × Int) := do
  let mut STEPS : Int := 0
  let mut self : Boundary := default
  let mut start := (← Py.i32 ((← Py.i32 ((2 : Int) * h)) + (1 : Int)))
  let mut length := (1 : Int)
  let mut d := (← _step H h clockwise start)
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ (d ≠ start) then break
    d := (← _step H h clockwise d)
    length := (← Py.i32 (length + (1 : Int)))
  self := { self with length := length }
  let mut (V3, S3) ← zeros (← Py.i32 ((2 : Int) * length))
  STEPS := STEPS + S3
  self := { self with dart := V3 }
  let mut (V4, S4) ← zeros (← Py.i32 ((2 : Int) * length))
  STEPS := STEPS + S4
  self := { self with vertex := V4 }
  let mut (V5, S5) ← zeros (← Py.i32 ((← Py.i32 ((4 : Int) * length)) + (2 : Int)))
  STEPS := STEPS + S5
  self := { self with _legs := V5 }
  for p in Py.Range.mk 0 (← Py.i32 ((2 : Int) * length)) do
    STEPS := STEPS + 1
    self := { self with dart := (← Py.store self.dart p d) }
    self := { self with vertex := (← Py.store self.vertex p (← Py.load H.ends d)) }
    let mut far := (← Py.load H.ends (Py.xor1 d))
    self := { self with _legs := (← Py.store self._legs (← Py.i32 ((← Py.i32 ((← Py.i32 ((2 : Int) * p)) + (2 : Int))) + (0 : Int))) (← Py.i32 ((← Py.load self._legs (← Py.i32 ((← Py.i32 ((2 : Int) * p)) + (0 : Int)))) + (if (far = h) then (1 : Int) else (0 : Int))))) }
    self := { self with _legs := (← Py.store self._legs (← Py.i32 ((← Py.i32 ((← Py.i32 ((2 : Int) * p)) + (2 : Int))) + (1 : Int))) (← Py.i32 ((← Py.load self._legs (← Py.i32 ((← Py.i32 ((2 : Int) * p)) + (1 : Int)))) + (if (far < h) then (1 : Int) else (0 : Int))))) }
    d := (← _step H h clockwise d)
  return (self, STEPS)

def clockwise_successors (graph : Multigraph) (embedding : Embedding) : Py.M (Py.Vec × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← zeros (← Py.i32 ((2 : Int) * graph.m))
  STEPS := STEPS + S1
  for v in Py.Range.mk 0 graph.n do
    STEPS := STEPS + 1
    let V2 := (← Py.load embedding.first v)
    let V3 := (← Py.load embedding.first (← Py.i32 (v + (1 : Int))))
    let mut begin := V2
    let mut «end» := V3
    for p in Py.Range.mk begin «end» do
      STEPS := STEPS + 1
      V1 := (← Py.store V1 (← Py.load embedding.darts p) (← Py.load embedding.darts (← Py.choose ((← Py.i32 (p + (1 : Int))) < «end») (do pure (← Py.i32 (p + (1 : Int)))) (do pure begin))))
  return (V1, STEPS)

structure Obstruction where
  kind : Int
  first_mark : Int
  start : Py.Vec
  stop : Py.Vec
  deriving Inhabited

def Obstruction.init : Py.M (Obstruction × Int) := do
  let mut STEPS : Int := 0
  let mut self : Obstruction := default
  self := { self with kind := (-1 : Int) }
  self := { self with first_mark := (0 : Int) }
  let mut (V1, S1) ← zeros (4 : Int)
  STEPS := STEPS + S1
  self := { self with start := V1 }
  let mut (V2, S2) ← zeros (4 : Int)
  STEPS := STEPS + S2
  self := { self with stop := V2 }
  return (self, STEPS)

def Boundary.has (self : Boundary) (mark : Int) (start : Int) (stop : Int) : Py.M (Bool) := do
  return (decide ((← Py.load self._legs (← Py.i32 ((← Py.i32 ((2 : Int) * start)) + mark))) < (← Py.load self._legs (← Py.i32 ((← Py.i32 ((2 : Int) * stop)) + mark)))))

def _close_ring (walk : Boundary) (found : Obstruction) (count : Int) : Py.M (Py.Vec × Int) := do
  let mut found := found
  let mut STEPS : Int := 0
  for i in Py.Range.mk (1 : Int) count do
    STEPS := STEPS + 1
    found := { found with stop := (← Py.store found.stop (← Py.i32 (i - (1 : Int))) (← Py.load found.start i)) }
  found := { found with stop := (← Py.store found.stop (← Py.i32 (count - (1 : Int))) (← Py.i32 ((← Py.load found.start (0 : Int)) + walk.length))) }
  return (found.stop, STEPS)

def _alternation (walk : Boundary) (cut : Py.Vec) (low : Int) (high : Int) (mark : Int) (found : Obstruction) : Py.M (Bool × Obstruction × Int) := do
  let mut found := found
  let mut STEPS : Int := 0
  let mut count := (0 : Int)
  for i in Py.Range.mk low high do
    STEPS := STEPS + 1
    if ((← Boundary.has walk (Py.xorBit mark (count % 2)) (← Py.load cut i) (← Py.load cut (← Py.i32 (i + (1 : Int))))) = true) then
      found := { found with start := (← Py.store found.start count (← Py.load cut i)) }
      count := (← Py.i32 (count + (1 : Int)))
      if (count = (4 : Int)) then
        found := { found with kind := (2 : Int) }
        found := { found with first_mark := mark }
        let (V2, S2) ← _close_ring walk found count
        STEPS := STEPS + S2
        found := { found with stop := V2 }
        return (true, found, STEPS)
  return (false, found, STEPS)

def Boundary.has_both (self : Boundary) (start : Int) (stop : Int) : Py.M (Bool) := do
  return (← Py.choose ((← Boundary.has self (0 : Int) start stop) = true) (do pure (← Boundary.has self (1 : Int) start stop)) (do pure false))

def _triangle (walk : Boundary) (cut : Py.Vec) (low : Int) (high : Int) (found : Obstruction) : Py.M (Bool × Int × Py.Vec × Py.Vec × Int) := do
  let mut found := found
  let mut STEPS : Int := 0
  let mut count := (0 : Int)
  for i in Py.Range.mk low high do
    STEPS := STEPS + 1
    if ((← Boundary.has_both walk (← Py.load cut i) (← Py.load cut (← Py.i32 (i + (1 : Int))))) = true) then
      found := { found with start := (← Py.store found.start count (← Py.load cut i)) }
      count := (← Py.i32 (count + (1 : Int)))
      if (count = (3 : Int)) then
        found := { found with kind := (1 : Int) }
        let (V2, S2) ← _close_ring walk found count
        STEPS := STEPS + S2
        found := { found with stop := V2 }
        return (true, found.kind, found.start, found.stop, STEPS)
  return (false, found.kind, found.start, found.stop, STEPS)

def _on_cycles (walk : Boundary) (n : Int) (found : Obstruction) : Py.M (Obstruction × Int) := do
  let mut found := found
  let mut STEPS : Int := 0
  let mut (V1, S1) ← zeros (← Py.i32 (walk.length + (2 : Int)))
  STEPS := STEPS + S1
  let mut (V2, S2) ← filled n (-1 : Int)
  STEPS := STEPS + S2
  V2 := (← Py.store V2 (← Py.load walk.vertex (0 : Int)) (0 : Int))
  let mut top := (0 : Int)
  for p in Py.Range.mk (1 : Int) (← Py.i32 (walk.length + (1 : Int))) do
    STEPS := STEPS + 1
    let mut i := (← Py.load V2 (← Py.load walk.vertex p))
    if (i = (-1 : Int)) then
      top := (← Py.i32 (top + (1 : Int)))
      V1 := (← Py.store V1 top p)
      V2 := (← Py.store V2 (← Py.load walk.vertex p) top)
    else
      if (i < top) then
        V1 := (← Py.store V1 (← Py.i32 (top + (1 : Int))) p)
        V1 := (← Py.store V1 (← Py.i32 (top + (2 : Int))) (← Py.i32 ((← Py.load V1 (← Py.i32 (i + (1 : Int)))) + walk.length)))
        let (V3, V4, S4) ← _alternation walk V1 (← Py.i32 (i + (1 : Int))) (← Py.i32 (top + (2 : Int))) (0 : Int) found
        STEPS := STEPS + S4
        found := V4
        if (V3 = true) then
          return (found, STEPS)
        let (V5, V6, S6) ← _alternation walk V1 (← Py.i32 (i + (1 : Int))) (← Py.i32 (top + (2 : Int))) (1 : Int) found
        STEPS := STEPS + S6
        found := V6
        if (V5 = true) then
          return (found, STEPS)
        let (V7, V8, V9, V10, S10) ← _triangle walk V1 (← Py.i32 (i + (1 : Int))) (← Py.i32 (top + (2 : Int))) found
        STEPS := STEPS + S10
        found := { found with kind := V8 }
        found := { found with start := V9 }
        found := { found with stop := V10 }
        if (V7 = true) then
          return (found, STEPS)
        top := i
  return (found, STEPS)

def _at_cut_vertices (walk : Boundary) (n : Int) (found : Obstruction) : Py.M (Int × Py.Vec × Py.Vec × Int) := do
  let mut found := found
  let mut STEPS : Int := 0
  let mut (V1, S1) ← zeros n
  STEPS := STEPS + S1
  let mut (V2, S2) ← zeros n
  STEPS := STEPS + S2
  let mut (V3, S3) ← zeros (← Py.i32 ((2 : Int) * n))
  STEPS := STEPS + S3
  let mut (V4, S4) ← zeros (← Py.i32 ((2 : Int) * n))
  STEPS := STEPS + S4
  for p in Py.Range.mk 0 (← Py.i32 ((2 : Int) * walk.length)) do
    STEPS := STEPS + 1
    let mut c := (← Py.load walk.vertex p)
    let mut inside := (← Py.i32 ((← Py.load V1 c) + (1 : Int)))
    V1 := (← Py.store V1 c p)
    if ((← Py.choose (p < walk.length) (do pure true) (do pure (decide (¬ ((← Boundary.has_both walk inside p) = true))))) = true) then
      continue
    if ((← Py.load V2 c) = (2 : Int)) then
      found := { found with kind := (0 : Int) }
      for i in Py.Range.mk 0 (2 : Int) do
        STEPS := STEPS + 1
        let V6 := (← Py.load V3 (← Py.i32 ((← Py.i32 ((2 : Int) * c)) + i)))
        let V7 := (← Py.load V4 (← Py.i32 ((← Py.i32 ((2 : Int) * c)) + i)))
        found := { found with start := (← Py.store found.start i V6) }
        found := { found with stop := (← Py.store found.stop i V7) }
      let V8 := inside
      let V9 := p
      found := { found with start := (← Py.store found.start (2 : Int) V8) }
      found := { found with stop := (← Py.store found.stop (2 : Int) V9) }
      return (found.kind, found.start, found.stop, STEPS)
    let V10 := inside
    let V11 := p
    V3 := (← Py.store V3 (← Py.i32 ((← Py.i32 ((2 : Int) * c)) + (← Py.load V2 c))) V10)
    V4 := (← Py.store V4 (← Py.i32 ((← Py.i32 ((2 : Int) * c)) + (← Py.load V2 c))) V11)
    V2 := (← Py.store V2 c (← Py.i32 ((← Py.load V2 c) + (1 : Int))))
  return (found.kind, found.start, found.stop, STEPS)

def find_obstruction (walk : Boundary) (n : Int) : Py.M (Obstruction × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← Obstruction.init
  STEPS := STEPS + S1
  let (V2, S2) ← _on_cycles walk n V1
  STEPS := STEPS + S2
  V1 := V2
  if (V1.kind = (-1 : Int)) then
    let (V3, V4, V5, S5) ← _at_cut_vertices walk n V1
    STEPS := STEPS + S5
    V1 := { V1 with kind := V3 }
    V1 := { V1 with start := V4 }
    V1 := { V1 with stop := V5 }
  return (V1, STEPS)

structure Minor where
  parts : Int
  parent : Py.Vec
  _link : Py.Vec
  deriving Inhabited

def Minor.init (n : Int) (parts : Int) : Py.M (Minor × Int) := do
  let mut STEPS : Int := 0
  let mut self : Minor := default
  self := { self with parts := parts }
  let mut (V1, S1) ← filled n (-1 : Int)
  STEPS := STEPS + S1
  self := { self with parent := V1 }
  let mut (V2, S2) ← filled (← Py.i32 (← Py.i64 ((6 : Int) * (6 : Int)))) (-1 : Int)
  STEPS := STEPS + S2
  self := { self with _link := V2 }
  return (self, STEPS)

def Minor.set_link (self : Minor) (a : Int) (b : Int) (d : Int) : Py.M (Py.Vec) := do
  let mut self := self
  self := { self with _link := (← Py.store self._link (← Py.i32 ((← Py.i32 ((6 : Int) * a)) + b)) d) }
  self := { self with _link := (← Py.store self._link (← Py.i32 ((← Py.i32 ((6 : Int) * b)) + a)) (Py.xor1 d)) }
  return self._link

def _part_of_stretch (found : Obstruction) (i : Int) : Py.M (Int) := do
  if (found.kind = (2 : Int)) then
    return (← Py.i32 ((← Py.i32 ((3 : Int) * (i % 2))) + (i / 2)))
  return i

def minor_of (H : Culprit) (h : Int) (walk : Boundary) (found : Obstruction) : Py.M (Minor × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← Minor.init H.n (if (found.kind = (1 : Int)) then (5 : Int) else (6 : Int))
  STEPS := STEPS + S1
  let mut u := (3 : Int)
  let mut r := (4 : Int)
  if (found.kind = (2 : Int)) then
    u := (if (found.first_mark = (0 : Int)) then (5 : Int) else (2 : Int))
    r := (← Py.i32 ((7 : Int) - u))
  for j in Py.Range.mk (1 : Int) h do
    STEPS := STEPS + 1
    V1 := { V1 with parent := (← Py.store V1.parent j (← Py.i32 ((← Py.i32 ((2 : Int) * j)) - (1 : Int)))) }
  let V2 ← Minor.set_link V1 r u (← Py.i32 ((← Py.i32 ((2 : Int) * h)) - (2 : Int)))
  V1 := { V1 with _link := V2 }
  let mut count := (if (found.kind = (2 : Int)) then (4 : Int) else (3 : Int))
  for i in Py.Range.mk 0 count do
    STEPS := STEPS + 1
    let mut part := (← _part_of_stretch found i)
    let mut root := (← Py.load walk.vertex (← Py.load found.start i))
    for p in Py.Range.mk (← Py.load found.start i) (← Py.i32 ((← Py.load found.stop i) - (1 : Int))) do
      STEPS := STEPS + 1
      let mut d := (← Py.load walk.dart p)
      let mut x := (← Py.load H.ends (Py.xor1 d))
      if (x ≤ h) then
        let V4 ← Minor.set_link V1 part (if (x = h) then u else r) d
        V1 := { V1 with _link := V4 }
      else
        if ((← Py.choose (x ≠ root) (do pure (decide ((← Py.load V1.parent x) = (-1 : Int)))) (do pure false)) = true) then
          V1 := { V1 with parent := (← Py.store V1.parent x (Py.xor1 d)) }
    let mut following := (← _part_of_stretch found (← Py.choose ((← Py.i32 (i + (1 : Int))) < count) (do pure (← Py.i32 (i + (1 : Int)))) (do pure (0 : Int))))
    let mut in_ring := (decide ((found.kind = (2 : Int)) ∨ (found.kind = (1 : Int))))
    let V6 ← Minor.set_link V1 part (if (in_ring = true) then following else (5 : Int)) (← Py.load walk.dart (← Py.i32 ((← Py.load found.stop i) - (1 : Int))))
    V1 := { V1 with _link := V6 }
  return (V1, STEPS)

structure _Marks where
  round : Py.Vec
  current : Int
  deriving Inhabited

def _Marks.init (n : Int) : Py.M (_Marks × Int) := do
  let mut STEPS : Int := 0
  let mut self : _Marks := default
  let mut (V1, S1) ← zeros n
  STEPS := STEPS + S1
  self := { self with round := V1 }
  self := { self with current := (0 : Int) }
  return (self, STEPS)

def _other (s : Int) (i : Int) : Py.M (Int) := do
  if (i < s) then
    return i
  return (← Py.i32 (i + (1 : Int)))

def _reroot (minor : Minor) (ends : Py.Vec) (root : Int) : Py.M (Py.Vec × Int) := do
  let mut minor := minor
  let mut STEPS : Int := 0
  let mut d := (← Py.load minor.parent root)
  minor := { minor with parent := (← Py.store minor.parent root (-1 : Int)) }
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ (d ≠ (-1 : Int)) then break
    let mut above := (← Py.load minor.parent (← Py.load ends (Py.xor1 d)))
    minor := { minor with parent := (← Py.store minor.parent (← Py.load ends (Py.xor1 d)) (Py.xor1 d)) }
    d := above
  return (minor.parent, STEPS)

def Minor.link (self : Minor) (a : Int) (b : Int) : Py.M (Int) := do
  return (← Py.load self._link (← Py.i32 ((← Py.i32 ((6 : Int) * a)) + b)))

def _meeting (minor : Minor) (ends : Py.Vec) (marks : _Marks) (first : Int) (second : Int) : Py.M (Int × _Marks × Int) := do
  let mut marks := marks
  let mut STEPS : Int := 0
  marks := { marks with current := (← Py.i32 (marks.current + (1 : Int))) }
  let mut x := first
  marks := { marks with round := (← Py.store marks.round x marks.current) }
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ ((← Py.load minor.parent x) ≠ (-1 : Int)) then break
    x := (← Py.load ends (Py.xor1 (← Py.load minor.parent x)))
    marks := { marks with round := (← Py.store marks.round x marks.current) }
  x := second
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ ((← Py.load marks.round x) ≠ marks.current) then break
    x := (← Py.load ends (Py.xor1 (← Py.load minor.parent x)))
  return (x, marks, STEPS)

def _centre (minor : Minor) (ends : Py.Vec) (marks : _Marks) (part : Int) (a : Int) (b : Int) (c : Int) : Py.M (Py.Vec × _Marks × Int) := do
  let mut minor := minor
  let mut marks := marks
  let mut STEPS : Int := 0
  let (V2, S2) ← _reroot minor ends (← Py.load ends (← Minor.link minor part a))
  STEPS := STEPS + S2
  minor := { minor with parent := V2 }
  let (V5, V6, S6) ← _meeting minor ends marks (← Py.load ends (← Minor.link minor part b)) (← Py.load ends (← Minor.link minor part c))
  STEPS := STEPS + S6
  marks := V6
  let mut centre := V5
  let (V7, S7) ← _reroot minor ends centre
  STEPS := STEPS + S7
  minor := { minor with parent := V7 }
  return (minor.parent, marks, STEPS)

def _split (minor : Minor) (s : Int) (t : Int) (a : Int) (b : Int) (c : Int) (d : Int) : Py.M (Minor × Int) := do
  let mut minor := minor
  let mut STEPS : Int := 0
  let mut (V1, S1) ← zeros (6 : Int)
  STEPS := STEPS + S1
  let V2 := s
  let V3 := c
  let V4 := d
  V1 := (← Py.store V1 (0 : Int) V2)
  V1 := (← Py.store V1 (1 : Int) V3)
  V1 := (← Py.store V1 (2 : Int) V4)
  let V5 := s
  let V6 := a
  let V7 := b
  V1 := (← Py.store V1 (3 : Int) V5)
  V1 := (← Py.store V1 (4 : Int) V6)
  V1 := (← Py.store V1 (5 : Int) V7)
  let mut (V8, S8) ← zeros (9 : Int)
  STEPS := STEPS + S8
  for i in Py.Range.mk 0 (3 : Int) do
    STEPS := STEPS + 1
    for j in Py.Range.mk 0 (3 : Int) do
      STEPS := STEPS + 1
      V8 := (← Py.store V8 (← Py.i32 ((← Py.i32 ((3 : Int) * i)) + j)) (← Minor.link minor (← Py.load V1 i) (← Py.load V1 (← Py.i32 ((3 : Int) + j)))))
  V8 := (← Py.store V8 (0 : Int) (Py.xor1 (← Py.load minor.parent t)))
  minor := { minor with parent := (← Py.store minor.parent t (-1 : Int)) }
  minor := { minor with parts := (6 : Int) }
  for x in Py.Range.mk 0 (3 : Int) do
    STEPS := STEPS + 1
    for y in Py.Range.mk 0 (3 : Int) do
      STEPS := STEPS + 1
      let V10 ← Minor.set_link minor x (← Py.i32 ((3 : Int) + y)) (← Py.load V8 (← Py.i32 ((← Py.i32 ((3 : Int) * x)) + y)))
      minor := { minor with _link := V10 }
  return (minor, STEPS)

def _centre_of_four (minor : Minor) (ends : Py.Vec) (marks : _Marks) (s : Int) : Py.M (Bool × Minor × _Marks × Int) := do
  let mut minor := minor
  let mut marks := marks
  let mut STEPS : Int := 0
  let mut d := (← _other s (3 : Int))
  let (V5, V6, S6) ← _centre minor ends marks s (← _other s (0 : Int)) (← _other s (1 : Int)) (← _other s (2 : Int))
  STEPS := STEPS + S6
  minor := { minor with parent := V5 }
  marks := V6
  for i in Py.Range.mk 0 (3 : Int) do
    STEPS := STEPS + 1
    let mut c := (← _other s i)
    let (V10, V11, S11) ← _meeting minor ends marks (← Py.load ends (← Minor.link minor s c)) (← Py.load ends (← Minor.link minor s d))
    STEPS := STEPS + S11
    marks := V11
    let mut t := V10
    if ((← Py.load minor.parent t) ≠ (-1 : Int)) then
      let (V14, S14) ← _split minor s t (← _other s (if (i = (0 : Int)) then (1 : Int) else (0 : Int))) (← _other s (if (i = (2 : Int)) then (1 : Int) else (2 : Int))) c d
      STEPS := STEPS + S14
      minor := V14
      return (false, minor, marks, STEPS)
  return (true, minor, marks, STEPS)

def root_at_centres (minor : Minor) (n : Int) (ends : Py.Vec) : Py.M (Minor × Int) := do
  let mut minor := minor
  let mut STEPS : Int := 0
  let mut (V1, S1) ← _Marks.init n
  STEPS := STEPS + S1
  if (minor.parts = (5 : Int)) then
    for s in Py.Range.mk 0 (5 : Int) do
      STEPS := STEPS + 1
      let (V2, V3, V4, S4) ← _centre_of_four minor ends V1 s
      STEPS := STEPS + S4
      minor := V3
      V1 := V4
      if (¬ (V2 = true)) then
        break
  if (minor.parts = (6 : Int)) then
    for part in Py.Range.mk 0 (6 : Int) do
      STEPS := STEPS + 1
      let mut opposite := (if (part < (3 : Int)) then (3 : Int) else (0 : Int))
      let (V5, V6, S6) ← _centre minor ends V1 part opposite (← Py.i32 (opposite + (1 : Int))) (← Py.i32 (opposite + (2 : Int)))
      STEPS := STEPS + S6
      minor := { minor with parent := V5 }
      V1 := V6
  return (minor, STEPS)

def Minor.joins (self : Minor) (a : Int) (b : Int) : Py.M (Bool) := do
  if (self.parts = (5 : Int)) then
    return (decide (a ≠ b))
  return (decide (((a < (3 : Int)) ∧ (b ≥ (3 : Int))) ∨ ((b < (3 : Int)) ∧ (a ≥ (3 : Int)))))

def _depth (H : Culprit) (minor : Minor) (link : Int) : Py.M (Int × Int) := do
  let mut STEPS : Int := 0
  let mut d := link
  let mut depth := (0 : Int)
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ ((← Py.load minor.parent (← Py.load H.ends (Py.xor1 d))) ≠ (-1 : Int)) then break
    d := (← Py.load minor.parent (← Py.load H.ends (Py.xor1 d)))
    depth := (← Py.i32 (depth + (1 : Int)))
  return (depth, STEPS)

def Culprit.input_dart (self : Culprit) (d : Int) : Py.M (Int) := do
  return (Py.xorBit (← Py.load self.dart (d / 2)) (d % 2))

def _climb (H : Culprit) (minor : Minor) (link : Int) (edges : Py.Vec) (middle : Int) (step : Int) : Py.M (Int × Py.Vec × Int) := do
  let mut edges := edges
  let mut STEPS : Int := 0
  let V1 := link
  let V2 := middle
  let mut d := V1
  let mut p := V2
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ ((← Py.load minor.parent (← Py.load H.ends (Py.xor1 d))) ≠ (-1 : Int)) then break
    d := (← Py.load minor.parent (← Py.load H.ends (Py.xor1 d)))
    p := (← Py.i32 (p + step))
    edges := (← Py.store edges p ((← Culprit.input_dart H d) / 2))
  return ((← Culprit.input_dart H (Py.xor1 d)), edges, STEPS)

structure Subdivision where
  branch_count : Int
  path_count : Int
  branch : Py.Vec
  ends : Py.Vec
  first : Py.Vec
  edges : Py.Vec
  deriving Inhabited

def Subdivision.init (graph : Multigraph) (H : Culprit) (minor : Minor) : Py.M (Subdivision × Int) := do
  let mut STEPS : Int := 0
  let mut self : Subdivision := default
  self := { self with branch_count := minor.parts }
  self := { self with path_count := (if (minor.parts = (5 : Int)) then (10 : Int) else (9 : Int)) }
  let mut (V1, S1) ← zeros self.branch_count
  STEPS := STEPS + S1
  self := { self with branch := V1 }
  let mut (V2, S2) ← zeros (← Py.i32 ((2 : Int) * self.path_count))
  STEPS := STEPS + S2
  self := { self with ends := V2 }
  let mut (V3, S3) ← zeros (← Py.i32 (self.path_count + (1 : Int)))
  STEPS := STEPS + S3
  self := { self with first := V3 }
  let mut (V4, S4) ← zeros (← Py.i32 (H.n + self.path_count))
  STEPS := STEPS + S4
  let mut j := (0 : Int)
  for b in Py.Range.mk 0 minor.parts do
    STEPS := STEPS + 1
    for a in Py.Range.mk 0 b do
      STEPS := STEPS + 1
      if ((← Minor.joins minor a b) = true) then
        let mut link := (← Minor.link minor a b)
        let (V7, S7) ← _depth H minor (Py.xor1 link)
        STEPS := STEPS + S7
        let mut middle := (← Py.i32 ((← Py.load self.first j) + V7))
        let (V8, S8) ← _depth H minor link
        STEPS := STEPS + S8
        self := { self with first := (← Py.store self.first (← Py.i32 (j + (1 : Int))) (← Py.i32 ((← Py.i32 (middle + V8)) + (1 : Int)))) }
        V4 := (← Py.store V4 middle ((← Culprit.input_dart H link) / 2))
        let (V10, V11, S11) ← _climb H minor (Py.xor1 link) V4 middle (-1 : Int)
        STEPS := STEPS + S11
        V4 := V11
        let mut start := V10
        let (V12, V13, S13) ← _climb H minor link V4 middle (1 : Int)
        STEPS := STEPS + S13
        V4 := V13
        let mut stop := V12
        let V14 := (← Py.load graph.ends start)
        let V15 := (← Py.load graph.ends stop)
        self := { self with branch := (← Py.store self.branch a V14) }
        self := { self with branch := (← Py.store self.branch b V15) }
        let V16 := (← Py.load graph.ends start)
        let V17 := (← Py.load graph.ends stop)
        self := { self with ends := (← Py.store self.ends (← Py.i32 ((2 : Int) * j)) V16) }
        self := { self with ends := (← Py.store self.ends (← Py.i32 ((← Py.i32 ((2 : Int) * j)) + (1 : Int))) V17) }
        j := (← Py.i32 (j + (1 : Int)))
  let mut (V18, S18) ← zeros (← Py.load self.first j)
  STEPS := STEPS + S18
  self := { self with edges := V18 }
  for p in Py.Range.mk 0 (← Py.load self.first j) do
    STEPS := STEPS + 1
    self := { self with edges := (← Py.store self.edges p (← Py.load V4 p)) }
  return (self, STEPS)

def Subdivision._exchange (self : Subdivision) (i : Int) (j : Int) : Py.M (Py.Vec) := do
  let mut self := self
  let mut v := (← Py.load self.branch i)
  self := { self with branch := (← Py.store self.branch i (← Py.load self.branch j)) }
  self := { self with branch := (← Py.store self.branch j v) }
  return self.branch

def Subdivision._sort (self : Subdivision) (start : Int) (stop : Int) : Py.M (Py.Vec × Int) := do
  let mut self := self
  let mut STEPS : Int := 0
  for i in Py.Range.mk start stop do
    STEPS := STEPS + 1
    for j in Py.Range.mk start i do
      STEPS := STEPS + 1
      if ((← Py.load self.branch i) < (← Py.load self.branch j)) then
        let V1 ← Subdivision._exchange self i j
        self := { self with branch := V1 }
  return (self.branch, STEPS)

def Subdivision.sort_branch_vertices (self : Subdivision) : Py.M (Py.Vec × Int) := do
  let mut self := self
  let mut STEPS : Int := 0
  if (self.branch_count = (5 : Int)) then
    let (V1, S1) ← Subdivision._sort self (0 : Int) (5 : Int)
    STEPS := STEPS + S1
    self := { self with branch := V1 }
  else
    let (V2, S2) ← Subdivision._sort self (0 : Int) (3 : Int)
    STEPS := STEPS + S2
    self := { self with branch := V2 }
    let (V3, S3) ← Subdivision._sort self (3 : Int) (6 : Int)
    STEPS := STEPS + S3
    self := { self with branch := V3 }
    if ((← Py.load self.branch (3 : Int)) < (← Py.load self.branch (0 : Int))) then
      let V4 ← Subdivision._exchange self (0 : Int) (3 : Int)
      self := { self with branch := V4 }
      let V5 ← Subdivision._exchange self (1 : Int) (4 : Int)
      self := { self with branch := V5 }
      let V6 ← Subdivision._exchange self (2 : Int) (5 : Int)
      self := { self with branch := V6 }
  return (self.branch, STEPS)

def subdivision_at (graph : Multigraph) (H : Culprit) (h : Int) : Py.M (Option Subdivision × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← contract H h
  STEPS := STEPS + S1
  let mut (V2, S2) ← run_phases V1
  STEPS := STEPS + S2
  if (V2.isRight = true) then
    return (none, STEPS)
  let mut (V3, S3) ← clockwise_successors V1 (← Py.present V2.getLeft?)
  STEPS := STEPS + S3
  let mut (V4, S4) ← Boundary.init H h V3
  STEPS := STEPS + S4
  let mut (V5, S5) ← find_obstruction V4 H.n
  STEPS := STEPS + S5
  if (V5.kind = (-1 : Int)) then
    return (none, STEPS)
  let mut (V6, S6) ← minor_of H h V4 V5
  STEPS := STEPS + S6
  let (V7, S7) ← root_at_centres V6 H.n H.ends
  STEPS := STEPS + S7
  V6 := V7
  let mut (V8, S8) ← Subdivision.init graph H V6
  STEPS := STEPS + S8
  let (V9, S9) ← Subdivision.sort_branch_vertices V8
  STEPS := STEPS + S9
  V8 := { V8 with branch := V9 }
  return ((some V8), STEPS)

def _height_of_pair (H : Culprit) (dfs : Orientation) (left : Int) (right : Int) : Py.M (Int) := do
  let mut level := (Min.min (← Py.load dfs.lowpt left) (← Py.load dfs.lowpt right))
  if (H.i = (2 : Int)) then
    return level
  return (Min.min level H.highest_return)

def reported_height (H : Culprit) (dfs : Orientation) (conflict : Conflict) : Py.M (Int) := do
  return (← _height_of_pair H dfs conflict.left conflict.right)

def hidden_height (H : Culprit) (dfs : Orientation) (conflict : Conflict) : Py.M (Int × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← PartitionSearch.init dfs none
  STEPS := STEPS + S1
  let mut V2 ← ConflictPair.init
  let mut (V3, V4, V5, V6, V7, V8, V9, V10, S10) ← PartitionSearch.run V1
  STEPS := STEPS + S10
  V1 := { V1 with ref := V4 }
  V1 := { V1 with side := V5 }
  V1 := { V1 with stack_bottom := V6 }
  V1 := { V1 with lowpt_edge := V7 }
  V1 := { V1 with S := V8 }
  V1 := { V1 with P := V9 }
  V1 := { V1 with Q := V10 }
  let mut index := (← Py.load V1.stack_bottom conflict.edge)
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ ((← Py.choose ((← Interval.is_empty V2.L) = true) (do pure true) (do pure (← Interval.is_empty V2.R))) = true) then break
    index := (← Py.i32 (index - (1 : Int)))
    let V13 ← ConflictStack.read V1.S index V2
    V2 := V13
  return ((← _height_of_pair H dfs V2.L.high V2.R.high), STEPS)

def extract (graph : Multigraph) (dfs : Orientation) (conflict : Conflict) : Py.M (Subdivision × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← culprit dfs conflict
  STEPS := STEPS + S1
  let mut (V3, S3) ← subdivision_at graph V1 (← reported_height V1 dfs conflict)
  STEPS := STEPS + S3
  if (V3.isSome = true) then
    return ((← Py.present V3), STEPS)
  let (V4, S4) ← hidden_height V1 dfs conflict
  STEPS := STEPS + S4
  let mut (V5, S5) ← subdivision_at graph V1 V4
  STEPS := STEPS + S5
  if (V5.isNone = true) then
    Py.unreachable
  return ((← Py.present V5), STEPS)

end Leftright.Reference
