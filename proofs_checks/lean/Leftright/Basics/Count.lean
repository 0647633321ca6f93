import Leftright.Definitions
/-!
# Counting

`count k P` is the size of a subset of 0, …, k - 1. Nearly every fact about it is an induction on
`k`, and the comparisons of two sets follow by taking out one element at a time.
-/
namespace Leftright
variable {k l : Nat} {P Q : Nat → Prop}

@[simp] theorem count_zero : count 0 P = 0 := rfl

open Classical in
theorem count_succ : count (k + 1) P = count k P + if P k then 1 else 0 := by
  simp [count, List.range_succ, List.countP_cons]

theorem count_succ_of (h : P k) : count (k + 1) P = count k P + 1 := by simp [count_succ, h]

theorem count_succ_of_not (h : ¬ P k) : count (k + 1) P = count k P := by simp [count_succ, h]

theorem count_mono (h : ∀ i, i < k → P i → Q i) : count k P ≤ count k Q :=
  List.countP_mono_left fun i hi => by simpa using h i (List.mem_range.1 hi)

theorem count_congr (h : ∀ i, i < k → (P i ↔ Q i)) : count k P = count k Q :=
  Nat.le_antisymm (count_mono fun i hi => (h i hi).1) (count_mono fun i hi => (h i hi).2)

theorem count_le : count k P ≤ k := Nat.le_trans List.countP_le_length (by simp)

theorem count_pos : 0 < count k P ↔ ∃ i, i < k ∧ P i := by simp [count]

theorem count_eq_zero : count k P = 0 ↔ ∀ i, i < k → ¬ P i := by simp [count]

theorem count_all (h : ∀ i, i < k → P i) : count k P = k := by
  induction k with
  | zero => rfl
  | succ k ih => rw [count_succ_of (h k (by omega)), ih fun i hi => h i (by omega)]

theorem count_mono_bound (h : k ≤ l) : count k P ≤ count l P := by
  induction h with
  | refl => exact Nat.le_refl _
  | step _ ih => rw [count_succ]; omega

theorem count_split (k : Nat) (P Q : Nat → Prop) :
    count k P = count k (fun i => P i ∧ Q i) + count k (fun i => P i ∧ ¬ Q i) := by
  induction k with
  | zero => rfl
  | succ k ih => by_cases p : P k <;> by_cases q : Q k <;> simp [count_succ, p, q] <;> omega

theorem count_single {a : Nat} (ha : a < k) : count k (· = a) = 1 := by
  induction ha with
  | refl => rw [count_succ_of (by rfl), count_eq_zero.2 (by omega)]
  | step h ih => rw [count_succ_of_not (P := (· = a)) (Nat.ne_of_gt h), ih]

/-- `Q` is `P` with one more element. -/
theorem count_insert {a : Nat} (ha : a < k) (new : ¬ P a) (h : ∀ i, i < k → (Q i ↔ P i ∨ i = a)) :
    count k Q = count k P + 1 := by
  rw [count_split k Q P, ← count_single ha]
  congr 1 <;> exact count_congr (by grind)

theorem count_remove {a : Nat} (ha : a < k) (h : P a) :
    count k P = count k (fun i => P i ∧ i ≠ a) + 1 :=
  count_insert ha (by simp) (by grind)

/-- Each element of `P` has a partner in `Q`, and no two share one. -/
theorem count_le_of_partners (R : Nat → Nat → Prop)
    (total : ∀ i, i < k → P i → ∃ j, j < l ∧ Q j ∧ R i j)
    (apart : ∀ i i' j, i < k → i' < k → P i → P i' → R i j → R i' j → i = i') :
    count k P ≤ count l Q := by
  induction k generalizing Q with
  | zero => simp
  | succ k ih =>
    have apart' := fun i i' j (a : i < k) (b : i' < k) => apart i i' j (by omega) (by omega)
    by_cases p : P k
    · obtain ⟨j, hj, q, r⟩ := total k (by omega) p
      rw [count_succ_of p, count_remove hj q]
      refine Nat.succ_le_succ (ih (fun i hi pi => ?_) apart')
      obtain ⟨j', hj', q', r'⟩ := total i (by omega) pi
      refine ⟨j', hj', ⟨q', fun e => ?_⟩, r'⟩
      have := apart i k j (by omega) (by omega) pi p (e ▸ r') r
      omega
    · rw [count_succ_of_not p]
      exact ih (fun i hi => total i (by omega)) apart'

theorem count_le_of_injection (f : Nat → Nat) (maps : ∀ i, i < k → P i → f i < l ∧ Q (f i))
    (injective : ∀ i j, i < k → j < k → P i → P j → f i = f j → i = j) : count k P ≤ count l Q :=
  count_le_of_partners (f · = ·) (fun i hi p => ⟨_, (maps i hi p).1, (maps i hi p).2, rfl⟩)
    fun i j _ hi hj p q a b => injective i j hi hj p q (a.trans b.symm)

theorem count_le_of_surjection (f : Nat → Nat)
    (onto : ∀ j, j < l → Q j → ∃ i, i < k ∧ P i ∧ f i = j) : count l Q ≤ count k P :=
  count_le_of_partners (fun j i => f i = j) onto fun _ _ _ _ _ _ _ a b => a.symm.trans b

theorem count_eq_of_bijection (f : Nat → Nat) (maps : ∀ i, i < k → P i → f i < l ∧ Q (f i))
    (injective : ∀ i j, i < k → j < k → P i → P j → f i = f j → i = j)
    (onto : ∀ j, j < l → Q j → ∃ i, i < k ∧ P i ∧ f i = j) : count k P = count l Q :=
  Nat.le_antisymm (count_le_of_injection f maps injective) (count_le_of_surjection f onto)

theorem count_mem {list : List Nat} (nodup : list.Nodup) (bound : ∀ i ∈ list, i < k) :
    count k (· ∈ list) = list.length := by
  induction list with
  | nil => simp [count_eq_zero]
  | cons a rest ih =>
    rw [List.nodup_cons] at nodup
    rw [List.length_cons, ← ih nodup.2 fun i hi => bound i (by simp [hi])]
    exact count_insert (bound a (by simp)) nodup.1 (by simp [or_comm])

theorem count_eq_length {list : List Nat} (nodup : list.Nodup) (h : ∀ i, i ∈ list ↔ i < k ∧ P i) :
    count k P = list.length := by
  rw [← count_mem nodup fun i hi => ((h i).1 hi).1]
  exact count_congr fun i hi => by simp [h, hi]

theorem length_le_count {list : List Nat} (nodup : list.Nodup) (h : ∀ i ∈ list, i < k ∧ P i) :
    list.length ≤ count k P := by
  rw [← count_mem nodup fun i hi => (h i hi).1]
  exact count_mono fun i _ hi => (h i hi).2

/-- A subset that is no smaller is the whole set. -/
theorem of_count_le (sub : ∀ i, i < k → P i → Q i) (h : count k Q ≤ count k P) :
    ∀ i, i < k → Q i → P i := fun i hi q => Classical.byContradiction fun p => by
  have := count_remove hi q
  have := count_mono (k := k) (P := P) (Q := fun j => Q j ∧ j ≠ i) (by grind)
  omega

end Leftright
