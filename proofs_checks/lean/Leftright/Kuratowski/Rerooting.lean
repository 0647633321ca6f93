import Leftright.Kuratowski.Routes
/-!
# Moving the root of a part

Turning round the darts above a vertex makes it the root, and leaves a minor a minor. To find the
centre of three vertices, make the first the root, and see where the paths from the other two meet.
With that vertex as the root, the first path lies above it in the old tree, and the others below.
-/
namespace Leftright.Graph
variable {H : Graph} {P : Pattern} {part : Nat → Nat} {parent new mid : Nat → Option Nat}
  {link : Nat → Nat → Nat} {a b c d r s t v x y z : Nat} {l : List Nat}

/-! ## Climbing -/

theorem Climbs.of_root (climbs : H.Climbs parent x y) (top : parent x = none) : x = y :=
  (Reach.cases_head climbs).elim id fun ⟨_, ⟨_, next, _⟩, _⟩ => nomatch top.symm.trans next

theorem Climbs.next (climbs : H.Climbs parent x y) (next : parent x = some d) :
    x = y ∨ H.Climbs parent (H.head d) y :=
  (Reach.cases_head climbs).imp_right fun ⟨_, ⟨_, again, head⟩, rest⟩ => by
    cases next.symm.trans again; exact head ▸ rest

theorem Climbs.on (climbs : H.Climbs parent x y) (next : parent y = some d) :
    H.Climbs parent x (H.head d) := Reach.step climbs ⟨d, next, rfl⟩

theorem Climbs.last (climbs : H.Climbs parent x y) :
    y = x ∨ ∃ z d, H.Climbs parent x z ∧ parent z = some d ∧ H.head d = y := by
  rcases climbs with _ | ⟨before, d, step⟩
  · exact .inl rfl
  · exact .inr ⟨_, d, before, step⟩

theorem Rises.climbs_iff (rises : H.Rises parent x l r) :
    H.Climbs parent x y ↔ y ∈ x :: l.map H.head := by
  induction rises with
  | root top => exact ⟨fun h => by simp [h.of_root top], fun h => List.mem_singleton.1 h ▸ .refl⟩
  | up next _ _ ih =>
    rw [List.mem_cons, List.map_cons, ← ih]
    exact ⟨fun h => (h.next next).imp_left .symm,
      fun h => h.elim (· ▸ .refl) (Reach.head ⟨_, next, rfl⟩)⟩

theorem Rises.climbs (rises : H.Rises parent x l r) : H.Climbs parent x r := by
  induction rises with
  | root => exact .refl
  | up next _ _ ih => exact Reach.head ⟨_, next, rfl⟩ ih

theorem Rises.later (rises : H.Rises parent x l r) (climbs : H.Climbs parent x y) :
    ∃ l', l' <:+ l ∧ H.Rises parent y l' r := by
  induction rises with
  | root top => exact ⟨_, List.suffix_rfl, climbs.of_root top ▸ .root top⟩
  | up next dart rest ih =>
    rcases climbs.next next with rfl | climbs
    · exact ⟨_, List.suffix_rfl, .up next dart rest⟩
    · exact (ih climbs).imp fun _ h => ⟨h.1.trans (List.suffix_cons _ _), h.2⟩

theorem Rises.acyclic (rises : H.Rises parent x l r) (next : parent x = some d) :
    ¬ H.Climbs parent (H.head d) x := fun climbs => by
  rcases rises with top | ⟨again, dart, rest⟩
  · cases top.symm.trans next
  cases next.symm.trans again
  obtain ⟨_, suffix, round⟩ := rest.later climbs
  exact Nat.not_succ_le_self _ (round.unique (.up next dart rest) ▸ suffix.length_le :)

theorem Rises.antisymm (rises : H.Rises parent x l r) (up : H.Climbs parent x y)
    (down : H.Climbs parent y x) : x = y :=
  (Reach.cases_head up).elim id fun ⟨_, ⟨_, next, head⟩, rest⟩ =>
    (rises.acyclic next (head ▸ rest.trans down)).elim

theorem Minor.same_part (minor : H.Minor P part parent link) (inside : part x < P.order)
    (climbs : H.Climbs parent x y) : part y = part x := by
  induction climbs with
  | refl => rfl
  | step _ step ih =>
    obtain ⟨d, next, rfl⟩ := step
    exact (minor.up _ d (ih ▸ inside) next).2.2.trans ih

