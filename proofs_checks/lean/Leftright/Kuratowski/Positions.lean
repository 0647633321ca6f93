import Leftright.Kuratowski.Strolls
/-!
# Obstructions at positions of the walk

The visits to two vertices never interleave. So a branch, which lies between two visits in a row to
one vertex, shares no vertex with the rest of the walk, and neither does an arc of a cycle.
-/
namespace Leftright.Graph
variable {H : Graph} {h root a b c d p : Nat} {walk : List Nat}

/-- The vertex at position `p` of the closed walk, taken twice in a row. -/
def visit (H : Graph) (walk : List Nat) (p : Nat) : Nat := H.tail (walk ++ walk)[p]!

theorem visit_add (lt : p < walk.length) : H.visit walk (p + walk.length) = H.visit walk p := by
  simp [visit, List.getElem?_append_left lt, List.getElem?_append_right (Nat.le_add_left ..)]

theorem visit_sub (le : walk.length ≤ p) (lt : p < 2 * walk.length) :
    H.visit walk (p - walk.length) = H.visit walk p := by
  rw [← visit_add (by omega), Nat.sub_add_cancel le]

theorem mem_between (le : b ≤ 2 * walk.length) :
    d ∈ between walk a b ↔ ∃ p, a ≤ p ∧ p < b ∧ (walk ++ walk)[p]! = d := by
  have length : (walk ++ walk).length = 2 * walk.length := by rw [List.length_append]; omega
  rw [between]; generalize walk ++ walk = twice at length
  simp only [List.mem_iff_getElem, List.getElem_drop, List.getElem_take, List.length_drop,
    List.length_take]
  constructor
  · rintro ⟨i, lt, rfl⟩; exact ⟨a + i, by omega, by omega, getElem!_pos ..⟩
  · rintro ⟨p, above, lt, rfl⟩
    obtain ⟨i, rfl⟩ := Nat.exists_eq_add_of_le above
    exact ⟨i, by omega, (getElem!_pos ..).symm⟩

theorem marks_wider {mark} (has : mark ∈ H.marks h (between walk a b)) (le : b ≤ c)
    (inside : c ≤ 2 * walk.length) : mark ∈ H.marks h (between walk a c) := by
  obtain ⟨d, member, leg⟩ := mem_marks.1 has
  obtain ⟨p, _, _, same⟩ := (mem_between (by omega)).1 member
  exact mem_marks.2 ⟨d, (mem_between inside).2 ⟨p, ‹_›, by omega, same⟩, leg⟩

theorem lt_of_marks {mark} (has : mark ∈ H.marks h (between walk a b))
    (inside : b ≤ 2 * walk.length) : a < b := by
  obtain ⟨d, member, -⟩ := mem_marks.1 has
  obtain ⟨p, _, _, -⟩ := (mem_between inside).1 member
  omega

private theorem Stroll.take (stroll : H.Stroll h a walk b) (lt : p < walk.length) :
    H.Stroll h a (walk.take p) (H.tail walk[p]!) := by
  induction walk generalizing a p with
  | nil => cases lt
  | cons d walk ih =>
    cases p with
    | zero => exact stroll.2.1.symm
    | succ p => simpa [Stroll] using ⟨stroll.1, stroll.2.1, stroll.2.2.1,
        by simpa using ih stroll.2.2.2 (Nat.lt_of_succ_lt_succ lt)⟩

private theorem Stroll.drop (stroll : H.Stroll h a walk b) (lt : p < walk.length) :
    H.Stroll h (H.tail walk[p]!) (walk.drop p) b := by
  obtain ⟨c, -, rest⟩ := append_iff.1 ((List.take_append_drop p walk).symm ▸ stroll)
  have first := rest
  rw [List.drop_eq_getElem_cons lt] at first
  rwa [getElem!_pos walk p lt, first.2.1]

section
variable (closed : H.Stroll h root walk root)
include closed

theorem visit_lt (lt : p < 2 * walk.length) : H.visit walk p < H.n := by
  rw [visit, getElem!_pos (walk ++ walk) p (by rw [List.length_append]; omega)]
  exact H.tail_lt _ ((closed.append closed).mem (List.getElem_mem _)).1

