import Leftright.Basics.Count
import Leftright.Basics.Reach
import Leftright.Running.CheckGraph
import Leftright.Running.Rows
/-!
# The table of `_next_on_face`

Each dart is in one row, and what is stored for its twin is the next item of that row. Every store
is right, so an entry that is right stays right; and by the end every entry has been stored.
-/
namespace Leftright.Outerplanarity
open Py Checkers
variable {G : Graph} {σ : Nat → Nat} {first darts : Vec}

/-- The rows list each dart once, so there are as many items as darts. -/
theorem len_darts (given : G.RotationIsGivenBy σ first darts) : len darts = 2 * G.m := by
  obtain ⟨rows, hold, size, row⟩ := given
  have row (v) (u : v < rows.length) :
      rows[v].Nodup ∧ ∀ d, d ∈ rows[v] ↔ G.Dart d ∧ G.tail d = v := by
    rw [← getElem!_pos rows v u]; exact ⟨(row v (size ▸ u)).1, (row v (size ▸ u)).2.1⟩
  have once : rows.flatten.Nodup := by
    refine List.pairwise_flatten.2 ⟨fun r h => ?_, List.pairwise_iff_getElem.2 ?_⟩
    · obtain ⟨v, u, rfl⟩ := List.getElem_of_mem h; exact (row v u).1
    · rintro v w hv hw _ d a _ b rfl
      have := (((row v hv).2 d).1 a).2; have := (((row w hw).2 d).1 b).2; omega
  have all (d) : d ∈ rows.flatten ↔ d < 2 * G.m := by
    rw [List.mem_flatten]
    refine ⟨fun ⟨r, h, a⟩ => ?_, fun h => ?_⟩
    · obtain ⟨v, u, rfl⟩ := List.getElem_of_mem h; exact (((row v u).2 d).1 a).1
    · have u : G.tail d < rows.length := size ▸ G.tail_lt d h
      exact ⟨_, List.getElem_mem u, ((row _ u).2 d).2 ⟨h, rfl⟩⟩
  rw [(holds_iff.1 hold.1).1, ← count_mem once fun d => (all d).1, count_all fun d => (all d).2]
  rfl

/-- `_next_on_face` cannot fail, and gives each dart's successor on its face. -/
theorem next_on_face_spec (small : G.Small) (given : G.RotationIsGivenBy σ first darts) :
    Ensures (_next_on_face G.n first darts)
      (fun step => len step = 2 * G.m ∧ ∀ d : Nat, G.Dart d → rd step d = σ (twin d)) False := by
  have size := len_darts given
  obtain ⟨rows, hold, height, row⟩ := given
  obtain ⟨_, _⟩ := small
  have := hold.offsets.length
  unfold _next_on_face; unroll
  refine ⟨by omega, ?_⟩
  apply ensures_range (fun v step => len step = 2 * G.m ∧
    ∀ d : Nat, G.Dart d → G.tail d < v → rd step (twin d) = σ d) (by omega)
    ⟨by rw [len_filled _ _ (by unfold Fits64 Fits32; omega), size], by omega⟩
  · intro v step l u ⟨long, earlier⟩
    obtain ⟨v, rfl⟩ := Int.eq_ofNat_of_zero_le l
    obtain ⟨-, mem, next⟩ := row v (by omega)
    have bounds := hold.offsets.bounds l (by omega)
    have stop := hold.next (i := v) (by omega)
    have entry := fun j => hold.entry (i := v) (j := j) (by omega)
    clear row; generalize rows[v]! = row at mem next stop entry
    unroll
    refine ⟨by omega, by omega, by omega, ?_⟩
    apply ensures_range (fun i step => len step = 2 * G.m ∧ ∀ d : Nat, G.Dart d →
      (G.tail d < v ∨ ∃ j : Nat, rd first v + j < i ∧ row[j]! = d) → rd step (twin d) = σ d)
      bounds.2.1 ⟨long, fun d hd h => earlier d hd (by rcases h with _ | ⟨_, _, _⟩ <;> omega)⟩
    · intro i step l u ⟨long, earlier⟩
      obtain ⟨j, rfl⟩ := Int.le.dest l
      have hj : j < row.length := by omega
      have inside : twin row[j]! < 2 * G.m := twin_lt ((mem _).1 (by simp [hj])).1
      have store (x) (_ : rd darts x = σ row[j]!) : ∀ d : Nat, G.Dart d →
          (G.tail d < v ∨ ∃ k : Nat, rd first v + k < rd first v + j + 1 ∧ row[k]! = d) →
          rd (wr step (twin row[j]!) (rd darts x)) (twin d) = σ d := by
        intro d hd h
        rw [rd_wr _ _ _ _ (by omega) (rd_fits ..)]
        simp only [Int.natCast_inj, twin_inj]
        split
        · rwa [‹d = _›]
        · refine earlier d hd (h.imp_right fun ⟨k, _, e⟩ => ⟨k, ?_, e⟩)
          have : k ≠ j := by rintro rfl; exact ‹¬ d = _› e.symm
          omega
      unroll; simp only [entry j hj, xor1_natCast, len_wr]
      refine ⟨by omega, by omega, fun _ => ⟨by omega, by omega, ⟨by omega, rd_fits ..⟩, long, ?_⟩,
        fun _ => ⟨by omega, ⟨by omega, rd_fits ..⟩, long, ?_⟩⟩ <;> apply store
      · rw [next j hj, Nat.mod_eq_of_lt (by omega), ← entry (j + 1) (by omega), Int.add_assoc]; rfl
      · rw [next j hj, show j + 1 = row.length by omega, Nat.mod_self, ← entry 0 (by omega)]; simp
    · refine fun step ⟨long, right⟩ => ⟨long, fun d hd _ => right d hd ?_⟩
      by_cases here : G.tail d = v
      · obtain ⟨j, hj, e⟩ := List.getElem_of_mem ((mem d).2 ⟨hd, here⟩)
        exact .inr ⟨j, by omega, by simpa [hj] using e⟩
      · exact .inl (by omega)
  · refine fun step ⟨long, right⟩ => ⟨long, fun d hd => ?_⟩
    simpa using right (twin d) (twin_lt hd) (Int.ofNat_lt.2 (G.tail_lt _ (twin_lt hd)))

end Leftright.Outerplanarity
