import Leftright.Basics.Reach
/-!
# The forest of a depth-first search

A vertex has one parent, so its ancestors form a path, on which the height names the vertex. A back
edge `b` ends on the path below its source. The edges that lead to `b` are those of that path, and
`b` itself; it is a return edge of those that start above its end.
-/
namespace Leftright.Orientation
variable {G : Graph} {D : Orientation G} {u v w x e f b c : Nat}

/-! ## Edges -/

theorem dart_lt (D : Orientation G) (h : e < G.m) : G.Dart (D.dart e) := by
  have := D.dart_edge e h
  unfold Graph.Dart; omega

theorem source_lt (D : Orientation G) (h : e < G.m) : D.source e < G.n := G.tail_lt _ (D.dart_lt h)
theorem target_lt (D : Orientation G) (h : e < G.m) : D.target e < G.n := G.head_lt (D.dart_lt h)

theorem tree_or_back (D : Orientation G) (h : e < G.m) : D.Tree e ∨ D.Back e :=
  (Classical.em _).imp_right fun n => ⟨h, n⟩

/-! ## Ancestors -/

theorem Ancestor.refl : D.Ancestor v v := Reach.refl
theorem Ancestor.trans : D.Ancestor u v → D.Ancestor v w → D.Ancestor u w := Reach.trans
theorem Tree.ancestor (t : D.Tree e) : D.Ancestor (D.source e) (D.target e) :=
  Reach.single ⟨e, t, rfl, rfl⟩

/-- The last tree edge on the way up. -/
theorem Ancestor.last (h : D.Ancestor u v) :
    u = v ∨ ∃ e, D.Tree e ∧ D.target e = v ∧ D.Ancestor u (D.source e) := by
  cases h with
  | refl => exact .inl rfl
  | step a r => obtain ⟨e, t, rfl, rfl⟩ := r; exact .inr ⟨e, t, rfl, a⟩

/-- The first tree edge on the way up. -/
theorem Ancestor.first (h : D.Ancestor u v) :
    u = v ∨ ∃ e, D.Tree e ∧ D.source e = u ∧ D.Ancestor (D.target e) v :=
  (Reach.cases_head h).imp_right fun ⟨_, ⟨e, t, s, top⟩, a⟩ => ⟨e, t, s, top ▸ a⟩

theorem Ancestor.height_le (h : D.Ancestor u v) : D.height u ≤ D.height v :=
  Reach.invariant (P := fun v => D.height u ≤ D.height v) h (Nat.le_refl _) <| by
    rintro _ _ le ⟨e, t, rfl, rfl⟩
    have := t.2; omega

theorem Ancestor.height_lt (h : D.Ancestor u v) (ne : u ≠ v) : D.height u < D.height v := by
  obtain ⟨e, t, rfl, a⟩ := h.last.resolve_left ne
  have := t.2; have := a.height_le; omega

theorem Ancestor.eq_of_height (h : D.Ancestor u v) (le : D.height v ≤ D.height u) : u = v :=
  Classical.byContradiction fun ne => Nat.not_lt.2 le (h.height_lt ne)

