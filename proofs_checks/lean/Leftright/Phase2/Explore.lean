import Leftright.Phase2.Frames
import Leftright.Phase2.Merge
import Leftright.Phase2.Trim
/-!
# `explore` searches one tree

The loop keeps the frames of the tree path, and the stack and the table hold just their pairs and
links. A turn climbs a tree edge, or else it finishes an edge, by "push" or "trim", and then joins
the return edges of that edge to those of the frame.

A finished edge enters the table, and brings 56 steps with it: one for the turn, at most 27 for
"push" or "trim", 27 for `add_constraints`, and one for the turn that climbed it. Until then, the
height accounts for that climb. The inner loops are paid from the `potential` of the stack.
-/
namespace Leftright.Phase2
open Py Orientation
open Reference (ConflictStack ConflictPair PartitionSearch EdgeOrder)
variable {G : Graph} {D : Orientation G} {out : Nat → List Nat} {dfs : Reference.Orientation}
  {order : EdgeOrder} {sb le : Vec} {root : Nat} {ls₀ : List Link}

private theorem show_eq {dfs lowpt order ref side sb le S P Q step e} :
    PartitionSearch.show ⟨dfs, none, lowpt, order, ref, side, sb, le, S, P, Q⟩ step e = pure () :=
  rfl

private theorem push_back_edge_eq {S : ConflictStack} {b : Nat} :
    S.push_back_edge b = S.push ⟨interval [], interval [b]⟩ := rfl

/-- No more turns than this are left, at `v` and with `linked` edges in the table. -/
private def toGo (D : Orientation G) (v linked : Nat) : Nat :=
  2 * (G.m - linked) + (G.n - D.height v)

/-- What `explore` hands back: its result, the fields that it changes, and its steps. -/
abbrev Result := Int × Vec × Vec × Vec × Vec × ConflictStack × ConflictPair × ConflictPair × Int

/-- The merge of `edge` has failed, at the pair of `left` and `right`. The cells of the stack still
hold the pairs of the earlier edges, beneath `stack_bottom[edge]`. -/
inductive Stopped (D : Orientation G) (out : Nat → List Nat) (sb cells : Vec) :
    (edge left right : Int) → Prop
  | mk {done todo a₀ b₀ A B T lsA lsB S} {f x y : Nat} : out (D.source f) = done ++ f :: todo →
    Merging D (· ∈ done) f a₀ b₀ A B lsA lsB → Forced D [f] A → Forced D done B →
    Reports D.lowpt (D.lowpt f) A B x y → load sb f = pure ((B ++ T).length : Int) →
    Stacked S (A ++ (B ++ T)) → cells = S._cells → B.length ≤ G.m → Stopped D out sb cells f y x

theorem Stopped.refuted {cells edge left right} (stopped : Stopped D out sb cells edge left right) :
    Refuted D := by
  obtain ⟨-, M, fA, fB, reports⟩ := stopped
  exact M.refuted reports.clash fA fB

/-- Either `explore` names the edge at which it has stopped; or it has added the links of the whole
tree to `ls₀`, and the stack is empty again. -/
def Explored (D : Orientation G) (out : Nat → List Nat) (root : Nat) (ls₀ : List Link) :
    Result → Prop
  | (x, ref, side, sb, le, S, _, Q, steps) =>
    x ≠ -1 ∧ Stopped D out sb S._cells x Q.L.high Q.R.high ∧
      steps + 56 * ls₀.length ≤ 56 * G.m + G.n ∨
    x = -1 ∧ (len sb = G.m ∧ len le = G.m) ∧ Stacked S [] ∧ ∃ b ls,
      Gathered D (· ∈ out root) b [] ls ∧ Table G.m ref side (ls₀ ++ ls) ∧
      steps ≤ 56 * ls.length + 1

/-- The variables of the loop: what it returns, `self`, the steps, `v`, `e_i` and `h`. -/
private abbrev Variables := Option Result × PartitionSearch × Int × Int × Int × Int

/-- The invariant of the loop, with the number of turns to go. -/
private inductive Exploring (D : Orientation G) (out : Nat → List Nat) (dfs : Reference.Orientation)
    (order : EdgeOrder) (root : Nat) (ls₀ : List Link) : Nat → Variables → Prop
  | mk {ref side sb le S P Q v T L done todo b₀ B ls} {steps : Int} :
    len sb = G.m ∧ len le = G.m → Beneath D out root ls₀ sb le v T L →
    Frame D out le v done todo b₀ B ls → Stacked S (B ++ T) →
    Table G.m ref side (chains B ++ ls ++ L) →
    steps + potential S (B ++ T) + 56 * ls₀.length ≤
      56 * (chains B ++ ls ++ L).length + D.height v →
    Exploring D out dfs order root ls₀ (toGo D v (chains B ++ ls ++ L).length)
      (none, ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩, steps, v, code todo.head?,
        D.height v)

