import Leftright.Phase3.Sides
/-!
# Dealing the outgoing edges to the left and to the right

The edges of a vertex come in nesting order, so each lies inside all that were dealt before it.
If it is left, it therefore leaves before them all, and goes to the front of the list; if it is
right, it leaves after them all, and goes to the back. Each edge costs one turn of the inner loop.
-/
namespace Leftright.Phase3
open Py Orientation Phase2
variable {G : Graph} {D : Orientation G} {dfs : Reference.Orientation} {r : Nat → Bool}
  {rank : Nat → Nat}

theorem _root_.Leftright.Phase2.Linked.congr {old new : Vec} {x} {l : List Nat} (h : Linked old x l)
    (same : ∀ e ∈ l, rd new e = rd old e) : Linked new x l := by
  induction l generalizing x with
  | nil => exact h
  | cons f l ih => exact ⟨h.1, same f (by simp) ▸ ih h.2 fun e k => same e (by simp [k])⟩

theorem _root_.Leftright.Phase2.Linked.snoc {next : Vec} {x} {l : List Nat} {b e : Nat}
    (h : Linked next x (l ++ [b])) (new : b ∉ l ∧ e ≠ b) (last : rd next e = -1)
    (fits : b < len next ∧ e < 2 ^ 31) : Linked (wr next b e) x (l ++ [b] ++ [e]) := by
  have written (j : Nat) := rd_wr_nat (a := next) (i := b) (x := e) j fits.1 (by omega)
  induction l generalizing x with
  | nil => exact ⟨h.1, by simp [written], by simp [Linked, written, new.2, last]⟩
  | cons f l ih => exact ⟨h.1, by rw [written, if_neg (by grind)]; exact ih h.2 (by grind)⟩

/-- The list of `v` holds its outgoing edges, clockwise. -/
def Clockwise (D : Orientation G) (r : Nat → Bool) (rank : Nat → Nat) (first next : Vec) (v : Nat)
    (l : List Nat) : Prop :=
  Linked next (rd first v) l ∧ l.Pairwise (D.LeavesBefore r rank) ∧
    ∀ e, e ∈ l ↔ e < G.m ∧ D.source e = v

