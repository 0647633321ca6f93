import Leftright.Phase1.Search
import Leftright.Reference
import Leftright.Running.Objects
/-! # `orient` takes the steps of `Search.lean` -/
namespace Leftright.Phase1
open Py State

/-- The lists, as `orient` is given them. `room` says that `m` counts no fewer than the edges. -/
structure Given (adj : Reference.Adjacency) (R : Rows) (m : Nat) : Prop where
  size : adj.n = R.n ∧ adj.m = m ∧ R.n < 2 ^ 29 ∧ m < 2 ^ 28 ∧ R.total < 2 ^ 30 ∧
    (0 < len adj.dart → R.total ≤ len adj.dart)
  first : ∀ x : Nat, x ≤ R.n → load adj.first x = pure (R.first x : Int)
  nb : ∀ q : Nat, q < R.total → load adj.neighbour q = pure (R.nb q : Int)
  room : ∀ k (pos : Nat → Nat), (∀ e, e < k → pos e < R.total) →
    (∀ e f, e < k → f < k → pos e = pos f → e = f) →
    (∀ e f, e < k → f < k → ¬ (R.own (pos e) = R.nb (pos f) ∧ R.nb (pos e) = R.own (pos f))) → k ≤ m

variable {adj : Reference.Adjacency} {R : Rows} {m : Nat} {s : State}

theorem Given.fits (g : Given adj R m) (I : s.Inv R) : s.n ≤ R.n ∧ s.m ≤ m := by
  refine ⟨I.forest.few, g.room s.m s.pos (fun e lt => (I.scan.pos e lt).1) I.scan.apart fun e f le lf k => ?_⟩
  obtain ⟨-, a, b, -⟩ := I.scan.pos e le
  obtain ⟨-, c, d, -⟩ := I.scan.pos f lf
  have one := congrArg s.number k.1; have two := congrArg s.number k.2
  simp only [a, b, c, d, I.forest.vertex, I.forest.ends, le, lf] at one two
  have x := I.forest.tree e le; have y := I.forest.back e le
  have := I.forest.tree f lf; have := I.forest.back f lf
  rw [one, two] at x y; omega

open Classical in
/-- The arrays hold the state. -/
structure Held (adj : Reference.Adjacency) (R : Rows) (m : Nat) (s : State) (dfs : Reference.Orientation)
    (number resume : Vec) : Prop where
  n : dfs.n = R.n
  most : dfs.most_cycles = s.most
  vertex : Agrees dfs.vertex R.n s.n fun u => s.vertex u
  height : Agrees dfs.height R.n R.n fun u => s.height u
  parent : Agrees dfs.parent_edge R.n s.n fun u => if s.height u = 0 then -1 else s.parent u
  source : Agrees dfs.source m s.m fun e => s.source e
  target : Agrees dfs.target m s.m fun e => s.target e
  dart : 0 < len adj.dart → len dfs.dart = m ∧ ∀ e : Nat, e < s.m → rd dfs.dart e = rd adj.dart (s.pos e)
  low : Agrees dfs.lowpt m s.m fun e => s.low e
  low2 : Agrees dfs.lowpt2 m s.m fun e => s.low2 e
  number : Agrees number R.n R.n fun x => if s.seen x then s.number x else -1
  resume : Agrees resume R.n (s.d - 1) fun j => s.next (s.vertex (s.path j))

