import Leftright.Python
/-! `reference/`, as `proofs_checks.translator` translates it. Do not edit. -/
set_option linter.unusedVariables false
namespace Leftright.Reference

structure Multigraph where
  n : Int
  m : Int
  ends : Py.Vec
  deriving Inhabited

def Multigraph.init (n : Int) (m : Int) (ends : Py.Vec) : Py.M (Multigraph) := do
  let mut self : Multigraph := default
  self := { self with n := n }
  self := { self with m := m }
  self := { self with ends := ends }
  return self

structure Adjacency where
  n : Int
  m : Int
  first : Py.Vec
  dart : Py.Vec
  neighbour : Py.Vec
  deriving Inhabited

def Adjacency.init (n : Int) (m : Int) (first : Py.Vec) (dart : Py.Vec) (neighbour : Py.Vec) : Py.M (Adjacency) := do
  let mut self : Adjacency := default
  self := { self with n := n }
  self := { self with m := m }
  self := { self with first := first }
  self := { self with dart := dart }
  self := { self with neighbour := neighbour }
  return self

def zeros (size : Int) : Py.M (Py.Vec × Int) := do
  let mut STEPS : Int := 0
  STEPS := STEPS + size
  return ((← Py.fill size (0 : Int)), STEPS)

structure Orientation where
  n : Int
  m : Int
  most_cycles : Int
  vertex : Py.Vec
  height : Py.Vec
  parent_edge : Py.Vec
  source : Py.Vec
  target : Py.Vec
  dart : Py.Vec
  lowpt : Py.Vec
  lowpt2 : Py.Vec
  deriving Inhabited

def Orientation.init (n : Int) (room : Int) (with_darts : Bool) : Py.M (Orientation × Int) := do
  let mut STEPS : Int := 0
  let mut self : Orientation := default
  self := { self with n := n }
  self := { self with m := (0 : Int) }
  self := { self with most_cycles := (0 : Int) }
  let mut (V1, S1) ← zeros n
  STEPS := STEPS + S1
  self := { self with vertex := V1 }
  let mut (V2, S2) ← zeros n
  STEPS := STEPS + S2
  self := { self with height := V2 }
  let mut (V3, S3) ← zeros n
  STEPS := STEPS + S3
  self := { self with parent_edge := V3 }
  let mut (V4, S4) ← zeros room
  STEPS := STEPS + S4
  self := { self with source := V4 }
  let mut (V5, S5) ← zeros room
  STEPS := STEPS + S5
  self := { self with target := V5 }
  let mut (V6, S6) ← zeros (if (with_darts = true) then room else (0 : Int))
  STEPS := STEPS + S6
  self := { self with dart := V6 }
  let mut (V7, S7) ← zeros room
  STEPS := STEPS + S7
  self := { self with lowpt := V7 }
  let mut (V8, S8) ← zeros room
  STEPS := STEPS + S8
  self := { self with lowpt2 := V8 }
  return (self, STEPS)

def filled (size : Int) (value : Int) : Py.M (Py.Vec × Int) := do
  let mut STEPS : Int := 0
  STEPS := STEPS + size
  return ((← Py.fill size value), STEPS)

def merge_lowpoints (low : Int) (low2 : Int) (other : Int) (other2 : Int) : Py.M ((Int × Int)) := do
  if (other < low) then
    return (other, (Min.min low other2))
  if (other > low) then
    return (low, (Min.min low2 other))
  return (low, (Min.min low2 other2))

def _update_lowpoints (lowpt : Py.Vec) (lowpt2 : Py.Vec) (e : Int) (e_i : Int) : Py.M (Py.Vec × Py.Vec) := do
  let mut lowpt := lowpt
  let mut lowpt2 := lowpt2
  let V2 := (← merge_lowpoints (← Py.load lowpt e) (← Py.load lowpt2 e) (← Py.load lowpt e_i) (← Py.load lowpt2 e_i))
  let mut low := V2.1
  let mut low2 := V2.2
  lowpt := (← Py.store lowpt e low)
  lowpt2 := (← Py.store lowpt2 e low2)
  return (lowpt, lowpt2)

def orient (graph : Adjacency) : Py.M (Orientation × Int) := do
  let mut STEPS : Int := 0
  let V1 := (decide ((Py.len graph.dart) > (0 : Int)))
  let mut with_darts := V1
  let mut (V2, S2) ← Orientation.init graph.n graph.m with_darts
  STEPS := STEPS + S2
  let mut (V3, S3) ← filled graph.n (-1 : Int)
  STEPS := STEPS + S3
  let mut (V4, S4) ← zeros graph.n
  STEPS := STEPS + S4
  let mut n := (0 : Int)
  let mut m := (0 : Int)
  for s in Py.Range.mk 0 graph.n do
    STEPS := STEPS + 1
    if ((← Py.load V3 s) ≠ (-1 : Int)) then
      continue
    let V5 := n
    let V6 := s
    let V7 := (-1 : Int)
    V3 := (← Py.store V3 s V5)
    V2 := { V2 with vertex := (← Py.store V2.vertex n V6) }
    V2 := { V2 with parent_edge := (← Py.store V2.parent_edge n V7) }
    let mut h := (0 : Int)
    let V8 := n
    let V9 := (← Py.load graph.first s)
    let V10 := (← Py.load graph.first (← Py.i32 (s + (1 : Int))))
    let mut v := V8
    let mut p := V9
    let mut «end» := V10
    n := (← Py.i32 (n + (1 : Int)))
    let mut back_edges := (0 : Int)
    for _ in Py.Forever.mk do
      STEPS := STEPS + 1
      if ¬ ((p < «end») ∨ (h > (0 : Int))) then break
      if (p = «end») then
        let mut e := (← Py.load V2.parent_edge v)
        let V11 := (← Py.load V2.source e)
        let V12 := (← Py.i32 (h - (1 : Int)))
        v := V11
        h := V12
        let V13 := (← Py.load V4 h)
        let V14 := (← Py.load graph.first (← Py.i32 ((← Py.load V2.vertex v) + (1 : Int))))
        p := V13
        «end» := V14
        if (h > (0 : Int)) then
          let (V15, V16) ← _update_lowpoints V2.lowpt V2.lowpt2 (← Py.load V2.parent_edge v) e
          V2 := { V2 with lowpt := V15 }
          V2 := { V2 with lowpt2 := V16 }
        continue
      let mut x := (← Py.load graph.neighbour p)
      let mut w := (← Py.load V3 x)
      if ((← Py.choose (w ≠ (-1 : Int)) (do pure (decide ((← Py.load V2.height w) ≥ (← Py.i32 (h - (1 : Int)))))) (do pure false)) = true) then
        p := (← Py.i32 (p + (1 : Int)))
        continue
      let V17 := m
      let V18 := (← Py.i32 (m + (1 : Int)))
      let mut e := V17
      m := V18
      V2 := { V2 with source := (← Py.store V2.source e v) }
      V2 := { V2 with lowpt2 := (← Py.store V2.lowpt2 e h) }
      if (with_darts = true) then
        V2 := { V2 with dart := (← Py.store V2.dart e (← Py.load graph.dart p)) }
      if (w = (-1 : Int)) then
        let V19 := n
        let V20 := h
        V2 := { V2 with target := (← Py.store V2.target e V19) }
        V2 := { V2 with lowpt := (← Py.store V2.lowpt e V20) }
        V4 := (← Py.store V4 h (← Py.i32 (p + (1 : Int))))
        let V21 := n
        let V22 := (← Py.i32 (h + (1 : Int)))
        let V23 := (← Py.i32 (n + (1 : Int)))
        v := V21
        h := V22
        n := V23
        let V24 := v
        let V25 := x
        let V26 := h
        let V27 := e
        V3 := (← Py.store V3 x V24)
        V2 := { V2 with vertex := (← Py.store V2.vertex v V25) }
        V2 := { V2 with height := (← Py.store V2.height v V26) }
        V2 := { V2 with parent_edge := (← Py.store V2.parent_edge v V27) }
        let V28 := (← Py.load graph.first x)
        let V29 := (← Py.load graph.first (← Py.i32 (x + (1 : Int))))
        p := V28
        «end» := V29
      else
        let V30 := w
        let V31 := (← Py.load V2.height w)
        V2 := { V2 with target := (← Py.store V2.target e V30) }
        V2 := { V2 with lowpt := (← Py.store V2.lowpt e V31) }
        let (V32, V33) ← _update_lowpoints V2.lowpt V2.lowpt2 (← Py.load V2.parent_edge v) e
        V2 := { V2 with lowpt := V32 }
        V2 := { V2 with lowpt2 := V33 }
        back_edges := (← Py.i32 (back_edges + (1 : Int)))
        p := (← Py.i32 (p + (1 : Int)))
    V2 := { V2 with most_cycles := (Max.max V2.most_cycles back_edges) }
  V2 := { V2 with m := m }
  return (V2, STEPS)

