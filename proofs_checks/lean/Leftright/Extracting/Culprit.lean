import Leftright.Algorithm.Simplified
import Leftright.Extracting.Loops
import Leftright.Kuratowski.Crown
/-!
# `culprit`

What it builds is a copy of the tree path and the crown. That lies in the searched graph, which lies
in the input.
-/
namespace Leftright.Extracting
open Py Numbering Orientation Phase2
variable {G A H : Graph} {D : Orientation A} {vertex ι : Nat → Nat} {e : Nat} {done todo : List Nat}
  {out : Nat → List Nat} {dfs : Reference.Orientation} {conflict : Reference.Conflict}
attribute [local congr] line_by_line

/-- `C` holds the tree path and the crown, under their new numbers. -/
structure HoldsNumbered (C : Reference.Culprit) (D : Orientation A) (v : Nat) (chosen : List Nat)
    (name : Nat → Nat) : Prop where
  k : C.k = D.height v
  n : C.n = D.height v + 1 + count A.n (Above D chosen)
  m : C.m = D.height v + count A.m (D.Crown chosen)
  stored : Stored D v chosen name C.ends C.dart fun b => Below D v b ∨ D.Crown chosen b

theorem culprit_builds {v chosen name} (d : Describes dfs D) (c : Choice D v chosen)
    (split : chosen = done ++ [e]) (nodup : chosen.Nodup) (edge : conflict.edge = e)
    (names : Lists dfs.dart A.m name) (short : ∀ b, b < A.m → name b < 2 ^ 29)
    (size : len conflict.order.first = A.n ∧ len conflict.order.next = A.m)
    (linked : Linked conflict.order.next (rd conflict.order.first v) (done ++ e :: todo)) :
    Gives (Reference.culprit dfs conflict) fun (C, steps) =>
      HoldsNumbered C D v chosen name ∧ Halted C D done e ∧ steps ≤ 4 * A.n + 6 * A.m := by
  obtain ⟨n, m, _, _⟩ := d.size
  have last : e ∈ chosen := by simp [split]
  obtain ⟨inside, source⟩ := c.leaves e last
  have := c.lt; have := d.height_lt c.lt
  have blank : len (filled A.n (-1)) = A.n := len_filled _ _ (by simp only [Fits32, Fits64]; omega)
  have few : done.length < A.m := Nat.le_trans (by simp [split]) <| Nat.le_trans
    (length_le_count (P := fun _ => True) nodup fun b mem => ⟨(c.leaves b mem).1, trivial⟩) count_le
  exec [↓atLoop, Reference.culprit, Reference.Culprit.init, Reference.zeros, Reference.filled, n, m,
    d.source e inside, edge, source, d.height v c.lt]
  refine ensures_bind.2 <| (path_loop d c names short
    (RightAt.set (P := fun _ => False) ⟨blank, nofun⟩
      (by have := c.number_low (Nat.le_refl _); omega) fun _ eq ne => ne eq)
    (by constructor <;> exact len_filled _ _ (by simp only [Fits32, Fits64]; omega))).then ?_
  rintro _ ⟨ends, dart, numbers, x, rfl, right, stored⟩
  exec [↓atLoop, load_rd]
  refine ensures_bind.2 <| (chosen_loop (A := A) edge linked
    (fun mem => (List.nodup_append.1 (split ▸ nodup)).2.2 e mem e (by simp) rfl)
    (fun b mem => (c.leaves b (by simp [split, mem])).1) ⟨size.2, few, ‹_›⟩).then ?_
  rintro _ ⟨grades, rfl, graded⟩
  have := graded.length
  replace graded : Agrees (wr grades e 2) A.m A.m fun b => grade (b ∈ chosen) (b ∈ [e]) :=
    graded.set (by omega) (by simp [grade]) fun _ _ ne => by simp [split, ne]
  exec [↓atLoop]
  refine ensures_bind.2 <| (vertex_loop d c last graded right).then ?_
  rintro _ ⟨numbers, above, rfl, right, handed⟩
  refine ensures_bind.2 <| (crown_loop d c last names short graded right handed stored).then ?_
  rintro _ ⟨highest, ends, dart, rfl, high, stored⟩
  exact ⟨⟨rfl, rfl, rfl, stored⟩, ⟨rfl, fun b r => high.bound b r.back.1 r, high.reached⟩,
    by simp only; omega⟩

