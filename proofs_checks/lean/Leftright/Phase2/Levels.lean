import Leftright.Phase2.Ledger
/-!
# The pairs above a height

The extraction asks what is left of a conflict if only the edges that end above some height `t` are
constrained. A pair then holds opposite edges just while `t` is below its *level*: the lower of the
heights at which the highest edges of its two intervals end. On a sorted stack the topmost pair with
two intervals has the greatest level, and that is the pair which `add_constraints` reports.
-/
namespace Leftright.Phase2

section
variable (low : Nat → Nat)

/-- Both intervals of some pair reach above `t`. -/
def Split (t : Nat) (S : List Pair) : Prop := ∃ Q ∈ S, above low t Q.L ∧ above low t Q.R

/-- On the edges that end above `t`, `r` is one of the ways to turn the pairs. -/
def FitsAbove (t : Nat) (r : Nat → Bool) (S : List Pair) : Prop :=
  ∀ Q ∈ S, ∃ s, (∀ b ∈ Q.L, t < low b → r b = !s) ∧ ∀ b ∈ Q.R, t < low b → r b = s

/-- No pair has two intervals. -/
def Plain (S : List Pair) : Prop := ∀ Q ∈ S, Q.L = [] ∨ Q.R = []

/-- The topmost pair with two intervals has `x` as its highest left edge, and `y` on the right. -/
def Topmost (S : List Pair) (x y : Nat) : Prop :=
  ∃ upper L R lower, S = upper ++ ⟨x :: L, y :: R⟩ :: lower ∧ Plain upper

/-- Which `Clash` is found first. -/
def Reports (t : Nat) (A B : List Pair) (x y : Nat) : Prop :=
  Topmost A x y ∨ Plain A ∧ Topmost B x y ∧ t < low x ∧ t < low y

end

variable {low : Nat → Nat} {Own Ret RetA RetB : Nat → Prop}
  {r : Nat → Bool} {S A B upper lower : List Pair} {ls lsA lsB : List Link} {Q : Pair}
  {a₀ b₀ b h t u x y : Nat} {s : Bool}

/-! ## The reported pair -/

theorem Plain.not_split (plain : Plain S) : ¬ Split low t S := fun ⟨Q, m, l, r⟩ => by
  rcases plain Q m with nil | nil <;> simp [nil, above] at l r

theorem Topmost.of_plain (plain : Plain upper) (l : Q.L ≠ []) (r : Q.R ≠ []) :
    Topmost (upper ++ Q :: lower) (Q.L.head l) (Q.R.head r) :=
  ⟨upper, Q.L.tail, Q.R.tail, lower, by simp, plain⟩

theorem Topmost.cons (top : Topmost S x y) (one : Q.L = [] ∨ Q.R = []) : Topmost (Q :: S) x y :=
  have ⟨upper, L, R, lower, eq, plain⟩ := top
  ⟨Q :: upper, L, R, lower, congrArg _ eq, List.forall_mem_cons.2 ⟨one, plain⟩⟩

theorem plain_or_topmost (S : List Pair) : Plain S ∨ ∃ x y, Topmost S x y := by
  induction S with
  | nil => exact .inl nofun
  | cons Q S ih =>
    by_cases one : Q.L = [] ∨ Q.R = []
    · exact ih.imp (fun plain => List.forall_mem_cons.2 ⟨one, plain⟩)
        fun ⟨x, y, top⟩ => ⟨x, y, top.cons one⟩
    · exact .inr ⟨_, _, .of_plain (upper := []) nofun (not_or.1 one).1 (not_or.1 one).2⟩

theorem Topmost.mem (top : Topmost S x y) : x ∈ edges S ∧ y ∈ edges S := by
  obtain ⟨upper, L, R, lower, rfl, -⟩ := top
  simp

/-- The topmost pair with two intervals has the greatest level. -/
theorem Topmost.split_iff (top : Topmost S x y) (sorted : Sorted low S) :
    Split low t S ↔ t < min (low x) (low y) := by
  obtain ⟨upper, L, R, lower, rfl, plain⟩ := top
  refine ⟨fun ⟨Q, m, l, r⟩ => ?_, fun lt => ⟨⟨x :: L, y :: R⟩, by simp,
    above_iff.2 ⟨x, by simp, by omega⟩, above_iff.2 ⟨y, by simp, by omega⟩⟩⟩
  obtain m | m := List.mem_append.1 m
  · exact (plain.not_split ⟨Q, m, l, r⟩).elim
  obtain ⟨b, hb, _⟩ := above_iff.1 l
  obtain ⟨c, hc, _⟩ := above_iff.1 r
  obtain rfl | m := List.mem_cons.1 m
  · obtain ⟨left, right, -⟩ := sorted.each ⟨x :: L, y :: R⟩ (by simp)
    have := (List.pairwise_cons.1 left).1 b; have := (List.pairwise_cons.1 right).1 c
    grind
  · have beneath := (List.pairwise_cons.1 (List.pairwise_append.1 sorted.across).2.1).1 Q m
    have := beneath x (by simp) b (by simp [hb]); have := beneath y (by simp) b (by simp [hb])
    omega

