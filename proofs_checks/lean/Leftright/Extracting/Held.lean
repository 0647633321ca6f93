import Leftright.Extraction
import Leftright.Kuratowski.Terms
import Leftright.Running.Agrees
/-!
# What the objects of the extraction hold

Each step knows the result of the one before it only through these.
-/
namespace Leftright.Extracting
open Py

/-- `C` holds the graph `H`, whose trunk has `k` edges. -/
structure HoldsCulprit (C : Reference.Culprit) (H : Graph) (k : Nat) : Prop where
  size : C.n = H.n ∧ C.m = H.m ∧ C.k = k
  small : H.n < 2 ^ 29 ∧ H.m < 2 ^ 28
  ends : ∀ d : Nat, H.Dart d → load C.ends d = pure (H.tail d : Int)
  trunk : H.Trunk k

/-- `C` also says where `H` lies in the input `G`. -/
def LiesIn (C : Reference.Culprit) (H G : Graph) : Prop := ∃ vertex dart, H.Within G vertex dart ∧
  ∀ d : Nat, H.Dart d → C.input_dart d = pure (dart d : Int)

/-- `C` knows that phase 2 halted at `e`, after the edges `done` out of the same vertex. -/
structure Halted (C : Reference.Culprit) {G : Graph} (D : Orientation G) (done : List Nat)
    (e : Nat) : Prop where
  i : C.i = done.length + 1
  highest : ∀ b, D.Returns e b → D.lowpt b ≤ C.highest_return
  reached : C.highest_return = 0 ∨ ∃ b, D.Returns e b ∧ C.highest_return = D.lowpt b

/-- `B` holds the closed walk twice, and counts its legs. -/
structure HoldsWalk (B : Reference.Boundary) (H : Graph) (h : Nat) (walk : List Nat) : Prop where
  length : B.length = walk.length
  short : 0 < walk.length ∧ walk.length < 2 ^ 29
  dart : ∀ p : Nat, p < 2 * walk.length → load B.dart p = pure (((walk ++ walk)[p]! : Nat) : Int)
  vertex : ∀ p : Nat, p < 2 * walk.length →
    load B.vertex p = pure (H.tail (walk ++ walk)[p]! : Int)
  has : ∀ (mark : Bool) (start stop : Nat), start ≤ stop → stop ≤ 2 * walk.length →
    B.has mark.toNat start stop = pure (decide (mark ∈ H.marks h (between walk start stop)))

/-- `found` holds an obstruction on the walk. -/
def HoldsObstruction (found : Reference.Obstruction) (H : Graph) (h : Nat) (walk : List Nat) :
    Prop := ∃ (kind : Nat) (first : Bool) (start stop : Nat → Nat),
  found.kind = kind ∧ found.first_mark = first.toNat ∧
  (∀ i : Nat, i < (if kind = 2 then 4 else 3) →
    load found.start i = pure (start i : Int) ∧ load found.stop i = pure (stop i : Int) ∧
      start i < stop i ∧ stop i ≤ 2 * walk.length) ∧
  H.Obstruction h (fun i => between walk (start i) (stop i)) kind first

/-- `M` holds a minor of `H`, which is K5 or K3,3. -/
structure HoldsMinor (M : Reference.Minor) (H : Graph) (P : Pattern) (part : Nat → Nat)
    (parent : Nat → Option Nat) (link : Nat → Nat → Nat) : Prop where
  pattern : M.parts = 5 ∧ P = complete 5 ∨ M.parts = 6 ∧ P = bipartite 3 3
  parents : Agrees M.parent H.n H.n fun x => code (parent x)
  room : len M._link = 36
  links : ∀ a b : Nat, (a, b) ∈ P.edges ∨ (b, a) ∈ P.edges → rd M._link (6 * a + b) = link a b
  minor : H.Minor P part parent link

end Leftright.Extracting
