import Leftright.Running.CheckGraph
import Leftright.Running.Rows
/-!
# Running `_check_offsets` and `_face_steps`

This file speaks of arrays alone. The rows are read from left to right, so the two nested loops
share one invariant, `Scanned`, about the positions read so far. An entry of the table is nonzero
just if its dart has been read, which is how a repeated dart and a missing one are both found.
-/
namespace Leftright.Euler
open Py Checkers

theorem check_offsets_spec {n : Int} (nonneg : 0 ≤ n) (first : Vec) (size : Int) :
    Ensures (_check_offsets n first size) (fun _ => Offsets n first size)
      (¬ Offsets n first size) := by
  have := len_nonneg first; have := len_fits first
  unfold _check_offsets; unroll
  refine ⟨by omega, fun _ => ⟨by omega, fun h => by have := h.length; omega⟩, fun length =>
    ⟨by omega, fun wrong h => wrong h.start, fun start =>
      ⟨by omega, fun wrong h => wrong h.stop, fun stop => ?_⟩⟩⟩
  apply ensures_range (fun k _ => ∀ i, 0 ≤ i → i < k → rd first i ≤ rd first (i + 1))
    nonneg (by omega)
  · intro i _ l u _; unroll
    exact ⟨by omega, by omega, by omega, fun _ h => by have := h.rising i l u; omega, by grind⟩
  · exact fun _ h => ⟨by omega, by omega, by omega, h⟩

variable (ends first darts : Vec)

/-- Position `p` holds a dart, and lies in the row of that dart's vertex. -/
def Placed (p : Int) : Prop := (0 ≤ rd darts p ∧ rd darts p < len ends) ∧
  rd first (rd ends (rd darts p)) ≤ p ∧ p < rd first (rd ends (rd darts p) + 1)

/-- `darts` lists each dart once, in the row of its vertex. -/
structure Listed : Prop where
  placed : ∀ p, 0 ≤ p → p < len darts → Placed ends first darts p
  once : ∀ p q, 0 ≤ p → p < q → q < len darts → rd darts p ≠ rd darts q
  all : ∀ d, 0 ≤ d → d < len ends → ∃ p, 0 ≤ p ∧ p < len darts ∧ rd darts p = d

/-- What is stored for position `p`, in the row of `v`. -/
def code (v p : Int) : Int :=
  if p + 1 < rd first (v + 1) then rd darts (p + 1) + 1 else -rd darts (rd first v) - 1

/-- The positions before `i` have passed, and the table holds their entries and no others. -/
structure Scanned (i : Int) (step : Vec) : Prop where
  size : len step = len ends
  placed : ∀ p, 0 ≤ p → p < i → Placed ends first darts p
  once : ∀ p q, 0 ≤ p → p < q → q < i → rd darts p ≠ rd darts q
  seen : ∀ d, rd step (xor1 d) ≠ 0 ↔ ∃ p, 0 ≤ p ∧ p < i ∧ rd darts p = d
  entry : ∀ p, 0 ≤ p → p < i →
    rd step (xor1 (rd darts p)) = code first darts (rd ends (rd darts p)) p

variable {ends first darts}

private theorem xor1_inj {d e : Int} : xor1 d = xor1 e ↔ d = e := by unfold xor1; omega

private theorem xor1_inside {d size : Int} (even : size % 2 = 0) (h : 0 ≤ d ∧ d < size) :
    0 ≤ xor1 d ∧ xor1 d < size := by unfold xor1; omega

/-- One turn of the inner loop, for a position that passes. -/
theorem Scanned.extend {i x : Int} {step} (h : Scanned ends first darts i step) (nonneg : 0 ≤ i)
    (even : len ends % 2 = 0) (placed : Placed ends first darts i)
    (fresh : rd step (xor1 (rd darts i)) = 0)
    (value : x = code first darts (rd ends (rd darts i)) i) (fits : Fits32 x) (nonzero : x ≠ 0) :
    Scanned ends first darts (i + 1) (wr step (xor1 (rd darts i)) x) := by
  have read d : rd (wr step (xor1 (rd darts i)) x) (xor1 d) =
      if d = rd darts i then x else rd step (xor1 d) := by
    simp only [rd_wr _ _ _ _ (h.size ▸ xor1_inside even placed.1) fits, xor1_inj]
  have new p (l : 0 ≤ p) (u : p < i) : rd darts p ≠ rd darts i :=
    fun e => (h.seen _).2 ⟨p, l, u, e⟩ fresh
  have split {p} (u : p < i + 1) : p < i ∨ p = i := by omega
  refine ⟨by rw [len_wr, h.size], fun p l u => ?_, fun p q l w u => ?_, fun d => ?_,
    fun p l u => ?_⟩
  · rcases split u with u | rfl
    · exact h.placed p l u
    · exact placed
  · rcases split u with u | rfl
    · exact h.once p q l w u
    · exact new p l w
  · rw [read]; split <;> rename_i e
    · exact iff_of_true nonzero ⟨i, nonneg, by omega, e.symm⟩
    · rw [h.seen]
      exact exists_congr fun p => ⟨fun ⟨l, _, r⟩ => ⟨l, by omega, r⟩,
        fun ⟨l, u, r⟩ => ⟨l, (split u).resolve_right fun q => e (q ▸ r.symm), r⟩⟩
  · rw [read]; rcases split u with u | rfl
    · rw [if_neg (new p l u), h.entry p l u]
    · rw [if_pos rfl, value]

