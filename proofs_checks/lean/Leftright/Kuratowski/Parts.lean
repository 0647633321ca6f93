import Leftright.Kuratowski.Strolls
/-!
# The parts of an obstruction

The parts are u, the path r, the vertices that each stretch leaves, and for three branches their
vertex c. The three patterns differ only in how they number these, which is a finite table. From
here on they are treated as one.
-/
namespace Leftright

/-! ## The numbers, as in `minor.py` -/

namespace Numbers
variable (kind : Nat) (first : Bool)

def pattern : Pattern := if kind = 1 then complete 5 else bipartite 3 3
def stretches : Nat := if kind = 2 then 4 else 3

/-- The part of stretch `i`. -/
def own (i : Nat) : Nat := if kind = 2 then 3 * (i % 2) + i / 2 else i

/-- The part to which the last dart of stretch `i` leads. -/
def next (i : Nat) : Nat := if kind = 0 then 5 else own kind ((i + 1) % stretches kind)

/-- The part to which the legs with this mark lead. -/
def marked (mark : Bool) : Nat :=
  if kind = 2 then (if mark = first then 5 else 2) else 3 + mark.toNat

/-- Stretch `i` is sure to have this mark. -/
abbrev Sure (i : Nat) (mark : Bool) : Prop := kind = 2 → mark = (first ^^ i % 2 == 1)

/-- A dart is sure to lead from part `a` to part `b`. -/
abbrev Leads (a b : Nat) : Prop := a = marked kind first true ∧ b = marked kind first false ∨
  ∃ i, i < stretches kind ∧ a = own kind i ∧
    (b = next kind i ∨ ∃ mark, Sure kind first i mark ∧ b = marked kind first mark)

theorem leads : ∀ kind, kind < 3 → ∀ first, ∀ e ∈ (pattern kind).edges,
    e.1 < 6 ∧ e.2 < 6 ∧ (Leads kind first e.1 e.2 ∨ Leads kind first e.2 e.1) := by decide

theorem order_le : (pattern kind).order ≤ 6 := by unfold pattern; split <;> decide

theorem marked_ne : marked kind first false ≠ marked kind first true := by
  unfold marked; split <;> cases first <;> decide

theorem marked_lt (mark) : marked kind first mark < 6 := by
  unfold marked; split <;> cases first <;> cases mark <;> decide

theorem stretch_facts : ∀ kind, kind < 3 → ∀ i, i < stretches kind →
    own kind i < (pattern kind).order ∧ next kind i < (pattern kind).order ∧
    next kind i ≠ own kind i ∧ ∀ first mark, marked kind first mark ≠ own kind i := by decide

/-- The stretch whose part is `a`. The other parts get numbers that no stretch has. -/
private def index (a : Nat) : Nat := if kind = 2 then 2 * (a % 3) + a / 3 else a

private theorem index_own : ∀ kind, kind < 3 → ∀ i, i < stretches kind →
    index kind (own kind i) = i := by decide

private theorem all_parts : ∀ kind, kind < 3 → ∀ first, ∀ a, a < (pattern kind).order →
    (∃ mark, a = marked kind first mark) ∨ (∃ i, i < stretches kind ∧ a = own kind i) ∨
      kind = 0 ∧ a = 5 := by decide

end Numbers

namespace Graph
open Numbers
variable {H : Graph} {h kind : Nat} {first : Bool} {stretch : Nat → List Nat}

/-- `part` and `root` divide the vertices of an obstruction as `Numbers` says. -/
structure Parts (H : Graph) (h : Nat) (stretch : Nat → List Nat) (kind : Nat) (first : Bool)
    (part root : Nat → Nat) : Prop where
  kind_lt : kind < 3
  low : ∀ x, x ≤ h → part x = marked kind first (x < h)
  low_root : ∀ mark, root (marked kind first mark) = if mark then 0 else h
  roots : ∀ a, a < (pattern kind).order → part (root a) = a
  stroll : ∀ i, i < stretches kind →
    H.Stroll h (root (own kind i)) (stretch i) (root (next kind i))
  inside : ∀ i, i < stretches kind → ∀ d ∈ stretch i, part (H.tail d) = own kind i
  marks : ∀ i, i < stretches kind → ∀ mark, Sure kind first i mark → mark ∈ H.marks h (stretch i)
  cover : ∀ x, part x < 6 → x ≤ h ∨ (∃ i, i < stretches kind ∧ ∃ d ∈ stretch i, H.tail d = x) ∨
    x < H.n ∧ x = root (part x)

