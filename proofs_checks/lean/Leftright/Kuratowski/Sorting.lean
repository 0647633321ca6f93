import Leftright.Kuratowski.Cactus
/-!
# Without an obstruction, the legs can be sorted

Position 0 has the mark u, so every later stretch has a u outside it. If it has an r outside too, it
can be turned into one run of each mark: a second change of mark would complete an obstruction. If
not, it falls into two such stretches, whose marks r can be made to meet, or all its marks r lie in
a smaller stretch. Both inductions go back and forth between rows of branches and rows of arcs.
-/
namespace Leftright.Graph
variable {H : Graph} {h root a b c m : Nat} {walk : List Nat} {x : Bool}

/-- A branch with both marks lies between the visits `a` and `b` to `c`. -/
structure Mixed (H : Graph) (h : Nat) (walk : List Nat) (c a b : Nat) : Prop where
  before : H.visit walk a = c
  after : H.visit walk b = c
  inside : ∀ p, a < p → p < b → H.visit walk p ≠ c
  both : ∀ x, H.Shows h walk x (a + 1) b

theorem Mixed.lt (mixed : H.Mixed h walk c a b) : a < b := Nat.lt_of_succ_lt (mixed.both true).lt

/-- A closed, nested walk that starts with a leg u and has none of the three patterns. The last
stretch of a ring is the rest of the round. -/
structure Tame (H : Graph) (h root : Nat) (walk : List Nat) : Prop where
  closed : H.Stroll h root walk root
  nested : H.Nested h walk
  start : H.Shows h walk false 0 1
  branches : ∀ {c a₁ b₁ a₂ b₂ a₃ b₃}, H.Mixed h walk c a₁ b₁ → H.Mixed h walk c a₂ b₂ →
    H.Mixed h walk c a₃ b₃ → ¬ (b₁ ≤ a₂ ∧ b₂ ≤ a₃ ∧ b₃ ≤ a₁ + walk.length ∧ a₃ < walk.length)
  triangle : ∀ {a b c}, 0 < a ∧ c ≤ walk.length → H.Isolated walk a b → H.Isolated walk b c →
    ¬ ∀ x, H.Shows h walk x a b ∧ H.Shows h walk x b c ∧ H.Shows h walk x c (a + walk.length)
  alternation : ∀ {x a b c d}, 0 < a ∧ d ≤ walk.length → H.Isolated walk a b →
    H.Isolated walk b c → H.Isolated walk c d → H.Shows h walk x a b → H.Shows h walk (!x) b c →
    H.Shows h walk x c d → ¬ H.Shows h walk (!x) d (a + walk.length)

/-- Two branches of `c` between the positions `a` and `b` have both marks. -/
private def Twice (H : Graph) (h : Nat) (walk : List Nat) (c a b : Nat) : Prop :=
  ∃ a₁ b₁ a₂ b₂, H.Mixed h walk c a₁ b₁ ∧ H.Mixed h walk c a₂ b₂ ∧ a ≤ a₁ ∧ b₁ ≤ a₂ ∧ b₂ ≤ b

/-- No arc with the mark `x` comes after one with the other mark. -/
private def InOrder (H : Graph) (h : Nat) (walk : List Nat) (x : Bool) (a b : Nat) : Prop :=
  ∀ m, H.Isolated walk a m → H.Isolated walk m b → H.Shows h walk (!x) a m → ¬ H.Shows h walk x m b

namespace Tame
variable (tame : H.Tame h root walk)
include tame

private theorem u_outside (order : 0 < a ∧ a ≤ b ∧ b ≤ walk.length) :
    H.Shows h walk false b (a + walk.length) := ((shows_add (by omega)).2 tame.start).mono

