import Leftright.Extracting.Arcs
/-!
# `_at_cut_vertices`

Each position of the second round ends one branch, which began after the last visit to its vertex.
Every vertex keeps its first two branches with both marks, so a third is not missed.
-/
namespace Leftright.Extracting
open Py Graph
attribute [local congr] line_by_line
variable {H : Graph} {B : Reference.Boundary} {found : Reference.Obstruction} {h root c p : Nat}
  {walk : List Nat}

/-- The last visit to `c` before position `p`, or 0. -/
private def lastVisit (H : Graph) (walk : List Nat) (c : Nat) : (p : Nat) → Nat
  | 0 => 0
  | p + 1 => if H.visit walk p = c then p else lastVisit H walk c p

private theorem lastVisit_spec {q} (lt : q < p) (same : H.visit walk q = c) :
    q ≤ lastVisit H walk c p ∧ lastVisit H walk c p < p ∧
      H.visit walk (lastVisit H walk c p) = c := by
  induction p with
  | zero => omega
  | succ p ih => rw [lastVisit]; grind

private theorem lastVisit_le : lastVisit H walk c p ≤ p := by
  induction p <;> rw [lastVisit] <;> grind

private theorem isBranch_iff {start} (inside : p < 2 * walk.length) : H.IsBranch walk c start p ↔
    walk.length ≤ p ∧ H.visit walk p = c ∧ start = lastVisit H walk c p + 1 := by
  constructor
  · intro branch
    have := branch.order
    obtain ⟨_, _, same⟩ := lastVisit_spec (p := p) (by omega) branch.before
    have : ¬ start ≤ _ := fun le => branch.inside _ le ‹_› same
    exact ⟨by omega, branch.after, by omega⟩
  · rintro ⟨late, rfl, rfl⟩
    obtain ⟨_, _, same⟩ := lastVisit_spec (p := p) (by omega) (visit_sub (H := H) late inside)
    exact ⟨by omega, same, rfl, fun q _ lt same => by have := lastVisit_spec lt same; omega⟩

/-- The arrays hold the branches of `c` with both marks that end before `p`. -/
private def Kept (H : Graph) (h : Nat) (walk : List Nat) (counts starts stops : Vec) (p c : Nat) :
    Prop := ∃ (count : Nat) (pick : Nat → Nat), count ≤ 2 ∧ rd counts c = count ∧
  Greedy (H.EndsBranch h walk c) 0 p count pick ∧ ∀ i : Nat, i < count →
    rd starts (2 * c + i) = (lastVisit H walk c (pick i) + 1 : Nat) ∧ rd stops (2 * c + i) = pick i

private theorem holds_branches {pick} (nested : H.Nested h walk)
    (closed : H.Stroll h root walk root) (fields : found.kind = 0 ∧ found.first_mark = 0)
    (picks : Picks (H.EndsBranch h walk c) 0 (2 * walk.length) 3 pick)
    (starts : Agrees found.start 4 3 fun i => (lastVisit H walk c (pick i) + 1 : Nat))
    (stops : Agrees found.stop 4 3 (pick ·)) : HoldsObstruction found H h walk := by
  have each (i) (lt : i < 3) : H.IsBranch walk c (lastVisit H walk c (pick i) + 1) (pick i) ∧
      ∀ mark, mark ∈ H.marks h (between walk (lastVisit H walk c (pick i) + 1) (pick i)) := by
    obtain ⟨-, inside, start, branch⟩ := picks.each i lt
    exact ((isBranch_iff inside).1 branch.1).2.2 ▸ branch
  refine ⟨0, false, _, pick, fields.1, fields.2, fun i lt => ?_,
    nested.branches closed (each · · |>.1) picks.rising (each · · |>.2)⟩
  have inside := Nat.le_of_lt (picks.each i lt).2.1
  exact ⟨starts.get i lt, stops.get i lt, lt_of_marks ((each i lt).2 true) inside, inside⟩

