import Leftright.Kuratowski.Searched
import Leftright.Kuratowski.Sorting
/-!
# The searches miss nothing

The stretches of a ring are rows of arcs of one cycle, which the walk closes when it first comes
back to a vertex that it saw before the ring. So a pattern of stretches gives a pattern of arcs.
-/
namespace Leftright.Graph
variable {H : Graph} {h root a b c d low high : Nat} {walk : List Nat} {cut : Nat → Nat} {x : Bool}

private theorem shows_start (start : ∃ d, walk.head? = some d ∧ H.head d = h) :
    H.Shows h walk false 0 1 := by
  obtain ⟨d, first, u⟩ := start
  obtain ⟨rest, rfl⟩ := List.head?_eq_some_iff.1 first
  exact ⟨0, by simp [Leg, u]⟩

/-! ## Branches -/

private theorem picks_three {P : Nat → Nat → Prop} (one : P 0 a) (two : P 1 b) (three : P 2 c)
    (order : low ≤ a ∧ a < b ∧ b < c ∧ c < high) : Picks P low high 3 ([a, b, c][·]!) where
  rising | 0, 1, _, _ | 0, 2, _, _ | 1, 2, _, _ => by simp; omega
         | _ + 2, _, _, _ => by omega
  each | 0, _ | 1, _ | 2, _ => ⟨by simp; omega, by simp; omega, ‹_›⟩

private theorem picks_four {P : Nat → Nat → Prop} (one : P 0 a) (two : P 1 b) (three : P 2 c)
    (four : P 3 d) (order : low ≤ a ∧ a < b ∧ b < c ∧ c < d ∧ d < high) :
    Picks P low high 4 ([a, b, c, d][·]!) where
  rising
    | 0, 1, _, _ | 0, 2, _, _ | 0, 3, _, _ | 1, 2, _, _ | 1, 3, _, _ | 2, 3, _, _ => by simp; omega
    | _ + 3, _, _, _ => by omega
  each | 0, _ | 1, _ | 2, _ | 3, _ => ⟨by simp; omega, by simp; omega, ‹_›⟩

private theorem Mixed.ends {k} (mixed : H.Mixed h walk c a b)
    (second : walk.length ≤ b ∧ b < 2 * walk.length) : H.EndsBranch h walk c k b :=
  ⟨a + 1, ⟨by have := mixed.lt; omega, mixed.before, mixed.after, mixed.inside⟩,
    fun x => (shows_iff (by omega)).1 (mixed.both x)⟩

private theorem Mixed.ends_later {k} (mixed : H.Mixed h walk c a b) (lt : b < walk.length) :
    H.EndsBranch h walk c k (b + walk.length) := by
  have := mixed.lt
  refine Mixed.ends (a := a + walk.length) ⟨(visit_add (by omega)).trans mixed.before,
    (visit_add lt).trans mixed.after, fun p _ _ => ?_, fun x => ?_⟩ (by omega)
  · rw [← visit_sub (by omega) (by omega)]; exact mixed.inside _ (by omega) (by omega)
  · exact ((shows_add (by omega)).2 (mixed.both x)).mono

private theorem Mixed.picks {a₁ b₁ a₂ b₂ a₃ b₃} (one : H.Mixed h walk c a₁ b₁)
    (two : H.Mixed h walk c a₂ b₂) (three : H.Mixed h walk c a₃ b₃)
    (order : b₁ ≤ a₂ ∧ b₂ ≤ a₃ ∧ b₃ ≤ a₁ + walk.length ∧ a₃ < walk.length) :
    ∃ pick, Picks (H.EndsBranch h walk c) 0 (2 * walk.length) 3 pick := by
  have := one.lt; have := two.lt; have := three.lt
  by_cases early : b₃ < walk.length
  · exact ⟨_, picks_three (one.ends_later (by omega)) (two.ends_later (by omega))
      (three.ends_later early) (by omega)⟩
  · exact ⟨_, picks_three (three.ends (by omega)) (one.ends_later (by omega))
      (two.ends_later (by omega)) (by omega)⟩

/-! ## Rings -/

