import Leftright.Extracting.Held
import Leftright.Kuratowski.Boundary
import Leftright.Running.Arrays
/-!
# `Boundary`

One round measures the walk, and two more write it down and count its legs. A stretch has a mark
exactly if the count of that mark rises across it.
-/
namespace Leftright.Extracting
open Py Graph
variable {H : Graph} {C : Reference.Culprit} {σ : Nat → Nat} {h k : Nat} {walk : List Nat}

/-- The legs with this mark before position `p`. -/
private def legs (H : Graph) (h : Nat) (walk : List Nat) (mark : Bool) (p : Nat) : Nat :=
  (H.marks h ((walk ++ walk).take p)).count mark

private theorem legs_le {mark p} : legs H h walk mark p ≤ p := by
  refine Nat.le_trans List.count_le_length ?_
  rw [marks, List.length_map]
  exact Nat.le_trans (List.length_filter_le ..) (List.length_take_le ..)

private theorem legs_succ {p} (lt : p < 2 * walk.length) :
    legs H h walk false (p + 1) =
      legs H h walk false p + (if H.head (walk ++ walk)[p]! = h then 1 else 0) ∧
    legs H h walk true (p + 1) =
      legs H h walk true p + (if H.head (walk ++ walk)[p]! < h then 1 else 0) := by
  have lt : p < (walk ++ walk).length := by rw [List.length_append]; omega
  simp only [legs, List.take_succ_eq_append_getElem lt, getElem!_pos (walk ++ walk) p lt,
    marks_append, List.count_append, Nat.add_left_cancel_iff]
  generalize (walk ++ walk)[p] = d
  simp only [marks, Leg]; grind

private theorem legs_lt {mark start stop} (le : start ≤ stop) :
    legs H h walk mark start < legs H h walk mark stop ↔
      mark ∈ H.marks h (between walk start stop) := by
  rw [legs, legs, ← List.take_append_drop start (List.take stop _), List.take_take,
    Nat.min_eq_left le, marks_append, List.count_append, Nat.lt_add_right_iff_pos,
    List.count_pos_iff, between]

private theorem twice {p} (lt : p < 2 * walk.length) :
    (walk ++ walk)[p]! = walk[p % walk.length]! := by
  by_cases first : p < walk.length
  · simp [Nat.mod_eq_of_lt first, List.getElem?_append_left first]
  · rw [Nat.mod_eq_sub_mod (by omega), Nat.mod_eq_of_lt (by omega)]
    simp [List.getElem?_append_right (Nat.le_of_not_lt first)]

