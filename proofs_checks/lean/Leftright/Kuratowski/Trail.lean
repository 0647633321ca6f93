import Leftright.Kuratowski.Searched
/-!
# The walk so far, without the branches that it has finished

That is a path, whose vertices were entered at the positions that separate the walk so far. A new
vertex lengthens it. An old one lies on it, as the visits to two vertices do not interleave; what
follows it on the path is a cycle, which is then left behind.
-/
namespace Leftright.Graph
variable {H : Graph} {h root p top c i : Nat} {walk : List Nat} {cut cut' : Nat → Nat}
  {index : Nat → Option Nat}

private theorem separates_succ (le : c ≤ p) : H.Separates walk (p + 1) c ↔
    H.Separates walk p c ∧ ∀ x, x < c → H.visit walk x ≠ H.visit walk p := by
  refine ⟨fun apart => ⟨fun x y _ _ _ => apart x y ‹_› ‹_› (by omega),
    fun x lt => apart x p lt le (by omega)⟩, fun ⟨old, new⟩ x y before after lt => ?_⟩
  rcases Nat.lt_succ_iff_lt_or_eq.1 lt with lt | rfl
  · exact old x y before after lt
  · exact new x before

private theorem separates_self : H.Separates walk p p := fun _ _ _ _ _ => by omega

/-- The path before position `p`. Its vertex `i ≤ top` was entered at `cut i`, and has `index` `i`.
Of the vertices seen, only these are seen again. -/
structure Trail (H : Graph) (walk : List Nat) (p top : Nat) (cut : Nat → Nat)
    (index : Nat → Option Nat) : Prop where
  rising : ∀ i j, i < j → j ≤ top → cut i < cut j
  each : ∀ i, i ≤ top → i ≤ cut i ∧ cut i < p ∧ H.Separates walk p (cut i)
  all : ∀ c, c < p → H.Separates walk p c → ∃ i, i ≤ top ∧ cut i = c
  indexed : ∀ i, i ≤ top → index (H.visit walk (cut i)) = some i
  unseen : ∀ v, (∀ x, x < p → H.visit walk x ≠ v) → index v = none
  again : ∀ x y, x < p → p ≤ y → y ≤ walk.length → H.visit walk x = H.visit walk y →
    ∃ i, i ≤ top ∧ H.visit walk (cut i) = H.visit walk y

theorem Trail.start :
    H.Trail walk 1 0 (fun _ => 0) fun v => if v = H.visit walk 0 then some 0 else none where
  rising := by omega
  each _ le := ⟨le, by omega, nofun⟩
  all c _ _ := ⟨0, by omega, by omega⟩
  indexed i le := by rw [if_pos rfl, Nat.le_zero.1 le]
  unseen v new := if_neg (new 0 (by omega)).symm
  again x y lt _ _ same := ⟨0, by omega, Nat.lt_one_iff.1 lt ▸ same⟩

namespace Trail
variable (trail : H.Trail walk p top cut index)
include trail

/-- The walk comes to a new vertex. -/
theorem push (new : ∀ x, x < p → H.visit walk x ≠ H.visit walk p)
    (kept : ∀ i, i ≤ top → cut' i = cut i) (last : cut' (top + 1) = p) :
    H.Trail walk (p + 1) (top + 1) cut'
      fun v => if v = H.visit walk p then some (top + 1) else index v where
  rising i j less le := by
    rw [kept i (by omega)]
    rcases Nat.le_or_eq_of_le_succ le with le | rfl
    · exact kept j le ▸ trail.rising i j less le
    · exact last ▸ (trail.each i (by omega)).2.1
  each i le := by
    rcases Nat.le_or_eq_of_le_succ le with le | rfl
    · obtain ⟨_, _, apart⟩ := trail.each i le
      rw [kept i le]
      exact ⟨‹_›, by omega, (separates_succ (by omega)).2 ⟨apart, fun x _ => new x (by omega)⟩⟩
    · obtain ⟨_, _, -⟩ := trail.each top (by omega)
      rw [last]
      exact ⟨by omega, by omega, (separates_succ (by omega)).2 ⟨separates_self, new⟩⟩
  all c lt apart := by
    rcases Nat.lt_succ_iff_lt_or_eq.1 lt with lt | rfl
    · obtain ⟨i, le, same⟩ := trail.all c lt ((separates_succ (by omega)).1 apart).1
      exact ⟨i, by omega, (kept i le).trans same⟩
    · exact ⟨_, Nat.le_refl _, last⟩
  indexed i le := by
    rcases Nat.le_or_eq_of_le_succ le with le | rfl
    · rw [kept i le, if_neg (new _ (trail.each i le).2.1), trail.indexed i le]
    · rw [last, if_pos rfl]
  unseen v other := by
    rw [if_neg (other p (by omega)).symm, trail.unseen v fun x _ => other x (by omega)]
  again x y lt _ inside same := by
    rcases Nat.lt_succ_iff_lt_or_eq.1 lt with lt | rfl
    · obtain ⟨i, le, same⟩ := trail.again x y lt (by omega) inside same
      exact ⟨i, by omega, kept i le ▸ same⟩
    · exact ⟨top + 1, Nat.le_refl _, last ▸ same⟩

variable (closed : H.Stroll h root walk root) (nested : H.Nested h walk) (on : i ≤ top)
  (back : H.visit walk (cut i) = H.visit walk p)
include on back

/-- The cuts after a visit to vertex `i` are those beyond `i`. -/
private theorem before_iff {z j} (lt : z < p) (same : H.visit walk z = H.visit walk p)
    (le : j ≤ top) : z < cut j ↔ i < j := by
  have apart := (trail.each j le).2.2
  refine ⟨fun less => Nat.lt_of_not_le fun below => ?_, fun less => Nat.lt_of_not_le fun after =>
    apart _ z (trail.rising i j less le) after lt (back.trans same.symm)⟩
  refine apart z (cut i) less ?_ (trail.each i on).2.1 (same.trans back.symm)
  rcases Nat.eq_or_lt_of_le below with rfl | below
  · exact Nat.le_refl _
  · exact Nat.le_of_lt (trail.rising j i below on)

include closed nested

/-- The walk comes back to vertex `i`. -/
theorem pop : H.Trail walk (p + 1) i cut index where
  rising j k less le := trail.rising j k less (by omega)
  each j le := by
    obtain ⟨_, _, apart⟩ := trail.each j (by omega)
    refine ⟨‹_›, by omega, (separates_succ (by omega)).2 ⟨apart, fun x lt same => ?_⟩⟩
    have := (trail.before_iff on back (by omega) same (by omega)).1 lt; omega
  all c lt apart := by
    obtain ⟨old, new⟩ := (separates_succ (by omega)).1 apart
    have early : ¬ cut i < c := (new _ · back)
    obtain ⟨j, le, rfl⟩ := trail.all c (by have := (trail.each i on).2.1; omega) old
    exact ⟨j, Nat.le_of_not_lt fun less => early (trail.rising i j less le), rfl⟩
  indexed j le := trail.indexed j (by omega)
  unseen v other := trail.unseen v fun x _ => other x (by omega)
  again x y lt _ inside same := by
    rcases Nat.lt_succ_iff_lt_or_eq.1 lt with lt | rfl
    · obtain ⟨j, le, same⟩ := trail.again x y lt (by omega) inside same
      obtain ⟨-, _, apart⟩ := trail.each j le
      refine ⟨j, Nat.le_of_not_lt fun less => ?_, same⟩
      exact nested.left_behind closed apart back ⟨trail.rising i j less le, by omega⟩ same
    · exact ⟨i, Nat.le_refl _, back.trans same⟩

omit trail closed nested on back in
/-- The cuts of the path, with two more that close the cycle at its vertex `i`. -/
def ring (walk : List Nat) (cut : Nat → Nat) (p top i j : Nat) : Nat :=
  if j ≤ top then cut j else if j = top + 1 then p
  else (if i < top then cut (i + 1) else p) + walk.length

theorem closes {z} (lt : z < p) (inside : p ≤ walk.length)
    (same : H.visit walk z = H.visit walk p) :
    H.Closes walk z p (ring walk cut p top i) (i + 1) (top + 2) := by
  have old (j) (le : j ≤ top) : ring walk cut p top i j = cut j := if_pos le
  have last : ring walk cut p top i (top + 1) = p := by rw [ring, if_neg (by omega), if_pos rfl]
  have each (j) (beyond : i < j) (le : j < top + 2) : z < ring walk cut p top i j ∧
      ring walk cut p top i j ≤ p ∧ H.Separates walk p (ring walk cut p top i j) := by
    rcases Nat.le_or_eq_of_le_succ (Nat.le_of_lt_succ le) with le | rfl
    · obtain ⟨-, early, apart⟩ := trail.each j le
      rw [old j le]
      exact ⟨(trail.before_iff on back lt same le).2 beyond, Nat.le_of_lt early, apart⟩
    · rw [last]; exact ⟨lt, Nat.le_refl _, separates_self⟩
  refine ⟨⟨fun j k beyond less le => ?_, fun j _ _ => Nat.le_trans (each j ‹_› ‹_›).2.1 inside, ?_⟩,
    fun c => ⟨fun ⟨j, beyond, le, eq⟩ => eq ▸ each j beyond le, fun ⟨after, le, apart⟩ => ?_⟩⟩
  · obtain ⟨_, -, first⟩ := each j beyond (by omega)
    obtain ⟨-, _, second⟩ := each k (by omega) le
    have rises : ring walk cut p top i j < ring walk cut p top i k := by
      rw [old j (by omega)]
      rcases Nat.le_or_eq_of_le_succ (Nat.le_of_lt_succ le) with le | rfl
      · exact old k le ▸ trail.rising j k less le
      · rw [last]; exact (trail.each j (by omega)).2.1
    exact ⟨rises, nested.isolated closed first second same (by omega)⟩
  · rw [ring, if_neg (by omega), if_neg (by omega)]
    split
    · rw [old _ ‹_›]
    · rw [show i + 1 = top + 1 by omega, last]
  · rcases Nat.eq_or_lt_of_le le with rfl | early
    · exact ⟨top + 1, by omega, by omega, last⟩
    obtain ⟨j, below, rfl⟩ := trail.all c early apart
    exact ⟨j, (trail.before_iff on back lt same below).1 after, by omega, old j below⟩

end Trail

/-- A cycle of one arc has no pattern. -/
theorem Harmless.single : H.Harmless h walk cut i (i + 1) := by
  have few {P count pick} (two : 1 < count) : ¬ Picks P i (i + 1) count pick := fun picks => by
    have := picks.rising 0 1 (by omega) two
    have := (picks.each 0 (by omega)).1; have := (picks.each 1 two).2.1; omega
  exact ⟨fun _ _ => few (by omega), fun _ => few (by omega)⟩

end Leftright.Graph
