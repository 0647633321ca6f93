import Leftright.Definitions
/-!
# The terms of the extraction

A non-planar graph has a part `H` that stands on a path, the *trunk*, and turns planar when the
trunk is contracted up to some height `h`, and no sooner. Call the vertex `h` u, the trunk beneath
it r, and all above it F. An edge from F to u or r is a *leg*, with that *mark*.

An embedding of the contraction gives a closed walk round F that passes all legs. If turning
branches over can sort the legs by their marks, then u and r can be pulled apart, and one
contraction fewer would have done. Otherwise the walk shows an `Obstruction`, which is a `Minor`,
which holds a subdivision.
-/
namespace Leftright.Graph
variable (H : Graph)

/-! ## The trunk -/

/-- The vertices 0, …, `t` become the one vertex `t`. All darts keep their numbers. -/
def contract (t : Nat) : Graph where
  n := H.n
  m := H.m
  tail d := if t < H.n then max (H.tail d) t else H.tail d
  tail_lt d dart := by have := H.tail_lt d dart; split <;> omega

/-- The first `k` edges are the path 0, …, `k`. Every other edge has an end from `k` on, and those
ends are connected without the rest of the path. -/
structure Trunk (k : Nat) : Prop where
  lt : k < H.n
  le : k ≤ H.m
  path : ∀ j, j < k → H.tail (2 * j) = j ∧ H.tail (2 * j + 1) = j + 1
  above : ∀ d, H.Dart d → 2 * k ≤ d → k ≤ H.tail d ∨ k ≤ H.head d
  connected : ∀ d, H.Dart d → k ≤ H.tail d → Reach (fun x y => H.Adjacent x y ∧ k ≤ y) k (H.tail d)

/-- `H` is a subgraph of `G`: `vertex` and `dart` say where its vertices and darts are. -/
structure Within (G : Graph) (vertex dart : Nat → Nat) : Prop where
  is_dart : ∀ d, H.Dart d → G.Dart (dart d)
  twin : ∀ d, H.Dart d → dart (twin d) = twin (dart d)
  tail : ∀ d, H.Dart d → G.tail (dart d) = vertex (H.tail d)
  injective : ∀ d e, H.Dart d → H.Dart e → vertex (H.tail d) = vertex (H.tail e) →
    H.tail d = H.tail e

/-! ## Walks with legs -/

variable (h : Nat)

/-- For a dart that leaves F: it leads to u or to r. -/
abbrev Leg (d : Nat) : Prop := H.head d ≤ h

/-- The same step, taken backwards. A leg is a step on the spot. -/
def back (d : Nat) : Nat := if H.Leg h d then d else twin d

/-- The dart that follows `d` round a face of F, if `σ` is the rotation. -/
def follow (σ : Nat → Nat) (d : Nat) : Nat := σ (H.back h d)

/-- The darts lead from `a` to `b` within F, where a leg leads nowhere. -/
def Stroll (H : Graph) (h : Nat) : (a : Nat) → List Nat → (b : Nat) → Prop
  | a, [], b => a = b
  | a, d :: rest, b => H.Dart d ∧ H.tail d = a ∧ h < a ∧ H.Stroll h (H.tail (H.back h d)) rest b

/-- The marks of the legs, in order: `false` for u, and `true` for r. -/
def marks (walk : List Nat) : List Bool :=
  (walk.filter fun d => H.Leg h d).map fun d => H.head d < h

/-- `walk` is the face that starts with the leg `2 h + 1`, which was the trunk's edge above u. -/
structure IsBoundary (σ : Nat → Nat) (walk : List Nat) : Prop where
  start : walk.head? = some (2 * h + 1)
  nodup : walk.Nodup
  next : ∀ p, p < walk.length → H.follow h σ walk[p]! = walk[(p + 1) % walk.length]!

/-- The positions `start`, …, `stop - 1` of the closed walk, taken twice in a row. -/
def _root_.Leftright.between (walk : List Nat) (start stop : Nat) : List Nat :=
  ((walk ++ walk).take stop).drop start

/-- What a walk meets between two visits to a vertex `c`, it meets nowhere else, but for `c`. -/
def Nested (walk : List Nat) : Prop := ∀ before inside after c, walk = before ++ inside ++ after →
  H.Stroll h c inside c → ∀ d ∈ inside, ∀ e ∈ before ++ after, H.tail d = H.tail e → H.tail d = c

/-- Turning over what lies between two visits to one vertex, any number of times. -/
inductive Turns (walk : List Nat) : List Nat → Prop
  | refl : Turns walk walk
  | turn {before inside after c} : Turns walk (before ++ inside ++ after) → H.Stroll h c inside c →
      Turns walk (before ++ (inside.map (H.back h)).reverse ++ after)