/-- Each dart of a walk starts where the one before it ends. -/
theorem Stroll.at_index {a b j : Nat} {walk : List Nat} (stroll : H.Stroll h a walk b)
    (lt : j < walk.length) : (j = 0 → H.tail walk[j] = a) ∧
      H.tail (H.back h walk[j]) = if _ : j + 1 < walk.length then H.tail walk[j + 1] else b := by
  induction walk generalizing a j with
  | nil => cases lt
  | cons d walk ih =>
    obtain ⟨-, tail, -, rest⟩ := stroll
    rcases j with _ | j
    · cases walk with
      | nil => exact ⟨fun _ => tail, rest⟩
      | cons e walk => exact ⟨fun _ => tail, by simpa using rest.2.1.symm⟩
    · simpa using (ih rest (Nat.lt_of_succ_lt_succ lt)).2

/-- What the three patterns have in common. -/
private theorem Obstruction.common (obstruction : H.Obstruction h stretch kind first) :
    ∃ start c, kind < 3 ∧ H.Stretches h (stretches kind) stretch start
        (fun i => if kind = 0 then c else start ((i + 1) % stretches kind)) ∧
      (kind = 0 → ∀ i, i < stretches kind → ∀ d ∈ stretch i, H.tail d ≠ c) ∧
      ∀ i, i < stretches kind → ∀ mark, Sure kind first i mark → mark ∈ H.marks h (stretch i) := by
  cases obstruction with
  | branches all off both => exact ⟨_, _, by decide, all, fun _ => off, fun i lt _ _ => both i lt _⟩
  | triangle all both => exact ⟨_, 0, by decide, all, nofun, fun i lt _ _ => both i lt _⟩
  | alternation all one => exact ⟨_, 0, by decide, all, nofun, fun i lt _ eq => eq rfl ▸ one i lt⟩

