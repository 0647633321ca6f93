import Leftright.Algorithm.Embeds
import Leftright.Extracting.Boundary
import Leftright.Extracting.Centres
import Leftright.Extracting.Contract
import Leftright.Extracting.Culprit
import Leftright.Extracting.Halting
import Leftright.Extracting.Minor
import Leftright.Extracting.Obstruction
import Leftright.Extracting.Sorting
import Leftright.Homeomorphism.Exact
import Leftright.Kuratowski.Theorem
/-!
# `extract`: the steps in a row

`subdivision_at` finds a subdivision, unless the contraction is not planar or the one below is
planar too. At the height where the constraints can just be met, neither is so. If the reported
height fails, it is therefore a lower one, and then the hidden height is right.
-/
namespace Leftright
namespace Extracting
open Py Graph Phase1
variable {G H : Graph} {graph : Reference.Multigraph} {C : Reference.Culprit} {h k : Nat}

theorem subdivision_at_spec (input : Input G graph) (culprit : HoldsCulprit C H k)
    (lies : LiesIn C H G) (pos : 0 < h) (lt : h < k) :
    Gives (Reference.subdivision_at graph C h) fun (found, steps) =>
      (match found with
        | some S => Witnesses G S
        | none => (H.contract h).Planar → (H.contract (h - 1)).Planar) ∧
      steps ≤ 133 * H.n + 193 * H.m + 656 := by
  have trunk := culprit.trunk
  have : (H.contract h).n = H.n := rfl
  have : (H.contract h).m = H.m := rfl
  obtain ⟨⟨_, _⟩, contracted, contraction, _⟩ := (contract_spec culprit lt).result
  obtain ⟨⟨E | _, _⟩, tested, post, _⟩ := (Algorithm.run_phases_spec contraction).result
  case inr =>
    exec [Reference.subdivision_at, contracted, tested, Sum.isRight]
    exact ⟨(absurd · post), by omega⟩
  obtain ⟨σ, plane, given⟩ := post
  obtain ⟨walk, boundary⟩ := trunk.exists_boundary lt plane.1
  have := boundary.length_le trunk lt plane.1
  obtain ⟨⟨_, _⟩, turned, turns, _⟩ := (successors_spec contraction given).result
  obtain ⟨⟨_, _⟩, walked, held, _⟩ := (boundary_spec culprit lt plane.1 boundary turns).result
  obtain ⟨⟨_, _⟩, searched, ⟨kind, sortable⟩ | ⟨kind, obstruction⟩, _⟩ :=
    (find_obstruction_spec held culprit.small.1 (boundary.closed trunk lt plane.1)
      (boundary.nested trunk lt plane) (boundary.starts trunk lt)).result
  · exec [Reference.subdivision_at, contracted, tested, Sum.isRight, Sum.getLeft?, Py.present,
      turned, walked, culprit.size.1, searched, eq_true kind]
    exact ⟨fun _ => boundary.planar_of_sortable trunk pos lt plane sortable, by omega⟩
  obtain ⟨⟨_, _⟩, built, ⟨_, _, _, _, minor⟩, _⟩ :=
    (minor_spec culprit pos lt held obstruction).result
  obtain ⟨⟨_, _⟩, rooted, ⟨_, _, _, _, minor, centred⟩, _⟩ := (centres_spec culprit minor).result
  obtain ⟨⟨_, _⟩, listed, witness, _⟩ := (subdivision_spec input culprit lies minor centred).result
  obtain ⟨⟨_, _⟩, sorted, witness, _⟩ := (sort_branch_vertices_spec witness).result
  exec [Reference.subdivision_at, contracted, tested, Sum.isRight, Sum.getLeft?, Py.present,
    turned, walked, culprit.size.1, searched, eq_false kind, built, rooted, listed, sorted]
  exact ⟨witness, by omega⟩

