import Leftright.Definitions
/-!
# Reaching, twins and connection

`Reach R` is the least preorder that contains `R`, so whatever one step keeps, it keeps.
-/
namespace Leftright

namespace Reach
variable {R Q : Nat → Nat → Prop} {a b c : Nat}

theorem single (h : R a b) : Reach R a b := .step .refl h

theorem trans (h : Reach R a b) (h' : Reach R b c) : Reach R a c := by
  induction h' with
  | refl => exact h
  | step _ r ih => exact ih.step r

theorem head (r : R a b) (h : Reach R b c) : Reach R a c := (single r).trans h

theorem invariant {P : Nat → Prop} (h : Reach R a b) (start : P a)
    (keeps : ∀ x y, P x → R x y → P y) : P b := by
  induction h with
  | refl => exact start
  | step _ r ih => exact keeps _ _ ih r

theorem bind (h : Reach R a b) (sub : ∀ x y, R x y → Reach Q x y) : Reach Q a b :=
  h.invariant .refl fun x y p r => p.trans (sub x y r)

theorem mono (h : Reach R a b) (sub : ∀ x y, R x y → Q x y) : Reach Q a b :=
  h.bind fun x y r => single (sub x y r)

theorem symm (h : Reach R a b) (back : ∀ x y, R x y → R y x) : Reach R b a :=
  h.invariant (P := (Reach R · a)) .refl fun x y p r => head (back x y r) p

/-- Induction that takes off the first step, where that of the definition takes off the last. -/
theorem head_induction {P : Nat → Prop} (h : Reach R a b) (last : P b)
    (back : ∀ x y, R x y → Reach R y b → P y → P x) : P a := by
  induction h with
  | refl => exact last
  | step _ r ih => exact ih (back _ _ r .refl last) fun x y s t => back x y s (t.step r)

theorem cases_head (h : Reach R a b) : a = b ∨ ∃ c, R a c ∧ Reach R c b :=
  h.head_induction (P := fun a => a = b ∨ ∃ c, R a c ∧ Reach R c b) (.inl rfl)
    fun _ y r t _ => .inr ⟨y, r, t⟩

end Reach

@[simp] theorem twin_twin (d : Nat) : twin (twin d) = d := by grind [twin]
@[simp] theorem twin_div (d : Nat) : twin d / 2 = d / 2 := by grind [twin]
@[simp] theorem twin_ne (d : Nat) : twin d ≠ d := by grind [twin]
@[simp] theorem twin_even (i : Nat) : twin (2 * i) = 2 * i + 1 := by grind [twin]
@[simp] theorem twin_odd (i : Nat) : twin (2 * i + 1) = 2 * i := by grind [twin]
@[simp] theorem twin_lt_iff {d m : Nat} : twin d < 2 * m ↔ d < 2 * m := by grind [twin]
theorem twin_lt {d m : Nat} (h : d < 2 * m) : twin d < 2 * m := twin_lt_iff.2 h
@[simp] theorem twin_inj {d e : Nat} : twin d = twin e ↔ d = e := by grind [twin]
theorem same_edge {d e : Nat} : e / 2 = d / 2 ↔ e = d ∨ e = twin d := by grind [twin]

namespace Graph
variable {G : Graph} {σ : Nat → Nat} {u v w d : Nat}

@[simp] theorem head_twin : G.head (twin d) = G.tail d := by simp [head]
theorem head_lt (h : G.Dart d) : G.head d < G.n := G.tail_lt _ (twin_lt h)

theorem Adjacent.symm : G.Adjacent u v → G.Adjacent v u
  | ⟨d, hd, t, h⟩ => ⟨twin d, twin_lt hd, h, head_twin.trans t⟩

theorem Connected.refl : G.Connected v v := Reach.refl
theorem Connected.symm (h : G.Connected u v) : G.Connected v u := Reach.symm h fun _ _ => .symm
theorem Connected.trans : G.Connected u v → G.Connected v w → G.Connected u w := Reach.trans

theorem connected_dart (h : G.Dart d) : G.Connected (G.tail d) (G.head d) :=
  Reach.single ⟨d, h, rfl, rfl⟩

theorem Connected.lt (h : G.Connected u v) (hu : u < G.n) : v < G.n :=
  Reach.invariant (P := (· < G.n)) h hu fun _ _ _ ⟨_, hd, _, e⟩ => e ▸ head_lt hd

theorem Rotation.tail_eq (h : G.Rotation σ) (hd : G.Dart d) : G.tail (σ d) = G.tail d :=
  ((h.cycles d (σ d) hd (h.dart d hd)).1 (Reach.single rfl)).symm

end Graph
end Leftright