/-- With both marks outside, the arcs of an isolated stretch are in one order or the other. -/
private theorem exists_order (order : 0 < a ∧ a ≤ b ∧ b ≤ walk.length)
    (r : H.Shows h walk true b (a + walk.length)) : ∃ x, InOrder H h walk x a b := by
  have outside : ∀ x, H.Shows h walk x b (a + walk.length) :=
    Bool.forall_bool.2 ⟨tame.u_outside order, r⟩
  have clash {x m n} (le : m ≤ n) (am : H.Isolated walk a m) (mb : H.Isolated walk m b)
      (an : H.Isolated walk a n) (nb : H.Isolated walk n b) (one : H.Shows h walk x a m)
      (two : H.Shows h walk (!x) m b) (three : H.Shows h walk (!x) a n)
      (four : H.Shows h walk x n b) : False := by
    have := one.lt; have := four.lt
    rcases three.split m with early | middle
    · refine tame.triangle (by omega) am mb fun y => ?_
      obtain rfl | rfl := (Decidable.em (y = x)).imp_right Bool.eq_not.2
      · exact ⟨one, four.mono, outside _⟩
      · exact ⟨early, two, outside _⟩
    · exact tame.alternation (by omega) am (an.inter mb) nb one middle four (outside _)
  by_cases first : InOrder H h walk true a b
  · exact ⟨_, first⟩
  refine ⟨false, fun m am mb one two => first fun n an nb three four => ?_⟩
  rcases Nat.le_total m n with le | le
  · exact clash le am mb an nb one two three four
  · exact clash le an nb am mb three four one two

/-- What lies outside an arc is one branch of the arc's vertex. -/
private theorem arc_once (order : 0 < a ∧ a ≤ m ∧ m < walk.length)
    (same : H.visit walk a = H.visit walk m) (arc : H.Isolated walk a (m + 1))
    (r : H.Shows h walk true (m + 1) (a + walk.length)) : ¬ Twice H h walk (H.visit walk a) a m :=
  fun ⟨_, _, _, _, one, two, _⟩ => tame.branches one two
    ⟨same.symm, visit_add (by omega), fun p _ _ => (arc a p a.le_refl (by omega) ‹_› ‹_›).symm,
      Bool.forall_bool.2 ⟨tame.u_outside (by omega), r⟩⟩ (by omega)

/-- A branch that is not mixed lacks a mark, even with its first step. -/
private theorem lacks (order : a < b ∧ b ≤ walk.length ∧ 0 < a) (before : H.visit walk a = c)
    (after : H.visit walk b = c) (inside : ∀ p, a < p → p < b → H.visit walk p ≠ c) :
    H.Mixed h walk c a b ∨ ∃ x, ¬ H.Shows h walk x a b := by
  by_cases short : b ≤ a + 1
  · exact .inr (exists_lacks short)
  refine Classical.or_iff_not_imp_right.2 fun all => ⟨before, after, inside, fun x => ?_⟩
  exact ((Classical.not_not.1 (not_exists.1 all x)).split (a + 1)).resolve_left <|
    lacks_of_moves tame.closed (by omega) (before ▸ (inside _ (by omega) (by omega)).symm)