theorem Minor.rises (minor : H.Minor P part parent link) (lt : a < P.order) :
    ∃ r, ∀ x, part x = a → ∃ l, H.Rises parent x l r := by
  obtain ⟨r, -, top, climbs⟩ := minor.rooted a lt
  refine ⟨r, fun x inside => Reach.head_induction
    (P := fun x => part x = a → ∃ l, H.Rises parent x l r)
    (climbs x inside) (fun _ => ⟨_, .root top⟩) ?_ inside⟩
  rintro x _ ⟨d, next, rfl⟩ - ih rfl
  obtain ⟨dart, rfl, same⟩ := minor.up x d lt next
  exact (ih same).elim fun _ rest => ⟨_, .up next dart rest⟩

theorem Minor.rises_from (minor : H.Minor P part parent link) (inside : part x < P.order) :
    ∃ l r, H.Rises parent x l r :=
  have ⟨r, all⟩ := minor.rises inside; (all x rfl).imp fun _ rises => ⟨r, rises⟩

/-! ## A new root -/

/-- `new` is `parent` with the darts above `v` turned round. -/
structure Rerooted (H : Graph) (parent new : Nat → Option Nat) (v : Nat) : Prop where
  top : new v = none
  off : ∀ x, ¬ H.Climbs parent v x → new x = parent x
  on : ∀ x d, H.Climbs parent v x → parent x = some d → new (H.head d) = some (twin d)

/-- `parent`, with another value at `v`. -/
def withParent (parent : Nat → Option Nat) (v : Nat) (value : Option Nat) (x : Nat) : Option Nat :=
  if x = v then value else parent x

/-- Turn these darts round, one after the other. -/
def turnRound (H : Graph) (parent : Nat → Option Nat) : List Nat → Nat → Option Nat
  | [] => parent
  | d :: l => H.turnRound (withParent parent (H.head d) (some (twin d))) l

private theorem turnRound_off (off : y ∉ l.map H.head) : H.turnRound new l y = new y := by
  induction l generalizing new with
  | nil => rfl
  | cons d l ih =>
    rw [List.map_cons, List.mem_cons, not_or] at off
    rw [turnRound, ih off.2, withParent, if_neg off.1]

theorem Rises.not_mem (rises : H.Rises parent x l r) : x ∉ l.map H.head := by
  rcases id rises with _ | ⟨next, -, rest⟩
  · nofun
  · exact fun member => rises.acyclic next (rest.climbs_iff.2 member)

theorem Rises.rerooted (rises : H.Rises parent v l r) :
    H.Rerooted parent (H.turnRound (withParent parent v none) l) v where
  top := by rw [turnRound_off rises.not_mem, withParent, if_pos rfl]
  off x off := by
    rw [rises.climbs_iff, List.mem_cons, not_or] at off
    rw [turnRound_off off.2, withParent, if_neg off.1]
  on x d climbs next := by
    generalize withParent parent v none = new
    induction rises generalizing new with
    | root top => cases (climbs.of_root top ▸ top).symm.trans next
    | up first _ rest ih =>
      rcases climbs.next first with rfl | climbs
      · cases first.symm.trans next
        rw [turnRound, turnRound_off rest.not_mem, withParent, if_pos rfl]
      · exact ih climbs _

namespace Rerooted
variable (moved : H.Rerooted parent new v) (minor : H.Minor P part parent link)
  (inside : part v < P.order)
include moved minor inside

theorem elsewhere (other : part x ≠ part v) : new x = parent x :=
  moved.off x fun climbs => other (minor.same_part inside climbs)

/-- Above `v`, each new parent leads one step back along the old path. -/
private theorem back (above : H.Climbs parent v x) (next : new x = some d) :
    H.Dart d ∧ H.tail d = x ∧ H.Climbs parent v (H.head d) := by
  obtain rfl | ⟨y, e, before, step, rfl⟩ := above.last
  · cases moved.top.symm.trans next
  cases (moved.on y e before step).symm.trans next
  obtain ⟨dart, rfl, -⟩ := minor.up y e (minor.same_part inside before ▸ inside) step
  exact ⟨twin_lt dart, rfl, by rwa [head_twin]⟩

private theorem descends (above : H.Climbs parent v x) : H.Climbs new x v := by
  induction above with
  | refl => exact .refl
  | step before step ih =>
    obtain ⟨d, next, rfl⟩ := step
    have tail := (minor.up _ d (minor.same_part inside before ▸ inside) next).2.1
    exact Reach.head ⟨_, moved.on _ d before next, head_twin.trans tail⟩ ih