/-- From an untouched root and an empty stack, `explore` ends as `Explored` says. -/
theorem explore_spec {ref side S} (d : Describes dfs D) (o : Orders order D out)
    (s : Start D root ls₀) (lens : len sb = G.m ∧ len le = G.m) (stacked : Stacked S [])
    (table : Table G.m ref side ls₀) (P Q) :
    Gives (PartitionSearch.explore ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩ root)
      (Explored D out root ls₀) := by
  have size := d.size
  have first (v : Nat) (lt : v < G.n) : load order.first v = pure (code (out v).head?) :=
    load_eq.2 ⟨by have := o.size; omega, (o.linked v lt).head⟩
  let Done (s : Variables) := ∃ r, s.1 = some r ∧ Explored D out root ls₀ r
  unfold PartitionSearch.explore Gives
  refine ensures_bind.2 ?_
  rw [first root s.lt]
  refine ensures_pure.2 (ensures_bind.2 (Ensures.then (Q := Done) ?_ ?_))
  rotate_left
  · rintro ⟨_, _⟩ ⟨r, rfl, post⟩; exact post
  refine ensures_while (Exploring D out dfs order root ls₀) (toGo D root ls₀.length)
    (by unfold toGo; omega) ?_ ?_
  · have := Exploring.mk (D := D) (out := out) (dfs := dfs) (order := order) (P := P) (Q := Q)
      (done := []) (b₀ := 0) (steps := 0) lens (.root (root := root) (ls₀ := ls₀))
      ⟨rfl, .nil (by simp), .nil, by simp⟩ stacked table
      (by simp [stacked.potential_nil, s.height])
    rwa [s.height] at this
  clear lens stacked table
  intro k state inv
  extract_lets +onlyGivenNames s₁ self s₂ before s₃ v s₄ e_i h after join
  -- "keep", "merge" or "conflict", once the return edges of `f` are on top of the stack.
  have joined {ref side sb le S P Q v T L done f todo a₀ A lsA b₀ B lsB} {steps : Int}
      (lens : len sb = G.m ∧ len le = G.m) (beneath : Beneath D out root ls₀ sb le v T L)
      (F : Frame D out le v done (f :: todo) b₀ B lsB) (gA : Gathered D (· = f) a₀ A lsA)
      (forced : Forced D [f] A) (base : A ≠ [] → rd le f = a₀) (bottom : rd sb f = (B ++ T).length)
      (stacked : Stacked S (A ++ (B ++ T)))
      (table : Table G.m ref side (chains A ++ lsA ++ (chains B ++ lsB ++ L)))
      (less : toGo D v (chains A ++ lsA ++ (chains B ++ lsB ++ L)).length < k)
      (cost : steps + potential S (A ++ (B ++ T)) + 27 + 56 * ls₀.length ≤
        56 * (chains A ++ lsA ++ (chains B ++ lsB ++ L)).length + D.height v) :
      Ensures
        (join () ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩ steps v f (D.height v))
        (Turn (fun s => ∃ j, j < k ∧ Exploring D out dfs order root ls₀ j s) Done) False := by
    obtain ⟨rfl, next, later⟩ := F.next o
    have lt := next.lt
    have split : out (D.source f) = done ++ [f] ++ todo := by simp [F.split]
    have onward : load order.next f = pure (code todo.head?) :=
      load_eq.2 ⟨by have := o.size; omega, (F.split ▸ o.linked _ (D.source_lt lt)).next⟩
    by_cases returns : D.lowpt f < D.height (D.source f)
    rotate_left
    · -- There is nothing to join.
      have none : ∀ g, g = f → ∀ b, ¬ D.Returns g b := fun g eq b ret =>
        returns (eq ▸ ret.lowpt_lt_source)
      have g := F.gathered.skip d.isDFS gA none fun e g k eq =>
        ⟨fun same => next.new (eq ▸ same ▸ k), by rw [eq, (next.before e k).2.1]⟩
      obtain rfl := gA.eq_nil none
      exec [join, d.lowpt f lt, Int.ofNat_lt, returns, onward]
      have same : (chains [] ++ lsA ++ (chains B ++ lsB ++ L)).Perm
          (chains B ++ (lsB ++ lsA) ++ L) := by pieces
      rw [same.length_eq] at less cost
      exact ⟨_, less, .mk lens beneath
        ⟨split, g.congr (by simp), F.forced.mono (by simp), F.base⟩ stacked (table.perm same)
        (by rw [List.nil_append] at cost; omega)⟩
    obtain ⟨e, t, top⟩ := d.isDFS.exists_parent (D.source_lt lt) (Nat.zero_lt_of_lt returns)
    have parent := top ▸ d.parent e t
    have ltE := t.1
    obtain ⟨c, ret, -⟩ := exists_lowest returns
    have some : A ≠ [] := List.ne_nil_of_mem (gA.segment.bottom c ⟨f, rfl, ret⟩).1
    rcases done with _ | ⟨e₁, done⟩
    · -- "keep"
      obtain rfl := F.gathered.eq_nil (by simp)
      obtain rfl : lsB = [] := List.eq_nil_iff_forall_not_mem.2 fun l k => by
        simpa using F.gathered.mem.1 (List.mem_map_of_mem (f := (·.edge)) k)
      have := rd_fits le f
      have : load le f = pure (rd le f) := load_rd (by omega)
      exec [join, d.lowpt f lt, Int.ofNat_lt, returns, onward, parent, first _ (D.source_lt lt),
        F.split, List.nil_append, List.head?_cons, code_some, this, show_eq]
      refine ⟨_, less, .mk (by simpa) (beneath.frame o (fun _ _ => rfl) fun g low => ?_)
        ⟨split, gA.congr (by simp), forced, fun _ g tree same => ?_⟩ stacked table
        (by simp only [List.nil_append] at cost ⊢; omega)⟩ <;>
        rw [rd_wr_nat _ (by omega) (rd_fits le f)]
      · exact if_neg (by rintro rfl; have := top ▸ t.2; omega)
      · rw [if_pos (d.isDFS.unique g e tree t (same.trans top.symm)), base some]
    have M : Merging D (· ∈ e₁ :: done) f a₀ b₀ A B lsA lsB :=
      ⟨d.isDFS, F.gathered, gA, next, ⟨e₁, by simp⟩, returns⟩
    have low := M.lowpt_parent t top later
    have someB : B ≠ [] := List.ne_nil_of_mem (F.gathered.segment.bottom _ M.mergeable.retB).1
    obtain ⟨⟨ok, ref', S', P', Q', inner⟩, added, post⟩ := Ensures.result <|
      add_constraints_spec (self := ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩)
        (rest := lsB ++ lsA ++ L) M.mergeable some M.baseA.2 low.symm d.lowpt ltE lt
        (load_eq.2 ⟨by simp only; omega, bottom⟩)
        (load_eq.2 ⟨by simp only; omega, F.base someB e t top⟩) stacked (table.perm (by pieces)) P Q
    have ne : f ≠ e₁ := fun eq => next.new (by simp [eq])
    cases ok <;> exec [join, d.lowpt f lt, Int.ofNat_lt, returns, onward, parent,
      first _ (D.source_lt lt), F.split, List.cons_append, List.head?_cons, code_some,
      Int.natCast_inj, ne, added, show_eq]
    · -- "conflict"
      obtain ⟨⟨x, y, right, left, reports⟩, cells, paid⟩ := post
      have := table.length; have := d.height_lt (D.source_lt lt)
      refine ⟨_, rfl, .inl ⟨by omega, ?_, by omega⟩⟩
      have count := F.gathered.segment.sorted.length
      have few := table.length
      rw [left, right]
      exact .mk F.split M forced F.forced reports (load_eq.2 ⟨by omega, bottom⟩) stacked cells
        (by simp only [List.length_append] at few; omega)
    -- "merge"
    rw [low] at post
    obtain ⟨calm, stacked, table, paid⟩ := post
    have retired := M.mergeable.retires.length
    refine ⟨_, ?_, .mk lens beneath
      ⟨split, (M.gathered calm).congr (by simp [or_assoc]), M.forced calm F.forced,
        fun _ => F.base someB⟩ stacked (table.perm (by pieces)) ?_⟩ <;>
    · simp only [M.baseA.2, toGo, chains_append, List.length_append] at retired less cost ⊢
      omega
  clear_value join
  obtain @⟨ref, side, sb, le, S, P, Q, u, T, L, done, todo, b₀, B, ls, steps, lens, beneath, F,
    stacked, table, cost⟩ := inv
  simp only [s₁, self, s₂, before, s₃, v, s₄, e_i, h, after]
  clear after h e_i s₄ v s₃ before s₂ self s₁
  obtain ⟨ltU, short, fresh⟩ := beneath.facts d o s
  have heights := d.height_lt ltU
  have room := stacked.room
  have count := F.gathered.segment.sorted.length
  rcases todo with _ | ⟨f, todo⟩
  · have all f : f ∈ done ↔ f < G.m ∧ D.source f = u := by rw [← o.mem, F.split, List.append_nil]
    cases beneath with
    | root =>
      -- The tree is finished, and nothing returns below its root.
      obtain rfl := F.gathered.eq_nil fun f k b ret => by
        have := ret.2; rw [((all f).1 k).2, s.height] at this; omega
      exec [List.head?_nil, code_none]
      refine ⟨_, rfl, .inr ⟨rfl, lens, stacked, _, _, F.gathered.congr (by simp [F.split]),
        table.perm (by pieces), ?_⟩⟩
      have := potential_nonneg S []
      simp only [s.height, chains_nil, List.nil_append, List.length_append] at cost; omega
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
      obtain ⟨⟨ref', side', S', Q', inner⟩, trimmed, stacked, table', paid⟩ := Ensures.result <|
        trim_back_edges_spec (self := ⟨dfs, none, dfs.lowpt, order, ref, side, sb, le, S, P, Q⟩)
          (e := e) (h := D.height (D.source e)) (rest := ls ++ (chains C ++ lsC ++ L)) d.lowpt
          F.gathered.segment.sorted
          (fun b k => by
            obtain ⟨f, k, ret⟩ := F.gathered.segment.mem b k
            have := ((all f).1 k).2 ▸ ret.lowpt_lt; omega)
          (load_eq.2 ⟨by simp only; omega, bottom⟩) stacked (table.perm (by pieces)) Q
      have height : (D.height (D.target e) : Int) - 1 = D.height (D.source e) := by omega
      exec [List.head?_nil, code_none, Int.natCast_inj, ne, d.parent e t, d.source e lt, height,
        trimmed, show_eq]
      have retired := (F.gathered.segment.sorted.retires (h := D.height (D.source e))).length
      have few := table.length
      have single t : [(⟨e, t, false⟩ : Link)] = chain t false [e] := rfl
      refine joined lens beneath F' g (F.forced.trim t fun f k => ((all f).1 k).2)
        (fun ne => F.base (by rintro rfl; exact ne rfl) e t rfl)
        bottom stacked (table'.perm (by rw [single]; pieces)) ?_ ?_ <;>
      · simp only [toGo, List.length_append, chain_length, List.length_singleton] at few cost ⊢
        omega
  obtain ⟨rfl, next, -⟩ := F.next o
  have lt := next.lt
  have pairs := stacked.size
  have written g := rd_wr_nat (a := sb) (i := f) (x := S.size) g (by omega) (by omega)
  have bottom : rd (wr sb f S.size) f = (B ++ T).length := by rw [written, if_pos rfl, pairs]
  have old (g : Nat) (low : D.height (D.source g) < D.height (D.source f)) : g ≠ f := by
    rintro rfl; omega
  have ne : (f : Int) ≠ -1 := by omega
  obtain t | back := D.tree_or_back lt
  · -- "climb"
    have up := t.2
    have := d.height_lt (D.target_lt lt)
    have height : (D.height (D.source f) : Int) + 1 = D.height (D.target f) := by omega
    exec [List.head?_cons, code_some, ne, Reference.Orientation.is_tree_edge, d.source f lt,
      d.target f lt, Int.ofNat_lt, (d.tree f lt).2 t, show_eq, height, first _ (D.target_lt lt)]
    have beneath := beneath.frame (sb' := wr sb f S.size) o
      (fun g low => by rw [written, if_neg (old g low)]) fun _ _ => rfl
    refine ⟨_, ?_, .mk (done := []) (b₀ := 0) (B := []) (ls := []) (by simpa)
      (.up beneath F t rfl bottom) ⟨rfl, .nil (by simp), .nil, by simp⟩ stacked table ?_⟩ <;>
    · simp only [toGo, chains_nil, List.nil_append]; omega
  -- "push"
  have table := table.fresh lt (F.fresh d o ⟨lt, .inl rfl⟩ fresh)
  have few := table.length
  simp only [List.length_append, chain_length, List.length_singleton] at few
  obtain ⟨⟨S', inner⟩, pushed, stacked, paid⟩ := Ensures.result <|
    stacked.push (Q := ⟨[], [f]⟩) (by rw [List.length_append]; omega) (by simpa) size.2.2.2
  have noted g := rd_wr_nat (a := le) (i := f) (x := f) g (by omega) (by omega)
  exec [List.head?_cons, code_some, ne, Reference.Orientation.is_tree_edge, d.source f lt,
    d.target f lt, Int.ofNat_lt, mt (d.tree f lt).1 back.2, show_eq, push_back_edge_eq, pushed]
  refine joined (by simpa)
    (beneath.frame o (fun g low => by rw [written, if_neg (old g low)])
      fun g low => by rw [noted, if_neg (old g (by omega))])
    (F.frame fun g t _ => by rw [noted, if_neg (by rintro rfl; exact back.2 t)])
    (.push back (d.down f back)) .push (fun _ => by rw [noted, if_pos rfl]) bottom stacked table
    ?_ ?_ <;>
  · simp only [toGo, potential, chains_append, chains_cons, chains_nil, List.length_append,
      chain_length, List.length_singleton, List.length_nil] at cost ⊢
    omega

end Leftright.Phase2
