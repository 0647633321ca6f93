import Leftright.Running.Gives
/-!
# What an array holds

The algorithm's proofs reason about functions on natural numbers, and tie each array to one. Most
arrays are filled from the left, so the tie covers a prefix, which a store may lengthen by one.
-/
namespace Leftright
open Py

/-- `rd_wr`, at indices that are natural numbers. -/
theorem rd_wr_nat {a : Vec} {i : Nat} {x : Int} (j : Nat) (lt : i < len a)
    (fits : -2147483648 ≤ x ∧ x ≤ 2147483647) : rd (wr a i x) j = if j = i then x else rd a j := by
  simp only [rd_wr a i x j (by omega) fits, Int.natCast_inj]

/-- The array has `size` entries, and the first `k` are the values of `f`. -/
structure Agrees (a : Vec) (size k : Nat) (f : Nat → Int) : Prop where
  length : len a = size
  le : k ≤ size
  same : ∀ i : Nat, i < k → rd a i = f i

section
variable {a : Vec} {size k k' i : Nat} {f g : Nat → Int} {x : Int}

theorem Agrees.get (h : Agrees a size k f) (i : Nat) (lt : i < k) : load a i = pure (f i) :=
  load_eq.2 ⟨by have := h.length; have := h.le; omega, h.same i lt⟩

/-- A store inside the prefix, or just after it. -/
theorem Agrees.set (h : Agrees a size k f)
    (ok : i < size ∧ (k' ≤ k ∨ k' = k + 1 ∧ i = k) ∧ -1 ≤ x ∧ x < 2 ^ 31)
    (new : g i = x) (old : ∀ j, j < k' → j ≠ i → g j = f j) : Agrees (wr a i x) size k' g := by
  have := h.length; have := h.le
  refine ⟨by simpa, by omega, fun j lt => ?_⟩
  rw [rd_wr _ _ _ _ (by omega) (by unfold Fits32; omega)]
  split
  · rw [show j = i by omega, new]
  · rw [old j lt (by omega), h.same j (by omega)]

theorem Agrees.congr (h : Agrees a size k f) (le : k' ≤ k) (old : ∀ j, j < k' → g j = f j) :
    Agrees a size k' g :=
  ⟨h.length, Nat.le_trans le h.le, fun j lt => (h.same j (by omega)).trans (old j lt).symm⟩

theorem Agrees.filled (ok : k ≤ size ∧ size < 2 ^ 31 ∧ -1 ≤ x ∧ x ≤ 0)
    (all : ∀ j, j < k → f j = x) : Agrees (filled size x) size k f := by
  have fits : 0 ≤ (size : Int) ∧ Fits64 size ∧ Fits32 x := by simp only [Fits32, Fits64]; omega
  exact ⟨len_filled _ _ fits, ok.1,
    fun j lt => by rw [rd_filled _ _ _ fits, if_pos (by omega), all j lt]⟩

end

/-- An edge, or `NONE`. -/
def code : Option Nat → Int
  | none => -1
  | some b => b

@[simp, grind =] theorem code_none : code none = -1 := rfl
@[simp, grind =] theorem code_some {b : Nat} : code (some b) = b := rfl
@[simp] theorem code_eq_none {o} : code o = -1 ↔ o = none := by cases o <;> simp <;> omega

end Leftright
