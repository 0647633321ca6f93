import Leftright.Phase2.Trim
/-!
# `explore` and `run`

The loop keeps one `Frame` for each vertex of the tree path. Each turn adds an edge to the table or
climbs, and each climb is undone by a turn that adds an edge, which gives the measure `toGo`.
-/
namespace Leftright.Phase2
open Py Orientation
open Reference (ConflictStack ConflictPair PartitionSearch EdgeOrder)
variable {G : Graph}

section
variable (D : Orientation G) (out : Nat → List Nat)

/-- The search has finished the edges `done` of `v`. `le` is `lowpt_edge`. -/
structure Frame (le : Vec) (v : Nat) (done todo : List Nat) (b₀ : Nat) (B : List Pair)
    (ls : List Link) : Prop where
  split : out v = done ++ todo
  gathered : Gathered D (· ∈ done) b₀ B ls
  base : B ≠ [] → ∀ e, D.Tree e → D.target e = v → rd le e = b₀

/-- The pairs and links that were there when the search came to `v`. `sb` is `stack_bottom`. -/
inductive Beneath (root : Nat) (ls₀ : List Link) (sb le : Vec) : Nat → List Pair → List Link → Prop
  | root : Beneath root ls₀ sb le root [] ls₀
  | up {u T L done e todo b₀ B ls v} : Beneath root ls₀ sb le u T L →
    Frame D out le u done (e :: todo) b₀ B ls → D.Tree e → D.target e = v → rd sb e = (B ++ T).length →
    Beneath root ls₀ sb le v (B ++ T) (chains B ++ ls ++ L)

/-- Nothing of the tree of `root` has been touched. -/
structure Start (root : Nat) (ls₀ : List Link) : Prop where
  lt : root < G.n
  height : D.height root = 0
  fresh : ∀ g, D.Ancestor root (D.source g) → g ∉ ls₀.map (·.edge)

end

variable {D : Orientation G} {out : Nat → List Nat} {dfs : Reference.Orientation} {order : EdgeOrder}
  {sb le sb' le' : Vec} {root u v e f g a₀ b₀ : Nat} {done todo : List Nat} {A B T : List Pair}
  {ls ls₀ L : List Link}

theorem Frame.next (o : Orders order D out) (F : Frame D out le v done (f :: todo) b₀ B ls) :
    D.source f = v ∧ Next D (· ∈ done) f ∧
      ∀ g, g < G.m → D.source g = D.source f → g ∈ done ∨ D.nestingDepth f ≤ D.nestingDepth g := by
  have mem := F.split ▸ o.mem v
  obtain ⟨-, after, before⟩ := List.pairwise_append.1 (F.split ▸ o.sorted v)
  obtain ⟨lt, source⟩ := (mem f).1 (by simp)
  refine ⟨source, ⟨lt, fun k => (before f k f (by simp)).1 rfl, fun g k => ?_⟩, fun g lt same => ?_⟩
  · have := (mem g).1 (by simp [k])
    exact ⟨this.1, by omega, (before g k f (by simp)).2⟩
  · refine (List.mem_append.1 ((mem g).2 ⟨lt, by omega⟩)).imp_right fun k => ?_
    obtain rfl | k := List.mem_cons.1 k
    · exact Nat.le_refl _
    · exact ((List.pairwise_cons.1 after).1 g k).2

theorem Gathered.mem {E} (k : Gathered D E b₀ B ls) :
    g ∈ (chains B ++ ls).map (·.edge) ↔ ∃ f, E f ∧ Within D f g := by
  rw [k.ledger.mem (b := g), List.map_append, chains_edges, List.mem_append, List.mem_append, or_comm]

theorem Sorted.length {low} (s : Sorted low B) : B.length ≤ (chains B).length := by
  rw [← List.length_map (as := chains B) (·.edge), chains_edges]
  induction B with
  | nil => exact Nat.le_refl _
  | cons Q B ih =>
    have := ih (s.sublist (by simp)); have := List.length_pos_iff.2 (s.each Q (by simp)).2.2
    simp [Pair.edges] at *; omega

