import Leftright.Algorithm.Simplified
import Leftright.Extracting.Height
/-!
# What a `Halt` holds

`run_phases` halts only where `partition` does. So its search is one of the simple graph that
underlies the input, and its conflict has a height that the extraction finds.
-/
namespace Leftright.Extracting
open Py Phase1 Algorithm

theorem halt_spec {G : Graph} {graph : Reference.Multigraph} {halt : Reference.Halt} {steps : Int}
    (input : Input G graph) (halted : Reference.run_phases graph = pure (.inr halt, steps)) :
    ∃ (H : Graph) (D : Orientation H) (vertex ι : Nat → Nat), Simplified G halt.dfs D vertex ι ∧
      ∃ out done e todo h, HaltsAt halt.dfs halt.conflict D out done e todo h := by
  obtain ⟨⟨lists, _⟩, simplified, rest⟩ := (orient_simplified input).result
  obtain ⟨⟨dfs, _⟩, oriented, ⟨H, D, vertex, ι, simple⟩, -⟩ := rest.result
  obtain ⟨⟨sides | conflict, _⟩, partitioned, -⟩ := (partition_spec simple.describes).result <;>
    simp only [Reference.run_phases, simplified, oriented, partitioned, Reference.last_phase,
      Sum.isRight, Sum.getLeft?, Py.present, pure_bind, Bool.false_eq_true, ↓reduceIte] at halted
  · generalize Reference.embed dfs sides = embedded at halted
    rcases embedded with _ | ⟨E, _⟩
    · cases halted
    simp only [bind, Except.bind] at halted
    generalize Reference.restore_multiedges graph E = restored at halted
    cases restored <;> cases halted
  · cases halted
    exact ⟨H, D, vertex, ι, simple, height_spec simple.describes partitioned⟩

end Leftright.Extracting
