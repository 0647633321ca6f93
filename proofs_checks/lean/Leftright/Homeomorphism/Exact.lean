import Leftright.Homeomorphism.Certificate
import Leftright.Statements
/-!
# `check_subdivision` accepts exactly the subdivisions

The table `joined` stands for the list of the pattern's edges that are left. The invariant of the
main loop is that the rows to come cover those edges if and only if all rows cover all edges. There
are as many rows as edges, so at the end no edge is left.
-/
namespace Leftright.Homeomorphism
open Py Checkers

theorem offsets_of_paths_spec (kind) {paths : Int} (first size) (few : 0 ≤ paths ∧ paths ≤ 10) :
    Ensures (_check_offsets_of_paths kind paths first size) (fun _ => Cuts paths first size)
      (¬ Cuts paths first size) := by
  have iff : Cuts paths first size ↔ (len first = paths + 1 ∧ rd first 0 = 0 ∧
      rd first paths = size) ∧ ∀ j, 0 ≤ j → j < paths → rd first j < rd first (j + 1) :=
    ⟨fun ⟨⟨a, b, c, _⟩, h⟩ => ⟨⟨a, b, c⟩, h⟩,
      fun ⟨⟨a, b, c⟩, h⟩ => ⟨⟨a, b, c, fun j l u => Int.le_of_lt (h j l u)⟩, h⟩⟩
  have := len_nonneg first; have := len_fits first
  unfold _check_offsets_of_paths; rw [iff]; clear iff; unroll
  refine ⟨by omega, by omega, fun _ =>
    ⟨by omega, by omega, fun _ => ⟨by omega, by omega, fun _ => ?_⟩⟩⟩
  apply ensures_range (fun k _ => ∀ j, 0 ≤ j → j < k → rd first j < rd first (j + 1)) few.1
    (by omega)
  · intro j _ _ _ _; unroll; grind
  · exact fun _ h => ⟨by omega, h⟩

/-- The table is zero at just those edges of `H` that are `left`. -/
private structure Table (H : Pattern) (left : List (Nat × Nat)) (joined : Vec) : Prop where
  size : len joined = 49
  sub : left.Sublist H.edges
  zero : ∀ a b : Nat, a < 6 → b < 6 → pair a b ∈ H.edges →
    (rd joined (7 * (a + 1) + (b + 1)) = 0 ↔ pair a b ∈ left)

private theorem Table.join {H left joined} (h : Table H left joined) (nodup : H.edges.Nodup)
    {a b : Nat} (la : a < 6) (lb : b < 6) : Table H (left.erase (pair a b))
      (wr (wr joined (7 * (a + 1) + (b + 1)) 1) (7 * (b + 1) + (a + 1)) 1) := by
  have size := h.size
  refine ⟨by simpa, List.erase_sublist.trans h.sub, fun c d lc ld mem => ?_⟩
  have same : pair c d = pair a b ↔ c = a ∧ d = b ∨ c = b ∧ d = a := by
    simp only [pair, Prod.mk.injEq]; omega
  rw [rd_wr _ _ _ _ (by rw [len_wr]; omega) (by decide), rd_wr _ _ _ _ (by omega) (by decide),
    (nodup.sublist h.sub).mem_erase_iff, ← h.zero c d lc ld mem, ne_eq, same]
  clear same; omega

variable {G : Graph} {H : Pattern} {side n : Int} {kind : String} {ends : Vec}

