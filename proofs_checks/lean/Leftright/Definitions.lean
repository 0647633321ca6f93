import Leftright.Python
/-!
# The words of the statements

Every definition that `Statements.lean` uses. None mentions translated code, so the mathematics need
not be built again when the code changes.
-/
namespace Leftright

/-! ## Counting and reaching -/

open Classical in
/-- How many of 0, …, k - 1 have the property. -/
noncomputable def count (k : Nat) (P : Nat → Prop) : Nat := (List.range k).countP fun i => P i

/-- `b` can be reached from `a` by steps of `R`, perhaps none. -/
inductive Reach (R : Nat → Nat → Prop) (a : Nat) : Nat → Prop
  | refl : Reach R a a
  | step {b c} : Reach R a b → R b c → Reach R a c

/-- `b` is one of `a`, `f a`, `f (f a)`, … -/
def Orbit (f : Nat → Nat) : Nat → Nat → Prop := Reach fun a b => f a = b

/-! ## Graphs -/

/-- A multigraph on the vertices 0, …, n - 1, with the edges 0, …, m - 1. Edge `i` is the two
*darts* `2 i` and `2 i + 1`, one leaving each of its ends. Loops and parallel edges are allowed. -/
structure Graph where
  n : Nat
  m : Nat
  /-- The vertex that a dart leaves. -/
  tail : Nat → Nat
  tail_lt : ∀ d, d < 2 * m → tail d < n

/-- The other dart of the same edge. -/
def twin (d : Nat) : Nat := if d % 2 = 0 then d + 1 else d - 1

namespace Graph
variable (G : Graph)

abbrev Dart (d : Nat) : Prop := d < 2 * G.m
def head (d : Nat) : Nat := G.tail (twin d)
def Adjacent (u v : Nat) : Prop := ∃ d, G.Dart d ∧ G.tail d = u ∧ G.head d = v
def Connected : Nat → Nat → Prop := Reach G.Adjacent

/-! ## Planarity -/

/-- A *rotation system*: a permutation of the darts, whose cycles are the darts of each vertex. -/
structure Rotation (σ : Nat → Nat) : Prop where
  dart : ∀ d, G.Dart d → G.Dart (σ d)
  injective : ∀ d e, G.Dart d → G.Dart e → σ d = σ e → d = e
  cycles : ∀ d e, G.Dart d → G.Dart e → (Orbit σ d e ↔ G.tail d = G.tail e)

/-- Two darts are on one *face*: arrive by a dart, and leave by the next one round that vertex. -/
def _root_.Leftright.SameFace (σ : Nat → Nat) : Nat → Nat → Prop := Orbit fun d => σ (twin d)

/-- Vertices - edges + faces, in the component of `v`. A face is counted at its least dart.
If the component has an edge, this is 2 - 2g for the genus g of the surface that `σ` describes. -/
noncomputable def eulerCharacteristic (σ : Nat → Nat) (v : Nat) : Int :=
  count G.n (G.Connected v) - count G.m (fun i => G.Connected v (G.tail (2 * i)))
    + count (2 * G.m) fun d => G.Connected v (G.tail d) ∧ ∀ e, SameFace σ d e → d ≤ e

/-- A rotation system in which each component with an edge has genus 0. -/
def Embedding (σ : Nat → Nat) : Prop :=
  G.Rotation σ ∧ ∀ d, G.Dart d → G.eulerCharacteristic σ (G.tail d) = 2

def Planar : Prop := ∃ σ, G.Embedding σ

/-- One dart of each component with an edge, whose face visits all vertices of that component. -/
structure OuterDarts (σ : Nat → Nat) (outer : List Nat) : Prop where
  dart : ∀ o ∈ outer, G.Dart o
  apart : outer.Pairwise fun o p => ¬ G.Connected (G.tail o) (G.tail p)
  visits : ∀ d, G.Dart d → ∃ o ∈ outer, ∃ e, SameFace σ o e ∧ G.tail e = G.tail d

def Outerplanar : Prop := ∃ σ outer, G.Embedding σ ∧ G.OuterDarts σ outer

end Graph

/-! ## Subdivisions -/

/-- A simple graph to look for, on the vertices 0, …, order - 1. -/
structure Pattern where
  order : Nat
  edges : List (Nat × Nat)

def complete (k : Nat) : Pattern := ⟨k, (List.range k).flatMap fun j => (List.range j).map (·, j)⟩

def bipartite (a b : Nat) : Pattern :=
  ⟨a + b, (List.range a).flatMap fun i => (List.range b).map fun j => (i, a + j)⟩