theorem boundary_spec {clockwise : Vec} (culprit : HoldsCulprit C H k) (lt : h < k)
    (rotation : (H.contract h).Rotation σ) (boundary : H.IsBoundary h σ walk)
    (turns : ∀ d : Nat, H.Dart d → load clockwise d = pure (σ d : Int)) :
    Gives (Reference.Boundary.init C h clockwise) fun (B, steps) =>
      HoldsWalk B H h walk ∧ steps ≤ 22 * H.m + 2 := by
  have small := culprit.small; have := culprit.trunk.lt
  have short := boundary.length_le culprit.trunk lt rotation
  obtain ⟨pos, first⟩ := boundary.first
  obtain ⟨at', atIs⟩ : ∃ f : Nat → Nat, ∀ p, f p = walk[p % walk.length]! := ⟨_, fun _ => rfl⟩
  have inside (p) : H.Dart (at' p) :=
    atIs p ▸ (boundary.inside culprit.trunk lt rotation (Nat.mod_lt p pos)).1
  have far (p) : load C.ends (xor1 (at' p)) = pure (H.head (at' p) : Int) :=
    xor1_natCast _ ▸ culprit.ends _ (twin_lt (inside p))
  have step (p) : Reference._step C h clockwise (at' p) = pure (at' (p + 1) : Int) := by
    have next := boundary.next _ (Nat.mod_lt p pos)
    rw [Nat.mod_add_mod, ← atIs, ← atIs] at next
    rw [← next, Reference._step, far, pure_bind, xor1_natCast, turns _ (inside p),
      turns _ (twin_lt (inside p)), follow, back]
    simp only [Int.ofNat_le]; split <;> rfl
  have start : (2 : Int) * h + 1 = at' 0 := by rw [atIs, Nat.zero_mod, first]; rfl
  have round : at' walk.length = at' 0 := by simp [atIs]
  exec [Reference.Boundary.init, ↓atLoop]
  exec [start, step, ↓atLoop]
  rw [ensures_bind]
  apply ensures_while (fun left s => ∃ p : Nat,
    s = ((p : Int), (p : Int) + 1, (at' (p + 1) : Int)) ∧ p + 1 + left = walk.length)
    (walk.length - 1) (by omega) ⟨0, rfl, by omega⟩
  rintro left _ ⟨p, rfl, sum⟩
  rcases left with _ | left
  rotate_left
  · have new : ¬ (at' (p + 1) : Int) = at' 0 := by
      rw [Int.natCast_inj, atIs, atIs, Nat.zero_mod, Nat.mod_eq_of_lt (by omega),
        getElem!_pos walk 0 pos, getElem!_pos walk _ (by omega)]
      exact (List.pairwise_iff_getElem.1 boundary.nodup 0 _ _ _ p.succ_pos).symm
    exec [start, new, step]
    exact ⟨left, left.lt_succ_self, p + 1, rfl, by omega⟩
  have double : (2 : Int) * walk.length = (2 * walk.length : Nat) := rfl
  exec [show p + 1 = walk.length from sum, show (p : Int) + 1 = walk.length by omega, round,
    start, Reference.zeros, ↓atLoop]
  rw [ensures_bind, double, show (4 : Int) * walk.length + 2 = (4 * walk.length + 2 : Nat) from rfl]
  apply ensures_upto (fun p s => ∃ dart vertex counts,
    s = (9 * (walk.length : Int) + 2 + p, ⟨walk.length, dart, vertex, counts⟩, (at' p : Int)) ∧
    Agrees dart (2 * walk.length) p (at' ·) ∧ Agrees vertex (2 * walk.length) p (H.tail <| at' ·) ∧
    Agrees counts (4 * walk.length + 2) (2 * p + 2) fun q => legs H h walk (q % 2 = 1) (q / 2))
  · refine ⟨_, _, _, Prod.ext (by simp only; omega) rfl, .filled (by omega) nofun,
      .filled (by omega) nofun, .filled (by omega) fun q _ => ?_⟩
    rw [show q / 2 = 0 by omega]; rfl
  · clear sum
    rintro p _ below ⟨dart, vertex, counts, rfl, darts, vertices, counted⟩
    have := darts.length; have := vertices.length; have := counted.length
    have : _ < _ := inside p; have := H.tail_lt _ this
    have := @legs_le H h walk false p; have := @legs_le H h walk true p
    obtain ⟨u, r⟩ := legs_succ (H := H) (h := h) below
    rw [twice below, ← atIs] at u r
    have oldU : load counts (2 * p + 0) = pure (legs H h walk false p : Int) := by
      simpa using counted.get (2 * p) (by omega)
    have newU : (legs H h walk false p + if (H.head (at' p) : Int) = h then 1 else 0 : Int) =
      legs H h walk false (p + 1) := by rw [u]; split <;> split <;> omega
    have newR : (legs H h walk true p + if (H.head (at' p) : Int) < h then 1 else 0 : Int) =
      legs H h walk true (p + 1) := by rw [r]; split <;> split <;> omega
    have counted := counted.set (i := 2 * p + 2) (k' := 2 * p + 2 + 1)
      (x := legs H h walk false (p + 1)) (by omega) (by simp) fun _ _ _ => rfl
    have oldR : load (wr counts (2 * p + 2 + 0) (legs H h walk false (p + 1))) (2 * p + 1) =
        pure (legs H h walk true p : Int) := by
      simpa [show (2 * p + 1) / 2 = p by omega] using counted.get (2 * p + 1) (by omega)
    exec [culprit.ends _ (inside p), far, oldU, newU, oldR, newR, step]
    exact ⟨_, _, _, Prod.ext (by simp only; omega) rfl, darts.set (by omega) rfl fun _ _ _ => rfl,
      vertices.set (by omega) rfl fun _ _ _ => rfl, counted.set (i := 2 * p + 2 + 1) (by omega)
        (by simp [show (2 * p + 2 + 1) / 2 = p + 1 ∧ (2 * p + 2 + 1) % 2 = 1 by omega])
        fun _ _ _ => rfl⟩
  rintro _ ⟨dart, vertex, counts, rfl, darts, vertices, counted⟩
  refine ⟨⟨rfl, by omega, fun p below => ?_, fun p below => ?_, fun mark start stop le below => ?_⟩,
    by simp only; omega⟩
  · rw [twice below, ← atIs]; exact darts.get p below
  · rw [twice below, ← atIs]; exact vertices.get p below
  have := mark.toNat_le
  have count {p : Nat} (le : p ≤ 2 * walk.length) :
      load counts (2 * p + mark.toNat) = pure (legs H h walk mark p : Int) := by
    have := counted.get (2 * p + mark.toNat) (by omega)
    rw [show (2 * p + mark.toNat) / 2 = p by omega] at this
    cases mark <;> simpa using this
  exec [Reference.Boundary.has, count below, count (Nat.le_trans le below), Int.ofNat_lt,
    legs_lt le]

end Leftright.Extracting