/-- An isolated stretch begins and ends at arcs of one cycle, as does each split of it in two. -/
private theorem Unobstructed.cycle (free : H.Unobstructed h walk) (whole : H.Isolated walk a d)
    (order : 0 < a ∧ a < d ∧ d ≤ walk.length) : ∃ cut low high, H.IsCycle walk cut low high ∧
      H.Harmless h walk cut low high ∧ ∀ b, a ≤ b ∧ b ≤ d → H.Isolated walk a b →
        ∃ i, low ≤ i ∧ i < high ∧ cut i = b := by
  obtain ⟨p, _, _, ⟨z, _, again⟩, first⟩ := exists_earliest (b := walk.length)
    (P := fun p => ∃ z, z < a ∧ H.visit walk z = H.visit walk p)
    ⟨0, order.1, by simpa using (visit_add (H := H) (walk := walk) (p := 0) (by omega)).symm⟩
    order.2.2
  obtain ⟨cut, low, high, closes, harmless⟩ := free.cycles z p (by omega) ‹_› again
  refine ⟨cut, low, high, closes.toIsCycle, harmless, fun b _ part =>
    (closes.cuts b).2 ⟨by omega, by omega, fun x y _ _ _ meet => ?_⟩⟩
  by_cases inner : a ≤ x
  · exact part x y inner ‹_› ‹_› (by omega) meet
  by_cases late : d ≤ y
  · exact first y late ‹_› ⟨x, by omega, meet⟩
  · exact whole y (x + walk.length) (by omega) (by omega) (by omega) (by omega)
      (meet.symm.trans (visit_add (by omega)).symm)

/-- Arc `i` has the mark `x`. -/
private abbrev Bears (H : Graph) (h : Nat) (walk : List Nat) (cut : Nat → Nat) (x : Bool)
    (i : Nat) : Prop := x ∈ H.marks h (between walk (cut i) (cut (i + 1)))

section
variable {i j k l : Nat} (cycle : H.IsCycle walk cut low high)
include cycle

private theorem IsCycle.arc_within (shows : H.Shows h walk x (cut i) (cut j))
    (bounds : low ≤ i ∧ i < high ∧ low ≤ j ∧ j ≤ high) :
    ∃ k, i ≤ k ∧ k < j ∧ Bears H h walk cut x k := by
  induction j with
  | zero => have := shows.lt; have := cycle.rising 0 i; grind
  | succ j ih =>
    have : i ≤ j := by have := shows.lt; have := cycle.rising (j + 1) i; grind
    rcases shows.split (cut j) with early | here
    · obtain ⟨k, _, _, bears⟩ := ih early (by omega)
      exact ⟨k, ‹_›, by omega, bears⟩
    · exact ⟨j, this, by omega, (shows_iff (cycle.arc (by omega) (by omega)).2).1 here⟩

private theorem IsCycle.arc_outside (shows : H.Shows h walk x (cut j) (cut i + walk.length))
    (bounds : low ≤ i ∧ i < high ∧ low ≤ j ∧ j < high) :
    ∃ k, (low ≤ k ∧ k < i ∨ j ≤ k ∧ k < high) ∧ Bears H h walk cut x k := by
  rcases shows.split (cut high) with late | early
  · obtain ⟨k, _, _, bears⟩ := cycle.arc_within late (by omega)
    exact ⟨k, by omega, bears⟩
  · rw [cycle.round, shows_add (cycle.inside i (by omega) (by omega))] at early
    obtain ⟨k, _, _, bears⟩ := cycle.arc_within early (by omega)
    exact ⟨k, by omega, bears⟩

omit cycle in
/-- The fourth arc of an alternation may as well come first. -/
private theorem Harmless.round (harmless : H.Harmless h walk cut low high)
    (one : Bears H h walk cut x i) (two : Bears H h walk cut (!x) j)
    (three : Bears H h walk cut x k) (four : Bears H h walk cut (!x) l) :
    ¬ (i < j ∧ j < k ∧ (low ≤ l ∧ l < i ∧ k < high ∨ low ≤ i ∧ k < l ∧ l < high)) := by
  rintro ⟨_, _, _ | _⟩
  · refine harmless.alternation (!x) _ (picks_four (a := l) (b := i) (c := j) (d := k)
      ?_ ?_ ?_ ?_ (by omega)) <;> cases x <;> assumption
  · refine harmless.alternation x _ (picks_four (a := i) (b := j) (c := k) (d := l)
      ?_ ?_ ?_ ?_ (by omega)) <;> cases x <;> assumption