theorem stroll_between (le : a ≤ b) (lt : b < 2 * walk.length) :
    H.Stroll h (H.visit walk a) (between walk a b) (H.visit walk b) := by
  have inside : b < (walk ++ walk).length := by rw [List.length_append]; omega
  rcases Nat.eq_or_lt_of_le le with rfl | less
  · rw [between, List.drop_eq_nil_of_le (List.length_take_le ..)]; rfl
  have := ((closed.append closed).take inside).drop (p := a) (by rw [List.length_take]; omega)
  simpa only [visit, between, List.getElem!_eq_getElem?_getD, List.getElem?_take_of_lt less]
    using this

/-- Within one round, the visits to two vertices do not interleave. -/
theorem Nested.uncrossed (nested : H.Nested h walk)
    (order : a < b ∧ b < c ∧ c < d ∧ d ≤ a + walk.length ∧ d < 2 * walk.length)
    (one : H.visit walk a = H.visit walk c) (two : H.visit walk b = H.visit walk d) :
    H.visit walk a = H.visit walk b := by
  induction d using Nat.strongRecOn generalizing a b c with | _ d ih
  by_cases wraps : walk.length ≤ d
  · have turned := visit_sub (H := H) wraps order.2.2.2.2
    by_cases same : d - walk.length = a
    · rw [two, ← turned, same]
    have := ih c (by omega) (a := d - walk.length) (b := a) (c := b) (by omega) (by omega) one
    omega
  have split : walk = (walk.take c).take a ++ between walk a c ++ walk.drop c := by
    rw [between, List.take_append_of_le_length (by omega), List.take_append_drop,
      List.take_append_drop]
  have stroll := stroll_between closed (a := a) (b := c) (by omega) (by omega)
  refine (nested _ _ _ _ split (one ▸ stroll) _
    ((mem_between (by omega)).2 ⟨b, by omega, by omega, rfl⟩) _
    (List.mem_append_right _ ?_) two).symm
  rw [getElem!_pos (walk ++ walk) d (by rw [List.length_append]; omega),
    List.getElem_append_left (by omega)]
  exact List.mem_drop_iff_getElem.2 ⟨d - c, by omega, by congr 1; omega⟩

end

/-! ## Rings -/

/-- No vertex is visited both before `c` and from `c` on, among the positions below `p`. -/
def Separates (H : Graph) (walk : List Nat) (p c : Nat) : Prop :=
  ∀ x y, x < c → c ≤ y → y < p → H.visit walk x ≠ H.visit walk y

/-- The positions `a`, …, `b - 1` share no vertex with the rest of the round. -/
def Isolated (H : Graph) (walk : List Nat) (a b : Nat) : Prop :=
  ∀ x y, a ≤ x → x < b → b ≤ y → y < a + walk.length → H.visit walk x ≠ H.visit walk y

/-- Once the walk has gone back beyond a separating position, it never comes there again. -/
theorem Nested.left_behind {z x y} (nested : H.Nested h walk) (closed : H.Stroll h root walk root)
    (cut : H.Separates walk p a) (again : H.visit walk z = H.visit walk p)
    (order : z < a ∧ a ≤ x ∧ x < p ∧ p ≤ y ∧ y ≤ walk.length) :
    H.visit walk x ≠ H.visit walk y := fun same => by
  refine cut z x (by omega) (by omega) (by omega) ?_
  by_cases here : y = p
  · rw [same, here, again]
  · exact nested.uncrossed closed (by omega) again same

theorem Nested.isolated {z} (nested : H.Nested h walk) (closed : H.Stroll h root walk root)
    (first : H.Separates walk p a) (second : H.Separates walk p b)
    (again : H.visit walk z = H.visit walk p) (order : z < a ∧ a < b ∧ b ≤ p ∧ p ≤ walk.length) :
    H.Isolated walk a b := by
  intro x y _ _ _ _
  by_cases early : y < p
  · exact second x y ‹_› ‹_› early
  by_cases wraps : walk.length ≤ y
  · rw [← visit_sub wraps (by omega)]
    exact (first _ x (by omega) ‹_› (by omega)).symm
  · exact nested.left_behind closed first again (by omega)