/-- The first pair that reaches above `t` on both sides is the topmost with two intervals. -/
theorem Sorted.topmost (sorted : Sorted low (upper ++ Q :: lower)) (calm : ¬ Split low t upper)
    (both : above low t Q.L ∧ above low t Q.R) : ∃ x y, Q.L.head? = some x ∧ Q.R.head? = some y ∧
      Topmost (upper ++ Q :: lower) x y ∧ t < low x ∧ t < low y := by
  obtain ⟨b, hb, lt⟩ := above_iff.1 both.1
  obtain ⟨c, hc, -⟩ := above_iff.1 both.2
  have plain : Plain upper := fun P m => Classical.not_not.1 fun two => by
    have higher I (sub : ∀ d ∈ I, d ∈ P.edges) (ne : I ≠ []) : above low t I :=
      have ⟨d, hd⟩ := List.exists_mem_of_ne_nil _ ne
      above_iff.2 ⟨d, hd, Nat.lt_of_lt_of_le lt <|
        (List.pairwise_append.1 sorted.across).2.2 P m Q (by simp) d (sub d hd) b (by simp [hb])⟩
    exact calm ⟨P, m, higher _ (by simp +contextual) (not_or.1 two).1,
      higher _ (by simp +contextual) (not_or.1 two).2⟩
  have top :=
    Topmost.of_plain (lower := lower) plain (List.ne_nil_of_mem hb) (List.ne_nil_of_mem hc)
  exact ⟨_, _, List.head?_eq_some_head _, List.head?_eq_some_head _, top,
    Nat.lt_min.1 ((top.split_iff sorted).1 ⟨Q, by simp, both⟩)⟩

theorem Reports.clash (reports : Reports low t A B x y) : Clash low t A B := by
  obtain ⟨upper, L, R, lower, rfl, -⟩ | ⟨-, ⟨upper, L, R, lower, rfl, -⟩, l, r⟩ := reports
  · exact .inl ⟨⟨x :: L, y :: R⟩, by simp, by simp, by simp⟩
  · exact .inr ⟨⟨x :: L, y :: R⟩, by simp, above_iff.2 ⟨x, by simp, l⟩, above_iff.2 ⟨y, by simp, r⟩⟩

/-! ## Sides that turn the pairs above a height -/

theorem FitsAbove.trim (fits : FitsAbove low t r S) : FitsAbove low t r (trim low h S) := by
  intro P m
  obtain ⟨⟨Q, mQ, rfl⟩, -⟩ := mem_trim.1 m
  obtain ⟨s, l, r⟩ := fits Q mQ
  exact ⟨s, fun b m => l b (List.mem_filter.1 m).1, fun b m => r b (List.mem_filter.1 m).1⟩

/-- If all edges above `u` are on one side, no pair has them on both. -/
theorem FitsAbove.not_split (fits : FitsAbove low t r S) (le : t ≤ u)
    (same : ∀ b ∈ edges S, u < low b → r b = s) : ¬ Split low u S := fun ⟨Q, m, l, r⟩ => by
  obtain ⟨x, hx, lx⟩ := above_iff.1 l
  obtain ⟨y, hy, ly⟩ := above_iff.1 r
  obtain ⟨s', left, right⟩ := fits Q m
  have one := left x hx (by omega)
  rw [same x (mem_edges.2 ⟨Q, m, by simp [hx]⟩) lx, ← right y hy (by omega),
    same y (mem_edges.2 ⟨Q, m, by simp [hy]⟩) ly] at one
  simp at one

