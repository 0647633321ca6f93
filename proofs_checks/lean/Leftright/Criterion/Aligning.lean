import Leftright.Criterion.Forest
/-!
# Preparing an LR partition for phase 3

Two back edges are *tied* if both end at the lowpoint of one tree edge. Ties form classes, and to
align a partition each back edge takes the side of the leader of its class. No fork can tell tied
edges apart: if one ends above the lowpoint of another edge there, the tree edge that ties them
is not below the fork.

Tree edges then get their sides, which neither Definition 4 nor alignment looks at.
-/
namespace Leftright.Orientation
variable {G : Graph} {D : Orientation G} {right : Nat → Bool} {e f a b c : Nat}

def Tied (D : Orientation G) (b c : Nat) : Prop := ∃ e, D.Tree e ∧ D.Returns e b ∧ D.Returns e c ∧
  D.lowpt b = D.lowpt e ∧ D.lowpt c = D.lowpt e

theorem Tied.symm : D.Tied b c → D.Tied c b
  | ⟨e, t, rb, rc, lb, lc⟩ => ⟨e, t, rc, rb, lc, lb⟩

/-- If `e` and `f` share a return edge and `e` is no higher, it has all of those of `f` that end
as low. -/
private theorem returns_of_shared (dfs : D.IsDFS) (eb : D.Returns e b) (fb : D.Returns f b)
    (fc : D.Returns f c) (le : D.height (D.source e) ≤ D.height (D.source f))
    (eq : D.lowpt c = D.lowpt b) : D.Returns e c := by
  obtain lt | level := Nat.lt_or_eq_of_le le
  · obtain ⟨t, a⟩ := dfs.leadsTo_below eb.1 fb.1 lt
    exact fc.down t a (fc.lowpt_eq ▸ eq ▸ eb.lowpt_lt)
  · exact dfs.leadsTo_unique_height eb.1 fb.1 level ▸ fc

/-- The lower of the two tree edges ties all three. -/
theorem Tied.trans (dfs : D.IsDFS) : D.Tied a b → D.Tied b c → D.Tied a c
  | ⟨e, te, ea, eb, la, lb⟩, ⟨f, tf, fb, fc, lb', lc⟩ => by
    obtain le | le := Nat.le_total (D.height (D.source e)) (D.height (D.source f))
    · exact ⟨e, te, ea, returns_of_shared dfs eb fb fc le (by omega), la, by omega⟩
    · exact ⟨f, tf, returns_of_shared dfs fb eb ea le (by omega), fc, by omega, lc⟩

open Classical in
/-- One member of each class of tied edges. An edge that is in none leads itself. -/
noncomputable def leader (D : Orientation G) (b : Nat) : Nat :=
  if ∃ c, D.Tied b c then epsilon (D.Tied b) else b

theorem leader_cases (D : Orientation G) (b : Nat) : D.leader b = b ∨ D.Tied b (D.leader b) := by
  unfold leader
  split
  · exact .inr (Classical.epsilon_spec ‹_›)
  · exact .inl rfl

theorem Tied.leader_eq (dfs : D.IsDFS) (h : D.Tied b c) : D.leader b = D.leader c := by
  have same : D.Tied b = D.Tied c := funext fun _ => propext ⟨h.symm.trans dfs, h.trans dfs⟩
  unfold leader
  rw [if_pos ⟨c, h⟩, if_pos ⟨b, h.symm⟩, same]

/-- Each of the two sets of Definition 4 holds the leaders of its members. -/
theorem IsDFS.leader_returns (dfs : D.IsDFS) (fork : D.Fork e f) (r : D.Returns e b)
    (above : D.lowpt f < D.lowpt b) :
    D.Returns e (D.leader b) ∧ D.lowpt f < D.lowpt (D.leader b) := by
  obtain eq | ⟨g, t, gb, gc, lb, lc⟩ := D.leader_cases b
  · rw [eq]; exact ⟨r, above⟩
  · refine ⟨returns_of_shared dfs r gb gc (Nat.le_of_not_lt fun lt => ?_) (by omega), by omega⟩
    have := t.lowpt_le (fork.source_eq ▸ (dfs.leadsTo_below gb.1 r.1 lt).2)
    omega