/-- Branches can be turned over until all legs r come in one stretch. -/
def Sortable (walk : List Nat) : Prop := ∃ sorted a b c, H.Turns h walk sorted ∧
  H.marks h sorted = .replicate a false ++ .replicate b true ++ .replicate c false

/-! ## Obstructions -/

/-- Stretch `i` of `count` leads from `start i` to `stop i`. No two leave a common vertex. -/
structure Stretches (count : Nat) (stretch : Nat → List Nat) (start stop : Nat → Nat) : Prop where
  stroll : ∀ i, i < count → H.Stroll h (start i) (stretch i) (stop i)
  apart : ∀ i j, i < j → j < count → ∀ d ∈ stretch i, ∀ e ∈ stretch j, H.tail d ≠ H.tail e

/-- The three patterns, numbered as in `obstruction.py`, with the mark of the first stretch. -/
inductive Obstruction (stretch : Nat → List Nat) : (kind : Nat) → (firstMark : Bool) → Prop
  | branches {start c first} : H.Stretches h 3 stretch start (fun _ => c) →
      (∀ i, i < 3 → ∀ d ∈ stretch i, H.tail d ≠ c) →
      (∀ i, i < 3 → ∀ mark, mark ∈ H.marks h (stretch i)) → Obstruction stretch 0 first
  | triangle {start first} : H.Stretches h 3 stretch start (fun i => start ((i + 1) % 3)) →
      (∀ i, i < 3 → ∀ mark, mark ∈ H.marks h (stretch i)) → Obstruction stretch 1 first
  | alternation {start first} : H.Stretches h 4 stretch start (fun i => start ((i + 1) % 4)) →
      (∀ i, i < 4 → (first ^^ i % 2 == 1) ∈ H.marks h (stretch i)) → Obstruction stretch 2 first

/-! ## Minors -/

/-- Following `parent` from `x` leads to `y`; perhaps in no steps. -/
def Climbs (parent : Nat → Option Nat) : Nat → Nat → Prop :=
  Reach fun x y => ∃ d, parent x = some d ∧ H.head d = y

/-- Vertex `a` of `P` has the vertices `x` with `part x = a`, which `parent` makes a rooted tree.
The dart `link a b` leads from part `a` to part `b`. Other values of `part` mean no part. -/
structure Minor (P : Pattern) (part : Nat → Nat) (parent : Nat → Option Nat)
    (link : Nat → Nat → Nat) : Prop where
  lt : ∀ x, part x < P.order → x < H.n
  up : ∀ x d, part x < P.order → parent x = some d →
    H.Dart d ∧ H.tail d = x ∧ part (H.head d) = part x
  rooted : ∀ a, a < P.order →
    ∃ root, part root = a ∧ parent root = none ∧ ∀ x, part x = a → H.Climbs parent x root
  links : ∀ a b, (a, b) ∈ P.edges ∨ (b, a) ∈ P.edges →
    H.Dart (link a b) ∧ link b a = twin (link a b) ∧ part (H.tail (link a b)) = a

/-- In part `a`, the paths from two links up to the root meet only there. -/
def Centred (P : Pattern) (parent : Nat → Option Nat) (link : Nat → Nat → Nat) (a : Nat) : Prop :=
  ∀ b c x, (a, b) ∈ P.edges ∨ (b, a) ∈ P.edges → (a, c) ∈ P.edges ∨ (c, a) ∈ P.edges → b ≠ c →
    H.Climbs parent (H.tail (link a b)) x → H.Climbs parent (H.tail (link a c)) x → parent x = none

end Leftright.Graph

namespace Leftright.Orientation
variable {G : Graph} (D : Orientation G)

/-- Definition 4, for the back edges that end above height `t`, at the forks of edges in `In`. -/
def IsLRAbove (In : Nat → Prop) (t : Nat) (right : Nat → Bool) : Prop :=
  ∀ e₁ e₂, D.Fork e₁ e₂ → In e₁ → In e₂ → ∃ side : Bool,
    (∀ b, D.Returns e₁ b → D.lowpt e₂ < D.lowpt b → t < D.lowpt b → right b = side) ∧
    (∀ b, D.Returns e₂ b → D.lowpt e₁ < D.lowpt b → t < D.lowpt b → right b = !side)

/-- The edges of `H` that are not on its trunk: the chosen edges out of one vertex, and all that
lies above them. -/
def Crown (chosen : List Nat) (e : Nat) : Prop :=
  e < G.m ∧ ∃ f ∈ chosen, e = f ∨ D.Tree f ∧ D.Ancestor (D.target f) (D.source e)

/-- The constraints among the back edges of the crown that end above height `t` can be met. -/
def MetAbove (chosen : List Nat) (t : Nat) : Prop := ∃ right, D.IsLRAbove (D.Crown chosen) t right

end Leftright.Orientation
