import Leftright.Phase3.Sides
/-!
# `resolve_sides`

Fix the true sides `r`. The arrays describe them at every moment: each edge has either no reference
and its true side, or a reference and its side relative to that. So the product along a chain is the
true side of its start, and cutting a reference keeps the description true.

The references that are left pay for the steps, two each: the second walk cuts every reference that
the first has followed.
-/
namespace Leftright.Phase3
open Py Phase2
variable {r : Nat → Bool} {rank : Nat → Nat} {m e c : Nat} {side ref : Vec}

private theorem sign_mul (a b : Bool) : i32 (sign a * sign b) = pure (sign (a == b)) := by
  cases a <;> cases b <;> rfl

private theorem sign_fits (a : Bool) : -2147483648 ≤ sign a ∧ sign a ≤ 2147483647 := by
  cases a <;> decide

private theorem sign_injective {a b : Bool} : sign a = sign b → a = b := by
  cases a <;> cases b <;> decide

/-- The arrays describe the sides `r`, and each reference leads to a lesser `rank`. -/
def Relative (m : Nat) (r : Nat → Bool) (rank : Nat → Nat) (side ref : Vec) : Prop :=
  (len side = m ∧ len ref = m) ∧ ∀ e : Nat, e < m → rd ref e = -1 ∧ rd side e = sign (r e) ∨
    ∃ c : Nat, c < m ∧ rd ref e = c ∧ rank c < rank e ∧ rd side e = sign (r e == r c)

namespace Relative
variable (rel : Relative m r rank side ref)
include rel

theorem absolute (lt : e < m) (none : rd ref e = -1) : rd side e = sign (r e) :=
  ((rel.2 e lt).resolve_right fun ⟨_, _, _, _⟩ => by omega).2

theorem relative (lt : e < m) (link : rd ref e = c) : c < m ∧ rd side e = sign (r e == r c) := by
  obtain ⟨_, -⟩ | ⟨b, lb, _, -, here⟩ := rel.2 e lt
  · omega
  · exact (by omega : b = c) ▸ ⟨lb, here⟩

theorem signed (lt : e < m) : ∃ f, rd side e = sign f :=
  (rel.2 e lt).elim (⟨_, ·.2⟩) fun ⟨_, k⟩ => ⟨_, k.2.2.2⟩

/-- The references from `e` form a chain, in which no edge comes twice. -/
theorem exists_chain (lt : e < m) : ∃ l, Linked ref (rd ref e) l ∧ (e :: l).Nodup ∧
    ∀ c ∈ l, c < m ∧ rank c < rank e := by
  induction h : rank e using Nat.strongRecOn generalizing e with
  | _ k ih =>
    obtain ⟨none, -⟩ | ⟨c, lc, link, less, -⟩ := rel.2 e lt
    · exact ⟨[], none, by simp, nofun⟩
    · obtain ⟨l, linked, nodup, lower⟩ := ih _ (h ▸ less) lc rfl
      clear ih rel
      exact ⟨c :: l, ⟨link, linked⟩, List.nodup_cons.2 ⟨by grind, nodup⟩, by grind⟩

/-- Give an edge its true side, and cut its reference. -/
theorem cut (lt : e < m) : Relative m r rank (wr side e (sign (r e))) (wr ref e (-1)) := by
  have size := rel.1
  refine ⟨by simpa, fun j below => ?_⟩
  rw [rd_wr_nat _ (by omega) (by omega), rd_wr_nat _ (by omega) (sign_fits _)]
  split
  · exact .inl ⟨rfl, by simp [*]⟩
  · exact rel.2 j below

end Relative

/-- How many references are left. -/
private noncomputable def uncut (m : Nat) (ref : Vec) : Nat := count m fun e => rd ref e ≠ -1

