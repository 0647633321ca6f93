import Leftright.Kuratowski.Splitting
/-!
# Every minor K5 or K3,3 gives a centred one

The parts are taken in turn, and each is rooted at the centre of its first three links. That settles
a part of K3,3. In a part of K5, either the fourth path meets the others only in the root, or the
part splits, and the minor becomes a K3,3.
-/
namespace Leftright

/-- The `i`-th of the parts other than `s`. -/
def otherPart (s i : Nat) : Nat := if i < s then i else i + 1

/-- The first part on the other side of K3,3. -/
def oppositePart (s : Nat) : Nat := if s < 3 then 3 else 0

theorem joins_other {s i : Nat} (lt : s < 5) (few : i < 4) :
    (complete 5).Joins s (otherPart s i) := joins_k5.2 (by unfold otherPart; split <;> omega)

theorem joins_opposite {s : Nat} (lt : s < 6) (i : Nat) (few : i < 3) :
    (bipartite 3 3).Joins s (oppositePart s + i) :=
  joins_k33.2 (by unfold oppositePart; split <;> omega)

theorem allFive_other : ∀ s, s < 5 → ∀ i, i < 3 → AllFive s (otherPart s (if i = 0 then 1 else 0))
    (otherPart s (if i = 2 then 1 else 2)) (otherPart s i) (otherPart s 3) := by decide

namespace Graph
variable {H : Graph} {P : Pattern} {part : Nat → Nat} {parent new mid : Nat → Option Nat}
  {link : Nat → Nat → Nat} {s t e i : Nat} {to : Nat → Nat}

/-- `new` differs from `parent` only in part `s`. There the paths from the links to `to 0`, `to 1`
and `to 2` meet only in the root. -/
structure Tripod (H : Graph) (P : Pattern) (part : Nat → Nat) (parent new : Nat → Option Nat)
    (link : Nat → Nat → Nat) (s : Nat) (to : Nat → Nat) : Prop where
  minor : H.Minor P part new link
  elsewhere : ∀ x, part x ≠ s → new x = parent x
  apart : ∀ i j, i < 3 → j < 3 → i ≠ j →
    H.Apart new (H.tail (link s (to i))) (H.tail (link s (to j)))

theorem Minor.tripod (minor : H.Minor P part parent link) (lt : s < P.order)
    (joins : ∀ i, i < 3 → P.Joins s (to i))
    (first : H.Rerooted parent mid (H.tail (link s (to 0))))
    (meet : H.Meet mid (H.tail (link s (to 1))) (H.tail (link s (to 2))) t)
    (second : H.Rerooted mid new t) : H.Tripod P part parent new link s to := by
  have member (i few) := (minor.links _ _ (joins i few)).2.2
  have zero := member 0 (by omega); have one := member 1 (by omega)
  have between := first.is_minor minor (by omega)
  have owner := (between.same_part (by omega) meet.left).trans one
  have inside : part t < P.order := by omega
  obtain ⟨r, -, -, climbs⟩ := between.rooted s lt
  have above := (climbs _ zero).of_root first.top ▸ climbs t owner
  obtain ⟨_, _, rises⟩ := between.rises_from inside
  have top {z} (up : H.Climbs mid t z) (down : H.Climbs mid z t) : new z = none :=
    rises.antisymm up down ▸ second.top
  have high {x} (below : H.Climbs mid x t) : H.Apart new (H.tail (link s (to 0))) x := fun z p q =>
    top (second.from_above between inside above p) (second.from_below between inside below q).2
  have low : H.Apart new (H.tail (link s (to 1))) (H.tail (link s (to 2))) := fun z p q =>
    have ⟨p, down⟩ := second.from_below between inside meet.left p
    top (meet.lowest z p (second.from_below between inside meet.right q).1) down
  refine ⟨second.is_minor between inside, fun x other => ?_, fun i j _ _ _ => ?_⟩
  · rw [second.elsewhere between inside (by omega), first.elsewhere minor (by omega) (by omega)]
  have left := high meet.left; have right := high meet.right
  obtain rfl | rfl | rfl : i = 0 ∨ i = 1 ∨ i = 2 := by omega
  all_goals obtain rfl | rfl | rfl : j = 0 ∨ j = 1 ∨ j = 2 := by omega
  all_goals first | assumption | exact .symm ‹_› | omega

