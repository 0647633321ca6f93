import Leftright.Definitions
import Leftright.Running.Calculus
/-!
# From arrays to graphs

What the statements say about arrays, in the terms in which runs are analysed.
-/
namespace Leftright
open Py

theorem Ensures.answers {run : M Unit} {Q R} (h : Ensures run Q R) : Answers run := by
  rcases run with (rule | _) | _
  all_goals first | exact .inl rfl | exact .inr ⟨_, rfl⟩ | exact h.elim

/-- A checker that returns if `P`, and raises if not, accepts exactly when `P`. -/
theorem Ensures.accepts_iff {run : M Unit} {P} (h : Ensures run (fun _ => P) (¬ P)) :
    Accepts run ↔ P := by
  rcases run with (rule | _) | _
  all_goals first | exact iff_of_true rfl h | exact iff_of_false nofun h | exact h.elim

theorem xor1_natCast (d : Nat) : xor1 d = twin d := by unfold xor1 twin; grind

theorem rd_natCast (a : Vec) (i : Nat) (h : i < a.items.size) : rd a i = a.items[i] := by
  simp [rd, len, h]

theorem holds_iff {a : Vec} {l : List Nat} :
    Holds a l ↔ len a = l.length ∧ ∀ i : Nat, i < l.length → rd a i = l[i]! := by
  simp only [Holds, List.ext_getElem_iff, len, Array.length_toList, List.length_map,
    Int.natCast_inj]
  refine and_congr_right fun e => forall_congr' fun i => ⟨fun h k => ?_, fun h k k' => ?_⟩
  · simpa [rd_natCast a i (e ▸ k), k] using h (e ▸ k) k
  · simpa [rd_natCast a i k, k'] using h k'

theorem Graph.isGivenBy_iff {G : Graph} {n ends} : G.IsGivenBy n ends ↔
    n = G.n ∧ len ends = 2 * G.m ∧ ∀ d : Nat, G.Dart d → rd ends d = G.tail d := by
  simp +contextual [Graph.IsGivenBy, holds_iff]

/-- `n` and `ends` are a graph that is not too large. -/
def IsSmallGraph (n : Int) (ends : Vec) : Prop := ∃ G : Graph, G.IsGivenBy n ends ∧ G.Small

theorem Graph.IsGivenBy.isSmallGraph_iff {G : Graph} {n ends} (h : G.IsGivenBy n ends) :
    IsSmallGraph n ends ↔ G.Small := by
  refine ⟨fun ⟨H, g, s⟩ => ?_, fun s => ⟨G, h, s⟩⟩
  rw [Graph.isGivenBy_iff] at g h; unfold Graph.Small at *; omega

theorem isSmallGraph_iff {n ends} : IsSmallGraph n ends ↔
    (0 ≤ n ∧ n ≤ 2147483647 ∧ len ends % 2 = 0 ∧ len ends ≤ 2147483647) ∧
      ∀ d, 0 ≤ d → d < len ends → 0 ≤ rd ends d ∧ rd ends d < n := by
  have := len_nonneg ends
  simp only [IsSmallGraph, Graph.isGivenBy_iff, Graph.Small]
  constructor
  · rintro ⟨G, ⟨rfl, size, tail⟩, small⟩
    refine ⟨by omega, fun d l u => ?_⟩
    obtain ⟨d, rfl⟩ := Int.eq_ofNat_of_zero_le l
    have := G.tail_lt d (by omega); have := tail d (by unfold Graph.Dart; omega); omega
  · rintro ⟨shape, inside⟩
    refine ⟨⟨n.toNat, (len ends / 2).toNat, fun d => (rd ends d).toNat, fun d _ => ?_⟩,
      ⟨by simp only; omega, by simp only; omega, fun d h => ?_⟩, by simp only; omega⟩
    · have := inside d (by omega) (by omega); omega
    · simp only [Graph.Dart] at h ⊢; have := inside d (by omega) (by omega); omega

end Leftright
