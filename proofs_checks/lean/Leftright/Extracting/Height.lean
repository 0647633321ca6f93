import Leftright.Algorithm.Partition
import Leftright.Extracting.Held
import Leftright.Kuratowski.Height
/-!
# `reported_height` and `hidden_height`

Phase 2 has `Stopped` at a merge, and names the pair that `Reports` says. If that gives too little,
the height is that of the topmost pair with two intervals among those of the earlier edges. The
failed merge has changed no cell of the stack. So a second run, which ends as the first did, leaves
these pairs beneath `stack_bottom`, and `hidden_height` walks down to the one that it needs.
-/
namespace Leftright.Extracting
open Py Phase2
open Reference (PartitionSearch ConflictStack)
variable {G : Graph} {D : Orientation G} {dfs : Reference.Orientation} {C : Reference.Culprit}
  {conflict : Reference.Conflict} {done : List Nat} {e top x y : Nat}

/-- Phase 2 halted at `e`, after the edges `done`. The conflict lasts up to the height `h`, and one
of the two functions finds that. -/
structure HaltsAt (dfs : Reference.Orientation) (conflict : Reference.Conflict) {G : Graph}
    (D : Orientation G) (out : Nat → List Nat) (done : List Nat) (e : Nat) (todo : List Nat)
    (h : Nat) : Prop where
  orders : Orders conflict.order D out
  edge : conflict.edge = e
  split : out (D.source e) = done ++ e :: todo
  between : 0 < h ∧ h < D.height (D.source e)
  met : ∀ t, D.MetAbove (done ++ [e]) t ↔ h ≤ t
  heights : ∀ C, Halted C D done e → ∃ r : Nat,
    Reference.reported_height C dfs conflict = pure (r : Int) ∧ 0 < r ∧ r ≤ h ∧
    (r < h → Gives (Reference.hidden_height C dfs conflict) fun (found, steps) =>
      found = h ∧ steps ≤ 10 * G.n + 65 * G.m + 68)

private theorem height_of_pair_eq (d : Describes dfs D) (halted : Halted C D done e)
    (highest : ∀ t, ReturnsAbove D e t ↔ t < top) (ltX : x < G.m) (ltY : y < G.m) :
    Reference._height_of_pair C dfs x y = pure (heightOfPair D done top x y : Int) := by
  have same : C.highest_return = top := by
    have ge (pos : 0 < top) : top ≤ C.highest_return := by
      obtain ⟨b, ret, _⟩ := (highest (top - 1)).2 (by omega)
      have := halted.highest b ret; omega
    obtain _ | ⟨b, ret, _⟩ := halted.reached
    · omega
    · have := mt (fun lt => (highest top).1 ⟨b, ret, lt⟩) (Nat.lt_irrefl _); omega
  have second : C.i = 2 ↔ done.length = 1 := by have := halted.i; omega
  by_cases one : done.length = 1 <;>
    exec [Reference._height_of_pair, d.lowpt x ltX, d.lowpt y ltY, second, one, heightOfPair,
      same] <;>
    exact congrArg pure (by omega)

private theorem heightOfPair_comm : heightOfPair D done top x y = heightOfPair D done top y x := by
  rw [heightOfPair, heightOfPair, Nat.min_comm (D.lowpt x)]

