import Leftright.Python
/-! The checkers, as `proofs_checks.translator` translates them. Do not edit. -/
set_option linter.unusedVariables false
namespace Leftright.Checkers

def check_graph (n : Int) (ends : Py.Vec) : Py.M (Unit) := do
  if ((n < (0 : Int)) ∨ (((Py.len ends) % 2) ≠ (0 : Int))) then
    Py.raise "graph-shape"
  if ((n > (2147483647 : Int)) ∨ ((Py.len ends) > (2147483647 : Int))) then
    Py.raise "graph-size"
  for d in Py.Range.mk 0 (Py.len ends) do
    let mut v := (← Py.load ends d)
    if ((v < (0 : Int)) ∨ (v ≥ n)) then
      Py.raise "edge-end-range"
  return ()

def _check_offsets (n : Int) (first : Py.Vec) (size : Int) : Py.M (Unit) := do
  if ((← Py.i64 ((Py.len first) - (1 : Int))) ≠ n) then
    let _ := (Max.max (← Py.i64 ((Py.len first) - (1 : Int))) (0 : Int))
    Py.raise "rotation-count"
  if ((← Py.choose ((← Py.load first (0 : Int)) ≠ (0 : Int)) (do pure Bool.true) (do pure (decide ((← Py.load first n) ≠ size)))) = Bool.true) then
    Py.raise "rotation-offsets"
  for v in Py.Range.mk 0 n do
    if ((← Py.load first v) > (← Py.load first (← Py.i64 (v + (1 : Int))))) then
      Py.raise "rotation-offsets"
  return ()

def _face_steps (n : Int) (ends : Py.Vec) (first : Py.Vec) (darts : Py.Vec) : Py.M (Py.Vec) := do
  let mut size := (Py.len ends)
  let mut step := (← Py.fill size (0 : Int))
  for v in Py.Range.mk 0 n do
    let (V0, V1) := ((← Py.load first v), (← Py.load first (← Py.i64 (v + (1 : Int)))))
    let mut start := V0
    let mut stop := V1
    for i in Py.Range.mk start stop do
      let mut d := (← Py.load darts i)
      if ((d < (0 : Int)) ∨ (d ≥ size)) then
        Py.raise "dart-range"
      if ((← Py.load ends d) ≠ v) then
        let _ := (← Py.load ends d)
        Py.raise "dart-misplaced"
      if ((← Py.load step (Py.xor1 d)) ≠ (0 : Int)) then
        Py.raise "dart-repeated"
      let mut after := (← Py.choose ((← Py.i64 (i + (1 : Int))) < stop) (do pure (← Py.load darts (← Py.i64 (i + (1 : Int))))) (do pure (← Py.load darts start)))
      if ((after ≥ (0 : Int)) ∧ (after < size)) then
        step ← Py.store step (Py.xor1 d) (← Py.i32 (← Py.choose ((← Py.i64 (i + (1 : Int))) < stop) (do pure (← Py.i64 (after + (1 : Int)))) (do pure (← Py.i64 ((← Py.i64 (-after)) - (1 : Int))))))
  for d in Py.Range.mk 0 size do
    if ((← Py.load step (Py.xor1 d)) = (0 : Int)) then
      let _ := (← Py.load ends d)
      let _ := (← Py.load ends (Py.xor1 d))
      Py.raise "dart-missing"
  return step

def _check_euler (ends : Py.Vec) (step : Py.Vec) : Py.M (Py.Vec) := do
  let mut step := step
  let mut size := (Py.len step)
  let mut waiting := (← Py.fill (size / 2) (0 : Int))
  for seed in Py.Range.mk 0 size do
    if ((← Py.load step seed) = (0 : Int)) then
      continue
    let mut vertices := (0 : Int)
    let mut edges := (0 : Int)
    let mut faces := (0 : Int)
    waiting ← Py.store waiting (0 : Int) (← Py.i32 seed)
    let mut top := (1 : Int)
    for _ in Py.Forever.mk do
      if ¬ (top > (0 : Int)) then break
      top := (← Py.i64 (top - (1 : Int)))
      let mut d := (← Py.load waiting top)
      if ((← Py.load step d) ≠ (0 : Int)) then
        faces := (← Py.i64 (faces + (1 : Int)))
      for _ in Py.Forever.mk do
        if ¬ ((← Py.load step d) ≠ (0 : Int)) then break
        let mut after := (← Py.load step d)
        step ← Py.store step d (0 : Int)
        if ((← Py.load step (Py.xor1 d)) ≠ (0 : Int)) then
          edges := (← Py.i64 (edges + (1 : Int)))
          waiting ← Py.store waiting top (← Py.i32 (Py.xor1 d))
          top := (← Py.i64 (top + (1 : Int)))
        if (after < (0 : Int)) then
          vertices := (← Py.i64 (vertices + (1 : Int)))
          after := (← Py.i64 (-after))
        d := (← Py.i64 (after - (1 : Int)))
    if ((← Py.i64 ((← Py.i64 (vertices - edges)) + faces)) ≠ (2 : Int)) then
      let _ := (← Py.i64 ((← Py.i64 (vertices - edges)) + faces))
      let _ := (← Py.load ends seed)
      Py.raise "euler-formula"
  return step

