import Leftright.Phase1.Input
import Leftright.Phase1.Progress
import Leftright.Phase1.Steps
import Leftright.Running.Agrees
/-!
# The arrays of `orient` hold the state

For each step of `Search.lean`, the stores that make the arrays hold the next state. The arrays of
vertices and edges mean something only as far as they are filled. `resume` holds, for each vertex of
the path but the last, its next position.
-/
namespace Leftright.Phase1
open Py State
variable {adj : Reference.Adjacency} {R : Rows} {m root v h p : Nat} {s : State}
variable {dfs : Reference.Orientation} {number resume darts : Vec}

theorem Given.fits (g : Given adj R m) (I : s.Inv R) : s.n ≤ R.n ∧ s.m ≤ m :=
  ⟨I.forest.few, I.few_edges g.room⟩

open Classical in
/-- The arrays hold the state. -/
structure Held (adj : Reference.Adjacency) (R : Rows) (m : Nat) (s : State)
    (dfs : Reference.Orientation) (number resume : Vec) : Prop where
  n : dfs.n = R.n
  most : dfs.most_cycles = s.most
  vertex : Agrees dfs.vertex R.n s.n fun u => s.vertex u
  height : Agrees dfs.height R.n R.n fun u => s.height u
  parent : Agrees dfs.parent_edge R.n s.n fun u => if s.height u = 0 then -1 else s.parent u
  source : Agrees dfs.source m s.m fun e => s.source e
  target : Agrees dfs.target m s.m fun e => s.target e
  dart : 0 < len adj.dart →
    len dfs.dart = m ∧ ∀ e : Nat, e < s.m → rd dfs.dart e = rd adj.dart (s.pos e)
  low : Agrees dfs.lowpt m s.m fun e => s.low e
  low2 : Agrees dfs.lowpt2 m s.m fun e => s.low2 e
  number : Agrees number R.n R.n fun x => if s.seen x then s.number x else -1
  resume : Agrees resume R.n (s.d - 1) fun j => s.next (s.vertex (s.path j))

/-- `_update_lowpoints` is `absorb`. -/
theorem update_spec {low low2 : Vec} {e f : Nat} (one : Agrees low m s.m fun e => s.low e)
    (two : Agrees low2 m s.m fun e => s.low2 e) (le : e < s.m) (lf : f < s.m) :
    ∃ a b, Reference._update_lowpoints low low2 e f = pure (a, b) ∧
      (Agrees a m s.m fun g => (s.absorb e f).low g) ∧
      Agrees b m s.m fun g => (s.absorb e f).low2 g := by
  have merge (a b c d : Nat) : Reference.merge_lowpoints a b c d =
      pure (((min a c : Nat) : Int), (second a b c d : Int)) := by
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

/-- Within the tree of `root`: the search stands at `v`, at height `h` and position `p`. -/
structure Standing (adj : Reference.Adjacency) (R : Rows) (m root : Nat) (s : State) (v h p : Nat)
    (dfs : Reference.Orientation) (number resume : Vec) : Prop where
  inv : s.Inv R
  at' : s.At v h p
  held : Held adj R m s dfs number resume
  before : ∀ x, x ≤ root → s.seen x

/-- The function is changed at the index that is stored into, and nowhere else. -/
local macro "same" : tactic => `(tactic| (simp +contextual [put]; done))

/-- The array after a store that changes its function in the same way. -/
local macro "stored" held:term:max : term =>
  `(Agrees.set $held (by (try dsimp only); omega) (by same) (by same))

theorem Held.initial (g : Given adj R m) :
    Held adj R m (initial R) ⟨R.n, 0, 0, filled R.n 0, filled R.n 0, filled R.n 0, filled m 0,
      filled m 0, filled (if 0 < len adj.dart then (m : Int) else 0) 0, filled m 0, filled m 0⟩
      (filled R.n (-1)) (filled R.n 0) := by
  obtain ⟨-, -, _, _, -⟩ := g.size
  refine ⟨rfl, rfl, ?_, ?_, ?_, ?_, ?_, fun k => ?_, ?_, ?_, ?_, ?_⟩
  rotate_left 5
  · exact ⟨by rw [if_pos k]; exact len_filled _ _ (by simp [Fits32, Fits64]; omega), by simp⟩
  all_goals exact .filled (by (try dsimp only); omega) (by simp)