def kuratowskiGraphs := [("K5", complete 5), ("K3,3", bipartite 3 3)]
def outerObstructions := [("K4", complete 4), ("K2,3", bipartite 2 3)]

namespace Graph
variable (G : Graph)

/-- The darts lead from `u` to `v`, each starting where the one before it ends. -/
def Walk (G : Graph) : (u : Nat) → List Nat → (v : Nat) → Prop
  | u, [], v => u = v
  | u, d :: rest, v => G.Dart d ∧ G.tail d = u ∧ G.Walk (G.head d) rest v

/-- A *subdivision* of `H`: a branch vertex for each of its vertices, and a path for each of its
edges, such that the branch vertices and all the paths' inner vertices are distinct. -/
structure Subdivision (H : Pattern) (branch : List Nat) (path : Nat × Nat → List Nat) : Prop where
  order : branch.length = H.order
  joins : ∀ e ∈ H.edges, G.Walk branch[e.1]! (path e) branch[e.2]!
  distinct : (branch ++ H.edges.flatMap fun e => (path e).tail.map G.tail).Nodup

def Contains (H : Pattern) : Prop := ∃ branch path, G.Subdivision H branch path

end Graph

/-! ## How the checkers are given these things -/

open Py (Vec M)

def Holds (a : Vec) (numbers : List Nat) : Prop := a.items.toList = numbers.map Int.ofNat

/-- Row `i` is `items[first[i]:first[i + 1]]`, and nothing else is in either array. -/
def HoldRows (first items : Vec) (rows : List (List Nat)) : Prop :=
  Holds items rows.flatten ∧
    Holds first ((List.range (rows.length + 1)).map fun i => (rows.take i).flatten.length)

namespace Graph
variable (G : Graph)

def IsGivenBy (n : Int) (ends : Vec) : Prop :=
  n = G.n ∧ Holds ends ((List.range (2 * G.m)).map G.tail)

/-- The checkers refuse a graph whose vertices or darts cannot be counted in 32 bits. -/
def Small : Prop := G.n < 2 ^ 31 ∧ 2 * G.m < 2 ^ 31

/-- The sizes for which the algorithm is proved. leftright refuses any other graph. -/
def WithinLimit : Prop := G.n < 2 ^ 29 ∧ G.m < 2 ^ 28

/-- Row `v` lists each dart of `v` once, in the cyclic order of `σ`, starting anywhere. -/
def RotationIsGivenBy (σ : Nat → Nat) (first darts : Vec) : Prop :=
  ∃ rows, HoldRows first darts rows ∧ rows.length = G.n ∧ ∀ v, v < G.n →
    let row := rows[v]!
    row.Nodup ∧ (∀ d, d ∈ row ↔ G.Dart d ∧ G.tail d = v) ∧
      ∀ i, i < row.length → σ row[i]! = row[(i + 1) % row.length]!

/-- The rows are the edges of a subdivision's paths: in any order, and each from either end. -/
def SubdivisionIsGivenBy (H : Pattern) (branch first edges : Vec) : Prop :=
  ∃ vertices path rows, ∃ backwards : Nat × Nat → Bool,
    G.Subdivision H vertices path ∧ Holds branch vertices ∧ HoldRows first edges rows ∧
      rows.Perm (H.edges.map fun e =>
        (if backwards e then (path e).reverse else path e).map (· / 2))

end Graph

/-- The checker returns. -/
def Accepts (run : M Unit) : Prop := run = .ok ()

/-- It returns or raises `Violation`: it ends, and never faults. -/
def Answers (run : M Unit) : Prop := Accepts run ∨ ∃ rule, run = .error (.violation rule)

/-! ## Examples -/

/-- The graph with these edges. Its vertices are 0, …, `last`. -/
def Graph.ofEdges (last : Nat) (edges : List (Nat × Nat)) : Graph where
  n := last + 1
  m := edges.length
  tail d := (if d % 2 = 0 then edges[d / 2]!.1 else edges[d / 2]!.2) % (last + 1)
  tail_lt _ _ := Nat.mod_lt _ (Nat.succ_pos _)

def k4 : Graph := .ofEdges 3 (complete 4).edges
def square : Graph := .ofEdges 3 [(0, 1), (1, 2), (2, 3), (3, 0)]
def petersen : Graph := .ofEdges 9 <|
  (List.range 5).flatMap fun i => [(i, (i + 1) % 5), (i, 5 + i), (5 + i, 5 + (i + 2) % 5)]

/-! ## Depth-first search

The names are those of Brandes, *The Left-Right Planarity Test*. Trees grow upwards. -/