def check_embedding (n : Int) (ends : Py.Vec) (first : Py.Vec) (darts : Py.Vec) : Py.M (Unit) := do
  check_graph n ends
  _check_offsets n first (Py.len darts)
  let V0 ← _face_steps n ends first darts
  let mut step := V0
  let step' ← _check_euler ends step
  step := step'
  return ()

def _shape (kind : String) : Py.M (Int × Int × Int) := do
  let mut vertices := (if (kind = "K4") then (4 : Int) else (if (kind = "K3,3") then (6 : Int) else (5 : Int)))
  let mut side := (if (kind = "K3,3") then (3 : Int) else (if (kind = "K2,3") then (2 : Int) else (0 : Int)))
  let mut edges := (if (kind = "K5") then (10 : Int) else (if (kind = "K3,3") then (9 : Int) else (6 : Int)))
  return (vertices, side, edges)

def _check_offsets_of_paths (kind : String) (paths : Int) (first : Py.Vec) (size : Int) : Py.M (Unit) := do
  if ((← Py.i64 ((Py.len first) - (1 : Int))) ≠ paths) then
    let _ := (Max.max (← Py.i64 ((Py.len first) - (1 : Int))) (0 : Int))
    Py.raise "path-count"
  if ((← Py.choose ((← Py.load first (0 : Int)) ≠ (0 : Int)) (do pure Bool.true) (do pure (decide ((← Py.load first paths) ≠ size)))) = Bool.true) then
    Py.raise "path-offsets"
  for j in Py.Range.mk 0 paths do
    if ((← Py.load first j) > (← Py.load first (← Py.i64 (j + (1 : Int))))) then
      Py.raise "path-offsets"
    if ((← Py.load first j) = (← Py.load first (← Py.i64 (j + (1 : Int))))) then
      Py.raise "path-empty"
  return ()

def _branch_roles (n : Int) (branch : Py.Vec) : Py.M (Py.Vec) := do
  let mut role := (← Py.fill n (0 : Int))
  for i in Py.Range.mk 0 (Py.len branch) do
    let mut v := (← Py.load branch i)
    if ((v < (0 : Int)) ∨ (v ≥ n)) then
      Py.raise "branch-range"
    if ((← Py.load role v) ≠ (0 : Int)) then
      Py.raise "branch-repeated"
    role ← Py.store role v (← Py.i32 (← Py.i64 (i + (1 : Int))))
  return role

def _walk (j : Int) (ends : Py.Vec) (role : Py.Vec) (path_edges : Py.Vec) (start : Int) (stop : Int) : Py.M (Int × Int × Py.Vec) := do
  let mut role := role
  let mut m := ((Py.len ends) / 2)
  let mut origin := (0 : Int)
  let mut here := (0 : Int)
  for i in Py.Range.mk start stop do
    let mut e := (← Py.load path_edges i)
    if ((e < (0 : Int)) ∨ (e ≥ m)) then
      Py.raise "path-edge-range"
    let (V0, V1) := ((← Py.load ends (← Py.i64 ((2 : Int) * e))), (← Py.load ends (← Py.i64 ((← Py.i64 ((2 : Int) * e)) + (1 : Int)))))
    let mut u := V0
    let mut v := V1
    if (i = start) then
      origin := (if ((← Py.load role u) > (0 : Int)) then u else v)
      here := origin
      if ((← Py.load role origin) ≤ (0 : Int)) then
        Py.raise "path-end"
    else
      if ((← Py.load role here) > (0 : Int)) then
        Py.raise "path-through-branch"
      else
        if ((← Py.load role here) = (-1 : Int)) then
          Py.raise "path-vertex-reused"
        else
          role ← Py.store role here (-1 : Int)
    if ((here ≠ u) ∧ (here ≠ v)) then
      Py.raise "path-broken"
    here := (if (here = u) then v else u)
  if ((← Py.load role here) ≤ (0 : Int)) then
    Py.raise "path-end"
  return (origin, here, role)