theorem update_spec {low low2 : Vec} {e f : Nat} (one : Agrees low m s.m fun e => s.low e)
    (two : Agrees low2 m s.m fun e => s.low2 e) (le : e < s.m) (lf : f < s.m) :
    ∃ a b, Reference._update_lowpoints low low2 e f = pure (a, b) ∧
      (Agrees a m s.m fun g => (s.absorb e f).low g) ∧ Agrees b m s.m fun g => (s.absorb e f).low2 g := by
  have merge (a b c d : Nat) :
      Reference.merge_lowpoints a b c d = pure (((min a c : Nat) : Int), (second a b c d : Int)) := by
    simp only [Reference.merge_lowpoints, second, Int.ofNat_lt, gt_iff_lt]
    repeat' split
    all_goals congr 2 <;> omega
  have := one.length; have := two.length; have := one.le
  have : s.low e < 2 ^ 31 := by have := one.same e le ▸ (rd_fits low e).2; omega
  have : second (s.low e) (s.low2 e) (s.low f) (s.low2 f) < 2 ^ 31 := by
    have := two.same e le ▸ (rd_fits low2 e).2; unfold second; repeat' split
    all_goals omega
  exec [Reference._update_lowpoints, one.get e le, one.get f lf, two.get e le, two.get f lf, merge]
  exact ⟨_, _, rfl, one.set (by omega) (by simp [put]) (by simp +contextual [put]),
    two.set (by omega) (by simp [put]) (by simp +contextual [put])⟩

/-- No more turns than this are left. -/
noncomputable def toGo (R : Rows) (s : State) : Nat :=
  count R.total (fun q => s.next (R.own q) ≤ q) + 2 * (R.n - s.n) + s.d

theorem scanned {v h p} (I : s.Inv R) (a : s.At v h p) (more : p < R.first (s.vertex v + 1)) :
    count R.total (fun q => s.next (R.own q) ≤ q) =
      count R.total (fun q => put s.next (s.vertex v) (p + 1) (R.own q) ≤ q) + 1 := by
  have := I.here a
  exact count_insert (a := p) (by omega) (by grind) (by grind)

/-- The vertices of the path are different ones of the input. -/
theorem State.Forest.differ (F : s.Forest R) {i j} (lt : i < j) (d : j < s.d) :
    s.path i < s.n ∧ s.vertex (s.path i) ≠ s.vertex (s.path j) := by
  have := F.path i (by omega); have := F.path j d
  have := F.vertex (s.path i); have := F.vertex (s.path j)
  grind

attribute [local congr] line_by_line

