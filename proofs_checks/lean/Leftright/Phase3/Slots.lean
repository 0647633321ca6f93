import Leftright.Phase1.Adjacency
import Leftright.Phase3.Layout
/-!
# The order in which loops and parallel edges are put back

Each dart of the simple graph has a *slot* at its vertex, for all darts that are parallel to it. One
more slot, the last, takes the loops. Ordering the darts by slots, and within a slot by their
numbers, makes `Lanes`; and a dart's index in this order is a sum of counts that a loop can keep.
-/
namespace Leftright.Phase3
open Py Phase1
variable {G H : Graph} {vertex ι j : Nat → Nat} {R : Nat → Nat → Prop} {E : Reference.Embedding}
  {c v w : Nat}

/-- `j c` is the index of the simple dart beside `c`. Loops come after them all. -/
structure Slots (G H : Graph) (R : Nat → Nat → Prop) (vertex ι j : Nat → Nat) : Prop where
  dart : ∀ c a, G.Dart c → H.Dart a → G.tail (ι a) = G.tail c →
    (j c = index H R a ↔ G.head (ι a) = G.head c)
  loop : ∀ c u, G.Dart c → u < H.n → G.tail c = vertex u →
    j c ≤ degree H u ∧ (j c = degree H u ↔ G.head c = vertex u)
  iff : ∀ c d, G.Dart c → G.Dart d → G.tail c = G.tail d → (j c = j d ↔ G.head c = G.head d)

theorem exists_slots (F : Reduces G H vertex ι) (o : H.OrdersDarts R) :
    ∃ j, Slots G H R vertex ι j := by
  obtain ⟨number, inverse⟩ := F.number
  have slot c : ∃ k, G.Dart c → G.tail c = G.head c ∧ k = degree H (number (G.tail c)) ∨
      ∃ a, H.Dart a ∧ G.tail (ι a) = G.tail c ∧ G.head (ι a) = G.head c ∧ k = index H R a := by
    by_cases h : G.Dart c ∧ G.tail c ≠ G.head c
    · obtain ⟨a, ha, t, h⟩ := F.all c h.1 h.2
      exact ⟨_, fun _ => .inr ⟨a, ha, t, h, rfl⟩⟩
    · exact ⟨_, fun hc => .inl ⟨Classical.not_not.1 (h ⟨hc, ·⟩), rfl⟩⟩
  obtain ⟨j, slot⟩ := Classical.axiomOfChoice slot
  have back {a} (ha : H.Dart a) : number (G.tail (ι a)) = H.tail a := by
    rw [(F.dart a ha).2.1, (inverse _ (H.tail_lt a ha)).2.1]
  have dart c a (hc : G.Dart c) (ha : H.Dart a) (t : G.tail (ι a) = G.tail c) :
      j c = index H R a ↔ G.head (ι a) = G.head c := by
    obtain ⟨loop, eq⟩ | ⟨b, hb, tb, h, eq⟩ := slot c hc
    · have := F.no_loop ha; have := index_lt o ha
      rw [eq, ← t, back ha]; omega
    · rw [eq, ← h]
      exact ⟨fun eq => by rw [index_inj o hb ha ((F.tail_iff hb ha).1 (by omega)) eq],
        fun eq => by rw [F.parallel ha hb (by omega) eq]⟩
  refine ⟨j, dart, fun c u hc lt t => ?_, fun c d hc hd t => ?_⟩
  · have := t ▸ (inverse u lt).2.1
    obtain ⟨loop, eq⟩ | ⟨b, hb, tb, h, eq⟩ := slot c hc
    · rw [this] at eq; omega
    · have less := index_lt o hb
      rw [← back hb, tb, this] at less; have := F.no_loop hb; omega
  · obtain ⟨loop, eq⟩ | ⟨b, hb, tb, h, eq⟩ := slot c hc
    · obtain ⟨loop', eq'⟩ | ⟨b, hb, tb, h, eq'⟩ := slot d hd
      · rw [t] at eq; omega
      · have := dart c b hc hb (by omega); omega
    · have := dart d b hd hb (by omega); omega

/-- The order of all darts: by slots, and in a slot by their numbers, which rise at the lesser end
and fall at the greater. -/
def Restored (G : Graph) (j : Nat → Nat) (c d : Nat) : Prop :=
  c < 2 * G.m ∧ d < 2 * G.m ∧ G.tail c = G.tail d ∧
  (j c < j d ∨ j c = j d ∧ (G.tail c ≤ G.head c ∧ c < d ∨ G.head c < G.tail c ∧ d < c))