def check_subdivision (n : Int) (ends : Py.Vec) (kind : String) (branch : Py.Vec) (first : Py.Vec) (path_edges : Py.Vec) : Py.M (Unit) := do
  let (V0, V1, V2) ← _shape kind
  let mut vertices := V0
  let mut side := V1
  let mut paths := V2
  if ((Py.len branch) ≠ vertices) then
    Py.raise "branch-count"
  _check_offsets_of_paths kind paths first (Py.len path_edges)
  let V0 ← _branch_roles n branch
  let mut role := V0
  let mut joined := (← Py.fill (49 : Int) (0 : Int))
  for j in Py.Range.mk 0 paths do
    let (V0, V1, role') ← _walk j ends role path_edges (← Py.load first j) (← Py.load first (← Py.i64 (j + (1 : Int))))
    role := role'
    let mut u := V0
    let mut v := V1
    let (V0, V1) := ((← Py.load role u), (← Py.load role v))
    let mut a := V0
    let mut b := V1
    if (a = b) then
      Py.raise "path-closed"
    if ((side > (0 : Int)) ∧ ((a ≤ side) ↔ (b ≤ side))) then
      Py.raise "path-same-side"
    if ((← Py.load joined (← Py.i64 ((← Py.i64 ((7 : Int) * a)) + b))) ≠ (0 : Int)) then
      Py.raise "path-repeated"
    joined ← Py.store joined (← Py.i64 ((← Py.i64 ((7 : Int) * a)) + b)) (1 : Int)
    joined ← Py.store joined (← Py.i64 ((← Py.i64 ((7 : Int) * b)) + a)) (1 : Int)
  return ()

def check_kuratowski (n : Int) (ends : Py.Vec) (kind : String) (branch : Py.Vec) (first : Py.Vec) (path_edges : Py.Vec) : Py.M (Unit) := do
  check_graph n ends
  if ((kind ≠ "K5") ∧ (kind ≠ "K3,3")) then
    Py.raise "kuratowski-kind"
  check_subdivision n ends kind branch first path_edges
  return ()

def _next_on_face (n : Int) (first : Py.Vec) (darts : Py.Vec) : Py.M (Py.Vec) := do
  let mut step := (← Py.fill (Py.len darts) (0 : Int))
  for v in Py.Range.mk 0 n do
    let (V0, V1) := ((← Py.load first v), (← Py.load first (← Py.i64 (v + (1 : Int)))))
    let mut start := V0
    let mut stop := V1
    for i in Py.Range.mk start stop do
      step ← Py.store step (Py.xor1 (← Py.load darts i)) (← Py.load darts (← Py.choose ((← Py.i64 (i + (1 : Int))) < stop) (do pure (← Py.i64 (i + (1 : Int)))) (do pure start)))
  return step

def _reject_second_face (ends : Py.Vec) (d : Int) : Py.M (Unit) := do
  let _ := (← Py.load ends d)
  Py.raise "outer-repeated"
  return ()

def check_outerplanar (n : Int) (ends : Py.Vec) (first : Py.Vec) (darts : Py.Vec) (outer : Py.Vec) : Py.M (Unit) := do
  check_embedding n ends first darts
  let mut size := (Py.len ends)
  let V0 ← _next_on_face n first darts
  let mut step := V0
  let mut face := (← Py.fill n (-1 : Int))
  for i in Py.Range.mk 0 (Py.len outer) do
    let mut seed := (← Py.load outer i)
    if ((seed < (0 : Int)) ∨ (seed ≥ size)) then
      Py.raise "outer-range"
    if ((← Py.load face (← Py.load ends seed)) ≥ (0 : Int)) then
      _reject_second_face ends seed
    let mut d := seed
    for _ in Py.Forever.mk do
      if ¬ ((← Py.load step d) ≥ (0 : Int)) then break
      face ← Py.store face (← Py.load ends d) (← Py.i32 seed)
      let mut after := (← Py.load step d)
      step ← Py.store step d (-1 : Int)
      d := after
  for d in Py.Range.mk 0 size do
    if ((← Py.load face (← Py.load ends d)) < (0 : Int)) then
      let _ := (← Py.load ends d)
      Py.raise "vertex-not-outer"
  for d in Py.Range.mk 0 size do
    if ((← Py.load face (← Py.load ends d)) ≠ (← Py.load face (← Py.load ends (Py.xor1 d)))) then
      _reject_second_face ends d
  for i in Py.Range.mk 0 (Py.len outer) do
    if ((← Py.load face (← Py.load ends (← Py.load outer i))) ≠ (← Py.load outer i)) then
      _reject_second_face ends (← Py.load outer i)
  return ()

def check_outer_obstruction (n : Int) (ends : Py.Vec) (kind : String) (branch : Py.Vec) (first : Py.Vec) (path_edges : Py.Vec) : Py.M (Unit) := do
  check_graph n ends
  if ((kind ≠ "K4") ∧ (kind ≠ "K2,3")) then
    Py.raise "obstruction-kind"
  check_subdivision n ends kind branch first path_edges
  return ()