/-- **`resolve_sides`** leaves the true side of each edge. -/
theorem resolve_sides_spec (rel : Relative m r rank side ref) (small : m < 2 ^ 62) :
    Gives (Reference.resolve_sides m side ref) fun (side, _, steps) =>
      (∀ e : Nat, e < m → load side e = pure (sign (r e))) ∧ steps ≤ 5 * m := by
  simp only [Reference.resolve_sides]
  have : uncut m ref ≤ m := count_le
  refine ensures_bind.2 <| ensures_upto (fun k (side, ref, steps) => Relative m r rank side ref ∧
    steps + 2 * uncut m ref ≤ 3 * k + 2 * m ∧ ∀ e : Nat, e < k → rd ref e = -1)
    ⟨rel, by omega, by omega⟩ ?_ fun (side, ref, steps) ⟨rel, _, cut⟩ =>
      ⟨fun e lt => load_eq.2 ⟨by have := rel.1; dsimp only; omega, rel.absolute lt (cut e lt)⟩,
        by dsimp only; omega⟩
  rintro start ⟨side, ref, before⟩ lt ⟨rel, paid, cut⟩
  have size := rel.1
  obtain ⟨f, eq⟩ := rel.signed lt
  obtain ⟨l, linked, nodup, lower⟩ := rel.exists_chain lt
  have short : l.length ≤ m := Nat.le_trans (length_le_count (P := fun _ => True)
    (List.nodup_cons.1 nodup).2 fun c k => ⟨(lower c k).1, trivial⟩) count_le
  rw [load_rd (by dsimp only; omega), pure_bind]
  -- The first walk multiplies.
  refine ensures_bind.2 <| ensures_while (fun k s => ∃ (steps : Int) (e : Nat) (f : Bool)
      (todo : List Nat), s = (steps, (e : Int), sign ((r start == r e) == f)) ∧ k = todo.length ∧
      steps + k = before + 1 + l.length ∧ e < m ∧ rd side e = sign f ∧ Linked ref (rd ref e) todo)
    l.length (by omega) ⟨before + 1, start, f, l, by simp [eq], rfl, rfl, lt, eq, linked⟩ ?_
  rintro _ _ ⟨steps, e, f, todo, rfl, rfl, spent, le, eq, rest⟩
  rcases todo with _ | ⟨c, todo⟩
  rotate_left
  · obtain ⟨link, rest⟩ := rest
    obtain ⟨lc, here⟩ := rel.relative le link
    obtain ⟨g, next⟩ := rel.signed lc
    obtain rfl := sign_injective (eq.symm.trans here)
    rw [List.length_cons] at spent
    exec [load_rd, link, show ¬ (c : Int) = -1 by omega, next, sign_mul]
    exact ⟨_, Nat.lt_succ_self _, steps + 1, c, g, todo,
      by cases r start <;> cases r e <;> cases r c <;> rfl, rfl, by omega, lc, next, rest⟩
  have none : rd ref e = -1 := rest
  obtain rfl := sign_injective (eq.symm.trans (rel.absolute le none))
  rw [show ((r start == r e) == r e) = r start by cases r start <;> cases r e <;> rfl]
  simp only [load_rd (a := ref) (i := e) (by omega), none, pure_bind, ne_eq, not_true,
    not_false_eq_true, if_true, ensures_pure, turn_done]
  -- The second walk cuts.
  refine ensures_bind.2 <| ensures_while (fun k s => ∃ (side ref : Vec) (steps : Int) (e : Nat)
      (todo : List Nat), s = (side, ref, steps, (e : Int), sign (r e)) ∧ k = todo.length ∧
      steps + 2 * uncut m ref ≤ 3 * start + 2 * m + 2 + k ∧ e < m ∧ Relative m r rank side ref ∧
      Linked ref (rd ref e) todo ∧ (e :: todo).Nodup ∧
      ∀ c : Nat, c < start + 1 → c = e ∨ rd ref c = -1)
    l.length (by omega) ⟨side, ref, _, start, l, rfl, rfl, by omega, lt, rel, linked, nodup,
      fun c _ => by have := cut c; omega⟩ ?_
  rintro _ _ ⟨side, ref, steps, e, _ | ⟨c, todo⟩, rfl, rfl, paid, le, rel, rest, nodup, cut⟩ <;>
    have size := rel.1
  · have none : rd ref e = -1 := rest
    rw [List.length_nil] at paid
    exec [load_rd, none]
    exact ⟨rel, by omega, fun c lt => (cut c lt).elim (· ▸ none) id⟩
  obtain ⟨link, rest⟩ := rest
  obtain ⟨lc, here⟩ := rel.relative le link
  obtain ⟨new, nodup⟩ := List.nodup_cons.1 nodup
  have fits := sign_fits (r e)
  have refs (j : Nat) := rd_wr_nat (a := ref) (i := e) (x := -1) j (by omega) (by omega)
  have fewer : uncut m ref = uncut m (wr ref e (-1)) + 1 :=
    count_insert le (by simp [refs]) fun j _ => by
      rw [refs]; by_cases same : j = e <;> simp [same, link]
  rw [List.mem_cons, not_or] at new
  rw [List.length_cons] at paid
  exec [load_rd, link, show ¬ (c : Int) = -1 by omega, here, sign_mul]
  refine ⟨_, Nat.lt_succ_self _, wr side e (sign (r e)), wr ref e (-1), steps + 1, c, todo,
    by cases r e <;> cases r c <;> rfl, rfl, by omega, lc, rel.cut le, ?_, nodup,
    fun j lt => .inr ?_⟩
  · rw [refs, if_neg (Ne.symm new.1)]
    exact rest.frame new.2 (by omega) (by decide)
  · have := cut j lt; rw [refs]; split <;> omega

end Leftright.Phase3