/-- Isolated stretches that make up one round are a ring. -/
theorem stretches_of_ring {count} {start stop : Nat → Nat} (closed : H.Stroll h root walk root)
    (rising : ∀ i j, i < j → j < count → start i < start j ∧ H.Isolated walk (start i) (start j))
    (two : 1 < count) (inside : ∀ i, i < count → start i ≤ walk.length)
    (stops : ∀ i, i < count →
      stop i = if i + 1 < count then start (i + 1) else start 0 + walk.length) :
    H.Stretches h count (fun i => between walk (start i) (stop i))
      (fun i => H.visit walk (start i)) fun i => H.visit walk (start ((i + 1) % count)) := by
  have := (rising 0 1 (by omega) two).1; have := inside 1 two
  have bounds (i) (lt : i < count) : start i ≤ stop i ∧ stop i ≤ start 0 + walk.length := by
    have := inside i lt
    rw [stops i lt]; split
    · have := (rising i _ i.lt_succ_self ‹_›).1; have := inside (i + 1) ‹_›
      simp only [Nat.succ_eq_add_one] at *; omega
    · omega
  refine ⟨fun i lt => ?_, fun i j less lt d one e other => ?_⟩
  · have := stroll_between closed (bounds i lt).1 (by have := bounds i lt; omega)
    suffices H.visit walk (stop i) = H.visit walk (start ((i + 1) % count)) by rwa [← this]
    rw [stops i lt]; split
    · rw [Nat.mod_eq_of_lt ‹_›]
    · rw [show i + 1 = count by omega, Nat.mod_self, visit_add (by omega)]
  have := bounds i (by omega); have := bounds j lt
  obtain ⟨x, _, _, rfl⟩ := (mem_between (by omega)).1 one
  obtain ⟨y, _, _, rfl⟩ := (mem_between (by omega)).1 other
  have next := stops i (by omega); rw [if_pos (by omega)] at next
  have := rising (i + 1) j; have := rising 0 i
  exact (rising i j less lt).2 x y ‹_› (by grind) ‹_› (by grind)

/-! ## Branches -/

/-- The positions `start`, …, `stop - 1` lie between two visits in a row to `c`. The later one is in
the second round. -/
structure IsBranch (H : Graph) (walk : List Nat) (c start stop : Nat) : Prop where
  order : 0 < start ∧ start ≤ stop ∧ walk.length ≤ stop ∧ stop < 2 * walk.length
  before : H.visit walk (start - 1) = c
  after : H.visit walk stop = c
  inside : ∀ p, start ≤ p → p < stop → H.visit walk p ≠ c

theorem Nested.branches {c first} {start stop : Nat → Nat} (nested : H.Nested h walk)
    (closed : H.Stroll h root walk root)
    (branch : ∀ i, i < 3 → H.IsBranch walk c (start i) (stop i))
    (rising : ∀ i j, i < j → j < 3 → stop i < stop j)
    (both : ∀ i, i < 3 → ∀ mark, mark ∈ H.marks h (between walk (start i) (stop i))) :
    H.Obstruction h (fun i => between walk (start i) (stop i)) 0 first := by
  refine .branches (start := fun i => H.visit walk (start i)) (c := c)
    ⟨fun i lt => ?_, fun i j less lt d one e other same => ?_⟩ (fun i lt d member => ?_) both
  · have B := branch i lt
    exact B.after ▸ stroll_between closed B.order.2.1 B.order.2.2.2
  · have A := branch i (by omega); have B := branch j lt
    have := A.order; have := B.order; have := rising i j less lt
    obtain ⟨x, _, _, rfl⟩ := (mem_between (by omega)).1 one
    obtain ⟨y, _, _, rfl⟩ := (mem_between (by omega)).1 other
    have : ¬ start j ≤ stop i := fun le => B.inside _ le ‹_› A.after
    have : ¬ start i ≤ stop j - walk.length := fun le =>
      A.inside _ le (by omega) ((visit_sub (by omega) (by omega)).trans B.after)
    exact A.inside x ‹_› ‹_›
      ((nested.uncrossed closed (by omega) (A.before.trans A.after.symm) same).symm.trans A.before)
  · have B := branch i lt
    obtain ⟨x, _, _, rfl⟩ := (mem_between (Nat.le_of_lt B.order.2.2.2)).1 member
    exact B.inside x ‹_› ‹_›

end Leftright.Graph
