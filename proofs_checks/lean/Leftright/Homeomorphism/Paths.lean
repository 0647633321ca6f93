import Leftright.Definitions
/-!
# From a row of edges to a path

`walk` is `_walk` on lists. It is given the branch vertices `B`, the vertices `seen` so far, which
include `B`, and a row of edge numbers. It finds a path exactly if the row is the edges of a path
between branch vertices whose inner vertices are new.
-/
namespace Leftright.Homeomorphism
variable (G : Graph) (B : List Nat)

def edgesOf (darts : List Nat) : List Int := (darts.map (· / 2)).map Int.ofNat
def inner (darts : List Nat) : List Nat := darts.tail.map G.tail

/-- The other end of `e`, if that is an edge at `x`. -/
def across (e : Int) (x : Nat) : Option Nat :=
  if e < 0 ∨ e ≥ G.m then none
  else if x = G.tail (2 * e.toNat) then some (G.tail (2 * e.toNat + 1))
  else if x = G.tail (2 * e.toNat + 1) then some (G.tail (2 * e.toNat)) else none

/-- Go on from `x` through new vertices. Gives the branch vertex reached, and all that are seen. -/
def follow (seen : List Nat) (x : Nat) : List Int → Option (Nat × List Nat)
  | [] => if x ∈ B then some (x, seen) else none
  | e :: row => if x ∈ seen then none else (across G e x).bind (follow (seen ++ [x]) · row)

/-- Where a path starts whose first edge is `e`. -/
def origin (e : Int) : Nat :=
  if G.tail (2 * e.toNat) ∈ B then G.tail (2 * e.toNat) else G.tail (2 * e.toNat + 1)

/-- The two ends of the path, and the vertices that are seen after it. -/
def walk (seen : List Nat) : List Int → Option (Nat × Nat × List Nat)
  | [] => none
  | e :: row =>
    if origin G B e ∈ B then
      (across G e (origin G B e)).bind fun y => (follow G B seen y row).map (origin G B e, ·)
    else none

variable {G B}

theorem twin_facts (d : Nat) : twin (twin d) = d ∧ twin d / 2 = d / 2 := by unfold twin; grind

theorem across_dart {d} (h : G.Dart d) : across G (d / 2 : Nat) (G.tail d) = some (G.head d) := by
  rw [across, if_neg (by omega), Int.toNat_natCast, Graph.head, twin]
  by_cases even : d % 2 = 0
  · simp [even, show 2 * (d / 2) = d by omega]
  · rw [if_neg even, show 2 * (d / 2) + 1 = d by omega, show 2 * (d / 2) = d - 1 by omega]; grind

theorem dart_of_across {e x y} (h : across G e x = some y) :
    ∃ d, G.Dart d ∧ e = (d / 2 : Nat) ∧ G.tail d = x ∧ G.head d = y := by
  unfold across at h
  by_cases x = G.tail (2 * e.toNat)
  · exact ⟨2 * e.toNat, by grind [Graph.head, twin]⟩
  · exact ⟨2 * e.toNat + 1, by grind [Graph.head, twin]⟩

theorem follow_sound {v s} : ∀ {row seen x}, seen.Nodup → follow G B seen x row = some (v, s) →
    ∃ p, G.Walk x p v ∧ row = edgesOf p ∧ s = seen ++ p.map G.tail ∧ s.Nodup ∧ v ∈ B
  | [], seen, x, _, h => ⟨[], by simp [Graph.Walk, edgesOf]; grind [follow]⟩
  | e :: row, seen, x, _, h => by
    simp only [follow, Option.ite_none_left_eq_some, Option.bind_eq_some_iff] at h
    obtain ⟨new, y, step, h⟩ := h
    obtain ⟨d, dart, rfl, rfl, rfl⟩ := dart_of_across step
    obtain ⟨p, w, rfl, rfl, rest⟩ := follow_sound (by grind) h
    exact ⟨d :: p, ⟨dart, rfl, w⟩, rfl, by simp, rest⟩

theorem follow_complete {v} (last : v ∈ B) : ∀ {p seen x}, G.Walk x p v →
    (seen ++ p.map G.tail).Nodup → follow G B seen x (edgesOf p) = some (v, seen ++ p.map G.tail)
  | [], _, _, rfl, _ => by simp [follow, edgesOf, last]
  | d :: p, seen, _, ⟨dart, rfl, w⟩, new => by
    change follow G B seen _ ((d / 2 : Nat) :: edgesOf p) = _
    rw [follow, if_neg (by grind), across_dart dart, Option.bind_some,
      follow_complete last w (by simpa using new)]
    simp