theorem Ancestor.antisymm (h : D.Ancestor u v) (h' : D.Ancestor v u) : u = v :=
  h.eq_of_height h'.height_le

theorem Ancestor.height_lt_iff (h : D.Ancestor u v) : D.height u < D.height v ↔ u ≠ v :=
  ⟨fun lt eq => Nat.lt_irrefl _ (eq ▸ lt), h.height_lt⟩

/-- Ancestors of one vertex are comparable. -/
theorem IsDFS.comparable (dfs : D.IsDFS) (hu : D.Ancestor u w) (hv : D.Ancestor v w) :
    D.Ancestor u v ∨ D.Ancestor v u := by
  induction hu with
  | refl => exact .inr hv
  | step a r ih =>
    obtain rfl | ⟨f, tf, top, a'⟩ := hv.last
    · exact .inl (a.step r)
    · obtain ⟨e, t, rfl, rfl⟩ := r
      exact ih (dfs.unique f e tf t top ▸ a')

theorem IsDFS.ancestor_of_le (dfs : D.IsDFS) (hu : D.Ancestor u w) (hv : D.Ancestor v w)
    (le : D.height u ≤ D.height v) : D.Ancestor u v :=
  (dfs.comparable hu hv).elim id fun a => a.eq_of_height le ▸ .refl

theorem IsDFS.eq_of_height (dfs : D.IsDFS) (hu : D.Ancestor u w) (hv : D.Ancestor v w)
    (eq : D.height u = D.height v) : u = v :=
  (dfs.ancestor_of_le hu hv (by omega)).eq_of_height (by omega)

/-- Only one tree edge at each height leads towards `w`. -/
theorem IsDFS.child_unique (dfs : D.IsDFS) (te : D.Tree e) (tf : D.Tree f)
    (eq : D.height (D.source e) = D.height (D.source f))
    (he : D.Ancestor (D.target e) w) (hf : D.Ancestor (D.target f) w) : e = f :=
  dfs.unique e f te tf (dfs.eq_of_height he hf (by rw [te.2, tf.2, eq]))

theorem IsDFS.exists_parent (dfs : D.IsDFS) (h : v < G.n) (pos : 0 < D.height v) :
    ∃ e, D.Tree e ∧ D.target e = v := (dfs.parent v h).resolve_left (by omega)

/-- Induction on height, from the roots upwards. -/
theorem IsDFS.induction (dfs : D.IsDFS) {P : Nat → Prop}
    (root : ∀ v, v < G.n → D.height v = 0 → P v)
    (up : ∀ e, D.Tree e → P (D.source e) → P (D.target e)) (v : Nat) (h : v < G.n) : P v := by
  induction eq : D.height v generalizing v with
  | zero => exact root v h eq
  | succ k ih =>
    obtain ⟨e, t, rfl⟩ := dfs.exists_parent h (by omega)
    exact up e t (ih _ (D.source_lt t.1) (by have := t.2; omega))

/-! ## The edges that lead to a back edge -/

theorem Back.leadsTo (h : D.Back b) : D.LeadsTo b b := ⟨h, .inl rfl⟩

theorem LeadsTo.back (h : D.LeadsTo e b) : D.Back b := h.1
theorem Returns.back (h : D.Returns e b) : D.Back b := h.1.1
theorem LeadsTo.lt (h : D.LeadsTo e b) : e < G.m := h.2.elim (· ▸ h.1.1) (·.1.1)
theorem LeadsTo.eq_of_back (h : D.LeadsTo e b) (back : D.Back e) : b = e :=
  h.2.resolve_right fun t => back.2 t.1

theorem LeadsTo.above (h : D.LeadsTo e b) (t : D.Tree e) : D.Ancestor (D.target e) (D.source b) :=
  (h.2.resolve_left fun eq => h.1.2 (eq ▸ t)).2

theorem LeadsTo.ancestor (h : D.LeadsTo e b) : D.Ancestor (D.source e) (D.source b) :=
  h.2.elim (· ▸ .refl) fun ⟨t, a⟩ => t.ancestor.trans a

/-- From each ancestor of its source, an edge leads to `b`. -/
theorem Back.exists_leadsTo (h : D.Back b) (a : D.Ancestor v (D.source b)) :
    ∃ e, D.source e = v ∧ D.LeadsTo e b :=
  a.first.elim (fun eq => ⟨b, eq.symm, h.leadsTo⟩) fun ⟨e, t, s, a⟩ => ⟨e, s, h, .inr ⟨t, a⟩⟩

theorem LeadsTo.down (h : D.LeadsTo f b) (t : D.Tree e) (a : D.Ancestor (D.target e) (D.source f)) :
    D.LeadsTo e b := ⟨h.1, .inr ⟨t, a.trans h.ancestor⟩⟩

theorem LeadsTo.up (h : D.LeadsTo e b) (t : D.Tree e) :
    ∃ f, D.source f = D.target e ∧ D.LeadsTo f b := h.1.exists_leadsTo (h.above t)

/-- Of two edges that lead to `b`, the lower is a tree edge below the other. -/
theorem IsDFS.leadsTo_below (dfs : D.IsDFS) (he : D.LeadsTo e b) (hf : D.LeadsTo f b)
    (lt : D.height (D.source e) < D.height (D.source f)) :
    D.Tree e ∧ D.Ancestor (D.target e) (D.source f) := by
  obtain rfl | ⟨t, a⟩ := he.2
  · have := hf.ancestor.height_le; omega
  · exact ⟨t, dfs.ancestor_of_le a hf.ancestor (by have := t.2; omega)⟩

/-- Only one edge at each height leads to `b`. -/
theorem IsDFS.leadsTo_unique_height (dfs : D.IsDFS) (he : D.LeadsTo e b) (hf : D.LeadsTo f b)
    (eq : D.height (D.source e) = D.height (D.source f)) : e = f := by
  obtain rfl | ⟨te, ae⟩ := he.2 <;> obtain same | ⟨tf, af⟩ := hf.2
  · exact same
  · have := af.height_le; have := tf.2; omega
  · subst same; have := ae.height_le; have := te.2; omega
  · exact dfs.child_unique te tf eq ae af

theorem IsDFS.leadsTo_unique (dfs : D.IsDFS) (he : D.LeadsTo e b) (hf : D.LeadsTo f b)
    (eq : D.source e = D.source f) : e = f := dfs.leadsTo_unique_height he hf (by rw [eq])

/-- The ways up from `v` to two different back edges part at some vertex. -/
theorem exists_parting {v : Nat} (hb : D.Back b) (hc : D.Back c) (ne : b ≠ c)
    (ab : D.Ancestor v (D.source b)) (ac : D.Ancestor v (D.source c)) :
    ∃ e f, e ≠ f ∧ D.source e = D.source f ∧ D.Ancestor v (D.source e) ∧
      D.LeadsTo e b ∧ D.LeadsTo f c := by
  obtain ⟨e, se, le⟩ := hb.exists_leadsTo ab
  obtain ⟨f, sf, lf⟩ := hc.exists_leadsTo ac
  by_cases same : e = f
  · subst same
    have t : D.Tree e := (D.tree_or_back le.lt).resolve_right fun k =>
      ne ((le.eq_of_back k).trans (lf.eq_of_back k).symm)
    have : D.height (D.source b) - D.height (D.target e) < D.height (D.source b) - D.height v := by
      have := (le.above t).height_le; have := t.2; subst se; omega
    obtain ⟨e', f', n, s, a, l⟩ := exists_parting hb hc ne (le.above t) (lf.above t)
    exact ⟨e', f', n, s, se ▸ t.ancestor.trans a, l⟩
  · exact ⟨e, f, same, se.trans sf.symm, se ▸ .refl, le, lf⟩
termination_by D.height (D.source b) - D.height v

/-! ## Return edges and lowpoints -/

theorem Returns.down (h : D.Returns f b) (t : D.Tree e) (a : D.Ancestor (D.target e) (D.source f))
    (low : D.height (D.target b) < D.height (D.source e)) : D.Returns e b := ⟨h.1.down t a, low⟩

theorem Returns.up (h : D.Returns e b) (t : D.Tree e) :
    ∃ f, D.source f = D.target e ∧ D.Returns f b := by
  obtain ⟨f, s, l⟩ := h.1.up t
  exact ⟨f, s, l, by have := h.2; have := t.2; rw [s]; omega⟩

theorem IsDFS.returns_ancestor (dfs : D.IsDFS) (h : D.Returns e b) :
    D.Ancestor (D.target b) (D.source e) :=
  dfs.ancestor_of_le (dfs.back b h.back) h.1.ancestor (Nat.le_of_lt h.2)

private theorem foldr_min (a : Nat) (l : List Nat) :
    l.foldr min a ∈ a :: l ∧ ∀ x ∈ a :: l, l.foldr min a ≤ x := by
  induction l with
  | nil => simp
  | cons y l ih => simp only [List.foldr_cons, List.mem_cons] at *; grind

theorem lowpt_le_source (D : Orientation G) (e : Nat) : D.lowpt e ≤ D.height (D.source e) :=
  (foldr_min _ _).2 _ List.mem_cons_self

theorem Returns.lowpt_le_target (h : D.Returns e b) : D.lowpt e ≤ D.height (D.target b) :=
  (foldr_min _ _).2 _ <| List.mem_cons_of_mem _ <|
    List.mem_map.2 ⟨b, by simpa using ⟨h.back.1, h⟩, rfl⟩

/-- A lowpoint below the source is attained. -/
theorem exists_lowest (lt : D.lowpt e < D.height (D.source e)) :
    ∃ b, D.Returns e b ∧ D.height (D.target b) = D.lowpt e := by
  obtain eq | mem := List.mem_cons.1 (show D.lowpt e ∈ _ from (foldr_min _ _).1)
  · omega
  · obtain ⟨b, hb, eq⟩ := List.mem_map.1 mem
    exact ⟨b, by simpa using (List.mem_filter.1 hb).2, eq⟩

theorem Returns.lowpt_lt_source (h : D.Returns e b) : D.lowpt e < D.height (D.source e) :=
  Nat.lt_of_le_of_lt h.lowpt_le_target h.2

theorem Returns.returns_self (h : D.Returns e b) : D.Returns b b :=
  ⟨h.back.leadsTo, Nat.lt_of_lt_of_le h.2 h.1.ancestor.height_le⟩

theorem Returns.lowpt_eq (h : D.Returns e b) : D.lowpt b = D.height (D.target b) := by
  obtain ⟨c, r, eq⟩ := exists_lowest h.returns_self.lowpt_lt_source
  exact (r.1.eq_of_back h.back ▸ eq).symm

theorem Returns.lowpt_le (h : D.Returns e b) : D.lowpt e ≤ D.lowpt b :=
  h.lowpt_eq ▸ h.lowpt_le_target

theorem Returns.lowpt_lt (h : D.Returns e b) : D.lowpt b < D.height (D.source e) := h.lowpt_eq ▸ h.2

/-- Lowpoints do not fall on the way up. -/
theorem Tree.lowpt_le (t : D.Tree e) (a : D.Ancestor (D.target e) (D.source f)) :
    D.lowpt e ≤ D.lowpt f := by
  have := D.lowpt_le_source e; have := a.height_le; have := t.2
  refine Nat.le_of_not_lt fun lt => ?_
  obtain ⟨b, r, eq⟩ := exists_lowest (D := D) (e := f) (by omega)
  have := (r.down t a (by omega)).lowpt_le_target
  omega

/-! ## Forks -/

theorem Fork.symm : D.Fork e f → D.Fork f e
  | ⟨he, hf, ne, s, p⟩ => ⟨hf, he, ne.symm, s.symm, s ▸ p⟩

theorem Fork.source_eq (h : D.Fork e f) : D.source e = D.source f := h.2.2.2.1

/-- A vertex with a return edge is no root, so two of its edges are a fork. -/
theorem IsDFS.fork (dfs : D.IsDFS) (r : D.Returns e b) (hf : f < G.m) (ne : e ≠ f)
    (s : D.source e = D.source f) : D.Fork e f :=
  ⟨r.1.lt, hf, ne, s, dfs.exists_parent (D.source_lt r.1.lt) (Nat.zero_lt_of_lt r.2)⟩

end Leftright.Orientation
