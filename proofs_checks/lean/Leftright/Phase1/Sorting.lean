import Leftright.Basics.Reach
import Leftright.Phase1.Lists
/-!
# Sorting darts by their tails

A stable counting sort puts a dart after those with a smaller tail, and after the earlier ones with
the same tail. This `place` is injective, so it fills all 2m positions, and they form lists that
cover the graph.
-/
namespace Leftright.Phase1
variable {G : Graph} {R : Rows}

/-- Where the list of `x` begins. -/
noncomputable def begins (G : Graph) (x : Nat) : Nat := count (2 * G.m) (G.tail · < x)

/-- How many darts before `k` are in the list of `x`. -/
noncomputable def earlier (G : Graph) (k x : Nat) : Nat := count k (G.tail · = x)

/-- The position of the dart `d`. -/
noncomputable def place (G : Graph) (d : Nat) : Nat := begins G (G.tail d) + earlier G d (G.tail d)

theorem begins_zero : begins G 0 = 0 := count_eq_zero.2 (by omega)
theorem begins_le (x) : begins G x ≤ 2 * G.m := count_le
theorem begins_mono {x y} (le : x ≤ y) : begins G x ≤ begins G y := count_mono (by omega)
theorem begins_end {x} (le : G.n ≤ x) : begins G x = 2 * G.m :=
  count_all fun d lt => by have := G.tail_lt d lt; omega

theorem earlier_succ (d x) :
    earlier G (d + 1) x = earlier G d x + if G.tail d = x then 1 else 0 := by
  unfold earlier; rw [count_succ]; congr

theorem begins_succ (x) : begins G (x + 1) = begins G x + earlier G (2 * G.m) x := by
  rw [begins, count_split _ _ (G.tail · < x)]; congr 1 <;> exact count_congr (by omega)

theorem earlier_lt {d k} (lt : d < k) : earlier G d (G.tail d) < earlier G k (G.tail d) :=
  Nat.lt_of_lt_of_le (by simp [earlier_succ])
    (show earlier G (d + 1) _ ≤ _ from count_mono_bound lt)

theorem place_inside {d} (lt : d < 2 * G.m) : begins G (G.tail d) ≤ place G d ∧
    place G d < begins G (G.tail d + 1) ∧ place G d < 2 * G.m := by
  have := earlier_lt (G := G) lt; have := begins_succ (G := G) (G.tail d)
  have := begins_le (G := G) (G.tail d + 1)
  unfold place; omega

theorem tail_of_place {d x} (lt : d < 2 * G.m) (l : begins G x ≤ place G d)
    (u : place G d < begins G (x + 1)) : G.tail d = x := by
  have := place_inside lt; have := @begins_mono G (x + 1) (G.tail d)
  have := @begins_mono G (G.tail d + 1) x
  omega

theorem place_inj {d e} (ld : d < 2 * G.m) (le : e < 2 * G.m) (eq : place G d = place G e) :
    d = e := by
  have same := tail_of_place ld (eq ▸ (place_inside le).1) (eq ▸ (place_inside le).2.1)
  have one := @earlier_lt G d e; have two := @earlier_lt G e d
  simp only [place, same] at eq one; omega

/-- `R` holds all darts of `G`: position `q` has `dart q`. -/
structure Sorts (G : Graph) (R : Rows) (dart : Nat → Nat) : Prop where
  size : R.n = G.n ∧ R.total = 2 * G.m ∧ R.first 0 = 0 ∧ R.first G.n = 2 * G.m
  each : ∀ q, q < 2 * G.m → dart q < 2 * G.m ∧ place G (dart q) = q ∧ R.own q = G.tail (dart q) ∧
    R.nb q = G.head (dart q)
  all : ∀ d, d < 2 * G.m → dart (place G d) = d
  first : R.first = begins G

/-- Every position is the place of a dart. -/
theorem exists_sorts (G : Graph) : ∃ R dart, Sorts G R dart := by
  have onto := of_count_le (k := 2 * G.m) (P := fun q => ∃ d, d < 2 * G.m ∧ place G d = q)
    (Q := fun _ => True) (fun _ _ _ => trivial)
    (count_le_of_injection (place G) (fun d lt _ => ⟨(place_inside lt).2.2, d, lt, rfl⟩)
      fun _ _ a b _ _ => place_inj a b)
  obtain ⟨dart, each⟩ := Classical.axiomOfChoice
    (r := fun q d => q < 2 * G.m → d < 2 * G.m ∧ place G d = q) fun q =>
      (Classical.em _).elim (fun k => (onto q k trivial).imp fun _ h _ => h)
        fun k => ⟨0, fun h => (k h).elim⟩
  have all d (lt : d < 2 * G.m) : dart (place G d) = d :=
    have := each _ (place_inside lt).2.2; place_inj this.1 lt this.2
  refine ⟨⟨G.n, 2 * G.m, begins G, fun q => G.tail (dart q), fun q => G.head (dart q),
      fun x _ => ⟨begins_mono (by omega), begins_le _⟩, fun q lt => ?_, fun x q _ l u => ?_,
      fun q lt => ?_⟩,
    dart, ⟨⟨rfl, rfl, begins_zero, begins_end (Nat.le_refl _)⟩, fun q lt => by simp [each q lt],
      all, rfl⟩⟩
  · obtain ⟨l, eq⟩ := each q lt
    have := eq ▸ place_inside l
    exact ⟨G.tail_lt _ l, G.head_lt l, this.1, this.2.1⟩
  · obtain ⟨lt, eq⟩ := each q (Nat.lt_of_lt_of_le u (begins_le _))
    exact tail_of_place lt (eq.symm ▸ l) (eq.symm ▸ u)
  · have l := twin_lt (each q lt).1
    exact ⟨_, (place_inside l).2.2, by rw [all _ l]; exact ⟨rfl, G.head_twin⟩⟩

theorem Sorts.covers {dart} (s : Sorts G R dart) : Covers G R := by
  refine ⟨s.size.1, fun q lt => ?_, fun x y _ ⟨d, lt, t, h⟩ => ?_⟩ <;> rw [s.size.2.1] at *
  · obtain ⟨l, -, a, b⟩ := s.each q lt
    exact ⟨_, l, a.symm, b.symm⟩
  · have := s.each _ (place_inside lt).2.2
    exact ⟨_, (place_inside lt).2.2, by simp [this, s.all d lt, t, h]⟩

/-- Two darts of one edge are equal or opposite. -/
theorem Sorts.atMost {dart} (s : Sorts G R dart) : R.AtMost G.m := by
  intro k pos inside apart one
  have each e (lt : e < k) := s.each (pos e) (s.size.2.1 ▸ inside e lt)
  have := count_le_of_injection (k := k) (l := G.m) (P := fun _ => True) (Q := fun _ => True)
    (fun e => dart (pos e) / 2) (fun e lt _ => ⟨by have := each e lt; omega, trivial⟩)
    fun e f le lf _ _ eq => by
      obtain ⟨-, pe, oe, ne⟩ := each e le
      obtain ⟨-, pf, of, nf⟩ := each f lf
      obtain eq | eq := same_edge.1 eq
      · exact apart e f le lf (by rw [← pe, eq, pf])
      · exact (one e f le lf (by rw [oe, ne, of, nf, eq]; exact ⟨rfl, G.head_twin⟩)).elim
  rwa [count_all fun _ _ => trivial, count_all fun _ _ => trivial] at this

end Leftright.Phase1
