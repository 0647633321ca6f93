import Leftright.Phase3.Cyclic
import Leftright.Phase3.Past
import Leftright.Phase3.Rings
import Leftright.Phase3.Sides
/-!
# Placing one dart in its ring

Give each dart, as its key, the place that Definition 7 means it to have in the end. Then it is
enough to show that each insertion keeps a ring sorted. The dart by which an edge leaves comes after
all that were met, so it is appended. A back edge arrives beside a tree edge, and before all that
have arrived on its side: directly after the tree edge if it is right, and else first of all.
-/
namespace Leftright.Phase3
open Py Orientation Phase1 Phase2
open Reference (_Rings _Search)
attribute [local congr] line_by_line
variable {G : Graph} {D : Orientation G} {dfs : Reference.Orientation} {r : Nat → Bool}
  {rank : Nat → Nat} {after before : Vec} {nx pv : Nat → Nat} {In Met : Nat → Prop} {e f x z : Nat}

/-- The nodes below `2 * m` are the darts, and the others the markers. -/
def vtx (G : Graph) (x : Nat) : Nat := if x < 2 * G.m then G.tail x else x - 2 * G.m

/-- A node's place in its finished ring: 0 for the marker, and then the order of Definition 7. -/
noncomputable def key (D : Orientation G) (r : Nat → Bool) (rank : Nat → Nat) (x : Nat) : Nat :=
  if x < 2 * G.m then index G (D.Earlier r rank) x + 1 else 0

/-- The markers, and the darts of the edges that are `Met`. -/
def Nodes (G : Graph) (Met : Nat → Prop) (x : Nat) : Prop :=
  x < 2 * G.m + G.n ∧ (x < 2 * G.m → Met (x / 2))

/-- The rings of all vertices, sorted by Definition 7. -/
abbrev Rings (D : Orientation G) (r rank) := Ring (2 * G.m + G.n) (vtx G) (key D r rank)

/-- What phase 3 takes for granted: `dfs` holds `D`, and edge `e` leaves by the dart `2 * e`. -/
structure Setting (dfs : Reference.Orientation) (D : Orientation G) (r : Nat → Bool)
    (rank : Nat → Nat) : Prop where
  d : Describes dfs D
  dart : ∀ e, D.dart e = 2 * e
  nesting : D.IsNesting rank

