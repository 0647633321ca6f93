import Leftright.Basics.Count
import Leftright.Extracting.Climbing
import Leftright.Phase1.Input
/-!
# `Subdivision`

The constructor tries each pair of parts, and writes the route of each pair that the pattern joins.
The routes fit into the array because their inner vertices are distinct.
-/
namespace Leftright.Extracting
open Py Graph
variable {G H : Graph} {C : Reference.Culprit} {M : Reference.Minor} {P : Pattern}
  {graph : Reference.Multigraph}

/-- `S` lists a subdivision of K5 or K3,3 in `G`, and its `branch_count` says which. -/
def Witnesses (G : Graph) (S : Reference.Subdivision) : Prop := ∃ P,
  (S.branch_count = 5 ∧ P = complete 5 ∨ S.branch_count = 6 ∧ P = bipartite 3 3) ∧
    G.SubdivisionIsGivenBy P S.branch S.first S.edges

/-- The edges of the pattern that come before the pair `(a, b)`. -/
private def upto (P : Pattern) (b a : Nat) : List (Nat × Nat) :=
  ((complete b).edges ++ (List.range a).map (·, b)).filter (· ∈ P.edges)

/-- What the loops need of either pattern. -/
private abbrev Listed (P : Pattern) : Prop :=
  (upto P P.order 0).Perm P.edges ∧ P.order ≤ 6 ∧ P.edges.length ≤ 10 ∧
  ∀ b, b < P.order → upto P (b + 1) 0 = upto P b b ∧ ∀ a, a < b →
    upto P b (a + 1) = upto P b a ++ (if (a, b) ∈ P.edges then [(a, b)] else []) ∧
      upto P b (a + 1) <+: upto P P.order 0

private theorem listed (pattern : M.parts = 5 ∧ P = complete 5 ∨ M.parts = 6 ∧ P = bipartite 3 3) :
    Listed P ∧ M.parts = P.order ∧ (if M.parts = 5 then (10 : Int) else 9) = P.edges.length ∧
      ∀ b : Nat, b < P.order → ∀ a : Nat, a < b →
        (M.joins a b).toOption = some (decide ((a, b) ∈ P.edges)) := by
  unfold Reference.Minor.joins
  rcases pattern with ⟨parts, rfl⟩ | ⟨parts, rfl⟩ <;> rw [parts] <;> decide +kernel

private theorem routes_short {branch path} (found : H.Subdivision P branch path) :
    (P.edges.map path).flatten.length ≤ H.n + P.edges.length := by
  have inner := Nat.le_trans (length_le_count (k := H.n) (P := fun _ => True)
    (List.nodup_append.1 found.distinct).2.1 fun x member => by
      simp only [List.mem_flatMap, List.mem_map] at member
      obtain ⟨e, edge, d, member, rfl⟩ := member
      exact ⟨H.tail_lt d ((found.joins e edge).mem (List.mem_of_mem_tail member)), trivial⟩)
    count_le
  have (l : List (Nat × Nat)) : (l.map path).flatten.length ≤
      (l.flatMap fun e => (path e).tail.map H.tail).length + l.length := by
    induction l with
    | nil => exact Nat.le_refl _
    | cons e l ih =>
      simp only [List.map_cons, List.flatten_cons, List.flatMap_cons, List.length_append,
        List.length_map, List.length_tail, List.length_cons]
      omega
  have := this P.edges; omega

/-- The arrays, once the paths for the edges `done` are written. -/
private structure Built (P : Pattern) (row : Nat × Nat → List Nat) (corner : Nat → Nat) (room : Int)
    (done : List (Nat × Nat)) (branch ends first edges : Vec) : Prop where
  size : len branch = P.order ∧ len ends = 2 * P.edges.length ∧ len first = P.edges.length + 1 ∧
    len edges = room
  rows : Stands edges 0 (done.map row).flatten
  offsets : ∀ i : Nat, i ≤ done.length → rd first i = ((done.map row).take i).flatten.length
  corners : ∀ e ∈ done, rd branch e.1 = corner e.1 ∧ rd branch e.2 = corner e.2

