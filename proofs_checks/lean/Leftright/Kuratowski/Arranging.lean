import Leftright.Kuratowski.Positions
/-!
# The orders into which a stretch of the walk can be turned

Stretches that follow each other are turned independently, and a closed one can be reversed.
-/
namespace Leftright.Graph
variable {H : Graph} {h root a b c m : Nat} {one two three walk : List Nat} {x : Bool}
  {word other : List Bool}

theorem Turns.trans (first : H.Turns h one two) (second : H.Turns h two three) :
    H.Turns h one three := by
  induction second with
  | refl => exact first
  | turn _ stroll ih => exact ih.turn stroll

theorem Turns.framed (turns : H.Turns h one two) (left right : List Nat) :
    H.Turns h (left ++ one ++ right) (left ++ two ++ right) := by
  induction turns with
  | refl => exact .refl
  | @turn before _ after _ _ stroll ih =>
    simpa using Turns.turn (before := left ++ before) (after := after ++ right)
      (by simpa using ih) stroll

theorem Stroll.backwards (stroll : H.Stroll h a walk b) :
    H.Stroll h b (walk.map (H.back h)).reverse a ∧
      H.marks h (walk.map (H.back h)).reverse = (H.marks h walk).reverse := by
  induction walk generalizing a with
  | nil => exact ⟨stroll.symm, rfl⟩
  | cons d walk ih =>
    obtain ⟨dart, rfl, above, rest⟩ := stroll
    rw [List.map_cons, List.reverse_cons]
    refine ⟨(ih rest).1.append ⟨back_dart dart, rfl, back_above above, ?_⟩, ?_⟩
    · rw [back_back above]; rfl
    rw [marks_append, (ih rest).2]
    by_cases leg : H.Leg h d
    · simp [marks, back, leg]
    · simp [marks, leg_back above, leg]

theorem Stroll.turned (stroll : H.Stroll h a one b) (turns : H.Turns h one two) :
    H.Stroll h a two b := by
  induction turns with
  | refl => exact stroll
  | @turn _ inside _ c _ closed ih =>
    cases inside with
    | nil => exact ih
    | cons d inside =>
      obtain ⟨stop, front, after⟩ := append_iff.1 ih
      obtain ⟨start, before, middle⟩ := append_iff.1 front
      obtain rfl : c = start := closed.2.1.symm.trans middle.2.1
      have ends : ∀ {l a b c}, H.Stroll h a l b → H.Stroll h a l c → b = c := by
        intro l; induction l with
        | nil => exact fun p q => p.symm.trans q
        | cons _ _ ih => exact fun p q => ih p.2.2.2 q.2.2.2
      exact (before.append closed.backwards.1).append (ends middle closed ▸ after)