def adjacency (graph : Multigraph) (with_darts : Bool) : Py.M (Adjacency × Int) := do
  let mut STEPS : Int := 0
  let V1 := graph.n
  let V2 := (← Py.i32 ((2 : Int) * graph.m))
  let mut n := V1
  let mut darts := V2
  let mut (V3, S3) ← zeros (← Py.i32 (n + (1 : Int)))
  STEPS := STEPS + S3
  for d in Py.Range.mk 0 darts do
    STEPS := STEPS + 1
    V3 := (← Py.store V3 (← Py.load graph.ends d) (← Py.i32 ((← Py.load V3 (← Py.load graph.ends d)) + (1 : Int))))
  for v in Py.Range.mk 0 n do
    STEPS := STEPS + 1
    V3 := (← Py.store V3 (← Py.i32 (v + (1 : Int))) (← Py.i32 ((← Py.load V3 (← Py.i32 (v + (1 : Int)))) + (← Py.load V3 v))))
  let mut (V4, S4) ← zeros (if (with_darts = true) then darts else (0 : Int))
  STEPS := STEPS + S4
  let mut (V5, S5) ← zeros darts
  STEPS := STEPS + S5
  for d in Py.Down.mk (← Py.i32 (darts - (1 : Int))) (-1 : Int) do
    STEPS := STEPS + 1
    let mut v := (← Py.load graph.ends d)
    let mut p := (← Py.i32 ((← Py.load V3 v) - (1 : Int)))
    V3 := (← Py.store V3 v p)
    V5 := (← Py.store V5 p (← Py.load graph.ends (Py.xor1 d)))
    if (with_darts = true) then
      V4 := (← Py.store V4 p d)
  let mut V6 ← Adjacency.init n graph.m V3 V4 V5
  return (V6, STEPS)