theorem extract_spec {halt before} (input : Input G graph)
    (halted : Reference.run_phases graph = pure (.inr halt, before)) :
    Gives (Reference.extract graph halt.dfs halt.conflict) fun (S, steps) =>
      Witnesses G S ∧ steps ≤ 550 * (G.n + G.m + 1) := by
  obtain ⟨_, D, _, _, simple, _, _, _, _, h, halts⟩ := halt_spec input halted
  have ⟨pos, lt⟩ := halts.between
  have := simple.names.reduces.n; have := simple.names.reduces.m_le
  obtain ⟨⟨C, _⟩, made, ⟨H, culprit, lies, knows, _, _, planar⟩, _⟩ :=
    (culprit_spec simple halts.orders halts.edge halts.split).result
  have := culprit.trunk.lt; have := culprit.trunk.le
  have threshold : ¬ ((H.contract h).Planar → (H.contract (h - 1)).Planar) := by
    rw [planar h lt, planar (h - 1) (by omega), halts.met, halts.met]; omega
  obtain ⟨r, reported, low, le, hidden⟩ := halts.heights C knows
  obtain ⟨⟨_ | _, _⟩, first, post, _⟩ :=
    (subdivision_at_spec input culprit lies low (by omega)).result
  case some =>
    exec [Reference.extract, made, reported, first, Option.isSome_some, Py.present]
    exact ⟨post, by omega⟩
  obtain ⟨⟨_, _⟩, again, rfl, _⟩ :=
    (hidden (Nat.lt_of_le_of_ne le fun same => threshold (same ▸ post))).result
  obtain ⟨⟨_ | _, _⟩, second, post, _⟩ := (subdivision_at_spec input culprit lies pos lt).result
  · exact (threshold post).elim
  exec [Reference.extract, made, reported, first, Option.isSome_none, again, second,
    Option.isNone_some, Py.present]
  exact ⟨post, by omega⟩

/-- Both calls, on a multigraph that is not planar. -/
theorem halt_and_extract (input : Input G graph) (nonplanar : ¬ G.Planar) : ∃ halt steps S more,
    Reference.run_phases graph = .ok (.inr halt, steps) ∧
    Reference.extract graph halt.dfs halt.conflict = .ok (S, more) ∧
    Witnesses G S ∧ steps + more ≤ 700 * (G.n + G.m + 1) := by
  obtain ⟨⟨_ | halt, steps⟩, halted, post, _⟩ := (Algorithm.run_phases_spec input).result
  · exact (nonplanar (post.imp fun _ => And.left)).elim
  obtain ⟨⟨S, more⟩, extracted, witness, _⟩ := (extract_spec input halted).result
  exact ⟨halt, steps, S, more, halted, extracted, witness, by omega⟩

end Extracting

theorem subdivision_found : Statement.subdivision_found := by
  intro G n ends given small nonplanar
  obtain ⟨halt, steps, S, more, halted, extracted, ⟨P, which, listed⟩, -⟩ :=
    Extracting.halt_and_extract (graph := ⟨n, G.m, ends⟩) ⟨given, rfl, small⟩ nonplanar
  have fits : G.Small := by have := small.1; have := small.2; unfold Graph.Small; omega
  refine ⟨halt, steps, S, more, halted, extracted,
    (kuratowski_exact G _ _ _ _ _ _ given).2 ⟨fits, P, ?_, listed⟩⟩
  obtain ⟨count, rfl⟩ | ⟨count, rfl⟩ := which <;> simp [count, kuratowskiGraphs]

theorem subdivision_linear : Statement.subdivision_linear := fun G n ends given small nonplanar =>
  have ⟨halt, steps, S, more, halted, extracted, _, bound⟩ :=
    Extracting.halt_and_extract (graph := ⟨n, G.m, ends⟩) ⟨given, rfl, small⟩ nonplanar
  ⟨halt, steps, S, more, halted, extracted, bound⟩

end Leftright
