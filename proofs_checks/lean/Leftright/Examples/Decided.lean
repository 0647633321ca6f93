import Leftright.Algorithm.IsPlanar
import Leftright.Examples.Certified
/-!
# The theorems about the algorithm are not vacuous

Every graph within the limit can be written as an array, and both verdicts occur.
-/
namespace Leftright
open Py

theorem input_exists : Statement.input_exists := fun G ⟨_, _⟩ => by
  refine ⟨G.n, ⟨(((List.range (2 * G.m)).map G.tail).map Int.ofNat).toArray, ?_, ?_⟩, rfl, rfl⟩
  · simp [Fits64]; omega
  · simpa [Fits32] using fun d lt => by have := G.tail_lt d lt; omega

/-- Some arrays give `G`, and on them `is_planar` returns `answer`. -/
private def Decides (G : Graph) (answer : Bool) : Prop := ∃ n ends steps,
  G.IsGivenBy n ends ∧ Reference.is_planar { n, m := G.m, ends } = .ok (answer, steps)

private theorem decides {G : Graph} {answer} (small : G.WithinLimit)
    (right : answer = true ↔ G.Planar) : Decides G answer :=
  have ⟨n, ends, given⟩ := input_exists G small
  have ⟨_, steps, run, exact⟩ := is_planar_exact G n ends given small
  ⟨n, ends, steps, given, Bool.eq_iff_iff.2 (exact.trans right.symm) ▸ run⟩

example : Decides k4 true := decides ⟨by decide, by decide⟩ (iff_of_true rfl k4_planar)

example : Decides petersen false :=
  decides ⟨by decide, by decide⟩ (iff_of_false nofun petersen_not_planar)

end Leftright
