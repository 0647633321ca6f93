import Leftright.Phase2.Pairs
/-!
# `trim_back_edges` on lists

Trimming filters each interval, so the invariant holds of what stays. What goes must not be
forgotten: each edge is linked to the next lower one of its interval, and the lowest to the opposite
interval. So however the rest of a pair is turned later, the edges that have gone turn with it.
-/
namespace Leftright.Phase2
variable {low : Nat → Nat} {Ret : Nat → Prop} {r : Nat → Bool}
  {S : List Pair} {ls : List Link} {Q : Pair} {I : List Nat} {b₀ b h : Nat}

theorem Pair.mem_trim : b ∈ (Q.trim low h).edges ↔ b ∈ Q.edges ∧ low b < h := by
  simp [Pair.trim, or_and_right]

theorem mem_trim {P} : P ∈ trim low h S ↔ (∃ Q ∈ S, Q.trim low h = P) ∧ P.edges ≠ [] := by
  simp [trim]

theorem edges_trim : edges (trim low h S) = (edges S).filter (low · < h) := by
  induction S with
  | nil => rfl
  | cons Q S ih =>
    have : edges (trim low h (Q :: S)) = (Q.trim low h).edges ++ edges (trim low h S) := by
      by_cases nil : (Q.trim low h).edges = [] <;> simp [trim, nil, edges]
    simp [this, ih, Pair.edges, Pair.trim]

/-- The trimmed stack stands for the return edges that end below `h`. -/
theorem Segment.trim (s : Segment low Ret b₀ S ls) :
    Segment low (fun b => Ret b ∧ low b < h) b₀ (trim low h S) ls := by
  refine ⟨⟨fun P m => ?_, .filter _ (List.pairwise_map.2 (s.sorted.across.imp ?_))⟩, ?_,
    fun b k => ?_, fun b k => ?_, fun P m b hb l => ?_⟩
  · obtain ⟨⟨Q, mQ, rfl⟩, ne⟩ := mem_trim.1 m
    exact ⟨(s.sorted.each Q mQ).1.filter _, (s.sorted.each Q mQ).2.1.filter _, ne⟩
  · simp +contextual only [Pair.mem_trim, implies_true]
  · simp +contextual [edges_trim, s.mem]
  · obtain ⟨c, m, l, o⟩ := s.proxy b k.1
    exact ⟨c, by simp [edges_trim, m, l, k.2], l, o⟩
  · obtain ⟨m, le⟩ := s.bottom b k.1
    exact ⟨mem_trim.2 ⟨⟨_, m, by simp [Pair.trim]; omega⟩, by simp [Pair.edges]⟩, le⟩
  · obtain ⟨⟨Q, mQ, rfl⟩, -⟩ := mem_trim.1 m
    obtain ⟨hb, lt⟩ := Pair.mem_trim.1 hb
    obtain rfl := s.alone Q mQ b hb l
    simp_all [Pair.trim]

/-- The links put the edges that go on the side of those that stay. -/
theorem retire_side {ref flip s} (falls : Falls low I) (o : Obeys r (retire low h ref flip I))
    (kept : ∀ b ∈ I.filter (low · < h), r b = s)
    (last : anchor low h I = none → (ref.elim true r ^^ flip) = s) : ∀ b ∈ I, r b = s := by
  induction I with
  | nil => simp
  | cons b I ih =>
    obtain ⟨le, falls⟩ := List.pairwise_cons.1 falls
    by_cases lt : low b < h
    · exact fun c m => kept c (by grind)
    simp only [retire, lt, if_false, Obeys, List.forall_mem_cons] at o
    have := ih falls o.2 (by grind) (by simpa [anchor, lt] using last)
    refine List.forall_mem_cons.2 ⟨o.1.trans ?_, this⟩
    cases I with
    | nil => simpa [anchor, lt] using last
    | cons c I => simpa using this c (by simp)

theorem anchor_mem (eq : anchor low h I = some b) : b ∈ I.filter (low · < h) :=
  List.mem_of_getLast? eq

/-- However the pairs that stay are turned, the links turn what has gone along with them. -/
theorem trim_backwards (sorted : Sorted low S) (o : Obeys r (trimLinks low h S))
    (fits : Fits r (trim low h S)) : Fits r S := fun Q m => by
  obtain ⟨oL, oR⟩ := obeys_append.1 fun l k => o l (List.mem_flatMap.2 ⟨Q, m, k⟩)
  obtain ⟨s, ⟨left, right⟩, gone⟩ : ∃ s, (Q.trim low h).Turned r s ∧
      (anchor low h Q.L = none → anchor low h Q.R = none → s = true) := by
    simp only [anchor, List.getLast?_eq_none_iff]
    by_cases nil : (Q.trim low h).edges = []
    · obtain ⟨l, r⟩ := List.append_eq_nil_iff.1 nil
      exact ⟨true, by simp [Pair.Turned, l, r], fun _ _ => rfl⟩
    · obtain ⟨s, k⟩ := fits _ (mem_trim.2 ⟨⟨Q, m, rfl⟩, nil⟩)
      exact ⟨s, k, fun l r => (nil (List.append_eq_nil_iff.2 ⟨l, r⟩)).elim⟩
  refine ⟨s, retire_side (sorted.each Q m).1 oL left fun nil => ?_,
    retire_side (sorted.each Q m).2.1 oR right fun nil => ?_⟩
  · cases eq : anchor low h Q.R with
    | none => simp [gone nil eq]
    | some c => simp [right c (anchor_mem eq)]
  · cases eq : anchor low h Q.L with
    | none => simp [gone eq nil]
    | some c => simp [left c (anchor_mem eq)]

theorem Sorted.highest (s : Sorted low S) :
    (highest low S = none → S = []) ∧
      ∀ c, highest low S = some c → c ∈ edges S ∧ ∀ b ∈ edges S, low b ≤ low c := by
  rcases S with _ | ⟨Q, S⟩
  · simp [Phase2.highest]
  obtain ⟨l, r, ne⟩ := s.each Q (by simp)
  have below : ∀ c ∈ Q.edges, ∀ b ∈ edges S, low b ≤ low c := fun c hc b hb =>
    have ⟨P, m, hb⟩ := mem_edges.1 hb; (List.pairwise_cons.1 s.across).1 P m c hc b hb
  rcases Q with ⟨_ | ⟨a, L⟩, _ | ⟨b, R⟩⟩ <;>
    simp [Phase2.highest, Pair.highest, Falls, Pair.edges] at * <;> grind

end Leftright.Phase2