def simplify (graph : Multigraph) : Py.M (Adjacency × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← adjacency graph true
  STEPS := STEPS + S1
  let V2 := graph.n
  let mut n := V2
  let mut (V3, S3) ← filled n (-1 : Int)
  STEPS := STEPS + S3
  let mut kept := (0 : Int)
  for v in Py.Range.mk 0 n do
    STEPS := STEPS + 1
    let V4 := (← Py.load V1.first v)
    let V5 := (← Py.load V1.first (← Py.i32 (v + (1 : Int))))
    let mut begin := V4
    let mut «end» := V5
    V1 := { V1 with first := (← Py.store V1.first v kept) }
    for p in Py.Range.mk begin «end» do
      STEPS := STEPS + 1
      let mut w := (← Py.load V1.neighbour p)
      if ((← Py.choose (w ≠ v) (do pure (decide ((← Py.load V3 w) ≠ v))) (do pure false)) = true) then
        V3 := (← Py.store V3 w v)
        if (kept < p) then
          V1 := { V1 with dart := (← Py.store V1.dart kept (← Py.load V1.dart p)) }
          V1 := { V1 with neighbour := (← Py.store V1.neighbour kept w) }
        kept := (← Py.i32 (kept + (1 : Int)))
  V1 := { V1 with first := (← Py.store V1.first n kept) }
  let mut V6 ← Adjacency.init n (kept / 2) V1.first V1.dart V1.neighbour
  return (V6, STEPS)

def _orient_if_sparse (graph : Multigraph) : Py.M (Option Orientation × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← simplify graph
  STEPS := STEPS + S1
  if ((← Py.choose (V1.n > (2 : Int)) (do pure (decide (V1.m > (← Py.i32 ((← Py.i32 ((3 : Int) * V1.n)) - (6 : Int)))))) (do pure false)) = true) then
    return (none, STEPS)
  let mut (V2, S2) ← orient V1
  STEPS := STEPS + S2
  return ((some V2), STEPS)

def nesting_depth_of (lowpt : Int) (lowpt2 : Int) (source_height : Int) : Py.M (Int) := do
  if (lowpt2 < source_height) then
    return (← Py.i32 ((← Py.i32 ((2 : Int) * lowpt)) + (1 : Int)))
  return (← Py.i32 ((2 : Int) * lowpt))

def Orientation.nesting_depth (self : Orientation) (e : Int) : Py.M (Int) := do
  return (← nesting_depth_of (← Py.load self.lowpt e) (← Py.load self.lowpt2 e) (← Py.load self.height (← Py.load self.source e)))

structure EdgeOrder where
  first : Py.Vec
  next : Py.Vec
  deriving Inhabited

def EdgeOrder.init (first : Py.Vec) (next_edge : Py.Vec) : Py.M (EdgeOrder) := do
  let mut self : EdgeOrder := default
  self := { self with first := first }
  self := { self with next := next_edge }
  return self

def nesting_order (dfs : Orientation) : Py.M (EdgeOrder × Int) := do
  let mut STEPS : Int := 0
  let mut deepest := (0 : Int)
  for e in Py.Range.mk 0 dfs.m do
    STEPS := STEPS + 1
    deepest := (Max.max deepest (← Py.i32 ((← Py.i32 ((2 : Int) * (← Py.load dfs.lowpt e))) + (1 : Int))))
  let mut (V1, S1) ← zeros dfs.m
  STEPS := STEPS + S1
  let mut (V2, S2) ← filled (← Py.i32 (deepest + (1 : Int))) (-1 : Int)
  STEPS := STEPS + S2
  for e in Py.Range.mk 0 dfs.m do
    STEPS := STEPS + 1
    let mut depth := (← Orientation.nesting_depth dfs e)
    V1 := (← Py.store V1 e (← Py.load V2 depth))
    V2 := (← Py.store V2 depth e)
  let mut (V4, S4) ← filled dfs.n (-1 : Int)
  STEPS := STEPS + S4
  for depth in Py.Down.mk deepest (-1 : Int) do
    STEPS := STEPS + 1
    let mut e := (← Py.load V2 depth)
    for _ in Py.Forever.mk do
      STEPS := STEPS + 1
      if ¬ (e ≠ (-1 : Int)) then break
      let V5 := (← Py.load dfs.source e)
      let V6 := (← Py.load V1 e)
      let mut v := V5
      let mut rest := V6
      V1 := (← Py.store V1 e (← Py.load V4 v))
      V4 := (← Py.store V4 v e)
      e := rest
  let mut V7 ← EdgeOrder.init V4 V1
  return (V7, STEPS)

structure ConflictStack where
  size : Int
  _capacity : Int
  _cells : Py.Vec
  deriving Inhabited

def ConflictStack.init : Py.M (ConflictStack × Int) := do
  let mut STEPS : Int := 0
  let mut self : ConflictStack := default
  self := { self with size := (0 : Int) }
  self := { self with _capacity := (16 : Int) }
  let mut (V1, S1) ← zeros (← Py.i32 ((4 : Int) * self._capacity))
  STEPS := STEPS + S1
  self := { self with _cells := V1 }
  return (self, STEPS)

structure Interval where
  high : Int
  low : Int
  deriving Inhabited

def Interval.init : Py.M (Interval) := do
  let mut self : Interval := default
  self := { self with high := (-1 : Int) }
  self := { self with low := (-1 : Int) }
  return self

structure ConflictPair where
  L : Interval
  R : Interval
  deriving Inhabited

def ConflictPair.init : Py.M (ConflictPair) := do
  let mut self : ConflictPair := default
  let mut V1 ← Interval.init
  self := { self with L := V1 }
  let mut V2 ← Interval.init
  self := { self with R := V2 }
  return self

structure PartitionSearch where
  dfs : Orientation
  watcher : Option Empty
  lowpt : Py.Vec
  order : EdgeOrder
  ref : Py.Vec
  side : Py.Vec
  stack_bottom : Py.Vec
  lowpt_edge : Py.Vec
  S : ConflictStack
  P : ConflictPair
  Q : ConflictPair
  deriving Inhabited

def PartitionSearch.init (dfs : Orientation) (watcher : Option Empty) : Py.M (PartitionSearch × Int) := do
  let mut STEPS : Int := 0
  let mut self : PartitionSearch := default
  self := { self with dfs := dfs }
  self := { self with watcher := watcher }
  self := { self with lowpt := dfs.lowpt }
  let mut (V1, S1) ← nesting_order dfs
  STEPS := STEPS + S1
  self := { self with order := V1 }
  let mut (V2, S2) ← filled dfs.m (-1 : Int)
  STEPS := STEPS + S2
  self := { self with ref := V2 }
  let mut (V3, S3) ← filled dfs.m (1 : Int)
  STEPS := STEPS + S3
  self := { self with side := V3 }
  let mut (V4, S4) ← zeros dfs.m
  STEPS := STEPS + S4
  self := { self with stack_bottom := V4 }
  let mut (V5, S5) ← zeros dfs.m
  STEPS := STEPS + S5
  self := { self with lowpt_edge := V5 }
  let mut (V6, S6) ← ConflictStack.init
  STEPS := STEPS + S6
  self := { self with S := V6 }
  let mut V7 ← ConflictPair.init
  self := { self with P := V7 }
  let mut V8 ← ConflictPair.init
  self := { self with Q := V8 }
  return (self, STEPS)

def Orientation.is_tree_edge (self : Orientation) (e : Int) : Py.M (Bool) := do
  return (decide ((← Py.load self.target e) > (← Py.load self.source e)))

def PartitionSearch.«show» (self : PartitionSearch) (step : String) (e : Int) : Py.M (Unit) := do
  if (self.watcher.isSome = true) then
    Py.unreachable
  return ()

def ConflictStack._grow (self : ConflictStack) : Py.M (Int × Py.Vec × Int) := do
  let mut self := self
  let mut STEPS : Int := 0
  let mut (V1, S1) ← zeros (← Py.i32 ((8 : Int) * self._capacity))
  STEPS := STEPS + S1
  for «at» in Py.Range.mk 0 (← Py.i32 ((4 : Int) * self._capacity)) do
    STEPS := STEPS + 1
    V1 := (← Py.store V1 «at» (← Py.load self._cells «at»))
  self := { self with _cells := V1 }
  self := { self with _capacity := (← Py.i32 (self._capacity * (2 : Int))) }
  return (self._capacity, self._cells, STEPS)

def ConflictStack._push (self : ConflictStack) (left_high : Int) (left_low : Int) (right_high : Int) (right_low : Int) : Py.M (ConflictStack × Int) := do
  let mut self := self
  let mut STEPS : Int := 0
  if (self.size = self._capacity) then
    let (V1, V2, S2) ← ConflictStack._grow self
    STEPS := STEPS + S2
    self := { self with _capacity := V1 }
    self := { self with _cells := V2 }
  let V3 := (← Py.i32 ((4 : Int) * self.size))
  let mut «at» := V3
  self := { self with _cells := (← Py.store self._cells «at» left_high) }
  self := { self with _cells := (← Py.store self._cells (← Py.i32 («at» + (1 : Int))) left_low) }
  self := { self with _cells := (← Py.store self._cells (← Py.i32 («at» + (2 : Int))) right_high) }
  self := { self with _cells := (← Py.store self._cells (← Py.i32 («at» + (3 : Int))) right_low) }
  self := { self with size := (← Py.i32 (self.size + (1 : Int))) }
  return (self, STEPS)

def ConflictStack.push_back_edge (self : ConflictStack) (b : Int) : Py.M (ConflictStack × Int) := do
  let mut self := self
  let mut STEPS : Int := 0
  let (V1, S1) ← ConflictStack._push self (-1 : Int) (-1 : Int) b b
  STEPS := STEPS + S1
  self := V1
  return (self, STEPS)

def Interval.set (self : Interval) (high : Int) (low : Int) : Py.M (Interval) := do
  let mut self := self
  self := { self with high := high }
  self := { self with low := low }
  return self

def ConflictStack.read (self : ConflictStack) (index : Int) (into : ConflictPair) : Py.M (ConflictPair) := do
  let mut into := into
  let V1 := (← Py.i32 ((4 : Int) * index))
  let mut «at» := V1
  let V2 ← Interval.set into.L (← Py.load self._cells «at») (← Py.load self._cells (← Py.i32 («at» + (1 : Int))))
  into := { into with L := V2 }
  let V3 ← Interval.set into.R (← Py.load self._cells (← Py.i32 («at» + (2 : Int)))) (← Py.load self._cells (← Py.i32 («at» + (3 : Int))))
  into := { into with R := V3 }
  return into

def ConflictStack.top (self : ConflictStack) (into : ConflictPair) : Py.M (ConflictPair) := do
  let mut into := into
  let V1 ← ConflictStack.read self (← Py.i32 (self.size - (1 : Int))) into
  into := V1
  return into

def ConflictStack.drop (self : ConflictStack) : Py.M (Int) := do
  let mut self := self
  self := { self with size := (← Py.i32 (self.size - (1 : Int))) }
  return self.size

def Interval.is_empty (self : Interval) : Py.M (Bool) := do
  return (decide (self.high = (-1 : Int)))

def PartitionSearch.lowest (self : PartitionSearch) (P : ConflictPair) : Py.M (Int) := do
  if ((← Interval.is_empty P.L) = true) then
    return (← Py.load self.lowpt P.R.low)
  if ((← Interval.is_empty P.R) = true) then
    return (← Py.load self.lowpt P.L.low)
  return (Min.min (← Py.load self.lowpt P.L.low) (← Py.load self.lowpt P.R.low))

def PartitionSearch.trim_interval (self : PartitionSearch) (interval : Interval) (other : Interval) (h : Int) : Py.M (Py.Vec × Py.Vec × Interval × Int) := do
  let mut self := self
  let mut interval := interval
  let mut STEPS : Int := 0
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ ((← Py.choose (¬ ((← Interval.is_empty interval) = true)) (do pure (decide ((← Py.load self.lowpt interval.high) = h))) (do pure false)) = true) then break
    if (interval.high = interval.low) then
      self := { self with ref := (← Py.store self.ref interval.low other.low) }
      self := { self with side := (← Py.store self.side interval.low (-1 : Int)) }
      let V2 ← Interval.set interval (-1 : Int) (-1 : Int)
      interval := V2
    else
      interval := { interval with high := (← Py.load self.ref interval.high) }
  return (self.ref, self.side, interval, STEPS)

def ConflictStack.push (self : ConflictStack) (P : ConflictPair) : Py.M (ConflictStack × Int) := do
  let mut self := self
  let mut STEPS : Int := 0
  let (V1, S1) ← ConflictStack._push self P.L.high P.L.low P.R.high P.R.low
  STEPS := STEPS + S1
  self := V1
  return (self, STEPS)

def PartitionSearch.highest_edge (self : PartitionSearch) (P : ConflictPair) : Py.M (Int) := do
  if ((← Interval.is_empty P.L) = true) then
    return P.R.high
  if ((← Py.choose ((← Interval.is_empty P.R) = true) (do pure true) (do pure (decide ((← Py.load self.lowpt P.L.high) > (← Py.load self.lowpt P.R.high))))) = true) then
    return P.L.high
  return P.R.high

def PartitionSearch.trim_back_edges (self : PartitionSearch) (e : Int) (h : Int) (S : ConflictStack) (Q : ConflictPair) : Py.M (Py.Vec × Py.Vec × ConflictStack × ConflictPair × Int) := do
  let mut self := self
  let mut S := S
  let mut Q := Q
  let mut STEPS : Int := 0
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ (S.size > (← Py.load self.stack_bottom e)) then break
    let V1 ← ConflictStack.top S Q
    Q := V1
    let V2 ← ConflictStack.drop S
    S := { S with size := V2 }
    if ((← PartitionSearch.lowest self Q) < h) then
      let (V4, V5, V6, S6) ← PartitionSearch.trim_interval self Q.L Q.R h
      STEPS := STEPS + S6
      self := { self with ref := V4 }
      self := { self with side := V5 }
      Q := { Q with L := V6 }
      let (V7, V8, V9, S9) ← PartitionSearch.trim_interval self Q.R Q.L h
      STEPS := STEPS + S9
      self := { self with ref := V7 }
      self := { self with side := V8 }
      Q := { Q with R := V9 }
      let (V10, S10) ← ConflictStack.push S Q
      STEPS := STEPS + S10
      S := V10
      self := { self with ref := (← Py.store self.ref e (← PartitionSearch.highest_edge self Q)) }
      return (self.ref, self.side, S, Q, STEPS)
    if (¬ ((← Interval.is_empty Q.L) = true)) then
      self := { self with side := (← Py.store self.side Q.L.low (-1 : Int)) }
  return (self.ref, self.side, S, Q, STEPS)

def ConflictPair.clear (self : ConflictPair) : Py.M (ConflictPair) := do
  let mut self := self
  let V1 ← Interval.set self.L (-1 : Int) (-1 : Int)
  self := { self with L := V1 }
  let V2 ← Interval.set self.R (-1 : Int) (-1 : Int)
  self := { self with R := V2 }
  return self

def PartitionSearch.conflicting (self : PartitionSearch) (interval : Interval) (b : Int) : Py.M (Bool) := do
  return (← Py.choose (¬ ((← Interval.is_empty interval) = true)) (do pure (decide ((← Py.load self.lowpt interval.high) > (← Py.load self.lowpt b)))) (do pure false))

def ConflictPair.swap (self : ConflictPair) : Py.M (ConflictPair) := do
  let mut self := self
  let V1 := self.L.high
  let V2 := self.L.low
  let mut high := V1
  let mut low := V2
  let V3 ← Interval.set self.L self.R.high self.R.low
  self := { self with L := V3 }
  let V4 ← Interval.set self.R high low
  self := { self with R := V4 }
  return self

def Interval.extend (self : Interval) (lower : Interval) (ref : Py.Vec) : Py.M (Interval × Py.Vec) := do
  let mut self := self
  let mut ref := ref
  if ((← Interval.is_empty lower) = true) then
    return (self, ref)
  if ((← Interval.is_empty self) = true) then
    self := { self with high := lower.high }
  else
    ref := (← Py.store ref self.low lower.high)
  self := { self with low := lower.low }
  return (self, ref)

def PartitionSearch.merge_conflicting_edges (self : PartitionSearch) (e_i : Int) (S : ConflictStack) (P : ConflictPair) (Q : ConflictPair) : Py.M (Bool × Py.Vec × Int × ConflictPair × ConflictPair × Int) := do
  let mut self := self
  let mut S := S
  let mut P := P
  let mut Q := Q
  let mut STEPS : Int := 0
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    let V1 ← ConflictStack.top S Q
    Q := V1
    if ((← PartitionSearch.conflicting self Q.R e_i) = true) then
      let V3 ← ConflictPair.swap Q
      Q := V3
    if (¬ ((← PartitionSearch.conflicting self Q.L e_i) = true)) then
      return (true, self.ref, S.size, P, Q, STEPS)
    if ((← PartitionSearch.conflicting self Q.R e_i) = true) then
      return (false, self.ref, S.size, P, Q, STEPS)
    let V6 ← ConflictStack.drop S
    S := { S with size := V6 }
    let (V7, V8) ← Interval.extend P.L Q.L self.ref
    P := { P with L := V7 }
    self := { self with ref := V8 }
    let (V9, V10) ← Interval.extend P.R Q.R self.ref
    P := { P with R := V9 }
    self := { self with ref := V10 }
  Py.unreachable

def PartitionSearch.merge_return_edges (self : PartitionSearch) (e_i : Int) (e : Int) (S : ConflictStack) (P : ConflictPair) (Q : ConflictPair) : Py.M (Bool × Py.Vec × Int × Interval × ConflictPair × Int) := do
  let mut self := self
  let mut S := S
  let mut P := P
  let mut Q := Q
  let mut STEPS : Int := 0
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ (S.size > (← Py.load self.stack_bottom e_i)) then break
    let V1 ← ConflictStack.top S Q
    Q := V1
    if (¬ ((← Interval.is_empty Q.L) = true)) then
      let V3 ← ConflictPair.swap Q
      Q := V3
    if (¬ ((← Interval.is_empty Q.L) = true)) then
      return (false, self.ref, S.size, P.R, Q, STEPS)
    let V5 ← ConflictStack.drop S
    S := { S with size := V5 }
    if ((← Py.load self.lowpt Q.R.low) > (← Py.load self.lowpt e)) then
      let (V6, V7) ← Interval.extend P.R Q.R self.ref
      P := { P with R := V6 }
      self := { self with ref := V7 }
    else
      self := { self with ref := (← Py.store self.ref Q.R.low (← Py.load self.lowpt_edge e)) }
  return (true, self.ref, S.size, P.R, Q, STEPS)

def PartitionSearch.add_constraints (self : PartitionSearch) (e_i : Int) (e : Int) (S : ConflictStack) (P : ConflictPair) (Q : ConflictPair) : Py.M (Bool × Py.Vec × ConflictStack × ConflictPair × ConflictPair × Int) := do
  let mut self := self
  let mut S := S
  let mut P := P
  let mut Q := Q
  let mut STEPS : Int := 0
  let V1 ← ConflictPair.clear P
  P := V1
  let (V3, V4, V5, V6, V7, S7) ← PartitionSearch.merge_return_edges self e_i e S P Q
  STEPS := STEPS + S7
  self := { self with ref := V4 }
  S := { S with size := V5 }
  P := { P with R := V6 }
  Q := V7
  let mut V2 := V3
  if V2 = true then
    let (V8, V9, V10, V11, V12, S12) ← PartitionSearch.merge_conflicting_edges self e_i S P Q
    STEPS := STEPS + S12
    self := { self with ref := V9 }
    S := { S with size := V10 }
    P := V11
    Q := V12
    V2 := V8
  if (¬ (V2 = true)) then
    return (false, self.ref, S, P, Q, STEPS)
  if (¬ ((← Interval.is_empty P.R) = true)) then
    let (V14, S14) ← ConflictStack.push S P
    STEPS := STEPS + S14
    S := V14
  return (true, self.ref, S, P, Q, STEPS)

def PartitionSearch.explore (self : PartitionSearch) (root : Int) : Py.M (Int × Py.Vec × Py.Vec × Py.Vec × Py.Vec × ConflictStack × ConflictPair × ConflictPair × Int) := do
  let mut self := self
  let mut STEPS : Int := 0
  let V1 := root
  let V2 := (← Py.load self.order.first root)
  let mut v := V1
  let mut e_i := V2
  let mut h := (0 : Int)
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if (e_i ≠ (-1 : Int)) then
      self := { self with stack_bottom := (← Py.store self.stack_bottom e_i self.S.size) }
      if ((← Orientation.is_tree_edge self.dfs e_i) = true) then
        PartitionSearch.«show» self "climb" e_i
        let V4 := (← Py.load self.dfs.target e_i)
        let V5 := (← Py.i32 (h + (1 : Int)))
        v := V4
        h := V5
        e_i := (← Py.load self.order.first v)
        continue
      self := { self with lowpt_edge := (← Py.store self.lowpt_edge e_i e_i) }
      let (V6, S6) ← ConflictStack.push_back_edge self.S e_i
      STEPS := STEPS + S6
      self := { self with S := V6 }
      PartitionSearch.«show» self "push" e_i
    else
      if (v = root) then
        return ((-1 : Int), self.ref, self.side, self.stack_bottom, self.lowpt_edge, self.S, self.P, self.Q, STEPS)
      else
        e_i := (← Py.load self.dfs.parent_edge v)
        let V7 := (← Py.load self.dfs.source e_i)
        let V8 := (← Py.i32 (h - (1 : Int)))
        v := V7
        h := V8
        let (V9, V10, V11, V12, S12) ← PartitionSearch.trim_back_edges self e_i h self.S self.Q
        STEPS := STEPS + S12
        self := { self with ref := V9 }
        self := { self with side := V10 }
        self := { self with S := V11 }
        self := { self with Q := V12 }
        PartitionSearch.«show» self "trim" e_i
    if ((← Py.load self.lowpt e_i) < h) then
      let mut e := (← Py.load self.dfs.parent_edge v)
      if (e_i = (← Py.load self.order.first v)) then
        self := { self with lowpt_edge := (← Py.store self.lowpt_edge e (← Py.load self.lowpt_edge e_i)) }
        PartitionSearch.«show» self "keep" e_i
      else
        let (V13, V14, V15, V16, V17, S17) ← PartitionSearch.add_constraints self e_i e self.S self.P self.Q
        STEPS := STEPS + S17
        self := { self with ref := V14 }
        self := { self with S := V15 }
        self := { self with P := V16 }
        self := { self with Q := V17 }
        if (V13 = true) then
          PartitionSearch.«show» self "merge" e_i
        else
          PartitionSearch.«show» self "conflict" e_i
          return (e_i, self.ref, self.side, self.stack_bottom, self.lowpt_edge, self.S, self.P, self.Q, STEPS)
    e_i := (← Py.load self.order.next e_i)
  Py.unreachable

structure Conflict where
  order : EdgeOrder
  edge : Int
  left : Int
  right : Int
  deriving Inhabited

def Conflict.init (order : EdgeOrder) (edge : Int) (left : Int) (right : Int) : Py.M (Conflict) := do
  let mut self : Conflict := default
  self := { self with order := order }
  self := { self with edge := edge }
  self := { self with left := left }
  self := { self with right := right }
  return self

def PartitionSearch.run (self : PartitionSearch) : Py.M (Option Conflict × Py.Vec × Py.Vec × Py.Vec × Py.Vec × ConflictStack × ConflictPair × ConflictPair × Int) := do
  let mut self := self
  let mut STEPS : Int := 0
  for s in Py.Range.mk 0 self.dfs.n do
    STEPS := STEPS + 1
    if ((← Py.load self.dfs.parent_edge s) = (-1 : Int)) then
      let (V1, V2, V3, V4, V5, V6, V7, V8, S8) ← PartitionSearch.explore self s
      STEPS := STEPS + S8
      self := { self with ref := V2 }
      self := { self with side := V3 }
      self := { self with stack_bottom := V4 }
      self := { self with lowpt_edge := V5 }
      self := { self with S := V6 }
      self := { self with P := V7 }
      self := { self with Q := V8 }
      let mut e_i := V1
      if (e_i ≠ (-1 : Int)) then
        let mut V9 ← Conflict.init self.order e_i self.Q.L.high self.Q.R.high
        return ((some V9), self.ref, self.side, self.stack_bottom, self.lowpt_edge, self.S, self.P, self.Q, STEPS)
  return (none, self.ref, self.side, self.stack_bottom, self.lowpt_edge, self.S, self.P, self.Q, STEPS)

def is_planar (graph : Multigraph) : Py.M (Bool × Int) := do
  let mut STEPS : Int := 0
  let mut dfs : Option Orientation := default
  if (graph.m ≤ (← Py.i32 ((← Py.i32 ((3 : Int) * graph.n)) - (6 : Int)))) then
    let mut (V1, S1) ← adjacency graph false
    STEPS := STEPS + S1
    let mut (V2, S2) ← orient V1
    STEPS := STEPS + S2
    dfs := (some V2)
  else
    let mut (V3, S3) ← _orient_if_sparse graph
    STEPS := STEPS + S3
    dfs := V3
  if (dfs.isNone = true) then
    return (false, STEPS)
  let mut V4 := (decide ((← Py.present dfs).most_cycles < (4 : Int)))
  if V4 = false then
    let mut (V5, S5) ← PartitionSearch.init (← Py.present dfs) none
    STEPS := STEPS + S5
    let mut (V6, V7, V8, V9, V10, V11, V12, V13, S13) ← PartitionSearch.run V5
    STEPS := STEPS + S13
    V5 := { V5 with ref := V7 }
    V5 := { V5 with side := V8 }
    V5 := { V5 with stack_bottom := V9 }
    V5 := { V5 with lowpt_edge := V10 }
    V5 := { V5 with S := V11 }
    V5 := { V5 with P := V12 }
    V5 := { V5 with Q := V13 }
    V4 := V6.isNone
  return (V4, STEPS)

structure Partition where
  order : EdgeOrder
  side : Py.Vec
  deriving Inhabited

def Partition.init (order : EdgeOrder) (side : Py.Vec) : Py.M (Partition) := do
  let mut self : Partition := default
  self := { self with order := order }
  self := { self with side := side }
  return self

def resolve_sides (m : Int) (side : Py.Vec) (ref : Py.Vec) : Py.M (Py.Vec × Py.Vec × Int) := do
  let mut side := side
  let mut ref := ref
  let mut STEPS : Int := 0
  for start in Py.Range.mk 0 m do
    STEPS := STEPS + 1
    let V1 := start
    let V2 := (← Py.load side start)
    let mut e := V1
    let mut sign := V2
    for _ in Py.Forever.mk do
      STEPS := STEPS + 1
      if ¬ ((← Py.load ref e) ≠ (-1 : Int)) then break
      e := (← Py.load ref e)
      sign := (← Py.i32 (sign * (← Py.load side e)))
    e := start
    for _ in Py.Forever.mk do
      STEPS := STEPS + 1
      if ¬ ((← Py.load ref e) ≠ (-1 : Int)) then break
      let V3 := (← Py.load side e)
      let V4 := (← Py.load ref e)
      let mut relative := V3
      let mut below := V4
      side := (← Py.store side e sign)
      ref := (← Py.store ref e (-1 : Int))
      sign := (← Py.i32 (sign * relative))
      e := below
  return (side, ref, STEPS)

def partition (dfs : Orientation) (watcher : Option Empty) : Py.M ((Partition ⊕ Conflict) × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← PartitionSearch.init dfs watcher
  STEPS := STEPS + S1
  let mut (V2, V3, V4, V5, V6, V7, V8, V9, S9) ← PartitionSearch.run V1
  STEPS := STEPS + S9
  V1 := { V1 with ref := V3 }
  V1 := { V1 with side := V4 }
  V1 := { V1 with stack_bottom := V5 }
  V1 := { V1 with lowpt_edge := V6 }
  V1 := { V1 with S := V7 }
  V1 := { V1 with P := V8 }
  V1 := { V1 with Q := V9 }
  if (V2.isSome = true) then
    return ((Sum.inr (← Py.present V2)), STEPS)
  let (V10, V11, S11) ← resolve_sides dfs.m V1.side V1.ref
  STEPS := STEPS + S11
  V1 := { V1 with side := V10 }
  V1 := { V1 with ref := V11 }
  let mut V12 ← Partition.init V1.order V1.side
  return ((Sum.inl V12), STEPS)

def _left_to_right (dfs : Orientation) (sides : Partition) : Py.M (EdgeOrder × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← filled dfs.n (-1 : Int)
  STEPS := STEPS + S1
  let mut (V2, S2) ← filled dfs.m (-1 : Int)
  STEPS := STEPS + S2
  for v in Py.Range.mk 0 dfs.n do
    STEPS := STEPS + 1
    let V3 := (← Py.load sides.order.first v)
    let mut front := V3
    let mut back := V3
    if (front = (-1 : Int)) then
      continue
    let mut e := (← Py.load sides.order.next front)
    for _ in Py.Forever.mk do
      STEPS := STEPS + 1
      if ¬ (e ≠ (-1 : Int)) then break
      if ((← Py.load sides.side e) = (1 : Int)) then
        V2 := (← Py.store V2 back e)
        back := e
      else
        V2 := (← Py.store V2 e front)
        front := e
      e := (← Py.load sides.order.next e)
    V1 := (← Py.store V1 v front)
  let mut V4 ← EdgeOrder.init V1 V2
  return (V4, STEPS)

structure _Rings where
  markers : Int
  after : Py.Vec
  before : Py.Vec
  deriving Inhabited

def _Rings.init (n : Int) (m : Int) : Py.M (_Rings × Int) := do
  let mut STEPS : Int := 0
  let mut self : _Rings := default
  self := { self with markers := (← Py.i32 ((2 : Int) * m)) }
  let mut (V1, S1) ← zeros (← Py.i32 ((← Py.i32 ((2 : Int) * m)) + n))
  STEPS := STEPS + S1
  self := { self with after := V1 }
  let mut (V2, S2) ← zeros (← Py.i32 ((← Py.i32 ((2 : Int) * m)) + n))
  STEPS := STEPS + S2
  self := { self with before := V2 }
  for marker in Py.Range.mk (← Py.i32 ((2 : Int) * m)) (← Py.i32 ((← Py.i32 ((2 : Int) * m)) + n)) do
    STEPS := STEPS + 1
    self := { self with after := (← Py.store self.after marker marker) }
    self := { self with before := (← Py.store self.before marker marker) }
  return (self, STEPS)

structure _Search where
  dfs : Orientation
  side : Py.Vec
  order : EdgeOrder
  rings : _Rings
  left_ref : Py.Vec
  right_ref : Py.Vec
  deriving Inhabited

def _Search.init (dfs : Orientation) (sides : Partition) : Py.M (_Search × Int) := do
  let mut STEPS : Int := 0
  let mut self : _Search := default
  self := { self with dfs := dfs }
  self := { self with side := sides.side }
  let mut (V1, S1) ← _left_to_right dfs sides
  STEPS := STEPS + S1
  self := { self with order := V1 }
  let mut (V2, S2) ← _Rings.init dfs.n dfs.m
  STEPS := STEPS + S2
  self := { self with rings := V2 }
  let mut (V3, S3) ← zeros dfs.n
  STEPS := STEPS + S3
  self := { self with left_ref := V3 }
  let mut (V4, S4) ← zeros dfs.n
  STEPS := STEPS + S4
  self := { self with right_ref := V4 }
  return (self, STEPS)

def _Rings._link (self : _Rings) (previous : Int) (node : Int) (following : Int) : Py.M (Py.Vec × Py.Vec) := do
  let mut self := self
  self := { self with after := (← Py.store self.after previous node) }
  self := { self with before := (← Py.store self.before node previous) }
  self := { self with after := (← Py.store self.after node following) }
  self := { self with before := (← Py.store self.before following node) }
  return (self.after, self.before)

def _Rings.insert_before (self : _Rings) (place : Int) (node : Int) : Py.M (Py.Vec × Py.Vec) := do
  let mut self := self
  let (V1, V2) ← _Rings._link self (← Py.load self.before place) node place
  self := { self with after := V1 }
  self := { self with before := V2 }
  return (self.after, self.before)

def _Rings.append (self : _Rings) (v : Int) (node : Int) : Py.M (Py.Vec × Py.Vec) := do
  let mut self := self
  let (V1, V2) ← _Rings.insert_before self (← Py.i32 (self.markers + v)) node
  self := { self with after := V1 }
  self := { self with before := V2 }
  return (self.after, self.before)

def _Rings.insert_after (self : _Rings) (place : Int) (node : Int) : Py.M (Py.Vec × Py.Vec) := do
  let mut self := self
  let (V1, V2) ← _Rings._link self place node (← Py.load self.after place)
  self := { self with after := V1 }
  self := { self with before := V2 }
  return (self.after, self.before)

def _Search.place_back_edge (self : _Search) (b : Int) : Py.M (Py.Vec × Py.Vec × Py.Vec) := do
  let mut self := self
  let mut h := (← Py.load self.dfs.lowpt b)
  if ((← Py.load self.side b) = (1 : Int)) then
    let (V1, V2) ← _Rings.insert_after self.rings (← Py.load self.right_ref h) (← Py.i32 ((← Py.i32 ((2 : Int) * b)) + (1 : Int)))
    self := { self with rings.after := V1 }
    self := { self with rings.before := V2 }
  else
    let (V3, V4) ← _Rings.insert_before self.rings (← Py.load self.left_ref h) (← Py.i32 ((← Py.i32 ((2 : Int) * b)) + (1 : Int)))
    self := { self with rings.after := V3 }
    self := { self with rings.before := V4 }
    self := { self with left_ref := (← Py.store self.left_ref h (← Py.i32 ((← Py.i32 ((2 : Int) * b)) + (1 : Int)))) }
  return (self.rings.after, self.rings.before, self.left_ref)

def _Search.explore (self : _Search) (root : Int) : Py.M (Py.Vec × Py.Vec × Py.Vec × Py.Vec × Int) := do
  let mut self := self
  let mut STEPS : Int := 0
  let V1 := root
  let V2 := (← Py.load self.order.first root)
  let mut v := V1
  let mut e := V2
  for _ in Py.Forever.mk do
    STEPS := STEPS + 1
    if ¬ ((e ≠ (-1 : Int)) ∨ (v ≠ root)) then break
    if (e = (-1 : Int)) then
      e := (← Py.load self.dfs.parent_edge v)
      let V3 := (← Py.load self.dfs.source e)
      let V4 := (← Py.load self.order.next e)
      v := V3
      e := V4
      continue
    let (V5, V6) ← _Rings.append self.rings v (← Py.i32 ((2 : Int) * e))
    self := { self with rings.after := V5 }
    self := { self with rings.before := V6 }
    if ((← Orientation.is_tree_edge self.dfs e) = true) then
      self := { self with left_ref := (← Py.store self.left_ref (← Py.load self.dfs.height v) (← Py.i32 ((2 : Int) * e))) }
      self := { self with right_ref := (← Py.store self.right_ref (← Py.load self.dfs.height v) (← Py.i32 ((2 : Int) * e))) }
      v := (← Py.load self.dfs.target e)
      let (V8, V9) ← _Rings.append self.rings v (← Py.i32 ((← Py.i32 ((2 : Int) * e)) + (1 : Int)))
      self := { self with rings.after := V8 }
      self := { self with rings.before := V9 }
      e := (← Py.load self.order.first v)
    else
      let (V10, V11, V12) ← _Search.place_back_edge self e
      self := { self with rings.after := V10 }
      self := { self with rings.before := V11 }
      self := { self with left_ref := V12 }
      e := (← Py.load self.order.next e)
  return (self.rings.after, self.rings.before, self.left_ref, self.right_ref, STEPS)

structure Embedding where
  first : Py.Vec
  darts : Py.Vec
  deriving Inhabited

def Embedding.init (first : Py.Vec) (darts : Py.Vec) : Py.M (Embedding) := do
  let mut self : Embedding := default
  self := { self with first := first }
  self := { self with darts := darts }
  return self

def _Rings.read_out (self : _Rings) (dfs : Orientation) : Py.M (Embedding × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← zeros dfs.n
  STEPS := STEPS + S1
  for e in Py.Range.mk 0 dfs.m do
    STEPS := STEPS + 1
    V1 := (← Py.store V1 (← Py.load dfs.source e) (← Py.i32 ((← Py.load V1 (← Py.load dfs.source e)) + (1 : Int))))
    V1 := (← Py.store V1 (← Py.load dfs.target e) (← Py.i32 ((← Py.load V1 (← Py.load dfs.target e)) + (1 : Int))))
  let mut (V2, S2) ← zeros (← Py.i32 (dfs.n + (1 : Int)))
  STEPS := STEPS + S2
  let mut (V3, S3) ← zeros (← Py.i32 ((2 : Int) * dfs.m))
  STEPS := STEPS + S3
  for v in Py.Range.mk 0 dfs.n do
    STEPS := STEPS + 1
    V2 := (← Py.store V2 (← Py.i32 ((← Py.load dfs.vertex v) + (1 : Int))) (← Py.load V1 v))
  for x in Py.Range.mk 0 dfs.n do
    STEPS := STEPS + 1
    V2 := (← Py.store V2 (← Py.i32 (x + (1 : Int))) (← Py.i32 ((← Py.load V2 (← Py.i32 (x + (1 : Int)))) + (← Py.load V2 x))))
  for v in Py.Range.mk 0 dfs.n do
    STEPS := STEPS + 1
    let V4 := (← Py.load V2 (← Py.load dfs.vertex v))
    let V5 := (← Py.load self.after (← Py.i32 (self.markers + v)))
    let mut p := V4
    let mut node := V5
    for _ in Py.Forever.mk do
      STEPS := STEPS + 1
      if ¬ (node < self.markers) then break
      V3 := (← Py.store V3 p (Py.xorBit (← Py.load dfs.dart (node / 2)) (node % 2)))
      p := (← Py.i32 (p + (1 : Int)))
      node := (← Py.load self.after node)
  let mut V6 ← Embedding.init V2 V3
  return (V6, STEPS)

def embed (dfs : Orientation) (sides : Partition) : Py.M (Embedding × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← _Search.init dfs sides
  STEPS := STEPS + S1
  for s in Py.Range.mk 0 dfs.n do
    STEPS := STEPS + 1
    if ((← Py.load dfs.parent_edge s) = (-1 : Int)) then
      let (V2, V3, V4, V5, S5) ← _Search.explore V1 s
      STEPS := STEPS + S5
      V1 := { V1 with rings.after := V2 }
      V1 := { V1 with rings.before := V3 }
      V1 := { V1 with left_ref := V4 }
      V1 := { V1 with right_ref := V5 }
  let mut (V6, S6) ← _Rings.read_out V1.rings dfs
  STEPS := STEPS + S6
  return (V6, STEPS)

def simple_embedding (graph : Multigraph) : Py.M (Option Embedding × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← _orient_if_sparse graph
  STEPS := STEPS + S1
  if (V1.isNone = true) then
    return (none, STEPS)
  let mut (V2, S2) ← partition (← Py.present V1) none
  STEPS := STEPS + S2
  if (V2.isRight = true) then
    return (none, STEPS)
  let mut (V3, S3) ← embed (← Py.present V1) (← Py.present V2.getLeft?)
  STEPS := STEPS + S3
  return ((some V3), STEPS)

structure Halt where
  dfs : Orientation
  conflict : Conflict
  deriving Inhabited

def Halt.init (dfs : Orientation) (conflict : Conflict) : Py.M (Halt) := do
  let mut self : Halt := default
  self := { self with dfs := dfs }
  self := { self with conflict := conflict }
  return self

def restore_multiedges (graph : Multigraph) (simple : Embedding) : Py.M (Embedding × Int) := do
  let mut STEPS : Int := 0
  if ((← Py.load simple.first graph.n) = (← Py.i32 ((2 : Int) * graph.m))) then
    return (simple, STEPS)
  let mut (V1, S1) ← adjacency graph true
  STEPS := STEPS + S1
  let mut (V2, S2) ← zeros (← Py.i32 ((2 : Int) * graph.m))
  STEPS := STEPS + S2
  let mut (V3, S3) ← zeros graph.n
  STEPS := STEPS + S3
  let mut (V4, S4) ← zeros graph.n
  STEPS := STEPS + S4
  for v in Py.Range.mk 0 graph.n do
    STEPS := STEPS + 1
    let V5 := (← Py.load V1.first v)
    let V6 := (← Py.load V1.first (← Py.i32 (v + (1 : Int))))
    let mut begin := V5
    let mut «end» := V6
    for p in Py.Range.mk begin «end» do
      STEPS := STEPS + 1
      V3 := (← Py.store V3 (← Py.load V1.neighbour p) (← Py.i32 ((← Py.load V3 (← Py.load V1.neighbour p)) + (1 : Int))))
    let mut free := begin
    for p in Py.Range.mk (← Py.load simple.first v) (← Py.load simple.first (← Py.i32 (v + (1 : Int)))) do
      STEPS := STEPS + 1
      let mut w := (← Py.load graph.ends (Py.xor1 (← Py.load simple.darts p)))
      V4 := (← Py.store V4 w (← Py.choose (v < w) (do pure free) (do pure (← Py.i32 ((← Py.i32 (free + (← Py.load V3 w))) - (1 : Int))))))
      free := (← Py.i32 (free + (← Py.load V3 w)))
    V4 := (← Py.store V4 v free)
    for p in Py.Range.mk begin «end» do
      STEPS := STEPS + 1
      let mut w := (← Py.load V1.neighbour p)
      V2 := (← Py.store V2 (← Py.load V4 w) (← Py.load V1.dart p))
      V4 := (← Py.store V4 w (← Py.i32 ((← Py.load V4 w) + (if (v ≤ w) then (1 : Int) else (-1 : Int)))))
      V3 := (← Py.store V3 w (0 : Int))
  let mut V7 ← Embedding.init V1.first V2
  return (V7, STEPS)

def last_phase (graph : Multigraph) (dfs : Orientation) (outcome : (Partition ⊕ Conflict)) : Py.M ((Embedding ⊕ Halt) × Int) := do
  let mut STEPS : Int := 0
  if (outcome.isRight = true) then
    let mut V1 ← Halt.init dfs (← Py.present outcome.getRight?)
    return ((Sum.inr V1), STEPS)
  let mut (V2, S2) ← embed dfs (← Py.present outcome.getLeft?)
  STEPS := STEPS + S2
  let mut (V3, S3) ← restore_multiedges graph V2
  STEPS := STEPS + S3
  return ((Sum.inl V3), STEPS)

def run_phases (graph : Multigraph) : Py.M ((Embedding ⊕ Halt) × Int) := do
  let mut STEPS : Int := 0
  let mut (V1, S1) ← simplify graph
  STEPS := STEPS + S1
  let mut (V2, S2) ← orient V1
  STEPS := STEPS + S2
  let mut (V3, S3) ← partition V2 none
  STEPS := STEPS + S3
  let mut (V4, S4) ← last_phase graph V2 V3
  STEPS := STEPS + S4
  return (V4, STEPS)

end Leftright.Reference
