import Leftright.Extracting.Copying
/-!
# The four loops of `culprit`

The first copies the tree path, and the second grades the chosen edges. The third hands the grades
upwards, which works since a parent has a smaller number than its child, and numbers the vertices
that get one. The last copies the edges that get one, which are the crown.

Each loop is written out again here. `culprit_builds` checks that it is the translated one.
-/
namespace Leftright.Extracting
open Py Numbering Orientation Phase2 Classical
variable {A : Graph} {D : Orientation A} {v e : Nat} {done todo chosen : List Nat}
  {name : Nat → Nat} {dfs : Reference.Orientation} {start k n i : Int} {ends dart grades : Vec}
attribute [local congr] line_by_line

theorem path_loop {numbers} (d : Describes dfs D) (c : Choice D v chosen)
    (names : Lists dfs.dart A.m name) (short : ∀ b, b < A.m → name b < 2 ^ 29)
    (right : RightAt numbers A.n (number D v chosen) (· = v))
    (room : len ends = 2 * A.m ∧ len dart = A.m) :
    Gives (forIn (Down.mk (D.height v - 1) (-1))
      (start, (⟨k, n, k, ends, dart, 1, 0⟩ : Reference.Culprit), numbers, (v : Int))
      fun j (steps, C, numbers, x) => do
        let parent ← load dfs.parent_edge x
        let x ← load dfs.source parent
        let numbers ← store numbers x j
        let (ends, dart) ← C.set_edge j j (← i32 (j + 1)) (← load dfs.dart parent)
        pure (.yield (steps + 1, { C with ends, dart }, numbers, x)))
      fun s => ∃ ends dart numbers x,
        s = (start + D.height v, ⟨k, n, k, ends, dart, 1, 0⟩, numbers, x) ∧
        RightAt numbers A.n (number D v chosen) (D.Ancestor · v) ∧
        Stored D v chosen name ends dart (Below D v) := by
  refine ensures_downto (n := D.height v)
    (fun j s => ∃ (steps : Int) (ends dart numbers : Vec) (x : Nat),
      s = (steps, ⟨k, n, k, ends, dart, 1, 0⟩, numbers, (x : Int)) ∧
      steps + j = start + D.height v ∧ D.Ancestor x v ∧ D.height x = j ∧
      RightAt numbers A.n (number D v chosen) (fun y => D.Ancestor y v ∧ j ≤ D.height y) ∧
      Stored D v chosen name ends dart fun b => Below D v b ∧ j ≤ D.height (D.source b))
    (by omega) ⟨_, _, _, _, v, rfl, rfl, .refl, rfl, right.mono fun _ h => h.1.eq_of_height h.2,
      room, fun b h => absurd (c.path.lt h.1).2 (Nat.not_lt.2 h.2)⟩ ?_
    fun _ ⟨_, ends, dart, numbers, x, eq, cost, _, _, right, stored⟩ =>
      ⟨ends, dart, numbers, x, by simp [eq, ← cost], right.mono (by simp), stored.mono (by simp)⟩
  clear room right
  have small := d.size.2.2; have := d.height_lt c.lt
  rintro j _ lt ⟨steps, ends, dart, numbers, x, rfl, cost, a, height, right, stored⟩
  obtain ⟨b, t, rfl⟩ := c.dfs.exists_parent (c.ancestor_lt a) (by omega)
  have below : Below D v b := ⟨t, a⟩
  have lower := t.ancestor.trans a
  have := t.2; have := c.below below; have := D.source_lt t.1; have := right.length
  obtain ⟨ends, dart, stored, run⟩ := stored.set_edge (j := j) (x := j) (y := j + 1)
    (Q := fun b => Below D v b ∧ j ≤ D.height (D.source b)) c ⟨small.1, small.2, short b t.1⟩
    (.inl below) (fun z h ne => ⟨h.1, by have := mt (c.path.injective h.1 below) ne; omega⟩)
    (by omega)
  exec [d.parent b t, d.source b t.1, names b t.1, run]
  exact ⟨_, _, _, _, _, rfl, by omega, lower, by omega, right.set (by omega) fun y h ne =>
    ⟨h.1, by have := mt (c.dfs.eq_of_height h.1 lower) ne; omega⟩, stored⟩

