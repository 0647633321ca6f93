import Leftright.Extracting.Rerooting
import Leftright.Kuratowski.Splitting
/-!
# `_split`

The nine links of K3,3 are first copied out of the table, and then written back under their new
names.
-/
namespace Leftright.Extracting
open Py Graph
variable {H : Graph} {C : Reference.Culprit} {M : Reference.Minor} {part new : Nat → Nat}
  {parent : Nat → Option Nat} {link : Nat → Nat → Nat} {a b c d e k s t : Nat}

theorem link_eq (room : len M._link = 36) (p : a < 6) (q : b < 6) :
    M.link a b = pure (rd M._link (6 * a + b)) := by
  exec [Reference.Minor.link]
  exact load_rd (by omega)

/-- Two nested loops, each over 0, 1 and 2, whose state packs a value with the count of steps. -/
private theorem ensures_nine {α σ : Type} (pack : α → Int → σ) (tick : σ → σ) (Inv : Nat → α → Prop)
    {start : α} {steps : Int} {Q} {body : Int → Int → σ → Py.M (ForInStep σ)}
    (ticks : ∀ x steps, tick (pack x steps) = pack x (steps + 1)) (init : Inv 0 start)
    (step : ∀ (i j : Nat) x steps, i < 3 → j < 3 → Inv (3 * i + j) x →
      Gives (body i j (pack x steps))
        (Turn (fun s => ∃ x, s = pack x (steps + 1) ∧ Inv (3 * i + j + 1) x) fun _ => False))
    (exit : ∀ x, Inv 9 x → Q (pack x (steps + 12))) :
    Gives (forIn (Range.mk 0 3) (pack start steps) fun i s => do
      pure (.yield (← forIn (Range.mk 0 3) (tick s) (body i)))) Q := by
  apply ensures_upto (n := 3) (fun i s => ∃ x, s = pack x (steps + 4 * i) ∧ Inv (3 * i) x)
    ⟨_, by simp, init⟩
  · rintro i _ p ⟨x, rfl, inv⟩
    rw [ensures_bind, ticks]
    apply ensures_upto (n := 3)
      (fun j s => ∃ x, s = pack x (steps + 4 * i + 1 + j) ∧ Inv (3 * i + j) x) ⟨_, by simp, inv⟩
    · rintro j _ q ⟨x, rfl, inv⟩
      exact (step i j x _ p q inv).then fun
        | .yield _, ⟨x, same, inv⟩ => ⟨x, same.trans (congrArg _ (by omega)), inv⟩
    · exact fun _ ⟨x, same, inv⟩ => ⟨x, same.trans (congrArg _ (by omega)), inv⟩
  · rintro _ ⟨x, rfl, inv⟩; exact exit x inv

private theorem old_parts (five : AllFive s a b c d) (i : Nat) (lt : i < 6) :
    load (wr (wr (wr (wr (wr (wr (filled 6 0) 0 s) 1 c) 2 d) 3 s) 4 a) 5 b) i =
      pure (oldPart s a b c d i : Int) := by
  have size : len (filled 6 0) = 6 := len_filled _ _ (by decide)
  have := five.1
  refine load_eq.2 ⟨by simp only [len_wr]; omega, ?_⟩
  simp (disch := simp only [len_wr, Fits32, size]; omega) only [rd_wr]
  obtain rfl | rfl | rfl | rfl | rfl | rfl :
    i = 0 ∨ i = 1 ∨ i = 2 ∨ i = 3 ∨ i = 4 ∨ i = 5 := by omega
  all_goals rfl