namespace Slots
variable (s : Slots G H R vertex ι j)
include s

theorem order : G.OrdersDarts (Restored G j) where
  tail r := ⟨r.1, r.2.1, r.2.2.1⟩
  irrefl r := by unfold Restored at r; omega
  trans {b c d} one two := by have := s.iff b c one.1 one.2.1 one.2.2.1; unfold Restored at *; omega
  total {c d} hc hd t ne := by have := s.iff c d hc hd t; unfold Restored Graph.Dart at *; omega

theorem lanes : Lanes G (Restored G j) := by
  refine ⟨fun c x d one two h => ?_, fun c d r h ne => ?_, fun i lt loop => ?_⟩
  · have := s.iff c d one.1 two.2.1 (one.2.2.1.trans two.2.2.1)
    have := s.iff x d two.1 two.2.1 two.2.2.1
    unfold Restored at *; omega
  · have := s.iff c d r.1 r.2.1 r.2.2.1
    have := (s.iff _ _ (twin_lt r.2.1) (twin_lt r.1) h.symm).2 (by simp [r.2.2.1])
    have : d ≠ twin c := fun eq => ne (by rw [r.2.2.1, eq]; rfl)
    have : (c < d → twin c < twin d) ∧ (d < c → twin d < twin c) := by
      revert this; unfold twin; split <;> split <;> omega
    simp only [Restored, twin_lt_iff, G.head_twin, ← Graph.head.eq_1] at r ⊢; omega
  · have := (s.iff (2 * i) (twin (2 * i)) (by unfold Graph.Dart; omega) (twin_lt (by omega)) loop).2
      (by rw [G.head_twin, loop])
    have t : G.tail (twin (2 * i)) = G.head (2 * i) := rfl
    rw [twin_even] at *
    exact ⟨by unfold Restored; omega, fun x one two => by
      have := s.iff _ _ one.1 one.2.1 one.2.2.1; unfold Restored at *; omega⟩

/-- The darts of the simple graph keep their order. -/
theorem same (F : Reduces G H vertex ι) (o : H.OrdersDarts R) (a b) (ha : H.Dart a) (hb : H.Dart b)
    (t : H.tail a = H.tail b) : Restored G j (ι a) (ι b) ↔ R a b := by
  have one := (s.dart _ a (F.dart a ha).1 ha rfl).2 rfl
  have two := (s.dart _ b (F.dart b hb).1 hb rfl).2 rfl
  have := (F.tail_iff ha hb).2 t; have := fun eq => congrArg ι (index_inj o ha hb t eq)
  have := (F.dart a ha).1; have := (F.dart b hb).1
  rw [index_iff o ha hb t]; unfold Restored Graph.Dart at *; omega

end Slots

/-- How many darts of `v` are in its first `k` slots. -/
noncomputable def inSlots (G : Graph) (j : Nat → Nat) (v k : Nat) :=
  count (2 * G.m) fun x => G.tail x = v ∧ j x < k

/-- How many darts lead from `v` to `w`. -/
noncomputable def allLanes (G : Graph) (v w : Nat) :=
  count (2 * G.m) fun x => G.tail x = v ∧ G.head x = w

/-- How many of those stand before position `p` of the adjacency lists. -/
noncomputable def lanesTo (G : Graph) (v w p : Nat) :=
  count (2 * G.m) fun x => (G.tail x = v ∧ G.head x = w) ∧ place G x < p

theorem lanesTo_start : lanesTo G v w (begins G v) = 0 :=
  count_eq_zero.2 fun x lt k => by have := k.1.1 ▸ place_inside lt; omega

theorem lanesTo_end : lanesTo G v w (begins G (v + 1)) = allLanes G v w :=
  count_congr fun _ lt => and_iff_left_of_imp fun k => k.1 ▸ (place_inside lt).2.1

theorem lanesTo_succ (hc : c < 2 * G.m) :
    lanesTo G (G.tail c) w (place G c + 1) =
      lanesTo G (G.tail c) w (place G c) + if w = G.head c then 1 else 0 := by
  have only x (lt : x < 2 * G.m) : place G x < place G c + 1 ↔ place G x < place G c ∨ x = c := by
    have := place_inj lt hc; have := congrArg (place G) (a₁ := x) (a₂ := c); omega
  split
  · exact count_insert hc (by omega) fun x lt => by rw [only x lt]; grind
  · exact count_congr fun x lt => by rw [only x lt]; grind