/-- The merged pair loses no sides that meet the new constraints above `t`. -/
theorem Mergeable.fitsAbove (M : Mergeable low RetA RetB a₀ b₀ A B lsA lsB)
    (calm : ¬ Clash low (low a₀) A B) (fits : FitsAbove low t r B)
    (apart : Apart low (max (low b₀) t) (max (low a₀) t) RetA RetB r) :
    FitsAbove low t r (merge low (low b₀) (low a₀) A B) := fun P m => by
  obtain ⟨rfl, -⟩ | ⟨m, -⟩ := mem_merge.1 m
  rotate_left
  · exact fits P m
  obtain ⟨s, one, other⟩ := apart
  have turned Q (m : Q ∈ B) (up : above low (low a₀) Q.edges) :
      (∀ b ∈ (Q.turn low (low a₀)).L, t < low b → r b = !s) ∧
        ∀ b ∈ (Q.turn low (low a₀)).R, t < low b → r b = s := by
    obtain ⟨s', left, right⟩ : ∃ s, (∀ b ∈ (Q.turn low (low a₀)).L, t < low b → r b = !s) ∧
        ∀ b ∈ (Q.turn low (low a₀)).R, t < low b → r b = s := by
      obtain ⟨s, l, r⟩ := fits Q m
      unfold Pair.turn; split
      · exact ⟨!s, by simpa using r, l⟩
      · exact ⟨s, l, r⟩
    have high c (hc : c ∈ (Q.turn low (low a₀)).L) :=
      other c (M.sB.mem c (mem_edges.2 ⟨Q, m, mem_turn.1 (Pair.mem_edges.2 (.inl hc))⟩))
    obtain ⟨⟨c, hc, lt⟩, beneath⟩ := turn_above calm m up
    by_cases below : t < low a₀
    · rw [Bool.not_inj ((high c hc (by omega)).symm.trans (left c hc (by omega)))]
      exact ⟨left, right⟩
    · exact ⟨fun b hb _ => high b hb (by omega), fun b hb _ => by have := beneath b hb; omega⟩
  refine ⟨s, fun b hb => ?_, fun b hb => ?_⟩
  · obtain ⟨Q, m, up, hb⟩ := mem_merged_L.1 hb
    exact (turned Q m up).1 b hb
  · obtain ⟨m, _⟩ | ⟨Q, m, up, hb⟩ := mem_merged_R.1 hb
    · exact fun _ => one b (M.sA.mem b m) (by omega)
    · exact (turned Q m up).2 b hb

/-! ## Turning the pairs at will -/

/-- However the pairs are to be turned, the links have such a solution. -/
theorem Ledger.exists_turned (l : Ledger Own S ls) (turn : Pair → Bool) :
    ∃ r, Obeys r ls ∧ ∀ Q ∈ S, Q.Turned r (turn Q) := by
  let ns : List Link :=
    S.flatMap fun Q => Q.L.map (⟨·, none, turn Q⟩) ++ Q.R.map (⟨·, none, !turn Q⟩)
  have same : ns.map (·.edge) = edges S := by
    simp only [ns, List.map_flatMap, List.map_append, List.map_map, Function.comp_def, List.map_id']
    rfl
  have refers : Refers (fun _ => False) ns := .of_live fun l m c eq => by
    simp only [ns, List.mem_flatMap, List.mem_append, List.mem_map] at m
    obtain ⟨Q, -, ⟨b, -, rfl⟩ | ⟨b, -, rfl⟩⟩ := m <;> cases eq
  obtain ⟨r, o⟩ := (l.refers.append refers fun c m => .inl (same ▸ m)).solvable
    (by rw [List.map_append, same]; exact l.nodup)
  obtain ⟨old, new⟩ := obeys_append.1 o
  refine ⟨r, old, fun Q m => ⟨fun b hb => ?_, fun b hb => ?_⟩⟩
  · simpa using new ⟨b, none, turn Q⟩ (List.mem_flatMap.2 ⟨Q, m, by simp [hb]⟩)
  · simpa using new ⟨b, none, !turn Q⟩ (List.mem_flatMap.2 ⟨Q, m, by simp [hb]⟩)

/-- If no pair reaches above `t` on both sides, all that does can be turned to the side `s`. -/
theorem Segment.one_side (seg : Segment low Ret b₀ S ls) (o : Obeys r ls)
    (calm : ¬ Split low t S) (turned : ∀ Q ∈ S, Q.Turned r (s ^^ above low t Q.L)) (ret : Ret b)
    (lt : t < low b) : r b = s := by
  obtain ⟨c, m, level, same⟩ := seg.proxy b ret
  obtain ⟨Q, m, hc⟩ := mem_edges.1 m
  rw [← same r o]
  obtain hc | hc := Pair.mem_edges.1 hc
  · simp [(turned Q m).1 c hc, above_iff.2 ⟨c, hc, level ▸ lt⟩]
  · have : ¬ above low t Q.L := fun l => calm ⟨Q, m, l, above_iff.2 ⟨c, hc, level ▸ lt⟩⟩
    simp [(turned Q m).2 c hc, this]

/-- The pair of the base has one interval, so any other lies above the base. -/
theorem Segment.split_max (seg : Segment low Ret b₀ S ls) (le : u ≤ low b₀)
    (split : Split low t S) : Split low (max u t) S := by
  obtain ⟨Q, m, l, r⟩ := split
  obtain ⟨x, hx, _⟩ := above_iff.1 l
  obtain ⟨y, hy, _⟩ := above_iff.1 r
  have higher b (hb : b ∈ Q.edges) : ¬ low b ≤ low b₀ := fun le => by
    simp [seg.alone Q m b hb le] at hx
  exact ⟨Q, m, above_iff.2 ⟨x, hx, by have := higher x (by simp [hx]); omega⟩,
    above_iff.2 ⟨y, hy, by have := higher y (by simp [hy]); omega⟩⟩

end Leftright.Phase2