theorem Retires.length (r : Retires A ls B) : ls.length + (chains B).length = (chains A).length := by
  have : (ls.map (·.edge) ++ (chains B).map (·.edge)).Perm ((chains A).map (·.edge)) :=
    List.perm_iff_count.2 fun b => by simp only [chains_edges, List.count_append, r.count]
  simpa only [List.length_append, List.length_map] using this.length_eq

theorem Frame.fresh (d : Describes dfs D) (o : Orders order D out)
    (F : Frame D out le v done (f :: todo) b₀ B ls) (w : Within D f g)
    (beneath : ∀ g, g < G.m → D.Ancestor v (D.source g) → g ∉ L.map (·.edge)) :
    g ∉ (chains B ++ ls ++ L).map (·.edge) := by
  obtain ⟨source, next, -⟩ := F.next o
  rw [List.map_append, List.mem_append, F.gathered.mem]
  rintro (⟨e, k, we⟩ | k)
  · exact next.new (we.unique d.isDFS w (by rw [(next.before e k).2.1]) ▸ k)
  · exact beneath g w.1 (source ▸ w.ancestor) k

theorem Beneath.facts (d : Describes dfs D) (o : Orders order D out) (s : Start D root ls₀)
    (b : Beneath D out root ls₀ sb le v T L) :
    v < G.n ∧ T.length ≤ L.length ∧ ∀ g, g < G.m → D.Ancestor v (D.source g) → g ∉ L.map (·.edge) := by
  induction b with
  | root => exact ⟨s.lt, Nat.zero_le _, fun g _ => s.fresh g⟩
  | up _ F t top _ ih =>
    subst top
    have := F.gathered.segment.sorted.length
    exact ⟨D.target_lt t.1, by simp only [List.length_append]; omega,
      fun g lt a => F.fresh d o ⟨lt, .inr ⟨t, a⟩⟩ ih.2.2⟩

