import Leftright.Kuratowski.Boundary
import Leftright.Kuratowski.Closing
/-!
# All legs lie on one face of F

In the contraction all legs end at one vertex. Add one leg to F. As F is connected, any other leg
then closes a cycle, so it crosses a face. That face came from the first leg's face of F.
-/
namespace Leftright.Graph
open Genus
variable {G H : Graph} {σ : Nat → Nat} {h k t c d : Nat} {walk : List Nat}

theorem stays_edge : G.Stays h (2 * (d / 2)) ↔ G.Stays h d := by
  obtain e | e := same_edge.1 (show 2 * (d / 2) / 2 = d / 2 by omega) <;> rw [e]
  simp [Stays, Dart, head, and_comm]

theorem stays_contract (le : t ≤ h) (lt : t < H.n) : (H.contract t).Stays h d ↔ H.Stays h d := by
  simp only [Stays, head, contract_tail lt]
  exact and_congr_right fun _ => by omega

theorem leaves_contract (le : t ≤ h) (lt : t < H.n) : (H.contract t).Leaves h d ↔ H.Leaves h d := by
  simp only [Leaves, head, contract_tail lt]
  exact and_congr_right fun _ => by omega

/-- Two legs with one foot, which F connects, are on one face of F. -/
theorem Embedding.one_face (plane : G.Embedding σ) (hc : G.Leaves h c) (hd : G.Leaves h d)
    (foot : G.head c = G.head d)
    (connected : G.ConnectedBy (fun i => G.Stays h (2 * i)) (G.tail d) (G.tail c)) :
    Orbit (turn σ fun i => G.Stays h (2 * i)) c d := by
  by_cases same : d / 2 = c / 2
  · obtain rfl | rfl := same_edge.1 same
    · exact .refl
    · exact absurd hd.2.1 (Nat.not_lt.2 hc.2.2)
  have new {x} (hx : G.Leaves h x) : ¬ G.Stays h (2 * (x / 2)) := fun stays =>
    Nat.not_lt.2 hx.2.2 (stays_edge.1 stays).2.2
  have adds : Adds G (fun i => G.Stays h (2 * i)) (fun i => G.Stays h (2 * i) ∨ i = c / 2) c :=
    ⟨hc.1, new hc, fun _ _ => .rfl⟩
  have face := flat_of_embedding (S := fun i => G.Stays h (2 * i) ∨ i = c / 2) plane hd.1
    (not_or.2 ⟨new hd, same⟩) ((connected.mono adds.sub).trans (foot ▸ .edge hc.1 adds.added))
  have above {x} (o : Orbit (turn σ fun i => G.Stays h (2 * i)) d x) : h < G.tail x :=
    Reach.invariant (P := (h < ·)) (connected_of_orbit plane.1 hd.1 o) hd.2.1
      fun _ _ _ ⟨_, _, stays, _, e⟩ => e ▸ (stays_edge.1 stays).2.2
  obtain o | ⟨o, -⟩ | ⟨o, -⟩ := (adds.swapped plane.1.permutes).joined hd.1 face
  · exact absurd (above o) (Nat.not_lt.2 hd.2.2)
  · exact (turn_permutes plane.1 _).orbit_symm hd.1 o
  · exact absurd (above o) (Nat.not_lt.2 hc.2.2)

theorem Trunk.connected_above (trunk : H.Trunk k) (lt : h < k) (hd : H.Dart d)
    (above : h < H.tail d) :
    (H.contract h).ConnectedBy (fun i => (H.contract h).Stays h (2 * i)) (h + 1) (H.tail d) := by
  have small := Nat.lt_trans lt trunk.lt
  have edge {x} (stays : H.Stays h x) :
      (H.contract h).ConnectedBy (fun i => (H.contract h).Stays h (2 * i)) (H.tail x) (H.head x) :=
    Reach.single ⟨x, stays.1, stays_edge.2 ((stays_contract (Nat.le_refl _) small).2 stays),
      by have := stays.2; simp only [head, contract_tail small] at *; omega⟩
  have climb j (low : h + 1 ≤ j) (high : j ≤ k) :
      (H.contract h).ConnectedBy (fun i => (H.contract h).Stays h (2 * i)) (h + 1) j := by
    induction low with
    | refl => exact .refl
    | @step j low ih =>
      have ⟨one, two⟩ := trunk.path j high
      have := @edge (2 * j)
      rw [Stays, head, twin_even, one, two] at this
      exact (ih (by omega)).trans (this ⟨by have := trunk.le; omega, low, Nat.lt_succ_of_lt low⟩)
  by_cases le : H.tail d ≤ k
  · exact climb _ above le
  refine ((trunk.connected d hd (by omega)).invariant
    (P := fun v => k ≤ v ∧ (H.contract h).ConnectedBy _ (h + 1) v)
    ⟨Nat.le_refl _, climb k lt (Nat.le_refl _)⟩ ?_).2
  rintro _ _ ⟨_, path⟩ ⟨⟨x, hx, rfl, rfl⟩, high⟩
  exact ⟨high, path.trans (edge ⟨hx, by omega, by omega⟩)⟩

/-- **The boundary passes every leg.** -/
theorem IsBoundary.has_leg (boundary : H.IsBoundary h σ walk) (trunk : H.Trunk k) (lt : h < k)
    (plane : (H.contract h).Embedding σ) (hd : H.Leaves h d) : d ∈ walk := by
  have small := Nat.lt_trans lt trunk.lt
  obtain ⟨dart, start⟩ := trunk.first_leg lt
  have first : H.Leaves h (2 * h + 1) := ⟨dart, by omega, by simp [head, (trunk.path h lt).1]⟩
  have leaves {x} := (leaves_contract (d := x) (Nat.le_refl h) small).2
  have face := plane.one_face (leaves first) (leaves hd)
    (by have := first.2.2; have := hd.2.2; simp only [head, contract_tail small] at *; omega)
    (by rw [contract_tail small, contract_tail small, start, Nat.max_eq_left (Nat.le_succ h),
          Nat.max_eq_left (Nat.le_of_lt hd.2.1)]
        exact (trunk.connected_above lt hd.1 hd.2.1).symm)
  obtain ⟨p, below, rfl⟩ : ∃ p, p < walk.length ∧ walk[p]! = d := by
    refine face.invariant (P := fun d => ∃ p, p < walk.length ∧ walk[p]! = d) ⟨0, boundary.first⟩ ?_
    rintro _ ⟨p, below, rfl⟩
    refine ⟨(p + 1) % walk.length, Nat.mod_lt _ boundary.first.1, ?_⟩
    have ⟨inside, above⟩ := boundary.inside trunk lt plane.1 below
    rw [← boundary.next p below, follow, back, turn, stays_edge,
      stays_contract (Nat.le_refl h) small]
    by_cases leg : H.Leg h walk[p]!
    · rw [if_pos leg, if_neg fun stays => Nat.not_lt.2 leg stays.2.2]
    · rw [if_neg leg, if_pos ⟨inside, above, Nat.lt_of_not_le leg⟩]
  rw [getElem!_pos walk p below]; exact List.getElem_mem _

end Leftright.Graph