theorem chosen_loop {next first} {edge m : Int} (last : edge = e)
    (linked : Linked next first (done ++ e :: todo)) (new : e ∉ done) (inside : ∀ b ∈ done, b < A.m)
    (size : len next = A.m ∧ done.length < A.m ∧ A.m < 2 ^ 28) :
    Gives (forIn Forever.mk
      (start, (⟨k, n, m, ends, dart, 1, 0⟩ : Reference.Culprit), filled A.m 0, first)
      fun _ (steps, C, grades, b) =>
        if ¬ b ≠ edge then pure (.done (steps + 1, C, grades, b)) else do
          let grades ← store grades b 1
          let b ← load next b
          pure (.yield (steps + 1, { C with i := ← i32 (C.i + 1) }, grades, b)))
      fun s => ∃ grades, s = (start + done.length + 1, ⟨k, n, m, ends, dart, done.length + 1, 0⟩,
        grades, (e : Int)) ∧ Agrees grades A.m A.m fun b => grade (b ∈ done) False := by
  subst last
  refine ensures_while
    (fun left s => ∃ (b : Int) (grades : Vec) (seen rest : List Nat),
      s = (start + seen.length, ⟨k, n, m, ends, dart, seen.length + 1, 0⟩, grades, b) ∧
      done = seen ++ rest ∧ left = rest.length ∧ Linked next b (rest ++ e :: todo) ∧
      Agrees grades A.m A.m fun b => grade (b ∈ seen) False) done.length (by omega)
    ⟨first, filled A.m 0, [], done, by simp, rfl, rfl, linked, .filled (by omega) (by simp [grade])⟩
    ?_
  rintro _ _ ⟨_, grades, seen, _ | ⟨b, rest⟩, rfl, parts, rfl, ⟨rfl, linked⟩, graded⟩
  · obtain rfl : done = seen := by simpa using parts
    exec [Gives]
    exact ⟨_, rfl, graded⟩
  have mem : b ∈ done := by simp [parts]
  have := inside b mem; have := graded.length
  have : seen.length ≤ done.length := by simp [parts]
  exec [show (b : Int) ≠ e from fun eq => new (Int.natCast_inj.1 eq ▸ mem), load_rd]
  exact ⟨rest.length, Nat.lt_succ_self _, _, wr grades b 1, seen ++ [b], rest,
    by simp [Int.add_assoc], by simp [parts], rfl, linked,
    graded.set (by omega) (by simp [grade]) fun _ _ ne => by simp [ne]⟩