/-- With an r outside, a stretch can be turned into one run of each mark. -/
private theorem splits (order : 0 < a ∧ a ≤ b ∧ b ≤ walk.length)
    (r : H.Shows h walk true b (a + walk.length)) :
    (H.Isolated walk a b → ∀ x, InOrder H h walk x a b → H.Splits h walk x a b) ∧
    (H.visit walk a = H.visit walk b → ¬ Twice H h walk (H.visit walk a) a b →
      ∀ x, H.Splits h walk x a b) := by
  induction size : b - a using Nat.strongRecOn generalizing a b with | _ n ih
  by_cases short : b ≤ a + 1
  · obtain ⟨_, lacks⟩ := exists_lacks (H := H) (h := h) (walk := walk) short
    constructor <;> exact fun _ _ _ => splits_of_lacks lacks (by omega)
  replace ih (s t) (within : a ≤ s ∧ s ≤ t ∧ t ≤ b ∧ t - s < b - a) :=
    ih (t - s) (by omega) (a := s) (b := t) (by omega) r.mono rfl
  constructor
  · intro whole x sorted
    obtain ⟨m, _, _, same, arc, rest⟩ := tame.nested.first_arc tame.closed whole (by omega)
    by_cases other : H.Shows h walk (!x) a (m + 1)
    · refine ((ih a m (by omega)).2 same (tame.arc_once (by omega) same arc r.mono) x).after
        (by omega) fun shows => (shows.split (m + 1)).elim ?_ (sorted _ arc rest other)
      exact lacks_of_moves tame.closed (by omega) (arc _ _ ‹_› (by omega) (by omega) (by omega))
    · refine ((ih (m + 1) b (by omega)).1 rest x fun k left right shows => ?_).before
        (by omega) other
      have := shows.lt
      exact sorted k (arc.union left) right shows.mono
  intro same once
  suffices ∃ x, H.Splits h walk x a b from this.elim fun _ splits =>
    splits.either (same ▸ stroll_between tame.closed order.2.1 (by omega))
  have part (s t) (within : a ≤ s ∧ s ≤ t ∧ t ≤ b ∧ t - s < b - a)
      (before : H.visit walk s = H.visit walk a) (after : H.visit walk t = H.visit walk a) :=
    (ih s t within).2 (before.trans after.symm) fun ⟨_, _, _, _, one, two, _⟩ =>
      once ⟨_, _, _, _, before ▸ one, before ▸ two, by omega⟩
  obtain ⟨m, _, _, back, first⟩ :=
    exists_earliest (P := (H.visit walk · = H.visit walk a)) (a := a + 1) same.symm (by omega)
  by_cases single : m = b
  · subst single
    obtain ⟨x, sorted⟩ := tame.exists_order (a := a + 1) (b := m) (by omega) r.mono
    exact ⟨x, ((ih (a + 1) m (by omega)).1 (tame.nested.inside_branch tame.closed same first
      order.2.2) x sorted).before (by omega) <|
      lacks_of_moves tame.closed (by omega) (Ne.symm (first _ (by omega) (by omega)))⟩
  obtain ⟨k, _, _, again, last⟩ :=
    exists_latest (P := (H.visit walk · = H.visit walk a)) (b := b) back (by omega)
  obtain one | ⟨x, lacks⟩ := tame.lacks (by omega) rfl back first
  · obtain two | ⟨x, lacks⟩ := tame.lacks (by omega) again same.symm last
    · exact (once ⟨_, _, _, _, one, two, by omega⟩).elim
    · exact ⟨x, (part a k (by omega) rfl again x).after (by omega) lacks⟩
  · exact ⟨!x, (part m b (by omega) back same.symm _).before (by omega) (by rwa [Bool.not_not])⟩

/-- A row of branches can be cut so that neither part has two that are mixed. -/
private theorem exists_halves (order : a < m ∧ m < b ∧ b ≤ walk.length)
    (here : H.visit walk m = c) : ∃ m, a < m ∧ m < b ∧ H.visit walk m = c ∧
      ¬ Twice H h walk c a m ∧ ¬ Twice H h walk c m b := by
  by_cases twice : Twice H h walk c a b
  · obtain ⟨_, m, _, _, one, two, _⟩ := twice
    have := one.lt; have := two.lt
    refine ⟨m, by omega, by omega, one.after, ?_, ?_⟩ <;> rintro ⟨_, _, _, _, three, four, _⟩
    · exact tame.branches three four two (by omega)
    · have := four.lt; exact tame.branches one three four (by omega)
  · refine ⟨m, order.1, order.2.1, here, ?_, ?_⟩ <;>
      exact fun ⟨_, _, _, _, one, two, _⟩ => twice ⟨_, _, _, _, one, two, by omega⟩

