import Leftright.Extracting.Subdivision
import Leftright.Kuratowski.Symmetry
/-!
# `sort_branch_vertices`

It exchanges two vertices of K5, two on one side of K3,3, or the two sides. Each is a symmetry. That
the result is sorted is not proved: only people care.
-/
namespace Leftright.Extracting
open Py Graph
variable {G : Graph} {P : Pattern} {S : Reference.Subdivision}

private def swap (i j k : Nat) : Nat := if k = j then i else if k = i then j else k

private theorem exchange_spec (S : Reference.Subdivision) (i j : Nat)
    (inside : i < len S.branch ∧ j < len S.branch) : Gives (S._exchange i j) fun branch =>
      len branch = len S.branch ∧ ∀ k : Nat, rd branch k = rd S.branch (swap i j k) := by
  have one := rd_fits S.branch i; have two := rd_fits S.branch j
  unfold Fits32 at one two
  exec [Reference.Subdivision._exchange, load_rd]
  refine ⟨by simp, fun k => ?_⟩
  rw [rd_wr_nat k (by simp [inside]) one, rd_wr_nat k inside.1 two, swap]
  repeat' split
  all_goals rfl

private theorem sort_spec (S : Reference.Subdivision) (start stop : Nat)
    (given : G.SubdivisionIsGivenBy P S.branch S.first S.edges)
    (ok : (start ≤ stop ∧ stop ≤ P.order ∧ stop ≤ 6) ∧
      ∀ i, i < stop → ∀ j, j < i → start ≤ j → P.Symmetry (swap i j)) :
    Gives (S._sort start stop) fun (branch, steps) =>
      G.SubdivisionIsGivenBy P branch S.first S.edges ∧ steps ≤ 36 := by
  let Keeps (T : Reference.Subdivision) := G.SubdivisionIsGivenBy P T.branch S.first S.edges
  obtain ⟨_, symmetry⟩ := ok
  exec [Reference.Subdivision._sort, ↓atLoop]
  rw [ensures_bind]
  apply ensures_range (fun i (s : Reference.Subdivision × Int) => Keeps s.1 ∧ s.2 ≤ 6 * i)
    (by omega) ⟨given, by omega⟩
  · rintro i ⟨T, steps⟩ _ _ ⟨keeps, _⟩
    obtain ⟨i, rfl⟩ : ∃ k : Nat, i = k := ⟨i.toNat, by omega⟩
    rw [ensures_bind]
    refine ensures_range (fun j s => Keeps s.1 ∧ s.2 ≤ 6 * i + 1 + j) (by omega)
      ⟨keeps, by dsimp only at *; omega⟩ ?_ ?_
    · rintro j ⟨T, steps⟩ _ _ ⟨keeps, _⟩
      obtain ⟨j, rfl⟩ : ∃ k : Nat, j = k := ⟨j.toNat, by omega⟩
      have := keeps.length
      dsimp only at *
      obtain ⟨branch, run, size, renamed⟩ := (exchange_spec T i j (by omega)).result
      by_cases less : rd T.branch i < rd T.branch j <;> exec [load_rd, less, run]
      · exact ⟨keeps.rename (symmetry i (by omega) j (by omega) (by omega)) size
          fun k _ => renamed k, by omega⟩
      · exact ⟨keeps, by omega⟩
    · exact fun _ ⟨keeps, _⟩ => ⟨keeps, by omega⟩
  · exact fun _ ⟨keeps, _⟩ => ⟨keeps, by omega⟩

theorem sort_branch_vertices_spec (witness : Witnesses G S) :
    Gives S.sort_branch_vertices fun (branch, steps) =>
      Witnesses G { S with branch } ∧ steps ≤ 72 := by
  obtain ⟨P, ⟨count, rfl⟩ | ⟨count, rfl⟩, given⟩ := witness
  · obtain ⟨⟨_, _⟩, run, given, _⟩ := (sort_spec S 0 5 given (by decide)).result
    simp only [Int.cast_ofNat_Int] at run
    exec [Reference.Subdivision.sort_branch_vertices, eq_true count, run]
    exact ⟨⟨_, .inl ⟨count, rfl⟩, given⟩, by omega⟩
  obtain ⟨⟨a, _⟩, left, given, _⟩ := (sort_spec S 0 3 given (by decide)).result
  obtain ⟨⟨b, _⟩, right, given, _⟩ :=
    (sort_spec { S with branch := a } 3 6 given (by decide)).result
  have six : len b = 6 := given.length
  obtain ⟨c, one, _, atC⟩ := (exchange_spec { S with branch := b } 0 3 (by grind)).result
  obtain ⟨d, two, _, atD⟩ := (exchange_spec { S with branch := c } 1 4 (by grind)).result
  obtain ⟨e, three, _, atE⟩ := (exchange_spec { S with branch := d } 2 5 (by grind)).result
  simp only [Int.cast_ofNat_Int] at left right one two three
  by_cases less : rd b 3 < rd b 0 <;> exec [Reference.Subdivision.sort_branch_vertices,
    eq_false (show ¬ S.branch_count = 5 by omega), left, right, load_rd, less, one, two, three]
  · exact ⟨⟨_, .inr ⟨count, rfl⟩, given.rename (π := swap 0 3 ∘ swap 1 4 ∘ swap 2 5) (by decide)
      (by grind) fun k _ => (atE k).trans ((atD _).trans (atC _))⟩, by omega⟩
  · exact ⟨⟨_, .inr ⟨count, rfl⟩, given⟩, by omega⟩

end Leftright.Extracting
