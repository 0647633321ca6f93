import Leftright.Homeomorphism.Paths
import Leftright.Running.CheckGraph
/-!
# The array of roles

The array `role` stands for two lists: the branch vertices, and the vertices seen so far.
`_branch_roles` sets it up, and `_walk` does to it what `walk` does to the lists. The invariant of
`_walk` is that following the rest of the row gives what walking the whole row gives.
-/
namespace Leftright.Homeomorphism
open Py Checkers

structure Roles (G : Graph) (B seen : List Nat) (role : Vec) : Prop where
  size : len role = G.n
  sub : B ⊆ seen
  value : ∀ v, v < G.n →
    rd role v = if v ∈ B then (B.idxOf v : Int) + 1 else if v ∈ seen then -1 else 0

def Branches (G : Graph) (branch : Vec) (B : List Nat) : Prop :=
  Holds branch B ∧ B.Nodup ∧ ∀ v ∈ B, v < G.n

variable {G : Graph} {B seen : List Nat} {role : Vec}

theorem branch_roles_spec (small : G.Small) {branch} (few : len branch ≤ 6) :
    Ensures (_branch_roles G.n branch) (fun role => ∃ B, Branches G branch B ∧ Roles G B B role)
      (∀ B, ¬ Branches G branch B) := by
  have := small.1
  unfold _branch_roles; simp only [Branches, holds_iff]; unroll
  refine ⟨by omega, ?_⟩
  apply ensures_range (fun i role => ∃ P : List Nat, ((i = P.length ∧
    ∀ k : Nat, k < P.length → rd branch k = P[k]!) ∧ P.Nodup ∧ ∀ v ∈ P, v < G.n) ∧ Roles G P P role)
    (len_nonneg _) ⟨[], by simp, by grind, by simp, by grind⟩ _ fun _ h => h
  rintro _ role _ lt ⟨P, ⟨⟨rfl, items⟩, nodup, inside⟩, size, -, value⟩
  unroll
  refine ⟨by omega, fun _ B ⟨⟨_, h⟩, _, inside⟩ => ?_, fun range => ?_⟩
  · have := h P.length (by omega)
    rw [getElem!_pos B _ (by omega)] at this
    have := inside B[P.length] (List.getElem_mem _); omega
  obtain ⟨v, hv⟩ := Int.eq_ofNat_of_zero_le (show 0 ≤ rd branch P.length by omega)
  rw [hv] at range ⊢
  have new : rd role v = 0 ↔ v ∉ P := by rw [value v (by omega)]; split <;> simp [*] <;> omega
  refine ⟨by omega, fun used B ⟨⟨_, h⟩, once, _⟩ => ?_, fun free => ?_⟩
  · obtain ⟨k, l, rfl⟩ := List.getElem_of_mem (Decidable.not_not.1 (mt new.2 used))
    have a := h k (by omega); have b := h P.length (by omega); have c := items k l
    rw [getElem!_pos _ _ (by omega)] at a b c
    exact List.pairwise_iff_getElem.1 once k P.length (by omega) (by omega) l (by omega)
  replace new := new.1 (by omega)
  refine ⟨by omega, by omega, by omega, P ++ [v], ⟨⟨by simp, ?_⟩, ?_⟩, by simpa, by simp, ?_⟩
  · clear value inside nodup; grind
  · clear value items; grind
  · intro x l
    rw [rd_wr _ _ _ _ (by omega) (by unfold Fits32; omega), value x l, List.idxOf_append]
    clear value items inside nodup; grind

/-- `a[start:stop]` -/
def slice (a : Vec) (start stop : Int) : List Int :=
  (a.items.toList.take stop.toNat).drop start.toNat

theorem slice_cons {a i stop} (h : 0 ≤ i ∧ i < stop ∧ stop ≤ len a) :
    slice a i stop = rd a i :: slice a (i + 1) stop := by
  obtain ⟨i, rfl⟩ := Int.eq_ofNat_of_zero_le h.1
  unfold len at h
  rw [slice, List.drop_eq_getElem_cons (by simp; omega), rd_natCast a i (by omega)]
  simp [slice]

theorem Roles.signs (h : Roles G B seen role) {v} (l : v < G.n) :
    (0 < rd role v ↔ v ∈ B) ∧ (v ∈ seen ↔ 0 < rd role v ∨ rd role v = -1) := by
  have := h.value v l; have := @h.sub v; grind

theorem Roles.mark (h : Roles G B seen role) {v} (l : v < G.n) (new : v ∉ seen) :
    Roles G B (seen ++ [v]) (wr role v (-1)) := by
  refine ⟨by simp [h.size], List.subset_append_of_subset_left _ h.sub, fun x k => ?_⟩
  rw [rd_wr _ _ _ _ (by have := h.size; omega) (by decide), h.value x k]
  have := @h.sub v; grind

/-- The state of `_walk` after its first turn, with the edges `rest` to come. -/
private def Midway (G : Graph) (B : List Nat) (result : Option (Nat × Nat × List Nat))
    (rest : List Int) (role : Vec) (origin here : Int) : Prop :=
  ∃ (u x : Nat) (s : List Nat), origin = u ∧ here = x ∧ u ∈ B ∧ x < G.n ∧ Roles G B s role ∧
    result = (follow G B s x rest).map (u, ·)

