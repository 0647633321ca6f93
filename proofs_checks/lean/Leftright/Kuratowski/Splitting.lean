import Leftright.Kuratowski.Rerooting
/-!
# Splitting a part of K5

Let the paths from the links to `c` and `d` meet in `t`, which is no root, and let those from the
links to `a` and `b` miss `t`. Then `t`, with all below it, can be cut from part `s`. What is left
of `s`, with `c` and `d`, stands against the new part, with `a` and `b`: a minor K3,3.
-/
namespace Leftright

theorem joins_k5 {a b : Nat} : (complete 5).Joins a b ↔ a < 5 ∧ b < 5 ∧ a ≠ b := by
  simp only [Pattern.Joins, complete, List.mem_flatMap, List.mem_range, List.mem_map, Prod.mk.injEq]
  refine ⟨by rintro (⟨_, _, _, _, _⟩ | ⟨_, _, _, _, _⟩) <;> omega, fun ⟨p, q, ne⟩ => ?_⟩
  exact (Nat.lt_or_gt_of_ne ne).imp (⟨b, q, a, ·, rfl, rfl⟩) (⟨a, p, b, ·, rfl, rfl⟩)

theorem joins_k33 {a b : Nat} :
    (bipartite 3 3).Joins a b ↔ a < 3 ∧ 3 ≤ b ∧ b < 6 ∨ b < 3 ∧ 3 ≤ a ∧ a < 6 := by
  simp only [Pattern.Joins, bipartite, List.mem_flatMap, List.mem_range, List.mem_map,
    Prod.mk.injEq]
  refine ⟨by rintro (⟨_, _, _, _, _⟩ | ⟨_, _, _, _, _⟩) <;> omega, .imp (fun h => ?_) fun h => ?_⟩
  · exact ⟨a, h.1, b - 3, by omega⟩
  · exact ⟨b, h.1, a - 3, by omega⟩

/-- The five numbers are the vertices of K5, in some order. -/
def AllFive (s a b c d : Nat) : Prop := (s < 5 ∧ a < 5 ∧ b < 5 ∧ c < 5 ∧ d < 5) ∧
  s ≠ a ∧ s ≠ b ∧ s ≠ c ∧ s ≠ d ∧ a ≠ b ∧ a ≠ c ∧ a ≠ d ∧ b ≠ c ∧ b ≠ d ∧ c ≠ d
deriving Decidable

/-- The part of K5 from which each part of K3,3 comes. -/
def oldPart (s a b c d i : Nat) : Nat := [s, c, d, s, a, b][i]!

/-- The links of K3,3, where `e` leads from the new part to what is left of the old. -/
def splitLink (link : Nat → Nat → Nat) (old : Nat → Nat) (e i j : Nat) : Nat :=
  if i = 0 ∧ j = 3 then twin e else if i = 3 ∧ j = 0 then e else link (old i) (old j)

/-- What is needed of `oldPart`: only 0 and 3 come from the same part. -/
structure OldParts (old : Nat → Nat) : Prop where
  lt : ∀ i, i < 6 → old i < 5
  same : old 3 = old 0
  only : ∀ i, i < 6 → ∀ j, j < 6 → old i = old j → i = j ∨ i % 3 = 0 ∧ j % 3 = 0

theorem AllFive.oldParts {s a b c d} (five : AllFive s a b c d) : OldParts (oldPart s a b c d) := by
  unfold AllFive at five
  refine ⟨?_, rfl, ?_⟩ <;> simp [Nat.forall_lt_succ_right, oldPart] <;> omega

theorem OldParts.joins {old i j} (renames : OldParts old) (joins : (bipartite 3 3).Joins i j)
    (one : ¬ (i = 0 ∧ j = 3)) (two : ¬ (i = 3 ∧ j = 0)) : (complete 5).Joins (old i) (old j) := by
  rw [joins_k33] at joins
  refine joins_k5.2 ⟨renames.lt i (by omega), renames.lt j (by omega), fun same => ?_⟩
  have := renames.only i (by omega) j (by omega) same; omega

