import Leftright.Basics.Reach
import Leftright.Statements
/-!
# Every multigraph has a depth-first search

The forest grows by one vertex at a time. Call a visited vertex *active* if it has an unvisited
neighbour. The active vertices lie on one tree path, and the next vertex becomes a child of the
highest of them, or a root if there is none. So it is above all of its visited neighbours. In the
end, one edge from each parent to its child is directed upwards, and every other edge downwards.
-/
namespace Leftright.Orientation.Searching
variable {G : Graph} {todo : List Nat} {T : Nat → Nat → Prop} {height : Nat → Nat}

def Active (G : Graph) (todo : List Nat) (u : Nat) : Prop := u ∉ todo ∧ ∃ w ∈ todo, G.Adjacent u w

/-- A search that has yet to visit `todo`. `T u v` says that `u` is the parent of `v`. -/
structure State (G : Graph) (todo : List Nat) (T : Nat → Nat → Prop) (height : Nat → Nat) :
    Prop where
  tree : ∀ u v, T u v → u ∉ todo ∧ v ∉ todo ∧ G.Adjacent u v ∧ height v = height u + 1
  parent : ∀ v, v ∉ todo → height v = 0 ∨ ∃ u, T u v
  unique : ∀ u u' v, T u v → T u' v → u = u'
  edge : ∀ u v, u ∉ todo → v ∉ todo → G.Adjacent u v → Reach T u v ∨ Reach T v u
  path : ∀ u v, Active G todo u → Active G todo v → Reach T u v ∨ Reach T v u

private theorem adjacent_lt {u v : Nat} : G.Adjacent u v → u < G.n :=
  fun ⟨d, lt, t, _⟩ => t ▸ G.tail_lt d lt

/-- A finite chain is empty, or has a top. -/
theorem chain_top {P : Nat → Prop} (chain : ∀ u v, P u → P v → Reach T u v ∨ Reach T v u)
    (n : Nat) : (∀ x, x < n → ¬ P x) ∨ ∃ u, P u ∧ ∀ x, x < n → P x → Reach T x u := by
  induction n with
  | zero => exact .inl nofun
  | succ n ih =>
    simp only [Nat.forall_lt_succ_right]
    by_cases p : P n
    · obtain empty | ⟨u, pu, top⟩ := ih
      · exact .inr ⟨n, p, fun x lt px => (empty x lt px).elim, fun _ => .refl⟩
      · obtain r | r := chain n u p pu
        · exact .inr ⟨u, pu, top, fun _ => r⟩
        · exact .inr ⟨n, p, fun x lt px => (top x lt px).trans r, fun _ => .refl⟩
    · exact ih.imp (⟨·, p⟩) fun ⟨u, pu, top⟩ => ⟨u, pu, top, fun q => (p q).elim⟩

