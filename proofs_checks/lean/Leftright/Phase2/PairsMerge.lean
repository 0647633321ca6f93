import Leftright.Phase2.Pairs
/-!
# `add_constraints` on lists

A fork asks that the return edges of `e_i` above `lowpt[e]` lie on one side, and those of earlier
edges above `lowpt[e_i]` on the other (`Apart`). A pair with such edges in both its intervals cannot
be turned to suit that, so there is no LR partition. Otherwise each pair concerned has just one way
to suit it, and the merged pair says exactly this: it admits no wrong partition
(`Mergeable.backwards`), and loses none (`Mergeable.fitsAbove`, in `Levels`).
-/
namespace Leftright.Phase2
variable {low : Nat → Nat} {RetA RetB : Nat → Prop} {r : Nat → Bool}
  {A B : List Pair} {lsA lsB : List Link} {Q : Pair} {a₀ b₀ b h t lo : Nat}

theorem mem_turn : b ∈ (Q.turn low t).edges ↔ b ∈ Q.edges := by
  unfold Pair.turn; split <;> simp [or_comm]

theorem mem_taken {P} : P ∈ taken low t B ↔ ∃ Q ∈ B, above low t Q.edges ∧ Q.turn low t = P := by
  simp [taken, and_assoc]

theorem mem_merge : Q ∈ merge low lo t A B ↔
    Q = merged low lo t A B ∧ Q.R ≠ [] ∨ Q ∈ B ∧ ¬ above low t Q.edges := by
  simp [merge]

theorem mem_merged_L : b ∈ (merged low lo t A B).L ↔
    ∃ Q ∈ B, above low t Q.edges ∧ b ∈ (Q.turn low t).L := by
  simp only [merged, List.mem_flatMap, mem_taken]; grind

theorem mem_merged_R : b ∈ (merged low lo t A B).R ↔
    b ∈ edges A ∧ lo < low b ∨ ∃ Q ∈ B, above low t Q.edges ∧ b ∈ (Q.turn low t).R := by
  simp only [merged, List.mem_append, List.mem_filter, List.mem_flatMap, mem_taken]; grind

theorem mem_merged : b ∈ (merged low lo t A B).edges ↔
    b ∈ edges A ∧ lo < low b ∨ ∃ Q ∈ B, above low t Q.edges ∧ b ∈ Q.edges := by
  have := fun Q => @mem_turn low Q b t
  simp only [Pair.mem_edges, mem_merged_L, mem_merged_R] at *; grind

theorem turned_turn : (∃ s, (Q.turn low t).Turned r s) ↔ ∃ s, Q.Turned r s := by
  unfold Pair.turn; split
  · constructor <;> exact fun ⟨s, l, r⟩ => ⟨!s, by simpa using r, l⟩
  · rfl

/-- Without a clash, a turned pair conflicts on the left alone. -/
theorem turn_above (calm : ¬ Clash low t A B) (m : Q ∈ B) (up : above low t Q.edges) :
    (∃ b ∈ (Q.turn low t).L, t < low b) ∧ ∀ b ∈ (Q.turn low t).R, low b ≤ t := by
  have : ¬ (above low t Q.L ∧ above low t Q.R) := fun h => calm (.inr ⟨Q, m, h⟩)
  rw [above_edges, Bool.or_eq_true] at up
  unfold Pair.turn; split <;> simp only [above_iff] at * <;> grind

