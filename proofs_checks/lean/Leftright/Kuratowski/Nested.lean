import Leftright.Kuratowski.Faces
/-!
# The visits of the walk nest

Let a face of a plane graph pass a vertex twice, and cut the vertex there. The face becomes two, and
the graph falls apart between them. All other vertices stay whole, so none is on both.
-/
namespace Leftright.Graph
open Genus
variable {G H : Graph} {σ : Nat → Nat} {F : Nat → Prop} {h k a b c d e x y : Nat}
  {one two walk : List Nat}

/-- Two visits to a vertex part a face into two stretches, which share no other vertex. -/
theorem IsFace.meet (face : G.IsFace F σ (x :: one ++ y :: two)) (same : G.tail x = G.tail y)
    (hd : d ∈ x :: one) (he : e ∈ y :: two) (meet : G.tail d = G.tail e) :
    G.tail d = G.tail x := by
  refine Decidable.by_contra fun other => face.apart same ?_
  have rotation := face.rotation
  have hx := face.dart x (by simp)
  have hy := face.dart y (by simp)
  have dart := face.dart d (List.mem_append_left _ hd)
  have p := exchange_permutes rotation.permutes hx hy
  have whole : Orbit (exchange x y σ) d e :=
    ((rotation.cycles d e dart (face.dart e (List.mem_append_right _ he))).2 meet).congr
      fun u o => by
        have := (rotation.cycles d _ dart (rotation.permutes.orbit_lt dart o.next)).1 o.next
        rw [exchange, if_neg fun eq => other (by rw [this, eq]),
          if_neg fun eq => other (by rw [this, eq, same])]
  obtain ⟨first, second⟩ := Traces.cut (one := one) face.traces face.nodup
  exact (Tied.of_face p hx (first.orbit hd)).trans
    ((Tied.of_orbit p dart whole).trans (Tied.of_face p hy (second.orbit he)).symm)

private theorem Stroll.unique (first : H.Stroll h a (x :: walk) b)
    (second : H.Stroll h c (x :: walk) d) : b = d := by
  induction walk generalizing a c x with
  | nil => exact Eq.trans (Eq.symm first.2.2.2) second.2.2.2
  | cons _ _ ih => exact ih first.2.2.2 second.2.2.2

/-- **The boundary is nested.** -/
theorem IsBoundary.nested (boundary : H.IsBoundary h σ walk) (trunk : H.Trunk k) (lt : h < k)
    (plane : (H.contract h).Embedding σ) : H.Nested h walk := by
  rintro before inside after c rfl loop d hd e he meet
  have small := Nat.lt_trans lt trunk.lt
  have face := boundary.face trunk lt plane
  rw [List.append_assoc] at face
  replace face := face.swap
  have closed := boundary.closed trunk lt plane.1
  simp only [Stroll.append_iff] at closed
  obtain ⟨_, ⟨_, first, middle⟩, last⟩ := closed
  have rest := last.append first
  replace he := List.perm_append_comm.mem_iff.1 he
  obtain ⟨x, one, rfl⟩ := List.exists_cons_of_ne_nil (List.ne_nil_of_mem hd)
  obtain ⟨y, two, outside⟩ := List.exists_cons_of_ne_nil (List.ne_nil_of_mem he)
  obtain rfl := loop.unique middle
  rw [List.append_assoc] at face
  rw [outside] at face rest he
  have := face.meet (by simp only [contract_tail small, loop.2.1, rest.2.1]) hd he
    (by simp only [contract_tail small, meet])
  simp only [contract_tail small, loop.2.1] at this
  have := (loop.mem hd).2
  omega

end Leftright.Graph
