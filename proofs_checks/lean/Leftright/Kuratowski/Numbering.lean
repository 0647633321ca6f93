import Leftright.Basics.Count
import Leftright.Kuratowski.Copy
import Leftright.Kuratowski.Highest
/-!
# Numbering the tree path and the crown

Vertices and edges are numbered in the same way: those of the tree path by their height, and then
those of the crown in the order of their old numbers. Neither numbering leaves a gap or uses a
number twice, so their inverses make a `Copy`.
-/
namespace Leftright.Numbering
open Orientation Classical

/-! ## Numbers without gaps -/

/-- `f` gives the members of `P`, which are below `n`, the numbers 0, …, `size - 1`. -/
structure Numbers (n : Nat) (P : Nat → Prop) (f : Nat → Nat) (size : Nat) : Prop where
  lt : ∀ {x}, P x → x < n ∧ f x < size
  injective : ∀ {x y}, P x → P y → f x = f y → x = y
  onto : ∀ j, j < size → ∃ x, P x ∧ f x = j

section
variable {n size : Nat} {P Q : Nat → Prop} {f : Nat → Nat}

theorem Numbers.le (h : Numbers n P f size) : size ≤ n :=
  Nat.le_trans (Nat.le_of_eq (count_all (P := fun _ => True) (by simp)).symm) <|
    Nat.le_trans (count_le_of_surjection (P := P) f fun j lt _ =>
      (h.onto j lt).imp fun _ p => ⟨(h.lt p.1).1, p⟩) count_le

theorem Numbers.inverse (h : Numbers n P f size) :
    ∃ g : Nat → Nat, (∀ j, j < size → P (g j) ∧ f (g j) = j) ∧ ∀ x, P x → g (f x) = x := by
  obtain ⟨g, right⟩ := axiomOfChoice (r := fun j x => j < size → P x ∧ f x = j) fun j =>
    if lt : j < size then (h.onto j lt).imp fun _ p _ => p else ⟨0, fun k => (lt k).elim⟩
  exact ⟨g, right, fun x p => h.injective (right _ (h.lt p).2).1 p (right _ (h.lt p).2).2⟩

private theorem count_grows {x y} (q : Q x) (lt : x < y) : count x Q < count y Q :=
  Nat.lt_of_succ_le (Nat.le_trans (Nat.le_of_eq (count_succ_of q).symm) (count_mono_bound lt))

private theorem count_takes {j} (lt : j < count n Q) : ∃ x, Q x ∧ count x Q = j := by
  induction n with
  | zero => cases lt
  | succ n ih =>
    by_cases early : j < count n Q
    · exact ih early
    · rw [count_succ] at lt
      split at lt
      · exact ⟨n, ‹_›, by omega⟩
      · omega