theorem split_spec (culprit : HoldsCulprit C H k)
    (held : HoldsMinor M H (complete 5) part parent link) (five : AllFive s a b c d)
    (lt : t < H.n) (next : parent t = some e)
    (minor : H.Minor (bipartite 3 3) new (withParent parent t none)
      (splitLink link (oldPart s a b c d) e)) :
    Gives (Reference._split M s t a b c d) fun (M, steps) => steps = 39 ∧
      HoldsMinor M H (bipartite 3 3) new (withParent parent t none)
        (splitLink link (oldPart s a b c d) e) := by
  have six : len (filled 6 0) = 6 := len_filled _ _ (by decide)
  have range := five.1; have renames := five.oldParts; have olds := old_parts five
  have small := culprit.small; have length := held.parents.length
  exec [Reference._split, Reference.zeros, ↓atLoop]
  clear six range
  generalize oldPart s a b c d = old at *
  generalize wr _ 5 b = names at *
  rw [ensures_bind]
  apply ensures_nine (fun (copy : Vec) steps => (steps, copy)) (fun s => (s.1 + 1, s.2))
    (fun n copy => len copy = 9 ∧ ∀ i j : Nat, i < 3 → j < 3 → 3 * i + j < n →
      rd copy (3 * i + j) = rd M._link (6 * old i + old (3 + j)))
    (fun _ _ => rfl) ⟨len_filled 9 0 (by decide), by omega⟩
  · rintro i j copy steps p q ⟨size, copied⟩
    have one := renames.lt i (by omega); have two := renames.lt (3 + j) (by omega)
    have fits := rd_fits M._link (6 * old i + old (3 + j))
    have second : load names (3 + (j : Int)) = _ := olds (3 + j) (by omega)
    unfold Fits32 at fits
    exec [olds i (by omega), second,
      link_eq held.room (Nat.lt_succ_of_lt one) (Nat.lt_succ_of_lt two)]
    refine ⟨_, rfl, by rwa [len_wr], fun x y _ _ _ => ?_⟩
    rw [rd_wr _ _ _ _ (by omega) fits]; split
    · rw [show x = i by omega, show y = j by omega]
    · exact copied x y ‹_› ‹_› (by omega)
  rintro copy ⟨size, copied⟩
  have joins {i j} (p : i < 3) (q : j < 3) : (bipartite 3 3).Joins i (3 + j) :=
    joins_k33.2 (by omega)
  have dart : H.Dart (twin e) := (minor.links 0 3 (by decide)).1
  have reads (i j : Nat) (p : i < 3) (q : j < 3) :
      load (wr copy 0 (twin e)) (3 * i + j) = pure (splitLink link old e i (3 + j) : Int) := by
    refine load_eq.2 ⟨by rw [len_wr]; omega, ?_⟩
    rw [rd_wr _ _ _ _ (by omega) (by unfold Fits32; omega), splitLink]; split
    · rw [if_pos (by omega)]
    · rw [if_neg (by omega), if_neg (by omega), copied i j p q (by omega),
        held.links _ _ (renames.joins (joins p q) (by omega) (by omega))]
  exec [held.parents.get t lt, next, code_some, xor1_natCast, ↓atLoop]
  generalize splitLink link old e = links at *
  rw [ensures_bind]
  apply ensures_nine (fun table steps => (Reference.Minor.mk 6 (wr M.parent t (-1)) table, steps))
    (fun s => (s.1, s.2 + 1))
    (fun n table => len table = 36 ∧ ∀ x y : Nat, x < 3 → 3 ≤ y → y < 6 → 3 * x + y < n + 3 →
      rd table (6 * x + y) = links x y ∧ rd table (6 * y + x) = links y x)
    (fun _ _ => rfl) ⟨held.room, by omega⟩
  · rintro i j table steps p q ⟨room, written⟩
    obtain ⟨dart, back, -⟩ := minor.links _ _ (joins p q)
    have := twin_lt dart
    exec [reads i j p q, Reference.Minor.set_link, xor1_natCast]
    refine ⟨_, rfl, by simpa, fun x y _ _ _ _ => ?_⟩
    simp (disch := simp only [len_wr, Fits32, room]; omega) only [rd_wr]
    by_cases here : x = i ∧ y = 3 + j
    · obtain ⟨rfl, rfl⟩ := here
      rw [if_neg (by omega), if_pos (by omega), if_pos (by omega), back]; exact ⟨rfl, rfl⟩
    · rw [if_neg (by omega), if_neg (by omega), if_neg (by omega), if_neg (by omega)]
      exact written x y ‹_› ‹_› ‹_› (by omega)
  rintro table ⟨room, written⟩
  refine ⟨rfl, .inr ⟨rfl, rfl⟩, parents_set (value := none) held.parents lt (by decide), room,
    fun x y joins => ?_, minor⟩
  obtain ⟨p, q, r⟩ | ⟨p, q, r⟩ := joins_k33.1 joins
  · exact (written x y p q r (by omega)).1
  · exact (written y x p q r (by omega)).2

end Leftright.Extracting