/-- The edges of a clash: two, on opposite sides in one pair, and both above `lowpt[e_i]`. -/
theorem Clash.witness (c : Clash low (low a₀) A B) (sA : Segment low RetA a₀ A lsA) :
    ∃ Q, (Q ∈ A ∨ Q ∈ B) ∧ ∃ x ∈ Q.L, ∃ y ∈ Q.R, low a₀ < low x ∧ low a₀ < low y := by
  obtain ⟨Q, m, l, r⟩ | ⟨Q, m, l, r⟩ := c
  · obtain ⟨x, hx⟩ := List.exists_mem_of_ne_nil _ l
    obtain ⟨y, hy⟩ := List.exists_mem_of_ne_nil _ r
    have := sA.alone Q m
    exact ⟨Q, .inl m, x, hx, y, hy, by grind, by grind⟩
  · obtain ⟨x, hx, _⟩ := above_iff.1 l
    obtain ⟨y, hy, _⟩ := above_iff.1 r
    exact ⟨Q, .inr m, x, hx, y, hy, ‹_›, ‹_›⟩

/-- What `add_constraints` may assume. `chordal` is all that it needs of the nesting order. -/
structure Mergeable (low : Nat → Nat) (RetA RetB : Nat → Prop)
    (a₀ b₀ : Nat) (A B : List Pair) (lsA lsB : List Link) : Prop where
  sA : Segment low RetA a₀ A lsA
  sB : Segment low RetB b₀ B lsB
  retB : RetB b₀
  le : low b₀ ≤ low a₀
  chordal : ∀ b, RetB b → low a₀ < low b → ∃ c, RetA c ∧ low b₀ < low c

namespace Mergeable
variable (M : Mergeable low RetA RetB a₀ b₀ A B lsA lsB)
include M

/-- "P.R is empty only if e_i has one return point, and then it conflicts with nothing." -/
theorem none_above (nil : (merged low (low b₀) (low a₀) A B).R = []) (m : Q ∈ B) :
    ¬ above low (low a₀) Q.edges := fun up => by
  obtain ⟨b, hb, lt⟩ := above_iff.1 up
  obtain ⟨c, rc, lc⟩ := M.chordal b (M.sB.mem b (mem_edges.2 ⟨Q, m, hb⟩)) lt
  obtain ⟨d, md, eq, -⟩ := M.sA.proxy c rc
  exact List.not_mem_nil (nil ▸ mem_merged_R.2 (.inl ⟨md, by omega⟩))

theorem edges_merge : edges (merge low (low b₀) (low a₀) A B) =
    (merged low (low b₀) (low a₀) A B).edges ++ edges (B.filter (!above low (low a₀) ·.edges)) := by
  by_cases nil : (merged low (low b₀) (low a₀) A B).R = []
  · have : (merged low (low b₀) (low a₀) A B).L = [] :=
      List.eq_nil_iff_forall_not_mem.2 fun b m =>
        have ⟨Q, m, up, _⟩ := mem_merged_L.1 m; M.none_above nil m up
    simp [merge, nil, this, Pair.edges]
  · simp [merge, nil, Pair.edges]

theorem mem_edges_merge : b ∈ edges (merge low (low b₀) (low a₀) A B) ↔
    b ∈ edges A ∧ low b₀ < low b ∨ b ∈ edges B := by
  rw [M.edges_merge, List.mem_append, mem_merged]
  simp only [mem_edges, List.mem_filter]; grind

