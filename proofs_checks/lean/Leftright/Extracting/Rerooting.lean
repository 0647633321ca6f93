import Leftright.Basics.Count
import Leftright.Extracting.Held
import Leftright.Kuratowski.Rerooting
import Leftright.Running.Arrays
/-!
# `_reroot` and `_meeting`

Both follow `parent` up to a root. Such a path repeats no vertex, so it has at most `n` edges.
-/
namespace Leftright.Extracting
open Py Graph
variable {H : Graph} {C : Reference.Culprit} {M : Reference.Minor} {P : Pattern} {part : Nat → Nat}
  {parent : Nat → Option Nat} {link : Nat → Nat → Nat} {marks : Reference._Marks} {a : Vec}
  {d k r s v x y : Nat} {l : List Nat}

private theorem short (rises : H.Rises parent x l r) : l.length ≤ H.n := by
  rw [← List.length_map H.tail]
  refine Nat.le_trans (length_le_count (P := fun _ => True) rises.nodup fun _ member => ?_) count_le
  obtain ⟨d, passed, rfl⟩ := List.mem_map.1 member
  exact ⟨H.tail_lt d (rises.walk.mem passed), trivial⟩

private theorem far (culprit : HoldsCulprit C H k) (dart : H.Dart d) :
    load C.ends (twin d : Nat) = pure (H.head d : Int) := culprit.ends _ (twin_lt dart)

theorem parents_set {value} (parents : Agrees a H.n H.n fun x => code (parent x)) (lt : v < H.n)
    (small : code value < 2 ^ 31) :
    Agrees (wr a v (code value)) H.n H.n fun x => code (withParent parent v value x) :=
  parents.set ⟨lt, .inl (Nat.le_refl _), by cases value <;> simp <;> omega, small⟩
    (by rw [withParent, if_pos rfl]) fun _ _ ne => by rw [withParent, if_neg ne]

theorem reroot_spec (culprit : HoldsCulprit C H k) (held : HoldsMinor M H P part parent link)
    (inside : part v < P.order) : Gives (Reference._reroot M C.ends v) fun (a, steps) =>
      ∃ new, H.Rerooted parent new v ∧ HoldsMinor { M with parent := a } H P part new link ∧
        steps ≤ H.n + 1 := by
  obtain ⟨l, r, rises⟩ := held.minor.rises_from inside
  have lt := held.minor.lt v inside
  have := short rises; have := culprit.small; have := held.parents.length
  exec [Reference._reroot, held.parents.get v lt, ↓atLoop]
  rw [ensures_bind]
  apply ensures_while (fun k s =>
    ∃ (a : Vec) (now : Nat → Option Nat) (x i : Nat) (rest : List Nat),
    s = ({ M with parent := a }, (i : Int), code (parent x)) ∧ H.Rises parent x rest r ∧
    rest.length = k ∧ i + k = l.length ∧ Agrees a H.n H.n (fun x => code (now x)) ∧
    (∀ y ∈ rest.map H.head, now y = parent y) ∧
    H.turnRound now rest = H.turnRound (withParent parent v none) l) l.length (by omega)
    ⟨_, _, v, 0, l, rfl, rises, rfl, by omega,
      parents_set (value := none) held.parents lt (by decide),
      fun y member => if_neg fun same : y = v => rises.not_mem (same ▸ member), rfl⟩
  rintro _ _ ⟨a, now, x, i, rest, rfl, path, rfl, sum, parents, ahead, same⟩
  rcases rest with _ | ⟨d, rest⟩
  · exec [(Rises.nil_iff.1 path).1, code_none]
    obtain rfl : now = _ := same
    exact ⟨_, rises.rerooted, ⟨held.pattern, parents, held.room, held.links,
      rises.rerooted.is_minor held.minor inside⟩, by omega⟩
  obtain ⟨-, next, dart, path⟩ := Rises.cons_iff.1 path
  obtain ⟨fresh, ahead⟩ := List.forall_mem_cons.1 ahead
  have lt := head_lt dart; have := twin_lt dart; have := parents.length
  rw [List.length_cons] at sum
  exec [next, code_some, show ¬ (d : Int) = -1 by omega, xor1_natCast, far culprit dart,
    parents.get _ lt, fresh]
  exact ⟨_, Nat.lt_succ_self _, _, _, _, i + 1, rest, rfl, path, rfl, by omega,
    parents_set (value := some (twin d)) parents lt (by rw [code_some]; omega), fun y member =>
      (if_neg fun same : y = H.head d => path.not_mem (same ▸ member)).trans (ahead y member), same⟩

/-- There have been at most `rounds` rounds of marking. -/
structure Marked (marks : Reference._Marks) (n rounds : Nat) : Prop where
  size : len marks.round = n ∧ 0 ≤ marks.current ∧ marks.current ≤ rounds
  past : ∀ x : Nat, x < n → rd marks.round x ≤ marks.current

theorem Marked.mono {n i j} (marked : Marked marks n i) (le : i ≤ j) : Marked marks n j :=
  ⟨by have := marked.size; omega, marked.past⟩

/-- Round `c` has marked the path from `x` up to `y`, and nothing off the path from `x`. -/
private structure Marking (H : Graph) (parent : Nat → Option Nat) (a : Vec) (c : Int) (x y : Nat) :
    Prop where
  length : len a = H.n
  past : ∀ z : Nat, z < H.n → rd a z ≤ c
  only : ∀ z : Nat, z < H.n → rd a z = c → H.Climbs parent x z
  all : ∀ z : Nat, H.Climbs parent x z → rd a z = c ∨ z ≠ y ∧ H.Climbs parent y z

