import Leftright.Extracting.Held
import Leftright.Kuratowski.Arcs
/-!
# `_alternation` and `_triangle`

Each picks the earliest arcs that will do, so it finds its pattern if the cycle has it.
-/
namespace Leftright.Extracting
open Py Graph
attribute [local congr] line_by_line
variable {H : Graph} {B : Reference.Boundary} {found : Reference.Obstruction} {cuts : Vec}
  {h root low high count : Nat} {walk : List Nat} {cut pick : Nat → Nat}

/-- Nothing is found yet. -/
structure Blank (found : Reference.Obstruction) : Prop where
  kind : found.kind = -1
  first : found.first_mark = 0
  start : len found.start = 4
  stop : len found.stop = 4

theorem HoldsWalk.has_both {start stop : Nat} (held : HoldsWalk B H h walk) (le : start ≤ stop)
    (inside : stop ≤ 2 * walk.length) :
    B.has_both start stop = pure (decide (∀ mark, mark ∈ H.marks h (between walk start stop))) := by
  have u : B.has 0 _ _ = _ := held.has false start stop le inside
  have r : B.has 1 _ _ = _ := held.has true start stop le inside
  by_cases has : false ∈ H.marks h (between walk start stop) <;>
    simp [Reference.Boundary.has_both, u, r, has, Py.choose]

private theorem close_ring_spec {P} (held : HoldsWalk B H h walk)
    (cycle : H.IsCycle walk cut low high) (picks : Picks P low high count pick) (pos : 0 < count)
    (starts : Agrees found.start 4 count (cut <| pick ·)) (room : len found.stop = 4) :
    Gives (Reference._close_ring B found count) fun (stops, steps) =>
      Agrees stops 4 count (ringStop walk cut pick count ·) ∧ steps ≤ 3 := by
  have := starts.le; have := held.short
  have inside (k) (lt : k < count) := cycle.inside _ (picks.each k lt).1 (picks.each k lt).2.1
  exec [Reference._close_ring, ↓atLoop]
  rw [ensures_bind]
  apply ensures_range (fun i s => ∃ (k : Nat) (stops : Vec), i = k + 1 ∧
    s = ({ found with stop := stops }, (k : Int)) ∧
    Agrees stops 4 k (ringStop walk cut pick count ·)) (by omega)
    ⟨0, _, rfl, rfl, room, by omega, nofun⟩
  · rintro _ _ _ lt ⟨k, stops, rfl, rfl, stopped⟩
    have := stopped.length; have := inside (k + 1) (by omega)
    have next : load found.start (k + 1) = _ := starts.get (k + 1) (by omega)
    exec [next, Int.add_sub_cancel]
    exact ⟨k + 1, _, rfl, rfl,
      stopped.set (by omega) (by rw [ringStop, if_pos (by omega)]) fun _ _ _ => rfl⟩
  · rintro _ ⟨k, stops, last, rfl, stopped⟩
    have := stopped.length; have := inside 0 pos
    have first : load found.start 0 = _ := starts.get 0 pos
    exec [first, held.length, show (count : Int) - 1 = k by omega]
    exact ⟨stopped.set (by omega) (by rw [ringStop, if_neg (by omega)]; rfl) fun _ _ _ => rfl,
      by omega⟩

private theorem holds_ring {P} {kind : Nat} {first : Bool} (cycle : H.IsCycle walk cut low high)
    (picks : Picks P low high count pick) (size : count = if kind = 2 then 4 else 3)
    (fields : found.kind = kind ∧ found.first_mark = first.toNat)
    (starts : Agrees found.start 4 count (cut <| pick ·))
    (stops : Agrees found.stop 4 count (ringStop walk cut pick count ·))
    (marked : ∀ k i, P k i → ∃ mark, mark ∈ H.marks h (between walk (cut i) (cut (i + 1))))
    (obstruction : H.Obstruction h
      (fun k => between walk (cut (pick k)) (ringStop walk cut pick count k)) kind first) :
    HoldsObstruction found H h walk := by
  refine ⟨kind, first, _, _, fields.1, fields.2, fun k lt => ?_, obstruction⟩
  rw [← size] at lt
  obtain ⟨_, has⟩ := marked _ _ (picks.each k lt).2.2
  have inside := (cycle.takes_in picks lt).2
  exact ⟨starts.get k lt, stops.get k lt, lt_of_marks (cycle.marks picks lt has) inside, inside⟩

variable (held : HoldsWalk B H h walk) (closed : H.Stroll h root walk root)
  (cycle : H.IsCycle walk cut low high) (size : low ≤ high ∧ high < 2 ^ 30)
  (loads : ∀ i : Nat, i ≤ high → load cuts i = pure (cut i : Int)) (blank : Blank found)
include held closed cycle size loads blank