theorem between_append (first : a ≤ m) (second : m ≤ b) :
    between walk a m ++ between walk m b = between walk a b := by
  simp only [between, List.drop_take]
  rw [show b - a = m - a + (b - m) by omega, List.take_add, List.drop_drop,
    Nat.add_sub_cancel' first]

/-- Turns among the positions `a`, …, `b - 1` can make their marks read `word`. -/
def Spells (H : Graph) (h : Nat) (walk : List Nat) (a b : Nat) (word : List Bool) : Prop :=
  ∃ turned, H.Turns h (between walk a b) turned ∧ H.marks h turned = word

theorem Spells.append (first : H.Spells h walk a m word) (second : H.Spells h walk m b other)
    (order : a ≤ m ∧ m ≤ b) : H.Spells h walk a b (word ++ other) := by
  obtain ⟨one, left, rfl⟩ := first
  obtain ⟨two, right, rfl⟩ := second
  refine ⟨one ++ two, ?_, marks_append⟩
  rw [← between_append order.1 order.2]
  exact Turns.trans (two := one ++ between walk m b) (left.framed [] _)
    (by simpa using right.framed one [])

theorem Spells.reverse (spells : H.Spells h walk a b word)
    (closed : H.Stroll h c (between walk a b) c) : H.Spells h walk a b word.reverse := by
  obtain ⟨one, turns, rfl⟩ := spells
  have stroll := closed.turned turns
  exact ⟨_, by simpa using Turns.turn (before := []) (after := []) (by simpa using turns) stroll,
    stroll.backwards.2⟩

/-- One of the positions `a`, …, `b - 1` has a leg with the mark `x`. -/
def Shows (H : Graph) (h : Nat) (walk : List Nat) (x : Bool) (a b : Nat) : Prop :=
  ∃ p, a ≤ p ∧ p < b ∧ H.Leg h (walk ++ walk)[p]! ∧ decide (H.head (walk ++ walk)[p]! < h) = x

theorem shows_iff (le : b ≤ 2 * walk.length) :
    H.Shows h walk x a b ↔ x ∈ H.marks h (between walk a b) := by
  simp only [mem_marks, mem_between le]
  exact ⟨fun ⟨p, low, high, leg⟩ => ⟨_, ⟨p, low, high, rfl⟩, leg⟩,
    fun ⟨_, ⟨p, low, high, same⟩, leg⟩ => ⟨p, low, high, same ▸ leg⟩⟩

theorem spells_of_lacks (lacks : ¬ H.Shows h walk (!x) a b) (le : b ≤ 2 * walk.length) :
    ∃ n, H.Spells h walk a b (.replicate n x) := by
  refine ⟨_, _, .refl, List.eq_replicate_iff.2 ⟨rfl, fun y member => ?_⟩⟩
  exact Decidable.by_contra fun differ => lacks ((shows_iff le).2 (Bool.eq_not.2 differ ▸ member))

/-- The marks can be brought into two runs, with those that are `x` first. -/
def Splits (H : Graph) (h : Nat) (walk : List Nat) (x : Bool) (a b : Nat) : Prop :=
  ∃ i j, H.Spells h walk a b (.replicate i x ++ .replicate j (!x))

/-- The marks r can be brought together. -/
def Gathers (H : Graph) (h : Nat) (walk : List Nat) (a b : Nat) : Prop :=
  ∃ i j k, H.Spells h walk a b (.replicate i false ++ .replicate j true ++ .replicate k false)

theorem splits_of_lacks {y} (lacks : ¬ H.Shows h walk y a b) (le : b ≤ 2 * walk.length) :
    H.Splits h walk x a b := by
  obtain ⟨n, spells⟩ := spells_of_lacks (x := !y) (by rwa [Bool.not_not]) le
  by_cases same : x = y
  · exact ⟨0, n, same ▸ spells⟩
  · exact ⟨n, 0, by simpa [Bool.eq_not.2 same] using spells⟩

theorem Splits.either (splits : H.Splits h walk x a b) (closed : H.Stroll h c (between walk a b) c)
    (y : Bool) : H.Splits h walk y a b := by
  by_cases same : y = x
  · exact same ▸ splits
  obtain ⟨i, j, spells⟩ := splits
  exact ⟨j, i, by simpa [Bool.eq_not.2 same] using spells.reverse closed⟩

section
variable (order : a ≤ m ∧ m ≤ b ∧ b ≤ walk.length)
include order

theorem Splits.before (splits : H.Splits h walk x m b) (lacks : ¬ H.Shows h walk (!x) a m) :
    H.Splits h walk x a b := by
  obtain ⟨i, j, spells⟩ := splits
  obtain ⟨n, pure⟩ := spells_of_lacks lacks (by omega)
  exact ⟨n + i, j, by simpa [← List.append_assoc] using pure.append spells (by omega)⟩

theorem Splits.after (splits : H.Splits h walk x a m) (lacks : ¬ H.Shows h walk x m b) :
    H.Splits h walk x a b := by
  obtain ⟨i, j, spells⟩ := splits
  obtain ⟨n, pure⟩ := spells_of_lacks (x := !x) (by rwa [Bool.not_not]) (by omega)
  exact ⟨i, j + n, by simpa using spells.append pure (by omega)⟩

/-- Two stretches gather their marks r where they meet, unless only one has any. -/
theorem Gathers.append (left : H.Gathers h walk a m) (right : H.Gathers h walk m b)
    (meet : H.Shows h walk true a m → H.Shows h walk true m b →
      H.Splits h walk false a m ∧ H.Splits h walk true m b) : H.Gathers h walk a b := by
  by_cases first : H.Shows h walk true a m
  · by_cases second : H.Shows h walk true m b
    · obtain ⟨⟨i, j, up⟩, k, l, down⟩ := meet first second
      refine ⟨i, j + k, l, ?_⟩
      simpa [-List.replicate_append_replicate, ← List.replicate_append_replicate (n := j)]
        using up.append down (by omega)
    obtain ⟨i, j, k, spells⟩ := left
    obtain ⟨n, pure⟩ := spells_of_lacks (x := false) second (by omega)
    exact ⟨i, j, k + n, by simpa using spells.append pure (by omega)⟩
  obtain ⟨i, j, k, spells⟩ := right
  obtain ⟨n, pure⟩ := spells_of_lacks (x := false) first (by omega)
  exact ⟨n + i, j, k, by simpa [← List.append_assoc] using pure.append spells (by omega)⟩

end

theorem Splits.gathers (splits : H.Splits h walk false a b) : H.Gathers h walk a b :=
  have ⟨i, j, spells⟩ := splits; ⟨i, j, 0, by simpa using spells⟩

theorem Gathers.sortable (gathers : H.Gathers h walk 0 walk.length) : H.Sortable h walk :=
  have ⟨i, j, k, sorted, turns, marks⟩ := gathers
  ⟨sorted, i, j, k, by simpa [between] using turns, marks⟩

end Leftright.Graph