theorem Ring.congr {N vtx key In'} (R : Ring N vtx key In after before nx pv)
    (same : ∀ x, In' x ↔ In x) : Ring N vtx key In' after before nx pv := by
  rwa [show In' = In from funext fun x => propext (same x)]

/-- `left_ref` is the first dart beside `f`. -/
def Leftmost (D : Orientation G) (r : Nat → Bool) (rank : Nat → Nat) (Met : Nat → Prop)
    (f x : Nat) : Prop :=
  (Met (x / 2) ∧ ∃ p, D.Beside r f x p) ∧
    ∀ z p, Met (z / 2) → D.Beside r f z p → key D r rank x ≤ key D r rank z

namespace Setting
variable (S : Setting dfs D r rank)
include S

theorem order : G.OrdersDarts (D.Earlier r rank) := earlier_ordersDarts S.d.isDFS S.nesting
theorem twin_dart (e) : twin (D.dart e) = 2 * e + 1 := by rw [S.dart, twin_even]
theorem tail_even (e) : G.tail (2 * e) = D.source e := by rw [source, S.dart]
theorem tail_odd (e) : G.tail (2 * e + 1) = D.target e := by rw [target, Graph.head, S.twin_dart]
theorem beside (lt : e < G.m) : D.Beside r e (2 * e) 0 :=
  ⟨lt, S.tail_even e, .inl ⟨(S.dart e).symm, rfl⟩⟩

theorem key_lt (h : D.Earlier r rank x z) : key D r rank x < key D r rank z := by
  obtain ⟨hx, hz, -⟩ := S.order.tail h
  simpa only [key, index, if_pos hx, if_pos hz, Nat.add_lt_add_iff_right] using S.order.count_lt h

/-- A dart that comes after all that are in its ring may be appended. -/
theorem append (R : Rings D r rank In after before nx pv) (hx : x < 2 * G.m) (new : ¬ In x)
    (marker : In (2 * G.m + G.tail x))
    (last : ∀ z, z < 2 * G.m → In z → G.tail z = G.tail x → D.Earlier r rank z x) :
    Inserts (2 * G.m + G.n) (vtx G) (key D r rank) In x
      (_Rings.append ⟨2 * G.m, after, before⟩ (G.tail x) x) := by
  have := G.tail_lt x hx; have := S.d.size
  have far : ¬ 2 * G.m + G.tail x < 2 * G.m := by omega
  obtain ⟨a, b, nx', pv', eq, R'⟩ := R.insert_before (markers := 2 * G.m) marker new
    ⟨by omega, by simp [vtx, hx, far], .inl (if_neg far)⟩ fun z hz same _ => by
      by_cases dart : z < 2 * G.m
      · exact S.key_lt (last z dart hz (by simpa [vtx, dart, far] using same))
      · simp [key, dart, hx]
  replace eq : _Rings.insert_before ⟨2 * G.m, after, before⟩ (2 * G.m + G.tail x) x = _ := eq
  exact ⟨a, b, nx', pv', by exec [_Rings.append, eq], R'⟩

/-- A back edge arrives beside the tree edge `f`. -/
theorem place {side order left right} {L : Nat}
    (R : Rings D r rank (fun z => Nodes G Met z ∨ z = 2 * e) after before nx pv) (back : D.Back e)
    (leads : D.LeadsTo f e) (source : D.source f = D.target e) (met : Met f) (new : ¬ Met e)
    (past : ∀ z, z < 2 * G.m → Met (z / 2) → G.tail z = D.target e → Past D r rank e (z / 2))
    (sides : load side e = pure (sign (r e))) (lens : len left = G.n ∧ len right = G.n)
    (isRight : rd right (D.height (D.source f)) = 2 * f)
    (isLeft : rd left (D.height (D.source f)) = L) (leftmost : Leftmost D r rank Met f L) :
    Gives (_Search.place_back_edge ⟨dfs, side, order, ⟨2 * G.m, after, before⟩, left, right⟩ e)
      fun (after, before, left') =>
        (∃ nx pv, Rings D r rank (fun z => (Nodes G Met z ∨ z = 2 * e) ∨ z = 2 * e + 1)
          after before nx pv) ∧
        len left' = G.n ∧ (∀ h : Nat, h ≠ D.height (D.source f) → rd left' h = rd left h) ∧
        ∃ L : Nat, rd left' (D.height (D.source f)) = L ∧
          Leftmost D r rank (fun g => Met g ∨ g = e) f L := by
  have isDFS := S.d.isDFS
  have lt := back.1; have lf := leads.lt; have := S.d.size; have := S.d.height_lt (D.source_lt lf)
  have down := S.d.down e back
  have low : D.lowpt e = D.height (D.source f) := source ▸ Returns.lowpt_eq ⟨back.leadsTo, down⟩
  have arrives : D.Beside r f (2 * e + 1) (if r e then 1 else -1) :=
    ⟨lf, by rw [S.tail_odd, source], .inr ⟨e, leads, (S.twin_dart e).symm, rfl⟩⟩
  have vertex {z p} (b : D.Beside r f z p) : vtx G z = D.target e := by
    rw [vtx, if_pos b.dart, b.2.1, source]
  have later {z p} (m : Met (z / 2)) (b : D.Beside r f z p) (le : (if r e then 1 else -1) ≤ p) :=
    S.key_lt <| S.twin_dart e ▸ (past z b.dart m (b.2.1.trans source)).arrives back b
    (S.twin_dart e ▸ arrives) (by split <;> omega) le
  have range {z p} (b : D.Beside r f z p) : z = 2 * f ∧ p = 0 ∨ p = 1 ∨ p = -1 := by
    obtain k | ⟨_, -, -, rfl⟩ := b.2.2
    · exact .inl (S.dart f ▸ k)
    · split <;> simp
  have others {z} (inside : Nodes G Met z ∨ z = 2 * e) (here : vtx G z = D.target e) :
      (∀ y q, D.Beside r f y q → key D r rank z < key D r rank y) ∨
      Met (z / 2) ∧ ∃ p, D.Beside r f z p := by
    by_cases dart : z < 2 * G.m
    · rw [vtx, if_pos dart] at here
      have m :=
        (inside.resolve_right fun eq => by rw [← here, eq, S.tail_even] at down; omega).2 dart
      exact ((past z dart m here).beside isDFS dart (within_of_leadsTo leads)
        (here.trans source.symm)).imp (fun k y q b => S.key_lt (k y q b)) (⟨m, ·⟩)
    · exact .inl fun y q b => by simp [key, dart, show y < 2 * G.m from b.dart]
  have fresh : ¬ (Nodes G Met (2 * e + 1) ∨ 2 * e + 1 = 2 * e) := fun k => new (by
    have := (k.resolve_right (by omega)).2 (by omega)
    rwa [show (2 * e + 1) / 2 = e by omega] at this)
  have only {z p} (eq : z / 2 = e) (b : D.Beside r f z p) : z = 2 * e + 1 :=
      Classical.not_not.1 fun _ => by
    have := b.2.1; rw [show z = 2 * e by omega, S.tail_even, source] at this
    rw [this] at down; omega
  have half : 2 * f / 2 = f := by omega
  obtain ⟨⟨mL, pL, bL⟩, least⟩ := leftmost
  have cast : (2 : Int) * e + 1 = (2 * e + 1 : Nat) := rfl
  cases isSide : r e <;> simp only [isSide, if_true, if_false, Bool.false_eq_true] at arrives later
  · have first {z p} (m : Met (z / 2)) (b : D.Beside r f z p) :=
      later m b (by have := range b; omega)
    obtain ⟨a, b, nx', pv', eq, R'⟩ := R.insert_before (markers := 2 * G.m) (p := L)
      (.inl ⟨Nat.lt_add_right _ bL.dart, fun _ => mL⟩) fresh
      ⟨by omega, by rw [vertex arrives, vertex bL], .inr (first mL bL)⟩ fun z inside here less =>
      (others inside (here.trans (vertex bL))).elim (· _ _ arrives) fun ⟨m, p, b⟩ => by
        have := least z p m b; have := first mL bL; omega
    have written (h : Nat) := rd_wr_nat (a := left) (i := D.height (D.source f))
      (x := (2 * e + 1 : Nat)) h (by omega) (by omega)
    exec [_Search.place_back_edge, S.d.lowpt e lt, low, sides, sign_right, isSide,
      load_rd (a := left), isLeft, cast, eq]
    refine ⟨⟨_, _, R'⟩, by simp [lens], fun h ne => by rw [written, if_neg ne], _,
      by rw [written, if_pos rfl], ⟨.inr (by omega), _, arrives⟩, fun z p m b =>
      m.elim (Nat.le_of_lt <| first · b) fun eq => by rw [only eq b]; omega⟩
  have bF := S.beside (r := r) lf
  have less := S.key_lt (.sides bF arrives (by omega))
  obtain ⟨a, b, nx', pv', eq, R'⟩ := R.insert_after (markers := 2 * G.m) (p := 2 * f)
    (.inl ⟨by omega, fun _ => half.symm ▸ met⟩) fresh
    ⟨by omega, by rw [vertex arrives, vertex bF], less⟩ fun z inside here k => by
      obtain sooner | ⟨m, p, b⟩ := others inside (here.trans (vertex bF))
      · have := sooner _ _ bF; omega
      obtain ⟨rfl, -⟩ | rfl | rfl := range b
      · omega
      · exact later m b (by omega)
      · have := S.key_lt (.sides b bF (by omega)); omega
  replace isRight : rd right (D.height (D.source f)) = (2 * f : Nat) := isRight
  exec [_Search.place_back_edge, S.d.lowpt e lt, low, sides, sign_right, isSide,
    load_rd (a := right), isRight, cast, eq]
  refine ⟨⟨_, _, R'⟩, lens.1, by simp, L, isLeft, ⟨.inl mL, _, bL⟩, fun z p m b =>
    m.elim (least z p · b) fun eq => ?_⟩
  have := least _ _ (half.symm ▸ met) bF
  rw [only eq b]; omega

end Setting

end Leftright.Phase3
