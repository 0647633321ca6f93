import Leftright.Extracting.Held
import Leftright.Kuratowski.Numbering
import Leftright.Phase2.Interface
/-!
# What the arrays of `culprit` hold on the way

Every store of a number or of an edge writes its final value, and no two edges share a slot. So an
array is described by the set of entries that are right so far, and that set only grows.
-/
namespace Leftright.Extracting
open Py Numbering Orientation
variable {A : Graph} {D : Orientation A} {v b e : Nat} {chosen : List Nat} {P Q : Nat → Prop}

/-! ## `chosen` and `above` -/

open Classical in
/-- `_LAST` for what belongs to the last chosen edge, and `_EARLIER` for the others. -/
noncomputable def grade (any last : Prop) : Int := if last then 2 else if any then 1 else 0

theorem grade_max {p q p' q' : Prop} :
    max (grade p q) (grade p' q') = grade (p ∨ p') (q ∨ q') := by
  unfold grade; grind

theorem grade_cases (p q : Prop) (sub : q → p) :
    0 ≤ grade p q ∧ grade p q ≤ 2 ∧ (grade p q = 0 ↔ ¬ p) ∧ (grade p q = 2 ↔ q) := by
  unfold grade; grind

theorem grade_crown (lt : b < A.m) :
    max (grade (b ∈ chosen) (b ∈ [e]))
        (grade (Above D chosen (D.source b)) (Above D [e] (D.source b))) =
      grade (D.Crown chosen b) (D.Crown [e] b) := by
  simp only [grade_max, crown_iff, lt, true_and]

theorem crown_last (last : e ∈ chosen) (h : D.Crown [e] b) : D.Crown chosen b :=
  h.imp_right fun ⟨f, mem, h⟩ => ⟨f, List.mem_singleton.1 mem ▸ last, h⟩

/-! ## `number` -/

/-- The array has `size` entries, and those in `P` are the values of `f`. -/
structure RightAt (a : Vec) (size : Nat) (f : Nat → Nat) (P : Nat → Prop) : Prop where
  length : len a = size
  same : ∀ x : Nat, P x → load a x = pure (f x : Int)

theorem RightAt.mono {a size f} (h : RightAt a size f P) (sub : ∀ x, Q x → P x) :
    RightAt a size f Q := ⟨h.length, fun x q => h.same x (sub x q)⟩

theorem RightAt.set {a size f} {x : Nat} {y : Int} (h : RightAt a size f P)
    (ok : x < size ∧ y = f x ∧ y < 2 ^ 31) (sub : ∀ z, Q z → z ≠ x → P z) :
    RightAt (wr a x y) size f Q := by
  have := h.length
  refine ⟨by rwa [len_wr], fun z q => ?_⟩
  rw [load_eq, len_wr, rd_wr_nat _ (by omega) (by omega)]
  split
  · subst z; omega
  · exact load_eq.1 (h.same z (sub z q ‹_›))

/-! ## `ends` and `dart` -/

/-- Each edge in `P` stands in its slot. Its dart in the input is given by `name`. -/
structure Stored (D : Orientation A) (v : Nat) (chosen : List Nat) (name : Nat → Nat)
    (ends dart : Vec) (P : Nat → Prop) : Prop where
  length : len ends = 2 * A.m ∧ len dart = A.m
  same : ∀ b, P b → (Below D v b ∨ D.Crown chosen b) ∧
    rd ends (2 * slot D v chosen b) = number D v chosen (D.source b) ∧
    rd ends (2 * slot D v chosen b + 1) = number D v chosen (D.target b) ∧
    rd dart (slot D v chosen b) = name b

theorem Stored.mono {name ends dart} (h : Stored D v chosen name ends dart P)
    (sub : ∀ x, Q x → P x) : Stored D v chosen name ends dart Q :=
  ⟨h.length, fun x q => h.same x (sub x q)⟩

theorem Stored.set_edge {name ends dart} (h : Stored D v chosen name ends dart P)
    (c : Choice D v chosen) (small : A.n < 2 ^ 29 ∧ A.m < 2 ^ 28 ∧ name b < 2 ^ 29)
    (kept : Below D v b ∨ D.Crown chosen b) (sub : ∀ z, Q z → z ≠ b → P z) {j x y : Int}
    (eq : j = slot D v chosen b ∧ x = number D v chosen (D.source b) ∧
      y = number D v chosen (D.target b)) :
    ∃ ends' dart', Stored D v chosen name ends' dart' Q ∧ ∀ k n m i highest,
      Reference.Culprit.set_edge ⟨k, n, m, ends, dart, i, highest⟩ j x y (name b) =
        pure (ends', dart') := by
  have := h.length
  have : 0 ≤ j ∧ j < A.m := by have := c.edges.lt kept; have := c.edges.le; omega
  have : 0 ≤ x ∧ x < A.n ∧ 0 ≤ y ∧ y < A.n := by
    have := c.vertices.lt (c.ends kept).1; have := c.vertices.lt (c.ends kept).2
    have := c.vertices.le; omega
  refine ⟨wr (wr ends (2 * j) x) (2 * j + 1) y, wr dart j (name b),
    ⟨by simpa only [len_wr], fun z q => ?_⟩, fun _ _ _ _ _ => by exec [Reference.Culprit.set_edge]⟩
  simp (disch := first | omega | (simp only [Fits32, len_wr]; omega)) only [rd_wr]
  by_cases same : z = b
  · subst same
    rw [if_neg (by omega), if_pos (by omega), if_pos (by omega), if_pos (by omega)]
    exact ⟨kept, eq.2.1, eq.2.2, rfl⟩
  · have old := h.same z (sub z q same)
    have := mt (c.edges.injective old.1 kept) same
    iterate 5 rw [if_neg (by omega)]
    exact old

/-! ## `highest_return` -/

/-- Of the return edges of `e` before `stop`, the highest ends at `highest`; 0 if there is none. -/
structure Highest (D : Orientation A) (e stop : Nat) (highest : Int) : Prop where
  bound : ∀ b, b < stop → D.Returns e b → D.lowpt b ≤ highest
  reached : highest = 0 ∨ ∃ b, D.Returns e b ∧ highest = D.lowpt b

theorem Highest.skip {highest} (h : Highest D e b highest) (no : ¬ D.Returns e b) :
    Highest D e (b + 1) highest :=
  ⟨fun z lt r => h.bound z (by have : z ≠ b := fun eq => no (eq ▸ r); omega) r, h.reached⟩

theorem Highest.take {highest} (h : Highest D e b highest) (r : D.Returns e b) :
    Highest D e (b + 1) (max highest (D.lowpt b)) := by
  refine ⟨fun z lt r => ?_, ?_⟩
  · obtain early | rfl := Nat.lt_succ_iff_lt_or_eq.1 lt
    · have := h.bound z early r; omega
    · omega
  · rw [Int.max_def]; split
    · exact .inr ⟨b, r, rfl⟩
    · exact h.reached

end Leftright.Extracting