theorem vertex_loop {numbers} (d : Describes dfs D) (c : Choice D v chosen) (last : e ∈ chosen)
    (graded : Agrees grades A.m A.m fun b => grade (b ∈ chosen) (b ∈ [e]))
    (right : RightAt numbers A.n (number D v chosen) (D.Ancestor · v)) :
    Gives (forIn (Range.mk 0 A.n)
      (start, (⟨k, D.height v + 1, k, ends, dart, i, 0⟩ : Reference.Culprit), numbers, filled A.n 0)
      fun w (steps, C, numbers, above) => do
        let parent ← load dfs.parent_edge w
        if parent ≠ -1 then
          let above ← store above w
            (max (← load grades parent) (← load above (← load dfs.source parent)))
          if (← load above w) ≠ 0 then
            let numbers ← store numbers w C.n
            pure (.yield (steps + 1, { C with n := ← i32 (C.n + 1) }, numbers, above))
          else pure (.yield (steps + 1, C, numbers, above))
        else pure (.yield (steps + 1, C, numbers, above)))
      fun s => ∃ numbers above, s = (start + A.n,
          ⟨k, D.height v + 1 + count A.n (Above D chosen), k, ends, dart, i, 0⟩, numbers, above) ∧
        RightAt numbers A.n (number D v chosen) (fun y => D.Ancestor y v ∨ Above D chosen y) ∧
        Agrees above A.n A.n fun y => grade (Above D chosen y) (Above D [e] y) := by
  have := d.size.2.2.1; have := d.height_lt c.lt
  refine ensures_upto
    (fun w s => ∃ (steps next : Int) (numbers above : Vec),
      s = (steps, ⟨k, next, k, ends, dart, i, 0⟩, numbers, above) ∧
      steps = start + w ∧ next = D.height v + 1 + count w (Above D chosen) ∧
      RightAt numbers A.n (number D v chosen) (fun y => D.Ancestor y v ∨ Above D chosen y ∧ y < w) ∧
      Agrees above A.n A.n fun y => if y < w then grade (Above D chosen y) (Above D [e] y) else 0)
    ⟨_, _, _, _, rfl, by omega, rfl, right.mono (by simp), .filled (by omega) (by simp)⟩ ?_ ?_
  rotate_left
  · rintro _ ⟨_, _, _, _, rfl, rfl, rfl, right, handed⟩
    exact ⟨_, _, rfl, right.mono fun y => .imp_right fun h => ⟨h, (c.vertices.lt (.inr h)).1⟩,
      handed.congr (Nat.le_refl _) fun _ lt => (if_pos lt).symm⟩
  rintro w _ lt ⟨steps, next, numbers, above, rfl, cost, counted, right, handed⟩
  have early {y} (ne : y ≠ w) : y < w + 1 ↔ y < w := by omega
  have skip (no : ¬ Above D chosen w) := right.mono
    (Q := fun y => D.Ancestor y v ∨ Above D chosen y ∧ y < w + 1)
    fun y => .imp_right fun h => ⟨h.1, (early fun eq => no (eq ▸ h.1)).1 h.2⟩
  obtain root | ⟨b, t, rfl⟩ := c.dfs.parent w lt
  · have no l : ¬ Above D l w := fun h => Nat.ne_of_gt h.pos root
    exec [d.root w lt root]
    refine ⟨_, _, _, _, rfl, by omega, by rwa [count_succ_of_not (no _)], skip (no _),
      handed.congr (Nat.le_refl _) fun y _ => ?_⟩
    by_cases same : y = w
    · simp [same, no, grade]
    · simp only [early same]
  have := handed.length; have := right.length
  obtain ⟨_, _, zero, -⟩ := grade_cases (D.Crown chosen b) (D.Crown [e] b) (crown_last last)
  replace ⟨parent, handed⟩ : load above (D.source b) =
      pure (grade (Above D chosen (D.source b)) (Above D [e] (D.source b))) ∧
      Agrees (wr above (D.target b) (grade (D.Crown chosen b) (D.Crown [e] b))) A.n A.n fun y =>
        if y < D.target b + 1 then grade (Above D chosen y) (Above D [e] y) else 0 :=
    ⟨by rw [handed.get _ (D.source_lt t.1), if_pos ((d.tree b t.1).2 t)],
      handed.set (by omega) (by simp [above_target c.dfs t]) fun _ _ ne => by simp only [early ne]⟩
  exec [d.parent b t, show (b : Int) ≠ -1 by omega, graded.get b t.1, d.source b t.1, parent,
    grade_crown t.1, handed.get _ lt, Nat.lt_add_one, above_target c.dfs t, zero]
  split
  · have yes := (above_target c.dfs t).2 ‹D.Crown chosen b›
    have := count_le (k := D.target b) (P := Above D chosen)
    have : number D v chosen (D.target b) = _ := if_pos yes
    exec [Gives]
    exact ⟨_, _, _, _, rfl, by omega, by rw [count_succ_of yes]; omega, right.set (by omega)
      fun y h ne => h.imp_right (.imp_right (early ne).1), handed⟩
  · have no := mt (above_target c.dfs t).1 ‹¬ D.Crown chosen b›
    exact ⟨_, _, _, _, rfl, by omega, by rwa [count_succ_of_not no], skip no, handed⟩