/-- Visit `w` at height `k`, above every active vertex. `P` holds of its parent, if it has one. -/
theorem State.visit (s : State G todo T height) {w k : Nat} {P : Nat → Prop} (new : w ∈ todo)
    (tree : ∀ u, P u → u ∉ todo ∧ G.Adjacent u w ∧ k = height u + 1)
    (parent : k = 0 ∨ ∃ u, P u) (unique : ∀ u u', P u → P u' → u = u')
    (top : ∀ x, Active G todo x → ∃ u, P u ∧ Reach T x u) :
    ∃ T' height', State G (todo.filter (· ≠ w)) T' height' := by
  let T' u v := T u v ∨ P u ∧ v = w
  have visited v : v ∉ todo.filter (· ≠ w) ↔ v = w ∨ v ∉ todo := by
    by_cases h : v = w <;> simp [h]
  have old {v} (h : v ∉ todo) : v ≠ w := fun eq => h (eq ▸ new)
  have lift {u v} (r : Reach T u v) : Reach T' u v := r.mono fun _ _ => .inl
  have below {x} (a : Active G todo x) : Reach T' x w :=
    let ⟨_, p, r⟩ := top x a
    (lift r).step (.inr ⟨p, rfl⟩)
  have active {x} (a : Active G (todo.filter (· ≠ w)) x) : x = w ∨ Active G todo x :=
    let ⟨h, y, m, adj⟩ := a
    ((visited x).1 h).imp_right fun h => ⟨h, y, (List.mem_filter.1 m).1, adj⟩
  refine ⟨T', fun v => if v = w then k else height v, ?_, ?_, ?_, ?_, ?_⟩
  · rintro u v (t | ⟨p, eq⟩) <;> rw [visited, visited]
    · obtain ⟨hu, hv, adj, h⟩ := s.tree u v t
      exact ⟨.inr hu, .inr hv, adj, by simp only [if_neg (old hu), if_neg (old hv), h]⟩
    · obtain ⟨hu, adj, h⟩ := tree u p
      exact ⟨.inr hu, .inl eq, eq ▸ adj, by simp only [if_neg (old hu), if_pos eq, h]⟩
  · intro v hv
    obtain eq | hv := (visited v).1 hv
    · exact parent.imp (if_pos eq).trans fun ⟨u, p⟩ => ⟨u, .inr ⟨p, eq⟩⟩
    · exact (s.parent v hv).imp (if_neg (old hv)).trans fun ⟨u, t⟩ => ⟨u, .inl t⟩
  · rintro u u' v (t | ⟨p, eq⟩) (t' | ⟨p', eq'⟩)
    · exact s.unique u u' v t t'
    · exact (old (s.tree u v t).2.1 eq').elim
    · exact (old (s.tree u' v t').2.1 eq).elim
    · exact unique u u' p p'
  · intro u v hu hv adj
    obtain eu | hu := (visited u).1 hu <;> obtain ev | hv := (visited v).1 hv
    · rw [eu, ev]; exact .inl .refl
    · rw [eu] at adj ⊢; exact .inr (below ⟨hv, w, new, adj.symm⟩)
    · rw [ev] at adj ⊢; exact .inl (below ⟨hu, w, new, adj⟩)
    · exact (s.edge u v hu hv adj).imp lift lift
  · intro u v hu hv
    obtain eu | hu := active hu <;> obtain ev | hv := active hv
    · rw [eu, ev]; exact .inl .refl
    · rw [eu]; exact .inr (below hv)
    · rw [ev]; exact .inl (below hu)
    · exact (s.path u v hu hv).imp lift lift

/-- An unfinished search can go on: from the highest active vertex, or from a new root. -/
theorem State.next (s : State G todo T height) (more : todo ≠ []) :
    ∃ w ∈ todo, ∃ T' height', State G (todo.filter (· ≠ w)) T' height' := by
  have lt {x} : Active G todo x → x < G.n := fun ⟨_, _, _, adj⟩ => adjacent_lt adj
  obtain empty | ⟨u, ⟨hu, w, new, adj⟩, top⟩ := chain_top s.path G.n
  · obtain ⟨w, new⟩ := List.exists_mem_of_ne_nil _ more
    exact ⟨w, new, s.visit (P := fun _ => False) new (fun _ => False.elim) (.inl rfl)
      (fun _ _ => False.elim) fun x a => (empty x (lt a) a).elim⟩
  · exact ⟨w, new, s.visit (P := (· = u)) (k := height u + 1) new
      (by rintro _ rfl; exact ⟨hu, adj, rfl⟩) (.inr ⟨u, rfl⟩) (fun _ _ a b => a.trans b.symm)
      fun x a => ⟨u, rfl, top x (lt a) a⟩⟩

theorem State.finish (s : State G todo T height) : ∃ T height, State G [] T height := by
  induction h : todo.length using Nat.strongRecOn generalizing todo T height with
  | _ n ih =>
    by_cases more : todo = []
    · exact ⟨T, height, more ▸ s⟩
    · obtain ⟨w, new, _, _, s'⟩ := s.next more
      exact ih _ (h ▸ List.length_filter_lt_length_iff_exists.2 ⟨w, new, by simp⟩) s' rfl

theorem State.start (G : Graph) : State G (List.range G.n) (fun _ _ => False) fun _ => 0 where
  tree _ _ := False.elim
  parent _ _ := .inl rfl
  unique _ _ _ := False.elim
  edge _ _ h _ adj := (h (List.mem_range.2 (adjacent_lt adj))).elim
  path := fun _ _ ⟨h, _, _, adj⟩ _ => (h (List.mem_range.2 (adjacent_lt adj))).elim

/-- `Up` holds of one dart from each parent to its child, however many there are. -/
structure Chosen (G : Graph) (T : Nat → Nat → Prop) (Up : Nat → Prop) : Prop where
  tree : ∀ d, Up d → T (G.tail d) (G.head d)
  some : ∀ u v, T u v → ∃ d, G.Dart d ∧ Up d ∧ G.tail d = u ∧ G.head d = v
  unique : ∀ c d, Up c → Up d → G.head c = G.head d → c = d

theorem State.choose (s : State G [] T height) : ∃ Up, Chosen G T Up := by
  let Into v d := G.Dart d ∧ T (G.tail d) v ∧ G.head d = v
  refine ⟨fun d => T (G.tail d) (G.head d) ∧ d = Classical.epsilon (Into (G.head d)),
    fun _ => And.left, fun u v t => ?_, fun c d hc hd eq => by rw [hc.2, eq, ← hd.2]⟩
  obtain ⟨d, lt, tail, head⟩ := (s.tree u v t).2.2.1
  obtain ⟨lt, t', head⟩ := Classical.epsilon_spec (p := Into v) ⟨d, lt, tail ▸ t, head⟩
  exact ⟨_, lt, by rw [head]; exact ⟨t', rfl⟩, s.unique _ _ _ t' t, head⟩

/-- A dart may direct its edge if it is chosen, or else if it leads to an ancestor and its twin is
not chosen. -/
def Directed (G : Graph) (T : Nat → Nat → Prop) (Up : Nat → Prop) (d : Nat) : Prop :=
  Up d ∨ Reach T (G.head d) (G.tail d) ∧ ¬ Up (twin d)

theorem State.direct (s : State G [] T height) (Up : Nat → Prop) (e : Nat) :
    ∃ d, e < G.m → d / 2 = e ∧ Directed G T Up d := by
  by_cases lt : e < G.m
  · have := s.edge _ _ List.not_mem_nil List.not_mem_nil
      ⟨2 * e, by unfold Graph.Dart; omega, rfl, rfl⟩
    have : Directed G T Up (2 * e) ∨ Directed G T Up (twin (2 * e)) := by
      clear s; simp only [Directed, Graph.head, twin_twin] at this ⊢; grind
    obtain h | h := this
    · exact ⟨2 * e, fun _ => ⟨by omega, h⟩⟩
    · exact ⟨twin (2 * e), fun _ => ⟨by rw [twin_div]; omega, h⟩⟩
  · exact ⟨0, fun h => (lt h).elim⟩

/-- With such directions, the tree edges are exactly those of the chosen darts. -/
theorem State.isDFS {D : Orientation G} {Up} (s : State G [] T D.height) (chosen : Chosen G T Up)
    (directed : ∀ e, e < G.m → Directed G T Up (D.dart e)) : D.IsDFS := by
  have up {d} (h : Up d) := (s.tree _ _ (chosen.tree d h)).2.2.2
  have le {u v} (r : Reach T u v) : D.height u ≤ D.height v := by
    induction r with
    | refl => exact Nat.le_refl _
    | step _ t ih => have := (s.tree _ _ t).2.2.2; omega
  have child {e} (t : D.Tree e) : Up (D.dart e) :=
    (directed e t.1).resolve_right fun ⟨r, _⟩ => by
      have : D.height (D.target e) ≤ D.height (D.source e) := le r
      have := t.2; omega
  have edge {u v} (t : T u v) : ∃ e, D.Tree e ∧ D.source e = u ∧ D.target e = v := by
    obtain ⟨d, lt, isUp, rfl, rfl⟩ := chosen.some u v t
    have lt : d / 2 < G.m := by unfold Graph.Dart at lt; omega
    have h := directed _ lt
    obtain eq | eq := same_edge.1 (D.dart_edge _ lt)
    · refine ⟨d / 2, ⟨lt, ?_⟩, ?_, ?_⟩ <;> simp only [source, target, eq, up isUp]
    · rw [eq, Directed, twin_twin] at h
      obtain other | ⟨_, no⟩ := h
      · have : D.height (G.tail d) = D.height (G.head d) + 1 := G.head_twin ▸ up other
        have := up isUp; omega
      · exact (no isUp).elim
  have ancestor {u v} (r : Reach T u v) : D.Ancestor u v := r.mono fun _ _ => edge
  refine ⟨fun v _ => ?_, fun e f te tf eq => ?_, fun b back => ?_⟩
  · exact (s.parent v List.not_mem_nil).imp_right fun ⟨_, t⟩ =>
      (edge t).imp fun _ h => ⟨h.1, h.2.2⟩
  · rw [← D.dart_edge e te.1, chosen.unique _ _ (child te) (child tf) eq, D.dart_edge f tf.1]
  · exact ancestor ((directed b back.1).resolve_left fun t => back.2 ⟨back.1, up t⟩).1

end Orientation.Searching

open Orientation.Searching in
theorem search_exists : Statement.search_exists := by
  intro G
  obtain ⟨T, height, s⟩ := (State.start G).finish
  obtain ⟨Up, chosen⟩ := s.choose
  obtain ⟨dart, h⟩ := Classical.axiomOfChoice (s.direct Up)
  let D : Orientation G := ⟨dart, height, fun e lt => (h e lt).1⟩
  exact ⟨D, State.isDFS (D := D) s chosen fun e lt => (h e lt).2⟩

end Leftright
