import Leftright.Extracting.Held
import Leftright.Kuratowski.Boundary
import Leftright.Phase1.Input
import Leftright.Running.Rows
/-!
# `contract` and `clockwise_successors`

The first makes the input of the second test, and the other reads the rotation system off its
embedding. Each store of the latter writes a true successor, so no store undoes another.
-/
namespace Leftright.Extracting
open Py Graph
variable {H : Graph} {C : Reference.Culprit} {graph : Reference.Multigraph} {h k : Nat}

theorem contract_spec (culprit : HoldsCulprit C H k) (lt : h < k) :
    Gives (Reference.contract C h) fun (graph, steps) =>
      Phase1.Input (H.contract h) graph ∧ steps = 4 * H.m := by
  have small := culprit.small
  have below := Nat.lt_trans lt culprit.trunk.lt
  have double : (2 : Int) * H.m = (2 * H.m : Nat) := rfl
  exec [Reference.contract, Reference.zeros, culprit.size.1, culprit.size.2.1, ↓atLoop]
  rw [ensures_bind, double]
  apply ensures_upto (fun d (s : Int × Vec) => s.1 = 2 * H.m + d ∧
    Agrees s.2 (2 * H.m) d fun d => (H.contract h).tail d)
  · exact ⟨by simp, .filled (by omega) nofun⟩
  · rintro d ⟨steps, ends⟩ inside ⟨cost, agrees⟩
    simp only at cost agrees
    have := agrees.length; have := H.tail_lt d inside
    exec [culprit.ends d inside]
    exact ⟨by omega, agrees.set (by omega) (by rw [contract_tail below]; omega) fun _ _ _ => rfl⟩
  · rintro ⟨steps, ends⟩ ⟨cost, agrees⟩
    exact ⟨⟨isGivenBy_iff.2 ⟨rfl, agrees.length, agrees.same⟩, rfl, small⟩,
      by simp only at *; omega⟩

theorem successors_spec {σ} {E : Reference.Embedding} (input : Phase1.Input H graph)
    (given : H.RotationIsGivenBy σ E.first E.darts) :
    Gives (Reference.clockwise_successors graph E) fun (clockwise, steps) =>
      (∀ d : Nat, H.Dart d → load clockwise d = pure (σ d : Int)) ∧ steps ≤ H.n + 4 * H.m := by
  obtain ⟨rows, held, count, each⟩ := given
  have small := input.small
  have offsets := held.offsets
  have row {v} (lt : v < rows.length) :
      rows[v].Nodup ∧ ∀ d, d ∈ rows[v] ↔ H.Dart d ∧ H.tail d = v :=
    getElem!_pos rows v lt ▸ ⟨(each v (count ▸ lt)).1, (each v (count ▸ lt)).2.1⟩
  have few : rows.flatten.length ≤ 2 * H.m := by
    refine Nat.le_trans (length_le_count (P := fun _ => True) (List.pairwise_flatten.2
      ⟨List.forall_mem_iff_forall_getElem.2 fun v lt => (row lt).1,
        List.pairwise_iff_getElem.2 fun u v lu lv _ => ?_⟩) fun d member => ?_) count_le
    · rintro d one _ two rfl
      have := ((row lu).2 d).1 one; have := ((row lv).2 d).1 two; omega
    · obtain ⟨_, which, member⟩ := List.mem_flatten.1 member
      obtain ⟨v, lt, rfl⟩ := List.getElem_of_mem which
      exact ⟨(((row lt).2 d).1 member).1, trivial⟩
  have total := (holds_iff.1 held.1).1
  exec [Reference.clockwise_successors, Reference.zeros, input.given.1, input.m, ↓atLoop]
  rw [ensures_bind]
  apply ensures_upto (fun v s => len s.2 = 2 * H.m ∧ s.1 = 2 * H.m + v + rd E.first v ∧
    ∀ d : Nat, H.Dart d → H.tail d < v → rd s.2 d = σ d)
  · exact ⟨len_filled _ _ (by simp only [Fits32, Fits64]; omega), by simp [offsets.start], nofun⟩
  rotate_left
  · rintro ⟨steps, clockwise⟩ ⟨size, cost, right⟩
    have stop := offsets.stop
    simp only [count] at size cost right stop
    exact ⟨fun d inside => load_eq.2 ⟨by have : d < _ := inside; simp only; omega,
      right d inside (H.tail_lt d inside)⟩, by simp only; omega⟩
  rintro v ⟨steps, clockwise⟩ lt ⟨size, cost, right⟩
  obtain ⟨-, members, next⟩ := each v lt
  have length := offsets.length
  have bounds := offsets.bounds (i := v) (by omega) (by omega)
  have stop := held.next (count ▸ lt)
  have entry {j} := held.entry (j := j) (count ▸ lt)
  generalize rows[v]! = row at members next stop entry
  have dart {j} (lj : j < row.length) : row[j]! < 2 * H.m := ((members _).1 (by simp [lj])).1
  exec [load_rd, ↓atLoop]
  rw [ensures_bind]
  apply ensures_range (fun p s => len s.2 = 2 * H.m ∧ s.1 = 2 * H.m + v + 1 + p ∧
    ∀ d : Nat, H.Dart d → (H.tail d < v ∨ ∃ j : Nat, rd E.first v + j < p ∧ row[j]! = d) →
      rd s.2 d = σ d) bounds.2.1
  · exact ⟨size, by simp only at cost ⊢; omega,
      fun d inside early => right d inside (early.resolve_right fun ⟨_, _, _⟩ => by omega)⟩
  · rintro p ⟨steps, clockwise⟩ le below ⟨size, cost, right⟩
    simp only at size cost right
    obtain ⟨j, rfl⟩ := Int.le.dest le
    have lj : j < row.length := by omega
    have wrapped := Nat.mod_lt (j + 1) (Nat.zero_lt_of_lt lj)
    have := dart lj; have := dart wrapped
    have place : (if rd E.first v + j + 1 < rd E.first (v + 1) then pure (rd E.first v + j + 1)
        else pure (rd E.first v) : M Int) = pure (rd E.first v + ((j + 1) % row.length : Nat)) := by
      split
      · rw [Nat.mod_eq_of_lt (by omega), Int.add_assoc]; rfl
      · rw [show j + 1 = row.length by omega, Nat.mod_self]; simp
    exec [load_rd, place, entry lj, entry wrapped]
    refine ⟨by rwa [len_wr], by omega, fun d inside early => ?_⟩
    rw [rd_wr_nat _ (by omega) (by omega)]
    split
    · rw [‹d = _›, next j lj]
    · exact right d inside (early.imp_right fun ⟨i, _, same⟩ =>
        ⟨i, by have : i ≠ j := fun eq => ‹¬ d = _› (eq ▸ same.symm); omega, same⟩)
  · rintro ⟨steps, clockwise⟩ ⟨size, cost, right⟩
    refine ⟨size, by simp only [Int.natCast_succ] at cost ⊢; omega, fun d inside early => ?_⟩
    refine right d inside ((Nat.lt_succ_iff_lt_or_eq.1 early).imp_right fun same => ?_)
    obtain ⟨j, lj, rfl⟩ := List.getElem_of_mem ((members d).2 ⟨inside, same⟩)
    exact ⟨j, by omega, getElem!_pos row j lj⟩

end Leftright.Extracting