/-- Each of the sets of Definition 4 takes its new sides from within itself. -/
theorem IsLR.follow_leaders (lr : D.IsLR right) (dfs : D.IsDFS) :
    D.IsLR fun b => right (D.leader b) := fun e f fork =>
  have ⟨side, one, other⟩ := lr e f fork
  ⟨side, fun _ r l => (dfs.leader_returns fork r l).elim (one _),
    fun _ r l => (dfs.leader_returns fork.symm r l).elim (other _)⟩

theorem IsDFS.leader_target (dfs : D.IsDFS) (back : D.Back b) :
    D.Back (D.leader b) ∧ D.target (D.leader b) = D.target b := by
  obtain eq | ⟨e, _, rb, rc, lb, lc⟩ := D.leader_cases b
  · rw [eq]; exact ⟨back, rfl⟩
  · exact ⟨rc.back, dfs.eq_of_height (dfs.returns_ancestor rc) (dfs.returns_ancestor rb)
      (by rw [← rb.lowpt_eq, ← rc.lowpt_eq, lb, lc])⟩

theorem Returns.exists_highest {b : Nat} (r : D.Returns e b) :
    ∃ c, D.Returns e c ∧ ∀ b, D.Returns e b → D.lowpt b ≤ D.lowpt c := by
  by_cases higher : ∃ c, D.Returns e c ∧ D.lowpt b < D.lowpt c
  · obtain ⟨c, rc, lt⟩ := higher
    have := rc.lowpt_lt
    exact rc.exists_highest
  · exact ⟨b, r, fun c rc => Nat.le_of_not_lt fun lt => higher ⟨c, rc, lt⟩⟩
termination_by D.height (D.source e) - D.lowpt b

/-- An aligned LR partition of the back edges extends to the tree edges. -/
theorem exists_extended (lr : D.IsLR right) (aligned : D.Aligned right) :
    ∃ sides, D.IsLR sides ∧ D.Aligned sides ∧ D.Extended sides ∧
      ∀ b, D.Back b → sides b = right b := by
  classical
  let Highest e c := D.Returns e c ∧ ∀ b, D.Returns e b → D.lowpt b ≤ D.lowpt c
  let sides e := if D.Tree e then right (Classical.epsilon (Highest e)) else right e
  have kept {e b} (r : D.Returns e b) : sides b = right b := if_neg r.back.2
  refine ⟨sides, fun e f fork => ?_, fun e b c t rb rc => ?_, fun e b t r => ?_,
    fun b back => if_neg back.2⟩
  · obtain ⟨side, one, other⟩ := lr e f fork
    exact ⟨side, fun b r l => (kept r).trans (one b r l), fun b r l => (kept r).trans (other b r l)⟩
  · rw [kept rb, kept rc]; exact aligned e b c t rb rc
  · have ⟨rc, top⟩ := Classical.epsilon_spec (p := Highest e) r.exists_highest
    exact ⟨_, rc, (if_pos t).trans (kept rc).symm, top⟩

/-- Ties of nesting depth can be broken by the numbers of the edges. -/
theorem exists_nesting (D : Orientation G) : ∃ rank, D.IsNesting rank := by
  refine ⟨fun e => e + G.m * D.nestingDepth e, fun e f he hf _ => ⟨fun eq => ?_, fun lt => ?_⟩⟩
  · simpa [Nat.mod_eq_of_lt he, Nat.mod_eq_of_lt hf] using congrArg (· % G.m) eq
  · have := Nat.mul_le_mul_left G.m (Nat.succ_le_of_lt lt)
    rw [Nat.mul_succ] at this
    dsimp only; omega

end Orientation

theorem Orientation.IsLR.exists_aligned {G : Graph} {D : Orientation G} {right} (dfs : D.IsDFS)
    (lr : D.IsLR right) : ∃ aligned, D.IsLR aligned ∧ D.Aligned aligned ∧ ∀ b, D.Back b →
      ∃ c, D.Back c ∧ D.target c = D.target b ∧ aligned b = right c :=
  ⟨fun b => right (D.leader b), lr.follow_leaders dfs,
    fun e _ _ t rb rc lb lc =>
      congrArg right (Orientation.Tied.leader_eq dfs ⟨e, t, rb, rc, lb, lc⟩),
    fun _ back => ⟨_, (dfs.leader_target back).1, (dfs.leader_target back).2, rfl⟩⟩

end Leftright
