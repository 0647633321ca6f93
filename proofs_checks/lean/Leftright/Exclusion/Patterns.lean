import Leftright.Definitions
/-!
# What is needed of the four patterns

An *arc* is an edge of a pattern, in one of its two directions. A face of a subdivision follows
arcs and never turns back. Such a set of arcs has at least 3 members, and at least 4 if the
pattern has no triangle.
-/
namespace Leftright.Exclusion

abbrev Arc := Nat × Nat

def arcs (H : Pattern) : List Arc := H.edges ++ H.edges.map Prod.swap

/-- `H` is simple and connected, and no vertex of it is a dead end. -/
structure Suitable (H : Pattern) : Prop where
  nodup : H.edges.Nodup
  ordered : ∀ e ∈ H.edges, e.1 < e.2 ∧ e.2 < H.order
  leaves : ∀ u < H.order, ∃ a ∈ arcs H, a.1 = u
  onward : ∀ a ∈ arcs H, ∃ b ∈ arcs H, b.1 = a.2 ∧ b.2 ≠ a.1
  near : ∀ a ∈ arcs H, ∃ b ∈ arcs H, b.1 = 0 ∧ (b.2 = a.1 ∨ (b.2, a.1) ∈ arcs H)

theorem suitable_k5 : Suitable (complete 5) := by constructor <;> decide
theorem suitable_k33 : Suitable (bipartite 3 3) := by constructor <;> decide
theorem suitable_k4 : Suitable (complete 4) := by constructor <;> decide
theorem suitable_k23 : Suitable (bipartite 2 3) := by constructor <;> decide

variable {H : Pattern} {a : Arc}

theorem mem_arcs : a ∈ arcs H ↔ a ∈ H.edges ∨ a.swap ∈ H.edges := by
  rw [arcs, List.mem_append, List.mem_map]
  exact or_congr_right ⟨by rintro ⟨e, he, rfl⟩; exact he, fun h => ⟨_, h, rfl⟩⟩

theorem edge_mem_arcs (h : a ∈ H.edges) : a ∈ arcs H := mem_arcs.2 (.inl h)

theorem swap_mem_arcs (h : a ∈ arcs H) : a.swap ∈ arcs H := mem_arcs.2 (mem_arcs.1 h).symm

theorem Suitable.swap_not_mem (hH : Suitable H) (h : a ∈ H.edges) : a.swap ∉ H.edges :=
  fun h' => Nat.lt_asymm (hH.ordered _ h).1 (hH.ordered _ h').1

theorem Suitable.ends (hH : Suitable H) (h : a ∈ arcs H) :
    a.1 ≠ a.2 ∧ a.1 < H.order ∧ a.2 < H.order := by
  rcases mem_arcs.1 h with h | h <;> have := hH.ordered _ h
  · omega
  · simp only [Prod.swap] at this; omega

/-- Some arcs, at least one, after each of which comes another that does not turn back. -/
structure Tour (H : Pattern) (tour : List Arc) : Prop where
  subset : ∀ a ∈ tour, a ∈ arcs H
  nonempty : ∃ a, a ∈ tour
  onward : ∀ a ∈ tour, ∃ b ∈ tour, b.1 = a.2 ∧ b.2 ≠ a.1

/-- Every tour has at least `g` arcs. -/
def Girth (H : Pattern) (g : Nat) : Prop := ∀ tour, Tour H tour → g ≤ tour.length

theorem length_le_of_subset {α} {l m : List α} (nodup : l.Nodup) (subset : ∀ x ∈ l, x ∈ m) :
    l.length ≤ m.length := by
  classical
  induction l generalizing m with
  | nil => simp
  | cons x l ih =>
    have ⟨fresh, nodup⟩ := List.nodup_cons.1 nodup
    have mem := subset x (by simp)
    have := ih (m := m.erase x) nodup fun y hy =>
      (List.mem_erase_of_ne fun h : y = x => fresh (h ▸ hy)).2 (subset y (by simp [hy]))
    have := List.length_erase_of_mem mem
    have := List.length_pos_of_mem mem
    simp only [List.length_cons]; omega

/-- A tour is at least as long as any list of distinct vertices that it leaves. -/
theorem length_le_of_leaves {vertices : List Nat} {tour : List Arc} (nodup : vertices.Nodup)
    (leaves : ∀ u ∈ vertices, ∃ a ∈ tour, a.1 = u) : vertices.length ≤ tour.length := by
  simpa using length_le_of_subset (m := tour.map (·.1)) nodup fun u h => List.mem_map.2 (leaves u h)

theorem Suitable.girth (hH : Suitable H) : Girth H 3 := by
  rintro tour ⟨subset, ⟨a, ha⟩, onward⟩
  obtain ⟨b, hb, _, _⟩ := onward a ha
  obtain ⟨c, hc, _, _⟩ := onward b hb
  have := (hH.ends (subset a ha)).1
  have := (hH.ends (subset b hb)).1
  refine length_le_of_leaves (vertices := [a.1, b.1, c.1]) (by simp; omega) ?_
  simp only [List.forall_mem_cons]
  exact ⟨⟨a, ha, rfl⟩, ⟨b, hb, rfl⟩, ⟨c, hc, rfl⟩, nofun⟩

theorem girth_bipartite (p q : Nat) : Girth (bipartite p q) 4 := by
  have edge (e : Arc) (h : e ∈ (bipartite p q).edges) : e.1 < p ∧ p ≤ e.2 := by
    simp only [bipartite, List.mem_flatMap, List.mem_map, List.mem_range] at h
    obtain ⟨i, hi, j, _, rfl⟩ := h
    exact ⟨hi, Nat.le_add_right ..⟩
  rintro tour ⟨subset, ⟨a, ha⟩, onward⟩
  have crosses (x : Arc) (h : x ∈ tour) : x.1 < p ∧ p ≤ x.2 ∨ x.2 < p ∧ p ≤ x.1 :=
    (mem_arcs.1 (subset x h)).imp (edge _) (edge _)
  obtain ⟨b, hb, _, _⟩ := onward a ha
  obtain ⟨c, hc, _, _⟩ := onward b hb
  obtain ⟨d, hd, _, _⟩ := onward c hc
  have := crosses a ha; have := crosses b hb; have := crosses c hc
  refine length_le_of_leaves (vertices := [a.1, b.1, c.1, d.1]) (by simp; omega) ?_
  simp only [List.forall_mem_cons]
  exact ⟨⟨a, ha, rfl⟩, ⟨b, hb, rfl⟩, ⟨c, hc, rfl⟩, ⟨d, hd, rfl⟩, nofun⟩

end Leftright.Exclusion
