import Leftright.Basics.Reach
import Leftright.Phase1.Lists
/-!
# Lists without loops and repetitions

The positions of `R` are read in order, and each is dropped or appended to new lists. At the end the
new lists cover the same graph. Each of their edges has exactly two positions, so half their length
counts the edges.
-/
namespace Leftright.Phase1
variable {G : Graph} {R : Rows} {k p kept : Nat} {first own nb : Nat → Nat}

/-- `k` lists have been begun, and of the first `p` positions `kept` were kept. -/
structure Kept (G : Graph) (R : Rows) (k p kept : Nat) (first own nb : Nat → Nat) : Prop where
  last : first k = kept ∧ kept ≤ p
  rises : ∀ x, x < k → first x ≤ first (x + 1) ∧ first (x + 1) ≤ kept
  inside : ∀ q, q < kept → own q < k ∧ nb q < G.n ∧ first (own q) ≤ q ∧ q < first (own q + 1)
  owns : ∀ x q, x < k → first x ≤ q → q < first (x + 1) → own q = x
  adjacent : ∀ q, q < kept → own q ≠ nb q ∧ G.Adjacent (own q) (nb q)
  apart : ∀ q r, q < kept → r < kept → own q = own r → nb q = nb r → q = r
  listed : ∀ r, r < p → R.own r ≠ R.nb r → ∃ q, q < kept ∧ own q = R.own r ∧ nb q = R.nb r

/-- The next list begins, empty. -/
theorem Kept.begin (K : Kept G R k p kept first own nb) :
    Kept G R (k + 1) p kept (put first (k + 1) kept) own nb := by
  have := K.last
  refine ⟨by grind, fun x => ?_, fun q => ?_, fun x q => ?_, K.adjacent, K.apart, K.listed⟩
  · have := K.rises x; grind
  · have := K.inside q; grind
  · have := K.owns x q; grind

/-- A loop or a repetition is dropped. -/
theorem Kept.skip (K : Kept G R k p kept first own nb)
    (old : R.own p = R.nb p ∨ ∃ q, q < kept ∧ own q = R.own p ∧ nb q = R.nb p) :
    Kept G R k (p + 1) kept first own nb :=
  { K with last := by have := K.last; omega, listed := fun r => by have := K.listed r; grind }

/-- A new neighbour is appended to the last list. -/
theorem Kept.keep (K : Kept G R (k + 1) p kept first own nb)
    (here : R.own p = k ∧ R.nb p < G.n ∧ k ≠ R.nb p) (adjacent : G.Adjacent k (R.nb p))
    (new : ∀ q, q < kept → own q = k → nb q ≠ R.nb p) :
    Kept G R (k + 1) (p + 1) (kept + 1) (put first (k + 1) (kept + 1)) (put own kept k)
      (put nb kept (R.nb p)) := by
  have := K.last; have := K.rises k
  refine ⟨by grind, fun x => ?_, fun q => ?_, fun x q => ?_, fun q => ?_, fun q r => ?_,
    fun r lt ne => ?_⟩
  · have := K.rises x; grind
  · have := K.inside q; grind
  · have := K.owns x q; have := K.rises x; grind
  · have := K.adjacent q; grind
  · have := K.apart q r; grind
  · by_cases same : r = p
    · exact ⟨kept, by grind⟩
    · exact (K.listed r (by omega) ne).imp (by grind)

/-- When all is read, what was kept forms lists that cover the graph. -/
theorem Kept.exists_rows (K : Kept G R G.n R.total kept first own nb) (covers : Covers G R) :
    ∃ symm, Covers G ⟨G.n, kept, first, own, nb, K.rises, K.inside, K.owns, symm⟩ := by
  have listed x y (ne : x ≠ y) (a : G.Adjacent x y) : ∃ q, q < kept ∧ own q = x ∧ nb q = y := by
    obtain ⟨r, lt, rfl, rfl⟩ := covers.listed x y ne a
    exact K.listed r lt ne
  exact ⟨fun q lt => listed _ _ (K.adjacent q lt).1.symm (K.adjacent q lt).2.symm,
    rfl, fun q lt => (K.adjacent q lt).2, listed⟩

/-- Without repetitions, each edge takes a position and the opposite one. -/
theorem Rows.atMost_half (R : Rows)
    (simple : ∀ q r, q < R.total → r < R.total → R.own q = R.own r → R.nb q = R.nb r → q = r) :
    R.AtMost (R.total / 2) := by
  intro k pos inside apart one
  have := count_le_of_partners (k := 2 * k) (l := R.total) (P := fun _ => True) (Q := fun _ => True)
    (fun i q => if i % 2 = 0 then q = pos (i / 2)
      else R.own q = R.nb (pos (i / 2)) ∧ R.nb q = R.own (pos (i / 2)))
    (fun i _ _ => by
      have lt := inside (i / 2) (by omega)
      by_cases even : i % 2 = 0
      · exact ⟨_, lt, trivial, by rw [if_pos even]⟩
      · exact (R.symm _ lt).imp fun q h => ⟨h.1, trivial, by rw [if_neg even]; exact h.2⟩)
    fun i j q _ _ _ _ a b => by
      have li : i / 2 < k := by omega
      have lj : j / 2 < k := by omega
      have := apart _ _ li lj; have := one _ _ li lj; have := one _ _ lj li
      have := simple _ _ (inside _ li) (inside _ lj)
      split at a <;> split at b <;> (try subst q) <;> omega
  rw [count_all fun _ _ => trivial, count_all fun _ _ => trivial] at this
  omega

end Leftright.Phase1
