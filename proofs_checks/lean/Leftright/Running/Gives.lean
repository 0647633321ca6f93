import Lean.Meta.Tactic.Simp.Main
import Lean.Meta.Tactic.Simp.Simproc
import Leftright.Running.Calculus
/-!
# Running code that never raises

The algorithm, unlike a checker, always returns. So a claim about it is `Gives run Q`, and what is
known of a call can be used as an equation, `run = pure result`. The tactic `exec` runs code by
rewriting with such equations. It cannot choose a branch, so split cases before calling it.
-/
namespace Leftright
open Py
variable {α σ : Type}

/-- `run` ends, does not fault, and its result has the property `Q`. -/
abbrev Gives (run : M α) (Q : α → Prop) : Prop := Ensures run Q False

/-- Weaken the claim about the result. -/
theorem Ensures.then {run : M α} {Q Q' : α → Prop} (h : Ensures run Q False)
    (k : ∀ a, Q a → Q' a) : Ensures run Q' False := h.imp k id

/-- Name the result, and get the equation that `exec` needs. -/
theorem Ensures.result {run : M α} {Q} (h : Ensures run Q False) : ∃ a, run = pure a ∧ Q a := by
  rcases run with (_ | _) | a
  all_goals first | exact ⟨a, rfl, h⟩ | exact h.elim

theorem Ensures.eq {run : M α} {a} (h : Ensures run (· = a) False) : run = pure a :=
  have ⟨_, eq, same⟩ := h.result; same ▸ eq

/-! ## An equation for each operation -/

theorem load_eq {a : Vec} {i x : Int} : load a i = pure x ↔ (0 ≤ i ∧ i < len a) ∧ rd a i = x := by
  refine ⟨fun h => ensures_load (R := False) (Q := (· = x)).1 (h ▸ rfl), fun h => Ensures.eq ?_⟩
  exact ensures_load.2 h

theorem load_rd {a : Vec} {i : Int} (h : 0 ≤ i ∧ i < len a) : load a i = pure (rd a i) :=
  load_eq.2 ⟨h, rfl⟩

theorem i32_eq {x : Int} (h : -2147483648 ≤ x ∧ x ≤ 2147483647) : i32 x = pure x := if_pos h

theorem store_eq {a : Vec} {i x : Int}
    (h : (0 ≤ i ∧ i < len a) ∧ -2147483648 ≤ x ∧ x ≤ 2147483647) : store a i x = pure (wr a i x) :=
  Ensures.eq (ensures_store.2 ⟨h, rfl⟩)

theorem fill_eq {n x : Int} (h : (0 ≤ n ∧ n ≤ 2147483647) ∧ -2147483648 ≤ x ∧ x ≤ 2147483647) :
    fill n x = pure (filled n x) :=
  Ensures.eq (ensures_fill.2 ⟨⟨h.1.1, by unfold Fits64; omega, h.2⟩, rfl⟩)

/-! ## Loops -/

/-- `for i in range(n)`, counted in natural numbers. -/
theorem ensures_upto {n : Nat} {s : σ} {body : Int → σ → M (ForInStep σ)} {Q R}
    (Inv : Nat → σ → Prop) (init : Inv 0 s)
    (step : ∀ (i : Nat) s, i < n → Inv i s → Ensures (body i s) (Turn (Inv (i + 1)) Q) R)
    (exit : ∀ s, Inv n s → Q s) : Ensures (forIn (Range.mk 0 n) s body) Q R :=
  ensures_range (fun i => Inv i.toNat) (by omega) init (fun i s le lt inv => by
    obtain ⟨i, rfl⟩ := Int.eq_ofNat_of_zero_le le
    exact step i s (by omega) inv) exit

/-- `for i in range(n - 1, -1, -1)`, where `Inv i` holds after the turn for `i`. -/
theorem ensures_downto {n : Nat} {start : Int} {s : σ} {body : Int → σ → M (ForInStep σ)} {Q R}
    (Inv : Nat → σ → Prop) (eq : start + 1 = n) (init : Inv n s)
    (step : ∀ (i : Nat) s, i < n → Inv (i + 1) s → Ensures (body i s) (Turn (Inv i) Q) R)
    (exit : ∀ s, Inv 0 s → Q s) : Ensures (forIn (Down.mk start (-1)) s body) Q R :=
  ensures_range (fun i => Inv (1 - i).toNat) (by simp only; omega)
    (by rwa [show (1 - -start).toNat = n by omega]) (fun i s le lt inv => by
      obtain ⟨j, rfl⟩ : ∃ j : Nat, i = -j := ⟨(-i).toNat, by simp only at lt; omega⟩
      rw [Int.neg_neg, show (1 - (-j + 1 : Int)).toNat = j by omega]
      exact step j s (by simp only at le; omega)
        (by rwa [show j + 1 = (1 - -j : Int).toNat by omega]))
    fun s inv => exit s (by simpa using inv)

/-! ## The tactic -/

/-- With this, `exec` runs one line at a time, and looks no further than where it is stuck. -/
theorem line_by_line {α β} {a b : M α} {rest : α → M β} (h : a = b) :
    a >>= rest = b >>= rest := h ▸ rfl

open Lean Meta in
/-- With `↓atLoop`, `exec` leaves the body of a loop alone. -/
simproc_decl atLoop (forIn _ _ _) := fun e => do
  let .app head body := e | return .continue
  return .done (← Simp.mkCongrFun (← Simp.simp head) body)

/-- Run straight-line code, with these equations for its calls and conditions. Checks of bounds that
`omega` can make from the context are dropped; the others are left as `load`, `store` and `i32`.
An empty list of equations does not parse: write `exec [Gives]`. -/
macro "exec" "[" rules:Lean.Parser.Tactic.simpLemma,* "]" : tactic =>
  `(tactic| simp (disch := first | assumption | omega | (simp only [len_wr]; omega)) only
    [$rules,*, pure_bind, bind_assoc, ensures_pure, turn_yield, turn_done, Py.choose, i32_eq,
      store_eq, fill_eq, ↓reduceIte, decide_eq_true_eq, Bool.false_eq_true, not_true_eq_false,
      not_false_eq_true, decide_true, decide_false, ne_eq, Classical.not_not, Gives, gt_iff_lt,
      ge_iff_le, reduceCtorEq])

end Leftright