local macro "same" : tactic => `(tactic| (simp +contextual [put]; done))

set_option maxHeartbeats 1600000 in
theorem orient_spec (g : Given adj R m) : Gives (Reference.orient adj) fun dfs => ∃ s number resume,
    s.Inv R ∧ Held adj R m s dfs number resume ∧ s.d = 0 ∧ dfs.m = s.m ∧ ∀ x, x < R.n → s.seen x := by
  obtain ⟨eqN, eqM, _, _, _, darts⟩ := g.size
  have first' (x : Nat) (lt : x < R.n) : load adj.first (x + 1) = pure (R.first (x + 1) : Int) := g.first (x + 1) lt
  have room : fill (if 0 < len adj.dart then (m : Int) else 0) 0 = pure (filled (if 0 < len adj.dart then (m : Int) else 0) 0) :=
    fill_eq (by split <;> omega)
  exec [↓atLoop, Reference.orient, Reference.Orientation.init, Reference.zeros, Reference.filled, eqN, eqM, room]
  refine ensures_bind.2 <| ensures_upto (fun k (dfs, number, resume, n, edges) => ∃ s : State,
    n = s.n ∧ edges = s.m ∧ s.Inv R ∧ Held adj R m s dfs number resume ∧ s.d = 0 ∧ ∀ x, x < k → s.seen x)
    ⟨initial R, rfl, rfl, inv_initial, ?_, rfl, by omega⟩ ?_ ?_
  · refine ⟨rfl, rfl, ?_, ?_, ?_, ?_, ?_, fun k => ?_, ?_, ?_, ?_, ?_⟩
    rotate_left 5
    · exact ⟨by rw [if_pos k]; exact len_filled _ _ (by simp [Fits32, Fits64]; omega), by simp⟩
    all_goals exact .filled (by (try dsimp only); omega) (by simp)
  rotate_left
  · rintro ⟨dfs, number, resume, _, _⟩ ⟨s, rfl, rfl, I, H, d, all⟩
    exact ⟨s, number, resume, I, { H with }, d, rfl, all⟩
  rintro root ⟨dfs, number, resume, _, _⟩ ltRoot ⟨s, rfl, rfl, I, H, d, before⟩
  by_cases seen : s.seen root
  · exec [↓atLoop, H.number.get root ltRoot, seen, show ¬ (s.number root : Int) = -1 by omega]
    exact ⟨s, rfl, rfl, I, H, d, Nat.forall_lt_succ_right.2 ⟨before, seen⟩⟩
  have I' := I.start d ltRoot seen
  have : s.n + 1 ≤ R.n := (g.fits I').1
  have := H.number.length; have := H.vertex.length; have := H.parent.length
  have zero := (I.forest.height s.n).1 (Nat.le_refl _)
  exec [↓atLoop, H.number.get root ltRoot, seen, g.first root (by omega), first' root ltRoot]
  refine ensures_bind.2 <| ensures_while (fun k (dfs, number, resume, n, edges, h', v', p', stop, cycles) =>
    ∃ (s : State) (v h p : Nat), k = toGo R s ∧ n = s.n ∧ edges = s.m ∧ h' = h ∧ v' = v ∧ p' = p ∧
      stop = R.first (s.vertex v + 1) ∧ cycles = s.cycles ∧ s.Inv R ∧ s.At v h p ∧
      Held adj R m s dfs number resume ∧ ∀ x, x ≤ root → s.seen x) (toGo R (s.start root))
    (by have := @count_le R.total fun q => s.next (R.own q) ≤ q; simp only [toGo]; omega)
    ⟨s.start root, s.n, 0, R.first root, rfl, rfl, rfl, rfl, rfl, rfl, by same, rfl, I',
      ⟨by simp [d], by simp [put, d], by simpa [put, d] using (I.scan.next root ltRoot).2.2 seen⟩,
      ⟨H.n, H.most, H.vertex.set (by dsimp only; omega) (by same) (by same), H.height.congr (Nat.le_refl _) fun j _ => by by_cases eq : j = s.n <;> simp [put, eq, d, zero],
        H.parent.set (by dsimp only; omega) (by simp [put, d]) (by same), H.source, H.target, H.dart, H.low, H.low2,
        H.number.set (by omega) (by same) fun j _ ne => by by_cases k : s.seen j <;> simp [put, ne, k], H.resume.congr (by simp [d]) (by simp [d])⟩,
      fun x le => by by_cases eq : x = root; simp [put, eq]; simp [put, before x (by omega)]⟩ ?_
  clear I' I H
  rintro _ ⟨dfs, number, resume, _, _, _, _, _, _, _⟩ ⟨s, v, h, p, rfl, rfl, rfl, rfl, rfl, rfl, rfl, rfl, I, a, H, before⟩
  obtain ⟨d, top, next, ltV, height, _, ltX, _, _, _, _, _, owner⟩ := I.here a
  have fits := g.fits I
  have parent (u : Nat) (lt : u < s.n) (pos : 0 < s.height u) : load dfs.parent_edge u = pure (s.parent u : Int) := by
    simpa only [if_neg (Nat.ne_of_gt pos)] using H.parent.get u lt
  by_cases done : p = R.first (s.vertex v + 1)
  · rcases h with _ | h
    · exec [← done, Int.lt_irrefl, Int.natCast_zero, or_self]
      exact ⟨s.finish, rfl, rfl, I.finish a done, { H with
        most := by have := H.most; simp only; omega
        resume := H.resume.congr (Nat.zero_le _) (by simp) }, rfl, fun x lt => before x (by omega)⟩
    have I' := I.retreat a done
    obtain ⟨le, -, source, -⟩ := top ▸ I.forest.below (h := h) (by omega)
    obtain ⟨ltU, heightU⟩ := I.forest.path h (by omega)
    have ltY := (I.forest.vertex _ ltU).1
    have less : ((h + 1 : Nat) : Int) - 1 = h := by omega
    have resume := H.resume.congr (k' := h) (by omega) fun _ _ => rfl
    have pos : (0 : Int) < (h + 1 : Nat) := by omega
    by_cases zero : h = 0
    · rw [if_pos zero] at I'
      exec [← done, pos, or_true, parent v ltV (by omega), H.source.get _ le, source, less, H.resume.get h (by omega),
        H.vertex.get _ ltU, first' _ ltY, show ¬ (0 : Int) < h by omega]
      exact ⟨_, by simp only [toGo]; omega, s.retreat (h + 1), _, h, _, rfl, rfl, rfl, rfl, rfl, rfl, rfl, rfl, I',
        ⟨rfl, rfl, rfl⟩, { H with resume }, before⟩
    rw [if_neg zero] at I'
    obtain ⟨low, low2, updated, one, two⟩ := update_spec H.low H.low2 (I.forest.parent _ ltU (by omega)).1 le
    exec [← done, pos, or_true, parent v ltV (by omega), H.source.get _ le, source, less, H.resume.get h (by omega),
      H.vertex.get _ ltU, first' _ ltY, show (0 : Int) < h by omega, parent _ ltU (by omega), updated]
    exact ⟨_, by simp only [toGo]; omega, (s.retreat (h + 1)).absorb (s.parent (s.path h)) (s.parent v), _, h, _,
      rfl, rfl, rfl, rfl, rfl, rfl, rfl, rfl, I', ⟨rfl, rfl, rfl⟩, { H with resume, low := one, low2 := two }, before⟩
  have more : p < R.first (s.vertex v + 1) := by omega
  have ltY := (owner more).2
  have counted := scanned I a more
  have resume' : Agrees resume R.n (s.d - 1) fun j => (put s.next (s.vertex v) (p + 1) (s.vertex (s.path j)) : Nat) :=
    H.resume.congr (Nat.le_refl _) fun j lt => by
      simp only [put, if_neg (top ▸ (I.forest.differ (i := j) (j := h) (by omega) (by omega)).2)]
  have at' : (s.skip v p).At v h (p + 1) := ⟨d, top, by simp [put, top]⟩
  have := H.source.length; have := H.target.length; have := H.low.length; have := H.low2.length
  -- Storing the dart, if there are darts.
  have dart (lt : s.m < m) : (0 < len adj.dart → load adj.dart p = pure (rd adj.dart p) ∧
        store dfs.dart s.m (rd adj.dart p) = pure (wr dfs.dart s.m (rd adj.dart p))) ∧
      (0 < len adj.dart → len (wr dfs.dart s.m (rd adj.dart p)) = m ∧ ∀ e : Nat, e < s.m + 1 →
        rd (wr dfs.dart s.m (rd adj.dart p)) e = rd adj.dart (put s.pos s.m p e : Nat)) := by
    refine ⟨fun k => ?_, fun k => ?_⟩ <;> obtain ⟨_, old⟩ := H.dart k
    · exact ⟨load_rd (by omega), store_eq ⟨by omega, rd_fits ..⟩⟩
    · exact ⟨by simpa, fun e _ => by rw [rd_wr _ _ _ _ (by omega) (rd_fits ..)]; have := old e; unfold put; split <;> split <;> omega⟩
  by_cases seen : s.seen (R.nb p)
  · have ltW := (I.forest.number _ seen).1
    have some : ¬ (s.number (R.nb p) : Int) = -1 := by omega
    by_cases high : h ≤ s.height (s.number (R.nb p)) + 1
    · exec [Int.ofNat_lt, more, true_or, Int.natCast_inj, done, g.nb p (by omega), H.number.get _ ltY, seen, some,
        H.height.get (s.number (R.nb p)) (by omega), show (h : Int) - 1 ≤ s.height (s.number (R.nb p)) by omega]
      exact ⟨_, by simp only [toGo]; omega, s.skip v p, v, h, p + 1, rfl, rfl, rfl, rfl, rfl, rfl, rfl, rfl,
        I.skip a more seen high, at', { H with resume := resume' }, before⟩
    have I' := I.fall a more seen (by omega)
    have lt : s.m + 1 ≤ m := (g.fits I').2
    have := I.cycles.few
    obtain ⟨low, low2, updated, one, two⟩ := update_spec (s := s.fall v h p (s.number (R.nb p)))
      (e := s.parent v) (f := s.m)
      (H.low.set (i := s.m) (x := s.height (s.number (R.nb p))) (by dsimp only; omega) (by same) (by same))
      (H.low2.set (i := s.m) (x := h) (by dsimp only; omega) (by same) (by same))
      (Nat.lt_succ_of_lt (I.forest.parent v ltV (by omega)).1) (Nat.lt_succ_self _)
    have source := H.source.set (i := s.m) (x := v) (k' := s.m + 1) (g := fun e => (put s.source s.m v e : Nat))
      (by omega) (by same) (by same)
    have target := H.target.set (i := s.m) (x := s.number (R.nb p)) (k' := s.m + 1)
      (g := fun e => (put s.target s.m (s.number (R.nb p)) e : Nat)) (by omega) (by same) (by same)
    have stores := (dart lt).1
    by_cases k : 0 < len adj.dart
    all_goals
      exec [Int.ofNat_lt, more, true_or, Int.natCast_inj, done, g.nb p (by omega), H.number.get _ ltY, seen, some,
        H.height.get (s.number (R.nb p)) (by omega), show ¬ (h : Int) - 1 ≤ s.height (s.number (R.nb p)) by omega,
        parent v ltV (by omega), updated, k, stores]
      refine ⟨_, by simp only [toGo]; omega, (s.fall v h p (s.number (R.nb p))).absorb (s.parent v) s.m, v, h, p + 1,
        rfl, rfl, rfl, rfl, rfl, rfl, rfl, rfl, I', { at' with },
        ⟨H.n, H.most, H.vertex, H.height, H.parent, source, target, ?_, one, two, H.number, resume'⟩, before⟩
    · exact (dart lt).2
    · exact fun some => (k some).elim
  have I' := I.climb a more seen
  obtain ⟨_, lt⟩ : s.n + 1 ≤ R.n ∧ s.m + 1 ≤ m := g.fits I'
  have := H.number.length; have := H.vertex.length; have := H.parent.length; have := H.height.length
  have := H.resume.length
  have at' : (s.climb v h p (R.nb p)).At s.n (h + 1) (R.first (R.nb p)) :=
    ⟨by simp [d], by simp [put, d], by
      have ne : R.nb p ≠ s.vertex v := fun eq => seen (eq ▸ ‹_›)
      simpa [put, d, ne] using (I.scan.next _ ltY).2.2 seen⟩
  have resume' := resume'.set (i := h) (x := p + 1) (k' := s.d + 1 - 1)
    (g := fun j => (s.climb v h p (R.nb p)).next ((s.climb v h p (R.nb p)).vertex ((s.climb v h p (R.nb p)).path j)))
    (by omega) (by simp [put, d, top, Nat.ne_of_lt ltV]) fun j lt ne => by
      simp [put, show j ≠ s.d by omega, Nat.ne_of_lt (I.forest.path j (by omega)).1]
  have stores := (dart lt).1
  by_cases k : 0 < len adj.dart
  all_goals
    exec [Int.ofNat_lt, more, true_or, Int.natCast_inj, done, g.nb p (by omega), H.number.get _ ltY, seen,
      g.first (R.nb p) (by omega), first' _ ltY, k, stores]
    refine ⟨_, by simp only [toGo]; omega, s.climb v h p (R.nb p), s.n, h + 1, R.first (R.nb p),
      rfl, rfl, rfl, rfl, rfl, rfl, by same, rfl, I', at',
      ⟨H.n, H.most, H.vertex.set (by dsimp only; omega) (by same) (by same),
        H.height.set (by omega) (by simp [put, d]) (by same), H.parent.set (by dsimp only; omega) (by simp [put, d]) (by same),
        H.source.set (by dsimp only; omega) (by same) (by same), H.target.set (by dsimp only; omega) (by same) (by same), ?_,
        H.low.set (by dsimp only; omega) (by same) (by same), H.low2.set (by dsimp only; omega) (by same) (by same),
        H.number.set (by omega) (by same) fun j _ ne => by by_cases k : s.seen j <;> simp [put, ne, k], resume'⟩, fun x le => by simp [put, before x le]⟩
  · exact (dart lt).2
  · exact fun some => (k some).elim

end Leftright.Phase1