theorem crown_loop {numbers above} (d : Describes dfs D) (c : Choice D v chosen) (last : e ∈ chosen)
    (names : Lists dfs.dart A.m name) (short : ∀ b, b < A.m → name b < 2 ^ 29)
    (graded : Agrees grades A.m A.m fun b => grade (b ∈ chosen) (b ∈ [e]))
    (right : RightAt numbers A.n (number D v chosen) fun y => D.Ancestor y v ∨ Above D chosen y)
    (handed : Agrees above A.n A.n fun y => grade (Above D chosen y) (Above D [e] y))
    (stored : Stored D v chosen name ends dart (Below D v)) :
    Gives (forIn (Range.mk 0 A.m)
      (start, (⟨D.height v, n, D.height v, ends, dart, i, 0⟩ : Reference.Culprit))
      fun b (steps, C) => do
        let branch := max (← load grades b) (← load above (← load dfs.source b))
        if branch ≠ 0 then
          let target ← load numbers (← load dfs.target b)
          let copy (C : Reference.Culprit) : M (ForInStep (Int × Reference.Culprit)) := do
            let (ends, dart) ←
              C.set_edge C.m (← load numbers (← load dfs.source b)) target (← load dfs.dart b)
            pure (.yield (steps + 1, { C with ends, dart, m := ← i32 (C.m + 1) }))
          if branch = 2 ∧ target < C.k then
            copy { C with highest_return := max C.highest_return target }
          else copy C
        else pure (.yield (steps + 1, C)))
      fun s => ∃ highest ends dart, s = (start + A.m,
          ⟨D.height v, n, D.height v + count A.m (D.Crown chosen), ends, dart, i, highest⟩) ∧
        Highest D e A.m highest ∧
        Stored D v chosen name ends dart fun b => Below D v b ∨ D.Crown chosen b := by
  have small := d.size.2.2; have := d.height_lt c.lt
  have source := (c.leaves e last).2
  refine ensures_upto
    (fun b s => ∃ (steps free highest : Int) (ends dart : Vec),
      s = (steps, ⟨D.height v, n, free, ends, dart, i, highest⟩) ∧
      steps = start + b ∧ free = D.height v + count b (D.Crown chosen) ∧ Highest D e b highest ∧
      Stored D v chosen name ends dart fun z => Below D v z ∨ D.Crown chosen z ∧ z < b)
    ⟨_, _, _, _, _, rfl, by omega, rfl, ⟨nofun, .inl rfl⟩, stored.mono (by simp)⟩ ?_ ?_
  rotate_left
  · rintro _ ⟨_, _, _, _, _, rfl, rfl, rfl, high, stored⟩
    exact ⟨_, _, _, rfl, high, stored.mono fun z => .imp_right fun h => ⟨h, h.1⟩⟩
  rintro b _ lt ⟨steps, free, highest, ends, dart, rfl, cost, filled, high, stored⟩
  obtain ⟨-, -, zero, two⟩ := grade_cases (D.Crown chosen b) (D.Crown [e] b) (crown_last last)
  have returns := c.returns_iff source lt
  exec [graded.get b lt, d.source b lt, handed.get _ (D.source_lt lt), grade_crown lt, zero]
  by_cases yes : D.Crown chosen b
  · have := count_le (k := b) (P := D.Crown chosen)
    have : slot D v chosen b = _ := if_pos yes
    obtain ⟨ends, dart, stored, run⟩ := stored.set_edge (j := free)
      (Q := fun z => Below D v z ∨ D.Crown chosen z ∧ z < b + 1) c ⟨small.1, small.2, short b lt⟩
      (.inr yes) (fun z h ne => h.imp_right (.imp_right (by omega))) ⟨by omega, rfl, rfl⟩
    have kept := c.ends (.inr yes)
    rw [if_pos yes]
    exec [d.target b lt, right.same _ kept.1, right.same _ kept.2, names b lt, run, two,
      Int.ofNat_lt, ← returns]
    split <;> refine ⟨_, _, _, _, _, rfl, by omega, by rw [count_succ_of yes]; omega, ?_, stored⟩
    · have r : D.Returns e b := ‹_›
      rw [c.number_low (Nat.le_of_lt (source ▸ r.2)), ← r.lowpt_eq]
      exact high.take r
    · exact high.skip ‹_›
  · rw [if_neg yes]
    exact ⟨_, _, _, _, _, rfl, by omega, by rwa [count_succ_of_not yes],
      high.skip fun r => yes (crown_last last (returns.1 r).1),
      stored.mono fun z => .imp_right fun h =>
        ⟨h.1, by have : z ≠ b := fun eq => yes (eq ▸ h.1); omega⟩⟩

end Leftright.Extracting