namespace Graph
variable {H : Graph} {part old : Nat → Nat} {parent : Nat → Option Nat} {link : Nat → Nat → Nat}
  {s a b c d e t : Nat}

/-- The new parts: each lies in its old one, and only part 3 is below `t`. -/
private theorem exists_parts (renames : OldParts old) (part : Nat → Nat) (Below : Nat → Prop) :
    ∃ new : Nat → Nat, ∀ x i, i < 6 → (new x = i ↔ part x = old i ∧ (Below x ↔ i = 3)) := by
  have (x : Nat) : ∃ k, ∀ i, i < 6 → (k = i ↔ part x = old i ∧ (Below x ↔ i = 3)) := by
    by_cases some : ∃ k, k < 6 ∧ part x = old k ∧ (Below x ↔ k = 3)
    · obtain ⟨k, lt, same, below⟩ := some
      refine ⟨k, fun i lt' => ⟨(· ▸ ⟨same, below⟩), fun ⟨again, side⟩ => ?_⟩⟩
      have := renames.only k lt i lt' (same.symm.trans again)
      have := below.symm.trans side; omega
    · exact ⟨6, fun i lt => iff_of_false (by omega) fun h => some ⟨i, lt, h⟩⟩
  exact Classical.axiomOfChoice this

private theorem Minor.cut (minor : H.Minor (complete 5) part parent link) (renames : OldParts old)
    (owner : part t = old 0) (next : parent t = some e)
    (sides : ∀ j, j < 6 → j % 3 ≠ 0 →
      (H.Climbs parent (H.tail (link (old 0) (old j))) t ↔ j < 3)) :
    ∃ part, H.Minor (bipartite 3 3) part (withParent parent t none) (splitLink link old e) := by
  have inside : part t < 5 := owner ▸ renames.lt 0 (by omega)
  have within (x) (below : H.Climbs parent x t) (lt : part x < 5) : part x = old 0 :=
    (minor.same_part lt below).symm.trans owner
  obtain ⟨new, spec⟩ := exists_parts renames part (H.Climbs parent · t)
  have known {x} (lt : new x < 6) := (spec x _ lt).1 rfl
  have was {x} (lt : new x < 6) : part x < 5 := (known lt).1 ▸ renames.lt _ lt
  have outside {x i} (lt : i < 6) (ne : i % 3 ≠ 0) (member : part x = old i) :
      ¬ H.Climbs parent x t := fun below => by
    have := renames.only i lt 0 (by omega) (member ▸ within x below (member ▸ renames.lt i lt))
    omega
  have up (x f) (lt : new x < 6) (ne : x ≠ t) (step : parent x = some f) :
      H.Dart f ∧ H.tail f = x ∧ new (H.head f) = new x := by
    obtain ⟨dart, tail, same⟩ := minor.up x f (was lt) step
    refine ⟨dart, tail, (spec _ _ lt).2 ⟨same.trans (known lt).1, .trans ?_ (known lt).2⟩⟩
    exact ⟨Reach.head ⟨f, step, rfl⟩, fun below => (below.next step).resolve_left ne⟩
  have three : new t = 3 := (spec t 3 (by omega)).2 ⟨renames.same ▸ owner, iff_of_true .refl rfl⟩
  have kept {x r} (climbs : H.Climbs parent x r) : new x < 6 → (new x = 3 → r = t) →
      new r = new x ∧ H.Climbs (withParent parent t none) x r := by
    refine Reach.head_induction (P := fun x => new x < 6 → (new x = 3 → r = t) →
      new r = new x ∧ H.Climbs (withParent parent t none) x r) climbs (fun _ _ => ⟨rfl, .refl⟩) ?_
    rintro x _ ⟨f, step, rfl⟩ - ih lt ends
    by_cases here : x = t
    · rw [ends (here ▸ three), here]; exact ⟨rfl, .refl⟩
    rw [(up x f lt here step).2.2] at ih
    exact (ih lt ends).imp_right (Reach.head ⟨f, (if_neg here).trans step, rfl⟩)
  refine ⟨new, fun x lt => minor.lt x (was lt), fun x f lt step => ?_, fun i (lt : i < 6) => ?_,
    fun i j joins => ?_⟩
  · unfold withParent at step; split at step
    · cases step
    · exact up x f lt ‹_› step
  · by_cases cut : i = 3
    · refine ⟨t, cut ▸ three, if_pos rfl, fun x member => ?_⟩
      exact (kept (((spec x i lt).1 member).2.2 cut) (by omega) fun _ => rfl).2
    obtain ⟨r, member, top, climbs⟩ := minor.rooted _ (renames.lt i lt)
    have high : ¬ H.Climbs parent r t := fun below =>
      nomatch (below.of_root top ▸ top).symm.trans next
    refine ⟨r, (spec r i lt).2 ⟨member, iff_of_false high cut⟩, by simp [withParent, top],
      fun x member => (kept (climbs x ((spec x i lt).1 member).1) (by omega) (by omega)).2⟩
  obtain ⟨dart, tail, same⟩ := minor.up t e inside next
  by_cases one : i = 0 ∧ j = 3
  · obtain ⟨rfl, rfl⟩ := one
    obtain ⟨_, _, rises⟩ := minor.rises_from inside
    exact ⟨twin_lt dart, (twin_twin e).symm, (spec (H.head e) 0 (by omega)).2
      ⟨same.trans owner, iff_of_false (rises.acyclic next) (by omega)⟩⟩
  by_cases two : i = 3 ∧ j = 0
  · obtain ⟨rfl, rfl⟩ := two
    exact ⟨dart, rfl, (congrArg new tail).trans three⟩
  obtain ⟨dart, back, member⟩ := minor.links _ _ (renames.joins joins one two)
  have range := joins_k33.1 joins
  simp only [splitLink, if_neg one, if_neg two, if_neg (mt And.symm one), if_neg (mt And.symm two)]
  refine ⟨dart, back, (spec _ i (by omega)).2 ⟨member, ?_⟩⟩
  by_cases split : i % 3 = 0
  · have : old i = old 0 := by
      obtain rfl | rfl : i = 0 ∨ i = 3 := by omega
      · rfl
      · exact renames.same
    rw [this, sides j (by omega) (by omega)]; omega
  · exact iff_of_false (outside (by omega) split member) (by omega)

theorem Minor.split (minor : H.Minor (complete 5) part parent link) (five : AllFive s a b c d)
    (meet : H.Meet parent (H.tail (link s c)) (H.tail (link s d)) t) (next : parent t = some e)
    (one : H.Apart parent (H.tail (link s a)) (H.tail (link s c)))
    (two : H.Apart parent (H.tail (link s b)) (H.tail (link s c))) :
    ∃ part, H.Minor (bipartite 3 3) part (withParent parent t none)
      (splitLink link (oldPart s a b c d) e) := by
  have member := (minor.links s c (joins_k5.2 (by unfold AllFive at five; omega))).2.2
  refine minor.cut five.oldParts
    ((minor.same_part (member.symm ▸ five.1.1) meet.left).trans member) next fun j _ _ => ?_
  obtain rfl | rfl | rfl | rfl : j = 1 ∨ j = 2 ∨ j = 4 ∨ j = 5 := by omega
  · exact iff_of_true meet.left (by omega)
  · exact iff_of_true meet.right (by omega)
  · exact iff_of_false (fun h => nomatch next.symm.trans (one t h meet.left)) (by omega)
  · exact iff_of_false (fun h => nomatch next.symm.trans (two t h meet.left)) (by omega)

end Graph
end Leftright