/-- A dart in the wrong row is not `Placed`, since rows do not overlap. -/
theorem Placed.vertex {n p v : Int} (h : Placed ends first darts p) (graph : IsSmallGraph n ends)
    (offsets : Offsets n first (len darts)) (vertex : 0 ≤ v ∧ v < n)
    (inRow : rd first v ≤ p ∧ p < rd first (v + 1)) : rd ends (rd darts p) = v := by
  have := (isSmallGraph_iff.1 graph).2 _ h.1.1 h.1.2
  have := offsets.mono (i := v + 1) (j := rd ends (rd darts p))
  have := offsets.mono (i := rd ends (rd darts p) + 1) (j := v)
  have := h.2; omega

theorem face_steps_scans {n : Int} (graph : IsSmallGraph n ends)
    (offsets : Offsets n first (len darts)) :
    Ensures (_face_steps n ends first darts)
      (fun step => Listed ends first darts ∧ Scanned ends first darts (len darts) step)
      (¬ Listed ends first darts) := by
  obtain ⟨nonneg, _, even, _⟩ := (isSmallGraph_iff.1 graph).1
  have := len_nonneg ends; have := offsets.length
  have fits : 0 ≤ len ends ∧ Fits64 (len ends) ∧ Fits32 0 := by unfold Fits64 Fits32; omega
  unfold _face_steps; unroll
  refine ⟨by omega, ?_⟩
  apply ensures_range (fun v step => Scanned ends first darts (rd first v) step) nonneg
  · rw [offsets.start]
    refine ⟨len_filled _ _ fits, by omega, by omega, fun d => ?_, by omega⟩
    rw [rd_filled _ _ _ fits]; exact iff_of_false (by simp) (by omega)
  · intro v step lv uv scanned; unroll
    have bounds := offsets.bounds lv uv; have := (rd_fits first (v + 1)).2
    refine ⟨by omega, by omega, by omega, ?_⟩
    -- No entry is stored if the next item is no dart; but then the next turn raises.
    apply ensures_range (fun i step => Scanned ends first darts i step ∨
      i < rd first (v + 1) ∧ (rd darts i < 0 ∨ rd darts i ≥ len ends)) bounds.2.1 (.inl scanned)
    · intro i step l u inv; unroll
      have placed (h : Listed ends first darts) := h.placed i (by omega) (by omega)
      refine ⟨by omega, fun _ h => by have := (placed h).1; omega, fun dart => ?_⟩
      have scanned := inv.resolve_right fun h => dart h.2
      have inside := xor1_inside (d := rd darts i) even (by omega); have := scanned.size
      refine ⟨by omega, fun wrong => ⟨by omega, fun h =>
        wrong ((placed h).vertex graph offsets ⟨lv, uv⟩ ⟨l, u⟩)⟩, fun vertex =>
          ⟨by omega, fun seen h => ?_, fun fresh => ?_⟩⟩
      · obtain ⟨p, l, w, e⟩ := (scanned.seen _).1 seen
        exact h.once p i l w (by omega) e
      replace vertex := Decidable.of_not_not vertex
      have extend x := scanned.extend (x := x) (by omega) even
        ⟨by omega, by rw [vertex]; exact ⟨l, u⟩⟩ (Decidable.of_not_not fresh)
      have lead : 0 ≤ rd darts (rd first v) ∧ rd darts (rd first v) < len ends := by
        by_cases e : rd first v = i
        · rw [e]; omega
        · exact (scanned.placed _ bounds.1 (by omega)).1
      rw [vertex, code] at extend; clear inv fresh placed fits
      by_cases more : i + 1 < rd first (v + 1) <;> simp only [more, if_true, if_false,
        not_true_eq_false, not_false_eq_true, false_implies, true_implies, and_true,
        true_and] at extend ⊢
      · exact ⟨by omega, by omega, by omega, fun _ => ⟨by omega, by omega, by omega, by omega,
          .inl (extend _ rfl (by unfold Fits32; omega) (by omega))⟩, fun _ => .inr (by omega)⟩
      · exact ⟨by omega, by omega, fun _ => ⟨by omega, by omega, by omega, by omega, by omega,
          .inl (extend _ rfl (by unfold Fits32; omega) (by omega))⟩, fun h => (h lead).elim⟩
    · exact fun step inv => inv.resolve_right (by omega)
  · intro step scanned; rw [offsets.stop] at scanned
    apply ensures_range (fun k _ => ∀ d, 0 ≤ d → d < k → rd step (xor1 d) ≠ 0)
      (len_nonneg _) (by omega)
    · intro d _ l u before; unroll
      have inside := xor1_inside even ⟨l, u⟩
      refine ⟨scanned.size ▸ inside, fun zero => ⟨⟨l, u⟩, inside, fun h =>
        (scanned.seen d).2 (h.all d l u) zero⟩, fun nonzero e l u => ?_⟩
      by_cases same : e = d
      · exact same ▸ nonzero
      · exact before e l (by omega)
    · exact fun _ h =>
        ⟨⟨scanned.placed, scanned.once, fun d l u => (scanned.seen d).1 (h d l u)⟩, scanned⟩

end Leftright.Euler
