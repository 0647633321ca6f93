import Leftright.Criterion.Forest
import Leftright.Kuratowski.Terms
/-!
# A highest vertex at which the constraints fail

Without an LR partition, there is a height such that the forks above it can all be satisfied, but
not together with the forks at that height. Different vertices of one height have no back edge above
them in common, so one of them is to blame. Its own forks say nothing of the back edges that end at
it or higher.
-/
namespace Leftright

/-- What is false at 0 and true at `n` turns true somewhere. -/
theorem exists_turn {P : Nat → Prop} {n : Nat} (first : ¬ P 0) (last : P n) :
    ∃ i, i < n ∧ ¬ P i ∧ P (i + 1) := by
  induction n with
  | zero => exact (first last).elim
  | succ n ih =>
    by_cases before : P n
    · exact (ih before).imp fun _ => And.imp_left Nat.lt_succ_of_lt
    · exact ⟨n, Nat.lt_succ_self n, before, last⟩

namespace Orientation
variable {G : Graph} {D : Orientation G} {v e l : Nat}

/-- The edges that leave `v`. -/
def outgoing (D : Orientation G) (v : Nat) : List Nat := (List.range G.m).filter (D.source · = v)

theorem mem_outgoing : e ∈ D.outgoing v ↔ e < G.m ∧ D.source e = v := by simp [outgoing]

theorem crown_outgoing : D.Crown (D.outgoing v) e ↔ e < G.m ∧ D.Ancestor v (D.source e) := by
  refine and_congr_right fun lt => ⟨?_, fun above => ?_⟩
  · rintro ⟨f, mem, rfl | ⟨tree, above⟩⟩ <;> obtain ⟨-, rfl⟩ := mem_outgoing.1 mem
    · exact .refl
    · exact tree.ancestor.trans above
  · obtain rfl | ⟨f, tree, source, above⟩ := above.first
    · exact ⟨e, mem_outgoing.2 ⟨lt, rfl⟩, .inl rfl⟩
    · exact ⟨f, mem_outgoing.2 ⟨tree.1, source⟩, .inr ⟨tree, above⟩⟩

theorem IsDFS.exists_ancestor (dfs : D.IsDFS) (lt : v < G.n) :
    l ≤ D.height v → ∃ u, D.Ancestor u v ∧ u < G.n ∧ D.height u = l := by
  refine dfs.induction (P := fun v => l ≤ D.height v → ∃ u, D.Ancestor u v ∧ u < G.n ∧
    D.height u = l) (fun v lt _ _ => ⟨v, .refl, lt, by omega⟩) (fun e tree ih le => ?_) v lt
  by_cases here : D.height (D.target e) = l
  · exact ⟨_, .refl, D.target_lt tree.1, here⟩
  · exact (ih (by have := tree.2; omega)).imp fun _ => And.imp_left (·.trans tree.ancestor)

/-- The forks from height `l` on can all be satisfied. -/
private def MetFrom (D : Orientation G) (l : Nat) : Prop :=
  ∃ right, D.IsLRAbove (fun e => l ≤ D.height (D.source e)) 0 right

private theorem exists_metFrom (D : Orientation G) : ∃ l, D.MetFrom l := by
  have bound (m : Nat) : ∃ l, ∀ e, e < m → D.height (D.source e) < l := by
    induction m with
    | zero => exact ⟨0, nofun⟩
    | succ m ih =>
      obtain ⟨l, below⟩ := ih
      refine ⟨l + D.height (D.source m) + 1, fun e lt => ?_⟩
      obtain lt | rfl := Nat.lt_succ_iff_lt_or_eq.1 lt
      · have := below e lt; omega
      · omega
  obtain ⟨l, below⟩ := bound G.m
  exact ⟨l, fun _ => true, fun e _ fork le _ => (Nat.not_lt.2 le (below e fork.1)).elim⟩

/-- Each back edge takes its side from the vertex at height `l` beneath it. -/
private theorem IsDFS.glue (dfs : D.IsDFS)
    (each : ∀ v, v < G.n → D.height v = l → D.MetAbove (D.outgoing v) 0) : D.MetFrom l := by
  have sides (v) := Classical.epsilon_spec (p := D.IsLRAbove (D.Crown (D.outgoing v)) 0)
  let base (b) := Classical.epsilon fun v => D.Ancestor v (D.source b) ∧ D.height v = l
  refine ⟨fun b => Classical.epsilon (D.IsLRAbove (D.Crown (D.outgoing (base b))) 0) b,
    fun e₁ e₂ fork high _ => ?_⟩
  obtain ⟨v, above₁, lt, height⟩ := dfs.exists_ancestor (D.source_lt fork.1) high
  have above₂ := fork.source_eq ▸ above₁
  have baseIs {e b} (above : D.Ancestor v (D.source e)) (r : D.Returns e b) : base b = v := by
    have above := above.trans r.1.ancestor
    have : D.Ancestor (base b) _ ∧ D.height (base b) = l := Classical.epsilon_spec
      (p := fun v => D.Ancestor v (D.source b) ∧ D.height v = l) ⟨v, above, height⟩
    exact dfs.eq_of_height this.1 above (by omega)
  obtain ⟨side, one, two⟩ := sides v (each v lt height) e₁ e₂ fork
    (crown_outgoing.2 ⟨fork.1, above₁⟩) (crown_outgoing.2 ⟨fork.2.1, above₂⟩)
  exact ⟨side, fun b r => by simpa only [baseIs above₁ r] using one b r,
    fun b r => by simpa only [baseIs above₂ r] using two b r⟩

theorem IsDFS.exists_highest (dfs : D.IsDFS) (none : ¬ ∃ right, D.IsLR right) : ∃ v, v < G.n ∧
    ¬ D.MetAbove (D.outgoing v) 0 ∧ D.MetAbove (D.outgoing v) (D.height v - 1) := by
  have first : ¬ D.MetFrom 0 := fun ⟨right, met⟩ => none ⟨right, fun e₁ e₂ fork => by
    obtain ⟨side, one, two⟩ := met e₁ e₂ fork (Nat.zero_le _) (Nat.zero_le _)
    exact ⟨side, fun b r lt => one b r lt (by omega), fun b r lt => two b r lt (by omega)⟩⟩
  obtain ⟨_, last⟩ := D.exists_metFrom
  obtain ⟨l, -, fails, right, met⟩ := exists_turn first last
  refine Classical.byContradiction fun no => fails <| dfs.glue fun v lt height =>
    Classical.byContradiction fun bad => no ⟨v, lt, bad, right, fun e₁ e₂ fork _ _ => ?_⟩
  have same := congrArg D.height fork.source_eq
  by_cases high : l + 1 ≤ D.height (D.source e₁)
  · obtain ⟨side, one, two⟩ := met e₁ e₂ fork high (by omega)
    exact ⟨side, fun b r lt _ => one b r lt (by omega), fun b r lt _ => two b r lt (by omega)⟩
  · refine ⟨true, ?_, ?_⟩ <;> intro b r _ _ <;> have := r.lowpt_lt <;> omega

end Orientation
end Leftright
