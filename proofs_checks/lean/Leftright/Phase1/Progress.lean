import Leftright.Phase1.Search
/-!
# The search ends soon, and fits its arrays

Each turn of the search scans a position or closes a vertex. `toGo` counts the positions that are
not scanned and the vertices that are not closed, over all trees at once.
-/
namespace Leftright.Phase1.State
variable {R : Rows} {s : State} {v h p m : Nat}

/-- No more turns than this are left. -/
noncomputable def toGo (R : Rows) (s : State) : Nat :=
  count R.total (fun q => s.next (R.own q) ≤ q) + (R.n - s.n) + s.d

theorem toGo_le : s.toGo R ≤ R.total + R.n + s.d := by
  have := @count_le R.total fun q => s.next (R.own q) ≤ q
  unfold toGo; omega

theorem toGo_start {x} (lt : s.n < R.n) : (s.start x).toGo R = s.toGo R := by
  simp only [toGo]; omega

theorem toGo_retreat (a : s.At v h p) : (s.retreat h).toGo R < s.toGo R := by
  have := a.d
  simp only [toGo]; omega

theorem toGo_skip (I : s.Inv R) (a : s.At v h p) (more : p < R.first (s.vertex v + 1)) :
    (s.skip v p).toGo R < s.toGo R := by
  have := I.here a
  have : count R.total (fun q => s.next (R.own q) ≤ q) =
      count R.total (fun q => put s.next (s.vertex v) (p + 1) (R.own q) ≤ q) + 1 :=
    count_insert (a := p) (by omega) (by grind) (by grind)
  simp only [toGo, this]; omega

theorem toGo_climb {x} (lt : s.n < R.n) : (s.climb v h p x).toGo R = (s.skip v p).toGo R := by
  simp only [toGo]; omega

/-- The vertices of the path are different ones of the input. -/
theorem Forest.differ (F : s.Forest R) {i j} (lt : i < j) (d : j < s.d) :
    s.path i < s.n ∧ s.vertex (s.path i) ≠ s.vertex (s.path j) := by
  have := F.path i (by omega); have := F.path j d
  have := F.vertex (s.path i); have := F.vertex (s.path j)
  grind

/-- No two edges come from opposite positions, so there is room for all. -/
theorem Inv.few_edges (I : s.Inv R) (room : R.AtMost m) : s.m ≤ m := by
  refine room s.m s.pos (fun e lt => (I.scan.pos e lt).1) I.scan.apart fun e f le lf k => ?_
  obtain ⟨-, a, b, -⟩ := I.scan.pos e le
  obtain ⟨-, c, d, -⟩ := I.scan.pos f lf
  have one := congrArg s.number k.1; have two := congrArg s.number k.2
  simp only [a, b, c, d, I.forest.vertex, I.forest.ends, le, lf] at one two
  have x := I.forest.tree e le; have y := I.forest.back e le
  have := I.forest.tree f lf; have := I.forest.back f lf
  rw [one, two] at x y; omega

end Leftright.Phase1.State