private theorem Built.add {row corner room done branch ends first edges ends' edges'} {a b : Nat}
    (built : Built P row corner room done branch ends first edges)
    (ok : a < P.order ∧ b < P.order ∧ corner a < 2 ^ 29 ∧ corner b < 2 ^ 29 ∧
      done.length < P.edges.length ∧ len ends' = len ends ∧ len edges' = len edges) {stop : Int}
    (fits : stop = (done.map row).flatten.length + (row (a, b)).length ∧ stop < 2 ^ 30)
    (rows : Stands edges' 0 ((done.map row).flatten ++ row (a, b))) :
    Built P row corner room (done ++ [(a, b)]) (wr (wr branch a (corner a)) b (corner b)) ends'
      (wr first (done.length + 1) stop) edges' := by
  have size := built.size
  refine ⟨by simp only [len_wr]; omega, by simpa using rows, fun i le => ?_, fun e member => ?_⟩
  · rw [List.length_append, List.length_singleton] at le
    rw [rd_wr _ _ _ _ (by omega) (by unfold Fits32; omega), List.map_append]
    split
    · rw [List.take_of_length_le (by simp; omega), fits.1]; simp
    · rw [List.take_append_of_le_length (by simp; omega), built.offsets i (by omega)]
  · simp (disch := first | omega | (simp only [len_wr]; omega)) only [rd_wr_nat]
    have := built.corners e
    grind

theorem subdivision_spec {k part parent link} (input : Phase1.Input G graph)
    (culprit : HoldsCulprit C H k) (lies : LiesIn C H G) (held : HoldsMinor M H P part parent link)
    (centred : ∀ a, a < P.order → H.Centred P parent link a) :
    Gives (Reference.Subdivision.init graph C M) fun (S, steps) =>
      Witnesses G S ∧ steps ≤ 7 * H.n + 150 := by
  obtain ⟨vertex, dart, within, named⟩ := lies
  have tidy := Pattern.tidy (held.pattern.imp And.right And.right)
  obtain ⟨root, up, routed, found⟩ := held.minor.subdivision tidy centred
  obtain ⟨⟨all, six, ten, order⟩, parts, paths, joins⟩ := listed held.pattern
  have small := input.small; have := culprit.small
  have reads : Reads C M H parent dart := ⟨culprit.ends, held.parents, named, fun d inside => by
    have : _ < _ := within.is_dart d inside; omega⟩
  have corner {c} (inside : H.Dart c) : load graph.ends (dart c) = pure (vertex (H.tail c) : Int) ∧
      vertex (H.tail c) < 2 ^ 29 := by
    obtain ⟨-, size, tails⟩ := isGivenBy_iff.1 input.given
    have lt : _ < _ := within.is_dart c inside
    have := G.tail_lt _ lt
    rw [← within.tail c inside]
    exact ⟨load_eq.2 ⟨by omega, tails _ lt⟩, by omega⟩
  obtain ⟨row, rowIs⟩ : ∃ row, row = fun e => (route link up e).map (dart · / 2) := ⟨_, rfl⟩
  have short {done} (early : done <+: upto P P.order 0) :
      (done.map row).flatten.length ≤ H.n + P.edges.length ∧ done.length ≤ P.edges.length := by
    refine ⟨Nat.le_trans ?_ (routes_short found), all.length_eq ▸ early.length_le⟩
    obtain ⟨rest, eq⟩ := early
    rw [← (all.map _).flatten.length_eq, ← eq, rowIs]
    simp [Function.comp_def]
  let Inv (b a : Nat) (s : Int × Reference.Subdivision × Vec × Int) : Prop :=
    ∃ (steps : Int) (branch ends first edges : Vec),
      s = (steps, ⟨P.order, P.edges.length, branch, ends, first, default⟩, edges,
        ((upto P b a).length : Int)) ∧
      Built P row (fun a => vertex (root a)) (H.n + P.edges.length) (upto P b a)
        branch ends first edges ∧
      steps ≤ H.n + 47 + 4 * ((upto P b a).map row).flatten.length + 6 * b + a
  have zeros {n : Int} (h : 0 ≤ n ∧ n < 2 ^ 30) : 0 ≤ n ∧ Fits64 n ∧ Fits32 0 := by
    simp only [Fits32, Fits64]; omega
  rw [parts] at paths
  exec [Reference.Subdivision.init, Reference.zeros, parts, paths, culprit.size.1, ↓atLoop]
  rw [ensures_bind]
  apply ensures_upto (fun b => Inv b 0)
  · refine ⟨_, _, _, _, _, rfl, ⟨?_, trivial, fun i le => ?_, nofun⟩, by omega⟩
    · simp (disch := exact zeros (by omega)) only [len_filled, and_self]
    · obtain rfl := Nat.le_zero.1 le
      rw [rd_filled _ _ _ (zeros (by omega))]; simp
  · rintro b _ lb ⟨steps, branch, ends, first, edges, rfl, built, cost⟩
    simp only [ensures_bind]
    apply ensures_upto (fun a s => Inv b a (s.1 - 1, s.2))
    · exact ⟨_, _, _, _, _, rfl, built, by simp only; omega⟩
    rotate_left
    · rintro ⟨spent, _⟩ ⟨steps, branch, ends, first, edges, same, built, cost⟩
      cases same
      rw [← (order b lb).1] at built cost ⊢
      exact ⟨_, _, _, _, _, rfl, built, by simp only at cost ⊢; omega⟩
    rintro a ⟨spent, _⟩ la ⟨steps, branch, ends, first, edges, same, built, cost⟩
    cases same
    simp only at cost
    obtain ⟨next, early⟩ := (order b lb).2 a la
    have joined : M.joins a b = pure (decide ((a, b) ∈ P.edges)) := by
      have := joins b lb a la
      cases run : M.joins a b <;> rw [run] at this <;> cases this; rfl
    by_cases edge : (a, b) ∈ P.edges
    rotate_left
    · rw [if_neg edge, List.append_nil] at next
      exec [joined, edge, Inv, next]
      exact ⟨_, _, _, _, _, rfl, built, by omega⟩
    rw [if_pos edge] at next
    generalize doneIs : upto P b a = done at *
    obtain ⟨inside, back, down⟩ := routed a b (.inl edge)
    have rises := (routed b a (.inr edge)).2.2
    rw [back] at rises
    rw [← head_twin] at down
    have rowEq : row (a, b) = ((up a b).map (dart · / 2)).reverse ++ [dart (link a b) / 2] ++
        (up b a).map (dart · / 2) := by
      simp only [rowIs, route, List.map_append, List.map_reverse, List.map_map, List.map_cons,
        List.append_assoc, List.singleton_append]
      rw [List.map_congr_left fun d member => show ((dart · / 2) ∘ twin) d = dart d / 2 by
        simp [within.twin d (down.walk.mem member)]]
    have length : (row (a, b)).length = (up a b).length + 1 + (up b a).length := by
      simp [rowEq]; omega
    have room := short early
    simp only [next, List.map_append, List.flatten_append, List.length_append, List.map_singleton,
      List.flatten_singleton, List.length_singleton] at room
    have size := built.size; have := held.room; have := reads.small _ inside
    have linked : M.link a b = pure (link a b : Int) := by
      exec [Reference.Minor.link, load_rd, held.links a b (.inl edge)]
    have start : load first done.length = pure ((done.map row).flatten.length : Int) :=
      load_eq.2 ⟨by omega,
        by rw [built.offsets _ (Nat.le_refl _), List.take_of_length_le (by simp)]⟩
    exec [joined, edge, linked, xor1_natCast, depth_spec reads (twin_lt inside) down (by omega),
      depth_spec reads inside rises (by omega), start, named _ inside]
    refine ensures_bind.2 ((climb_spec reads (twin_lt inside) down (by rw [len_wr]; omega)
      (by rw [len_wr]; omega)).then ?_)
    rintro _ ⟨c, lc, rootA, rfl⟩
    refine ensures_bind.2 ((climb_spec reads inside rises
      (by simp only [len_written, len_wr]; omega)
      (by simp only [len_written, len_wr, true_and]; omega)).then ?_)
    rintro _ ⟨d, ld, rootB, rfl⟩
    obtain ⟨one, smallA⟩ := corner lc
    obtain ⟨two, smallB⟩ := corner ld
    rw [rootA] at one smallA; rw [rootB] at two smallB
    exec [one, two, Inv, next, List.length_append, List.length_singleton]
    have narrow {x l r} (rises : H.Rises parent x l r) : ∀ e ∈ l.map (dart · / 2), e < 2 ^ 28 :=
      List.forall_mem_map.2 fun d member => by have := reads.small d (rises.walk.mem member); omega
    refine ⟨_, _, _, _, _, rfl, built.add (by simp only [len_written, len_wr, and_true]; omega)
      (by omega) ?_, ?_⟩
    · rw [rowEq, ← List.append_assoc, ← List.append_assoc]
      refine .forwards (.backwards (built.rows.wr (by unfold Fits32; omega) (by omega))
        ⟨by rw [rd_wr _ _ _ _ (by omega) (by unfold Fits32; omega), if_pos rfl]; rfl, trivial⟩ ?_ ?_
        (narrow down)) ?_ ?_ (narrow rises)
      all_goals simp only [len_written, len_wr, List.length_append, List.length_reverse,
        List.length_map, List.length_singleton] <;> omega
    · simp only [List.map_append, List.flatten_append, List.length_append, List.map_singleton,
        List.flatten_singleton]
      omega
  rintro _ ⟨steps, branch, ends, first, edges, rfl, built, cost⟩
  have room := short (List.prefix_refl _)
  have size := built.size
  generalize upto P P.order 0 = done at *
  have count := all.length_eq
  have stop : load first done.length = pure ((done.map row).flatten.length : Int) :=
    load_eq.2 ⟨by omega, by rw [built.offsets _ (Nat.le_refl _), List.take_of_length_le (by simp)]⟩
  exec [stop, ↓atLoop]
  rw [ensures_bind]
  apply ensures_upto (fun p s => ∃ copy, s = (steps + (0 + (done.map row).flatten.length) + p,
    ⟨P.order, P.edges.length, branch, ends, first, copy⟩) ∧
    Agrees copy (done.map row).flatten.length p (rd edges ·))
  · exact ⟨_, by rw [Int.natCast_zero, Int.add_zero], .filled (by omega) nofun⟩
  · rintro p _ lt ⟨copy, rfl, agrees⟩
    have := agrees.length; have := rd_fits edges p
    have := built.rows.get lt
    rw [Int.zero_add] at this
    exec [load_rd]
    exact ⟨wr copy p (rd edges p), by rw [Int.natCast_succ, Int.add_assoc],
      agrees.set (by unfold Fits32 at *; omega) rfl fun _ _ _ => rfl⟩
  rintro _ ⟨copy, rfl, agrees⟩
  refine ⟨⟨P, by simpa only [parts] using held.pattern, _, _, done.map row, fun _ => false,
    routed.within tidy found within, holds_iff.2 ⟨by simp [size], fun a lt => ?_⟩,
    ⟨holds_iff.2 ⟨agrees.length, fun p lt => ?_⟩,
      holds_iff.2 ⟨by simp [size, count], fun i lt => ?_⟩⟩,
    by simpa [rowIs, Function.comp_def] using all.map row⟩, by simp only; omega⟩
  · simp only [List.length_map, List.length_range] at lt
    obtain ⟨b, -, edge | edge⟩ := tidy.2.2 a lt
    · simpa [lt] using (built.corners _ (all.mem_iff.2 edge)).1
    · simpa [lt] using (built.corners _ (all.mem_iff.2 edge)).2
  · rw [agrees.same p lt, ← built.rows.get lt, Int.zero_add]
  · rw [getElem!_pos _ i lt, List.getElem_map, List.getElem_range]
    exact built.offsets i (by simp at lt; omega)

end Leftright.Extracting