/-- Without a conflict the stack stays sorted. -/
theorem sorted (calm : ¬ Clash low (low a₀) A B) :
    Sorted low (merge low (low b₀) (low a₀) A B) := by
  have geA b (m : b ∈ edges A) := (M.sA.bottom b (M.sA.mem b m)).2
  have each P (m : P ∈ taken low (low a₀) B) : Falls low P.L ∧ Falls low P.R := by
    obtain ⟨Q, mQ, -, rfl⟩ := mem_taken.1 m
    have := M.sB.sorted.each Q mQ
    unfold Pair.turn; split <;> simp [this]
  have across : (taken low (low a₀) B).Pairwise
      fun P Q => ∀ b ∈ P.edges, ∀ c ∈ Q.edges, low c ≤ low b := by
    simpa only [taken, List.pairwise_map, mem_turn] using M.sB.sorted.across.filter _
  have fallsA : Falls low (edges A) := List.pairwise_flatMap.2 ⟨fun Q m => by
    have := M.sA.sorted.each Q m
    have : Q.L = [] ∨ Q.R = [] := Classical.not_not.1 fun h => calm (.inl ⟨Q, m, not_or.1 h⟩)
    rcases this with h | h <;> simp_all [Pair.edges, Falls], M.sA.sorted.across⟩
  refine ⟨fun Q m => ?_, List.pairwise_append.2 ⟨.filter _ (by simp),
    M.sB.sorted.across.filter _, fun P mP Q mQ b hb c hc => ?_⟩⟩
  · obtain ⟨rfl, ne⟩ | ⟨m, -⟩ := mem_merge.1 m
    · refine ⟨List.pairwise_flatMap.2 ⟨fun P m => (each P m).1,
          across.imp fun h b hb c hc => h b (by simp [hb]) c (by simp [hc])⟩,
        List.pairwise_append.2 ⟨fallsA.filter _,
          List.pairwise_flatMap.2 ⟨fun P m => (each P m).2,
            across.imp fun h b hb c hc => h b (by simp [hb]) c (by simp [hc])⟩, ?_⟩,
        by simp [Pair.edges, ne]⟩
      intro b hb c hc
      obtain ⟨P, m, hc⟩ := List.mem_flatMap.1 hc
      obtain ⟨Q, mQ, up, rfl⟩ := mem_taken.1 m
      exact Nat.le_trans ((turn_above calm mQ up).2 c hc) (geA b (List.mem_filter.1 hb).1)
    · exact M.sB.sorted.each Q m
  · obtain rfl := List.mem_singleton.1 (List.mem_filter.1 mP).1
    obtain ⟨mQ, down⟩ := List.mem_filter.1 mQ
    have down : ∀ c ∈ Q.edges, low c ≤ low a₀ := by simpa [above, -Pair.mem_edges] using down
    obtain ⟨m, -⟩ | ⟨P, mP, up, hb⟩ := mem_merged.1 hb
    · exact Nat.le_trans (down c hc) (geA b m)
    · obtain ⟨x, hx, lt⟩ := above_iff.1 up
      have := List.Pairwise.forall_of_forall_of_flip (l := B)
        (R := fun P Q => x ∈ P.edges → (∀ c ∈ Q.edges, low c ≤ low a₀) →
          ∀ b ∈ P.edges, ∀ c ∈ Q.edges, low c ≤ low b)
        (fun _ _ hx d => by have := d x hx; omega) (M.sB.sorted.across.imp fun h _ _ => h)
        (M.sB.sorted.across.imp fun h hx d _ _ c hc => by
          have := h c hc x hx; have := d c hc; omega)
      exact this mP mQ hx down b hb c hc

/-- Without a conflict the invariant holds of all the return edges together. -/
theorem segment (calm : ¬ Clash low (low a₀) A B) :
    Segment low (fun b => RetB b ∨ RetA b) b₀ (merge low (low b₀) (low a₀) A B)
      (lsB ++ lsA ++ mergeLinks low (low b₀) b₀ A) := by
  have le := M.le
  have base := (M.sB.bottom _ M.retB).1
  have stays : ¬ above low (low a₀) (Pair.edges ⟨[], [b₀]⟩) := by simpa [above_iff] using le
  refine ⟨M.sorted calm, fun b m => ?_, fun b h => ?_, fun b h => ?_, fun Q m b hb l => ?_⟩
  · exact (M.mem_edges_merge.1 m).symm.imp (M.sB.mem b) fun m => M.sA.mem b m.1
  · simp only [M.mem_edges_merge, obeys_append]
    rcases h with h | h
    · obtain ⟨c, m, l, o⟩ := M.sB.proxy b h
      exact ⟨c, .inr m, l, fun r k => o r k.1.1⟩
    obtain ⟨c, m, l, o⟩ := M.sA.proxy b h
    by_cases up : low b₀ < low c
    · exact ⟨c, .inl ⟨m, up⟩, l, fun r k => o r k.1.2⟩
    have := (M.sA.bottom b h).2
    refine ⟨b₀, .inr (mem_edges.2 ⟨_, base, by simp⟩), by omega, fun r k => ?_⟩
    have := k.2 ⟨c, some b₀, false⟩ (by simp [mergeLinks, m]; omega)
    simpa [o r k.1.2] using this.symm
  · exact ⟨mem_merge.2 (.inr ⟨base, stays⟩),
      h.elim (fun h => (M.sB.bottom b h).2) fun h => Nat.le_trans le (M.sA.bottom b h).2⟩
  · obtain ⟨rfl, -⟩ | ⟨m, -⟩ := mem_merge.1 m
    · obtain ⟨-, _⟩ | ⟨Q, m, up, hb⟩ := mem_merged.1 hb
      · omega
      · exact (stays (M.sB.alone Q m b hb l ▸ up)).elim
    · exact M.sB.alone Q m b hb l