theorem at_cut_vertices_spec (held : HoldsWalk B H h walk) (small : H.n < 2 ^ 29)
    (closed : H.Stroll h root walk root) (nested : H.Nested h walk) (blank : Blank found) :
    Gives (Reference._at_cut_vertices B H.n found) fun (kind, start, stop, steps) =>
      (kind = -1 ∧ (∀ c pick, ¬ Picks (H.EndsBranch h walk c) 0 (2 * walk.length) 3 pick) ∨
        HoldsObstruction { found with kind, start, stop } H h walk) ∧
      steps ≤ 6 * H.n + 2 * walk.length + 2 := by
  have := held.short
  exec [Reference._at_cut_vertices, Reference.zeros, held.length, ↓atLoop]
  rw [ensures_bind, show (2 : Int) * walk.length = (2 * walk.length : Nat) from rfl]
  apply ensures_upto (fun p s => ∃ last counts starts stops,
    s = (none, found, 6 * (H.n : Int) + p, last, counts, starts, stops) ∧
    Agrees last H.n H.n (lastVisit H walk · p) ∧
    (len counts = H.n ∧ len starts = 2 * H.n ∧ len stops = 2 * H.n) ∧
    ∀ c, c < H.n → Kept H h walk counts starts stops p c)
  · have zeros : Agrees (filled H.n 0) H.n H.n fun _ => 0 := .filled (by omega) fun _ _ => rfl
    have room :=
      (Agrees.filled (size := 2 * H.n) (k := 0) (x := 0) (f := (·)) (by omega) nofun).length
    exact ⟨_, _, _, _, by congr 3; omega, zeros, ⟨zeros.length, room, room⟩,
      fun c lt => ⟨0, id, by omega, zeros.same c lt, .nil, nofun⟩⟩
  rotate_left
  · rintro _ ⟨last, counts, starts, stops, rfl, -, -, kept⟩
    exec [Gives]
    refine ⟨.inl ⟨blank.kind, fun c pick picks => ?_⟩, by omega⟩
    obtain ⟨-, inside, _, branch, -⟩ := picks.each 0 (by omega)
    obtain ⟨count, _, _, -, greedy, -⟩ := kept c (branch.after ▸ visit_lt closed inside)
    have := greedy.most _ _ picks; omega
  rintro p _ inside ⟨last, counts, starts, stops, rfl, lasts, room, kept⟩
  obtain ⟨c, here⟩ : ∃ c, H.visit walk p = c := ⟨_, rfl⟩
  have vertex : load B.vertex p = pure (c : Int) := here ▸ held.vertex p inside
  have below : c < H.n := here ▸ visit_lt closed inside
  have := lasts.length; have := @lastVisit_le H c p walk
  have moved := lasts.set (i := c) (k' := H.n) (x := p) (g := (lastVisit H walk · (p + 1)))
    (by omega) (by simp [lastVisit, here]) fun _ _ other => by simp [lastVisit, here, other.symm]
  have ends (x i) : H.EndsBranch h walk x i p ↔ walk.length ≤ p ∧ c = x ∧
      ∀ mark, mark ∈ H.marks h (between walk (lastVisit H walk x p + 1) p) := by
    simp [EndsBranch, isBranch_iff inside, here, and_assoc]
  have test : Py.choose ((p : Int) < B.length) (pure true)
      (do pure (decide ¬ (← B.has_both (lastVisit H walk c p + 1) p) = true)) =
      pure (decide ¬ (walk.length ≤ p ∧
        ∀ mark, mark ∈ H.marks h (between walk (lastVisit H walk c p + 1) p))) := by
    rw [held.length]
    by_cases late : walk.length ≤ p
    · have both : B.has_both (lastVisit H walk c p + 1) p = _ := held.has_both
        ((isBranch_iff inside).2 ⟨late, here, rfl⟩).order.2.1 (Nat.le_of_lt inside)
      exec [both, if_neg, late, true_and]
    · exec [if_pos, late, false_and]
  rw [Py.choose] at test
  by_cases good : walk.length ≤ p ∧
    ∀ mark, mark ∈ H.marks h (between walk (lastVisit H walk c p + 1) p)
  rotate_left
  · rw [decide_eq_true good] at test
    exec [vertex, lasts.get c below, test, ↓atLoop]
    refine ⟨_, _, _, _, by congr 3, moved, room, fun x lt => ?_⟩
    obtain ⟨count, pick, few, counted, greedy, rows⟩ := kept x lt
    exact ⟨count, pick, few, counted,
      greedy.skip (by rw [ends]; rintro ⟨_, rfl, _⟩; exact good ⟨‹_›, ‹_›⟩), rows⟩
  rw [decide_eq_false (not_not_intro good)] at test
  obtain ⟨count, pick, few, counted, greedy, rows⟩ := kept c below
  have counted : load counts c = pure (count : Int) := load_eq.2 ⟨by omega, counted⟩
  have greedy := greedy.take (Nat.zero_le _) ((ends _ _).2 ⟨good.1, rfl, good.2⟩)
  by_cases full : (count : Int) = 2 <;>
    exec [vertex, lasts.get c below, test, counted, full, ↓atLoop]
  · obtain rfl : count = 2 := by omega
    rw [ensures_bind]
    apply ensures_upto (n := 2) (fun i s => ∃ start stop,
      s = ({ found with kind := 0, start, stop }, 6 * (H.n : Int) + p + 1 + i) ∧
      Agrees start 4 i (fun i => (lastVisit H walk c (pick i) + 1 : Nat)) ∧
      Agrees stop 4 i (pick ·))
    · exact ⟨_, _, by congr 1, ⟨blank.start, by omega, nofun⟩, ⟨blank.stop, by omega, nofun⟩⟩
    · rintro i _ lt ⟨start, stop, rfl, started, stopped⟩
      have := started.length; have := stopped.length; have := @lastVisit_le H c (pick i) walk
      have := (greedy.each i (by omega)).2.1; rw [if_neg (by omega)] at this
      exec [load_eq.2 ⟨by omega, (rows i lt).1⟩, load_eq.2 ⟨by omega, (rows i lt).2⟩]
      exact ⟨_, _, by congr 1, started.set (by omega) rfl fun _ _ _ => rfl,
        stopped.set (by omega) rfl fun _ _ _ => rfl⟩
    · rintro _ ⟨start, stop, rfl, started, stopped⟩
      have := started.length; have := stopped.length
      exec [Gives]
      exact ⟨.inr (holds_branches nested closed ⟨rfl, blank.first⟩ (greedy.wider inside)
        (started.set (i := 2) (by omega) (by simp) fun _ _ other => by simp [other])
        (stopped.set (i := 2) (by omega) (by simp) fun _ _ other => by simp [other])), by omega⟩
  refine ⟨_, _, _, _, by congr 3, moved, by simpa only [len_wr], fun x lt => ?_⟩
  simp (disch := first | omega | (unfold Fits32; omega)) only [Kept, rd_wr]
  by_cases same : c = x
  · subst same
    refine ⟨_, _, by omega, by simp, greedy, fun i _ => ?_⟩
    by_cases new : i = count
    · simp [new]
    · exec [if_neg]; exact rows i (by omega)
  · obtain ⟨count, pick, few, counted, greedy, rows⟩ := kept x lt
    refine ⟨count, pick, few, by rwa [if_neg (by omega)], greedy.skip (by simp [ends, same]),
      fun i lt => ?_⟩
    exec [if_neg]; exact rows i lt

end Leftright.Extracting