/-- Go on numbering with the members of `Q`, in their order. -/
theorem Numbers.append (h : Numbers n P f size) (new : ∀ x, Q x → x < n ∧ ¬ P x) :
    Numbers n (fun x => P x ∨ Q x) (fun x => if Q x then size + count x Q else f x)
      (size + count n Q) := by
  have old {x} (p : P x) : ¬ Q x := fun q => (new x q).2 p
  refine ⟨?_, ?_, fun j lt => ?_⟩
  · rintro x (p | q)
    · have := h.lt p; rw [if_neg (old p)]; omega
    · have := count_grows q (new x q).1; rw [if_pos q]; exact ⟨(new x q).1, by omega⟩
  · rintro x y (p | q) (p' | q')
    · rw [if_neg (old p), if_neg (old p')]; exact h.injective p p'
    · have := h.lt p; rw [if_neg (old p), if_pos q']; omega
    · have := h.lt p'; rw [if_neg (old p'), if_pos q]; omega
    · have := count_grows (y := y) q; have := count_grows (y := x) q'
      rw [if_pos q, if_pos q']; omega
  · by_cases low : j < size
    · obtain ⟨x, p, eq⟩ := h.onto j low
      exact ⟨x, .inl p, by rwa [if_neg (old p)]⟩
    · obtain ⟨x, q, eq⟩ := count_takes (n := n) (Q := Q) (j := j - size) (by omega)
      exact ⟨x, .inr q, by rw [if_pos q]; omega⟩

end

/-! ## The two numberings -/

variable {G : Graph} (D : Orientation G) (v : Nat) (chosen : List Nat)

/-- The vertex lies above a chosen edge. -/
def Above (x : Nat) : Prop := ∃ f ∈ chosen, D.Tree f ∧ D.Ancestor (D.target f) x

/-- The edge is on the tree path up to `v`. -/
def Below (b : Nat) : Prop := D.Tree b ∧ D.Ancestor (D.target b) v

/-- The new number of a vertex. -/
noncomputable def number (x : Nat) : Nat :=
  if Above D chosen x then D.height v + 1 + count x (Above D chosen) else D.height x

/-- The new number of an edge. -/
noncomputable def slot (b : Nat) : Nat :=
  if D.Crown chosen b then D.height v + count b (D.Crown chosen) else D.height (D.source b)

/-- The chosen edges leave the vertex `v` of a depth-first search. -/
structure Choice : Prop where
  dfs : D.IsDFS
  lt : v < G.n
  leaves : ∀ e ∈ chosen, e < G.m ∧ D.source e = v

variable {D v chosen} {x b e : Nat}

theorem crown_iff : D.Crown chosen b ↔ b < G.m ∧ (b ∈ chosen ∨ Above D chosen (D.source b)) := by
  simp only [Crown, Above, and_or_left, exists_or, exists_eq_right']

theorem above_target (dfs : D.IsDFS) (t : D.Tree b) :
    Above D chosen (D.target b) ↔ D.Crown chosen b := by
  refine ⟨fun ⟨f, mem, tf, a⟩ => ⟨t.1, f, mem, ?_⟩, ?_⟩
  · obtain same | ⟨c, tc, top, a⟩ := a.last
    · exact .inl (dfs.unique _ _ t tf same.symm)
    · exact .inr ⟨tf, dfs.unique _ _ tc t top ▸ a⟩
  · rintro ⟨-, f, mem, rfl | ⟨tf, a⟩⟩
    · exact ⟨b, mem, t, .refl⟩
    · exact ⟨f, mem, tf, a.trans t.ancestor⟩

theorem Above.pos : Above D chosen x → 0 < D.height x
  | ⟨_, _, t, a⟩ => by have := a.height_le; have := t.2; omega

namespace Choice
variable (c : Choice D v chosen)
include c

theorem higher : Above D chosen x → D.height v < D.height x
  | ⟨f, mem, t, a⟩ => by have := a.height_le; have := t.2; rw [← (c.leaves f mem).2]; omega

theorem crown_source (h : D.Crown chosen b) : D.source b = v ∨ Above D chosen (D.source b) :=
  (crown_iff.1 h).2.imp_left fun mem => (c.leaves b mem).2

theorem crown_high (h : D.Crown chosen b) : D.height v ≤ D.height (D.source b) :=
  (c.crown_source h).elim (· ▸ Nat.le_refl _) fun a => Nat.le_of_lt (c.higher a)

theorem ancestor_lt (a : D.Ancestor x v) : x < G.n := by
  obtain rfl | ⟨f, t, rfl, -⟩ := a.first
  · exact c.lt
  · exact D.source_lt t.1

theorem number_low (le : D.height x ≤ D.height v) : number D v chosen x = D.height x :=
  if_neg fun a => Nat.not_lt.2 le (c.higher a)

theorem not_crown (h : Below D v b) : ¬ D.Crown chosen b := fun crown => by
  have := c.crown_high crown; have := h.2.height_le; have := h.1.2; omega

/-- The numbers of an edge of the path, and of its ends. -/
theorem below (h : Below D v b) : slot D v chosen b = D.height (D.source b) ∧
    number D v chosen (D.source b) = D.height (D.source b) ∧
    number D v chosen (D.target b) = D.height (D.source b) + 1 :=
  ⟨if_neg (c.not_crown h), c.number_low (h.1.ancestor.trans h.2).height_le,
    (c.number_low h.2.height_le).trans h.1.2⟩

/-- Both ends of an edge that is kept are kept. -/
theorem ends (h : Below D v b ∨ D.Crown chosen b) :
    (D.Ancestor (D.source b) v ∨ Above D chosen (D.source b)) ∧
      (D.Ancestor (D.target b) v ∨ Above D chosen (D.target b)) := by
  obtain h | h := h
  · exact ⟨.inl (h.1.ancestor.trans h.2), .inl h.2⟩
  refine ⟨(c.crown_source h).imp_left fun (same : _ = v) => same ▸ .refl, ?_⟩
  obtain t | back := D.tree_or_back h.1
  · exact .inr ((above_target c.dfs t).2 h)
  have down := c.dfs.back b back
  obtain same | ⟨f, mem, t, a⟩ := c.crown_source h
  · exact .inl (same ▸ down)
  by_cases high : D.height (D.target f) ≤ D.height (D.target b)
  · exact .inr ⟨f, mem, t, c.dfs.ancestor_of_le a down high⟩
  · exact .inl ((c.leaves f mem).2 ▸
      c.dfs.ancestor_of_le down (t.ancestor.trans a) (by have := t.2; omega))

theorem path : Numbers G.m (Below D v) (fun b => D.height (D.source b)) (D.height v) where
  lt h := ⟨h.1.1, by have := h.2.height_le; have := h.1.2; omega⟩
  injective h h' eq := c.dfs.child_unique h.1 h'.1 eq h.2 h'.2
  onto j lt := by
    obtain ⟨x, a, inside, eq⟩ := c.dfs.exists_ancestor (l := j + 1) c.lt lt
    obtain ⟨f, t, rfl⟩ := c.dfs.exists_parent inside (by omega)
    exact ⟨f, ⟨t, a⟩, by have := t.2; omega⟩

theorem edges : Numbers G.m (fun b => Below D v b ∨ D.Crown chosen b) (slot D v chosen)
    (D.height v + count G.m (D.Crown chosen)) :=
  c.path.append fun _ h => ⟨h.1, fun low => c.not_crown low h⟩

theorem vertices : Numbers G.n (fun x => D.Ancestor x v ∨ Above D chosen x) (number D v chosen)
    (D.height v + 1 + count G.n (Above D chosen)) := by
  refine Numbers.append ⟨fun a => ⟨c.ancestor_lt a, Nat.lt_succ_of_le a.height_le⟩,
    c.dfs.eq_of_height, fun j lt => ?_⟩ fun x h =>
      ⟨?_, fun a => Nat.not_lt.2 a.height_le (c.higher h)⟩
  · exact (c.dfs.exists_ancestor (l := j) c.lt (by omega)).imp fun _ h => ⟨h.1, h.2.2⟩
  · obtain ⟨f, -, t, a⟩ := h
    obtain rfl | ⟨f, t, rfl, -⟩ := a.last <;> exact D.target_lt t.1

/-- The return edges of a chosen edge are those of its crown that end at a number below `v`'s. -/
theorem returns_iff (source : D.source e = v) (lt : b < G.m) :
    D.Returns e b ↔ D.Crown [e] b ∧ number D v chosen (D.target b) < D.height v := by
  have low : number D v chosen (D.target b) < D.height v ↔ D.height (D.target b) < D.height v := by
    have := c.higher (x := D.target b)
    unfold number; split
    · have := this ‹_›; omega
    · rfl
  simp only [low, Returns, LeadsTo, Crown, List.mem_singleton, exists_eq_left, source]
  refine and_congr_left fun low => and_congr_left fun leads => iff_of_true ⟨lt, fun t => ?_⟩ lt
  have a : D.Ancestor (D.source e) (D.source b) :=
    leads.elim (· ▸ .refl) fun h => h.1.ancestor.trans h.2
  have := (source ▸ a).height_le; have := t.2; omega

/-- The numberings make a copy. -/
theorem exists_copy : ∃ (H : Graph) (vertex edge : Nat → Nat), D.Copy v chosen H vertex edge ∧
    H.n = D.height v + 1 + count G.n (Above D chosen) ∧
    H.m = D.height v + count G.m (D.Crown chosen) ∧
    ∀ j, j < H.m → (Below D v (edge j) ∨ D.Crown chosen (edge j)) ∧ slot D v chosen (edge j) = j ∧
      H.tail (2 * j) = number D v chosen (D.source (edge j)) ∧
      H.tail (2 * j + 1) = number D v chosen (D.target (edge j)) := by
  obtain ⟨vertex, numbered, named⟩ := c.vertices.inverse
  obtain ⟨edge, kept, found⟩ := c.edges.inverse
  obtain ⟨tail, even, odd⟩ : ∃ tail : Nat → Nat,
      (∀ j, tail (2 * j) = number D v chosen (D.source (edge j))) ∧
        ∀ j, tail (2 * j + 1) = number D v chosen (D.target (edge j)) :=
    ⟨fun d => number D v chosen ((if d % 2 = 0 then D.source else D.target) (edge (d / 2))),
      by simp, fun j => by simp [show (2 * j + 1) / 2 = j by omega]⟩
  have ends {j} lt := c.ends (kept j lt).1
  have path {j} (lt : j < D.height v) : Below D v (edge j) ∧ D.height (D.source (edge j)) = j := by
    obtain ⟨b, h, rfl⟩ := c.path.onto j lt
    rw [show edge _ = b from (c.below h).1 ▸ found b (.inl h)]; exact ⟨h, rfl⟩
  refine ⟨⟨D.height v + 1 + count G.n (Above D chosen), D.height v + count G.m (D.Crown chosen),
    tail, fun d lt => ?_⟩, vertex, edge, ?_, rfl, rfl,
    fun j lt => ⟨(kept j lt).1, (kept j lt).2, even j, odd j⟩⟩
  · obtain ⟨j, rfl | rfl⟩ : ∃ j, d = 2 * j ∨ d = 2 * j + 1 := ⟨d / 2, by omega⟩
    · exact even j ▸ (c.vertices.lt (ends (by omega)).1).2
    · exact odd j ▸ (c.vertices.lt (ends (by omega)).2).2
  exact {
    leaves := c.leaves
    lt := by simp only; omega
    le := Nat.le_add_right _ _
    top := c.number_low (Nat.le_refl _) ▸ named v (.inl .refl)
    path := fun j lt => by simp only [even, odd, c.below (path lt).1, (path lt).2, and_self]
    tree := fun j lt => (path lt).1.1
    crown := fun b => ⟨fun h => ⟨slot D v chosen b, by rw [slot, if_pos h]; omega,
        (c.edges.lt (.inr h)).2, found b (.inr h)⟩,
      fun ⟨j, le, lt, eq⟩ => eq ▸ (kept j lt).1.resolve_left fun h => by
        have := (c.path.lt h).2; have := (c.below h).1; have := (kept j lt).2; omega⟩
    source := fun j lt => (congrArg vertex (even j)).trans (named _ (ends lt).1)
    target := fun j lt => (congrArg vertex (odd j)).trans (named _ (ends lt).2)
    vertex_injective := fun x y lx ly eq => by rw [← (numbered x lx).2, eq, (numbered y ly).2]
    edge_injective := fun i j _ early lt eq => Nat.ne_of_lt early <| by
      rw [← (kept i (Nat.lt_trans early lt)).2, eq, (kept j lt).2] }

end Choice
end Leftright.Numbering