theorem walk_sound {seen row u v s} (nodup : seen.Nodup) (h : walk G B seen row = some (u, v, s)) :
    ∃ p, G.Walk u p v ∧ row = edgesOf p ∧ s = seen ++ inner G p ∧ s.Nodup ∧ v ∈ B ∧ u ∈ B := by
  rcases row with _ | ⟨e, row⟩
  · cases h
  simp only [walk, Option.ite_none_right_eq_some, Option.bind_eq_some_iff, Option.map_eq_some_iff,
    Prod.mk.injEq] at h
  obtain ⟨first, y, step, _, h, rfl, rfl⟩ := h
  obtain ⟨d, dart, edge, tail, rfl⟩ := dart_of_across step
  obtain ⟨p, w, rfl, rfl, new, last⟩ := follow_sound nodup h
  exact ⟨d :: p, ⟨dart, tail, w⟩, by rw [edge]; rfl, rfl, new, last, first⟩

/-- A path of one edge may be found from its far end. -/
theorem walk_complete {seen p u v} (sub : B ⊆ seen) (first : u ∈ B) (last : v ∈ B) (ne : u ≠ v)
    (w : G.Walk u p v) (new : (seen ++ inner G p).Nodup) :
    walk G B seen (edgesOf p) = some (u, v, seen ++ inner G p) ∨
      walk G B seen (edgesOf p) = some (v, u, seen ++ inner G p) := by
  rcases p with _ | ⟨d, p⟩
  · exact (ne w).elim
  obtain ⟨dart, rfl, w⟩ := w
  rw [show edgesOf (d :: p) = ((d / 2 : Nat) : Int) :: edgesOf p from rfl, walk]
  have : origin G B (d / 2 : Nat) = G.tail d ∨
      origin G B (d / 2 : Nat) = G.head d ∧ G.head d ∈ B := by
    rw [origin, Int.toNat_natCast, Graph.head, twin]
    by_cases even : d % 2 = 0
    · simp [show 2 * (d / 2) = d by omega, first]
    · rw [if_neg even, show 2 * (d / 2) + 1 = d by omega, show 2 * (d / 2) = d - 1 by omega]; grind
  rcases this with start | ⟨start, far⟩ <;> rw [start]
  · rw [if_pos first, across_dart dart, Option.bind_some, follow_complete last w new]
    exact .inl rfl
  rcases p with _ | ⟨c, p⟩
  · obtain rfl : G.head d = v := w
    have back := across_dart (G := G) (d := twin d) (by have := twin_facts d; omega)
    rw [Graph.head, (twin_facts d).1, (twin_facts d).2] at back
    rw [if_pos far, Graph.head, back]
    simp [follow, edgesOf, inner, first]
  · exact ((List.nodup_append.1 new).2.2 _ (sub far) _ (by simp [inner]) w.2.1.symm).elim

/-! ## A path from its other end -/

theorem walk_append {q w} : ∀ {p u v}, G.Walk u p v → G.Walk v q w → G.Walk u (p ++ q) w
  | [], _, _, rfl, h => h
  | _ :: _, _, _, ⟨dart, tail, rest⟩, h => ⟨dart, tail, walk_append rest h⟩

theorem walk_reverse : ∀ {p u v}, G.Walk u p v →
    ∃ q, G.Walk v q u ∧ edgesOf q = (edgesOf p).reverse ∧ (inner G q).Perm (inner G p)
  | [], _, _, rfl => ⟨[], rfl, rfl, .rfl⟩
  | d :: p, _, v, ⟨dart, rfl, rest⟩ => by
    obtain ⟨q, w, edges, same⟩ := walk_reverse rest
    have ⟨back, edge⟩ := twin_facts d
    refine ⟨q ++ [twin d], walk_append w ⟨by omega, rfl, congrArg G.tail back⟩, ?_, ?_⟩
    · simp only [edgesOf] at edges
      simp only [edgesOf, List.map_append, edges, List.map_cons, edge, List.reverse_cons,
        List.map_nil]
    · have := congrArg List.length edges
      rcases p with _ | ⟨c, p⟩ <;> rcases q with _ | ⟨b, q⟩ <;> simp [edgesOf] at this
      · exact .rfl
      · simp only [inner, List.cons_append, List.tail_cons, List.map_append, List.map_cons,
          rest.2.1]
        exact (List.perm_append_singleton _ _).trans (.cons _ same)

theorem start_lt {p u v} (w : G.Walk u p v) (ne : u ≠ v) : p ≠ [] ∧ u < G.n := by
  rcases p with _ | ⟨d, p⟩
  · exact (ne w).elim
  · exact ⟨nofun, w.2.1 ▸ G.tail_lt d w.1⟩

end Leftright.Homeomorphism
