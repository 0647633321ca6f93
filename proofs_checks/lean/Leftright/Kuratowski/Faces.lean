import Leftright.Genus.Cutting
import Leftright.Kuratowski.Lineup
/-!
# A face, as a list of darts

The boundary is a face of F, and F is plane. A face that passes a vertex twice is cut in two along
with that vertex, and two faces are joined along with their vertices.
-/
namespace Leftright.Graph
open Genus
variable {G H : Graph} {σ f g : Nat → Nat} {F : Nat → Prop} {h k a b d x y : Nat}
  {one two walk : List Nat}

namespace Traces

theorem congr (traces : Traces f a walk b) (same : ∀ d ∈ walk, g d = f d) : Traces g a walk b := by
  induction walk generalizing a with
  | nil => exact traces
  | cons d rest ih =>
    exact ⟨traces.1, same d (.head _) ▸ ih traces.2 fun e member => same e (.tail _ member)⟩

theorem orbit (traces : Traces f a walk b) (member : d ∈ walk) : Orbit f a d := by
  induction walk generalizing a with
  | nil => cases member
  | cons e rest ih =>
    obtain ⟨rfl, traces⟩ := traces
    rcases List.mem_cons.1 member with rfl | member
    · exact .refl
    · exact Orbit.single.trans (ih traces member)

/-- If `x` and `y` are not passed on the way, exchanging them only changes where the way ends. -/
theorem exchanged (traces : Traces f a (a :: walk) b) (hx : x ∉ walk) (hy : y ∉ walk) :
    Traces (exchange x y f) a (a :: walk) (exchange x y id b) := by
  induction walk generalizing a with
  | nil => exact ⟨rfl, congrArg (exchange x y id) traces.2⟩
  | cons d rest ih =>
    obtain ⟨-, rfl, traces⟩ := traces
    rw [List.mem_cons, not_or] at hx hy
    refine ⟨rfl, ?_⟩
    rw [exchange, if_neg (Ne.symm hx.1), if_neg (Ne.symm hy.1)]
    exact ih ⟨rfl, traces⟩ hx.2 hy.2

theorem cut (traces : Traces f x (x :: one ++ y :: two) x) (nodup : (x :: one ++ y :: two).Nodup) :
    Traces (exchange x y f) x (x :: one) x ∧ Traces (exchange x y f) y (y :: two) y := by
  obtain ⟨_, there, home⟩ := append_iff.1 traces
  obtain rfl := home.1
  have : x ≠ y ∧ x ∉ one ∧ y ∉ one ∧ x ∉ two ∧ y ∉ two := by grind
  obtain ⟨ne, p, q, r, s⟩ := this
  exact ⟨by simpa [exchange, ne.symm] using there.exchanged p q,
    by simpa [exchange] using home.exchanged r s⟩

theorem join (first : Traces f x (x :: one) x) (second : Traces f y (y :: two) y)
    (nodup : (x :: one ++ y :: two).Nodup) :
    Traces (exchange x y f) x (x :: one ++ y :: two) x := by
  have : x ≠ y ∧ x ∉ one ∧ y ∉ one ∧ x ∉ two ∧ y ∉ two := by grind
  obtain ⟨ne, p, q, r, s⟩ := this
  exact append_iff.2 ⟨y, by simpa [exchange] using first.exchanged p q,
    by simpa [exchange, ne.symm] using second.exchanged r s⟩

end Traces

/-- The edges `F` are plane under `σ`, and `walk` goes once round one of their faces. -/
structure IsFace (G : Graph) (F : Nat → Prop) (σ : Nat → Nat) (walk : List Nat) : Prop where
  rotation : G.Rotation σ
  level : Level G σ F
  dart : ∀ d ∈ walk, G.Dart d
  nodup : walk.Nodup
  closed : ∃ a, Traces (turn σ F) a walk a

theorem IsFace.swap (face : G.IsFace F σ (one ++ two)) : G.IsFace F σ (two ++ one) := by
  obtain ⟨_, traces⟩ := face.closed
  obtain ⟨b, there, home⟩ := Traces.append_iff.1 traces
  have swap : (one ++ two).Perm (two ++ one) := List.perm_append_comm
  exact ⟨face.rotation, face.level, fun d member => face.dart d (swap.mem_iff.2 member),
    swap.nodup face.nodup, b, Traces.append_iff.2 ⟨_, home, there⟩⟩

theorem IsFace.traces (face : G.IsFace F σ (x :: walk)) : Traces (turn σ F) x (x :: walk) x := by
  obtain ⟨_, rfl, traces⟩ := face.closed
  exact ⟨rfl, traces⟩

/-- Cut a vertex where a face passes it twice, and the two halves are in different components. -/
theorem IsFace.apart (face : G.IsFace F σ (x :: one ++ y :: two)) (same : G.tail x = G.tail y) :
    ¬ Tied G (exchange x y σ) F x y :=
  have hx := face.dart x (by simp)
  have hy := face.dart y (by simp)
  face.level.apart face.rotation.permutes hx hy (by have := face.nodup; grind)
    ((face.rotation.cycles x y hx hy).2 same) (face.traces.orbit (by simp))

theorem Embedding.level (plane : G.Embedding σ) : Level G σ F := fun _ _ _ hd _ new tied =>
  flat_of_embedding plane hd new ((tied_iff plane.1 hd (twin_lt hd)).1 tied)

/-- The edges of F. -/
def Inner (H : Graph) (h i : Nat) : Prop := H.Stays h (2 * i)

theorem across_inner (dart : H.Dart d) (above : h < H.tail d) :
    across (H.Inner h) d = H.back h d := by
  rw [across, back, Inner, stays_edge]
  by_cases leg : H.Leg h d
  · rw [if_pos leg, if_neg fun stays => Nat.not_lt.2 leg stays.2.2]
  · rw [if_neg leg, if_pos ⟨dart, above, Nat.lt_of_not_le leg⟩]

theorem turn_inner (dart : H.Dart d) (above : h < H.tail d) :
    turn σ (H.Inner h) d = H.follow h σ d := congrArg σ (across_inner dart above)

theorem IsBoundary.traces (boundary : H.IsBoundary h σ walk) :
    Traces (H.follow h σ) (2 * h + 1) walk (2 * h + 1) := by
  have (p) (le : p ≤ walk.length) :
      Traces (H.follow h σ) walk[0]! (walk.take p) walk[p % walk.length]! := by
    induction p with
    | zero => rw [Nat.zero_mod]; rfl
    | succ p ih =>
      have before := ih (by omega)
      rw [Nat.mod_eq_of_lt le] at before
      rw [List.take_succ_eq_append_getElem le, ← getElem!_pos walk p le]
      exact Traces.append_iff.2 ⟨_, before, rfl, boundary.next p le⟩
  have := this _ (Nat.le_refl _)
  rwa [List.take_length, Nat.mod_self, boundary.first.2] at this

theorem IsBoundary.face (boundary : H.IsBoundary h σ walk) (trunk : H.Trunk k) (lt : h < k)
    (plane : (H.contract h).Embedding σ) : (H.contract h).IsFace (H.Inner h) σ walk :=
  have inside {d} := (boundary.closed trunk lt plane.1).mem (d := d)
  ⟨plane.1, plane.level, fun _ member => (inside member).1, boundary.nodup, _,
    boundary.traces.congr fun _ member => turn_inner (inside member).1 (inside member).2⟩

end Leftright.Graph
