import Leftright.Exclusion.Bound
import Leftright.Statements
/-!
# An outerplanar graph contains neither K4 nor K2,3

Deleting edges only merges faces, so one face of the subdivision passes all its branch vertices.
K4 would have that face of at least 4 arcs and 3 more of at least 3; K2,3 would have that face of
at least 5 arcs and 2 more of at least 4. Each comes to 13, and each has only 12 arcs.
-/
namespace Leftright
open Exclusion
open Genus (turn_of_mem turn_permutes)
variable {G : Graph} {H : Pattern}

namespace Exclusion.Routes
variable (R : Routes G H) {a : Arc}

theorem connected_ends (ha : a ∈ arcs H) : G.ConnectedBy R.Uses (R.branch a.1) (R.branch a.2) := by
  have (i) (hi : i ≤ R.length a) : G.ConnectedBy R.Uses (R.stop a 0) (R.stop a i) := by
    induction i with
    | zero => exact Reach.refl
    | succ i ih =>
      exact Reach.step (ih (by omega)) ⟨_, (R.step ha hi).1, R.uses ha hi, (R.step ha hi).2⟩
  rw [← (R.ends ha).1, ← (R.ends ha).2]
  exact this _ (Nat.le_refl _)

theorem connected_branch (ha : a ∈ arcs H) : G.ConnectedBy R.Uses (R.branch 0) (R.branch a.1) := by
  obtain ⟨b, hb, zero, near⟩ := R.suitable.near a ha
  have first := zero ▸ R.connected_ends hb
  exact near.elim (· ▸ first) fun h => Reach.trans first (R.connected_ends h)

end Exclusion.Routes

/-- If a component has an outer face, each of its connected subgraphs has one too. -/
theorem Exclusion.outer_face (outer : G.Outerplanar)
    (S : Nat → Prop) {v : Nat} (touches : Touches G S v) :
    ∃ σ o, G.Embedding σ ∧ G.Dart o ∧ G.tail o = v ∧
      ∀ w, G.ConnectedBy S v w → ∃ e, G.tail e = w ∧ Orbit (turn σ S) o e := by
  obtain ⟨σ, marked, emb, outer⟩ := outer
  have faces := emb.1.permutes_faces
  have connected {o e} (ho : G.Dart o) (h : SameFace σ o e) : G.Connected (G.tail o) (G.tail e) :=
    (Orbit.invariant (P := fun x => G.Dart x ∧ G.Connected (G.tail o) (G.tail x)) h ⟨ho, .refl⟩
      fun x p => ⟨faces.lt x p.1, by
        rw [emb.1.tail_eq (twin_lt p.1)]; exact p.2.trans (G.connected_dart p.1)⟩).2
  have visit {w} : Touches G S w → ∃ p ∈ marked, ∃ e, SameFace σ p e ∧ G.tail e = w :=
    fun ⟨d, hd, _, here⟩ => here ▸ outer.visits d hd
  obtain ⟨p, hp, o, po, rfl⟩ := visit touches
  have dart := outer.dart p hp
  have ho := faces.orbit_lt dart po
  refine ⟨σ, o, emb, ho, rfl, fun w linked => ?_⟩
  obtain ⟨q, hq, e, qe, rfl⟩ := visit (touches.connected linked)
  obtain rfl : p = q := List.Pairwise.forall_of_forall_of_flip
    (R := fun p q => G.Connected (G.tail p) (G.tail q) → p = q) (fun _ _ _ => rfl)
    (outer.apart.imp fun h c => absurd c h) (outer.apart.imp fun h c => absurd c.symm h) hp hq <|
      ((connected dart po).trans (Reach.mono linked fun _ _ ⟨d, hd, _, h⟩ => ⟨d, hd, h⟩)).trans
        (connected (outer.dart q hq) qe).symm
  refine ⟨e, rfl, Genus.orbit_of_subset emb (T := fun _ => True) (fun _ _ => trivial) ho ?_ linked⟩
  exact ((faces.orbit_symm dart po).trans qe).congr fun _ _ => turn_of_mem trivial

theorem Exclusion.outerplanar_bound {g : Nat} (hH : Suitable H) (girth : Girth H g)
    (pos : 0 < H.order) (outer : G.Outerplanar) :
    G.Contains H → g * (H.edges.length + 1 - H.order) + H.order ≤ (arcs H).length := by
  rintro ⟨_, _, sub⟩
  have R := routesOf hH sub
  obtain ⟨a, ha, zero⟩ := hH.leaves 0 pos
  have touches := zero ▸ R.touches_branch ha
  obtain ⟨σ, o, emb, ho, start, visits⟩ := outer_face outer R.Uses touches
  have bound := R.face_bound emb girth ho (start ▸ touches)
  have := length_le_of_leaves (tour := R.face σ o) (List.nodup_range (n := H.order)) fun u hu => by
    obtain ⟨b, hb, rfl⟩ := hH.leaves u (List.mem_range.1 hu)
    obtain ⟨e, here, orbit⟩ := visits _ (R.connected_branch hb)
    obtain ⟨s, _, used, there, next⟩ :=
      R.leaves emb.1 ((turn_permutes emb.1 _).orbit_lt ho orbit) (here ▸ R.touches_branch hb)
    obtain ⟨c, hc, same, rfl⟩ := R.at_branch hb used (there.trans here)
    exact ⟨c, R.mem_face.2 ⟨hc, orbit.trans next⟩, same⟩
  rw [List.length_range] at this
  omega

theorem outerplanar_excludes_obstructions : Statement.outerplanar_excludes_obstructions :=
  fun _ outer => ⟨
    mt (outerplanar_bound suitable_k4 suitable_k4.girth (by decide) outer) (by decide),
    mt (outerplanar_bound suitable_k23 (girth_bipartite 2 3) (by decide) outer) (by decide)⟩

end Leftright