theorem Obstruction.parts (obstruction : H.Obstruction h stretch kind first) (pos : 0 < h) :
    ∃ part root, H.Parts h stretch kind first part root := by
  obtain ⟨start, c, lt, ⟨stroll, apart⟩, off, marks⟩ := obstruction.common
  have long (i) (below : i < stretches kind) : 0 < (stretch i).length :=
    have ⟨_, member, _⟩ := mem_marks.1 (marks i below _ fun _ => rfl)
    List.length_pos_of_mem member
  have centre (zero : kind = 0) : h < c ∧ c < H.n := by
    subst zero
    have long := long 0 (by decide); have stroll := stroll 0 (by decide)
    have last := (stroll.at_index (Nat.sub_one_lt_of_lt long)).2
    obtain ⟨dart, above⟩ := stroll.mem (List.getElem_mem (Nat.sub_one_lt_of_lt long))
    rw [dif_neg (by omega), if_pos rfl] at last
    exact last ▸ ⟨back_above above, H.tail_lt _ (back_dart dart)⟩
  let Leaves (x i) := i < stretches kind ∧ ∃ d ∈ stretch i, H.tail d = x
  classical
  let part (x) := if x ≤ h then marked kind first (x < h)
    else if some : ∃ i, Leaves x i then own kind some.choose else if kind = 0 ∧ x = c then 5 else 6
  let root (a) := if a = marked kind first true then 0 else if a = marked kind first false then h
    else if index kind a < stretches kind then start (index kind a) else c
  have low (x) (le : x ≤ h) : part x = marked kind first (x < h) := if_pos le
  have low_root : ∀ mark, root (marked kind first mark) = if mark then 0 else h := by
    simp [root, marked_ne]
  have own_root (i) (below : i < stretches kind) : root (own kind i) = start i := by
    have ne := fun mark => ((stretch_facts kind lt i below).2.2.2 first mark).symm
    simp only [root, ne, index_own kind lt i below, below, if_true, if_false]
  have centre_root (zero : kind = 0) : root 5 = c := by subst zero; rfl
  have inside (i) (below : i < stretches kind) (d) (member : d ∈ stretch i) :
      part (H.tail d) = own kind i := by
    have some : ∃ j, Leaves (H.tail d) j := ⟨i, below, d, member, rfl⟩
    obtain ⟨below', e, member', same⟩ := some.choose_spec
    refine (if_neg (Nat.not_le.2 ((stroll i below).mem member).2)).trans
      ((dif_pos some).trans (congrArg _ (Nat.le_antisymm ?_ ?_))) <;>
      refine Nat.le_of_not_lt fun order => ?_
    · exact apart _ _ order below' d member e member' same.symm
    · exact apart _ _ order below e member' d member same
  refine ⟨part, root, lt, low, low_root, fun a small => ?_, fun i below => ?_, inside, marks,
    fun x below => ?_⟩
  · obtain ⟨mark, rfl⟩ | ⟨i, below, rfl⟩ | ⟨zero, rfl⟩ := all_parts kind lt first a small
    · rw [low_root]; cases mark <;> simp [low, pos]
    · rw [own_root i below, ← ((stroll i below).at_index (long i below)).1 rfl]
      exact inside i below _ (List.getElem_mem _)
    · rw [centre_root zero]
      exact (if_neg (Nat.not_le.2 (centre zero).1)).trans <|
        (dif_neg fun ⟨i, below, d, member, eq⟩ => off zero i below d member eq).trans
          (if_pos ⟨zero, rfl⟩)
  · rw [own_root i below, next, apply_ite root, own_root _ (Nat.mod_lt _ (by omega)),
      ite_congr rfl centre_root fun _ => rfl]
    exact stroll i below
  · refine Classical.or_iff_not_imp_left.2 fun high =>
      Classical.or_iff_not_imp_left.2 fun none => ?_
    have eq : part x = if kind = 0 ∧ x = c then 5 else 6 := (if_neg high).trans (dif_neg none)
    split at eq <;> rename_i is
    · rw [eq, centre_root is.1, is.2]; exact ⟨(centre is.1).2, rfl⟩
    · omega

variable {part root : Nat → Nat} {i j : Nat}

theorem Parts.long (parts : H.Parts h stretch kind first part root) (below : i < stretches kind) :
    0 < (stretch i).length :=
  have ⟨_, member, _⟩ := mem_marks.1 (parts.marks i below _ fun _ => rfl)
  List.length_pos_of_mem member

/-- Before the end of a stretch, only legs lead out of its part. -/
theorem Parts.stays (parts : H.Parts h stretch kind first part root) (below : i < stretches kind)
    (lt : j + 1 < (stretch i).length) (edge : ¬ H.Leg h (stretch i)[j]) :
    part (H.head (stretch i)[j]) = own kind i := by
  have step := ((parts.stroll i below).at_index (Nat.lt_of_succ_lt lt)).2
  rw [dif_pos lt, back, if_neg edge] at step
  rw [head, step]; exact parts.inside i below _ (List.getElem_mem _)

/-- The last dart leads to another part, so it is no leg. -/
theorem Parts.leaves (parts : H.Parts h stretch kind first part root) (below : i < stretches kind)
    (last : j + 1 = (stretch i).length) : part (H.head (stretch i)[j]) = next kind i := by
  obtain ⟨-, lt, ne, -⟩ := stretch_facts kind parts.kind_lt i below
  have step := congrArg part ((parts.stroll i below).at_index (j := j) (by omega)).2
  rw [dif_neg (by omega), parts.roots _ lt, back] at step
  split at step
  · exact (ne (step.symm.trans (parts.inside i below _ (List.getElem_mem _)))).elim
  · exact step

end Graph
end Leftright