private theorem passes_spec (given : G.IsGivenBy n ends) (small : G.Small) (shape : Shape H side)
    (named : _shape kind = pure ((H.order : Int), side, (H.edges.length : Int)))
    (branch first edges) : Ensures (check_subdivision n ends kind branch first edges)
      (fun _ => Passes G H branch first edges) (¬ Passes G H branch first edges) := by
  obtain ⟨order, few, once, -, -, allowed⟩ := shape
  obtain rfl := given.1
  unfold check_subdivision; rw [named]; unroll
  refine ⟨fun ne h => ne h.1, fun count => ?_⟩
  refine (offsets_of_paths_spec _ _ _ (by omega)).imp (fun _ cuts => ?_) (fun no h => no h.2.1)
  refine (branch_roles_spec small (by omega)).imp ?_ (fun no ⟨_, _, B, h, _⟩ => no B h)
  rintro role ⟨B, branches, roles⟩
  have length := (holds_iff.1 branches.1).1
  have whole : Passes G H branch first edges ↔
      Cover G B B H.edges (rowsOf H.edges.length first edges) := by
    refine ⟨fun ⟨_, _, C, h, cover⟩ => ?_, fun h => ⟨by omega, cuts, B, branches, h⟩⟩
    rwa [(List.map_inj_right fun _ _ => Int.ofNat.inj).1 (branches.1.symm.trans h.1)]
  generalize Passes G H branch first edges = P at whole
  refine ⟨by omega, ?_⟩
  apply ensures_range (fun j s => ∃ seen left, Roles G B seen s.1 ∧ Table H left s.2 ∧
    left.length + j = H.edges.length ∧
    (P ↔ Cover G B seen left ((rowsOf H.edges.length first edges).drop j.toNat))) (by omega)
  · refine ⟨B, H.edges, roles, ⟨len_filled _ _ (by decide), .refl _, fun a b _ _ h => ?_⟩,
      rfl, whole⟩
    simp [rd_filled 49 0 _ (by decide), h]
  · rintro j ⟨role, joined⟩ l u ⟨seen, left, roles, table, remaining, rest⟩
    have bounds := cuts.1.bounds l u; have := cuts.2 j l u; have := cuts.1.length
    rw [List.drop_eq_getElem_cons (by simp [rowsOf]; omega), Cover,
      show (rowsOf H.edges.length first edges)[j.toNat]'(by simp [rowsOf]; omega) =
        slice edges (rd first j) (rd first (j + 1)) by simp [rowsOf, Int.max_eq_left l],
      show j.toNat + 1 = (j + 1).toNat by omega] at rest
    dsimp only at roles table
    unroll
    refine ⟨by omega, by omega, by omega,
      (walk_spec given small roles (by omega)).imp ?_ (fun h => by simp [rest, h])⟩
    rintro ⟨_, _, role⟩ ⟨x, y, s, rfl, rfl, hx, hy, roles, found⟩
    dsimp only at roles ⊢
    have lx := branches.2.2 x hx; have ly := branches.2.2 y hy
    have la := List.idxOf_lt_length_of_mem hx; have lb := List.idxOf_lt_length_of_mem hy
    simp only [found, Option.some.injEq, Prod.mk.injEq, and_assoc, exists_and_left,
      exists_eq_left'] at rest
    simp only [roles.value x lx, roles.value y ly, if_pos hx, if_pos hy, len_wr, table.size,
      roles.size]
    generalize B.idxOf x = a, B.idxOf y = b at la lb rest
    have edge := allowed a (by omega) b (by omega)
    have needs (p : P) := edge.1 (table.sub.subset (rest.1 p).1)
    have a6 : a < 6 := by omega
    have b6 : b < 6 := by omega
    refine ⟨by omega, by omega, fun _ p => (needs p).1 (by omega), fun _ =>
      ⟨fun h p => (needs p).2 h, fun apart => ?_⟩⟩
    have zero := table.zero a b a6 b6 (edge.2 ⟨by omega, apart⟩)
    clear apart
    refine ⟨by omega, by omega, by omega, fun h p => h (zero.2 (rest.1 p).1), fun free => ?_⟩
    have mem := zero.1 (by omega)
    have := List.length_pos_of_mem mem
    exact ⟨by omega, by omega, by omega, by omega, by omega, by omega, s, _, roles,
      table.join once a6 b6, by rw [List.length_erase_of_mem mem]; omega,
      rest.trans (and_iff_right mem)⟩
  · rintro _ ⟨seen, left, -, -, remaining, rest⟩
    rw [List.drop_of_length_le (by simp [rowsOf])] at rest
    exact rest.2 (List.eq_nil_of_length_eq_zero (by omega))

private theorem shapes (h : (kind, H) ∈ kuratowskiGraphs ++ outerObstructions) :
    ∃ side, Shape H side ∧ _shape kind = pure ((H.order : Int), side, (H.edges.length : Int)) := by
  simp only [kuratowskiGraphs, outerObstructions, List.cons_append, List.nil_append, List.mem_cons,
    Prod.mk.injEq, List.not_mem_nil, or_false] at h
  unfold Shape
  rcases h with ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩
  · exact ⟨0, by and_intros <;> decide, rfl⟩
  · exact ⟨3, by and_intros <;> decide, rfl⟩
  · exact ⟨0, by and_intros <;> decide, rfl⟩
  · exact ⟨2, by and_intros <;> decide, rfl⟩

/-- Soundness, completeness and the absence of faults, for all four kinds. -/
theorem check_subdivision_spec (given : G.IsGivenBy n ends) (small : G.Small)
    (known : (kind, H) ∈ kuratowskiGraphs ++ outerObstructions) (branch first edges) :
    Ensures (check_subdivision n ends kind branch first edges)
      (fun _ => G.SubdivisionIsGivenBy H branch first edges)
      (¬ G.SubdivisionIsGivenBy H branch first edges) := by
  obtain ⟨side, shape, named⟩ := shapes known
  exact (passes_spec given small shape named ..).imp (fun _ h => h.subdivision shape)
    (mt (passes_of_subdivision shape))

/-! ## The two checkers, which differ only in the kinds that they know -/

private def checkEither (one two rule : String) (n : Int) (ends : Vec) (kind : String)
    (branch first edges : Vec) : M Unit := do
  check_graph n ends
  if kind ≠ one ∧ kind ≠ two then raise rule
  check_subdivision n ends kind branch first edges
  return ()

section
variable {one two : String} {H₁ H₂ : Pattern} (rule : String) {branch first edges : Vec}
  (ne : one ≠ two) (known : [(one, H₁), (two, H₂)] ⊆ kuratowskiGraphs ++ outerObstructions)
include ne known

private theorem either_spec (given : G.IsGivenBy n ends) :
    let P := G.Small ∧
      ∃ H, (kind, H) ∈ [(one, H₁), (two, H₂)] ∧ G.SubdivisionIsGivenBy H branch first edges
    Ensures (checkEither one two rule n ends kind branch first edges) (fun _ => P) (¬ P) := by
  unfold checkEither; unroll
  refine (check_graph_spec n ends).imp (fun _ small => ?_)
    (fun no h => no (given.isSmallGraph_iff.2 h.1))
  rw [given.isSmallGraph_iff] at small
  refine ⟨fun h => by simp [h], fun h => ?_⟩
  obtain ⟨H, only⟩ : ∃ H, ∀ K, (kind, K) ∈ [(one, H₁), (two, H₂)] ↔ K = H := by
    clear known
    by_cases kind = one
    · exact ⟨H₁, by grind⟩
    · exact ⟨H₂, by grind⟩
  simp only [only, exists_eq_left, small, true_and]
  exact check_subdivision_spec given small (known ((only H).2 rfl)) ..

private theorem either_needs_graph :
    Ensures (checkEither one two rule n ends kind branch first edges)
      (fun _ => IsSmallGraph n ends) True := by
  by_cases graph : IsSmallGraph n ends
  · have ⟨G, given, _⟩ := graph
    exact (either_spec rule ne known given).imp (fun _ _ => graph) fun _ => trivial
  · exact ensures_bind.2 <| (check_graph_spec n ends).imp (fun _ h => (graph h).elim)
      fun _ => trivial

end
end Homeomorphism

open Checkers Homeomorphism List

theorem kuratowski_exact : Statement.kuratowski_exact := fun _ _ _ _ _ _ _ given =>
  (either_spec "kuratowski-kind" (by decide) (subset_append_left ..) given).accepts_iff

theorem obstruction_exact : Statement.obstruction_exact := fun _ _ _ _ _ _ _ given =>
  (either_spec "obstruction-kind" (by decide) (subset_append_right ..) given).accepts_iff

theorem check_kuratowski_needs_graph (n ends kind branch first edges) :
    Ensures (check_kuratowski n ends kind branch first edges) (fun _ => IsSmallGraph n ends) True :=
  either_needs_graph "kuratowski-kind" (by decide) (subset_append_left ..)

theorem check_outer_obstruction_needs_graph (n ends kind branch first edges) :
    Ensures (check_outer_obstruction n ends kind branch first edges)
      (fun _ => IsSmallGraph n ends) True :=
  either_needs_graph "obstruction-kind" (by decide) (subset_append_right ..)

end Leftright