/-- A direction for each edge, given as one of its darts, and a height for each vertex. -/
structure Orientation (G : Graph) where
  dart : Nat → Nat
  height : Nat → Nat
  dart_edge : ∀ e, e < G.m → dart e / 2 = e

namespace Orientation
variable {G : Graph} (D : Orientation G)

def source (e : Nat) : Nat := G.tail (D.dart e)
def target (e : Nat) : Nat := G.head (D.dart e)
def Tree (e : Nat) : Prop := e < G.m ∧ D.height (D.target e) = D.height (D.source e) + 1
def Back (e : Nat) : Prop := e < G.m ∧ ¬ D.Tree e

/-- Tree edges lead from `u` up to `v`; perhaps none. -/
def Ancestor : Nat → Nat → Prop := Reach fun u v => ∃ e, D.Tree e ∧ D.source e = u ∧ D.target e = v

/-- What a depth-first search leaves: a rooted forest, and back edges that lead to ancestors. -/
structure IsDFS : Prop where
  parent : ∀ v, v < G.n → D.height v = 0 ∨ ∃ e, D.Tree e ∧ D.target e = v
  unique : ∀ e f, D.Tree e → D.Tree f → D.target e = D.target f → e = f
  back : ∀ b, D.Back b → D.Ancestor (D.target b) (D.source b)

/-- The back edge `b` is `e`, or starts above the tree edge `e`. -/
def LeadsTo (e b : Nat) : Prop :=
  D.Back b ∧ (b = e ∨ D.Tree e ∧ D.Ancestor (D.target e) (D.source b))

/-- `b` is a *return edge* of `e`: it also ends below the source of `e`. -/
def Returns (e b : Nat) : Prop := D.LeadsTo e b ∧ D.height (D.target b) < D.height (D.source e)

open Classical in
/-- The least height at which a return edge of `e` ends; without any, that of its source. -/
noncomputable def lowpt (e : Nat) : Nat :=
  (((List.range G.m).filter fun b => D.Returns e b).map fun b => D.height (D.target b)).foldr min
    (D.height (D.source e))

/-- Two different edges leave the top of one tree edge. -/
def Fork (e₁ e₂ : Nat) : Prop := e₁ < G.m ∧ e₂ < G.m ∧ e₁ ≠ e₂ ∧ D.source e₁ = D.source e₂ ∧
  ∃ e, D.Tree e ∧ D.target e = D.source e₁

/-! ## LR partitions -/

/-- **Definition 4.** At every fork, the return edges of `e₁` that end above the lowpoint of `e₂`
are on one side, and those of `e₂` that end above the lowpoint of `e₁` are on the other. -/
def IsLR (right : Nat → Bool) : Prop := ∀ e₁ e₂, D.Fork e₁ e₂ → ∃ side : Bool,
  (∀ b, D.Returns e₁ b → D.lowpt e₂ < D.lowpt b → right b = side) ∧
  (∀ b, D.Returns e₂ b → D.lowpt e₁ < D.lowpt b → right b = !side)

/-- The return edges of a tree edge that end at its lowpoint are on one side. -/
def Aligned (right : Nat → Bool) : Prop := ∀ e b c, D.Tree e → D.Returns e b → D.Returns e c →
  D.lowpt b = D.lowpt e → D.lowpt c = D.lowpt e → right b = right c

/-- **Corollary 9.** The cycles of `b₁` and `b₂` share a tree path, and leave its top by `e₁` and
`e₂`. -/
def Part (b₁ b₂ e₁ e₂ : Nat) : Prop := D.Fork e₁ e₂ ∧ D.Returns e₁ b₁ ∧ D.Returns e₂ b₂

def MustDiffer (b₁ b₂ : Nat) : Prop :=
  ∃ e₁ e₂, D.Part b₁ b₂ e₁ e₂ ∧ D.lowpt e₂ < D.lowpt b₁ ∧ D.lowpt e₁ < D.lowpt b₂

/-- Both cycles pass a vertex inside the shared path and go on by `e`, and another edge there
reaches lower than both. -/
def MustAgree (b₁ b₂ : Nat) : Prop := b₁ ≠ b₂ ∧ ∃ e e', D.Fork e e' ∧ D.Returns e b₁ ∧
  D.Returns e b₂ ∧ D.lowpt e' < min (D.lowpt b₁) (D.lowpt b₂)

def MeetsConstraints (right : Nat → Bool) : Prop := ∀ b₁ b₂,
  (D.MustDiffer b₁ b₂ → right b₁ ≠ right b₂) ∧ (D.MustAgree b₁ b₂ → right b₁ = right b₂)