theorem is_minor : H.Minor P part new link := by
  refine ⟨minor.lt, fun x d lt next => ?_, fun a lt => ?_, minor.links⟩
  · by_cases above : H.Climbs parent v x
    · obtain ⟨dart, tail, before⟩ := moved.back minor inside above next
      exact ⟨dart, tail, (minor.same_part inside before).trans (minor.same_part inside above).symm⟩
    · exact minor.up x d lt (moved.off x above ▸ next)
  obtain ⟨r, owner, top, climbs⟩ := minor.rooted a lt
  by_cases same : a = part v
  · refine ⟨v, same.symm, moved.top, fun x member => Reach.head_induction (P := (H.Climbs new · v))
      (climbs x member) (moved.descends minor inside (climbs v same.symm)) fun x y step _ ih => ?_⟩
    by_cases above : H.Climbs parent v x
    · exact moved.descends minor inside above
    · exact Reach.head (by rwa [moved.off x above]) ih
  refine ⟨r, owner, (moved.elsewhere minor inside (owner ▸ same)).trans top, fun x member => ?_⟩
  have path := climbs x member
  clear owner top climbs
  induction path with
  | refl => exact .refl
  | step before step ih =>
    have := minor.same_part (member ▸ lt) before
    exact Reach.step ih (by rwa [moved.elsewhere minor inside (by omega)])

/-- From above the new root, the path stays above it. -/
theorem from_above (above : H.Climbs parent v x) (climbs : H.Climbs new x y) :
    H.Climbs parent v y :=
  Reach.invariant (P := H.Climbs parent v) climbs above fun _ _ above ⟨_, next, head⟩ =>
    head ▸ (moved.back minor inside above next).2.2

/-- From below it, the path is the start of the old one. -/
theorem from_below (below : H.Climbs parent x v) (climbs : H.Climbs new x y) :
    H.Climbs parent x y ∧ H.Climbs parent y v := by
  obtain ⟨_, _, rises⟩ := minor.rises_from inside
  induction climbs with
  | refl => exact ⟨.refl, below⟩
  | @step y _ _ step ih =>
    obtain ⟨d, next, rfl⟩ := step
    have ne : y ≠ v := fun same => by rw [same, moved.top] at next; cases next
    rw [moved.off y fun above => ne (rises.antisymm above ih.2).symm] at next
    exact ⟨ih.1.on next, (ih.2.next next).resolve_left ne⟩

end Rerooted

/-! ## Where paths meet -/

/-- `t` is the lowest vertex on the paths from both `x` and `y`. -/
structure Meet (H : Graph) (parent : Nat → Option Nat) (x y t : Nat) : Prop where
  left : H.Climbs parent x t
  right : H.Climbs parent y t
  lowest : ∀ z, H.Climbs parent x z → H.Climbs parent y z → H.Climbs parent t z

/-- The paths from `x` and `y` share nothing but a root. -/
def Apart (H : Graph) (parent : Nat → Option Nat) (x y : Nat) : Prop :=
  ∀ z, H.Climbs parent x z → H.Climbs parent y z → parent z = none

theorem Apart.symm (apart : H.Apart parent x y) : H.Apart parent y x := fun z p q => apart z q p

theorem Meet.apart (meet : H.Meet parent x y t) (top : parent t = none) : H.Apart parent x y :=
  fun z p q => (meet.lowest z p q).of_root top ▸ top

theorem Rises.meet (rises : H.Rises parent y l r) (climbs : H.Climbs parent x r) :
    ∃ t, H.Meet parent x y t := by
  induction rises with
  | root => exact ⟨_, climbs, .refl, fun _ _ h => h⟩
  | @up d _ _ next _ _ ih =>
    by_cases here : H.Climbs parent x (H.tail d)
    · exact ⟨_, here, .refl, fun _ _ h => h⟩
    obtain ⟨t, left, right, lowest⟩ := ih climbs
    exact ⟨t, left, Reach.head ⟨_, next, rfl⟩ right,
      fun z p q => lowest z p ((q.next next).resolve_left fun same => here (same ▸ p))⟩

theorem Minor.meet (minor : H.Minor P part parent link) (lt : s < P.order) (one : part x = s)
    (two : part y = s) : ∃ t, H.Meet parent x y t :=
  have ⟨_, all⟩ := minor.rises lt
  (all y two).choose_spec.meet (all x one).choose_spec.climbs

end Leftright.Graph