/-- **`_left_to_right`** lists the outgoing edges of each vertex clockwise. -/
theorem left_to_right_spec {sides} (d : Describes dfs D) (s : Sided D sides r rank) :
    Gives (Reference._left_to_right dfs sides) fun (order, steps) =>
      (len order.first = G.n ∧ len order.next = G.m) ∧
      (∀ v, v < G.n → ∃ l, Clockwise D r rank order.first order.next v l) ∧
      steps ≤ 2 * G.n + 2 * G.m := by
  obtain ⟨n, m, _, _⟩ := d.size
  obtain ⟨out, o, rising⟩ := s.order
  have size := o.size
  have ok {k : Nat} (h : k < 2 ^ 31) : 0 ≤ (k : Int) ∧ Fits64 k ∧ Fits32 (-1) := by
    simp only [Fits32, Fits64]; omega
  simp (disch := omega) only [Reference._left_to_right, n, m, Reference.filled, fill_eq, pure_bind]
  refine ensures_bind.2 <| ensures_upto (fun k (steps, first, next) =>
    steps ≤ (G.n + G.m + k + count G.m (D.source · < k) : Int) ∧
    (len first = G.n ∧ len next = G.m) ∧ (∀ v, v < k → ∃ l, Clockwise D r rank first next v l) ∧
    (∀ v : Nat, k ≤ v → v < G.n → rd first v = -1) ∧
    ∀ e : Nat, e < G.m → k ≤ D.source e → rd next e = -1)
    ⟨by omega, ⟨len_filled _ _ (ok (by omega)), len_filled _ _ (ok (by omega))⟩, by omega,
      fun v _ lt => by rw [rd_filled _ _ _ (ok (by omega)), if_pos (by omega)],
      fun v lt _ => by rw [rd_filled _ _ _ (ok (by omega)), if_pos (by omega)]⟩ ?_
    fun (steps, _, _) ⟨cost, lens, lists, _⟩ => ⟨lens, lists, by
      have := @count_le G.m (D.source · < G.n); omega⟩
  rintro v ⟨steps, first, old⟩ lt ⟨cost, lens, before, later, blank⟩
  have linked := o.linked v lt; have mem := o.mem v; have rising := rising v
  have paid : count G.m (D.source · < v + 1) = count G.m (D.source · < v) + (out v).length := by
    rw [count_split _ _ (D.source · < v)]
    congr 1
    · exact count_congr (by omega)
    · exact count_eq_length ((o.sorted v).imp And.left) fun e => by rw [mem]; omega
  have few := @count_le G.m (D.source · < v + 1)
  rw [load_rd (by omega), pure_bind, linked.head]
  generalize out v = all at *
  rcases all with _ | ⟨e₁, rest⟩
  · exact ⟨by omega, lens,
      Nat.forall_lt_succ_right.2 ⟨before, [], later v (Nat.le_refl _) lt, .nil, mem⟩,
      fun u _ => later u (by omega), fun e lt _ => blank e lt (by omega)⟩
  obtain ⟨l₁, s₁⟩ := (mem e₁).1 (by simp)
  simp only [List.head?_cons, code_some, show ¬ (e₁ : Int) = -1 by omega, if_false,
    load_rd (a := sides.order.next) (i := e₁) (by omega), pure_bind, linked.next (done := [])]
  refine ensures_bind.2 <| ensures_while (fun k s =>
    ∃ (next : Vec) (front back : Nat) (l done todo : List Nat), k = todo.length ∧
    s = (steps + done.length, next, (front : Int), (back : Int), code todo.head?) ∧
    e₁ :: rest = done ++ todo ∧ len next = G.m ∧ front < G.m ∧ Linked next front (l ++ [back]) ∧
    (l ++ [back]).Pairwise (D.LeavesBefore r rank) ∧ (∀ e, e ∈ l ++ [back] ↔ e ∈ done) ∧
    ∀ e : Nat, e ∉ done → rd next e = rd old e) rest.length ?_
    ⟨old, e₁, e₁, [], [e₁], rest, rfl, rfl, rfl, lens.2, l₁, ⟨rfl, blank e₁ l₁ (by omega)⟩,
      by simp, by simp, by simp⟩ ?_
  · rw [List.length_cons] at paid; omega
  rintro _ _ ⟨next, front, back, l, done, todo, rfl, rfl, split, _, _, list, sorted, same, frame⟩
  rw [split] at linked mem rising paid
  rcases todo with _ | ⟨e, todo⟩
  · rw [List.append_nil] at mem paid
    have written (j : Nat) := rd_wr_nat (a := first) (i := v) (x := front) j (by omega) (by omega)
    exec [List.head?_nil, code_none, len_wr]
    refine ⟨by omega, by omega,
      Nat.forall_lt_succ_right.2
        ⟨fun u lt => ?_, _, by rwa [written, if_pos rfl], sorted, fun e => (same e).trans (mem e)⟩,
      fun u _ lt => ?_, fun e lt _ => ?_⟩
    · obtain ⟨l, a, b, c⟩ := before u lt
      refine ⟨l, ?_, b, c⟩
      rw [written, if_neg (by omega)]
      exact a.congr fun e k => frame e (by rw [mem]; have := (c e).1 k; omega)
    · rw [written, if_neg (by omega), later u (by omega) lt]
    · rw [frame e (by rw [mem]; omega), blank e lt (by omega)]
  obtain ⟨le, se⟩ := (mem e).1 (by simp)
  have earlier f (k : f ∈ l ++ [back]) : f < G.m ∧ D.source f = v ∧ rank f < rank e :=
    have k := (same f).1 k
    and_assoc.1 ⟨(mem f).1 (by simp [k]), (List.pairwise_append.1 rising).2.2 f k e (by simp)⟩
  have new : e ∉ l ++ [back] := fun k => by have := earlier e k; omega
  have lb := (earlier back (by simp)).1
  have isDone := (same back).1 (by simp)
  cases side : r e <;>
    exec [List.head?_cons, code_some, show ¬ (e : Int) = -1 by omega, s.side e le, sign_right, side,
      load_rd (a := sides.order.next), linked.next]
  · refine ⟨_, Nat.lt_succ_self _, wr next e front, e, back, e :: l, done ++ [e], todo, rfl,
      by simp [Int.add_assoc], by simp [split], by simpa, le,
      ⟨rfl, by
        rw [rd_wr_nat _ (by omega) (by omega), if_pos rfl]
        exact list.frame new (by omega) (by unfold Fits32; omega)⟩,
      List.pairwise_cons.2
        ⟨fun f k => by have := earlier f k; simp [LeavesBefore, side, this, le, se], sorted⟩,
      fun f => by rw [List.cons_append, List.mem_cons, same]; simp [or_comm], fun f k => ?_⟩
    simp only [List.mem_append, List.mem_singleton, not_or] at k
    rw [rd_wr_nat _ (by omega) (by omega), if_neg k.2, frame f k.1]
  · refine ⟨_, Nat.lt_succ_self _, wr next back e, front, e, l ++ [back], done ++ [e], todo, rfl,
      by simp [Int.add_assoc], by simp [split], by simpa, ‹_›,
      list.snoc
        ⟨fun k => ((List.pairwise_append.1 sorted).2.2 back k back (by simp)).irrefl,
          fun eq => new (by simp [eq])⟩
        ((frame e (mt (same e).2 new)).trans (blank e le (by omega))) (by omega),
      List.pairwise_append.2 ⟨sorted, by simp,
        fun f k => by have := earlier f k; simp [LeavesBefore, side, this, le, se]⟩,
      fun f => by rw [List.mem_append, same, List.mem_append], fun f k => ?_⟩
    simp only [List.mem_append, not_or] at k
    rw [rd_wr_nat _ (by omega) (by omega), if_neg (by rintro rfl; exact k.1 isDone), frame f k.1]

end Leftright.Phase3
