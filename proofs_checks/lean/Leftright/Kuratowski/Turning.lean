import Leftright.Genus.Mirror
import Leftright.Kuratowski.Faces
/-!
# Turning a branch over

Let a face pass a vertex twice. Cut the vertex there, and what the face met in between comes off.
Mirror that piece and join it on again. The graph is still plane, and that stretch of the face now
runs backwards.

So every walk that `Turns` reaches goes round a face of a plane F, with all its legs. If they are
sorted, u and r can be pulled apart.
-/
namespace Leftright.Graph
open Genus
variable {G H : Graph} {σ τ : Nat → Nat} {F : Nat → Prop} {h k a b c x y : Nat}
  {one two walk sorted : List Nat}

/-- In the mirror image, a stretch of a face runs backwards. -/
theorem Traces.mirrored (traces : Traces (turn σ F) a walk b) (mirror : Mirrors G F x σ τ)
    (inside : ∀ d ∈ walk, G.Dart d ∧ Tied G σ F x d) :
    Traces (turn τ F) (τ b) (walk.map (across F)).reverse (τ a) := by
  induction walk generalizing a with
  | nil => exact congrArg τ traces.symm
  | cons d rest ih =>
    obtain ⟨rfl, traces⟩ := traces
    have ⟨dart, tied⟩ := inside d (.head _)
    rw [List.map_cons, List.reverse_cons]
    exact append_iff.2 ⟨_, ih traces fun e member => inside e (.tail _ member),
      (mirror.inside _ (across_dart dart) (tied.trans (.to_across dart))).symm,
      congrArg τ across_across⟩

theorem Traces.tied (traces : Traces (turn σ F) a walk b) (p : Permutes (2 * G.m) σ)
    (dart : G.Dart a) (d : Nat) (member : d ∈ walk) : G.Dart d ∧ Tied G σ F a d :=
  ⟨(permutes_turn p F).orbit_lt dart (traces.orbit member), .of_face p dart (traces.orbit member)⟩

theorem nodup_backwards (nodup : walk.Nodup) : (walk.map (across F)).reverse.Nodup :=
  (List.reverse_perm _).symm.nodup <| List.Pairwise.map _
    (fun _ _ ne same => ne (by simpa using congrArg (across F) same)) nodup

theorem Rotation.of_orbits (rotation : G.Rotation σ) (p : Permutes (2 * G.m) τ)
    (same : ∀ u v, G.Dart u → (Orbit τ u v ↔ Orbit σ u v)) : G.Rotation τ :=
  ⟨p.lt, p.injective, fun u v hu hv => (same u v hu).trans (rotation.cycles u v hu hv)⟩

theorem IsFace.turn_all (face : G.IsFace F σ (x :: one)) :
    ∃ τ, G.IsFace F τ ((x :: one).map (across F)).reverse := by
  have p := face.rotation.permutes
  obtain ⟨τ, mirror⟩ := exists_mirror p F x
  exact ⟨τ, face.rotation.of_orbits mirror.after fun _ _ => mirror.orbit_iff,
    mirror.level face.level,
    by simpa only [List.mem_reverse, List.forall_mem_map] using
      fun d member => across_dart (face.dart d member),
    nodup_backwards face.nodup, _,
    face.traces.mirrored mirror (face.traces.tied p (face.dart x (.head _)))⟩

/-- **Cut, mirror, and join.** -/
theorem IsFace.turn_part (face : G.IsFace F σ (x :: one ++ y :: two)) (same : G.tail x = G.tail y) :
    ∃ τ, G.IsFace F τ (((x :: one).map (across F)).reverse ++ y :: two) := by
  have hx := face.dart x (by simp)
  have hy := face.dart y (by simp)
  have p := exchange_permutes face.rotation.permutes hx hy
  have apart := face.apart same
  have level := (level_join p hx hy apart).1 (by rw [exchange_exchange]; exact face.level)
  have vertices {u v} := orbit_cut (u := u) (v := v) face.rotation.permutes hx hy
    fun o => apart (.of_orbit p hx o)
  obtain ⟨first, second⟩ : Traces (turn (exchange x y σ) F) x (x :: one) x ∧
    Traces (turn (exchange x y σ) F) y (y :: two) y := Traces.cut face.traces face.nodup
  generalize exchange x y σ = ρ at p apart level vertices first second
  obtain ⟨τ, mirror⟩ := exists_mirror p F x
  have far {d} (member : d ∈ y :: two) : ¬ Tied G ρ F x d := fun tied =>
    apart (tied.trans (second.tied p hy d member).2.symm)
  have near : ∀ d ∈ ((x :: one).map (across F)).reverse, G.Dart d ∧ Tied G ρ F x d := by
    simp only [List.mem_reverse, List.forall_mem_map]
    intro d member
    have ⟨dart, tied⟩ := first.tied p hx d member
    exact ⟨across_dart dart, tied.trans (.to_across dart)⟩
  have ⟨left, right, _⟩ := List.nodup_append.1 face.nodup
  have nodup := List.nodup_append.2 ⟨nodup_backwards (F := F) left, right,
    fun c hc d hd same => far hd (same ▸ (near c hc).2)⟩
  have turned := first.mirrored mirror (first.tied p hx)
  have kept : Traces (turn τ F) y (y :: two) y := second.congr fun d member =>
    mirror.outside _ fun tied =>
      far member (tied.trans (Tied.to_across (second.tied p hy d member).1).symm)
  obtain ⟨z, rest, shape⟩ := List.exists_cons_of_ne_nil
    (l := ((x :: one).map (across F)).reverse) (by simp)
  rw [shape] at near nodup turned ⊢
  obtain rfl := turned.1
  have ⟨hz, tied⟩ := near _ (.head _)
  have loose : ¬ Tied G τ F (τ x) y := fun t => apart (tied.trans (mirror.tied t))
  refine ⟨exchange (τ x) y τ,
    face.rotation.of_orbits (exchange_permutes mirror.after hz hy) fun u v hu => ?_,
    (level_join mirror.after hz hy loose).2 (mirror.level level),
    List.forall_mem_append.2 ⟨fun d m => (near d m).1, fun d m => (second.tied p hy d m).1⟩,
    nodup, _, turned.join kept nodup⟩
  have into : Orbit τ u (τ x) ↔ Orbit τ u x := ⟨(·.trans (mirror.after.orbit_back hx)), .next⟩
  have out : Orbit τ (τ x) v ↔ Orbit τ x v :=
    ⟨Orbit.single.trans, (mirror.after.orbit_back hx).trans⟩
  rw [(exchange_orbits mirror.after hz hy).2 (fun o => loose (.of_orbit mirror.after hz o)) hu,
    vertices hu]
  simp only [Joined, into, out, mirror.orbit_iff hu, mirror.orbit_iff hx, mirror.orbit_iff hy]