end

private theorem Unobstructed.no_alternation (free : H.Unobstructed h walk)
    (order : 0 < a ∧ d ≤ walk.length) (ab : H.Isolated walk a b) (bc : H.Isolated walk b c)
    (cd : H.Isolated walk c d) (one : H.Shows h walk x a b) (two : H.Shows h walk (!x) b c)
    (three : H.Shows h walk x c d) : ¬ H.Shows h walk (!x) d (a + walk.length) := fun four => by
  have := one.lt; have := two.lt; have := three.lt
  have ac := ab.union bc; have ad := ac.union cd
  obtain ⟨cut, low, high, cycle, harmless, cuts⟩ := free.cycle ad (by omega)
  obtain ⟨_, _, _, rfl⟩ := cuts a (by omega) fun _ _ => by omega
  obtain ⟨_, _, _, rfl⟩ := cuts b (by omega) ab
  obtain ⟨_, _, _, rfl⟩ := cuts c (by omega) ac
  obtain ⟨_, _, _, rfl⟩ := cuts d (by omega) ad
  obtain ⟨_, _, _, one⟩ := cycle.arc_within one (by omega)
  obtain ⟨_, _, _, two⟩ := cycle.arc_within two (by omega)
  obtain ⟨_, _, _, three⟩ := cycle.arc_within three (by omega)
  obtain ⟨_, _, four⟩ := cycle.arc_outside four (by omega)
  exact harmless.round one two three four (by omega)

/-- If a stretch of a triangle has its two marks in different arcs, these begin an alternation. -/
private theorem Unobstructed.no_triangle (free : H.Unobstructed h walk)
    (order : 0 < a ∧ c ≤ walk.length) (ab : H.Isolated walk a b) (bc : H.Isolated walk b c) :
    ¬ ∀ x, H.Shows h walk x a b ∧ H.Shows h walk x b c ∧ H.Shows h walk x c (a + walk.length) := by
  intro both
  have := (both true).1.lt; have := (both true).2.1.lt
  have ac := ab.union bc
  obtain ⟨cut, low, high, cycle, harmless, cuts⟩ := free.cycle ac (by omega)
  obtain ⟨a, _, _, rfl⟩ := cuts a (by omega) fun _ _ => by omega
  obtain ⟨b, _, _, rfl⟩ := cuts b (by omega) ab
  obtain ⟨c, _, _, rfl⟩ := cuts c (by omega) ac
  have first x := cycle.arc_within (both x).1 (by omega)
  have second x := cycle.arc_within (both x).2.1 (by omega)
  have third x := cycle.arc_outside (both x).2.2 (by omega)
  obtain ⟨i, _, _, iu⟩ := first false; obtain ⟨i', _, _, ir⟩ := first true
  obtain ⟨j, _, _, ju⟩ := second false; obtain ⟨j', _, _, jr⟩ := second true
  obtain ⟨k, _, ku⟩ := third false; obtain ⟨k', _, kr⟩ := third true
  obtain rfl : i = i' := by
    have := harmless.round iu ir ju kr; have := harmless.round ir iu jr ku; omega
  obtain rfl : j = j' := by
    have := harmless.round ir ju jr ku; have := harmless.round iu jr ju kr; omega
  obtain rfl : k = k' := by
    rcases Nat.lt_or_ge k a with _ | _ <;> rcases Nat.lt_or_ge k' a with _ | _
    · have := harmless.round ku ir ju kr; have := harmless.round kr iu jr ku; omega
    · exact (harmless.round ku ir ju kr (by omega)).elim
    · exact (harmless.round kr iu jr ku (by omega)).elim
    · have := harmless.round iu jr ku kr; have := harmless.round ir ju kr ku; omega
  have one : H.HasBoth h walk cut 0 i := Bool.forall_bool.2 ⟨iu, ir⟩
  have two : H.HasBoth h walk cut 0 j := Bool.forall_bool.2 ⟨ju, jr⟩
  have three : H.HasBoth h walk cut 0 k := Bool.forall_bool.2 ⟨ku, kr⟩
  by_cases k < a
  · exact harmless.triangle _ (picks_three three one two (by omega))
  · exact harmless.triangle _ (picks_three one two three (by omega))

