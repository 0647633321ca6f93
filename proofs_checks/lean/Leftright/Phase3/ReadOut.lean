import Leftright.Phase1.Adjacency
import Leftright.Phase3.Layout
import Leftright.Phase3.Placing
/-!
# Reading the rings out

Three loops find where each row starts. The last walks round each ring from its marker. The ring is
sorted and holds all darts of its vertex, so their keys are 1, 2, 3 and so on, with no gap. Hence
the walk comes to each dart just when it comes to that dart's position in the row.
-/
namespace Leftright.Phase3
open Py Orientation Phase1 Phase2
open Reference (_Rings)
attribute [local congr] line_by_line
variable {G H : Graph} {D : Orientation H} {dfs : Reference.Orientation} {r : Nat → Bool}
  {rank vertex ι : Nat → Nat}

/-- `dfs` says what its vertices and darts are called in the input. -/
structure Names (G H : Graph) (dfs : Reference.Orientation) (vertex ι : Nat → Nat) : Prop where
  reduces : Reduces G H vertex ι
  small : G.m < 2 ^ 28
  vertices : Lists dfs.vertex H.n vertex
  darts : Lists dfs.dart H.m fun e => ι (2 * e)

/-- **`read_out`** lays out the finished rings under the names of the input. -/
theorem read_out_spec {after before nx pv} (S : Setting dfs D r rank) (N : Names G H dfs vertex ι)
    (ring : Rings D r rank (· < 2 * H.m + H.n) after before nx pv) :
    Gives (_Rings.read_out ⟨2 * H.m, after, before⟩ dfs) fun (E, steps) =>
      Laid H (D.Earlier r rank) vertex ι E ∧ steps ≤ 6 * H.n + 5 * H.m + 1 := by
  obtain ⟨n, m, _, _⟩ := S.d.size
  have F := N.reduces
  obtain ⟨number, inverse⟩ := F.number
  rw [← F.n] at inverse
  have few (k v) : earlier H k v ≤ k := count_le
  exec [↓atLoop, _Rings.read_out, Reference.zeros, n, m]
  -- The degrees.
  refine ensures_bind.2 <| ensures_upto (fun k (steps, a) => steps ≤ (H.n + k : Int) ∧
    Agrees a H.n H.n fun v => earlier H (2 * k) v) ⟨by omega, .filled (by omega) fun _ _ => rfl⟩ ?_
    fun (steps, degrees) ⟨cost, (held : Agrees _ _ _ fun v => degree H v)⟩ => ?_
  · intro e (steps, a) lt ⟨cost, held⟩
    have := D.source_lt lt; have := D.target_lt lt; have := held.length
    have := few (2 * e) (D.source e); have := few (2 * e + 1) (D.target e)
    have held' := held.set (i := D.source e) (x := earlier H (2 * e) (D.source e) + 1) (k' := H.n)
      (g := fun v => earlier H (2 * e + 1) v) (by omega) (by simp [earlier_succ, S.tail_even])
      fun v _ ne => by simp [earlier_succ, S.tail_even, Ne.symm ne]
    exec [S.d.source e lt, S.d.target e lt, held.get _ (D.source_lt lt),
      held'.get _ (D.target_lt lt)]
    refine ⟨by omega, ?_⟩
    exact held'.set (by omega) (by simp [Nat.mul_succ, earlier_succ (2 * e + 1), S.tail_odd])
      fun v _ ne => by simp [Nat.mul_succ, earlier_succ (2 * e + 1), S.tail_odd, Ne.symm ne]
  have degree_le v : degree H v ≤ 2 * H.m := count_le
  -- Each degree, one place after the name of its vertex.
  refine ensures_bind.2 <| ensures_upto (fun k (steps, a) =>
    steps ≤ (2 * H.n + 3 * H.m + 1 + k : Int) ∧ Agrees a (H.n + 1) (H.n + 1) fun x =>
    if 0 < x ∧ number (x - 1) < k then degree H (number (x - 1)) else 0)
    ⟨by omega, .filled (size := H.n + 1) (by omega) (by simp)⟩ ?_
    fun (steps, a) ⟨cost, sizes⟩ => ?_
  · intro v (steps, a) lt ⟨cost, sizes⟩
    obtain ⟨_, back, -⟩ := inverse v lt
    have := sizes.length; have := degree_le v
    exec [N.vertices v lt, held.get v lt]
    refine ⟨by omega, ?_⟩
    refine sizes.set (i := vertex v + 1) (by omega) (by simp [back]) fun x lt ne =>
      ite_cond_congr (propext ?_)
    refine and_congr_right fun _ => ?_
    have : number (x - 1) ≠ v := fun eq => by have := eq ▸ (inverse (x - 1) (by omega)).2.2.2; omega
    omega
  -- Their sums are the starts of the rows.
  refine ensures_bind.2 <| ensures_upto (fun k (steps, a) =>
    steps ≤ (3 * H.n + 3 * H.m + 1 + k : Int) ∧ Agrees a (H.n + 1) (H.n + 1) fun x =>
    if x ≤ k then rowStart H vertex x else degree H (number (x - 1)))
    ⟨by omega, sizes.congr (Nat.le_refl _) fun x lt => ?_⟩ ?_
    fun (steps, first) ⟨cost, starts⟩ => ?_
  · cases x with
    | zero => simp [rowStart, count_eq_zero]
    | succ x => simp [(inverse x (by omega)).2.2.1]
  · intro x (steps, a) lt ⟨cost, starts⟩
    have l := (inverse x lt).2.2.1; have back := (inverse x lt).2.2.2
    have step := rowStart_succ (F.apart _ · l)
    rw [back] at step
    have := @rowStart_le H vertex (x + 1); have := starts.length
    have one : load a (x + 1) = _ := starts.get (x + 1) (by omega)
    exec [one, starts.get x (by omega), Nat.le_refl, Nat.not_succ_le_self, Nat.add_sub_cancel]
    refine ⟨by omega, ?_⟩
    refine starts.set (i := x + 1) (by omega) (by rw [if_pos (Nat.le_refl _)]; omega)
      fun y _ _ => ?_
    simp only [show y ≤ x + 1 ↔ y ≤ x by omega]
  replace starts := starts.congr (Nat.le_refl _) (g := fun x => rowStart H vertex x) fun x lt =>
    (if_pos (by omega)).symm
  -- Each ring is copied into its row.
  let Written (darts : Vec) (P : Nat → Prop) := len darts = 2 * H.m ∧ ∀ a, H.Dart a → P a →
    rd darts (rowStart H vertex (vertex (H.tail a)) + index H (D.Earlier r rank) a : Nat) = ι a
  refine ensures_bind.2 <| ensures_upto (fun k (steps, darts) =>
    steps ≤ (4 * H.n + 3 * H.m + 1 + 2 * k + begins H k : Int) ∧ Written darts (H.tail · < k))
    ⟨by omega, len_filled _ _ (by simp only [Fits32, Fits64]; omega), by simp⟩ ?_
    fun (steps, darts) ⟨cost, k⟩ => ⟨⟨starts, k.1, fun a ha => k.2 a ha (H.tail_lt a ha)⟩, by
      have := begins_le (G := H) H.n; omega⟩
  intro v (steps, darts) lt ⟨cost, written⟩
  have paid : begins H (v + 1) = begins H v + degree H v := begins_succ v
  have marker : load after (2 * H.m + v) = _ := ring.forwards.get (2 * H.m + v) (by omega)
  exec [↓atLoop, N.vertices v lt, starts.get (vertex v) (Nat.lt_succ_of_lt (inverse v lt).1),
    marker]
  have dartKey {a} (ha : a < 2 * H.m) : key D r rank a = index H (D.Earlier r rank) a + 1 ∧
    vtx H a = H.tail a := ⟨if_pos ha, if_pos ha⟩
  have markerKey {a} (ha : ¬ a < 2 * H.m) : key D r rank a = 0 ∧ vtx H a = a - 2 * H.m :=
    ⟨if_neg ha, if_neg ha⟩
  have atMarker := markerKey (a := 2 * H.m + v) (by omega)
  refine ensures_bind.2 <| ensures_while (fun k s => ∃ (darts : Vec) (x : Nat),
      k = 2 * H.m - key D r rank x ∧
      s = (steps + 1 + key D r rank x, darts,
        ((rowStart H vertex (vertex v) + key D r rank x : Nat) : Int), (nx x : Int)) ∧
      x < 2 * H.m + H.n ∧ vtx H x = v ∧
      Written darts fun a => H.tail a < v ∨ H.tail a = v ∧ key D r rank a ≤ key D r rank x)
    _ (by omega)
    ⟨darts, 2 * H.m + v, rfl, by simp [atMarker.1], by omega, by omega, written.1,
      fun a ha k => written.2 a ha (by have := dartKey ha; omega)⟩ ?_
  rintro _ _ ⟨darts, x, rfl, rfl, inside, here, size, written⟩
  obtain ⟨-, inside', -, same, less⟩ := ring.next x inside
  have gap a (ha : a < 2 * H.m) (t : H.tail a = v) :=
    ring.gap x a inside (by omega) (by have := dartKey ha; omega)
  generalize isY : nx x = y at *
  by_cases hy : y < 2 * H.m
  rotate_left
  · exec [show ¬ (y : Int) < 2 * H.m by omega]
    have : key D r rank x ≤ degree H v := by
      by_cases hx : x < 2 * H.m
      · have := dartKey hx; have := index_lt S.order hx
        rw [show v = H.tail x by omega]; omega
      · have := markerKey hx; omega
    exact ⟨by omega, size, fun a ha k =>
      written a ha (by have := gap a ha; have := markerKey hy; omega)⟩
  obtain ⟨keyY, tailY⟩ := dartKey hy
  obtain rfl : H.tail y = v := by omega
  have next : index H (D.Earlier r rank) y = key D r rank x := Classical.not_not.1 fun _ => by
    obtain ⟨a, ha, t, eq⟩ := index_onto S.order (v := H.tail y) (j := key D r rank x) (by
      have := index_lt S.order hy; omega)
    have := gap a ha t; have := dartKey ha; omega
  obtain ⟨room, only⟩ := position S.order F.apart hy
  have dart : load dfs.dart ((y : Int) / 2) = _ := N.darts (y / 2) (by omega)
  have name : xorBit (ι (2 * (y / 2))) ((y : Int) % 2) = ι y := by
    unfold xorBit; split
    · congr 2; omega
    · rw [xor1_natCast, ← (F.dart _ (by unfold Graph.Dart; omega)).2.2, twin_even]; congr 2; omega
  have : ι y < 2 * G.m := (F.dart y hy).1
  have := N.small
  exec [show (y : Int) < 2 * H.m by omega, dart, name, ring.forwards.get y inside', ← next]
  refine ⟨_, by omega,
    wr darts (rowStart H vertex (vertex (H.tail y)) + index H (D.Earlier r rank) y : Nat) (ι y),
    y, rfl, by simp [keyY, Int.add_assoc], inside', tailY, by simpa, fun a ha k => ?_⟩
  rw [rd_wr_nat _ (by omega) (by omega)]
  split
  · rw [only a ha ‹_›]
  · refine written a ha (k.imp_right fun k => ⟨k.1, ?_⟩)
    rename_i ne; rw [k.1] at ne; have := dartKey ha; omega

end Leftright.Phase3