/-- A face that follows a stroll goes on from where that ends. -/
theorem Traces.tail_eq (traces : Traces (turn σ (H.Inner h)) x walk y)
    (rotation : (H.contract h).Rotation σ) (stroll : H.Stroll h (H.tail x) walk c) :
    H.tail y = c := by
  induction walk generalizing x with
  | nil => exact traces ▸ stroll
  | cons d rest ih =>
    obtain ⟨rfl, traces⟩ := traces
    obtain ⟨dart, -, above, stroll⟩ := stroll
    exact ih traces (by rwa [turn_inner dart above, (follow_stays rotation dart above).2])

theorem IsFace.turn_stroll (face : (H.contract h).IsFace (H.Inner h) σ (one ++ two))
    (stroll : H.Stroll h c one c) :
    ∃ τ, (H.contract h).IsFace (H.Inner h) τ ((one.map (H.back h)).reverse ++ two) := by
  rw [← List.map_congr_left fun _ m => across_inner (stroll.mem m).1 (stroll.mem m).2]
  match one, two with
  | [], _ => exact ⟨σ, face⟩
  | x :: one, [] => rw [List.append_nil] at face ⊢; exact face.turn_all
  | x :: one, y :: two =>
    obtain ⟨_, there, rfl, -⟩ := (Traces.append_iff (one := x :: one)).1 face.traces
    obtain rfl := stroll.2.1
    exact face.turn_part (by simp only [contract, there.tail_eq face.rotation stroll])

theorem Turns.face (turns : H.Turns h walk sorted)
    (face : (H.contract h).IsFace (H.Inner h) σ walk) :
    ∃ τ, (H.contract h).IsFace (H.Inner h) τ sorted := by
  induction turns with
  | refl => exact ⟨σ, face⟩
  | turn _ stroll ih =>
    obtain ⟨_, face⟩ := ih
    rw [List.append_assoc] at face
    obtain ⟨τ, face⟩ := (List.append_assoc .. ▸ face.swap).turn_stroll stroll
    rw [← List.append_assoc] at face
    exact ⟨τ, List.append_assoc .. ▸ face.swap⟩

/-- Turning stays within F, and loses no leg. -/
theorem Turns.keeps (turns : H.Turns h walk sorted) (above : ∀ d ∈ walk, h < H.tail d) :
    (∀ d ∈ sorted, h < H.tail d) ∧ ∀ d ∈ walk, H.Leg h d → d ∈ sorted := by
  induction turns with
  | refl => exact ⟨above, fun _ member _ => member⟩
  | turn _ _ ih =>
    simp only [List.forall_mem_append, List.mem_reverse, List.forall_mem_map] at ih ⊢
    refine ⟨ih.1.imp_left (.imp_right fun old d m => back_above (old d m)), fun d member leg => ?_⟩
    have := ih.2 d member leg
    simp only [List.mem_append, List.mem_reverse, List.mem_map] at this ⊢
    exact this.imp_left (.imp_right fun m => ⟨d, m, if_pos leg⟩)

/-- **If turning can sort the legs, one contraction fewer is planar.** -/
theorem IsBoundary.planar_of_sortable (boundary : H.IsBoundary h σ walk) (trunk : H.Trunk k)
    (pos : 0 < h) (lt : h < k) (plane : (H.contract h).Embedding σ)
    (sortable : H.Sortable h walk) : (H.contract (h - 1)).Planar := by
  obtain ⟨sorted, _, _, _, turns, marks⟩ := sortable
  obtain ⟨τ, face⟩ := turns.face (boundary.face trunk lt plane)
  obtain ⟨above, legs⟩ := turns.keeps fun _ m => ((boundary.closed trunk lt plane.1).mem m).2
  obtain ⟨_, traces⟩ := face.closed
  have inner {x} (stays : (H.contract h).Stays h x) : H.Inner h (x / 2) :=
    stays_edge.2 ((stays_contract (Nat.le_refl h) (Nat.lt_trans lt trunk.lt)).1 stays)
  refine trunk.planar_of_sorted pos lt face.rotation (fun S d within hd new cycle => ?_)
    (traces.congr fun d m => (turn_inner (H := H) (face.dart d m) (above d m)).symm)
    (fun d m => ⟨face.dart d m, above d m⟩) face.nodup
    (fun d leaves => legs d (boundary.has_leg trunk lt plane leaves) leaves.2.2) marks
  exact face.level S d (fun i _ s => by simpa using inner (within (2 * i) (by simpa))) hd.1
    (inner hd) new ((tied_iff face.rotation hd.1 (twin_lt hd.1)).2 cycle)

end Leftright.Graph