theorem Held.start (H : Held adj R m s dfs number resume) (g : Given adj R m) (I : s.Inv R)
    (d : s.d = 0) (lt : root < R.n) (new : ¬ s.seen root) (before : ∀ x, x < root → s.seen x) :
    Standing adj R m root (s.start root) s.n 0 (R.first root)
      { dfs with vertex := wr dfs.vertex s.n root, parent_edge := wr dfs.parent_edge s.n (-1) }
      (wr number root s.n) resume := by
  obtain ⟨-, -, _, -⟩ := g.size
  have I' := I.start d lt new
  have : s.n + 1 ≤ R.n := I'.forest.few
  have zero := (I.forest.height s.n).1 (Nat.le_refl _)
  refine ⟨I', ⟨by simp [d], by simp [put, d], ?_⟩, { H with
    vertex := stored H.vertex
    height := H.height.congr (Nat.le_refl _) fun j _ => by
      by_cases eq : j = s.n <;> simp [put, eq, d, zero]
    parent := H.parent.set (by dsimp only; omega) (by simp [put, d]) (by same)
    number := H.number.set (by omega) (by same) fun j _ ne => by
      by_cases k : s.seen j <;> simp [put, ne, k]
    resume := H.resume.congr (by simp [d]) (by simp [d]) }, fun x le => ?_⟩
  · simpa [put, d] using (I.scan.next root lt).2.2 new
  · by_cases eq : x = root
    · simp [put, eq]
    · simp [put, before x (by omega)]

theorem Held.load_parent (H : Held adj R m s dfs number resume) {u : Nat} (lt : u < s.n)
    (pos : 0 < s.height u) : load dfs.parent_edge u = pure (s.parent u : Int) := by
  simpa only [if_neg (Nat.ne_of_gt pos)] using H.parent.get u lt

theorem Held.finish (H : Held adj R m s dfs number resume) : Held adj R m s.finish
    { dfs with most_cycles := max dfs.most_cycles s.cycles } number resume :=
  { H with
    most := by have := H.most; simp only; omega
    resume := H.resume.congr (Nat.zero_le _) (by simp) }

/-- The dart of a new edge is stored, if there are darts. -/
theorem Held.new_dart (H : Held adj R m s dfs number resume) (lt : s.m < m)
    (eq : darts = if 0 < len adj.dart then wr dfs.dart s.m (rd adj.dart p) else dfs.dart)
    (some : 0 < len adj.dart) : len darts = m ∧
      ∀ e : Nat, e < s.m + 1 → rd darts e = rd adj.dart (put s.pos s.m p e : Nat) := by
  obtain ⟨_, old⟩ := H.dart some
  rw [eq, if_pos some]
  refine ⟨by simpa, fun e _ => ?_⟩
  rw [rd_wr _ _ _ _ (by omega) (rd_fits ..)]
  have := old e; unfold put; split <;> split <;> omega

namespace Standing

theorem retreat_to_root (S : Standing adj R m root s v 1 p dfs number resume)
    (done : p = R.first (s.vertex v + 1)) :
    Standing adj R m root (s.retreat 1) (s.path 0) 0 (s.next (s.vertex (s.path 0)))
      dfs number resume :=
  ⟨S.inv.retreat S.at' done, ⟨rfl, rfl, rfl⟩,
    { S.held with resume := S.held.resume.congr (Nat.zero_le _) fun _ _ => rfl }, S.before⟩

theorem retreat (S : Standing adj R m root s v (h + 1) p dfs number resume)
    (done : p = R.first (s.vertex v + 1)) (above : h ≠ 0) : ∃ low low2,
      Reference._update_lowpoints dfs.lowpt dfs.lowpt2 (s.parent (s.path h)) (s.parent v) =
        pure (low, low2) ∧
      Standing adj R m root ((s.retreat (h + 1)).absorb (s.parent (s.path h)) (s.parent v))
        (s.path h) h (s.next (s.vertex (s.path h))) { dfs with lowpt := low, lowpt2 := low2 }
        number resume := by
  obtain ⟨I, a, H, before⟩ := S
  have d := a.d
  have I' := I.retreat a done
  rw [if_neg above] at I'
  obtain ⟨lt, height⟩ := I.forest.path h (by omega)
  obtain ⟨low, low2, updated, one, two⟩ := update_spec H.low H.low2
    (I.forest.parent _ lt (by omega)).1 (a.v ▸ I.forest.below (h := h) (by omega)).1
  have resume := H.resume.congr (k' := h) (by omega) fun _ _ => rfl
  exact ⟨low, low2, updated, I', ⟨rfl, rfl, rfl⟩, { H with resume, low := one, low2 := two },
    before⟩

variable (S : Standing adj R m root s v h p dfs number resume)
include S

/-- Going on to the next position changes nothing for the vertices beneath. -/
theorem beneath : Agrees resume R.n (s.d - 1) fun j =>
    (put s.next (s.vertex v) (p + 1) (s.vertex (s.path j)) : Nat) :=
  S.held.resume.congr (Nat.le_refl _) fun j lt => by
    have := S.at'.d
    have differ := S.at'.v ▸ (S.inv.forest.differ (i := j) (j := h) (by omega) (by omega)).2
    simp only [put, if_neg differ]

theorem skip (more : p < R.first (s.vertex v + 1)) (seen : s.seen (R.nb p))
    (high : h ≤ s.height (s.number (R.nb p)) + 1) :
    Standing adj R m root (s.skip v p) v h (p + 1) dfs number resume :=
  ⟨S.inv.skip S.at' more seen high, ⟨S.at'.d, S.at'.v, by simp [put, S.at'.v]⟩,
    { S.held with resume := S.beneath }, S.before⟩