theorem alternation_spec (first : Bool) :
    Gives (Reference._alternation B cuts low high first.toNat found) fun (yes, found, steps) =>
      (if yes then HoldsObstruction found H h walk else Blank found ∧
        ∀ pick, ¬ Picks (H.TakesTurns h walk cut first) low high 4 pick) ∧
      steps ≤ high - low + 3 := by
  have := held.short
  exec [Reference._alternation, ↓atLoop]
  rw [ensures_bind]
  apply ensures_range (fun j s => ∃ (i count : Nat) (starts : Vec) (pick : Nat → Nat), j = i ∧
    s = (none, { found with start := starts }, (i - low : Int), (count : Int)) ∧ count < 4 ∧
    Agrees starts 4 count (cut <| pick ·) ∧ Greedy (H.TakesTurns h walk cut first) low i count pick)
    (by omega)
    ⟨low, 0, found.start, id, rfl, by simp, by omega, ⟨blank.start, by omega, nofun⟩, .nil⟩
  · rintro _ _ le lt ⟨i, count, starts, pick, rfl, rfl, few, started, greedy⟩
    have arc := cycle.arc (i := i) (by omega) (by omega)
    have := started.length
    have next : load cuts (i + 1) = _ := loads (i + 1) (by omega)
    have wanted : xorBit first.toNat (count % 2) = (first ^^ count % 2 == 1).toNat := by
      rw [show (count : Int) % 2 = (count % 2 : Nat) from rfl]
      rcases Nat.mod_two_eq_zero_or_one count with bit | bit <;> rw [bit] <;> cases first <;> rfl
    by_cases has : (first ^^ count % 2 == 1) ∈ H.marks h (between walk (cut i) (cut (i + 1)))
    rotate_left
    · exec [loads i (by omega), next, wanted, held.has _ _ _ arc.1 arc.2, has]
      exact ⟨i + 1, count, _, _, rfl, by congr 3; omega, few, started, greedy.skip has⟩
    have greedy := greedy.take (by omega) has
    have started := started.set (i := count) (k' := count + 1) (x := cut i)
      (g := fun k => cut (if k = count then i else pick k)) (by omega) (by simp)
      fun _ _ other => by simp [other]
    by_cases full : (count : Int) + 1 = 4 <;>
      exec [loads i (by omega), next, wanted, held.has _ _ _ arc.1 arc.2, has, full]
    rotate_left
    · exact ⟨i + 1, count + 1, _, _, rfl, by congr 3; omega, by omega, started, greedy⟩
    obtain rfl : count = 3 := by omega
    have picks := greedy.toPicks.wider (high := high) (by omega)
    refine ensures_bind.2 <| (close_ring_spec held cycle picks (by omega) (by exact started)
      (by exact blank.stop)).then fun (stops, _) ⟨stopped, _⟩ => ?_
    exec [Gives]
    exact ⟨holds_ring (kind := 2) cycle picks rfl ⟨rfl, rfl⟩ started stopped (fun _ _ => (⟨_, ·⟩))
      (cycle.alternation closed picks), by omega⟩
  · rintro _ ⟨i, count, starts, pick, last, rfl, few, started, greedy⟩
    obtain rfl : high = i := by omega
    exec [Gives]
    exact ⟨⟨⟨blank.kind, blank.first, started.length, blank.stop⟩,
      fun _ picks => Nat.not_le_of_lt few (greedy.most _ _ picks)⟩, by omega⟩

theorem triangle_spec :
    Gives (Reference._triangle B cuts low high found) fun (yes, kind, start, stop, steps) =>
      (if yes then HoldsObstruction { found with kind, start, stop } H h walk
        else Blank { found with kind, start, stop } ∧
          ∀ pick, ¬ Picks (H.HasBoth h walk cut) low high 3 pick) ∧
      steps ≤ high - low + 3 := by
  have := held.short
  exec [Reference._triangle, ↓atLoop]
  rw [ensures_bind]
  apply ensures_range (fun j s => ∃ (i count : Nat) (starts : Vec) (pick : Nat → Nat), j = i ∧
    s = (none, { found with start := starts }, (i - low : Int), (count : Int)) ∧ count < 3 ∧
    Agrees starts 4 count (cut <| pick ·) ∧ Greedy (H.HasBoth h walk cut) low i count pick)
    (by omega)
    ⟨low, 0, found.start, id, rfl, by simp, by omega, ⟨blank.start, by omega, nofun⟩, .nil⟩
  · rintro _ _ le lt ⟨i, count, starts, pick, rfl, rfl, few, started, greedy⟩
    have arc := cycle.arc (i := i) (by omega) (by omega)
    have := started.length
    have next : load cuts (i + 1) = _ := loads (i + 1) (by omega)
    have test := held.has_both arc.1 arc.2
    by_cases has : H.HasBoth h walk cut count i
    rotate_left
    · rw [decide_eq_false has] at test
      exec [loads i (by omega), next, test]
      exact ⟨i + 1, count, _, _, rfl, by congr 3; omega, few, started, greedy.skip has⟩
    rw [decide_eq_true has] at test
    have greedy := greedy.take (by omega) has
    have started := started.set (i := count) (k' := count + 1) (x := cut i)
      (g := fun k => cut (if k = count then i else pick k)) (by omega) (by simp)
      fun _ _ other => by simp [other]
    by_cases full : (count : Int) + 1 = 3 <;> exec [loads i (by omega), next, test, full]
    rotate_left
    · exact ⟨i + 1, count + 1, _, _, rfl, by congr 3; omega, by omega, started, greedy⟩
    obtain rfl : count = 2 := by omega
    have picks := greedy.toPicks.wider (high := high) (by omega)
    refine ensures_bind.2 <| (close_ring_spec held cycle picks (by omega) (by exact started)
      (by exact blank.stop)).then fun (stops, _) ⟨stopped, _⟩ => ?_
    exec [Gives]
    exact ⟨holds_ring (kind := 1) (first := false) cycle picks rfl ⟨rfl, blank.first⟩ started
      stopped (fun _ _ both => ⟨_, both true⟩) (cycle.triangle closed picks), by omega⟩
  · rintro _ ⟨i, count, starts, pick, last, rfl, few, started, greedy⟩
    obtain rfl : high = i := by omega
    exec [Gives]
    exact ⟨⟨⟨blank.kind, blank.first, started.length, blank.stop⟩,
      fun _ picks => Nat.not_le_of_lt few (greedy.most _ _ picks)⟩, by omega⟩

end Leftright.Extracting