private theorem Minor.exists_tripod (minor : H.Minor P part parent link) (lt : s < P.order)
    (joins : ∀ i, i < 3 → P.Joins s (to i)) : ∃ new, H.Tripod P part parent new link s to := by
  have member (i few) := (minor.links _ _ (joins i few)).2.2
  have inside := (member 0 (by omega)).symm ▸ lt
  obtain ⟨_, _, rises⟩ := minor.rises_from inside
  have between := rises.rerooted.is_minor minor inside
  obtain ⟨t, meet⟩ := between.meet lt (member 1 (by omega)) (member 2 (by omega))
  have inside := (member 1 (by omega)).symm ▸ lt
  obtain ⟨_, _, again⟩ := between.rises_from (between.same_part inside meet.left ▸ inside)
  exact ⟨_, minor.tripod lt joins rises.rerooted meet again.rerooted⟩

/-- The parts before `s` are centred. -/
def CentredBelow (H : Graph) (P : Pattern) (parent : Nat → Option Nat) (link : Nat → Nat → Nat)
    (s : Nat) : Prop := ∀ a, a < s → H.Centred P parent link a

private theorem Tripod.advance (tripod : H.Tripod P part parent new link s to) (lt : s < P.order)
    (before : H.CentredBelow P parent link s) (here : H.Centred P new link s) :
    H.CentredBelow P new link (s + 1) := fun a le => by
  by_cases same : a = s
  · exact same ▸ here
  have old {b x} (joins : P.Joins a b) (climbs : H.Climbs new (H.tail (link a b)) x) :
      new x = parent x ∧ H.Climbs parent (H.tail (link a b)) x := by
    have member := (tripod.minor.links a b joins).2.2
    have kept {y} (climbs : H.Climbs new (H.tail (link a b)) y) : new y = parent y :=
      tripod.elsewhere y (by rwa [tripod.minor.same_part (by omega) climbs, member])
    refine ⟨kept climbs, ?_⟩
    induction climbs with
    | refl => exact .refl
    | step earlier step ih => exact Reach.step ih (kept earlier ▸ step)
  intro b c x one two ne p q
  exact (old one p).1.trans (before a (by omega) b c x one two ne (old one p).2 (old two q).2)

theorem Tripod.centred_k33
    (tripod : H.Tripod (bipartite 3 3) part parent new link s (oppositePart s + ·)) (lt : s < 6)
    (before : H.CentredBelow (bipartite 3 3) parent link s) :
    H.CentredBelow (bipartite 3 3) new link (s + 1) := by
  have index {b} (joins : (bipartite 3 3).Joins s b) : ∃ i, i < 3 ∧ oppositePart s + i = b := by
    rw [joins_k33] at joins
    exact ⟨b % 3, by unfold oppositePart; split <;> omega⟩
  refine tripod.advance lt before fun b c x one two ne => ?_
  obtain ⟨i, p, rfl⟩ := index one; obtain ⟨j, q, rfl⟩ := index two
  exact tripod.apart i j p q (by omega) x

section
variable (tripod : H.Tripod (complete 5) part parent new link s (otherPart s)) (lt : s < 5)
include tripod lt

theorem Tripod.centred_k5 (before : H.CentredBelow (complete 5) parent link s)
    (fourth : ∀ i, i < 3 →
      H.Apart new (H.tail (link s (otherPart s i))) (H.tail (link s (otherPart s 3)))) :
    H.CentredBelow (complete 5) new link (s + 1) := by
  have index {b} (joins : (complete 5).Joins s b) : ∃ i, (i < 3 ∨ i = 3) ∧ otherPart s i = b := by
    rw [joins_k5] at joins
    by_cases less : b < s
    · exact ⟨b, by omega, if_pos less⟩
    · exact ⟨b - 1, by omega, (if_neg (by omega)).trans (by omega)⟩
  refine tripod.advance lt before fun b c x one two ne => ?_
  obtain ⟨i, p | rfl, rfl⟩ := index one <;> obtain ⟨j, q | rfl, rfl⟩ := index two
  · exact tripod.apart i j p q (fun same => ne (same ▸ rfl)) x
  · exact fourth i p x
  · exact (fourth j q).symm x
  · exact (ne rfl).elim