theorem fall (g : Given adj R m) (more : p < R.first (s.vertex v + 1)) (seen : s.seen (R.nb p))
    (deep : s.height (s.number (R.nb p)) + 1 < h) : ∃ low low2,
      Reference._update_lowpoints (wr dfs.lowpt s.m (s.height (s.number (R.nb p))))
        (wr dfs.lowpt2 s.m h) (s.parent v) s.m = pure (low, low2) ∧
      ∀ darts, darts = (if 0 < len adj.dart then wr dfs.dart s.m (rd adj.dart p) else dfs.dart) →
        Standing adj R m root ((s.fall v h p (s.number (R.nb p))).absorb (s.parent v) s.m)
          v h (p + 1)
          { dfs with
            source := wr dfs.source s.m v, target := wr dfs.target s.m (s.number (R.nb p)),
            dart := darts, lowpt := low, lowpt2 := low2 } number resume := by
  have ⟨I, a, H, before⟩ := S
  obtain ⟨-, -, _, -⟩ := g.size
  obtain ⟨d, top, -, ltV, _, _, -⟩ := I.here a
  have I' := I.fall a more seen deep
  obtain ⟨_, lt⟩ : s.n ≤ R.n ∧ s.m + 1 ≤ m := g.fits I'
  have := (I.forest.number _ seen).1
  obtain ⟨low, low2, updated, one, two⟩ := update_spec (s := s.fall v h p (s.number (R.nb p)))
    (low := wr dfs.lowpt s.m (s.height (s.number (R.nb p)))) (low2 := wr dfs.lowpt2 s.m h)
    (stored H.low) (stored H.low2) (Nat.lt_succ_of_lt (I.forest.parent v ltV (by omega)).1)
    (Nat.lt_succ_self _)
  exact ⟨low, low2, updated, fun _ eq => ⟨I', ⟨d, top, by simp [put, top]⟩, { H with
    source := stored H.source, target := stored H.target, dart := H.new_dart lt eq,
    low := one, low2 := two, resume := S.beneath }, before⟩⟩

theorem climb (g : Given adj R m) (more : p < R.first (s.vertex v + 1)) (new : ¬ s.seen (R.nb p))
    (eq : darts = if 0 < len adj.dart then wr dfs.dart s.m (rd adj.dart p) else dfs.dart) :
    Standing adj R m root (s.climb v h p (R.nb p)) s.n (h + 1) (R.first (R.nb p))
      { dfs with
        vertex := wr dfs.vertex s.n (R.nb p), height := wr dfs.height s.n (h + 1),
        parent_edge := wr dfs.parent_edge s.n s.m, source := wr dfs.source s.m v,
        target := wr dfs.target s.m s.n, dart := darts, lowpt := wr dfs.lowpt s.m h,
        lowpt2 := wr dfs.lowpt2 s.m h } (wr number (R.nb p) s.n) (wr resume h (p + 1)) := by
  have ⟨I, a, H, before⟩ := S
  obtain ⟨-, -, _, _, _, -⟩ := g.size
  obtain ⟨d, top, -, ltV, -, _, -, seen, -, -, -, _, owner⟩ := I.here a
  replace owner := (owner more).2
  have I' := I.climb a more new
  obtain ⟨_, lt⟩ : s.n + 1 ≤ R.n ∧ s.m + 1 ≤ m := g.fits I'
  refine ⟨I', ⟨by simp [d], by simp [put, d], ?_⟩, { H with
    vertex := stored H.vertex
    height := H.height.set (by omega) (by simp [put, d]) (by same)
    parent := H.parent.set (by dsimp only; omega) (by simp [put, d]) (by same)
    source := stored H.source, target := stored H.target, dart := H.new_dart lt eq
    low := stored H.low, low2 := stored H.low2
    number := H.number.set (by omega) (by same) fun j _ ne => by
      by_cases k : s.seen j <;> simp [put, ne, k]
    resume := S.beneath.set (by dsimp only; omega) (by simp [put, d, top, Nat.ne_of_lt ltV])
      fun j lt _ => ?_ }, fun x le => by simp [put, before x le]⟩
  · have ne : R.nb p ≠ s.vertex v := fun eq => new (eq ▸ seen)
    simpa [put, d, ne] using (I.scan.next _ owner).2.2 new
  · have lt : j < s.d := lt
    simp [put, Nat.ne_of_lt lt, Nat.ne_of_lt (I.forest.path j lt).1]

end Standing
end Leftright.Phase1
