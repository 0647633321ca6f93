import Leftright.Kuratowski.Arranging
/-!
# Taking a nested walk apart

A stretch between two visits to one vertex is a row of branches. The inside of a branch is isolated.
An isolated stretch is a row of arcs, and an arc is a closed stretch and one step more.
-/
namespace Leftright.Graph
variable {H : Graph} {h root a b c d m p : Nat} {walk : List Nat} {x : Bool}

theorem Shows.mono (shows : H.Shows h walk x a b) (wider : c ≤ a ∧ b ≤ d := by omega) :
    H.Shows h walk x c d :=
  have ⟨p, _, _, leg⟩ := shows; ⟨p, by omega, by omega, leg⟩

theorem Shows.lt (shows : H.Shows h walk x a b) : a < b := have ⟨_, _, _, _⟩ := shows; by omega

theorem Shows.split (shows : H.Shows h walk x a b) (m : Nat) :
    H.Shows h walk x a m ∨ H.Shows h walk x m b :=
  have ⟨p, low, high, leg⟩ := shows
  (Nat.lt_or_ge p m).imp (⟨p, low, ·, leg⟩) (⟨p, ·, high, leg⟩)

theorem shows_add (le : b ≤ walk.length) :
    H.Shows h walk x (a + walk.length) (b + walk.length) ↔ H.Shows h walk x a b := by
  have same {p} (lt : p < b) : (walk ++ walk)[p + walk.length]! = (walk ++ walk)[p]! := by
    simp [List.getElem?_append_left (Nat.lt_of_lt_of_le lt le),
      List.getElem?_append_right (Nat.le_add_left ..)]
  refine ⟨fun ⟨p, _, _, leg⟩ => ⟨p - walk.length, by omega, by omega, ?_⟩,
    fun ⟨p, _, lt, leg⟩ => ⟨p + walk.length, by omega, by omega, by rwa [same lt]⟩⟩
  rwa [← same (by omega), Nat.sub_add_cancel (by omega)]

/-- One step has one mark at most. -/
theorem exists_lacks (short : b ≤ a + 1) : ∃ x, ¬ H.Shows h walk x a b :=
  ⟨!decide (H.head (walk ++ walk)[a]! < h), fun ⟨p, _, _, _, mark⟩ => by
    obtain rfl : p = a := by omega
    exact Bool.eq_not.1 mark rfl⟩

/-- A step that leads somewhere is no leg. -/
theorem lacks_of_moves (closed : H.Stroll h root walk root) (lt : p + 1 < 2 * walk.length)
    (moves : H.visit walk p ≠ H.visit walk (p + 1)) : ¬ H.Shows h walk x p (p + 1) := by
  rintro ⟨q, _, _, leg, -⟩
  obtain rfl : p = q := by omega
  have stroll := stroll_between closed p.le_succ lt
  have inside : p < (walk ++ walk).length := by rw [List.length_append]; omega
  rw [between, List.drop_take, List.drop_eq_getElem_cons inside, Nat.succ_eq_add_one,
    Nat.add_sub_cancel_left, ← getElem!_pos _ p inside] at stroll
  have next : H.tail (H.back h _) = _ := stroll.2.2.2
  rw [back, if_pos leg] at next
  exact moves next

theorem Isolated.union (first : H.Isolated walk a m) (second : H.Isolated walk m b)
    (order : a ≤ m ∧ m ≤ b := by omega) : H.Isolated walk a b := fun x y _ _ _ _ =>
  if lt : x < m then first x y ‹_› lt (by omega) ‹_› else second x y (by omega) ‹_› ‹_› (by omega)

theorem Isolated.inter (first : H.Isolated walk a c) (second : H.Isolated walk b d)
    (order : a ≤ b ∧ c ≤ d ∧ d ≤ walk.length := by omega) : H.Isolated walk b c :=
  fun x y _ _ _ _ => if lt : y < d then first x y (by omega) ‹_› ‹_› (by omega)
    else second x y ‹_› (by omega) (by omega) ‹_›

theorem exists_earliest {P : Nat → Prop} (holds : P b) (le : a ≤ b) :
    ∃ m, a ≤ m ∧ m ≤ b ∧ P m ∧ ∀ p, a ≤ p → p < m → ¬ P p := by
  induction b using Nat.strongRecOn with | _ b ih
  by_cases earlier : ∃ p, a ≤ p ∧ p < b ∧ P p
  · obtain ⟨p, le, lt, holds⟩ := earlier
    obtain ⟨m, _, _, least⟩ := ih p lt holds le
    exact ⟨m, ‹_›, by omega, least⟩
  · exact ⟨b, le, b.le_refl, holds, fun p le lt holds => earlier ⟨p, le, lt, holds⟩⟩

theorem exists_latest {P : Nat → Prop} (holds : P a) (lt : a < b) :
    ∃ m, a ≤ m ∧ m < b ∧ P m ∧ ∀ p, m < p → p < b → ¬ P p := by
  induction b with
  | zero => omega
  | succ b ih =>
    by_cases here : P b
    · exact ⟨b, by omega, by omega, here, by omega⟩
    obtain ⟨m, _, _, holds, last⟩ := ih (by grind)
    exact ⟨m, ‹_›, by omega, holds, by grind⟩

variable (nested : H.Nested h walk) (closed : H.Stroll h root walk root)
include nested closed

/-- The inside of a branch is isolated. -/
theorem Nested.inside_branch (same : H.visit walk a = H.visit walk b)
    (away : ∀ p, a < p → p < b → H.visit walk p ≠ H.visit walk a) (le : b ≤ walk.length) :
    H.Isolated walk (a + 1) b := fun x y _ _ _ _ meet => by
  refine away x ‹_› ‹_› ?_
  by_cases here : y = b
  · rw [meet, here, same]
  · exact (nested.uncrossed closed (by omega) same meet).symm

/-- The first arc of an isolated stretch ends with the last visit `m` to its first vertex. -/
theorem Nested.first_arc (whole : H.Isolated walk a b) (order : a < b ∧ b ≤ walk.length) :
    ∃ m, a ≤ m ∧ m < b ∧ H.visit walk a = H.visit walk m ∧
      H.Isolated walk a (m + 1) ∧ H.Isolated walk (m + 1) b := by
  obtain ⟨m, _, _, same, last⟩ := exists_latest (P := (H.visit walk a = H.visit walk ·)) rfl order.1
  have apart {x y} (order : a ≤ x ∧ x ≤ m ∧ m < y ∧ y < b) : H.visit walk x ≠ H.visit walk y := by
    refine fun meet => last y (by omega) (by omega) (.trans ?_ meet)
    obtain rfl | rfl | _ : x = a ∨ x = m ∨ a < x ∧ x < m := by omega
    · rfl
    · exact same
    · exact nested.uncrossed closed (by omega) same meet
  refine ⟨m, ‹_›, ‹_›, same, fun x y _ _ _ _ => ?_, fun x y _ _ _ _ => ?_⟩
  · by_cases y < b
    · exact apart (by omega)
    · exact whole x y ‹_› (by omega) (by omega) ‹_›
  · by_cases y < a + walk.length
    · exact whole x y (by omega) ‹_› ‹_› ‹_›
    · rw [← visit_sub (p := y) (by omega) (by omega)]; exact (apart (by omega)).symm

end Leftright.Graph
