import Leftright.Phase2.Forced
import Leftright.Phase2.Interface
import Leftright.Phase2.Table
/-!
# The tree path of the second search

`explore` does not recurse, but its proof keeps what a recursion would: one `Frame` for each vertex
on the path from the root, with the pairs and links of the edges that are finished there. The frames
`Beneath` a vertex stay as they are while the search is above it. For the search writes only to
edges that start higher up, and these have no link yet.
-/
namespace Leftright.Phase2
open Py Orientation
variable {G : Graph}

section
variable (D : Orientation G) (out : Nat → List Nat)

/-- The search has finished the edges `done` of `v`, which have left the pairs `B` and the links
`ls`. `le` is `lowpt_edge`, and `b₀` its entry for the parent edge. -/
structure Frame (le : Vec) (v : Nat) (done todo : List Nat) (b₀ : Nat) (B : List Pair)
    (ls : List Link) : Prop where
  split : out v = done ++ todo
  gathered : Gathered D (· ∈ done) b₀ B ls
  forced : Forced D done B
  base : B ≠ [] → ∀ e, D.Tree e → D.target e = v → rd le e = b₀

/-- The pairs and links that were there when the search came to a vertex. `ls₀` are the links of the
earlier trees, and `sb` is `stack_bottom`. -/
inductive Beneath (root : Nat) (ls₀ : List Link) (sb le : Vec) : Nat → List Pair → List Link → Prop
  | root : Beneath root ls₀ sb le root [] ls₀
  | up {u T L done e todo b₀ B ls v} : Beneath root ls₀ sb le u T L →
    Frame D out le u done (e :: todo) b₀ B ls → D.Tree e → D.target e = v →
    rd sb e = (B ++ T).length → Beneath root ls₀ sb le v (B ++ T) (chains B ++ ls ++ L)

/-- Nothing of the tree of `root` has been touched. -/
structure Start (root : Nat) (ls₀ : List Link) : Prop where
  lt : root < G.n
  height : D.height root = 0
  fresh : ∀ g, D.Ancestor root (D.source g) → g ∉ ls₀.map (·.edge)

end

variable {D : Orientation G} {out : Nat → List Nat} {dfs : Reference.Orientation}
  {order : Reference.EdgeOrder} {sb le sb' le' : Vec} {root v f g b₀ : Nat} {done todo : List Nat}
  {B T : List Pair} {ls ls₀ L : List Link}

/-- The first edge to do comes next in the nesting order. -/
theorem Frame.next (o : Orders order D out) (F : Frame D out le v done (f :: todo) b₀ B ls) :
    D.source f = v ∧ Next D (· ∈ done) f ∧
      ∀ g, g < G.m → D.source g = D.source f → g ∈ done ∨ D.nestingDepth f ≤ D.nestingDepth g := by
  have mem := F.split ▸ o.mem v
  obtain ⟨-, after, before⟩ := List.pairwise_append.1 (F.split ▸ o.sorted v)
  obtain ⟨lt, source⟩ := (mem f).1 (by simp)
  refine ⟨source, ⟨lt, fun k => (before f k f (by simp)).1 rfl, fun g k => ?_⟩, fun g lt same => ?_⟩
  · have := (mem g).1 (by simp [k])
    exact ⟨this.1, by omega, (before g k f (by simp)).2⟩
  · refine (List.mem_append.1 ((mem g).2 ⟨lt, by omega⟩)).imp_right fun k => ?_
    obtain rfl | k := List.mem_cons.1 k
    · exact Nat.le_refl _
    · exact ((List.pairwise_cons.1 after).1 g k).2

/-- The edges in the table are those within the finished ones. -/
theorem Gathered.mem {E} (k : Gathered D E b₀ B ls) :
    g ∈ (chains B ++ ls).map (·.edge) ↔ ∃ f, E f ∧ Within D f g := by
  rw [k.ledger.mem (b := g), List.map_append, chains_edges, List.mem_append, List.mem_append,
    or_comm]

/-- Nothing within the next edge is in the table. -/
theorem Frame.fresh (d : Describes dfs D) (o : Orders order D out)
    (F : Frame D out le v done (f :: todo) b₀ B ls) (w : Within D f g)
    (beneath : ∀ g, g < G.m → D.Ancestor v (D.source g) → g ∉ L.map (·.edge)) :
    g ∉ (chains B ++ ls ++ L).map (·.edge) := by
  obtain ⟨source, next, -⟩ := F.next o
  rw [List.map_append, List.mem_append, F.gathered.mem]
  rintro (⟨e, k, we⟩ | k)
  · exact next.new (we.unique d.isDFS w (by rw [(next.before e k).2.1]) ▸ k)
  · exact beneath g w.1 (source ▸ w.ancestor) k

/-- Beneath `v` there are no more pairs than links, and no link of an edge of its subtree. -/
theorem Beneath.facts (d : Describes dfs D) (o : Orders order D out) (s : Start D root ls₀)
    (b : Beneath D out root ls₀ sb le v T L) : v < G.n ∧ T.length ≤ L.length ∧
      ∀ g, g < G.m → D.Ancestor v (D.source g) → g ∉ L.map (·.edge) := by
  induction b with
  | root => exact ⟨s.lt, Nat.zero_le _, fun g _ => s.fresh g⟩
  | up _ F t top _ ih =>
    subst top
    have := F.gathered.segment.sorted.length
    exact ⟨D.target_lt t.1, by simp only [List.length_append]; omega,
      fun g lt a => F.fresh d o ⟨lt, .inr ⟨t, a⟩⟩ ih.2.2⟩

/-- A frame reads `lowpt_edge` only at the parent edge. -/
theorem Frame.frame (F : Frame D out le v done todo b₀ B ls)
    (same : ∀ e, D.Tree e → D.target e = v → rd le' e = rd le e) :
    Frame D out le' v done todo b₀ B ls :=
  ⟨F.split, F.gathered, F.forced, fun ne e t top => (same e t top).trans (F.base ne e t top)⟩

/-- The frames beneath `v` read the two arrays only at edges that start lower down. -/
theorem Beneath.frame (o : Orders order D out) (b : Beneath D out root ls₀ sb le v T L)
    (one : ∀ e : Nat, D.height (D.source e) < D.height v → rd sb' e = rd sb e)
    (two : ∀ e : Nat, D.height (D.source e) + 1 < D.height v → rd le' e = rd le e) :
    Beneath D out root ls₀ sb' le' v T L := by
  induction b with
  | root => exact .root
  | up _ F t top bottom ih =>
    have := t.2
    rw [top, (F.next o).1] at this
    exact .up (ih (fun e _ => one e (by omega)) fun e _ => two e (by omega))
      (F.frame fun e t top => two e (by have := top ▸ t.2; omega)) t top
      ((one _ (by rw [(F.next o).1]; omega)).trans bottom)

end Leftright.Phase2