theorem Slots.next (s : Slots G H R vertex ι j) (hc : G.Dart c) :
    inSlots G j (G.tail c) (j c + 1) =
      inSlots G j (G.tail c) (j c) + allLanes G (G.tail c) (G.head c) := by
  rw [inSlots, count_split _ _ (j · < j c)]
  congr 1 <;> exact count_congr fun x lt => by have := s.iff x c lt hc; omega

/-- The index of a dart: the darts in earlier slots, and its lane, counted from either side. -/
theorem Slots.index (s : Slots G H R vertex ι j) (hc : G.Dart c) :
    (index G (Restored G j) c : Int) = inSlots G j (G.tail c) (j c) +
      if G.tail c ≤ G.head c then (lanesTo G (G.tail c) (G.head c) (place G c) : Int)
      else allLanes G (G.tail c) (G.head c) - 1 - lanesTo G (G.tail c) (G.head c) (place G c) := by
  have facts x (lt : x < 2 * G.m) (t : G.tail x = G.tail c) : (j x = j c ↔ G.head x = G.head c) ∧
      (place G x < place G c ↔ x < c) ∧ (place G c < place G x ↔ c < x) := by
    have := t ▸ @earlier_lt G x c; have := @earlier_lt G c x
    have := congrArg (earlier G · (G.tail c)) (a₁ := x) (a₂ := c)
    exact ⟨s.iff x c lt hc t, by simp only [place, t] at *; omega⟩
  have hc : c < 2 * G.m := hc
  have total := count_split (2 * G.m) (Restored G j · c) (j · < j c)
  rw [show count _ (fun x => Restored G j x c ∧ j x < j c) = inSlots G j (G.tail c) (j c) from
    count_congr fun x _ => by unfold Restored; omega] at total
  rw [Phase3.index, total]
  split
  · rw [show count _ _ = lanesTo G (G.tail c) (G.head c) (place G c) from
      count_congr fun x lt => by have := facts x lt; unfold Restored; omega]; rfl
  · have all : allLanes G (G.tail c) (G.head c) = lanesTo G (G.tail c) (G.head c) (place G c + 1) +
        count (2 * G.m) fun x => Restored G j x c ∧ ¬ j x < j c := by
      rw [allLanes, count_split _ _ (place G · < place G c + 1)]
      congr 1; exact count_congr fun x lt => by have := facts x lt; unfold Restored; omega
    rw [lanesTo_succ hc, if_pos rfl] at all; omega

/-- If nothing was set aside, the simple embedding is the whole. -/
theorem Laid.whole (L : Laid H R vertex ι E) (F : Reduces G H vertex ι) (o : H.OrdersDarts R)
    (s : Slots G H R vertex ι j) (m : H.m = G.m) : Laid G (Restored G j) id id E := by
  have apart a b (ha : a < 2 * H.m) (hb : b < 2 * H.m) (eq : ι a = ι b) :=
    F.parallel ha hb (by rw [eq]) (by rw [eq])
  have onto c (hc : c < 2 * G.m) : ∃ a, H.Dart a ∧ ι a = c :=
    of_count_le (P := fun c => ∃ a, H.Dart a ∧ ι a = c) (Q := fun _ => True) (fun _ _ _ => trivial)
      (by conv => lhs; rw [← m]
          exact count_le_of_injection ι (fun a ha _ => ⟨(F.dart a ha).1, a, ha, rfl⟩)
            fun a b ha hb _ _ => apart a b ha hb)
      c hc trivial
  have counts {P Q : Nat → Prop} (iff : ∀ a, H.Dart a → (Q (ι a) ↔ P a)) :
      count (2 * H.m) P = count (2 * G.m) Q :=
    count_eq_of_bijection ι (fun a ha k => ⟨(F.dart a ha).1, (iff a ha).2 k⟩)
      (fun a b ha hb _ _ => apart a b ha hb)
      fun c hc k => have ⟨a, ha, eq⟩ := onto c hc; ⟨a, ha, (iff a ha).1 (eq ▸ k), eq⟩
  have starts x : rowStart H vertex x = rowStart G id x := counts fun a ha => by
    rw [id, (F.dart a ha).2.1]
  refine ⟨by simpa only [F.n, starts] using L.first, m ▸ L.size, fun c hc => ?_⟩
  obtain ⟨a, ha, rfl⟩ := onto c hc
  have : index H R a = index G (Restored G j) (ι a) := counts fun b hb =>
    ⟨fun r => (s.same F o b a hb ha ((F.tail_iff hb ha).1 r.2.2.1)).1 r,
      fun r => (s.same F o b a hb ha (o.tail r).2.2).2 r⟩
  simpa only [id, (F.dart a ha).2.1, starts, this] using L.darts a ha

end Leftright.Phase3
