import Leftright.Phase1.Held
/-!
# `orient` takes the steps of the search

Each path through its code is one step of `Search.lean`, and makes the stores that `Held.lean` asks
for. Each turn of the inner loop lowers `toGo`, so the steps taken plus `toGo` rise only by one for
each turn of the outer loop.
-/
namespace Leftright.Phase1
open Py State
attribute [local congr] line_by_line
variable {adj : Reference.Adjacency} {R : Rows} {m root k v h p : Nat} {s : State}
variable {dfs : Reference.Orientation} {number resume : Vec} {budget steps stop : Int}

/-- The invariant of the inner loop, on its variables, with at most `k` turns to go. -/
def Searching (adj : Reference.Adjacency) (R : Rows) (m root : Nat) (budget : Int) (k : Nat) :
    Int × Reference.Orientation × Vec × Vec × Int × Int × Int × Int × Int × Int × Int → Prop :=
  fun (steps, dfs, number, resume, n, edges, h', v', p', stop, cycles) =>
    ∃ (s : State) (v h p : Nat), k = s.toGo R ∧ n = s.n ∧ edges = s.m ∧ h' = h ∧ v' = v ∧ p' = p ∧
      stop = R.first (s.vertex v + 1) ∧ cycles = s.cycles ∧ steps + k ≤ budget ∧
      Standing adj R m root s v h p dfs number resume

/-- A turn that lowers `toGo` has paid for itself. -/
theorem Standing.onward (S : Standing adj R m root s v h p dfs number resume)
    (paid : steps + k ≤ budget) (less : s.toGo R < k)
    (eq : stop = R.first (s.vertex v + 1) := by rfl) :
    ∃ j, j < k ∧ Searching adj R m root budget j
      (steps + 1, dfs, number, resume, s.n, s.m, h, v, p, stop, s.cycles) :=
  ⟨_, less, s, v, h, p, rfl, rfl, rfl, rfl, rfl, rfl, eq, rfl, by omega, S⟩

theorem Given.last (g : Given adj R m) {x : Nat} (lt : x < R.n) :
    load adj.first (x + 1) = pure (R.first (x + 1) : Int) := g.first (x + 1) lt

theorem Given.allocate (g : Given adj R m) :
    ∃ dfs steps, Reference.Orientation.init R.n m (decide (0 < len adj.dart)) = pure (dfs, steps) ∧
      steps ≤ 3 * R.n + 5 * m ∧ Held adj R m (initial R) dfs (filled R.n (-1)) (filled R.n 0) := by
  obtain ⟨-, -, _, _, -⟩ := g.size
  have room := fill_eq (n := if 0 < len adj.dart then (m : Int) else 0) (x := 0)
    (by split <;> omega)
  exec [Reference.Orientation.init, Reference.zeros, room]
  exact ⟨_, _, rfl, by split <;> omega, .initial g⟩

/-- An index and a value for which `store` does not fault. -/
theorem store_small {a : Vec} {size k : Nat} {f} (held : Agrees a size k f) {i : Nat} {x : Int}
    (lt : i < size) (small : -1 ≤ x ∧ x < 2 ^ 31) : store a i x = pure (wr a i x) :=
  store_eq (by have := held.length; omega)

/-- The sums and stores of a new edge do not fault. -/
theorem Standing.edge_fits (S : Standing adj R m root s v h p dfs number resume) (g : Given adj R m)
    (more : p < R.first (s.vertex v + 1)) (lt : s.m < m) :
    i32 (s.m + 1) = pure (s.m + 1 : Int) ∧ i32 (p + 1) = pure (p + 1 : Int) ∧
    store dfs.source s.m v = pure (wr dfs.source s.m v) ∧
    store dfs.lowpt2 s.m h = pure (wr dfs.lowpt2 s.m h) ∧
    (0 < len adj.dart → load adj.dart p = pure (rd adj.dart p) ∧
      store dfs.dart s.m (rd adj.dart p) = pure (wr dfs.dart s.m (rd adj.dart p))) := by
  obtain ⟨-, -, -, _, -, _, -, -, -, -, -, _, -⟩ := S.inv.here S.at'
  obtain ⟨-, -, _, _, _, darts⟩ := g.size
  have := S.inv.forest.few
  refine ⟨i32_eq (by omega), i32_eq (by omega), store_small S.held.source lt (by omega),
    store_small S.held.low2 lt (by omega), fun some => ?_⟩
  have := (S.held.dart some).1
  exact ⟨load_rd (by omega), store_eq ⟨by omega, rd_fits ..⟩⟩

/-- Nor do those that only a tree edge makes. -/
theorem Standing.vertex_fits (S : Standing adj R m root s v h p dfs number resume)
    (g : Given adj R m) (more : p < R.first (s.vertex v + 1)) (few : s.n < R.n) (lt : s.m < m) :
    i32 (h + 1) = pure (h + 1 : Int) ∧ i32 (s.n + 1) = pure (s.n + 1 : Int) ∧
    i32 (R.nb p + 1) = pure (R.nb p + 1 : Int) ∧
    store dfs.target s.m s.n = pure (wr dfs.target s.m s.n) ∧
    store dfs.lowpt s.m h = pure (wr dfs.lowpt s.m h) ∧
    store resume h (p + 1) = pure (wr resume h (p + 1)) ∧
    store number (R.nb p) s.n = pure (wr number (R.nb p) s.n) ∧
    store dfs.vertex s.n (R.nb p) = pure (wr dfs.vertex s.n (R.nb p)) ∧
    store dfs.height s.n (h + 1) = pure (wr dfs.height s.n (h + 1)) ∧
    store dfs.parent_edge s.n s.m = pure (wr dfs.parent_edge s.n s.m) := by
  obtain ⟨-, -, -, _, -, _, -, -, -, -, -, _, owner⟩ := S.inv.here S.at'
  replace owner := (owner more).2
  obtain ⟨-, -, _, _, _, -⟩ := g.size
  have H := S.held
  exact ⟨i32_eq (by omega), i32_eq (by omega), i32_eq (by omega),
    store_small H.target lt (by omega), store_small H.low lt (by omega),
    store_small H.resume (by omega) (by omega), store_small H.number owner (by omega),
    store_small H.vertex few (by omega), store_small H.height few (by omega),
    store_small H.parent few (by omega)⟩

/-- `exec` without `omega`, which is slow among so many facts: each line needs its equation. -/
local macro "run_lines" "[" rules:Lean.Parser.Tactic.simpLemma,* "]" : tactic =>
  `(tactic| simp only [$rules,*, pure_bind, ensures_pure, turn_yield, turn_done, Py.choose,
    ↓reduceIte, decide_eq_true_eq, Bool.false_eq_true, not_true_eq_false, not_false_eq_true,
    decide_true, decide_false, ne_eq, gt_iff_lt, ge_iff_le])

/-- `orient` ends in a state of the search in which every vertex is seen and closed. -/
theorem orient_spec (g : Given adj R m) : Gives (Reference.orient adj) fun (dfs, steps) =>
    (∃ s number resume, s.Inv R ∧ Held adj R m s dfs number resume ∧ s.d = 0 ∧ dfs.m = s.m ∧
      ∀ x, x < R.n → s.seen x) ∧ steps ≤ 7 * R.n + 5 * m + R.total := by
  obtain ⟨eqN, eqM, _, _, _, -⟩ := g.size
  obtain ⟨dfs, steps, allocated, paid, H⟩ := g.allocate
  exec [↓atLoop, Reference.orient, eqN, eqM, allocated, Reference.zeros, Reference.filled]
  refine ensures_bind.2 <| ensures_upto (fun k (steps, dfs, number, resume, n, edges) =>
      ∃ s : State, n = s.n ∧ edges = s.m ∧ s.Inv R ∧ Held adj R m s dfs number resume ∧ s.d = 0 ∧
        (∀ x, x < k → s.seen x) ∧ steps + s.toGo R ≤ 6 * R.n + 5 * m + R.total + k)
    ⟨initial R, rfl, rfl, inv_initial, H, rfl, by omega,
      by have : _ ≤ _ + 0 := @toGo_le R (initial R); omega⟩ ?_ ?_
  rotate_left
  · rintro ⟨steps, dfs, number, resume, _, _⟩ ⟨s, rfl, rfl, I, H, d, all, paid⟩
    exact ⟨⟨s, number, resume, I, { H with }, d, rfl, all⟩, by dsimp only; omega⟩
  clear allocated paid H eqN eqM
  rintro root ⟨steps, dfs, number, resume, _, _⟩ ltRoot ⟨s, rfl, rfl, I, H, d, before, paid⟩
  by_cases seen : s.seen root
  · exec [↓atLoop, H.number.get root ltRoot, seen, show ¬ (s.number root : Int) = -1 by omega]
    exact ⟨s, rfl, rfl, I, H, d, Nat.forall_lt_succ_right.2 ⟨before, seen⟩, by omega⟩
  have S := H.start g I d ltRoot seen before
  have few : s.n < R.n := S.inv.forest.few
  have := H.number.length; have := H.vertex.length; have := H.parent.length
  exec [↓atLoop, H.number.get root ltRoot, seen, g.first root (by omega), g.last ltRoot]
  refine ensures_bind.2 <| ensures_while
    (Searching adj R m root (6 * R.n + 5 * m + R.total + (root + 1 : Nat))) (s.toGo R)
    (by have := @toGo_le R s; omega)
    ⟨s.start root, s.n, 0, R.first root, (toGo_start few).symm, rfl, rfl, rfl, rfl, rfl,
      by simp [put], rfl, by omega, S⟩ ?_
  clear S few I H d before paid seen
  rintro _ ⟨steps, dfs, number, resume, _, _, _, _, _, _, _⟩
    ⟨s, v, h, p, rfl, rfl, rfl, rfl, rfl, rfl, rfl, rfl, paid, S⟩
  have ⟨I, a, H, before⟩ := S
  obtain ⟨-, -, _, _, _, -⟩ := g.size
  obtain ⟨d, top, -, ltV, height, _, -, -, -, -, _, _, owner⟩ := I.here a
  have := I.forest.few
  have lower : i32 (h - 1) = pure (h - 1 : Int) := i32_eq (by omega)
  by_cases done : p = R.first (s.vertex v + 1)
  · have less := toGo_retreat (R := R) a
    clear owner
    rcases h with _ | h
    · -- The tree is finished.
      run_lines [← done, Int.lt_irrefl, Int.natCast_zero, or_self]
      have : s.finish.toGo R < s.toGo R := less
      exact ⟨s.finish, rfl, rfl, I.finish a done, H.finish, rfl, fun x lt => before x (by omega),
        by omega⟩
    -- Backtrack.
    obtain ⟨le, -, source, -⟩ := top ▸ I.forest.below (h := h) (by omega)
    obtain ⟨ltU, heightU⟩ := I.forest.path h (by omega)
    have ltY := (I.forest.vertex _ ltU).1
    rw [show (pure ((h + 1 : Nat) - 1) : M Int) = pure (h : Int) from congrArg _ (by omega)]
      at lower
    run_lines [← done, show (0 : Int) < (h + 1 : Nat) by omega, or_true,
      H.load_parent ltV (by omega), H.source.get _ le, source, lower, H.resume.get h (by omega),
      H.vertex.get _ ltU, i32_eq (x := s.vertex (s.path h) + 1) (by omega), g.last ltY]
    by_cases zero : h = 0
    · subst zero
      exact (S.retreat_to_root done).onward paid less
    obtain ⟨low, low2, updated, S'⟩ := S.retreat done zero
    run_lines [show (0 : Int) < h by omega, H.load_parent ltU (by omega), updated]
    exact S'.onward paid less
  have more : p < R.first (s.vertex v + 1) := by omega
  replace owner := (owner more).2
  have less := toGo_skip I a more
  have read := And.intro (g.nb p (by omega)) (H.number.get _ owner)
  have going : ((p : Int) < R.first (s.vertex v + 1)) ∧ ¬ (p : Int) = R.first (s.vertex v + 1) := by
    omega
  clear done
  by_cases seen : s.seen (R.nb p)
  · have ltW := (I.forest.number _ seen).1
    have known := And.intro (H.height.get (s.number (R.nb p)) (by omega))
      (show ¬ (s.number (R.nb p) : Int) = -1 by omega)
    by_cases high : h ≤ s.height (s.number (R.nb p)) + 1
    · -- Nothing new.
      run_lines [going, true_or, read, seen, known, lower, i32_eq (x := p + 1) (by omega),
        show (h : Int) - 1 ≤ s.height (s.number (R.nb p)) by omega]
      exact (S.skip more seen high).onward paid less
    -- A back edge.
    obtain ⟨low, low2, updated, S'⟩ := S.fall g more seen (by omega)
    have lt : s.m < m := (g.fits (S' _ rfl).inv).2
    have fits := S.edge_fits g more lt
    have := I.cycles.few
    have stores := And.intro (store_small H.target (x := s.number (R.nb p)) lt (by omega)) <|
      And.intro (store_small H.low (x := s.height (s.number (R.nb p))) lt (by omega))
        (i32_eq (x := s.cycles + 1) (by omega))
    have deep : ¬ (h : Int) - 1 ≤ s.height (s.number (R.nb p)) := by omega
    have parent := H.load_parent ltV (by omega)
    by_cases some : 0 < len adj.dart
    all_goals
      run_lines [going, true_or, read, seen, known, lower, deep, fits, some, stores, parent,
        updated]
      exact (S' _ (by simp only [some, ↓reduceIte])).onward paid less
  -- A tree edge.
  obtain ⟨few, lt⟩ : s.n < R.n ∧ s.m < m := g.fits (I.climb a more seen)
  have fits := S.edge_fits g more lt
  have stores := S.vertex_fits g more few lt
  have first := g.first (R.nb p) (Nat.le_of_lt owner)
  by_cases some : 0 < len adj.dart
  all_goals
    run_lines [going, true_or, read, seen, fits, some, stores, first, g.last owner]
    exact (S.climb g more seen (by simp only [some, ↓reduceIte])).onward paid
      (toGo_climb few ▸ less) (by simp [put])

end Leftright.Phase1