/-- The *F-colourings* of de Fraysseix, Ossona de Mendez and Rosenstiehl use no heights, only the
order of the tree. `f` is in their Fringe(`e`). -/
def Fringe (e f : Nat) : Prop :=
  D.LeadsTo e f ∧ D.Ancestor (D.target f) (D.source e) ∧ D.target f ≠ D.source e

/-- `v` is their low(`e`): the least of its source and the targets of its fringe. -/
def IsLow (e v : Nat) : Prop :=
  (v = D.source e ∨ ∃ f, D.Fringe e f ∧ D.target f = v) ∧
    ∀ f, D.Fringe e f → D.Ancestor v (D.target f)

def Interlaced (e₁ e₂ f : Nat) : Prop :=
  D.Fringe e₁ f ∧ ∃ v, D.IsLow e₂ v ∧ D.Ancestor v (D.target f) ∧ v ≠ D.target f

def IsFColouring (colour : Nat → Bool) : Prop :=
  ∀ e₁ e₂, e₁ < G.m → e₂ < G.m → e₁ ≠ e₂ → D.source e₁ = D.source e₂ → ∀ f g,
    D.Interlaced e₁ e₂ f →
      (D.Interlaced e₁ e₂ g → colour f = colour g) ∧ (D.Interlaced e₂ e₁ g → colour f ≠ colour g)

/-! ## The rotation system that phase 3 builds -/

/-- Each tree edge that has return edges is on the side of one that ends highest. -/
def Extended (right : Nat → Bool) : Prop := ∀ e b, D.Tree e → D.Returns e b →
  ∃ c, D.Returns e c ∧ right e = right c ∧ ∀ b, D.Returns e b → D.lowpt b ≤ D.lowpt c

open Classical in
/-- Twice the lowpoint, plus one if `e` is *chordal*: it has a return edge that ends higher. -/
noncomputable def nestingDepth (e : Nat) : Nat :=
  2 * D.lowpt e + if ∃ b, D.Returns e b ∧ D.lowpt e < D.lowpt b then 1 else 0

/-- `rank` orders the edges that leave each vertex by nesting depth, with ties broken anyhow. -/
def IsNesting (rank : Nat → Nat) : Prop := ∀ e f, e < G.m → f < G.m → D.source e = D.source f →
  (rank e = rank f → e = f) ∧ (D.nestingDepth e < D.nestingDepth f → rank e < rank f)

variable (right : Nat → Bool) (rank : Nat → Nat)

/-- Clockwise, the left edges leave from innermost to outermost, then the right ones back again. -/
def LeavesBefore (e f : Nat) : Prop := e < G.m ∧ f < G.m ∧ D.source e = D.source f ∧
  if right e then right f ∧ rank e < rank f else right f ∨ rank f < rank e

/-- At the source of `e`, dart `d` is that of `e` (place 0), or that of a back edge which comes from
above `e` and arrives on its left (place -1) or right (place 1). -/
def Beside (e d : Nat) (place : Int) : Prop := e < G.m ∧ G.tail d = D.source e ∧
  (d = D.dart e ∧ place = 0 ∨
    ∃ b, D.LeadsTo e b ∧ d = twin (D.dart b) ∧ place = if right b then 1 else -1)

/-- **Definition 7.** Of two darts at one vertex, which comes earlier, clockwise from the parent. -/
inductive Earlier : Nat → Nat → Prop
  | parent {e f d p} : D.Tree e → D.target e = D.source f → D.Beside right f d p →
      Earlier (twin (D.dart e)) d
  | apart {e f c d p q} : D.Beside right e c p → D.Beside right f d q →
      D.LeavesBefore right rank e f → Earlier c d
  | sides {e c d p q} : D.Beside right e c p → D.Beside right e d q → p < q → Earlier c d
  /-- Back edges arrive in the opposite order to that in which they set out. -/
  | nested {e c d p f g} : D.Beside right e c p → D.Beside right e d p → p ≠ 0 →
      D.LeadsTo f (d / 2) → D.LeadsTo g (c / 2) → D.LeavesBefore right rank f g → Earlier c d

/-- `σ` takes each dart to the next later one at its vertex, if there is any. -/
def IsLROrdering (σ : Nat → Nat) : Prop := G.Rotation σ ∧ ∀ c d, D.Earlier right rank c d →
  D.Earlier right rank c (σ c) ∧ ¬ D.Earlier right rank d (σ c)

end Orientation

/-- `P` holds of every depth-first search of every multigraph. -/
def ForEverySearch (P : (G : Graph) → Orientation G → Prop) : Prop :=
  ∀ G D, D.IsDFS → P G D

end Leftright