theorem Tripod.split (few : i < 3)
    (meet : H.Meet new (H.tail (link s (otherPart s i))) (H.tail (link s (otherPart s 3))) t)
    (next : new t = some e) : ∃ part, H.Minor (bipartite 3 3) part (withParent new t none)
      (splitLink link (oldPart s (otherPart s (if i = 0 then 1 else 0))
        (otherPart s (if i = 2 then 1 else 2)) (otherPart s i) (otherPart s 3)) e) :=
  tripod.minor.split (allFive_other s lt i few) meet next
    (tripod.apart _ i (by split <;> omega) few (by split <;> omega))
    (tripod.apart _ i (by split <;> omega) few (by split <;> omega))

end

private theorem Minor.centre_k33 (minor : H.Minor (bipartite 3 3) part parent link) : ∀ s, s ≤ 6 →
    ∃ new, H.Minor (bipartite 3 3) part new link ∧ H.CentredBelow (bipartite 3 3) new link s
  | 0, _ => ⟨_, minor, nofun⟩
  | s + 1, lt =>
    have ⟨_, minor, before⟩ := minor.centre_k33 s (by omega)
    have ⟨_, tripod⟩ := minor.exists_tripod lt (joins_opposite lt)
    ⟨_, tripod.minor, tripod.centred_k33 lt before⟩

private theorem Minor.centre_k5 (minor : H.Minor (complete 5) part parent link)
    (whole : ¬ ∃ part parent link, H.Minor (bipartite 3 3) part parent link) : ∀ s, s ≤ 5 →
    ∃ new, H.Minor (complete 5) part new link ∧ H.CentredBelow (complete 5) new link s
  | 0, _ => ⟨_, minor, nofun⟩
  | s + 1, lt => by
    obtain ⟨_, minor, before⟩ := minor.centre_k5 whole s (by omega)
    obtain ⟨new, tripod⟩ := minor.exists_tripod lt fun i _ => joins_other (i := i) lt (by omega)
    refine ⟨_, tripod.minor, tripod.centred_k5 lt before fun i few => ?_⟩
    have member (i few) := (minor.links _ _ (joins_other (i := i) lt few)).2.2
    obtain ⟨t, meet⟩ := tripod.minor.meet lt (member i (by omega)) (member 3 (by omega))
    rcases next : new t with _ | e
    · exact meet.apart next
    · exact (tripod.split lt few meet next).elim fun _ split => (whole ⟨_, _, _, split⟩).elim

/-- **A minor K5 or K3,3 can be centred**, though K5 may become K3,3. -/
theorem Minor.centred (minor : H.Minor P part parent link)
    (which : P = complete 5 ∨ P = bipartite 3 3) :
    ∃ P part parent link, (P = complete 5 ∨ P = bipartite 3 3) ∧ H.Minor P part parent link ∧
      ∀ a, a < P.order → H.Centred P parent link a := by
  by_cases some : ∃ part parent link, H.Minor (bipartite 3 3) part parent link
  · obtain ⟨_, _, _, minor⟩ := some
    obtain ⟨_, centred⟩ := minor.centre_k33 6 (Nat.le_refl _)
    exact ⟨_, _, _, _, .inr rfl, centred⟩
  rcases which with rfl | rfl
  · obtain ⟨_, centred⟩ := minor.centre_k5 some 5 (Nat.le_refl _)
    exact ⟨_, _, _, _, .inl rfl, centred⟩
  · exact (some ⟨_, _, _, minor⟩).elim

end Graph
end Leftright
