import Leftright.Criterion.Forest
import Leftright.Statements
/-!
# Three ways to say one thing

Two sets lie on opposite sides exactly when any two members of one agree, and any two members of
different ones differ. Read so, Definition 4 is Corollary 9. It is also the definition of an
F-colouring, because on the path below a vertex the order of the tree is that of the heights.
-/
namespace Leftright.Orientation
variable {G : Graph} {D : Orientation G} {right : Nat → Bool} {e f b v : Nat}

/-- `b` is a return edge of `e` that ends above the lowpoint of `f`. -/
def ReturnsAbove (D : Orientation G) (e f b : Nat) : Prop := D.Returns e b ∧ D.lowpt f < D.lowpt b

/-- Definition 4, two back edges at a time. -/
theorem isLR_iff_pairs : D.IsLR right ↔ ∀ e f, D.Fork e f → ∀ b c, D.ReturnsAbove e f b →
    (D.ReturnsAbove e f c → right b = right c) ∧ (D.ReturnsAbove f e c → right b ≠ right c) := by
  constructor
  · intro lr e f fork b c hb
    obtain ⟨side, one, other⟩ := lr e f fork
    rw [one b hb.1 hb.2]
    exact ⟨fun hc => (one c hc.1 hc.2).symm, fun hc => by simp [other c hc.1 hc.2]⟩
  · intro pairs e f fork
    by_cases one : ∃ b, D.ReturnsAbove e f b
    · obtain ⟨b, hb⟩ := one
      exact ⟨right b, fun c r l => ((pairs e f fork b c hb).1 ⟨r, l⟩).symm,
        fun c r l => Bool.eq_not_of_ne ((pairs e f fork b c hb).2 ⟨r, l⟩).symm⟩
    by_cases other : ∃ b, D.ReturnsAbove f e b
    · obtain ⟨b, hb⟩ := other
      exact ⟨!right b, fun c r l => (one ⟨c, r, l⟩).elim,
        fun c r l => by simp [(pairs f e fork.symm b c hb).1 ⟨r, l⟩]⟩
    · exact ⟨true, fun c r l => (one ⟨c, r, l⟩).elim, fun c r l => (other ⟨c, r, l⟩).elim⟩

theorem isLR_iff_meetsConstraints : D.IsLR right ↔ D.MeetsConstraints right := by
  rw [isLR_iff_pairs]
  constructor
  · intro pairs b c
    exact ⟨fun ⟨e, f, ⟨fork, rb, rc⟩, lb, lc⟩ => (pairs e f fork b c ⟨rb, lb⟩).2 ⟨rc, lc⟩,
      fun ⟨_, e, f, fork, rb, rc, l⟩ => (pairs e f fork b c ⟨rb, by omega⟩).1 ⟨rc, by omega⟩⟩
  · intro meets e f fork b c ⟨rb, lb⟩
    refine ⟨fun ⟨rc, lc⟩ => ?_, fun ⟨rc, lc⟩ => (meets b c).1 ⟨e, f, ⟨fork, rb, rc⟩, lb, lc⟩⟩
    by_cases same : b = c
    · rw [same]
    · exact (meets b c).2 ⟨same, e, f, fork, rb, rc, by omega⟩

theorem IsDFS.fringe_iff (dfs : D.IsDFS) : D.Fringe e b ↔ D.Returns e b :=
  ⟨fun ⟨l, a, ne⟩ => ⟨l, a.height_lt ne⟩,
    fun r => ⟨r.1, dfs.returns_ancestor r, (dfs.returns_ancestor r).height_lt_iff.1 r.2⟩⟩

theorem IsDFS.exists_low (dfs : D.IsDFS) (e : Nat) : ∃ v, D.IsLow e v := by
  simp only [IsLow, dfs.fringe_iff]
  by_cases lt : D.lowpt e < D.height (D.source e)
  · obtain ⟨b, r, eq⟩ := exists_lowest lt
    exact ⟨_, .inr ⟨b, r, rfl⟩, fun c rc => dfs.ancestor_of_le (dfs.returns_ancestor r)
      (dfs.returns_ancestor rc) (eq ▸ rc.lowpt_le_target)⟩
  · exact ⟨_, .inl rfl, fun c rc => (lt rc.lowpt_lt_source).elim⟩

/-- Their low(`e`) is the ancestor whose height is the lowpoint. -/
theorem IsDFS.low_height (dfs : D.IsDFS) (low : D.IsLow e v) :
    D.Ancestor v (D.source e) ∧ D.height v = D.lowpt e := by
  simp only [IsLow, dfs.fringe_iff] at low
  have ⟨a, ge⟩ : D.Ancestor v (D.source e) ∧ D.lowpt e ≤ D.height v := by
    obtain rfl | ⟨b, r, rfl⟩ := low.1
    · exact ⟨.refl, D.lowpt_le_source e⟩
    · exact ⟨dfs.returns_ancestor r, r.lowpt_le_target⟩
  refine ⟨a, Nat.le_antisymm (Nat.le_of_not_lt fun lt => ?_) ge⟩
  obtain ⟨b, r, eq⟩ := exists_lowest (Nat.lt_of_lt_of_le lt a.height_le)
  have := (low.2 b r).height_le
  omega

theorem IsDFS.interlaced_iff (dfs : D.IsDFS) (same : D.source e = D.source f) :
    D.Interlaced e f b ↔ D.ReturnsAbove e f b := by
  rw [Interlaced, dfs.fringe_iff]
  refine and_congr_right fun r => ?_
  rw [r.lowpt_eq]
  constructor
  · intro ⟨v, low, a, ne⟩
    exact (dfs.low_height low).2 ▸ a.height_lt ne
  · intro lt
    obtain ⟨v, low⟩ := dfs.exists_low f
    obtain ⟨a, eq⟩ := dfs.low_height low
    have below := dfs.ancestor_of_le a (same ▸ dfs.returns_ancestor r) (by omega)
    exact ⟨v, low, below, below.height_lt_iff.1 (by omega)⟩

theorem IsDFS.isLR_iff_isFColouring (dfs : D.IsDFS) : D.IsLR right ↔ D.IsFColouring right := by
  rw [isLR_iff_pairs]
  constructor
  · intro pairs e f _ hf ne same b c
    simp only [dfs.interlaced_iff same, dfs.interlaced_iff same.symm]
    exact fun hb => pairs e f (dfs.fork hb.1 hf ne same) b c hb
  · intro colouring e f ⟨he, hf, ne, same, _⟩
    simpa only [dfs.interlaced_iff same, dfs.interlaced_iff same.symm]
      using colouring e f he hf ne same

end Orientation

theorem corollary_9 : Statement.corollary_9 :=
  fun _ _ _ _ => Orientation.isLR_iff_meetsConstraints
theorem f_colourings : Statement.f_colourings := fun _ _ dfs _ => dfs.isLR_iff_isFColouring

end Leftright