/-- **If the searches find nothing, the legs can be sorted.** -/
theorem Unobstructed.sortable (free : H.Unobstructed h walk) (closed : H.Stroll h root walk root)
    (nested : H.Nested h walk) (start : ∃ d, walk.head? = some d ∧ H.head d = h) :
    H.Sortable h walk :=
  Tame.sortable ⟨closed, nested, shows_start start,
    fun one two three order => (one.picks two three order).elim (free.branches _),
    free.no_triangle, free.no_alternation⟩

/-! ## Without the searches -/

private theorem isCycle_of_steps (inside : cut (high - 1) ≤ walk.length)
    (round : cut high = cut 0 + walk.length)
    (steps : ∀ i, i + 1 < high → cut i < cut (i + 1) ∧ H.Isolated walk (cut i) (cut (i + 1))) :
    H.IsCycle walk cut 0 high := by
  have rising i j (less : i < j) (lt : j < high) :
      cut i < cut j ∧ H.Isolated walk (cut i) (cut j) := by
    induction less with
    | refl => exact steps i lt
    | step _ ih =>
      obtain ⟨before, one⟩ := ih (by omega); obtain ⟨after, two⟩ := steps _ lt
      exact ⟨Nat.lt_trans before after, one.union two ⟨Nat.le_of_lt before, Nat.le_of_lt after⟩⟩
  refine ⟨fun i j _ => rising i j, fun i _ _ => ?_, round⟩
  obtain rfl | less : i = high - 1 ∨ i < high - 1 := by omega
  · exact inside
  · have := (rising i _ less (by omega)).1; omega

/-- **The legs can be sorted, or the walk shows why not.** -/
theorem Nested.sortable_or_obstruction (nested : H.Nested h walk)
    (closed : H.Stroll h root walk root) (start : ∃ d, walk.head? = some d ∧ H.head d = h) :
    H.Sortable h walk ∨ ∃ stretch kind first, H.Obstruction h stretch kind first := by
  refine Classical.or_iff_not_imp_right.2 fun none => Tame.sortable ⟨closed, nested,
    shows_start start, fun {c _ _ _ _ _ _} one two three order => ?_,
    fun {a b c} order ab bc both => ?_, fun {x a b c d} order ab bc cd one two three four => ?_⟩
  · obtain ⟨pick, picks⟩ := one.picks two three order
    have each i (lt : i < 3) := Classical.epsilon_spec (picks.each i lt).2.2
    exact none ⟨_, 0, false, nested.branches closed (start := fun i => Classical.epsilon fun a =>
      H.IsBranch walk c a (pick i) ∧ ∀ x, x ∈ H.marks h (between walk a (pick i)))
      (each · · |>.1) picks.rising (each · · |>.2)⟩
  · have ab' := (both true).1.lt; have bc' := (both true).2.1.lt
    have cycle : H.IsCycle walk ([a, b, c, a + walk.length][·]!) 0 3 :=
      isCycle_of_steps order.2 rfl fun | 0, _ => ⟨ab', ab⟩ | 1, _ => ⟨bc', bc⟩
    exact none ⟨_, 1, false, cycle.triangle closed (picks_three (a := 0) (b := 1) (c := 2)
      (fun x => (shows_iff (b := b) (by omega)).1 (both x).1)
      (fun x => (shows_iff (b := c) (by omega)).1 (both x).2.1)
      (fun x => (shows_iff (b := a + walk.length) (by omega)).1 (both x).2.2) (by omega))⟩
  · have := one.lt; have := two.lt; have := three.lt
    have cycle : H.IsCycle walk ([a, b, c, d, a + walk.length][·]!) 0 4 := isCycle_of_steps order.2
      rfl fun | 0, _ => ⟨one.lt, ab⟩ | 1, _ => ⟨two.lt, bc⟩ | 2, _ => ⟨three.lt, cd⟩
    rw [shows_iff (by omega)] at one two three four
    refine none ⟨_, 2, x, cycle.alternation closed
      (picks_four (a := 0) (b := 1) (c := 2) (d := 3) ?_ ?_ ?_ ?_ (by omega))⟩ <;>
      cases x <;> assumption

end Leftright.Graph
