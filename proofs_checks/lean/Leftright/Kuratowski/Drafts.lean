import Leftright.Kuratowski.Strolls
/-!
# Growing a minor, dart by dart

The parts and their roots are known beforehand. A dart between two parts becomes their link, and a
dart that comes to a new vertex of its own part becomes a tree edge. Nothing is ever lost: a vertex
that hangs from its root stays so, and two parts that are linked stay linked.
-/
namespace Leftright

/-- The trees and links so far. -/
structure Draft where
  parent : Nat → Option Nat
  link : Nat → Nat → Nat

namespace Draft
variable (H : Graph) (part root : Nat → Nat) (s t : Draft)

def setLink (a b d : Nat) : Draft :=
  { s with link := fun x y => if x = b ∧ y = a then twin d else if x = a ∧ y = b then d
    else s.link x y }

def setParent (x d : Nat) : Draft := { s with parent := fun y => if y = x then d else s.parent y }

/-- Use the dart `d` as a link, as a tree edge, or not at all. -/
def add (d : Nat) : Draft :=
  if part (H.head d) ≠ part (H.tail d) then s.setLink (part (H.tail d)) (part (H.head d)) d
  else if H.head d ≠ root (part (H.head d)) ∧ s.parent (H.head d) = none then
    s.setParent (H.head d) (twin d)
  else s

def Hangs (x : Nat) : Prop := H.Climbs s.parent x (root (part x))

def Linked (a b : Nat) : Prop := H.Dart (s.link a b) ∧ s.link b a = twin (s.link a b) ∧
  part (H.tail (s.link a b)) = a ∧ part (H.head (s.link a b)) = b

/-- Each tree edge stays in its part, and is on the way to the root. -/
def Forest : Prop := ∀ x d, s.parent x = some d → H.Dart d ∧ H.tail d = x ∧
  part (H.head d) = part x ∧ x ≠ root (part x) ∧ s.Hangs H part root x

/-- `t` is a forest, and has all that `s` has. -/
structure Grows : Prop where
  forest : t.Forest H part root
  hangs : ∀ x, s.Hangs H part root x → t.Hangs H part root x
  linked : ∀ a b, s.Linked H part a b → t.Linked H part a b

/-- The dart has been put to use. -/
structure Has (d : Nat) : Prop where
  hangs : s.Hangs H part root (H.tail d)
  linked : part (H.head d) ≠ part (H.tail d) → s.Linked H part (part (H.tail d)) (part (H.head d))

variable {H part root s t} {a b d h x y : Nat}

theorem Linked.symm : s.Linked H part a b → s.Linked H part b a
  | ⟨dart, back, tail, head⟩ => by
    rw [Linked, back]
    exact ⟨twin_lt dart, (twin_twin _).symm, head, Graph.head_twin ▸ tail⟩

theorem Forest.grows (forest : s.Forest H part root) : Grows H part root s s :=
  ⟨forest, fun _ => id, fun _ _ => id⟩

theorem Grows.trans {u} (one : Grows H part root s t) (two : Grows H part root t u) :
    Grows H part root s u :=
  ⟨two.forest, fun x p => two.hangs x (one.hangs x p),
    fun a b p => two.linked a b (one.linked a b p)⟩

theorem Grows.has (grows : Grows H part root s t) (has : s.Has H part root d) :
    t.Has H part root d := ⟨grows.hangs _ has.hangs, fun ne => grows.linked _ _ (has.linked ne)⟩

theorem Forest.setLink (forest : s.Forest H part root) (dart : H.Dart d) (ne : b ≠ a)
    (tail : part (H.tail d) = a) (head : part (H.head d) = b) :
    Grows H part root s (s.setLink a b d) ∧ (s.setLink a b d).Linked H part a b := by
  have new : (s.setLink a b d).Linked H part a b := by
    simp [Linked, Draft.setLink, ne, dart, tail, head]
  refine ⟨⟨forest, fun _ => id, fun x y old => ?_⟩, new⟩
  by_cases forth : x = a ∧ y = b
  · rwa [forth.1, forth.2]
  by_cases back : x = b ∧ y = a
  · rw [back.1, back.2]; exact new.symm
  simpa only [Linked, Draft.setLink, and_comm (a := y = _), forth, back, if_false] using old