/-- However the new pairs are turned, that turns the old ones, and meets the new constraints. -/
theorem backwards (calm : ¬ Clash low (low a₀) A B) (oA : Obeys r lsA) (oB : Obeys r lsB)
    (fits : Fits r (merge low (low b₀) (low a₀) A B)) :
    Fits r A ∧ Fits r B ∧ Apart low (low b₀) (low a₀) RetA RetB r := by
  have le := M.le
  obtain ⟨s, left, right⟩ : ∃ s, (merged low (low b₀) (low a₀) A B).Turned r s := by
    by_cases nil : (merged low (low b₀) (low a₀) A B).R = []
    · exact ⟨true, fun b m => have ⟨Q, m, up, _⟩ := mem_merged_L.1 m; (M.none_above nil m up).elim,
        by simp [nil]⟩
    · exact fits _ (mem_merge.2 (.inl ⟨rfl, nil⟩))
  have inA b m lt := right b (mem_merged_R.2 (.inl ⟨m, lt⟩))
  refine ⟨fun Q m => ?_, fun Q m => ?_, s, fun b h lt => ?_, fun b h lt => ?_⟩
  · by_cases base : Q = ⟨[], [a₀]⟩
    · simp [base, Pair.Turned]
    have all b (hb : b ∈ Q.edges) : r b = s := inA b (mem_edges.2 ⟨Q, m, hb⟩) <| by
      have := mt (M.sA.alone Q m b hb) base; omega
    by_cases nil : Q.L = []
    · exact ⟨s, by simp [nil], by grind⟩
    · have : Q.R = [] := Classical.not_not.1 fun h => calm (.inl ⟨Q, m, nil, h⟩)
      exact ⟨!s, by grind, by simp [this]⟩
  · by_cases up : above low (low a₀) Q.edges
    · exact turned_turn.1 ⟨s, fun b hb => left b (mem_merged_L.2 ⟨Q, m, up, hb⟩),
        fun b hb => right b (mem_merged_R.2 (.inr ⟨Q, m, up, hb⟩))⟩
    · exact fits Q (mem_merge.2 (.inr ⟨m, up⟩))
  · obtain ⟨c, m, l, o⟩ := M.sA.proxy b h
    exact o r oA ▸ inA c m (by omega)
  · obtain ⟨c, m, l, o⟩ := M.sB.proxy b h
    obtain ⟨Q, m, hc⟩ := mem_edges.1 m
    have up : above low (low a₀) Q.edges := above_iff.2 ⟨c, hc, by omega⟩
    refine o r oB ▸ left c (mem_merged_L.2 ⟨Q, m, up, ?_⟩)
    refine (Pair.mem_edges.1 (mem_turn.2 hc)).resolve_right fun k => ?_
    have := (turn_above calm m up).2 c k; omega

end Mergeable

end Leftright.Phase2
