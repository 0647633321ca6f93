import Leftright.Basics.Orbit
import Leftright.Kuratowski.Strolls
/-!
# The walk round F closes

`follow` permutes the darts that leave F's vertices. So from the leg above u it comes back to that
leg, and meets no dart twice on the way.
-/
namespace Leftright.Graph
variable {H : Graph} {σ : Nat → Nat} {h k d : Nat} {walk : List Nat}

theorem contract_tail (lt : h < H.n) : (H.contract h).tail d = max (H.tail d) h := if_pos lt

/-- A step stays in F, and starts where the one before it ended. -/
theorem follow_stays (rotation : (H.contract h).Rotation σ) (inside : H.Dart d)
    (above : h < H.tail d) :
    H.Dart (H.follow h σ d) ∧ H.tail (H.follow h σ d) = H.tail (H.back h d) := by
  have dart := back_dart (h := h) inside
  have lt := Nat.lt_trans above (H.tail_lt d inside)
  have same := rotation.tail_eq dart
  have := back_above above
  rw [contract_tail lt, contract_tail lt] at same
  exact ⟨rotation.dart _ dart, by unfold follow; omega⟩

theorem Trunk.first_leg (trunk : H.Trunk k) (lt : h < k) :
    H.Dart (2 * h + 1) ∧ H.tail (2 * h + 1) = h + 1 :=
  ⟨by have := trunk.le; unfold Dart; omega, (trunk.path h lt).2⟩

theorem Trunk.exists_boundary (trunk : H.Trunk k) (lt : h < k)
    (rotation : (H.contract h).Rotation σ) : ∃ walk, H.IsBoundary h σ walk := by
  obtain ⟨f, inF, outside⟩ : ∃ f : Nat → Nat, (∀ d, h < H.tail d → f d = H.follow h σ d) ∧
      ∀ d, ¬ h < H.tail d → f d = d :=
    ⟨fun d => if h < H.tail d then H.follow h σ d else d, fun _ => (if_pos ·), fun _ => (if_neg ·)⟩
  have stays {d} (inside : H.Dart d) (above : h < H.tail d) : H.Dart (f d) ∧ h < H.tail (f d) := by
    obtain ⟨dart, same⟩ := follow_stays rotation inside above
    rw [inF d above, same]; exact ⟨dart, back_above above⟩
  have permutes : Permutes (2 * H.m) f := by
    refine ⟨fun d inside => by have := @stays d inside; grind, fun d e one two same => ?_⟩
    have := @stays d one; have := @stays e two
    by_cases both : h < H.tail d ∧ h < H.tail e
    · rw [inF d both.1, inF e both.2] at same
      rw [← back_back both.1,
        rotation.injective _ _ (back_dart (H := H) one) (back_dart (H := H) two) same,
        back_back both.2]
    · have := outside d; have := outside e; clear inF outside stays; grind
  have first := trunk.first_leg lt
  have on (i) : H.Dart (iterate f i (2 * h + 1)) ∧ h < H.tail (iterate f i (2 * h + 1)) := by
    induction i with
    | zero => exact ⟨first.1, by rw [iterate, first.2]; omega⟩
    | succ i ih => exact stays ih.1 ih.2
  obtain ⟨_, period⟩ := permutes.period first.1
  obtain ⟨n, period, least⟩ :=
    exists_least (P := fun n => iterate f (n + 1) (2 * h + 1) = 2 * h + 1) period
  have fresh (i j) (le : i + j + 1 ≤ n) :
      iterate f i (2 * h + 1) ≠ iterate f (i + j + 1) (2 * h + 1) := by
    induction i with
    | zero => exact fun same => by have := least (0 + j) same.symm; omega
    | succ i ih =>
      rw [show i + 1 + j = i + j + 1 by omega]
      exact fun same => ih (by omega) (permutes.injective _ _ (on _).1 (on _).1 same)
  refine ⟨(List.range (n + 1)).map (iterate f · (2 * h + 1)), by simp [List.head?_range, iterate],
    List.pairwise_map.2 (List.pairwise_lt_range.imp_of_mem ?_), fun p below => ?_⟩
  · intro i j _ member less
    obtain ⟨j, rfl⟩ := Nat.exists_eq_add_of_lt less
    exact fresh i j (Nat.le_of_lt_succ (List.mem_range.1 member))
  · simp only [List.length_map, List.length_range] at below ⊢
    rw [getElem!_pos _ p (by simpa), getElem!_pos _ _ (by simpa using Nat.mod_lt _ n.succ_pos)]
    simp only [List.getElem_map, List.getElem_range, ← inF _ (on p).2]
    by_cases last : p = n
    · rw [last, Nat.mod_self]; exact period
    · rw [Nat.mod_eq_of_lt (by omega)]; rfl

namespace IsBoundary
variable (boundary : H.IsBoundary h σ walk)
include boundary

theorem first : 0 < walk.length ∧ walk[0]! = 2 * h + 1 := by
  have := boundary.start
  cases walk <;> simp_all

variable (trunk : H.Trunk k) (lt : h < k) (rotation : (H.contract h).Rotation σ)
include trunk lt rotation

theorem inside {p} (below : p < walk.length) : H.Dart walk[p]! ∧ h < H.tail walk[p]! := by
  induction p with
  | zero => have := trunk.first_leg lt; rw [boundary.first.2]; exact ⟨this.1, by omega⟩
  | succ p ih =>
    obtain ⟨dart, above⟩ := ih (by omega)
    have step := follow_stays rotation dart above
    rw [boundary.next p (by omega), Nat.mod_eq_of_lt below] at step
    exact ⟨step.1, step.2 ▸ back_above above⟩

theorem closed : H.Stroll h (h + 1) walk (h + 1) := by
  have (p) (le : p ≤ walk.length) :
      H.Stroll h (h + 1) (walk.take p) (H.tail walk[p % walk.length]!) := by
    induction p with
    | zero => rw [Nat.zero_mod, boundary.first.2, (trunk.first_leg lt).2]; rfl
    | succ p ih =>
      obtain ⟨dart, above⟩ := boundary.inside trunk lt rotation (p := p) le
      have before := ih (by omega)
      rw [Nat.mod_eq_of_lt le] at before
      rw [List.take_succ_eq_append_getElem le, ← getElem!_pos walk p le, ← boundary.next p le]
      exact before.append ⟨dart, rfl, above, (follow_stays rotation dart above).2.symm⟩
  have := this _ (Nat.le_refl _)
  rwa [List.take_length, Nat.mod_self, boundary.first.2, (trunk.first_leg lt).2] at this

theorem length_le : walk.length ≤ 2 * H.m :=
  Nat.le_trans (length_le_count (P := fun _ => True) boundary.nodup fun _ member =>
    ⟨((boundary.closed trunk lt rotation).mem member).1, trivial⟩) count_le

end IsBoundary
end Leftright.Graph