/-- The last two statements of a turn: cross the edge `e`, whose ends are `a` and `b`. -/
private theorem cross {result rest} {u x e a b : Nat} (roles : Roles G B seen role) (hu : u ∈ B)
    (edge : e < G.m) (ha : a = G.tail (2 * e)) (hb : b = G.tail (2 * e + 1))
    (h : result = (across G e x).bind fun y => (follow G B seen y rest).map (u, ·)) :
    ((x : Int) ≠ a ∧ (x : Int) ≠ b → result = none) ∧ (¬ ((x : Int) ≠ a ∧ (x : Int) ≠ b) →
      Midway G B result rest role u (if (x : Int) = a then b else a)) := by
  rw [across, if_neg (by omega), Int.toNat_natCast, ← ha, ← hb] at h
  have := G.tail_lt (2 * e) (by omega); have := G.tail_lt (2 * e + 1) (by omega)
  exact ⟨by grind, fun _ =>
    ⟨u, if x = a then b else a, seen, rfl, by grind, hu, by grind, roles, by grind⟩⟩

theorem walk_spec {n ends edges j start stop} (given : G.IsGivenBy n ends) (small : G.Small)
    (roles : Roles G B seen role) (bounds : 0 ≤ start ∧ start < stop ∧ stop ≤ len edges) :
    Ensures (_walk j ends role edges start stop)
      (fun r => ∃ (u v : Nat) (s : List Nat), r.1 = u ∧ r.2.1 = v ∧ u ∈ B ∧ v ∈ B ∧
        Roles G B s r.2.2 ∧ walk G B seen (slice edges start stop) = some (u, v, s))
      (walk G B seen (slice edges start stop) = none) := by
  obtain ⟨-, size, tail⟩ := Graph.isGivenBy_iff.1 given
  generalize whole : walk G B seen (slice edges start stop) = result
  unfold _walk; unroll
  apply ensures_range (fun i s => (i = start → s.1 = role) ∧
    (i ≠ start → Midway G B result (slice edges i stop) s.1 s.2.1 s.2.2)) (by omega) (by simp)
  · rintro i ⟨now, o, here⟩ _ _ ⟨atStart, later⟩
    have row := slice_cons (a := edges) (i := i) (stop := stop) (by omega)
    have moved : i + 1 ≠ start := by omega
    dsimp only at atStart later
    unroll
    simp only [moved, ne_eq, not_false_eq_true, false_implies, true_implies, true_and]
    refine ⟨by omega, fun outside => ?_, fun inside => ?_⟩
    · have : ∀ x, across G (rd edges i) x = none := fun x => if_pos (by omega)
      by_cases first : i = start
      · subst first; simp [← whole, row, walk, this]
      · obtain ⟨u, x, s, -, -, -, -, -, h⟩ := later first
        simp [h, row, follow, this]
    obtain ⟨e, he⟩ := Int.eq_ofNat_of_zero_le (show 0 ≤ rd edges i by omega)
    have ha : rd ends (2 * e) = G.tail (2 * e) := tail (2 * e) (by omega)
    have hb : rd ends (2 * e + 1) = G.tail (2 * e + 1) := tail (2 * e + 1) (by omega)
    have la := G.tail_lt (2 * e) (by omega); have lb := G.tail_lt (2 * e + 1) (by omega)
    have edge : e < G.m := by omega
    have := small.2
    rw [he] at row; simp only [he, ha, hb]
    refine ⟨by omega, by omega, by omega, by omega, by omega, fun first => ?_, fun first => ?_⟩
    · subst first; obtain rfl := atStart rfl
      rw [row, walk] at whole
      have from_ : (if rd now (G.tail (2 * e)) > 0 then (G.tail (2 * e) : Int)
          else G.tail (2 * e + 1)) = origin G B e := by
        simp only [origin, Int.toNat_natCast, gt_iff_lt, (roles.signs la).1]; split <;> rfl
      have l : origin G B e < G.n := by unfold origin; split <;> assumption
      have sign := (roles.signs l).1; have := roles.size
      simp only [from_]
      refine ⟨by omega, by omega, fun _ => ?_, fun _ => ?_⟩
      · rw [← whole, if_neg (mt sign.2 (by omega))]
      · have mem := sign.1 (by omega)
        exact cross roles mem edge rfl rfl (by rw [← whole, if_pos mem])
    · obtain ⟨u, x, s, rfl, rfl, hu, l, roles, h⟩ := later first
      have sign := (roles.signs l).2; have := roles.size
      rw [row, follow] at h
      refine ⟨by omega, fun k => by simp [h, sign.2 (.inl k)], fun _ =>
        ⟨by omega, fun k => by simp [h, sign.2 (.inr k)], fun _ => ⟨by omega, ?_⟩⟩⟩
      have new : x ∉ s := mt sign.1 (by omega)
      exact cross (roles.mark l new) hu edge rfl rfl (by rw [h, if_neg new, Option.map_bind]; rfl)
  · rintro ⟨now, o, here⟩ ⟨-, later⟩
    obtain ⟨u, x, s, rfl, rfl, hu, l, roles, h⟩ : Midway G B result _ now o here := later (by omega)
    have sign := (roles.signs l).1; have := roles.size
    rw [show slice edges stop stop = [] by simp [slice], follow] at h
    dsimp only
    refine ⟨by omega, fun _ => by rw [h, if_neg (mt sign.2 (by omega))]; rfl, fun _ => ?_⟩
    have mem := sign.1 (by omega)
    exact ⟨u, x, s, rfl, rfl, hu, mem, roles, by rw [h, if_pos mem]; rfl⟩

end Leftright.Homeomorphism