/-- Any pair can be read from the cells, whatever the size of the stack has become. -/
private theorem read_eq {S S' : ConflictStack} {upper T : List Pair} {Q : Pair}
    (s : Stacked S (upper ++ Q :: T)) (cells : S'._cells = S._cells) (into) :
    S'.read T.length into = pure ⟨interval Q.L, interval Q.R⟩ := by
  have room := s.room
  rw [List.length_append, List.length_cons] at room
  have held : Cells S._cells (Q :: T) := by
    have all := s.cells
    clear s room
    induction upper with
    | nil => exact all
    | cons _ _ ih => exact ih all.1
  rw [← held.2]
  exec [ConflictStack.read, cells, load_rd, set_eq]

/-- `hidden_height` gives the height of the topmost pair of `B` that has two intervals. -/
private theorem hidden_height_spec {search result ref side sb le S' P Q S} {start steps found : Int}
    {A B T : List Pair} (built : PartitionSearch.init dfs none = pure (search, start))
    (ran : search.run = pure (result, ref, side, sb, le, S', P, Q, steps))
    (bottom : load sb conflict.edge = pure ((B ++ T).length : Int))
    (stacked : Stacked S (A ++ (B ++ T))) (cells : S'._cells = S._cells) (pair : Topmost B x y)
    (height : Reference._height_of_pair C dfs x y = pure found) :
    Gives (Reference.hidden_height C dfs conflict) fun (h, all) =>
      h = found ∧ all ≤ start + steps + B.length + 1 := by
  have room := stacked.room
  simp only [List.length_append] at room
  exec [Reference.hidden_height, built, ran, bottom, Reference.ConflictPair.init,
    Reference.Interval.init]
  refine ensures_bind.2 <| ensures_while (fun k s => ∃ seen Q todo, B = seen ++ todo ∧
    k = todo.length ∧ Topmost (Q :: todo) x y ∧
    s = (0 + start + steps + seen.length, ⟨interval Q.L, interval Q.R⟩, ((todo ++ T).length : Int)))
    B.length (by omega) ⟨[], ⟨[], []⟩, B, rfl, rfl, pair.cons (.inl rfl), by simp [interval]⟩ ?_
  rintro _ _ ⟨seen, Q, todo, rfl, rfl, ⟨upper, L, R, lower, eq, plain⟩, rfl⟩
  rcases upper with _ | ⟨_, upper⟩ <;> obtain ⟨rfl, rest⟩ := List.cons.inj eq
  · exec [is_empty_eq, interval_high, height, List.length_append]
    exact ⟨trivial, by omega⟩
  obtain ⟨one, plain⟩ := List.forall_mem_cons.1 plain
  have pair : Topmost todo x y := ⟨upper, L, R, lower, rest, plain⟩
  rcases todo with _ | ⟨next, todo⟩
  · simp at rest
  have index : ((next :: todo ++ T).length : Int) - 1 = (todo ++ T).length := by simp
  have read :=
    read_eq (upper := A ++ seen) (Q := next) (T := todo ++ T) (by simpa using stacked) cells
  have : (todo ++ T).length ≤ 2 ^ 28 := by simp at room ⊢; omega
  have on : (if Q.L = [] then pure true else pure (decide (Q.R = [])) : M Bool) = pure true := by
    rcases one with nil | nil <;> simp [nil]
  exec [is_empty_eq, on, index, read]
  exact ⟨_, Nat.lt_succ_self _, seen ++ [next], next, todo, by simp, rfl, pair, by simp; omega⟩

/-- **The height** at which the conflict of a halted `partition` ends. -/
theorem height_spec {steps : Int} (d : Describes dfs D)
    (halted : Reference.partition dfs none = pure (.inr conflict, steps)) :
    ∃ out done e todo h, HaltsAt dfs conflict D out done e todo h := by
  obtain ⟨⟨order, sorting⟩, sorted, ⟨out, o⟩, _⟩ := (nesting_order_spec d).result
  obtain ⟨⟨search, start⟩, built, -, _, run⟩ := (search_spec d o sorted).result
  obtain ⟨⟨result, ref, side, sb, le, S', P, Q, inner⟩, ran, post, _⟩ := run.result
  obtain rfl : result = some conflict := by
    simp only [Reference.partition, built, ran, pure_bind] at halted
    cases result
    · generalize Reference.resolve_sides _ _ _ = resolved at halted
      cases resolved <;> cases halted
    · cases halted; rfl
  obtain ⟨_, _, _, _⟩ := conflict
  obtain ⟨rfl, stopped⟩ := post
  dsimp only at stopped o
  obtain @⟨done, todo, a₀, b₀, A, B, T, lsA, lsB, S, e, x, y, split, M, fA, fB, reports, bottom,
    stacked, cells, few⟩ := stopped
  obtain ⟨top, highest⟩ := exists_highest_return D e
  have nodup : done.Nodup := (List.pairwise_append.1 (split ▸ o.sorted _)).1.imp And.left
  obtain ⟨pos, h, met, le, which⟩ := M.exists_height fA fB nodup highest reports
  obtain ⟨ltX, ltY, below⟩ := M.pair_lt (top := top) (reports.imp_right (·.2.1))
  refine ⟨out, done, e, todo, h, o, rfl, split, ⟨by omega, ?_⟩, met, fun C halted =>
    ⟨_, ?_, pos, le, fun lt => ?_⟩⟩
  · obtain rfl | ⟨x, y, pair, rfl⟩ := which
    · exact below
    · exact (M.pair_lt (.inr pair)).2.2
  · rw [heightOfPair_comm]
    exec [Reference.reported_height, height_of_pair_eq d halted highest ltY ltX]
  · obtain ⟨x, y, pair, rfl⟩ := which.resolve_left (by omega)
    obtain ⟨ltX, ltY, -⟩ := M.pair_lt (top := top) (.inr pair)
    exact (hidden_height_spec built ran bottom stacked cells pair
      (height_of_pair_eq d halted highest ltX ltY)).then fun (_, _) ⟨eq, _⟩ => ⟨eq, by omega⟩

end Leftright.Extracting
