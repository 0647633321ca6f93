import Leftright.Homeomorphism.Cover
import Leftright.Running.Arrays
/-!
# Listing the branch vertices in another order

A symmetry of the pattern takes a subdivision to one with the same paths. Each path gets the name of
another edge, and some are walked from the other end.
-/
namespace Leftright
open Py Homeomorphism

/-- `π` permutes the vertices of `P`, and with them its edges. -/
def Pattern.Symmetry (P : Pattern) (π : Nat → Nat) : Prop :=
  ((List.range P.order).map π).Perm (List.range P.order) ∧
    (P.edges.map fun e => pair (π e.1) (π e.2)).Perm P.edges ∧
    ∀ e ∈ P.edges, e.1 < P.order ∧ e.2 < P.order

instance {P : Pattern} {π} : Decidable (P.Symmetry π) := inferInstanceAs (Decidable (_ ∧ _))

private theorem flatMap_perm {α} {f g : α → List Nat} :
    ∀ {l : List α}, (∀ a ∈ l, (f a).Perm (g a)) → (l.flatMap f).Perm (l.flatMap g)
  | [], _ => .rfl
  | a :: _, all => (all a (.head _)).append (flatMap_perm fun b mem => all b (.tail _ mem))

namespace Graph
variable {G : Graph} {P : Pattern} {π : Nat → Nat} {branch other first edges : Vec}

/-- A path between two branch vertices can be taken from either end, and be listed the same. -/
private theorem either_end {B p : List Nat} {a b : Nat} (backwards : Bool)
    (walk : G.Walk B[(pair a b).1]! p B[(pair a b).2]!) : ∃ (q : List Nat) (turned : Bool),
      G.Walk B[a]! q B[b]! ∧ (inner G q).Perm (inner G p) ∧
        (if turned then q.reverse else q).map (· / 2) =
          (if backwards then p.reverse else p).map (· / 2) := by
  rcases Nat.le_total a b with le | le
  · rw [pair, Nat.min_eq_left le, Nat.max_eq_right le] at walk
    exact ⟨p, backwards, walk, .rfl, rfl⟩
  rw [pair, Nat.min_eq_right le, Nat.max_eq_left le] at walk
  obtain ⟨q, back, same, perm⟩ := walk_reverse walk
  have : q.map (· / 2) = (p.map (· / 2)).reverse :=
    (List.map_inj_right fun _ _ => Int.ofNat.inj).1 (by rwa [List.map_reverse])
  exact ⟨q, !backwards, back, perm, by cases backwards <;> simp [this]⟩

theorem SubdivisionIsGivenBy.length (given : G.SubdivisionIsGivenBy P branch first edges) :
    len branch = P.order :=
  have ⟨_, _, _, _, found, holds, _⟩ := given
  found.order ▸ (holds_iff.1 holds).1

theorem SubdivisionIsGivenBy.rename (given : G.SubdivisionIsGivenBy P branch first edges)
    (symmetry : P.Symmetry π) (size : len other = len branch)
    (renamed : ∀ i : Nat, i < P.order → rd other i = rd branch (π i)) :
    G.SubdivisionIsGivenBy P other first edges := by
  have length := given.length
  obtain ⟨B, path, rows, backwards, ⟨order, joins, distinct⟩, holds, held, perm⟩ := given
  obtain ⟨vertices, pairs, inside⟩ := symmetry
  have get {i} (lt : i < P.order) : ((List.range P.order).map fun i => B[π i]!)[i]! = B[π i]! := by
    rw [getElem!_pos _ i (by simpa), List.getElem_map, List.getElem_range]
  have each (e) (mem : e ∈ P.edges) := either_end (backwards (pair (π e.1) (π e.2)))
    (joins _ (pairs.subset (List.mem_map_of_mem mem)))
  classical
  let q (e) := if mem : e ∈ P.edges then (each e mem).choose else []
  let turned (e) := if mem : e ∈ P.edges then (each e mem).choose_spec.choose else false
  have new (e) (mem : e ∈ P.edges) := (each e mem).choose_spec.choose_spec
  refine ⟨(List.range P.order).map fun i => B[π i]!, q, rows, turned,
    ⟨by simp, fun e mem => ?_, (List.Perm.append ?_ ?_).nodup_iff.2 distinct⟩,
    holds_iff.2 ⟨by simp [size, length], fun i lt => ?_⟩, held, ?_⟩
  · simp only [get (inside e mem).1, get (inside e mem).2, q, dif_pos mem]
    exact (new e mem).1
  · have same : (List.range P.order).map (B[·]!) = B :=
      List.ext_getElem (by simp [order]) fun i _ lt => by simp [lt]
    simpa only [same, List.map_map, Function.comp_def] using vertices.map (B[·]!)
  · refine .trans ?_ (pairs.flatMap_right _)
    rw [List.flatMap_map]
    exact flatMap_perm fun e mem => by simp only [q, dif_pos mem]; exact (new e mem).2.1
  · rw [List.length_map, List.length_range] at lt
    rw [get lt, renamed i lt, (holds_iff.1 holds).2]
    exact order ▸ List.mem_range.1 (vertices.subset (List.mem_map_of_mem (List.mem_range.2 lt)))
  · refine perm.trans ((pairs.symm.map _).trans (.of_eq ?_))
    rw [List.map_map]
    exact List.map_congr_left fun e mem => by
      simp only [q, turned, dif_pos mem]; exact (new e mem).2.2.symm

end Graph
end Leftright