theorem Forest.setParent (forest : s.Forest H part root) (dart : H.Dart d)
    (hangs : s.Hangs H part root (H.tail d)) (same : part (H.head d) = part (H.tail d))
    (fresh : H.head d ≠ root (part (H.head d)) ∧ s.parent (H.head d) = none) :
    Grows H part root s (s.setParent (H.head d) (twin d)) ∧
      (s.setParent (H.head d) (twin d)).Hangs H part root (H.head d) := by
  have keeps (x) (old : s.Hangs H part root x) :
      (s.setParent (H.head d) (twin d)).Hangs H part root x :=
    Reach.mono old fun y _ ⟨e, up, head⟩ =>
      ⟨e, (if_neg fun eq => by rw [eq, fresh.2] at up; cases up).trans up, head⟩
  have new : (s.setParent (H.head d) (twin d)).Hangs H part root (H.head d) := by
    rw [Hangs, same]; exact Reach.head ⟨twin d, if_pos rfl, Graph.head_twin⟩ (keeps _ hangs)
  refine ⟨⟨fun x e up => ?_, keeps, fun _ _ => id⟩, new⟩
  simp only [Draft.setParent] at up; split at up
  · cases up; subst x
    exact ⟨twin_lt dart, rfl, by rw [Graph.head_twin, same], fresh.1, new⟩
  · obtain ⟨dart, tail, head, ne, old⟩ := forest x e up
    exact ⟨dart, tail, head, ne, keeps x old⟩

theorem Forest.add (forest : s.Forest H part root) (dart : H.Dart d)
    (hangs : s.Hangs H part root (H.tail d)) :
    Grows H part root s (s.add H part root d) ∧ (s.add H part root d).Has H part root d ∧
      (part (H.head d) = part (H.tail d) → (s.add H part root d).Hangs H part root (H.head d)) := by
  unfold Draft.add; split <;> rename_i ne
  · obtain ⟨grows, linked⟩ := forest.setLink dart ne rfl rfl
    exact ⟨grows, ⟨hangs, fun _ => linked⟩, fun same => (ne same).elim⟩
  split <;> rename_i fresh
  · obtain ⟨grows, new⟩ := forest.setParent dart hangs (Decidable.not_not.1 ne) fresh
    exact ⟨grows, ⟨grows.hangs _ hangs, fun other => (ne other).elim⟩, fun _ => new⟩
  refine ⟨forest.grows, ⟨hangs, fun other => (ne other).elim⟩, fun _ => ?_⟩
  cases up : s.parent (H.head d) with
  | some e => exact (forest _ e up).2.2.2.2
  | none => rw [Hangs, ← Decidable.not_not.1 fun ne => fresh ⟨ne, up⟩]; exact .refl

/-- A walk that stays in one part, but for legs and its last dart, is put to use in full. -/
theorem Forest.stroll {walk : List Nat} (forest : s.Forest H part root)
    (stroll : H.Stroll h x walk y) (inside : ∀ d ∈ walk, part (H.tail d) = a)
    (hangs : part x = a → s.Hangs H part root x) :
    Grows H part root s (walk.foldl (Draft.add H part root) s) ∧
      ∀ d ∈ walk, (walk.foldl (Draft.add H part root) s).Has H part root d := by
  induction walk generalizing s x with
  | nil => exact ⟨forest.grows, nofun⟩
  | cons d walk ih =>
    obtain ⟨dart, rfl, -, rest⟩ := stroll
    obtain ⟨own, inside⟩ := List.forall_mem_cons.1 inside
    obtain ⟨grows, has, head⟩ := forest.add dart (hangs own)
    obtain ⟨more, all⟩ := ih grows.forest rest inside <| by
      unfold Graph.back; split
      · exact fun _ => has.hangs
      · exact fun same => head (same.trans own.symm)
    exact ⟨grows.trans more, List.forall_mem_cons.2 ⟨more.has has, all⟩⟩

/-- A draft is finished when all vertices hang and all edges of the pattern are linked. -/
theorem Forest.minor {P : Pattern} (forest : s.Forest H part root)
    (roots : ∀ a, a < P.order → part (root a) = a)
    (hangs : ∀ x, part x < P.order → x < H.n ∧ s.Hangs H part root x)
    (linked : ∀ a b, (a, b) ∈ P.edges → s.Linked H part a b) :
    H.Minor P part s.parent s.link where
  lt x lt := (hangs x lt).1
  up x d _ up := have ⟨dart, tail, head, _⟩ := forest x d up; ⟨dart, tail, head⟩
  rooted a lt := by
    refine ⟨root a, roots a lt, ?_, fun x eq => eq ▸ (hangs x (eq ▸ lt)).2⟩
    exact Option.eq_none_iff_forall_ne_some.2 fun d up =>
      (forest _ d up).2.2.2.1 (by rw [roots a lt])
  links a b edge :=
    have ⟨dart, back, tail, _⟩ := edge.elim (linked a b) fun edge => (linked b a edge).symm
    ⟨dart, back, tail⟩

end Draft
end Leftright