theorem Frame.frame (F : Frame D out le v done todo b₀ B ls)
    (same : ∀ e, D.Tree e → D.target e = v → rd le' e = rd le e) : Frame D out le' v done todo b₀ B ls :=
  ⟨F.split, F.gathered, fun ne e t top => (same e t top).trans (F.base ne e t top)⟩

theorem Beneath.frame (o : Orders order D out) (b : Beneath D out root ls₀ sb le v T L)
    (one : ∀ e : Nat, D.height (D.source e) < D.height v → rd sb' e = rd sb e)
    (two : ∀ e : Nat, D.height (D.source e) + 1 < D.height v → rd le' e = rd le e) :
    Beneath D out root ls₀ sb' le' v T L := by
  induction b with
  | root => exact .root
  | up _ F t top bottom ih =>
    have := t.2
    rw [top, (F.next o).1] at this
    exact .up (ih (fun e _ => one e (by omega)) fun e _ => two e (by omega))
      (F.frame fun e t top => two e (by have := top ▸ t.2; omega)) t top
      ((one _ (by rw [(F.next o).1]; omega)).trans bottom)

theorem show_eq {dfs lowpt order ref side sb le S P Q step e} :
    PartitionSearch.show ⟨dfs, none, lowpt, order, ref, side, sb, le, S, P, Q⟩ step e = pure () := rfl

/-- No more turns than this are left, with `linked` edges in the table. -/
def toGo (D : Orientation G) (v linked : Nat) : Nat := 2 * (G.m - linked) + (G.n - D.height v)

abbrev Result := Int × Vec × Vec × Vec × Vec × ConflictStack × ConflictPair × ConflictPair

def Explored (D : Orientation G) (out : Nat → List Nat) (root : Nat) (ls₀ : List Link) : Result → Prop
  | (x, ref, side, sb, le, S, _, _) => x ≠ -1 ∧ Refuted D ∨ x = -1 ∧ (len sb = G.m ∧ len le = G.m) ∧
    Stacked S [] ∧ ∃ b ls, Gathered D (· ∈ out root) b [] ls ∧ Table G.m ref side (ls₀ ++ ls)

/-- The invariant of the loop. -/
inductive Exploring (D : Orientation G) (out : Nat → List Nat) (dfs : Reference.Orientation)
    (order : EdgeOrder) (root : Nat) (ls₀ : List Link) :
    Nat → Option Result × PartitionSearch × Int × Int × Int → Prop
  | mk {ref side sb le S P Q v T L done todo b₀ B ls} : len sb = G.m ∧ len le = G.m →
    Beneath D out root ls₀ sb le v T L → Frame D out le v done todo b₀ B ls → Stacked S (B ++ T) →
    Table G.m ref side (chains B ++ ls ++ L) →
    Exploring D out dfs order root ls₀ (toGo D v (chains B ++ ls ++ L).length)
      (none, ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩, v, code todo.head?, D.height v)

theorem explore_spec {ref side S} (d : Describes dfs D) (o : Orders order D out) (s : Start D root ls₀)
    (lens : len sb = G.m ∧ len le = G.m) (stacked : Stacked S []) (table : Table G.m ref side ls₀) (P Q) :
    Gives (PartitionSearch.explore ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩ root)
      (Explored D out root ls₀) := by
  have size := d.size
  have first (v : Nat) (lt : v < G.n) : load order.first v = pure (code (out v).head?) :=
    load_eq.2 ⟨by have := o.size; omega, (o.linked v lt).head⟩
  let Done (s : Option Result × PartitionSearch × Int × Int × Int) :=
    ∃ r, s.1 = some r ∧ Explored D out root ls₀ r
  unfold PartitionSearch.explore Gives
  refine ensures_bind.2 ?_
  rw [first root s.lt]
  refine ensures_pure.2 (ensures_bind.2 (Ensures.then (Q := Done) ?_ ?_))
  rotate_left
  · rintro ⟨_, _⟩ ⟨r, rfl, post⟩; exact post
  refine ensures_while (Exploring D out dfs order root ls₀) (toGo D root ls₀.length) (by unfold toGo; omega) ?_ ?_
  · have := Exploring.mk (D := D) (out := out) (dfs := dfs) (order := order) (P := P) (Q := Q) (done := [])
      (b₀ := 0) lens (.root (root := root) (ls₀ := ls₀)) ⟨rfl, .nil (by simp), by simp⟩ stacked table
    rwa [s.height] at this
  clear lens stacked table
  intro k state inv
  extract_lets +onlyGivenNames s₁ self s₂ v s₃ e_i h join
  -- "keep", "merge" or "conflict", once the return edges of `f` are on top of the stack.
  have joined {ref side sb le S P Q v T L done f todo a₀ A lsA b₀ B lsB}
      (lens : len sb = G.m ∧ len le = G.m) (beneath : Beneath D out root ls₀ sb le v T L)
      (F : Frame D out le v done (f :: todo) b₀ B lsB) (gA : Gathered D (· = f) a₀ A lsA)
      (base : A ≠ [] → rd le f = a₀) (bottom : rd sb f = (B ++ T).length) (stacked : Stacked S (A ++ (B ++ T)))
      (table : Table G.m ref side (chains A ++ lsA ++ (chains B ++ lsB ++ L)))
      (less : toGo D v (chains A ++ lsA ++ (chains B ++ lsB ++ L)).length < k) :
      Ensures (join () ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩ v f (D.height v))
        (Turn (fun s => ∃ j, j < k ∧ Exploring D out dfs order root ls₀ j s) Done) False := by
    obtain ⟨rfl, next, later⟩ := F.next o
    have lt := next.lt
    have split : out (D.source f) = done ++ [f] ++ todo := by simp [F.split]
    have onward : load order.next f = pure (code todo.head?) :=
      load_eq.2 ⟨by have := o.size; omega, (F.split ▸ o.linked _ (D.source_lt lt)).next⟩
    by_cases returns : D.lowpt f < D.height (D.source f)
    rotate_left
    · have none : ∀ g, g = f → ∀ b, ¬ D.Returns g b := fun g eq b ret => returns (eq ▸ ret.lowpt_lt_source)
      have g := F.gathered.skip d.isDFS gA none fun e g k eq =>
        ⟨fun same => next.new (eq ▸ same ▸ k), by rw [eq, (next.before e k).2.1]⟩
      obtain rfl := gA.eq_nil none
      exec [join, d.lowpt f lt, Int.ofNat_lt, returns, onward]
      have same : (chains [] ++ lsA ++ (chains B ++ lsB ++ L)).Perm (chains B ++ (lsB ++ lsA) ++ L) := by pieces
      exact ⟨_, same.length_eq ▸ less, .mk lens beneath ⟨split, g.congr (by simp), F.base⟩ stacked (table.perm same)⟩
    obtain ⟨e, t, top⟩ := d.isDFS.exists_parent (D.source_lt lt) (Nat.zero_lt_of_lt returns)
    have parent := top ▸ d.parent e t
    have ltE := t.1
    obtain ⟨c, ret, -⟩ := exists_lowest returns
    have some : A ≠ [] := List.ne_nil_of_mem (gA.segment.bottom c ⟨f, rfl, ret⟩).1
    rcases done with _ | ⟨e₁, done⟩
    · obtain rfl := F.gathered.eq_nil (by simp)
      obtain rfl : lsB = [] := List.eq_nil_iff_forall_not_mem.2 fun l k => by
        simpa using F.gathered.mem.1 (List.mem_map_of_mem (f := (·.edge)) k)
      have := rd_fits le f
      have : load le f = pure (rd le f) := load_rd (by omega)
      exec [join, d.lowpt f lt, Int.ofNat_lt, returns, onward, parent, first _ (D.source_lt lt), F.split,
        List.nil_append, List.head?_cons, code_some, this, show_eq]
      refine ⟨_, less, .mk (by simpa) (beneath.frame o (fun _ _ => rfl) fun g low => ?_)
        ⟨split, gA.congr (by simp), fun _ g tree same => ?_⟩ stacked table⟩ <;>
        rw [rd_wr_nat _ (by omega) (rd_fits le f)]
      · exact if_neg (by rintro rfl; have := top ▸ t.2; omega)
      · rw [if_pos (d.isDFS.unique g e tree t (same.trans top.symm)), base some]
    have M : Merging D (· ∈ e₁ :: done) f a₀ b₀ A B lsA lsB :=
      ⟨d.isDFS, F.gathered, gA, next, ⟨e₁, by simp⟩, returns⟩
    have low := M.lowpt_parent t top later
    have someB : B ≠ [] := List.ne_nil_of_mem (F.gathered.segment.bottom _ M.mergeable.retB).1
    obtain ⟨⟨ok, ref', S', P', Q'⟩, added, post⟩ := (add_constraints_spec
      (self := ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩) (rest := lsB ++ lsA ++ L) M.mergeable some
      M.baseA.2 low.symm d.lowpt ltE lt (load_eq.2 ⟨by simp only; omega, bottom⟩)
      (load_eq.2 ⟨by simp only; omega, F.base someB e t top⟩) stacked (table.perm (by pieces)) P Q).result
    have ne : f ≠ e₁ := fun eq => next.new (by simp [eq])
    cases ok <;> exec [join, d.lowpt f lt, Int.ofNat_lt, returns, onward, parent, first _ (D.source_lt lt),
      F.split, List.cons_append, List.head?_cons, code_some, Int.natCast_inj, ne, added, show_eq]
    · exact ⟨_, rfl, .inl ⟨by omega, M.refuted post⟩⟩
    rw [low] at post
    obtain ⟨calm, stacked, table⟩ := post
    refine ⟨_, ?_, .mk lens beneath ⟨split, (M.gathered calm).congr (by simp [or_assoc]), fun _ => F.base someB⟩
      stacked (table.perm (by pieces))⟩
    have := M.mergeable.retires.length
    simp only [M.baseA.2, toGo, chains_append, List.length_append] at this less ⊢
    omega
  clear_value join
  obtain @⟨ref, side, sb, le, S, P, Q, u, T, L, done, todo, b₀, B, ls, lens, beneath, F, stacked, table⟩ := inv
  simp only [s₁, self, s₂, v, s₃, e_i, h]
  clear h e_i s₃ v s₂ self s₁
  obtain ⟨ltU, short, fresh⟩ := beneath.facts d o s
  have heights := d.height_lt ltU
  have room := stacked.room
  have count := F.gathered.segment.sorted.length
  rcases todo with _ | ⟨f, todo⟩
  · have all f : f ∈ done ↔ f < G.m ∧ D.source f = u := by rw [← o.mem, F.split, List.append_nil]
    cases beneath with
    | root =>
      obtain rfl := F.gathered.eq_nil fun f k b ret => by
        have := ret.2; rw [((all f).1 k).2, s.height] at this; omega
      exec [List.head?_nil, code_none]
      exact ⟨_, rfl, .inr ⟨rfl, lens, stacked, _, _, F.gathered.congr (by simp [F.split]), table.perm (by pieces)⟩⟩
    | @up w T L before e after c₀ C lsC _ beneath F' t top bottom =>
      -- "trim"
      subst top
      obtain ⟨rfl, -⟩ := F'.next o
      have up := t.2; have lt := t.1
      have ne : D.target e ≠ root := fun eq => by rw [eq, s.height] at up; omega
      have g := F.gathered.trim t all
      have table := table.fresh lt <| by
        rw [List.map_append, List.mem_append, F.gathered.mem]
        rintro (⟨f, k, w⟩ | k)
        · have := (((all f).1 k).2 ▸ w.ancestor).height_le; omega
        · exact F'.fresh d o ⟨lt, .inl rfl⟩ (beneath.facts d o s).2.2 k
      obtain ⟨⟨ref', side', S', Q'⟩, trimmed, stacked, table'⟩ := (trim_back_edges_spec
        (self := ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩) (e := e) (h := D.height (D.source e))
        (rest := ls ++ (chains C ++ lsC ++ L)) d.lowpt F.gathered.segment.sorted (fun b k => by
          obtain ⟨f, k, ret⟩ := F.gathered.segment.mem b k
          have := ((all f).1 k).2 ▸ ret.lowpt_lt; omega) (load_eq.2 ⟨by simp only; omega, bottom⟩) stacked
        (table.perm (by pieces)) Q).result
      have height : (D.height (D.target e) : Int) - 1 = D.height (D.source e) := by omega
      exec [List.head?_nil, code_none, Int.natCast_inj, ne, d.parent e t, d.source e lt, height, trimmed, show_eq]
      refine joined lens beneath F' g (fun ne => F.base (by rintro rfl; exact ne rfl) e t rfl) bottom stacked
        (table'.perm (by rw [show ∀ t, [(⟨e, t, false⟩ : Link)] = chain t false [e] from fun _ => rfl]; pieces)) ?_
      have := (F.gathered.segment.sorted.retires (h := D.height (D.source e))).length
      have := table.length
      simp only [toGo, List.length_append, live, chain, List.length_singleton] at *
      omega
  obtain ⟨rfl, next, -⟩ := F.next o
  have lt := next.lt
  have pairs := stacked.size
  have written g := rd_wr_nat (a := sb) (i := f) (x := S.size) g (by omega) (by omega)
  have bottom : rd (wr sb f S.size) f = (B ++ T).length := by rw [written, if_pos rfl, pairs]
  have old (g : Nat) (low : D.height (D.source g) < D.height (D.source f)) : g ≠ f := by rintro rfl; omega
  have ne : (f : Int) ≠ -1 := by omega
  obtain t | back := D.tree_or_back lt
  · -- "climb"
    have up := t.2
    have := d.height_lt (D.target_lt lt)
    have height : (D.height (D.source f) : Int) + 1 = D.height (D.target f) := by omega
    exec [List.head?_cons, code_some, ne, Reference.Orientation.is_tree_edge, d.source f lt, d.target f lt,
      Int.ofNat_lt, (d.tree f lt).2 t, show_eq, height, first _ (D.target_lt lt)]
    refine ⟨_, ?_, .mk (done := []) (b₀ := 0) (B := []) (ls := []) (by simpa)
      (.up (beneath.frame o (fun g low => by rw [written, if_neg (old g low)]) fun _ _ => rfl) F t rfl bottom)
      ⟨rfl, .nil (by simp), by simp⟩ stacked table⟩
    simp only [toGo, chains_nil, List.nil_append]; omega
  -- "push"
  have table := table.fresh lt (F.fresh d o ⟨lt, .inl rfl⟩ fresh)
  have few := table.length
  simp only [List.length_append, live, chain, List.length_singleton] at few
  obtain ⟨S', pushed, stacked⟩ := stacked.push (Q := ⟨[], [f]⟩) (by rw [List.length_append]; omega)
    (by simpa) size.2.2.2
  replace pushed : S.push_back_edge f = pure S' := pushed
  have noted g := rd_wr_nat (a := le) (i := f) (x := f) g (by omega) (by omega)
  exec [List.head?_cons, code_some, ne, Reference.Orientation.is_tree_edge, d.source f lt, d.target f lt,
    Int.ofNat_lt, mt (d.tree f lt).1 back.2, show_eq, pushed]
  refine joined (by simpa) (beneath.frame o (fun g low => by rw [written, if_neg (old g low)])
    fun g low => by rw [noted, if_neg (old g (by omega))])
    (F.frame fun g t _ => by rw [noted, if_neg (by rintro rfl; exact back.2 t)])
    (.push back (d.down f back)) (fun _ => by rw [noted, if_pos rfl]) bottom stacked table ?_
  simp only [toGo, List.length_append, chains_cons, chains_nil, live, chain, List.length_singleton,
    List.length_nil]
  omega

/-- **Phase 2.** It ends without a fault. A conflict shows that there is no LR partition. Otherwise
`ref` and `side` hold links that have a solution, and each solution is an aligned LR partition. -/
theorem run_spec {ref side S} (d : Describes dfs D) (o : Orders order D out)
    (lens : len sb = G.m ∧ len le = G.m) (stacked : Stacked S []) (table : Table G.m ref side []) (P Q) :
    Gives (PartitionSearch.run ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩)
      fun (conflict, ref, side, _) =>
        if conflict.isNone then ∃ ls, Solved D ls ∧ Table G.m ref side ls else Refuted D := by
  simp only [PartitionSearch.run, ensures_bind, d.size.1]
  apply ensures_upto (fun k s => ∃ ref side sb le S P Q ls,
    s = (none, ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩) ∧ (len sb = G.m ∧ len le = G.m) ∧
    Stacked S [] ∧ Table G.m ref side ls ∧
    Gathered D (fun f => f < G.m ∧ D.source f < k ∧ D.height (D.source f) = 0) 0 [] ls)
    ⟨_, _, _, _, _, _, _, _, rfl, lens, stacked, table, .nil (by simp)⟩
  · rintro v _ lt ⟨ref, side, sb, le, S, P, Q, ls, rfl, lens, stacked, table, g⟩
    by_cases root : D.height v = 0
    rotate_left
    · obtain ⟨e, t, rfl⟩ := d.isDFS.exists_parent lt (by omega)
      exec [d.parent e t, show ¬ (e : Int) = -1 by omega]
      exact ⟨_, _, _, _, _, _, _, _, rfl, lens, stacked, table, g.congr (by grind)⟩
    obtain ⟨⟨x, ref', side', sb', le', S', P', Q'⟩, explored, post⟩ := (explore_spec d o ⟨lt, root, fun e a k => by
      obtain ⟨f, ⟨-, _, _⟩, w⟩ := g.mem.1 k
      have := d.isDFS.eq_of_height a w.ancestor (by omega); omega⟩ lens stacked table P Q).result
    obtain ⟨ne, refuted⟩ | ⟨rfl, lens, stacked, b, ls', g', table⟩ := post
    · exec [d.root v lt root, explored, ne, Reference.Conflict.init]
      exact refuted
    exec [d.root v lt root, explored]
    refine ⟨_, _, _, _, _, _, _, _, rfl, lens, stacked, table, (g.skip d.isDFS g' ?_ ?_).congr ?_⟩ <;>
      simp only [o.mem]
    · rintro f ⟨-, rfl⟩ b ret; have := ret.2; omega
    · grind
    · grind
  · rintro _ ⟨ref, side, sb, le, S, P, Q, ls, rfl, -, -, table, g⟩
    exact ⟨ls, g.solved d.isDFS fun f lt root => ⟨lt, D.source_lt lt, root⟩, table⟩

end Leftright.Phase2