private theorem Marking.mark {c : Int} (length : len a = H.n) (ok : y < H.n ∧ 0 ≤ c ∧ c < 2 ^ 31)
    (past : ∀ z : Nat, z < H.n → rd a z ≤ c)
    (only : ∀ z : Nat, z < H.n → rd a z = c → H.Climbs parent x z) (climbs : H.Climbs parent x y)
    (all : ∀ z : Nat, H.Climbs parent x z → rd a z = c ∨ H.Climbs parent y z) :
    Marking H parent (wr a y c) c x y := by
  refine ⟨by rwa [len_wr], fun z h => ?_, fun z h => ?_, fun z h => ?_⟩ <;>
    rw [rd_wr_nat z (by omega) (by omega)] <;> split
  · omega
  · exact past z h
  · exact fun _ => ‹z = y› ▸ climbs
  · exact only z h
  · exact .inl rfl
  · exact (all z h).imp_right (⟨‹_›, ·⟩)

theorem meeting_spec {rounds} (culprit : HoldsCulprit C H k)
    (held : HoldsMinor M H P part parent link) (marked : Marked marks H.n rounds)
    (few : rounds < 100) (lt : s < P.order) (one : part x = s) (two : part y = s) :
    Gives (Reference._meeting M C.ends marks x y) fun (found, marks, steps) => ∃ t : Nat,
      found = t ∧ part t = s ∧ H.Meet parent x y t ∧ Marked marks H.n (rounds + 1) ∧
        steps ≤ 2 * H.n + 2 := by
  obtain ⟨r, all⟩ := held.minor.rises lt
  obtain ⟨l, first⟩ := all x one; obtain ⟨l', second⟩ := all y two
  have size := marked.size; have := short first; have := short second; have := culprit.small
  have inside := held.minor.lt x (by omega)
  exec [Reference._meeting, ↓atLoop]
  rw [ensures_bind]
  apply ensures_while (fun k s => ∃ (a : Vec) (z i : Nat) (rest : List Nat),
    s = (⟨a, marks.current + 1⟩, (i : Int), (z : Int)) ∧ H.Rises parent z rest r ∧ rest.length = k ∧
    (i + k = l.length ∧ z < H.n) ∧ H.Climbs parent x z ∧ Marking H parent a (marks.current + 1) x z)
    l.length (by omega) ⟨_, x, 0, l, rfl, first, rfl, by omega, .refl, .mark size.1 (by omega)
      (fun z h => by have := marked.past z h; omega) (fun z h => by have := marked.past z h; omega)
      .refl fun _ => .inr⟩
  rintro _ _ ⟨a, z, i, rest, rfl, path, rfl, sum, climbs, marking⟩
  have length := marking.length
  rcases rest with _ | ⟨d, rest⟩
  rotate_left
  · obtain ⟨-, next, dart, path⟩ := Rises.cons_iff.1 path
    have := head_lt dart
    rw [List.length_cons] at sum
    exec [held.parents.get z sum.2, next, code_some, show ¬ (d : Int) = -1 by omega, xor1_natCast,
      far culprit dart]
    exact ⟨_, Nat.lt_succ_self _, _, _, i + 1, rest, rfl, path, rfl, by omega, climbs.on next,
      .mark length (by omega) marking.past marking.only (climbs.on next) fun w h =>
        (marking.all w h).imp_right fun h => (h.2.next next).resolve_left h.1.symm⟩
  obtain ⟨top, rfl⟩ := Rises.nil_iff.1 path
  have seen {w} (h : H.Climbs parent x w) : rd a w = marks.current + 1 :=
    (marking.all w h).resolve_right fun h => h.1 (h.2.of_root top).symm
  exec [held.parents.get z sum.2, top, code_none, ↓atLoop]
  rw [ensures_bind]
  apply ensures_while (fun k s => ∃ (t j : Nat) (rest : List Nat),
    s = ((i + 1 + j : Int), (t : Int)) ∧ H.Rises parent t rest z ∧ rest.length = k ∧
    j + k = l'.length ∧ H.Climbs parent y t ∧
    ∀ w, H.Climbs parent x w → H.Climbs parent y w → H.Climbs parent t w)
    l'.length (by omega) ⟨y, 0, l', by simp, second, rfl, by omega, .refl, fun _ _ => id⟩
  rintro _ _ ⟨t, j, rest, rfl, path, rfl, total, right, lowest⟩
  have owner := (held.minor.same_part (by omega) right).trans two
  have inside := held.minor.lt t (by omega)
  have read := load_rd (a := a) (i := t) (by omega)
  by_cases here : rd a t = marks.current + 1
  · exec [read, here]
    exact ⟨t, rfl, owner, ⟨marking.only t inside here, right, lowest⟩,
      ⟨by dsimp only; omega, marking.past⟩, by omega⟩
  rcases rest with _ | ⟨d, rest⟩
  · exact (here (seen ((Rises.nil_iff.1 path).2 ▸ climbs))).elim
  obtain ⟨-, next, dart, path⟩ := Rises.cons_iff.1 path
  rw [List.length_cons] at total
  exec [read, here, held.parents.get t inside, next, code_some, xor1_natCast, far culprit dart]
  exact ⟨_, Nat.lt_succ_self _, _, j + 1, rest, by simp [Int.add_assoc], path, rfl, by omega,
    right.on next, fun w p q =>
      ((lowest w p q).next next).resolve_left fun same => here (seen (same ▸ p))⟩

end Leftright.Extracting
