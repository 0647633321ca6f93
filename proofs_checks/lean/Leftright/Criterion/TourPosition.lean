import Leftright.Genus.Euler
/-!
# Positions along a face

Number the darts of one face by the step at which a walk from `s` first reaches them. An edge with
both darts on that face is a *chord*. Adding it closes the stretch between its darts into a face of
its own. In the plane, the next chord has both darts on one face: so chords do not interlace.
-/
namespace Leftright.Tour
variable {f : Nat → Nat} {s x y z n : Nat}

/-- The least number of steps from `s` to `x`, if `x` is reached at all. -/
noncomputable def position (f : Nat → Nat) (s x : Nat) : Nat :=
  Classical.epsilon fun n => iterate f n s = x ∧ ∀ k, iterate f k s = x → n ≤ k

theorem position_spec (hx : Orbit f s x) :
    iterate f (position f s x) s = x ∧ ∀ k, iterate f k s = x → position f s x ≤ k :=
  have ⟨_, reached⟩ := orbit_iff_iterate.1 hx
  Classical.epsilon_spec (exists_least (P := fun n => iterate f n s = x) reached)

theorem orbit_iterate : Orbit f s (iterate f n s) := orbit_iff_iterate.2 ⟨n, rfl⟩

theorem position_start : position f s s = 0 := Nat.le_zero.1 ((position_spec .refl).2 0 rfl)

theorem position_injective (hx : Orbit f s x) (hy : Orbit f s y)
    (same : position f s x = position f s y) : x = y := by
  rw [← (position_spec hx).1, same, (position_spec hy).1]

/-- The shortest walk to `y` repeats nothing. -/
theorem position_iterate (hy : Orbit f s y) (le : n ≤ position f s y) :
    position f s (iterate f n s) = n := by
  have ⟨reached, least⟩ := position_spec (orbit_iterate (f := f) (s := s) (n := n))
  have := least n rfl
  have := (position_spec hy).2 (position f s (iterate f n s) + (position f s y - n)) (by
    rw [iterate_add, reached, ← iterate_add, Nat.add_sub_cancel' le, (position_spec hy).1])
  omega

theorem position_next (hx : Orbit f s x) (hy : Orbit f s y)
    (lt : position f s x < position f s y) : position f s (f x) = position f s x + 1 := by
  have := position_iterate (n := position f s x + 1) hy lt
  rwa [iterate, (position_spec hx).1] at this

/-- Between a point outside `A` and a later one inside, the walk enters `A`. -/
theorem enters {A : Nat → Prop} (hz : Orbit f s z) (hy : Orbit f s y) (outside : ¬ A z)
    (inside : A y) (le : position f s z ≤ position f s y) :
    ∃ a, Orbit f s a ∧ ¬ A a ∧ A (f a) ∧
      position f s z ≤ position f s a ∧ position f s a < position f s y := by
  obtain ⟨k, gap⟩ := Nat.exists_eq_add_of_le le
  induction k generalizing z with
  | zero => exact absurd (position_injective hy hz gap ▸ inside) outside
  | succ k ih =>
    have step := position_next hz hy (by omega)
    by_cases now : A (f z)
    · exact ⟨z, hz, outside, now, Nat.le_refl _, by omega⟩
    · have ⟨a, ha, before, after, _, _⟩ := ih hz.next now (by omega) (by omega)
      exact ⟨a, ha, before, after, by omega, by omega⟩

/-- **Chords do not interlace.** If the chord `c` starts between the darts of `b`, it ends there. -/
theorem chord_between {G : Graph} {σ : Nat → Nat} {S : Nat → Prop} {b c : Nat}
    (plane : G.Embedding σ) (hs : G.Dart s) (newB : ¬ S (b / 2)) (newC : ¬ S (c / 2))
    (ne : c / 2 ≠ b / 2) (hb : Orbit (turn σ S) s b) (hb' : Orbit (turn σ S) s (twin b))
    (hc : Orbit (turn σ S) s c) (closes : G.ConnectedBy S (G.tail c) (G.head c)) :
    let pos := position (turn σ S) s
    pos b < pos c → pos c ≤ pos (twin b) → pos b < pos (twin c) ∧ pos (twin c) ≤ pos (twin b) := by
  dsimp only
  intro after before
  have dart {x} (hx : Orbit (turn σ S) s x) := (Genus.turn_permutes plane.1 S).orbit_lt hs hx
  have swap := Genus.Adds.swapped (T := fun i => S i ∨ i = b / 2)
    ⟨dart hb, newB, fun _ _ => .rfl⟩ plane.1.permutes
  have face := (Genus.embedding_iff plane.1).1 plane (fun i => S i ∨ i = b / 2) c (dart hc)
    (not_or.2 ⟨newC, ne⟩) (closes.mono fun _ _ => .inl)
  refine (face.invariant (P := fun x => Orbit (turn σ S) s x ∧
    position (turn σ S) s b < position (turn σ S) s x ∧
    position (turn σ S) s x ≤ position (turn σ S) s (twin b)) ⟨hc, after, before⟩ ?_).2
  intro x ⟨hx, low, high⟩
  by_cases last : x = twin b
  · have := position_next hb hx low
    rw [last, swap.right]
    exact ⟨hb.next, by omega, by omega⟩
  · have := mt (position_injective hx hb') last
    have := position_next hx hb' (by omega)
    rw [swap.other x (dart hx) (fun e => Nat.lt_irrefl _ (e ▸ low)) last]
    exact ⟨hx.next, by omega, by omega⟩

end Leftright.Tour