omit tame in
private theorem gathers_of_short (short : b ≤ a + 1) (le : b ≤ walk.length) :
    H.Gathers h walk a b :=
  (exists_lacks short).elim fun _ lacks => (splits_of_lacks lacks (by omega)).gathers

private theorem gathers (order : 0 < a ∧ a ≤ b ∧ b ≤ walk.length)
    (row : H.Isolated walk a b ∨ H.visit walk a = H.visit walk b) : H.Gathers h walk a b := by
  induction size : b - a using Nat.strongRecOn generalizing a b with | _ n ih
  by_cases short : b ≤ a + 1
  · exact gathers_of_short short order.2.2
  replace ih (s t) (within : a ≤ s ∧ s ≤ t ∧ t ≤ b ∧ t - s < b - a) row :=
    ih (t - s) (by omega) (a := s) (b := t) (by omega) row rfl
  have later {m} (le : m ≤ b) (r : H.Shows h walk true a m) :
    H.Shows h walk true b (m + walk.length) := ((shows_add (by omega)).2 r).mono
  rcases row with whole | same
  · obtain ⟨m, _, _, same, arc, rest⟩ := tame.nested.first_arc tame.closed whole (by omega)
    have step {x} : ¬ H.Shows h walk x m (m + 1) :=
      lacks_of_moves tame.closed (by omega) (arc _ _ ‹_› (by omega) (by omega) (by omega))
    refine Gathers.append (m := m + 1) (by omega) ((ih a m (by omega) (.inr same)).append (by omega)
      (gathers_of_short (by omega) (by omega)) fun _ r => (step r).elim)
      (ih _ b (by omega) (.inl rest)) fun left right => ⟨?_, ?_⟩
    · exact ((tame.splits (by omega) right.mono).2 same
        (tame.arc_once (by omega) same arc right.mono) _).after (by omega) step
    · exact (tame.splits (by omega) (later ‹_› left)).1 rest _ fun k one two u r =>
        tame.alternation (by omega) arc one two left u r (tame.u_outside order)
  by_cases visited : ∃ m, a < m ∧ m < b ∧ H.visit walk m = H.visit walk a
  · obtain ⟨m, _, _, here⟩ := visited
    obtain ⟨m, _, _, here, one, two⟩ := tame.exists_halves (a := a) (b := b) (by omega) here
    exact (ih a m (by omega) (.inr here.symm)).append (by omega)
      (ih m b (by omega) (.inr (here.trans same))) fun left right =>
      ⟨(tame.splits (by omega) right.mono).2 here.symm one _,
        (tame.splits (by omega) (later (by omega) left)).2 (here.trans same) (here ▸ two) _⟩
  have away p (low : a < p) (high : p < b) here := visited ⟨p, low, high, here⟩
  exact (gathers_of_short (Nat.le_refl _) (by omega)).append (by omega)
    (ih (a + 1) b (by omega) (.inl (tame.nested.inside_branch tame.closed same away order.2.2)))
    fun r => (lacks_of_moves tame.closed (by omega) (Ne.symm (away _ (by omega) (by omega))) r).elim

theorem sortable : H.Sortable h walk := by
  by_cases short : walk.length ≤ 1
  · exact (gathers_of_short (a := 0) short (Nat.le_refl _)).sortable
  have stays : H.visit walk 0 = H.visit walk 1 :=
    Decidable.by_contra fun moves => lacks_of_moves tame.closed (by omega) moves tame.start
  have round := visit_add (H := H) (walk := walk) (p := 0) (by omega)
  rw [Nat.zero_add, stays] at round
  refine ((gathers_of_short (a := 0) (b := 1) (by omega) (by omega)).append (by omega)
    (tame.gathers (by omega) (.inr round.symm)) fun r => ?_).sortable
  obtain ⟨x, lacks⟩ := exists_lacks (H := H) (h := h) (walk := walk) (Nat.le_refl (0 + 1))
  cases x
  · exact (lacks tame.start).elim
  · exact (lacks r).elim

end Tame
end Leftright.Graph