private theorem within_input {place dart} (W : H.Within A place dart)
    (F : Phase3.Reduces G A vertex ι) :
    H.Within G (fun x => vertex (place x)) fun d => ι (dart d) := by
  have named d (h : H.Dart d) := F.dart _ (W.is_dart d h)
  refine ⟨fun d h => (named d h).1, fun d h => by rw [W.twin d h, (named d h).2.2],
    fun d h => by rw [(named d h).2.1, W.tail d h], fun d d' h h' eq => W.injective d d' h h' ?_⟩
  rw [← W.tail d h, ← W.tail d' h'] at eq ⊢
  exact (F.tail_iff (W.is_dart d h) (W.is_dart d' h')).1
    (by rw [(named d h).2.1, (named d' h').2.1, eq])

/-- `culprit` gives a part of the input, whose contractions are planar exactly if the constraints
that are left can be met. -/
theorem culprit_spec (S : Algorithm.Simplified G dfs D vertex ι)
    (orders : Orders conflict.order D out) (edge : conflict.edge = e)
    (split : out (D.source e) = done ++ e :: todo) :
    Gives (Reference.culprit dfs conflict) fun (C, steps) =>
      (∃ H : Graph, HoldsCulprit C H (D.height (D.source e)) ∧ LiesIn C H G ∧
        Halted C D done e ∧ H.n ≤ G.n ∧ H.m ≤ G.m ∧ ∀ t, t < D.height (D.source e) →
          ((H.contract t).Planar ↔ D.MetAbove (done ++ [e]) t)) ∧
      steps ≤ 4 * G.n + 6 * G.m := by
  have F := S.names.reduces
  have front : (done ++ [e]).Sublist (out (D.source e)) := by simp [split]
  have leaves b mem := (orders.mem _ b).1 (front.subset mem)
  have c : Choice D (D.source e) (done ++ [e]) :=
    ⟨S.describes.isDFS, D.source_lt (leaves e (by simp)).1, leaves⟩
  have named {b} (lt : b < A.m) := F.dart (2 * b) (by unfold Graph.Dart; omega)
  refine (culprit_builds S.describes c rfl (((orders.sorted _).sublist front).imp And.left) edge
    S.names.darts (fun b lt => by have : _ < _ := (named lt).1; have := S.names.small; omega)
    orders.size (split ▸ orders.linked _ c.lt)).then fun (C, steps) ⟨built, halted, cost⟩ => ?_
  obtain ⟨H, place, edge, copy, n, m, each⟩ := c.exists_copy
  have fewer : H.n ≤ A.n ∧ H.m ≤ A.m := ⟨n ▸ c.vertices.le, m ▸ c.edges.le⟩
  have := F.n; have := F.m_le; have := S.describes.size.2.2; have := built.stored.length
  have entries {j} (lt : j < H.m) : rd C.ends (2 * j : Nat) = H.tail (2 * j) ∧
      rd C.ends (2 * j + 1 : Nat) = H.tail (2 * j + 1) ∧ rd C.dart j = ι (2 * edge j) := by
    obtain ⟨kept, found, source, target⟩ := each j lt
    have stored := (built.stored.same _ kept).2
    rwa [found, ← source, ← target] at stored
  refine ⟨⟨H, ⟨⟨by rw [built.n, n]; rfl, by rw [built.m, m]; rfl, built.k⟩, by omega,
    fun d (lt : d < _) => load_eq.2 ⟨by omega, ?_⟩, copy.trunk c.dfs⟩,
    ⟨_, _, within_input copy.within F, fun d (lt : d < _) => ?_⟩, halted, by omega, by omega,
    fun _ => copy.planar_iff c.dfs⟩, by omega⟩
  · obtain ⟨j, rfl | rfl⟩ : ∃ j, d = 2 * j ∨ d = 2 * j + 1 := ⟨d / 2, by omega⟩
    · exact (entries (by omega)).1
    · exact (entries (by omega)).2.1
  · have half : d / 2 < H.m := by omega
    have read : load C.dart (d / 2) = pure (ι (2 * edge (d / 2)) : Int) :=
      load_eq.2 ⟨by omega, (entries half).2.2⟩
    simp only [Reference.Culprit.input_dart, read, pure_bind, xorBit, copiedDart, S.dart,
      show (d : Int) % 2 = 0 ↔ d % 2 = 0 by omega, xor1_natCast]
    split
    · rfl
    · rw [(named (c.edges.lt (each _ half).1).1).2.2]

end Leftright.Extracting
